"""A quotation as a workbook: the cover, then a worksheet for each line."""

import datetime
import io

from configurator.documents.quotation.view import Drawing, Remark, Row, Section, Sheet, View
from configurator.documents.workbook import INK, Book, Page
from configurator.quoting.header import logo_bytes

_PAPER = {"a4": 9, "letter": 1}
CHART_ROWS = 15


def render_xlsx(view: View, date: datetime.date) -> bytes:
    book = Book(date)
    _cover(_page(book, view, view.title, [6, 18, 62, 7, *[14] * (len(view.columns) - 4)]), view)
    for sheet in view.sheets:
        _sheet(_page(book, view, f"{sheet.number} {sheet.tag}", [5, 38, 24, 9, 34, 6]), view, sheet)
    if view.appendix.rows:
        page = _page(book, view, view.appendix.title, [20, 110])
        for row in view.appendix.rows:
            # One row can be only so high.
            for start in range(0, len(row.value), 2000):
                page.add((row.label, book.style("label")), (row.value[start : start + 2000], book.style()))
    return book.close()


def _page(book: Book, view: View, name: str, widths: list[int]) -> Page:
    page = book.sheet(name, widths)
    page.sheet.hide_gridlines(2)
    page.sheet.set_paper(_PAPER[view.paper])
    if view.watermark:
        page.sheet.set_header(f"&C&24{view.watermark}")
        page.across(view.watermark, "alert")
    return page


def _cover(page: Page, view: View) -> None:
    style, width = page.book.style, len(page.widths)
    if view.logo:
        from PIL import Image

        data = logo_bytes(view.logo)
        picture = Image.open(io.BytesIO(data))
        scale = min(60 / picture.height, 300 / picture.width) * (picture.info.get("dpi", (96,))[0] or 96) / 96
        page.sheet.set_row(page.row, 50)
        page.sheet.insert_image(
            page.row, 0, "logo", {"image_data": io.BytesIO(data), "x_scale": scale, "y_scale": scale}
        )
        page.row += 1
    page.across(view.title, "title")
    page.across(view.seller)
    for row in view.details:
        page.add((row.label, style("label"), 2), (row.value, style(), width - 2))
    page.row += 1
    page.add(*((name, style("head", align="left" if at < 3 else "right")) for at, name in enumerate(view.columns)))
    digits = "#,##0" + ("." + "0" * view.money_places if view.money_places else "")
    ruled, money = style(bottom=1, align="left"), style(bottom=1, align="right", num_format=digits)
    for item in view.items:
        if head := item.station_head:
            page.across(head.title, "label")
            page.across(head.text)
            if head.drawing:
                page.across(head.drawing.caption, "bold")
        text = "\n".join(filter(None, (item.code, item.description, item.flag)))
        prices = [(cell.text if cell.figure is None else cell.figure, money) for cell in item.prices]
        page.add((item.number, ruled), (item.tag, ruled), (text, ruled), (item.quantity, style(bottom=1)), *prices)
    for row in view.totals:
        name = "bold" if row.remark else "text"
        label = f"{row.label} ({row.unit})" if row.unit else row.label
        value = row.value if row.figure is None else row.figure
        span = 1 if view.items[0].prices else 2
        page.add(
            (label, style(name, align="right"), width - span),
            (value, style(name, align="right", num_format=digits), span),
        )
    for section in view.notes:
        page.row += 1
        page.across(section.title, "bold")
        for note in section.notes:
            page.across(note.text)


def _sheet(page: Page, view: View, sheet: Sheet) -> None:
    style = page.book.style
    page.across(f"{view.words['sheet']}: {sheet.title}", "title")
    rows = [*sheet.identity, *([Row(view.words["code"], sheet.code)] if sheet.code else []), *sheet.segments]
    for row in rows:
        page.add((row.label, style("label"), 2), (row.value, style(), 4))
    if sheet.code:
        page.across(sheet.description, "bold")
        page.across(view.words["not_a_part_number"], "small")
    _section(page, Section(view.words["alerts"], notes=sheet.alerts), "alert")
    for section in sheet.sections.values():
        _section(page, section)
    for drawing in sheet.drawings.values():
        _section(page, Section(drawing.title, notes=[Remark(drawing.caption)]))
        if drawing.curve:
            _chart(page, drawing)
    page.across(view.words["sources"], "head")
    for source in sheet.sources:
        page.across(f"[{source.source}] {source.text}", "small")
    page.across(view.words["confirm"], "bold")
    page.sheet.print_area(0, 0, page.row - 1, len(page.widths) - 1)
    page.sheet.set_margins(0.5, 0.5, 0.6, 0.4)
    page.sheet.fit_to_pages(1, 2)


def _section(page: Page, section: Section, look: str = "text") -> None:
    style = page.book.style
    if section.rows or section.notes:
        page.across(section.title, "head")
    for row in section.rows:
        figure = [(row.figure, style(), 1), (row.unit, style(indent=1), 1)]
        value = [(row.value, style(), 2)] if row.figure is None else figure
        page.add(
            (row.number, style("small")),
            (row.label, style("label")),
            *value,
            (row.remark, style("small")),
            (row.source and f"[{row.source}]", style("small")),
        )
    for note in section.notes:
        text = f"{note.label}: {note.text}" if note.label else note.text
        page.add((text, style(look, bold=note.is_pressing), 5), (note.source and f"[{note.source}]", style("small")))


def _chart(page: Page, drawing: Drawing) -> None:
    """Its points stand in hidden columns to the right."""
    name, first, count = page.sheet.name, len(page.widths) + 1, len(drawing.curve)
    for at, point in enumerate([*drawing.curve, drawing.point]):
        page.sheet.write_row(at, first, point)
    page.sheet.set_column(first, first + 1, None, None, {"hidden": True})
    chart = page.book.book.add_chart({"type": "scatter", "subtype": "straight"})
    looks: tuple[dict[str, object], ...] = (
        {"line": {"color": INK}},
        {"marker": {"type": "circle", "size": 8, "fill": {"color": "black"}}},
    )
    for (start, end), look in zip(((0, count - 1), (count, count)), looks, strict=True):
        chart.add_series(
            {"categories": [name, start, first, end, first], "values": [name, start, first + 1, end, first + 1], **look}
        )
    chart.set_x_axis({"name": drawing.axes[0], "min": 0})
    chart.set_y_axis({"name": drawing.axes[1], "min": 0})
    chart.set_legend({"none": True})
    chart.show_hidden_data()
    page.sheet.insert_chart(page.row, 1, chart)
    page.row += CHART_ROWS

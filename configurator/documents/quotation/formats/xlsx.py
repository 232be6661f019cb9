"""A quotation as a workbook: the cover, then a worksheet for each line."""

import datetime
import io
from functools import partial
from itertools import combinations, pairwise

from configurator.documents.quotation.view import CoverItem, Drawing, Remark, Row, Section, SpecSheet, Table, View
from configurator.documents.workbook import INK, Book, Worksheet
from configurator.quoting.header import logo_bytes

_PAPER = {"a4": 9, "letter": 1}
CHART_ROWS = 15
CASES_ABREAST = 4
LOGO_MM = (55, 17)  # the box that it fills, as in quotation.typ and document.css


def render_xlsx(view: View, date: datetime.date) -> bytes:
    book = Book(date)
    _cover(_page(book, view, view.title, [6, 18, 62, 7, *[14] * (len(view.columns) - 4)]), view)
    for sheet in view.sheets:
        _sheet(_page(book, view, f"{sheet.number} {sheet.tag}", [5, 38, 17, 17, 17, 17, 6]), view, sheet)
    if view.appendix.rows:
        page = _page(book, view, view.appendix.title, [20, 110])
        for row in view.appendix.rows:
            for piece in page.pieces(row.value, 1):
                page.add((row.label, book.style("label")), (piece, book.style()))
    return book.close()


def _page(book: Book, view: View, name: str, widths: list[int]) -> Worksheet:
    page = book.sheet(name, widths)
    page.sheet.hide_gridlines(2)
    page.sheet.set_paper(_PAPER[view.paper])
    counted = view.words["page"].replace("#n", "&P").replace("#m", "&N")
    page.sheet.set_footer(f"&L{view.footer.replace('&', '&&')}&R{counted}")
    if view.watermark:
        page.sheet.set_header(f"&C&24{view.watermark}")
        page.across(view.watermark, "alert")
    return page


def _cover(page: Worksheet, view: View) -> None:
    style, width = page.book.style, len(page.widths)
    if view.logo:
        _logo(page, logo_bytes(view.logo))
    page.across(view.title, "title")
    page.across(view.seller)
    for row in view.details:
        page.add((row.label, style("label"), 2), (row.value, style(), width - 2))
    _notes(page, [section for section in view.notes if section.is_leading])
    page.row += 1
    page.add(*((name, style("head", align="left" if at < 3 else "right")) for at, name in enumerate(view.columns)))
    digits = "#,##0" + ("." + "0" * view.money_places if view.money_places else "")
    for item in view.items:
        _item(page, item, digits)
    page.add(*[("", style(top=1))] * width)
    for row in view.totals:
        name = "bold" if row.remark else "text"
        label = f"{row.label} ({row.unit})" if row.unit else row.label
        value = row.value if row.figure is None else row.figure
        span = 1 if width > 4 else 2
        page.add(
            (label, style(name, align="right"), width - span),
            (value, style(name, align="right", num_format=digits), span),
        )
    _notes(page, [section for section in view.notes if not section.is_leading])
    if view.signature:
        page.row += 1
        # One row, which no page break can part.
        spans = _spans(page.widths, [1] * len(view.signature))
        page.add(
            *((f"{text}\n\n\n\n", style(border=1), span) for text, span in zip(view.signature, spans, strict=True))
        )


def _notes(page: Worksheet, sections: list[Section]) -> None:
    style, width = page.book.style, len(page.widths)
    for section in sections:
        page.row += 1
        page.across(section.title, "bold")
        for table in section.tables:
            # All that is right of the tags is the description's room.
            _table(page, table, 3)
        for row in section.plain_rows:
            page.add((row.label, style("label"), 2), (row.value, style(), width - 2))
        for note in section.plain_notes:
            for piece in page.pieces(note.text):
                page.across(piece)


def _logo(page: Worksheet, data: bytes) -> None:
    """Drawn anew, because a spreadsheet scales a picture by its dpi and ignores its orientation."""
    from PIL import Image, ImageOps

    picture = ImageOps.exif_transpose(Image.open(io.BytesIO(data))).convert("RGBA")
    picture.thumbnail((1600, 1600))
    stream = io.BytesIO()
    picture.save(stream, "PNG")
    scale = min(LOGO_MM[0] / picture.width, LOGO_MM[1] / picture.height) * 96 / 25.4
    page.sheet.set_row(page.row, 52)
    page.sheet.insert_image(
        page.row, 0, "logo", {"image_data": stream, "x_scale": scale, "y_scale": scale, "object_position": 3}
    )
    page.row += 1


def _item(page: Worksheet, item: CoverItem, digits: str) -> None:
    if head := item.station_head:
        page.across(head.title, "label")
        page.across(head.text)
        if head.drawing:
            page.across(head.drawing.caption, "bold")
    style = partial(page.book.style, top=1, italic=item.is_alternative)
    ruled, money = style(align="left"), style(align="right", num_format=digits)
    prices = [(cell.text if cell.figure is None else cell.figure, money) for cell in item.prices]
    if item.is_alternative and prices:
        # As text, it stays out of any sum that a reader makes of the column.
        prices[-1] = (f"[{item.prices[-1].text}]", money)
    text = "\n".join(filter(None, (item.code, item.description, item.duty, item.lead_time, item.standing)))
    page.add((item.number, ruled), (item.tag, ruled), (text, ruled), (item.quantity, style()), *prices)
    small = page.book.style("small", align="right", num_format=digits)
    for row in item.breakdown:
        value = row.value if row.figure is None else row.figure
        page.add(("", small), ("", small), (row.label, small), ("", small), (value, small))


def _spans(widths: list[int], lengths: list[int]) -> list[int]:
    """How many of a worksheet's columns each column of a table takes, so that its rows are lowest."""

    def crowding(edges: tuple[int, ...]) -> float:
        rooms = (sum(widths[start:end]) for start, end in pairwise(edges))
        return sum((length / room) ** 2 for length, room in zip(lengths, rooms, strict=True))

    cuts = combinations(range(1, len(widths)), len(lengths) - 1)
    edges = min(((0, *cut, len(widths)) for cut in cuts), key=crowding)
    return [end - start for start, end in pairwise(edges)]


def _table(page: Worksheet, table: Table, most_columns: int) -> None:
    """The columns from the last that fits share a cell."""
    style, lengths = page.book.style, table.lengths
    last = min(len(lengths), most_columns) - 1
    if table.has_labels:
        spans = [2, *[1] * (last - 1), len(page.widths) - last - 1]
    else:
        spans = _spans(page.widths, [*lengths[:last], sum(lengths[last:])])

    def add(cells: list[str], look: object) -> None:
        for piece in page.pieces(" – ".join(filter(None, cells[last:])), sum(spans[:last])):
            page.add(*((text, look, span) for text, span in zip([*cells[:last], piece], spans, strict=True)))

    add(table.head, style("label", bold=True))
    for line in table.lines:
        cells = [*line.cells[:-1], f"{line.cells[-1]} [{line.source}]" if line.source else line.cells[-1]]
        add(cells, style("alert" if line.is_pressing else "text", bottom=4))


def _sheet(page: Worksheet, view: View, sheet: SpecSheet) -> None:
    style, width = page.book.style, len(page.widths)
    page.across(f"{view.words['sheet']}: {sheet.title}", "title")
    rows = [
        *sheet.identity,
        *([Row(sheet.designation_title, sheet.designation)] if sheet.code else []),
        *sheet.segments,
    ]
    for row in rows:
        page.add((row.label, style("label"), 2), (row.value, style(), width - 2))
    if sheet.code:
        page.across(sheet.description, "bold")
        page.across(sheet.designation_note, "small")
    _section(page, Section(view.words["alerts"], notes=sheet.alerts), "alert")
    for section in sheet.sections.values():
        _section(page, section)
    for drawing in (each for name, each in sheet.drawings.items() if name != "pictures"):
        _section(page, Section(drawing.title, notes=[Remark(drawing.caption)]))
        if drawing.curve:
            _chart(page, drawing)
    if sheet.sources:
        page.across(view.words["sources"], "head")
    for source in sheet.sources:
        page.across(f"[{source.source}] {source.text}", "small")
    page.across(view.words["confirm"], "bold")
    page.sheet.print_area(0, 0, page.row - 1, width - 1)
    page.sheet.set_margins(0.5, 0.5, 0.75, 0.6)
    page.sheet.fit_to_pages(1, 2)


def _section(page: Worksheet, section: Section, look: str = "text") -> None:
    style = page.book.style
    if section.rows or section.notes:
        page.across(section.title, "head")
    for row in section.plain_rows:
        figure = [(row.figure, style(), 1), (row.unit, style(indent=1), 1)]
        value = [(row.value, style(), 2)] if row.figure is None else figure
        page.add(
            (row.number, style("small", align="left")),
            (row.label, style("label")),
            *value,
            (row.remark, style("small"), 2),
            (row.source and f"[{row.source}]", style("small")),
        )
    for table in section.tables_within(CASES_ABREAST):
        _table(page, table, CASES_ABREAST + 1)
    for note in section.plain_notes:
        text = f"{note.label}: {note.text}" if note.label else note.text
        page.add((text, style(look, bold=note.is_pressing), 6), (note.source and f"[{note.source}]", style("small")))


def _chart(page: Worksheet, drawing: Drawing) -> None:
    """Its points stand in hidden columns to the right."""
    name, first, count = page.sheet.name, len(page.widths) + 1, len(drawing.curve)
    points = [*drawing.curve, *(drawing.cases.values() or [drawing.point])]
    labels = {"value": True, "custom": [{"value": str(number)} for number in drawing.cases]} if drawing.cases else {}
    for at, point in enumerate(points):
        page.sheet.write_row(at, first, point)
    page.sheet.set_column(first, first + 1, None, None, {"hidden": True})
    chart = page.book.book.add_chart({"type": "scatter", "subtype": "straight"})
    looks: tuple[dict[str, object], ...] = (
        {"line": {"color": INK}},
        {
            "marker": {"type": "circle", "size": 8, "fill": {"color": "black"}},
            "line": {"none": True},
            "data_labels": labels,
        },
    )
    for (start, end), look in zip(((0, count - 1), (count, len(points) - 1)), looks, strict=True):
        chart.add_series(
            {"categories": [name, start, first, end, first], "values": [name, start, first + 1, end, first + 1], **look}
        )
    chart.set_x_axis({"name": drawing.axes[0], "min": 0})
    chart.set_y_axis({"name": drawing.axes[1], "min": 0})
    chart.set_legend({"none": True})
    chart.show_hidden_data()
    page.sheet.insert_chart(page.row, 1, chart)
    page.row += CHART_ROWS

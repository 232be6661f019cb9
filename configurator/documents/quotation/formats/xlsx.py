"""A quotation as a workbook: the cover, then a worksheet for each line."""

import datetime
import io
from functools import partial
from itertools import combinations, pairwise

from configurator.documents.quotation.view import CoverItem, Drawing, Remark, Row, Section, SpecSheet, Table, View
from configurator.documents.workbook import DARK_BLUE, Book, Worksheet
from configurator.quoting.header import logo_bytes

_PAPER = {"a4": 9, "letter": 1}  # Excel's codes
_ITEM_WIDTHS = (6, 18, 62, 7)  # number, tag, description and quantity; the prices follow
_TEXT_COLUMNS = 3  # those of them that are aligned left
_PRICE_WIDTH = 14
_SHEET_WIDTHS = (5, 38, 17, 17, 17, 17, 6)  # row number, label, two for the value, two for the remark, and source
_APPENDIX_WIDTHS = (20, 110)
CHART_ROWS = 15
CASES_ABREAST = 4
LOGO_WIDTH_MM, LOGO_HEIGHT_MM = 55, 17  # the box that it fills, as in quotation.typ and document.css
_PIXELS_PER_INCH, _MM_PER_INCH = 96, 25.4


def render_xlsx(view: View, date: datetime.date) -> bytes:
    book = Book(date)
    price_widths = [_PRICE_WIDTH] * (len(view.columns) - len(_ITEM_WIDTHS))
    _cover(_page(book, view, view.title, [*_ITEM_WIDTHS, *price_widths]), view)
    for sheet in view.sheets:
        _sheet(_page(book, view, f"{sheet.number} {sheet.tag}", list(_SHEET_WIDTHS)), view, sheet)
    if view.appendix.rows:
        page = _page(book, view, view.appendix.title, list(_APPENDIX_WIDTHS))
        for row in view.appendix.rows:
            for piece in page.pieces(row.value, 1):
                page.add((row.label, book.style("label")), (piece, book.style()))
    return book.close()


def _page(book: Book, view: View, name: str, widths: list[int]) -> Worksheet:
    page = book.sheet(name, widths)
    page.sheet.hide_gridlines(2)
    page.sheet.set_paper(_PAPER[view.paper])
    # In Excel's headers and footers, &P is the page, &N the number of pages, &L, &C and &R align, and && is an &.
    page_number = view.words["page"].replace("#n", "&P").replace("#m", "&N")
    page.sheet.set_footer(f"&L{view.footer.replace('&', '&&')}&R{page_number}")
    if view.watermark:
        page.sheet.set_header(f"&C&24{view.watermark}")
        page.across(view.watermark, "alert")
    return page


def _cover(page: Worksheet, view: View) -> None:
    if view.logo:
        _logo(page, logo_bytes(view.logo))
    page.across(view.title, "title")
    page.across(view.seller)
    _labelled_rows(page, view.details)
    _notes(page, [section for section in view.notes if section.is_leading])
    page.row += 1
    _price_table(page, view)
    _notes(page, [section for section in view.notes if not section.is_leading])
    if view.signature:
        page.row += 1
        _signature(page, view.signature)


def _labelled_rows(page: Worksheet, rows: list[Row]) -> None:
    style = page.book.style
    for row in rows:
        page.add((row.label, style("label"), 2), (row.value, style(), len(page.widths) - 2))


def _price_table(page: Worksheet, view: View) -> None:
    style = page.book.style
    width = len(page.widths)
    alignments = ["left" if column < _TEXT_COLUMNS else "right" for column in range(width)]
    page.add(*((name, style("head", align=align)) for name, align in zip(view.columns, alignments, strict=True)))
    money_format = "#,##0." + "0" * view.money_places if view.money_places else "#,##0"
    for item in view.items:
        _item(page, item, money_format)
    page.add(*[("", style(top=1))] * width)
    value_span = 1 if width > len(_ITEM_WIDTHS) else 2  # with no prices, the last column is too narrow for a weight
    for row in view.totals:
        look = "bold" if row.remark else "text"
        label = f"{row.label} ({row.unit})" if row.unit else row.label
        value = row.value if row.figure is None else row.figure
        page.add(
            (label, style(look, align="right"), width - value_span),
            (value, style(look, align="right", num_format=money_format), value_span),
        )


def _signature(page: Worksheet, captions: list[str]) -> None:
    """Puts the boxes to sign in one row, which no page break can part."""
    spans = _spans(page.widths, [1] * len(captions))
    box = page.book.style(border=1)
    page.add(*((f"{caption}\n\n\n\n", box, span) for caption, span in zip(captions, spans, strict=True)))


def _notes(page: Worksheet, sections: list[Section]) -> None:
    for section in sections:
        page.row += 1
        page.across(section.title, "bold")
        for table in section.tables:
            _table(page, table, _TEXT_COLUMNS)
        _labelled_rows(page, section.plain_rows)
        for note in section.plain_notes:
            for piece in page.pieces(note.text):
                page.across(piece)


def _logo(page: Worksheet, data: bytes) -> None:
    """Inserts the logo as a plain PNG, since a spreadsheet would scale it by its dpi and ignore its orientation."""
    from PIL import Image, ImageOps

    picture = ImageOps.exif_transpose(Image.open(io.BytesIO(data))).convert("RGBA")
    picture.thumbnail((1600, 1600))
    stream = io.BytesIO()
    picture.save(stream, "PNG")
    scale = min(LOGO_WIDTH_MM / picture.width, LOGO_HEIGHT_MM / picture.height) * _PIXELS_PER_INCH / _MM_PER_INCH
    page.sheet.set_row(page.row, 52)
    page.sheet.insert_image(
        page.row, 0, "logo", {"image_data": stream, "x_scale": scale, "y_scale": scale, "object_position": 3}
    )
    page.row += 1


def _item(page: Worksheet, item: CoverItem, money_format: str) -> None:
    if head := item.station_head:
        page.across(head.title, "label")
        page.across(head.text)
        if head.drawing:
            page.across(head.drawing.caption, "bold")
    style = partial(page.book.style, top=1, italic=item.is_alternative)
    ruled = style(align="left")
    money = style(align="right", num_format=money_format)
    prices = [(cell.text if cell.figure is None else cell.figure, money) for cell in item.prices]
    if item.is_alternative and prices:
        # As text, it stays out of any sum that a reader makes of the column.
        prices[-1] = (f"[{item.prices[-1].text}]", money)
    text = "\n".join(filter(None, (item.code, item.description, item.duty, item.lead_time, item.standing)))
    page.add((item.number, ruled), (item.tag, ruled), (text, ruled), (item.quantity, style()), *prices)
    small = page.book.style("small", align="right", num_format=money_format)
    for row in item.breakdown:
        value = row.value if row.figure is None else row.figure
        page.add(("", small), ("", small), (row.label, small), ("", small), (value, small))


def _spans(widths: list[int], lengths: list[int]) -> list[int]:
    """Shares out a worksheet's columns among a table's, whose longest texts have these `lengths`.

    It tries every split, and returns how many columns each gets in the one that crowds the texts least.
    """

    def crowding(edges: tuple[int, ...]) -> float:
        rooms = (sum(widths[start:end]) for start, end in pairwise(edges))
        return sum((length / room) ** 2 for length, room in zip(lengths, rooms, strict=True))

    cuts = combinations(range(1, len(widths)), len(lengths) - 1)
    edges = min(((0, *cut, len(widths)) for cut in cuts), key=crowding)
    return [end - start for start, end in pairwise(edges)]


def _table(page: Worksheet, table: Table, most_columns: int) -> None:
    """Writes a table. If it has more than `most_columns`, the surplus ones are joined into the last."""
    style = page.book.style
    lengths = table.lengths
    last = min(len(lengths), most_columns) - 1
    if table.has_labels:
        spans = [2, *[1] * (last - 1), len(page.widths) - last - 1]
    else:
        spans = _spans(page.widths, [*lengths[:last], sum(lengths[last:])])

    def add_row(cells: list[str], look: object) -> None:
        last_cell = " – ".join(filter(None, cells[last:]))
        for piece in page.pieces(last_cell, sum(spans[:last])):
            page.add(*((text, look, span) for text, span in zip([*cells[:last], piece], spans, strict=True)))

    add_row(table.head, style("label", bold=True))
    for line in table.lines:
        cells = list(line.cells)
        if line.source:
            cells[-1] += f" [{line.source}]"
        add_row(cells, style("alert" if line.is_pressing else "text", bottom=4))


def _sheet(page: Worksheet, view: View, sheet: SpecSheet) -> None:
    page.across(f"{view.words['sheet']}: {sheet.title}", "title")
    _labelled_rows(page, sheet.identity)
    if sheet.code:
        _labelled_rows(page, [Row(sheet.designation_title, sheet.designation)])
    _labelled_rows(page, sheet.segments)
    if sheet.code:
        page.across(sheet.description, "bold")
        page.across(sheet.designation_note, "small")
    _section(page, Section(view.words["alerts"], notes=sheet.alerts), "alert")
    for section in sheet.sections.values():
        _section(page, section)
    for name, drawing in sheet.drawings.items():
        if name == "pictures":
            continue
        _section(page, Section(drawing.title, notes=[Remark(drawing.caption)]))
        if drawing.curve:
            _chart(page, drawing)
    if sheet.sources:
        page.across(view.words["sources"], "head")
    for source in sheet.sources:
        page.across(f"[{source.source}] {source.text}", "small")
    page.across(view.words["confirm"], "bold")
    page.sheet.print_area(0, 0, page.row - 1, len(page.widths) - 1)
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
            (_cited(row.source), style("small")),
        )
    for table in section.tables_within(CASES_ABREAST):
        _table(page, table, CASES_ABREAST + 1)
    for note in section.plain_notes:
        text = f"{note.label}: {note.text}" if note.label else note.text
        page.add((text, style(look, bold=note.is_pressing), 6), (_cited(note.source), style("small")))


def _cited(source: str) -> str:
    return f"[{source}]" if source else ""


def _chart(page: Worksheet, drawing: Drawing) -> None:
    """Adds the capacity plot as an Excel chart, whose points stand in two hidden columns to the right."""
    x_column = len(page.widths) + 1
    y_column = x_column + 1
    points = [*drawing.curve, *(drawing.cases.values() or [drawing.point])]
    for row, point in enumerate(points):
        page.sheet.write_row(row, x_column, point)
    page.sheet.set_column(x_column, y_column, None, None, {"hidden": True})
    chart = page.book.book.add_chart({"type": "scatter", "subtype": "straight"})

    def add_series(first_row: int, last_row: int, **look: object) -> None:
        x_cells = [page.sheet.name, first_row, x_column, last_row, x_column]
        y_cells = [page.sheet.name, first_row, y_column, last_row, y_column]
        chart.add_series({"categories": x_cells, "values": y_cells, **look})

    labels = {"value": True, "custom": [{"value": str(number)} for number in drawing.cases]} if drawing.cases else {}
    marker = {"type": "circle", "size": 8, "fill": {"color": "black"}}
    add_series(0, len(drawing.curve) - 1, line={"color": DARK_BLUE})
    add_series(len(drawing.curve), len(points) - 1, marker=marker, line={"none": True}, data_labels=labels)
    x_title, y_title = drawing.axes
    chart.set_x_axis({"name": x_title, "min": 0})
    chart.set_y_axis({"name": y_title, "min": 0})
    chart.set_legend({"none": True})
    chart.show_hidden_data()
    page.sheet.insert_chart(page.row, 1, chart)
    page.row += CHART_ROWS

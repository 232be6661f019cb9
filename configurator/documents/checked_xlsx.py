"""The customer's own workbook, whole, with our answers beside its lines."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from functools import partial
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import coordinate_to_tuple, get_column_letter
from openpyxl.utils.datetime import to_excel
from openpyxl.workbook import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from configurator.documents.answers import HOW_READ_HEADERS, Answer, how_read
from configurator.documents.workbook import lines_needed, row_height
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.reading.files.enquiry import HOW_READ_SHEET, Enquiry
from configurator.reading.files.grid import Grid
from configurator.reading.files.tables import Table
from configurator.reading.headers import ANSWER_HEADERS, OWN_COLUMN
from configurator.reading.lines import printable
from configurator.reading.values.cells import Broken, Cell, Number, exact_text
from configurator.reading.values.vocabulary import vocabulary_of

_COLOURS = {"error": "FFF8C9C4", "warning": "FFFFE9B3", "valid": "FFD5EBD3", "head": "FF17364F"}
_FILLS = {name: PatternFill("solid", fgColor=colour) for name, colour in _COLOURS.items()}
_VERDICT_FILLS = {"valid": "valid", "incomplete": "warning", "invalid": "error", "unreadable": "error"}
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_ANSWER_WIDTHS = (12, 36, 90, 45)


def checked_xlsx(
    catalog: Catalog, enquiry: Enquiry, tables: Sequence[tuple[Table, list[Answer]]], locale: Locale
) -> bytes:
    original = _original(enquiry)
    book = original or Workbook()
    if original:
        sheets: dict[str, Worksheet] = {sheet.title: sheet for sheet in book.worksheets}
    else:
        book.remove(book.worksheets[0])
        # A plain list was read as a grid of its own making.
        grids = {grid.name: grid for grid in (*enquiry.grids, *(table.grid for table, _ in tables))}
        sheets = {name: _copied(book, grid, locale) for name, grid in grids.items()}
    for address, cell in enquiry.edits.items():
        _unmerge(sheets[address.sheet], address.row, address.column)
        _put(sheets[address.sheet], address.row, address.column, cell)
    edges = {name: (sheet.max_column, sheet.max_row) for name, sheet in sheets.items()}
    for table, answers in tables:
        _annotate(sheets[table.grid.name], table, answers, edges[table.grid.name][table.turned], locale)
    for name in set(vocabulary_of(catalog).in_all_languages(HOW_READ_SHEET.wording)) & set(book.sheetnames):
        book.remove(book[name])
    _explain(book.create_sheet(locale.say(HOW_READ_SHEET)), how_read(catalog, enquiry, locale), enquiry.notes, locale)
    stream = io.BytesIO()
    book.save(stream)
    return _with_stored_values(stream.getvalue(), book, enquiry.data) if original else stream.getvalue()


def _load(data: bytes, data_only: bool = False) -> Workbook:
    with warnings.catch_warnings(action="ignore"):
        return openpyxl.load_workbook(io.BytesIO(data), data_only=data_only)


def _original(enquiry: Enquiry) -> Workbook | None:
    """None for other formats, and for a workbook that openpyxl cannot take: their cells are copied."""
    if not enquiry.data.startswith(b"PK") or any(table.grid.kind != "workbook" for table in enquiry.tables):
        return None
    try:
        return _load(enquiry.data)
    except Exception:
        return None


def _put(sheet: Worksheet, row: int, column: int, value: Cell) -> SheetCell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, SheetCell)
    if isinstance(value, Broken):
        value = value.text or "#N/A"
    elif isinstance(value, Number):
        value = value.value if not value.unit and value.text == exact_text(value.value) else exact_text(value)
    cell.value = printable(value) or None if isinstance(value, str) else value
    if isinstance(cell.value, str):
        # As text, so that it is never run as a formula and a corrected `2-5` stays one.
        cell.data_type, cell.number_format = "s", "@"
    return cell


def _copied(book: Workbook, grid: Grid, locale: Locale) -> Worksheet:
    sheet: Worksheet = book.create_sheet(
        re.sub(r"[\[\]:*?/\\]", " ", printable(grid.name))[:31] or locale.say(Text("Lines"))
    )
    widths: dict[int, int] = {}
    for at, row in enumerate(grid.rows, 1):
        for column, value in enumerate(row[:16_000], 1):
            if value is not None and value != "":
                _put(sheet, at, column, value).alignment = Alignment(vertical="top")
                widths[column] = max(widths.get(column, 8), min(len(str(value)) + 2, 32))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = width
    for top, left, bottom, right in grid.merges:
        if top < sheet.max_row and left < sheet.max_column:
            sheet.merge_cells(None, top + 1, left + 1, min(bottom + 1, sheet.max_row), min(right + 1, sheet.max_column))
    sheet.sheet_state = "hidden" if grid.hidden else "visible"
    return sheet


def _unmerge(sheet: Worksheet, row: int, column: int) -> None:
    """So that a repair changes one line, and not all that shared the cell."""
    for area in list(sheet.merged_cells.ranges):
        if area.min_row <= row <= area.max_row and area.min_col <= column <= area.max_col:
            shared = sheet.cell(area.min_row, area.min_col).value
            sheet.unmerge_cells(str(area))
            for place in area.cells:
                sheet.cell(*place).value = shared


def _annotate(sheet: Worksheet, table: Table, answers: Sequence[Answer], edge: int, locale: Locale) -> None:
    earlier = [column.index + 1 for column in table.columns if column.field == OWN_COLUMN and not column.assigned]
    places = earlier if len(earlier) == len(ANSWER_HEADERS) else range(edge + 1, edge + 1 + len(ANSWER_HEADERS))

    def write(along: int, across: int, text: str) -> SheetCell:
        cell = _put(sheet, *((across, along) if table.turned else (along, across)), text[:32_000])
        cell.alignment = _WRAPPED
        return cell

    for place, label, width in zip(places, ANSWER_HEADERS, _ANSWER_WIDTHS, strict=True):
        _head(write(table.heading.start + 1, place, locale.say(label)))
        if not table.turned:
            sheet.column_dimensions[get_column_letter(place)].width = width
    for answer in answers:
        cells = [write(answer.at + 1, place, text) for place, text in zip(places, answer.texts, strict=True)]
        cells[0].fill = _FILLS[_VERDICT_FILLS[answer.result.verdict]]
        if table.turned:
            size = sheet.column_dimensions[get_column_letter(answer.at + 1)]
            size.width = max(size.width, 48)
        else:
            # Not every spreadsheet fits a row to its text when the file is opened.
            lines = max(map(lines_needed, answer.texts, _ANSWER_WIDTHS))
            sheet.row_dimensions[answer.at + 1].height = row_height(lines)
        for address in answer.result.line.cells.values() if earlier else ():
            cell = sheet.cell(address.row, address.column)
            if cell.fill.fgColor.rgb in (_COLOURS["error"], _COLOURS["warning"]):
                cell.fill = PatternFill()
        for address, severity in answer.marks.items():
            sheet.cell(address.row, address.column).fill = _FILLS[severity]


def _head(cell: SheetCell) -> None:
    cell.font, cell.fill = Font(name="Calibri", size=11, bold=True, color="FFFFFFFF"), _FILLS["head"]


def _explain(sheet: Worksheet, rows: Iterable[list[str]], notes: Sequence[Text], locale: Locale) -> None:
    for column, (label, width) in enumerate(zip(HOW_READ_HEADERS, (18, 10, 36, 32, 44), strict=True), 1):
        _head(_put(sheet, 1, column, locale.say(label)))
        sheet.column_dimensions[get_column_letter(column)].width = width
    legend = Text("Red cells are part of an error, and yellow ones of a warning. Correct the file, and check it again.")
    for at, row in enumerate([*rows, [], *([locale.say(note)] for note in (*notes, legend))], 2):
        for column, text in enumerate(row, 1):
            _put(sheet, at, column, text)


_FORMULA_CELL = re.compile(r'<c r="([A-Z]+\d+)"([^>]*)>(<f[ >/](?:(?!</c>).)*?)<v ?(?:/>|></v>)</c>', re.DOTALL)


def _with_stored_values(saved: bytes, book: Workbook, original: bytes) -> bytes:
    """openpyxl keeps a formula and drops its result, which would make the cell unreadable next time."""
    stream, stored = io.BytesIO(), None
    with zipfile.ZipFile(io.BytesIO(saved)) as source, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
        titles = {sheet.path.lstrip("/"): sheet.title for sheet in book.worksheets}
        for part in source.namelist():
            data = source.read(part)
            if part in titles and re.search(b"<f[ >]", data):
                stored = stored or _load(original, data_only=True)
                data = _FORMULA_CELL.sub(partial(_refilled, stored[titles[part]]), data.decode()).encode()
            target.writestr(part, data)
    return stream.getvalue()


def _refilled(values: Worksheet, match: re.Match[str]) -> str:
    stored = values.cell(*coordinate_to_tuple(match[1]))
    value, kind = stored.value, "n"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        value = to_excel(value)  # type: ignore[no-untyped-call]
    elif isinstance(value, bool):
        value, kind = int(value), "b"
    elif stored.data_type != "n":
        value, kind = value or "", "e" if stored.data_type == "e" else "str"
    elif value is None:
        return match[0]
    attributes = re.sub(r' t="\w+"', "", match[2])
    return f'<c r="{match[1]}"{attributes} t="{kind}">{match[3]}<v>{escape(str(value))}</v></c>'

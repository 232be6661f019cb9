"""XLSX, ODS and XLS."""

import io
import zipfile
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.files.grid import Grid
from configurator.reading.files.marks import Marks, look_of, ods_marks, xlsx_marks
from configurator.reading.formats.limits import MOST_UNPACKED_BYTES, check_size
from configurator.reading.formats.sheet import Merge
from configurator.reading.values.cells import Broken, Cell

MOST_SHARED_TEXT_BYTES = 60_000_000


def read_workbook(data: bytes) -> list[Grid]:
    try:
        return list(_zipped(data) if data.startswith(b"PK") else _xls(data))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the parsers raise all kinds on a damaged file, and Rust's panic is no Exception
        told = Text(
            "It is not a readable workbook. It may be damaged, or have a password. ({{ cause }})",
            cause=str(error)[:100],
        )
        raise InputError(told) from None


def _zipped(data: bytes) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = {part.filename: part.file_size for part in archive.infolist()}
        if sum(sizes.values()) > MOST_UNPACKED_BYTES or sizes.get("xl/sharedStrings.xml", 0) > MOST_SHARED_TEXT_BYTES:
            raise InputError(Text("It is too large once unpacked. Split it."))
        if "xl/workbook.xml" not in sizes and "content.xml" not in sizes:
            raise InputError(Text("It is not an XLSX, XLS or ODS workbook."))
        for part in archive.infolist():
            _read_through(archive, part)
        marks = ods_marks(archive) if "content.xml" in sizes else xlsx_marks(archive)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            own = marks[about.name]
            rows = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False) if own.height else []
            yield Grid(
                about.name, _marked(rows, own), "workbook", own.merges, about.visible != SheetVisibleEnum.Visible
            )


def _read_through(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    """Proves that the size it declares is true, and spots a sheet of far too many rows without parsing it."""
    rows = 0
    with archive.open(part) as stream:
        while chunk := stream.read(1 << 20):
            rows += chunk.count(b"</v></c></row>") + chunk.count(b"</is></c></row>")
            check_size(rows=rows)


def _marked(rows: list[list[Any]], marks: Marks) -> list[list[Cell]]:
    rows += [[] for _ in range(marks.height - len(rows))]
    for row in rows:
        row += [""] * (marks.width - len(row))
    for (row_at, column), mark in marks.special.items():
        rows[row_at][column] = mark if isinstance(mark, Broken) else mark.applied(rows[row_at][column])
    return rows


def _xls(data: bytes) -> Iterator[Grid]:
    """Through xlrd, which unlike calamine reports this format's errors and number formats."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, logfile=io.StringIO(), on_demand=True, ragged_rows=True
    )
    formats = [book.format_map.get(style.format_key) for style in book.xf_list]
    looks = [look_of(each.format_str or "") if each else None for each in formats]

    def value(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Broken(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        plain: Cell = (
            xlrd.xldate_as_datetime(cell.value, book.datemode) if cell.ctype == xlrd.XL_CELL_DATE else cell.value
        )
        look = looks[cell.xf_index] if cell.ctype == xlrd.XL_CELL_NUMBER else None
        return look.applied(plain) if look else plain

    cells = 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        check_size(cells=(cells := cells + sheet.nrows * sheet.ncols))
        rows = [[value(cell) for cell in sheet.row(at)] for at in range(sheet.nrows)]
        merges = [Merge(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
        yield Grid(sheet.name, _marked(rows, Marks(width=sheet.ncols)), "workbook", merges, sheet.visibility != 0)

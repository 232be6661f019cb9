"""XLS, and what to say of the other files that share its container."""

import io
from typing import Any

import xlrd
from xlrd.compdoc import SIGNATURE, CompDoc

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import has_password, refusing_damage
from configurator.reading.formats.cell_text import PLAIN, Font, comment_text, tidy
from configurator.reading.formats.number_formats import BUILT_IN, DAY_ZERO_1900, DAY_ZERO_1904, number_format
from configurator.reading.formats.sheet import Document, Merge, Place
from configurator.reading.formats.workbook_builder import SheetBuilder, Style, WorkbookBuilder
from configurator.reading.formats.xls_records import RecordFilter, split_runs
from configurator.reading.values.cells import Broken, Cell

LEAST_VISIBLE_HEIGHT, LEAST_VISIBLE_WIDTH = 20, 50  # in twentieths of a point, and in 256ths of a character
_SUPERSCRIPT = 1
_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
_NO_STYLE = Style()


def read_xls(data: bytes) -> Document:
    with refusing_damage():
        streams = _stream_names(data) if data.startswith(SIGNATURE) else {"workbook"}
        _refuse_other_files(streams)
        try:
            book = xlrd.open_workbook(
                file_contents=data, formatting_info=True, logfile=io.StringIO(), on_demand=True, ragged_rows=True
            )
        except xlrd.XLRDError as error:
            if "encrypted" in str(error):
                raise has_password() from None
            raise
        # Spreadsheet programs write this stream, and the libraries that calculate nothing do not.
        return _Workbook(book, was_calculated="\x05summaryinformation" in streams).read()


def _stream_names(data: bytes) -> set[str]:
    container = CompDoc(data, logfile=io.StringIO())
    entries = [container.dirlist[at] for at in container.dirlist[0].children]
    for entry in entries:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream:
            _refuse_endless_chain(container.SSAT, entry.first_SID)
    return {entry.name.lower() for entry in entries}


def _refuse_endless_chain(following: list[int], sector: int) -> None:
    """xlrd would follow it until memory ran out."""
    for _ in range(len(following) + 1):
        if sector < 0:
            return
        sector = following[sector]
    raise ValueError("its sectors form a loop")


def _refuse_other_files(streams: set[str]) -> None:
    if "encryptedpackage" in streams:
        raise has_password()
    if "worddocument" in streams:
        raise InputError(Text("It is an old Word file (DOC), which cannot be read. Save it as DOCX."))
    if any(name.startswith("__substg1.0_") for name in streams):
        raise InputError(
            Text("It is an Outlook message (MSG), which cannot be read. Save it as EML, or save its attachments.")
        )
    if streams.isdisjoint(("workbook", "book")):
        raise InputError(Text("It is not an XLSX, XLS or ODS workbook."))


class _Workbook:
    def __init__(self, book: Any, was_calculated: bool) -> None:
        self.book, self.was_calculated = book, was_calculated
        self.day_zero = DAY_ZERO_1904 if book.datemode else DAY_ZERO_1900
        self.fonts = [Font(bool(font.struck_out), font.escapement == _SUPERSCRIPT) for font in book.font_list]
        codes = BUILT_IN | {key: each.format_str for key, each in book.format_map.items() if each.format_str}
        fonts = dict(enumerate(self.fonts))
        self.styles = {
            at: Style(number_format(codes.get(style.format_key, "")), fonts.get(style.font_index, Font()))
            for at, style in enumerate(book.xf_list)
        }

    def read(self) -> Document:
        built, next_record = WorkbookBuilder("xls"), self.book.get_record_parts
        for at, name in enumerate(self.book.sheet_names()):
            sheet = SheetBuilder(built, name)
            self.book.get_record_parts = records = RecordFilter(self.book, next_record, self.fonts, sheet)
            source = self.book.sheet_by_index(at)
            self._read_cells(source, set() if self.was_calculated else records.formulas, sheet)
            _read_layout(source, sheet)
            sheet.finish()
            self.book.unload_sheet(at)
        return built.document

    def _read_cells(self, source: Any, uncalculated: set[Place], sheet: SheetBuilder) -> None:
        rich = source.rich_text_runlist_map
        for row in range(source.nrows):
            values: dict[int, Cell] = {}
            style_numbers = source._cell_xf_indexes[row]  # asking cell by cell takes a tenth longer
            for column, (kind, stored) in enumerate(zip(source.row_types(row), source.row_values(row), strict=True)):
                if kind in _EMPTY:
                    continue
                style = self.styles.get(style_numbers[column], _NO_STYLE)
                if rich and (changes := rich.get((row, column))):
                    sheet.put_text(row, column, list(split_runs(stored, changes, self.fonts)), style)
                    continue
                value = Broken() if uncalculated and (row, column) in uncalculated else self._value(kind, stored, style)
                if style.font != PLAIN:
                    sheet.put(row, column, value, style.font)
                elif value is not None:
                    values[column] = value
            sheet.put_row(row, values)

    def _value(self, kind: int, stored: Any, style: Style) -> Cell:
        if kind == xlrd.XL_CELL_TEXT:
            return style.format.of_text(text) if (text := tidy(stored)) else None
        if kind == xlrd.XL_CELL_ERROR:
            return Broken(xlrd.error_text_from_code.get(stored, "#N/A"))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(stored)
        return style.format.of_number(float(stored), self.day_zero)


def _read_layout(source: Any, sheet: SheetBuilder) -> None:
    sheet.sheet.hidden = source.visibility != 0
    for top, below, left, beyond in source.merged_cells:
        sheet.merge(Merge(top, left, below - 1, beyond - 1))
    for row, about in source.rowinfo_map.items():
        if about.hidden or (about.height < LEAST_VISIBLE_HEIGHT and about.height_mismatch):
            sheet.hide_row(row)
    for column, about in source.colinfo_map.items():
        if about.hidden or about.width < LEAST_VISIBLE_WIDTH:
            sheet.hide_columns(column, 1)
    for (row, column), note in source.cell_note_map.items():  # those of Excel 95 and before
        sheet.comment(row, column, comment_text(note.text))

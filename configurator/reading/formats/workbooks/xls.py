"""Reads XLS workbooks with xlrd, and refuses the other files that share their OLE container.

A sheet is a stream of binary records, each with a code. [MS-XLS] describes them.
"""

import io
from collections.abc import Callable, Iterator
from struct import unpack_from
from typing import Any

import xlrd
from xlrd.biffh import unpack_string, unpack_unicode
from xlrd.compdoc import SIGNATURE, CompDoc

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import has_password, refusing_damage
from configurator.reading.formats.cell_text import PLAIN, Font, Run, comment_text, header_texts, shown_text, tidy
from configurator.reading.formats.sheet import Document, Merge, Place
from configurator.reading.formats.symbols import symbol_font
from configurator.reading.formats.workbooks.builder import MARK_WEIGHT, SheetBuilder, Style, WorkbookBuilder
from configurator.reading.formats.workbooks.number_formats import BUILT_IN, DAY_ZERO_1900, DAY_ZERO_1904, number_format
from configurator.reading.values.cells import Broken, Cell

LEAST_VISIBLE_HEIGHT, LEAST_VISIBLE_WIDTH = 20, 50  # in twentieths of a point, and in 256ths of a character
_SUPERSCRIPT = 1
_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
_NO_STYLE = Style()
Record = tuple[int, int, bytes]  # its code, its length and its data

# The codes of records.
_FORMULA, _HEADER, _FOOTER, _NOTE, _OBJECT, _TEXT_OBJECT, _CONTINUE = 0x06, 0x14, 0x15, 0x1C, 0x5D, 0x1B6, 0x3C
_CONDITION = 0x1B1
_BLANKS = (0x201, 0xBE)
_WATCHED = {_FORMULA, _HEADER, _FOOTER, _NOTE, _OBJECT, _TEXT_OBJECT, _CONDITION, *_BLANKS}
# The kinds of objects.
_CHART, _BUTTON, _PICTURE, _CHECK_BOX, _OPTION_BUTTON, _COMMENT = 0x05, 0x07, 0x08, 0x0B, 0x0C, 0x19
_LIST, _DROP_DOWN = 0x12, 0x14
_MADE_BY_EXCEL = 0x100  # the arrow of a filter or of a cell's list
# The flags of a conditional style.
_HAS_FORMAT, _HAS_FONT, _STRUCK_OUT = 1 << 25, 1 << 26, 0x80
_BIFF_8 = 80  # xlrd's number for the format of Excel 97 and later


def read_xls(data: bytes) -> Document:
    with refusing_damage():
        streams = _stream_names(data) if data.startswith(SIGNATURE) else {"workbook"}  # the oldest have no container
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
    entries = [container.dirlist[index] for index in container.dirlist[0].children]
    for entry in entries:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream:
            _refuse_endless_chain(container.SSAT, entry.first_SID)
    return {entry.name.lower() for entry in entries}


def _refuse_endless_chain(following: list[int], sector: int) -> None:
    """Each sector of a stream names the next. xlrd would follow a loop of them until memory ran out."""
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
    if streams.isdisjoint(("workbook", "book")):
        raise InputError(Text("It is not an XLSX, XLS or ODS workbook."))


class _Workbook:
    def __init__(self, book: Any, was_calculated: bool) -> None:
        self.book, self.was_calculated = book, was_calculated
        self.day_zero = DAY_ZERO_1904 if book.datemode else DAY_ZERO_1900
        self.fonts = [
            Font(bool(font.struck_out), font.escapement == _SUPERSCRIPT, symbol_font(font.name))
            for font in book.font_list
        ]
        codes = BUILT_IN | {key: entry.format_str for key, entry in book.format_map.items() if entry.format_str}
        fonts = dict(enumerate(self.fonts))
        self.styles = {
            index: Style(number_format(codes.get(style.format_key, "")), fonts.get(style.font_index, Font()))
            for index, style in enumerate(book.xf_list)
        }

    def read(self) -> Document:
        built = WorkbookBuilder("xls")
        next_record = self.book.get_record_parts
        for index, name in enumerate(self.book.sheet_names()):
            sheet = SheetBuilder(built, name)
            self.book.get_record_parts = records = _RecordFilter(self.book, next_record, self.fonts, sheet)
            source = self.book.sheet_by_index(index)
            self._read_cells(source, set() if self.was_calculated else records.formulas, sheet)
            _read_layout(source, sheet)
            sheet.finish()
            self.book.unload_sheet(index)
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
                changes = rich.get((row, column)) if rich else None
                if changes:
                    sheet.put_text(row, column, list(_split_runs(stored, changes, self.fonts)), style)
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


# The records that xlrd passes over: formulas, shapes, comments, page headers and footers.


def _split_runs(text: str, changes: list[tuple[int, int]], fonts: list[Font]) -> Iterator[Run]:
    """Cuts text into runs. Each change is the place where a font starts, in UTF-16 units, and that font's number."""
    units = text.encode("utf-16-le", "replace")
    starts = [(0, None), *((start, fonts[font] if font < len(fonts) else None) for start, font in changes)]
    for (start, font), (end, _) in zip(starts, [*starts[1:], (len(units), None)], strict=True):
        yield Run(units[2 * start : 2 * end].decode("utf-16-le", "replace"), font)


class _RecordFilter:
    """Stands between xlrd and the file while one sheet is read. It also holds back empty cells, which cost memory."""

    def __init__(self, book: Any, next_record: Callable[[], Record], fonts: list[Font], sheet: SheetBuilder) -> None:
        self._book, self._next, self._fonts, self._sheet = book, next_record, fonts, sheet
        self.formulas: set[Place] = set()  # those whose result is 0 or empty
        self._kind = self._id = 0  # of the last object, whose text follows in a record of its own
        self._comments: dict[int, str] = {}  # by the object's id, until a note gives its cell

    def __call__(self) -> Record:
        while True:
            code, _, data = record = self._next()
            if code not in _WATCHED or self._watch(code, data):
                return record

    def _watch(self, code: int, data: bytes) -> bool:
        """Reads what we need of a record. Returns whether xlrd should get it too."""
        if code == _FORMULA:
            self._formula(data)
        elif code == _CONDITION:
            self._condition(data)
        elif code in (_HEADER, _FOOTER) and data:
            self._header(data)
        elif code in (_OBJECT, _TEXT_OBJECT, _NOTE) and self._book.biff_version >= _BIFF_8:
            readers = {_OBJECT: self._object, _TEXT_OBJECT: self._text, _NOTE: self._note}
            readers[code](data)
            return False
        elif code == _OBJECT:
            self._sheet.has_pictures = True
        return code not in _BLANKS

    def _formula(self, data: bytes) -> None:
        """The row, the column and the style are followed by the result: a float, or a kind that ends in FF FF."""
        is_zero = data[6:14] == bytes(8)
        is_empty_text = data[6] == 3 and data[12:14] == b"\xff\xff"
        if is_zero or is_empty_text:
            self._sheet.book.count(MARK_WEIGHT // 2)
            self.formulas.add(unpack_from("<HH", data))

    def _condition(self, data: bytes) -> None:
        """A CF record has six bytes, flags that say which parts of a style follow, and then a format and a font."""
        flags, more_flags = unpack_from("<IH", data, 6)
        offset = 12
        code, font = "General", PLAIN
        if flags & _HAS_FORMAT and more_flags & 1:  # it is spelled out, after its length
            code = unpack_unicode(data, offset + 2)
            offset += unpack_from("<H", data, offset)[0]
        elif flags & _HAS_FORMAT:
            code = BUILT_IN.get(data[offset + 1], "")
            offset += 2
        if flags & _HAS_FONT:
            is_struck = (
                data[offset + 68] & _STRUCK_OUT and not data[offset + 88] & _STRUCK_OUT
            )  # the second: "as it was"
            font = Font(bool(is_struck))
        self._sheet.conditional.append(Style(number_format(code), font))

    def _header(self, data: bytes) -> None:
        is_unicode = self._book.biff_version >= _BIFF_8
        code = unpack_unicode(data, 0) if is_unicode else unpack_string(data, 0, self._book.encoding)
        self._sheet.add_paragraphs(header_texts(code))

    def _object(self, data: bytes) -> None:
        self._kind, self._id, flags = unpack_from("<HHH", data.ljust(10, b"\0"), 4)
        self._sheet.has_pictures |= self._kind in (_CHART, _PICTURE)
        is_a_control = self._kind in (_CHECK_BOX, _OPTION_BUTTON, _LIST, _DROP_DOWN)
        self._sheet.has_unread_controls |= is_a_control and not flags & _MADE_BY_EXCEL

    def _text(self, data: bytes) -> None:
        """An object's text, and then its changes of font, follow in CONTINUE records."""
        length, run_bytes = unpack_from("<HH", data, 10)
        units = changes = b""
        while len(units) < 2 * length:
            more = self._continued()
            is_utf16 = more[0] & 1  # each record says so for itself
            units += more[1:] if is_utf16 else more[1:].decode("latin-1").encode("utf-16-le")
        while length and len(changes) < run_bytes:
            changes += self._continued()
        text = units.decode("utf-16-le", "replace")
        if self._kind == _COMMENT:
            self._comments[self._id] = text
        elif self._kind not in (_BUTTON, _CHECK_BOX, _OPTION_BUTTON):
            starts = [unpack_from("<HH", changes, offset) for offset in range(0, len(changes) - 7, 8)]
            self._sheet.add_paragraphs([shown_text(_split_runs(text, starts, self._fonts))])

    def _continued(self) -> bytes:
        code, _, data = self._next()
        if code != _CONTINUE:
            raise ValueError("a text box is cut short")
        return data

    def _note(self, data: bytes) -> None:
        row, column, _, shape = unpack_from("<4H", data)
        self._sheet.comment(row, column, comment_text(self._comments.get(shape, ""), unpack_unicode(data, 8)))

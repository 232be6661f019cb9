"""The records of an XLS sheet that xlrd passes over: formulas, shapes, comments, page headers and footers."""

from collections.abc import Callable, Iterator
from struct import unpack_from
from typing import Any

from xlrd.biffh import unpack_string, unpack_unicode

from configurator.reading.formats.cell_text import Font, Run, comment_text, header_texts, shown_text
from configurator.reading.formats.sheet import Place
from configurator.reading.formats.workbook_builder import MARK_WEIGHT, SheetBuilder

Record = tuple[int, int, bytes]  # its code, its length and its data

_FORMULA, _HEADER, _FOOTER, _NOTE, _OBJECT, _TEXT_OBJECT, _CONTINUE = 0x06, 0x14, 0x15, 0x1C, 0x5D, 0x1B6, 0x3C
_BLANKS = (0x201, 0xBE)
_CHART, _BUTTON, _PICTURE, _CHECK_BOX, _OPTION_BUTTON, _COMMENT = 0x05, 0x07, 0x08, 0x0B, 0x0C, 0x19
_WATCHED = {_FORMULA, _HEADER, _FOOTER, _NOTE, _OBJECT, _TEXT_OBJECT, *_BLANKS}
_BIFF_8 = 80


def split_runs(text: str, changes: list[tuple[int, int]], fonts: list[Font]) -> Iterator[Run]:
    """Each change is a font, and the place where it starts in UTF-16 units."""
    units = text.encode("utf-16-le", "replace")
    starts = [(0, None), *((start, fonts[font] if font < len(fonts) else None) for start, font in changes)]
    for (start, font), (end, _) in zip(starts, [*starts[1:], (len(units), None)], strict=True):
        yield Run(units[2 * start : 2 * end].decode("utf-16-le", "replace"), font)


class RecordFilter:
    """Stands between xlrd and the file while one sheet is read. It also holds back empty cells, which cost memory."""

    def __init__(self, book: Any, next_record: Callable[[], Record], fonts: list[Font], sheet: SheetBuilder) -> None:
        self._book, self._next, self._fonts, self._sheet = book, next_record, fonts, sheet
        self.formulas: set[Place] = set()  # those whose result is 0 or empty
        self._kind = self._id = 0
        self._comments: dict[int, str] = {}

    def __call__(self) -> Record:
        while True:
            code, _, data = record = self._next()
            if code not in _WATCHED:
                return record
            if code == _FORMULA:
                if data[6:14] == bytes(8) or (data[6] == 3 and data[12:14] == b"\xff\xff"):
                    self._sheet.book.count(MARK_WEIGHT // 2)
                    self.formulas.add(unpack_from("<HH", data))
            elif code in (_HEADER, _FOOTER) and data:
                self._header(data)
            elif code in (_OBJECT, _TEXT_OBJECT, _NOTE) and self._book.biff_version >= _BIFF_8:
                {_OBJECT: self._object, _TEXT_OBJECT: self._text, _NOTE: self._note}[code](data)
                continue
            elif code == _OBJECT:
                self._sheet.has_pictures = True
            if code not in _BLANKS:
                return record

    def _header(self, data: bytes) -> None:
        is_unicode = self._book.biff_version >= _BIFF_8
        code = unpack_unicode(data, 0) if is_unicode else unpack_string(data, 0, self._book.encoding)
        self._sheet.add_paragraphs(header_texts(code))

    def _object(self, data: bytes) -> None:
        self._kind, self._id = unpack_from("<HH", data.ljust(8, b"\0"), 4)
        self._sheet.has_pictures |= self._kind in (_CHART, _PICTURE)
        self._sheet.has_tick_boxes |= self._kind in (_CHECK_BOX, _OPTION_BUTTON)

    def _text(self, data: bytes) -> None:
        length, run_bytes = unpack_from("<HH", data, 10)
        units = changes = b""
        while len(units) < 2 * length:
            more = self._continued()
            units += more[1:] if more[0] & 1 else more[1:].decode("latin-1").encode("utf-16-le")
        while length and len(changes) < run_bytes:
            changes += self._continued()
        text = units.decode("utf-16-le", "replace")
        if self._kind == _COMMENT:
            self._comments[self._id] = text
        elif self._kind not in (_BUTTON, _CHECK_BOX, _OPTION_BUTTON):
            starts = [unpack_from("<HH", changes, at) for at in range(0, len(changes) - 7, 8)]
            self._sheet.add_paragraphs([shown_text(split_runs(text, starts, self._fonts))])

    def _continued(self) -> bytes:
        code, _, data = self._next()
        if code != _CONTINUE:
            raise ValueError("a text box is cut short")
        return data

    def _note(self, data: bytes) -> None:
        row, column, _, shape = unpack_from("<4H", data)
        self._sheet.comment(row, column, comment_text(self._comments.get(shape, ""), unpack_unicode(data, 8)))

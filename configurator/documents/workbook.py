"""What the workbooks that we write from scratch share."""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import chain, count
from typing import Any

import xlsxwriter

from configurator.errors import InputError
from configurator.language.text import Text

INK, PALE = "#17364F", "#E9EEF3"
LONGEST_CELL = 32_767
LONGEST_NAME = 31  # UTF-16 units
HIGHEST_ROW = 409  # points
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16, "font_color": INK},
    "head": {"bold": True, "font_color": "white", "bg_color": INK},
    "label": {"bg_color": PALE},
    "text": {},
    "bold": {"bold": True},
    "alert": {"bg_color": "#FFF3D6"},
    "small": {"font_size": 9, "font_color": "#555555"},
}


def lines_needed(text: str, width: float) -> int:
    return sum(math.ceil(len(part) * 1.1 / width) or 1 for part in text.split("\n"))


def row_height(lines: float) -> float:
    return min(HIGHEST_ROW, 15 * lines + 2)


def sheet_name(wanted: str, taken: Iterable[str]) -> str:
    """The nearest name that Excel accepts. It ignores case, and keeps “History” for itself."""
    plain = re.sub(r"[\[\]:*?/\\'\s\x00-\x1f]+", " ", wanted).strip() or "-"
    used = {name.casefold() for name in (*taken, "History")}
    endings = chain([""], (f" ({number})" for number in count(2)))
    names = (_cut(plain, LONGEST_NAME - len(ending)).rstrip() + ending for ending in endings)
    return next(name for name in names if name.casefold() not in used)


def _cut(text: str, units: int) -> str:
    """An emoji is two UTF-16 units, and half of one is dropped."""
    return text.encode("utf-16-le", "ignore")[: 2 * units].decode("utf-16-le", "ignore")


class Book:
    """Text is always written as text: never as a formula, a link or a number."""

    def __init__(self, date: datetime.date | None = None) -> None:
        self._stream = io.BytesIO()
        self.book = xlsxwriter.Workbook(
            self._stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        )
        if date:
            self.book.set_properties({"created": datetime.datetime.combine(date, datetime.time())})
        self._formats: dict[object, Any] = {}

    def style(self, name: str = "text", **more: object) -> Any:
        key = (name, *sorted(more.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format({"text_wrap": True, "valign": "top", **_STYLES[name], **more})
        return self._formats[key]

    def sheet(self, name: str, widths: list[int]) -> "Worksheet":
        return Worksheet(self, sheet_name(name, self.book.sheetnames), widths)

    def close(self) -> bytes:
        self.book.close()
        return self._stream.getvalue()


class Worksheet:
    """A worksheet, written row by row. Rows are given the height that their text needs."""

    def __init__(self, book: Book, name: str, widths: list[int]) -> None:
        self.book, self.widths, self.row = book, widths, 0
        self.sheet = book.book.add_worksheet(name)
        self.sheet.fit_to_pages(1, 0)
        for at, width in enumerate(widths):
            self.sheet.set_column(at, at, width)

    def add(self, *cells: tuple[str | float | None, Any] | tuple[str | float | None, Any, int]) -> None:
        """Each cell is its value, its format, and perhaps the number of columns that it spans."""
        column, lines = 0, 1.0
        for value, style, *spans in cells:
            span = spans[0] if spans else 1
            if span > 1:
                self.sheet.merge_range(self.row, column, self.row, column + span - 1, "", style)
            if isinstance(value, str) and value:
                if len(value) > LONGEST_CELL:
                    raise InputError(Text("A text is too long for a spreadsheet's cell."))
                self.sheet.write_string(self.row, column, value, style)
                room = sum(self.widths[column : column + span]) * 11 / style.font_size
                lines = max(lines, lines_needed(value, room) * style.font_size / 11)
            else:
                self.sheet.write(self.row, column, None if value == "" else value, style)
            column += span
        self.sheet.set_row(self.row, row_height(lines))
        self.row += 1

    def pieces(self, text: str, column: int = 0) -> Iterator[str]:
        """A text that fills the columns from `column` on, in as many rows as show all of it."""
        width, most = sum(self.widths[column:]), HIGHEST_ROW // 15 - 1
        longest, piece = int(most * width / 1.1), list[str]()
        for paragraph in text.split("\n"):
            for part in textwrap.wrap(paragraph, longest) if len(paragraph) > longest else [paragraph]:
                if piece and lines_needed("\n".join([*piece, part]), width) > most:
                    yield "\n".join(piece)
                    piece = []
                piece.append(part)
        yield "\n".join(piece)

    def across(self, text: str, style: str = "text") -> None:
        self.add((text, self.book.style(style), len(self.widths)))

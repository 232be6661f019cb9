"""A thin layer over xlsxwriter, with the styles and row heights of the workbooks that we write from scratch."""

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

DARK_BLUE = "#17364F"
PALE_BLUE = "#E9EEF3"
CHARACTER_WIDTH = 1.1  # of an average character, in a column's units of width
FONT_SIZE = 11  # points
LINE_HEIGHT = 15  # points
LONGEST_CELL = 32_767  # characters
LONGEST_NAME = 31  # UTF-16 units
HIGHEST_ROW = 409  # points
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16, "font_color": DARK_BLUE},
    "head": {"bold": True, "font_color": "white", "bg_color": DARK_BLUE},
    "label": {"bg_color": PALE_BLUE},
    "text": {},
    "bold": {"bold": True},
    "alert": {"bg_color": "#FFF3D6"},
    "small": {"font_size": 9, "font_color": "#555555"},
}


def lines_needed(text: str, width: float) -> int:
    return sum(math.ceil(len(part) * CHARACTER_WIDTH / width) or 1 for part in text.split("\n"))


def row_height(lines: float) -> float:
    return min(HIGHEST_ROW, LINE_HEIGHT * lines + 2)


def sheet_name(wanted: str, taken: Iterable[str]) -> str:
    """Returns the nearest name that Excel accepts. Excel ignores case, and keeps “History” for itself."""
    plain = re.sub(r"[\[\]:*?/\\'\s\x00-\x1f]+", " ", wanted).strip() or "-"
    used = {name.casefold() for name in (*taken, "History")}
    endings = chain([""], (f" ({number})" for number in count(2)))
    names = (_cut(plain, LONGEST_NAME - len(ending)).rstrip() + ending for ending in endings)
    return next(name for name in names if name.casefold() not in used)


def _cut(text: str, units: int) -> str:
    """Cuts a text to this many UTF-16 units. An emoji takes two, and half of one is dropped."""
    return text.encode("utf-16-le", "ignore")[: 2 * units].decode("utf-16-le", "ignore")


class Book:
    """A workbook in memory. Text is always written as text: never as a formula, a link or a number."""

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
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def add(self, *cells: tuple[str | float | None, Any] | tuple[str | float | None, Any, int]) -> None:
        """Each cell is its value, its format, and perhaps the number of columns that it spans."""
        column = 0
        lines = 1.0
        for value, style, *spans in cells:
            span = spans[0] if spans else 1
            if span > 1:
                self.sheet.merge_range(self.row, column, self.row, column + span - 1, "", style)
            if isinstance(value, str) and value:
                if len(value) > LONGEST_CELL:
                    raise InputError(Text("A text is too long for a spreadsheet's cell."))
                self.sheet.write_string(self.row, column, value, style)
                room = sum(self.widths[column : column + span]) * FONT_SIZE / style.font_size
                lines = max(lines, lines_needed(value, room) * style.font_size / FONT_SIZE)
            else:
                self.sheet.write(self.row, column, None if value == "" else value, style)
            column += span
        self.sheet.set_row(self.row, row_height(lines))
        self.row += 1

    def pieces(self, text: str, column: int = 0) -> Iterator[str]:
        """Splits a text that is too long for the highest row Excel allows. It fills the columns from `column` on."""
        width = sum(self.widths[column:])
        most_lines = HIGHEST_ROW // LINE_HEIGHT - 1
        longest = int(most_lines * width / CHARACTER_WIDTH)
        piece: list[str] = []
        for paragraph in text.split("\n"):
            parts = textwrap.wrap(paragraph, longest) if len(paragraph) > longest else [paragraph]
            for part in parts:
                if piece and lines_needed("\n".join([*piece, part]), width) > most_lines:
                    yield "\n".join(piece)
                    piece = []
                piece.append(part)
        yield "\n".join(piece)

    def across(self, text: str, style: str = "text") -> None:
        """Adds a row with one text across all the columns."""
        self.add((text, self.book.style(style), len(self.widths)))

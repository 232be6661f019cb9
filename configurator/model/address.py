"""Where something stands in a customer's file."""

from functools import cache
from typing import NamedTuple


class Address(NamedTuple):
    """A cell, counted from 1. A paragraph is a cell of the first column."""

    sheet: str
    row: int
    column: int
    key: str = ""  # stands in for the cell in a file that has keys, not columns

    @property
    def cell(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        if self.key:
            return self.key
        return f"{self.sheet}!{self.cell}" if self.sheet else self.cell


@cache
def column_letters(column: int) -> str:
    """Names a column as a spreadsheet does: 1 is A, and 27 is AA."""
    rest, letter = divmod(column - 1, 26)
    return column_letters(rest) + chr(ord("A") + letter) if column else ""

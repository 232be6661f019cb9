"""Where something stands in a customer's file."""

from typing import NamedTuple


class Address(NamedTuple):
    """A cell, counted from 1. A paragraph is a cell of the first column."""

    sheet: str
    row: int
    column: int
    key: str = ""  # stands in for the cell in a file that has keys, not columns

    def __str__(self) -> str:
        if self.key:
            return self.key
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.sheet}!{letters}{self.row}" if self.sheet else f"{letters}{self.row}"

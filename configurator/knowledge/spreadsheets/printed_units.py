"""The unit that a table's headings print, held against the one that the catalog gives for it."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Protocol

from configurator.errors import CatalogError
from configurator.knowledge.amounts import symbol_of
from configurator.reading.formats.sheet import Sheet
from configurator.reading.values.cells import Cell, text_of
from configurator.units import UNITS, Unit
from configurator.yamlfile import Place

FIGURES = ""  # among the names of a table's keys, it stands for the columns of figures
# It ends in a letter before any bracket: "2 psig" does, and "1670 (44.8)" does not.
_HAS_A_UNIT = re.compile(r"^[^(\[]*[A-Za-z]\.?\s*(?:$|[(\[*])")
# "60 psig" is a condition of the table, and "SCFH x 1000" no unit of ours. "Pa" is the outlet pressure in German.
_WITH_A_FIGURE = re.compile(
    r'\d[\d.,/]*\s*(?:(?:"|in\.?|inch(?:es)?)\s*(?:w\.?[cg]\.?|h2o)|[^\s\d,()]+)', re.IGNORECASE
)
_MULTIPLIED = re.compile(r"1[,.' ]?000|thousand", re.IGNORECASE)
_NO_UNITS = ("Pa",)


class _Grid(Protocol):
    sheet: Sheet

    def shown_at(self, row: int, column: int) -> Cell: ...
    def place(self, row: int, column: int) -> Place: ...


class UnitCheck:
    """Refuses a bare number whose heading prints another unit than the catalog reads it in.

    A column is checked at its first bare number in each block. A block that prints no unit has that of the one before.
    """

    def __init__(self, table: _Grid, units: Mapping[str, str]) -> None:
        self._table, self._units = table, units
        self._blocks: list[list[int]] = []  # the rows of each block's titles and headings
        self._checked_columns: set[int] = set()
        self._is_in_headings = False

    def add_heading(self, row: int) -> None:
        if not self._is_in_headings:
            self._blocks.append([])
            self._checked_columns.clear()
        self._blocks[-1].append(row)
        self._is_in_headings = True

    def check_line(self, row: int, columns: Mapping[int, str]) -> None:
        """`columns` says what each column holds: a key, or FIGURES."""
        self._is_in_headings = False
        for column, name in columns.items():
            if column in self._checked_columns or self._units.get(name) not in UNITS:
                continue
            if _is_bare_number(text_of(self._table.shown_at(row, column))):
                self._checked_columns.add(column)
                self._check(self._units[name], self._headings_over(column, with_titles=name == FIGURES))

    def _headings_over(self, column: int, with_titles: bool) -> Iterator[tuple[int, int]]:
        """Gives their rows and columns, the nearest first."""
        for rows in reversed(self._blocks):
            for row in reversed(rows):
                yield row, column
            if with_titles:
                for row in rows:
                    filled = [place for place, _ in self._table.sheet.filled(row)]
                    if len(filled) == 1:
                        yield row, filled[0]

    def _check(self, given: str, headings: Iterator[tuple[int, int]]) -> None:
        """The first heading that prints a unit of the same kind decides."""
        for row, column in headings:
            printed = printed_units(text_of(self._table.shown_at(row, column)), given)
            if any(is_same_unit(UNITS[symbol], UNITS[given]) for symbol in printed):
                return
            if printed:
                place = self._table.place(row, column)
                raise CatalogError(f"{place}: it says {printed[0]}, but the catalog reads {given}")


def _is_bare_number(text: str) -> bool:
    return any(map(str.isdigit, text)) and not _HAS_A_UNIT.search(text)


def printed_units(heading: str, given: str) -> list[str]:
    """Finds a heading's units that measure what `given` does. Only pressures and gas flows are looked for.

    >>> printed_units("Capacities in SCFH (Nm3/h) at 60 psig", "MSCF/h"), printed_units("In. w.c.", "barg")
    (['SCFH', 'Nm³/h'], ['inH2O'])
    """
    kinds = {"pressure": ("pressure", "difference"), "gas-flow": ("gas-flow",)}.get(UNITS[given].kind, ())
    symbols = () if _MULTIPLIED.search(heading) else _symbols(heading)
    return [symbol for symbol in dict.fromkeys(symbols) if UNITS[symbol].kind in kinds and symbol not in _NO_UNITS]


def _symbols(heading: str) -> Iterator[str]:
    words = re.findall(r"[^\s,;:()\[\]]+", _WITH_A_FIGURE.sub(" ", re.sub(r"(?<=m)3", "³", heading)))
    for index, word in enumerate(words):
        per_hour = re.sub(r"(?i)h$", "/h", word)  # MSCFH
        if symbol := symbol_of(" ".join(words[index : index + 2])) or symbol_of(word) or symbol_of(per_hour):
            yield symbol


def is_same_unit(printed: Unit, given: Unit) -> bool:
    """A bare `bar` may be gauge or absolute."""
    has_same_zero = printed.kind == "difference" or printed.offset == given.offset
    return has_same_zero and math.isclose(printed.factor, given.factor)

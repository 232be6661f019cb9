"""A sheet of cells, whatever file it came from, and the limits on its size."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.values.cells import Cell

MOST_BYTES = 50_000_000
MOST_LINES = 200_000
MOST_ROWS = MOST_LINES + 1_000  # room for titles and totals
MOST_CELLS = 8_000_000
MOST_UNPACKED_BYTES = 250_000_000


class Merge(NamedTuple):
    """Counted from 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    """A grid of `records` has its header in the first row, and `positions` says where each record stood."""

    name: str
    rows: list[list[Cell]]
    kind: Literal["workbook", "delimited", "records"]
    merges: list[Merge] = field(default_factory=list)
    hidden: bool = False
    dots_are_decimal: bool = False
    separator: str = ""
    text_lines: list[str] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    faults: dict[int, Text] = field(default_factory=dict)  # by row, counted from 0

    def filled(self) -> list[list[Cell]]:
        """The rows, with a merged cell's value in each cell that it covers."""
        if not self.merges:
            return self.rows
        rows, covered = [list(row) for row in self.rows], 0
        for top, left, bottom, right in self.merges:
            if top < len(rows) and left < len(rows[top]):
                for row in rows[top : bottom + 1]:
                    width = len(row[left : right + 1])
                    row[left : right + 1] = [self.rows[top][left]] * width
                    covered += width
            check_size(cells=covered)
        return rows


def check_size(rows: int = 0, cells: int = 0) -> None:
    if rows > MOST_ROWS:
        raise too_many_lines()
    if cells > MOST_CELLS:
        raise InputError(Text("It spans more than {{ limit }} cells. Delete what is not needed.", limit=MOST_CELLS))


def too_many_lines(limit: int = MOST_LINES) -> InputError:
    return InputError(Text("It has more than {{ limit }} lines. Split it.", limit=limit))

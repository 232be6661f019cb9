"""A sheet of cells, whatever file it came from, and the limits on its size."""

from dataclasses import dataclass, field
from typing import Literal

from configurator.language.text import Text
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Merge
from configurator.reading.values.cells import Cell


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

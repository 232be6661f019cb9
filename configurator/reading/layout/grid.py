"""A sheet as its reader sees it: a merged cell stands in every place that it covers."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.layout.regions import Note
from configurator.reading.values.cells import Cell, text_of

# It starts with a number, and is no numbered label such as "1. Tag".
_FIGURE = re.compile(r"(?!\d{1,3}(?:\.\d{1,2})?[.)] *[^\W\d]{2})[-+−]?[.,]?\d")
_DASHES = re.compile(r"[-–—_=:+|]+")
WIDEST_MERGE = 200  # columns


def is_wordy(cell: Cell) -> bool:
    """Whether the cell is text that does not start with a figure."""
    return isinstance(cell, str) and not _FIGURE.match(cell)


def is_dashes(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_DASHES.fullmatch(cell))


class Grid:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._anchors: dict[int, dict[int, Place]] = {}  # by row and column, the top left of the merge over it
        rows = list(sheet.rows)
        covered = 0
        for top, left, bottom, right in sheet.merges:
            if sheet.cell(top, left) is not None:
                columns = dict.fromkeys(range(left, min(right + 1, left + WIDEST_MERGE)), (top, left))
                for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]:
                    self._anchors.setdefault(row, {}).update(columns)
                    covered += len(columns)
                    check_size(cells=covered)

    def has_merges(self, row: int) -> bool:
        return row in self._anchors

    def anchor(self, row: int, column: int) -> Place:
        """Returns where the value that shows here is written: the top left of its merge, or this very place."""
        merged = self._anchors.get(row)
        return merged.get(column, (row, column)) if merged else (row, column)

    def shown(self, row: int) -> dict[int, Cell]:
        """Returns what the row shows, by column from left to right."""
        written = enumerate(self.sheet.rows.get(row, ()))
        cells: dict[int, Cell] = {column: cell for column, cell in written if cell is not None}
        if merged := self._anchors.get(row):
            cells |= {column: self.sheet.cell(*anchor) for column, anchor in merged.items()}
            return dict(sorted(cells.items()))
        return cells

    def text(self, row: int, column: int) -> str:
        return text_of(self.sheet.cell(*self.anchor(row, column)))

    def written_in(self, row: int) -> list[Place]:
        """Returns the places of the row's values, without those that only a merge brings into it."""
        return [(row, column) for column, _ in self.sheet.filled(row)]

    def note(self, places: Iterable[Place]) -> Note:
        """Joins cells into one text. In a CSV file, the separator between them was likely a comma of the sentence."""
        places = tuple(places)
        joint = f"{self.sheet.separator} " if self.sheet.separator in (",", ";") else " "
        return Note(joint.join(text_of(self.sheet.cell(*place)) for place in places), places)

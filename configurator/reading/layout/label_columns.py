"""Finds the columns of a form that hold its labels, and so cut it into blocks that stand side by side.

BODY | 1 | Size   | DN50 | 7 | Fluid | NG       two blocks, which start at the columns 2 and 5
     | 2 | Rating | PN16 | 8 | Inlet | 4        the columns 1 and 4 are their numbering
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from configurator.reading.layout.glossary import CASE, UNIT, Glossary
from configurator.reading.layout.grid import Grid, is_wordy
from configurator.reading.layout.labelled import Cells
from configurator.reading.values.cells import Cell, text_of

RUNNING_NUMBER = re.compile(r"\d{1,3}(?:\.\d{1,2})?\.?")  # "7", "7." or "7.1"
_SECTION_REACH = 2  # how many columns left of its labels a section's name may stand
_ROWS_LOOKED_UP = 6


class LabelColumns:
    """`starts` are the first columns of the blocks, and `numbering` those of the labels' running numbers."""

    def __init__(self, grid: Grid, glossary: Glossary, rows: Sequence[int]) -> None:
        self.grid, self.glossary = grid, glossary
        by_column = defaultdict(list)
        for row in rows:
            for column, cell in grid.sheet.filled(row):
                by_column[column].append((row, cell))
        labelled = [column for column in sorted(by_column) if self._holds_labels(column, by_column[column])]
        self.numbering = {column for column in by_column if self._is_numbering(column, by_column[column], labelled)}
        # What stands left of the numbers names sections, even if it reads like a label: "BODY".
        labelled = [column for column in labelled if column + 1 not in self.numbering]
        self.starts = [
            column
            for column in labelled
            if not any(set(range(left + 1, column)) <= self.numbering for left in labelled if left < column)
        ]
        self._labelled = set(labelled)

    def last_of(self, start: int) -> int:
        """Returns the last column of labels in the block that starts here."""
        end = start
        while end + 1 in self._labelled or (end + 1 in self.numbering and end + 2 not in self.starts):
            end += 1
        return end

    def _holds_labels(self, column: int, cells: Cells) -> bool:
        """Whether a quarter of the column's cells are known labels, for at least two fields."""
        headers = []
        for row, cell in cells:
            header = self.glossary.header(text_of(cell)) if is_wordy(cell) else None
            left = self.glossary.header(self.grid.text(row, column - 1)) if header and column else None
            is_value = left and left.is_technical and self.glossary.fits(left, cell)
            if header and header.field not in (UNIT, CASE) and not is_value:
                headers.append(header)
        fields = {header.field for header in headers if header.role != "clerical"}
        return len(fields) > 1 and 4 * len(headers) >= len(cells)

    def _is_numbering(self, column: int, cells: Cells, labelled: Sequence[int]) -> bool:
        """Whether the column numbers the labels on its right. Between two blocks it could be values instead."""
        if column + 1 not in labelled:
            return False
        beside = (cell for row, cell in cells if is_wordy(self.grid.sheet.cell(row, column + 1)))
        numbers = [float(text.rstrip(".")) for text in map(text_of, beside) if RUNNING_NUMBER.fullmatch(text)]
        if column < labelled[0]:
            return bool(numbers)
        steps = [below - above for above, below in pairwise(numbers)]
        mostly_counts_up = bool(steps) and 5 * steps.count(1) >= 4 * len(steps)
        return mostly_counts_up and (len(numbers) > 2 or column - 1 not in labelled)

    def blocks(self, row: int, cells: Cells) -> dict[int | None, Cells]:
        """Sorts a row's cells by the start of their block, which is None if the form has no column of labels."""
        starts = [*self.starts[:1], *(start for start in self.starts[1:] if not self._runs_on(row, start))]
        blocks: dict[int | None, Cells] = defaultdict(list)
        for column, cell in cells:
            blocks[self._block_of(row, column, cell, starts)].append((column, cell))
        return blocks

    def _block_of(self, row: int, column: int, cell: Cell, starts: list[int]) -> int | None:
        if not starts:
            return None
        top, left = self.grid.anchor(row, column)
        is_merged_down = top < row or self.grid.anchor(row + 1, column) == (top, left)
        if is_merged_down and is_wordy(cell):  # a section's name, which belongs to the block on its right
            for start in starts:
                if left < start <= left + _SECTION_REACH:
                    return start
        return max((start for start in starts if start <= left), default=starts[0])

    def _runs_on(self, row: int, start: int) -> bool:
        """Whether the block on the left is wider in this row, so that no label stands at `start`.

        A figure is no label, and neither is "Min" beside "Max". A blank cell is judged by the nearest text above it.
        """
        row = next((above for above in range(row, row - _ROWS_LOOKED_UP, -1) if self.grid.text(above, start)), row)
        cell, beside = self.grid.sheet.cell(row, start), self.grid.sheet.cell(row, start + 1)
        if cell is None or is_wordy(cell):
            return self.glossary.is_end(text_of(cell)) and self.glossary.is_end(text_of(beside))
        return not self.glossary.header(text_of(cell)) and not is_wordy(beside)

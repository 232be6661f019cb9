"""The columns of a form that hold its labels, and so cut it into blocks."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from configurator.reading.layout.glossary import CASE, UNIT, Glossary
from configurator.reading.layout.grid import Grid, is_wordy
from configurator.reading.layout.labelled import Cells
from configurator.reading.values.cells import Cell, text_of

RUNNING_NUMBER = re.compile(r"\d{1,3}(?:\.\d{1,2})?\.?")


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
        """The last column of labels in the block that starts here."""
        end = start
        while end + 1 in self._labelled or (end + 1 in self.numbering and end + 2 not in self.starts):
            end += 1
        return end

    def _holds_labels(self, column: int, cells: Sequence[tuple[int, Cell]]) -> bool:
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
        """The running numbers just left of a form's labels."""
        if column + 1 not in labelled:
            return False
        beside = (cell for row, cell in cells if is_wordy(self.grid.sheet.cell(row, column + 1)))
        numbers = [float(text.rstrip(".")) for text in map(text_of, beside) if RUNNING_NUMBER.fullmatch(text)]
        steps = [b - a == 1 for a, b in pairwise(numbers)]
        is_running = 5 * sum(steps) >= 4 * len(steps) > 0 and (len(numbers) > 2 or column - 1 not in labelled)
        return bool(numbers) and (column < labelled[0] or is_running)

    def blocks(self, row: int, cells: Cells) -> Iterator[tuple[int | None, Cells]]:
        """Each block's cells. A section's name that is merged downwards belongs to the block on its right."""
        parts: dict[int | None, Cells] = defaultdict(list)
        starts = [*self.starts[:1], *(start for start in self.starts[1:] if not self._runs_on(row, start))]
        for column, cell in cells:
            top, left = self.grid.anchor(row, column)
            is_tall = top < row or self.grid.anchor(row + 1, column) == (top, left)
            beside = [start for start in starts if 0 < start - left <= 2 and is_tall and is_wordy(cell)]
            begun = [start for start in starts if start <= left]
            parts[next(iter(beside or begun[::-1] or starts), None)].append((column, cell))
        yield from parts.items()

    def _runs_on(self, row: int, start: int) -> bool:
        """A figure, or "Min" beside "Max", is no label: the left block is wider here. A blank goes as above it."""
        row = next((above for above in range(row, row - 6, -1) if self.grid.text(above, start)), row)
        cell, beside = self.grid.sheet.cell(row, start), self.grid.sheet.cell(row, start + 1)
        if cell is None or is_wordy(cell):
            return self.glossary.is_end(text_of(cell)) and self.glossary.is_end(text_of(beside))
        return not self.glossary.header(text_of(cell)) and not is_wordy(beside)

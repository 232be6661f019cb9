"""What is to be written into a workbook. Rows and columns are counted from 0."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.documents.workbook import lines_needed, row_height
from configurator.errors import ConfiguratorError
from configurator.reading.formats.sheet import Merge, Place

Look = Literal["head", "text", "ready", "warning", "error", "changed"]
Mark = Literal["error", "changed", "warning"]
MARKS: tuple[Mark, ...] = ("error", "changed", "warning")  # each outweighs the next

# Marks in a workbook that was checked before are known by these colours, so they must not change.
COLOURS: dict[Look, str] = {
    "error": "F8C9C4",
    "warning": "FFE9B3",
    "ready": "D5EBD3",
    "head": "17364F",
    "changed": "CFE2FB",
}
OWN_FILL_SIGN = "17364E"  # the unseen background colour of a fill that is not a mark


def weightiest(marks: Iterable[Mark]) -> Mark:
    return min(marks, key=MARKS.index)


class WrittenMarks(NamedTuple):
    """None empties the cell, and a string is never a formula."""

    value: str | float | None
    look: Look = "text"


@dataclass
class SheetChanges:
    """A mark changes only a cell's fill. Widths, in characters, and heights, in points, are the least allowed.

    A column that is given a width is shown. A hidden row stays hidden.
    `filtered` has our columns that belong in an AutoFilter or an Excel table, by the range that it has now.
    """

    cells: dict[Place, WrittenMarks] = field(default_factory=dict)
    marks: dict[Place, Mark] = field(default_factory=dict)
    widths: dict[int, float] = field(default_factory=dict)
    heights: dict[int, float] = field(default_factory=dict)
    filtered: dict[Merge, set[int]] = field(default_factory=dict)


class NewSheet(NamedTuple):
    name: str
    rows: Sequence[Sequence[WrittenMarks]]
    widths: Sequence[float]

    def as_changes(self) -> SheetChanges:
        """Rows get the height that their text needs."""
        changes = SheetChanges(widths=dict(enumerate(self.widths)))
        for at, row in enumerate(self.rows):
            changes.cells.update({(at, column): cell for column, cell in enumerate(row)})
            texts = (str(cell.value or "") for cell in row)
            if (lines := max(map(lines_needed, texts, (max(width, 1) for width in self.widths)), default=1)) > 1:
                changes.heights[at] = row_height(lines)
        return changes


class CannotKeepError(ConfiguratorError):
    """The workbook cannot be given back intact, and `text` says why."""

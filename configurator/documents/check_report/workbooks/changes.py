"""What is to be written into a workbook. Rows and columns are counted from 0."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.documents.workbook import lines_needed, row_height
from configurator.errors import ConfiguratorError
from configurator.reading.formats.sheet import Merge, Place

Look = Literal["head", "text", "ready", "warning", "error", "changed"]  # the style of a cell that we write
Mark = Literal["error", "changed", "warning"]  # the fill that we give one of the customer's cells
MARKS: tuple[Mark, ...] = ("error", "changed", "warning")  # the strongest first

# Marks in a workbook that was checked before are known by these colours, so they must not change.
COLOURS: dict[Look, str] = {
    "error": "F8C9C4",
    "warning": "FFE9B3",
    "ready": "D5EBD3",
    "head": "17364F",
    "changed": "CFE2FB",
}
OWN_FILL_SIGN = "17364E"  # the unseen background colour of a fill that is not a mark


def strongest_mark(marks: Iterable[Mark]) -> Mark:
    return min(marks, key=MARKS.index)


class WrittenCell(NamedTuple):
    """A cell that we write. A value of None empties the cell, and a string is never a formula."""

    value: str | float | None
    look: Look = "text"


@dataclass
class SheetChanges:
    """All that is to change on one sheet.

    A mark changes only a cell's fill. Widths (in characters) and heights (in points) are minimums. A hidden column
    that is given a width is shown, but a hidden row stays hidden.
    `filtered` maps the range of an AutoFilter or an Excel table to those of our columns that it should take in.
    """

    cells: dict[Place, WrittenCell] = field(default_factory=dict)
    marks: dict[Place, Mark] = field(default_factory=dict)
    widths: dict[int, float] = field(default_factory=dict)
    heights: dict[int, float] = field(default_factory=dict)
    filtered: dict[Merge, set[int]] = field(default_factory=dict)


class NewSheet(NamedTuple):
    name: str
    rows: Sequence[Sequence[WrittenCell]]
    widths: Sequence[float]

    def as_changes(self) -> SheetChanges:
        """Returns the changes that turn an empty sheet into this one. Rows get the height that their text needs."""
        changes = SheetChanges(widths=dict(enumerate(self.widths)))
        widths = [max(width, 1) for width in self.widths]
        for row, cells in enumerate(self.rows):
            changes.cells.update({(row, column): cell for column, cell in enumerate(cells)})
            texts = (str(cell.value or "") for cell in cells)
            lines = max(map(lines_needed, texts, widths), default=1)
            if lines > 1:
                changes.heights[row] = row_height(lines)
        return changes


class CannotKeepError(ConfiguratorError):
    """The workbook cannot be given back intact, and `text` says why."""

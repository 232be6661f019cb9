"""Areas of cells: their references, such as B3:D4, and which merged ones must come apart for our changes."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from xlsxwriter.utility import xl_col_to_name

from configurator.documents.check_report.workbooks.changes import CannotKeepError, Mark, SheetChanges, strongest_mark
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge, Place
from configurator.reading.formats.workbooks.xlsx_parts import place_of

_MOST_UNMERGED_CELLS = 500_000


def area_of(reference: str) -> Merge:
    """
    >>> area_of("B3:AA4")
    Merge(top=2, left=1, bottom=3, right=26)
    """
    rows, columns = zip(*map(place_of, reference.split(":")), strict=True)
    return Merge(min(rows), min(columns), max(rows), max(columns))


def range_of(reference: str | None) -> Merge | None:
    """Parses a reference, or returns None for one with no corners, such as A:F or #REF!."""
    try:
        return area_of(reference or "")
    except ValueError:
        return None


def reference_to(row: int, column: int) -> str:
    return f"{xl_col_to_name(column)}{row + 1}"


def area_size(area: Merge) -> int:
    return (area.bottom - area.top + 1) * (area.right - area.left + 1)


def places_in(area: Merge) -> list[Place]:
    return [(row, column) for row in range(area.top, area.bottom + 1) for column in range(area.left, area.right + 1)]


class Places:
    """A set of cells, sorted so that those within an area are found quickly even if both are large."""

    def __init__(self, places: Iterable[Place]) -> None:
        self._sorted = sorted(places)

    def within(self, area: Merge) -> list[Place]:
        start = bisect_left(self._sorted, (area.top, area.left))
        end = bisect_right(self._sorted, (area.bottom, area.right))
        return [(row, column) for row, column in self._sorted[start:end] if area.left <= column <= area.right]


def split_merges(merges: Iterable[Merge], changes: SheetChanges) -> tuple[set[Merge], dict[Place, Mark]]:
    """Returns the merged areas that must come apart because we write into them, and the marks.

    An area that stays merged shows only its top left cell, so the strongest mark in it moves there.
    """
    written, marked = Places(changes.cells), Places(changes.marks)
    undone = set()
    marks = dict(changes.marks)
    for area in merges:
        if written.within(area):
            undone.add(area)
        elif marks_inside := {marks.pop(place) for place in marked.within(area) if place in marks}:
            marks[area.top, area.left] = strongest_mark(marks_inside)
    if sum(map(area_size, undone)) > _MOST_UNMERGED_CELLS:
        raise CannotKeepError(Text("The answers would go into a merged area that is too large to split."))
    return undone, marks

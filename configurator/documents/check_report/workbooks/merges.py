"""What changes mean for merged cells."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from configurator.documents.check_report.workbooks.changes import CannotKeepError, Mark, SheetChanges, weightiest
from configurator.documents.check_report.workbooks.places import area_size
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge, Place

_MOST_UNMERGED_CELLS = 500_000


class Places:
    """Finds the places within an area, without going through all of either."""

    def __init__(self, places: Iterable[Place]) -> None:
        self._sorted = sorted(places)

    def within(self, area: Merge) -> list[Place]:
        start = bisect_left(self._sorted, (area.top, area.left))
        end = bisect_right(self._sorted, (area.bottom, area.right))
        return [place for place in self._sorted[start:end] if area.left <= place[1] <= area.right]


def split_merges(merges: Iterable[Merge], changes: SheetChanges) -> tuple[set[Merge], dict[Place, Mark]]:
    """The areas that are written into, and so come apart, and the marks, each moved to a cell that shows."""
    written, marked = Places(changes.cells), Places(changes.marks)
    undone, marks = set(), dict(changes.marks)
    for area in merges:
        if written.within(area):
            undone.add(area)
        elif found := {marks.pop(place) for place in marked.within(area) if place in marks}:
            marks[area.top, area.left] = weightiest(found)
    if sum(map(area_size, undone)) > _MOST_UNMERGED_CELLS:
        raise CannotKeepError(Text("The answers would go into a merged area that is too large to split."))
    return undone, marks

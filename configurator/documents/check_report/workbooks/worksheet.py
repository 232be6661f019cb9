"""Changes one sheet. It is read twice and never held whole, since its merged areas come after its rows."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator

from configurator.documents.check_report.workbooks.changes import SheetChanges
from configurator.documents.check_report.workbooks.columns import Columns
from configurator.documents.check_report.workbooks.filters import extend_ranges, last_column, range_of
from configurator.documents.check_report.workbooks.markup import ATTRIBUTES, PREFIX, find, find_all, replaced
from configurator.documents.check_report.workbooks.merges import split_merges
from configurator.documents.check_report.workbooks.places import area_of, reference_to
from configurator.documents.check_report.workbooks.rows import Rows, has_marks
from configurator.documents.check_report.workbooks.styles import Styles
from configurator.reading.formats.sheet import Merge, Place

_START = re.compile(rf"<({PREFIX})sheetData({ATTRIBUTES})(/?)>")


class _Sections:
    """`head`, then the `blocks` of whole rows, and only after those the `tail`."""

    def __init__(self, pieces: Iterable[str]) -> None:
        self._pieces, self.tail = iter(pieces), ""
        text = ""
        for piece in self._pieces:
            searched, text = max(text.rfind("<"), 0), text + piece
            if start := _START.search(text, searched):
                break
        else:
            raise ValueError("a sheet has no data")
        self.head, self._prefix = text[: start.start()], start[1]
        self.opening = f"<{start[1]}sheetData{start[2]}>"
        self._rest = (f"</{start[1]}sheetData>" if start[3] else "") + text[start.end() :]

    def blocks(self) -> Iterator[str]:
        closing, text, searched = f"</{self._prefix}sheetData", self._rest, 0
        while (end := text.find(closing, searched)) < 0:
            if (cut := text.rfind(f"<{self._prefix}row", searched)) > 0:
                yield text[:cut]
                text = text[cut:]
            searched = max(len(text) - len(closing), 0)
            text += next(self._pieces)
        yield text[:end]
        self.tail = text[end:] + "".join(self._pieces)


def filter_of(pieces: Iterable[str]) -> Merge | None:
    sections = _Sections(pieces)
    for _ in sections.blocks():
        pass
    found = find(replaced(sections.tail, "customSheetViews", ""), "autoFilter")
    return range_of(found.get("ref")) if found else None


class AmendedSheet:
    def __init__(self, source: Callable[[], Iterable[str]], styles: Styles, changes: SheetChanges) -> None:
        self._source = source
        sections = _Sections(source())
        was_marked = sum(has_marks(block, styles) for block in sections.blocks())
        self.differs = bool(was_marked) or changes != SheetChanges()
        merges = [area_of(merge.get("ref")) for merge in find_all(sections.tail, "mergeCell")]
        undone, marks = split_merges(merges, changes)
        self.rows = Rows(sections.head, styles, changes, undone, marks)
        self._head = _spanning(Columns(sections.head).widened(changes.widths), self.rows.places)
        self._tail = _unmerged(sections.tail, undone)
        self.extended: tuple[Merge, int] | None = None
        if changes.filtered and (area := filter_of(source())) in changes.filtered:
            self.extended = area, last_column(area, changes.filtered[area])
            self._tail = extend_ranges(self._tail, *self.extended)

    def pieces(self) -> Iterator[str]:
        sections = _Sections(self._source())
        yield self._head + sections.opening
        yield from self.rows.amended(sections.blocks())
        yield self._tail


def _spanning(head: str, places: Collection[Place]) -> str:
    dimension = find(head, "dimension")
    if not dimension or not places:
        return head
    try:
        old = area_of(dimension.get("ref"))
    except ValueError:
        return replaced(head, "dimension", "")  # it is optional
    rows, columns = zip(*places, (old.top, old.left), (old.bottom, old.right), strict=True)
    whole = f"{reference_to(max(min(rows), 0), min(columns))}:{reference_to(max(rows), max(columns))}"
    return replaced(head, "dimension", dimension.but(ref=whole))


def _unmerged(tail: str, undone: Collection[Merge]) -> str:
    merges = find(tail, "mergeCells")
    if not merges or not undone:
        return tail
    kept = [str(merge) for merge in find_all(merges.content, "mergeCell") if area_of(merge.get("ref")) not in undone]
    return replaced(tail, "mergeCells", merges.but(count=len(kept)).holding("".join(kept)) if kept else "")

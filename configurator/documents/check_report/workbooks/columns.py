"""A sheet's column widths and styles, which are stored as ranges."""

import itertools
from collections.abc import Mapping

from configurator.documents.check_report.workbooks.legal import COLUMNS, WIDEST_COLUMN
from configurator.documents.check_report.workbooks.markup import Element, find, find_all, pattern, root_of


class Columns:
    """`head` is all of the sheet before its rows. Where ranges overlap, the later one holds."""

    def __init__(self, head: str) -> None:
        self._head = head
        self._columns: list[Element | None] = [None] * COLUMNS
        for group in find_all(head, "cols"):
            for span in find_all(group.content, "col"):
                first, last = max(int(span.get("min")), 1) - 1, min(int(span.get("max")), COLUMNS)
                self._columns[first:last] = [span] * (last - first)

    def style(self, column: int) -> int:
        span = self._columns[column]
        return int(span.get("style", "0")) if span else 0

    def widened(self, widths: Mapping[int, float]) -> str:
        """The head, with these columns shown and at least this wide."""
        if not widths:
            return self._head
        prefix, columns = root_of(self._head).prefix, list(self._columns)
        defaults = find(self._head, "sheetFormatPr") or Element("")
        usual = defaults.get("defaultColWidth") or str(float(defaults.get("baseColWidth", "8")) + 1.15)
        for column, least in widths.items():
            span = columns[column] or Element(f"{prefix}col", {"min": "", "max": ""})
            width = min(max(float(span.get("width", usual)), least), WIDEST_COLUMN)
            columns[column] = span.but(width=f"{width:.15g}", customWidth=1, hidden=None, bestFit=None)
        spans, first = [], 1
        for shared, run in itertools.groupby(columns):
            count = len(list(run))
            if shared:
                spans.append(str(shared.but(min=first, max=first + count - 1)))
            first += count
        return pattern("cols").sub("", self._head) + str(Element(f"{prefix}cols", content="".join(spans)))

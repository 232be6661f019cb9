"""Applies changes to a sheet's rows as they stream by. A row or a cell that need not change stays as it was."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from configurator.documents.check_report.workbooks.changes import Mark, SheetChanges, Written
from configurator.documents.check_report.workbooks.columns import Columns
from configurator.documents.check_report.workbooks.formulas import Formulas, stored_value
from configurator.documents.check_report.workbooks.legal import is_like_a_formula, legal_value
from configurator.documents.check_report.workbooks.markup import (
    Element,
    attributes_of,
    element_of,
    encoded,
    find,
    pattern,
    root_of,
)
from configurator.documents.check_report.workbooks.places import places_in, reference_to
from configurator.documents.check_report.workbooks.styles import Styles
from configurator.documents.workbook import HIGHEST_ROW
from configurator.reading.formats.sheet import Merge, Place
from configurator.reading.formats.xlsx import LEAST_VISIBLE_HEIGHT
from configurator.reading.formats.xlsx_parts import column_number, place_of

_COLUMN = re.compile(r"""\sr\s*=\s*["']([A-Za-z]+)""")
_STYLE = re.compile(r"""\ss\s*=\s*["'](\d+)""")


def has_marks(xml: str, styles: Styles) -> bool:
    return bool(styles.marks) and not styles.marks.isdisjoint(map(int, set(_STYLE.findall(xml))))


def _stated_number(row: re.Match[str]) -> int | None:
    if number := attributes_of(row[2]).get("r"):
        return int(number) - 1
    first = find(row[3] or "", "c")
    return place_of(first.get("r"))[0] if first and first.get("r") else None


class Rows:
    def __init__(
        self, head: str, styles: Styles, changes: SheetChanges, undone: Iterable[Merge], marks: Mapping[Place, Mark]
    ) -> None:
        self._styles, self._changes, self._marks = styles, changes, marks
        self._prefix, self._columns = root_of(head).prefix, Columns(head)
        self._defaults = find(head, "sheetFormatPr") or Element("")
        self._corners = {place: (area.top, area.left) for area in undone for place in places_in(area)}
        self._shared: dict[Place, Element] = {}
        self.formulas = Formulas({*changes.cells, *(at for at, corner in self._corners.items() if at != corner)})
        self.places = {*changes.cells, *marks, *self._corners}
        self._wanted: dict[int, set[int]] = defaultdict(set, {row: set() for row in changes.heights})
        for row, column in self.places:
            self._wanted[row].add(column)
        self._waiting = sorted(self._wanted, reverse=True)

    def amended(self, blocks: Iterable[str]) -> Iterator[str]:
        """Each block is a run of whole rows."""
        number = -1
        for block in blocks:
            last = pattern("row").match(block, max(block.rfind(f"<{self._prefix}row"), 0))
            end = _stated_number(last) if last else None
            if end is not None and not (self._waiting and self._waiting[-1] <= end) and not self._concerns(block):
                number = end
                yield block
                continue
            pieces, copied = [], 0
            for row in pattern("row").finditer(block):
                stated = _stated_number(row)
                if stated is not None and stated <= number:
                    raise ValueError("its rows are out of order")
                number = number + 1 if stated is None else stated
                if (self._waiting and self._waiting[-1] <= number) or self._concerns(row[0]):
                    pieces += [block[copied : row.start()], *self._new_rows(number), self._row(element_of(row), number)]
                    copied = row.end()
            yield "".join([*pieces, block[copied:]])
        yield "".join(self._new_rows(None))

    def _concerns(self, xml: str) -> bool:
        return self.formulas.concern(xml) or has_marks(xml, self._styles)

    def _new_rows(self, up_to: int | None) -> Iterator[str]:
        """Those that the sheet lacks before a row that it has."""
        blank = Element(f"{self._prefix}row").but(r="", hidden=1 if self._defaults.is_set("zeroHeight") else None)
        while self._waiting and (up_to is None or self._waiting[-1] <= up_to):
            if (number := self._waiting.pop()) != up_to:
                yield self._row(blank, number)

    def _row(self, row: Element, number: int) -> str:
        wanted = self._wanted.get(number, set())
        thorough = "shared" in row.content or self._concerns(row.content)
        found: dict[int, re.Match[str]] = {}
        column, end = -1, 0
        for match in pattern("c").finditer(row.content):
            letters, before = _COLUMN.search(match[2]), column
            column, end = column_number(letters[1]) if letters else column + 1, match.end()
            if column <= before:
                raise ValueError("its cells are out of order")
            found[column] = match
        cells = {column: match[0] for column, match in found.items()}
        for column in sorted({*wanted, *found} if thorough else wanted):
            old = element_of(found[column]) if column in found else None
            if (new := self._cell(old or self._blank(row, number, column), (number, column))) != old:
                cells[column] = str(new)
        if wanted and (spans := [int(edge) for edge in re.findall(r"\d+", row.get("spans"))]):
            row = row.but(spans=f"{min(*spans, min(cells) + 1)}:{max(*spans, max(cells) + 1)}")
        content = "".join([cells[column] for column in sorted(cells)]) + row.content[end:]
        return str(self._heightened(row, number).but(r=number + 1).holding(content))

    def _blank(self, row: Element, number: int, column: int) -> Element:
        style = int(row.get("s", "0")) if row.is_set("customFormat") else self._columns.style(column)
        return Element(f"{self._prefix}c").but(r=reference_to(number, column), s=style or None)

    def _heightened(self, row: Element, number: int) -> Element:
        """A row that fitted itself to its text still does, and one of almost no height is hidden."""
        least = min(self._changes.heights.get(number, 0), HIGHEST_ROW)
        height = float(row.get("ht") or float(self._defaults.get("defaultRowHeight", "0")) or 15)
        if not LEAST_VISIBLE_HEIGHT <= height < least:
            return row
        return row.but(ht=least, customHeight=1) if self._defaults.is_set("customHeight") else row.but(ht=least)

    def _cell(self, cell: Element, place: Place) -> Element:
        corner = self._corners.get(place)
        if corner == place:
            self._shared[place] = stored_value(cell)
        cell = self.formulas.mended(cell, place)
        if corner and corner != place:
            cell = self._shared[corner].but(r=reference_to(*place))
        old = int(cell.get("s", "0"))
        style = self._styles.unmarked(old)
        if written := self._changes.cells.get(place):
            cell, style = self._written(written, place)
            old = 0
        if mark := self._marks.get(place):
            style = self._styles.marked(style, mark)
        return cell if style == old else cell.but(s=style or None)

    def _written(self, written: Written, place: Place) -> tuple[Element, int]:
        value, prefix = legal_value(written.value), self._prefix
        cell = Element(f"{prefix}c", {"r": reference_to(*place)})
        if isinstance(value, str):
            cell.attributes["t"] = "inlineStr"
            cell.content = f'<{prefix}is><{prefix}t xml:space="preserve">{encoded(value)}</{prefix}t></{prefix}is>'
        elif value is not None:
            cell.content = f"<{prefix}v>{repr(float(value)).removesuffix('.0')}</{prefix}v>"
        return cell, self._styles.own(written.look, is_like_a_formula(value))

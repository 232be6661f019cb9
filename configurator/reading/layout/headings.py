"""The one, two or three rows that head a table."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.reading.layout.glossary import CASE, UNIT, Glossary
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.regions import Label, Note
from configurator.reading.values.cells import Cell, text_of

MOST_LEVELS = 3
MOST_COLUMNS = 2000
_ROWS_SAMPLED = 12


class Heading(NamedTuple):
    """`groups` are the cells above other headers, which may say more than a name."""

    rows: list[int]
    labels: dict[int, Label]
    groups: list[Note]

    @property
    def fields(self) -> set[tuple[str, str]]:
        headers = (label.header for label in self.labels.values())
        return {(header.field, header.case) for header in headers if header and header.role != "clerical"}

    @property
    def is_technical(self) -> bool:
        return any(label.is_technical for label in self.labels.values())

    @property
    def merit(self) -> int:
        return 3 * len(self.fields) + sum(bool(label.header and label.header.unit) for label in self.labels.values())


def is_unit_row(cells: Mapping[int, Cell], glossary: Glossary) -> bool:
    if not all(map(is_wordy, cells.values())):
        return False
    texts = [text for cell in cells.values() if (text := text_of(cell)).strip("-–[]() ")]
    units = sum(map(glossary.is_unit, texts))
    has_an_end = any(glossary.is_end(re.split(r"[\s(\[]", text)[0]) for text in texts)  # "Min (barg)"
    if not units or has_an_end or any(map(glossary.names_product, texts)):
        return False
    if any(glossary.is_word("downstream", text) for text in texts):
        return False  # "In" and "Out" are sides
    # A lone letter is more likely an item's than a temperature's.
    if all(len(text) == 1 and text.isalpha() for text in texts if glossary.is_unit(text)):
        return False
    named = sum(bool((header := glossary.header(text)) and header.field == UNIT) for text in texts)
    return 2 * (units + named) >= len(texts)


class HeadingFinder:
    def __init__(self, grid: Grid, glossary: Glossary) -> None:
        self.grid, self.glossary = grid, glossary
        self.rows = list(grid.sheet.rows)

    def may_head(self, row: int) -> bool:
        """Nearly all of it is words. A header such as "3.1 certificate" starts with a figure."""
        cells = [cell for cell in self.grid.sheet.rows[row] if cell is not None]
        figures = [cell for cell in cells if not is_wordy(cell)]
        return bool(cells) and 5 * len(figures) < len(cells) and row not in self.grid.sheet.paragraphs

    def at(self, start: int) -> Heading | None:
        """The best heading that starts at this index of `rows`, unless a later row is as good a start."""
        best = self._best(start)
        if best and len(best.rows) > 1 and (later := self._best(start + 1)) and later.merit >= best.merit:
            return None
        return best if best and not (self.glossary.has_forms and self._is_form(best, start + len(best.rows))) else None

    def _best(self, start: int) -> Heading | None:
        best, rows = None, list[int]()
        for row in self.rows[start : start + MOST_LEVELS]:
            if not self.may_head(row) or (rows and (row != rows[-1] + 1 or not self._is_level(rows[-1], row))):
                break
            rows.append(row)
            heading = self._heading(list(rows))
            if best is None or heading.merit > best.merit:
                best = heading
        return best

    def _is_level(self, above: int, row: int) -> bool:
        """More of the heading, and not its units or its first line."""
        cells, glossary = self.grid.shown(row), self.glossary
        own = {column: cell for column, cell in cells.items() if self.grid.anchor(row, column)[0] == row}
        if is_unit_row(own, glossary):
            return False
        for column, cell in own.items():
            text, header = text_of(cell), glossary.header(self.grid.text(above, column))
            is_value = header and header.is_technical and glossary.fits(header, cell) and not is_dashes(cell)
            if not (glossary.header(text) or glossary.is_unit(text) or glossary.is_case(text)) and (
                is_value or glossary.names_product(text)
            ):
                return False
        return True

    def _heading(self, rows: list[int]) -> Heading:
        grid, labels, groups = self.grid, dict[int, Label](), dict[tuple[int, int], Note]()
        columns = sorted({column for row in rows for column in grid.shown(row)})[:MOST_COLUMNS]
        above: list[str] = []
        for column in columns:
            levels = [grid.text(row, column) for row in rows]
            first = next(at for at, text in enumerate(levels) if text)
            # A merged group that was saved as blanks still covers the headers to its right.
            inherited = above[:first] if column - 1 in labels else []
            own = list(dict.fromkeys(filter(None, levels)))
            place = grid.anchor(rows[max(at for at, text in enumerate(levels) if text)], column)
            labels[column] = self._label([text for text in inherited if text], own, place)
            above = [*(inherited or levels[:first]), *levels[first:-1]] if levels[-1] else []
            for row in rows[:-1]:
                if (anchor := grid.anchor(row, column)) != place and grid.text(row, column):
                    groups[anchor] = grid.note([anchor])
        return Heading(rows, labels, list(groups.values()))

    def _label(self, inherited: list[str], own: list[str], place: tuple[int, int]) -> Label:
        """An inherited group is only a guess, so it is dropped where it makes no sense."""
        parts = [*inherited, *own]
        header, alone = self.glossary.header(*parts), self.glossary.header(*own)
        if inherited and alone and (header == alone or (header is None and not self._may_belong(inherited, own))):
            parts, header = own, alone
        return Label(" ".join(parts), place, header, is_in_levels=len(parts) > 1, parts=tuple(parts))

    def _may_belong(self, group: list[str], own: list[str]) -> bool:
        """Under "Outlet", a "Temperature" may be the outlet's."""
        header = self.glossary.header(*own)
        is_side = any(self.glossary.is_word("downstream", text) for text in group)
        return is_side and bool(header and header.field.startswith("temperature"))

    def _is_form(self, heading: Heading, after: int) -> bool:
        """Labels with their values beside them, or a column of labels below."""
        if any(self._holds_pairs(row, heading) for row in heading.rows):
            return True
        below = self.rows[after : after + _ROWS_SAMPLED]
        return any(self._holds_labels(column, below, heading) for column in list(heading.labels)[:40])

    def _holds_pairs(self, row: int, heading: Heading) -> bool:
        glossary, cells = self.glossary, [cell for _, cell in self.grid.sheet.filled(row)]
        headers = [glossary.header(text_of(cell)) for cell in cells]
        unknown = [text_of(cell) for cell, header in zip(cells, headers, strict=True) if header is None]
        pairs = 0
        for (left, header), (right, named) in pairwise(zip(cells, headers, strict=True)):
            is_value = header and header.is_technical and not named and glossary.fits(header, right)
            has_colon = text_of(left).endswith(":") and not text_of(right).endswith(":")
            pairs += bool(has_colon or (is_value and not glossary.is_case(text_of(right))))
        return 2 * pairs >= max(1, len(heading.fields)) or any(map(glossary.names_product, unknown))

    def _holds_labels(self, column: int, rows: Sequence[int], heading: Heading) -> bool:
        if heading.labels[column].field == CASE:
            return False  # a case may be called "Max flow"
        texts = [text for row in rows if (text := text_of(self.grid.sheet.cell(row, column)))]
        # "P1" and "T1" may well be tags.
        headers = [header for text in texts if len(text) > 2 and (header := self.glossary.header(text))]
        fields = {header.field for header in headers if header.is_technical}
        if heading.labels[column].field == "description":
            fields = {header.field for header in headers if header.role == "figure"}
        own = {field.removesuffix("_min").removesuffix("_max") for field, _ in heading.fields}
        return len(fields) > 1 and 2 * len(headers) > len(texts) and len(own) < 5

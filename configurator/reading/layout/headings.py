"""Finds the one, two or three rows that head a table, and gives each column its label.

Tag | Inlet pressure |            | Outlet
    | Min (barg)     | Max (barg) | (mbar)      the third label is "Inlet pressure Max (barg)"
"""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import CASE, UNIT, Glossary, Header
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.regions import Label, Note
from configurator.reading.values.cells import Cell, text_of

MOST_LEVELS = 3
MOST_COLUMNS = 2000
_ROWS_SAMPLED, _COLUMNS_SAMPLED = 12, 40  # to tell a table from a form
_FIELDS_OF_A_SURE_TABLE = 5


class Heading(NamedTuple):
    rows: list[int]
    labels: dict[int, Label]  # by column
    groups: list[Note]  # the cells above other headers, which may say more than a name

    @property
    def fields(self) -> set[tuple[str, str]]:
        """Each field that it names, with its case."""
        headers = (label.header for label in self.labels.values())
        return {(header.field, header.case) for header in headers if header and header.role != "clerical"}

    @property
    def is_technical(self) -> bool:
        return any(label.is_technical for label in self.labels.values())

    @property
    def score(self) -> int:
        """A field counts three, and a unit one."""
        return 3 * len(self.fields) + sum(1 for label in self.labels.values() if label.unit)


def is_unit_row(cells: Mapping[int, Cell], glossary: Glossary) -> bool:
    """Whether at least half of the row is units, as in "Unit | barg | mbar | Nm3/h"."""
    if not all(map(is_wordy, cells.values())):
        return False
    texts = [text for text in map(text_of, cells.values()) if text.strip("-–[]() ")]
    units = [text for text in texts if glossary.is_unit(text)]
    if all(len(unit) == 1 and unit.isalpha() for unit in units):
        return False  # a lone "C" or "K" is more likely an item's letter than a temperature's
    if any(_rules_out_units(text, glossary) for text in texts):
        return False
    unit_headers = [header for header in map(glossary.header, texts) if header and header.field == UNIT]
    return 2 * (len(units) + len(unit_headers)) >= len(texts)


def _rules_out_units(text: str, glossary: Glossary) -> bool:
    """A header such as "Min (barg)" does so, and a product, and an "Out", beside which "In" is no inch."""
    first_word = re.split(r"[\s(\[]", text)[0]
    return glossary.is_end(first_word) or glossary.names_product(text) or glossary.is_word("downstream", text)


class HeadingFinder:
    def __init__(self, grid: Grid, glossary: Glossary) -> None:
        self.grid, self.glossary = grid, glossary
        self.rows = list(grid.sheet.rows)

    def may_head(self, row: int) -> bool:
        """Whether more than four fifths of the row are words. A header such as "3.1 certificate" counts as a figure."""
        cells = [cell for cell in self.grid.sheet.rows[row] if cell is not None]
        figures = [cell for cell in cells if not is_wordy(cell)]
        return bool(cells) and 5 * len(figures) < len(cells) and row not in self.grid.sheet.paragraphs

    def starting_at(self, start: int) -> Heading | None:
        """Returns the best heading that starts at this index of `rows`, unless the next row is as good a start."""
        best = self._best(start)
        if best is None:
            return None
        later = self._best(start + 1) if len(best.rows) > 1 else None
        if later and later.score >= best.score:
            return None
        if self.glossary.has_forms and self._is_form(best, start + len(best.rows)):
            return None
        return best

    def _best(self, start: int) -> Heading | None:
        """Tries one row, then two, then three."""
        best = None
        rows: list[int] = []
        for row in self.rows[start : start + MOST_LEVELS]:
            if not self.may_head(row) or (rows and not self._is_next_level(rows[-1], row)):
                break
            rows.append(row)
            heading = self._heading(list(rows))
            if best is None or heading.score > best.score:
                best = heading
        return best

    def _is_next_level(self, above: int, row: int) -> bool:
        """Whether the row is more of the heading, and neither its units nor the table's first line."""
        if row != above + 1:
            return False
        grid, glossary = self.grid, self.glossary
        cells = {column: cell for column, cell in grid.shown(row).items() if grid.anchor(row, column)[0] == row}
        if is_unit_row(cells, glossary):
            return False
        for column, cell in cells.items():
            text = text_of(cell)
            header = glossary.header(grid.text(above, column))
            is_value = header and header.is_technical and glossary.fits(header, cell) and not is_dashes(cell)
            is_heading_word = glossary.header(text) or glossary.is_unit(text) or glossary.is_case(text)
            if not is_heading_word and (is_value or glossary.names_product(text)):
                return False
        return True

    def _heading(self, rows: list[int]) -> Heading:
        grid = self.grid
        labels: dict[int, Label] = {}
        groups: dict[Place, Note] = {}
        columns = sorted({column for row in rows for column in grid.shown(row)})[:MOST_COLUMNS]
        groups_on_left: list[str] = []
        for column in columns:
            levels = [grid.text(row, column) for row in rows]
            filled = [level for level, text in enumerate(levels) if text]
            first, last = filled[0], filled[-1]
            # A merged group that was saved as blanks still covers the headers to its right.
            inherited = groups_on_left[:first] if column - 1 in labels else []
            written = list(dict.fromkeys(filter(None, levels)))
            place = grid.anchor(rows[last], column)
            labels[column] = self._label(list(filter(None, inherited)), written, place)
            groups_on_left = [*(inherited or levels[:first]), *levels[first:-1]] if levels[-1] else []
            for row in rows[:-1]:
                anchor = grid.anchor(row, column)
                if anchor != place and grid.text(row, column):
                    groups[anchor] = grid.note([anchor])
        return Heading(rows, labels, list(groups.values()))

    def _label(self, inherited: list[str], written: list[str], place: Place) -> Label:
        """A group that is inherited from the left is only a guess, so it is dropped where it makes no sense."""
        parts = [*inherited, *written]
        header = self.glossary.header(*parts)
        alone = self.glossary.header(*written)
        if inherited and alone:
            spoils_it = header is None and not self._may_belong(inherited, alone)
            if header == alone or spoils_it:
                parts, header = written, alone
        return Label(" ".join(parts), place, header, is_in_levels=len(parts) > 1, parts=tuple(parts))

    def _may_belong(self, group: list[str], header: Header) -> bool:
        """Under "Outlet", a "Temperature" may be the outlet's."""
        is_side = any(self.glossary.is_word("downstream", text) for text in group)
        return is_side and header.field.startswith("temperature")

    def _is_form(self, heading: Heading, after: int) -> bool:
        """Whether the supposed heading has values beside its labels, or a column of labels below it."""
        if any(self._holds_pairs(row, heading) for row in heading.rows):
            return True
        below = self.rows[after : after + _ROWS_SAMPLED]
        return any(self._holds_labels(column, below, heading) for column in list(heading.labels)[:_COLUMNS_SAMPLED])

    def _holds_pairs(self, row: int, heading: Heading) -> bool:
        glossary = self.glossary
        cells = [cell for _, cell in self.grid.sheet.filled(row)]
        headers = [glossary.header(text_of(cell)) for cell in cells]
        unknown = [text_of(cell) for cell, header in zip(cells, headers, strict=True) if header is None]
        pairs = 0
        for (left, header), (right, right_header) in pairwise(zip(cells, headers, strict=True)):
            is_value = header and header.is_technical and not right_header and glossary.fits(header, right)
            has_colon = text_of(left).endswith(":") and not text_of(right).endswith(":")
            if has_colon or (is_value and not glossary.is_case(text_of(right))):
                pairs += 1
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
        headed = {field.removesuffix("_min").removesuffix("_max") for field, _ in heading.fields}
        return len(fields) > 1 and 2 * len(headers) > len(texts) and len(headed) < _FIELDS_OF_A_SURE_TABLE

"""Finds the tables that have a line in each row, and sorts their rows into lines, units, totals and notes."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product

from configurator.language.text import Text
from configurator.reading.layout.glossary import ANSWER, CASE, Glossary, Header
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.headings import Heading, HeadingFinder, is_unit_row
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Region, Slot
from configurator.reading.values.cells import Cell, text_of

_NAMING_FIELDS = ("family", "code", "description")
_FREE_TEXT_FIELDS = ("description", "notes", "service", "medium", "family")
_FOOTNOTE_MARK = re.compile(r"\(?\d{1,2}[).]|[*†‡]+")
_MOST_WRAPPED_ROWS = 4
_MOST_CELLS_WITH_A_LABEL = 8
_ITEMS_SAMPLED = 200


@dataclass(eq=False)
class Rows(LayoutItem):
    """An item of a table: one row, or one for each case. Its slots are made on demand, since a table may be long."""

    table: "LayoutTable | None" = None
    units: list[Mapping[int, str]] = field(default_factory=list)  # for each row
    cases: list[str] = field(default_factory=list)  # for each row, or empty

    def slots(self) -> Iterator[Slot]:
        assert self.table
        grid, labels = self.table.grid, self.table.labels
        for index, (row, units) in enumerate(zip(self.rows, self.units, strict=True)):
            case = self.cases[index] if self.cases else ""
            is_merged = grid.has_merges(row)
            for column, cell in grid.shown(row).items():
                place = grid.anchor(row, column) if is_merged else (row, column)
                yield Slot(labels[column], place, cell, units.get(column, "") if units else "", case)

    def lacks_case(self, case: str) -> bool:
        """Whether its rows all have named cases, and this is another."""
        return bool(case) and all(self.cases) and case not in self.cases

    def add_case(self, other: "Rows", case: str) -> None:
        """Cases with no name are numbered."""
        self.cases = [name or str(number) for number, name in enumerate([*self.cases, case], 1)]
        self.rows += other.rows
        self.units += other.units
        self.notes += other.notes


class LayoutTable:
    """Sorts the rows below one heading. Those that are no part of the table are left to forms and notes."""

    def __init__(self, heading: Heading, grid: Grid, glossary: Glossary, layout: Layout) -> None:
        self.grid, self.glossary, self.layout = grid, glossary, layout
        self.heading, self.labels = heading, dict(heading.labels)
        self.items: list[Rows] = []
        self.units: Mapping[int, str] = {}
        self.last_row = heading.rows[-1]
        self.technical = {
            column: label.header for column, label in self.labels.items() if label.header and label.is_technical
        }
        self.take_heading(heading)

    def has_figures_in(self, row: int) -> bool:
        """Whether the next row has numbers under three of the duty's headers. It then heads nothing, however wordy."""
        cells = (
            self.grid.sheet.cell(row, column) for column, header in self.technical.items() if header.role == "figure"
        )
        return row == self.last_row + 1 and sum(cell is not None and not is_wordy(cell) for cell in cells) >= 3

    def take_heading(self, heading: Heading) -> None:
        self.layout.structure += [place for row in heading.rows for place in self.grid.written_in(row)]
        self.layout.notes += [note for note in heading.groups if not self.glossary.header(note.text)]
        self.last_row = heading.rows[-1]

    def take(self, row: int) -> bool:
        """Adds the row to the table, if it belongs there. Returns whether it did."""
        grid, layout = self.grid, self.layout
        if row in grid.sheet.paragraphs or (self._follows_a_gap(row) and self._is_clerical()):
            return False
        cells = grid.shown(row)
        if all(map(is_dashes, cells.values())) or all(map(self._is_answer, cells)):
            layout.structure += grid.written_in(row)
        elif is_unit_row(cells, self.glossary):
            self._take_units(row, cells)
        elif self._is_total(cells):
            self._take_total(row)
        elif self._is_line(row, cells):
            for column in cells.keys() - self.labels.keys():
                self.labels[column] = Label("", (self.heading.rows[-1], column), None)
            self.items.append(Rows((row, min(cells)), rows=[row], table=self, units=[self.units]))
        elif self._continues_a_line(row, cells):
            self.items[-1].notes.append(grid.note(grid.written_in(row)))
        else:
            return False
        self.last_row = row
        return True

    def _follows_a_gap(self, row: int) -> bool:
        return row > self.last_row + 1

    def _is_clerical(self) -> bool:
        """Whether it lists revisions, say, and no regulators."""
        only_describes = all(header.field == "description" for header in self.technical.values())
        return only_describes and len(self.heading.fields) < 2 and len(self.labels) > 2

    def _take_units(self, row: int, cells: Mapping[int, Cell]) -> None:
        """Under a figure, any text is its unit, so that an unknown one is refused and not passed over."""
        units = dict(self.units)
        for column, cell in cells.items():
            text = text_of(cell).strip("-–[] ")
            header = self.technical.get(column)
            if text and ((header and header.role == "figure") or self.glossary.is_unit(text)):
                units[column] = text
            elif text and not self.glossary.header(text):
                self.layout.notes.append(self.grid.note([self.grid.anchor(row, column)]))
        self.layout.structure += self.grid.written_in(row)
        self.units = units

    def _take_total(self, row: int) -> None:
        """Whatever a row of totals holds beside its sums and the word "Total" is a note."""
        for place in self.grid.written_in(row):
            _, column = place
            text = self.grid.text(row, column)
            header = self.technical.get(column)
            is_a_flow = header and header.field.startswith("flow") and text[:1].isdigit()
            is_a_sum = is_a_flow or re.fullmatch(r"[\d.,' ]+", text)
            if is_a_sum or self.glossary.is_word("total", text.rstrip(":0123456789., ")):
                self.layout.totals.append(place)
            else:
                self.layout.notes.append(self.grid.note([place]))

    def _is_total(self, cells: Mapping[int, Cell]) -> bool:
        """The word "Total" alone may be a customer's name, so beside pressures it needs a sum as well."""
        label = next(filter(is_wordy, cells.values()), None)
        if not isinstance(label, str) or not self._says_total(label):
            return False
        stated = [header for column, header in self.technical.items() if cells.get(column, label) != label]
        return all(header.field.startswith("flow") for header in stated) or self._adds_up(cells)

    def _says_total(self, text: str) -> bool:
        """Whether it reads like "Grand total" or "Total: 12". "Total 2" may be the name of a site."""
        words = re.findall(r"[^\W_]+", text[:60])
        starts_with_total = any(self.glossary.is_word("total", " ".join(words[:count])) for count in (1, 2))
        return starts_with_total and (":" in text or not any(word[0].isdigit() for word in words[1:2]))

    def _adds_up(self, cells: Mapping[int, Cell]) -> bool:
        """Whether a figure of the row is the sum of those above it, with either mark between thousands."""
        above = [self.grid.shown(item.rows[0]) for item in self.items]
        # Under a single line, an equal figure proves nothing if the row is as complete as a line.
        lacks_a_choice = any(
            header.role == "choice" and column not in cells for column, header in self.technical.items()
        )
        if len(above) < (1 if lacks_a_choice else 2):
            return False
        figure_columns = [column for column, header in self.technical.items() if header.role == "figure"]
        for column, thousands in product(figure_columns, ",."):
            total = _figure(cells.get(column), thousands)
            if total and math.isclose(total, sum(_figure(row.get(column), thousands) for row in above)):
                return True
        return False

    def fitting_columns(self, cells: Mapping[int, Cell]) -> Iterator[int]:
        """Yields the technical columns in which the row has a value of the right kind."""
        for column, header in self.technical.items():
            if column in cells and self.glossary.fits(header, cells[column]):
                yield column

    def _is_line(self, row: int, cells: Mapping[int, Cell]) -> bool:
        customers_cells = {column: cell for column, cell in cells.items() if not self._is_answer(column)}
        value_count = len({self.grid.anchor(row, column) for column in customers_cells})
        if value_count <= 1:
            return value_count == 1 and self._is_line_by_itself(customers_cells)
        if self.glossary.has_forms and self._is_labelled_value(row, cells):
            return False
        first = text_of(next(iter(cells.values())))
        # A commercial term such as "Warranty | 24 months" fits a description too.
        is_a_term = value_count == 2 and self._follows_a_gap(row) and not any(map(str.isdigit, first))
        for column in self.fitting_columns(cells):
            if not is_a_term or self.technical[column].field != "description":
                return True
        return self._is_shaped_like_a_line(row, first, value_count)

    def _is_shaped_like_a_line(self, row: int, first: str, value_count: int) -> bool:
        """A row in which no value fits is still a line if it follows at once, or fills most of a wide table."""
        is_footnote = value_count == 2 and _FOOTNOTE_MARK.fullmatch(first)
        is_sentence = self.grid.sheet.separator in (",", ";") and len(first.split()) > 2
        if is_footnote or is_sentence:
            return False
        width = len(self.labels)
        return row == self.last_row + 1 or (width > 3 and 2 * value_count > width)

    def _is_answer(self, column: int) -> bool:
        return column in self.labels and self.labels[column].field == ANSWER

    def _is_line_by_itself(self, cells: Mapping[int, Cell]) -> bool:
        """One cell may be a bare tag or order, but also a sub-heading or a footnote."""
        column, cell = next(iter(cells.items()))
        text = text_of(cell)
        header = self.labels[column].header if column in self.labels else None
        width = sum(1 for label in self.labels.values() if label.field != ANSWER)
        if header is None or (len(cells) > 1 and width > 1):
            return False
        if header.field in _NAMING_FIELDS:
            return width == 1 or self.glossary.names_product(text)
        if header.field == "tag":
            return len(text) <= 3 or (" " not in text and any(map(str.isdigit, text)))
        is_short = len(text.split()) <= 4 and ":" not in text
        return header.is_technical and is_short and self.glossary.fits(header, cell)

    def _is_labelled_value(self, row: int, cells: Mapping[int, Cell]) -> bool:
        """Whether the row is an entry of a form, such as "Fluid: | Oxygen" below the table."""
        (column, first), *rest = cells.items()
        if not is_wordy(first) or len(cells) > _MOST_CELLS_WITH_A_LABEL:
            return False
        text = text_of(first)
        if text.endswith(":"):
            return True
        is_free_text = column in self.labels and self.labels[column].field in _FREE_TEXT_FIELDS
        if len(text) < 3 or (is_free_text and row == self.last_row + 1):
            return False
        header = None if any(map(str.isdigit, text)) else self.glossary.header(text)
        if header and header.is_technical:
            return any(self.glossary.fits(header, cell) for _, cell in rest[:2])
        return header is not None and len(list(self.fitting_columns(cells))) < 2 and self._follows_a_gap(row)

    def _continues_a_line(self, row: int, cells: Mapping[int, Cell]) -> bool:
        """Whether the row is text that wrapped from the line above, away from the first column."""
        if not self.items or row != self.last_row + 1 or row - self.items[-1].rows[-1] > _MOST_WRAPPED_ROWS:
            return False
        return min(cells) > min(self.labels) and len(self.grid.written_in(row)) == len(cells)

    def region(self) -> Region:
        self._mark_shifted_lines()
        items: list[LayoutItem] = [*self._with_cases_joined()]
        labels = [self.labels[column] for column in sorted(self.labels)]
        return Region("table", self.grid.sheet, labels, items, range(self.heading.rows[0], self.last_row + 1))

    def _mark_shifted_lines(self) -> None:
        """An unquoted separator moves every later value. Some exports end each line with one, which moves none."""
        sheet = self.grid.sheet
        if not sheet.separator or not self.items:
            return
        width = max(len(sheet.rows[row]) for row in self.heading.rows)
        is_even = len({len(sheet.rows[item.rows[0]]) for item in self.items}) == 1 and len(self.items) > 1
        for row in (item.rows[0] for item in self.items):
            beyond = sheet.rows[row][width:]
            if any(cell is not None for cell in beyond) or (beyond and not is_even and sheet.separator == ","):
                text = Text(
                    "The line has more cells than the header. A “{{ mark }}” in a value needs quotes around it.",
                    mark=sheet.separator,
                )
                sheet.faults.setdefault(row, text)

    def _case_column(self) -> int | None:
        """Finds the column that names each row's case: by its header, or else by values such as "Summer"."""
        for column, label in self.labels.items():
            if label.field == CASE:
                return column
        for column, label in self.labels.items():
            if label.header is None or label.header.is_ambiguous:
                texts = (self.grid.text(item.rows[0], column) for item in self.items[:_ITEMS_SAMPLED])
                names = set(filter(None, texts))
                if len(names) > 1 and all(map(self.glossary.is_case, names)):
                    label.header = Header(CASE, aside=label.title)
                    return column
        return None

    def _tag_column(self) -> int | None:
        """Finds the column of the tag itself, or else the first that may stand in for it."""
        columns = [column for column in sorted(self.labels) if self.labels[column].field == "tag"]
        sure = [column for column in columns if self.labels[column].is_the_tag]
        return next(iter(sure or columns), None)

    def _name_of(self, row: int, tag_column: int | None) -> tuple[str, ...]:
        """Returns the row's tag or, in a table with none, its product. A ditto mark counts as blank."""
        if tag_column is None:
            columns = [column for column, header in self.technical.items() if header.field in _NAMING_FIELDS]
        else:
            columns = [tag_column]
        texts = (self.grid.text(row, column) for column in columns)
        return tuple("" if self.glossary.is_word("ditto", text) else text for text in texts)

    def _with_cases_joined(self) -> list[Rows]:
        """Rows are cases of one item if they have a case's name and the same tag or none, or share a merged tag."""
        grid = self.grid
        case_column = self._case_column()
        tag_column = self._tag_column()
        if case_column is None and (tag_column is None or not grid.sheet.merges):
            return self.items
        joined: list[Rows] = []
        by_name: dict[tuple[str, ...], Rows] = {}
        for item in self.items:
            [row] = item.rows
            name = self._name_of(row, tag_column)
            case = "" if case_column is None else grid.text(row, case_column)
            shares_tag_above = tag_column is not None and grid.anchor(row, tag_column)[0] < row
            earlier = by_name.get(name) if any(name) and not shares_tag_above else next(reversed(joined), None)
            if earlier and (shares_tag_above or earlier.lacks_case(case)):
                earlier.add_case(item, case)
            else:
                item.cases = [case]
                joined.append(item)
                by_name[name] = item
        return joined


def _figure(cell: Cell, thousands: str) -> float:
    """Reads a cell roughly, to check a sum. Anything but a bare number counts as 0."""
    text = re.sub(rf"[\s'{thousands}]", "", cell) if isinstance(cell, str) else text_of(cell)
    return float(text.replace(",", ".")) if re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", text) else 0.0


def find_tables(grid: Grid, glossary: Glossary, layout: Layout, least_fields: int = 2) -> list[int]:
    """Adds the tables to the layout, and returns the rows that are part of none."""
    finder = HeadingFinder(grid, glossary)
    tables: list[LayoutTable] = []
    rest: list[int] = []
    index = 0
    while index < len(finder.rows):
        row = finder.rows[index]
        table = tables[-1] if tables else None
        is_a_line = table is not None and table.has_figures_in(row)
        heading = finder.starting_at(index) if not is_a_line and finder.may_head(row) else None
        if heading and not _heads_a_table(heading, table, grid, least_fields):
            heading = None
        if heading is None:
            if not (table and table.take(row)):
                rest.append(row)
        elif table and _titles(heading) == _titles(table.heading):
            table.take_heading(heading)  # repeated on each page
        else:
            tables.append(LayoutTable(heading, grid, glossary, layout))
        index += len(heading.rows) if heading else 1
    layout.regions += [table.region() for table in tables]
    return rest


def _titles(heading: Heading) -> dict[int, str]:
    return {column: label.title for column, label in heading.labels.items()}


def _heads_a_table(heading: Heading, above: LayoutTable | None, grid: Grid, least_fields: int) -> bool:
    """Whether a new table starts here. Below another table, the row might as well be one of its lines."""
    row = heading.rows[0]
    known = sum(1 for label in heading.labels.values() if label.header)
    cells_below = len(grid.written_in(heading.rows[-1] + 1))
    is_apart = above is None or row > above.last_row + 1
    if is_apart and cells_below > 2 and _is_mostly_clerical(heading):
        return True  # a table of revisions, say
    if above is None:
        is_enough = heading.is_technical or (least_fields == 1 and len(heading.labels) > 1)
        return is_enough and len(heading.fields) >= least_fields
    is_well_known = 2 * known >= len(heading.labels) or known > 2
    if heading.is_technical and len(heading.fields) > 1 and is_well_known:
        return True
    # An unknown heading ends a table too: its rows must not be read under the wrong one.
    is_shaped_like_a_heading = is_apart and len(grid.written_in(row)) > 2 and cells_below > 1
    return is_shaped_like_a_heading and not list(above.fitting_columns(grid.shown(row)))


def _is_mostly_clerical(heading: Heading) -> bool:
    roles = [label.header.role for label in heading.labels.values() if label.header]
    return roles.count("clerical") > 2 and 3 * len(roles) >= 2 * len(heading.labels)

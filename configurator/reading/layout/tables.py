"""Tables with a line in each row."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from configurator.language.text import Text
from configurator.reading.layout.glossary import ANSWER, CASE, Glossary, Header
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.headings import Heading, HeadingFinder, is_unit_row
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Region, Slot
from configurator.reading.values.cells import Cell, text_of

_NAMING = ("family", "code", "description")
_FREE_TEXT = ("description", "notes", "service", "medium", "family")


@dataclass(eq=False)
class Rows(LayoutItem):
    """Its slots are made when they are asked for, since a table may be long."""

    table: "LayoutTable | None" = None
    units: list[Mapping[int, str]] = field(default_factory=list)  # for each row
    cases: list[str] = field(default_factory=list)  # likewise, or empty

    def slots(self) -> Iterator[Slot]:
        assert self.table
        grid, labels = self.table.grid, self.table.labels
        for at, (row, units) in enumerate(zip(self.rows, self.units, strict=True)):
            case = self.cases[at] if self.cases else ""
            is_merged = grid.has_merges(row)
            for column, cell in grid.shown(row).items():
                place = grid.anchor(row, column) if is_merged else (row, column)
                yield Slot(labels[column], place, cell, units.get(column, "") if units else "", case)


class LayoutTable:
    """Sorts the rows below one heading. Those that are no part of the table are left to forms and notes."""

    def __init__(self, heading: Heading, grid: Grid, glossary: Glossary, layout: Layout) -> None:
        self.grid, self.glossary, self.layout = grid, glossary, layout
        self.heading, self.labels = heading, dict(heading.labels)
        self.items: list[Rows] = []
        self.units: Mapping[int, str] = {}
        self.last_row = heading.rows[-1]
        self.technical = {at: h for at, label in self.labels.items() if (h := label.header) and h.is_technical}
        self.take_heading(heading)

    def take_heading(self, heading: Heading) -> None:
        self.layout.structure += [place for row in heading.rows for place in self.grid.own(row)]
        self.layout.notes += [note for note in heading.groups if not self.glossary.header(note.text)]
        self.last_row = heading.rows[-1]

    def take(self, row: int) -> bool:
        grid, layout = self.grid, self.layout
        cells = grid.shown(row)
        is_clerical = self.technical.keys() <= {at for at, label in self.labels.items() if label.field == "description"}
        is_clerical = is_clerical and len(self.heading.fields) < 2 and len(self.labels) > 2
        if row in grid.sheet.paragraphs or (is_clerical and row > self.last_row + 1):
            return False
        if all(map(is_dashes, cells.values())) or all(map(self._is_answer, cells)):
            layout.structure += grid.own(row)
        elif is_unit_row(cells, self.glossary):
            self._take_units(row, cells)
        elif self._is_total(cells):
            self._take_total(row)
        elif self._is_line(row, cells):
            for column in cells.keys() - self.labels.keys():
                self.labels[column] = Label("", (self.heading.rows[-1], column), None)
            self.items.append(Rows((row, min(cells)), rows=[row], table=self, units=[self.units]))
        elif self._continues_a_line(row, cells):
            self.items[-1].notes.append(grid.note(grid.own(row)))
        else:
            return False
        self.last_row = row
        return True

    def _take_units(self, row: int, cells: Mapping[int, Cell]) -> None:
        """Under a figure, any text is its unit, so that an unknown one is refused and not passed over."""
        units = dict(self.units)
        for column, cell in cells.items():
            text, header = text_of(cell).strip("-–[] "), self.technical.get(column)
            if text and ((header and header.role == "figure") or self.glossary.is_unit(text)):
                units[column] = text
            elif text and not self.glossary.header(text):
                self.layout.notes.append(self.grid.note([self.grid.anchor(row, column)]))
        self.layout.structure += self.grid.own(row)
        self.units = units

    def _take_total(self, row: int) -> None:
        """Whatever it holds beside its sums is a note."""
        for place in self.grid.own(row):
            text, header = self.grid.text(*place), self.technical.get(place[1])
            is_a_flow = header and header.field.startswith("flow") and text[:1].isdigit()
            if (
                is_a_flow
                or re.fullmatch(r"[\d.,' ]+", text)
                or self.glossary.is_word("total", text.rstrip(":0123456789., "))
            ):
                self.layout.totals.append(place)
            else:
                self.layout.notes.append(self.grid.note([place]))

    def _is_total(self, cells: Mapping[int, Cell]) -> bool:
        """The word "Total" alone may be a customer's name, so beside pressures it needs a sum as well."""
        column, label = next(((at, cell) for at, cell in cells.items() if is_wordy(cell)), (0, None))
        if not isinstance(label, str) or not self._says_total(label):
            return False
        stated = [header for at, header in self.technical.items() if at != column and cells.get(at, label) != label]
        return all(header.field.startswith("flow") for header in stated) or self._adds_up(cells)

    def _says_total(self, text: str) -> bool:
        words = re.findall(r"[^\W_]+", text[:60])
        starts = any(self.glossary.is_word("total", " ".join(words[:count])) for count in (1, 2))
        return starts and (":" in text or not any(word[0].isdigit() for word in words[1:2]))

    def _adds_up(self, cells: Mapping[int, Cell]) -> bool:
        def figure(cell: Cell, thousands: str) -> float:
            text = re.sub(rf"[\s'{thousands}]", "", cell) if isinstance(cell, str) else text_of(cell)
            return float(text.replace(",", ".")) if re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", text) else 0.0

        above = [self.grid.shown(item.rows[0]) for item in self.items]
        lacks_a_choice = any(at not in cells for at, header in self.technical.items() if header.role == "choice")
        return len(above) > (not lacks_a_choice) and any(
            total and math.isclose(total, sum(figure(row.get(column), thousands) for row in above))
            for column, header in self.technical.items()
            for thousands in ",."
            if header.role == "figure" and (total := figure(cells.get(column), thousands))
        )

    def fitting(self, cells: Mapping[int, Cell]) -> Iterator[int]:
        return (at for at, header in self.technical.items() if at in cells and self.glossary.fits(header, cells[at]))

    def _is_line(self, row: int, cells: Mapping[int, Cell]) -> bool:
        theirs = {column: cell for column, cell in cells.items() if not self._is_answer(column)}
        written = {self.grid.anchor(row, column) for column in theirs}
        if len(written) <= 1:
            return bool(written) and self._is_line_by_itself(theirs)
        if self.glossary.has_forms and self._is_labelled_value(row, cells):
            return False
        first, is_a_pair = text_of(next(iter(cells.values()))), len(written) == 2 and row > self.last_row + 1
        is_a_term = is_a_pair and not any(map(str.isdigit, first))  # "Warranty | 24 months" fits a description too
        if any(not is_a_term or self.technical[at].field != "description" for at in self.fitting(cells)):
            return True
        if len(written) == 2 and re.fullmatch(r"\(?\d{1,2}[).]|[*†‡]+", first):
            return False  # a footnote
        is_sentence = self.grid.sheet.separator in (",", ";") and len(first.split()) > 2
        return not is_sentence and (row == self.last_row + 1 or 2 * len(written) > len(self.labels) > 3)

    def _is_answer(self, column: int) -> bool:
        return column in self.labels and self.labels[column].field == ANSWER

    def _is_line_by_itself(self, cells: Mapping[int, Cell]) -> bool:
        """One cell may be a bare tag or order, but also a sub-heading or a footnote."""
        column, cell = next(iter(cells.items()))
        label, text = self.labels.get(column), text_of(cell)
        header = label.header if label else None
        width = sum(not self._is_answer(at) for at in self.labels)
        if header is None or (len(cells) > 1 and width > 1):
            return False
        if header.field in _NAMING:
            return width == 1 or self.glossary.names_product(text)
        if header.field == "tag":
            return len(text) <= 3 or (" " not in text and any(map(str.isdigit, text)))
        is_short = len(text.split()) <= 4 and ":" not in text
        return header.is_technical and is_short and self.glossary.fits(header, cell)

    def _is_labelled_value(self, row: int, cells: Mapping[int, Cell]) -> bool:
        """Such as "Fluid: | Oxygen" below the table."""
        (column, first), *rest = cells.items()
        if not is_wordy(first) or len(cells) > 8:
            return False
        text, own = text_of(first), self.labels.get(column)
        if text.endswith(":"):
            return True
        if len(text) < 3 or (own and own.field in _FREE_TEXT and row == self.last_row + 1):
            return False
        header = None if any(map(str.isdigit, text)) else self.glossary.header(text)
        if header and header.is_technical:
            return any(self.glossary.fits(header, cell) for _, cell in rest[:2])
        return header is not None and len(list(self.fitting(cells))) < 2 and row > self.last_row + 1

    def _continues_a_line(self, row: int, cells: Mapping[int, Cell]) -> bool:
        """Text that wrapped into the row below, away from the first column."""
        is_next = bool(self.items) and row == self.last_row + 1 and self.last_row - self.items[-1].rows[-1] < 4
        return is_next and min(cells) > min(self.labels) and len(self.grid.own(row)) == len(cells)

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
        for column, label in self.labels.items():
            if label.field == CASE:
                return column
        for column, label in self.labels.items():
            if label.header is None or label.header.is_ambiguous:
                texts = (self.grid.text(item.rows[0], column) for item in self.items[:200])
                if len(names := set(filter(None, texts))) > 1 and all(map(self.glossary.is_case, names)):
                    label.header = Header(CASE, aside=label.title)
                    return column
        return None

    def _with_cases_joined(self) -> list[Rows]:
        """Rows are cases of one item if they have a case's name and the same tag or none, or share a merged tag."""
        grid, named_in = self.grid, self._case_column()
        tags = [(h.is_ambiguous, at) for at, label in self.labels.items() if (h := label.header) and h.field == "tag"]
        naming = [min(tags)[1]] if tags else [at for at, header in self.technical.items() if header.field in _NAMING]
        if named_in is None and not (tags and grid.sheet.merges):
            return self.items
        joined, by_name = list[Rows](), dict[tuple[str, ...], Rows]()
        for item in self.items:
            [row] = item.rows
            name = tuple("" if self.glossary.is_word("ditto", text := grid.text(row, at)) else text for at in naming)
            case = "" if named_in is None else grid.text(row, named_in)
            is_merged = bool(tags) and grid.anchor(row, naming[0])[0] < row
            earlier = by_name.get(name) if any(name) and not is_merged else next(reversed(joined), None)
            if earlier and (is_merged or (case and all(earlier.cases) and case not in earlier.cases)):
                earlier.cases = [text or str(at) for at, text in enumerate([*earlier.cases, case], 1)]
                earlier.rows += item.rows
                earlier.units += item.units
                earlier.notes += item.notes
            else:
                item.cases = [case]
                joined.append(item)
                by_name[name] = item
        return joined


def find_tables(grid: Grid, glossary: Glossary, layout: Layout, least_fields: int = 2) -> list[int]:
    """Adds the tables to the layout, and returns the rows that are part of none."""
    finder, tables, rest = HeadingFinder(grid, glossary), list[LayoutTable](), list[int]()
    at = 0
    while at < len(finder.rows):
        row, table = finder.rows[at], next(reversed(tables), None)
        heading = finder.at(at) if finder.may_head(row) else None
        if heading and not _heads_a_table(heading, table, grid, least_fields):
            heading = None
        if heading is None:
            if not (table and table.take(row)):
                rest.append(row)
        elif table and _titles(heading) == _titles(table.heading):
            table.take_heading(heading)  # repeated on each page
        else:
            tables.append(LayoutTable(heading, grid, glossary, layout))
        at += len(heading.rows) if heading else 1
    layout.regions += [table.region() for table in tables]
    return rest


def _titles(heading: Heading) -> dict[int, str]:
    return {column: label.title for column, label in heading.labels.items()}


def _heads_a_table(heading: Heading, above: LayoutTable | None, grid: Grid, least_fields: int) -> bool:
    row, known = heading.rows[0], sum(bool(label.header) for label in heading.labels.values())
    roles = [label.header.role for label in heading.labels.values() if label.header]
    is_clerical = roles.count("clerical") > 2 and 3 * known >= 2 * len(heading.labels)
    if is_clerical and len(grid.own(heading.rows[-1] + 1)) > 2 and (above is None or row > above.last_row + 1):
        return True  # a table of revisions, say
    if above is None:
        is_enough = heading.is_technical or (least_fields == 1 and len(heading.labels) > 1)
        return is_enough and len(heading.fields) >= least_fields
    if heading.is_technical and len(heading.fields) > 1 and (2 * known >= len(heading.labels) or known > 2):
        return True
    # An unknown heading ends a table too: its rows must not be read under the wrong one.
    is_apart = row > above.last_row + 1 and len(grid.own(row)) > 2 and len(grid.own(heading.rows[-1] + 1)) > 1
    return is_apart and not any(True for _ in above.fitting(grid.shown(row)))

"""From a grid to its lines."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.fields import without_end
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.ordering.codes import looks_like_code
from configurator.reading.files.cases import Cases, find_cases, joined_entries
from configurator.reading.files.columns import Column, ColumnReader, Heading
from configurator.reading.files.grid import Grid
from configurator.reading.formats.limits import MOST_CELLS
from configurator.reading.headers import CASE_COLUMN
from configurator.reading.lines import OWN_TEXT, Position, printable, read_line
from configurator.reading.values.cells import Cell, Entry, text_of
from configurator.reading.values.duty import NUMERIC_KINDS
from configurator.reading.values.findings import UNREADABLE
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.phrases import names_family
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import quoted, tokens, with_hint

_IDENTITY = {*OWN_TEXT, "quantity"}
_DASHES = {"-", "--", "---", "–", "—"}


@dataclass
class Table:
    """`rows` are the grid's, or its columns if it is `turned`. `body` indexes those that are lines."""

    grid: Grid
    rows: list[list[Cell]]
    heading: Heading
    turned: bool = False
    above: range = range(0)  # the title rows
    body: list[int] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)
    cases: dict[int, Cases] = field(default_factory=dict)  # of the lines that take several rows
    set_aside: dict[str, str] = field(default_factory=dict)  # by field, what a title or a footnote says
    lines: list[Line] = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        return self.heading.columns

    @property
    def is_surely_data(self) -> bool:
        """A cover sheet may well have a "Description" and a "Quantity"."""
        technical = self.heading.fields - _IDENTITY
        return len(technical) > 1 or bool(technical & {"code", "family"}) or (bool(technical) and not self.turned)

    def address(self, row: int, column: Column) -> Address:
        at = (column.index + 1, row + 1) if self.turned else (row + 1, column.index + 1)
        return Address(self.grid.name, *at, column.title if self.grid.kind == "records" else "")

    def name_of(self, column: Column) -> str:
        return quoted(printable(column.title)) or str(self.address(self.heading.start, column))

    def cell(self, row: int, column: int) -> Cell:
        return self.rows[row][column] if column < len(self.rows[row]) else None

    def rows_of(self, line: int) -> list[int]:
        return list(self.cases[line].values()) if line in self.cases else [line]

    def body_rows(self) -> Iterator[int]:
        """Every row that a line is read from. `body` has only the first of a line's cases."""
        return (row for line in self.body for row in self.rows_of(line))

    def entry(self, row: int, column: Column) -> Entry:
        unit = "" if column.unit_from is None else text_of(self.cell(row, column.unit_from))
        return Entry(column.field or "", self.cell(row, column.index), unit or column.unit, self.address(row, column))

    def numeric_texts(self) -> Iterator[str]:
        columns = [c.index for c in self.columns if c.field in NUMERIC_KINDS or c.field == "spring"]
        cells = (self.cell(row, column) for row in self.body_rows() for column in columns)
        return (cell for cell in cells if isinstance(cell, str))

    def unused(self) -> list[Column]:
        """The columns that hold something and were not read."""
        idle = [column for column in self.columns if column.field is None]
        return [c for c in idle if any(text_of(self.cell(r, c.index)) not in ("", c.title) for r in self.body_rows())]


def find_tables(grid: Grid, reader: ColumnReader) -> list[Table]:
    """Empty if the grid has no header that names a field."""
    rows = grid.filled()
    if grid.kind == "records":
        table = Table(grid, rows, Heading(0, 1, reader.columns(rows[:1])), body=list(range(1, len(rows))))
        reader.settle(table.columns, rows[1:])
        return [table] if table.heading.fields or grid.faults else []
    heading, turned = reader.find_heading(rows), False
    if (
        reader.may_be_on_its_side
        and len(rows) < 500
        and len(rows) * max(map(len, rows), default=0) <= MOST_CELLS
        and (heading is None or len(heading.fields) < 5)
    ):
        on_side = [list(row) for row in zip_longest(*rows)]
        other = reader.find_heading(on_side)
        if other and len(other.fields) > (len(heading.fields) if heading else 1):
            rows, heading, turned = on_side, other, True
    tables, titles = [], range(heading.start if heading else 0)
    while heading:
        table = Table(grid, rows, heading, turned, titles)
        heading = _take_body(table, reader)
        reader.settle(table.columns, [rows[at] for at in table.body])
        if grid.kind == "delimited" and not turned:
            _mark_shifted_lines(table)
        _join_cases(table, reader.catalog)
        tables.append(table)
    return [table for table in tables if table.body]


def _join_cases(table: Table, catalog: Catalog) -> None:
    def is_one_item(rows: Sequence[int]) -> bool:
        naming = (column for column in table.columns if column.field in ("tag", "family", "code", "description"))
        return all(len({text_of(table.cell(row, column.index)) for row in rows} - {""}) <= 1 for column in naming)

    for column in table.unused():
        found = find_cases(catalog, {at: text_of(table.cell(at, column.index))[:20] for at in table.body}, is_one_item)
        if found:
            column.field, column.near = CASE_COLUMN, None
            table.cases = {min(cases.values()): cases for cases in found}
            later = {row for cases in found for row in cases.values()} - table.cases.keys()
            table.body = [at for at in table.body if at not in later]
            return


def _take_body(table: Table, reader: ColumnReader) -> Heading | None:
    """Sorts the rows below the header. Stops at another header, whose units may differ, and returns it."""
    rows, columns = table.rows, table.columns
    for at in range(table.heading.end, len(rows)):
        row = rows[at]
        texts = [text for cell in row if cell is not None and (text := text_of(cell))]
        if all(text in _DASHES for text in texts):
            continue
        if reader.is_wordy(row):
            if reader.is_unit_row(row):
                reader.apply_units(columns, row)
                continue
            if len(texts) > 1 and 2 * sum(bool(reader.header(text)) for text in set(texts)) > len(texts):
                later = reader.find_heading(rows[at : at + 3])
                if later and later.start == 0 and len(later.fields) > 1:
                    if [c.title for c in later.columns] != [c.title for c in columns] or later.end > 1:
                        return later._replace(start=at, end=at + later.end)
                    continue
        (table.skipped if _is_no_line(table, at, texts, reader) else table.body).append(at)
        columns += [Column(index, "") for index in range(len(columns), len(row))]
    return None


def _is_no_line(table: Table, at: int, texts: list[str], reader: ColumnReader) -> bool:
    """A total, a sub-heading or a footnote."""
    catalog = reader.catalog
    # A total's label may stand after its sums.
    first = next((text for text in texts if not text[0].isdigit()), "")
    if first != texts[0] and not vocabulary_of(catalog).is_word("total", first):
        first = texts[0]
    stated = {c.field for c in table.columns if c.field and text_of(table.cell(at, c.index)) not in ("", first)}
    if stated - _IDENTITY - {"flow", "flow_max", "flow_min"} - {"(answer)"}:
        is_total = not re.search("[0-9]", first) and vocabulary_of(catalog).is_word("total", first)
        return is_total and _adds_up(table, at)
    if names_family(catalog, first) or looks_like_code(catalog, first):
        return False
    words, vocabulary = tokens(first[:100]), vocabulary_of(catalog)
    if any(vocabulary.is_word("total", " ".join(words[:count])) for count in (1, 2)):
        return not any(word[0].isdigit() for word in words[1:2]) or ":" in first
    if len(set(texts)) > 1:
        return not stated and not any(c.field and text_of(table.cell(at, c.index)) for c in table.columns)
    own = next((c.field for c in table.columns if text_of(table.cell(at, c.index))), None)
    is_prose = len(first.split()) > 2 or first.endswith(":") or first.startswith("#")
    is_label = (header := reader.header(first)) is not None and header.field in OWN_TEXT
    return own is None or len(texts) > 2 or is_label or (is_prose and own not in ("code", "description"))


def _adds_up(table: Table, at: int) -> bool:
    """Some column holds the sum of the lines above. The word "Total" alone may be a customer's name."""

    def figure(row: int, column: Column) -> float:
        text = text_of(table.cell(row, column.index)).replace(",", ".")
        return float(text) if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text) else 0.0

    columns = (column for column in table.columns if column.field in NUMERIC_KINDS and figure(at, column))
    return len(table.body) > 1 and any(
        math.isclose(figure(at, column), sum(figure(row, column) for row in table.body)) for column in columns
    )


def read_table(table: Table, catalog: Catalog, style: NumberStyle) -> Iterator[Line]:
    grid = table.grid
    used = [column for column in table.columns if column.field in catalog.labels]
    # A misspelt or missing header may hide something that matters.
    near = [column for column in table.unused() if column.near or not column.title]
    doubted = [(column, column.doubt) for column in used if column.doubt]
    set_aside = list(_set_aside(table))
    for at in table.body:
        if cases := table.cases.get(at):
            each = ({case: table.entry(row, column) for case, row in cases.items()} for column in used)
            entries = [entry for by_case in each for entry in joined_entries(catalog, by_case)]
        else:
            entries = [table.entry(at, column) for column in used]
        rows, found = table.rows_of(at), set_aside.copy()
        for column, doubt in doubted:
            if any(text_of(table.cell(row, column.index))[-1:].isdigit() for row in rows):
                found.append(Finding("doubtful-reading", "warning", (column.field or "",), doubt))
        for column in near:
            if any(text_of(table.cell(row, column.index)) for row in rows):
                told = with_hint(Text("The column “{{ name }}” was not read.", name=table.name_of(column)), column.near)
                found.append(Finding("column-not-read", "warning", (), told))
        if not table.turned:
            found += [Finding(UNREADABLE, "error", (), grid.faults[row]) for row in rows if row in grid.faults]
        row_number = grid.positions[at] if grid.positions else at + 1
        place = Position(grid.name or None, *((used[0].index + 1, at + 1) if table.turned else (row_number,)))
        yield read_line(catalog, entries, style, found, place)


def _set_aside(table: Table) -> Iterator[Finding]:
    stems = {without_end(column.field or "") for column in table.columns}
    for name, text in table.set_aside.items():
        if without_end(name) not in stems:
            told = Text(
                "“{{ text }}” stands outside the lines, and was not applied to them. Give it a column.", text=text
            )
            yield Finding("not-applied", "warning", (), told)


def _mark_shifted_lines(table: Table) -> None:
    """An unquoted separator moves every later value. Some exports end each line with one, which moves none."""
    width = max(map(len, table.rows[table.heading.start : table.heading.end]))
    is_even = len({len(table.rows[at]) for at in table.body}) == 1 and len(table.body) > 1
    for at in table.body:
        row = table.rows[at]
        if (
            len(row) > width
            and (any(map(text_of, row[width:])) or not is_even)
            and (table.grid.separator == "," or any(row[width:]))
        ):
            told = Text(
                "The line has more cells than the header. A “{{ mark }}” in a value needs quotes around it.",
                mark=table.grid.separator,
            )
            table.grid.faults.setdefault(at, told)

"""Lays out the lines of any file as plain tables, with a row for each line or operating case.

The CSV and HTML reports show these tables. Reading one again must give the same lines and the same queries.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.address import Address
from configurator.model.fields import without_end
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.requirement import REQUIREMENTS, stored_texts
from configurator.reading.enquiry import Enquiry
from configurator.reading.layout.glossary import Header
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.items.earlier_changes import EARLIER_CHANGES
from configurator.reading.meaning.items.sources import LineSource
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import QUERIES, SOME_LIMIT, spellings_of
from configurator.reading.meaning.lines.line import Draft
from configurator.reading.meaning.passes import outcomes
from configurator.reading.values.cells import Cell, Entry

CASE_TITLE = "case"
_LEADING_TITLES = ("tag", "quantity", "description")  # of a table that is made from sentences
_RAISED_BY_THE_LISTING = ("duplicate-tag", EARLIER_CHANGES)
_LIMIT_TITLES = {SOME_LIMIT: "MOP"}


class Column(NamedTuple):
    title: str
    occurrence: int = 1  # 2 for a row's second column with this title


class ListedCell(NamedTuple):
    cell: Cell
    address: Address | None = None


ListedRow = dict[Column, ListedCell]


@dataclass
class Listing:
    """One table. `lines` has the rows of each line: one, or one for each operating case."""

    name: str
    columns: list[Column] = field(default_factory=list)
    lines: list[list[ListedRow]] = field(default_factory=list)

    @property
    def titles(self) -> list[str]:
        return [title for title, _ in self.columns]


def listings(catalog: Catalog, enquiry: Enquiry, locale: Locale, with_queries: bool = True) -> list[Listing]:
    """Makes a table of each region of the file that has lines.

    `with_queries` adds columns for the requirements, and for the queries that a plain table would not raise again.
    """
    contents = enquiry.contents
    tables = []
    lines = zip(contents.sources, outcomes(contents), enquiry.lines, strict=True)
    for region, group in groupby(lines, key=lambda line: _region_of(line[0])):
        listing = Listing(region.sheet.name)
        for source, outcome, line in group:
            if region.kind == "passage":
                _ungroup_flows(outcome.draft, contents.decimal)
            rows = list(_rows(catalog, source, outcome.draft, line))
            if with_queries:
                queries = _not_raised_again(source, outcome.draft, outcome.line, line)
                rows[0] |= _query_cells(queries, line, locale)
            listing.lines.append(rows)
        listing.columns = _ordered_columns(listing, region)
        tables.append(listing)
    return tables


def _region_of(source: LineSource) -> Region:
    return source.parts[0].region


def _query_cells(queries: list[Finding], line: Line, locale: Locale) -> ListedRow:
    cells = {}
    if texts := [locale.say(query.text) for query in queries if query.rule not in _RAISED_BY_THE_LISTING]:
        cells[Column(QUERIES)] = ListedCell("\n".join(texts))
    if line.requirements:
        cells[Column(REQUIREMENTS)] = ListedCell("\n".join(stored_texts(line.requirements)))
    return cells


def _ordered_columns(listing: Listing, region: Region) -> list[Column]:
    """Orders the columns as the customer did. Those with values from outside the region come last."""
    first_addresses: dict[Column, Address | None] = {}
    for rows in listing.lines:
        for row in rows:
            for column, cell in row.items():
                first_addresses.setdefault(column, cell.address)

    def position(column: Column) -> tuple[int, int]:
        if region.kind == "passage" and column.title in _LEADING_TITLES:
            return 0, _LEADING_TITLES.index(column.title)
        address = first_addresses[column]
        if address and address.sheet == region.sheet.name and address.row - 1 in region.span:
            return 1, address.row if region.kind == "form" else address.column
        return 2, 0

    return sorted(first_addresses, key=position)


def _ungroup_flows(draft: Draft, decimal: str | None) -> None:
    """Rewrites "4,500 Sm³/h" as "4500 Sm³/h". Its sentence showed that the comma groups thousands; a cell would not."""
    if not decimal:
        return
    group_mark = "," if decimal == "." else "."
    # It matches 4,500 and 120,000, but no part of 0,500 or 4,500.5 or 1,200,000.
    grouped = re.compile(rf"(?<![\d.,])([1-9]\d{{0,2}})[{group_mark}](\d{{3}})(?![.,]?\d)")
    for entries in (draft.entries, *draft.cases.values()):
        for index, entry in enumerate(entries):
            if without_end(entry.field) == "flow" and isinstance(entry.cell, str):
                entries[index] = entry._replace(cell=grouped.sub(r"\1\2", entry.cell))


def _not_raised_again(source: LineSource, draft: Draft, by_itself: Line, line: Line) -> list[Finding]:
    """Returns the findings that came from the original's layout and marks, and that a plain table would lose.

    `by_itself` is the line as it was read before it was compared with the rest of the file.
    """
    # A value from a title is listed under its field's exact name, so a doubt about its vague label would vanish.
    fields_with_a_cell = {slot.label.field for _, slot in source.slots()}
    renamed = {entry.field for entry in draft.entries if entry.is_loose} - fields_with_a_cell

    def would_be_lost(finding: Finding) -> bool:
        if finding in draft.found or finding.rule == "not-applied" or finding not in by_itself.findings:
            return True
        return finding.query and not renamed.isdisjoint(finding.fields)

    return [finding for finding in line.findings if finding.severity != "note" and would_be_lost(finding)]


def _rows(catalog: Catalog, source: LineSource, draft: Draft, line: Line) -> Iterator[ListedRow]:
    labels = {(part.page.ledger.address(slot.place), slot.label.field): slot.label for part, slot in source.slots()}

    def titled(entry: Entry, end: str = "") -> tuple[str, ListedCell]:
        label = labels.get((entry.address, entry.field)) if entry.address else None
        return _title(catalog, entry, label, end), ListedCell(entry.cell, entry.address)

    common = [titled(entry) for entry in draft.entries]
    for carried in draft.carried:
        names_a_case = line.cases and carried.text in draft.cases
        if not names_a_case:
            common.append((carried.title, ListedCell(carried.text, carried.address)))
    if line.cases:
        for case, entries in draft.cases.items():
            name = ListedCell(case, entries[0].address if entries else None)
            yield _row([*common, (CASE_TITLE, name), *map(titled, entries)])
        return
    # Columns such as "min" and "max" gave the ends of one duty, so they share a row.
    for case, entries in draft.cases.items():
        end = case if spellings_of(catalog).end_of(case) else ""
        common += [titled(entry, end) for entry in entries]
    yield _row(common)


def _row(cells: list[tuple[str, ListedCell]]) -> ListedRow:
    """Puts each cell under its title. A different value under the same title gets a further column."""
    row: ListedRow = {}
    for title, listed in cells:
        column = Column(title)
        while column in row and row[column].cell != listed.cell:
            column = Column(title, column.occurrence + 1)
        row.setdefault(column, listed)
    return row


def _title(catalog: Catalog, entry: Entry, label: Label | None, end: str) -> str:
    """Returns the customer's title if it means the same by itself, and otherwise the field's name.

    In the original, a title may have taken its meaning or its unit from another cell.
    """
    header = None
    if label and label.title != entry.field:
        header = matcher_of(catalog).read(label.title)
    if label and header and _means_the_same(header, entry, end):
        if header.unit:
            return label.title
        title = label.title
    else:
        title = _LIMIT_TITLES.get(entry.field, entry.field)
        if end:
            title += f" {spellings_of(catalog).end_of(end)}"
    return f"{title} [{entry.unit}]" if entry.unit else title


def _means_the_same(header: Header, entry: Entry, end: str) -> bool:
    if header.unit not in ("", entry.unit):
        return False
    if not end:
        return header.field == entry.field and header.case == ""
    quantity = without_end(header.field)
    names_an_end = header.case or header.field.removeprefix(quantity).lstrip("_")
    return quantity == entry.field and bool(names_an_end)

"""The lines of any file as plain tables, with a row for each line or case. They read back as the same lines."""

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
from configurator.reading.layout.regions import Label
from configurator.reading.meaning.items.earlier_changes import EARLIER_CHANGES
from configurator.reading.meaning.items.sources import LineSource
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import QUERIES, SOME_LIMIT, spellings_of
from configurator.reading.meaning.lines.line import Draft
from configurator.reading.meaning.passes import outcomes
from configurator.reading.values.cells import Cell, Entry

CASE_TITLE = "case"
_LEADING = ("tag", "quantity", "description")  # of a table that is made from sentences
_RAISED_BY_THE_LISTING = ("duplicate-tag", EARLIER_CHANGES)
_LIMIT_TITLES = {SOME_LIMIT: "MOP"}
# A title, and how many of that title stand before it in the row.
Column = tuple[str, int]


class Listed(NamedTuple):
    cell: Cell
    address: Address | None = None


@dataclass
class Listing:
    """`lines` has the rows of each line."""

    name: str
    columns: list[Column] = field(default_factory=list)
    lines: list[list[dict[Column, Listed]]] = field(default_factory=list)

    @property
    def titles(self) -> list[str]:
        return [title for title, _ in self.columns]


def listings(catalog: Catalog, enquiry: Enquiry, locale: Locale, with_queries: bool = True) -> list[Listing]:
    """`with_queries` keeps what only the original's layout and marks could raise, and the requirements, in columns."""
    contents, found = enquiry.contents, []
    lines = zip(contents.sources, outcomes(contents), enquiry.lines, strict=True)
    for region, group in groupby(lines, key=lambda each: each[0].parts[0].region):
        listing, order = Listing(region.sheet.name), dict[Column, tuple[int, int]]()
        for source, (by_itself, draft, *_), line in group:
            if region.kind == "passage":
                _ungroup_flows(draft, contents.decimal)
            rows = list(_rows(catalog, source, draft, line))
            asked = _not_raised_again(source, draft, by_itself, line)
            if with_queries and (texts := [locale.say(f.text) for f in asked if f.rule not in _RAISED_BY_THE_LISTING]):
                rows[0][QUERIES, 1] = Listed("\n".join(texts))
            if with_queries and line.requirements:
                rows[0][REQUIREMENTS, 1] = Listed("\n".join(stored_texts(line.requirements)))
            listing.lines.append(rows)
            for column, (_, address) in (item for row in rows for item in row.items()):
                is_own = address and address.sheet == region.sheet.name and address.row - 1 in region.span
                place = (0, address.row if region.kind == "form" else address.column) if address and is_own else (1, 0)
                is_leading = region.kind == "passage" and column[0] in _LEADING
                order.setdefault(column, (-1, _LEADING.index(column[0])) if is_leading else place)
        listing.columns = sorted(order, key=order.__getitem__)
        found.append(listing)
    return found


def _ungroup_flows(draft: Draft, decimal: str | None) -> None:
    """A sentence shows that "4,500 Sm³/h" is thousands, where a table does not."""
    grouped = re.compile(rf"(?<![\d.,])([1-9]\d{{0,2}})[{',' if decimal == '.' else '.'}](\d{{3}})(?![.,]?\d)")
    for entries in (draft.entries, *draft.cases.values()) if decimal else ():
        for at, entry in enumerate(entries):
            if without_end(entry.field) == "flow" and isinstance(entry.cell, str):
                entries[at] = entry._replace(cell=grouped.sub(r"\1\2", entry.cell))


def _not_raised_again(source: LineSource, draft: Draft, by_itself: Line, line: Line) -> list[Finding]:
    """A value from a title is listed under its field's own name, which is in no doubt as a loose label was."""
    own = {slot.label.field for _, slot in source.slots()}
    renamed = {entry.field for entry in draft.entries if entry.is_loose} - own
    return [
        f
        for f in line.findings
        if f.severity != "note"
        and (
            f in draft.found
            or f.rule == "not-applied"
            or f not in by_itself.findings
            or (f.query and not renamed.isdisjoint(f.fields))
        )
    ]


def _rows(catalog: Catalog, source: LineSource, draft: Draft, line: Line) -> Iterator[dict[Column, Listed]]:
    labels = {(part.page.ledger.address(slot.place), slot.label.field): slot.label for part, slot in source.slots()}

    def cell(entry: Entry, end: str = "") -> tuple[str, Listed]:
        label = labels.get((entry.address, entry.field)) if entry.address else None
        return _title(catalog, entry, label, end), Listed(entry.cell, entry.address)

    carried = [each for each in draft.carried if not (line.cases and each.text in draft.cases)]
    common = [*map(cell, draft.entries), *((each.title, Listed(each.text, each.address)) for each in carried)]
    if not line.cases:
        ends = ((entry, case) for case, entries in draft.cases.items() for entry in entries)
        yield _row([*common, *(cell(entry, case * bool(spellings_of(catalog).end_of(case))) for entry, case in ends)])
        return
    for case, entries in draft.cases.items():
        name = Listed(case, next((entry.address for entry in entries), None))
        yield _row([*common, (CASE_TITLE, name), *map(cell, entries)])


def _row(cells: list[tuple[str, Listed]]) -> dict[Column, Listed]:
    row: dict[Column, Listed] = {}
    for title, listed in cells:
        count = 1
        while (title, count) in row and row[title, count].cell != listed.cell:
            count += 1
        row.setdefault((title, count), listed)
    return row


def _title(catalog: Catalog, entry: Entry, label: Label | None, end: str) -> str:
    """The customer's, if it reads the same by itself. It may have taken its meaning or its unit from another cell."""
    title, unit = _LIMIT_TITLES.get(entry.field, entry.field), ""
    if label and label.title != entry.field and (header := matcher_of(catalog).read(label.title)):
        its_end = header.case or header.field.removeprefix(without_end(header.field)).lstrip("_")
        is_same = (
            (header.field, header.case) == (entry.field, "")
            if not end
            else without_end(header.field) == entry.field and bool(its_end)
        )
        if is_same and header.unit in ("", entry.unit):
            title, unit, end = label.title, header.unit, ""
    title = f"{title} {spellings_of(catalog).end_of(end)}" if end else title
    return f"{title} [{entry.unit}]" if entry.unit and not unit else title

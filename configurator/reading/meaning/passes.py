"""From the layouts of a file to its lines, as a list of named passes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SELLER_FIELDS
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.formats.limits import too_many_lines
from configurator.reading.layout.glossary import CLERICAL, EQUIPMENT, STATUS
from configurator.reading.layout.regions import Label, Layout, Region
from configurator.reading.meaning.items.across_lines import queries_across_lines, shared_queries
from configurator.reading.meaning.items.decimal_mark import decimal_mark_of
from configurator.reading.meaning.items.drafts import Drafter
from configurator.reading.meaning.items.earlier_changes import answer_labels, changes_labels, changes_queries
from configurator.reading.meaning.items.history import with_history_resolved
from configurator.reading.meaning.items.sources import (
    LeftOut,
    LineSource,
    SourceSheet,
    find_parts,
    joined,
    line_regions,
)
from configurator.reading.meaning.items.surroundings import Aside, Scopes, find_asides
from configurator.reading.meaning.labels.assignment import assign_labels
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.units import BorrowedUnit, lent_units, stated_units
from configurator.reading.meaning.ledger import CARRIED, LISTED, PASSED_OVER, SheetLedger, applied
from configurator.reading.meaning.letters.orders import find_orders
from configurator.reading.meaning.lines.outcomes import Outcome, sort_out
from configurator.reading.meaning.sentences.facts import Sentence
from configurator.reading.values.numbers import NumberStyle


@dataclass
class Contents:
    """A file, sorted. Its lines may be read again, after the sources were changed."""

    catalog: Catalog
    pages: list[SourceSheet]
    regions: list[Region]  # those that hold lines
    sources: list[LineSource]
    left_out: list[LeftOut]
    doubts: Sequence[Text]
    decimal: str | None
    is_mark_given: bool
    is_typed: bool = False  # on a command line
    asides: list[Aside] = field(default_factory=list)

    def as_received(self) -> "Contents":
        return replace(self, sources=[replace(source, changes={}) for source in self.sources])

    @cached_property
    def earlier_answers(self) -> dict[Region, list[Label]]:
        """The labels that an earlier check gave each region of lines."""
        pages = {id(page.layout.sheet): page for page in self.pages}
        return {region: answer_labels(self.catalog, pages[id(region.sheet)], region) for region in self.regions}

    @cached_property
    def unused_labels(self) -> list[Label]:
        """Those that hold something, and name no field."""
        found = []
        for region in self.regions:
            idle = [label for label in region.labels if label.field in (None, CLERICAL, STATUS, EQUIPMENT)]
            filled = {slot.label for item in region.items for slot in item.slots()} if idle else set()
            found += [label for label in idle if label in filled]
        return found


def sort_contents(
    glossary: CatalogGlossary, layouts: Sequence[Layout], doubts: Sequence[Text], decimal: str | None, most_lines: int
) -> Contents:
    """labels to fields -> the orders in letters -> the items that are lines -> what stands around them"""
    catalog = glossary.catalog
    for region in (region for layout in layouts for region in layout.regions):
        assign_labels(glossary, region)
    has_tables = any(region.kind == "table" for region in line_regions(catalog, layouts, or_any=False))
    pages = [
        SourceSheet(catalog, *find_orders(glossary, layout, has_tables), SheetLedger(layout.sheet))
        for layout in layouts
    ]
    regions = line_regions(catalog, [page.layout for page in pages])
    if sum(len(region.items) for region in regions) > most_lines + 1000:
        raise too_many_lines(most_lines)
    parts, left_out = find_parts(catalog, pages, regions)
    sources, superseded = with_history_resolved(joined(parts))
    if len(sources) > most_lines:
        raise too_many_lines(most_lines)
    mark = decimal or decimal_mark_of(catalog, pages)
    contents = Contents(catalog, pages, regions, sources, [*left_out, *superseded], doubts, mark, bool(decimal))
    contents.asides = list(_asides(contents))
    return contents


def read_lines(contents: Contents) -> list[Line]:
    """each line with all that is said of it -> the queries that only the whole file raises"""
    lines, unmet, concerned = [], [], Counter[Sentence]()
    for outcome in outcomes(contents):
        lines.append(outcome.line)
        unmet.append(outcome.unmet)
        concerned.update(outcome.shared)
        _account_for(contents, outcome)
    for page in contents.pages:
        page.ledger.enter_all(page.ledger.unclaimed(), PASSED_OVER)
    asked = defaultdict(list)
    for at, finding in (
        *_doubts_of_the_file(contents),
        *shared_queries(contents.catalog, lines, unmet, concerned),
        *queries_across_lines(contents.catalog, contents.sources, lines),
        *_earlier_changes(contents),
    ):
        asked[at].append(finding)
    for at, findings in asked.items():
        lines[at] = replace(lines[at], findings=(*lines[at].findings, *findings))
    return lines


def outcomes(contents: Contents) -> Iterator[Outcome]:
    """cells to a draft -> sentences to fields -> values -> the rest, listed or asked about"""
    catalog, sources = contents.catalog, contents.sources
    drafter = Drafter(catalog, _lent_units(contents), sources)
    styles = {region: _number_style(contents, region) for region in contents.regions}
    around = Scopes(catalog, sources).statements_by_line(contents.asides)
    for source, statements in zip(sources, around, strict=True):
        yield sort_out(catalog, drafter.draft(source), styles[source.parts[0].region], statements)


def _asides(contents: Contents) -> Iterator[Aside]:
    """A footnote or a comment that a line points to is that line's, so the lines take theirs first."""
    catalog, pages, sources = contents.catalog, contents.pages, contents.sources
    drafter = Drafter(catalog, {}, sources)
    for source in sources:
        if any(part.page.footnotes.notes or part.page.layout.sheet.comments for part in source.parts):
            drafter.draft(source)
    has_lines_above = False
    for page in pages:
        tops = [part.item.place[0] for source in sources for part in source.parts if part.page is page]
        is_a_cover = not tops and not has_lines_above and page.layout.sheet.sender is None
        title_rows = range(min(tops, default=max(page.layout.sheet.rows, default=0) + 1 if is_a_cover else 1))
        has_lines_above |= bool(tops)
        for aside in find_asides(catalog, page, contents.regions, title_rows):
            page.ledger.enter_all(((cell.row - 1, cell.column - 1) for cell in aside.statement.cells), CARRIED)
            yield aside


def _lent_units(contents: Contents) -> dict[Label, BorrowedUnit]:
    catalog, pages = contents.catalog, contents.pages
    stated = {page: [symbol for note in page.notes for symbol in stated_units(catalog, note.text)] for page in pages}
    with_lines = {part.page for source in contents.sources for part in source.parts}
    covers = [symbol for page in pages if page not in with_lines for symbol in stated[page]]
    borrowed_units: dict[Label, BorrowedUnit] = {}
    for page in pages:
        for region in page.layout.regions:
            borrowed_units |= lent_units(catalog, page.ledger, region, stated[page] or covers)
    return borrowed_units


def _number_style(contents: Contents, region: Region) -> NumberStyle:
    """Only a file with our own field names, and no semicolons between them, is surely not continental."""
    style = NumberStyle(contents.decimal)
    if not contents.is_mark_given:
        style = style._replace(known_from="fields" if region.kind == "records" else "table")
    if contents.is_typed:
        return style
    if region.kind == "records":
        return style._replace(lone_dot="decimal")
    titles = (label.title for label in region.labels if label.header)
    is_ours = all(title in contents.catalog.labels or title in SELLER_FIELDS for title in titles)
    is_plain = is_ours and region.sheet.separator != ";" and region.kind != "passage"
    return style if is_plain else style._replace(lone_dot="ambiguous")


def _account_for(contents: Contents, outcome: Outcome) -> None:
    """Enters in the ledger the cells whose sentences were applied or listed."""
    uses = [(cell, LISTED) for requirement in outcome.line.requirements for cell in requirement.cells]
    uses += [(cell, applied(entry.field)) for statement, _, entry in outcome.filled for cell in statement.cells]
    for cell, use in uses:
        for page in (page for page in contents.pages if page.layout.sheet.name == cell.sheet):
            page.ledger.enter((cell.row - 1, cell.column - 1), use)


def _doubts_of_the_file(contents: Contents) -> Iterator[tuple[int, Finding]]:
    scopes = Scopes(contents.catalog, contents.sources)
    doubts: list[tuple[SourceSheet | None, Text]] = [(None, doubt) for doubt in contents.doubts]
    for page in contents.pages:
        for row, fault in page.layout.sheet.faults.items():
            if not any(row in region.span for region in contents.regions if region.sheet is page.layout.sheet):
                doubts.append((page, Text("row {{ row }}: {{ text }}", row=str(row + 1), text=fault)))
    for own, doubt in doubts:
        finding = query("file-in-doubt", doubt, shared=True)
        yield from ((at, finding) for at in scopes.of_page(own))


def _earlier_changes(contents: Contents) -> Iterator[tuple[int, Finding]]:
    labels = {region: changes_labels(contents.catalog, own) for region, own in contents.earlier_answers.items()}
    for at, source in enumerate(contents.sources if any(labels.values()) else ()):
        yield from ((at, finding) for finding in changes_queries(contents.catalog, source, labels))

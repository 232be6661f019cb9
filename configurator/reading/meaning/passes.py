"""Turns the laid-out sheets of a file into its lines, in two steps.

`sort_contents` decides what each part of the file is. `read_lines` reads the values, and runs again after a repair.
"""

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
from configurator.reading.formats.sheet import Sheet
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

_MOST_OTHER_ITEMS = 1000  # items that turn out to be no line, such as sub-headings; a longer file is refused early


@dataclass
class Contents:
    """A file, sorted into the sources of its lines, the items that are left out, and the texts around them."""

    catalog: Catalog
    pages: list[SourceSheet]
    regions: list[Region]  # those that hold lines
    sources: list[LineSource]
    left_out: list[LeftOut]
    doubts: Sequence[Text]  # about the file as a whole, such as a hidden sheet that holds lines
    decimal: str | None  # the decimal mark
    is_mark_given: bool  # by the user, and not inferred from the figures
    is_typed: bool = False  # on a command line
    asides: list[Aside] = field(default_factory=list)  # titles, notes and other texts outside the lines

    def as_received(self) -> "Contents":
        """Gives a copy without the seller's changes."""
        return replace(self, sources=[replace(source, changes={}) for source in self.sources])

    @cached_property
    def earlier_answers(self) -> dict[Region, list[Label]]:
        """The columns of answers, by region, in a file that we checked before and that has come back."""
        pages = {id(page.layout.sheet): page for page in self.pages}
        return {region: answer_labels(self.catalog, pages[id(region.sheet)], region) for region in self.regions}

    @cached_property
    def unused_labels(self) -> list[Label]:
        """The labels that name no field, though something stands under them."""
        unused = []
        for region in self.regions:
            fieldless = [label for label in region.labels if label.field in (None, CLERICAL, STATUS, EQUIPMENT)]
            if fieldless:
                filled = {slot.label for item in region.items for slot in item.slots()}
                unused += [label for label in fieldless if label in filled]
        return unused


def sort_contents(
    glossary: CatalogGlossary, layouts: Sequence[Layout], doubts: Sequence[Text], decimal: str | None, most_lines: int
) -> Contents:
    """Gives labels their fields, finds the orders in letters, picks the items that are lines, and gathers the rest."""
    catalog = glossary.catalog
    for layout in layouts:
        for region in layout.regions:
            assign_labels(glossary, region)
    has_tables = any(region.kind == "table" for region in line_regions(catalog, layouts, or_any=False))
    pages = [
        SourceSheet(catalog, *find_orders(glossary, layout, has_tables), SheetLedger(layout.sheet))
        for layout in layouts
    ]
    regions = line_regions(catalog, [page.layout for page in pages])
    if sum(len(region.items) for region in regions) > most_lines + _MOST_OTHER_ITEMS:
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
    """Reads each line, completes the ledger, and adds the queries that only the file as a whole raises."""
    lines, unmet = [], []
    lines_concerned: Counter[Sentence] = Counter()
    for outcome in outcomes(contents):
        lines.append(outcome.line)
        unmet.append(outcome.unmet)
        lines_concerned.update(outcome.shared)
        _account_for(contents, outcome)
    for page in contents.pages:
        page.ledger.enter_all(page.ledger.unclaimed(), PASSED_OVER)
    queries_by_line = defaultdict(list)
    for index, finding in (
        *_doubts_of_the_file(contents),
        *shared_queries(contents.catalog, lines, unmet, lines_concerned),
        *queries_across_lines(contents.catalog, contents.sources, lines),
        *_earlier_changes(contents),
    ):
        queries_by_line[index].append(finding)
    for index, queries in queries_by_line.items():
        lines[index] = replace(lines[index], findings=(*lines[index].findings, *queries))
    return lines


def outcomes(contents: Contents) -> Iterator[Outcome]:
    """Drafts each line from its cells, and reads it with the sentences elsewhere in the file that concern it."""
    catalog, sources = contents.catalog, contents.sources
    drafter = Drafter(catalog, _lent_units(contents), sources)
    styles = {region: _number_style(contents, region) for region in contents.regions}
    around = Scopes(catalog, sources).statements_by_line(contents.asides)
    for source, statements in zip(sources, around, strict=True):
        yield sort_out(catalog, drafter.draft(source), styles[source.parts[0].region], statements)


def _asides(contents: Contents) -> Iterator[Aside]:
    """Finds the texts outside the lines. The lines are drafted first, to claim the footnotes that they point to."""
    catalog, pages, sources = contents.catalog, contents.pages, contents.sources
    drafter = Drafter(catalog, {}, sources)
    for source in sources:
        if any(part.page.footnotes.notes or part.page.layout.sheet.comments for part in source.parts):
            drafter.draft(source)
    has_lines_above = False
    for page in pages:
        line_rows = [part.item.place[0] for source in sources for part in source.parts if part.page is page]
        title_rows = _title_rows(page.layout.sheet, line_rows, has_lines_above)
        has_lines_above |= bool(line_rows)
        for aside in find_asides(catalog, page, contents.regions, title_rows):
            page.ledger.enter_all(((cell.row - 1, cell.column - 1) for cell in aside.statement.cells), CARRIED)
            yield aside


def _title_rows(sheet: Sheet, line_rows: Sequence[int], has_lines_above: bool) -> range:
    """Gives the rows above the first line. A cover sheet is all title, and any other sheet has only its first row."""
    if line_rows:
        return range(min(line_rows))
    is_a_cover = not has_lines_above and sheet.sender is None
    return range(max(sheet.rows, default=0) + 1) if is_a_cover else range(1)


def _lent_units(contents: Contents) -> dict[Label, BorrowedUnit]:
    """Finds units for the labels that have none, as from "All pressures in psig" on their sheet or on a cover."""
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
    """Decides how "1.500" is read here: it is 1.5 in JSON, but may be 1500 in a customer's table.

    Only a table with our own field names, and no semicolons between them, is surely not continental.
    """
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
    """Turns each doubt about the file, and each faulty row outside the lines, into a query on the lines concerned."""
    scopes = Scopes(contents.catalog, contents.sources)
    doubts: list[tuple[SourceSheet | None, Text]] = [(None, doubt) for doubt in contents.doubts]
    for page in contents.pages:
        for row, fault in page.layout.sheet.faults.items():
            if not any(row in region.span for region in contents.regions if region.sheet is page.layout.sheet):
                doubts.append((page, Text("row {{ row }}: {{ text }}", row=str(row + 1), text=fault)))
    for doubted_page, doubt in doubts:
        finding = query("file-in-doubt", doubt, shared=True)
        yield from ((index, finding) for index in scopes.of_page(doubted_page))


def _earlier_changes(contents: Contents) -> Iterator[tuple[int, Finding]]:
    """Gives the queries about the column "Accepted changes" of a file that we checked before."""
    catalog = contents.catalog
    labels = {region: changes_labels(catalog, answers) for region, answers in contents.earlier_answers.items()}
    if not any(labels.values()):
        return
    for index, source in enumerate(contents.sources):
        yield from ((index, finding) for finding in changes_queries(catalog, source, labels))

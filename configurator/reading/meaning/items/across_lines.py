"""Raises the queries that only the lines together show, such as a tag used twice or a total that does not add up."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.model.readiness import SIZING_NEEDS
from configurator.model.unchecked import nouns_for
from configurator.reading.layout.regions import Region
from configurator.reading.meaning.items.sources import LineSource, SourceSheet, may_be_a_case
from configurator.reading.meaning.labels.assignment import has_our_names
from configurator.reading.meaning.lines.statements import Statement, Unmet, needs_a_query, not_applied
from configurator.reading.meaning.sentences.facts import Fact, Sentence
from configurator.reading.meaning.sentences.hardware import protective_devices
from configurator.reading.values.cells import text_of
from configurator.reading.values.fluid import FLUID_FIELDS
from configurator.reading.values.phrases import lineage
from configurator.reading.values.words import fold

# Each query with the index of its line.
Asked = Iterator[tuple[int, Finding]]
# "PCV-101 A/B", or "PCV-101 and PCV-102"
_SEVERAL_TAGS = re.compile(r"\d ?[A-Z](?: ?[/&] ?[A-Z]\b)+|^([A-Z]{2,5})-?\d+\w?\b.{1,8}\b\1-?\d")


def queries_across_lines(catalog: Catalog, sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    yield from _duplicate_tags(lines)
    yield from _several_tags(lines)
    yield from _fluids_not_repeated(catalog, sources, lines)
    yield from _untagged_rows(sources, lines)
    yield from _totals_that_differ(sources, lines)
    yield from _missing_duties(catalog, sources, lines)


def shared_queries(
    catalog: Catalog, lines: Sequence[Line], unmet: Sequence[Sequence[Unmet]], concerned: Counter[Sentence]
) -> Asked:
    """Asks about what the file says around its lines and a line does not meet.

    `unmet` has those statements for each line, and `concerned` counts the lines that each sentence is about.
    """
    misses = Counter((statement.sentence, fact) for statement, facts in chain(*unmet) for fact in facts)
    # "We need 5 regulators" is met by five lines, or by quantities that add up to five.
    totals = {str(len(lines)), str(sum(line.quantity for line in lines))} if len(lines) > 1 else set()

    def is_excused(line: Line, statement: Statement, fact: Fact) -> bool:
        if fact.field == "quantity" and fact.value in totals:
            return True
        if statement.sentence.insists or statement.is_pointed:
            return False
        is_met_by_others = misses[statement.sentence, fact] < concerned[statement.sentence]
        return is_met_by_others and _has_its_own(catalog, line, fact)

    findings: dict[tuple[Statement, tuple[Fact, ...]], Finding] = {}  # worded once, however many lines get it
    for at, (line, unmet_by_line) in enumerate(zip(lines, unmet, strict=True)):
        for statement, facts in unmet_by_line:
            facts = [fact for fact in facts if not is_excused(line, statement, fact)]
            if needs_a_query(statement, facts):
                subject = (statement, tuple(facts))
                if subject not in findings:
                    findings[subject] = not_applied(catalog, statement, facts)
                yield at, findings[subject]


def _has_its_own(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """Tells whether the line gives that field itself, so that "Steam valves" is not about a line for natural gas.

    A sentence that asks for a safety device is about every line, whatever the line says.
    """
    if lineage(catalog, fact.field)[-1] in protective_devices(catalog) and fact.span.end:
        return False
    given = (*line.duty, *line.choices, *line.fields())
    return fact.field.startswith("(") or any(without_end(name) == without_end(fact.field) for name in given)


def _missing_duties(catalog: Catalog, sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """Asks for the inlet, the outlet or the flow of a line that names no model, since it cannot be sized without."""
    for at, (source, line) in enumerate(zip(sources, lines, strict=True)):
        missing = [name for name in SIZING_NEEDS if name not in line.duty]
        if not missing or line.family or line.unreadable:
            continue
        region = source.parts[0].region
        is_from_a_program = region.kind == "records" or (region.kind == "table" and has_our_names(catalog, region))
        if not is_from_a_program:
            yield from ((at, finding) for finding in _duty_queries(line, missing))


def _duty_queries(line: Line, missing: Sequence[str]) -> Iterator[Finding]:
    """Yields one query for each quantity that is missing and is not asked about yet."""
    asked = {without_end(finding.fields[0]) for finding in line.findings if finding.query and finding.fields}
    for quantity in dict.fromkeys(map(without_end, missing)):
        if quantity in asked:
            continue
        fields = tuple(name for name in missing if without_end(name) == quantity)
        text = Text("To size the regulator, we still need: {{ names }}.", names=nouns_for(fields))
        finding = query("duty-missing", text, fields)
        if all(other.message != finding.message for other in line.findings):  # a report may have stored it
            yield finding


def _duplicate_tags(lines: Sequence[Line]) -> Asked:
    places = defaultdict(list)
    for at, line in enumerate(lines):
        if line.tag:
            places[fold(line.tag)].append(at)
    for twins in (twins for twins in places.values() if len(twins) > 1):
        for at in twins:
            other = lines[twins[1] if at == twins[0] else twins[0]]
            cell = other.cells.get("tag")
            has_another_cell = cell and not cell.key and cell != lines[at].cells.get("tag")
            where = str(cell if has_another_cell else other.row)
            text = Text("The tag {{ tag }} is also used at {{ place }}.", tag=cited(lines[at].tag or ""), place=where)
            yield at, query("duplicate-tag", text, ("tag",))


def _several_tags(lines: Sequence[Line]) -> Asked:
    for at, line in enumerate(lines):
        if line.tag and line.quantity == 1 and "quantity" not in line.cells and _SEVERAL_TAGS.search(line.tag):
            tag = cited(line.tag)
            text = Text("“{{ tag }}” names several regulators, and no quantity is given. How many?", tag=tag)
            yield at, query("several-tags", text, ("tag",))


def _fluids_not_repeated(catalog: Catalog, sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """Asks about an empty fluid below one such as "Propane", since it may be meant as "the same again"."""
    medium = None
    for at, (above, line) in enumerate(pairwise(lines), 1):
        part, earlier = sources[at].parts[0], sources[at - 1].parts[0]
        is_next = part.page is earlier.page and part.region.kind != "records"
        medium = above.duty.get("medium", medium) if is_next else None
        is_open = "inlet_max" in line.duty and line.duty.keys().isdisjoint(FLUID_FIELDS) and not line.unreadable
        if is_open and medium not in (None, catalog.spec.assumed.medium):
            label = catalog.value_label("medium", str(medium))
            text = Text("No fluid is given, and the line above is for {{ medium }}. Is this one too?", medium=label)
            yield at, query("medium-not-repeated", text, ("medium",), offer={"medium": str(medium)})


def _untagged_rows(sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """Asks about a row with only figures below a tagged one. It may be a second case and no second regulator."""
    for at, (above, line) in enumerate(pairwise(lines), 1):
        part = sources[at].parts[0]
        is_next = part.region.kind == "table" and part.region is sources[at - 1].parts[0].region
        if is_next and above.tag and not line.tag and may_be_a_case(list(part.item.slots())):
            row, tag = str(line.row), cited(above.tag)
            text = Text("Row {{ row }} has figures but no tag. Is it another case of {{ tag }}?", row=row, tag=tag)
            finding = query("untagged-row", text, cells=(part.page.ledger.address(part.item.place),), shared=True)
            yield from ((at - 1, finding), (at, finding))


def _totals_that_differ(sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """Asks about a total above the sum of the quantities, since it may count lines that we did not find."""
    by_page = defaultdict(list)
    for at, source in enumerate(sources):
        by_page[source.parts[0].page].append(at)
    for page, indexes in by_page.items():
        if not page.layout.totals or page.layout.sheet.struck:  # a total may still count a struck-out row
            continue
        quantity_read = sum(lines[at].quantity for at in indexes)
        for region in page.layout.regions:
            for finding in _excess_totals(page, region, quantity_read):
                yield from ((at, finding) for at in indexes)


def _excess_totals(page: SourceSheet, region: Region, quantity_read: int) -> Iterator[Finding]:
    columns = [label.place[1] for label in region.labels if label.field == "quantity"]
    written = (text_of(slot.cell) for item in region.items for slot in item.slots() if slot.label.field == "quantity")
    quantity_written = sum(map(int, filter(str.isdecimal, written)))  # with the items that are no regulators
    for row, column in page.layout.totals:
        if row not in region.span or column not in columns:
            continue
        total = text_of(page.layout.sheet.cell(row, column))
        if total.isdecimal() and int(total) > max(quantity_read, quantity_written):
            text = Text(
                "The total quantity is given as {{ total }}, but the lines add up to less. Which is right?", total=total
            )
            yield query("total-differs", text, cells=(page.ledger.address((row, column)),), shared=True)

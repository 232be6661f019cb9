"""Queries that arise from several lines together."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.model.readiness import SIZING_NEEDS
from configurator.model.unchecked import nouns_for
from configurator.reading.meaning.items.sources import LineSource, may_be_a_case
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
    """For what the file says around its lines and a line does not meet. `concerned` counts each sentence's lines."""
    misses = Counter((each.statement.sentence, fact) for own in unmet for each in own for fact in each.facts)
    totals = {str(len(lines)), str(sum(line.quantity for line in lines))} if len(lines) > 1 else set()
    made: dict[tuple[Statement, tuple[Fact, ...]], Finding] = {}
    for at, (line, own) in enumerate(zip(lines, unmet, strict=True)):
        for statement, facts in own:
            sentence = statement.sentence
            facts = [fact for fact in facts if not (fact.field == "quantity" and fact.value in totals)]
            if not sentence.insists and not statement.is_pointed:
                is_of_others = {fact for fact in facts if misses[sentence, fact] < concerned[sentence]}
                facts = [fact for fact in facts if fact not in is_of_others or not _has_its_own(catalog, line, fact)]
            if needs_a_query(statement, facts):
                alike = (statement, tuple(facts))
                made[alike] = made.get(alike) or not_applied(catalog, statement, facts)
                yield at, made[alike]


def _has_its_own(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """A heading such as "Steam valves" is not about a line that names another fluid. A safety device is about all."""
    if lineage(catalog, fact.field)[-1] in protective_devices(catalog) and fact.span.end:
        return False
    given = (*line.duty, *line.choices, *line.fields())
    return fact.field.startswith("(") or any(without_end(name) == without_end(fact.field) for name in given)


def _missing_duties(catalog: Catalog, sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """A line that names no model cannot be sized without its inlet, its outlet and its flow."""
    for at, (source, line) in enumerate(zip(sources, lines, strict=True)):
        if not (missing := [name for name in SIZING_NEEDS if name not in line.duty]):
            continue
        region = source.parts[0].region
        is_a_programs = region.kind == "records" or (region.kind == "table" and has_our_names(catalog, region))
        if line.family or line.unreadable or is_a_programs:
            continue
        asked = {without_end(name) for finding in line.findings if finding.query for name in finding.fields[:1]}
        for quantity in dict.fromkeys(without_end(name) for name in missing if without_end(name) not in asked):
            own = tuple(name for name in missing if without_end(name) == quantity)
            text = Text("To size the regulator, we still need: {{ names }}.", names=nouns_for(own))
            finding = query("duty-missing", text, own)
            if all(other.message != finding.message for other in line.findings):  # a report has stored it
                yield at, finding


def _duplicate_tags(lines: Sequence[Line]) -> Asked:
    places = defaultdict(list)
    for at, line in enumerate(lines):
        if line.tag:
            places[fold(line.tag)].append(at)
    for twins in (twins for twins in places.values() if len(twins) > 1):
        for at in twins:
            other = lines[twins[1] if at == twins[0] else twins[0]]
            cell = other.cells.get("tag")
            where = str(cell) if cell and not cell.key and cell != lines[at].cells.get("tag") else str(other.row)
            text = Text("The tag {{ tag }} is also used at {{ place }}.", tag=cited(lines[at].tag or ""), place=where)
            yield at, query("duplicate-tag", text, ("tag",))


def _several_tags(lines: Sequence[Line]) -> Asked:
    for at, line in enumerate(lines):
        if line.tag and line.quantity == 1 and "quantity" not in line.cells and _SEVERAL_TAGS.search(line.tag):
            tag = cited(line.tag)
            text = Text("“{{ tag }}” names several regulators, and no quantity is given. How many?", tag=tag)
            yield at, query("several-tags", text, ("tag",))


def _fluids_not_repeated(catalog: Catalog, sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """An empty cell may be meant as "the same again"."""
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
    for at, (above, line) in enumerate(pairwise(lines), 1):
        part = sources[at].parts[0]
        is_next = part.region.kind == "table" and part.region is sources[at - 1].parts[0].region
        if is_next and above.tag and not line.tag and may_be_a_case(list(part.item.slots())):
            row, tag = str(line.row), cited(above.tag)
            text = Text("Row {{ row }} has figures but no tag. Is it another case of {{ tag }}?", row=row, tag=tag)
            finding = query("untagged-row", text, cells=(part.page.ledger.address(part.item.place),), shared=True)
            yield from ((at - 1, finding), (at, finding))


def _totals_that_differ(sources: Sequence[LineSource], lines: Sequence[Line]) -> Asked:
    """A total above the sum of the quantities may count lines that we did not find."""
    for page in dict.fromkeys(source.parts[0].page for source in sources):
        sheet, own = page.layout.sheet, [at for at, source in enumerate(sources) if source.parts[0].page is page]
        for region in page.layout.regions if page.layout.totals and not sheet.struck else ():
            columns = [label.place[1] for label in region.labels if label.field == "quantity"]
            written = (text_of(s.cell) for item in region.items for s in item.slots() if s.label.field == "quantity")
            most = max(sum(lines[at].quantity for at in own), sum(map(int, filter(str.isdecimal, written))))
            for place in (place for place in page.layout.totals if place[0] in region.span and place[1] in columns):
                if (total := text_of(sheet.cell(*place))).isdecimal() and int(total) > most:
                    text = Text(
                        "The total quantity is given as {{ total }}, but the lines add up to less. Which is right?",
                        total=total,
                    )
                    finding = query("total-differs", text, cells=(page.ledger.address(place),), shared=True)
                    yield from ((at, finding) for at in own)

"""Queries that arise from several lines together."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.meaning.sources import Source, may_be_a_case
from configurator.reading.values.cells import text_of
from configurator.reading.values.fluid import FLUID_FIELDS
from configurator.reading.values.words import fold

# Each query with the index of its line.
Asked = Iterator[tuple[int, Finding]]
_SEVERAL_TAGS = re.compile(r"\d ?[A-Z](?: ?[/&] ?[A-Z]\b)+|^([A-Z]{2,5})-?\d+\w?\b.{1,8}\b\1-?\d")


def queries_across_lines(catalog: Catalog, sources: Sequence[Source], lines: Sequence[Line]) -> Asked:
    yield from _duplicate_tags(lines)
    yield from _several_tags(lines)
    yield from _fluids_not_repeated(catalog, sources, lines)
    yield from _untagged_rows(sources, lines)
    yield from _totals_that_differ(sources, lines)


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
            text = Text(
                "“{{ tag }}” names several regulators, and no quantity is given. How many?", tag=cited(line.tag)
            )
            yield at, query("several-tags", text, ("tag",))


def _fluids_not_repeated(catalog: Catalog, sources: Sequence[Source], lines: Sequence[Line]) -> Asked:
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


def _untagged_rows(sources: Sequence[Source], lines: Sequence[Line]) -> Asked:
    for at, (above, line) in enumerate(pairwise(lines), 1):
        part = sources[at].parts[0]
        is_next = part.region.kind == "table" and part.region is sources[at - 1].parts[0].region
        if is_next and above.tag and not line.tag and may_be_a_case(list(part.item.slots())):
            text = Text(
                "Row {{ row }} has figures but no tag. Is it another case of {{ tag }}?",
                row=str(line.row),
                tag=cited(above.tag),
            )
            finding = query("untagged-row", text, cells=(part.page.ledger.address(part.item.place),), shared=True)
            yield from ((at - 1, finding), (at, finding))


def _totals_that_differ(sources: Sequence[Source], lines: Sequence[Line]) -> Asked:
    """A total above the sum of the quantities may count lines that we did not find."""
    for page in {source.parts[0].page: None for source in sources}:
        sheet, own = page.layout.sheet, [at for at, source in enumerate(sources) if source.parts[0].page is page]
        for region in page.layout.regions if page.layout.totals else ():
            columns = [label.place[1] for label in region.labels if label.field == "quantity"]
            totals = [place for place in page.layout.totals if place[0] in region.span and place[1] in columns]
            written = (slot.cell for item in region.items for slot in item.slots() if slot.label.field == "quantity")
            most = max(
                sum(lines[at].quantity for at in own), sum(int(t) for t in map(text_of, written) if t.isdecimal())
            )
            for place in (
                place for place in totals if (t := text_of(sheet.cell(*place))).isdecimal() and int(t) > most
            ):
                text = Text(
                    "The total quantity is given as {{ total }}, but the lines add up to less. Which is right?",
                    total=text_of(sheet.cell(*place)),
                )
                finding = query("total-differs", text, cells=(page.ledger.address(place),), shared=True)
                yield from () if sheet.struck else ((at, finding) for at in own)

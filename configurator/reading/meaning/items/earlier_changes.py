"""The changes that a checked file lists beside its lines. They are asked about, since its cells do not hold them."""

import re
from collections.abc import Iterator

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.items.sources import LineSource, SourcePart, SourceSheet
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import CHANGES_HEADER, spellings_of
from configurator.reading.values.cells import exact_text
from configurator.reading.values.vocabulary import vocabulary_of

EARLIER_CHANGES = "earlier-changes"
NOT_APPLIED = Text("From an earlier check, and not applied:")
_JOINT = " | "


def answer_labels(catalog: Catalog, page: SourceSheet, region: Region) -> list[Label]:
    """Those of an earlier check. A form's stand at the foot of the sheet, where a table may part them from it."""
    own = [label for label in region.labels if label.field == ANSWER]
    if own or region.kind != "form":
        return own
    forms = (each for each in page.layout.regions if each.kind == "form" and each.span.start >= region.span.stop)
    first = next((label for form in forms for label in form.labels if label.field == ANSWER), None)
    if first is None:
        return []
    # A label with no value is in no region.
    places = [(row, first.place[1]) for row in sorted(region.sheet.rows) if row >= first.place[0]]
    titles = {place: exact_text(region.sheet.cell(*place)) for place in places}
    labels = (Label(title, place, matcher_of(catalog).read(title)) for place, title in titles.items())
    return [label for label in labels if label.field == ANSWER]


def changes_labels(catalog: Catalog, answers: list[Label]) -> list[Label]:
    if not answers:
        return []
    bag = spellings_of(catalog).bag
    titles = [set(bag(title)) for title in vocabulary_of(catalog).in_all_languages(CHANGES_HEADER.wording)]
    return [label for label in answers if any(title <= set(bag(label.title)) for title in titles)]


def changes_queries(catalog: Catalog, source: LineSource, labels: dict[Region, list[Label]]) -> Iterator[Finding]:
    cells = {
        part.page.ledger.address(place): exact_text(part.region.sheet.cell(*place))
        for part in source.parts
        for label in labels[part.region]
        for place in _places(part, label)
    }
    if not any(cells.values()):
        return
    headings = vocabulary_of(catalog).in_all_languages(NOT_APPLIED.wording)
    entries = (entry.strip() for text in cells.values() for entry in re.split(r"\n| \| ", printable(text)))
    if changes := dict.fromkeys(entry for entry in entries if entry.strip("-") and entry not in headings):
        text = Text(
            "The accepted changes “{{ text }}” were not applied, since the line is read from its own cells. "
            "Do they still hold?",
            text=_JOINT.join(changes),
        )
        yield query(EARLIER_CHANGES, text, cells=tuple(address for address, text in cells.items() if text))


def earlier_changes(line: Line) -> list[str]:
    quoted = (str(finding.text.values["text"]) for finding in line.findings if finding.rule == EARLIER_CHANGES)
    return [change for text in quoted for change in text.split(_JOINT)]


def _places(part: SourcePart, label: Label) -> list[Place]:
    row, column = label.place
    if part.region.kind == "table":
        return [(at, column) for at in part.item.rows]
    beside = [at for at, _ in part.region.sheet.filled(row) if at > column]
    return [(row, at) for at in part.item.columns or beside[:1]]

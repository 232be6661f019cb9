"""Asks about the "Accepted changes" of a file that we checked before and that has come back.

A checked file lists a change such as "Size: DN80" beside its line, and leaves the customer's cells as they were.
The line is read from those cells again, so the change would be lost without a query.
"""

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
    """Returns the labels that an earlier check added for this region, such as "Verdict"."""
    in_region = [label for label in region.labels if label.field == ANSWER]
    if in_region or region.kind != "form":
        return in_region
    first = _first_answer_below(page, region)
    if first is None:
        return []
    # A label with no value is in no region, so the sheet's own cells are read.
    first_row, column = first.place
    labels = []
    for row in sorted(region.sheet.rows):
        if row >= first_row:
            title = exact_text(region.sheet.cell(row, column))
            labels.append(Label(title, (row, column), matcher_of(catalog).read(title)))
    return [label for label in labels if label.field == ANSWER]


def _first_answer_below(page: SourceSheet, form: Region) -> Label | None:
    """Looks at the foot of the sheet, where a form's answers stand. A table may part them from the form."""
    below = (region for region in page.layout.regions if region.kind == "form" and region.span.start >= form.span.stop)
    return next((label for region in below for label in region.labels if label.field == ANSWER), None)


def changes_labels(catalog: Catalog, answers: list[Label]) -> list[Label]:
    """Returns those of the answers' labels that say "Accepted changes", in any language."""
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
    """Returns the changes that `changes_queries` asked about, so that the next check can list them again."""
    quoted = (str(finding.text.values["text"]) for finding in line.findings if finding.rule == EARLIER_CHANGES)
    return [change for text in quoted for change in text.split(_JOINT)]


def _places(part: SourcePart, label: Label) -> list[Place]:
    """Returns the item's cells for that label: below it in a table, and beside it in a form."""
    label_row, label_column = label.place
    if part.region.kind == "table":
        return [(row, label_column) for row in part.item.rows]
    beside = [column for column, _ in part.region.sheet.filled(label_row) if column > label_column]
    return [(label_row, column) for column in part.item.columns or beside[:1]]

"""In what the lines of an order differ from the items that they belong to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.requirement import requirement_texts
from configurator.model.result import Result
from configurator.ordering.codes import is_of_catalog
from configurator.quoting.comparison import ARRANGEMENT, Difference, as_asked, differences
from configurator.quoting.purchase_orders.rows import unread_count
from configurator.quoting.quotation import Item
from configurator.reading.meaning.lines.fields import read_fields
from configurator.reading.meaning.sentences.reader import read_sentences
from configurator.reading.values.words import phrases_in


def completed(catalog: Catalog, line: Line, offered: Result) -> Line:
    """Fills in from the offer what the order does not repeat.

    So another code is held against the duty that was quoted, and another duty against the hardware.
    """
    if line.unreadable:
        return line
    was = replace(offered.line, family=offered.family, choices=offered.options)
    changed = {each.field for each in differences(catalog, was, line, stated_only=True)}
    if changed.isdisjoint({"family", *catalog.spec.options}):
        line = replace(line, family=was.family, choices=was.choices)
    findings = tuple(finding for finding in line.findings if finding.rule != "duty-missing")
    line = replace(line, family=line.family or was.family, findings=findings, units={**was.units, **line.units})
    if line.cases or (was.cases and line.duty):
        return line
    return replace(
        line, duty={**was.duty, **line.duty}, cases=was.cases, flow_units={**was.flow_units, **line.flow_units}
    )


def line_differences(catalog: Catalog, items: Sequence[Item], lines: Sequence[Line]) -> Iterator[Difference]:
    """Gives all but those in price. Of two in one field, the later is the one to show."""
    offered, result = _as_offered(items), items[0].result
    whole = completed(catalog, lines[0], result)
    if not whole.unreadable and (whole.family, whole.choices) != (result.family, result.options):
        yield Difference("code", Text("Order code"), result.hardware, judge(catalog, whole).hardware)
    quantity = sum(line.quantity for line in lines)
    for line in lines:
        duty = {name: value for name, value in line.duty.items() if name not in ARRANGEMENT}
        yield from differences(catalog, offered, replace(line, quantity=quantity, duty=duty), stated_only=True)
        yield from _remarks(catalog, result, line)
        yield from _other_codes(catalog, result, line)
        if count := unread_count(catalog, line):
            yield Difference("quantity", Text("Quantity"), offered.quantity, count)


def _as_offered(items: Sequence[Item]) -> Line:
    """Includes all that its sheet says, so that an order which repeats an assumption or a proposed setting agrees."""
    result = items[0].result
    settings = {point.field: point.value for point in result.set_points if point.value is not None}
    line = as_asked([item.result.line for item in items]) if len(items) > 1 else result.line
    duty = {**result.assumed, **settings, **line.duty}
    quantity = sum(item.result.line.quantity for item in items)
    return replace(result.line, family=result.family, choices=result.options, duty=duty, quantity=quantity)


def _other_codes(catalog: Catalog, offered: Result, line: Line) -> Iterator[Difference]:
    """A code of ours in a column that was only carried may be what the buyer means, unless the enquiry had it too."""
    known = " ".join([offered.hardware or "", offered.code or "", *offered.line.carried.values()]).upper()
    for word in " ".join(line.carried.values()).split():
        if word.upper() not in known and is_of_catalog(catalog, word):
            yield Difference("code", Text("Order code"), offered.hardware, word)


def _remarks(catalog: Catalog, offered: Result, line: Line) -> Iterator[Difference]:
    """What could not be read or applied may be anything, unless the offer has it already."""
    enquired = [offered.line.notes or "", *(finding.quoted for finding in offered.findings)]
    known = " ".join([offered.hardware or "", *enquired, *requirement_texts(offered.line.requirements)])
    for finding in line.findings:
        if finding.severity == "error":
            name = next(iter(finding.fields), "line")
            yield Difference(name, Text("Unreadable"), None, finding.message, (None, finding.text))
            continue
        is_new = finding.quoted and not phrases_in(known, [finding.quoted])
        if is_new and _is_about(line, finding) and not _only_repeats(catalog, offered, finding):
            yield Difference("notes", Text("Notes"), offered.line.notes, finding.quoted)


def _is_about(line: Line, finding: Finding) -> bool:
    """A title such as "Order 7790" gives the order's number, and no quantity for a line that has its own."""
    if not finding.shared:
        return True
    if finding.fields == ("quantity",) and line.address("quantity") and re.search(r"\d{3}", finding.quoted):
        return False
    return bool(finding.fields or finding.unchecked)


def _only_repeats(catalog: Catalog, offered: Result, finding: Finding) -> bool:
    """As "Details: Steam PRV" does, where the offer is for steam."""
    if finding.rule != "column-not-read" or not finding.offer:
        return False
    sentences = read_sentences(catalog, finding.quoted.partition(": ")[2])
    if any(leftover.topic or leftover.demands for sentence in sentences for leftover in sentence.leftovers):
        return False
    said = read_fields(catalog, finding.offer, None)
    was = replace(offered.line, family=offered.family, choices=offered.options, quantity=said.quantity)
    return not said.unreadable and not any(differences(catalog, was, said, stated_only=True))

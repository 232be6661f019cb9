"""Fills the box "Read before ordering" at the top of a spec sheet, most pressing first.

The buyer's offer has only what is open. The seller's review has every warning too.
"""

from collections.abc import Callable, Iterator

from configurator.documents import status
from configurator.documents.quotation.clarifications import KIND_LABELS, TITLE, Clarification, clarifications_of
from configurator.documents.quotation.compliance_table import NOT_CONFIRMED
from configurator.documents.quotation.item_clarifications import ItemPoint
from configurator.documents.quotation.view import Remark
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, listed
from configurator.model.finding import SEVERITY_LABELS
from configurator.model.result import VERDICT_LABELS
from configurator.model.unchecked import unchecked_summary
from configurator.quoting.quotation import Quotation
from configurator.quoting.requirements.answers import name_of
from configurator.quoting.requirements.compliance import responses_of, unchecked_words

MOST_FIXES = 2


def alerts(quotation: Quotation, number: int, cite: Callable[..., str]) -> Iterator[Remark]:
    """Yields the alerts of the item with this number. `cite` turns sources into their numbers in the sheet's list."""
    box = _AlertBox(quotation, number, cite)
    yield from box.draft_notice()
    yield from box.pressing_clarifications()
    yield from box.unconfirmed_requirements()
    yield from box.open_choices()
    if box.is_full:
        yield from box.for_the_seller()


class _AlertBox:
    def __init__(self, quotation: Quotation, number: int, cite: Callable[..., str]) -> None:
        self.quotation, self.number, self.cite = quotation, number, cite
        self.catalog = quotation.catalog
        self.item = quotation.items[number - 1]
        self.result = self.item.result
        self.locale = quotation.locale(self.item)
        self.is_full = quotation.header.detail == "full"

    def _remark(self, label: Text, text: Text | str, is_pressing: bool = False, source: str = "") -> Remark:
        wording = self.locale.say(text) if self.is_full else self.locale.say_to_customer(text)
        return Remark(wording, source, self.locale.say(label), is_pressing)

    def draft_notice(self) -> Iterator[Remark]:
        if self.result.verdict != "valid":
            verdict = VERDICT_LABELS[self.result.verdict]
            message = Text("This line is {{ verdict }}, and cannot be ordered as it stands.", verdict=verdict)
            yield self._remark(Text("Draft"), message, is_pressing=True)

    def pressing_clarifications(self) -> Iterator[Remark]:
        """Repeats those that concern only this item, and every error. The others are only referred to by number."""
        points = clarifications_of(self.quotation).by_item[self.number - 1]
        references = []
        for point, entry in sorted(points, key=lambda pair: pair.entry.number):
            if not point.is_pressing:
                continue
            concerns_other_items = len(entry.details[point.detail]) > 1
            if concerns_other_items and point.kind != "error":
                references.append(self.locale.say(_reference(self.catalog, point, entry)))
            else:
                yield self._in_full(point, entry)
        if references:
            numbers = listed(dict.fromkeys(references))
            message = Text("See “{{ title }}”: {{ numbers }}.", title=TITLE, numbers=numbers)
            yield self._remark(Text("Open points"), message, is_pressing=True)

    def _in_full(self, point: ItemPoint, entry: Clarification) -> Remark:
        say = self.locale.say
        label = say(listed((KIND_LABELS[point.kind], f"({say(_numbered(entry))})"), " "))
        if self.is_full and point.finding:
            return Remark(say(point.finding.text), self.cite(*point.finding.sources), label, is_pressing=True)
        return Remark(f"{point.text} {point.detail}".strip(), label=label, is_pressing=True)

    def unconfirmed_requirements(self) -> Iterator[Remark]:
        """Yields the requirements that bear on safety, that no rule checks, and that the seller has not confirmed."""
        findings = self.result.findings
        hazards = {name_of(finding.quoted) for finding in findings if unchecked_words(self.catalog, finding)}
        for response in responses_of(self.quotation, self.result):
            if name_of(response.text) in hazards and response.answer not in ("complies", "extra"):
                asked = Text("“{{ words }}”", words=response.text)
                message = Text("{{ name }}: {{ text }}", name=asked, text=response.note or NOT_CONFIRMED)
                yield self._remark(response.label, message, is_pressing=True)

    def open_choices(self) -> Iterator[Remark]:
        for name, values in self.result.open.items():
            labels = listed(self.catalog.value_label(name, value) for value in values)
            message = Text("{{ name }}: {{ text }}", name=self.catalog.labels[name], text=labels)
            yield self._remark(Text("To choose"), message)

    def for_the_seller(self) -> Iterator[Remark]:
        for warning in self.result.warnings:
            is_a_clarification = warning.serious and not warning.seller_only
            if not is_a_clarification:
                source = self.cite(*warning.sources)
                yield self._remark(status.finding_label(warning), warning.text, warning.serious, source)
        for text in self.item.reading:
            yield self._remark(SEVERITY_LABELS["warning"], text)
        for repair in self.result.repairs[:MOST_FIXES]:
            yield self._remark(Text("Suggested fix"), repair.text)
        if unchecked := unchecked_summary(self.result, self.locale):
            yield self._remark(Text("Not checked"), "; ".join(unchecked) + ".")


def _numbered(entry: Clarification) -> Text:
    return Text("No. {{ number }}", number=str(entry.number))


def _reference(catalog: Catalog, point: ItemPoint, entry: Clarification) -> Text:
    """Gives a clarification's number with its subject, so that a sheet by itself shows what is at stake."""
    rule = catalog.spec.rules.get(point.finding.rule) if point.finding else None
    subject = Text(rule.title) if rule and rule.title else KIND_LABELS[point.kind]
    return Text("{{ name }} ({{ value }})", name=_numbered(entry), value=subject)

"""The box at the top of a spec sheet: what to read before ordering, most pressing first.

The buyer's has only what is open. The seller's review has every warning too.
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


def alerts(quotation: Quotation, number: int, cite: Callable[..., str]) -> Iterator[Remark]:
    """For the item of this number. `cite` gives the numbers of some sources in the sheet's list."""
    catalog, item = quotation.catalog, quotation.items[number - 1]
    result, locale, is_full = item.result, quotation.locale(item), quotation.header.detail == "full"

    def remark(label: Text, text: Text | str, is_pressing: bool = False, source: str = "") -> Remark:
        return Remark(
            locale.say(text) if is_full else locale.say_to_customer(text), source, locale.say(label), is_pressing
        )

    if result.verdict != "valid":
        message = Text(
            "This line is {{ verdict }}, and cannot be ordered as it stands.", verdict=VERDICT_LABELS[result.verdict]
        )
        yield remark(Text("Draft"), message, True)
    points = sorted(clarifications_of(quotation).by_item[number - 1], key=lambda pair: pair[1].number)
    shared = []
    for point, entry in points:
        if point.is_pressing and len(entry.details[point.detail]) > 1 and point.kind != "error":
            shared.append(_reference(catalog, point, entry))
        elif point.is_pressing:
            label = listed((KIND_LABELS[point.kind], f"({locale.say(_numbered(entry))})"), " ")
            if is_full and point.finding:
                yield Remark(locale.say(point.finding.text), cite(*point.finding.sources), locale.say(label), True)
            else:
                yield Remark(f"{point.text} {point.detail}".strip(), "", locale.say(label), True)
    if shared:
        numbers = listed(dict.fromkeys(map(locale.say, shared)))
        yield remark(Text("Open points"), Text("See “{{ title }}”: {{ numbers }}.", title=TITLE, numbers=numbers), True)
    hazards = {name_of(finding.quoted) for finding in result.findings if unchecked_words(catalog, finding)}
    for response in responses_of(quotation, result):
        if name_of(response.text) in hazards and response.answer not in ("complies", "extra"):
            asked = Text("“{{ words }}”", words=response.text)
            said = Text("{{ name }}: {{ text }}", name=asked, text=response.note or NOT_CONFIRMED)
            yield remark(response.label, said, True)
    for name, values in result.open.items():
        labels = listed(catalog.value_label(name, value) for value in values)
        yield remark(Text("To choose"), Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=labels))
    if not is_full:
        return
    for warning in (warning for warning in result.warnings if warning.seller_only or not warning.serious):
        yield remark(status.finding_label(warning), warning.text, warning.serious, cite(*warning.sources))
    yield from (remark(SEVERITY_LABELS["warning"], text) for text in item.reading)
    yield from (remark(Text("Suggested fix"), repair.text) for repair in result.repairs[:2])
    if unchecked := unchecked_summary(result, locale):
        yield remark(Text("Not checked"), "; ".join(unchecked) + ".")


def _numbered(entry: Clarification) -> Text:
    return Text("No. {{ number }}", number=str(entry.number))


def _reference(catalog: Catalog, point: ItemPoint, entry: Clarification) -> Text:
    """With its subject, so that a sheet by itself shows what is at stake."""
    rule = catalog.spec.rules.get(point.finding.rule) if point.finding else None
    subject = Text(rule.title) if rule and rule.title else KIND_LABELS[point.kind]
    return Text("{{ name }} ({{ value }})", name=_numbered(entry), value=subject)

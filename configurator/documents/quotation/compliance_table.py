"""The cover's table of the customer's requirements, with our answer to each."""

from collections.abc import Iterator
from decimal import Decimal

from configurator.documents.line_names import concerned, item_names
from configurator.documents.quotation.view import Remark, Section
from configurator.language.text import Text
from configurator.model.currencies import money_text
from configurator.quoting.quotation import Quotation, decimal_places, to_smallest_unit
from configurator.quoting.requirements.answers import name_of, price_of
from configurator.quoting.requirements.compliance import Response, compliance_list, unchecked_words

TITLE = Text("Compliance with your requirements")
NOT_CONFIRMED = Text("The equipment offered is not confirmed for this. Please settle it with us before you order.")


def compliance_sections(quotation: Quotation) -> list[Section]:
    locale = quotation.locale()
    notes = []
    names = item_names([item.result.tag for item in quotation.items], locale)
    findings = (finding for item in quotation.items for finding in item.result.findings)
    hazards = {name_of(finding.quoted) for finding in findings if unchecked_words(quotation.catalog, finding)}
    for response, places in compliance_list(quotation).items():
        is_pressing = name_of(response.text) in hazards and response.answer is None
        remark = locale.say(NOT_CONFIRMED) if is_pressing else " ".join(map(locale.say, _remarks(quotation, response)))
        items = concerned(places, names, locale)
        answer = locale.say(response.label)
        asked = locale.translate("“{{ words }}”", words=response.text)
        one_line = locale.translate(
            "{{ name }}: {{ text }}", name=f"{asked} ({items})", text=f"{answer}. {remark}".strip()
        )
        notes.append(Remark(one_line, is_pressing=is_pressing, cells=[items, asked, answer, remark.strip()]))
    columns = [
        locale.say(title) for title in (Text("Items"), Text("Your requirement"), Text("Answer"), Text("Remarks"))
    ]
    return [Section(locale.say(TITLE), notes=notes, columns=columns)] if notes else []


def _remarks(quotation: Quotation, response: Response) -> Iterator[object]:
    yield response.note
    if response.source:
        yield f"({response.source})"
    if response.is_noted:
        yield Text("Only what this offer lists is included.")
    if response.given is None:
        return
    if response.answer == "extra":
        yield _price(quotation, response)
    if rest := response.given.not_included:
        yield Text("Not included: “{{ words }}”.", words=rest)


def _price(quotation: Quotation, response: Response) -> Text:
    """Says what meeting a requirement costs, and whether the total includes that."""
    header, given = quotation.header, response.given
    extra = price_of(given, header) if given else None
    if not given or not extra:
        return Text("Price on request, not in the total.")
    rounded = to_smallest_unit(extra.unit_price or Decimal(0), header)
    amount = money_text(rounded, decimal_places(header), quotation.locale())
    price: object = f"{amount} {header.currency or ''}".strip()
    if given.per == "regulator":
        price = Text("{{ price }} for each regulator", price=price)
    if given.optional:
        if given.item:
            price = Text("{{ name }}: {{ text }}", name=given.item, text=price)
        return Text("{{ price }}. Optional, and not in the total.", price=price)
    if extra not in quotation.priced_answers:
        return Text("{{ text }}.", text=price)
    # On the cover, priced answers follow the regulators and the header's extras.
    number = len(quotation.items) + len(header.extras) + list(quotation.priced_answers).index(extra) + 1
    return Text("{{ price }}, in the total as item {{ number }}.", price=price, number=str(number))

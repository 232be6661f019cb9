"""The foot of the workspace's table: the extras' amounts, the totals, and what is wrong in the header."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from pydantic import BaseModel, Field

from configurator.documents.quotation.cover_items import money_rows
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.answers import StandardAnswers
from configurator.model.currencies import money_text
from configurator.model.prices import PriceList
from configurator.model.quotation_header import Extra
from configurator.quoting.quotation import Quotation, decimal_places, totals_of
from configurator.quoting.requirements.answers import name_of, priced_answers
from configurator.workspace.header import Terms, terms_of
from configurator.workspace.records import KeptEnquiry


class Asked(BaseModel):
    """A requirement, and the regulators in the total that it concerns. One with no text stands for all of them."""

    text: str = ""
    topic: str | None = None
    regulators: int = Field(0, ge=0, le=1_000_000)


def _extras_for(asked: Sequence[Asked], terms: Terms) -> list[Extra]:
    given = (terms.answers.answer_to(each.text, each.topic) for each in asked if each.text)
    entries = {name_of(each.text): each for each in (*terms.header.requirements, *filter(None, given))}
    header = terms.header.model_copy(update={"requirements": tuple(entries.values())})
    return list(priced_answers(header, {name_of(each.text): each.regulators for each in asked}).values())


def totals(
    catalog: Catalog,
    enquiry: KeptEnquiry,
    amounts: Sequence[Decimal | None],
    prices: PriceList | None,
    locale: Locale,
    asked: Sequence[Asked] = (),
    standard: StandardAnswers = (),
) -> dict[str, Any]:
    """`amounts` are the lines', as they were answered one by one."""
    terms = terms_of(catalog, enquiry, prices, locale, standard)
    quotation = Quotation(terms.header.model_copy(update={"language": locale.language}), [], catalog)
    extras = {key: quotation.extra_amount(extra) for key, extra in terms.extras.items()}
    places, notes = decimal_places(terms.header), {}
    if prices and not terms.prices:
        message = Text("The price list is in {{ currency }}, so it is not used.", currency=prices.currency)
        notes["currency"] = locale.say(message)
    is_priced = terms.prices is not None or any(each is not None for each in (*amounts, *extras.values()))
    answered = [(each.text, quotation.extra_amount(each)) for each in _extras_for(asked, terms)] if is_priced else []
    every = [*amounts, *extras.values(), *(amount for _, amount in answered)]
    rows = money_rows(quotation, every)
    return {
        "rows": [
            *([text, money_text(amount or Decimal(0), places, locale)] for text, amount in answered),
            *([row.label if row.figure is not None else locale.translate("Total"), row.value] for row in rows),
        ],
        "extras": {
            key: {
                "quantity": locale.with_marks(f"{extra.quantity.normalize():,f}"),
                "unit_price": "" if extra.unit_price is None else locale.with_marks(f"{extra.unit_price:,f}"),
                "amount": locale.translate("on request") if amount is None else money_text(amount, places, locale),
            }
            for (key, extra), amount in zip(terms.extras.items(), extras.values(), strict=True)
        },
        "faults": {name: locale.say(text) for name, text in terms.faults.items()},
        "notes": notes,
        "total": f"{totals_of(terms.header, every).total:f}" if any(each is not None for each in every) else None,
        "currency": terms.header.currency,
    }

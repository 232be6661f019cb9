"""The foot of the workspace's table: the extras' amounts, the totals, and what is wrong in the header."""

from collections.abc import Iterator, Sequence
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
    """Return the price lines of the requirements whose answer costs extra."""
    answers = (terms.answers.answer_to(entry.text, entry.topic) for entry in asked if entry.text)
    entries = {name_of(answer.text): answer for answer in (*terms.header.requirements, *filter(None, answers))}
    header = terms.header.model_copy(update={"requirements": tuple(entries.values())})
    return list(
        priced_answers(header, {name_of(requirement.text): requirement.regulators for requirement in asked}).values()
    )


def totals(
    catalog: Catalog,
    enquiry: KeptEnquiry,
    amounts: Sequence[Decimal | None],
    prices: PriceList | None,
    locale: Locale,
    asked: Sequence[Asked] = (),
    standard: StandardAnswers = (),
) -> dict[str, Any]:
    """Add up the enquiry. `amounts` are those of its lines, which the page was sent one by one."""
    terms = terms_of(catalog, enquiry, prices, locale, standard)
    quotation = Quotation(terms.header.model_copy(update={"language": locale.language}), [], catalog)
    extra_amounts = [quotation.extra_amount(extra) for extra in terms.extras.values()]
    is_priced = terms.prices is not None or _has_a_price([*amounts, *extra_amounts])
    answer_extras = _extras_for(asked, terms) if is_priced else []
    all_amounts = [*amounts, *extra_amounts, *map(quotation.extra_amount, answer_extras)]
    notes = {}
    if prices and not terms.prices:
        message = Text("The price list is in {{ currency }}, so it is not used.", currency=prices.currency)
        notes["currency"] = locale.say(message)
    return {
        "rows": list(_rows(quotation, answer_extras, all_amounts, locale)),
        "extras": {key: _shown_extra(quotation, extra, locale) for key, extra in terms.extras.items()},
        "faults": {name: locale.say(text) for name, text in terms.faults.items()},
        "notes": notes,
        "total": f"{totals_of(terms.header, all_amounts).total:f}" if _has_a_price(all_amounts) else None,
        "currency": terms.header.currency,
    }


def _has_a_price(amounts: Sequence[Decimal | None]) -> bool:
    return any(amount is not None for amount in amounts)


def _rows(
    quotation: Quotation, answer_extras: Sequence[Extra], amounts: Sequence[Decimal | None], locale: Locale
) -> Iterator[list[str]]:
    """Yield a label and an amount for each priced answer, and then for the subtotal, discount, tax and total."""
    for extra in answer_extras:
        amount = quotation.extra_amount(extra) or Decimal(0)
        yield [extra.text, money_text(amount, decimal_places(quotation.header), locale)]
    for row in money_rows(quotation, amounts):
        yield [row.label if row.figure is not None else locale.translate("Total"), row.value]


def _shown_extra(quotation: Quotation, extra: Extra, locale: Locale) -> dict[str, str]:
    amount, places = quotation.extra_amount(extra), decimal_places(quotation.header)
    return {
        "quantity": locale.with_marks(f"{extra.quantity.normalize():,f}"),
        "unit_price": "" if extra.unit_price is None else locale.with_marks(f"{extra.unit_price:,f}"),
        "amount": locale.translate("on request") if amount is None else money_text(amount, places, locale),
    }

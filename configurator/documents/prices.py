"""A price in words, and what the seller should know about a quotation's prices."""

from collections.abc import Iterator

from configurator.documents.quotation.formats.order_lines import valid_until
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.currencies import iso_decimals, money_text
from configurator.model.finding import FITTED
from configurator.model.prices import PriceList
from configurator.model.result import Result
from configurator.quoting.pricing import last_day, missing_prices, unit_price
from configurator.quoting.quotation import Quotation


def price_text(catalog: Catalog, prices: PriceList, result: Result, locale: Locale) -> str:
    price = unit_price(catalog, prices, result)
    if price is None:
        return locale.translate("on request")
    return f"{money_text(price, iso_decimals(prices.currency), locale)} {prices.currency or ''}".strip()


def price_remarks(quotation: Quotation, prices: PriceList | None) -> Iterator[str]:
    """Warns of prices that are missing, that expire before the offer does, or that may not cover added devices."""
    offer_ends = valid_until(quotation)
    for number, item in enumerate(quotation.items, 1):
        result = item.result
        name = result.tag or f"Line {number}"
        if prices and item.unit_price is None:
            missing = missing_prices(quotation.catalog, prices, result)
            if missing:
                yield f"{name}: the price list gives no price for {', '.join(missing)}."
        if prices and item.listed:
            price_ends = last_day(quotation.catalog, prices, result)
            if price_ends and offer_ends and price_ends < offer_ends:
                yield f"{name}: its price holds until {price_ends}, and the offer is valid for longer."
        if result.line.manual_price is not None and any(finding.rule == FITTED for finding in result.findings):
            yield f"{name}: devices were added. Check that its manual price covers them."

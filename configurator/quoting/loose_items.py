"""Spares and other loose items of a regulator. Once quoted, each is an extra like any other."""

from collections.abc import Collection
from decimal import Decimal

from configurator.errors import InputError
from configurator.language.text import Text, listed
from configurator.model.prices import PriceList
from configurator.model.quotation_header import Extra
from configurator.quoting.pricing import loose_item_price
from configurator.quoting.quotation import Item, Quotation


def loose_items_of(quotation: Quotation, item: Item, prices: PriceList | None) -> dict[str, Extra]:
    """One for each regulator. Its text names the build, since the maker's spares are ordered by that."""
    result, locale = item.result, quotation.locale(item)
    if not (result.is_valid and result.describe):
        return {}
    build = listed(filter(None, (result.tag, result.describe(locale))))
    return {
        name: Extra(
            text=locale.translate("{{ item }}, for {{ build }}", item=Text(spec.label), build=build),
            quantity=Decimal(result.line.quantity),
            unit_price=loose_item_price(prices, result, name) if prices else None,
        )
        for name, spec in quotation.catalog.families[result.family or ""].spec.loose_items.items()
    }


def wanted_extras(quotation: Quotation, names: Collection[str], prices: PriceList | None) -> tuple[Extra, ...]:
    """The header's extras, and these loose items for each regulator that has them. None is added twice."""
    offered = [pair for item in quotation.totalled_items for pair in loose_items_of(quotation, item, prices).items()]
    for name in sorted(set(names) - dict(offered).keys()):
        message = Text(
            "No regulator of this quotation has the item “{{ name }}”. They have: {{ values }}.",
            name=name,
            values=listed(dict(offered)) if offered else "–",
        )
        raise InputError(message)
    there = {extra.text for extra in quotation.header.extras}
    return (*quotation.header.extras, *(extra for name, extra in offered if name in names and extra.text not in there))

"""Spares and other loose items of a regulator. Once quoted, each is an extra like any other."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from configurator.errors import InputError
from configurator.language.text import Text, listed
from configurator.model.prices import PriceList
from configurator.model.quotation_header import Extra
from configurator.quoting.pricing import loose_item_price
from configurator.quoting.quotation import Item, Quotation
from configurator.reading.values.words import phrases_in


def loose_items_of(quotation: Quotation, item: Item, prices: PriceList | None) -> dict[str, Extra]:
    """Return each loose item as an extra, one per regulator. Its text names the build, by which spares are ordered."""
    result, locale = item.result, quotation.locale(item)
    if not (result.is_valid and result.describe):
        return {}
    family = quotation.catalog.families[result.family or ""]
    phase = family.facts(result.line.duty)["phase"]
    build = listed(filter(None, (result.tag, result.describe(locale))))
    return {
        name: Extra(
            text=locale.translate("{{ item }}, for {{ build }}", item=Text(spec.label), build=build),
            quantity=Decimal(result.line.quantity),
            unit_price=loose_item_price(prices, result, name) if prices else None,
        )
        for name, spec in family.spec.loose_items.items()
        if phase in spec.needed_on or not spec.needed_on
    }


def needed_from_others(quotation: Quotation, item: Item) -> Iterator[Text]:
    """Yield a note for each loose item that the regulator cannot work without, and that no extra supplies."""
    for name in loose_items_of(quotation, item, None):
        spec = quotation.catalog.families[item.result.family or ""].spec.loose_items[name]
        label = quotation.locale().translate(spec.label)
        extras = [extra.text for extra in quotation.extras if phrases_in(extra.text, [label])]
        tags = [other.result.tag for other in quotation.items if other.result.tag]
        # An extra that names no tag is for every regulator.
        is_quoted = any(phrases_in(text, [item.result.tag or label]) or not phrases_in(text, tags) for text in extras)
        if spec.needed_on and not is_quoted:
            yield Text("{{ item }}, by others.", item=label)


def wanted_extras(quotation: Quotation, names: Collection[str], prices: PriceList | None) -> tuple[Extra, ...]:
    """Return the header's extras, plus the named loose items of each regulator that has them. None is added twice."""
    offered = [pair for item in quotation.totalled_items for pair in loose_items_of(quotation, item, prices).items()]
    if unknown := set(names) - dict(offered).keys():
        message = Text(
            "No regulator of this quotation has the item “{{ name }}”. They have: {{ values }}.",
            name=min(unknown),
            values=listed(dict(offered)) if offered else "–",
        )
        raise InputError(message)
    present = {extra.text for extra in quotation.header.extras}
    return (
        *quotation.header.extras,
        *(extra for name, extra in offered if name in names and extra.text not in present),
    )

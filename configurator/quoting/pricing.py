"""The price of a configuration. A missing price is None, and never zero."""

import datetime
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from configurator.advising.selection import Pricing
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
from configurator.language.text import Text
from configurator.model.fields import CONNECTION, SIZE, YES, is_fitted
from configurator.model.prices import PriceKey, PriceList, part_key
from configurator.model.result import Result
from configurator.ordering.items import OrderItem, order_items, own_number
from configurator.solving.space import space_of

BASE_OPTIONS = (SIZE, CONNECTION)
ITEM = "item:"  # before the name of a part of a price that is no option


class PricePart(NamedTuple):
    """One part of a unit price: an option's adder, or with an empty `option` the base price."""

    option: str
    amount: Decimal


def unit_price(catalog: Catalog, prices: PriceList, result: Result) -> Decimal | None:
    parts = price_parts(catalog, prices, result)
    return sum((part.amount for part in parts), Decimal(0)) if parts else None


def pricing_by(catalog: Catalog, prices: PriceList | None) -> Pricing | None:
    """Return the function by which selection prices a build, so that among equals it prefers one with a price."""
    return partial(unit_price, catalog, prices) if prices else None


class _Needed(NamedTuple):
    """A row that a price needs. `name` is its `PricePart.option`, and `wanted` says it in the list's own words.

    `key` is the row of the list that matches, or None if the list has none.
    """

    name: str
    wanted: str
    key: PriceKey | None
    pieces: int = 1


def items_of(catalog: Catalog, result: Result) -> list[OrderItem]:
    return order_items(catalog.families[result.family or ""], result.options) if result.is_valid else []


def price_parts(catalog: Catalog, prices: PriceList, result: Result) -> list[PricePart]:
    """Return the base price and each adder, or each order item's price. Return nothing if any is missing."""
    parts = []
    for needed in _needed_prices(catalog, prices, result):
        amount = _amount(prices, needed, result)
        if amount is None:
            return []
        parts.append(PricePart(needed.name, amount * needed.pieces))
    return parts


def missing_prices(catalog: Catalog, prices: PriceList, result: Result) -> list[str]:
    """Name the rows that the list lacks, in its own words."""
    missing = (row for row in _needed_prices(catalog, prices, result) if _amount(prices, row, result) is None)
    return [
        f"{wanted} (its price ran out on {prices.until[key]})" if key and prices.has_run_out(key) else wanted
        for _, wanted, key, _ in missing
    ]


def last_day(catalog: Catalog, prices: PriceList, result: Result) -> datetime.date | None:
    """Return the last day on which all of a result's prices hold, if any of them runs out."""
    keys = (needed.key for needed in _needed_prices(catalog, prices, result)) if prices.until else ()
    return min((prices.until[key] for key in keys if key and key in prices.until), default=None)


def _amount(prices: PriceList, needed: _Needed, result: Result) -> Decimal | None:
    """Look a price up for the line's quantity. An adder may be 0, but a base price of 0 counts as missing."""
    amount = prices.amount(needed.key, result.line.quantity * needed.pieces) if needed.key else None
    is_base = not needed.name
    return None if is_base and amount == 0 else amount


def _needed_prices(catalog: Catalog, prices: PriceList, result: Result) -> list[_Needed]:
    """Return the rows to price by. Part numbers go first, unless only the rows by option have a base price."""
    if result.verdict != "valid" or result.family is None:
        return []
    by_option = list(_by_option(catalog.families[result.family], prices, result))
    by_number = list(_by_part_number(catalog, prices, result)) if prices.has_part_numbers else []
    return by_number if by_number and (by_number[0].key or not by_option[0].key) else by_option


def _by_part_number(catalog: Catalog, prices: PriceList, result: Result) -> Iterator[_Needed]:
    whole = OrderItem("", Text("Regulator"), 1, own_number(catalog.families[result.family or ""], result.options))
    for index, item in enumerate(items_of(catalog, result) or [whole]):
        key = part_key(item.part_number or "")
        yield _Needed(
            f"{ITEM}{item.name}" if index else "",
            item.part_number or item.name,
            key if key in prices.amounts else None,
            item.quantity,
        )


def _by_option(family: Family, prices: PriceList, result: Result) -> Iterator[_Needed]:
    base = PriceKey(family.id, *(result.options.get(name) for name in BASE_OPTIONS))
    yield _Needed("", " ".join(filter(None, base)), next(iter(_matches(prices, base)), None))
    for name, option in family.options.items():
        value = result.options[name]
        if name in BASE_OPTIONS or not is_fitted(value):
            continue
        matches = _matches(prices, base._replace(option=name, value=value), _quantities_for(prices, option, value))
        if value == option.default:  # a row for "any model" does not charge for the standard one
            matches = [key for key in matches if key.value != YES or value == YES]
        if matches or _needs_adder(option, value) or _prices_others(prices, family.id, option):
            yield _Needed(name, f"{name} {value}", next(iter(matches), None))


def loose_item_price(prices: PriceList, result: Result, name: str) -> Decimal | None:
    wanted = PriceKey(result.family, result.options.get(SIZE), result.options.get(CONNECTION), name, YES)
    return next((prices.amount(key, result.line.quantity) for key in _matches(prices, wanted)), None)


def _quantities_for(prices: PriceList, option: Option, value: str) -> list[str]:
    """Return the list's values that give this one as a quantity, such as `2-5 psig` for a spring.

    A row for all families does so where they differ on what a value's name means.
    """
    given = (key.value or "" for key in prices.amounts if key.option == option.name) if option.amounts else ()
    return [quantity for quantity in dict.fromkeys(given) if quantity != value and value in option.measuring(quantity)]


def _matches(prices: PriceList, wanted: PriceKey, also: Sequence[str] = ()) -> list[PriceKey]:
    """Return the list's rows that fit, the most specific first: by value, then family, size and connection."""
    values = (wanted.value, *also, YES) if wanted.option else (None,)
    ways = product(values, (wanted.family, None), (wanted.size, None), (wanted.connection, None))
    keys = (PriceKey(family, size, connection, wanted.option, value) for value, family, size, connection in ways)
    return [key for key in keys if key in prices.amounts]


def _needs_adder(option: Option, value: str) -> bool:
    return option.default is not None and value != option.default and is_fitted(value)


def _prices_others(prices: PriceList, family: str, option: Option) -> bool:
    """Tell whether the list prices other values of an option, such as a pilot, that is otherwise in the base price."""
    return option.default is None and any(
        key.option == option.name
        and key.family in (family, None)
        and (key.value in option.values or option.measuring(key.value or ""))
        for key in prices.amounts
    )


def priceable(catalog: Catalog) -> Iterator[PriceKey]:
    """Yield the rows of a blank price list: each family's base prices, its adders and its loose items."""
    for family in catalog.families.values():
        space = space_of(family)
        base_options = [name for name in BASE_OPTIONS if name in family.options]
        for values, _ in space.split(space.all_rows(), base_options):
            base = dict(zip(base_options, values, strict=True))
            yield PriceKey(family.id, base.get(SIZE), base.get(CONNECTION))
        for name in family.options:
            if name not in BASE_OPTIONS:
                yield from _adder_rows(family, name)
        yield from (PriceKey(family.id, option=name, value=YES) for name in family.spec.loose_items)


def _adder_rows(family: Family, name: str) -> Iterator[PriceKey]:
    option, space = family.options[name], space_of(family)
    # A device that derates the valve stands in the flow and grows with the body, so it gets a row for each size.
    is_in_the_flow = family.spec.sizing and name in family.spec.sizing.derating
    sizes = family.options[SIZE].values if is_in_the_flow and SIZE in family.options else [None]
    for (value,), _ in space.split(space.all_rows(), [name]):
        is_a_choice = option.default is None and len(option.values) > 1 and is_fitted(value)
        if _needs_adder(option, value) or is_a_choice:
            yield from (PriceKey(family.id, size, None, name, value) for size in sizes)

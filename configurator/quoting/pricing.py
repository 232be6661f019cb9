"""The price of a configuration. A missing price is None, and never zero."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from configurator.advising.selection import Pricing
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.options import Option
from configurator.model.fields import YES, is_fitted
from configurator.model.prices import PriceKey, PriceList
from configurator.model.result import Result
from configurator.solving.space import space_of

BASE_OPTIONS = ("size", "connection")


class PricePart(NamedTuple):
    """With no `option`, it is the base price."""

    option: str
    amount: Decimal


def unit_price(catalog: Catalog, prices: PriceList, result: Result) -> Decimal | None:
    parts = price_parts(catalog, prices, result)
    return sum((part.amount for part in parts), Decimal(0)) if parts else None


def pricing_by(catalog: Catalog, prices: PriceList | None) -> Pricing | None:
    """For selection, which then takes a priced build before an unpriced one that is no better."""
    return partial(unit_price, catalog, prices) if prices else None


def price_parts(catalog: Catalog, prices: PriceList, result: Result) -> list[PricePart]:
    """The base price and each adder, or nothing if any of them is missing."""
    needed = list(_needed_prices(catalog, prices, result))
    parts = [PricePart(name, amount) for name, amount in needed if amount is not None]
    return parts if len(parts) == len(needed) else []


def missing_prices(catalog: Catalog, prices: PriceList, result: Result) -> list[str]:
    """The rows that the list lacks, in its own words."""
    base = " ".join(filter(None, (result.family, *map(result.options.get, BASE_OPTIONS))))
    needed = _needed_prices(catalog, prices, result)
    return [f"{name} {result.options[name]}" if name else base for name, amount in needed if amount is None]


def _needed_prices(catalog: Catalog, prices: PriceList, result: Result) -> Iterator[tuple[str, Decimal | None]]:
    if result.verdict != "valid" or result.family is None:
        return
    base = PriceKey(result.family, *(result.options.get(name) for name in BASE_OPTIONS))
    yield "", _amount(prices, _matches(prices, base)) or None
    for name, option in catalog.families[result.family].options.items():
        value = result.options[name]
        if name in BASE_OPTIONS or not is_fitted(value):
            continue
        matches = _matches(prices, base._replace(option=name, value=value), _quantities_for(prices, option, value))
        if value == option.default:
            matches = [key for key in matches if key.value != YES or value == YES]
        if matches or _needs_adder(option, value) or _prices_others(prices, result.family, option):
            yield name, _amount(prices, matches)


def loose_item_price(prices: PriceList, result: Result, name: str) -> Decimal | None:
    wanted = PriceKey(result.family, result.options.get("size"), result.options.get("connection"), name, YES)
    return _amount(prices, _matches(prices, wanted))


def _quantities_for(prices: PriceList, option: Option, value: str) -> list[str]:
    """A row for any family gives a quantity, such as `2-5 psig`, where families differ on what its name means."""
    given = (key.value or "" for key in prices.amounts if key.option == option.name) if option.amounts else ()
    return [each for each in dict.fromkeys(given) if each != value and value in option.measuring(each)]


def _matches(prices: PriceList, wanted: PriceKey, also: Sequence[str] = ()) -> list[PriceKey]:
    """The most specific first: by value, then family, size and connection."""
    values = (wanted.value, *also, YES) if wanted.option else (None,)
    ways = product(values, (wanted.family, None), (wanted.size, None), (wanted.connection, None))
    keys = (PriceKey(family, size, connection, wanted.option, value) for value, family, size, connection in ways)
    return [key for key in keys if key in prices.amounts]


def _amount(prices: PriceList, matches: list[PriceKey]) -> Decimal | None:
    return prices.amounts[matches[0]] if matches else None


def _needs_adder(option: Option, value: str) -> bool:
    return option.default is not None and value != option.default and is_fitted(value)


def _prices_others(prices: PriceList, family: str, option: Option) -> bool:
    """A pilot or a spring is part of the base price, unless the list prices that option."""
    return option.default is None and any(
        key.option == option.name
        and key.family in (family, None)
        and (key.value in option.values or option.measuring(key.value or ""))
        for key in prices.amounts
    )


def priceable(catalog: Catalog) -> Iterator[PriceKey]:
    """The rows of a blank price list. Devices that grow with the body get a row for each size."""
    for family in catalog.families.values():
        space, keys = space_of(family), [name for name in BASE_OPTIONS if name in family.options]
        for values, _ in space.split(space.all_rows(), keys):
            named = dict(zip(keys, values, strict=True))
            yield PriceKey(family.id, named.get("size"), named.get("connection"))
        in_the_flow = family.spec.sizing.derating if family.spec.sizing else {}
        # An orifice that stands for the size is priced by value, though it has no default to be an extra over.
        sized_by = family.names.sizing.size_option if family.names.sizing and "size" not in keys else None
        for name, option in family.options.items():
            sizes: list[str | None] = (
                [*family.options["size"].values] if name in in_the_flow and "size" in keys else [None]
            )
            for (value,), _ in space.split(space.all_rows(), [name]):
                if name not in BASE_OPTIONS and (
                    _needs_adder(option, value) or (name == sized_by and not option.default)
                ):
                    yield from (PriceKey(family.id, size, None, name, value) for size in sizes)
        yield from (PriceKey(family.id, option=name, value=YES) for name in family.spec.loose_items)

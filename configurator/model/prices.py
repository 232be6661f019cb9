"""A price list: the amount for each base, option or part number, with quantity breaks and expiry dates."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple


class PriceKey(NamedTuple):
    """What a price is for. None matches anything. With no `option`, it is a base price or that of a `part_number`."""

    family: str | None
    size: str | None = None
    connection: str | None = None
    option: str | None = None
    value: str | None = None
    part_number: str | None = None


@dataclass(frozen=True)
class PriceList:
    """An amount of None is a price on request. `note` is printed on each quotation.

    `breaks` holds quantity prices, by the least quantity that earns each. `until` holds the last day of each price
    that expires. `day` is the day to price for, if that is not today.
    """

    amounts: Mapping[PriceKey, Decimal | None]
    currency: str | None = None
    note: str | None = None
    breaks: Mapping[PriceKey, Mapping[int, Decimal | None]] = field(default_factory=dict)
    until: Mapping[PriceKey, datetime.date] = field(default_factory=dict)
    day: datetime.date | None = None

    def has_run_out(self, key: PriceKey) -> bool:
        return key in self.until and self.until[key] < (self.day or datetime.date.today())

    def amount(self, key: PriceKey, quantity: int) -> Decimal | None:
        if self.has_run_out(key):
            return None
        reached = [least for least in self.breaks.get(key, ()) if least <= quantity]
        return self.breaks[key][max(reached)] if reached else self.amounts[key]

    @cached_property
    def has_part_numbers(self) -> bool:
        return any(key.part_number for key in self.amounts)


def part_key(number: str) -> PriceKey:
    """Case and spaces do not tell two part numbers apart."""
    return PriceKey(None, part_number="".join(number.upper().split()))

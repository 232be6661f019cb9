"""A price list."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple


class PriceKey(NamedTuple):
    """None matches anything. With no `option`, it is a base price."""

    family: str | None
    size: str | None = None
    connection: str | None = None
    option: str | None = None
    value: str | None = None


@dataclass(frozen=True)
class PriceList:
    """An amount of None is a price on request. `note` is printed on each quotation."""

    amounts: Mapping[PriceKey, Decimal | None]
    currency: str | None = None
    note: str | None = None

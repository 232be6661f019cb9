"""How many decimals a currency has, and amounts rounded and written to them."""

import re
import tomllib
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import cache
from typing import Any

from configurator.language.text import Locale
from configurator.resources import data_folder

USUAL_DECIMALS = 2
MAYBE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")  # 1.125, which is 1125 in German


@cache
def _table() -> dict[str, Any]:
    return tomllib.loads((data_folder("catalog") / "currencies.toml").read_text(encoding="utf-8"))


def iso_decimals(currency: str | None) -> int:
    return next((int(places) for places, codes in _table()["decimals"].items() if currency in codes), USUAL_DECIMALS)


def is_usual_currency(code: str) -> bool:
    return code in _table()["usual"]


def decimals_as_saved(currency: str | None, prices: Sequence[str]) -> int:
    """Infers the decimals of a saved quotation that does not record them. Some currencies were saved with none."""
    # The majority decides, since a price may have been edited.
    are_mostly_whole = 2 * sum(price.isdigit() for price in prices) > len(prices)
    if are_mostly_whole and currency in _table()["first_release"]["maybe_whole"]:
        return 0
    return iso_decimals(currency)


def rounded(amount: Decimal, places: int) -> Decimal:
    with localcontext(prec=50):
        return amount.quantize(Decimal(10) ** -places, ROUND_HALF_UP) + 0  # adding 0 drops the sign of a zero


def money_text(amount: Decimal, places: int, locale: Locale) -> str:
    return locale.with_marks(f"{rounded(amount, places):,f}")


def unmistakable(amount: Decimal) -> str:
    """Writes an amount so that its decimal point cannot be read back as a thousands mark.

    >>> unmistakable(Decimal("1.125")), unmistakable(Decimal("1125.5"))
    ('1.1250', '1125.5')
    """
    text = f"{amount:f}"
    return f"{text}0" if MAYBE_THOUSANDS.fullmatch(text) else text

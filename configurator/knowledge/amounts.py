"""A figure or a range as an author writes it, in a value's name or in an expression: `35-80 psig`, `1/4 in`."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from configurator.units import UNITS, Range, Unit

PLAIN_NUMBER = "number"  # the unit of a value that has none, such as a Cv
NUMBER = r"(?:(?:\d{1,9} )?\d{1,9}/[1-9]\d{0,8}|\d{1,15}(?:\.\d{1,15})?|\.\d{1,15})"
# `35-80 psig`, `1 1/4 in` or `-20..60`. Its groups are all the digits, each end, and the unit.
_AMOUNT = re.compile(rf"((-?{NUMBER})(?: ?(?:-|–|\.\.|to) ?(-?{NUMBER}))?) ?([^\d\s.,/-].*)?")
# `6 inH2O..2 psig`
_TWO_UNITS = re.compile(rf"({NUMBER} ?[A-Za-z]\S*?) ?(?:-|–|\.\.| to ) ?({NUMBER} ?[A-Za-z]\S*)")
# A figure converted from another system is rounded. Neighbouring ranges differ by far more, and sizes by less.
_ROUNDING = {1: 0.015, 2: 0.035}  # by the number of ends


def _folded(symbol: str) -> str:
    return re.sub(r"^deg|[°\s]", "", unicodedata.normalize("NFKC", symbol).casefold())


_SYMBOLS = {_folded(symbol): symbol for symbol in UNITS} | {'"': "in", "inch": "in", "inches": "in", "in.": "in"}
_INCHES_OF_WATER = re.compile(r'(?:"|in\.?|inch|inches)(?:w\.?[cg]\.?|h2o)')


def symbol_of(written: str) -> str | None:
    """A unit's symbol, from what a plain keyboard makes of it.

    >>> symbol_of("Sm3/h"), symbol_of("degF"), symbol_of("PSIG")
    ('Sm³/h', '°F', 'psig')
    """
    if written in UNITS:
        return written
    if _INCHES_OF_WATER.fullmatch(_folded(written)):
        return "inH2O"
    return _SYMBOLS.get(_folded(written))


def number_of(written: str) -> float:
    size = float(sum(map(Fraction, written.lstrip("-").split())))
    return -size if written.startswith("-") else size


class Amount(NamedTuple):
    """One end or two, in the unit `symbol`. With no symbol it is a plain number, or its unit is not said."""

    digits: str
    ends: tuple[float, ...]
    symbol: str = ""

    def __str__(self) -> str:
        return f"{self.digits} {self.symbol}".strip()

    @property
    def unit(self) -> Unit:
        return UNITS.get(self.symbol, Unit("number"))

    @property
    def kind(self) -> str:
        """A spring in inH2O stands beside one in psig: with no mark, a pressure is gauge."""
        return {"difference": "pressure", "liquid-flow": "volume-flow"}.get(self.unit.kind, self.unit.kind)

    @property
    def gauge_symbol(self) -> str:
        """Where a pressure is expected, `psi` means `psig`."""
        return f"{self.symbol}g" if self.unit.kind == "difference" and f"{self.symbol}g" in UNITS else self.symbol

    @property
    def in_base(self) -> float | Range:
        ends = [self.unit.to_base(end) for end in self.ends]
        return Range(*ends) if len(ends) == 2 else ends[0]

    def miss(self, other: "Amount") -> float:
        """The larger relative difference between its ends and the other's, in its own unit."""
        if len(self.ends) != len(other.ends) or self.kind != other.kind:
            return math.inf
        theirs = (self.unit.from_base(other.unit.to_base(end)) for end in other.ends)
        return max(abs(a - b) / max(abs(a), abs(b), 1e-9) for a, b in zip(self.ends, theirs, strict=True))

    def is_meant_by(self, asked: "Amount") -> bool:
        """Whether `asked` is this amount but for rounding. If it has no unit, it is taken in this one's."""
        if not asked.symbol:
            return asked.ends == self.ends
        # From mbar to bar nothing is rounded, as it is from psi.
        powers_of_ten = math.log10(self.unit.factor / asked.unit.factor)
        is_exact = (
            math.isclose(powers_of_ten, round(powers_of_ten), abs_tol=1e-9) and self.unit.offset == asked.unit.offset
        )
        return self.miss(asked) <= (1e-6 if is_exact else _ROUNDING[len(self.ends)])


def _joined(low: Amount | None, high: Amount | None) -> Amount | None:
    """`6 inH2O..2 psig` is worked in the unit of its upper end, and shown as it is written."""
    if not (low and high) or low.kind != high.kind or len(low.ends + high.ends) != 2:
        return None
    start = high.unit.from_base(low.unit.to_base(low.ends[0]))
    return Amount(f"{low.digits if low.symbol == high.symbol else low}-{high.digits}", (start, *high.ends), high.symbol)


@lru_cache(maxsize=4096)
def read_amount(text: str) -> Amount | None:
    """
    >>> read_amount("1/4-2 psig")
    Amount(digits='1/4-2', ends=(0.25, 2.0), symbol='psig')
    """
    two_units = _TWO_UNITS.fullmatch(text.strip())
    if two_units and (both := _joined(read_amount(two_units[1]), read_amount(two_units[2]))):
        return both
    match = _AMOUNT.fullmatch(text.strip())
    if not match:
        return None
    digits, low, high, unit = match.groups()
    symbol = symbol_of(unit) if unit else ""
    if symbol is None:
        return None
    if high and _is_mixed_number(low, high):
        return Amount(digits, (int(low) + number_of(high),), symbol)
    has_negative_end = "-" in f"{low}{high}"
    if not has_negative_end:
        digits = digits.replace("..", "-")
    return Amount(digits, tuple(number_of(end) for end in (low, high) if end), symbol)


def _is_mixed_number(whole: str, fraction: str) -> bool:
    """`1-1/4` is one and a quarter, and no range."""
    return whole.isdecimal() and int(whole) >= 1 and "/" in fraction and 0 < number_of(fraction) < 1


def read_range(text: str) -> Amount | None:
    amount = read_amount(text)
    return amount if amount and len(amount.ends) == 2 else None

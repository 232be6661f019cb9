"""Reads numbers with either decimal mark and any thousands mark.

"1,5" and "1.234,5" show their decimal mark. "1.500" does not: it is 1.5 or 1500, and a NumberStyle decides.
"""

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal, NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text, TwoWordings
from configurator.reading.values.words import fold, quoted

# Grouped by spaces or apostrophes ("12 000,5", "12'000"), or any run of digits and single marks ("1.234,5", ".5").
NUMBER = (
    r"[+-]?(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)"
    r"(?:e[+-]?[0-9]{1,3})?"
)
_UNSIGNED = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")  # "1.500" or "12,000", but not "0.500"
_OTHER_MARK = {".": ",", ",": "."}
LARGEST = 1e12


class NumberStyle(NamedTuple):
    """What is known of how the writer writes numbers.

    With no known `decimal` mark, "1,500" is always refused, and `lone_dot` says what becomes of "1.125":

        decimal     1.125, as in YAML
        likely      1.125 with a query; but "1.500", with its last zero, is refused
        ambiguous   refused, as in a continental table

    It is 1.125 in any style where 1125 would be absurd, as 1125 bar is.
    """

    decimal: str | None = None
    lone_dot: Literal["decimal", "likely", "ambiguous"] = "likely"
    known_from: Literal["user", "table", "fields"] = "user"  # the user's word, or the other figures that came with it


def _decimal_mark(digits: str) -> str | None:
    """Gives the decimal mark that this number proves its writer to use: a comma for both "1,5" and "1.000.000"."""
    marks: list[str] = re.findall(r"[.,]", digits)
    if not marks or TWO_READINGS.fullmatch(digits):
        return None
    only_groups_thousands = len(marks) > 1 and len(set(marks)) == 1
    return _OTHER_MARK[marks[0]] if only_groups_thousands else marks[-1]


def usual_decimal_mark(texts: Iterable[str]) -> str | None:
    """Gives the decimal mark of these texts, if they show one and only one.

    >>> tuple(map(usual_decimal_mark, (["1,500", "0.3 bar"], ["1,500"], ["1,5", "0.3"])))
    ('.', None, None)
    """
    seen = set()
    for text in texts:
        if "," in text or "." in text:
            for digits in _UNSIGNED.findall(fold(text)):
                mark = _decimal_mark(digits)
                if mark and mark not in seen and _value(digits, mark) is not None:
                    seen.add(mark)
    return seen.pop() if len(seen) == 1 else None


def _value(digits: str, decimal: str) -> float | None:
    """Reads the digits with this decimal mark. Gives None if the other mark does not group them properly."""
    whole, _, fraction = digits.partition(decimal)
    group = re.escape(_OTHER_MARK[decimal])
    western = rf"[1-9]\d{{0,2}}({group}\d{{3}})+"  # 1,250,000
    indian = rf"[1-9]\d?({group}\d\d)+{group}\d{{3}}"  # 12,50,000
    if not re.fullmatch(rf"\d*|{western}|{indian}", whole) or not re.fullmatch(r"\d*", fraction):
        return None
    return float(f"{whole.replace(_OTHER_MARK[decimal], '') or 0}.{fraction}")


def read_number(text: str, style: NumberStyle, largest_likely: float = math.inf) -> tuple[float, bool]:
    """Gives the value of a match of NUMBER, and whether its one dot might have been a thousands mark.

    >>> read_number("1 234,5", NumberStyle()), read_number("1,500", NumberStyle("."))
    ((1234.5, False), (1500.0, False))
    >>> read_number("1.125", NumberStyle()), read_number("1.125", NumberStyle(), largest_likely=150)
    ((1.125, True), (1.125, False))
    """
    mantissa, _, exponent = text.lstrip("+-").partition("e")
    digits = re.sub(r"[ ']", "", mantissa)
    two_readings = TWO_READINGS.fullmatch(digits)
    is_doubtful = False
    if not two_readings:
        decimal = _decimal_mark(digits) or "."
    elif exponent:
        decimal = two_readings[1]
    elif style.decimal:
        decimal = style.decimal
    else:
        decimal = "."
        is_doubtful = style.lone_dot != "decimal" and float(digits.replace(two_readings[1], "")) <= largest_likely
        may_well_be_thousands = style.lone_dot == "ambiguous" or digits.endswith("0")
        if two_readings[1] == "," or (is_doubtful and may_well_be_thousands):
            raise InputError(both_readings(digits))
    value = _value(digits, decimal)
    if value is None:
        raise not_a_number(text)
    if exponent:
        value = float(Decimal(repr(value)).scaleb(int(exponent)))
    return finite(value, text), is_doubtful


def finite(size: float, text: str) -> float:
    """Refuses an absurdly large number, and gives any other the sign of its `text`."""
    if not math.isfinite(size) or abs(size) > LARGEST:
        raise not_a_number(text)
    return -abs(size) + 0.0 if text.startswith("-") else size  # adding 0.0 turns -0.0 into 0.0


def as_float(number: float) -> float:
    """Converts an integer of any length, where `float` would overflow."""
    return float(min(max(number, -1e300), 1e300))


def has_a_power(text: str) -> bool:
    """Spots "10³", which folding would turn into 103."""
    return bool(re.search(r"\d[²³¹⁰-⁹]", text))


def not_a_number(text: str) -> InputError:
    return InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))


class TwoReadings(TwoWordings):
    """The message about a figure such as "1.500". Its type tells a page that naming the decimal mark would help."""

    __slots__ = ()


def both_readings(digits: str) -> Text:
    values = {"text": digits, "small": f"{float(digits.replace(',', '.')):g}", "large": re.sub(r"[.,]", "", digits)}
    for_seller = Text(
        "“{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the "
        "decimal one.",
        **values,
    )
    return TwoReadings(for_seller, Text("“{{ text }}” could be {{ small }} or {{ large }}. Which is meant?", **values))

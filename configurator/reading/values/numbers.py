"""Numbers with either decimal mark and any thousands mark."""

import math
import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text, TwoWordings
from configurator.reading.values.words import fold, quoted

# Grouped by spaces or apostrophes, or else any run of digits and single marks.
NUMBER = (
    r"[+-]?(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)"
    r"(?:e[+-]?[0-9]{1,3})?"
)
_UNSIGNED = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_OTHER = {".": ",", ",": "."}
LARGEST = 1e12


class NumberStyle(NamedTuple):
    """`decimal` is the writer's mark, where it is known.

    Where it is not, `1,500` is always refused, and `lone_dot` says what becomes of `1.500`: a format such
    as YAML makes it a decimal, continental surroundings make it ambiguous, and elsewhere it is likely one.
    It is a decimal too where the other reading would be absurd, such as 1500 bar.
    The mark is `known_from` the user's word, or from the other figures of a table or of named fields.
    """

    decimal: str | None = None
    lone_dot: Literal["decimal", "likely", "ambiguous"] = "likely"
    known_from: Literal["user", "table", "fields"] = "user"


def _decimal_mark(digits: str) -> str | None:
    """The decimal mark that this number proves its writer to use."""
    marks = re.findall(r"[.,]", digits)
    if not marks or TWO_READINGS.fullmatch(digits):
        return None
    return _OTHER[marks[0]] if len(marks) > 1 and len(set(marks)) == 1 else marks[-1]


def usual_decimal_mark(texts: Iterable[str]) -> str | None:
    """The decimal mark of these texts, if they show one and only one.

    >>> tuple(map(usual_decimal_mark, (["1,500", "0.3 bar"], ["1,500"], ["1,5", "0.3"])))
    ('.', None, None)
    """
    seen = set()
    for text in texts:
        if "," in text or "." in text:
            for digits in _UNSIGNED.findall(fold(text)):
                if (mark := _decimal_mark(digits)) and mark not in seen and _value(digits, mark) is not None:
                    seen.add(mark)
    return seen.pop() if len(seen) == 1 else None


def _value(digits: str, decimal: str) -> float | None:
    whole, _, fraction = digits.partition(decimal)
    group = re.escape(_OTHER[decimal])
    western, indian = rf"[1-9]\d{{0,2}}({group}\d{{3}})+", rf"[1-9]\d?({group}\d\d)+{group}\d{{3}}"
    if not re.fullmatch(rf"\d*|{western}|{indian}", whole) or not re.fullmatch(r"\d*", fraction):
        return None
    return float(f"{whole.replace(_OTHER[decimal], '') or 0}.{fraction}")


def read_number(text: str, style: NumberStyle, largest_likely: float = math.inf) -> tuple[float, bool]:
    """The value of a match of NUMBER, and whether its one dot might have been a thousands mark.

    >>> read_number("1 234,5", NumberStyle()), read_number("1,500", NumberStyle("."))
    ((1234.5, False), (1500.0, False))
    """
    mantissa, _, exponent = text.lstrip("+-").partition("e")
    digits, doubtful = re.sub(r"[ ']", "", mantissa), False
    decimal = _decimal_mark(digits) or "."
    if TWO_READINGS.fullmatch(digits):
        mark = digits[-4]
        decimal = mark if exponent else style.decimal or ""
        if not decimal:
            doubtful = style.lone_dot != "decimal" and float(digits.replace(mark, "")) <= largest_likely
            if mark == "," or (doubtful and (style.lone_dot == "ambiguous" or digits.endswith("0"))):
                raise InputError(both_readings(digits))
            decimal = "."
    value = _value(digits, decimal)
    if value is None:
        raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
    return finite(float(f"{value!r}e{exponent}") if exponent and "e" not in repr(value) else value, text), doubtful


def finite(size: float, text: str) -> float:
    if not math.isfinite(size) or abs(size) > LARGEST:
        raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
    return -abs(size) + 0.0 if text.startswith("-") else size


class TwoReadings(TwoWordings):
    """Knowing the file's decimal mark would settle it."""

    __slots__ = ()


def both_readings(digits: str) -> Text:
    values = {"text": digits, "small": f"{float(digits.replace(',', '.')):g}", "large": re.sub(r"[.,]", "", digits)}
    for_seller = Text(
        "“{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the "
        "decimal one.",
        **values,
    )
    return TwoReadings(for_seller, Text("“{{ text }}” could be {{ small }} or {{ large }}. Which is meant?", **values))

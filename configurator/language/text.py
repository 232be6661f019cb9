"""A message keeps its English wording and its figures apart, so it can be told later in any locale."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from configurator.units import SHOWN_IN, UNITS, Range

PLACEHOLDER = re.compile(r"\{\{\s*(.+?)\s*\}\}")
USUAL_DIGITS = 4
MOST_DIGITS = 12


class Quantity(NamedTuple):
    """A figure in the base unit of its kind."""

    value: float | Range
    kind: str = "number"


class Text:
    """English wording, which is also the key of its translations, and the values of its `{{ slots }}`.

    A value that is a `str` is somebody's own text, and is never translated.
    """

    __slots__ = ("values", "wording")

    def __init__(self, wording: str, /, **values: object) -> None:
        self.wording = wording
        self.values = values

    def __repr__(self) -> str:
        return f"Text({ENGLISH.say(self)!r})"


class Joined(NamedTuple):
    items: tuple[object, ...]
    separator: str = ", "


def listed(items: Iterable[object], separator: str = ", ") -> Joined:
    return Joined(tuple(items), separator)


def sentences(*items: object) -> Text:
    return Text("{{ all }}", all=listed(items, " "))


@lru_cache(maxsize=4096)
def _pieces(wording: str) -> list[str]:
    """Literal text at the even places, slot names at the odd ones."""
    return PLACEHOLDER.split(wording)


@dataclass(frozen=True, eq=False)
class Locale:
    """A language and a unit system."""

    language: str = "en"
    units: str = "metric"
    translations: Mapping[str, str] = field(default_factory=dict, repr=False)
    decimal_mark: str = "."
    group_mark: str = ","

    def say(self, what: object, digits: int = USUAL_DIGITS) -> str:
        if isinstance(what, str):
            return what
        if isinstance(what, Text):
            return self._fill(what)
        if isinstance(what, Quantity):
            return self.quantity(what, digits)
        if isinstance(what, Joined):
            return what.separator.join(self.say(item) for item in what.items)
        if isinstance(what, bool):
            return self.say(Text("yes") if what else Text("no"))
        if isinstance(what, int | float):
            return self.number(what, digits)
        return "" if what is None else str(what)

    def translate(self, wording: str, /, **values: object) -> str:
        return self._fill(Text(wording, **values))

    def number(self, value: float, digits: int = USUAL_DIGITS) -> str:
        """`digits` significant digits, and never fewer than the whole part has.

        >>> ENGLISH.number(22660.04), ENGLISH.number(0.02204), ENGLISH.number(4.0)
        ('22,660', '0.02204', '4')
        """
        if not math.isfinite(value):
            return "∞"
        places = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value + 0.0:,.{places}f}"
        return self.with_marks(text.rstrip("0").rstrip(".") if places else text)

    def with_marks(self, english_number: str) -> str:
        if self.decimal_mark == ".":
            return english_number
        return english_number.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})

    def unit(self, kind: str) -> str:
        return SHOWN_IN[kind][self.units] if kind in SHOWN_IN else ""

    def convert(self, value: float, kind: str) -> float:
        if self.units == "metric" or kind not in SHOWN_IN:
            return value
        return UNITS[self.unit(kind)].from_base(value)

    def quantity(self, quantity: Quantity, digits: int = USUAL_DIGITS) -> str:
        value, kind = quantity
        if isinstance(value, Range):
            low, high = (self.number(self.convert(end, kind), digits) for end in value)
            if value.max == math.inf:
                return self.translate("{{ low }} and up", low=Quantity(value.min, kind))
            figure = low if low == high else self.translate("{{ low }} to {{ high }}", low=low, high=high)
        else:
            figure = self.number(self.convert(value, kind), digits)
        unit = self.unit(kind)
        return f"{figure} {unit}" if unit else figure

    def _fill(self, text: Text) -> str:
        wording = self.translations.get(text.wording, text.wording)
        if not text.values:
            return wording
        digits = self._digits_that_tell_apart(text.values.values())
        pieces = _pieces(wording).copy()
        for place in range(1, len(pieces), 2):
            pieces[place] = self.say(text.values.get(pieces[place], "?"), digits)
        return "".join(pieces)

    def _digits_that_tell_apart(self, values: Iterable[object]) -> int:
        """So that no message reads "holds 51.7 barg, but the inlet reaches 51.7 barg"."""
        figures: set[float] = set()
        for value in values:
            if isinstance(value, Quantity):
                ends = value.value if isinstance(value.value, Range) else (value.value,)
                figures.update(round(self.convert(end, value.kind), 9) for end in ends)
        digits = USUAL_DIGITS
        while (
            len(figures) > 1
            and digits < MOST_DIGITS
            and len({f"{figure:.{digits}g}" for figure in figures}) < len(figures)
        ):
            digits += 1
        return digits


ENGLISH = Locale()

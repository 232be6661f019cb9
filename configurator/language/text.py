"""A message keeps its English wording and its figures apart, so it can be told later in any locale."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from configurator.language.precision import USUAL_DIGITS, Figure, converted, extra_digits, places_for, rounded
from configurator.units import SHOWN_IN, Range

PLACEHOLDER = re.compile(r"\{\{\s*(.+?)\s*\}\}")
_CAPACITY = "capacity"


class Quantity(NamedTuple):
    """A figure in the base unit of its kind. `like` is the field whose unit it follows."""

    value: float | Range
    kind: str = "number"
    like: str = ""


class Text:
    """English wording, which is also the key of its translations, and the values of its `{{ slots }}`.

    A value that is a `str` is somebody's own text, and is never translated. A figure in the slot `capacity` is
    rounded down, so that it never promises more than there is.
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


def each_sentence(text: object) -> Iterator[object]:
    """Undoes `sentences`."""
    if isinstance(text, Text) and text.wording == "{{ all }}" and isinstance(parts := text.values["all"], Joined):
        for part in parts.items:
            yield from each_sentence(part)
    else:
        yield text


def _figures(what: object, slot: str = "") -> Iterator[Figure]:
    if isinstance(what, Quantity):
        for end in what.value if isinstance(what.value, Range) else (what.value,):
            yield Figure(end, what.kind, slot == _CAPACITY)
    elif isinstance(what, Text):
        for name, value in what.values.items():
            if not isinstance(value, str):
                yield from _figures(value, name)
    elif isinstance(what, Joined):
        for item in what.items:
            yield from _figures(item)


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

    def say(self, what: object, digits: int | None = None) -> str:
        """`digits` is for a figure by itself. Without it, a figure has the precision that it deserves."""
        if isinstance(what, str):
            return what
        if isinstance(what, Joined):
            return what.separator.join(self.say(item) for item in what.items)
        if isinstance(what, Quantity):
            return self.quantity(what, digits)
        if digits and isinstance(what, int | float) and not isinstance(what, bool):
            return self.number(what, digits)
        figures = list(_figures(what)) if isinstance(what, Text) and what.values else None
        return self._say(what, extra_digits(figures, self.units) if figures else {})

    def translate(self, wording: str, /, **values: object) -> str:
        return self.say(Text(wording, **values))

    def number(self, value: float, digits: int = USUAL_DIGITS) -> str:
        """`digits` significant digits, and never fewer than the whole part has.

        >>> ENGLISH.number(22660.04), ENGLISH.number(0.02204), ENGLISH.number(4.0)
        ('22,660', '0.02204', '4')
        """
        return self._written(value, max(0, places_for(value, digits)) if math.isfinite(value) else 0)

    def _written(self, value: float, places: int) -> str:
        if not math.isfinite(value):
            return "∞"
        text = f"{value + 0.0:,.{places}f}"
        return self.with_marks(text.rstrip("0").rstrip(".") if places else text)

    def with_marks(self, english_number: str) -> str:
        if self.decimal_mark == ".":
            return english_number
        return english_number.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})

    def unit(self, kind: str) -> str:
        return SHOWN_IN[kind][self.units] if kind in SHOWN_IN else ""

    def convert(self, value: float, kind: str) -> float:
        return converted(value, kind, self.units)

    def quantity(self, quantity: Quantity, digits: int | None = None) -> str:
        if digits is None:
            return self._say(quantity, extra_digits(_figures(quantity), self.units))
        return self._with_unit(quantity, lambda end: self.number(self.convert(end, quantity.kind), digits))

    def _with_unit(self, quantity: Quantity, write: Callable[[float], str]) -> str:
        value, unit = quantity.value, self.unit(quantity.kind)
        if not isinstance(value, Range):
            figure = write(value)
        elif value.max == math.inf:
            return self.translate("{{ low }} and up", low=f"{write(value.min)} {unit}".rstrip())
        else:
            low, high = map(write, value)
            figure = low if low == high else self.translate("{{ low }} to {{ high }}", low=low, high=high)
        return f"{figure} {unit}" if unit else figure

    def _say(self, what: object, extra: Mapping[str, int], slot: str = "") -> str:
        """`extra` holds for the whole message, so that figures are told apart across its sentences."""
        if isinstance(what, str):
            return what
        if isinstance(what, Text):
            return self._fill(what, extra)
        if isinstance(what, Quantity):
            kind, more, down = what.kind, extra.get(what.kind, 0), slot == _CAPACITY
            return self._with_unit(what, lambda end: self._written(*rounded(Figure(end, kind, down), self.units, more)))
        if isinstance(what, Joined):
            return what.separator.join(self._say(item, extra) for item in what.items)
        if isinstance(what, bool):
            return self.say(Text("yes") if what else Text("no"))
        if isinstance(what, int | float):
            return self._say(Quantity(what), {})
        return "" if what is None else str(what)

    def _fill(self, text: Text, extra: Mapping[str, int]) -> str:
        wording = self.translations.get(text.wording, text.wording)
        if not text.values:
            return wording
        pieces = _pieces(wording).copy()
        for place in range(1, len(pieces), 2):
            pieces[place] = self._say(text.values.get(pieces[place], "?"), extra, pieces[place])
        return "".join(pieces)


ENGLISH = Locale()

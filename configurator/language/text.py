"""Messages that keep their English wording and their figures apart, and the `Locale` that puts them into words.

>>> text = Text("The limit is {{ limit }}.", limit=Quantity(10.0, "pressure"))
>>> ENGLISH.say(text), Locale(units="us").say(text)
('The limit is 10 barg.', 'The limit is 145 psig.')
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from operator import is_
from typing import NamedTuple

from configurator.language.own_units import OwnUnits, ShownUnit, UnitSpan
from configurator.language.po_files import plural_rule
from configurator.language.precision import USUAL_DIGITS, PrintedFigure, converted, extra_digits, places_for, rounded
from configurator.units import Range, Unit

PLACEHOLDER = re.compile(r"\{\{\s*(.+?)\s*\}\}")
_CAPACITY = "capacity"
_KEY = "{{ key }}"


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


class TwoWordings(Text):
    """A text for the seller, with what the customer reads in its place. With "", the customer reads nothing."""

    __slots__ = ("for_customer",)

    def __init__(self, for_seller: Text, for_customer: Text | str) -> None:
        super().__init__(for_seller.wording, **for_seller.values)
        self.for_customer = for_customer


def plural(one: str, many: str, /, count: int, **values: object) -> Text:
    """A text that depends on a count. Another language picks among its own forms, by its own rule."""
    return Text(one if count == 1 else many, count=count, **values)


class Joined(NamedTuple):
    items: tuple[object, ...]
    separator: str = ", "


def listed(items: Iterable[object], separator: str = ", ") -> Joined:
    return Joined(tuple(items), separator)


def keyed(key: str, label: object) -> Text:
    """Builds a text that says `key`, such as `inlet_max`, in commands and programs, but `label` on a web page."""
    return Text(_KEY, key=key, label=label)


def sentences(*items: object) -> Text:
    return Text("{{ all }}", all=listed(items, " "))


def each_sentence(text: object) -> Iterator[object]:
    """Undoes `sentences`."""
    if isinstance(text, Text) and text.wording == "{{ all }}" and isinstance(parts := text.values["all"], Joined):
        for part in parts.items:
            yield from each_sentence(part)
    else:
        yield text


def parts_of(what: object) -> Iterator[object]:
    """Yields a message, and everything in its slots at any depth."""
    yield what
    if isinstance(what, Text):
        for value in what.values.values():
            yield from parts_of(value)
    elif isinstance(what, Joined):
        for item in what.items:
            yield from parts_of(item)


class _Style(NamedTuple):
    """The units and the extra digits of one whole message, so that its figures can be compared across sentences."""

    units: Mapping[Quantity, ShownUnit]
    extra_digits: Mapping[str, int]


_NO_FIGURES = _Style({}, {})


def _ends(quantity: Quantity) -> tuple[float, ...]:
    return quantity.value if isinstance(quantity.value, Range) else (quantity.value,)


def _quantities(what: object, slot: str = "") -> Iterator[tuple[Quantity, str]]:
    """Yields each figure in a message, with the name of its slot."""
    if isinstance(what, Quantity):
        yield what, slot
    elif isinstance(what, Text):
        for name, value in what.values.items():
            if not isinstance(value, str):
                yield from _quantities(value, name)
    elif isinstance(what, Joined):
        for item in what.items:
            yield from _quantities(item)


@lru_cache(maxsize=4096)
def _pieces(wording: str) -> list[str]:
    """Splits a wording into literal text, at the even indexes, and slot names, at the odd ones."""
    return PLACEHOLDER.split(wording)


@dataclass(frozen=True, eq=False)
class Locale:
    """A language and a unit system. `own` are the units of one line, which go before the system's.

    `rephrased` are words of a user's wordings, each with what the customer reads in their place.
    With `us_names`, a size is an NPS, and a spring's range is converted.
    """

    language: str = "en"
    units: str = "metric"
    translations: Mapping[str, str] = field(default_factory=dict, repr=False)
    decimal_mark: str = "."
    group_mark: str = ","
    own: OwnUnits = field(default_factory=OwnUnits, repr=False)
    plurals: Mapping[str, Sequence[str]] = field(default_factory=dict, repr=False)
    rephrased: Mapping[str, str] = field(default_factory=dict, repr=False)
    us_names: bool = False

    def say(self, what: object, digits: int | None = None) -> str:
        """Puts a message, a figure or a plain value into words. `digits` fixes the precision of a figure by itself."""
        if isinstance(what, str):
            return what
        if isinstance(what, Joined):
            return what.separator.join(self.say(item) for item in what.items)
        if isinstance(what, Quantity):
            return self.quantity(what, digits)
        if digits and isinstance(what, int | float) and not isinstance(what, bool):
            return self.number(what, digits)
        if isinstance(what, Text) and what.values:
            return self._fill(what, self._style(what))
        return self._say(what, _NO_FIGURES)

    def say_to_customer(self, what: object) -> str:
        return self.say(self.for_customer(what))

    def for_customer(self, what: object) -> object:
        """Returns the message in the customer's wording, or the very same object if that is the seller's too."""
        if isinstance(what, TwoWordings):
            return self.for_customer(what.for_customer)
        if isinstance(what, Joined):
            items = [self.for_customer(item) for item in what.items]
            if all(map(is_, items, what.items)):
                return what
            return listed((item for item in items if item != ""), what.separator)
        if not isinstance(what, Text):
            return what
        values = {slot: self.for_customer(value) for slot, value in what.values.items()}
        wording = self._rephrase(what.wording) if self.rephrased else what.wording
        if wording == what.wording and all(map(is_, values.values(), what.values.values())):
            return what
        return Text(wording, **values)

    def _rephrase(self, wording: str) -> str:
        translated = rephrased = self.translations.get(wording, wording)
        for old, new in self.rephrased.items():
            rephrased = rephrased.replace(old, new)
        return wording if rephrased == translated else rephrased

    def translate(self, wording: str, /, **values: object) -> str:
        return self.say(Text(wording, **values))

    def counted(self, wording: str, count: object) -> str:
        """Translates a `plural` wording to its form for this count, with its slots still open."""
        if wording in self.translations or wording not in self.plurals or not isinstance(count, int):
            return self.translations.get(wording, wording)
        return self.plurals[wording][plural_rule(self.language)(count)]

    def reworded(self, wordings: Mapping[str, str]) -> "Locale":
        """Returns a locale that says each key of `wordings` with the wording that it maps to."""
        others = {old: self.translations.get(new, new) for old, new in wordings.items()}
        return replace(self, translations={**self.translations, **others})

    def number(self, value: float, digits: int = USUAL_DIGITS) -> str:
        """Writes a number to so many significant digits, but never rounds its whole part.

        >>> ENGLISH.number(22660.04), ENGLISH.number(0.02204), ENGLISH.number(4.0)
        ('22,660', '0.02204', '4')
        """
        return self._written(value, max(0, places_for(value, digits)) if math.isfinite(value) else 0)

    def _written(self, value: float, places: int) -> str:
        if not math.isfinite(value):
            return "∞"
        text = f"{value + 0.0:,.{places}f}"  # adding 0.0 drops the sign of a zero
        return self.with_marks(text.rstrip("0").rstrip(".") if places else text)

    def with_marks(self, english_number: str) -> str:
        if self.decimal_mark == ".":
            return english_number
        return english_number.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})

    def unit(self, kind: str, like: str = "") -> str:
        return self.own.shown(kind, like, self.units).symbol

    def convert(self, value: float, kind: str, like: str = "") -> float:
        return converted(value, self.own.shown(kind, like, self.units).unit)

    def like(self, quantity: Quantity) -> str:
        """Returns the field whose unit a figure takes when it is said by itself."""
        return self._followed([quantity])[quantity]

    def quantity(self, quantity: Quantity, digits: int | None = None) -> str:
        style = self._style(quantity)
        if digits is None:
            return self._say(quantity, style)
        symbol, unit = style.units[quantity]
        return self._with_unit(quantity.value, symbol, lambda end: self.number(converted(end, unit), digits))

    def _followed(self, quantities: Sequence[Quantity]) -> dict[Quantity, str]:
        """Decides, for each figure of one message, which field's unit it is shown in."""
        likes = {figure: figure.like for figure in quantities}
        if not self.own.pressures:
            return likes
        spans = {figure: UnitSpan(_ends(figure), figure.like) for figure in quantities if figure.kind == "pressure"}
        followed = self.own.followed(list(spans.values()))
        likes |= {figure: followed[span] for figure, span in spans.items()}
        if spans:
            # A margin or a drop is in the scale of the message's lowest pressure.
            lowest = likes[min(spans, key=_ends)]
            likes |= {figure: figure.like or lowest for figure in quantities if figure.kind == "difference"}
        return likes

    def _style(self, what: object) -> _Style:
        slots = list(_quantities(what))
        if not slots:
            return _NO_FIGURES
        likes = self._followed([figure for figure, _ in slots])
        units = {figure: self.own.shown(figure.kind, like, self.units) for figure, like in likes.items()}
        printed = (
            PrintedFigure(end, figure.kind, units[figure].unit, slot == _CAPACITY)
            for figure, slot in slots
            for end in _ends(figure)
        )
        return _Style(units, extra_digits(printed))

    def _with_unit(self, value: float | Range, unit: str, write: Callable[[float], str]) -> str:
        if not isinstance(value, Range):
            figure = write(value)
        elif value.max == math.inf:
            return self.translate("{{ low }} and up", low=f"{write(value.min)} {unit}".rstrip())
        else:
            low, high = map(write, value)
            figure = low if low == high else self.translate("{{ low }} to {{ high }}", low=low, high=high)
        return f"{figure} {unit}" if unit else figure

    def _say(self, what: object, style: _Style, slot: str = "") -> str:
        if isinstance(what, str):
            return what
        if isinstance(what, Text):
            return self._fill(what, style)
        if isinstance(what, Quantity):
            return self._say_quantity(what, style, rounds_down=slot == _CAPACITY)
        if isinstance(what, Joined):
            return what.separator.join(self._say(item, style) for item in what.items)
        if isinstance(what, bool):
            return self.say(Text("yes") if what else Text("no"))
        if isinstance(what, int | float):
            return self._written(*rounded(PrintedFigure(what, "number", Unit("number"))))
        return "" if what is None else str(what)

    def _say_quantity(self, quantity: Quantity, style: _Style, rounds_down: bool) -> str:
        symbol, unit = style.units[quantity]
        extra = style.extra_digits.get(quantity.kind, 0)

        def write(end: float) -> str:
            return self._written(*rounded(PrintedFigure(end, quantity.kind, unit, rounds_down), extra))

        return self._with_unit(quantity.value, symbol, write)

    def _fill(self, text: Text, style: _Style) -> str:
        wording = self.translations.get(text.wording, text.wording)
        if not text.values:
            return wording
        if text.wording in self.plurals:
            wording = self.counted(text.wording, text.values.get("count"))
        pieces = _pieces(wording).copy()
        for place in range(1, len(pieces), 2):
            pieces[place] = self._say(text.values.get(pieces[place], "?"), style, pieces[place])
        return "".join(pieces)


ENGLISH = Locale()


@lru_cache(maxsize=64)
def with_labels(locale: Locale) -> Locale:
    """Returns the locale of a web page, which says the label of each `keyed` text in place of its key."""
    return locale.reworded({_KEY: "{{ label }}"})

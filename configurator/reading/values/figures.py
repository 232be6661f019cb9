"""The plain forms of a cell: one figure or a range, with its unit and perhaps a min or a max."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.values.numbers import NUMBER, NumberStyle, read_number
from configurator.reading.values.unit_names import field_unit, known_unit, unknown_unit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key, quoted
from configurator.units import UNITS

_FIRST = re.compile(
    rf"(?P<before>[^0-9+,-]*?) ?(?P<number>(?<![a-z]\.)(?!(?<=[a-z])\.){NUMBER}|(?<=[a-z]\.){NUMBER})(?P<rest>.*)"
)
_SECOND = re.compile(rf" ?(?P<joint>\.{{2,3}}|[-÷~/]|(?<![a-z])[a-z]{{1,6}}|(?=\+)) ?(?P<number>{NUMBER})(?P<unit>.*)")
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,3}) )?(?P<part>1/[23]|2/3|[13]/4|[1357]/8|1?[13579]/16)(?P<unit>[^0-9.,].*)?"
)
_SPACED_SIGN = re.compile(r"((?:^|[a-z/] )[-+]|(?<![a-z])\+) (?=[0-9])")
_SIGNS = {"<=": "max", "≤": "max", ">=": "min", "≥": "min"}
_LIKELY_MOST = 150  # bar, °C or per cent


class Figure(NamedTuple):
    """`unit` is a standard symbol, or empty."""

    value: float
    unit: str
    doubtful: bool = False


class Typed(NamedTuple):
    """One figure or two. `end` is `min`, `max` or `normal` where the cell says so."""

    figures: tuple[Figure, ...]
    end: str = ""
    may_be_range: bool = False  # 1/2 is a half, or from one to two
    joint: str = ""  # what stands between two figures; empty where words say which is which
    restated: tuple[Figure, ...] = ()  # the same figures in another unit
    normal: Figure | None = None  # one between the two
    medium: str = ""  # named after a flow


class PlainReader(NamedTuple):
    """Reads folded text."""

    catalog: Catalog
    style: NumberStyle
    is_flow: bool
    header_unit: str
    shown: str  # the whole cell, for messages

    def not_a_number(self) -> InputError:
        return InputError(Text("“{{ text }}” is not a number.", text=quoted(self.shown)))

    def read(self, text: str) -> Typed:
        if fraction := _FRACTION.fullmatch(text):
            value = int(fraction["whole"] or 0) + float(Fraction(fraction["part"]))
            figure = Figure(value, known_unit(self.catalog, (fraction["unit"] or "").strip(), self.is_flow))
            return Typed((figure,), may_be_range="/" in self.shown and not fraction["whole"])
        first = _FIRST.fullmatch(_SPACED_SIGN.sub(r"\1", text))
        end = self._end_named(first["before"].strip()) if first else None
        if first is None or end is None:
            raise self.not_a_number()
        try:
            pieces, joint = self._pieces(first["number"], first["rest"])
        except InputError:
            rest, _, last_word = first["rest"].rpartition(" ")  # 60 bar max
            if end or not (end := self._end_named(last_word)):
                raise
            pieces, joint = self._pieces(first["number"], rest)
        if end and len(pieces) > 1:
            raise self.not_a_number()
        figures = (self._figure(number, unit or pieces[-1][1] or pieces[0][1]) for number, unit in pieces)
        return Typed(tuple(figures), end, joint=joint)

    def _unit(self, text: str) -> str | None:
        return field_unit(self.catalog, text, self.is_flow)

    def _figure(self, number: str, symbol: str) -> Figure:
        scale = UNITS[symbol or self._unit(self.header_unit) or "bar"].factor
        value, doubtful = read_number(number, self.style, math.inf if self.is_flow else _LIKELY_MOST / scale)
        return Figure(value, symbol, doubtful)

    def _end_named(self, before: str) -> str | None:
        if not before or before in _SIGNS:
            return _SIGNS.get(before, "")
        words = vocabulary_of(self.catalog).words
        kind = next((kind for kind in ("min", "max", "normal", "range_from") if key(before) in words[kind]), None)
        return "" if kind == "range_from" else kind

    def _pieces(self, number: str, rest: str) -> tuple[list[tuple[str, str]], str]:
        """The numbers with their units, and their joint. A unit may hold digits, so every place is tried for it."""
        if (symbol := self._unit(rest)) is not None:
            return [(number, symbol)], ""
        unknown = rest
        for at in range(len(rest)):
            second = _SECOND.fullmatch(rest, at)
            if second and self._is_joint(second["joint"], number):
                low, high = self._unit(rest[:at]), self._unit(second["unit"])
                if low is not None and high is not None:
                    return [(number, low), (second["number"], high)], second["joint"] or "+"
                unknown = second["unit"] if low is not None else unknown
        raise InputError(unknown_unit(self.catalog, unknown.strip()))

    def _is_joint(self, joint: str, first: str) -> bool:
        if not joint:
            return first.startswith("-")  # -20 °C + 60 °C; after any other figure a plus is a sum or a tolerance
        return not joint.isalpha() or vocabulary_of(self.catalog).is_word("range_to", joint)

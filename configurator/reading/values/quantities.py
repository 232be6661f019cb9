"""A figure or a range with its unit, and its value in base units."""

import math
import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.values.cells import Cell, Number, date_parts, text_of
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, nearest, quoted, unit_key, with_hint
from configurator.units import UNITS

LONGEST_FIGURE = 100
_PLAIN = re.compile(r"-?[0-9]{1,11}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_FIRST = re.compile(
    rf"(?P<before>[^0-9+,-]*?) ?(?P<number>(?<![a-z]\.)(?!(?<=[a-z])\.){NUMBER}|(?<=[a-z]\.){NUMBER})(?P<rest>.*)"
)
_SECOND = re.compile(rf" ?(?P<joint>\.{{2,3}}|[-÷~/]|(?<![a-z])[a-z]{{1,6}}) ?(?P<number>{NUMBER})(?P<unit>.*)")
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,3}) )?(?P<part>1/[23]|2/3|[13]/4|[1357]/8|1?[13579]/16)(?P<unit>[^0-9.,].*)?"
)
_SPACED_SIGN = re.compile(r"((?:^|[a-z] )[-+]) (?=[0-9])")
_SIGNS = {"<=": "max", "≤": "max", ">=": "min", "≥": "min"}
_LIKELY_MOST = 150  # bar, °C or per cent
# The commonest spellings, which spare a plain call the loading of the vocabulary.
_SYMBOLS = {unit_key(symbol): symbol for symbol in UNITS}


class Figure(NamedTuple):
    """`unit` is a standard symbol, or empty."""

    value: float
    unit: str
    doubtful: bool = False


class Typed(NamedTuple):
    """One figure or two. `end` is `min` or `max` where the cell says so."""

    figures: tuple[Figure, ...]
    end: str = ""
    may_be_range: bool = False  # 1/2 is a half, or from one to two


def unit_symbol(catalog: Catalog, text: str) -> str | None:
    spelled = unit_key(text)
    return _SYMBOLS.get(spelled) or vocabulary_of(catalog).units.get(spelled) if spelled else ""


def known_unit(catalog: Catalog, text: str) -> str:
    symbol = unit_symbol(catalog, text) if text else ""
    if symbol is None:
        raise InputError(_unknown_unit(catalog, text))
    return symbol


@lru_cache(maxsize=1024)
def _unknown_unit(catalog: Catalog, text: str) -> Text:
    near = nearest(unit_key(text), vocabulary_of(catalog).units)
    return with_hint(Text("The unit “{{ text }}” is not understood.", text=quoted(text)), near)


def read_figures(catalog: Catalog, cell: Cell, style: NumberStyle, is_flow: bool, header_unit: str) -> Typed:
    if isinstance(cell, Number):
        return Typed((Figure(finite(cell.value, str(cell.value)), known_unit(catalog, cell.unit)),))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return Typed((Figure(finite(float(min(max(cell, -1e300), 1e300)), str(cell)[:20]), ""),))
    text = text_of(cell)
    if _PLAIN.fullmatch(text):
        return Typed((Figure(float(text) + 0.0, ""),))
    try:
        if not isinstance(cell, str) or len(text) > LONGEST_FIGURE:
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
        return _read_text(catalog, text, style, is_flow, header_unit)
    except InputError:
        if date_parts(cell, vocabulary_of(catalog).months):
            told = Text("The cell holds a date, {{ text }}. Format it as text, and type the figure again.", text=text)
            raise InputError(told) from None
        raise


@lru_cache(maxsize=4096)
def _read_text(catalog: Catalog, text: str, style: NumberStyle, is_flow: bool, header_unit: str) -> Typed:
    if fraction := _FRACTION.fullmatch(fold(text)):
        value = int(fraction["whole"] or 0) + float(Fraction(fraction["part"]))
        figure = Figure(value, known_unit(catalog, (fraction["unit"] or "").strip()))
        return Typed((figure,), may_be_range="/" in text and not fraction["whole"])
    # Folding would turn 10³ into 103.
    first = None if re.search(r"\d[²³¹⁰-⁹]", text) else _FIRST.fullmatch(_SPACED_SIGN.sub(r"\1", fold(text)))
    end = _end_named(catalog, first["before"].strip()) if first else None
    if first is None or end is None:
        raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
    try:
        pieces = _pieces(catalog, first["number"], first["rest"])
    except InputError:
        rest, _, last_word = first["rest"].rpartition(" ")  # 60 bar max
        if end or not (end := _end_named(catalog, last_word)):
            raise
        pieces = _pieces(catalog, first["number"], rest)
    if end and len(pieces) > 1:
        raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
    figures = []
    for number, unit in pieces:
        symbol = unit or pieces[-1][1] or pieces[0][1]
        scale = UNITS[symbol or unit_symbol(catalog, header_unit) or "bar"].factor
        value, doubtful = read_number(number, style, math.inf if is_flow else _LIKELY_MOST / scale)
        figures.append(Figure(value, symbol, doubtful))
    return Typed(tuple(figures), end)


def _end_named(catalog: Catalog, before: str) -> str | None:
    if not before or before in _SIGNS:
        return _SIGNS.get(before, "")
    words = vocabulary_of(catalog).words
    kind = next((kind for kind in ("min", "max", "range_from") if key(before) in words[kind]), None)
    return "" if kind == "range_from" else kind


def _pieces(catalog: Catalog, number: str, rest: str) -> list[tuple[str, str]]:
    """The numbers, each with its unit. A unit may hold digits, so every place is tried for the joint."""
    if (symbol := unit_symbol(catalog, rest)) is not None:
        return [(number, symbol)]
    unknown = rest
    for at in range(len(rest)):
        second = _SECOND.fullmatch(rest, at)
        if second and (not second["joint"].isalpha() or vocabulary_of(catalog).is_word("range_to", second["joint"])):
            low, high = unit_symbol(catalog, rest[:at]), unit_symbol(catalog, second["unit"])
            if low is not None and high is not None:
                return [(number, low), (second["number"], high)]
            unknown = second["unit"] if low is not None else unknown
    raise InputError(_unknown_unit(catalog, unknown.strip()))

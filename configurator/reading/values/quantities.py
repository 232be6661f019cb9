"""The figures of a cell, each with its unit: one figure, a range, or several of these plain forms together."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.values.cells import Cell, Number, date_parts, text_of
from configurator.reading.values.media import medium_names
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, read_number
from configurator.reading.values.unit_names import field_unit, known_unit, unit_symbol, unknown_unit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted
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
_BRACKETED = re.compile(r"(.+?) ?(?:[(\[]([^a-z(]*[0-9].*)[)\]]|= ?(.+))")
_BETWEEN_PARTS = re.compile(r" ?[/;|] ?|, | - | ")
_ROUGHLY = "~≈ "
__all__ = ["CellFigure", "TypedCell", "known_unit", "read_figures", "unit_symbol"]

LONGEST_FIGURE = 100
_PLAIN = re.compile(r"-?[0-9]{1,11}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_SLASHED_DATE = re.compile(r"([0-2]?\d|3[01])/([0-2]?\d|3[01])/(19|20)\d\d")


class CellFigure(NamedTuple):
    """`unit` is a standard symbol, or empty."""

    value: float
    unit: str
    doubtful: bool = False


class TypedCell(NamedTuple):
    """One figure or two. `end` is `min`, `max` or `normal` where the cell says so."""

    figures: tuple[CellFigure, ...]
    end: str = ""
    may_be_range: bool = False  # 1/2 is a half, or from one to two
    joint: str = ""  # what stands between two figures; empty where words say which is which
    restated: tuple[CellFigure, ...] = ()  # the same figures in another unit
    normal: CellFigure | None = None  # one between the two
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

    def read(self, text: str) -> TypedCell:
        if fraction := _FRACTION.fullmatch(text):
            value = int(fraction["whole"] or 0) + float(Fraction(fraction["part"]))
            figure = CellFigure(value, known_unit(self.catalog, (fraction["unit"] or "").strip(), self.is_flow))
            return TypedCell((figure,), may_be_range="/" in self.shown and not fraction["whole"])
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
        return TypedCell(tuple(figures), end, joint=joint)

    def _unit(self, text: str) -> str | None:
        return field_unit(self.catalog, text, self.is_flow)

    def _figure(self, number: str, symbol: str) -> CellFigure:
        scale = UNITS[symbol or self._unit(self.header_unit) or "bar"].factor
        value, doubtful = read_number(number, self.style, math.inf if self.is_flow else _LIKELY_MOST / scale)
        return CellFigure(value, symbol, doubtful)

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


def read_compound(reader: PlainReader, text: str) -> TypedCell:
    """Every figure of the cell is in the answer, or the cell is refused."""
    try:
        typed = reader.read(text)
    except InputError:
        for form in (_approximate, _with_medium, _in_two_units, _in_parts):
            with suppress(InputError):
                if found := form(reader, text):
                    return found
        raise
    if typed.end == "normal":
        raise reader.not_a_number()
    if typed.joint == "/" and _are_rivals(*typed.figures):
        return TypedCell(typed.figures[:1], restated=typed.figures[1:])
    return typed


def _are_rivals(first: CellFigure, second: CellFigure) -> bool:
    """One figure in two units, or units that nobody would mix in one range, as bar and mbar are mixed."""
    if first.unit != second.unit and UNITS[first.unit].to_base(first.value) == UNITS[second.unit].to_base(second.value):
        return True
    return first.unit.removeprefix("m").removesuffix("g") != second.unit.removeprefix("m").removesuffix("g")


def _plain(reader: PlainReader, text: str) -> TypedCell | None:
    try:
        return reader.read(text.strip(_ROUGHLY))
    except InputError:
        return None


def _approximate(reader: PlainReader, text: str) -> TypedCell | None:
    words = vocabulary_of(reader.catalog).words["approximately"]
    before, after = re.match(r"[~≈]|[a-z]+\.?", text), re.search(r" \(?[a-z]+\.?\)?$", text)
    if before and (before[0] in _ROUGHLY or key(before[0]) in words):
        return read_compound(reader, text[before.end() :].strip())
    return read_compound(reader, text[: after.start()]) if after and key(after[0]) in words else None


def _with_medium(reader: PlainReader, text: str) -> TypedCell | None:
    if not reader.is_flow:
        return None
    names, small = medium_names(reader.catalog), vocabulary_of(reader.catalog).words["small_words"]
    for space in re.finditer(" ", text):
        first, *others = re.split(r"[ ']", tail := text[space.end() :], maxsplit=1)
        medium = names.get(key(others[0] if others and first in small else tail))
        typed = _plain(reader, text[: space.start()]) if medium else None
        if medium and typed and typed.end != "normal" and len({figure.unit for figure in typed.figures}) == 1:
            return typed._replace(medium=medium)
    return None


def _in_two_units(reader: PlainReader, text: str) -> TypedCell | None:
    bracketed = _BRACKETED.fullmatch(text)
    halves = [(bracketed[1], bracketed[2] or bracketed[3])] if bracketed else []
    slashed = [(text[: slash.start()], text[slash.end() :]) for slash in re.finditer("/", text)]
    for left, right in (*halves, *slashed):
        first, second = _plain(reader, left), _plain(reader, right)
        if not first or not second or len(first.figures) != len(second.figures) or second.end not in ("", first.end):
            continue
        own, other = first.figures[-1].unit, second.figures[-1].unit
        if other and own != other and (own or (left, right) in halves) and first.end != "normal":
            return first._replace(restated=second.figures)
    return None


def _cuts(reader: PlainReader, text: str, most: int) -> Iterator[list[tuple[TypedCell, str]]]:
    """Each way to cut the text into single figures, each with the mark that follows it."""
    if (whole := _plain(reader, text)) and len(whole.figures) == 1 and not whole.may_be_range:
        yield [(whole, "")]
    for mark in _BETWEEN_PARTS.finditer(text) if most > 1 else ():
        first = _plain(reader, text[: mark.start()])
        if first and len(first.figures) == 1 and not first.may_be_range:
            yield from ([(first, mark[0].strip()), *rest] for rest in _cuts(reader, text[mark.end() :], most - 1))


def _in_parts(reader: PlainReader, text: str) -> TypedCell | None:
    """`min 25 max 60`, and `25/45/60` for minimum, normal and maximum."""
    for cut in _cuts(reader, text, 3):
        ends = [part.end for part, _ in cut]
        figures = [part.figures[0] for part, _ in cut]
        unit = next((figure.unit for figure in reversed(figures) if figure.unit), "")
        figures = [figure._replace(unit=figure.unit or unit) for figure in figures]
        # With a leading zero, three figures are a date.
        if ends == [""] * 3 and [mark for _, mark in cut] == ["/", "/", ""] and not re.search(r"(^|/)0\d", text):
            return TypedCell((figures[0], figures[2]), joint="..", normal=figures[1])
        named = dict(zip(ends, figures, strict=True))
        if len(named) == len(cut) and named.keys() - {"normal"} == {"min", "max"}:
            return TypedCell((named["min"], named["max"]), normal=named.get("normal"))
        if reader.is_flow and sorted(ends) == ["max", "normal"]:
            return TypedCell((named["max"],), "max", normal=named["normal"])
    return None


def read_figures(catalog: Catalog, cell: Cell, style: NumberStyle, is_flow: bool, header_unit: str) -> TypedCell:
    if isinstance(cell, Number):
        return TypedCell((CellFigure(finite(cell.value, str(cell.value)), known_unit(catalog, cell.unit, is_flow)),))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return TypedCell((CellFigure(finite(float(min(max(cell, -1e300), 1e300)), str(cell)[:20]), ""),))
    text = text_of(cell)
    if _PLAIN.fullmatch(text):
        return TypedCell((CellFigure(float(text) + 0.0, ""),))
    try:
        if not isinstance(cell, str) or len(text) > LONGEST_FIGURE:
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
        return _read_text(catalog, text, style, is_flow, header_unit)
    except InputError:
        if date_parts(cell, vocabulary_of(catalog).months):
            message = Text(
                "The cell holds a date, {{ text }}. Format it as text, and type the figure again.", text=text
            )
            raise InputError(message) from None
        raise


@lru_cache(maxsize=4096)
def _read_text(catalog: Catalog, text: str, style: NumberStyle, is_flow: bool, header_unit: str) -> TypedCell:
    reader = PlainReader(catalog, style, is_flow, header_unit, text)
    # Folding would turn 10³ into 103.
    if re.search(r"\d[²³¹⁰-⁹]", text) or _SLASHED_DATE.fullmatch(text):
        raise reader.not_a_number()
    return read_compound(reader, fold(text))

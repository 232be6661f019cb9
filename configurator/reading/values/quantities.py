"""Splits a cell into its figures, each with its unit. Nothing is converted here.

`PlainReader` reads one figure or a range: "4 bar", "max. 60", "25..60 barg", "1 1/2 psi". `read_compound` reads what
is built of those: "approx. 4 bar", "500 Nm3/h natural gas", "4 bar (58 psi)", "min 25 / max 60", "25/45/60".
"""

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
from configurator.reading.values.numbers import (
    NUMBER,
    NumberStyle,
    as_float,
    finite,
    has_a_power,
    not_a_number,
    read_number,
)
from configurator.reading.values.unit_names import field_unit, known_unit, unknown_unit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

# Any words, the first number, and the rest: "max. " "60" " bar". The dot of "max.60" is no decimal point.
_FIRST = re.compile(
    rf"(?P<before>[^0-9+,-]*?) ?(?P<number>(?<![a-z]\.)(?!(?<=[a-z])\.){NUMBER}|(?<=[a-z]\.){NUMBER})(?P<rest>.*)"
)
# The rest of a range: "..60 bar", " to 60", "/60", " +60 °c".
_SECOND = re.compile(rf" ?(?P<joint>\.{{2,3}}|[-÷~/]|(?<![a-z])[a-z]{{1,6}}|(?=\+)) ?(?P<number>{NUMBER})(?P<unit>.*)")
# The fractions of the trade: "1/2 psi", "1 3/4".
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,3}) )?(?P<part>1/[23]|2/3|[13]/4|[1357]/8|1?[13579]/16)(?P<unit>[^0-9.,].*)?"
)
_SPACED_SIGN = re.compile(r"((?:^|[a-z/] )[-+]|(?<![a-z])\+) (?=[0-9])")  # "- 20", "to + 60"
_SIGNS = {"<=": "max", "≤": "max", ">=": "min", "≥": "min"}
_LIKELY_MOST = 150  # bar, °C or per cent
_BRACKETED = re.compile(r"(.+?) ?(?:[(\[]([^a-z(]*[0-9].*)[)\]]|= ?(.+))")  # "4 bar (58 psi)", "4 bar = 58 psi"
_BETWEEN_PARTS = re.compile(r" ?[/;|] ?|, | - | ")
_ROUGHLY = "~≈ "
LONGEST_FIGURE = 100  # characters
# A number that reads alike in any style: "60", "-0.25", but not "1.500".
_PLAIN = re.compile(r"-?[0-9]{1,11}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_SLASHED_DATE = re.compile(r"([0-2]?\d|3[01])/([0-2]?\d|3[01])/(19|20)\d\d")


class CellFigure(NamedTuple):
    value: float
    unit: str  # empty if the cell names none
    doubtful: bool = False  # its dot might have been a thousands mark


class TypedCell(NamedTuple):
    """What a cell says: one figure or the two ends of a range, with their units as standard symbols."""

    figures: tuple[CellFigure, ...]
    end: str = ""  # "min", "max" or "normal", where the cell says so
    may_be_range: bool = False  # 1/2 is a half, or from one to two
    joint: str = ""  # what stands between two figures; empty where words say which is which
    restated: tuple[CellFigure, ...] = ()  # the same figures in another unit
    normal: CellFigure | None = None  # one between the two
    medium: str = ""  # named after a flow


class _Piece(NamedTuple):
    number: str
    unit: str


class PlainReader(NamedTuple):
    """Reads one figure or one range from folded text."""

    catalog: Catalog
    style: NumberStyle
    is_flow: bool
    header_unit: str
    shown: str  # the whole cell, for messages

    def read(self, text: str) -> TypedCell:
        if fraction := _FRACTION.fullmatch(text):
            return self._fraction(fraction)
        first = _FIRST.fullmatch(_SPACED_SIGN.sub(r"\1", text))
        end = self._end_named(first["before"].strip()) if first else None
        if first is None or end is None:
            raise not_a_number(self.shown)
        try:
            pieces, joint = self._pieces(first["number"], first["rest"])
        except InputError:
            if end:
                raise
            rest, _, last_word = first["rest"].rpartition(" ")  # the end may come last: "60 bar max"
            end = self._end_named(last_word)
            if not end:
                raise
            pieces, joint = self._pieces(first["number"], rest)
        if end and len(pieces) > 1:
            raise not_a_number(self.shown)
        shared_unit = pieces[-1].unit or pieces[0].unit  # in "25..60 bar" both are in bar
        figures = (self._figure(number, unit or shared_unit) for number, unit in pieces)
        return TypedCell(tuple(figures), end, joint=joint)

    def _fraction(self, match: re.Match[str]) -> TypedCell:
        value = int(match["whole"] or 0) + float(Fraction(match["part"]))
        figure = CellFigure(value, known_unit(self.catalog, (match["unit"] or "").strip(), self.is_flow))
        is_typed_with_a_slash = "/" in self.shown  # "½" is never a range
        return TypedCell((figure,), may_be_range=is_typed_with_a_slash and not match["whole"])

    def _unit(self, text: str) -> str | None:
        return field_unit(self.catalog, text, self.is_flow)

    def _figure(self, number: str, symbol: str) -> CellFigure:
        scale = UNITS[symbol or self._unit(self.header_unit) or "bar"].factor
        largest_likely = math.inf if self.is_flow else _LIKELY_MOST / scale
        value, doubtful = read_number(number, self.style, largest_likely)
        return CellFigure(value, symbol, doubtful)

    def _end_named(self, text: str) -> str | None:
        """Gives the end that "max." or "≥" names. Gives "" for no word or for "from", and None for any other word."""
        if not text or text in _SIGNS:
            return _SIGNS.get(text, "")
        vocabulary = vocabulary_of(self.catalog)
        for end in ("min", "max", "normal"):
            if vocabulary.is_word(end, text):
                return end
        return "" if vocabulary.is_word("range_from", text) else None

    def _pieces(self, number: str, rest: str) -> tuple[list[_Piece], str]:
        """Gives the one or two numbers with their units, and what joins them.

        A unit may hold digits and slashes, as in "100 m3/h/500 m3/h", so every place is tried for the joint.
        """
        symbol = self._unit(rest)
        if symbol is not None:
            return [_Piece(number, symbol)], ""
        unknown = rest
        for place in range(len(rest)):
            second = _SECOND.fullmatch(rest, place)
            if not second or not self._is_joint(second["joint"], number):
                continue
            first_unit, second_unit = self._unit(rest[:place]), self._unit(second["unit"])
            if first_unit is None:
                continue
            if second_unit is not None:
                return [_Piece(number, first_unit), _Piece(second["number"], second_unit)], second["joint"] or "+"
            unknown = second["unit"]
        raise InputError(unknown_unit(self.catalog, unknown.strip()))

    def _is_joint(self, joint: str, first: str) -> bool:
        if not joint:
            return first.startswith("-")  # -20 °C + 60 °C; after any other figure a plus is a sum or a tolerance
        return not joint.isalpha() or vocabulary_of(self.catalog).is_word("range_to", joint)


def read_compound(reader: PlainReader, text: str) -> TypedCell:
    """Reads a cell of any form. Every figure of the cell is in the answer, or the cell is refused."""
    try:
        typed = reader.read(text)
    except InputError:
        for read_form in (_approximate, _with_medium, _in_two_units, _in_parts):
            with suppress(InputError):
                if compound := read_form(reader, text):
                    return compound
        raise
    if typed.end == "normal":
        raise not_a_number(reader.shown)
    if typed.joint == "/" and _is_restated(*typed.figures):
        return TypedCell(typed.figures[:1], restated=typed.figures[1:])
    return typed


def _is_restated(first: CellFigure, second: CellFigure) -> bool:
    """Tells one figure in two units ("4 bar / 58 psi", "1 bar / 1000 mbar") from a range ("500 mbar / 4 bar")."""
    if first.unit != second.unit and UNITS[first.unit].to_base(first.value) == UNITS[second.unit].to_base(second.value):
        return True
    return first.unit.removeprefix("m").removesuffix("g") != second.unit.removeprefix("m").removesuffix("g")


def _plain(reader: PlainReader, text: str) -> TypedCell | None:
    try:
        return reader.read(text.strip(_ROUGHLY))
    except InputError:
        return None


def _approximate(reader: PlainReader, text: str) -> TypedCell | None:
    """Reads "~4 bar", "approx. 4 bar" and "4 bar (approx.)"."""
    words = vocabulary_of(reader.catalog).words["approximately"]
    before = re.match(r"[~≈]|[a-z]+\.?", text)
    if before and (before[0] in _ROUGHLY or key(before[0]) in words):
        return read_compound(reader, text[before.end() :].strip())
    after = re.search(r" \(?[a-z]+\.?\)?$", text)
    if after and key(after[0]) in words:
        return read_compound(reader, text[: after.start()])
    return None


def _with_medium(reader: PlainReader, text: str) -> TypedCell | None:
    """Reads a flow with its medium: "500 Nm3/h natural gas", "200 kg/h of steam", "50 Nm3/h d'azote"."""
    if not reader.is_flow:
        return None
    names = medium_names(reader.catalog)
    small_words = vocabulary_of(reader.catalog).words["small_words"]
    for space in re.finditer(" ", text):
        tail = text[space.end() :]
        first_word, *others = re.split(r"[ ']", tail, maxsplit=1)
        medium = names.get(key(others[0] if others and first_word in small_words else tail))
        if not medium:
            continue
        typed = _plain(reader, text[: space.start()])
        if typed and typed.end != "normal" and len({figure.unit for figure in typed.figures}) == 1:
            return typed._replace(medium=medium)
    return None


def _in_two_units(reader: PlainReader, text: str) -> TypedCell | None:
    """Reads "4 bar (58 psi)" and "25-60 bar / 360-870 psi". Before a bracket, the unit may be left to the header."""
    bracketed = _BRACKETED.fullmatch(text)
    at_bracket = [(bracketed[1], bracketed[2] or bracketed[3])] if bracketed else []
    at_slashes = [(text[: slash.start()], text[slash.end() :]) for slash in re.finditer("/", text)]
    for left, right in (*at_bracket, *at_slashes):
        first, second = _plain(reader, left), _plain(reader, right)
        if first and second and _restates(first, second):
            has_a_unit = bool(first.figures[-1].unit)
            if has_a_unit or (left, right) in at_bracket:
                return first._replace(restated=second.figures)
    return None


def _restates(first: TypedCell, second: TypedCell) -> bool:
    """Says whether the second has the form of the first, in another unit."""
    has_the_same_form = len(first.figures) == len(second.figures) and second.end in ("", first.end)
    has_another_unit = second.figures[-1].unit not in ("", first.figures[-1].unit)
    return has_the_same_form and has_another_unit and first.end != "normal"


class _Part(NamedTuple):
    figure: CellFigure
    end: str
    mark: str  # the one that follows it


def _single(reader: PlainReader, text: str, mark: str) -> _Part | None:
    typed = _plain(reader, text)
    if not typed or len(typed.figures) != 1 or typed.may_be_range:
        return None
    return _Part(typed.figures[0], typed.end, mark)


def _cuts(reader: PlainReader, text: str, most: int) -> Iterator[list[_Part]]:
    """Gives each way to cut the text into at most so many single figures."""
    if whole := _single(reader, text, ""):
        yield [whole]
    if most == 1:
        return
    for mark in _BETWEEN_PARTS.finditer(text):
        if first := _single(reader, text[: mark.start()], mark[0].strip()):
            yield from ([first, *rest] for rest in _cuts(reader, text[mark.end() :], most - 1))


def _in_parts(reader: PlainReader, text: str) -> TypedCell | None:
    """Reads "min 25 max 60", "25/45/60" as minimum, normal and maximum, and a flow's "normal 300, max 500"."""
    may_be_a_date = re.search(r"(^|/)0\d", text)  # "01/05/26"
    for parts in _cuts(reader, text, 3):
        ends = [part.end for part in parts]
        figures = _with_shared_unit([part.figure for part in parts])
        if not any(ends) and [part.mark for part in parts] == ["/", "/", ""] and not may_be_a_date:
            low, normal, high = figures
            return TypedCell((low, high), joint="..", normal=normal)
        by_end = dict(zip(ends, figures, strict=True))
        if sorted(ends) in (["max", "min"], ["max", "min", "normal"]):
            return TypedCell((by_end["min"], by_end["max"]), normal=by_end.get("normal"))
        if reader.is_flow and sorted(ends) == ["max", "normal"]:
            return TypedCell((by_end["max"],), "max", normal=by_end["normal"])
    return None


def _with_shared_unit(figures: list[CellFigure]) -> list[CellFigure]:
    """Gives each figure with no unit the last unit that is named."""
    unit = next((figure.unit for figure in reversed(figures) if figure.unit), "")
    return [figure._replace(unit=figure.unit or unit) for figure in figures]


def read_figures(catalog: Catalog, cell: Cell, style: NumberStyle, is_flow: bool, header_unit: str) -> TypedCell:
    """Reads a cell of a numeric field, or raises an InputError. The header's unit is not applied yet."""
    if isinstance(cell, Number):
        return TypedCell((CellFigure(finite(cell.value, str(cell.value)), known_unit(catalog, cell.unit, is_flow)),))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return TypedCell((CellFigure(finite(as_float(cell), str(cell)[:20]), ""),))
    text = text_of(cell)
    if _PLAIN.fullmatch(text):
        return TypedCell((CellFigure(float(text) + 0.0, ""),))
    try:
        if not isinstance(cell, str) or len(text) > LONGEST_FIGURE:
            raise not_a_number(text)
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
    if has_a_power(text) or _SLASHED_DATE.fullmatch(text):
        raise not_a_number(text)
    return read_compound(PlainReader(catalog, style, is_flow, header_unit, text), fold(text))

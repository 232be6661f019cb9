"""Cells made of several plain forms: a figure in two units, three figures, an approximation, a flow and its medium."""

import re
from collections.abc import Iterator
from contextlib import suppress

from configurator.errors import InputError
from configurator.reading.values.figures import Figure, PlainReader, Typed
from configurator.reading.values.media import medium_names
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key
from configurator.units import UNITS

_BRACKETED = re.compile(r"(.+?) ?(?:[(\[]([^a-z(]*[0-9].*)[)\]]|= ?(.+))")
_BETWEEN_PARTS = re.compile(r" ?[/;|] ?|, | - | ")
_ROUGHLY = "~≈ "


def read_compound(reader: PlainReader, text: str) -> Typed:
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
        return Typed(typed.figures[:1], restated=typed.figures[1:])
    return typed


def _are_rivals(first: Figure, second: Figure) -> bool:
    """One figure in two units, or units that nobody would mix in one range, as bar and mbar are mixed."""
    if first.unit != second.unit and UNITS[first.unit].to_base(first.value) == UNITS[second.unit].to_base(second.value):
        return True
    return first.unit.removeprefix("m").removesuffix("g") != second.unit.removeprefix("m").removesuffix("g")


def _plain(reader: PlainReader, text: str) -> Typed | None:
    try:
        return reader.read(text.strip(_ROUGHLY))
    except InputError:
        return None


def _approximate(reader: PlainReader, text: str) -> Typed | None:
    words = vocabulary_of(reader.catalog).words["approximately"]
    before, after = re.match(r"[~≈]|[a-z]+\.?", text), re.search(r" \(?[a-z]+\.?\)?$", text)
    if before and (before[0] in _ROUGHLY or key(before[0]) in words):
        return read_compound(reader, text[before.end() :].strip())
    return read_compound(reader, text[: after.start()]) if after and key(after[0]) in words else None


def _with_medium(reader: PlainReader, text: str) -> Typed | None:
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


def _in_two_units(reader: PlainReader, text: str) -> Typed | None:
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


def _cuts(reader: PlainReader, text: str, most: int) -> Iterator[list[tuple[Typed, str]]]:
    """Each way to cut the text into single figures, each with the mark that follows it."""
    if (whole := _plain(reader, text)) and len(whole.figures) == 1 and not whole.may_be_range:
        yield [(whole, "")]
    for mark in _BETWEEN_PARTS.finditer(text) if most > 1 else ():
        first = _plain(reader, text[: mark.start()])
        if first and len(first.figures) == 1 and not first.may_be_range:
            yield from ([(first, mark[0].strip()), *rest] for rest in _cuts(reader, text[mark.end() :], most - 1))


def _in_parts(reader: PlainReader, text: str) -> Typed | None:
    """`min 25 max 60`, and `25/45/60` for minimum, normal and maximum."""
    for cut in _cuts(reader, text, 3):
        ends = [part.end for part, _ in cut]
        figures = [part.figures[0] for part, _ in cut]
        unit = next((figure.unit for figure in reversed(figures) if figure.unit), "")
        figures = [figure._replace(unit=figure.unit or unit) for figure in figures]
        # With a leading zero, three figures are a date.
        if ends == [""] * 3 and [mark for _, mark in cut] == ["/", "/", ""] and not re.search(r"(^|/)0\d", text):
            return Typed((figures[0], figures[2]), joint="..", normal=figures[1])
        named = dict(zip(ends, figures, strict=True))
        if len(named) == len(cut) and named.keys() - {"normal"} == {"min", "max"}:
            return Typed((named["min"], named["max"]), normal=named.get("normal"))
        if reader.is_flow and sorted(ends) == ["max", "normal"]:
            return Typed((named["max"],), "max", normal=named["normal"])
    return None

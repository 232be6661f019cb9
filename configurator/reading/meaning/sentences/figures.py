"""Finds the figures in running text: "4 bar", "2 to 6 barg", "100/250/400 Nm³/h", "4 bar (58 psi)".

It only finds where a figure starts and ends. Its value is read later, as a cell's would be.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.words import Span, aligned
from configurator.reading.values.kinds import field_kind_of
from configurator.reading.values.numbers import NUMBER, NumberStyle, read_number
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.units import UNITS

# A number or a fraction such as 3/4", but not the digits inside "PCV-101" or "DN50". "max.4" does have one.
_NUMBER = re.compile(rf"(?:(?<![\w.,/#+-])|(?<=[a-z][.,])(?=\d))(?:\d/[248](?= ?[a-z\"])|{NUMBER})")
# What may lead on to a second number: " to 6", "-6", "...6", "/250", " (58", or the "+40" of "-10 +40".
_JOINT = re.compile(rf" ?(?P<joint>\.{{2,3}}|->|[-–÷~/→…(]|(?:down )?[a-z]{{1,6}}(?= )|(?=\+)) ?(?P<number>{NUMBER})")
# Where a unit may end.
_UNIT_STOP = re.compile(r"[\s,;)!?*]|[.:-](?![a-z])|/(?= ?[-+\d])|$")
# No unit runs into the next clause, number or sentence.
_RUNS_ON = re.compile(r"[,;]|\s\d|\.\s[A-Z][a-z]")
_LONGEST_UNIT = 22  # characters
_MOST_PARTS = 3  # minimum, normal and maximum


class FigurePart(NamedTuple):
    """One number, with the symbol of its own unit."""

    span: Span
    number: str
    unit: str


class SentenceFigure(NamedTuple):
    """One number, a range, or a minimum, a normal and a maximum. It may be said again in brackets."""

    span: Span
    parts: tuple[FigurePart, ...]
    joint: str = ""

    @property
    def unit(self) -> str:
        return self.parts[-1].unit or self.parts[0].unit

    @property
    def kind(self) -> str:
        """The kind of field that takes its unit. It is empty for a bare number."""
        if not self.unit:
            return ""
        return field_kind_of(self.unit) or ""

    @property
    def magnitudes(self) -> list[float]:
        """Its numbers in base units. They are only good enough to tell which of two pressures is the higher."""
        try:
            numbers = [read_number(part.number, NumberStyle("."))[0] for part in self.parts]
        except InputError:
            return []
        units = [part.unit or self.unit or "bar" for part in self.parts]
        return [UNITS[unit].to_base(number) for unit, number in zip(units, numbers, strict=True)]

    @property
    def magnitude(self) -> float | None:
        return max(self.magnitudes, default=None)


@lru_cache(maxsize=1024)
def find_figures(catalog: Catalog, text: str) -> tuple[SentenceFigure, ...]:
    folded = aligned(text)
    figures = []
    at = 0
    while match := _NUMBER.search(folded, at):
        figures.append(_figure(catalog, text, _part(catalog, text, Span(*match.span()))))
        at = figures[-1].span.end
    return tuple(figures)


def _figure(catalog: Catalog, text: str, first: FigurePart) -> SentenceFigure:
    """Takes in the numbers that are joined to the first, while their units are of one kind."""
    folded = aligned(text)
    figure = SentenceFigure(first.span, (first,))
    while len(figure.parts) < _MOST_PARTS and (match := _JOINT.match(folded, figure.span.end)):
        part = _part(catalog, text, Span(*match.span("number")))
        joint = match["joint"] or "+"
        longer = SentenceFigure(Span(first.span.start, part.span.end), (*figure.parts, part), joint)
        if figure.kind and (not part.unit or longer.kind != figure.kind):
            break
        if joint == "(":
            is_restated = figure.kind and folded[part.span.end :].startswith(")")  # "4 bar (58 psi)"
            return figure._replace(span=Span(first.span.start, part.span.end + 1)) if is_restated else figure
        if figure.joint and not (figure.joint == "/" and joint == "/"):
            break  # only slashes join three numbers
        if not _joins(catalog, folded, figure, joint):
            break
        figure = longer
    return figure


def _joins(catalog: Catalog, folded: str, figure: SentenceFigure, joint: str) -> bool:
    """Tells whether the joint makes a range. Any sign does, and so does "to", but "and" only after "between"."""
    if not joint[0].isalpha():
        return True
    words = vocabulary_of(catalog).words
    if joint in words["and"]:
        return not words["range_from"].isdisjoint(folded[: figure.span.start].split()[-2:])
    return joint.removeprefix("down ") in words["range_to"]


def _part(catalog: Catalog, text: str, number: Span) -> FigurePart:
    """Returns the number with the longest unit that follows it, so "4 bar abs" is not cut to "4 bar"."""
    folded = aligned(text)
    tail = folded[number.end : number.end + _LONGEST_UNIT + 1]
    stops = set()
    for match in _UNIT_STOP.finditer(tail):
        closes_a_bracket = match[0] == ")" and "(" in tail[: match.start()]  # "bar(g)"
        stops.add(match.end() if closes_a_bracket else match.start())
    for end in sorted((number.end + stop for stop in stops if stop <= _LONGEST_UNIT), reverse=True):
        typed = text[number.end : end]
        is_whole = typed.strip() and typed[-1] not in " ." and typed.count("(") >= typed.count(")")
        if not is_whole or _RUNS_ON.search(typed):
            continue
        # "4 bar a Milano" and "4 bar e 20 °C" are not absolute or effective.
        ends_in_a_word = re.search(r" (?:[aeà]|of)$", typed) and re.match(r" [\w§]", folded[end:])
        symbol = unit_symbol(catalog, typed)
        if symbol and field_kind_of(symbol) and not ends_in_a_word:
            return FigurePart(Span(number.start, end), folded[slice(*number)], symbol)
    return FigurePart(number, folded[slice(*number)], "")

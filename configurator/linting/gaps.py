"""Outlet pressures that a family's range has, and none of its springs or pilots covers."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from configurator.knowledge.amounts import NUMBER, number_of, symbol_of
from configurator.knowledge.family import Family
from configurator.language.text import ENGLISH, Quantity
from configurator.units import PRESSURE_SCALES, TOLERANCE, UNITS, Range

# A round figure such as `1 psig` is meant exactly, however few digits it has.
MOST_ROUNDING = 0.01
# A number and perhaps its unit, as in `35`, `1/4 psig` or `0.5bar`.
_FIGURE = re.compile(rf"(?<![\w.])({NUMBER}) ?([A-Za-z][\w/]*)?")


class _Written(NamedTuple):
    """One end of a range, as the author wrote it."""

    digits: str
    symbol: str

    @property
    def value(self) -> float:
        return UNITS[self.symbol].to_base(number_of(self.digits))

    @property
    def rounding(self) -> float:
        """Half of its last digit. A fraction is exact."""
        half = 0.0 if "/" in self.digits else 0.5 * 10.0 ** -len(self.digits.partition(".")[2])
        return half * UNITS[self.symbol].factor


def outlet_gaps(family: Family, possible: Mapping[str, Sequence[str]]) -> Iterator[tuple[str, str]]:
    """Gives each option that leaves a gap, and the gap in the author's units."""
    facts = family.facts({})
    bounds = [bound for bound in family.bounds if bound.set_point == "outlet" and bound.is_device_range]
    family_ranges = [limits for bound in bounds if not bound.scope and (limits := bound.limits({}, facts))]
    for bound in bounds:
        if len(bound.scope) != 1:
            continue
        [name] = bound.scope
        spans = sorted(filter(None, (bound.limits({name: value}, facts) for value in possible[name])))
        written = list(_written(family, name, [rule.spec.within or "" for rule in (bound, *bounds)]))
        for gap in _uncovered(spans, family_ranges[0] if family_ranges else None):
            if words := _in_words(gap, written):
                yield name, words


def _uncovered(spans: Sequence[tuple[float, float]], whole: tuple[float, float] | None) -> Iterator[Range]:
    """Finds what the sorted `spans` leave of the `whole` range, which by default runs from their first to their last.

    >>> list(_uncovered([(1, 2), (3, 5)], (1, 8)))
    [Range(min=2, max=3), Range(min=5, max=8)]
    """
    if whole is None:
        whole = min((low for low, _ in spans), default=0), max((high for _, high in spans), default=0)
    reached, end = whole
    for low, high in [*spans, (end, math.inf)]:
        if min(low, end) > reached + TOLERANCE:
            yield Range(reached, min(low, end))
        reached = max(reached, high)


def _in_words(gap: Range, written: Sequence[_Written]) -> str | None:
    """Returns None if one end is only the other in another unit, rounded, as 0.69 barg is 10 psig."""
    low, high = (next((figure for figure in written if abs(figure.value - end) <= TOLERANCE), None) for end in gap)
    if low is None or high is None:
        return ENGLISH.say(Quantity(gap, "pressure"))
    if low.symbol == high.symbol:
        return f"{low.digits} to {high.digits} {high.symbol}"
    if gap.max - gap.min <= min(low.rounding, high.rounding, MOST_ROUNDING * gap.max):
        return None
    return f"{low.digits} {low.symbol} to {high.digits} {high.symbol}"


def _written(family: Family, option: str, figures: Sequence[str]) -> Iterator[_Written]:
    """Collects the ends of the ranges in these figures, and in the option's own values."""
    specs = filter(None, map(family.names.figure_specs.get, figures))
    texts = [(text, spec.unit) for spec in specs for text in _texts_in(spec.values or spec.value)]
    texts += [(str(amount), None) for amount in family.options[option].amounts.values()]
    for text, default_unit in texts:
        ends = _FIGURE.findall(text.replace("..", " - "))
        for digits, unit in ends:
            _, last_unit = ends[-1]
            if symbol := symbol_of(unit) or symbol_of(last_unit) or default_unit:
                yield _Written(digits, f"{symbol}g" if symbol in PRESSURE_SCALES else symbol)


def _texts_in(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        for inner in node.values():
            yield from _texts_in(inner)
    elif isinstance(node, str):
        yield node

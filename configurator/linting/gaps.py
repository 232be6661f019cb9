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
_FIGURE = re.compile(rf"(?<![\w.])({NUMBER}) ?([A-Za-z][\w/]*)?")


class _Written(NamedTuple):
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
    """Each gap in the author's units, after the option that leaves it."""
    facts = family.facts({})
    bounds = [bound for bound in family.bounds if bound.set_point == "outlet" and bound.is_device_range]
    wanted = [limits for bound in bounds if not bound.scope and (limits := bound.limits({}, facts))]
    for bound in (bound for bound in bounds if len(bound.scope) == 1):
        [name] = bound.scope
        spans = sorted(limits for value in possible[name] if (limits := bound.limits({name: value}, facts)))
        reached, end = (
            wanted[0] if wanted else (min(spans, default=(0, 0))[0], max((high for _, high in spans), default=0))
        )
        written = list(_written(family, name, [each.spec.within or "" for each in (bound, *bounds)]))
        for low, high in [*spans, (end, math.inf)]:
            if min(low, end) > reached + TOLERANCE and (gap := _gap(Range(reached, min(low, end)), written)):
                yield name, gap
            reached = max(reached, high)


def _gap(gap: Range, written: Sequence[_Written]) -> str | None:
    """None if one end is the other in another unit, rounded."""
    low, high = (next((each for each in written if abs(each.value - end) <= TOLERANCE), None) for end in gap)
    if low is None or high is None:
        return ENGLISH.say(Quantity(gap, "pressure"))
    if low.symbol == high.symbol:
        return f"{low.digits} to {high.digits} {high.symbol}"
    if gap.max - gap.min <= min(low.rounding, high.rounding, MOST_ROUNDING * gap.max):
        return None
    return f"{low.digits} {low.symbol} to {high.digits} {high.symbol}"


def _written(family: Family, option: str, figures: Sequence[str]) -> Iterator[_Written]:
    specs = [spec for name in figures if (spec := family.names.figure_specs.get(name))]
    texts = [(text, spec.unit) for spec in specs for text in _cells(spec.values or spec.value)]
    for text, unit in (*texts, *((str(amount), None) for amount in family.options[option].amounts.values())):
        ends = _FIGURE.findall(text.replace("..", " - "))
        for digits, own in ends:
            if symbol := symbol_of(own) or symbol_of(ends[-1][1]) or unit:
                yield _Written(digits, f"{symbol}g" if symbol in PRESSURE_SCALES else symbol)


def _cells(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        for inner in node.values():
            yield from _cells(inner)
    elif isinstance(node, str):
        yield node

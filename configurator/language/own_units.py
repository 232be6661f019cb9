"""The units that one line came in, and which of them each other figure follows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from configurator.units import ATMOSPHERE, OWN_KIND, PRESSURE_SCALES, SHOWN_IN, TOLERANCE, UNITS, Unit

# As a `like`: the flow that is sized, by volume, even where the customer gave a heat input or a mass flow of gas.
SIZED_FLOW = "sized_flow"
# Pressures closer than this ratio are compared by eye, so one message shows them in one unit.
_COMPARABLE = 3
_USUAL_SYMBOLS = {"bar": "barg", "psi": "psig", "SCF/h": "SCFH", "gal/min": "gpm"}


class ShownUnit(NamedTuple):
    symbol: str
    unit: Unit


class UnitSpan(NamedTuple):
    """The pressures of one figure or range in a message, and the field that it follows, if it says."""

    ends: tuple[float, ...]
    like: str = ""


@lru_cache(maxsize=256)
def in_system(kind: str, system: str) -> ShownUnit:
    if kind not in SHOWN_IN:
        return ShownUnit(kind.removeprefix(OWN_KIND) if kind.startswith(OWN_KIND) else "", Unit(kind))
    return ShownUnit(symbol := SHOWN_IN[kind][system], UNITS[symbol])


def as_typed(symbol: str) -> ShownUnit:
    return ShownUnit(_USUAL_SYMBOLS.get(symbol, symbol), UNITS[symbol])


def scale_of(symbol: str) -> str:
    """A unit of pressure without its gauge or absolute mark.

    >>> scale_of("kPa"), scale_of("kPaa"), scale_of("psig")
    ('kPa', 'kPa', 'psi')
    """
    return symbol if symbol in PRESSURE_SCALES else symbol[:-1]


def _ratio(first: float, second: float) -> float:
    low, high = sorted(max(abs(each), TOLERANCE) for each in (first, second))
    return high / low


@dataclass(frozen=True, eq=False)
class OwnUnits:
    """`pressures` are the line's own, each with its field. `by_kind` is for a figure that names no field."""

    by_field: Mapping[str, ShownUnit] = field(default_factory=dict)
    by_kind: Mapping[str, ShownUnit] = field(default_factory=dict)
    pressures: Sequence[tuple[float, str]] = ()

    def shown(self, kind: str, like: str, system: str) -> ShownUnit:
        if kind == "difference":
            scale = scale_of(self.shown("pressure", like, system).symbol)
            return ShownUnit(scale, UNITS[scale])
        own = self.by_field.get(like)
        if own and own.unit.kind == kind:
            return own
        return self.by_kind.get(kind) or in_system(kind, system)

    def followed(self, spans: Sequence[UnitSpan]) -> dict[UnitSpan, str]:
        """The field that each pressure of one message follows.

        That is the one that it equals, or else the nearest of those that the message speaks of.
        """
        if not self.pressures or not spans:
            return {}
        likes = {span: like for span in spans if (like := self._named(span) or self._equalled(span))}
        named = [(end, like) for span, like in likes.items() for end in span.ends]
        if not named:
            named = [self._nearest([end for span in spans for end in span.ends], self.pressures)]
        likes |= {span: self._nearest(span.ends, named)[1] for span in spans if span not in likes}
        if any(self._mislead(*pair, likes) for pair in combinations(likes, 2)):
            lowest = min(named)[1]
            return {span: self._named(span) or lowest for span in spans}
        return likes

    def _named(self, span: UnitSpan) -> str:
        """A catalog's own set point has no unit until the line gives one, so it goes by the nearest pressure."""
        return span.like if span.like in self.by_field else ""

    def _equalled(self, span: UnitSpan) -> str:
        fields = [
            next((name for value, name in self.pressures if abs(value - end) <= TOLERANCE), "") for end in span.ends
        ]
        return fields[-1] if all(fields) else ""

    @staticmethod
    def _nearest(ends: Sequence[float], known: Sequence[tuple[float, str]]) -> tuple[float, str]:
        finite = [end for end in ends if math.isfinite(end)]
        return min(known, key=lambda each: min((_ratio(each[0], end) for end in finite), default=0))

    def _mislead(self, first: UnitSpan, second: UnitSpan, likes: Mapping[UnitSpan, str]) -> bool:
        one, other = (self.shown("pressure", likes[span], "metric").unit for span in (first, second))
        lift = ATMOSPHERE if one.offset != other.offset else 0
        return one != other and any(_ratio(a + lift, b + lift) < _COMPARABLE for a in first.ends for b in second.ends)

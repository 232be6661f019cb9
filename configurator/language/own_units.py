"""Chooses the unit of each figure in a message from the units that its line came in.

A line may give its inlet in barg and its outlet in mbarg. A message about the outlet then quotes a spring's range in
mbarg, and one about the inlet quotes a rating in barg. Such a figure is said to follow that field.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from configurator.units import ATMOSPHERE, OWN_KIND, PRESSURE_SCALES, SHOWN_IN, TOLERANCE, UNITS, Unit

# A figure that follows this name is a flow by volume, even where the customer gave a heat input or a mass flow of gas.
SIZED_FLOW = "sized_flow"
# Pressures closer than this ratio are compared by eye, so one message shows them in one unit.
_COMPARABLE = 3
_USUAL_SYMBOLS = {"bar": "barg", "psi": "psig", "SCF/h": "SCFH", "gal/min": "gpm"}


class ShownUnit(NamedTuple):
    symbol: str
    unit: Unit


class UnitSpan(NamedTuple):
    """One pressure or range of pressures in a message. `like` is the field that it follows, if the message says."""

    ends: tuple[float, ...]
    like: str = ""


class FieldPressure(NamedTuple):
    value: float
    field: str


@lru_cache(maxsize=256)
def in_system(kind: str, system: str) -> ShownUnit:
    """Returns the usual metric or US unit of a kind. A catalog's own kind has its one unit in its name."""
    if kind in SHOWN_IN:
        symbol = SHOWN_IN[kind][system]
        return ShownUnit(symbol, UNITS[symbol])
    symbol = kind.removeprefix(OWN_KIND) if kind.startswith(OWN_KIND) else ""
    return ShownUnit(symbol, Unit(kind))


def as_typed(symbol: str) -> ShownUnit:
    return ShownUnit(_USUAL_SYMBOLS.get(symbol, symbol), UNITS[symbol])


def scale_of(symbol: str) -> str:
    """Strips the gauge or absolute mark from a unit of pressure.

    >>> scale_of("kPa"), scale_of("kPaa"), scale_of("psig")
    ('kPa', 'kPa', 'psi')
    """
    return symbol if symbol in PRESSURE_SCALES else symbol[:-1]


def _ratio(first: float, second: float) -> float:
    low, high = sorted(max(abs(each), TOLERANCE) for each in (first, second))
    return high / low


@dataclass(frozen=True, eq=False)
class OwnUnits:
    """The units of one line. `by_kind` serves a figure that follows no field, and `pressures` are the line's own."""

    by_field: Mapping[str, ShownUnit] = field(default_factory=dict)
    by_kind: Mapping[str, ShownUnit] = field(default_factory=dict)
    pressures: Sequence[FieldPressure] = ()

    def shown(self, kind: str, like: str, system: str) -> ShownUnit:
        """Returns the unit of the field `like`, or else the line's unit of this kind, or else the system's."""
        if kind == "difference":
            scale = scale_of(self.shown("pressure", like, system).symbol)
            return ShownUnit(scale, UNITS[scale])
        own = self.by_field.get(like)
        if own and own.unit.kind == kind:
            return own
        return self.by_kind.get(kind) or in_system(kind, system)

    def followed(self, spans: Sequence[UnitSpan]) -> dict[UnitSpan, str]:
        """Decides which field each pressure of one message follows.

        A pressure that names a field, or equals one, follows it and is an anchor. Any other follows the nearest anchor.
        """
        if not self.pressures or not spans:
            return {}
        fields = {}
        anchors = []
        for span in spans:
            name = self._named(span) or self._equalled(span)
            if name:
                fields[span] = name
                anchors += [FieldPressure(end, name) for end in span.ends]
        if not anchors:
            anchors = [_nearest([end for span in spans for end in span.ends], self.pressures)]
        fields |= {span: _nearest(span.ends, anchors).field for span in spans if span not in fields}
        if any(self._would_mislead(first, second, fields) for first, second in combinations(fields, 2)):
            lowest = min(anchors).field
            return {span: self._named(span) or lowest for span in spans}
        return fields

    def _named(self, span: UnitSpan) -> str:
        """Returns the field that the span names, unless that has no unit, as a catalog's own set point may not."""
        return span.like if span.like in self.by_field else ""

    def _equalled(self, span: UnitSpan) -> str:
        """Returns the field that equals the span's upper end, if each of its ends equals some field."""
        fields = [
            next((name for value, name in self.pressures if abs(value - end) <= TOLERANCE), "") for end in span.ends
        ]
        return fields[-1] if all(fields) else ""

    def _would_mislead(self, first: UnitSpan, second: UnitSpan, fields: Mapping[UnitSpan, str]) -> bool:
        """Says whether two pressures would be in different units although they are close, as 900 mbarg and 1 barg."""
        one, other = (self.shown("pressure", fields[span], "metric").unit for span in (first, second))
        lift = ATMOSPHERE if one.offset != other.offset else 0  # a gauge and an absolute one are compared as absolute
        return one != other and any(_ratio(a + lift, b + lift) < _COMPARABLE for a in first.ends for b in second.ends)


def _nearest(ends: Sequence[float], known: Sequence[FieldPressure]) -> FieldPressure:
    finite = [end for end in ends if math.isfinite(end)]
    return min(known, key=lambda pressure: min((_ratio(pressure.value, end) for end in finite), default=0))

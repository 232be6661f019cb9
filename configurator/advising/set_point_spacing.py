"""Places set points on a ladder: near their wishes, apart from each other, under their ceilings, and round."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.advising.gauges import SLACK, Gauge
from configurator.knowledge.proposal_limits import JUST_ABOVE
from configurator.units import Range

Ratios = Mapping[tuple[str, str], float]

_SHARES = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03, 0.01, 0.001)
# A wish that the rung below has overtaken goes at least this far above it.
_LEAST_LEAD = 1.02


class Rung(NamedTuple):
    """`allowed` is what keeps the line valid, and `ceilings` what keeps it free of warnings.

    A given rung whose cases differ has `allowed` upside down: the highest is its `min`, and the lowest its `max`.
    """

    name: str
    allowed: Range
    wish: float | None = None
    ceilings: tuple[float, ...] = ()
    is_given: bool = False
    gauge: Gauge = Gauge()
    room: float = 0  # the share of a ceiling to stay below it, if the margins allow


def place(rungs: Sequence[Rung], ratios: Ratios) -> dict[str, float]:
    """A value for each rung that has a wish. Where room is short, margins give way before ceilings do."""
    if all(rung.wish is None for rung in rungs):
        return {}
    tops = _tops(rungs, ratios)
    for kept in _narrowing(ratios):
        least = _least(rungs, kept)
        most = _most(rungs, kept, tops, least)
        if all(rung.is_given or least[rung.name] <= most[rung.name] + SLACK for rung in rungs):
            break
    values: dict[str, float] = {}
    wish_below = 0.0
    for rung in rungs:
        floor, top = _floor(rung, values, kept), most[rung.name]
        if rung.wish is None:
            values[rung.name], wish_below = floor, 0.0
            continue
        below, wish = max(values.values(), default=0.0), rung.wish
        if wish <= below + SLACK:
            wish = below * max(_LEAST_LEAD, wish / (wish_below or below or 1))
        wish = max(wish, clear := _floor(rung, values, ratios))
        if wish > top + SLACK and top < rung.gauge.nearest(tops[rung.name], floor, tops[rung.name]) - SLACK:
            wish = (floor + top) / 2  # the rung above holds it down, so they share the room
        elif clear <= top + SLACK:
            floor = clear  # rounding takes nothing from a margin that there is room for
        values[rung.name], wish_below = rung.gauge.nearest(wish, floor, top), rung.wish
    return {rung.name: values[rung.name] for rung in rungs if rung.wish is not None}


def _tops(rungs: Sequence[Rung], ratios: Ratios) -> dict[str, float]:
    """A ceiling that no setting can keep to is passed by as little as may be."""
    possible, clear = _least(rungs, {}), _least(rungs, ratios)
    tops = {}
    for name, allowed, _, ceilings, _, gauge, room in rungs:
        kept = [c if possible[name] <= c + SLACK else gauge.nearest(0, clear[name], math.inf) for c in ceilings]
        kept += [c * (1 - room) for c in ceilings if gauge.nearest(0, clear[name], math.inf) <= c * (1 - room)]
        tops[name] = min([allowed.max, *kept])
    return tops


def _narrowing(ratios: Ratios) -> Iterator[Ratios]:
    """The margins between devices narrow first, then those from the outlet too."""
    yield ratios
    for spared in ("outlet", None):
        for share in _SHARES:
            yield {pair: ratio if spared in pair else 1 + (ratio - 1) * share for pair, ratio in ratios.items()}
    yield {}


def _floor(rung: Rung, below: Mapping[str, float], ratios: Ratios) -> float:
    if rung.is_given:
        return rung.allowed.min
    clear = [max(value + JUST_ABOVE, value * ratios.get((name, rung.name), 1)) for name, value in below.items()]
    return max([rung.allowed.min, JUST_ABOVE, *clear])


def _least(rungs: Sequence[Rung], ratios: Ratios) -> dict[str, float]:
    least: dict[str, float] = {}
    for rung in rungs:
        least[rung.name] = _floor(rung, least, ratios)
    return least


def _most(
    rungs: Sequence[Rung], ratios: Ratios, tops: Mapping[str, float], least: Mapping[str, float]
) -> dict[str, float]:
    """Rounded down where there is room, so that no rung leaves the next one only an odd figure."""
    most: dict[str, float] = {}
    for rung in reversed(rungs):
        top = tops[rung.name]
        if not rung.is_given:
            clear = [min(value - JUST_ABOVE, value / ratios.get((rung.name, name), 1)) for name, value in most.items()]
            top = min([top, *clear])
            top = rung.gauge.nearest(top, least[rung.name], top)
        most[rung.name] = top
    return most

"""Spaces the set points of a ladder: near their ideal values, apart from each other, under their ceilings, and round.

Say the outlet is 4 bar, the monitor should be at 4.4 and the OPSO at 5, but a code allows the OPSO only 4.5. The OPSO
then goes to 4.5, and the monitor moves down to keep its margin below that. Margins that do not fit are narrowed.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.advising.gauges import SLACK, Gauge
from configurator.knowledge.proposal_limits import JUST_ABOVE
from configurator.units import Range

Ratios = Mapping[tuple[str, str], float]  # margins: for a lower and a higher rung, the least ratio of their settings

# The shares of a margin that are tried in turn when the whole of it does not fit.
_SHARES = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03, 0.01, 0.001)
# A wish that the rung below has overtaken goes at least this far above it.
_LEAST_LEAD = 1.02


class Rung(NamedTuple):
    """One set point. Within `allowed` the line is valid, and under the `ceilings` it is also free of warnings.

    `wish` is the ideal value of one that is to be proposed. A given one whose operating cases differ has `allowed`
    upside down: the highest value is its `min`, and the lowest its `max`.
    """

    name: str
    allowed: Range
    wish: float | None = None
    ceilings: tuple[float, ...] = ()
    is_given: bool = False
    gauge: Gauge = Gauge()
    room: float = 0  # the share of a ceiling to stay below it, if the margins allow


def place(rungs: Sequence[Rung], ratios: Ratios) -> dict[str, float]:
    """Proposes a value for each rung that has a wish, from the lowest up. Margins give way before ceilings do."""
    if all(rung.wish is None for rung in rungs):
        return {}
    tops = _tops(rungs, ratios)
    narrowed, most = _widest_margins(rungs, ratios, tops)
    values: dict[str, float] = {}
    wish_below = 0.0
    for rung in rungs:
        floor = _floor(rung, values, narrowed)
        if rung.wish is None:
            values[rung.name] = floor
            wish_below = 0.0
            continue
        floor_with_full_margins = _floor(rung, values, ratios)
        wish = _above(max(values.values(), default=0.0), rung.wish, wish_below)
        wish = max(wish, floor_with_full_margins)
        top, top_by_itself = most[rung.name], tops[rung.name]
        if wish > top + SLACK and top < rung.gauge.nearest(top_by_itself, floor, top_by_itself) - SLACK:
            wish = (floor + top) / 2  # the rung above holds it down, so they share the room
        elif floor_with_full_margins <= top + SLACK:
            floor = floor_with_full_margins  # rounding takes nothing from a margin that there is room for
        values[rung.name] = rung.gauge.nearest(wish, floor, top)
        wish_below = rung.wish
    return {rung.name: values[rung.name] for rung in rungs if rung.wish is not None}


def _above(value_below: float, wish: float, wish_below: float) -> float:
    """Lifts a wish that the rung below has overtaken, so that the two keep the ratio of their wishes."""
    if wish > value_below + SLACK:
        return wish
    return value_below * max(_LEAST_LEAD, wish / (wish_below or value_below or 1))


def _widest_margins(
    rungs: Sequence[Rung], ratios: Ratios, tops: Mapping[str, float]
) -> tuple[Ratios, dict[str, float]]:
    """Narrows the margins until every rung has room. Returns them, with the highest value that each rung then has."""
    for narrowed in _narrowing(ratios):
        least = _least(rungs, narrowed)
        most = _most(rungs, narrowed, tops, least)
        if all(rung.is_given or least[rung.name] <= most[rung.name] + SLACK for rung in rungs):
            break
    return narrowed, most


def _tops(rungs: Sequence[Rung], ratios: Ratios) -> dict[str, float]:
    """Finds the highest value of each rung by its own range and ceilings, whatever the rungs above it need."""
    least_without_margins = _least(rungs, {})
    least_with_margins = _least(rungs, ratios)
    tops = {}
    for rung in rungs:
        top = rung.allowed.max
        for ceiling in rung.ceilings:
            lowest_round = rung.gauge.nearest(0, least_with_margins[rung.name], math.inf)
            # A ceiling that no setting can keep to is passed by as little as may be.
            can_be_kept = least_without_margins[rung.name] <= ceiling + SLACK
            top = min(top, ceiling if can_be_kept else lowest_round)
            with_room = ceiling * (1 - rung.room)
            if lowest_round <= with_room:
                top = min(top, with_room)
        tops[rung.name] = top
    return tops


def _narrowing(ratios: Ratios) -> Iterator[Ratios]:
    """Yields ever narrower margins. Those between devices shrink first, then those from the outlet too."""
    yield ratios
    for spared in ("outlet", None):
        for share in _SHARES:
            yield {pair: ratio if spared in pair else 1 + (ratio - 1) * share for pair, ratio in ratios.items()}
    yield {}


def _floor(rung: Rung, below: Mapping[str, float], ratios: Ratios) -> float:
    """Finds the lowest value of a rung that keeps its margins from the values `below` it."""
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
    """Finds the highest value of each rung that keeps its margins from the rungs above.

    Each is rounded down where there is room, so that no rung leaves the next one only an odd figure.
    """
    most: dict[str, float] = {}
    for rung in reversed(rungs):
        top = tops[rung.name]
        if not rung.is_given:
            clear = [min(value - JUST_ABOVE, value / ratios.get((rung.name, name), 1)) for name, value in most.items()]
            top = min([top, *clear])
            top = rung.gauge.nearest(top, least[rung.name], top)
        most[rung.name] = top
    return most

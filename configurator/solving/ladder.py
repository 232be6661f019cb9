"""Turns the ladder of set points into constraints on options alone.

Set points are real numbers, which a finite solver cannot search. Say that the outlet is 4 barg, and that the slam-shut
is set within 1..3 barg with spring A, and 2..8 with spring B. It must trip above the outlet. A's ceiling of 3 is below
the outlet's floor of 4, so A is forbidden. B is allowed, and no set point had to be chosen to know it.

In general (Fourier-Motzkin elimination), rising set points exist exactly when no floor lies above a ceiling of the
same rung, nor at or above a ceiling of a higher one. So each pair of a floor and a ceiling makes one constraint.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Bound
from configurator.model.fields import Values
from configurator.solving.constraints import Clash, Constraint, Edge, Scope, combinations, may_apply
from configurator.units import TOLERANCE


def edges_of(family: Family, bounds: Iterable[Bound], facts: Facts) -> tuple[list[Edge], list[Edge]]:
    """The floors and the ceilings that these rules set."""
    floors, ceilings = [], []
    for bound in bounds:
        if not may_apply(bound, facts):
            continue
        limits = {}
        for values, options in combinations(family, bound.scope):
            if span := bound.limits(options, facts):
                limits[values] = span
        if limits and bound.has_low:
            lows = {values: low for values, (low, _) in limits.items()}
            floors.append(Edge(bound.rung, bound, bound.scope, lows, max(lows.values())))
        if limits and bound.has_high:
            highs = {values: high for values, (_, high) in limits.items()}
            ceilings.append(Edge(bound.rung, bound, bound.scope, highs, min(highs.values())))
    return floors, ceilings


def given_edges(family: Family, facts: Facts) -> list[Edge]:
    """A set point that the line gives is both floor and ceiling of its rung."""
    edges = []
    for number, rung in enumerate(family.ladder.rungs):
        if rung.set_point in facts:
            height = facts[rung.set_point]
            edges.append(Edge(number, bound=None, scope=(), heights={(): height}, tightest=height))
    return edges


def ladder_constraints(
    family: Family, floors: Sequence[Edge], ceilings: Sequence[Edge], given_rungs: Sequence[int] = ()
) -> Iterator[Constraint]:
    may_clash = [
        (floor, ceiling)
        for floor in floors
        for ceiling in ceilings
        if floor.tightest + TOLERANCE > ceiling.tightest and floor.rung <= ceiling.rung
    ]
    for floor, ceiling in may_clash:
        if floor is ceiling or _implied(floor, ceiling, given_rungs):
            continue
        is_strict = floor.rung < ceiling.rung or bool(ceiling.bound and ceiling.bound.strict)
        scope, forbidden = _clashing(family, floor, ceiling, TOLERANCE if is_strict else -TOLERANCE)
        if forbidden:
            yield Constraint(scope, frozenset(forbidden), Clash(floor, ceiling))


def _implied(floor: Edge, ceiling: Edge, given_rungs: Sequence[int]) -> bool:
    """Whether the line gives a set point between the two. That clashes with one of them, which says more."""
    for rung in given_rungs:
        is_above_floor = floor.rung < rung or (floor.rung == rung and floor.bound)
        is_below_ceiling = rung < ceiling.rung or (rung == ceiling.rung and ceiling.bound)
        if is_above_floor and is_below_ceiling:
            return True
    return False


def _clashing(family: Family, floor: Edge, ceiling: Edge, room: float) -> tuple[Scope, list[Values]]:
    """The combinations that leave less than `room` between the two."""
    lows, highs = floor.heights.items(), ceiling.heights.items()
    if set(floor.scope).isdisjoint(ceiling.scope):
        return floor.scope + ceiling.scope, [a + b for a, low in lows for b, high in highs if low + room > high]
    scope = tuple(dict.fromkeys(floor.scope + ceiling.scope))
    clashing = []
    for values, options in combinations(family, scope):
        low = floor.heights.get(tuple([options[name] for name in floor.scope]), -math.inf)
        high = ceiling.heights.get(tuple([options[name] for name in ceiling.scope]), math.inf)
        if low + room > high:
            clashing.append(values)
    return scope, clashing

"""The set-point ladder as constraints on options alone.

Set points are real numbers, which a finite solver cannot search. They are eliminated instead
(Fourier-Motzkin): rising set points exist exactly when no floor lies above a ceiling of the same rung,
nor at or above a ceiling of a higher one.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Bound
from configurator.model.fields import Values
from configurator.solving.constraints import Clash, Constraint, Edge, Scope, combinations, may_apply
from configurator.units import TOLERANCE

Edges = tuple[list[Edge], list[Edge]]


def edges_of(family: Family, bounds: Iterable[Bound], facts: Facts) -> Edges:
    """The floors and the ceilings that these rules set."""
    floors, ceilings = [], []
    for bound in bounds:
        if not may_apply(bound, facts):
            continue
        limits = {
            v: found for v, options in combinations(family, bound.scope) if (found := bound.limits(options, facts))
        }
        if limits and bound.has_low:
            lows = {values: low for values, (low, _) in limits.items()}
            floors.append(Edge(bound.rung, bound, bound.scope, lows, max(lows.values())))
        if limits and bound.has_high:
            highs = {values: high for values, (_, high) in limits.items()}
            ceilings.append(Edge(bound.rung, bound, bound.scope, highs, min(highs.values())))
    return floors, ceilings


def given_edges(family: Family, facts: Facts) -> list[Edge]:
    """A given set point is both floor and ceiling of its rung."""
    given = [(at, facts[rung.set_point]) for at, rung in enumerate(family.ladder.rungs) if rung.set_point in facts]
    return [Edge(at, None, (), {(): height}, height) for at, height in given]


def ladder_constraints(
    family: Family, floors: Sequence[Edge], ceilings: Sequence[Edge], given_rungs: Sequence[int] = ()
) -> Iterator[Constraint]:
    near = [
        (floor, ceiling)
        for floor in floors
        for ceiling in ceilings
        if floor.tightest + TOLERANCE > ceiling.tightest and floor.rung <= ceiling.rung
    ]
    for floor, ceiling in near:
        if floor is ceiling or _implied(floor, ceiling, given_rungs):
            continue
        is_strict = floor.rung < ceiling.rung or bool(ceiling.bound and ceiling.bound.strict)
        scope, forbidden = _clashing(family, floor, ceiling, TOLERANCE if is_strict else -TOLERANCE)
        if forbidden:
            yield Constraint(scope, frozenset(forbidden), Clash(floor, ceiling))


def _implied(floor: Edge, ceiling: Edge, given_rungs: Sequence[int]) -> bool:
    """A given set point between the two already stands in a clash with each, which says more."""
    for rung in given_rungs:
        above_floor = floor.rung < rung or (floor.rung == rung and floor.bound)
        if above_floor and (rung < ceiling.rung or (rung == ceiling.rung and ceiling.bound)):
            return True
    return False


def _clashing(family: Family, floor: Edge, ceiling: Edge, room: float) -> tuple[Scope, list[Values]]:
    """The combinations that leave less than `room` between the two."""
    lows, highs = floor.heights.items(), ceiling.heights.items()
    if set(floor.scope).isdisjoint(ceiling.scope):
        return floor.scope + ceiling.scope, [a + b for a, low in lows for b, high in highs if low + room > high]
    scope, found = tuple(dict.fromkeys(floor.scope + ceiling.scope)), []
    for values, options in combinations(family, scope):
        first, second = (tuple([options[name] for name in edge.scope]) for edge in (floor, ceiling))
        if floor.heights.get(first, -math.inf) + room > ceiling.heights.get(second, math.inf):
            found.append(values)
    return scope, found

"""The set-point ladder as constraints on options alone.

Set points are real numbers, which a finite solver cannot search. They are eliminated instead
(Fourier-Motzkin): rising set points exist exactly when no floor lies above a ceiling of the same rung,
nor at or above a ceiling of a higher one.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Bound
from configurator.solving.constraints import Clash, Constraint, Edge, Values, combinations, may_apply
from configurator.units import TOLERANCE

Edges = tuple[list[Edge], list[Edge]]


def edges_of(family: Family, bounds: Iterable[Bound], facts: Facts) -> Edges:
    """The floors and the ceilings that these rules set."""
    floors, ceilings = [], []
    for bound in bounds:
        if not may_apply(bound, facts):
            continue
        limits = {v: found for v, o in combinations(family, bound.scope) if (found := bound.limits(o, facts))}
        if limits and bound.has_low:
            floors.append(Edge(bound.rung, bound, bound.scope, {v: low for v, (low, _) in limits.items()}))
        if limits and bound.has_high:
            ceilings.append(Edge(bound.rung, bound, bound.scope, {v: high for v, (_, high) in limits.items()}))
    return floors, ceilings


def given_edges(family: Family, facts: Facts) -> list[Edge]:
    """A given set point is both floor and ceiling of its rung."""
    rungs = enumerate(family.ladder.rungs)
    return [Edge(at, None, (), {(): facts[rung.set_point]}) for at, rung in rungs if rung.set_point in facts]


def ladder_constraints(
    family: Family, floors: Sequence[Edge], ceilings: Sequence[Edge], given_rungs: Sequence[int] = ()
) -> Iterator[Constraint]:
    for floor, ceiling in product(floors, ceilings):
        if floor.rung > ceiling.rung or floor is ceiling or _implied(floor, ceiling, given_rungs):
            continue
        strict = floor.rung < ceiling.rung or bool(ceiling.bound and ceiling.bound.strict)
        room = TOLERANCE if strict else -TOLERANCE
        if max(floor.heights.values()) + room <= min(ceiling.heights.values()):
            continue
        scope = (*floor.scope, *(name for name in ceiling.scope if name not in floor.scope))
        forbidden = frozenset(
            values for values, low, high in _heights(family, floor, ceiling, scope) if low + room > high
        )
        if forbidden:
            yield Constraint(scope, forbidden, Clash(floor, ceiling))


def _implied(floor: Edge, ceiling: Edge, given_rungs: Sequence[int]) -> bool:
    """A given set point between the two already stands in a clash with each, which says more."""
    for rung in given_rungs:
        above_floor = floor.rung < rung or (floor.rung == rung and floor.bound)
        if above_floor and (rung < ceiling.rung or (rung == ceiling.rung and ceiling.bound)):
            return True
    return False


def _heights(
    family: Family, floor: Edge, ceiling: Edge, scope: tuple[str, ...]
) -> Iterator[tuple[Values, float, float]]:
    if len(scope) == len(floor.scope) + len(ceiling.scope):
        for (first, low), (second, high) in product(floor.heights.items(), ceiling.heights.items()):
            yield first + second, low, high
        return
    for values, options in combinations(family, scope):
        first, second = (tuple(options[name] for name in edge.scope) for edge in (floor, ceiling))
        if first in floor.heights and second in ceiling.heights:
            yield values, floor.heights[first], ceiling.heights[second]

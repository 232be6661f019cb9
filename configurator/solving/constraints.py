"""A rule, once the duty is known, is a table of the value combinations that it forbids."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from configurator.errors import CatalogError
from configurator.knowledge.expressions import UNKNOWN
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Bound, Check, Rule
from configurator.model.fields import Configuration

Scope = tuple[str, ...]
Values = tuple[str, ...]
MOST_COMBINATIONS_PER_RULE = 20_000


class Edge(NamedTuple):
    """A floor or a ceiling of one rung of the ladder. With no `bound`, it is the set point that the line gives."""

    rung: int
    bound: Bound | None
    scope: Scope
    heights: Mapping[Values, float]
    tightest: float  # the highest of a floor's heights, or the lowest of a ceiling's


class Clash(NamedTuple):
    """A floor that may lie above the ceiling of its own rung or of a higher one."""

    floor: Edge
    ceiling: Edge


class Constraint(NamedTuple):
    scope: Scope
    forbidden: frozenset[Values]
    cause: Check | Clash


def too_entangled(family: Family, options: Iterable[str], limit: int) -> CatalogError:
    names = list(options)
    size = math.prod(len(family.options[name].values) for name in names)
    return CatalogError(
        f"{family.place()}: the rules of {family.id} tie these options together: {', '.join(names)}. "
        f"That makes {size:,} combinations, and the limit is {limit:,}. "
        "Split the family, or drop a rule that links them."
    )


@lru_cache(maxsize=4096)
def combinations(family: Family, scope: Scope) -> list[tuple[Values, Configuration]]:
    domains = [family.options[name].values for name in scope]
    if math.prod(map(len, domains)) > MOST_COMBINATIONS_PER_RULE:
        raise too_entangled(family, scope, MOST_COMBINATIONS_PER_RULE)
    return [(values, dict(zip(scope, values, strict=True))) for values in product(*domains)]


def may_apply(rule: Rule, facts: Facts) -> bool:
    try:
        return rule.duty_gate is None or bool(rule.duty_gate(None, facts))
    except UNKNOWN:
        return False


def check_constraints(family: Family, checks: Iterable[Check], facts: Facts) -> Iterator[Constraint]:
    """What cannot be decided forbids nothing. The result lists it as unchecked."""
    for check in checks:
        if not may_apply(check, facts):
            continue
        forbidden, broken = [], check.broken
        for values, options in combinations(family, check.scope):
            try:
                if broken(options, facts):
                    forbidden.append(values)
            except UNKNOWN:
                continue
        if forbidden:
            yield Constraint(check.scope, frozenset(forbidden), check)

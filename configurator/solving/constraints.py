"""A rule, once the duty is known, is a table of the value combinations that it forbids.

Say that a DN25 passes 900 Sm³/h and a DN50 3,600, and that a silencer takes 10 % off. For a flow of 850, the capacity
rule has the scope (size, silencer) and forbids {("DN25", "yes")}.
"""

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Bound, Check, Rule
from configurator.model.fields import Configuration, Values
from configurator.solving.diagrams import Diagram

Scope = tuple[str, ...]
Forbidden = frozenset[Values] | Diagram
Table = tuple[Scope, Forbidden]
MOST_TRIED = 100_000  # combinations of options for which two bounds are held against each other
MOST_SHOWN = 20_000  # combinations that a page may go through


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
    forbidden: Forbidden
    cause: Check | Clash

    @property
    def table(self) -> Table:
        return self.scope, self.forbidden


@lru_cache(maxsize=4096)
def combinations(family: Family, scope: Scope) -> list[tuple[Values, Configuration]]:
    domains = [family.options[name].values for name in scope]
    return [(values, dict(zip(scope, values, strict=True))) for values in product(*domains)]


def few_combinations(family: Family, scope: Scope) -> list[tuple[Values, Configuration]]:
    """Lists the combinations for a page to show, or none if there are too many."""
    size = math.prod(len(family.options[name].values) for name in scope)
    return combinations(family, scope) if size <= MOST_SHOWN else []


def may_apply(rule: Rule, facts: Facts) -> bool:
    try:
        return rule.duty_gate is None or bool(rule.duty_gate(None, facts))
    except UNKNOWN:
        return False


def forbidding(check: Check, builds: Iterable[tuple[Values, Configuration]], facts: Facts) -> frozenset[Values]:
    """Finds the builds that break the rule. One for which a figure is unknown is not forbidden."""
    forbidden = []
    is_broken = check.broken
    for values, options in builds:
        try:
            if is_broken(options, facts):
                forbidden.append(values)
        except UNKNOWN:
            continue
    return frozenset(forbidden)

"""A rule, once the duty is known, is a table of the value combinations that it forbids."""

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
MOST_TRIED = 100_000
MOST_SHOWN = 20_000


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


@lru_cache(maxsize=4096)
def combinations(family: Family, scope: Scope) -> list[tuple[Values, Configuration]]:
    domains = [family.options[name].values for name in scope]
    return [(values, dict(zip(scope, values, strict=True))) for values in product(*domains)]


def few_combinations(family: Family, scope: Scope) -> list[tuple[Values, Configuration]]:
    """For showing: none where they are too many for that."""
    size = math.prod(len(family.options[name].values) for name in scope)
    return combinations(family, scope) if size <= MOST_SHOWN else []


def may_apply(rule: Rule, facts: Facts) -> bool:
    try:
        return rule.duty_gate is None or bool(rule.duty_gate(None, facts))
    except UNKNOWN:
        return False


def forbidding(check: Check, builds: Iterable[tuple[Values, Configuration]], facts: Facts) -> frozenset[Values]:
    forbidden, broken = [], check.broken
    for values, options in builds:
        try:
            if broken(options, facts):
                forbidden.append(values)
        except UNKNOWN:
            continue
    return frozenset(forbidden)

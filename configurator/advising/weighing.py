"""What a configuration's warnings weigh."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from configurator.knowledge.expressions import UNKNOWN
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.model.fields import Configuration
from configurator.model.result import Result
from configurator.solving.cases import Envelope, judged_in
from configurator.solving.constraints import may_apply
from configurator.solving.problem import Remaining

_PLACES = 4  # so that equal excesses tie, however they were added up


class Weight(NamedTuple):
    """`excess` is how far the warnings' limits are exceeded in all."""

    warnings: int = 0
    excess: float = 0.0

    def with_one_more(self, excess: float) -> "Weight":
        return Weight(self.warnings + 1, round(self.excess + excess, _PLACES))

    def order(self, serious: bool) -> tuple[float, float]:
        """Any serious finding stops the offer. Of ordinary ones, a large excess is worse than several remarks."""
        return (self.warnings, self.excess) if serious else (self.excess, self.warnings)


def excess_of(check: Check, options: Configuration, facts: Facts) -> float | None:
    """In the worst case. None if the rule is not broken."""
    excesses = []
    for duty in judged_in(check, options, facts):
        try:
            if check.broken(options, duty):
                excesses.append(round(check.excess(options, duty), _PLACES))
        except UNKNOWN:
            continue
    return max(excesses, default=None)


def weight_of(family: Family, result: Result, facts: Facts, serious: bool) -> Weight:
    weight, checks = Weight(), {check.id: check for check in family.remarks}
    for finding in result.warnings:
        if finding.serious == serious:
            check = checks.get(finding.rule)
            weight = weight.with_one_more((check and excess_of(check, result.options, facts)) or 0.0)
    return weight


def possible_warnings(family: Family, facts: Facts) -> Iterator[Check]:
    has_cases = isinstance(facts, Envelope)
    return (c for c in family.remarks if c.severity == "warning" and (has_cases or may_apply(c, facts)))


def keep_lightest(remaining: Remaining, facts: Facts, serious: bool) -> Weight:
    """Narrows to the configurations whose serious warnings, or else ordinary ones, weigh least. Returns that weight."""
    space = remaining.space
    rows_by_weight = [{Weight(): rows} for rows in remaining.rows]
    for check in possible_warnings(space.family, facts):
        if check.scope and check.spec.serious == serious:
            at = space.home(check.scope)
            if warned := rows_by_excess(check, remaining, facts):
                rows_by_weight[at] = _added(rows_by_weight[at], warned.items())
    least = [min(rows, key=lambda weight: weight.order(serious)) for rows in rows_by_weight]
    remaining.rows = [rows[weight] for rows, weight in zip(rows_by_weight, least, strict=True)]
    return Weight(sum(weight.warnings for weight in least), round(sum(weight.excess for weight in least), _PLACES))


def rows_by_excess(check: Check, remaining: Remaining, facts: Facts) -> dict[float, int]:
    """The rows of the rule's group that break it."""
    at, warned = remaining.space.home(check.scope), defaultdict[float, int](int)
    for values, rows in remaining.space.groups[at].split(remaining.rows[at], check.scope):
        if (excess := excess_of(check, dict(zip(check.scope, values, strict=True)), facts)) is not None:
            warned[excess] |= rows
    return warned


def _added(rows_by_weight: dict[Weight, int], warned: Iterable[tuple[float, int]]) -> dict[Weight, int]:
    added = defaultdict[Weight, int](int)
    for weight, rows in rows_by_weight.items():
        for excess, broken in warned:
            if both := rows & broken:
                added[weight.with_one_more(excess)] |= both
                rows ^= both
        if rows:
            added[weight] |= rows
    return added

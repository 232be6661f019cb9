"""What a configuration's warnings weigh."""

from collections import defaultdict
from typing import NamedTuple

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check
from configurator.model.fields import Configuration
from configurator.model.result import Result
from configurator.solving.cases import Envelope, judged_in
from configurator.solving.constraints import may_apply
from configurator.solving.groups import Mask
from configurator.solving.problem import Remaining

_PLACES = 4  # so that equal excesses tie, however they were added up
_FIRST = 10**12  # outweighs any sum of what comes second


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
    worst = None
    for duty in judged_in(check, options, facts):
        try:
            if check.broken(options, duty):
                excess = round(check.excess(options, duty), _PLACES)
                worst = excess if worst is None else max(worst, excess)
        except UNKNOWN:
            continue
    return worst


def weight_of(family: Family, result: Result, facts: Facts, serious: bool) -> Weight:
    weight, checks = Weight(), {check.id: check for check in family.remarks}
    for finding in result.findings:
        check = checks.get(finding.rule)
        ranks_as_serious = finding.serious and not (check and check.spec.ranks_as_ordinary)
        if ranks_as_serious == serious and (finding.severity == "warning" or (check and check.spec.weighs_as)):
            weight = weight.with_one_more((check and excess_of(check, result.options, facts)) or 0.0)
    return weight


def possible_warnings(family: Family, facts: Facts) -> list[Check]:
    key = ("possible_warnings", family)
    if key not in facts.memo:
        warnings = (check for check in family.remarks if check.severity == "warning")
        facts.memo[key] = [check for check in warnings if isinstance(facts, Envelope) or may_apply(check, facts)]
    found: list[Check] = facts.memo[key]
    return found


def keep_lightest(remaining: Remaining, facts: Facts, serious: bool, in_full: bool = False) -> int:
    """Narrows to the configurations whose serious warnings, or else ordinary ones, weigh least.

    Returns that weight, as a number that orders as `Weight.order` does. A warning that all of them have alike
    is in it only with `in_full`.
    """
    space, costs = remaining.space, defaultdict[int, list[list[tuple[Mask, int]]]](list)
    by_scope: dict[object, list[tuple[Configuration, Mask]]] = {}
    for check in possible_warnings(space.family, facts):
        if not check.scope or (check.spec.serious and not check.spec.ranks_as_ordinary) != serious:
            continue
        key = check if check in space.diagrams else check.scope
        if key not in by_scope:
            by_scope[key] = list(remaining.builds(check))
        if in_full or len(by_scope[key]) > 1:
            excesses = ((mask, excess_of(check, options, facts)) for options, mask in by_scope[key])
            if warned := [(mask, _cost(excess, serious)) for mask, excess in excesses if excess is not None]:
                costs[space.home(check.scope)].append(warned)
    total = 0
    for at, each in costs.items():
        remaining.rows[at], least = space.groups[at].cheapest(remaining.rows[at], each)
        total += least
    return total


def _cost(excess: float, serious: bool) -> int:
    steps: int = round(excess * 10**_PLACES)
    return _FIRST + steps if serious else steps * _FIRST + 1


def outcomes(check: Check, remaining: Remaining, facts: Facts) -> set[bool]:
    """True if some configuration of the set breaks the rule, and False if some does not."""
    return {excess_of(check, options, facts) is not None for options, _ in remaining.builds(check)}

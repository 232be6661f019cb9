"""Weighs the warnings of configurations, so that selection can prefer the lightest.

A warning's excess is how far its figure is past the rule's limit. Any serious warning stops an offer, so serious ones
are compared by their number first. Ordinary ones go by excess first: a large one is worse than several small ones.
"""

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
    """A number of warnings, and the sum of their excesses."""

    warnings: int = 0
    excess: float = 0.0

    def with_one_more(self, excess: float) -> "Weight":
        return Weight(self.warnings + 1, round(self.excess + excess, _PLACES))


def excess_of(check: Check, options: Configuration, facts: Facts) -> float | None:
    """Returns how far the rule's limit is exceeded in the worst operating case, or None if the rule is not broken."""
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
    """Adds up the result's serious warnings, or else its ordinary ones."""
    checks = {check.id: check for check in family.remarks}
    weight = Weight()
    for finding in result.findings:
        check = checks.get(finding.rule)
        ranks_as_serious = finding.serious and not (check and check.spec.ranks_as_ordinary)
        is_weighed = finding.severity == "warning" or (check and check.spec.weighs_as)
        if is_weighed and ranks_as_serious == serious:
            excess = excess_of(check, result.options, facts) if check else None
            weight = weight.with_one_more(excess or 0.0)
    return weight


def possible_warnings(family: Family, facts: Facts) -> list[Check]:
    """Lists the family's warning rules that this duty could break. The list is kept with the facts."""
    key = ("possible_warnings", family)
    if key not in facts.memo:
        warnings = (check for check in family.remarks if check.severity == "warning")
        facts.memo[key] = [check for check in warnings if isinstance(facts, Envelope) or may_apply(check, facts)]
    checks: list[Check] = facts.memo[key]
    return checks


def keep_lightest(remaining: Remaining, facts: Facts, serious: bool, in_full: bool = False) -> int:
    """Narrows `remaining` to the configurations whose serious warnings, or else ordinary ones, weigh least.

    Returns that weight as a sum of `_cost`. A warning that all of them have alike counts only with `in_full`.
    """
    space = remaining.space
    builds_by_scope: dict[object, list[tuple[Configuration, Mask]]] = {}
    costs_by_group: dict[int, list[list[tuple[Mask, int]]]] = defaultdict(list)
    for check in possible_warnings(space.family, facts):
        ranks_as_serious = check.spec.serious and not check.spec.ranks_as_ordinary
        if not check.scope or ranks_as_serious != serious:
            continue
        # Rules over the same options share their builds, except one that is compiled to a decision diagram.
        key = check if check in space.diagrams else check.scope
        if key not in builds_by_scope:
            builds_by_scope[key] = list(remaining.builds(check))
        builds = builds_by_scope[key]
        if in_full or len(builds) > 1:
            excesses = ((rows, excess_of(check, options, facts)) for options, rows in builds)
            if costs := [(rows, _cost(excess, serious)) for rows, excess in excesses if excess is not None]:
                costs_by_group[space.home(check.scope)].append(costs)
    total = 0
    for group, group_costs in costs_by_group.items():
        remaining.rows[group], least = space.groups[group].cheapest(remaining.rows[group], group_costs)
        total += least
    return total


def _cost(excess: float, serious: bool) -> int:
    """Packs one warning's count and excess into an integer, so that sums compare by what matters first."""
    whole_excess: int = round(excess * 10**_PLACES)
    return _FIRST + whole_excess if serious else whole_excess * _FIRST + 1


def outcomes(check: Check, remaining: Remaining, facts: Facts) -> set[bool]:
    """Returns a set that holds True if some configuration breaks the rule, and False if some does not."""
    return {excess_of(check, options, facts) is not None for options, _ in remaining.builds(check)}

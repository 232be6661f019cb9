"""One family under one line's duty and choices."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check
from configurator.model.fields import Configuration, Values, is_fitted
from configurator.solving.cases import CaseFacts, Envelope, each_case
from configurator.solving.constraints import Clash, Constraint
from configurator.solving.groups import Mask, Rows
from configurator.solving.join_tree import TreeGroup
from configurator.solving.ladder import edges_of, given_edges, ladder_constraints
from configurator.solving.space import Space, space_of
from configurator.units import TOLERANCE


class InCase(NamedTuple):
    facts: CaseFacts
    constraint: Constraint


class Remaining:
    """A set of configurations that can be narrowed step by step."""

    __slots__ = ("rows", "space")

    def __init__(self, space: Space, rows: Sequence[Rows]) -> None:
        self.space, self.rows = space, list(rows)

    def __bool__(self) -> bool:
        return all(self.rows)

    def count(self) -> int:
        return math.prod(rows.bit_count() for rows in self.rows)

    def values(self, option: str) -> list[str]:
        """Assumes that the set is not empty."""
        at = self.space.group_of[option]
        return self.space.groups[at].values(self.rows[at], option)

    def possible(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {name: [] for name in self.space.family.options}
        for rows, group in zip(self.rows, self.space.groups, strict=True) if self else ():
            for name in group.options:
                found[name] = group.values(rows, name)
        return found

    def builds(self, check: Check) -> Iterator[tuple[Configuration, Mask]]:
        """The set's combinations of a rule's options, each with its mask. Of a wide rule, one for each verdict."""
        at = self.space.home(check.scope)
        group, rows = self.space.groups[at], self.rows[at]
        if isinstance(group, TreeGroup) and (diagram := self.space.diagrams.get(check)):
            return ((diagram.example(end) or {}, mask) for end, mask in group.verdicts(rows, diagram))
        return ((dict(zip(check.scope, values, strict=True)), mask) for values, mask in group.parts(rows, check.scope))

    def narrow(self, option: str, *values: str) -> bool:
        """Keeps only these values, unless that would leave nothing."""
        at = self.space.group_of[option]
        rows = self.rows[at] & self.space.groups[at].any_of(option, values)
        if rows:
            self.rows[at] = rows
        return bool(rows)

    def split(self, scope: Sequence[str]) -> Iterator[tuple[Values, "Remaining"]]:
        """Each combination of these options that the set has, with its part of the set. It lists no other."""
        for values, rows in self.space.split(self.rows, scope):
            yield values, Remaining(self.space, rows)

    def take_defaults(self) -> dict[str, str]:
        """One at a time, each only if a completion remains."""
        options = self.space.family.options.items()
        return {
            name: option.default
            for name, option in options
            if option.default is not None and self.narrow(name, option.default)
        }

    def __and__(self, other: "Remaining") -> "Remaining":
        return Remaining(self.space, [mine & theirs for mine, theirs in zip(self.rows, other.rows, strict=True)])

    def copy(self) -> "Remaining":
        return Remaining(self.space, self.rows)


def buildable(family: Family) -> Remaining:
    """With no duty and no choice."""
    space = space_of(family)
    return Remaining(space, space.all_rows())


class DutyProblem:
    """The constraints that a duty adds to a family's own.

    Over several cases, a rule forbids whatever it forbids in any of them, and stays one constraint.
    """

    def __init__(self, family: Family, facts: Facts) -> None:
        self.family, self.facts = family, facts
        self.space = space = space_of(family)
        self._by_rule: dict[object, list[InCase]] = {}
        if isinstance(facts, Envelope):
            for case in facts.cases:
                for constraint in _duty_constraints(space, case):
                    self._by_rule.setdefault(_rule_of(constraint), []).append(InCase(case, constraint))
            self.constraints = [_united(each) for each in self._by_rule.values()]
        else:
            self.constraints = _duty_constraints(space, facts)
        self.rows = space.all_rows()
        for scope, forbidden, _ in self.constraints:
            at = space.home(scope)
            self.rows[at] &= space.groups[at].allowed_by(scope, forbidden)

    def remaining(self, domains: Mapping[str, Values]) -> Remaining:
        rows, space = self.rows.copy(), self.space
        for option, values in domains.items():
            at = space.group_of[option]
            rows[at] &= space.groups[at].any_of(option, values)
        return Remaining(space, rows)

    def in_cases(self, constraint: Constraint) -> Sequence[InCase]:
        """The cases in which this constraint's rule forbids anything. None for a plain line or a rule with no duty."""
        return self._by_rule.get(_rule_of(constraint), ())


def refuses_outright(family: Family, facts: Facts) -> bool:
    """Whether the duty breaks a rule that names no option."""
    space = space_of(family)
    checks = [check for check in space.duty_checks if not check.scope]
    return any(next(space.constraints(checks, case), None) for case in each_case(facts))


def is_screened_out(family: Family, facts: Facts) -> bool:
    """Whether a limit of the whole family refuses the duty. Only the few rules that `screen` are compiled for it."""
    for rule, case in product(family.screens, each_case(facts)):
        with suppress(*UNKNOWN):
            if isinstance(rule, Check):
                if rule.broken({}, case):
                    return True
            elif (limits := rule.strictly({}, case)) and not limits[0] - TOLERANCE <= case[rule.set_point] <= limits[
                1
            ] + TOLERANCE:
                return True
    return False


def _duty_constraints(space: Space, facts: Facts) -> list[Constraint]:
    family = space.family
    if space.refusal:
        return space.always_broken
    given = given_edges(family, facts)
    rungs = [edge.rung for edge in given]
    floors, ceilings = edges_of(family, space.duty_bounds, facts)
    floors, ceilings = given + floors, given + ceilings
    return [
        *space.always_broken,
        *space.constraints(space.duty_checks, facts),
        *ladder_constraints(family, floors, space.ceilings + ceilings, rungs),
        *ladder_constraints(family, space.floors, ceilings, rungs),
    ]


def _rule_of(constraint: Constraint) -> object:
    cause = constraint.cause
    return tuple((edge.rung, edge.bound) for edge in cause) if isinstance(cause, Clash) else cause


def _united(each: Sequence[InCase]) -> Constraint:
    """A diagram is the same in every case."""
    tables = [constraint.forbidden for _, constraint in each if isinstance(constraint.forbidden, frozenset)]
    return each[0].constraint._replace(forbidden=frozenset[Values]().union(*tables)) if tables else each[0].constraint


def domains_of(family: Family, choices: Mapping[str, str]) -> tuple[dict[str, Values], list[str]]:
    """The values that each choice allows, in the family's order, and the choices that it does not offer."""
    matches = {name: option.matching(choices[name]) for name, option in family.options.items() if name in choices}
    refused = [
        name
        for name in family.catalog.options
        if name in choices and not (matches[name] if name in matches else not is_fitted(choices[name]))
    ]
    return {name: values for name, values in matches.items() if values}, refused

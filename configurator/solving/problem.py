"""Puts one line's duty and choices to one family, and holds the set of configurations that remain."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Bound, Check
from configurator.model.fields import Configuration, Values, is_fitted
from configurator.solving.cases import CaseFacts, Envelope, each_case
from configurator.solving.constraints import Clash, Constraint
from configurator.solving.groups import Mask, Rows
from configurator.solving.join_tree import TreeGroup
from configurator.solving.ladder import edges_of, given_edges, ladder_constraints
from configurator.solving.space import Space, space_of
from configurator.units import TOLERANCE


class InCase(NamedTuple):
    """What one rule forbids in one operating case."""

    facts: CaseFacts
    constraint: Constraint


class Remaining:
    """A set of configurations that can be narrowed step by step. It has a set of rows for each group of the space."""

    __slots__ = ("rows", "space")

    def __init__(self, space: Space, rows: Sequence[Rows]) -> None:
        self.space, self.rows = space, list(rows)

    def __bool__(self) -> bool:
        return all(self.rows)

    def count(self) -> int:
        return math.prod(rows.bit_count() for rows in self.rows)

    def values(self, option: str) -> list[str]:
        """Assumes that the set is not empty."""
        home = self.space.group_of[option]
        return self.space.groups[home].values(self.rows[home], option)

    def possible(self) -> dict[str, list[str]]:
        possible: dict[str, list[str]] = {name: [] for name in self.space.family.options}
        if self:
            for rows, group in zip(self.rows, self.space.groups, strict=True):
                for name in group.options:
                    possible[name] = group.values(rows, name)
        return possible

    def builds(self, check: Check) -> Iterator[tuple[Configuration, Mask]]:
        """Lists the set's combinations of a rule's options, with their masks. A wide rule gets one per verdict."""
        home = self.space.home(check.scope)
        group, rows = self.space.groups[home], self.rows[home]
        if isinstance(group, TreeGroup) and (diagram := self.space.diagrams.get(check)):
            return ((diagram.example(end) or {}, mask) for end, mask in group.verdicts(rows, diagram))
        return ((dict(zip(check.scope, values, strict=True)), mask) for values, mask in group.parts(rows, check.scope))

    def narrow(self, option: str, *values: str) -> bool:
        """Keeps only these values, unless that would leave nothing."""
        home = self.space.group_of[option]
        rows = self.rows[home] & self.space.groups[home].any_of(option, values)
        if rows:
            self.rows[home] = rows
        return bool(rows)

    def split(self, scope: Sequence[str]) -> Iterator[tuple[Values, "Remaining"]]:
        """Lists each combination of these options that the set has, with its part of the set."""
        for values, rows in self.space.split(self.rows, scope):
            yield values, Remaining(self.space, rows)

    def take_defaults(self) -> dict[str, str]:
        """Narrows the set to each default in turn, where that leaves something. Returns those that were taken."""
        taken = {}
        for name, option in self.space.family.options.items():
            if option.default is not None and self.narrow(name, option.default):
                taken[name] = option.default
        return taken

    def take_first(self) -> dict[str, str]:
        """Narrows the set to its first configuration, and returns that."""
        for name in self.space.family.options:
            self.narrow(name, self.values(name)[0])
        return {name: values[0] for name, values in self.possible().items()}

    def __and__(self, other: "Remaining") -> "Remaining":
        return Remaining(self.space, [mine & theirs for mine, theirs in zip(self.rows, other.rows, strict=True)])

    def copy(self) -> "Remaining":
        return Remaining(self.space, self.rows)


def buildable(family: Family) -> Remaining:
    """Gives all that the family's own rules allow, with no duty and no choice."""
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
            self.constraints = [_united(cases) for cases in self._by_rule.values()]
        else:
            self.constraints = _duty_constraints(space, facts)
        self.rows = space.all_rows()
        for scope, forbidden, _ in self.constraints:
            home = space.home(scope)
            self.rows[home] &= space.groups[home].allowed_by(scope, forbidden)

    def remaining(self, domains: Mapping[str, Values]) -> Remaining:
        rows, space = self.rows.copy(), self.space
        for option, values in domains.items():
            home = space.group_of[option]
            rows[home] &= space.groups[home].any_of(option, values)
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
            if _refuses(rule, case):
                return True
    return False


def _refuses(rule: Check | Bound, facts: Facts) -> bool:
    if isinstance(rule, Check):
        return bool(rule.broken({}, facts))
    limits = rule.strictly({}, facts)
    if limits is None:
        return False
    low, high = limits
    return not low - TOLERANCE <= facts[rule.set_point] <= high + TOLERANCE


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
        # The space already holds its own floors against its own ceilings.
        *ladder_constraints(family, floors, space.ceilings + ceilings, rungs),
        *ladder_constraints(family, space.floors, ceilings, rungs),
    ]


def _rule_of(constraint: Constraint) -> object:
    """Gives a key that is the same for one rule, or one pair of bounds, in every case."""
    cause = constraint.cause
    return tuple((edge.rung, edge.bound) for edge in cause) if isinstance(cause, Clash) else cause


def _united(cases: Sequence[InCase]) -> Constraint:
    """Makes one constraint that forbids what any of the cases does."""
    first = cases[0].constraint
    tables = [constraint.forbidden for _, constraint in cases if isinstance(constraint.forbidden, frozenset)]
    if not tables:
        return first  # a diagram is the same in every case
    return first._replace(forbidden=frozenset[Values]().union(*tables))


def domains_of(family: Family, choices: Mapping[str, str]) -> tuple[dict[str, Values], list[str]]:
    """The values that each choice allows, in the family's order, and the choices that it does not offer."""
    matches = {name: option.matching(choices[name]) for name, option in family.options.items() if name in choices}

    def is_offered(name: str) -> bool:
        """A family that lacks an option still offers to go without it."""
        return bool(matches[name]) if name in matches else not is_fitted(choices[name])

    refused = [name for name in family.catalog.options if name in choices and not is_offered(name)]
    return {name: values for name, values in matches.items() if values}, refused

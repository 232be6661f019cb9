"""Every buildable configuration of a family. Options that no rule links fall into separate groups.

If rules link 4 sizes to 3 ratings, and 5 pilots to 6 springs, the space is a group of up to 12 rows and one of up to
30. The 360 configurations are never listed. It is built once, under the `fixed` rules, which need no duty.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations_with_replacement, islice
from typing import TypeVar

from configurator.collector import collector_paused
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check, Rule
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.model.fields import Configuration, Values
from configurator.solving.clusters import CrowdedError
from configurator.solving.constraints import MOST_TRIED, Constraint, Scope, combinations, forbidding, may_apply
from configurator.solving.diagrams import Diagram, TooMuchWorkError
from configurator.solving.groups import Group, Rows, linked, listed_group
from configurator.solving.join_tree import TreeGroup
from configurator.solving.ladder import edges_of, ladder_constraints
from configurator.solving.wide_rules import NARROW, diagram_of, raw_size

MOST_FOR_A_DUTY = 100_000  # valid combinations for which one rule is worked out on each line
MOST_NAMED = 12  # rules, in the message that refuses a family
TOO_ENTANGLED = "too-entangled"
Scoped = TypeVar("Scoped", bound=Constraint | Rule)


class EntangledError(Exception):
    """These rules would take too much work to solve."""

    def __init__(self, rules: Iterable[Rule], cause: TooMuchWorkError) -> None:
        self.rules, self.cause = list(dict.fromkeys(rules)), cause


class Space:
    """A family's groups. The last has no options and one row, which a rule about the duty alone may strike.

    A family that would take too much work has a `refusal`, and one rule that refuses every line with it.
    """

    def __init__(self, family: Family) -> None:
        self.family, self.refusal = family, ""
        self.diagrams: dict[Check, Diagram] = {}
        self._builds: dict[Check, Sequence[tuple[Values, Configuration]]] = {}
        try:
            self._build()
        except EntangledError as error:
            self._refuse(error)

    def _build(self) -> None:
        family = self.family
        # Selection avoids warnings, so they link options as errors do.
        checks = [*family.errors, *(check for check in family.remarks if check.severity == "warning")]
        for rule in (*checks, *family.bounds):
            try:
                self._prepare(rule)
            except TooMuchWorkError as error:
                raise EntangledError([rule], error) from None
        self.duty_checks = [check for check in family.errors if check.duty_names]
        self.duty_bounds = [bound for bound in family.bounds if bound.duty_names]
        fixed = self._fixed_constraints()
        per_line = [check for check in checks if check.duty_names or check.severity == "warning"]
        ladder_scope = tuple(name for bound in family.bounds for name in bound.scope)
        components = linked(family.options, [ladder_scope, *(check.scope for check in checks)])
        self._set_groups(components, fixed, per_line)
        self._list_builds(per_line)

    def _fixed_constraints(self) -> list[Constraint]:
        """Works out the errors and bounds that need no duty. It keeps the bounds, to hold a duty against them too."""
        family = self.family
        no_duty = family.facts({})
        self.floors, self.ceilings = edges_of(family, (rule for rule in family.bounds if not rule.duty_names), no_duty)
        fixed = [
            *self.constraints((check for check in family.errors if not check.duty_names), no_duty),
            *ladder_constraints(family, self.floors, self.ceilings),
        ]
        self.always_broken = [rule for rule in fixed if not rule.scope]
        return fixed

    def _list_builds(self, checks: Iterable[Check]) -> None:
        """A wide rule with no diagram is worked out on each line, and so only for the buildable combinations."""
        for check in checks:
            if check in self.diagrams or raw_size(self.family, check.scope) <= NARROW:
                continue
            group = self.groups[self.home(check.scope)]
            parts = list(islice(group.parts(group.all_rows, check.scope), MOST_FOR_A_DUTY + 1))
            if len(parts) > MOST_FOR_A_DUTY:
                cause = TooMuchWorkError(f"would be worked out more than {MOST_FOR_A_DUTY:,} times for each line")
                raise EntangledError([check], cause)
            self._builds[check] = [(values, dict(zip(check.scope, values, strict=True))) for values, _ in parts]

    def _prepare(self, rule: Rule) -> None:
        """Makes the diagram of a wide check, and refuses a bound that is too wide."""
        if not isinstance(rule, Check):
            # The ladder holds each bound against each other one.
            scopes = (tuple({*rule.scope, *other.scope}) for other in self.family.bounds)
            if any(raw_size(self.family, scope) > MOST_TRIED for scope in scopes):
                raise TooMuchWorkError(f"would have to be worked out more than {MOST_TRIED:,} times")
        elif diagram := diagram_of(self.family, rule):
            self.diagrams[rule] = diagram

    def _set_groups(self, components: Sequence[Scope], fixed: Sequence[Constraint], per_line: Sequence[Check]) -> None:
        self.groups = [self._group(options, fixed, per_line) for options in (*components, ())]
        self.group_of = {name: number for number, group in enumerate(self.groups) for name in group.options}

    def _group(self, options: Scope, fixed: Sequence[Constraint], per_line: Sequence[Check]) -> Group:
        """Lists the group whole if it can, and otherwise makes it a join tree."""
        fixed = _within(options, fixed)
        if not _within(options, self.diagrams) and (listed := listed_group(self.family, options, fixed)):
            return listed
        per_line = _within(options, per_line)
        bounds = _within(options, self.family.bounds)
        diagrams = [self.diagrams[check] for check in per_line if check in self.diagrams]
        scopes = [check.scope for check in per_line if check not in self.diagrams]
        scopes += [one.scope + other.scope for one, other in combinations_with_replacement(bounds, 2)]
        try:
            return TreeGroup(self.family, options, fixed, scopes, diagrams)
        except TooMuchWorkError as error:
            crowded = error.variables if isinstance(error, CrowdedError) else set(options)
            rules = [*(rule.cause for rule in fixed if isinstance(rule.cause, Check)), *per_line, *bounds]
            raise EntangledError(_linking(crowded, rules), error) from None

    def _refuse(self, error: EntangledError) -> None:
        """Leaves each option a group of its own, under one rule that is always broken."""
        family = self.family
        named = ", ".join(rule.id for rule in error.rules[:MOST_NAMED])
        if len(error.rules) > MOST_NAMED:
            named += f" and {len(error.rules) - MOST_NAMED} more"
        self.refusal = (
            f"{family.place()}: {family.id} cannot be used, since these rules {error.cause}: {named}. "
            "Split the family, or have such a rule name fewer options."
        )
        rule = {"id": TOO_ENTANGLED, "when": "0 < 1", "message": self.refusal, "source": {"house": "a limit of ours"}}
        spec = RuleSpec.model_validate(rule)
        self.always_broken = [Constraint((), frozenset([()]), Check(spec, family.names))]
        self.duty_checks, self.duty_bounds = [], []
        self.floors, self.ceilings = [], []
        self.diagrams = {}
        self._set_groups([(name,) for name in family.options], fixed=[], per_line=[])

    def constraints(self, checks: Iterable[Check], facts: Facts) -> Iterator[Constraint]:
        """Works out what each check forbids under this duty. One that cannot be decided forbids nothing."""
        for check in checks:
            if not may_apply(check, facts):
                continue
            if self.diagrams and check in self.diagrams:
                yield Constraint(check.scope, self.diagrams[check], check)
                continue
            builds = self._builds[check] if check in self._builds else combinations(self.family, check.scope)
            if forbidden := forbidding(check, builds, facts):
                yield Constraint(check.scope, forbidden, check)

    def home(self, scope: Scope) -> int:
        """Gives the number of the group that holds a rule's options."""
        return self.group_of[scope[0]] if scope else len(self.groups) - 1

    def all_rows(self) -> list[Rows]:
        return [group.all_rows for group in self.groups]

    def split(self, rows: Sequence[Rows], scope: Sequence[str]) -> Iterator[tuple[Values, list[Rows]]]:
        """Lists the combinations that `rows` have of options from any groups, each with its rows."""
        if not scope:
            yield (), list(rows)
            return
        home = self.group_of[scope[0]]
        for head, part in self.groups[home].split(rows[home], scope[:1]):
            for tail, rest in self.split([*rows[:home], part, *rows[home + 1 :]], scope[1:]):
                yield head + tail, rest


def _within(options: Scope, rules: Iterable[Scoped]) -> list[Scoped]:
    """A rule lies whole in one group, so its first option tells which."""
    return [rule for rule in rules if rule.scope and rule.scope[0] in options]


def _linking(crowded: Collection[object], rules: Sequence[Rule]) -> list[Rule]:
    """Picks the rules to blame: those that name several of the crowded options, the most first."""
    shares = {rule: len(set(crowded).intersection(rule.scope)) for rule in rules}
    closest = sorted(rules, key=lambda rule: -shares[rule])
    return [rule for rule in closest if shares[rule] > 1] or closest


@lru_cache(maxsize=256)
@collector_paused()
def space_of(family: Family) -> Space:
    return Space(family)

"""Every buildable configuration of a family. Options that no rule links fall into separate groups."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations_with_replacement, islice

from configurator.collector import collector_paused
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check, Rule
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.model.fields import Configuration, Values
from configurator.solving.clusters import CrowdedError
from configurator.solving.constraints import MOST_TRIED, Clash, Constraint, Scope, combinations, forbidding, may_apply
from configurator.solving.diagrams import Diagram, TooMuchWorkError
from configurator.solving.groups import Group, Rows, linked, listed_group
from configurator.solving.join_tree import TreeGroup
from configurator.solving.ladder import Edges, edges_of, ladder_constraints
from configurator.solving.wide_rules import NARROW, diagram_of, raw_size

MOST_FOR_A_DUTY = 100_000  # valid combinations for which one rule is worked out on each line
MOST_NAMED = 12
TOO_ENTANGLED = "too-entangled"


class EntangledError(Exception):
    def __init__(self, rules: Iterable[Rule], cause: TooMuchWorkError) -> None:
        self.rules, self.cause = list(dict.fromkeys(rules)), cause


class Space:
    """The last group has no options and one row, which a rule about the duty alone may strike.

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
        family, no_duty = self.family, self.family.facts({})
        judged = [*family.errors, *(check for check in family.remarks if check.severity == "warning")]
        for rule in (*judged, *family.bounds):
            try:
                self._prepare(rule)
            except TooMuchWorkError as error:
                raise EntangledError([rule], error) from None
        self.duty_checks = [check for check in family.errors if check.duty_names]
        self.duty_bounds = [bound for bound in family.bounds if bound.duty_names]
        self.floors, self.ceilings = edges_of(family, (b for b in family.bounds if not b.duty_names), no_duty)
        fixed = [
            *self.constraints((check for check in family.errors if not check.duty_names), no_duty),
            *ladder_constraints(family, self.floors, self.ceilings),
        ]
        self.always_broken = [rule for rule in fixed if not rule.scope]
        later = [check for check in judged if check.duty_names or check.severity == "warning"]
        scopes = [tuple(name for bound in family.bounds for name in bound.scope), *(check.scope for check in judged)]
        self._take([self._group(options, fixed, later) for options in (*linked(family.options, scopes), ())])
        for check in (
            check for check in later if check not in self.diagrams and raw_size(family, check.scope) > NARROW
        ):
            group = self.groups[self.home(check.scope)]
            found = list(islice(group.parts(group.all_rows, check.scope), MOST_FOR_A_DUTY + 1))
            if len(found) > MOST_FOR_A_DUTY:
                cause = TooMuchWorkError(f"would be worked out more than {MOST_FOR_A_DUTY:,} times for each line")
                raise EntangledError([check], cause)
            self._builds[check] = [(values, dict(zip(check.scope, values, strict=True))) for values, _ in found]

    def _prepare(self, rule: Rule) -> None:
        if not isinstance(rule, Check):
            # The ladder holds each bound against each other one.
            scopes = (tuple({*rule.scope, *other.scope}) for other in self.family.bounds)
            if any(raw_size(self.family, scope) > MOST_TRIED for scope in scopes):
                raise TooMuchWorkError(f"would have to be worked out more than {MOST_TRIED:,} times")
        elif diagram := diagram_of(self.family, rule):
            self.diagrams[rule] = diagram

    def _take(self, groups: list[Group]) -> None:
        self.groups = groups
        self.group_of = {name: at for at, group in enumerate(groups) for name in group.options}

    def _group(self, options: Scope, fixed: Sequence[Constraint], later: Sequence[Check]) -> Group:
        family = self.family
        fixed = [rule for rule in fixed if rule.scope and rule.scope[0] in options]
        later = [check for check in later if check.scope and check.scope[0] in options]
        is_narrow = not any(check.scope[0] in options for check in self.diagrams)
        if is_narrow and (listed := listed_group(family, options, fixed)):
            return listed
        bounds = [bound for bound in family.bounds if bound.scope and bound.scope[0] in options]
        scopes = [check.scope for check in later if check not in self.diagrams]
        scopes += [one.scope + other.scope for one, other in combinations_with_replacement(bounds, 2)]
        try:
            return TreeGroup(family, options, fixed, scopes, [self.diagrams[c] for c in later if c in self.diagrams])
        except TooMuchWorkError as error:
            crowded = error.variables if isinstance(error, CrowdedError) else set(options)
            rules = [*(rule.cause for rule in fixed if not isinstance(rule.cause, Clash)), *later, *bounds]
            shares = {rule: len(crowded.intersection(rule.scope)) for rule in rules}
            closest = sorted(rules, key=lambda rule: -shares[rule])
            raise EntangledError([rule for rule in closest if shares[rule] > 1] or closest, error) from None

    def _refuse(self, error: EntangledError) -> None:
        family, ids = self.family, [rule.id for rule in error.rules]
        named = ", ".join(ids[:MOST_NAMED]) + (f" and {len(ids) - MOST_NAMED} more" if len(ids) > MOST_NAMED else "")
        self.refusal = (
            f"{family.place()}: {family.id} cannot be used, since these rules {error.cause}: {named}. "
            "Split the family, or have such a rule name fewer options."
        )
        rule = {"id": TOO_ENTANGLED, "when": "0 < 1", "message": self.refusal, "source": {"house": "a limit of ours"}}
        spec = RuleSpec.model_validate(rule)
        self.always_broken = [Constraint((), frozenset([()]), Check(spec, family.names))]
        no_edges: Edges = [], []
        self.duty_checks, self.duty_bounds, self.diagrams, (self.floors, self.ceilings) = [], [], {}, no_edges
        self._take([self._group(options, [], []) for options in (*((name,) for name in family.options), ())])

    def constraints(self, checks: Iterable[Check], facts: Facts) -> Iterator[Constraint]:
        """What cannot be decided forbids nothing. The result lists it as unchecked."""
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
        return self.group_of[scope[0]] if scope else len(self.groups) - 1

    def all_rows(self) -> list[Rows]:
        return [group.all_rows for group in self.groups]

    def split(self, rows: Sequence[Rows], scope: Sequence[str]) -> Iterator[tuple[Values, list[Rows]]]:
        """As `Group.split`, for options of any groups."""
        if not scope:
            yield (), list(rows)
            return
        at = self.group_of[scope[0]]
        for head, part in self.groups[at].split(rows[at], scope[:1]):
            for tail, rest in self.split([*rows[:at], part, *rows[at + 1 :]], scope[1:]):
                yield head + tail, rest


@lru_cache(maxsize=256)
@collector_paused()
def space_of(family: Family) -> Space:
    return Space(family)

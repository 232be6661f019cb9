"""Refuses a duty that lies outside a family's published figures.

A rule whose figure is unknown forbids nothing, which is right while the duty is not given. But if a pressure curve
ends at 200 °C, a line at 250 °C would pass for the same reason. So each error that rests on a curve or a capacity
table gets a companion rule here.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import prod

from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.facts import Facts, fields_behind
from configurator.knowledge.rule_language.expressions import UNKNOWN, Function
from configurator.knowledge.rule_language.names import FamilyNames, Wording
from configurator.knowledge.rule_language.terms import Term, depending_on
from configurator.knowledge.rule_language.unpublished import UnpublishedError
from configurator.knowledge.rules import Bound, Check, Rule
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.language.text import Text
from configurator.model.fields import Configuration

# At design conditions, the end of a curve has a serious warning of its own.
_AT_DESIGN = re.compile(r"\w*at_design\w*\s*\(\s*\w+\s*\)")
_MOST_TRIED = 100


class Coverage(Check):
    """The companion of one rule, with its id, title and source.

    `probe` raises UnpublishedError where the figures end, and `of` says which options and facts it reads.
    """

    def __init__(self, rule: Rule, probe: Function, of: Term, others: Sequence[Check] = ()) -> None:
        kept = {key: getattr(rule.spec, key) for key in ("id", "title", "source")}
        super().__init__(RuleSpec.model_validate(kept | {"when": "True", "message": ""}), rule.names)
        self.scope = tuple(name for name in rule.names.options if name in of.options)
        # With no inputs, it is never listed as unchecked beside its rule.
        self.duty_names = self.optional_inputs = of.inputs | of.asked_about
        self._probe, self._others = probe, others
        self.broken = self._is_outside
        self.message = self.because = _Reason(self, of)

    def reason(self, options: Configuration, facts: Facts) -> Text | None:
        try:
            self._probe(options, facts)
        except UnpublishedError as error:
            return error.text
        except UNKNOWN:
            return None
        return None

    def _is_outside(self, options: Configuration, facts: Facts) -> bool:
        if self.reason(options, facts) is None:
            return False
        return not any(self._is_said_by(other, facts) for other in self._others)

    def _is_said_by(self, other: Check, facts: Facts) -> bool:
        """Another rule refuses the same fields in every build, so a second finding would only bury it."""
        domains = [self.names.options[name].values for name in other.scope]
        if prod(map(len, domains)) > _MOST_TRIED:
            return False
        if fields_behind(other.duty_names, facts.stated).isdisjoint(fields_behind(self.duty_names, facts.stated)):
            return False
        try:
            return all(other.broken(dict(zip(other.scope, values, strict=True)), facts) for values in product(*domains))
        except UNKNOWN:
            return False


class _Reason(Wording):
    """A companion's message, which is whatever its probe raised."""

    def __init__(self, coverage: Coverage, of: Term) -> None:
        super().__init__("", coverage.names, {})
        self._coverage, self.term = coverage, Term("", "text", of.options)

    def text(self, options: Configuration, facts: Facts) -> Text:
        reason = self._coverage.reason(options, facts)
        if reason and self._coverage.id == "capacity":
            return reason
        return Text("{{ name }}: {{ text }}", name=self._coverage.title, text=reason)

    def strictly(self, options: Configuration, facts: Facts) -> Text:
        return self.text(options, facts)


def coverage_of(checks: Sequence[Check], bounds: Sequence[Bound]) -> Iterator[Coverage]:
    rules: list[Check | Bound] = [*checks, *bounds]
    for rule in rules:
        names, spec = rule.names, rule.spec
        if rule.id == "capacity" and isinstance(names.sizing, TableCapacity):
            duty = ("lowest_inlet", "highest_inlet", "outlet")
            yield Coverage(rule, names.sizing.look_up, depending_on(names.sizing.scope, duty))
        tests = (spec.when, spec.require, spec.within, spec.at_least, spec.at_most, spec.below)
        if rule.duty_names and _has_curve(" ".join(filter(None, tests)), names, set()):
            probe = _to_the_ends(rule.broken if isinstance(rule, Check) else rule.strictly)
            others = [check for check in checks if check is not rule and check.duty_names]
            yield Coverage(rule, probe, depending_on(rule.scope, rule.duty_names), others)


def _to_the_ends(test: Function) -> Function:
    def probe(options: Configuration, facts: Facts) -> object:
        return test(options, facts.minding_ends())

    return probe


def _has_curve(expression: str, names: FamilyNames, seen: set[str]) -> bool:
    for name in set(re.findall(r"[a-z]\w*", _AT_DESIGN.sub("", expression))) - seen:
        seen.add(name)
        spec = names.figure_specs.get(name)
        if spec and (spec.along or _has_curve(spec.formula or str(spec.values or ""), names, seen)):
            return True
    return False

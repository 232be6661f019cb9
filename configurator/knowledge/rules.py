"""Rules compiled for one family."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, reduce
from operator import and_
from typing import NamedTuple

from configurator.knowledge.facts import Facts, fields_behind
from configurator.knowledge.figures import alternatives
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.rule_language.expressions import UNKNOWN, ExpressionError, Function
from configurator.knowledge.rule_language.names import FamilyNames
from configurator.knowledge.rule_language.terms import Term, combine, same_kind
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.language.text import Quantity, Text
from configurator.model.fields import Configuration
from configurator.model.finding import Source
from configurator.units import ZERO_CELSIUS

MOST_EXCESS = 10.0
_ALWAYS = Term("True", "bool")


class _Comparison(NamedTuple):
    left: Function
    right: Function
    kind: str


def applies_to(spec: RuleSpec, names: FamilyNames) -> bool:
    if not spec.enabled or (spec.families is not None and names.id not in spec.families):
        return False
    with names.at("rules", spec.id, "having"):
        return all(map(names.has, spec.having)) and not any(map(names.has, spec.lacking))


class Rule:
    """What checks and bounds share. `scope` is the options that it depends on, and `duty_names` the facts."""

    def __init__(self, spec: RuleSpec, names: FamilyNames, body: Term) -> None:
        self.spec, self.names = spec, names
        self.id, self.severity = spec.id, spec.severity
        self.title = Text(spec.title) if spec.title else spec.id
        with names.at("rules", spec.id, "when"):
            self._when = names.compiler.condition(spec.when) if spec.when else _ALWAYS
        with names.at("rules", spec.id, "message"):
            variant = next((entry.message for name, entry in spec.without.items() if not names.has(name)), None)
            if variant:
                self.message = names.wording(variant, spec.slots)
            else:
                self.message = names.wording(spec.message, spec.slots, spec.customer_message)
        self._cited = spec.source if isinstance(spec.source, list) else [spec.source]
        self._fixed_sources: tuple[Source, ...] | None = None
        sources = self.sources({})
        with names.at("rules", spec.id, "source"):
            self._fixed_sources = None if any(map(names.source_varies, self._cited)) else sources
        with names.at("rules", spec.id, "fields"):
            known = [*names.catalog.duty_fields, *names.catalog.options]
            for name in {*(spec.fields or ()), *spec.always_name}.difference(known):
                raise ExpressionError(f"unknown field {name}{suggestion(name, known)}")
        whole = combine("", "", body, self._when)
        named = whole.options | self.message.term.options
        self.scope = tuple(name for name in names.options if name in named)
        self.inputs = whole.inputs
        self.optional_inputs = whole.asked_about
        self.duty_names = whole.inputs | whole.asked_about

    @cached_property
    def applies(self) -> Function:
        return self.names.compiler.function(self._when)

    @cached_property
    def duty_gate(self) -> Function | None:
        """`when`, if it asks about the duty alone and so settles the rule for all configurations at once."""
        return self.applies if self.spec.when and not self._when.options else None

    def sources(self, options: Configuration) -> tuple[Source, ...]:
        if self._fixed_sources is not None:
            return self._fixed_sources
        with self.names.at("rules", self.id, "source"):
            return tuple(self.names.source(spec, options) for spec in self._cited)

    def fields(self, facts: Facts) -> tuple[str, ...]:
        """The options that offer a choice, and the duty fields that the line gives."""
        return _fields(self, facts.stated)


@lru_cache(maxsize=8192)
def _fields(rule: Rule, stated: frozenset[str]) -> tuple[str, ...]:
    options = rule.names.options
    named: Sequence[str] | None = rule.spec.fields
    if named is None:
        behind = fields_behind(rule.duty_names, stated)
        named = [*rule.scope, *(name for name in rule.names.catalog.duty_fields if name in behind)]
    shown = [name for name in named if name in stated or (name in options and len(options[name].values) > 1)]
    return (*shown, *(name for name in rule.spec.always_name if name not in shown))


class Check(Rule):
    """A rule that a configuration and a duty pass or break."""

    def __init__(self, spec: RuleSpec, names: FamilyNames) -> None:
        with names.at("rules", spec.id, "require" if spec.require else "columns"):
            self.rows = _cells(spec, spec.columns, names) if spec.columns else []
            if spec.columns:
                required = _table(spec, spec.columns, self.rows, names)
            else:
                required = names.compiler.condition(spec.require) if spec.require else Term("False", "bool")
        self.worst_case: Function | None = None
        if spec.worst_case:
            with names.at("rules", spec.id, "worst_case"):
                measure = names.compiler.number(spec.worst_case)
                self.worst_case = names.compiler.function(measure)
            required = replace(required, options=required.options | measure.options)
        super().__init__(spec, names, required)
        self._required = required
        with names.at("rules", spec.id, "because"):
            self.because = names.wording(spec.because) if spec.because else self.message
        with names.at("rules", spec.id):
            self.broken = names.compiler.function(Term(f"{self._when.code} and not {required.code}", "bool"))
            self._reports = {name: names.shown(names.term(name)) for name in spec.reports}

    @cached_property
    def fails(self) -> Function:
        """Tests the requirement alone, whether or not `when` holds."""
        return self.names.compiler.function(Term(f"not {self._required.code}", "bool"))

    @property
    def weighs_the_duty(self) -> bool:
        """The duty has a say in which configurations break it, and not only in whether it applies at all."""
        parts = [self._required, self._when] if self._when.options else [self._required]
        return any(part.inputs or part.asked_about for part in parts)

    @cached_property
    def _comparison(self) -> _Comparison | None:
        compiler = self.names.compiler
        with self.names.at("rules", self.id, "require"):
            sides = compiler.sides(self.spec.require) if self.spec.require else None
        if sides is None:
            return None
        left, right = sides
        return _Comparison(compiler.function(left), compiler.function(right), same_kind(left.kind, right.kind))

    def gap(self, options: Configuration, facts: Facts) -> float:
        """Gives the distance between the two sides of its comparison, or 0 for a rule that is no comparison."""
        sides = self._comparison
        return float(abs(sides.left(options, facts) - sides.right(options, facts))) if sides else 0.0

    def excess(self, options: Configuration, facts: Facts) -> float:
        """The gap as a log ratio, so that it compares with other rules'. Zero for a rule with no degree."""
        if self.spec.weighs_as:
            return math.log(1 + self.spec.weighs_as / 100)
        sides = self._comparison
        return excess_between(sides.left(options, facts), sides.right(options, facts), sides.kind) if sides else 0.0

    def reported(self, options: Configuration, facts: Facts) -> dict[str, Quantity | Text]:
        values: dict[str, Quantity | Text] = {}
        for name, show in self._reports.items():
            try:
                value = show(options, facts)
            except UNKNOWN:
                continue
            if isinstance(value, Quantity | Text):
                values[name] = value
        return values


def excess_between(first: float, second: float, kind: str) -> float:
    """Gives the log of their ratio, so that twice a maximum and half a minimum weigh the same.

    >>> round(excess_between(300, 150, "velocity"), 3), round(excess_between(2.5, 5, "percent"), 3)
    (0.693, 0.693)
    """
    if kind == "noise":
        return 0.0  # the estimate rates a smaller pipe quieter, and must not steer towards a faster outlet
    offset = ZERO_CELSIUS if kind == "temperature" else 0.0
    low, high = sorted((first + offset, second + offset))
    if low == high:
        return 0.0
    return min(math.log(high / low), MOST_EXCESS) if low > 0 else MOST_EXCESS


def _cells(spec: RuleSpec, columns: list[str], names: FamilyNames) -> list[list[frozenset[str]]]:
    """Each cell of a table as the values that it stands for."""
    if any(names.term(name).kind != "option" for name in columns):
        raise ExpressionError("`columns` lists options")

    @cache
    def values_of(name: str, cell: str) -> frozenset[str]:
        known = names.known_words(name) or ()
        values = frozenset(known if cell == "*" else alternatives(cell))
        for value in values.difference(known):
            raise ExpressionError(f"{value} is not a value of {name}{suggestion(value, known)}")
        return values.union(*map(names.options[name].spelled, values))

    return [list(map(values_of, columns, row)) for row in spec.allow or spec.forbid or ()]


def _table(spec: RuleSpec, columns: list[str], rows: list[list[frozenset[str]]], names: FamilyNames) -> Term:
    """Compiles a table. A configuration is listed if the sets of rows that have each of its values share a row."""

    @cache
    def rows_with(column: int, value: str) -> int:
        return sum(1 << number for number, row in enumerate(rows) if value in row[column])

    def listed(options: Configuration) -> bool:
        return bool(reduce(and_, [rows_with(column, options[name]) for column, name in enumerate(columns)]))

    code = f"({'not ' if spec.allow is None else ''}{names.compiler.constant(listed)}(o))"
    return combine(code, "bool", *map(names.term, columns))


class Bound(Rule):
    """A rule that keeps one set point above or below a figure, or within a range."""

    def __init__(self, spec: RuleSpec, names: FamilyNames) -> None:
        key = next(key for key in ("within", "at_least", "at_most", "below") if getattr(spec, key))
        rungs = [rung.set_point for rung in names.catalog.ladder.rungs]
        with names.at("rules", spec.id, key):
            limit = names.compiler.quantity(getattr(spec, key))
            if spec.set_point not in rungs:
                raise ExpressionError(f"the set points are: {', '.join(rungs)}")
            if limit.is_range != (key == "within"):
                raise ExpressionError("`within` takes a range, and the other bounds a single figure")
            same_kind(limit.kind, "pressure")
        super().__init__(spec, names, limit)
        # Nothing ever moves the outlet, so another rung may follow it. With no outlet, that bound is unchecked.
        movable = set(rungs) - {"outlet"}
        if self.duty_names & movable or spec.set_point in self.duty_names:
            with names.at("rules", spec.id, key):
                raise ExpressionError("a bound cannot depend on a set point, but for the outlet: use `require`")
        self.set_point = spec.set_point or ""
        self.rung = rungs.index(self.set_point)
        self.strict = key == "below"
        self.has_low = key in ("within", "at_least")
        self.has_high = key != "at_least"
        self.is_device_range = key == "within"
        self.is_chosen_range = self.is_device_range and bool(limit.options)  # a pilot's, say, and not the family's
        with names.at("rules", spec.id, key):
            self._limit = names.compiler.function(Term(f"{limit.code} if {self._when.code} else None", ""))

    def strictly(self, options: Configuration, facts: Facts) -> tuple[float, float] | None:
        """The lowest and highest set point allowed; None if the rule does not apply. May raise UNKNOWN."""
        limit = self._limit(options, facts)
        if limit is None or self.is_device_range:
            return limit  # type: ignore[no-any-return]
        return (limit, math.inf) if self.has_low else (-math.inf, limit)

    def limits(self, options: Configuration, facts: Facts) -> tuple[float, float] | None:
        """Gives the lowest and highest set point allowed, or None if the rule does not apply or a figure is unknown."""
        try:
            return self.strictly(options, facts)
        except UNKNOWN:
            return None


def lowest_term(set_point: str, bounds: Iterable[Bound], names: FamilyNames) -> Term:
    """The given set point, or else the lowest that its own bounds and the rungs below it allow."""
    rungs = [rung.set_point for rung in names.catalog.ladder.rungs]
    rungs = rungs[: rungs.index(set_point) + 1]
    floors = [bound for bound in bounds if bound.has_low and bound.set_point in rungs]

    scope = frozenset(name for bound in floors for name in bound.scope)

    def lowest(options: Configuration, facts: Facts) -> float:
        if set_point in facts:
            return float(facts[set_point])
        key = (lowest, facts.minds_ends, *map(options.get, scope))
        if key not in facts.memo:
            given = [facts[name] for name in rungs if name in facts]
            facts.memo[key] = max(given + [limits[0] for bound in floors if (limits := bound.limits(options, facts))])
        return float(facts.memo[key])

    return Term(f"{names.compiler.constant(lowest)}(o, d)", "pressure", scope, asked_about=frozenset(rungs))

"""What there is to say about a configuration that can be built: remarks, unchecked rules, and its sizing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.knowledge.capacities.capacity import conditions
from configurator.knowledge.facts import STAND_INS, Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check, Rule
from configurator.language.text import Quantity, Text
from configurator.model.fields import SIZE, Configuration, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.result import Derating, Sizing, Step, Unchecked
from configurator.sizing.equations_of_state import INSTALL_COMMAND, gas_library
from configurator.sizing.methods import CORRECTION_FORMULA, VELOCITY_FORMULA
from configurator.units import FLOW_KIND, SHOWN_IN


@dataclass
class Review:
    findings: list[Finding] = field(default_factory=list)
    unchecked: list[Unchecked] = field(default_factory=list)
    engineering: dict[str, Quantity | Text] = field(default_factory=dict)


def review(family: Family, options: Configuration, facts: Facts) -> Review:
    """`options` may be partial: a rule about an open option waits until it is settled."""
    found, complete = Review(), len(options) == len(family.options)
    half_given = {name for name, (wanted, _) in STAND_INS.items() if wanted not in facts}
    for check in _reviewed_checks(family):
        if not complete and not options.keys() >= set(check.scope):
            if check.severity != "note" and facts.missing(check.inputs) and _may_apply(check, options, facts):
                found.unchecked.append(_unchecked(check, facts))
            continue
        try:
            if check.broken(options, facts):
                found.findings.append(_remark(check, options, facts))
                found.engineering |= check.reported(options, facts)
            decided = half_given.isdisjoint(check.inputs) or not check.applies(options, facts)
        except UNKNOWN:
            decided = False
        if not decided and check.severity != "note":
            found.unchecked.append(_unchecked(check, facts))
    for bound in family.bounds:
        try:
            applies = bound.strictly(options, facts) is not None
            decided = not applies or not (
                half_given & bound.inputs or (bound.set_point == "outlet" and "outlet" not in facts)
            )
        except UNKNOWN:
            decided = not options.keys() >= set(bound.scope) and not facts.missing([*bound.inputs, "outlet"])
        if not decided:
            found.unchecked.append(_unchecked(bound, facts, "outlet"))
    if family.names.sizing is None:
        found.unchecked.append(Unchecked("capacity", Text("Capacity"), ()))
    found.findings.sort(key=lambda finding: finding.severity != "warning")
    return found


@lru_cache(maxsize=256)
def _reviewed_checks(family: Family) -> list[Check]:
    """An error that needs no duty has been settled by the solver."""
    return [*(check for check in family.errors if check.duty_names), *family.remarks]


def is_rated(family: Family, facts: Facts, unchecked: Iterable[Unchecked]) -> bool:
    """The highest inlet is known, and was held against every limit that the hardware always has."""
    limits = _inlet_limits(family)
    return "inlet_max" in facts and bool(limits) and not any(entry.rule in limits for entry in unchecked)


def no_gas_library(cases: Iterable[Facts], unchecked: Iterable[Unchecked]) -> Iterator[Finding]:
    """Where the gas is known, and the fault lies with the installation and not with the line."""
    is_known_gas = any(facts["phase"] == "gas" and "fractions" in facts for facts in cases)
    if is_known_gas and any(not entry.needs for entry in unchecked) and gas_library() is None:
        message = Text(
            "Neither pyaga8 nor CoolProp can be loaded, so the checks that need the gas's properties were not done. "
            "Install one: {{ command }}",
            command=INSTALL_COMMAND,
        )
        source = Source("standard", Text("{{ document }}", document="GERG-2008"))
        yield Finding("no-gas-library", "warning", (), message, (source,), serious=True, shared=True)


@lru_cache(maxsize=256)
def _inlet_limits(family: Family) -> set[str]:
    return {c.id for c in family.errors if not c.spec.when and c.inputs & {"highest_inlet", "inlet_max"}}


def _may_apply(rule: Rule, options: Configuration, facts: Facts) -> bool:
    try:
        return bool(rule.applies(options, facts))
    except UNKNOWN:
        return True


def _remark(check: Check, options: Configuration, facts: Facts) -> Finding:
    fields = tuple(
        name
        for name in check.fields(facts)
        if name not in options or is_fitted(options[name]) or name in check.spec.always_name
    )
    # A note is there for its figures, so it waits for them. A warning is given even with one missing.
    worded = check.message.strictly if check.severity == "note" else check.message.text
    text, sources = worded(options, facts), check.sources(options)
    seller_only = check.spec.audience == "seller" and not (check.spec.serious or check.severity == "error")
    return Finding(check.id, check.severity, fields, text, sources, serious=check.spec.serious, seller_only=seller_only)


def _unchecked(rule: Rule, facts: Facts, *also: str) -> Unchecked:
    missing = facts.missing([*(rule.inputs - rule.optional_inputs), *also]) or facts.missing(rule.inputs)
    return Unchecked(rule.id, rule.title, tuple(name for name in rule.names.catalog.duty_fields if name in missing))


def derating(family: Family, options: Configuration, facts: Facts) -> Iterator[Derating]:
    sizing = family.names.sizing
    if sizing is None:
        return
    try:
        coefficient = sizing.base(options, facts)
    except UNKNOWN:
        return
    for name, factor in sizing.factors.items():
        if is_fitted(options[name]):
            coefficient *= factor
            source = family.names.source(sizing.spec.derating[name].source, options)
            yield Derating(name, options[name], factor, coefficient, source)


def size(family: Family, options: Configuration, facts: Facts) -> Sizing | None:
    """None unless the capacity can be checked."""
    sizing = family.names.sizing
    if sizing is None:
        return None
    try:
        flow, working = facts["flow_max"], sizing.working(options, facts)
        coefficient, capacity = sizing.coefficient(options, facts), sizing.capacity(options, facts)
    except UNKNOWN:
        return None
    load, symbol = flow / capacity if capacity else 0.0, sizing.symbol
    at, unit = conditions(facts), SHOWN_IN[FLOW_KIND[facts["phase"]]]["metric"]
    steps = [*working.steps, Step("Qmax", working.formula, {symbol: coefficient, **working.figures}, capacity, unit)]
    if "Fc" in working.figures:
        steps.insert(0, Step("Fc", CORRECTION_FORMULA, {"S": at.density, "T": at.temperature}, working.figures["Fc"]))
    printed = velocity = None
    if sizing.method and sizing.method.printed_formula and capacity:
        other = sizing.method.printed_formula(at)
        printed = flow / other.flow_per_coefficient
        steps.append(Step(symbol, other.formula, {"Q": flow, **other.figures}, printed))
    if "velocity" in sizing.terms and at.phase == "gas":
        velocity = sizing.velocity(options, facts)
        figures = {"Q": flow, "DN": family.options[SIZE].rank(options[SIZE]), "Pdg": at.outlet}
        steps.append(Step("V", VELOCITY_FORMULA, figures, velocity, "m/s"))
    return Sizing(
        symbol=symbol,
        base_coefficient=sizing.base(options, facts),
        coefficient=coefficient,
        required_coefficient=load * coefficient,
        capacity=capacity,
        load=load,
        critical=working.critical,
        working=tuple(steps),
        velocity=velocity,
        printed_formula_coefficient=printed,
        factors=sizing.published(options, facts),
        table_unit=sizing.unit or None,
    )

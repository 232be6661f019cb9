"""Reviews a configuration that can be built: its warnings and notes, the rules left unchecked, and its sizing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from configurator.knowledge.capacities.capacity import conditions
from configurator.knowledge.facts import STAND_INS, Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check, Rule
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import SIZE, Configuration, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.result import Derating, Sizing, Step, Unchecked
from configurator.sizing.equations_of_state import INSTALL_COMMAND, gas_library
from configurator.sizing.methods import CORRECTION_FORMULA, VELOCITY_FORMULA
from configurator.solving.cases import CaseFacts, Envelope, judged_in
from configurator.units import FLOW_KIND, SHOWN_IN


@dataclass
class Review:
    """`engineering` holds the figures that the rules report, such as a noise level, by name."""

    findings: list[Finding] = field(default_factory=list)
    unchecked: list[Unchecked] = field(default_factory=list)
    engineering: dict[str, Quantity | Text] = field(default_factory=dict)


def review(family: Family, options: Configuration, facts: Facts) -> Review:
    """Applies the family's rules. `options` may be partial: a rule about an open option waits until it is settled."""
    if isinstance(facts, Envelope):
        reviewed = _review_cases(family, options, facts)
    else:
        reviewed = _review_duty(family, options, facts)
    reviewed.findings.sort(key=lambda finding: finding.severity != "warning")
    return reviewed


def _review_duty(family: Family, options: Configuration, facts: Facts) -> Review:
    # With one end of the inlet range given, it stands in for the other. That can prove a fault, but never a pass.
    stand_ins = {name for name, (wanted, _) in STAND_INS.items() if wanted not in facts}
    reviewed = _apply_checks(family, options, facts, stand_ins)
    reviewed.unchecked += _unchecked_bounds(family, options, facts, stand_ins)
    if family.names.sizing is None:
        reviewed.unchecked.append(Unchecked("capacity", Text("Capacity"), ()))
    return reviewed


def _apply_checks(family: Family, options: Configuration, facts: Facts, stand_ins: set[str]) -> Review:
    reviewed = Review()
    is_partial = len(options) != len(family.options)
    for check in _reviewed_checks(family):
        if is_partial and not options.keys() >= set(check.scope):
            if check.severity != "note" and facts.missing(check.inputs) and _may_apply(check, options, facts):
                reviewed.unchecked.append(_unchecked(check, facts))
            continue
        try:
            if check.broken(options, facts):
                reviewed.findings.append(_remark(check, options, facts))
                reviewed.engineering |= check.reported(options, facts)
            is_decided = stand_ins.isdisjoint(check.inputs) or not check.applies(options, facts)
        except UNKNOWN:
            is_decided = False
        if not is_decided and check.severity != "note":
            reviewed.unchecked.append(_unchecked(check, facts))
    return reviewed


def _unchecked_bounds(family: Family, options: Configuration, facts: Facts, stand_ins: set[str]) -> Iterator[Unchecked]:
    """Yields the limits on set points that the solver could not apply for lack of a figure."""
    for bound in family.bounds:
        try:
            applies = bound.strictly(options, facts) is not None
            lacks_outlet = bound.set_point == "outlet" and "outlet" not in facts
            is_unchecked = applies and (lacks_outlet or not stand_ins.isdisjoint(bound.inputs))
        except UNKNOWN:
            waits_for_option = not options.keys() >= set(bound.scope)
            is_unchecked = not waits_for_option or bool(facts.missing([*bound.inputs, "outlet"]))
        if is_unchecked:
            yield _unchecked(bound, facts, "outlet")


def _review_cases(family: Family, options: Configuration, envelope: Envelope) -> Review:
    """Reviews a line with operating cases. Each rule gives one finding, for the case in which it is worst."""
    whole = _review_duty(family, options, envelope)
    by_case = [(case, _review_duty(family, options, case)) for case in envelope.cases]
    envelope_rules = {check.id for check in family.remarks if check.spec.over == "envelope"}
    reviewed = Review(unchecked=list(_unchecked_in_any_case(family, by_case, envelope_rules)))
    reviewed.unchecked += [entry for entry in whole.unchecked if entry.rule in envelope_rules]
    for check in family.remarks:
        findings: list[tuple[Facts, Finding]]
        if check.id in envelope_rules:
            findings = [(envelope, finding) for finding in whole.findings if finding.rule == check.id]
        else:
            findings = _in_worst_case(check, options, envelope, by_case)
        for facts, finding in findings:
            reviewed.findings.append(finding)
            reviewed.engineering = check.reported(options, facts) | reviewed.engineering
    return reviewed


def _in_worst_case(
    check: Check, options: Configuration, envelope: Envelope, by_case: Sequence[tuple[CaseFacts, Review]]
) -> list[tuple[Facts, Finding]]:
    """Returns the rule's worst finding, if it has any, with its case. The text names the case unless all agree."""
    findings = [(case, f) for case, reviewed in by_case for f in reviewed.findings if f.rule == check.id]
    if not findings:
        return []
    if envelope.all_say_the_same([finding.text for _, finding in findings]):
        return [findings[0]]

    def badness(pair: tuple[CaseFacts, Finding]) -> tuple[float, list[object]]:
        case, _ = pair
        figures = check.reported(options, case).values()
        return check.gap(options, case), [figure.value for figure in figures if isinstance(figure, Quantity)]

    judged = judged_in(check, options, envelope)
    counted = [(case, finding) for case, finding in findings if any(case is other for other in judged)]
    if not counted:
        return []
    case, finding = max(counted, key=badness)
    return [(case, replace(finding, text=case.named(finding.text), cells=envelope.cells(finding.fields, case)))]


def _unchecked_in_any_case(
    family: Family, by_case: Sequence[tuple[CaseFacts, Review]], envelope_rules: set[str]
) -> Iterator[Unchecked]:
    """Yields each rule that some case leaves unchecked. If not all of them do, its title names those that do."""
    by_rule: dict[str, list[tuple[CaseFacts, Unchecked]]] = {}
    for case, reviewed in by_case:
        for entry in reviewed.unchecked:
            if entry.rule not in envelope_rules:
                by_rule.setdefault(entry.rule, []).append((case, entry))
    for rule, entries in by_rule.items():
        _, first = entries[0]
        title = first.title
        if len(entries) < len(by_case):
            title = Text("{{ rule }} [{{ cases }}]", rule=title, cases=listed(case.name for case, _ in entries))
        needs = {name for _, entry in entries for name in entry.needs}
        yield Unchecked(rule, title, tuple(name for name in family.catalog.duty_fields if name in needs))


@lru_cache(maxsize=256)
def _reviewed_checks(family: Family) -> list[Check]:
    """Lists the checks to apply. The errors that need no duty are left out, since the solver has settled them."""
    return [*(check for check in family.errors if check.duty_names), *family.remarks]


def is_rated(family: Family, facts: Facts, unchecked: Iterable[Unchecked]) -> bool:
    """Says whether the highest inlet is known, and was checked against every limit that the hardware always has."""
    limits = _inlet_limits(family)
    return "inlet_max" in facts and bool(limits) and not any(entry.rule in limits for entry in unchecked)


def no_gas_library(cases: Iterable[Facts], unchecked: Iterable[Unchecked]) -> Iterator[Finding]:
    """Yields a warning if checks on a known gas were skipped because no library for its properties is installed."""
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
    """Yields each fitted device that lowers the flow coefficient, with the coefficient that is left after it."""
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
    """Works out the capacity and the load, with the steps of a hand calculation, unless a figure is unknown."""
    sizing = family.names.sizing
    if sizing is None:
        return None
    try:
        flow, working = facts["flow_max"], sizing.working(options, facts)
        coefficient, capacity = sizing.coefficient(options, facts), sizing.capacity(options, facts)
    except UNKNOWN:
        return None
    load = flow / capacity if capacity else 0.0
    symbol = sizing.symbol
    process = conditions(facts)
    unit = SHOWN_IN[FLOW_KIND[facts["phase"]]]["metric"]
    steps = [*working.steps, Step("Qmax", working.formula, {symbol: coefficient, **working.figures}, capacity, unit)]
    if "Fc" in working.figures:
        gas = {"S": process.density, "T": process.temperature}
        steps.insert(0, Step("Fc", CORRECTION_FORMULA, gas, working.figures["Fc"]))
    printed_coefficient = velocity = None
    if sizing.method and sizing.method.printed_formula and capacity:
        printed_working = sizing.method.printed_formula(process)
        printed_coefficient = flow / printed_working.flow_per_coefficient
        steps.append(Step(symbol, printed_working.formula, {"Q": flow, **printed_working.figures}, printed_coefficient))
    if "velocity" in sizing.terms and process.phase == "gas":
        velocity = sizing.velocity(options, facts)
        figures = {"Q": flow, "DN": family.options[SIZE].rank(options[SIZE]), "Pdg": process.outlet}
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
        printed_formula_coefficient=printed_coefficient,
        factors=sizing.published(options, facts),
        table_unit=sizing.unit or None,
    )

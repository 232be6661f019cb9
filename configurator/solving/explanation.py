"""Conflicts in words, with the figures and the sources."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Bound, Check
from configurator.language.text import PLACEHOLDER, Quantity, Text, listed, sentences
from configurator.model.fields import Configuration, Values, is_fitted
from configurator.model.finding import Finding
from configurator.solving.cases import Envelope
from configurator.solving.conflicts import Conflict, ConflictStep
from configurator.solving.constraints import Clash, Edge
from configurator.solving.problem import DutyProblem, InCase


def steps_of(problem: DutyProblem, conflict: Conflict, domains: Mapping[str, Values]) -> list[Finding]:
    """One finding for each rule, in an order that leads on from the user's choices."""
    reached, waiting, ordered = set(conflict.choices), list(conflict.steps), []
    while waiting:
        step = next((step for step in waiting if reached.intersection(step.constraint.scope)), waiting[0])
        waiting.remove(step)
        reached.update(step.constraint.scope)
        ordered.append(_finding(problem, step, domains))
    return ordered


def fault_of(problem: DutyProblem, conflict: Conflict, domains: Mapping[str, Values]) -> Finding:
    steps = steps_of(problem, conflict, domains)
    if len(steps) == 1:
        return steps[0]
    numbered = [Text("({{ number }}) {{ step }}", number=at, step=step.text) for at, step in enumerate(steps, 1)]
    return joined(steps, steps[-1].rule, sentences(Text("These cannot all hold:"), *numbered))


def joined(steps: Sequence[Finding], rule: str, text: Text) -> Finding:
    fields = tuple(dict.fromkeys(name for step in steps for name in step.fields))
    sources = tuple(source for step in steps for source in step.sources)
    cells = tuple(dict.fromkeys(cell for step in steps for cell in step.cells))
    return Finding(rule, "error", fields, text, sources, cells=cells)


def _finding(problem: DutyProblem, step: ConflictStep, domains: Mapping[str, Values]) -> Finding:
    """Told for the combination that comes nearest to passing."""
    family, facts, (scope, _, cause) = problem.family, problem.facts, step.constraint
    struck = [dict(zip(scope, values, strict=True)) for values in step.struck]
    own = [
        configuration
        for configuration in struck
        if all(value in domains.get(name, (value,)) for name, value in configuration.items())
    ]
    struck = own or struck
    if isinstance(facts, Envelope) and (cases := problem.in_cases(step.constraint)):
        return _over_cases(family, facts, cases, struck, domains)
    nearest = min(struck, key=lambda options: _gap(cause, options, facts)) if len(struck) > 1 else struck[0]
    finding = _worded(family, facts, cause, nearest, struck, domains)
    return replace(finding, cells=facts.cells(finding.fields)) if isinstance(facts, Envelope) else finding


def _over_cases(
    family: Family,
    envelope: Envelope,
    cases: Sequence[InCase],
    struck: Sequence[Configuration],
    domains: Mapping[str, Values],
) -> Finding:
    """Told for the worst case. Another is named only for the combinations that this one lets pass."""

    def forbids(case: InCase, options: Configuration) -> bool:
        return tuple(options.values()) in case.constraint.forbidden

    def worst(options: Configuration) -> tuple[float, InCase]:
        failing = [case for case in cases if forbids(case, options)]
        gaps = [(_gap(case.constraint.cause, options, case.facts), case) for case in failing]
        return max(gaps, key=lambda pair: (_badness(pair[1], options), pair[0]))

    parts = []
    while struck:
        nearest = min(struck, key=lambda options: worst(options)[0])
        _, case = worst(nearest)
        covered = [options for options in struck if forbids(case, options)]
        struck = [options for options in struck if not forbids(case, options)]
        wording = partial(_worded, family, nearest=nearest, struck=covered, domains=domains)
        finding = wording(case.facts, case.constraint.cause)
        texts = [wording(other.facts, other.constraint.cause).text for other in cases if forbids(other, nearest)]
        if envelope.all_say_the_same(texts):
            parts.append(replace(finding, cells=envelope.cells(finding.fields)))
        else:
            cells = envelope.cells(finding.fields, case.facts)
            parts.append(replace(finding, text=case.facts.named(finding.text), cells=cells))
    return parts[0] if len(parts) == 1 else joined(parts, parts[0].rule, sentences(*(part.text for part in parts)))


def _badness(case: InCase, options: Configuration) -> float:
    """By the rule's own `worst_case`, if it has one."""
    cause = case.constraint.cause
    try:
        return cause.worst_case(options, case.facts) if isinstance(cause, Check) and cause.worst_case else -math.inf
    except UNKNOWN:
        return -math.inf


def _worded(
    family: Family,
    facts: Facts,
    cause: Check | Clash,
    nearest: Configuration,
    struck: Sequence[Configuration],
    domains: Mapping[str, Values],
) -> Finding:
    if isinstance(cause, Check):
        rule, fields, sources = cause.id, list(cause.fields(facts)), cause.sources(nearest)
        messages = [cause.message.text(nearest, facts), *_build_meant(family, cause, nearest)]
    else:
        rule, fields, messages = _clash(family, facts, cause, nearest, domains)
        sources = tuple(source for edge in cause if edge.bound for source in edge.bound.sources(nearest))
        if cause.floor.rung != cause.ceiling.rung:
            sources += (family.names.source(family.ladder.source, nearest),)
    messages += _others(family, struck, nearest)
    # An accessory that nobody asked for is no part of a fault that holds with and without it.
    idle = [
        n
        for n in nearest
        if n not in domains and len({options[n] for options in struck}) > 1 and family.options[n].default
    ]
    named = tuple(dict.fromkeys(name for name in fields if name not in idle))
    return Finding(rule, "error", named, sentences(*messages) if len(messages) > 1 else messages[0], sources)


def _build_meant(family: Family, check: Check, options: Configuration) -> list[Text]:
    """The choices that a message's figures rest on, and that it does not name. A capacity differs by them."""
    named, parts = PLACEHOLDER.findall(check.message.wording), list[object]()
    for name, value in options.items():
        option = family.options[name]
        if name in check.message.term.options and name not in named and len(option.values) > 1 and is_fitted(value):
            label = option.labels[value]
            parts.append(
                option.label if option.unfitted else Text("{{ name }} ({{ value }})", name=option.label, value=label)
            )
    return [Text("Calculated with: {{ parts }}.", parts=listed(parts))] if parts else []


def _with_part(
    family: Family, bound: Bound, options: Configuration, facts: Facts, domains: Mapping[str, Values]
) -> Text:
    """Says whose range it is, where neither the line nor the message does."""
    message, named = bound.message, PLACEHOLDER.findall(bound.message.wording)
    parts = [
        listed((option.label, option.labels[options[name]]), " ")
        for name, option in family.options.items()
        if name in message.term.options and name not in named and len(domains.get(name, option.values)) > 1
    ]
    text = message.text(options, facts)
    return Text("{{ name }}: {{ text }}", name=listed(parts), text=text) if parts else text


def _height(edge: Edge, options: Configuration) -> float:
    return edge.heights[tuple(options[name] for name in edge.scope)]


def _gap(cause: Check | Clash, options: Configuration, facts: Facts) -> float:
    if isinstance(cause, Check):
        return cause.gap(options, facts)
    return _height(cause.floor, options) - _height(cause.ceiling, options)


def _clash(
    family: Family, facts: Facts, clash: Clash, options: Configuration, domains: Mapping[str, Values]
) -> tuple[str, list[str], list[Text]]:
    rungs, fields, messages = family.ladder.rungs, list[str](), []
    for edge in sorted(clash, key=lambda edge: edge.bound is None):
        rung = rungs[edge.rung]
        if edge.bound:
            fields += edge.bound.fields(facts)
            messages.append(_with_part(family, edge.bound, options, facts, domains))
        else:
            fields.append(rung.set_point)
            value = Quantity(facts[rung.set_point], "pressure")
            if rung.device:
                messages.append(Text("{{ name }} is set to {{ value }}.", name=Text(rung.name), value=value))
            else:
                messages.append(Text("The outlet set pressure is {{ value }}.", value=value))
    floor, ceiling = clash
    if floor.rung == ceiling.rung:
        if floor.bound and ceiling.bound:
            messages.append(Text("No set point meets both."))
        bounds = [edge.bound for edge in clash if edge.bound]
        return max(bounds, key=lambda bound: bool(bound.duty_names)).id, fields, messages
    lower, higher = (Text(rungs[edge.rung].name) for edge in clash)
    if not rungs[floor.rung].device:
        messages.append(Text("{{ name }} must be set above the outlet pressure.", name=higher))
    elif not rungs[ceiling.rung].device:
        messages.append(Text("{{ name }} must be set below the outlet pressure.", name=lower))
    else:
        messages.append(Text("{{ lower }} must be set below {{ higher }}.", lower=lower, higher=higher))
    return family.ladder.id, fields, messages


def _others(family: Family, struck: Sequence[Configuration], nearest: Configuration) -> list[Text]:
    varying = {}
    for name, shown in nearest.items():
        option, seen = family.options[name], {options[name] for options in struck}
        if len(seen) > 1 and option.default is None:
            varying[name] = [option.labels[value] for value in option.values if value in seen and value != shown]
    if len(varying) == 1:
        return [Text("Not suitable either: {{ values }}.", values=listed(next(iter(varying.values()))))]
    return [Text("No other build is suitable either.")] if varying else []

"""Puts a conflict into words, with the figures and the sources.

A rule may strike many combinations, such as every size. The message is worded for the one that comes nearest to
passing, and the others are only listed. Throughout, `domains` are the values that the line's choices allow.
"""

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
    """Gives one finding for each rule, in an order that leads on from the user's choices."""
    reached = set(conflict.choices)
    waiting = list(conflict.steps)
    ordered = []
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
    numbered = [
        Text("({{ number }}) {{ step }}", number=number, step=step.text) for number, step in enumerate(steps, 1)
    ]
    return joined(steps, steps[-1].rule, sentences(Text("These cannot all hold:"), *numbered))


def joined(steps: Sequence[Finding], rule: str, text: Text) -> Finding:
    fields = tuple(dict.fromkeys(name for step in steps for name in step.fields))
    sources = tuple(source for step in steps for source in step.sources)
    cells = tuple(dict.fromkeys(cell for step in steps for cell in step.cells))
    return Finding(rule, "error", fields, text, sources, cells=cells)


def _finding(problem: DutyProblem, step: ConflictStep, domains: Mapping[str, Values]) -> Finding:
    family, facts = problem.family, problem.facts
    scope, _, cause = step.constraint
    struck = [dict(zip(scope, values, strict=True)) for values in step.struck]
    struck = [options for options in struck if _is_as_chosen(options, domains)] or struck
    if isinstance(facts, Envelope) and (cases := problem.in_cases(step.constraint)):
        return _over_cases(family, facts, cases, struck, domains)
    nearest = min(struck, key=lambda options: _gap(cause, options, facts)) if len(struck) > 1 else struck[0]
    finding = _worded(family, facts, cause, nearest, struck, domains)
    return replace(finding, cells=facts.cells(finding.fields)) if isinstance(facts, Envelope) else finding


def _is_as_chosen(options: Configuration, domains: Mapping[str, Values]) -> bool:
    return all(value in domains[name] for name, value in options.items() if name in domains)


def _over_cases(
    family: Family,
    envelope: Envelope,
    cases: Sequence[InCase],
    struck: Sequence[Configuration],
    domains: Mapping[str, Values],
) -> Finding:
    """Words a rule for the worst operating case. Another is named only for the combinations that this one passes."""

    def forbids(case: InCase, options: Configuration) -> bool:
        return tuple(options.values()) in case.constraint.forbidden

    def gap(case: InCase, options: Configuration) -> float:
        return _gap(case.constraint.cause, options, case.facts)

    def worst_case(options: Configuration) -> InCase:
        failing = [case for case in cases if forbids(case, options)]
        return max(failing, key=lambda case: (_badness(case, options), gap(case, options)))

    parts = []
    while struck:
        nearest = min(struck, key=lambda options: gap(worst_case(options), options))
        case = worst_case(nearest)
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
    """Ranks a case by the rule's `worst_case` figure. With no such figure, all cases rank alike."""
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
        messages = [cause.message.text(nearest, facts), *_calculated_with(family, cause, nearest)]
    else:
        rule, fields, messages = _clash(family, facts, cause, nearest, domains)
        sources = tuple(source for edge in cause if edge.bound for source in edge.bound.sources(nearest))
        if cause.floor.rung != cause.ceiling.rung:
            sources += (family.names.source(family.ladder.source, nearest),)
    messages += _others_unsuitable(family, struck, nearest)

    def is_incidental(name: str) -> bool:
        """An accessory that nobody asked for is no part of a fault that holds with and without it."""
        if name not in nearest or name in domains:
            return False
        return len({options[name] for options in struck}) > 1 and bool(family.options[name].default)

    named = tuple(dict.fromkeys(name for name in fields if not is_incidental(name)))
    return Finding(rule, "error", named, sentences(*messages) if len(messages) > 1 else messages[0], sources)


def _calculated_with(family: Family, check: Check, options: Configuration) -> list[Text]:
    """Names the choices that a message's figures rest on and that it leaves unsaid, such as a derating silencer."""
    named = PLACEHOLDER.findall(check.message.wording)
    parts: list[Text] = []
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
    """Words a bound. It first names the pilot or spring whose range it is, where neither line nor message does."""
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
    """Words a floor that lies above a ceiling. Returns the id of the rule to blame, the fields and the sentences."""
    rungs = family.ladder.rungs
    fields: list[str] = []
    messages = []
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


def _others_unsuitable(family: Family, struck: Sequence[Configuration], nearest: Configuration) -> list[Text]:
    """Says that the other struck combinations fail too: by value, if they differ in one option only."""
    varying = []
    for name, shown in nearest.items():
        option = family.options[name]
        seen = {options[name] for options in struck}
        if len(seen) > 1 and option.default is None:
            varying.append([option.labels[value] for value in option.values if value in seen and value != shown])
    if len(varying) == 1:
        return [Text("Not suitable either: {{ values }}.", values=listed(varying[0]))]
    return [Text("No other build is suitable either.")] if varying else []

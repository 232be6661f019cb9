"""Judges one line as valid, incomplete, invalid or unreadable, and builds its result."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from configurator.advising import review
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.repairing.repairs import repairs_for
from configurator.advising.set_points import set_points
from configurator.advising.worst_corner import corner_queries
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import OTHER_END, Facts
from configurator.language.text import Text, listed, sentences
from configurator.model.cases import case_duty
from configurator.model.fields import Configuration, DutyValue, Values, is_fitted
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.requirement import unread_findings
from configurator.model.result import CaseResult, Result, Sizing, Verdict
from configurator.ordering.description import describe
from configurator.ordering.withholding import IssuedNumbers, issue
from configurator.solving.cases import each_case
from configurator.solving.conflicts import conflicts
from configurator.solving.explanation import joined, steps_of
from configurator.units import FLOW_KIND

# Explaining a forced option takes a search. A line with more than this gets short notes, and `options` has the reasons.
MOST_EXPLAINED = 15


def judge(catalog: Catalog, line: Line, keep: Iterable[str] = ()) -> Result:
    """Returns the verdict on a line. An invalid one comes with repairs, which leave the fields in `keep` alone."""
    if line.unreadable:
        return _unconfigured(catalog, line, "unreadable", catalog.facts(line.duty))
    attempts = attempts_for(catalog, line)
    able = [attempt for attempt in attempts if attempt.possible]
    if line.overruled or not able:
        faults = [] if able else _faults(attempts)
        repairs, notes = repairs_for(catalog, line, attempts, frozenset(keep))
        result = _unconfigured(catalog, line, "invalid", attempts[0].facts)
        return replace(result, findings=(*faults, *result.findings, *notes), repairs=repairs)
    if len(able) > 1:
        result = _unconfigured(catalog, line, "incomplete", able[0].facts)
        return replace(result, open={"family": [attempt.family.id for attempt in able]})
    return complete(line, able[0])


def _faults(attempts: Sequence[Attempt]) -> list[Finding]:
    """Lists every fault of a single family, or the deciding fault of each of several."""
    if len(attempts) == 1:
        return list(attempts[0].faults())
    deciding = [(attempt.family.name, next(attempt.faults())) for attempt in attempts]
    return [replace(f, text=Text("{{ name }}: {{ text }}", name=name, text=f.text)) for name, f in deciding]


def _duty(facts: Facts, fields: Iterable[str]) -> dict[str, DutyValue]:
    names = (name for name in fields if name in facts.given or name == "medium")
    return {name: facts.duty.get(name, facts[name]) for name in names}


def _assumed(facts: Facts) -> dict[str, DutyValue]:
    """Returns the medium, density and temperature that were assumed because the line does not give them."""
    assumed: dict[str, DutyValue] = {} if "medium" in facts.duty else {"medium": facts["medium"]}
    if "relative_density" not in facts.duty and facts.medium.relative_density:
        assumed["relative_density"] = facts["density"]
    if "temperature_max" not in facts.given and facts["phase"] != "steam":
        assumed |= dict.fromkeys(("temperature_min", OTHER_END["temperature_min"]), facts.assumed.temperature)
    return assumed


def _unconfigured(catalog: Catalog, line: Line, verdict: Verdict, facts: Facts) -> Result:
    """Builds the result of a line that has no one family to be completed in."""
    is_readable = verdict != "unreadable"
    return Result(
        line=line,
        verdict=verdict,
        family=line.family,
        duty=_duty(facts, catalog.spec.duty_fields) if is_readable else line.duty,
        duty_fields=catalog.spec.duty_fields,
        flow_kind=FLOW_KIND[facts["phase"]],
        options=line.choices,
        assumed=_assumed(facts) if is_readable else {},
        findings=(*line.findings, *unread_findings(line.requirements)),
        cases=_case_results(line),
    )


def _governing(sizings: Sequence[Sizing | None]) -> Sizing | None:
    return max(filter(None, sizings), key=lambda sizing: sizing.load, default=None)


def _case_results(line: Line, sizings: Sequence[Sizing | None] = ()) -> tuple[CaseResult, ...]:
    if not line.cases:
        return ()
    governing = _governing(sizings)
    return tuple(
        CaseResult(case.name, case_duty(line.duty, case), sizing, sizing is not None and sizing is governing)
        for case, sizing in zip_longest(line.cases, sizings)
    )


def warnings_of(attempt: Attempt, options: Configuration) -> list[Finding]:
    """Returns the warnings that the rules give one whole configuration."""
    findings = (*corner_queries(attempt, options), *review.review(attempt.family, options, attempt.facts).findings)
    return [finding for finding in findings if finding.severity == "warning"]


class _Completion(NamedTuple):
    options: dict[str, str]  # all that have a value, in the family's order
    filled: tuple[str, ...]  # those of them that the line did not settle itself
    forced: dict[str, str]  # those that took the only value left
    open: dict[str, list[str]]
    domains: dict[str, Values]  # the line's choices, with the defaults that were taken


def _fill_options(line: Line, attempt: Attempt) -> _Completion:
    """Takes each default that leaves the line possible, and then the value of each option that has only one left."""
    names = attempt.family.options
    settled = {name: values[0] for name, values in attempt.domains.items() if len(values) == 1}
    stated = {name for name, value in line.choices.items() if settled.get(name) == value or not is_fitted(value)}
    remaining = attempt.remaining.copy()
    settled |= remaining.take_defaults()
    domains = attempt.domains | {name: (value,) for name, value in settled.items()}
    options, forced, still_open = {}, {}, {}
    for name in names:
        if name in settled:
            options[name] = settled[name]
            continue
        values = remaining.values(name)
        if len(values) == 1:
            options[name] = forced[name] = values[0]
        elif values:
            still_open[name] = values
    filled = tuple(name for name in options if name not in stated)
    return _Completion(options, filled, forced, still_open, domains)


def complete(line: Line, attempt: Attempt) -> Result:
    """Builds the result of a line that the family can do. It is valid if no option stays open, else incomplete."""
    family, facts = attempt.family, attempt.facts
    completion = _fill_options(line, attempt)
    options = completion.options
    is_valid = len(options) == len(family.options)
    cases = each_case(facts)
    reviewed = review.review(family, options, facts)
    issued = issue(family, options) if is_valid else IssuedNumbers(None, None, ())
    sizings = [review.size(family, options, case) if is_valid else None for case in cases]
    findings = (
        *line.findings,
        *corner_queries(attempt, options),
        *reviewed.findings,
        *issued.findings,
        *_forced_notes(attempt, completion),
        *unread_findings(line.requirements),
        *review.no_gas_library(cases, reviewed.unchecked),
    )
    return Result(
        line=line,
        verdict="valid" if is_valid else "incomplete",
        family=family.id,
        duty=_duty(facts, family.catalog.duty_fields),
        duty_fields=family.catalog.duty_fields,
        flow_kind=FLOW_KIND[facts["phase"]],
        options=options,
        code=issued.code,
        part_number=issued.part_number,
        describe=partial(describe, family, options) if is_valid else None,
        filled=completion.filled if line.family else ("family", *completion.filled),
        forced=tuple(completion.forced),
        open=completion.open,
        unchecked=tuple(reviewed.unchecked),
        assumed=_assumed(facts),
        derating=tuple(review.derating(family, options, facts)) if is_valid else (),
        sizing=_governing(sizings),
        set_points=set_points(family, options, facts, units=line.units) if is_valid else (),
        engineering=reviewed.engineering,
        findings=tuple(sorted(findings, key=lambda finding: finding.severity == "note")),
        limits_checked=all(sizings) and all(review.is_rated(family, case, reviewed.unchecked) for case in cases),
        cases=_case_results(line, sizings),
    )


def _forced_notes(attempt: Attempt, completion: _Completion) -> Iterator[Finding]:
    """Yields a note on each part that the rules force in, with what rules out the option's other values."""
    for name, value in completion.forced.items():
        option = attempt.family.options[name]
        others = tuple(other for other in completion.domains.get(name, option.values) if other != value)
        if not others or not is_fitted(value):
            continue
        label = option.labels[value]
        head = Text("{{ option }}: {{ value }} is the only choice left.", option=option.label, value=label)
        if len(completion.forced) > MOST_EXPLAINED:
            yield Finding("forced-in", "note", (name,), head, (attempt.family.names.source(option.offer.source, {}),))
            continue
        domains = completion.domains | {name: others}
        steps = steps_of(attempt.problem, next(conflicts(attempt.problem, domains)), domains)
        note = joined(steps, "forced-in", sentences(head, listed((step.text for step in steps), " ")))
        yield replace(note, severity="note", fields=tuple(dict.fromkeys((name, *note.fields))))

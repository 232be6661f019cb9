"""The verdict on one line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from configurator.advising import review
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.case_review import review_cases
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
from configurator.solving.cases import Envelope, each_case
from configurator.solving.conflicts import conflicts
from configurator.solving.explanation import joined, steps_of
from configurator.units import FLOW_KIND

MOST_EXPLAINED = 15  # forced options. Each takes a search, and with more, `options` gives the reasons


def judge(catalog: Catalog, line: Line, keep: Iterable[str] = ()) -> Result:
    """Repairs leave the fields in `keep` alone."""
    if line.unreadable:
        return _bare(catalog, line, "unreadable", catalog.facts(line.duty))
    attempts = attempts_for(catalog, line)
    able = [attempt for attempt in attempts if attempt.possible]
    if line.overruled or not able:
        faults = [] if able else _faults(attempts)
        repairs, notes = repairs_for(catalog, line, attempts, frozenset(keep))
        result = _bare(catalog, line, "invalid", attempts[0].facts)
        return replace(result, findings=(*faults, *result.findings, *notes), repairs=repairs)
    if len(able) > 1:
        return replace(_bare(catalog, line, "incomplete", able[0].facts), open={"family": [a.family.id for a in able]})
    return complete(line, able[0])


def _faults(attempts: Sequence[Attempt]) -> list[Finding]:
    if len(attempts) == 1:
        return list(attempts[0].faults())
    deciding = [(attempt.family.name, next(attempt.faults())) for attempt in attempts]
    return [replace(f, text=Text("{{ name }}: {{ text }}", name=name, text=f.text)) for name, f in deciding]


def _duty(facts: Facts, fields: Iterable[str]) -> dict[str, DutyValue]:
    names = (name for name in fields if name in facts.given or name == "medium")
    return {name: facts.duty.get(name, facts[name]) for name in names}


def _assumed(facts: Facts) -> dict[str, DutyValue]:
    assumed: dict[str, DutyValue] = {} if "medium" in facts.duty else {"medium": facts["medium"]}
    if "relative_density" not in facts.duty and facts.medium.relative_density:
        assumed["relative_density"] = facts["density"]
    if "temperature_max" not in facts.given and facts["phase"] != "steam":
        assumed |= dict.fromkeys(("temperature_min", OTHER_END["temperature_min"]), facts.assumed.temperature)
    return assumed


def _bare(catalog: Catalog, line: Line, verdict: Verdict, facts: Facts) -> Result:
    duty, assumed = (
        (line.duty, {}) if verdict == "unreadable" else (_duty(facts, catalog.spec.duty_fields), _assumed(facts))
    )
    return Result(
        line=line,
        verdict=verdict,
        family=line.family,
        duty=duty,
        duty_fields=catalog.spec.duty_fields,
        flow_kind=FLOW_KIND[facts["phase"]],
        options=line.choices,
        assumed=assumed,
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


def _reviewed(attempt: Attempt, options: Configuration) -> review.Review:
    family, facts = attempt.family, attempt.facts
    return (
        review_cases(family, options, facts) if isinstance(facts, Envelope) else review.review(family, options, facts)
    )


def warnings_of(attempt: Attempt, options: Configuration) -> list[Finding]:
    """Those that the rules give one whole configuration."""
    findings = (*corner_queries(attempt, options), *_reviewed(attempt, options).findings)
    return [finding for finding in findings if finding.severity == "warning"]


def complete(line: Line, attempt: Attempt) -> Result:
    """Defaults are taken one at a time, each only if a completion remains. Then a last value is taken."""
    family, facts, remaining = attempt.family, attempt.facts, attempt.remaining.copy()
    settled = {name: values[0] for name, values in attempt.domains.items() if len(values) == 1}
    own = {name for name, value in line.choices.items() if settled.get(name) == value or not is_fitted(value)}
    settled |= remaining.take_defaults()
    domains = attempt.domains | {name: (value,) for name, value in settled.items()}
    left = {name: remaining.values(name) for name in family.options if name not in settled}
    forced = {name: values[0] for name, values in left.items() if len(values) == 1}
    settled |= forced
    options = {name: settled[name] for name in family.options if name in settled}
    reviewed = _reviewed(attempt, options)
    messages = (_why_forced(attempt, domains, name, forced[name], len(forced) <= MOST_EXPLAINED) for name in forced)
    notes = list(filter(None, messages))
    is_valid = len(forced) == len(left)
    issued = issue(family, options) if is_valid else IssuedNumbers(None, None, ())
    findings = (*line.findings, *corner_queries(attempt, options), *reviewed.findings, *issued.findings, *notes)
    findings += unread_findings(line.requirements)
    each = each_case(facts)
    sizings = [review.size(family, options, one) if is_valid else None for one in each]
    findings += tuple(review.no_gas_library(each, reviewed.unchecked))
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
        filled=(*(() if line.family else ("family",)), *(name for name in options if name not in own)),
        forced=tuple(forced),
        open={name: values for name, values in left.items() if len(values) > 1},
        unchecked=tuple(reviewed.unchecked),
        assumed=_assumed(facts),
        derating=tuple(review.derating(family, options, facts)) if is_valid else (),
        sizing=_governing(sizings),
        set_points=set_points(family, options, facts, units=line.units) if is_valid else (),
        engineering=reviewed.engineering,
        findings=tuple(sorted(findings, key=lambda finding: finding.severity == "note")),
        limits_checked=all(sizings) and all(review.is_rated(family, one, reviewed.unchecked) for one in each),
        cases=_case_results(line, sizings),
    )


def _why_forced(attempt: Attempt, domains: dict[str, Values], name: str, value: str, in_full: bool) -> Finding | None:
    option = attempt.family.options[name]
    others = tuple(other for other in domains.get(name, option.values) if other != value)
    if not others or not is_fitted(value):
        return None
    head = Text("{{ option }}: {{ value }} is the only choice left.", option=option.label, value=option.labels[value])
    if not in_full:
        return Finding("forced-in", "note", (name,), head, (attempt.family.names.source(option.offer.source, {}),))
    domains = domains | {name: others}
    steps = steps_of(attempt.problem, next(conflicts(attempt.problem, domains)), domains)
    note = joined(steps, "forced-in", sentences(head, listed((step.text for step in steps), " ")))
    return replace(note, severity="note", fields=tuple(dict.fromkeys((name, *note.fields))))

"""Selects regulators for a duty: the best configuration of each family, ranked, with the reasons for the first."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from configurator.advising import equivalents
from configurator.advising.added_devices import fit_devices, why_fitted
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.best_configuration import best_configuration
from configurator.advising.ranking import Merit, merit_of, why_before
from configurator.advising.verdict import complete, warnings_of
from configurator.advising.worst_corner import covering_worst_corner
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.rules import Check
from configurator.language.text import Text, listed, sentences
from configurator.model.fields import SIZE, YES
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.result import Rejection, Result, Selection
from configurator.ordering.codes import Decoded

Pricing = Callable[[Result], Decimal | None]
_NOTHING_ASKED = Finding(
    "nothing-to-select",
    "error",
    (),
    Text(
        "The line gives no duty and no option, so there is nothing to select from. "
        "Give the inlet pressure, the outlet pressure and the flow."
    ),
)


class _Candidate(NamedTuple):
    merit: Merit
    result: Result
    attempt: Attempt


def is_selectable(line: Line) -> bool:
    return not (line.unreadable or line.overruled) and bool(line.duty or line.choices or line.family)


def select(catalog: Catalog, line: Line, like: Decoded | None = None, price: Pricing | None = None) -> Selection:
    """Tries the line on each family. With `like`, it looks for equivalents of that regulator in the other families."""
    if line.unreadable or line.overruled:
        errors = tuple(finding for finding in line.findings if finding.severity == "error")
        families = [line.family] if line.family else catalog.families
        return Selection(line, rejected=tuple(Rejection(name, errors) for name in families), findings=line.findings)
    if not (is_selectable(line) or like):
        return Selection(line, findings=(_NOTHING_ASKED, *line.findings))
    line, wishes = _as_equivalent(line, like)
    attempts = attempts_for(catalog, line)
    rejected = tuple(_rejections(line, attempts, like))
    ranked = _ranked(catalog, line, attempts, wishes, like, price)
    if not ranked:
        return Selection(line, rejected=rejected, findings=line.findings)
    first = ranked[0]
    reasons = [*_against_runner_up(ranked), *_against_smaller(line, first.attempt, first.result, wishes)]
    return Selection(
        line,
        candidates=tuple(candidate.result for candidate in ranked),
        rejected=rejected,
        why_first=sentences(*reasons),
        next_size_up=_next_size_up(line, first.attempt, first.result, wishes),
        findings=first.result.line.findings,
    )


def candidates(
    catalog: Catalog, line: Line, like: Decoded | None, price: Pricing | None, family: str | None = None
) -> list[Result]:
    """Ranks the candidates for a readable line as `select` does, but skips the explanations, which take most time."""
    line, wishes = _as_equivalent(line, like)
    attempts = [attempt for attempt in attempts_for(catalog, line) if family in (None, attempt.family.id)]
    attempts = [attempt for attempt in attempts if attempt.may_be_possible]
    return [candidate.result for candidate in _ranked(catalog, line, attempts, wishes, like, price)]


def suitable(catalog: Catalog, results: Sequence[Result]) -> list[Result]:
    """Drops the results that break a `never_offered` rule, unless the customer named the family."""
    barred = {rule.id for rule in catalog.spec.rules.values() if rule.never_offered}
    return [r for r in results if r.line.family or barred.isdisjoint(f.rule for f in r.findings)]


def _as_equivalent(line: Line, like: Decoded | None) -> tuple[Line, Mapping[str, str]]:
    """Adds the safety devices of `like` to the line, and returns it with the values to match where possible."""
    if like is None:
        return line, {}
    return replace(line, choices=equivalents.protection(like) | dict(line.choices)), equivalents.wishes(like)


def _rejections(line: Line, attempts: Sequence[Attempt], like: Decoded | None) -> Iterator[Rejection]:
    for attempt in attempts:
        if _is_own_family(line, attempt, like):
            yield Rejection(attempt.family.id, (equivalents.OWN_FAMILY,))
        elif not attempt.possible:
            yield Rejection(attempt.family.id, tuple(attempt.faults()))


def _is_own_family(line: Line, attempt: Attempt, like: Decoded | None) -> bool:
    return like is not None and attempt.family is like.family and not line.family


def _ranked(
    catalog: Catalog,
    line: Line,
    attempts: Sequence[Attempt],
    wishes: Mapping[str, str],
    like: Decoded | None,
    price: Pricing | None,
) -> list[_Candidate]:
    ranked = []
    for attempt in attempts:
        if _is_own_family(line, attempt, like) or not attempt.possible:
            continue
        result = _best(line, attempt, wishes)
        if like:
            result = replace(result, findings=(*result.findings, *equivalents.differences(like, attempt, result)))
        merit = merit_of(catalog, attempt, result, price(result) if price else None, like)
        ranked.append(_Candidate(merit, result, attempt))
    return sorted(ranked, key=lambda candidate: (not suitable(catalog, [candidate.result]), candidate.merit))


def _chosen(attempt: Attempt, wishes: Mapping[str, str]) -> tuple[dict[str, str], dict[Check, list[str]]]:
    """Returns the best configuration, and the devices that each rule added to it."""
    # Protection comes before the worst corner: a doubt about the duty is no reason to leave a device out.
    protected = attempt.remaining.copy()
    fitted = fit_devices(protected, attempt.facts)
    covering = protected & covering_worst_corner(attempt)
    return best_configuration(covering or protected, attempt.facts, wishes), fitted


def _best(line: Line, attempt: Attempt, wishes: Mapping[str, str]) -> Result:
    """Completes the line with the family's best configuration, and adds a note on each device that it gained."""
    best, fitted = _chosen(attempt, wishes)
    result = _completed_as(line, attempt, best)
    # "With slam shut" in a remark needs no query once one is fitted, and the slam shut needs no note.
    settled = [finding for finding in line.findings if finding.is_settled_by({"family": attempt.family.id, **best})]
    asked = {name for finding in settled for name in finding.fields}
    unasked = {}
    for check, devices in fitted.items():
        if added := [name for name in devices if name not in asked]:
            unasked[check] = added
    if settled:
        line = replace(line, findings=tuple(finding for finding in line.findings if finding not in settled))
    findings = [finding for finding in result.findings if finding not in settled]
    findings += why_fitted(attempt.family, best, attempt.facts, unasked)
    return replace(result, line=line, findings=tuple(findings))


def _completed_as(line: Line, attempt: Attempt, options: Mapping[str, str]) -> Result:
    # Only the values that would not follow by themselves are chosen, so a part that the rules force in gets its note.
    by_default = attempt.remaining.copy()
    by_default.take_defaults()
    picks = {name: value for name, value in options.items() if by_default.values(name) != [value]}
    result = complete(line, attempt.choosing({**attempt.choices, **picks}))
    if result.options == options:
        return result
    return complete(line, attempt.choosing(options))


def _against_runner_up(ranked: Sequence[_Candidate]) -> list[Text]:
    first = ranked[0]
    name = first.attempt.family.name
    if len(ranked) == 1:
        return [Text("The {{ family }} is the only candidate.", family=name)]
    second = ranked[1]
    head = Text("The {{ family }} comes before the {{ other }}.", family=name, other=second.attempt.family.name)
    return [head, why_before(first.merit, second.merit)]


def _size_option(attempt: Attempt) -> str:
    sizing = attempt.family.names.sizing
    return sizing.size_option if sizing else SIZE


def _sizes_beside(attempt: Attempt, result: Result) -> tuple[list[str], list[str]]:
    """Returns the sizes below the result's and those above it, each nearest first."""
    name, sizing = _size_option(attempt), attempt.family.names.sizing
    option = attempt.family.options.get(name)
    if option is None:
        return [], []
    bulks = sizing.bulks[name] if sizing and name != SIZE else {}
    sizes = sorted(option.values, key=lambda value: (bulks.get(value, 0), option.rank(value)))
    index = sizes.index(result.options[name])
    return sizes[:index][::-1], sizes[index + 1 :]


def _against_smaller(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> list[Text]:
    """Says why the next size down was not taken, if there is one and the line left the size open."""
    smaller_sizes, _ = _sizes_beside(attempt, first)
    name = _size_option(attempt)
    if not smaller_sizes or name in line.choices:
        return []
    # With the same devices, so that too little capacity is not reported as a lack of protection.
    _, fitted = _chosen(attempt, wishes)
    devices = {device: YES for names in fitted.values() for device in names}
    smaller = attempt.choosing({**attempt.choices, **devices, name: smaller_sizes[0]})
    drawbacks = _drawbacks(smaller, first, wishes)
    if not drawbacks:
        return []
    option = attempt.family.options[name]
    label = option.labels[smaller_sizes[0]]
    size = label if name == SIZE else listed((option.label, label), " ")
    return [Text("Why not {{ size }}: {{ reason }}", size=size, reason=drawbacks[0].text)]


def _drawbacks(smaller: Attempt, first: Result, wishes: Mapping[str, str]) -> list[Finding]:
    """Lists what speaks against the smaller size and not against the first candidate, the weightiest first."""
    if not smaller.possible:
        return list(smaller.faults())
    options, _ = _chosen(smaller, wishes)
    warnings = warnings_of(smaller, options)
    known_rules = {warning.rule for warning in first.warnings}
    new = [warning for warning in warnings if warning.rule not in known_rules]
    new.sort(key=lambda warning: not warning.serious)
    # The same rule with other figures means that the smaller size is further past the limit.
    known_messages = {warning.message for warning in first.warnings}
    return new + [warning for warning in warnings if warning.message not in known_messages]


def _next_size_up(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> Result | None:
    _, larger_sizes = _sizes_beside(attempt, first)
    for size in larger_sizes:
        other = attempt.choosing({**attempt.choices, _size_option(attempt): size})
        if other.possible:
            return _best(line, other, wishes)
    return None

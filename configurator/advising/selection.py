"""From a duty to the best configuration of each family, best first."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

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


def is_selectable(line: Line) -> bool:
    return not (line.unreadable or line.overruled) and bool(line.duty or line.choices or line.family)


def select(catalog: Catalog, line: Line, like: Decoded | None = None, price: Pricing | None = None) -> Selection:
    if line.unreadable or line.overruled:
        errors = tuple(finding for finding in line.findings if finding.severity == "error")
        families = [line.family] if line.family else catalog.families
        return Selection(line, rejected=tuple(Rejection(name, errors) for name in families), findings=line.findings)
    if not (is_selectable(line) or like):
        return Selection(line, findings=(_NOTHING_ASKED, *line.findings))
    line, wishes = _like(line, like)
    attempts = attempts_for(catalog, line)
    rejected = [
        Rejection(
            each.family.id, (equivalents.OWN_FAMILY,) if _is_own_family(line, each, like) else tuple(each.faults())
        )
        for each in attempts
        if _is_own_family(line, each, like) or not each.possible
    ]
    if not (ranked := _ranked(catalog, line, attempts, wishes, like, price)):
        return Selection(line, rejected=tuple(rejected), findings=line.findings)
    _, first, attempt = ranked[0]
    messages = [*_against_runner_up(ranked), *_against_smaller(line, attempt, first, wishes)]
    return Selection(
        line,
        candidates=tuple(result for _, result, _ in ranked),
        rejected=tuple(rejected),
        why_first=sentences(*messages),
        next_size_up=_next_size_up(line, attempt, first, wishes),
        findings=first.line.findings,
    )


def candidates(
    catalog: Catalog, line: Line, like: Decoded | None, price: Pricing | None, family: str | None = None
) -> list[Result]:
    """Those of `select` for a readable line, without its explanations, which cost more than finding them."""
    line, wishes = _like(line, like)
    attempts = [attempt for attempt in attempts_for(catalog, line) if family in (None, attempt.family.id)]
    attempts = [attempt for attempt in attempts if attempt.may_be_possible]
    return [result for _, result, _ in _ranked(catalog, line, attempts, wishes, like, price)]


def suitable(catalog: Catalog, results: Sequence[Result]) -> list[Result]:
    """Without those that we never take by ourselves. One whose family the line names is the customer's choice."""
    barred = {rule.id for rule in catalog.spec.rules.values() if rule.never_offered}
    return [each for each in results if each.line.family or barred.isdisjoint(f.rule for f in each.findings)]


def _like(line: Line, like: Decoded | None) -> tuple[Line, Mapping[str, str]]:
    """The line with the protection that an equivalent must have, and what it should have if it can."""
    if like is None:
        return line, {}
    return replace(line, choices=equivalents.protection(like) | dict(line.choices)), equivalents.wishes(like)


def _is_own_family(line: Line, attempt: Attempt, like: Decoded | None) -> bool:
    return like is not None and attempt.family is like.family and not line.family


def _ranked(
    catalog: Catalog,
    line: Line,
    attempts: Sequence[Attempt],
    wishes: Mapping[str, str],
    like: Decoded | None,
    price: Pricing | None,
) -> list[tuple[Merit, Result, Attempt]]:
    ranked = []
    for attempt in attempts:
        if not _is_own_family(line, attempt, like) and attempt.possible:
            result = _best(line, attempt, wishes)
            if like:
                result = replace(result, findings=(*result.findings, *equivalents.differences(like, attempt, result)))
            ranked.append((merit_of(catalog, attempt, result, price(result) if price else None, like), result, attempt))
    return sorted(ranked, key=lambda entry: (not suitable(catalog, [entry[1]]), entry[0]))


def _chosen(attempt: Attempt, wishes: Mapping[str, str]) -> tuple[dict[str, str], dict[Check, list[str]]]:
    """The best configuration, and the devices that each rule brought into it."""
    # Protection comes before the corner: a doubt about the duty is no reason to leave a device out.
    protected = attempt.remaining.copy()
    fitted = fit_devices(protected, attempt.facts)
    return best_configuration((protected & covering_worst_corner(attempt)) or protected, attempt.facts, wishes), fitted


def _best(line: Line, attempt: Attempt, wishes: Mapping[str, str]) -> Result:
    best, fitted = _chosen(attempt, wishes)
    # Only true picks become choices, so that a part which the rules force in still gets its note.
    by_default = attempt.remaining.copy()
    by_default.take_defaults()
    picks = {name: value for name, value in best.items() if by_default.values(name) != [value]}
    result = complete(line, attempt.choosing({**attempt.choices, **picks}))
    if result.options != best:
        result = complete(line, attempt.choosing(best))
    # "With slam shut" in a remark needs no query once one is fitted.
    settled = [finding for finding in line.findings if finding.is_settled_by({"family": attempt.family.id, **best})]
    asked = {name for finding in settled for name in finding.fields}
    unasked = {check: left for check, names in fitted.items() if (left := [n for n in names if n not in asked])}
    return replace(
        result,
        line=replace(line, findings=tuple(f for f in line.findings if f not in settled)) if settled else line,
        findings=(
            *(finding for finding in result.findings if finding not in settled),
            *why_fitted(attempt.family, best, attempt.facts, unasked),
        ),
    )


def _against_runner_up(ranked: Sequence[tuple[Merit, Result, Attempt]]) -> list[Text]:
    first = ranked[0][2].family.name
    if len(ranked) == 1:
        return [Text("The {{ family }} is the only candidate.", family=first)]
    head = Text("The {{ family }} comes before the {{ other }}.", family=first, other=ranked[1][2].family.name)
    return [head, why_before(ranked[0][0], ranked[1][0])]


def _size_option(attempt: Attempt) -> str:
    sizing = attempt.family.names.sizing
    return sizing.size_option if sizing else SIZE


def _sizes_beside(attempt: Attempt, result: Result) -> tuple[list[str], list[str]]:
    """The smaller sizes and the larger ones, nearest first."""
    name, sizing = _size_option(attempt), attempt.family.names.sizing
    option = attempt.family.options.get(name)
    if option is None:
        return [], []
    bulks = sizing.bulks[name] if sizing and name != SIZE else {}
    sizes = sorted(option.values, key=lambda value: (bulks.get(value, 0), option.rank(value)))
    at = sizes.index(result.options[name])
    return sizes[:at][::-1], sizes[at + 1 :]


def _against_smaller(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> list[Text]:
    smaller, _ = _sizes_beside(attempt, first)
    name = _size_option(attempt)
    if not smaller or name in line.choices:
        return []
    # With the same devices, so that too little capacity is not reported as a lack of protection.
    devices = {device: YES for names in _chosen(attempt, wishes)[1].values() for device in names}
    other = attempt.choosing({**attempt.choices, **devices, name: smaller[0]})
    if other.possible:
        shared = {warning.rule for warning in first.warnings}
        warnings = warnings_of(other, _chosen(other, wishes)[0])
        against = sorted((w for w in warnings if w.rule not in shared), key=lambda warning: not warning.serious)
        # With the same warnings, the smaller size is further past a limit.
        theirs = {warning.message for warning in first.warnings}
        against += [warning for warning in warnings if warning.message not in theirs]
    else:
        against = list(other.faults())
    option = attempt.family.options[name]
    size = option.labels[smaller[0]] if name == SIZE else listed((option.label, option.labels[smaller[0]]), " ")
    return [Text("Why not {{ size }}: {{ reason }}", size=size, reason=finding.text) for finding in against[:1]]


def _next_size_up(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> Result | None:
    for size in _sizes_beside(attempt, first)[1]:
        other = attempt.choosing({**attempt.choices, _size_option(attempt): size})
        if other.possible:
            return _best(line, other, wishes)
    return None

"""From a duty to the best configuration of each family, best first."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from configurator.advising import likeness
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.corner import CORNER_QUERY, doing_the_corner
from configurator.advising.preference import best_configuration, comfort
from configurator.advising.set_points import ideal_set_points
from configurator.advising.verdict import complete
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, sentences
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.result import Rejection, Result, Selection
from configurator.ordering.codes import Decoded

Pricing = Callable[[Result], Decimal | None]
_UNPRICED = Decimal("Infinity")
_NOTHING_ASKED = Finding(
    "nothing-to-select",
    "error",
    (),
    Text(
        "The line gives no duty and no option, so there is nothing to select from. "
        "Give the inlet pressure, the outlet pressure and the flow."
    ),
)


class _Merit(NamedTuple):
    """Lower is better, and an earlier field outweighs a later one."""

    misses_corner: bool
    price: Decimal
    warnings: int
    size: float
    rating: float
    discomfort: float
    spare_capacity: float


_REASONS = {
    "misses_corner": Text("It also passes the highest flow at the lowest inlet."),
    "price": Text("It costs less."),
    "warnings": Text("It has fewer warnings."),
    "size": Text("It is smaller, with no more warnings."),
    "rating": Text("It has the same size and a lower rating."),
    "discomfort": Text("Its ranges hold the set points more comfortably."),
    "spare_capacity": Text("It is less oversized."),
}


def select(catalog: Catalog, line: Line, like: Decoded | None = None, price: Pricing | None = None) -> Selection:
    if line.unreadable or line.overruled:
        errors = tuple(finding for finding in line.findings if finding.severity == "error")
        families = [line.family] if line.family else catalog.families
        return Selection(line, rejected=tuple(Rejection(name, errors) for name in families), findings=line.findings)
    if not (line.duty or line.choices or line.family or like):
        return Selection(line, findings=(_NOTHING_ASKED, *line.findings))
    wishes = likeness.wishes(like) if like else {}
    if like:
        line = replace(line, choices=likeness.protection(like) | dict(line.choices))
    ranked, rejected = [], []
    for attempt in attempts_for(catalog, line):
        if like and attempt.family is like.family and not line.family:
            rejected.append(Rejection(attempt.family.id, (likeness.OWN_FAMILY,)))
        elif attempt.possible:
            result = _best(line, attempt, wishes)
            if like:
                result = replace(result, findings=(*result.findings, *likeness.differences(like, attempt, result)))
            ranked.append((_merit(attempt, result, price), result, attempt))
        else:
            rejected.append(Rejection(attempt.family.id, tuple(attempt.faults())))
    if not ranked:
        return Selection(line, rejected=tuple(rejected), findings=line.findings)
    ranked.sort(key=lambda entry: entry[0])
    _, first, attempt = ranked[0]
    told = [*_against_runner_up(ranked), *_against_smaller(line, attempt, first, wishes)]
    return Selection(
        line,
        candidates=tuple(result for _, result, _ in ranked),
        rejected=tuple(rejected),
        why_first=sentences(*told),
        next_size_up=_next_size_up(line, attempt, first, wishes),
        findings=line.findings,
    )


def _best(line: Line, attempt: Attempt, wishes: Mapping[str, str]) -> Result:
    best = best_configuration(doing_the_corner(attempt), attempt.facts, wishes)
    # Only true picks become choices, so that a part which the rules force in still gets its note.
    by_default = attempt.remaining.copy()
    by_default.take_defaults()
    picks = {name: value for name, value in best.items() if by_default.values(name) != [value]}
    result = complete(line, attempt.choosing({**attempt.choices, **picks}))
    return result if result.options == best else complete(line, attempt.choosing(best))


def _merit(attempt: Attempt, result: Result, price: Pricing | None) -> _Merit:
    family, facts = attempt.family, attempt.facts
    size, rating = (
        family.options[name].rank(result.options[name]) if name in family.options else 0
        for name in ("size", "connection")
    )
    cost = price(result) if price else None
    ease = comfort(family, result.options, facts, ideal_set_points(family, facts))
    spare = 1 - result.sizing.load if result.sizing else 1
    misses_corner = any(finding.rule == CORNER_QUERY for finding in result.findings)
    return _Merit(
        misses_corner, _UNPRICED if cost is None else cost, len(result.warnings), size, rating, -round(ease, 6), spare
    )


def _against_runner_up(ranked: Sequence[tuple[_Merit, Result, Attempt]]) -> list[Text]:
    first = ranked[0][2].family.name
    if len(ranked) == 1:
        return [Text("The {{ family }} is the only candidate.", family=first)]
    differing = (name for name, a, b in zip(_Merit._fields, ranked[0][0], ranked[1][0], strict=True) if a != b)
    head = Text("The {{ family }} comes before the {{ other }}.", family=first, other=ranked[1][2].family.name)
    return [head, _REASONS.get(next(differing, ""), Text("They rank alike, so the catalog's order decides."))]


def _sizes_beside(attempt: Attempt, result: Result) -> tuple[list[str], list[str]]:
    """The smaller sizes and the larger ones, nearest first."""
    option = attempt.family.options.get("size")
    if option is None:
        return [], []
    sizes = sorted(option.values, key=option.rank)
    at = sizes.index(result.options["size"])
    return sizes[:at][::-1], sizes[at + 1 :]


def _against_smaller(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> list[Text]:
    smaller, _ = _sizes_beside(attempt, first)
    if not smaller or "size" in line.choices:
        return []
    other = attempt.choosing({**attempt.choices, "size": smaller[0]})
    if other.possible:
        shared = {warning.rule for warning in first.warnings}
        against = [warning for warning in _best(line, other, wishes).warnings if warning.rule not in shared]
    else:
        against = list(other.faults())
    size = attempt.family.options["size"].labels[smaller[0]]
    return [Text("Why not {{ size }}: {{ reason }}", size=size, reason=finding.text) for finding in against[:1]]


def _next_size_up(line: Line, attempt: Attempt, first: Result, wishes: Mapping[str, str]) -> Result | None:
    for size in _sizes_beside(attempt, first)[1]:
        other = attempt.choosing({**attempt.choices, "size": size})
        if other.possible:
            return _best(line, other, wishes)
    return None

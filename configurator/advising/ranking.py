"""Which of two candidates comes first, and why."""

from decimal import Decimal
from typing import NamedTuple

from configurator.advising import equivalents
from configurator.advising.added_devices import missing_protection
from configurator.advising.attempt import Attempt
from configurator.advising.best_configuration import comfort
from configurator.advising.set_points import ideal_set_points
from configurator.advising.warning_weights import weight_of
from configurator.advising.worst_corner import CORNER_QUERY
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import CONNECTION, SIZE
from configurator.model.result import Result
from configurator.ordering.codes import Decoded

_UNPRICED = Decimal("Infinity")


class Merit(NamedTuple):
    """The sort key of a candidate. Lower is better, and an earlier field outweighs a later one."""

    unprotected: int  # serious findings that a safety device would answer
    serious: int
    misses_corner: bool  # it cannot pass the highest flow at the lowest inlet
    serious_excess: float  # how far the serious findings are past their limits
    pipework: tuple[int, float]  # the work of swapping it for the regulator that it replaces
    excess: float  # how far the ordinary warnings are past their limits
    price: Decimal
    warnings: int
    size: float
    rating: float
    discomfort: float  # how near a set point is to an end of its range
    spare_capacity: float


_NEARER_LIMITS = Text("It stays closer to the advised limits.")
_REASONS = {
    "unprotected": Text("It has the protection that the other lacks."),
    "serious": Text("It has fewer serious findings."),
    "misses_corner": Text("It also passes the highest flow at the lowest inlet."),
    "serious_excess": _NEARER_LIMITS,
    "pipework": Text("It takes the other's place with less pipework."),
    "excess": _NEARER_LIMITS,
    "price": Text("It costs less."),
    "warnings": Text("It has fewer warnings."),
    "size": Text("It is smaller, with no more warnings."),
    "rating": Text("It has the same size and a lower rating."),
    "discomfort": Text("Its ranges hold the set points more comfortably."),
    "spare_capacity": Text("It is less oversized."),
}


def merit_of(catalog: Catalog, attempt: Attempt, result: Result, price: Decimal | None, like: Decoded | None) -> Merit:
    family, facts = attempt.family, attempt.facts

    def rank(name: str) -> float:
        return family.options[name].rank(result.options[name]) if name in family.options else 0

    serious = weight_of(family, result, facts, serious=True)
    ordinary = weight_of(family, result, facts, serious=False)
    return Merit(
        unprotected=len(missing_protection(catalog, [result])),
        serious=serious.warnings,
        misses_corner=any(finding.rule == CORNER_QUERY for finding in result.findings),
        serious_excess=serious.excess,
        pipework=equivalents.pipework(like, attempt, result) if like else (0, 0.0),
        excess=ordinary.excess,
        price=_UNPRICED if price is None else price,
        warnings=ordinary.warnings,
        size=rank(SIZE),
        rating=rank(CONNECTION),
        discomfort=-round(comfort(family, result.options, facts, ideal_set_points(family, facts)), 6),
        spare_capacity=1 - result.sizing.load if result.sizing else 1,
    )


def why_before(first: Merit, second: Merit) -> Text:
    differing = (name for name, one, other in zip(Merit._fields, first, second, strict=True) if one != other)
    deciding = next(differing, "")
    if deciding == "price" and second.price == _UNPRICED:
        return Text("It has a price, and the other is on request.")
    if deciding == "size" and not first.size:
        return Text("It has no more warnings, and no nominal size to compare.")
    return _REASONS.get(deciding, Text("They rank alike, so the catalog's order decides."))

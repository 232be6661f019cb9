"""Which corrections are worth listing, and in what order."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from configurator.advising.repairing.corrections import Correction
from configurator.advising.repairing.safeguards import gravity
from configurator.advising.warning_weights import excess_of
from configurator.knowledge.rules import Check
from configurator.solving.cases import Envelope
from configurator.solving.constraints import may_apply


def losing_least(found: Sequence[Correction]) -> list[Correction]:
    """Those that lose the fewest devices and modes, and nothing that could be kept along with what they keep."""
    losses = {correction.lost for correction in found}
    least = min(map(gravity, losses), default=0)
    return [c for c in found if gravity(c.lost) == least and not any(lost < c.lost for lost in losses)]


def best_first(found: Iterable[Correction], own_family: str | None, most: int) -> list[Correction]:
    """The fewest changes, hardware before a set point, the fewest serious findings, the nearest."""

    def extent(correction: Correction) -> tuple[int, int]:
        changes_family = own_family not in (None, correction.after.family.id)
        return correction.size + changes_family, len(correction.set_points)

    ranked: list[Correction] = []
    for _, equals in groupby(sorted(found, key=lambda correction: (extent(correction), correction.distance)), extent):
        if len(ranked) < most:
            ranked += _least_serious_first(list(equals))
    return ranked[:most]


def _least_serious_first(equals: list[Correction]) -> list[Correction]:
    if len(equals) == 1:
        return equals
    is_one_family = len({correction.after.family for correction in equals}) == 1
    changed = {name for correction in equals for name in (*correction.options, *correction.set_points)}

    def may_differ(check: Check) -> bool:
        return not (is_one_family and changed.isdisjoint(check.scope) and changed.isdisjoint(check.duty_names))

    checks = {
        family: [check for check in family.remarks if check.spec.serious and may_differ(check)]
        for family in {correction.after.family for correction in equals}
    }
    return sorted(equals, key=lambda correction: _serious_findings(correction, checks[correction.after.family]))


def _serious_findings(correction: Correction, checks: Sequence[Check]) -> int:
    """Those that no choice of the options that are still open would avoid."""
    facts = correction.after.facts
    checks = [check for check in checks if isinstance(facts, Envelope) or may_apply(check, facts)]
    if not checks:
        return 0
    remaining = correction.after.remaining.copy()
    remaining.take_defaults()
    return sum(all(excess_of(c, options, facts) is not None for options, _ in remaining.builds(c)) for c in checks)

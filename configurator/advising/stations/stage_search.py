"""The steps that parallel streams and two stages share: changing a line's duty, and finding regulators for it.

In this package, a fault is the rule of a serious finding that other hardware might avoid.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from configurator.advising.added_devices import missing_protection
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.selection import Pricing, candidates, suitable
from configurator.advising.set_points import set_points
from configurator.advising.stations.house_figures import Practice
from configurator.advising.verdict import complete
from configurator.advising.warning_weights import excess_of
from configurator.knowledge.catalog import Catalog
from configurator.model.cases import with_cases
from configurator.model.fields import DUTY_FIELDS, Duty, DutyValue, in_field_order
from configurator.model.finding import FITTED
from configurator.model.line import CASE_FIELDS, Line
from configurator.model.requirement import UNREAD
from configurator.model.result import Result, SetPoint
from configurator.ordering.codes import Decoded

Changes = Mapping[str, DutyValue | None]  # None leaves a field out
Stage = Sequence[Result]  # its streams, the leading one first


@dataclass(frozen=True)
class StageSearch:
    """What stays the same while the stations for one line are searched."""

    catalog: Catalog
    practice: Practice
    like: Decoded | None = None
    price: Pricing | None = None

    def candidates(self, line: Line, family: str | None = None) -> Sequence[Result]:
        return suitable(self.catalog, candidates(self.catalog, line, self.like, self.price, family))

    def unprotected(self, results: Iterable[Result]) -> frozenset[str]:
        return missing_protection(self.catalog, results)

    def is_possible(self, line: Line) -> bool:
        return any(attempt.may_be_possible and attempt.possible for attempt in attempts_for(self.catalog, line))

    def _with_hardware_of(self, model: Result, line: Line) -> tuple[Line, Attempt]:
        line = replace(line, family=model.family, choices=model.options, shorthands=())
        [attempt] = attempts_for(self.catalog, line)
        return line, attempt

    def built_like(self, model: Result, line: Line) -> Result | None:
        """Completes the line with the same hardware as `model`. Returns None if that cannot do the line's duty."""
        line, attempt = self._with_hardware_of(model, line)
        if not attempt.possible:
            return None
        result = complete(line, attempt)
        # Only selection knows why it chose a part.
        reasons = (f for f in model.findings if f.rule in (FITTED, "forced-in") or f.rule.startswith("like"))
        return replace(result, findings=(*result.findings, *reasons), filled=model.filled, forced=model.forced)

    def set_points_like(self, model: Result, line: Line) -> Sequence[SetPoint] | None:
        """Works out only the set points that the hardware of `model` has on this line, or None if it cannot do it."""
        line, attempt = self._with_hardware_of(model, line)
        return set_points(attempt.family, model.options, attempt.facts, units=line.units) if attempt.possible else None

    def still_has(self, faults: frozenset[str], model: Result, line: Line) -> frozenset[str]:
        """Returns those of `faults` that the hardware of `model` still has with this line's duty.

        A fault that cannot be tested with that duty is taken to stay.
        """
        _, attempt = self._with_hardware_of(model, line)
        if not attempt.possible:
            return faults & faults_of(model)
        checks = [check for check in attempt.family.remarks if check.id in faults]
        broken = {check.id for check in checks if excess_of(check, model.options, attempt.facts) is not None}
        untested = faults_of(model) - {check.id for check in checks}
        return faults & (untested | broken)

    def changed(self, line: Line, changes: Changes) -> Line:
        """Changes duty fields that hold in every case. A field that this catalog's rules do not read is not added."""
        unread = self.catalog.unread_fields | (DUTY_FIELDS.keys() - self.catalog.duty_fields.keys())
        kept = {name: value for name, value in changes.items() if value is None or name not in unread}
        return replace(line, duty=_merged(line.duty, kept))


def _merged(duty: Duty, changes: Changes) -> dict[str, DutyValue]:
    both = {**duty, **changes}
    return in_field_order({name: value for name, value in both.items() if value is not None})


def case_duties(line: Line) -> list[Duty]:
    """Returns the inlet, outlet, flow and temperature of each operating case. A plain line counts as one case."""
    if line.cases:
        return [case.duty for case in line.cases]
    return [{name: value for name, value in line.duty.items() if name in CASE_FIELDS}]


def with_duties(line: Line, changes: Iterable[Changes]) -> Line:
    """Changes the duty of each operating case. `changes` has one entry for each of `case_duties(line)`."""
    duties = [_merged(duty, change) for duty, change in zip(case_duties(line), changes, strict=True)]
    shared = {name: value for name, value in line.duty.items() if name not in CASE_FIELDS}
    if not line.cases:
        return replace(line, duty=_merged(shared, duties[0]))
    cases = [case._replace(duty=duty) for case, duty in zip(line.cases, duties, strict=True)]
    return with_cases(replace(line, duty=shared), cases)


def faults_of(*results: Result) -> frozenset[str]:
    """Returns the rules of the serious findings, except queries and unread requirements, which no hardware cures."""
    return frozenset(f.rule for result in results for f in result.findings if f.serious and not f.query) - {UNREAD}


def lowest_outlet(line: Line) -> float:
    return min(float(duty["outlet"]) for duty in case_duties(line) if "outlet" in duty)

"""What every layout needs: a line with another duty, its best regulators, and what is wrong with them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from configurator.advising.attempt import attempts_for
from configurator.advising.selection import Pricing, candidates
from configurator.advising.stations.house_figures import Practice
from configurator.advising.verdict import complete
from configurator.knowledge.catalog import Catalog
from configurator.model.cases import CASE_FIELDS, with_cases
from configurator.model.fields import DUTY_FIELDS, Duty, DutyValue, in_field_order
from configurator.model.finding import FITTED
from configurator.model.line import Line
from configurator.model.result import Result
from configurator.ordering.codes import Decoded

Changes = Mapping[str, DutyValue | None]  # None leaves a field out
Stage = Sequence[Result]  # its streams, the leading one first


@dataclass(frozen=True)
class Workshop:
    catalog: Catalog
    practice: Practice
    like: Decoded | None = None
    price: Pricing | None = None

    def candidates(self, line: Line) -> Sequence[Result]:
        return candidates(self.catalog, line, self.like, self.price)

    def is_possible(self, line: Line) -> bool:
        return any(attempt.possible for attempt in attempts_for(self.catalog, line))

    def built_like(self, model: Result, line: Line) -> Result | None:
        """The line with the model's hardware, unless that cannot do its duty."""
        line = replace(line, family=model.family, choices=model.options, shorthands=())
        [attempt] = attempts_for(self.catalog, line)
        if not attempt.possible:
            return None
        result = complete(line, attempt)
        # Only selection knows why it chose a part.
        reasons = (f for f in model.findings if f.rule in (FITTED, "forced-in") or f.rule.startswith("like"))
        return replace(result, findings=(*result.findings, *reasons), filled=model.filled, forced=model.forced)

    def changed(self, line: Line, changes: Changes) -> Line:
        """For fields that hold in every case. One that this catalog's rules would not read is not added."""
        unread = self.catalog.unread_fields | (DUTY_FIELDS.keys() - self.catalog.duty_fields.keys())
        kept = {name: value for name, value in changes.items() if value is None or name not in unread}
        return replace(line, duty=_merged(line.duty, kept))


def _merged(duty: Duty, changes: Changes) -> dict[str, DutyValue]:
    both = {**duty, **changes}
    return in_field_order({name: value for name, value in both.items() if value is not None})


def own_duties(line: Line) -> list[Duty]:
    """The inlet, outlet, flow and temperature of each case. A plain line is its own one case."""
    return [case.duty for case in line.cases] or [{n: v for n, v in line.duty.items() if n in CASE_FIELDS}]


def with_duties(line: Line, changes: Iterable[Changes]) -> Line:
    """One set of changes for each of `own_duties`."""
    duties = [_merged(duty, own) for duty, own in zip(own_duties(line), changes, strict=True)]
    shared = {name: value for name, value in line.duty.items() if name not in CASE_FIELDS}
    if not line.cases:
        return replace(line, duty=_merged(shared, duties[0]))
    cases = [case._replace(duty=duty) for case, duty in zip(line.cases, duties, strict=True)]
    return with_cases(replace(line, duty=shared), cases)


def faults_of(*results: Result) -> frozenset[str]:
    """The rules of the serious findings. No hardware answers a query."""
    return frozenset(f.rule for result in results for f in result.findings if f.serious and not f.query)


def lowest_outlet(line: Line) -> float:
    return min(float(duty["outlet"]) for duty in own_duties(line) if "outlet" in duty)

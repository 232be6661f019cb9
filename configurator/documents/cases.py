"""Sums up a line's duty, and each of its operating cases, in a few words."""

from functools import partial
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Joined, Quantity, Text, listed
from configurator.model.result import CaseResult, Result
from configurator.units import Range

GOVERNING = Text("governing case")


class CaseSummary(NamedTuple):
    """`sizing` is the load and the velocity, and is empty where the case was not sized."""

    name: str
    duty: Joined
    sizing: Joined
    governing: bool


def case_summaries(result: Result) -> list[CaseSummary]:
    return [CaseSummary(case.name, _duty(case, result), _sizing(case), case.governing) for case in result.cases]


def duty_summary(catalog: Catalog, result: Result) -> Joined:
    """Sums up the whole line, as in "natural gas; 25 to 60 barg → 4 barg; 5,500 Nm³/h". Empty if it has no duty."""
    if not result.duty.keys() & {"inlet_min", "inlet_max", "outlet", "flow_max"}:
        return listed(())
    medium = {**result.assumed, **result.duty}.get("medium")
    fluid = [catalog.value_label("medium", str(medium))] if medium else []
    duty = dict(result.duty)
    if result.line.station is not None and result.line.station.stage > 1:
        # The temperature between two stages is our estimate, and no part of the customer's duty.
        duty = {name: value for name, value in duty.items() if not name.startswith("temperature")}
    return listed((*fluid, _duty(CaseResult("", duty), result)), "; ")


def duty_value(catalog: Catalog, result: Result, field: str, value: object) -> object:
    """Prepares a duty field's value for a reader: a word gets its label, and a figure its unit."""
    if isinstance(value, str):
        return catalog.value_label(field, value)
    if isinstance(value, float):
        return Quantity(value, result.kind_of(field), field)
    return value


def case_span(case: CaseResult, result: Result, *names: str) -> Quantity | None:
    """Returns the range of these fields, such as `inlet_min` and `inlet_max`, or None if the case gives none."""
    given = [name for name in names if name in case.duty]
    if not given:
        return None
    ends = [float(case.duty[name]) for name in given]
    return Quantity(Range(min(ends), max(ends)), result.kind_of(given[-1]), given[-1])


def _duty(case: CaseResult, result: Result) -> Joined:
    span = partial(case_span, case, result)
    pressures = listed((span("inlet_min", "inlet_max") or "?", span("outlet") or "?"), " → ")
    others = (span("flow_min", "flow_max"), span("temperature_min", "temperature_max"))
    return listed((pressures, *filter(None, others)), "; ")


def _sizing(case: CaseResult) -> Joined:
    sizing = case.sizing
    if not sizing:
        return listed(())
    parts = [Text("load {{ load }}", load=Quantity(100 * sizing.load, "percent"))]
    if sizing.velocity is not None:
        parts.append(Text("velocity {{ velocity }}", velocity=Quantity(sizing.velocity, "velocity")))
    return listed(parts, "; ")

"""A line's operating cases, each put in a few words."""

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
    """The whole line's, as in: natural gas; 25 to 60 barg → 4 barg; 5,500 Nm³/h. Empty if it has none."""
    if not result.duty.keys() & {"inlet_min", "inlet_max", "outlet", "flow_max"}:
        return listed(())
    medium = {**result.assumed, **result.duty}.get("medium")
    fluid = [catalog.value_label("medium", str(medium))] if medium else []
    is_second_stage = result.line.station is not None and result.line.station.stage > 1
    # The temperature between two stages is our estimate, and no part of the customer's duty.
    duty = {name: v for name, v in result.duty.items() if not (is_second_stage and name.startswith("temperature"))}
    return listed((*fluid, _duty(CaseResult("", duty), result)), "; ")


def case_span(case: CaseResult, result: Result, *names: str) -> Quantity | None:
    """From the least to the most of these fields, as far as the case gives them."""
    given = [name for name in names if name in case.duty]
    ends = [float(case.duty[name]) for name in given]
    return Quantity(Range(min(ends), max(ends)), result.kind_of(given[-1]), given[-1]) if given else None


def _duty(case: CaseResult, result: Result) -> Joined:
    span = partial(case_span, case, result)
    pressures = listed((span("inlet_min", "inlet_max") or "?", span("outlet") or "?"), " → ")
    others = (span("flow_min", "flow_max"), span("temperature_min", "temperature_max"))
    return listed((pressures, *filter(None, others)), "; ")


def _sizing(case: CaseResult) -> Joined:
    if not (sizing := case.sizing):
        return listed(())
    parts = [Text("load {{ load }}", load=Quantity(100 * sizing.load, "percent"))]
    if sizing.velocity is not None:
        parts.append(Text("velocity {{ velocity }}", velocity=Quantity(sizing.velocity, "velocity")))
    return listed(parts, "; ")

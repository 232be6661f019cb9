"""Describes a station from its lines alone, so that a stored station reads as a new one does."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from configurator.language.text import Quantity, Text, listed, plural, sentences
from configurator.model.result import Result
from configurator.model.station_link import StationLink
from configurator.units import ATMOSPHERE

KIND_LABELS = {"parallel": Text("Parallel streams"), "two-stage": Text("Two stages")}


def link_of(result: Result) -> StationLink:
    assert result.line.station is not None
    return result.line.station


def stages_of(lines: Sequence[Result]) -> list[list[Result]]:
    in_order = sorted(lines, key=lambda result: (link_of(result).stage, link_of(result).stream))
    return [list(stage) for _, stage in groupby(in_order, key=lambda result: link_of(result).stage)]


def role(result: Result, lines: Sequence[Result]) -> Text:
    """Names a regulator's place among the station's `lines`, such as "first stage, leading stream"."""
    link = link_of(result)
    parts = []
    if link.kind == "two-stage":
        parts.append(Text("first stage") if link.stage == 1 else Text("second stage"))
    if link.is_standby:
        parts.append(Text("standby stream"))
    elif link.kind == "parallel" or sum(link_of(other).stage == link.stage for other in lines) > 1:
        parts.append(Text("leading stream") if link.stream == "A" else Text("working stream"))
    return Text("{{ all }}", all=listed(parts))


def duty_text(result: Result) -> Text:
    """Words a regulator's outlet pressure and flow."""
    parts = (_figure(result, name) for name in ("outlet", "flow_max") if name in result.duty)
    return Text("{{ all }}", all=listed(parts))


def _figure(result: Result, name: str) -> Quantity:
    return Quantity(float(result.duty[name]), result.kind_of(name))


def arrangement(lines: Sequence[Result]) -> Text:
    """Explains how the stages share the pressure, then how each stage's streams share the flow."""
    stages = stages_of(lines)
    messages = list(_in_series(*stages)) if len(stages) == 2 else []
    for stage in stages:
        if len(stage) == 1:
            continue
        link = link_of(stage[0])
        text = sentences(*_in_parallel(stage))
        if link.kind == "two-stage":
            name = Text("First stage") if link.stage == 1 else Text("Second stage")
            text = Text("{{ name }}: {{ text }}", name=name, text=text)
        messages.append(text)
    return sentences(*messages)


def _in_parallel(stage: Sequence[Result]) -> Iterator[Text]:
    standby = sum(link_of(result).is_standby for result in stage)
    working = len(stage) - standby
    if standby:
        yield Text("Streams: {{ working }} working and {{ standby }} on standby.", working=working, standby=standby)
    else:
        yield plural("{{ count }} working stream.", "{{ count }} working streams.", working)
    if _is_common(stage, "flow_max"):
        yield Text("Each is sized for {{ flow }}.", flow=_figure(stage[0], "flow_max"))
    outlets = {result.duty["outlet"] for result in stage if "outlet" in result.duty}
    if len(outlets) == len(stage):
        yield Text(
            "They are set from {{ high }} down to {{ low }}, so that they open in turn.",
            high=_figure(stage[0], "outlet"),
            low=_figure(stage[-1], "outlet"),
        )
        lowest_working = stage[working - 1]
        if working > 1:
            yield Text("The whole flow comes at {{ outlet }}.", outlet=_figure(lowest_working, "outlet"))
    if _is_common(stage, "opso"):
        yield Text("They trip at one pressure, so one fault may stop all, unless non-return valves keep them apart.")
    elif all("opso" in result.duty for result in stage):
        yield Text(
            "They trip in turn, from {{ low }} for the leading stream up to {{ high }}.",
            low=_figure(stage[0], "opso"),
            high=_figure(stage[-1], "opso"),
        )
    if _is_common(stage, "outlet_mop"):
        yield Text("They feed one pipe, with an MOP taken as {{ mop }}.", mop=_figure(stage[0], "outlet_mop"))


def _is_common(stage: Sequence[Result], name: str) -> bool:
    return name in stage[0].duty and len({result.duty.get(name) for result in stage}) == 1


def _in_series(firsts: Sequence[Result], seconds: Sequence[Result]) -> Iterator[Text]:
    first, second = firsts[0], seconds[0]
    if not ({"inlet_max", "outlet"} <= first.duty.keys() and "outlet" in second.duty):
        return
    pressures = (first.duty["inlet_max"], first.duty["outlet"], second.duty["outlet"])
    inlet, between, outlet = (float(pressure) + ATMOSPHERE for pressure in pressures)
    if min(between, outlet) > 0:
        yield Text(
            "The interstage pressure of {{ pressure }} gives pressure ratios of {{ first }} and {{ second }}.",
            pressure=_figure(first, "outlet"),
            first=round(inlet / between, 1),
            second=round(between / outlet, 1),
        )
    if "design_inlet" not in second.duty:
        return
    rated = _figure(second, "design_inlet")
    if float(second.duty["design_inlet"]) < float(first.duty["inlet_max"]):
        yield Text(
            "The second stage is rated for the {{ rated }} that the first's protection lets through.", rated=rated
        )
    else:
        yield Text("No device in the first stage limits a fault, so the second is rated for {{ rated }}.", rated=rated)


def deviation(lines: Sequence[Result]) -> Text | None:
    """Tells the customer that the station has more regulators than were asked for, if it has."""
    link = link_of(lines[0])
    if link.offered == link.asked:
        return None
    if link.asked == 1:
        return Text(
            "One regulator was asked for. No single one suits the duty, so a station of {{ offered }} is offered.",
            offered=link.offered,
        )
    return Text(
        "The streams that were asked for make {{ asked }} regulators. The duty needs a station of {{ offered }}.",
        asked=link.asked,
        offered=link.offered,
    )

"""Two stages in series, and the pressure between them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from configurator.advising.gauges import Gauge
from configurator.advising.stations.parallel import fewest_streams, shared_by
from configurator.advising.stations.stage_search import (
    Changes,
    Stage,
    StageSearch,
    case_duties,
    faults_of,
    lowest_outlet,
    with_duties,
)
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.own_units import scale_of
from configurator.model.fields import YES, Duty, is_fitted
from configurator.model.line import CASE_FIELDS, Line
from configurator.model.line_units import INLET_SIDE, OUTLET_SIDE, unit_of
from configurator.model.result import Result
from configurator.sizing.steam import throttled_steam_temperature
from configurator.units import ATMOSPHERE

MOST_TRIALS = 8  # interstage pressures that are worked out in full
MOST_LAYOUTS = 3  # of those that work, how many are compared
_FAIR_LOAD = 0.5  # a body that is loaded so far is not oversized


def two_stages(search: StageSearch, line: Line, least: int, standby: int) -> tuple[Stage, Stage] | None:
    """Finds the two stages with the fewest faults, then the fewest regulators, then the most even pressure ratios."""

    def weight(stages: tuple[Stage, Stage]) -> tuple[int, int]:
        first, second = stages
        return len(faults_of(*first, *second)), len(first) + len(second)

    least_weight = (0, 2 * (least + standby))
    layouts: list[tuple[Stage, Stage]] = []
    for pressure in islice(_within_reach(search, line), MOST_TRIALS):
        first = _protected_stage(search, _first_line(search, line, pressure), least, standby)
        if not first:
            continue
        second = _protected_stage(search, _second_line(search, line, first), least, standby)
        if not second:
            continue
        layouts.append((first, second))
        if len(layouts) == MOST_LAYOUTS or weight((first, second)) == least_weight:
            break
    return min(layouts, key=weight, default=None)


def even_pressure(line: Line) -> float:
    """Returns the interstage pressure, in barg, that gives both stages the same ratio at the highest inlet."""
    return math.sqrt((float(line.duty["inlet_max"]) + ATMOSPHERE) * (lowest_outlet(line) + ATMOSPHERE)) - ATMOSPHERE


def interstage_pressures(search: StageSearch, line: Line) -> list[float]:
    """Lists the house's interstage pressures that leave each stage enough of a drop, nearest to the even one first."""
    if not all("outlet" in duty and "inlet_max" in duty for duty in case_duties(line)):
        return []
    ratio, even = search.practice.least_stage_ratio, even_pressure(line) + ATMOSPHERE
    low = (float(line.duty["outlet"]) + ATMOSPHERE) * ratio
    high = min(float(duty.get("inlet_min", duty["inlet_max"])) + ATMOSPHERE for duty in case_duties(line)) / ratio
    gauge = Gauge(_interstage_unit(line))
    # Rounded down, since many limits begin just above a round figure in bar.
    readable = (gauge.nearest(pressure, 0, pressure) for pressure in map(float, search.practice.interstage_pressures))
    between = (pressure for pressure in readable if low <= pressure + ATMOSPHERE <= high)
    return sorted(between, key=lambda pressure: abs(math.log((pressure + ATMOSPHERE) / even)))


def _interstage_unit(line: Line) -> str:
    """Returns the inlet's unit, as a gauge pressure, so that 4 bar between the stages is not given as 4,000 mbar."""
    return f"{scale_of(unit_of(line.units, 'inlet_max') or 'bar')}g"


def cured_by_stages(search: StageSearch, line: Line, single: Result) -> frozenset[str]:
    """Returns the faults of a regulator that it would not have as a second stage.

    A missing safety device and an oversized body are not among them: a second regulator is no answer to either.
    """
    devices = set(_safety_devices(search.catalog))
    missing_device = {name for name, rule in search.catalog.spec.rules.items() if devices & set(rule.fits)}
    faults = faults_of(single) - missing_device
    if faults and single.sizing and 0 < single.sizing.load < _FAIR_LOAD:
        fairly_loaded = shared_by(line, single.sizing.load / _FAIR_LOAD)
        faults = search.still_has(faults, single, fairly_loaded)
    pressures = interstage_pressures(search, line) if faults else []
    if not pressures:
        return frozenset()
    as_second_stage = _behind_first_stage(search.catalog, line, pressures[0], pressures[0])
    return faults - search.still_has(faults, single, as_second_stage)


def _within_reach(search: StageSearch, line: Line) -> Iterator[float]:
    """Yields the interstage pressures at which both stages are possible with no flow, which is quick to test."""
    no_flow: list[Changes] = [{"flow_min": None, "flow_max": None}] * len(case_duties(line))
    idle = with_duties(line, no_flow)
    for pressure in interstage_pressures(search, line):
        second = _behind_first_stage(search.catalog, idle, pressure, pressure)
        if search.is_possible(second) and search.is_possible(_first_line(search, idle, pressure)):
            yield pressure


def _safety_devices(catalog: Catalog) -> list[str]:
    """Lists the devices that selection may add, in its order. Only those with a set point count, so no silencer."""
    named = (name for rule in catalog.spec.rules.values() if rule.enabled for name in rule.fits)
    return [name for name in dict.fromkeys(named) if any(rung.device == name for rung in catalog.spec.ladder.rungs)]


def _protected_stage(search: StageSearch, line: Line, least: int, standby: int) -> Stage | None:
    """Finds a stage, with a safety device even where no code asks for one, if that brings no fault."""
    stage = fewest_streams(search, line, least, standby)
    if stage is None or line.duty.get("external_protection") or _highest_setting(stage[0]):
        return stage
    for name in _safety_devices(search.catalog):
        if name in line.choices:
            continue
        fitted = fewest_streams(search, replace(line, choices={**line.choices, name: YES}), least, standby)
        if fitted and faults_of(*fitted) <= faults_of(*stage):
            return fitted
    return stage


def _first_line(search: StageSearch, line: Line, pressure: float) -> Line:
    """Builds the first stage's line. What the line says of the outlet side is left to the second stage."""
    rungs = search.catalog.spec.ladder.rungs
    downstream = ["outlet_mop", "external_protection", *(rung.set_point for rung in rungs if rung.device)]
    units = {name: unit for name, unit in line.units.items() if name not in OUTLET_SIDE}
    if line.units:
        units["outlet"] = _interstage_unit(line)
    first = replace(line, choices=_first_choices(search.catalog, line), units=units)
    first = search.changed(first, dict.fromkeys(downstream))
    return with_duties(first, [{"outlet": pressure}] * len(case_duties(line)))


def _first_choices(catalog: Catalog, line: Line) -> dict[str, str]:
    """Keeps the line's safety devices, but opens each part whose range was chosen for the final outlet."""
    rungs = catalog.spec.ladder.rungs
    devices = {rung.device for rung in rungs}
    with_range = _options_with_a_range(catalog)
    choices = {rung.device: YES for rung in rungs if rung.device and rung.set_point in line.duty}
    for name, value in line.choices.items():
        if name not in with_range or not is_fitted(value):
            choices[name] = value
        elif name in devices:
            choices[name] = YES
        else:
            device = catalog.spec.options[name].part_of
            if device in devices and device not in line.choices:
                choices[device or ""] = YES
    return choices


def _options_with_a_range(catalog: Catalog) -> set[str]:
    bounds = (bound for family in catalog.families.values() for bound in family.bounds)
    return {name for bound in bounds if bound.is_device_range for name in bound.scope}


def _highest_setting(result: Result) -> float | None:
    """Returns the highest protective set point above the outlet, or None if no device limits an overpressure."""
    outlet = float(result.duty["outlet"])
    return max((point.value for point in result.set_points if point.value and point.value > outlet), default=None)


def _second_line(search: StageSearch, line: Line, first: Stage) -> Line:
    """Builds the second stage's line, rated for what the first stage lets through when it fails."""
    leading, last = first[0], first[-1]
    interstage = float(leading.duty["outlet"])
    inlet = max(float(line.duty.get(name, 0)) for name in ("inlet_max", "inlet_mop"))
    setting = _highest_setting(last)
    if setting and setting < inlet:
        highest = rated = setting
    else:
        # A first stage that can have no device needs a safety valve behind it, which is not ours to set.
        family = search.catalog.families[leading.family or ""]
        can_be_protected = not family.options.keys().isdisjoint(_safety_devices(search.catalog))
        highest = inlet if can_be_protected else interstage
        rated = max(inlet, float(line.duty.get("design_inlet", inlet)))
    second = _behind_first_stage(search.catalog, line, lowest_outlet(last.line), highest, interstage)
    return search.changed(second, {"design_inlet": rated})


def _behind_first_stage(catalog: Catalog, line: Line, low: float, high: float, interstage: float | None = None) -> Line:
    """Gives the line an inlet from `low` to `high`, and the temperatures of its fluid after the first stage."""
    shared = {name: value for name, value in line.duty.items() if name not in (*CASE_FIELDS, *INLET_SIDE)}
    changes = []
    for case in case_duties(line):
        temperatures = _temperatures(catalog, {**shared, **case, "outlet": interstage or low})
        changes.append({"inlet_min": low, "inlet_max": high, **temperatures})
    duty = {name: value for name, value in line.duty.items() if name not in ("design_inlet", "inlet_mop")}
    units = dict(line.units)
    if units:
        units |= dict.fromkeys(INLET_SIDE, _interstage_unit(line))
    return with_duties(replace(line, duty=duty, units=units), changes)


def _temperatures(catalog: Catalog, duty: Duty) -> Changes:
    """Returns the coldest and the warmest that the fluid leaves a stage at, or no changes if that is not known."""
    facts, outlet = catalog.facts(duty), float(duty["outlet"])
    leaving = []
    try:
        for inlet in {facts["highest_inlet"], facts["lowest_inlet"]}:
            at_inlet = catalog.facts({**duty, "inlet_min": inlet, "inlet_max": inlet})
            for temperature in {at_inlet["cooling_temperature"], at_inlet["sizing_temperature"]}:
                if facts["phase"] == "steam":
                    leaving.append(throttled_steam_temperature(inlet, temperature, outlet))
                elif facts["phase"] == "gas":
                    point = catalog.facts({**at_inlet.duty, "temperature_min": temperature})
                    leaving.append(point["throttled_temperature"])
    except UNKNOWN:
        return {}
    return {"temperature_min": round(min(leaving), 2), "temperature_max": round(max(leaving), 2)} if leaving else {}

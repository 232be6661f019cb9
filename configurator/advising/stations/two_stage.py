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
    faults_of,
    lowest_outlet,
    own_duties,
    with_duties,
)
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.own_units import scale_of
from configurator.model.cases import CASE_FIELDS
from configurator.model.fields import YES, Duty, is_fitted
from configurator.model.line import Line
from configurator.model.line_units import INLET_SIDE, OUTLET_SIDE, unit_of
from configurator.model.result import Result
from configurator.sizing.steam import throttled_steam_temperature
from configurator.units import ATMOSPHERE

MOST_TRIALS = 8  # interstage pressures that are worked out in full
MOST_LAYOUTS = 3  # of those that work, how many are compared


def two_stages(shop: StageSearch, line: Line, least: int, standby: int) -> tuple[Stage, Stage] | None:
    """The fewest serious findings, then the fewest regulators, then the most even share of the pressure ratio."""

    def weight(stages: tuple[Stage, Stage]) -> tuple[int, int]:
        return len(faults_of(*stages[0], *stages[1])), len(stages[0]) + len(stages[1])

    found: list[tuple[Stage, Stage]] = []
    for pressure in islice(_within_reach(shop, line), MOST_TRIALS):
        first = _protected(shop, _first_line(shop, line, pressure), least, standby)
        second = first and _protected(shop, _second_line(shop, line, first), least, standby)
        if first and second:
            found.append((first, second))
            if len(found) == MOST_LAYOUTS or weight(found[-1]) == (0, 2 * (least + standby)):
                break
    return min(found, key=weight, default=None)


def even_pressure(line: Line) -> float:
    """In barg: the interstage pressure that gives both stages the same ratio at the highest inlet."""
    return math.sqrt((float(line.duty["inlet_max"]) + ATMOSPHERE) * (lowest_outlet(line) + ATMOSPHERE)) - ATMOSPHERE


def interstage_pressures(shop: StageSearch, line: Line) -> list[float]:
    """Those that leave each stage a drop, the most even first."""
    if not all("outlet" in duty and "inlet_max" in duty for duty in own_duties(line)):
        return []
    ratio, even = shop.practice.least_stage_ratio, even_pressure(line) + ATMOSPHERE
    low = (float(line.duty["outlet"]) + ATMOSPHERE) * ratio
    high = min(float(duty.get("inlet_min", duty["inlet_max"])) + ATMOSPHERE for duty in own_duties(line)) / ratio
    gauge = Gauge(_interstage_unit(line))
    # Rounded down, since many limits begin just above a round figure in bar.
    readable = (gauge.nearest(each, 0, each) for each in map(float, shop.practice.interstage_pressures))
    between = (each for each in readable if low <= each + ATMOSPHERE <= high)
    return sorted(between, key=lambda each: abs(math.log((each + ATMOSPHERE) / even)))


def _interstage_unit(line: Line) -> str:
    """The inlet's, as a gauge pressure: 4 bar between the stages is not given as 4,000 mbar."""
    return f"{scale_of(unit_of(line.units, 'inlet_max') or 'bar')}g"


def eased_by_stages(shop: StageSearch, line: Line, single: Result) -> frozenset[str]:
    """The serious findings that the same hardware is rid of as a second stage.

    A missing device and an oversized body are none of them: a second regulator is no answer to either.
    """
    devices = set(_safety_devices(shop.catalog))
    faults = faults_of(single) - {name for name, rule in shop.catalog.spec.rules.items() if devices & set(rule.fits)}
    if faults and single.sizing and 0 < single.sizing.load < 0.5:
        half_loaded = shared_by(line, single.sizing.load / 0.5)
        faults = shop.still_has(faults, single, half_loaded)
    for pressure in interstage_pressures(shop, line)[:1] if faults else ():
        return faults - shop.still_has(faults, single, _fed(shop.catalog, line, pressure, pressure))
    return frozenset()


def _within_reach(shop: StageSearch, line: Line) -> Iterator[float]:
    """A quick look at the pressures and temperatures alone, before anything is sized."""
    no_flow: list[Changes] = [{"flow_min": None, "flow_max": None}] * len(own_duties(line))
    idle = with_duties(line, no_flow)
    for pressure in interstage_pressures(shop, line):
        if shop.is_possible(_fed(shop.catalog, idle, pressure, pressure)) and shop.is_possible(
            _first_line(shop, idle, pressure)
        ):
            yield pressure


def _safety_devices(catalog: Catalog) -> list[str]:
    """In the order in which selection fits them. They have a set point, which a silencer has not."""
    named = (name for rule in catalog.spec.rules.values() if rule.enabled for name in rule.fits)
    return [name for name in dict.fromkeys(named) if any(rung.device == name for rung in catalog.spec.ladder.rungs)]


def _protected(shop: StageSearch, line: Line, least: int, standby: int) -> Stage | None:
    """A stage gets a safety device even where no code asks for one, if it can have one and the line allows it."""
    stage, devices = fewest_streams(shop, line, least, standby), _safety_devices(shop.catalog)
    if stage is None or line.duty.get("external_protection") or _highest_setting(stage[0]):
        return stage
    for name in (name for name in devices if name not in line.choices):
        fitted = fewest_streams(shop, replace(line, choices={**line.choices, name: YES}), least, standby)
        if fitted and faults_of(*fitted) <= faults_of(*stage):
            return fitted
    return stage


def _first_line(shop: StageSearch, line: Line, pressure: float) -> Line:
    """What the line says of the outlet side belongs to the second stage: its settings, and the parts that hold them."""
    catalog = shop.catalog
    rungs = catalog.spec.ladder.rungs
    devices = {rung.device for rung in rungs}
    ranged = {name for f in catalog.families.values() for b in f.bounds if b.is_device_range for name in b.scope}
    choices = {rung.device: YES for rung in rungs if rung.device and rung.set_point in line.duty}
    for name, value in line.choices.items():
        if name not in ranged or not is_fitted(value):
            choices[name] = value
        elif name in devices:
            choices[name] = YES
        elif (whole := catalog.spec.options[name].part_of) in devices and whole not in line.choices:
            choices[whole or ""] = YES
    downstream = ["outlet_mop", "external_protection", *(rung.set_point for rung in rungs if rung.device)]
    units = {name: unit for name, unit in line.units.items() if name not in OUTLET_SIDE}
    units |= {"outlet": _interstage_unit(line)} if line.units else {}
    first = shop.changed(replace(line, choices=choices, units=units), dict.fromkeys(downstream))
    return with_duties(first, [{"outlet": pressure}] * len(own_duties(line)))


def _highest_setting(result: Result) -> float | None:
    outlet = float(result.duty["outlet"])
    return max((point.value for point in result.set_points if point.value and point.value > outlet), default=None)


def _second_line(shop: StageSearch, line: Line, first: Stage) -> Line:
    leading, inlet = first[0], max(float(line.duty.get(name, 0)) for name in ("inlet_max", "inlet_mop"))
    family, low = shop.catalog.families[leading.family or ""], lowest_outlet(first[-1].line)
    if (setting := _highest_setting(first[-1])) and setting < inlet:
        highest = rated = setting
    else:
        # A first stage that can have no device needs a safety valve behind it, which is not ours to set.
        can_be_protected = not family.options.keys().isdisjoint(_safety_devices(shop.catalog))
        highest = inlet if can_be_protected else float(leading.duty["outlet"])
        rated = max(inlet, float(line.duty.get("design_inlet", inlet)))
    return shop.changed(_fed(shop.catalog, line, low, highest, float(leading.duty["outlet"])), {"design_inlet": rated})


def _fed(catalog: Catalog, line: Line, low: float, high: float, interstage: float | None = None) -> Line:
    """The line behind a first stage, with an inlet from `low` to `high`."""
    shared = {name: value for name, value in line.duty.items() if name not in (*CASE_FIELDS, *INLET_SIDE)}
    changes = (
        {"inlet_min": low, "inlet_max": high, **_temperatures(catalog, {**shared, **duty, "outlet": interstage or low})}
        for duty in own_duties(line)
    )
    duty = {name: value for name, value in line.duty.items() if name not in ("design_inlet", "inlet_mop")}
    units = {**line.units, **dict.fromkeys(INLET_SIDE if line.units else (), _interstage_unit(line))}
    return with_duties(replace(line, duty=duty, units=units), changes)


def _temperatures(catalog: Catalog, duty: Duty) -> Changes:
    """The coldest and the warmest that the fluid leaves at. Where that is not known, it stays as it came."""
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

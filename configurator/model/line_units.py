"""Chooses the unit to show each field of a line in: the one that it came in, or else that of a related field."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from configurator.language.own_units import (
    SIZED_FLOW,
    FieldPressure,
    OwnUnits,
    ShownUnit,
    as_typed,
    in_system,
    scale_of,
)
from configurator.language.text import Locale
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.model.line import Line
from configurator.units import PRESSURE_SCALES, PSI, UNITS, US_FLOWS

INLET_SIDE = ("inlet_max", "inlet_min", "design_inlet", "inlet_mop")
OUTLET_SIDE = tuple(name for name, field in DUTY_FIELDS.items() if field.kind == "pressure" and name not in INLET_SIDE)
_FLOWS = ("flow_max", "flow_min")
_TEMPERATURES = tuple(name for name, field in DUTY_FIELDS.items() if field.kind == "temperature")
# For each field, those whose unit it borrows, in order of preference.
_NEIGHBOURS = {
    **dict.fromkeys(INLET_SIDE, INLET_SIDE + OUTLET_SIDE),
    **dict.fromkeys(OUTLET_SIDE, OUTLET_SIDE + INLET_SIDE),
    **dict.fromkeys(_FLOWS, _FLOWS),
    **dict.fromkeys(_TEMPERATURES, _TEMPERATURES),
}
_US_SCALES = [symbol for symbol, scale in PRESSURE_SCALES.items() if scale.is_us]


def unit_of(units: Mapping[str, str], name: str) -> str:
    """Returns the unit of a field or of its nearest neighbour, or "" if no field of its kind has one.

    >>> unit_of({"inlet_max": "psig", "outlet": "inH2O"}, "opso")
    'inH2O'
    """
    return next((units[field] for field in (name, *_NEIGHBOURS.get(name, ())) if field in units), "")


def set_point_like(line: Line, name: str) -> str:
    """Returns the field whose unit a set point is shown in."""
    return name if name in line.units else "outlet"


def shown_unit(line: Line, name: str) -> ShownUnit | None:
    if not (symbol := unit_of(line.units, name)):
        return None
    shown = as_typed(symbol)
    if name in _FLOWS:
        return shown._replace(unit=line.flow_units[symbol]) if symbol in line.flow_units else None
    if name not in DUTY_FIELDS:  # a catalog's own, whose unit was kept with its gauge mark
        return shown
    return shown._replace(unit=shown.unit._replace(kind=DUTY_FIELDS[name].kind))


def in_own_units(locale: Locale, line: Line) -> Locale:
    """Returns a locale that words figures in the units that the line came in."""
    if not line.units:
        return locale
    system = _unit_system(line) or locale.units
    catalog_fields = [name for name in line.units if name not in DUTY_FIELDS]
    by_field = _units_by_field(line, (*_NEIGHBOURS, *catalog_fields), system)
    spans = [by_field[name] for name in ("inlet", "flow", "temperature") if name in by_field]
    by_kind = {shown.unit.kind: shown for shown in spans}
    pressure_fields = [
        name
        for name in (*OUTLET_SIDE, *INLET_SIDE, *catalog_fields)
        if name in by_field and by_field[name].unit.kind == "pressure"
    ]
    duties = (line.duty, *(case.duty for case in line.cases))
    pressures = [FieldPressure(float(duty[name]), name) for duty in duties for name in pressure_fields if name in duty]
    return replace(locale, units=system, own=OwnUnits(by_field, by_kind, pressures))


def _unit_system(line: Line) -> str | None:
    """The inlet's unit decides the system for figures that the line has no unit for, such as a length."""
    unit = unit_of(line.units, "inlet_max")
    if not unit:
        return None
    return "us" if scale_of(unit) in _US_SCALES else "metric"


def _units_by_field(line: Line, names: Iterable[str], system: str) -> dict[str, ShownUnit]:
    by_field = {name: shown for name in names if (shown := shown_unit(line, name))}
    by_field |= {span: by_field[f"{span}_max"] for span in SPAN_FIELDS if f"{span}_max" in by_field}
    if flow := by_field.get("flow"):
        # A heat input or a mass flow of gas is sized as a flow by volume.
        is_converted = UNITS[unit_of(line.units, "flow_max")].kind not in (flow.unit.kind, "liquid-flow")
        by_field[SIZED_FLOW] = in_system(flow.unit.kind, system) if is_converted else flow
    return by_field


def in_us_units(line: Line) -> Line:
    """Gives the line US units where it has others. An outlet below 1 psig goes into inches of water, as is usual."""
    units = {name: unit for name, unit in line.units.items() if name in _FLOWS and unit.startswith(US_FLOWS)}
    units |= {name: unit for name, unit in line.units.items() if scale_of(unit) in _US_SCALES}
    is_low = 0 < float(line.duty.get("outlet", 0)) < PSI
    return replace(line, units={"inlet_max": "psig", "outlet": "inH2O" if is_low else "psig"} | units)

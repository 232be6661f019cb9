"""The unit of each field of a line: the one that it came in, or else its neighbour's."""

from collections.abc import Mapping
from dataclasses import replace

from configurator.language.own_units import SIZED_FLOW, OwnUnits, ShownUnit, as_typed, in_system, scale_of
from configurator.language.text import Locale
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.model.line import Line
from configurator.units import PSI, UNITS

INLET_SIDE = ("inlet_max", "inlet_min", "design_inlet", "inlet_mop")
OUTLET_SIDE = tuple(name for name, field in DUTY_FIELDS.items() if field.kind == "pressure" and name not in INLET_SIDE)
_FLOWS = ("flow_max", "flow_min")
_TEMPERATURES = tuple(name for name, field in DUTY_FIELDS.items() if field.kind == "temperature")
_NEIGHBOURS = {
    **dict.fromkeys(INLET_SIDE, INLET_SIDE + OUTLET_SIDE),
    **dict.fromkeys(OUTLET_SIDE, OUTLET_SIDE + INLET_SIDE),
    **dict.fromkeys(_FLOWS, _FLOWS),
    **dict.fromkeys(_TEMPERATURES, _TEMPERATURES),
}
_US_SCALES = ("psi", "inH2O", "oz/in²")
_US_FLOWS = ("SCF", "MSCF", "MMSCF", "Btu", "kBtu", "MMBtu", "therm", "Dth", "lb", "gal", "gpm")


def unit_of(units: Mapping[str, str], name: str) -> str:
    """Empty if no field of its kind has one.

    >>> unit_of({"inlet_max": "psig", "outlet": "inH2O"}, "opso")
    'inH2O'
    """
    return next((units[each] for each in (name, *_NEIGHBOURS.get(name, ())) if each in units), "")


def set_point_like(line: Line, name: str) -> str:
    """The field whose unit a set point is shown in."""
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
    """What no field of the line has a unit for, such as a length, goes by the system of its inlet pressure."""
    if not line.units:
        return locale
    pressure = unit_of(line.units, "inlet_max")
    system = locale.units if not pressure else "us" if scale_of(pressure) in _US_SCALES else "metric"
    own = [name for name in line.units if name not in DUTY_FIELDS]
    by_field = {name: shown for name in (*_NEIGHBOURS, *own) if (shown := shown_unit(line, name))}
    by_field |= {span: by_field[f"{span}_max"] for span in SPAN_FIELDS if f"{span}_max" in by_field}
    if flow := by_field.get("flow"):
        is_converted = UNITS[unit_of(line.units, "flow_max")].kind not in (flow.unit.kind, "liquid-flow")
        by_field[SIZED_FLOW] = in_system(flow.unit.kind, system) if is_converted else flow
    by_kind = {
        by_field[name].unit.kind: by_field[name] for name in ("inlet", "flow", "temperature") if name in by_field
    }
    pressures = [
        (float(duty[name]), name)
        for duty in (line.duty, *(case.duty for case in line.cases))
        for name in (*OUTLET_SIDE, *INLET_SIDE, *own)
        if name in duty and name in by_field and by_field[name].unit.kind == "pressure"
    ]
    return replace(locale, units=system, own=OwnUnits(by_field, by_kind, pressures))


def in_us_units(line: Line) -> Line:
    """Its US units stay. Any other outlet below 1 psig goes into inches of water, as the trade has it."""
    units = {name: unit for name, unit in line.units.items() if name in _FLOWS and unit.startswith(_US_FLOWS)}
    units |= {name: unit for name, unit in line.units.items() if scale_of(unit) in _US_SCALES}
    is_low = 0 < float(line.duty.get("outlet", 0)) < PSI
    return replace(line, units={"inlet_max": "psig", "outlet": "inH2O" if is_low else "psig"} | units)

"""A figure on a page is a box for the number, with a picker for its unit beside it."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from configurator.language.text import Locale
from configurator.model.fields import DutyField
from configurator.units import SHOWN_IN, UNITS

_PICKED_FROM = {
    "pressure": ("barg", "mbarg", "bara", "kPag", "MPag", "psig", "psia", "inH2O"),
    "temperature": ("°C", "°F", "K"),
    "gas-flow": ("Sm³/h", "Nm³/h", "SCFH", "MMSCF/d", "kg/h", "lb/h", "kW", "MW", "MMBtu/h"),
    "mass-flow": ("kg/h", "t/h", "lb/h"),
    "volume-flow": ("m³/h", "l/min", "gpm", "kg/h"),
}
_PLAIN = re.compile(r"(-?)([0-9]+)(?:\.([0-9]+))?")
# Matches "1 500,25 psig" as a figure and a unit, and "4" as a figure alone.
_FIGURE_AND_UNIT = re.compile(r"([-+−]?[0-9.,'’\s]*[0-9](?:e[-+]?[0-9]+)?)\s*(\D.*)?", re.DOTALL)


class FigureBox(NamedTuple):
    """A figure with no unit, such as a relative density, has no `units`."""

    text: str
    unit: str
    units: tuple[str, ...]


def box_for(field: DutyField, written: str, flow_kind: str, locale: Locale) -> FigureBox:
    """Split a stored figure into the box's text, in the reader's number format, and the picker's unit.

    A figure with no unit is in the base unit. An empty box takes the unit of the reader's setting. A text that is no
    plain figure stays whole in the box.

    >>> from configurator.model.fields import DUTY_FIELDS
    >>> outlet = DUTY_FIELDS["outlet"]
    >>> box_for(outlet, "1500.25 psig", "gas-flow", Locale())[:2]
    ('1,500.25', 'psig')
    >>> [box_for(outlet, text, "gas-flow", Locale(units="us")).unit for text in ("", "4")]
    ['psig', 'barg']
    """
    kind = flow_kind if field.kind == "flow" else field.kind
    usual_units = _usual_units(field, kind)
    text = written.strip()
    unit = usual_units.get("metric" if text else locale.units, "")
    if parts := _FIGURE_AND_UNIT.fullmatch(text):
        figure, suffix = parts.groups()
        if not suffix or suffix in field.units or (usual_units and _is_unit(suffix)):
            text = _in_language(figure, locale)
            unit = (suffix or unit).replace("m3", "m³")
    offered = (*_PICKED_FROM.get(kind, ()), *field.units, unit)
    return FigureBox(text, unit, tuple(dict.fromkeys(filter(None, offered))))


def _usual_units(field: DutyField, kind: str) -> Mapping[str, str]:
    """Return the field's unit in each system. A kind that we do not know has the field's first unit in both."""
    if usual := SHOWN_IN.get(kind):
        return usual
    return dict.fromkeys(("metric", "us"), field.units[0]) if field.units else {}


def _is_unit(text: str) -> bool:
    return text in UNITS or text.replace("3", "³") in UNITS or any(text in units for units in _PICKED_FROM.values())


def _in_language(figure: str, locale: Locale) -> str:
    """Write 1500.250 as 1,500.25 or 1.500,25. A figure that is not so plain stays as it is."""
    plain = _PLAIN.fullmatch(figure)
    if not plain:
        return figure
    sign, digits, fraction = plain.groups("")
    grouped = f"{int(digits):,}" if len(digits) < 16 else digits
    return locale.with_marks(f"{sign}{grouped}.{fraction.rstrip('0')}".removesuffix("."))

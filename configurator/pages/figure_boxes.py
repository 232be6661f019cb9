"""A figure on a page is a box for the number, with a picker for its unit beside it."""

import re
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
_PLAIN = re.compile(r"(-?[0-9]+)(?:\.([0-9]+))?")
_FIGURE_AND_UNIT = re.compile(r"([-+−]?[0-9.,'’\s]*[0-9](?:e[-+]?[0-9]+)?)\s*(\D.*)?", re.DOTALL)


class FigureBox(NamedTuple):
    """A figure with no unit, such as a relative density, has no `units`."""

    text: str
    unit: str
    units: tuple[str, ...]


def box_for(field: DutyField, written: str, flow_kind: str, locale: Locale) -> FigureBox:
    """`written` is in any language, as `joined` gives it. With no unit it is in the base unit, as everywhere.

    An empty box takes the unit of the reader's setting. What is no plain figure stays whole in the box.

    >>> from configurator.model.fields import DUTY_FIELDS
    >>> outlet = DUTY_FIELDS["outlet"]
    >>> box_for(outlet, "1500.25 psig", "gas-flow", Locale())[:2]
    ('1,500.25', 'psig')
    >>> [box_for(outlet, text, "gas-flow", Locale(units="us")).unit for text in ("", "4")]
    ['psig', 'barg']
    """
    kind = flow_kind if field.kind == "flow" else field.kind
    usual = SHOWN_IN.get(kind) or dict.fromkeys(("metric", "us") if field.units else (), "".join(field.units[:1]))
    text, unit = written.strip(), usual.get("metric" if written.strip() else locale.units, "")
    if (parts := _FIGURE_AND_UNIT.fullmatch(text)) and (
        not parts[2] or parts[2] in field.units or (usual and _is_unit(parts[2]))
    ):
        text, unit = parts[1], (parts[2] or unit).replace("m3", "m³")
        if plain := _PLAIN.fullmatch(text):
            text = _in_language(plain[1], plain[2] or "", locale)
    return FigureBox(text, unit, tuple(dict.fromkeys(filter(None, (*_PICKED_FROM.get(kind, ()), *field.units, unit)))))


def _is_unit(text: str) -> bool:
    return text in UNITS or text.replace("3", "³") in UNITS or any(text in units for units in _PICKED_FROM.values())


def _in_language(whole: str, fraction: str, locale: Locale) -> str:
    sign, digits = "-" * whole.startswith("-"), whole.lstrip("-")
    grouped = f"{int(digits):,}" if len(digits) < 16 else digits
    return locale.with_marks(f"{sign}{grouped}.{fraction.rstrip('0')}".removesuffix("."))

"""A figure on a page is a box for the number, with a picker for its unit beside it."""

import re
from typing import NamedTuple

from configurator.language.text import Locale
from configurator.model.fields import DUTY_FIELDS
from configurator.reading.values.typed_figures import in_any_language
from configurator.units import SHOWN_IN

_PICKED_FROM = {
    "pressure": ("barg", "mbarg", "bara", "kPag", "MPag", "psig", "psia", "inH2O"),
    "temperature": ("°C", "°F", "K"),
    "gas-flow": ("Sm³/h", "Nm³/h", "SCFH", "MMSCF/d", "kg/h", "lb/h", "kW", "MW", "MMBtu/h"),
    "mass-flow": ("kg/h", "t/h", "lb/h"),
    "volume-flow": ("m³/h", "l/min", "gpm", "kg/h"),
}
_PLAIN = re.compile(r"(-?[0-9]+)(?:\.([0-9]+))?(?: +(\D.*))?")
_ENDS_IN_A_FIGURE = re.compile(r"[-+−]?[0-9.,'’\s]*[0-9][.,]?(?:e[-+]?[0-9]+)?(?:\s*(?:\.\.|[-–…]).*[0-9])?")


class FigureBox(NamedTuple):
    """A figure with no unit, such as a relative density, has no `units`."""

    text: str
    unit: str
    units: tuple[str, ...]


def box_for(field: str, written: str, flow_kind: str, locale: Locale) -> FigureBox:
    """`written` is in any language, as `joined` gives it. With no unit it is in the base unit, as everywhere.

    An empty box takes the unit of the reader's setting. What is no plain figure stays whole in the box.

    >>> box_for("outlet", "1500.25 psig", "gas-flow", Locale())[:2]
    ('1,500.25', 'psig')
    >>> [box_for("outlet", text, "gas-flow", Locale(units="us")).unit for text in ("", "4")]
    ['psig', 'barg']
    """
    kind = DUTY_FIELDS[field].kind
    kind = flow_kind if kind == "flow" else kind
    usual = SHOWN_IN.get(kind, {})
    text, unit = written, usual.get(locale.units, "")
    if plain := _PLAIN.fullmatch(written.strip()):
        whole, fraction, own_unit = plain.groups()
        if usual or not own_unit:
            text, unit = _in_language(whole, fraction or "", locale), own_unit or usual.get("metric", "")
    return FigureBox(text, unit, tuple(dict.fromkeys(filter(None, (*_PICKED_FROM.get(kind, ()), unit)))))


def _in_language(whole: str, fraction: str, locale: Locale) -> str:
    sign, digits = "-" * whole.startswith("-"), whole.lstrip("-")
    grouped = f"{int(digits):,}" if len(digits) < 16 else digits
    return locale.with_marks(f"{sign}{grouped}.{fraction.rstrip('0')}".removesuffix("."))


def joined(text: str, unit: str, locale: Locale) -> str:
    """What was typed and picked, as one text in any language. A unit typed into the box goes before the picker's.

    >>> joined("12,000", "SCFH", Locale()), joined("4 bar", "psig", Locale()), joined(" ", "psig", Locale())
    ('12000 SCFH', '4 bar', '')
    """
    text = in_any_language(text.strip(), locale)
    return f"{text} {unit}".strip() if _ENDS_IN_A_FIGURE.fullmatch(text) else text

"""The kind of value that each field takes."""

from configurator.language.text import Text
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.units import HEAT_BASIS, SHOWN_IN, UNITS

KINDS = {name: field.kind for name, field in DUTY_FIELDS.items()}
KINDS |= {name: KINDS[f"{name}_max"] for name in SPAN_FIELDS}
KINDS["discount"] = "percent"
_WORDED = ("medium", "composition", "bool", "safety-code")
NUMERIC_KINDS = {name: kind for name, kind in KINDS.items() if kind not in _WORDED}
FIELD_ORDER = {name: at for at, name in enumerate(KINDS)}
_FIELD_KINDS = {"difference": "pressure"} | {
    kind: kind for kind in ("pressure", "temperature", "percent", "molar-mass", "noise")
}


def ends_of(field: str) -> tuple[str, ...]:
    return (f"{field}_min", f"{field}_max") if field in SPAN_FIELDS else ()


def field_kind_of(symbol: str) -> str | None:
    """The kind of field that takes this unit."""
    kind = UNITS[symbol].kind
    return "flow" if kind.endswith("flow") or kind in HEAT_BASIS else _FIELD_KINDS.get(kind)


def base_unit_of(kind: str | None) -> Text | str:
    """What a bare number is read in, for this kind of field."""
    if kind == "flow":
        return Text("Sm³/h for gas, kg/h for steam, m³/h for liquid")
    return SHOWN_IN[kind]["metric"] if kind in SHOWN_IN else ""

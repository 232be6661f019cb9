"""Says what kind of value each duty field takes, such as a pressure, a flow or a word."""

from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.own_units import in_system
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS
from configurator.units import HEAT_BASIS, UNITS

_WORDED = ("medium", "composition", "bool", "safety-code", "word")
_SHARED_KINDS = ("pressure", "temperature", "percent", "molar-mass", "noise")  # of units and of fields alike


class FieldKinds(NamedTuple):
    every: dict[str, str]  # the kind of each field
    numeric: dict[str, str]  # the same, for the fields that take figures
    order: dict[str, int]  # each field's place in the order of reading


@lru_cache(maxsize=16)
def kinds_of(catalog: Catalog) -> FieldKinds:
    every = {name: field.kind for name, field in catalog.spec.duty_fields.items()}
    every |= {name: every[f"{name}_max"] for name in SPAN_FIELDS} | {"discount": "percent"}
    numeric = {name: kind for name, kind in every.items() if kind not in _WORDED}
    return FieldKinds(every, numeric, {name: place for place, name in enumerate(every)})


def ends_of(field: str) -> tuple[str, ...]:
    """Gives `inlet_min` and `inlet_max` for `inlet`, and nothing for a field that takes no range."""
    return (f"{field}_min", f"{field}_max") if field in SPAN_FIELDS else ()


def field_kind_of(symbol: str) -> str | None:
    """Gives the kind of field that takes this unit: "flow" for kg/h and for kW, "pressure" for barg and for bar."""
    kind = UNITS[symbol].kind
    if kind.endswith("flow") or kind in HEAT_BASIS:
        return "flow"
    if kind == "difference":
        return "pressure"
    return kind if kind in _SHARED_KINDS else None


def base_unit_of(kind: str | None) -> Text | str:
    """Gives the unit that a bare number is read in, for this kind of field."""
    if kind == "flow":
        return Text("Sm³/h for gas, kg/h for steam, m³/h for liquid")
    return in_system(kind, "metric").symbol if kind else ""

"""The kind of value that each field takes."""

from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.own_units import in_system
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS
from configurator.units import HEAT_BASIS, UNITS

_WORDED = ("medium", "composition", "bool", "safety-code", "word")
_FIELD_KINDS = {"difference": "pressure"} | {
    kind: kind for kind in ("pressure", "temperature", "percent", "molar-mass", "noise")
}


class FieldKinds(NamedTuple):
    every: dict[str, str]
    numeric: dict[str, str]
    order: dict[str, int]


@lru_cache(maxsize=16)
def kinds_of(catalog: Catalog) -> FieldKinds:
    every = {name: field.kind for name, field in catalog.spec.duty_fields.items()}
    every |= {name: every[f"{name}_max"] for name in SPAN_FIELDS} | {"discount": "percent"}
    numeric = {name: kind for name, kind in every.items() if kind not in _WORDED}
    return FieldKinds(every, numeric, {name: at for at, name in enumerate(every)})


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
    return in_system(kind, "metric").symbol if kind else ""

"""The fields of a line that are not options. Their names are fixed: scripts depend on them."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.language.text import Text

NONE = "none"
NO = "no"
YES = "yes"
# The two options that the program knows by name: a price list has a column for each, and DN in a formula is the size.
SIZE = "size"
CONNECTION = "connection"

DutyValue = float | str | bool
Duty = Mapping[str, DutyValue]
Configuration = Mapping[str, str]
Values = tuple[str, ...]  # of one option, or one for each of several


class DutyField(NamedTuple):
    kind: str
    label: Text
    since: str = ""  # the catalog revision that added it. If a user has an older option of its name, that one wins
    counts: range | None = None  # the whole numbers that it may be
    units: tuple[str, ...] = ()  # those that a catalog names for a field of its own


# Every catalog has these fields. `Catalog.duty_fields` adds those that a catalog defines itself.
DUTY_FIELDS = {
    "medium": DutyField("medium", Text("Medium")),
    "relative_density": DutyField("number", Text("Relative density")),
    "molar_mass": DutyField("molar-mass", Text("Molar mass"), "2026.2"),
    "composition": DutyField("composition", Text("Gas composition"), "2026.2"),
    "hydrogen": DutyField("percent", Text("Hydrogen share")),
    "inlet_min": DutyField("pressure", Text("Inlet pressure, minimum")),
    "inlet_max": DutyField("pressure", Text("Inlet pressure, maximum")),
    "outlet": DutyField("pressure", Text("Outlet pressure")),
    "flow_min": DutyField("flow", Text("Flow, minimum")),
    "flow_max": DutyField("flow", Text("Flow, maximum")),
    "temperature_min": DutyField("temperature", Text("Fluid temperature, minimum")),
    "temperature_max": DutyField("temperature", Text("Fluid temperature, maximum")),
    "ambient_min": DutyField("temperature", Text("Ambient temperature, minimum")),
    "ambient_max": DutyField("temperature", Text("Ambient temperature, maximum")),
    "design_inlet": DutyField("pressure", Text("Inlet design pressure"), "2026.2"),
    "design_temperature_min": DutyField("temperature", Text("Design temperature, minimum"), "2026.2"),
    "design_temperature_max": DutyField("temperature", Text("Design temperature, maximum"), "2026.2"),
    "inlet_mop": DutyField("pressure", Text("Upstream MOP"), "2026.4"),
    "outlet_mop": DutyField("pressure", Text("Downstream MOP"), "2026.2"),
    "safety_code": DutyField("safety-code", Text("Safety code"), "2026.2"),
    "external_protection": DutyField("number", Text("Safety devices by others"), "2026.2", range(3)),
    "noise_limit": DutyField("noise", Text("Noise limit"), "2026.2"),
    "streams": DutyField("number", Text("Working streams"), "2026.2", range(1, 13)),
    "standby": DutyField("number", Text("Standby streams"), "2026.2", range(5)),
    "monitor_set": DutyField("pressure", Text("Monitor set point")),
    "accelerator_set": DutyField("pressure", Text("Accelerator set point")),
    "opso": DutyField("pressure", Text("Overpressure trip (OPSO)")),
    "upso": DutyField("pressure", Text("Underpressure trip (UPSO)")),
    "ped": DutyField("bool", Text("PED required")),
    "safety_monitor": DutyField("bool", Text("Monitor as safety accessory")),
}
# Fields that stand for a minimum and a maximum at once.
SPAN_FIELDS = {
    "inlet": Text("Inlet pressure"),
    "flow": Text("Flow"),
    "temperature": Text("Fluid temperature"),
    "ambient": Text("Ambient temperature"),
    "design_temperature": Text("Design temperature"),
}
IDENTITY_FIELDS = {
    "tag": Text("Tag"),
    "quantity": Text("Quantity"),
    "discount": Text("Discount"),
    "service": Text("Service"),
    "notes": Text("Notes"),
    "family": Text("Family"),
    "code": Text("Order code"),
    "description": Text("Description"),
}
# Only the seller fills these in, so they are read under these exact names only.
SELLER_FIELDS = ("manual_price", "lead_time", "alternative")
# These labels appear in messages, but a column with such a header is not read as the field.
UNLISTED_LABELS = {
    "manual_price": Text("Unit price"),
    "lead_time": Text("Lead time"),
    "alternative": Text("Alternative"),
    "cases": Text("Operating cases"),
    "carried": Text("Customer's data"),
    "queries": Text("Queries"),
}
FIELD_LABELS = {**IDENTITY_FIELDS, **SPAN_FIELDS, **{name: f.label for name, f in DUTY_FIELDS.items()}}
# The fields that came after the first catalog revision, with the spans that stand for them.
_ADDED = {name for name, field in DUTY_FIELDS.items() if field.since}
ADDED_FIELDS = frozenset(_ADDED | {span for span in SPAN_FIELDS if f"{span}_max" in _ADDED})
# What the fluid is and how warm. Leaving one out changes the figures, where other fields only lift a limit.
CONDITIONS = frozenset(
    {"medium", "relative_density", "molar_mass", "composition", "hydrogen"}
    | {"temperature_min", "temperature_max", "ambient_min", "ambient_max", "design_temperature_max"}
)


def without_end(name: str) -> str:
    """Returns `inlet` for `inlet_min` and `inlet_max`. Any other name stays as it is."""
    return name.removesuffix("_min").removesuffix("_max")


def in_field_order(duty: Duty) -> dict[str, DutyValue]:
    """Sorts a duty as DUTY_FIELDS is sorted. A catalog's own fields stay last, in the order in which they came."""
    return {**{name: duty[name] for name in DUTY_FIELDS if name in duty}, **duty}


def is_fitted(value: str) -> bool:
    return value not in (NONE, NO)


def flows_per_stream(duty: Duty, working: float) -> dict[str, float]:
    """Divides the highest flow among the working streams. The leading stream takes the lowest flow alone.

    >>> flows_per_stream({"flow_min": 400.0, "flow_max": 900.0}, 3)
    {'flow_max': 300.0, 'flow_min': 300.0}
    """
    if "flow_max" not in duty:
        return {}
    flows = {"flow_max": float(duty["flow_max"]) / working}
    if "flow_min" in duty:
        flows["flow_min"] = min(float(duty["flow_min"]), flows["flow_max"])
    return flows

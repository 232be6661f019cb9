"""What follows from a duty alone, worked out on first use. Rules read these by name."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from configurator.knowledge import mixtures
from configurator.knowledge.schema import AssumedSpec, MediumSpec
from configurator.language.text import Joined, Quantity, Text, listed
from configurator.model.fields import ADDED_FIELDS, DUTY_FIELDS, Duty
from configurator.sizing import fluids
from configurator.sizing.fluids import UnknownError
from configurator.units import ATMOSPHERE, ZERO_CELSIUS

# One end of a temperature stands for both.
OTHER_END = {
    "temperature_min": "temperature_max",
    "temperature_max": "temperature_min",
    "ambient_min": "ambient_max",
    "ambient_max": "ambient_min",
}
# The field that a fact wants, and the one that can only prove a fault in its place.
STAND_INS = {"highest_inlet": ("inlet_max", "inlet_min"), "lowest_inlet": ("inlet_min", "inlet_max")}
_UNLESS_GIVEN = {"ped": False, "safety_monitor": False, "external_protection": 0.0, "streams": 1.0, "standby": 0.0}
_WATER = {"water": 100.0}


class Facts(dict[str, Any]):
    """The duty's fields, and any of FACTS. Asking for one that cannot be known raises a LookupError."""

    holds_curves = False  # whether a curve keeps its last value past its end
    minds_ends = False  # whether a curve says that the duty is outside it, at either end

    def __init__(self, duty: Duty, media: Mapping[str, MediumSpec], assumed: AssumedSpec) -> None:
        super().__init__(_UNLESS_GIVEN, medium=assumed.medium, safety_code=assumed.safety_code)
        self.update(duty)
        if "streams" in duty:
            self._share_flow()
        self.duty, self.media = duty, media
        self.given = {*duty, *(OTHER_END[name] for name in duty if name in OTHER_END)}
        for name in self.given - duty.keys():
            self[name] = duty[OTHER_END[name]]
        self.assumed = assumed
        self.medium = media[self["medium"]]
        self.blend_gas = media[assumed.blend_gas]
        self["phase"] = self.medium.phase
        self.setdefault("hydrogen", 100.0 if self.medium is self.blend_gas else 0.0)
        self.memo: dict[object, Any] = {}

    def _share_flow(self) -> None:
        """Rules see one regulator's flow. The least flow is not shared: the leading stream takes it alone."""
        if "flow_max" in self:
            self["flow_max"] /= self["streams"]
            if "flow_min" in self:
                self["flow_min"] = min(self["flow_min"], self["flow_max"])

    def __missing__(self, name: str) -> Any:
        value = FACTS[name].work_out(self)
        if value is None:
            raise UnknownError(name)
        self[name] = value
        return value

    def fields_behind(self, names: Iterable[str]) -> set[str]:
        """The fields of the line that these facts rest on."""
        found: set[str] = set()
        for name in names:
            if name in STAND_INS:
                found.update([field for field in STAND_INS[name] if field in self.duty][:1])
            elif name in self.duty:
                found.add(name)
            elif name in self.given:
                found.add(OTHER_END[name])
            elif name in FACTS:
                found |= self.fields_behind((*FACTS[name].needs, *FACTS[name].uses))
        return found

    def missing(self, names: Iterable[str]) -> set[str]:
        """The fields that these facts need, and the line does not give."""
        found: set[str] = set()
        for name in names:
            if name in FACTS:
                found |= self.missing(FACTS[name].needs)
            elif name not in self:
                found.add(name)
        return found

    def at_design(self, holds_curves: bool) -> "Facts":
        """The same duty at the top of its design temperature, where that is the warmer."""
        key = ("at_design", holds_curves)
        if key not in self.memo:
            duty = dict(self.duty)
            if "design_temperature_max" in duty:
                duty["temperature_max"] = top = self["design_temperature_max"]
                with suppress(UnknownError):  # saturated steam at an unknown pressure
                    duty["temperature_max"] = max(top, self["sizing_temperature"])
            self.memo[key] = Facts(duty, self.media, self.assumed)
            self.memo[key].holds_curves = holds_curves
        facts: Facts = self.memo[key]
        return facts

    def preheating_per_flow(self, target: float) -> float:
        gas: fluids.Gas = self["gas"]
        return gas.preheating(self["highest_inlet"], self["cooling_temperature"], self["outlet"], target)


def _density(d: Facts) -> float | None:
    if "relative_density" in d:
        return float(d["relative_density"])
    if d.medium.relative_density is None:
        return 1.0 if d["phase"] == "steam" else None  # the steam formulas do not use it
    share: float = d["hydrogen"] / 100
    return d.medium.relative_density * (1 - share) + (d.blend_gas.relative_density or 0) * share


def _fractions(d: Facts) -> dict[str, float] | None:
    if "composition" in d.duty:
        return mixtures.shares_of(d["composition"], d.assumed.components)
    own = d.medium.composition
    if d.medium.mixed_from and "relative_density" in d:
        own = mixtures.mixed_to_density(*d.medium.mixed_from, d["relative_density"], d.assumed.components)
    if own is None:
        return None
    share = d["hydrogen"] / 100
    fractions = {name: part * (1 - share) for name, part in own.items()}
    for name, part in (d.blend_gas.composition or {}).items():
        fractions[name] = fractions.get(name, 0) + part * share
    return {name: part for name, part in fractions.items() if part > 0}


def _listed(d: Facts, shares: mixtures.Shares) -> Joined:
    return listed(
        Text("{{ name }} {{ share }}", name=d.assumed.components[name].formula, share=Quantity(share, "percent"))
        for name, share in shares.items()
    )


def _hydrocarbon(d: Facts) -> bool | None:
    if "composition" in d.duty:
        return any(d.assumed.components[name].hydrocarbon for name in d["fractions"])
    return d["hydrogen"] < 100 and d.medium.hydrocarbon


def _is_mixture(d: Facts) -> bool:
    """Its components come from the line, and no single vapour pressure says when it is liquid."""
    return ("composition" in d.duty or bool(d.medium.mixed_from)) and not d.medium.vapour_pressure


def _saturation(d: Facts) -> float:
    return mixtures.saturation_of(d["fractions"], d["highest_inlet"], d["cooling_temperature"], d.assumed.components)


def _rated_pressure(d: Facts) -> float | None:
    return max((d[name] for name in ("design_inlet", "inlet_max", "inlet_min") if name in d), default=None)


def _temperature(field: str) -> Callable[[Facts], float]:
    def work_out(d: Facts) -> float:
        if field in d:
            return float(d[field])
        return float(d["boiling_point"]) if d["phase"] == "steam" else d.assumed.temperature

    return work_out


def _condensable(d: Facts) -> bool | None:
    if d.medium.vapour_pressure:
        return True
    return False if d.medium.composition or _is_mixture(d) else None


def _vapour_pressure(d: Facts, temperature: str) -> float | None:
    if d.medium.vapour_pressure:
        return fluids.vapour_pressure(d.medium.vapour_pressure, d[temperature])
    return fluids.water_vapour_pressure(d[temperature]) if d.medium.composition == _WATER else None


def _throttled_temperature(d: Facts) -> float | None:
    gas: fluids.Gas = d["gas"]
    leaving = gas.throttled_temperature(d["highest_inlet"], d["cooling_temperature"], d["outlet"])
    curve = d.medium.vapour_pressure
    # The equation of state would carry on as if nothing had condensed.
    if curve and fluids.vapour_pressure(curve, leaving) < d["outlet"]:
        return fluids.dew_point(curve, d["outlet"])
    return leaving


def _inlet_to_leave_at(d: Facts, target: float) -> float:
    gas: fluids.Gas = d["gas"]
    return gas.preheated_temperature(d["highest_inlet"], d["cooling_temperature"], d["outlet"], target)


def _leaving_temperature(d: Facts) -> float:
    """The coldest outlet, or the coldest inlet where the cooling cannot be worked out."""
    try:
        return float(d["throttled_temperature"])
    except UnknownError:
        return float(d["cooling_temperature"])


def _speed_of_sound(d: Facts) -> float | None:
    """At the outlet."""
    if d["phase"] == "steam":
        return fluids.throttled_steam_speed_of_sound(d["highest_inlet"], d["sizing_temperature"], d["outlet"])
    if d["phase"] == "liquid":
        return None
    try:
        gas: fluids.Gas = d["gas"]
        return gas.speed_of_sound(d["outlet"], d["leaving_temperature"])
    except UnknownError:
        return fluids.estimated_speed_of_sound(d["density"], d["leaving_temperature"])


def _outlet_volume(d: Facts) -> float:
    """m³/h at outlet conditions. A gas is taken as ideal and uncooled, which errs towards a larger pipe."""
    flow, outlet, temperature = d["flow_max"], d["outlet"], d["sizing_temperature"]
    if d["phase"] == "steam":
        return float(flow * fluids.throttled_steam_volume(d["highest_inlet"], temperature, outlet))
    if d["phase"] == "liquid":
        return float(flow)
    return float(flow * ATMOSPHERE / (outlet + ATMOSPHERE) * (temperature + ZERO_CELSIUS) / 288.15)


class Fact(NamedTuple):
    kind: str | None  # None: for the facts' own use
    work_out: Callable[[Facts], Any]
    needs: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()
    since: str = ""  # as for a field


_BLEND = ("medium", "hydrogen")
_DROP = ("highest_inlet", "outlet")
_ANALYSIS = ("medium", "composition")
FACTS = {
    "phase": Fact("word", lambda d: d.medium.phase, uses=("medium",)),
    "density": Fact("number", _density, uses=("relative_density", *_BLEND)),
    "hydrocarbon": Fact("bool", _hydrocarbon, uses=_ANALYSIS),
    "condensable": Fact("bool", _condensable, uses=("medium",)),
    "fractions": Fact(None, _fractions, uses=_BLEND),
    "gas": Fact(None, lambda d: fluids.Gas(d["fractions"]), uses=_BLEND),
    "composition": Fact("text", lambda d: _listed(d, d["fractions"]), uses=_BLEND),
    "is_mixture": Fact("bool", _is_mixture, uses=_ANALYSIS, since="2026.2"),
    "is_unknown_gas": Fact(
        "bool", lambda d: not (d.medium.composition or _is_mixture(d)), uses=("medium",), since="2026.2"
    ),
    "dew_ratio": Fact("number", _saturation, ("highest_inlet",), ("temperature_min", *_ANALYSIS), "2026.2"),
    "harmful": Fact(None, lambda d: mixtures.hazards(d["fractions"], d.assumed.components)),
    "burns": Fact(
        "bool", lambda d: mixtures.burns(d["fractions"], d.assumed.components), uses=_ANALYSIS, since="2026.2"
    ),
    "is_harmful": Fact("bool", lambda d: bool(d["harmful"]), uses=("composition",), since="2026.2"),
    "harmful_components": Fact("text", lambda d: _listed(d, d["harmful"]), uses=("composition",), since="2026.2"),
    "needs_caution": Fact("bool", lambda d: bool(d.medium.caution), uses=("medium",), since="2026.2"),
    "caution": Fact("text", lambda d: Text(d.medium.caution or ""), uses=("medium",), since="2026.2"),
    "rated_pressure": Fact("pressure", _rated_pressure, uses=("design_inlet", "highest_inlet"), since="2026.2"),
    "highest_inlet": Fact("pressure", lambda d: d.get("inlet_max", d.get("inlet_min")), ("inlet_max",)),
    "lowest_inlet": Fact("pressure", lambda d: d.get("inlet_min", d.get("inlet_max")), ("inlet_min",)),
    "sizing_temperature": Fact("temperature", _temperature("temperature_max"), uses=("temperature_max",)),
    "cooling_temperature": Fact("temperature", _temperature("temperature_min"), uses=("temperature_min",)),
    "boiling_point": Fact("temperature", lambda d: fluids.water_boiling_point(d["highest_inlet"]), ("highest_inlet",)),
    "condensing_pressure": Fact(
        "pressure", lambda d: _vapour_pressure(d, "cooling_temperature"), uses=("medium", "temperature_min")
    ),
    "vapour_pressure": Fact(
        "pressure", lambda d: _vapour_pressure(d, "sizing_temperature"), uses=("medium", "temperature_max")
    ),
    "throttled_temperature": Fact("temperature", _throttled_temperature, _DROP, ("temperature_min", *_BLEND)),
    # The inlet temperature at which the gas leaves at 0 °C, and what each degree more at the outlet adds to it.
    "frost_free_inlet": Fact("temperature", lambda d: _inlet_to_leave_at(d, 0), _DROP, _BLEND, "2026.2"),
    "inlet_per_degree": Fact(
        "number", lambda d: (_inlet_to_leave_at(d, 10) - d["frost_free_inlet"]) / 10, _DROP, _BLEND, "2026.2"
    ),
    "leaving_temperature": Fact("temperature", _leaving_temperature, ("outlet",), ("temperature_min",), "2026.2"),
    "speed_of_sound": Fact("velocity", _speed_of_sound, ("outlet",), _BLEND, "2026.2"),
    "outlet_volume": Fact("volume-flow", _outlet_volume, ("flow_max", "outlet"), ("temperature_max",)),
}
KINDS = {name: field.kind for name, field in DUTY_FIELDS.items()} | {
    name: fact.kind for name, fact in FACTS.items() if fact.kind
}
ADDED_NAMES = ADDED_FIELDS | {name for name, fact in FACTS.items() if fact.since}

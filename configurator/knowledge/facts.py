"""What follows from a duty alone, worked out on first use. Rules read these by name."""

from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from configurator.knowledge import mixtures
from configurator.knowledge.schemas.duty import AssumedSpec, MediumSpec
from configurator.language.text import Joined, Quantity, Text, listed
from configurator.model.fields import ADDED_FIELDS, DUTY_FIELDS, Duty, flows_per_stream
from configurator.sizing import fluids, relief
from configurator.sizing.fluids import UnknownError
from configurator.units import AIR_DENSITY, ATMOSPHERE, ZERO_CELSIUS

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
_STANDARD_KELVIN = 288.15  # of a Sm³
_WATER = {"water": 100.0}


class Facts(dict[str, Any]):
    """The duty's fields, and any of FACTS. Asking for one that cannot be known raises a LookupError."""

    holds_curves = False  # whether a curve keeps its last value past its end
    minds_ends = False  # whether a curve says that the duty is outside it, at either end

    def __init__(self, duty: Duty, media: Mapping[str, MediumSpec], assumed: AssumedSpec) -> None:
        super().__init__(_UNLESS_GIVEN, medium=assumed.medium, safety_code=assumed.safety_code)
        self.update(duty)
        if "streams" in duty:
            self.update(flows_per_stream(self, self["streams"]))  # rules see one regulator's flow
        self.duty, self.media = duty, media
        self.stated = frozenset(duty)
        self.given = {*duty, *(OTHER_END[name] for name in duty if name in OTHER_END)}
        for name in self.given - duty.keys():
            self[name] = duty[OTHER_END[name]]
        self.assumed = assumed
        self.medium = media[self["medium"]]
        self.blend_gas = media[assumed.blend_gas]
        self["phase"] = self.medium.phase
        self.setdefault("hydrogen", 100.0 if self.medium is self.blend_gas else 0.0)
        self.memo: dict[object, Any] = {}

    def __missing__(self, name: str) -> Any:
        value = FACTS[name].work_out(self)
        if value is None:
            raise UnknownError(name)
        self[name] = value
        return value

    def missing(self, names: Iterable[str]) -> set[str]:
        """The fields that these facts need, and the line does not give."""
        fields: set[str] = set()
        for name in names:
            if name in FACTS:
                fields |= self.missing(FACTS[name].needs)
            elif name not in self:
                fields.add(name)
        return fields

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

    def minding_ends(self) -> "Facts":
        """A copy for which a curve says that the duty is outside it."""
        if "minding ends" not in self.memo:
            self.memo["minding ends"] = strict = Facts.__new__(type(self))  # `copy` takes ten times as long
            strict.update(self)
            vars(strict).update(vars(self), minds_ends=True)
        facts: Facts = self.memo["minding ends"]
        return facts

    def preheating_per_flow(self, target: float) -> float:
        gas: fluids.Gas = self["gas"]
        return gas.preheating(self["highest_inlet"], self["cooling_temperature"], self["outlet"], target)

    def relief_per_flow(self, pressure: float) -> float:
        """The mm² that a relief valve needs at this pressure, for each unit of a flow of gas or steam."""
        if self["phase"] == "steam":
            return relief.steam_area(pressure, self["sizing_temperature"])
        density: float = self["density"]
        area = relief.gas_area(pressure, self["sizing_temperature"], density * fluids.AIR_MOLAR_MASS)
        return density * AIR_DENSITY * area


def fields_behind(names: Iterable[str], stated: Collection[str]) -> set[str]:
    """Those of a line's fields that these facts rest on."""
    fields: set[str] = set()
    for name in names:
        if name in STAND_INS:
            fields.update([field for field in STAND_INS[name] if field in stated][:1])
        elif name in stated:
            fields.add(name)
        elif OTHER_END.get(name) in stated:
            fields.add(OTHER_END[name])
        elif name in FACTS:
            fields |= fields_behind((*FACTS[name].needs, *FACTS[name].uses), stated)
    return fields


def _density(facts: Facts) -> float | None:
    if "relative_density" in facts:
        return float(facts["relative_density"])
    if facts.medium.relative_density is None:
        return 1.0 if facts["phase"] == "steam" else None  # the steam formulas do not use it
    share: float = facts["hydrogen"] / 100
    return facts.medium.relative_density * (1 - share) + (facts.blend_gas.relative_density or 0) * share


def _fractions(facts: Facts) -> dict[str, float] | None:
    if "composition" in facts.duty:
        return mixtures.shares_of(facts["composition"], facts.assumed.components)
    of_medium = facts.medium.composition
    if facts.medium.mixed_from and "relative_density" in facts:
        of_medium = mixtures.mixed_to_density(
            *facts.medium.mixed_from, facts["relative_density"], facts.assumed.components
        )
    if of_medium is None:
        return None
    share = facts["hydrogen"] / 100
    fractions = {name: part * (1 - share) for name, part in of_medium.items()}
    for name, part in (facts.blend_gas.composition or {}).items():
        fractions[name] = fractions.get(name, 0) + part * share
    return {name: part for name, part in fractions.items() if part > 0}


def _listed(facts: Facts, shares: mixtures.Shares) -> Joined:
    return listed(
        Text("{{ name }} {{ share }}", name=facts.assumed.components[name].formula, share=Quantity(share, "percent"))
        for name, share in shares.items()
    )


def _hydrocarbon(facts: Facts) -> bool | None:
    if "composition" in facts.duty:
        return any(facts.assumed.components[name].hydrocarbon for name in facts["fractions"])
    return facts["hydrogen"] < 100 and facts.medium.hydrocarbon


def _is_mixture(facts: Facts) -> bool:
    """Its components come from the line, and no single vapour pressure says when it is liquid."""
    return ("composition" in facts.duty or bool(facts.medium.mixed_from)) and not facts.medium.vapour_pressure


def _saturation(facts: Facts) -> float:
    return mixtures.saturation_of(
        facts["fractions"], facts["highest_inlet"], facts["cooling_temperature"], facts.assumed.components
    )


def _rated_pressure(facts: Facts) -> float | None:
    return max((facts[name] for name in ("design_inlet", "inlet_max", "inlet_min") if name in facts), default=None)


def _temperature(field: str) -> Callable[[Facts], float]:
    def work_out(facts: Facts) -> float:
        if field in facts:
            return float(facts[field])
        return float(facts["boiling_point"]) if facts["phase"] == "steam" else facts.assumed.temperature

    return work_out


def _condensable(facts: Facts) -> bool | None:
    if facts.medium.vapour_pressure:
        return True
    return False if facts.medium.composition or _is_mixture(facts) else None


def _vapour_pressure(facts: Facts, temperature: str) -> float | None:
    if facts.medium.vapour_pressure:
        return fluids.vapour_pressure(facts.medium.vapour_pressure, facts[temperature])
    return fluids.water_vapour_pressure(facts[temperature]) if facts.medium.composition == _WATER else None


def _throttled_temperature(facts: Facts) -> float | None:
    gas: fluids.Gas = facts["gas"]
    leaving = gas.throttled_temperature(facts["highest_inlet"], facts["cooling_temperature"], facts["outlet"])
    curve = facts.medium.vapour_pressure
    # The equation of state would carry on as if nothing had condensed.
    if curve and fluids.vapour_pressure(curve, leaving) < facts["outlet"]:
        return fluids.dew_point(curve, facts["outlet"])
    return leaving


def _inlet_to_leave_at(facts: Facts, target: float) -> float:
    gas: fluids.Gas = facts["gas"]
    return gas.preheated_temperature(facts["highest_inlet"], facts["cooling_temperature"], facts["outlet"], target)


def _leaving_temperature(facts: Facts) -> float:
    """The coldest outlet, or the coldest inlet where the cooling cannot be worked out."""
    try:
        return float(facts["throttled_temperature"])
    except UnknownError:
        return float(facts["cooling_temperature"])


def _speed_of_sound(facts: Facts) -> float | None:
    """Works it out at the outlet, in m/s."""
    if facts["phase"] == "steam":
        return fluids.throttled_steam_speed_of_sound(
            facts["highest_inlet"], facts["sizing_temperature"], facts["outlet"]
        )
    if facts["phase"] == "liquid":
        return None
    try:
        gas: fluids.Gas = facts["gas"]
        return gas.speed_of_sound(facts["outlet"], facts["leaving_temperature"])
    except UnknownError:
        return fluids.estimated_speed_of_sound(facts["density"], facts["leaving_temperature"])


def _outlet_volume(facts: Facts) -> float:
    """m³/h at outlet conditions. A gas is taken as ideal and uncooled, which errs towards a larger pipe."""
    flow, outlet, temperature = facts["flow_max"], facts["outlet"], facts["sizing_temperature"]
    if facts["phase"] == "steam":
        return float(flow * fluids.throttled_steam_volume(facts["highest_inlet"], temperature, outlet))
    if facts["phase"] == "liquid":
        return float(flow)
    return float(flow * ATMOSPHERE / (outlet + ATMOSPHERE) * (temperature + ZERO_CELSIUS) / _STANDARD_KELVIN)


class DerivedFact(NamedTuple):
    kind: str | None  # None: for the facts' own use
    work_out: Callable[[Facts], Any]
    needs: tuple[str, ...] = ()  # what a line must give for it
    uses: tuple[str, ...] = ()  # what else it rests on, where the line gives that
    since: str = ""  # the revision that added it


_BLEND = ("medium", "hydrogen")
_DROP = ("highest_inlet", "outlet")
_ANALYSIS = ("medium", "composition")
FACTS = {
    "phase": DerivedFact("word", lambda d: d.medium.phase, uses=("medium",)),
    "density": DerivedFact("number", _density, uses=("relative_density", *_BLEND)),
    "hydrocarbon": DerivedFact("bool", _hydrocarbon, uses=_ANALYSIS),
    "condensable": DerivedFact("bool", _condensable, uses=("medium",)),
    "fractions": DerivedFact(None, _fractions, uses=_BLEND),
    "gas": DerivedFact(None, lambda d: fluids.Gas(d["fractions"]), uses=_BLEND),
    "composition": DerivedFact("text", lambda d: _listed(d, d["fractions"]), uses=_BLEND),
    "is_mixture": DerivedFact("bool", _is_mixture, uses=_ANALYSIS, since="2026.2"),
    "is_unknown_gas": DerivedFact(
        "bool", lambda d: not (d.medium.composition or _is_mixture(d)), uses=("medium",), since="2026.2"
    ),
    "dew_ratio": DerivedFact("number", _saturation, ("highest_inlet",), ("temperature_min", *_ANALYSIS), "2026.2"),
    "harmful": DerivedFact(None, lambda d: mixtures.hazards(d["fractions"], d.assumed.components)),
    "burns": DerivedFact(
        "bool", lambda d: mixtures.burns(d["fractions"], d.assumed.components), uses=_ANALYSIS, since="2026.2"
    ),
    "is_harmful": DerivedFact("bool", lambda d: bool(d["harmful"]), uses=("composition",), since="2026.2"),
    "harmful_components": DerivedFact(
        "text", lambda d: _listed(d, d["harmful"]), uses=("composition",), since="2026.2"
    ),
    "needs_caution": DerivedFact("bool", lambda d: bool(d.medium.caution), uses=("medium",), since="2026.2"),
    "caution": DerivedFact("text", lambda d: Text(d.medium.caution or ""), uses=("medium",), since="2026.2"),
    "rated_pressure": DerivedFact("pressure", _rated_pressure, uses=("design_inlet", "highest_inlet"), since="2026.2"),
    "highest_inlet": DerivedFact("pressure", lambda d: d.get("inlet_max", d.get("inlet_min")), ("inlet_max",)),
    "lowest_inlet": DerivedFact("pressure", lambda d: d.get("inlet_min", d.get("inlet_max")), ("inlet_min",)),
    "sizing_temperature": DerivedFact("temperature", _temperature("temperature_max"), uses=("temperature_max",)),
    "cooling_temperature": DerivedFact("temperature", _temperature("temperature_min"), uses=("temperature_min",)),
    "boiling_point": DerivedFact(
        "temperature", lambda d: fluids.water_boiling_point(d["highest_inlet"]), ("highest_inlet",)
    ),
    "condensing_pressure": DerivedFact(
        "pressure", lambda d: _vapour_pressure(d, "cooling_temperature"), uses=("medium", "temperature_min")
    ),
    "vapour_pressure": DerivedFact(
        "pressure", lambda d: _vapour_pressure(d, "sizing_temperature"), uses=("medium", "temperature_max")
    ),
    "throttled_temperature": DerivedFact("temperature", _throttled_temperature, _DROP, ("temperature_min", *_BLEND)),
    # The inlet temperature at which the gas leaves at 0 °C, and what each degree more at the outlet adds to it.
    "frost_free_inlet": DerivedFact("temperature", lambda d: _inlet_to_leave_at(d, 0), _DROP, _BLEND, "2026.2"),
    "inlet_per_degree": DerivedFact(
        "number", lambda d: (_inlet_to_leave_at(d, 10) - d["frost_free_inlet"]) / 10, _DROP, _BLEND, "2026.2"
    ),
    "leaving_temperature": DerivedFact(
        "temperature", _leaving_temperature, ("outlet",), ("temperature_min",), "2026.2"
    ),
    "speed_of_sound": DerivedFact("velocity", _speed_of_sound, ("outlet",), _BLEND, "2026.2"),
    "outlet_volume": DerivedFact("volume-flow", _outlet_volume, ("flow_max", "outlet"), ("temperature_max",)),
}
KINDS = {name: field.kind for name, field in DUTY_FIELDS.items()} | {
    name: fact.kind for name, fact in FACTS.items() if fact.kind
}
ADDED_NAMES = ADDED_FIELDS | {name for name, fact in FACTS.items() if fact.since}

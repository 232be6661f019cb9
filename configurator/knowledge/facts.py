"""What follows from a duty alone, worked out on first use. Rules read these by name."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from configurator.knowledge.schema import AssumedSpec, MediumSpec
from configurator.language.text import Joined, Quantity, Text, listed
from configurator.model.fields import DUTY_FIELDS, Duty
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
FORMULAS = {
    "methane": "CH4",
    "ethane": "C2H6",
    "propane": "C3H8",
    "n_butane": "n-C4H10",
    "nitrogen": "N2",
    "oxygen": "O2",
    "carbon_dioxide": "CO2",
    "hydrogen": "H2",
    "argon": "Ar",
}
_WATER = {"water": 100.0}


class Facts(dict[str, Any]):
    """The duty's fields, and any of FACTS. Asking for one that cannot be known raises a LookupError."""

    def __init__(self, duty: Duty, media: Mapping[str, MediumSpec], assumed: AssumedSpec) -> None:
        super().__init__(medium=assumed.medium, ped=False, safety_monitor=False)
        self.update(duty)
        self.duty = duty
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
    if d.medium.composition is None:
        return None
    share = d["hydrogen"] / 100
    fractions = {name: part * (1 - share) for name, part in d.medium.composition.items()}
    for name, part in (d.blend_gas.composition or {}).items():
        fractions[name] = fractions.get(name, 0) + part * share
    return {name: part for name, part in fractions.items() if part > 0}


def _composition(d: Facts) -> Joined:
    return listed(
        Text("{{ name }} {{ share }}", name=FORMULAS.get(name, name), share=Quantity(share, "percent"))
        for name, share in d["fractions"].items()
    )


def _temperature(field: str) -> Callable[[Facts], float]:
    def work_out(d: Facts) -> float:
        if field in d:
            return float(d[field])
        return float(d["boiling_point"]) if d["phase"] == "steam" else d.assumed.temperature

    return work_out


def _condensable(d: Facts) -> bool | None:
    if d.medium.vapour_pressure:
        return True
    return False if d.medium.composition else None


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


_BLEND = ("medium", "hydrogen")
FACTS = {
    "phase": Fact("word", lambda d: d.medium.phase, uses=("medium",)),
    "density": Fact("number", _density, uses=("relative_density", *_BLEND)),
    "hydrocarbon": Fact("bool", lambda d: d["hydrogen"] < 100 and d.medium.hydrocarbon, uses=_BLEND),
    "condensable": Fact("bool", _condensable, uses=("medium",)),
    "fractions": Fact(None, _fractions, uses=_BLEND),
    "gas": Fact(None, lambda d: fluids.Gas(d["fractions"]), uses=_BLEND),
    "composition": Fact("text", _composition, uses=_BLEND),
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
    "throttled_temperature": Fact(
        "temperature", _throttled_temperature, ("highest_inlet", "outlet"), ("temperature_min", *_BLEND)
    ),
    "outlet_volume": Fact("volume-flow", _outlet_volume, ("flow_max", "outlet"), ("temperature_max",)),
}
KINDS = {name: field.kind for name, field in DUTY_FIELDS.items()} | {
    name: fact.kind for name, fact in FACTS.items() if fact.kind
}

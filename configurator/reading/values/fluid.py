"""What a line says of its fluid, made to agree: the medium, its composition, its molar mass and its density."""

from collections.abc import Iterator

from configurator.errors import InputError
from configurator.knowledge import mixtures
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.duty_schema import MediumSpec
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import DutyValue
from configurator.reading.values.composition import read_shares
from configurator.reading.values.findings import Findings
from configurator.reading.values.media import named_medium, unknown_medium
from configurator.sizing.fluids import AIR_MOLAR_MASS
from configurator.units import AIR_DENSITY, NORMAL_PER_STANDARD

FLUID_FIELDS = ("medium", "relative_density", "molar_mass", "composition", "hydrogen")
SAME_DENSITY = 0.025  # real gas against ideal, and a figure rounded to two places
PURE = 99  # per cent
# Times a medium's own density, where the catalog gives it no range.
_AROUND_PURE, _AROUND_MIXED = (0.93, 1.07), (0.85, 1.5)
_ANY_DENSITY = {"gas": (0.06, 5.5), "liquid": (0.4, 14)}


def medium_values(catalog: Catalog, text: str) -> Iterator[tuple[str, DutyValue]]:
    """A medium's name, a blend with hydrogen, or a whole composition."""
    if name := named_medium(catalog, text):
        yield "medium", name
        return
    spec = catalog.spec
    try:
        shares = read_shares(catalog, text, is_blend=True)
    except InputError:
        raise unknown_medium(catalog, text) from None
    if shares.keys() <= spec.components.keys():
        yield "composition", mixtures.written(shares, spec.components)
        return
    hydrogen = shares.pop(spec.assumed.blend_gas, 0.0)
    if len(shares) != 1:
        raise unknown_medium(catalog, text)
    yield "medium", next(iter(shares))
    if hydrogen:
        yield "hydrogen", hydrogen


def _density_cause(medium: MediumSpec, density: float, low: float, high: float) -> Text | None:
    """What a figure that is not this medium's relative density may be instead."""
    if medium.phase == "liquid":
        return Text("It may be in kg/m³.") if low <= density / 1000 <= high else None
    if low <= density / AIR_MOLAR_MASS <= high:
        return Text("It may be the molar mass.")
    if density == 1:
        return Text("It may be relative to the gas itself, and not to air.")
    if low <= density / AIR_DENSITY <= high or low <= density / AIR_DENSITY * NORMAL_PER_STANDARD <= high:
        return Text("It may be in kg/m³.")
    if (medium.vapour_pressure or medium.mixed_from) and density < 1.2:
        return Text("It may be the liquid's density, relative to water.")
    return None


class Fluid:
    """Completes `duty` in place. A stated figure always stands, and what disagrees with it is asked about."""

    def __init__(
        self, catalog: Catalog, duty: dict[str, DutyValue], stated_by: dict[str, str], findings: Findings
    ) -> None:
        self.spec, self.duty, self.stated_by, self.findings = catalog.spec, duty, stated_by, findings
        self.is_known = True  # until one of its fields cannot be read

    @property
    def name(self) -> str:
        return str(self.duty.get("medium", self.spec.assumed.medium))

    @property
    def medium(self) -> MediumSpec:
        return self.spec.media[self.name]

    def settle(self) -> None:
        duty = self.duty
        if "molar_mass" in duty and self.medium.phase == "gas":
            self._derive_density(float(duty["molar_mass"]) / AIR_MOLAR_MASS, "molar_mass")
        if "composition" in duty:
            self._apply_composition()
        elif "relative_density" in duty and self.medium.phase != "steam":
            self._check_density()
        medium = self.medium
        if medium.phase != "steam" and medium.relative_density is None and "relative_density" not in duty:
            text = Text("Name the fluid, or give its relative density.")
            if medium.density_range:
                text = Text(
                    "The make-up of {{ medium }} varies. Give its relative density, its molar mass or its composition.",
                    medium=Text(medium.label),
                )
            self.findings.refuse(text, "medium", "relative_density")
        share = duty.get("hydrogen")
        if (share and medium.phase != "gas") or (self.name == self.spec.assumed.blend_gas and share not in (None, 100)):
            self.findings.refuse(self._disagrees(Quantity(float(share or 0), "percent")), "hydrogen", "medium")

    def require(self, name: str) -> None:
        """Refuses a medium, named beside a flow, that is not the line's."""
        named = self.spec.media[name]
        is_any = not (named.composition or named.relative_density or named.density_range)
        if name != self.name and not (is_any and named.phase == self.medium.phase):
            text = self._disagrees(Text(named.label))
            raise InputError(text if "medium" in self.duty else sentences(text, Text("Give the medium by itself too.")))

    def likely_cause(self, field: str, value: float) -> Text | None:
        """Why a figure is no density or molar mass at all."""
        if field not in ("relative_density", "molar_mass") or self.medium.phase == "steam":
            return None
        if field == "molar_mass":
            return Text("It may be the relative density.") if value < 2 else None
        return _density_cause(self.medium, value, *_ANY_DENSITY[self.medium.phase])

    def _disagrees(self, value: object) -> Text:
        return Text(
            "{{ value }} does not agree with the medium, {{ medium }}.", value=value, medium=Text(self.medium.label)
        )

    def _derive(self, name: str, value: float, source: str, tolerance: float, kind: str) -> None:
        source = self.stated_by.get(source, source)
        if name not in self.duty:
            self.duty[name], self.stated_by[name] = value, source
        elif abs(float(self.duty[name]) - value) > tolerance:
            text = Text(
                "{{ taken }} is taken, but “{{ other }}” gives {{ value }}. Which is right?",
                taken=Quantity(float(self.duty[name]), kind),
                other=self.findings.labels[source],
                value=Quantity(value, kind),
            )
            self.findings.ask("fluid-disagrees", text, name, source)

    def _derive_density(self, density: float, source: str) -> None:
        self._derive("relative_density", round(density, 5), source, density * SAME_DENSITY, "number")

    def _apply_composition(self) -> None:
        spec, composition = self.spec, str(self.duty["composition"])
        shares = mixtures.shares_of(composition, spec.components)
        if self.medium.phase != "gas":
            self.findings.refuse(self._disagrees(composition), "composition", "medium")
            return
        self._derive_density(mixtures.relative_density(shares, spec.components), "composition")
        if "medium" not in self.duty and (name := self._medium_of(shares)):
            self.duty["medium"], self.stated_by["medium"] = name, self.stated_by.get("composition", "composition")
        if not self._can_be(self.medium, shares):
            self.findings.ask("fluid-disagrees", self._disagrees(composition), "composition", "medium")
        hydrogen = round(shares.get(spec.assumed.blend_gas, 0), 6)
        if self.name != spec.assumed.blend_gas and (hydrogen or "hydrogen" in self.duty):
            self._derive("hydrogen", hydrogen, "composition", 0.5, "percent")

    def _medium_of(self, shares: mixtures.Shares) -> str | None:
        """The pure gas that it is; the usual medium if it can be that; or else a gas with no name."""
        gases = {name: medium for name, medium in self.spec.media.items() if medium.phase == "gas"}
        main = max(shares, key=shares.__getitem__)
        pure = [name for name, medium in gases.items() if medium.composition == {main: 100} and shares[main] >= PURE]
        usual = [self.name] if self._can_be(self.medium, shares) else []
        unnamed = [name for name, m in gases.items() if not (m.relative_density or m.density_range or m.composition)]
        return next(iter([*pure, *usual, *unnamed]), None)

    def _can_be(self, medium: MediumSpec, shares: mixtures.Shares) -> bool:
        """Less any hydrogen blended in, it has the medium's density and is mostly its main component."""
        own = medium.composition or {}
        blended = self.spec.assumed.blend_gas
        rest = {name: share for name, share in shares.items() if name != blended or blended in own or not own}
        if not (total := sum(rest.values())):
            return False
        rest = {name: 100 * share / total for name, share in rest.items()}
        low, high = self._own_range(medium)
        is_mainly = not own or rest.get(max(own, key=own.__getitem__), 0) > 50
        return is_mainly and low <= mixtures.relative_density(rest, self.spec.components) <= high

    @staticmethod
    def _own_range(medium: MediumSpec) -> tuple[float, float]:
        if medium.density_range or medium.relative_density is None:
            return medium.density_range or _ANY_DENSITY[medium.phase]
        low, high = _AROUND_PURE if len(medium.composition or ()) == 1 else _AROUND_MIXED
        return medium.relative_density * low, medium.relative_density * high

    def _check_density(self) -> None:
        medium, density = self.medium, float(self.duty["relative_density"])
        share = float(self.duty.get("hydrogen", 0)) / 100 if self.name != self.spec.assumed.blend_gas else 0
        lightest = self.spec.media[self.spec.assumed.blend_gas].relative_density or 0
        # A line may give the density before the hydrogen is blended in, or after.
        low, high = self._own_range(medium)
        low = low * (1 - share) + lightest * share * 0.99
        if low <= density <= high:
            return
        field = self.stated_by.get("relative_density", "relative_density")
        text = Text(
            "The relative density of {{ medium }} is {{ low }} to {{ high }}, not {{ value }}.",
            medium=Text(medium.label),
            low=Quantity(round(low, 3)),
            high=Quantity(round(high, 3)),
            value=Quantity(density),
        )
        cause = _density_cause(medium, density, low, high) if field == "relative_density" else None
        advice = Text("Check the figure, and the name of the fluid.")
        self.findings.ask("implausible-density", sentences(*filter(None, (text, cause, advice))), field, "medium")

"""A gas by its components, in mole per cent: how a duty writes it, and what follows from it."""

from collections.abc import Mapping
from typing import Literal

from configurator.knowledge.schemas.duty import ComponentSpec
from configurator.sizing.condensation import Critical, saturation
from configurator.sizing.fluids import AIR_MOLAR_MASS

Shares = Mapping[str, float]
Components = Mapping[str, ComponentSpec]


def written(shares: Shares, components: Components) -> str:
    """Writes the shares as a duty keeps them: `CH4 90, C2H6 6, N2 4`."""
    figures = {name: f"{share:.8f}".rstrip("0").rstrip(".") for name, share in shares.items()}
    return ", ".join(f"{components[name].formula} {figure}" for name, figure in figures.items() if figure != "0")


def shares_of(composition: str, components: Components) -> dict[str, float]:
    """Reads a text such as `CH4 90, N2 10`, and scales its shares to add up to 100."""
    names = {component.formula: name for name, component in components.items()}
    parts = {names[formula]: float(share) for formula, share in map(str.split, composition.split(", "))}
    total = sum(parts.values())
    return {name: 100 * share / total for name, share in parts.items()}


def relative_density(shares: Shares, components: Components) -> float:
    """The density relative to air, with both taken as ideal gases."""
    return sum(share * components[name].molar_mass for name, share in shares.items()) / 100 / AIR_MOLAR_MASS


def mixed_to_density(light: str, heavy: str, density: float, components: Components) -> dict[str, float]:
    """The mixture of two components that comes nearest to this relative density."""
    low, high = (relative_density({name: 100}, components) for name in (light, heavy))
    share = 100 * min(1, max(0, (density - low) / (high - low)))
    return {light: 100 - share, heavy: share}


def heating_value(shares: Shares, basis: Literal["net", "gross"], components: Components) -> float:
    """MJ/Sm³; zero for a gas that does not burn."""
    return sum(share * float(getattr(components[name], basis)) for name, share in shares.items()) / 100


def burns(shares: Shares, components: Components) -> bool:
    return heating_value(shares, "net", components) > 0


def hazards(shares: Shares, components: Components) -> dict[str, float]:
    """The components that are above their harmless share."""
    is_fuel = burns(shares, components)

    def is_harmful(component: ComponentSpec, share: float) -> bool:
        limits = (component.harmless, component.harmless_in_fuel if is_fuel else None)
        return any(limit is not None and share > limit + 1e-9 for limit in limits)

    return {name: share for name, share in shares.items() if is_harmful(components[name], share)}


def saturation_of(shares: Shares, pressure: float, temperature: float, components: Components) -> float:
    """How near the gas is to its dew point, at barg and °C. From 1 on, it condenses."""
    parts = [(share / 100, Critical(*components[name].critical)) for name, share in shares.items()]
    return saturation(parts, pressure, temperature)

"""A gas mixture's enthalpy: by pyaga8, or on a platform that it has no wheel for, by CoolProp."""

from collections.abc import Callable, Mapping
from importlib.util import find_spec

# From bar absolute and K to the enthalpy in J/mol and cp in J/(mol·K). It may raise ValueError or RuntimeError.
EquationOfState = Callable[[float, float], tuple[float, float]]
# The components of GERG-2008, by pyaga8's name and by CoolProp's.
COMPONENTS = {
    "methane": "Methane",
    "ethane": "Ethane",
    "propane": "n-Propane",
    "isobutane": "IsoButane",
    "n_butane": "n-Butane",
    "isopentane": "Isopentane",
    "n_pentane": "n-Pentane",
    "hexane": "n-Hexane",
    "heptane": "n-Heptane",
    "octane": "n-Octane",
    "nonane": "n-Nonane",
    "decane": "n-Decane",
    "nitrogen": "Nitrogen",
    "oxygen": "Oxygen",
    "carbon_dioxide": "CarbonDioxide",
    "carbon_monoxide": "CarbonMonoxide",
    "hydrogen": "Hydrogen",
    "hydrogen_sulfide": "HydrogenSulfide",
    "water": "Water",
    "helium": "Helium",
    "argon": "Argon",
}


def by_pyaga8(fractions: Mapping[str, float]) -> EquationOfState:
    import pyaga8

    composition, state = pyaga8.Composition(), pyaga8.Gerg2008()
    for component, share in fractions.items():
        setattr(composition, component, share)
    state.set_composition(composition)

    def at(absolute: float, kelvin: float) -> tuple[float, float]:
        state.pressure, state.temperature = absolute * 100, kelvin
        state.calc_density(0)
        state.calc_properties()
        return state.h, state.cp

    return at


def by_coolprop(fractions: Mapping[str, float]) -> EquationOfState:
    import CoolProp  # takes seconds

    state = CoolProp.AbstractState("HEOS", "&".join(COMPONENTS[name] for name in fractions))
    state.set_mole_fractions(list(fractions.values()))
    state.specify_phase(CoolProp.iphase_gas)

    def at(absolute: float, kelvin: float) -> tuple[float, float]:
        state.update(CoolProp.PT_INPUTS, absolute * 1e5, kelvin)
        return state.hmolar(), state.cpmolar()

    return at


equation_of_state = by_pyaga8 if find_spec("pyaga8") else by_coolprop

"""A gas mixture's properties by GERG-2008: from pyaga8, or where that has no wheel, from CoolProp."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from typing import NamedTuple

INSTALL_COMMAND = 'pip install "CoolProp>=8.1"'


class NoGasLibraryError(LookupError):
    """Not an `UnknownError`, for which an estimate may stand in: a line must not get other figures here."""


class State(NamedTuple):
    enthalpy: float  # J/mol
    heat_capacity: float  # cp, J/(mol·K)
    speed_of_sound: float  # m/s
    compressibility: float


# From bar absolute and K. It may raise ValueError or RuntimeError.
EquationOfState = Callable[[float, float], State]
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

    def at(absolute: float, kelvin: float) -> State:
        state.pressure, state.temperature = absolute * 100, kelvin
        state.calc_density(0)
        state.calc_properties()
        return State(state.h, state.cp, state.w, state.z)

    return at


def by_coolprop(fractions: Mapping[str, float]) -> EquationOfState:
    import CoolProp  # takes seconds

    state = CoolProp.AbstractState("GERG2008", "&".join(COMPONENTS[name] for name in fractions))
    state.set_mole_fractions(list(fractions.values()))
    state.specify_phase(CoolProp.iphase_gas)

    def at(absolute: float, kelvin: float) -> State:
        state.update(CoolProp.PT_INPUTS, absolute * 1e5, kelvin)
        return State(state.hmolar(), state.cpmolar(), state.speed_sound(), state.compressibility_factor())

    return at


@cache
def gas_library() -> Callable[[Mapping[str, float]], EquationOfState] | None:
    """The first that works: one may be installed and not load, and an older CoolProp has no GERG-2008."""
    for library in (by_pyaga8, by_coolprop):
        with suppress(ImportError, ValueError):
            library({"methane": 1})
            return library
    return None


def equation_of_state(fractions: Mapping[str, float]) -> EquationOfState:
    if (library := gas_library()) is None:
        raise NoGasLibraryError("gas properties")
    return library(fractions)

"""Aerodynamic noise by IEC 60534-8-3, through the optional `fluids` library. The method is for a perfect gas."""

import math
from collections.abc import Mapping
from importlib import import_module
from itertools import product
from typing import NamedTuple

from configurator.sizing.equations_of_state import equation_of_state
from configurator.sizing.fluids import AIR_MOLAR_MASS, GERG_KELVIN, UnknownError, throttled_steam_volume
from configurator.units import AIR_DENSITY, ATMOSPHERE, ZERO_CELSIUS, Range

INSTALL_COMMAND = 'pip install "fluids>=1.0.22"'
GAS_CONSTANT = 8.314462618  # J/(mol·K)
WATER_MOLAR_MASS = 18.015  # g/mol
_POINTS = 5  # tried along a range whose loudest point may lie inside it


class Stream(NamedTuple):
    """What passes the valve."""

    mass_flow: float  # kg/s
    inlet: float  # Pa absolute
    outlet: float  # Pa absolute
    kelvin: float
    density: float  # kg/m³ at the inlet
    heat_ratio: float  # cp/cv
    molar_mass: float  # g/mol


class Valve(NamedTuple):
    """The standard's factors, as far as they are known, and the pipe behind the valve. Lengths are in mm."""

    fd: Range
    fl: Range
    an: Range
    xt: Range
    diameter: float
    bore: float
    wall: float


def is_installed() -> bool:
    try:
        import_module("fluids.control_valve")
    except ImportError:
        return False
    return True


def heat_ratio(fractions: Mapping[str, float], temperature: float) -> float:
    """cp/cv of the perfect gas, which a real one is at a low pressure.

    >>> round(heat_ratio({"nitrogen": 100}, 15), 2)
    1.4
    """
    total, kelvin = sum(fractions.values()), temperature + ZERO_CELSIUS
    if not GERG_KELVIN[0] < kelvin < GERG_KELVIN[1]:
        raise UnknownError("gas properties")
    state_at = equation_of_state({name: share / total for name, share in fractions.items()})
    try:
        cp = state_at(0.001, kelvin).heat_capacity
    except (RuntimeError, ValueError):
        raise UnknownError("gas properties") from None
    return cp / (cp - GAS_CONSTANT)


def gas_stream(flow: float, inlet: float, outlet: float, temperature: float, density: float, ratio: float) -> Stream:
    """From Sm³/h, barg, °C, the density relative to air, and cp/cv."""
    kelvin, molar_mass = temperature + ZERO_CELSIUS, density * AIR_MOLAR_MASS
    at_inlet = _pascals(inlet) * molar_mass / 1000 / (GAS_CONSTANT * kelvin)
    mass_flow = flow * density * AIR_DENSITY / 3600
    return Stream(mass_flow, _pascals(inlet), _pascals(outlet), kelvin, at_inlet, ratio, molar_mass)


def steam_stream(flow: float, inlet: float, outlet: float, temperature: float, ratio: float) -> Stream:
    """From kg/h, barg, °C and cp/cv."""
    density, kelvin = 1 / throttled_steam_volume(inlet, temperature, inlet), temperature + ZERO_CELSIUS
    return Stream(flow / 3600, _pascals(inlet), _pascals(outlet), kelvin, density, ratio, WATER_MOLAR_MASS)


def _pascals(gauge: float) -> float:
    return (gauge + ATMOSPHERE) * 1e5


def inlets_between(lowest: float, highest: float) -> list[float]:
    """The highest inlet is not always the loudest: a lower one opens the valve, and a pipe lets a deeper tone out.

    >>> [round(inlet) for inlet in inlets_between(3, 63)]
    [3, 7, 15, 31, 63]
    """
    return [absolute - ATMOSPHERE for absolute in _spread(Range(lowest + ATMOSPHERE, highest + ATMOSPHERE))]


def _spread(span: Range) -> list[float]:
    if span.min >= span.max:
        return [span.max]
    return [span.min * (span.max / span.min) ** (step / (_POINTS - 1)) for step in range(_POINTS)]


def outlet_mach(stream: Stream, bore: float) -> float:
    """In a pipe of this bore in mm, as the standard works it out."""
    density = stream.density * stream.outlet / stream.inlet
    sound = math.sqrt(stream.heat_ratio * GAS_CONSTANT * stream.kelvin / (stream.molar_mass / 1000))
    return stream.mass_flow / (math.pi / 4 * (bore / 1000) ** 2 * density * sound)


def sound_levels(stream: Stream, valve: Valve) -> Range:
    """The lowest and highest dBA that the valve's factors allow, 1 m downstream and 1 m from the pipe."""
    from fluids.control_valve import control_valve_noise_g_2011

    levels = [
        control_valve_noise_g_2011(
            m=stream.mass_flow,
            P1=stream.inlet,
            P2=stream.outlet,
            T1=stream.kelvin,
            rho=stream.density,
            gamma=stream.heat_ratio,
            MW=stream.molar_mass,
            Kv=kv,
            d=valve.diameter / 1000,
            Di=valve.bore / 1000,
            t_pipe=valve.wall / 1000,
            Fd=fd,
            FL=fl,
            An=valve.an.min,
        )
        for kv, fd, fl in product({_working_kv(stream, xt) for xt in valve.xt}, _spread(valve.fd), set(valve.fl))
    ]
    # The sound power is proportional to 10 ** An.
    return Range(min(levels), max(levels) + 10 * (valve.an.max - valve.an.min))


def _working_kv(stream: Stream, xt: float) -> float:
    """The jet is as wide as the valve is open, so this is the Kv that the flow needs (IEC 60534-2-1)."""
    from fluids.control_valve import size_control_valve_g

    moles = 1000 / stream.molar_mass  # in a kg
    kv = size_control_valve_g(
        T=stream.kelvin,
        MW=stream.molar_mass,
        mu=1e-5,  # unused: with no diameters, the flow is taken as turbulent
        gamma=stream.heat_ratio,
        Z=stream.inlet / (stream.density * moles * GAS_CONSTANT * stream.kelvin),
        P1=stream.inlet,
        P2=stream.outlet,
        Q=stream.mass_flow * moles * GAS_CONSTANT * ZERO_CELSIUS / _pascals(0),
        xT=xt,
    )
    return float(kv)

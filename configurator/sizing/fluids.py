"""Real-gas (GERG-2008) and water (IAPWS-IF97) properties. Pressures are bar gauge, temperatures °C."""

import math
from collections.abc import Mapping
from itertools import pairwise

import seuif97

from configurator.sizing.equations_of_state import equation_of_state
from configurator.units import AIR_DENSITY, ATMOSPHERE, ZERO_CELSIUS

AIR_MOLAR_MASS = 28.9647  # g/mol
GERG_KELVIN = (90.0, 700.0)
GERG_MOST_BAR = 700.0


class UnknownError(LookupError):
    """A figure is not published, not given, or outside what a correlation covers."""


def water_boiling_point(pressure: float) -> float:
    """
    >>> round(water_boiling_point(10), 2)
    184.12
    """
    return _if97(seuif97.px2t((pressure + ATMOSPHERE) / 10, 1))


def water_vapour_pressure(temperature: float) -> float:
    """
    >>> round(water_vapour_pressure(100), 2)
    0.0
    """
    return _if97(seuif97.tx2p(temperature, 0)) * 10 - ATMOSPHERE


def throttled_steam_volume(inlet: float, temperature: float, outlet: float) -> float:
    """Specific volume in m³/kg after throttling. Steam no warmer than its boiling point is dry saturated."""
    upstream = (inlet + ATMOSPHERE) / 10
    superheated = temperature > water_boiling_point(inlet) + 0.01
    enthalpy = seuif97.pt2h(upstream, temperature) if superheated else seuif97.px2h(upstream, 1)
    return _if97(seuif97.ph2v((outlet + ATMOSPHERE) / 10, _if97(enthalpy)))


def _if97(value: float) -> float:
    # The library answers with a negative code when out of range.
    if not value >= 0:
        raise UnknownError("water properties")
    return value


def vapour_pressure(curve: Mapping[float, float], temperature: float) -> float:
    """Between points of °C and bar absolute, ln p is linear in 1/T (Clausius-Clapeyron).

    The last point is the critical one: above it no pressure makes a liquid.

    >>> round(vapour_pressure({10: 6.366, 20: 8.365}, 15), 2)
    6.3
    """
    points = sorted(curve.items())
    if temperature > points[-1][0]:
        return math.inf
    (cold, low), (warm, high) = next(pair for pair in pairwise(points) if temperature <= pair[1][0])
    at, start, end = (1 / (celsius + ZERO_CELSIUS) for celsius in (temperature, cold, warm))
    return low * math.exp(math.log(high / low) * (at - start) / (end - start)) - ATMOSPHERE


def dew_point(curve: Mapping[float, float], pressure: float) -> float:
    """The inverse of `vapour_pressure`, by bisection.

    >>> round(dew_point({10: 6.366, 20: 8.365}, 6.3))
    15
    """
    cold, warm = -150.0, max(curve)
    while warm - cold > 1e-3:
        middle = (cold + warm) / 2
        cold, warm = (middle, warm) if vapour_pressure(curve, middle) < pressure else (cold, middle)
    return warm


class Gas:
    """A mixture, by mole fraction. It cannot tell a liquid: callers check the vapour pressure."""

    def __init__(self, fractions: Mapping[str, float]) -> None:
        total = sum(fractions.values())
        self._state_at = equation_of_state({component: share / total for component, share in fractions.items()})

    def _state(self, pressure: float, temperature: float) -> tuple[float, float]:
        """The enthalpy in J/mol, and cp in J/(mol·K)."""
        kelvin, absolute = temperature + ZERO_CELSIUS, pressure + ATMOSPHERE
        if not (GERG_KELVIN[0] < kelvin < GERG_KELVIN[1] and 0 < absolute < GERG_MOST_BAR):
            raise UnknownError("gas properties")
        try:
            return self._state_at(absolute, kelvin)
        except (RuntimeError, ValueError):
            raise UnknownError("gas properties") from None

    def throttled_temperature(self, inlet: float, temperature: float, outlet: float) -> float:
        """Joule-Thomson: the temperature at which the outlet has the inlet's enthalpy, by Newton's method.

        >>> round(Gas({"methane": 1}).throttled_temperature(70, 15, 20), 1)
        -8.6
        """
        enthalpy, _ = self._state(inlet, temperature)
        for _ in range(30):
            leaving, heat_capacity = self._state(outlet, temperature)
            step = (enthalpy - leaving) / heat_capacity
            temperature += step
            if abs(step) < 1e-3:
                return temperature
        raise UnknownError("gas properties")

    def preheating(self, inlet: float, temperature: float, outlet: float, target: float) -> float:
        """The kW for each Sm³/h that make the gas leave at `target`; zero if it is warm enough."""
        lacking = self._state(outlet, target)[0] - self._state(inlet, temperature)[0]
        moles_per_second = AIR_DENSITY / AIR_MOLAR_MASS * 1000 / 3600
        return max(0.0, lacking * moles_per_second / 1000)

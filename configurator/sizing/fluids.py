"""Real-gas (GERG-2008) and water (IAPWS-IF97) properties. Pressures are bar gauge, temperatures °C."""

import math
from collections.abc import Mapping
from itertools import pairwise

import seuif97

from configurator.sizing.equations_of_state import State, equation_of_state
from configurator.units import AIR_DENSITY, ATMOSPHERE, ZERO_CELSIUS

AIR_MOLAR_MASS = 28.9647  # g/mol
GERG_KELVIN = (90.0, 700.0)
GERG_MOST_BAR = 700.0
_GAS_CONSTANT = 8314.462  # J/(kmol·K)
_USUAL_HEAT_CAPACITY_RATIO = 1.3
_IF97_SPEED_OF_SOUND = 10  # the library's number for that property


class UnknownError(LookupError):
    """A figure is not published, not given, or outside what a correlation covers."""


def water_boiling_point(pressure: float) -> float:
    """
    >>> round(water_boiling_point(10), 2)
    184.12
    """
    return checked_if97(seuif97.px2t((pressure + ATMOSPHERE) / 10, 1))


def water_vapour_pressure(temperature: float) -> float:
    """
    >>> round(water_vapour_pressure(100), 2)
    0.0
    """
    return checked_if97(seuif97.tx2p(temperature, 0)) * 10 - ATMOSPHERE


def steam_enthalpy(pressure: float, temperature: float) -> float:
    """kJ/kg. Steam no warmer than its boiling point is dry saturated."""
    absolute = (pressure + ATMOSPHERE) / 10
    superheated = temperature > water_boiling_point(pressure) + 0.01
    return checked_if97(seuif97.pt2h(absolute, temperature) if superheated else seuif97.px2h(absolute, 1))


def steam_density(pressure: float, temperature: float) -> float:
    """kg/m³ by IAPWS-IF97, at barg and °C. Steam no warmer than its boiling point is dry saturated.

    >>> round(steam_density(8.98675, 100), 2)
    5.15
    """
    absolute = (pressure + ATMOSPHERE) / 10
    superheated = temperature > water_boiling_point(pressure) + 0.01
    return 1 / checked_if97(seuif97.pt2v(absolute, temperature) if superheated else seuif97.px2v(absolute, 1))


def compressibility(fractions: Mapping[str, float], pressure: float, temperature: float) -> float:
    """Z = P · v / (R · T) by GERG-2008, for mole shares in any scale, at barg and °C.

    >>> round(compressibility({"hydrogen": 100}, 99, 15), 2)
    1.06
    """
    total, absolute, kelvin = sum(fractions.values()), pressure + ATMOSPHERE, temperature + ZERO_CELSIUS
    if not (GERG_KELVIN[0] < kelvin < GERG_KELVIN[1] and 0 < absolute <= GERG_MOST_BAR):
        raise UnknownError("gas properties")
    state_at = equation_of_state({name: share / total for name, share in fractions.items()})
    try:
        return state_at(absolute, kelvin).compressibility
    except (RuntimeError, ValueError):
        raise UnknownError("gas properties") from None


def throttled_steam_volume(inlet: float, temperature: float, outlet: float) -> float:
    """Specific volume in m³/kg after throttling."""
    return checked_if97(seuif97.ph2v((outlet + ATMOSPHERE) / 10, steam_enthalpy(inlet, temperature)))


def throttled_steam_speed_of_sound(inlet: float, temperature: float, outlet: float) -> float:
    """m/s after throttling. Steam that leaves wet is taken as dry saturated."""
    absolute, enthalpy = (outlet + ATMOSPHERE) / 10, steam_enthalpy(inlet, temperature)
    if enthalpy <= checked_if97(seuif97.px2h(absolute, 1)):
        return checked_if97(seuif97.px(absolute, 1, _IF97_SPEED_OF_SOUND))
    return checked_if97(seuif97.ph(absolute, enthalpy, _IF97_SPEED_OF_SOUND))


def checked_if97(value: float) -> float:
    """The library answers with a negative code when out of range."""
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
    inverse, start, end = (1 / (celsius + ZERO_CELSIUS) for celsius in (temperature, cold, warm))
    return low * math.exp(math.log(high / low) * (inverse - start) / (end - start)) - ATMOSPHERE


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


def estimated_speed_of_sound(density: float, temperature: float) -> float:
    """m/s in a gas known only by its relative density: √(γ·R·T/M), with a fuel gas's γ.

    >>> round(estimated_speed_of_sound(0.61, 15))
    420
    """
    kelvin = temperature + ZERO_CELSIUS
    return math.sqrt(_USUAL_HEAT_CAPACITY_RATIO * _GAS_CONSTANT * kelvin / (density * AIR_MOLAR_MASS))


class Gas:
    """A mixture, by mole fraction. It cannot tell a liquid: callers check the vapour pressure."""

    def __init__(self, fractions: Mapping[str, float]) -> None:
        total = sum(fractions.values())
        self._state_at = equation_of_state({component: share / total for component, share in fractions.items()})

    def _state(self, pressure: float, temperature: float) -> State:
        kelvin, absolute = temperature + ZERO_CELSIUS, pressure + ATMOSPHERE
        if not (GERG_KELVIN[0] < kelvin < GERG_KELVIN[1] and 0 < absolute < GERG_MOST_BAR):
            raise UnknownError("gas properties")
        try:
            return self._state_at(absolute, kelvin)
        except (RuntimeError, ValueError):
            raise UnknownError("gas properties") from None

    def _temperature_with(self, enthalpy: float, pressure: float, temperature: float) -> float:
        """By Newton's method, from a `temperature` at which it is a gas."""
        for _ in range(30):
            state = self._state(pressure, temperature)
            step = (enthalpy - state.enthalpy) / state.heat_capacity
            temperature += step
            if abs(step) < 1e-3:
                return temperature
        raise UnknownError("gas properties")

    def speed_of_sound(self, pressure: float, temperature: float) -> float:
        speed = self._state(pressure, temperature).speed_of_sound
        if not speed > 0:  # a state in which no gas is stable
            raise UnknownError("gas properties")
        return speed

    def throttled_temperature(self, inlet: float, temperature: float, outlet: float) -> float:
        """Joule-Thomson: the temperature at which the outlet has the inlet's enthalpy.

        >>> round(Gas({"methane": 1}).throttled_temperature(70, 15, 20), 1)
        -8.6
        """
        return self._temperature_with(self._state(inlet, temperature).enthalpy, outlet, temperature)

    def preheated_temperature(self, inlet: float, temperature: float, outlet: float, target: float) -> float:
        """What the inlet must be warmed to, from `temperature`, for the gas to leave at `target`."""
        return self._temperature_with(self._state(outlet, target).enthalpy, inlet, temperature)

    def preheating(self, inlet: float, temperature: float, outlet: float, target: float) -> float:
        """The kW for each Sm³/h that make the gas leave at `target`; zero if it is warm enough."""
        lacking = self._state(outlet, target).enthalpy - self._state(inlet, temperature).enthalpy
        moles_per_second = AIR_DENSITY / AIR_MOLAR_MASS * 1000 / 3600
        return max(0.0, lacking * moles_per_second / 1000)

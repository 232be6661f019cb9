"""The effective area of a relief valve that blows to the atmosphere, by API 520 part I, with Kd = 1 and Z = 1.

Pressures are in barg, temperatures in °C, and the results in mm² for each kg/h.
"""

from math import sqrt

from configurator.units import ATMOSPHERE, ZERO_CELSIUS

STEAM_MOLAR_MASS = 18.015
HEAT_RATIO = 1.3  # natural gas and steam. For air and nitrogen it gives an area 3 % too large
# A gas that is heavier than this, such as propane, has a lower ratio, and needs a larger area.
HEAVY_MOLAR_MASS, HEAVY_HEAT_RATIO = 35.0, 1.1
_KPA_PER_BAR = 100


def _critical_ratio(heat_ratio: float) -> float:
    return float((2 / (heat_ratio + 1)) ** (heat_ratio / (heat_ratio - 1)))


def gas_area(pressure: float, temperature: float, molar_mass: float) -> float:
    """The standard's equations for critical and for subcritical flow, at this relieving pressure."""
    k = HEAVY_HEAT_RATIO if molar_mass > HEAVY_MOLAR_MASS else HEAT_RATIO
    inside, outside = (pressure + ATMOSPHERE) * _KPA_PER_BAR, ATMOSPHERE * _KPA_PER_BAR
    lightness, ratio = sqrt((temperature + ZERO_CELSIUS) / molar_mass), outside / inside
    if ratio <= _critical_ratio(k):
        return lightness / (0.03948 * sqrt(k * (2 / (k + 1)) ** ((k + 1) / (k - 1))) * inside)
    f2 = sqrt(k / (k - 1) * ratio ** (2 / k) * (1 - ratio ** ((k - 1) / k)) / (1 - ratio))
    return 17.9 * lightness / (f2 * sqrt(inside * (inside - outside)))


def steam_area(pressure: float, temperature: float) -> float:
    """Napier's equation, for dry saturated steam. Where superheat or subcritical flow needs more, it is a gas."""
    return max(190.5 / ((pressure + ATMOSPHERE) * _KPA_PER_BAR), gas_area(pressure, temperature, STEAM_MOLAR_MASS))

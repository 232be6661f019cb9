"""How near a gas mixture is to its dew point. An estimate, good enough to say that someone must look."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from configurator.units import ATMOSPHERE, ZERO_CELSIUS

_GAS_CONSTANT = 83.14462  # bar·cm³/(mol·K)
_PRESSURE_STEPS = 12


class Critical(NamedTuple):
    kelvin: float
    bar: float
    acentric: float

    @property
    def volume(self) -> float:
        """cm³/mol, by Pitzer's critical compressibility."""
        return (0.291 - 0.08 * self.acentric) * _GAS_CONSTANT * self.kelvin / self.bar


def _vapour_pressure(of: Critical, kelvin: float) -> float:
    """Bar absolute, by Lee and Kesler."""
    t = kelvin / of.kelvin
    simple = 5.92714 - 6.09648 / t - 1.28862 * math.log(t) + 0.169347 * t**6
    return of.bar * math.exp(simple + of.acentric * (15.2518 - 15.6875 / t - 13.4721 * math.log(t) + 0.43577 * t**6))


def _virial(one: Critical, other: Critical, kelvin: float) -> float:
    """The second virial coefficient of a pair in cm³/mol, by Abbott with Prausnitz's combining rules."""
    t, acentric = kelvin / math.sqrt(one.kelvin * other.kelvin), (one.acentric + other.acentric) / 2
    volume = ((math.cbrt(one.volume) + math.cbrt(other.volume)) / 2) ** 3
    return float(volume / (0.291 - 0.08 * acentric) * (0.083 - 0.422 / t**1.6 + acentric * (0.139 - 0.172 / t**4.2)))


def saturation(parts: Sequence[tuple[float, Critical]], pressure: float, temperature: float) -> float:
    """Σ y·φ·P / (φsat·Psat·Poynting) over the components: 1 at the dew point.

    `parts` are mole fractions, `pressure` is bar gauge and `temperature` °C. A rich gas can condense as its
    pressure falls, so this is the highest value at any pressure up to the given one.

    >>> round(saturation([(1, Critical(369.89, 42.512, 0.1521))], 6.3, 15), 1)
    1.0
    """
    kelvin = temperature + ZERO_CELSIUS
    rt = _GAS_CONSTANT * kelvin
    with_mixture = [sum(y * _virial(one, other, kelvin) for y, other in parts) for _, one in parts]
    mixture = sum(y * b for (y, _), b in zip(parts, with_mixture, strict=True))
    pressures = [(pressure + ATMOSPHERE) * 0.75**step for step in range(_PRESSURE_STEPS)]
    sums = [0.0] * _PRESSURE_STEPS
    for (y, one), b in zip(parts, with_mixture, strict=True):
        if kelvin < one.kelvin:
            boils, pure = _vapour_pressure(one, kelvin), _virial(one, one, kelvin)
            liquid = one.volume * (0.291 - 0.08 * one.acentric) ** (1 - kelvin / one.kelvin) ** (2 / 7)  # Rackett
            for step, p in enumerate(pressures):
                sums[step] += (
                    y * p / boils * math.exp(((2 * b - mixture) * p - pure * boils - liquid * (p - boils)) / rt)
                )
        elif kelvin < 4 * one.kelvin:  # it dissolves in the liquid, by Wilson's K-value; hydrogen and helium hardly do
            solubility = math.exp(-5.373 * (1 + one.acentric) * (1 - one.kelvin / kelvin)) / one.bar
            sums = [total + y * p * solubility for total, p in zip(sums, pressures, strict=True)]
    return max(sums)

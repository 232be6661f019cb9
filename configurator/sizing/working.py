"""What a sizing method takes, and what it gives."""

import math
from typing import NamedTuple

from configurator.model.result import Step
from configurator.units import ZERO_CELSIUS


class Conditions(NamedTuple):
    """What follows `density` is for IEC 60534-2-1 alone."""

    phase: str
    inlet: float  # barg
    outlet: float  # barg
    temperature: float  # °C
    density: float  # relative to air, or for a liquid to water
    heat_ratio: float = 1.3  # cp/cv of a gas
    compressibility: float = 1.0  # of a gas, at the inlet
    vapour_pressure: float = 0.0  # barg, of a liquid
    critical_pressure: float = math.inf  # bar absolute, of a liquid


class Working(NamedTuple):
    """A result with its formula, whose `{name}` slots are in `figures`, so that it can be repeated by hand."""

    flow_per_coefficient: float  # gas Sm³/h, steam kg/h, liquid m³/h
    critical: bool
    formula: str
    figures: dict[str, float]
    steps: tuple[Step, ...] = ()  # how some of the figures come about


class ReferenceGas(NamedTuple):
    """The gas that a maker's figures are for."""

    density: float  # relative to air
    temperature: float  # °C
    unit: float  # Sm³/h in one of the maker's units of flow
    per_bar: float = 1  # the maker's units of pressure in one bar

    def correction(self, density: float, temperature: float) -> Step:
        """F = √(Sr · Tr / (S · T)), for a gas of `density` S relative to air, at `temperature` in °C. T is in K.

        >>> ReferenceGas(0.6, 15, 1).correction(2.4, 15).value
        0.5
        """
        reference, kelvin = self.temperature + ZERO_CELSIUS, temperature + ZERO_CELSIUS
        figures = {"Sr": self.density, "Tr": reference, "S": density, "T": kelvin}
        return Step(
            "F", "√({Sr} × {Tr} / ({S} × {T}))", figures, math.sqrt(self.density * reference / (density * kelvin))
        )

    def applied(self, flow: float, critical: bool, formula: str, figures: dict[str, float], at: Conditions) -> Working:
        """A `flow` of this gas, in the maker's unit, as Sm³/h of the gas at hand: flow · F · unit.

        >>> ReferenceGas(0.6, 15, 2).applied(10, False, "{Q}", {}, Conditions("gas", 1, 0, 15, 2.4))[:3]
        (10.0, False, '{Q} × {F} × 2')
        """
        step = self.correction(at.density, at.temperature)
        formula += " × {F}"
        if self.unit != 1:
            formula += f" × {self.unit:.6g}"
        return Working(flow * step.value * self.unit, critical, formula, figures | {"F": step.value}, (step,))

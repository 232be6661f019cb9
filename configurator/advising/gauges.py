"""Rounds a proposed pressure to a figure that a fitter can read on a gauge in the line's own unit."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from configurator.language.own_units import scale_of
from configurator.model.line_units import unit_of
from configurator.units import PRESSURE_SCALES, TOLERANCE, UNITS

SLACK = TOLERANCE / 10  # absorbs floating-point noise, and stays well inside what the rules tolerate
_MILLIBAR = 0.001
_LEAST_MARKS = 10  # a pressure of fewer marks is read on a finer dial
_FINER_DIALS = 8  # each with a tenth of the marks' distance


class Gauge(NamedTuple):
    symbol: str = "barg"

    def nearest(self, wish: float, low: float, high: float) -> float:
        """Returns the round figure nearest to `wish` between `low` and `high`. All are in barg.

        A round figure has three digits, or whole marks of the dial. A finer one is taken only if none is in range.

        >>> Gauge().nearest(0.01155, 0, 1), Gauge().nearest(18.88, 0, 20), Gauge().nearest(22, 22.33, 22.33)
        (0.012, 18.9, 22.33)
        """
        value = min(max(wish, low), high)
        if not 0 < value < math.inf or low > high + SLACK:
            return value
        unit = UNITS[self.symbol]
        for step in self._steps(value / unit.factor):
            # Counted in steps from the dial's zero.
            step_in_bar = step * unit.factor
            first = math.ceil((low - unit.offset - SLACK) / step_in_bar)
            last = math.floor((high - unit.offset + SLACK) / step_in_bar) if high < math.inf else math.inf
            if first <= last:
                nearest = round((value - unit.offset) / step_in_bar)
                in_range = min(max(nearest, first), last)
                return unit.to_base(round(in_range * step, 12))
        return value

    def _steps(self, reading: float) -> Iterator[float]:
        """Yields ever finer steps to round a reading to, in the gauge's unit: 0.1, 0.05, 0.01 and so on for 18.88."""
        mark = PRESSURE_SCALES[scale_of(self.symbol)].dial_mark or _MILLIBAR / UNITS[self.symbol].factor
        third_digit = 10.0 ** (math.floor(math.log10(reading)) - 2)
        usual = max(third_digit, mark)
        coarsest = min(usual, reading / _LEAST_MARKS) * (1 + TOLERANCE)
        decade = 10.0 ** math.ceil(math.log10(usual) - TOLERANCE)
        for finer in range(_FINER_DIALS):
            whole = decade / 10**finer
            for step in (whole, whole / 2):
                if step <= coarsest:
                    yield step


def gauge_for(units: Mapping[str, str], name: str) -> Gauge:
    return Gauge(unit_of(units, name) or unit_of(units, "outlet") or "barg")

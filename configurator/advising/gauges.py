"""The pressures that a gauge can show."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from configurator.language.own_units import scale_of
from configurator.model.line_units import unit_of
from configurator.units import PRESSURE_SCALES, TOLERANCE, UNITS

SLACK = TOLERANCE / 10
_MILLIBAR = 0.001
_LEAST_MARKS = 10  # a pressure of fewer marks is read on a finer dial
_FINER_DIALS = 8  # each with a tenth of the marks' distance


class Gauge(NamedTuple):
    symbol: str = "barg"

    def nearest(self, wish: float, low: float, high: float) -> float:
        """In barg. Three digits, or whole marks. Finer only where no such figure is in range.

        >>> Gauge().nearest(0.01155, 0, 1), Gauge().nearest(18.88, 0, 20), Gauge().nearest(22, 22.33, 22.33)
        (0.012, 18.9, 22.33)
        """
        value, unit, scale = min(max(wish, low), high), UNITS[self.symbol], scale_of(self.symbol)
        if not 0 < value < math.inf or low > high + SLACK:
            return value
        size = value / unit.factor
        mark = PRESSURE_SCALES[scale].dial_mark or _MILLIBAR / unit.factor
        coarse = max(10.0 ** (math.floor(math.log10(size)) - 2), mark)
        decade = 10.0 ** math.ceil(math.log10(coarse) - TOLERANCE)
        for step in (decade / 10**finer / half for finer in range(_FINER_DIALS) for half in (1, 2)):
            if step > min(coarse, size / _LEAST_MARKS) * (1 + TOLERANCE):
                continue
            width = step * unit.factor
            first = math.ceil((low - unit.offset - SLACK) / width)
            last = math.floor((high - unit.offset + SLACK) / width) if high < math.inf else math.inf
            if first <= last:
                return unit.to_base(round(min(max(round((value - unit.offset) / width), first), last) * step, 12))
        return value


def gauge_for(units: Mapping[str, str], name: str) -> Gauge:
    return Gauge(unit_of(units, name) or unit_of(units, "outlet") or "barg")

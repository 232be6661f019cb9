"""How many digits a figure deserves.

A figure that somebody typed or printed is short, and is shown whole. One that we worked out is rounded.
"""

import math
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from configurator.units import ATMOSPHERE, FLOW_KIND, TOLERANCE, Unit

USUAL_DIGITS = 4
STATED_DIGITS = 6  # a figure with no more than these is taken to be typed or printed
MOST_EXTRA_DIGITS = 12
_TO_THE_UNIT = ("temperature", "noise")  # these are rounded to whole degrees and decibels
# These kinds lose the tail of their whole part too: 46,730 Sm³/h, not 46,729.
_DIGITS = {"velocity": 3, "power": 3, "percent": 3, **dict.fromkeys(FLOW_KIND.values(), 4)}


class PrintedFigure(NamedTuple):
    """A figure in its base unit, and the unit to show it in. A capacity `rounds_down`, so as not to overpromise."""

    value: float
    kind: str
    shown_in: Unit
    rounds_down: bool = False


def converted(value: float, unit: Unit) -> float:
    return value if (unit.factor, unit.offset) == (1, 0) else unit.from_base(value)


def places_for(value: float, digits: int) -> int:
    """Returns the decimal places that leave so many significant digits.

    >>> places_for(0.02204, 3), places_for(46729, 4)
    (4, -1)
    """
    return digits - 1 - math.floor(math.log10(abs(value))) if value else 0


def _ends_at(value: float, places: int, factor: float = 1.0) -> bool:
    """Says whether a value has no digits past these places, apart from the noise of converting it by `factor`."""
    return abs(round(value, places) - value) <= max(2e-11, 1e-12 / factor) + 2e-13 * abs(value)


def _most_stated_places(value: float, kind: str) -> int:
    if kind == "velocity":  # nobody states one more finely, and its formula often ends short
        return max(0, places_for(value, USUAL_DIGITS))
    if kind == "number":  # a product of two short numbers is often short too
        return max(2, places_for(value, STATED_DIGITS - 1))
    return max(2, places_for(value, STATED_DIGITS))


@lru_cache(maxsize=8192)
def rounded(figure: PrintedFigure, extra: int = 0) -> tuple[float, int]:
    """Returns the figure in the unit that is shown, and its decimal places. A rounded one gets `extra` more digits.

    >>> celsius = Unit("temperature")
    >>> worked_out, short = (PrintedFigure(value, "temperature", celsius) for value in (-21.3417862, -21.5))
    >>> rounded(worked_out), rounded(short)[0]
    ((-21.0, 0), -21.5)
    """
    kind, unit = figure.kind, figure.shown_in
    value = converted(figure.value, unit)
    if not math.isfinite(value):
        return value, 0
    stated = _most_stated_places(value, kind)
    # 5 bara is 3.98675 barg, which is short although nobody typed it.
    was_absolute = kind == "pressure" and not unit.offset and _ends_at(figure.value + ATMOSPHERE, 3)
    if _ends_at(value, stated, unit.factor) and not (was_absolute or figure.rounds_down):
        return round(value, stated), stated
    if kind in _TO_THE_UNIT:
        places = extra
    elif kind in _DIGITS:
        places = places_for(value, _DIGITS[kind]) + extra
    else:
        places = max(0, places_for(value, USUAL_DIGITS)) + extra
    near = round(value, places)
    if figure.rounds_down and near > value and not _ends_at(value, places):
        near = round(near - 10.0**-places, places)
    return near, max(0, places)


def extra_digits(figures: Iterable[PrintedFigure]) -> dict[str, int]:
    """Finds the digits to add to each kind of figure, so that no two different figures of one message look alike.

    >>> extra_digits(PrintedFigure(value, "pressure", Unit("pressure")) for value in (43.0026012, 43.0))["pressure"]
    1
    """
    by_kind: dict[str, list[PrintedFigure]] = {}
    for figure in figures:
        by_kind.setdefault(figure.kind, []).append(figure)
    if temperatures := by_kind.get("temperature"):
        # Freezing is a limit even where a message does not name it.
        temperatures.append(temperatures[0]._replace(value=0.0))
    extra = {kind: _to_tell_apart(sorted(alike)) for kind, alike in by_kind.items() if len(alike) > 1}
    # A difference is worked out from pressures, and the subtraction should come out as it is shown.
    if shared := max(extra.get("pressure", 0), extra.get("difference", 0)):
        extra["pressure"] = extra["difference"] = shared
    return extra


def _are_far_apart(low: PrintedFigure, high: PrintedFigure) -> bool:
    """Figures that are a tenth apart differ in their first three digits. Most pairs are, which spares the rounding."""
    has_three_digits = low.kind not in _TO_THE_UNIT and not low.shown_in.offset
    return has_three_digits and low.value > 0 and high.value > 1.1 * low.value


def _to_tell_apart(rising: list[PrintedFigure]) -> int:
    pairs = [
        (low, high)
        for low, high in pairwise(rising)
        if high.value - low.value > TOLERANCE and low.shown_in == high.shown_in and not _are_far_apart(low, high)
    ]
    for extra in range(MOST_EXTRA_DIGITS):
        if all(rounded(low, extra)[0] < rounded(high, extra)[0] for low, high in pairs):
            return extra
    return MOST_EXTRA_DIGITS

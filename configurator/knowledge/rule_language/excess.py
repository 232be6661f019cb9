"""How far a broken rule is past its limit, on one scale for every kind of figure."""

import math

from configurator.units import ZERO_CELSIUS

MOST_EXCESS = 10.0


def excess_between(first: float, second: float, kind: str) -> float:
    """The log of their ratio, so that twice a maximum and half a minimum weigh the same.

    >>> round(excess_between(300, 150, "velocity"), 3), round(excess_between(2.5, 5, "percent"), 3)
    (0.693, 0.693)
    """
    if kind == "noise":
        return 0.0  # the estimate rates a smaller pipe quieter, and must not steer towards a faster outlet
    low, high = sorted(figure + ZERO_CELSIUS * (kind == "temperature") for figure in (first, second))
    if low == high:
        return 0.0
    return min(math.log(high / low), MOST_EXCESS) if low > 0 else MOST_EXCESS

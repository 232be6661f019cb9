"""Whether a figure and its restatement in another unit are the same, within their rounding."""

from collections.abc import Callable
from decimal import Decimal

from configurator.reading.values.figures import Figure

# Shares of the figure: a rough conversion factor, and the most that the rounding of each may hide.
ROUGH_FACTOR = 0.01
FIRST_ROUNDING = 0.04
SECOND_ROUNDING = 0.1


def agree(first: Figure, second: Figure, in_base_unit: Callable[[Figure], float], kind: str) -> bool:
    """The first figure is the one that is taken, so it may hide less: 4 bar is 60 psi, but never 65."""

    def rounding(figure: Figure) -> float:
        places = max(0, -int(Decimal(repr(figure.value)).normalize().as_tuple().exponent))
        return abs(in_base_unit(figure._replace(value=figure.value + 0.5 / 10**places)) - in_base_unit(figure))

    gap, size = abs(in_base_unit(first) - in_base_unit(second)), abs(in_base_unit(first))
    if kind == "temperature":
        return gap <= rounding(first) + rounding(second)
    hidden = max(min(rounding(first), FIRST_ROUNDING * size), min(rounding(second), SECOND_ROUNDING * size))
    return gap <= hidden + ROUGH_FACTOR * size + 1e-9

"""How far a broken rule is past its limit, on one scale for every kind of figure."""

import ast
import math

from configurator.knowledge.expressions import Compiler, Function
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


def excess_function(compiler: Compiler, requirement: str) -> Function | None:
    """None unless the requirement is a single comparison of two figures."""
    node = ast.parse(requirement.strip(), mode="eval").body
    if not isinstance(node, ast.Compare) or compiler.gap(requirement) is None:
        return None
    sides = [compiler.number(ast.unparse(side)) for side in (node.left, *node.comparators)]
    kind = next((side.kind for side in sides if side.kind in ("noise", "temperature")), "")
    left, right = map(compiler.function, sides)
    return lambda options, duty: excess_between(left(options, duty), right(options, duty), kind)

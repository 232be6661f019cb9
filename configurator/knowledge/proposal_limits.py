"""The ladder's `limits`, compiled for one family: how high a proposal may go, and how near another set point."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN, ExpressionError, Function
from configurator.knowledge.rule_language.terms import same_kind
from configurator.model.fields import Configuration
from configurator.units import TOLERANCE

# The least by which one pressure is above another, to the rules.
JUST_ABOVE = 3 * TOLERANCE


class _Margin(NamedTuple):
    """How far one set point stays clear of another, in per cent of that other."""

    set_point: str
    other: str
    is_above: bool
    percent: Function


class ProposalLimits:
    def __init__(self, family: Family) -> None:
        family.remarks  # noqa: B018 - lowest() exists from then on
        names = family.names
        order = [rung.set_point for rung in family.ladder.rungs]
        self._ceilings: dict[str, list[tuple[Function, float]]] = {}  # each with how far to stay short of it
        self._margins: list[_Margin] = []

        def compiled(expression: str, kind: str) -> Function:
            term = names.compiler.number(expression)
            same_kind(term.kind, kind)
            return names.compiler.function(term)

        for name, spec in family.ladder.limits.items():
            with names.at("ladder", "limits", name):
                ceilings = ((spec.at_most, 0.0), (spec.below, JUST_ABOVE))
                self._ceilings[name] = [(compiled(top, "pressure"), short) for top, short in ceilings if top]
                if name in spec.clear_of:
                    raise ExpressionError(f"{name} cannot stay clear of itself")
                if name not in order:  # a catalog's own ladder may have fewer rungs
                    continue
                for other in spec.clear_of.keys() & order:
                    is_above = order.index(name) > order.index(other)
                    self._margins.append(_Margin(name, other, is_above, compiled(spec.clear_of[other], "percent")))

    def ceilings(self, set_point: str, options: Configuration, facts: Facts) -> tuple[float, ...]:
        """Gives those of a set point's ceilings that can be worked out, in barg."""
        heights = []
        for ceiling, short in self._ceilings.get(set_point, ()):
            with suppress(*UNKNOWN):
                heights.append(ceiling(options, facts) - short)
        return tuple(heights)

    def ratios(self, options: Configuration, facts: Facts) -> dict[tuple[str, str], float]:
        """For a lower and a higher set point, the least ratio of the second to the first."""
        ratios = {}
        for name, other, is_above, margin in self._margins:
            with suppress(*UNKNOWN):
                share = margin(options, facts) / 100
                if is_above:
                    ratios[other, name] = 1 + share
                else:
                    ratios[name, other] = 1 / (1 - share)
        return ratios


@lru_cache(maxsize=256)
def limits_of(family: Family) -> ProposalLimits:
    return ProposalLimits(family)

"""The ladder of one configuration, with proposals where a set point is not given."""

import math
from collections.abc import Mapping

from configurator.advising.gauges import gauge_for
from configurator.advising.set_point_spacing import Rung, place
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.proposal_limits import limits_of
from configurator.language.text import Text
from configurator.model.fields import NONE, Configuration, is_fitted
from configurator.model.result import SetPoint
from configurator.solving.cases import Envelope, each_case
from configurator.units import TOLERANCE, Range

_ANY = Range(-math.inf, math.inf)


def ideal_set_points(family: Family, facts: Facts) -> Mapping[str, float]:
    """The given set points, and for the others the house multiples of the outlet."""
    given = {rung.set_point: facts[rung.set_point] for rung in family.ladder.rungs if rung.set_point in facts}
    if "outlet" not in facts:
        return given
    ideal = _multiples(family, facts["outlet"])
    if isinstance(facts, Envelope):
        lowest = lowest_outlet(facts)
        ideal |= {name: value for name, value in _multiples(family, lowest).items() if value < lowest}
    return ideal | given


def lowest_outlet(facts: Facts) -> float:
    """`outlet` itself is the highest of any case."""
    return float(min(case["outlet"] for case in each_case(facts) if "outlet" in case))


def _multiples(family: Family, outlet: float) -> dict[str, float]:
    rows = family.ladder.proposals
    row = next((row for row in rows if row.up_to is None or outlet <= row.up_to + TOLERANCE), rows[-1])
    return {name: outlet * times for name, times in row.times.items()}


def _overlap(first: Range, second: tuple[float, float]) -> Range:
    return Range(max(first.min, second[0]), min(first.max, second[1]))


def set_points(
    family: Family,
    options: Configuration,
    facts: Facts,
    near: Mapping[str, float] | None = None,
    units: Mapping[str, str] | None = None,
) -> tuple[SetPoint, ...]:
    """With no outlet to propose them from, the set points in `near` are proposed as near to those as can be.

    `units` are the line's, and a proposal is a round figure in its own.
    """
    rungs = [r for r in family.ladder.rungs if r.device is None or is_fitted(options.get(r.device, NONE))]
    allowed = dict.fromkeys((rung.set_point for rung in rungs), _ANY)
    devices: dict[str, Range] = {}
    # Outlets that differ leave a range upside down: the rungs above must clear its `min`, those below its `max`.
    for case in each_case(facts):
        for bound in family.bounds:
            if "outlet" in bound.inputs and case.get("outlet") != facts.get("outlet"):
                continue  # a setting that follows the outlet is shown for the highest, as the outlet is
            if bound.set_point in allowed and (limits := bound.limits(options, case)):
                if bound.set_point not in case:
                    allowed[bound.set_point] = _overlap(allowed[bound.set_point], limits)
                if bound.is_device_range:
                    devices[bound.set_point] = _overlap(devices.get(bound.set_point, _ANY), limits)
        allowed |= {name: _overlap(span, (case[name], case[name])) for name, span in allowed.items() if name in case}
    ideal = {**(near or {}), **ideal_set_points(family, facts)}
    keep_to = limits_of(family)
    chain = [
        Rung(name, span, is_given=True)
        if name in facts
        else Rung(
            name,
            span,
            ideal.get(name),
            keep_to.ceilings(name, options, facts),
            gauge=gauge_for(units or {}, name),
            room=family.ladder.limits[name].room / 100 if name in family.ladder.limits else 0,
        )
        for name, span in allowed.items()
    ]
    proposed: dict[str, float] = {}
    if any(rung.wish is not None for rung in chain):
        ratios = keep_to.ratios(options, facts)
        # A lack of room on one side of the outlet takes nothing from the margins on the other.
        at = list(allowed).index("outlet") if "outlet" in facts and "outlet" in allowed else 0
        proposed = place(chain[: at + 1], ratios) | place(chain[at:], ratios)
    return tuple(
        SetPoint(name, Text(rung.name), facts.get(name, proposed.get(name)), name in proposed, devices.get(name))
        for name, rung in zip(allowed, rungs, strict=True)
    )

"""Lists the set points of one configuration in rising order, and proposes those that the line does not give."""

import math
from collections.abc import Iterable, Mapping, Sequence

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
    """Returns the given set points, and for the others the multiples of the outlet that the house rules propose."""
    given = {rung.set_point: facts[rung.set_point] for rung in family.ladder.rungs if rung.set_point in facts}
    if "outlet" not in facts:
        return given
    ideal = _multiples(family, facts["outlet"])
    if isinstance(facts, Envelope):
        # A set point below the outlet must clear the lowest outlet of any case.
        lowest = lowest_outlet(facts)
        ideal |= {name: value for name, value in _multiples(family, lowest).items() if value < lowest}
    return ideal | given


def lowest_outlet(facts: Facts) -> float:
    """Returns the lowest outlet of any operating case. `facts["outlet"]` is the highest."""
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
    """Returns the set points of the outlet and of each fitted device.

    A proposal is a round figure in the line's `units`. Where there is no outlet to propose from, it is as close as
    possible to the value in `near`.
    """
    specs = [spec for spec in family.ladder.rungs if spec.device is None or is_fitted(options.get(spec.device, NONE))]
    allowed, device_ranges = _ranges(family, options, facts, [spec.set_point for spec in specs])
    ideal = {**(near or {}), **ideal_set_points(family, facts)}
    limits = limits_of(family)
    rungs = []
    for name, span in allowed.items():
        if name in facts:
            rungs.append(Rung(name, span, is_given=True))
            continue
        ceilings = limits.ceilings(name, options, facts)
        room = family.ladder.limits[name].room / 100 if name in family.ladder.limits else 0
        rungs.append(Rung(name, span, ideal.get(name), ceilings, gauge=gauge_for(units or {}, name), room=room))
    proposed = _proposals(family, options, facts, rungs)
    return tuple(
        SetPoint(name, Text(spec.name), facts.get(name, proposed.get(name)), name in proposed, device_ranges.get(name))
        for name, spec in zip(allowed, specs, strict=True)
    )


def _ranges(
    family: Family, options: Configuration, facts: Facts, names: Iterable[str]
) -> tuple[dict[str, Range], dict[str, Range]]:
    """Returns the range that the rules allow each set point in every case, and the range of its device alone.

    A given set point is allowed only its value. If that differs by case, the range is upside down: outlets of 2 and
    4 bar give `min` 4, which the rungs above must clear, and `max` 2, which those below must.
    """
    allowed = dict.fromkeys(names, _ANY)
    device_ranges: dict[str, Range] = {}
    for case in each_case(facts):
        for bound in family.bounds:
            name = bound.set_point
            if name not in allowed:
                continue
            if "outlet" in bound.inputs and case.get("outlet") != facts.get("outlet"):
                continue  # a setting that follows the outlet is shown for the highest, as the outlet is
            limits = bound.limits(options, case)
            if limits and name not in case:
                allowed[name] = _overlap(allowed[name], limits)
            if limits and bound.is_device_range:
                device_ranges[name] = _overlap(device_ranges.get(name, _ANY), limits)
        allowed |= {name: _overlap(span, (case[name], case[name])) for name, span in allowed.items() if name in case}
    return allowed, device_ranges


def _proposals(family: Family, options: Configuration, facts: Facts, rungs: Sequence[Rung]) -> dict[str, float]:
    if all(rung.wish is None for rung in rungs):
        return {}
    ratios = limits_of(family).ratios(options, facts)
    # Each side of the outlet is placed by itself, so a lack of room on one takes nothing from the other's margins.
    names = [rung.name for rung in rungs]
    outlet = names.index("outlet") if "outlet" in facts and "outlet" in names else 0
    return place(rungs[: outlet + 1], ratios) | place(rungs[outlet:], ratios)

"""Picks the one configuration to offer from all those that a line leaves possible."""

import math
from collections.abc import Mapping, Sequence

from configurator.advising.set_points import ideal_set_points, lowest_outlet
from configurator.advising.warning_weights import keep_lightest
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.model.fields import Configuration
from configurator.solving.cases import Envelope
from configurator.solving.problem import Remaining

_ROOM_TO_ADJUST = math.log(1.1)  # a range should reach 10 % above its set point
_NEARLY_ZERO = 1e-9  # stands in for a range's end at zero, which has no logarithm


def best_configuration(remaining: Remaining, facts: Facts, wishes: Mapping[str, str] | None = None) -> dict[str, str]:
    """Narrows the set by one preference after another, until one configuration is left.

    The order is: no accessory unasked, the lightest warnings, the defaults, the lowest size and rating, and the most
    comfortable ranges. `wishes` are met where they can be: an accessory first, and any other value unless that adds
    a serious warning.
    """
    family, remaining = remaining.space.family, remaining.copy()
    wishes = wishes or {}
    wished = {name: option.matching(wishes[name]) for name, option in family.options.items() if name in wishes}
    _settle_accessories(remaining, wished)
    keep_lightest(remaining, facts, serious=True)
    for name, values in wished.items():
        remaining.narrow(name, *values)
    keep_lightest(remaining, facts, serious=False)
    remaining.take_defaults()
    return _settle_open_options(remaining, facts)


def _settle_accessories(remaining: Remaining, wished: Mapping[str, Sequence[str]]) -> None:
    """Fits the accessories that are wished for, then leaves off the others, as far as the rules allow."""
    options = remaining.space.family.options
    accessories = [name for name, option in options.items() if option.unfitted and option.default == option.unfitted]
    for name in sorted(accessories, key=lambda name: name not in wished):
        values = wished.get(name) or [options[name].default or ""]
        remaining.narrow(name, *values)


def _settle_open_options(remaining: Remaining, facts: Facts) -> dict[str, str]:
    """Takes the lowest size and rating first, then the most comfortable value of every other option."""
    family = remaining.space.family
    ideal = ideal_set_points(family, facts)
    bulks = family.names.sizing.bulks if family.names.sizing else {}
    chosen = {}
    for name, option in sorted(family.options.items(), key=lambda item: not item[1].spec.prefer_lowest):
        values = remaining.values(name)
        if name in bulks:
            # Other things being equal, the smallest that serves.
            values.sort(key=lambda value: bulks[name].get(value, math.inf))
        if len(values) > 1 and option.spec.prefer_lowest:
            values.sort(key=option.rank)
        elif len(values) > 1:
            values.sort(key=lambda value: -comfort(family, {name: value}, facts, ideal))
        chosen[name] = values[0]
        remaining.narrow(name, values[0])
    return {name: chosen[name] for name in family.options}


def comfort(family: Family, options: Configuration, facts: Facts, ideal: Mapping[str, float]) -> float:
    """Measures how far the worst-placed set point is inside its device's range, as a log ratio.

    A set point of 4 bar on a spring for 2 to 6 bar gives log(6 / 4), by the nearer end. Outside, it is negative.
    """
    lowest = lowest_outlet(facts) if isinstance(facts, Envelope) and "outlet" in facts else 0.0
    margins = []
    for bound in family.bounds:
        if not (bound.is_chosen_range and bound.scope[0] in options):
            continue
        setting = ideal.get(bound.set_point, 0)
        limits = bound.limits(options, facts) if setting > 0 else None
        if not limits:
            continue
        low, high = limits
        lowest_setting = lowest if bound.set_point == "outlet" and lowest > 0 else setting
        room_below = math.log(lowest_setting / max(low, _NEARLY_ZERO))
        room_above = math.log(max(high, _NEARLY_ZERO) / setting)
        if low <= 0 and math.isfinite(room_above):
            # With no lower end to keep away from, the narrowest range that leaves some room controls best.
            room_above = min(room_above, _ROOM_TO_ADJUST - room_above / 1000)
        margins.append(min(room_below, room_above))
    return min(margins, default=0.0)

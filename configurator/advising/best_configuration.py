"""The best configuration of a set."""

import math
from collections.abc import Mapping

from configurator.advising.set_points import ideal_set_points, lowest_outlet
from configurator.advising.warning_weights import keep_lightest
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.model.fields import Configuration
from configurator.solving.cases import Envelope
from configurator.solving.problem import Remaining

_ROOM_TO_ADJUST = math.log(1.1)


def best_configuration(remaining: Remaining, facts: Facts, wishes: Mapping[str, str] | None = None) -> dict[str, str]:
    """In turn: nothing unasked, the lightest warnings, defaults, lowest size and rating, the most comfortable ranges.

    `wishes` are met where they can be: an accessory first, and other values unless that adds a serious warning.
    """
    family, remaining = remaining.space.family, remaining.copy()
    wished = {n: option.matching(wishes[n]) for n, option in family.options.items() if wishes and n in wishes}
    accessories = [name for name, each in family.options.items() if each.unfitted and each.default == each.unfitted]
    for name in sorted(accessories, key=lambda name: name not in wished):
        remaining.narrow(name, *(wished.get(name) or (family.options[name].default or "",)))
    keep_lightest(remaining, facts, serious=True)
    for name, wish in wished.items():
        remaining.narrow(name, *wish)
    keep_lightest(remaining, facts, serious=False)
    remaining.take_defaults()
    ideal, chosen = ideal_set_points(family, facts), {}
    bulks = family.names.sizing.bulks if family.names.sizing else {}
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
    """How far the worst-placed set point is inside its device's range, as a log ratio. Negative: outside."""
    margins, lowest = [], lowest_outlet(facts) if isinstance(facts, Envelope) and "outlet" in facts else 0.0
    for bound in family.bounds:
        if not (bound.is_chosen_range and bound.scope[0] in options):
            continue
        if (wish := ideal.get(bound.set_point, 0)) > 0 and (limits := bound.limits(options, facts)):
            low, high = (max(end, 1e-9) for end in limits)
            least = lowest if bound.set_point == "outlet" and lowest > 0 else wish
            above = math.log(high / wish)
            if limits[0] <= 0 and math.isfinite(above):
                # With no lower end to keep away from, the narrowest range that leaves some room controls best.
                above = min(above, _ROOM_TO_ADJUST - above / 1000)
            margins.append(min(math.log(least / low), above))
    return min(margins, default=0.0)

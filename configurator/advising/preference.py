"""The best configuration of a set."""

import math
from collections.abc import Mapping

from configurator.advising.set_points import ideal_set_points, lowest_outlet
from configurator.knowledge.expressions import UNKNOWN
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.model.fields import Configuration
from configurator.solving.cases import Envelope, judged_in
from configurator.solving.constraints import may_apply
from configurator.solving.problem import Remaining
from configurator.solving.space import Group


def best_configuration(remaining: Remaining, facts: Facts, wishes: Mapping[str, str] | None = None) -> dict[str, str]:
    """In turn: nothing unasked, fewest warnings, defaults, lowest size and rating, the most comfortable ranges.

    `wishes` are met where they can be: an accessory before the warnings are counted, other values after.
    """
    family, remaining = remaining.space.family, remaining.copy()
    wished = {n: option.matching(wishes[n]) for n, option in family.options.items() if wishes and n in wishes}
    accessories = [name for name, o in family.options.items() if o.unfitted and o.default == o.unfitted]
    for name in sorted(accessories, key=lambda name: name not in wished):
        remaining.narrow(name, *(wished.get(name) or (family.options[name].default or "",)))
    _keep_fewest_warnings(remaining, facts)
    for name, wish in wished.items():
        remaining.narrow(name, *wish)
    remaining.take_defaults()
    ideal, chosen = ideal_set_points(family, facts), {}
    for name, option in sorted(family.options.items(), key=lambda item: not item[1].spec.prefer_lowest):
        values = remaining.values(name)
        if len(values) > 1 and option.spec.prefer_lowest:
            values.sort(key=option.rank)
        elif len(values) > 1:
            values.sort(key=lambda value: -comfort(family, {name: value}, facts, ideal))
        chosen[name] = values[0]
        remaining.narrow(name, values[0])
    return {name: chosen[name] for name in family.options}


def _keep_fewest_warnings(remaining: Remaining, facts: Facts) -> None:
    space, has_cases = remaining.space, isinstance(facts, Envelope)
    # with_count[group][n] is the rows that have n warnings so far.
    with_count = [[rows] for rows in remaining.rows]
    for check in space.family.remarks:
        if check.severity == "warning" and check.scope and (has_cases or may_apply(check, facts)):
            at = space.home(check.scope)
            if warned := _warned_rows(check, space.groups[at], remaining.rows[at], facts):
                levels = with_count[at]
                pairs = zip([*levels, 0], [0, *levels], strict=True)
                with_count[at] = [same & ~warned | one_fewer & warned for same, one_fewer in pairs]
    remaining.rows = [next(filter(None, levels)) for levels in with_count]


def _warned_rows(check: Check, group: Group, rows: int, facts: Facts) -> int:
    warned = 0
    for values, part in group.split(rows, check.scope):
        options = dict(zip(check.scope, values, strict=True))
        for duty in judged_in(check, options, facts):
            try:
                if check.broken(options, duty):
                    warned |= part
            except UNKNOWN:
                continue
    return warned


def comfort(family: Family, options: Configuration, facts: Facts, ideal: Mapping[str, float]) -> float:
    """How far the worst-placed set point is inside its device's range, as a log ratio. Negative: outside."""
    margins, lowest = [], lowest_outlet(facts) if isinstance(facts, Envelope) and "outlet" in facts else 0.0
    for bound in family.bounds:
        if not (bound.is_device_range and bound.scope and bound.scope[0] in options):
            continue
        if (wish := ideal.get(bound.set_point, 0)) > 0 and (limits := bound.limits(options, facts)):
            low, high = (max(end, 1e-9) for end in limits)
            least = lowest if bound.set_point == "outlet" and lowest > 0 else wish
            margins.append(min(math.log(least / low), math.log(high / wish)))
    return min(margins, default=0.0)

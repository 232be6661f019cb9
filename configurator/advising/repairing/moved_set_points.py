"""The protective set points that a repair may move, and where it puts them."""

import math
from collections.abc import Mapping, Sequence

from configurator.advising.attempt import Attempt
from configurator.advising.best_configuration import best_configuration
from configurator.advising.gauges import gauge_for
from configurator.advising.repairing.safeguards import Safeguard
from configurator.advising.set_points import set_points
from configurator.knowledge.proposal_limits import limits_of
from configurator.knowledge.rules import Check
from configurator.language.own_units import OwnUnits, ShownUnit
from configurator.language.text import Locale, Quantity
from configurator.model.fields import YES
from configurator.solving.cases import amended
from configurator.units import SHOWN_IN, TOLERANCE, UNITS, Range

_LOCALES = [Locale(units=units) for units in SHOWN_IN["pressure"]]


def misplaced_set_points(attempt: Attempt) -> list[str]:
    """The given protective set points, if any stands against anything and the duty can be done without them."""
    rungs = attempt.family.ladder.rungs
    given = [rung.set_point for rung in rungs if rung.device and rung.set_point in attempt.facts]
    if not given:
        return []
    space, any_stands = attempt.problem.space, False
    rows = space.all_rows()
    for scope, forbidden, cause in attempt.problem.constraints:
        named = (
            cause.duty_names if isinstance(cause, Check) else [rungs[e.rung].set_point for e in cause if not e.bound]
        )
        if any(name in given for name in named):
            any_stands = True
        else:
            at = space.home(scope)
            rows[at] &= space.groups[at].allowed_by(scope, forbidden)
    return given if any_stands and all(rows) else []


def placed(
    freed: Attempt, moved: Mapping[str, float], kept: Sequence[Safeguard], units: Mapping[str, str]
) -> tuple[Attempt, dict[str, float | None]]:
    """The line with new values for these set points. One whose device is not fitted is left out."""
    family, remaining = freed.family, freed.remaining.copy()
    for safeguard in kept:
        remaining.narrow(safeguard.option, *safeguard.met_by(family))
    devices = {rung.device or "": YES for rung in family.ladder.rungs if rung.set_point in moved}
    best = best_configuration(remaining, freed.facts, devices)
    points = [point for point in set_points(family, best, freed.facts, moved, units) if point.field in moved]
    exact = {point.field: point.value for point in points if point.value}
    ranges = {point.field: point.device_range or Range(0, math.inf) for point in points}
    inside = {}
    for name, value in exact.items():
        ceilings = [top for top in limits_of(family).ceilings(name, best, freed.facts) if value <= top + TOLERANCE]
        span = Range(ranges[name].min, min([ranges[name].max, *ceilings]))
        inside[name] = _clear_of_the_ends(value, span, gauge_for(units, name).symbol)
    left_out = dict[str, float | None].fromkeys(moved)
    for proposed in (inside, exact) if exact else ():
        after = Attempt(family, freed.choices, amended(family.catalog, freed.facts, proposed))
        if after.possible:
            return after, left_out | proposed
    return freed, left_out


def _clear_of_the_ends(value: float, span: Range, symbol: str) -> float:
    """A figure at a limit may round past it, in the line's unit or in a system's. It then steps inwards."""
    unit = UNITS[symbol]._replace(kind="pressure")
    locales = [*_LOCALES, Locale(own=OwnUnits(by_kind={"pressure": ShownUnit(symbol, unit)}))]
    typed = unit.from_base(value)
    places = 2 - math.floor(math.log10(abs(typed)))
    step = math.copysign(10.0**-places, (span.min + span.max) / 2 - value)
    for figure in (value, *(unit.to_base(round(typed + steps * step, places)) for steps in range(1, 10))):
        if all(span.min - TOLERANCE <= _as_shown(figure, locale) <= span.max + TOLERANCE for locale in locales):
            return figure
    return value


def _as_shown(pressure: float, locale: Locale) -> float:
    figure, unit = locale.say(Quantity(pressure, "pressure")).split()
    return UNITS[unit].to_base(float(figure.replace(locale.group_mark, "")))

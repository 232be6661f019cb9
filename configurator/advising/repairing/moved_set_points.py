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
    """Returns the protective set points that the line gives, if moving them could help.

    It could if some constraint involves one of them, and the constraints that involve none can be met.
    """
    rungs = attempt.family.ladder.rungs
    given = [rung.set_point for rung in rungs if rung.device and rung.set_point in attempt.facts]
    if not given:
        return []
    space = attempt.problem.space
    rows = space.all_rows()
    is_any_involved = False
    for scope, forbidden, cause in attempt.problem.constraints:
        if isinstance(cause, Check):
            is_involved = any(name in given for name in cause.duty_names)
        else:
            is_involved = any(rungs[edge.rung].set_point in given for edge in cause if not edge.bound)
        if is_involved:
            is_any_involved = True
        else:
            index = space.home(scope)
            rows[index] &= space.groups[index].allowed_by(scope, forbidden)
    return given if is_any_involved and all(rows) else []


def placed(
    freed: Attempt, moved: Mapping[str, float], kept: Sequence[Safeguard], units: Mapping[str, str]
) -> tuple[Attempt, dict[str, float | None]]:
    """Proposes new values for the `moved` set points, which `freed` lacks, and returns the attempt with them.

    A set point gets None, and so is left out, if its device is not fitted or no proposal is valid.
    """
    family = freed.family
    best = _best_with_devices(freed, moved, kept)
    exact, inside = {}, {}
    for point in set_points(family, best, freed.facts, moved, units):
        if point.field in moved and point.value:
            name, value = point.field, point.value
            low, high = point.device_range or Range(0, math.inf)
            ceilings = [top for top in limits_of(family).ceilings(name, best, freed.facts) if value <= top + TOLERANCE]
            exact[name] = value
            inside[name] = _clear_of_the_ends(value, Range(low, min([high, *ceilings])), gauge_for(units, name).symbol)
    left_out: dict[str, float | None] = dict.fromkeys(moved)
    if not exact:
        return freed, left_out
    for proposed in (inside, exact):
        after = Attempt(family, freed.choices, amended(family.catalog, freed.facts, proposed))
        if after.possible:
            return after, left_out | proposed
    return freed, left_out


def _best_with_devices(freed: Attempt, moved: Mapping[str, float], kept: Sequence[Safeguard]) -> dict[str, str]:
    """Picks a configuration with the kept safeguards, and if it can, with the device of each moved set point."""
    remaining = freed.remaining.copy()
    for safeguard in kept:
        remaining.narrow(safeguard.option, *safeguard.met_by(freed.family))
    devices = {rung.device or "": YES for rung in freed.family.ladder.rungs if rung.set_point in moved}
    return best_configuration(remaining, freed.facts, devices)


def _clear_of_the_ends(value: float, span: Range, symbol: str) -> float:
    """Steps a pressure towards the middle of `span` until it is shown inside it in every unit.

    A limit of 4 barg is shown as 58.02 psig. That is above 4 barg, so whoever typed it in would be refused again.
    """
    unit = UNITS[symbol]._replace(kind="pressure")
    locales = [*_LOCALES, Locale(own=OwnUnits(by_kind={"pressure": ShownUnit(symbol, unit)}))]
    typed = unit.from_base(value)
    places = 2 - math.floor(math.log10(abs(typed)))  # of the third significant digit
    step = math.copysign(10.0**-places, (span.min + span.max) / 2 - value)
    stepped = (unit.to_base(round(typed + steps * step, places)) for steps in range(1, 10))
    for figure in (value, *stepped):
        if all(span.min - TOLERANCE <= _as_shown(figure, locale) <= span.max + TOLERANCE for locale in locales):
            return figure
    return value


def _as_shown(pressure: float, locale: Locale) -> float:
    figure, unit = locale.say(Quantity(pressure, "pressure")).split()
    return UNITS[unit].to_base(float(figure.replace(locale.group_mark, "")))

"""Streams of the same hardware that share a flow and feed one outlet pipe."""

import math
from collections.abc import Iterator, Sequence
from decimal import ROUND_FLOOR, ROUND_HALF_EVEN, Context
from itertools import product

from configurator.advising.gauges import gauge_for
from configurator.advising.stations.house_figures import practice_of
from configurator.advising.stations.stage_search import Changes, Stage, StageSearch, faults_of, own_duties, with_duties
from configurator.model.fields import Duty, flows_per_stream
from configurator.model.line import Line
from configurator.model.result import Result, SetPoint

_MORE_FOR_PROTECTION = 2  # streams beyond the most, since safety devices take up to a quarter of the capacity
Eased = tuple[Stage, frozenset[str]]  # a stage, and its serious findings that more streams would cure


def fewest_streams(shop: StageSearch, line: Line, least: int, standby: int, fewer: Eased | None = None) -> Stage | None:
    """From `least` working streams up. One more is taken only if it leaves fewer serious findings.

    `fewer` is the best of the smaller counts, where those have been tried.
    """
    best, curable = fewer or (None, frozenset[str]())
    most = max(least, shop.practice.most_streams) if "flow_max" in line.duty else least
    if not (fewer or shop.is_possible(shared_by(line, most))):
        return None
    for working in range(least, most + _MORE_FOR_PROTECTION + 1):
        if working > most and not (best and curable & shop.unprotected(best)):
            break
        found = _streams(shop, line, working, standby)
        if found and (best is None or _is_eased(shop, best, found, curable)):
            best, curable = found, eased_by_streams(shop, line, found)
        if best and not curable:
            break
    return best


def _is_eased(shop: StageSearch, before: Stage, after: Stage, curable: frozenset[str]) -> bool:
    """Protection comes before the number of streams, and before any other finding."""
    if shop.unprotected(after) != shop.unprotected(before):
        return shop.unprotected(after) < shop.unprotected(before)
    old, new = faults_of(*before), faults_of(*after)
    return new < old and bool((old - new) & curable)


def eased_by_streams(shop: StageSearch, line: Line, stage: Stage) -> frozenset[str]:
    """The serious findings that come from too much flow: the same hardware is rid of them at a trickle."""
    # Streams that are each quieter are together as loud as one.
    faults = faults_of(*stage) - {f.rule for result in stage for f in result.findings if "noise_limit" in f.fields}
    if not faults or "flow_max" not in line.duty:
        return frozenset()
    eased = faults.difference(*(shop.still_has(faults, result, shared_by(result.line, 1000)) for result in stage))
    # A smaller share may leave room for a safety device, or suit a family that does not have the fault.
    if len(stage) > 1 or shop.unprotected(stage):
        for smaller in shop.candidates(shared_by(line, 2 * len(stage)))[:1]:
            eased |= faults - faults_of(smaller)
    return eased


def shared_by(line: Line, working: float) -> Line:
    return with_duties(line, (flows_per_stream(duty, working) for duty in own_duties(line)))


def _streams(shop: StageSearch, line: Line, working: int, standby: int) -> Stage | None:
    share, count = shared_by(line, working), working + standby
    if count == 1:
        return next(([built] for c in shop.candidates(share) if (built := shop.built_like(c, c.line))), None)
    best: Stage | None = None
    for stage in _layouts(shop, share, working, standby):
        if best is None or _weight(shop, stage) < _weight(shop, best):
            best = stage
        if not faults_of(*best):
            break
    return best


def _weight(shop: StageSearch, stage: Stage) -> tuple[int, int]:
    return len(shop.unprotected(stage)), len(faults_of(*stage))


def _layouts(shop: StageSearch, share: Line, working: int, standby: int) -> Iterator[Stage]:
    """In the order of selection. What suits the leading stream may not reach down to the last one's set point."""
    for leading in shop.candidates(share):
        family = shop.catalog.families[leading.family or ""]
        practice = practice_of(family) or shop.practice
        steps = [practice.stream_step * place for place in range(working)]
        first_standby = max(practice.stream_step * working, practice.standby_step)
        steps += [first_standby + practice.stream_step * place for place in range(standby)]
        if steps[-1] >= 1:
            continue
        on_one_pipe = shop.changed(leading.line, {"outlet_mop": share.duty.get("outlet_mop", share.duty.get("outlet"))})
        lines = [_lowered(on_one_pipe, step, is_standby=at >= working) for at, step in enumerate(steps)]
        if stage := _alike(shop, leading, lines):
            yield stage
        for last in shop.candidates(lines[-1], leading.family):
            if stage := _alike(shop, last, lines):
                yield stage


def _lowered(line: Line, by: float, is_standby: bool) -> Line:
    """A standby's is rounded down, so that rounding never opens it."""
    rounding = Context(prec=3, rounding=ROUND_FLOOR if is_standby else ROUND_HALF_EVEN)

    def lowered(duty: Duty) -> Changes:
        if not by or "outlet" not in duty:
            return {}
        return {"outlet": float(rounding.create_decimal(f"{float(duty['outlet']) * (1 - by):.12g}"))}

    return with_duties(line, map(lowered, own_duties(line)))


def _alike(shop: StageSearch, model: Result, lines: list[Line]) -> Stage | None:
    """Every device sees the one outlet pipe, so it must clear the highest set point and the lowest alike."""
    first, last = shop.set_points_like(model, lines[0]), shop.set_points_like(model, lines[-1])
    if first is None or last is None:
        return None
    below, above = _settings(last)[0], _settings(first)[1]
    common = _built(shop, model, [shop.changed(line, below | above) for line in lines])
    if common is None or "opso" not in above or "opso" in lines[0].duty or not shop.practice.trip_step:
        return common
    # The proposal may stand near the code's limit, so the others go below it first, and only then above.
    for step, lowest in product((shop.practice.trip_step, shop.practice.trip_step / 2), range(1 - len(lines), 1)):
        trips = (above["opso"] * (1 + step) ** (lowest + at) for at in range(len(lines)))
        own = (below | above | {"opso": gauge_for(lines[0].units, "opso").nearest(trip, 0, math.inf)} for trip in trips)
        staggered = _built(shop, model, list(map(shop.changed, lines, own)))
        if (
            staggered
            and len({r.duty["opso"] for r in staggered}) == len(lines)
            and _warned(staggered) <= _warned(common)
        ):
            return staggered
    return common


def _built(shop: StageSearch, model: Result, lines: Sequence[Line]) -> Stage | None:
    built = [shop.built_like(model, line) for line in lines]
    return [result for result in built if result] if all(built) else None


def _warned(stage: Stage) -> set[str]:
    return {warning.rule for result in stage for warning in result.warnings}


def _settings(set_points: Sequence[SetPoint]) -> tuple[dict[str, float], dict[str, float]]:
    """The protective set points below the outlet, and those above it."""
    fields = [point.field for point in set_points]
    at = fields.index("outlet") if "outlet" in fields else 0
    below, above = (
        {point.field: point.value for point in points if point.value is not None}
        for points in (set_points[:at], set_points[at + 1 :])
    )
    return below, above

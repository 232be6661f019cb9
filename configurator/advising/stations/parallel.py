"""Parallel streams of the same hardware, which share a flow and feed one outlet pipe.

Each stream is set a little below the one before, so that they open in turn. Standby streams are set lowest.
"""

import math
from collections.abc import Iterator, Sequence
from decimal import ROUND_FLOOR, ROUND_HALF_EVEN, Context

from configurator.advising.gauges import gauge_for
from configurator.advising.stations.house_figures import Practice, practice_of
from configurator.advising.stations.stage_search import Changes, Stage, StageSearch, case_duties, faults_of, with_duties
from configurator.model.fields import Duty, flows_per_stream
from configurator.model.line import Line
from configurator.model.result import Result, SetPoint

_MORE_FOR_PROTECTION = 2  # streams beyond the most, since safety devices take up to a quarter of the capacity
_TRICKLE = 1000  # a flow that is shared by so many streams causes no fault by being too large


def fewest_streams(
    search: StageSearch,
    line: Line,
    least: int,
    standby: int,
    best: Stage | None = None,
    curable: frozenset[str] = frozenset(),
) -> Stage | None:
    """Finds the stage with the fewest working streams, from `least` up. One more is taken only if it cures a fault.

    If fewer streams have been tried, `best` is their stage, and `curable` its faults that more streams would cure.
    """
    most = max(least, search.practice.most_streams) if "flow_max" in line.duty else least
    if best is None and not search.is_possible(shared_by(line, most)):
        return None
    for working in range(least, most + _MORE_FOR_PROTECTION + 1):
        may_gain_protection = best and curable & search.unprotected(best)
        if working > most and not may_gain_protection:
            break
        stage = _best_stage(search, line, working, standby)
        if stage and (best is None or _is_better(search, best, stage, curable)):
            best = stage
            curable = cured_by_streams(search, line, stage)
        if best and not curable:
            break
    return best


def _is_better(search: StageSearch, before: Stage, after: Stage, curable: frozenset[str]) -> bool:
    """Says whether more streams give more protection, or else cure a fault and bring no new one."""
    if search.unprotected(after) != search.unprotected(before):
        return search.unprotected(after) < search.unprotected(before)
    old, new = faults_of(*before), faults_of(*after)
    return new < old and bool((old - new) & curable)


def cured_by_streams(search: StageSearch, line: Line, stage: Stage) -> frozenset[str]:
    """Returns the stage's faults that come from too much flow, since they are gone at a trickle."""
    # Noise is not among them: streams that are each quieter are together as loud as one.
    noise = {finding.rule for result in stage for finding in result.findings if "noise_limit" in finding.fields}
    faults = faults_of(*stage) - noise
    if not faults or "flow_max" not in line.duty:
        return frozenset()
    cured = faults
    for result in stage:
        cured -= search.still_has(faults, result, shared_by(result.line, _TRICKLE))
    # A smaller share may leave room for a safety device, or suit a family that does not have the fault.
    if len(stage) > 1 or search.unprotected(stage):
        for_half_the_share = search.candidates(shared_by(line, 2 * len(stage)))
        if for_half_the_share:
            cured |= faults - faults_of(for_half_the_share[0])
    return cured


def shared_by(line: Line, working: float) -> Line:
    """Returns the line of one stream, when so many share the flow."""
    return with_duties(line, (flows_per_stream(duty, working) for duty in case_duties(line)))


def _best_stage(search: StageSearch, line: Line, working: int, standby: int) -> Stage | None:
    share = shared_by(line, working)
    if working + standby == 1:
        built = (search.built_like(candidate, candidate.line) for candidate in search.candidates(share))
        return next(([result] for result in built if result), None)
    best: Stage | None = None
    for stage in _candidate_stages(search, share, working, standby):
        if best is None or _weight(search, stage) < _weight(search, best):
            best = stage
        if not faults_of(*best):
            break
    return best


def _weight(search: StageSearch, stage: Stage) -> tuple[int, int]:
    return len(search.unprotected(stage)), len(faults_of(*stage))


def _candidate_stages(search: StageSearch, share: Line, working: int, standby: int) -> Iterator[Stage]:
    """Yields a stage for each regulator that can serve in every stream, in the order of selection."""
    for leading in search.candidates(share):
        family = search.catalog.families[leading.family or ""]
        drops = _outlet_drops(practice_of(family) or search.practice, working, standby)
        if drops[-1] >= 1:
            continue
        pipe_mop = share.duty.get("outlet_mop", share.duty.get("outlet"))
        on_one_pipe = search.changed(leading.line, {"outlet_mop": pipe_mop})
        lines = [_lowered(on_one_pipe, drop, is_standby=index >= working) for index, drop in enumerate(drops)]
        if stage := _with_common_settings(search, leading, lines):
            yield stage
        # What suits the leading stream may not reach down to the last one's set point.
        for last in search.candidates(lines[-1], leading.family):
            if stage := _with_common_settings(search, last, lines):
                yield stage


def _outlet_drops(practice: Practice, working: int, standby: int) -> list[float]:
    """Returns how far each stream is set below the leading one, as a fraction of the outlet."""
    first_standby = max(practice.stream_step * working, practice.standby_step)
    drops = [practice.stream_step * index for index in range(working)]
    return drops + [first_standby + practice.stream_step * index for index in range(standby)]


def _lowered(line: Line, by: float, is_standby: bool) -> Line:
    """Lowers the outlet by a fraction, to three digits. A standby's is rounded down, or rounding might open it."""
    rounding = Context(prec=3, rounding=ROUND_FLOOR if is_standby else ROUND_HALF_EVEN)

    def lowered(duty: Duty) -> Changes:
        if not by or "outlet" not in duty:
            return {}
        return {"outlet": float(rounding.create_decimal(f"{float(duty['outlet']) * (1 - by):.12g}"))}

    return with_duties(line, map(lowered, case_duties(line)))


def _with_common_settings(search: StageSearch, model: Result, lines: list[Line]) -> Stage | None:
    """Builds each stream like `model`, with protective set points that suit them all.

    Every device sees the one outlet pipe, so it must clear the highest stream's set point and the lowest's alike.
    """
    highest = search.set_points_like(model, lines[0])
    lowest = search.set_points_like(model, lines[-1])
    if highest is None or lowest is None:
        return None
    below, _ = _settings(lowest)
    _, above = _settings(highest)
    with_settings = [search.changed(line, below | above) for line in lines]
    common = _built(search, model, with_settings)
    is_trip_proposed = "opso" in above and "opso" not in lines[0].duty
    if common and is_trip_proposed and search.practice.trip_step:
        return _with_staggered_trips(search, model, with_settings, above["opso"], _warned(common)) or common
    return common


def _with_staggered_trips(
    search: StageSearch, model: Result, lines: Sequence[Line], opso: float, accepted_warnings: set[str]
) -> Stage | None:
    """Sets each stream to trip above the one before, so that one fault does not stop them all.

    Returns None if that cannot be done without a further warning.
    """
    gauge = gauge_for(lines[0].units, "opso")
    for step in (search.practice.trip_step, search.practice.trip_step / 2):
        # The proposed `opso` may be near the code's limit, so the others go below it first, and only then above.
        for lowest in range(1 - len(lines), 1):
            trips = [gauge.nearest(opso * (1 + step) ** (lowest + index), 0, math.inf) for index in range(len(lines))]
            staggered = [search.changed(line, {"opso": trip}) for line, trip in zip(lines, trips, strict=True)]
            stage = _built(search, model, staggered)
            if stage is None:
                continue
            are_distinct = len({result.duty["opso"] for result in stage}) == len(lines)
            if are_distinct and _warned(stage) <= accepted_warnings:
                return stage
    return None


def _built(search: StageSearch, model: Result, lines: Sequence[Line]) -> Stage | None:
    built = [search.built_like(model, line) for line in lines]
    return [result for result in built if result] if all(built) else None


def _warned(stage: Stage) -> set[str]:
    return {warning.rule for result in stage for warning in result.warnings}


def _settings(set_points: Sequence[SetPoint]) -> tuple[dict[str, float], dict[str, float]]:
    """Returns the protective set points below the outlet, and those above it."""
    fields = [point.field for point in set_points]
    outlet = fields.index("outlet") if "outlet" in fields else 0
    below = {point.field: point.value for point in set_points[:outlet] if point.value is not None}
    above = {point.field: point.value for point in set_points[outlet + 1 :] if point.value is not None}
    return below, above

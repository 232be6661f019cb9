"""Streams of the same hardware that share a flow and feed one outlet pipe."""

from collections.abc import Iterator, Sequence

from configurator.advising.stations.house_figures import practice_of
from configurator.advising.stations.stage_search import Changes, Stage, Workshop, faults_of, own_duties, with_duties
from configurator.model.fields import Duty, flows_per_stream
from configurator.model.line import Line
from configurator.model.result import Result, SetPoint

Eased = tuple[Stage, frozenset[str]]  # a stage, and its serious findings that more streams would cure


def fewest_streams(shop: Workshop, line: Line, least: int, standby: int, fewer: Eased | None = None) -> Stage | None:
    """From `least` working streams up. One more is taken only if it leaves fewer serious findings.

    `fewer` is the best of the smaller counts, where those have been tried.
    """
    best, curable = fewer or (None, frozenset[str]())
    most = max(least, shop.practice.most_streams) if "flow_max" in line.duty else least
    if not (fewer or shop.is_possible(shared_by(line, most))):
        return None
    for working in range(least, most + 1):
        found = _streams(shop, line, working, standby)
        if found and (best is None or _is_eased(best, found, curable)):
            best, curable = found, eased_by_streams(shop, line, found)
        if best and not curable:
            break
    return best


def _is_eased(before: Stage, after: Stage, curable: frozenset[str]) -> bool:
    old, new = faults_of(*before), faults_of(*after)
    return new < old and bool((old - new) & curable)


def eased_by_streams(shop: Workshop, line: Line, stage: Stage) -> frozenset[str]:
    """The serious findings that come from too much flow: the same hardware is rid of them at a trickle."""
    # Streams that are each quieter are together as loud as one.
    faults = faults_of(*stage) - {f.rule for result in stage for f in result.findings if "noise_limit" in f.fields}
    if not faults or "flow_max" not in line.duty:
        return frozenset()
    return faults.difference(*(shop.still_has(faults, result, shared_by(result.line, 1000)) for result in stage))


def shared_by(line: Line, working: float) -> Line:
    return with_duties(line, (flows_per_stream(duty, working) for duty in own_duties(line)))


def _streams(shop: Workshop, line: Line, working: int, standby: int) -> Stage | None:
    share, count = shared_by(line, working), working + standby
    if count == 1:
        return next(([built] for c in shop.candidates(share) if (built := shop.built_like(c, c.line))), None)
    best: Stage | None = None
    for stage in _layouts(shop, share, count):
        if best is None or len(faults_of(*stage)) < len(faults_of(*best)):
            best = stage
        if not faults_of(*best):
            break
    return best


def _layouts(shop: Workshop, share: Line, count: int) -> Iterator[Stage]:
    """In the order of selection. What suits the leading stream may not reach down to the last one's set point."""
    for leading in shop.candidates(share):
        family = shop.catalog.families[leading.family or ""]
        step = (practice_of(family) or shop.practice).stream_step
        if step * (count - 1) >= 1:
            continue
        on_one_pipe = shop.changed(leading.line, {"outlet_mop": share.duty.get("outlet_mop", share.duty.get("outlet"))})
        lines = [_lowered(on_one_pipe, step * place) for place in range(count)]
        if stage := _alike(shop, leading, lines):
            yield stage
        for last in shop.candidates(lines[-1], leading.family):
            if stage := _alike(shop, last, lines):
                yield stage


def _lowered(line: Line, by: float) -> Line:
    def lowered(duty: Duty) -> Changes:
        return {"outlet": float(f"{float(duty['outlet']) * (1 - by):.3g}")} if by and "outlet" in duty else {}

    return with_duties(line, map(lowered, own_duties(line)))


def _alike(shop: Workshop, model: Result, lines: list[Line]) -> Stage | None:
    """Every device sees the one outlet pipe, so it must clear the highest set point and the lowest alike."""
    first, last = shop.set_points_like(model, lines[0]), shop.set_points_like(model, lines[-1])
    if first is None or last is None:
        return None
    below, above = _settings(last)[0], _settings(first)[1]
    built = [shop.built_like(model, shop.changed(line, below | above)) for line in lines]
    return [result for result in built if result] if all(built) else None


def _settings(set_points: Sequence[SetPoint]) -> tuple[dict[str, float], dict[str, float]]:
    """The protective set points below the outlet, and those above it."""
    fields = [point.field for point in set_points]
    at = fields.index("outlet") if "outlet" in fields else 0
    below, above = (
        {point.field: point.value for point in points if point.value is not None}
        for points in (set_points[:at], set_points[at + 1 :])
    )
    return below, above

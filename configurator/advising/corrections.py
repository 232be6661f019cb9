"""The smallest sets of changes that make a line possible within one family."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import NamedTuple

from configurator.advising.attempt import Attempt
from configurator.advising.preference import best_configuration, comfort
from configurator.advising.set_points import ideal_set_points, set_points
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.model.fields import NONE, YES, is_fitted
from configurator.solving.cases import amended
from configurator.solving.problem import Remaining

MOST_REPAIRS = 5


class Correction(NamedTuple):
    """New values for options and set points; None leaves one out."""

    family: Family
    options: Mapping[str, str | None]
    set_points: Mapping[str, float | None]
    distance: float
    lost: tuple[str, ...] = ()  # protection that was asked for

    def order(self) -> tuple[bool, int, int, float]:
        return bool(self.lost), len(self.options) + len(self.set_points), len(self.set_points), self.distance


def asked_protection(attempt: Attempt) -> list[str]:
    """The protective devices that the line names, or gives a part or a set point of."""
    options, choices = attempt.family.catalog.options, attempt.choices
    named: list[str | None] = [name for name, value in choices.items() if is_fitted(value)]
    named += [rung.device for rung in attempt.family.ladder.rungs if rung.set_point in attempt.facts]
    asked = set()
    for name in named:
        while name and name not in asked:
            asked.add(name)
            name = options[name].part_of
    return [n for n, spec in options.items() if spec.protective and n in asked and is_fitted(choices.get(n, YES))]


def corrections(attempt: Attempt, keep: frozenset[str], most: int = MOST_REPAIRS) -> list[Correction]:
    """Best first. Each is minimal: it changes no field that it could have left alone."""
    asked, found = asked_protection(attempt), list[Correction]()
    movable = [name for name in _misplaced_set_points(attempt) if name not in keep]
    for count in range(len(movable) + 1):
        if sum(not c.lost and c.order()[1] <= count for c in found) >= most:
            break
        for moved in combinations(movable, count):
            freed = attempt
            if moved:
                facts = amended(attempt.family.catalog, attempt.facts, dict.fromkeys(moved))
                freed = Attempt(attempt.family, attempt.choices, facts)
            for options, distance in _option_changes(freed, keep, asked, most):
                if not any(_needless(options, moved, earlier) for earlier in found if not earlier.lost):
                    found.append(_finished(freed, options, {n: attempt.facts[n] for n in moved}, distance, asked))
    kept = [c for c in found if not c.lost or not any(_within(o, c) for o in found)]
    return sorted(kept, key=Correction.order)[:most]


def _needless(options: Mapping[str, str | None], moved: Sequence[str], earlier: Correction) -> bool:
    fewer_points = earlier.set_points.keys() < set(moved)
    return fewer_points and earlier.options.keys() <= options.keys()


def _within(smaller: Correction, larger: Correction) -> bool:
    return {*smaller.options, *smaller.set_points} < {*larger.options, *larger.set_points}


def _misplaced_set_points(attempt: Attempt) -> list[str]:
    """The given protective set points, if any of them stands against anything."""
    rungs = attempt.family.ladder.rungs
    given = [rung.set_point for rung in rungs if rung.device and rung.set_point in attempt.facts]
    for _, _, cause in attempt.problem.constraints if given else ():
        named = (
            cause.duty_names if isinstance(cause, Check) else [rungs[e.rung].set_point for e in cause if not e.bound]
        )
        if any(name in given for name in named):
            return given
    return []


def _option_changes(
    attempt: Attempt, keep: frozenset[str], asked: Sequence[str], most: int
) -> Iterator[tuple[dict[str, str | None], float]]:
    """Searched with the protection held in place, and again without."""
    family, problem = attempt.family, attempt.problem
    if keep.intersection(attempt.refused):
        return
    held = {name: values for name, values in attempt.domains.items() if name in keep}
    protection = {name: family.options[name].matching(YES) for name in asked if name in family.options}
    lacking: dict[str, str | None] = {name: None for name in attempt.refused if name not in family.options}
    seen = []
    for base in ([protection | held] if protection else []) + [held]:
        start = problem.remaining(base)
        if not start:
            continue
        by_group = [_group_changes(attempt, start, at, keep, most) for at in range(len(start.rows))]
        whole = [
            ({name: value for changes, _ in parts for name, value in changes.items()}, sum(d for _, d in parts))
            for parts in product(*by_group)
        ]
        for changes, distance in sorted(whole, key=lambda pair: (len(pair[0]), pair[1]))[:most]:
            if changes not in seen:
                seen.append(changes)
                yield {**lacking, **changes}, distance


def _group_changes(
    attempt: Attempt, start: Remaining, at: int, keep: frozenset[str], most: int
) -> list[tuple[dict[str, str], float]]:
    group = start.space.groups[at]
    chosen = [(n, group.any_of(n, v)) for n, v in attempt.domains.items() if n in group.rows_with and n not in keep]
    refused = [name for name in attempt.refused if name in group.rows_with]
    found = []
    for dropped, rows in minimal_drops(start.rows[at], chosen):
        names = [*refused, *dropped]
        for values, _ in group.split(rows, names):
            changes = dict(zip(names, values, strict=True))
            found.append((changes, sum(_distance(attempt, *change) for change in changes.items())))
    return sorted(found, key=lambda pair: (len(pair[0]), pair[1]))[:most]


def _distance(attempt: Attempt, name: str, value: str) -> float:
    """Of two neighbours, the one whose range suits the duty better is a little nearer."""
    family, facts = attempt.family, attempt.facts
    ease = comfort(family, {name: value}, facts, ideal_set_points(family, facts))
    return family.options[name].distance(attempt.choices[name], value) - 0.01 * math.tanh(ease)


def minimal_drops(rows: int, chosen: Sequence[tuple[str, int]]) -> list[tuple[tuple[str, ...], int]]:
    """Every minimal correction set, with the rows that it leaves. Depth first, keeping before dropping.

    >>> minimal_drops(0b111, [("a", 0b011), ("b", 0b110), ("c", 0b100)])
    [(('c',), 2), (('a',), 4)]
    """
    found: list[tuple[tuple[str, ...], int]] = []

    def walk(at: int, rows: int, dropped: tuple[str, ...]) -> None:
        if at == len(chosen):
            found.append((dropped, rows))
            return
        name, mask = chosen[at]
        kept = rows & mask
        if kept:
            walk(at + 1, kept, dropped)
        further = (*dropped, name)
        if kept != rows and not any(set(known) <= set(further) for known, _ in found):
            walk(at + 1, rows ^ kept, further)

    walk(0, rows, ())
    return found


def applied(choices: Mapping[str, str], changes: Mapping[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in {**choices, **changes}.items() if value is not None}


def _finished(
    freed: Attempt, options: Mapping[str, str | None], moved: Mapping[str, float], distance: float, asked: Sequence[str]
) -> Correction:
    """Gives each moved set point its new value, and notes the protection that is no longer certain."""
    family, points = freed.family, dict[str, float | None].fromkeys(moved)
    if not moved and not asked:
        return Correction(family, options, points, distance)
    after = freed.choosing(applied(freed.choices, options))
    if moved:
        devices = {rung.device or "": YES for rung in family.ladder.rungs if rung.set_point in moved}
        best = best_configuration(after.remaining, freed.facts, devices)
        proposed = {
            p.field: p.value for p in set_points(family, best, freed.facts, moved) if p.field in moved and p.value
        }
        placed = Attempt(family, after.choices, amended(family.catalog, freed.facts, proposed))
        if placed.possible:
            after, points = placed, points | proposed
    lost = tuple(name for name in asked if name not in family.options or NONE in after.remaining.values(name))
    return Correction(family, options, points, distance, lost)

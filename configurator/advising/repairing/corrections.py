"""The smallest sets of changes that make a line possible within one family, and lose the least protection."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple

from configurator.advising.attempt import Attempt
from configurator.advising.best_configuration import comfort
from configurator.advising.repairing.moved_set_points import misplaced_set_points, placed
from configurator.advising.repairing.safeguards import Safeguard, gravity, not_offered
from configurator.advising.set_points import ideal_set_points
from configurator.model.fields import YES, is_fitted
from configurator.solving.cases import amended
from configurator.solving.correction_sets import minimal_drops, smallest_drops
from configurator.solving.groups import Mask
from configurator.solving.join_tree import TreeGroup
from configurator.solving.problem import Remaining

MOST_REPAIRS = 5
MOST_VALUES = 50  # that are tried for one set of changed options, in a large family


class Correction(NamedTuple):
    """New values for options and set points; None leaves one out. `after` is the line with them."""

    after: Attempt
    options: Mapping[str, str | None]
    set_points: Mapping[str, float | None]
    distance: float
    lost: frozenset[Safeguard]

    @property
    def size(self) -> int:
        return len(self.options) + len(self.set_points)


class _Changes(NamedTuple):
    options: Mapping[str, str | None]
    distance: float
    lost: frozenset[Safeguard]

    def order(self) -> tuple[int, int, int, float]:
        return gravity(self.lost), len(self.lost), len(self.options), self.distance


def corrections(
    attempt: Attempt,
    asked: Sequence[Safeguard],
    keep: frozenset[str],
    spare_set_points: bool = False,
    units: Mapping[str, str] | None = None,
) -> list[Correction]:
    """Each is minimal: it changes no field that it could have left alone.

    With `spare_set_points`, as few of them move as can be, however many options must change for that.
    """
    if keep.intersection(attempt.refused):
        return []
    family, found = attempt.family, list[Correction]()
    unoffered = not_offered(family, asked)
    movable = [name for name in misplaced_set_points(attempt) if name not in keep]
    for count in range(len(movable) + 1):
        sizes = [correction.size for correction in found if correction.lost == unoffered]
        if (sizes and spare_set_points) or sum(size <= count for size in sizes) >= MOST_REPAIRS:
            break
        for moved in combinations(movable, count):
            if any(not c.options and c.lost == unoffered and c.set_points.keys() < set(moved) for c in found):
                continue
            freed = attempt
            if moved:
                freed = Attempt(family, attempt.choices, amended(family.catalog, attempt.facts, dict.fromkeys(moved)))
            for changes in _option_changes(freed, keep, asked, unoffered):
                if not any(_needless(changes, moved, earlier) for earlier in found):
                    found.append(
                        _finished(freed, changes, {name: attempt.facts[name] for name in moved}, asked, units or {})
                    )
    return found


def _needless(changes: _Changes, moved: Sequence[str], earlier: Correction) -> bool:
    fewer_points = earlier.set_points.keys() < set(moved)
    return fewer_points and earlier.options.keys() <= changes.options.keys() and earlier.lost <= changes.lost


def _option_changes(
    attempt: Attempt, keep: frozenset[str], asked: Sequence[Safeguard], unoffered: frozenset[Safeguard]
) -> list[_Changes]:
    start = attempt.problem.remaining({name: values for name, values in attempt.domains.items() if name in keep})
    if not start:
        return []
    lacking = dict.fromkeys(name for name in attempt.refused if name not in attempt.family.options)
    space, family = start.space, attempt.family
    held: dict[int, list[tuple[Safeguard, Mask]]] = {}
    sound = attempt.remaining.rows.copy()
    for safeguard in asked:
        if safeguard not in unoffered:
            at = space.group_of[safeguard.option]
            rows = space.groups[at].any_of(safeguard.option, safeguard.met_by(family))
            held.setdefault(at, []).append((safeguard, rows))
            sound[at] &= rows
    with_refused = {space.group_of[name] for name in attempt.refused if name not in lacking}
    by_group = [
        _best(_group_changes(attempt, start, at, keep, held.get(at, ())))
        for at, rows in enumerate(sound)
        if not rows or at in with_refused
    ]
    whole = [_Changes(lacking, 0.0, unoffered)]
    for own in by_group:  # only the best can lead to the best, and all their products would be too many
        whole = _best(
            _Changes({**head.options, **tail.options}, head.distance + tail.distance, head.lost | tail.lost)
            for head, tail in product(whole, own)
        )
    return whole


def _best(found: Iterable[_Changes]) -> list[_Changes]:
    distinct = {(tuple(each.options.items()), each.lost): each for each in found}
    return sorted(distinct.values(), key=_Changes.order)[:MOST_REPAIRS]


def _group_changes(
    attempt: Attempt, start: Remaining, at: int, keep: frozenset[str], held: Sequence[tuple[Safeguard, Mask]]
) -> Iterator[_Changes]:
    """Protection is given up only where no choice of options could keep it."""
    group = start.space.groups[at]
    own = {n: v for n, v in attempt.domains.items() if start.space.group_of[n] == at and n not in keep}
    refused = [name for name in attempt.refused if start.space.group_of.get(name) == at]
    chosen = [(name, group.any_of(name, values)) for name, values in own.items()]
    for lost, protected in minimal_drops(start.rows[at], held):
        if isinstance(group, TreeGroup):
            options = attempt.family.options
            steps = {
                name: {v: _distance(attempt, name, v) for v in options[name].values if v not in own.get(name, ())}
                for name in (*refused, *own)
            }
            drops = smallest_drops(group, protected, own, steps, MOST_REPAIRS)
        else:
            drops = iter(minimal_drops(protected, chosen))
        for dropped, rows in drops:
            names = [*refused, *dropped]
            for values, _ in islice(group.split(rows, names), MOST_VALUES if isinstance(group, TreeGroup) else None):
                changes = dict(zip(names, values, strict=True))
                yield _Changes(changes, sum(_distance(attempt, *change) for change in changes.items()), frozenset(lost))


def _distance(attempt: Attempt, name: str, value: str) -> float:
    """Of two neighbours, the one whose range suits the duty better is a little nearer."""
    family, facts, old = attempt.family, attempt.facts, attempt.choices[name]
    option = family.options[name]
    if not any(bound.is_device_range and bound.scope[:1] == (name,) for bound in family.bounds):
        return option.distance(old, value)
    ease = comfort(family, {name: value}, facts, ideal_set_points(family, facts))
    # Another family's pilot or switch, or none, is no neighbour of any: the range alone decides.
    has_place = not ease or (old in option.values and is_fitted(old))
    return (option.distance(old, value) if has_place else 1) - 0.01 * math.tanh(ease)


def applied(choices: Mapping[str, str], changes: Mapping[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in {**choices, **changes}.items() if value is not None}


def _finished(
    freed: Attempt, changes: _Changes, moved: Mapping[str, float], asked: Sequence[Safeguard], units: Mapping[str, str]
) -> Correction:
    """Gives each moved set point its new value, and names the protection that the line would no longer imply."""
    kept = [safeguard for safeguard in asked if safeguard not in changes.lost]
    after, points = freed.choosing(applied(freed.choices, changes.options)), dict[str, float | None]()
    if moved:
        after, points = placed(after, moved, kept, units)
    options = dict(changes.options)
    for safeguard in kept:
        name, values = safeguard.option, safeguard.met_by(freed.family)
        if name not in after.choices and not _is_implied(after, name, values):
            options[name] = value = values[0] if len(values) == 1 else YES
            after = after.choosing({**after.choices, name: value})
    return Correction(after, options, points, changes.distance, changes.lost)


def _is_implied(attempt: Attempt, name: str, values: Sequence[str]) -> bool:
    if set(attempt.family.options[name].values) <= set(values):
        return True
    remaining = attempt.remaining.copy()
    remaining.take_defaults()
    return set(remaining.values(name)) <= set(values)

"""Finds the smallest sets of changes that make a line possible within one family, and lose the least protection.

Options that no rule links are in separate groups of the solver. Each faulty group is corrected by itself, and the
best changes of the groups are then combined.
"""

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
MOST_VALUES = 50  # combinations of new values that are tried for one set of changed options, in a large family
_COMFORT_WEIGHT = 0.01  # small, so that comfort only decides between values that are equally far


class Correction(NamedTuple):
    """New values for options and set points, where None leaves one out.

    `after` is the line with them, `distance` how far the options move, and `lost` the protection that is given up.
    """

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

    def joined(self, other: "_Changes") -> "_Changes":
        return _Changes({**self.options, **other.options}, self.distance + other.distance, self.lost | other.lost)

    def order(self) -> tuple[int, int, int, float]:
        return gravity(self.lost), len(self.lost), len(self.options), self.distance


def corrections(
    attempt: Attempt,
    asked: Sequence[Safeguard],
    keep: frozenset[str],
    spare_set_points: bool = False,
    units: Mapping[str, str] | None = None,
) -> list[Correction]:
    """Lists the corrections that change no field needlessly, and none of those in `keep`.

    It tries moving no set point, then one, and so on. With `spare_set_points`, it stops at the fewest that will do,
    however many options must change for that.
    """
    if keep.intersection(attempt.refused):
        return []
    unoffered = not_offered(attempt.family, asked)  # every correction in this family loses these
    movable = [name for name in misplaced_set_points(attempt) if name not in keep]
    found: list[Correction] = []
    for count in range(len(movable) + 1):
        losing_no_more = [correction for correction in found if correction.lost == unoffered]
        if spare_set_points and losing_no_more:
            break
        if sum(correction.size <= count for correction in losing_no_more) >= MOST_REPAIRS:
            break  # any further correction would be larger than these
        for moved in combinations(movable, count):
            if _is_needless(_Changes({}, 0.0, unoffered), moved, losing_no_more):
                continue  # fewer set points will do, with no option changed
            freed = _without_set_points(attempt, moved)
            for changes in _option_changes(freed, keep, asked, unoffered):
                if not _is_needless(changes, moved, found):
                    old_values = {name: attempt.facts[name] for name in moved}
                    found.append(_finished(freed, changes, old_values, asked, units or {}))
    return found


def _without_set_points(attempt: Attempt, names: Sequence[str]) -> Attempt:
    if not names:
        return attempt
    facts = amended(attempt.family.catalog, attempt.facts, dict.fromkeys(names))
    return Attempt(attempt.family, attempt.choices, facts)


def _is_needless(changes: _Changes, moved: Sequence[str], earlier: Iterable[Correction]) -> bool:
    """Says whether an earlier correction moves fewer of these set points, and changes and loses nothing more."""
    return any(
        other.set_points.keys() < set(moved)
        and other.options.keys() <= changes.options.keys()
        and other.lost <= changes.lost
        for other in earlier
    )


def _option_changes(
    attempt: Attempt, keep: frozenset[str], asked: Sequence[Safeguard], unoffered: frozenset[Safeguard]
) -> list[_Changes]:
    """Returns the best few changes of options that make the attempt possible with its set points as they are."""
    start = attempt.problem.remaining({name: values for name, values in attempt.domains.items() if name in keep})
    if not start:
        return []
    space, family = start.space, attempt.family

    # For each group: the rows that meet each safeguard, and the rows that meet them all and the line's choices too.
    safeguard_rows: dict[int, list[tuple[Safeguard, Mask]]] = {}
    sound_rows = attempt.remaining.rows.copy()
    for safeguard in asked:
        if safeguard not in unoffered:
            index = space.group_of[safeguard.option]
            rows = space.groups[index].any_of(safeguard.option, safeguard.met_by(family))
            safeguard_rows.setdefault(index, []).append((safeguard, rows))
            sound_rows[index] &= rows

    left_out = dict.fromkeys(name for name in attempt.refused if name not in family.options)
    with_refused_value = {space.group_of[name] for name in attempt.refused if name in family.options}
    combined = [_Changes(left_out, 0.0, unoffered)]
    for index, rows in enumerate(sound_rows):
        if rows and index not in with_refused_value:
            continue
        # Only the best can lead to the best, and all their products would be too many.
        in_group = _best(_group_changes(attempt, start, index, keep, safeguard_rows.get(index, ())))
        combined = _best(head.joined(tail) for head, tail in product(combined, in_group))
    return combined


def _best(candidates: Iterable[_Changes]) -> list[_Changes]:
    distinct = {(tuple(changes.options.items()), changes.lost): changes for changes in candidates}
    return sorted(distinct.values(), key=_Changes.order)[:MOST_REPAIRS]


def _group_changes(
    attempt: Attempt, start: Remaining, index: int, keep: frozenset[str], safeguards: Sequence[tuple[Safeguard, Mask]]
) -> Iterator[_Changes]:
    """Yields the changes that mend one group. A safeguard is given up only where no choice of options could keep it."""
    group, group_of = start.space.groups[index], start.space.group_of
    choices = {name: values for name, values in attempt.domains.items() if group_of[name] == index and name not in keep}
    refused = [name for name in attempt.refused if group_of.get(name) == index]
    rows_of_choices = [(name, group.any_of(name, values)) for name, values in choices.items()]
    most_values = MOST_VALUES if isinstance(group, TreeGroup) else None
    for lost, protected in minimal_drops(start.rows[index], safeguards):
        if isinstance(group, TreeGroup):
            distances = {name: _distances(attempt, name, choices.get(name, ())) for name in (*refused, *choices)}
            drops = smallest_drops(group, protected, choices, distances, MOST_REPAIRS)
        else:
            drops = iter(minimal_drops(protected, rows_of_choices))
        for dropped, rows in drops:
            names = [*refused, *dropped]
            for values, _ in islice(group.split(rows, names), most_values):
                options = dict(zip(names, values, strict=True))
                distance = sum(_distance(attempt, name, value) for name, value in options.items())
                yield _Changes(options, distance, frozenset(lost))


def _distances(attempt: Attempt, name: str, chosen: Sequence[str]) -> dict[str, float]:
    values = attempt.family.options[name].values
    return {value: _distance(attempt, name, value) for value in values if value not in chosen}


def _distance(attempt: Attempt, name: str, value: str) -> float:
    """Measures how far a value is from the line's choice. One whose range suits the duty is a little nearer."""
    family, facts = attempt.family, attempt.facts
    option, old = family.options[name], attempt.choices[name]
    if not any(bound.is_device_range and bound.scope[:1] == (name,) for bound in family.bounds):
        return option.distance(old, value)
    margin = comfort(family, {name: value}, facts, ideal_set_points(family, facts))
    # Another family's pilot or switch, or none, is no neighbour of any value: the range alone decides.
    has_neighbours = old in option.values and is_fitted(old)
    distance = option.distance(old, value) if has_neighbours or not margin else 1
    return distance - _COMFORT_WEIGHT * math.tanh(margin)


def _applied(choices: Mapping[str, str], changes: Mapping[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in {**choices, **changes}.items() if value is not None}


def _finished(
    freed: Attempt, changes: _Changes, moved: Mapping[str, float], asked: Sequence[Safeguard], units: Mapping[str, str]
) -> Correction:
    """Gives each moved set point its new value, and names the protection that the line would no longer imply."""
    kept = [safeguard for safeguard in asked if safeguard not in changes.lost]
    after = freed.choosing(_applied(freed.choices, changes.options))
    points: dict[str, float | None] = {}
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
    """Says whether the option would take one of these values without being chosen."""
    if set(attempt.family.options[name].values) <= set(values):
        return True
    remaining = attempt.remaining.copy()
    remaining.take_defaults()
    return set(remaining.values(name)) <= set(values)

"""Minimal correction sets: the choices to drop so that the rest can hold.

A line asks for DN25, ANSI600 and a silencer, and the silencer is made for neither. Dropping {silencer} mends it, and so
does dropping {size, rating}. Both are minimal. {silencer, size} is not, since the size could have stayed.
"""

import heapq
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import TypeVar

from configurator.model.fields import Values
from configurator.solving.groups import Costs, Group, Mask, Rows

Key = TypeVar("Key")
MOST_SEARCHES = 20
# Costs are whole numbers. One more change outweighs any distance between an old and a new value.
_ONE_CHANGE = 10**9
_ONE_STEP = 10**4


def minimal_drops(rows: Rows, chosen: Sequence[tuple[Key, Mask]]) -> list[tuple[tuple[Key, ...], Rows]]:
    """Lists every minimal correction set, with the rows that it leaves. It goes depth first, keeping before dropping.

    Of three rows, choice a allows the first two, b the last two, and c the last:

    >>> minimal_drops(0b111, [("a", 0b011), ("b", 0b110), ("c", 0b100)])
    [(('c',), 2), (('a',), 4)]
    """
    corrections: list[tuple[tuple[Key, ...], Rows]] = []

    def walk(depth: int, rows: Rows, dropped: tuple[Key, ...]) -> None:
        if depth == len(chosen):
            corrections.append((dropped, rows))
            return
        name, mask = chosen[depth]
        kept = rows & mask
        if kept:
            walk(depth + 1, kept, dropped)
        if kept == rows:
            return  # dropping it would gain nothing
        further = (*dropped, name)
        if not any(set(known) <= set(further) for known, _ in corrections):
            # Only a listed group can leave out the rows that have been tried.
            others = rows ^ kept if isinstance(rows, int) else rows
            walk(depth + 1, others, further)

    walk(0, rows, ())
    return corrections


def smallest_drops(
    group: Group, rows: Rows, chosen: Mapping[str, Values], distances: Mapping[str, Mapping[str, float]], most: int
) -> Iterator[tuple[tuple[str, ...], Rows]]:
    """Finds the `most` smallest minimal correction sets, for a line with too many choices to list them all.

    The cheapest configuration gives one, say {size, rating}. Any other keeps the size or the rating, so the search is
    repeated with each of them held (a hitting-set tree). Each set comes twice: first with its nearest rows, and then
    with all that it leaves. `distances` says, by option, how far each other value is from the chosen one.
    """
    masks = {name: group.any_of(name, values) for name, values in chosen.items()}
    costs = _costs_of_changes(group, distances)
    waiting: list[tuple[int, tuple[str, ...]]] = [(0, ())]  # the least size that a set can have, and the choices held
    tried: set[tuple[str, ...]] = set()
    corrections: list[tuple[str, ...]] = []
    searches = 0

    def keeping(names: Iterable[str]) -> Rows:
        return reduce(and_, [masks[name] for name in names], rows)

    while waiting and searches < MOST_SEARCHES:
        least_size, held = heapq.heappop(waiting)
        smallest = [known for known in corrections if len(known) <= least_size]
        if len(smallest) >= most:
            return
        # A known set that drops none of the held choices spares a search.
        dropped = next((known for known in smallest if set(known).isdisjoint(held)), None)
        if dropped is None:
            left = keeping(held)
            if not left:
                continue
            searches += 1
            dropped, nearest = _cheapest_drop(group, left, masks, costs)
            if dropped not in corrections:
                corrections.append(dropped)
                yield dropped, nearest
                yield dropped, keeping(name for name in masks if name not in dropped)
        for further in {tuple(sorted((*held, name))) for name in dropped} - tried:
            tried.add(further)
            heapq.heappush(waiting, (len(dropped), further))


def _costs_of_changes(group: Group, distances: Mapping[str, Mapping[str, float]]) -> Costs:
    return [
        [(group.any_of(name, (value,)), _ONE_CHANGE + round(_ONE_STEP * step)) for value, step in steps.items()]
        for name, steps in distances.items()
    ]


def _cheapest_drop(group: Group, rows: Rows, masks: Mapping[str, Mask], costs: Costs) -> tuple[tuple[str, ...], Rows]:
    """Equally cheap rows may drop different choices. Of those, it takes the rows that keep the earlier ones."""
    nearest, _ = group.cheapest(rows, costs)
    for mask in masks.values():
        if kept := nearest & mask:
            nearest = kept
    return tuple(name for name, mask in masks.items() if not nearest & mask), nearest

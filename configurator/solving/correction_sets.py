"""Minimal correction sets: the choices to drop so that the rest can hold."""

import heapq
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import TypeVar

from configurator.model.fields import Values
from configurator.solving.groups import Group, Mask, Rows

Key = TypeVar("Key")
MOST_SEARCHES = 20
_ONE_CHANGE = 10**9
_ONE_STEP = 10**4


def minimal_drops(rows: Rows, chosen: Sequence[tuple[Key, Mask]]) -> list[tuple[tuple[Key, ...], Rows]]:
    """Every minimal correction set, with the rows that it leaves. Depth first, keeping before dropping.

    >>> minimal_drops(0b111, [("a", 0b011), ("b", 0b110), ("c", 0b100)])
    [(('c',), 2), (('a',), 4)]
    """
    found: list[tuple[tuple[Key, ...], Rows]] = []

    def walk(at: int, rows: Rows, dropped: tuple[Key, ...]) -> None:
        if at == len(chosen):
            found.append((dropped, rows))
            return
        name, mask = chosen[at]
        kept = rows & mask
        if kept:
            walk(at + 1, kept, dropped)
        further = (*dropped, name)
        if kept != rows and not any(set(known) <= set(further) for known, _ in found):
            walk(at + 1, rows ^ kept if isinstance(rows, int) else rows, further)

    walk(0, rows, ())
    return found


def smallest_drops(
    group: Group, rows: Rows, chosen: Mapping[str, Values], distances: Mapping[str, Mapping[str, float]], most: int
) -> Iterator[tuple[tuple[str, ...], Rows]]:
    """The smallest minimal correction sets, for a line with too many choices to list them all.

    The cheapest configuration gives one. Any other keeps a choice that this one drops, so each is held in turn
    (a hitting-set tree). Each set comes first with its nearest rows, and then with all that it leaves.
    """
    masks = {name: group.any_of(name, values) for name, values in chosen.items()}
    costs = [
        [(group.any_of(name, (value,)), _ONE_CHANGE + round(_ONE_STEP * step)) for value, step in steps.items()]
        for name, steps in distances.items()
    ]
    waiting: list[tuple[int, tuple[str, ...]]] = [(0, ())]
    tried: set[tuple[str, ...]] = set()
    found: list[tuple[str, ...]] = []
    searches = 0
    while waiting and searches < MOST_SEARCHES:
        least, held = heapq.heappop(waiting)
        if sum(len(known) <= least for known in found) >= most:
            return
        dropped = next((known for known in found if len(known) <= least and set(known).isdisjoint(held)), None)
        if dropped is None and (left := reduce(and_, [masks[name] for name in held], rows)):
            searches += 1
            nearest, _ = group.cheapest(left, costs)
            for name in chosen:
                nearest = (nearest & masks[name]) or nearest
            dropped = tuple(name for name in chosen if not nearest & masks[name])
            if dropped not in found:
                found.append(dropped)
                yield dropped, nearest
                yield dropped, reduce(and_, [mask for name, mask in masks.items() if name not in dropped], rows)
        for further in {tuple(sorted((*held, name))) for name in dropped or ()} - tried:
            tried.add(further)
            heapq.heappush(waiting, (len(dropped or ()), further))

"""Options that rules link together, and sets of their configurations.

Say that a group has three rows: (DN25, pilot A), (DN50, A) and (DN50, B). A set of rows has a bit for each, so DN50 is
0b011 and pilot A is 0b110. A line that asks for both is left with 0b011 & 0b110 = 0b010.

A large group (`join_tree`) has its own kind of set. Either kind can be narrowed with `&`, tested for being empty, and
counted with `bit_count()`. A mask is what `&` takes.
"""

import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving import search
from configurator.solving.constraints import Constraint, Forbidden, Scope
from configurator.solving.wide_rules import raw_size

Rows = Any
Mask = Any
Costs = Sequence[Sequence[tuple[Mask, int]]]  # for each scope, what some of its combinations cost
MOST_SEARCHED = 50_000  # combinations that python-constraint is given at once
MOST_LISTED = 200_000  # rows of a group that is listed whole


def linked(names: Iterable[str], scopes: Iterable[Scope]) -> list[Scope]:
    """Splits the names into those that the scopes link, each set in the order of `names`.

    >>> linked("abcd", [("c", "a"), ("c", "d")])
    [('a', 'c', 'd'), ('b',)]
    """
    component = {name: {name} for name in names}
    for scope in scopes:
        joined = set().union(*(component[name] for name in scope))
        component.update(dict.fromkeys(joined, joined))
    distinct = {id(members): members for members in component.values()}
    return [tuple(name for name in component if name in members) for members in distinct.values()]


class Group(ABC):
    """`fixed` are its rules that need no duty. `all_rows` is what they allow."""

    options: Scope
    fixed: Sequence[Constraint]
    all_rows: Rows

    @abstractmethod
    def any_of(self, option: str, values: Sequence[str]) -> Mask: ...

    @abstractmethod
    def allowed_by(self, scope: Scope, forbidden: Forbidden) -> Mask: ...

    @abstractmethod
    def values(self, rows: Rows, option: str) -> list[str]: ...

    @abstractmethod
    def parts(self, rows: Rows, scope: Scope) -> Iterable[tuple[Values, Mask]]:
        """The combinations that these rows have of one rule's options, each with a mask that picks it from them."""

    @abstractmethod
    def cheapest(self, rows: Rows, costs: Costs) -> tuple[Rows, int]:
        """Finds the rows whose costs add up to the least, and that sum."""

    def split(self, rows: Rows, scope: Sequence[str]) -> Iterator[tuple[Values, Rows]]:
        """The value combinations that these rows have, each with its rows."""
        if not scope:
            if rows:
                yield (), rows
            return
        for value in self.values(rows, scope[0]):
            for tail, part in self.split(rows & self.any_of(scope[0], (value,)), scope[1:]):
                yield (value, *tail), part


class Block(NamedTuple):
    """Options that the rules with no duty link, and their valid combinations."""

    options: Scope
    rows: list[dict[str, str]]


class ListedGroup(Group):
    """A group small enough to list whole. A set of rows is an integer with a bit for each, and so is a mask.

    The rows are the cross product of blocks that python-constraint searched one by one.
    """

    def __init__(self, family: Family, options: Scope, fixed: Sequence[Constraint], blocks: Sequence[Block]) -> None:
        self.options, self.fixed = options, fixed
        size = math.prod(len(rows) for _, rows in blocks)
        self.all_rows = (1 << size) - 1
        self.rows_with: dict[str, dict[str, int]] = {}
        run = 1
        for block, rows in blocks:
            for name in block:
                column = [row[name] for row in rows]
                values = family.options[name].values
                self.rows_with[name] = {value: _spread(column, value, run, size) for value in values}
            run *= len(rows)
        self._allowed = lru_cache(maxsize=2048)(self._allowed_by)

    def allowed_by(self, scope: Scope, forbidden: Forbidden) -> int:
        return self._allowed(scope, forbidden)

    def _allowed_by(self, scope: Scope, forbidden: Forbidden) -> int:
        assert isinstance(forbidden, frozenset)
        struck = 0
        for values in forbidden:
            rows = self.all_rows
            for name, value in zip(scope, values, strict=True):
                rows &= self.rows_with[name][value]
            struck |= rows
        return int(self.all_rows ^ struck)

    def any_of(self, option: str, values: Sequence[str]) -> int:
        rows_with = self.rows_with[option]
        return rows_with[values[0]] if len(values) == 1 else reduce(or_, (rows_with[v] for v in values), 0)

    def values(self, rows: int, option: str) -> list[str]:
        return [value for value, mask in self.rows_with[option].items() if rows & mask]

    def parts(self, rows: int, scope: Sequence[str]) -> list[tuple[Values, int]]:
        parts: list[tuple[Values, int]] = [((), rows)] if rows else []
        for name in scope:
            masks = self.rows_with[name].items()
            parts = [((*head, value), both) for head, part in parts for value, mask in masks if (both := part & mask)]
        return parts

    def split(self, rows: int, scope: Sequence[str]) -> Iterator[tuple[Values, int]]:
        return iter(self.parts(rows, scope))

    def cheapest(self, rows: int, costs: Costs) -> tuple[int, int]:
        """Keeps the rows sorted by their cost so far, and adds the costs of one scope at a time."""
        by_cost = {0: rows}
        for scope_costs in costs:
            masks = defaultdict[int, int](int)
            for mask, cost in scope_costs:
                masks[cost] |= mask
            added = defaultdict[int, int](int)
            for total, left in by_cost.items():
                for cost, mask in masks.items():
                    if both := left & mask:
                        added[total + cost] |= both
                        left ^= both
                if left:
                    added[total] |= left
            by_cost = added
        least = min(by_cost)
        return by_cost[least], least


def listed_group(family: Family, options: Scope, fixed: Sequence[Constraint]) -> ListedGroup | None:
    """Lists the group's rows, or returns None if it is too large for that."""
    scopes = linked(options, (rule.scope for rule in fixed))
    if any(raw_size(family, scope) > MOST_SEARCHED for scope in scopes):
        return None
    blocks = []
    for scope in scopes:
        domains = {name: family.options[name].values for name in scope}
        tables = [rule.table for rule in fixed if rule.scope[0] in scope]
        blocks.append(Block(scope, search.solutions(domains, tables)))
    if math.prod(len(block.rows) for block in blocks) > MOST_LISTED:
        return None
    return ListedGroup(family, options, fixed, blocks)


def _spread(column: list[str], value: str, run: int, size: int) -> int:
    """Makes the mask of one value. Each row of its block stands for `run` rows, and that repeats to fill `size`.

    >>> f"{_spread(['A', 'B'], 'A', run=2, size=8):b}"
    '11001100'
    """
    if not size:
        return 0
    ones, zeros = "1" * run, "0" * run
    pattern = "".join([ones if cell == value else zeros for cell in column])
    return int(pattern * (size // len(pattern)), 2)

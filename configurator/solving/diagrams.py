"""A rule over many options as a decision diagram, whose size follows its rows and not the product of its columns.

A table that allows 22 rows over 12 options of 8 values forbids nearly 8¹² combinations, too many to list. A diagram
reads the options one at a time, and remembers only which of the 22 rows still match. Each such set of rows is a node,
so a layer has at most 23 of them where the rows do not overlap.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from configurator.model.fields import Values

Domains = Mapping[str, Sequence[str]]
Pattern = Mapping[str, frozenset[str]]  # a row of a table. An option that it does not name may have any value

MOST_NODES = 50_000
PASSED, BROKEN = 0, 1
_MATCHED = -1


class TooMuchWorkError(Exception):
    """Its text completes "the rules ...": what would have to be done."""


class Patterns(NamedTuple):
    """True of a configuration that matches one of the `rows`, or with `negated` of one that matches none."""

    rows: Sequence[Pattern]
    negated: bool = False


class _Matcher:
    """Matches a configuration against patterns, one option at a time.

    A state has a bit for each row that still matches. It becomes _MATCHED once all the options of such a row are read.
    """

    def __init__(self, patterns: Patterns, columns: Sequence[str], domains: Domains) -> None:
        self._negated = patterns.negated
        self._rows_with = {name: dict.fromkeys(domains[name], 0) for name in columns}
        self._rows_ending_at = dict.fromkeys(columns, 0)
        rows_naming = dict.fromkeys(columns, 0)
        for number, row in enumerate(patterns.rows):
            bit = 1 << number
            for name, values in row.items():
                rows_naming[name] |= bit
                for value in values:
                    self._rows_with[name][value] |= bit
            if row:
                self._rows_ending_at[max(row, key=columns.index)] |= bit
        all_rows = (1 << len(patterns.rows)) - 1
        self._rows_with_any = {name: all_rows ^ rows for name, rows in rows_naming.items()}
        # An empty row matches everything.
        self.start = all_rows if all(patterns.rows) else _MATCHED

    def step(self, state: int, name: str, value: str) -> int:
        if state == _MATCHED:
            return state
        state &= self._rows_with[name][value] | self._rows_with_any[name]
        return _MATCHED if state & self._rows_ending_at[name] else state

    def holds(self, last_state: int) -> bool:
        return (last_state == _MATCHED) != self._negated


class Diagram:
    """The combinations of `scope` for which all the `conditions` are true: those that break a rule.

    `layers[depth][node][value]` is the next node, and the last layer leads to PASSED or BROKEN.

    >>> sizes = {"size": ["25", "50"], "seat": ["soft", "hard"]}
    >>> only_soft = Diagram(sizes, [Patterns([{"seat": frozenset(["soft"])}], negated=True)])
    >>> ("25", "hard") in only_soft, ("25", "soft") in only_soft, only_soft.columns
    (True, False, ('seat',))
    """

    def __init__(self, domains: Domains, conditions: Sequence[Patterns]) -> None:
        self.domains, self.scope, self.conditions = domains, tuple(domains), conditions
        named = {name for condition in conditions for row in condition.rows for name in row}
        self.columns = tuple(name for name in domains if name in named) or self.scope[:1]

    @cached_property
    def _matchers(self) -> list[_Matcher]:
        return [_Matcher(condition, self.columns, self.domains) for condition in self.conditions]

    @cached_property
    def layers(self) -> list[list[dict[str, int]]]:
        """A node is first a state of each matcher. Nodes are numbered from 0 within their layer."""
        matchers = self._matchers
        nodes = [tuple(matcher.start for matcher in matchers)]
        layers = []
        node_count = 0
        for name in self.columns:
            next_nodes: dict[tuple[int, ...], int] = {}
            layer = []
            for states in nodes:
                steps = {}
                for value in self.domains[name]:
                    after = [matcher.step(state, name, value) for matcher, state in zip(matchers, states, strict=True)]
                    steps[value] = next_nodes.setdefault(tuple(after), len(next_nodes))
                layer.append(steps)
            layers.append(layer)
            nodes = list(next_nodes)
            node_count += len(nodes)
            if node_count > MOST_NODES:
                raise TooMuchWorkError(f"overlap in more than {MOST_NODES:,} ways")
        verdicts = [BROKEN if all(map(_Matcher.holds, matchers, states)) else PASSED for states in nodes]
        return _merged(layers, verdicts)

    def __contains__(self, values: object) -> bool:
        assert isinstance(values, tuple)
        options = dict(zip(self.scope, values, strict=True))
        for matcher in self._matchers:
            state = matcher.start
            for name in self.columns:
                state = matcher.step(state, name, options[name])
            if not matcher.holds(state):
                return False
        return True

    def leading_to(self, end: int) -> list[dict[int, int]]:
        """Counts, for each layer and the end, the ways from each node to `end`. A node with none is left out."""
        ways = [{end: 1}]
        for name, layer in zip(reversed(self.columns), reversed(self.layers), strict=True):
            later, values = ways[-1], self.domains[name]
            counts = (sum([later.get(node[value], 0) for value in values]) for node in layer)
            ways.append({number: count for number, count in enumerate(counts) if count})
        return ways[::-1]

    def paths(self, end: int) -> Iterator[Values]:
        """The combinations of `columns` that lead to `end`."""
        ways = self.leading_to(end)

        def walk(depth: int, node: int, head: Values) -> Iterator[Values]:
            if depth == len(self.columns):
                yield head
                return
            for value, following in self.layers[depth][node].items():
                if following in ways[depth + 1]:
                    yield from walk(depth + 1, following, (*head, value))

        return walk(0, 0, ()) if ways[0] else iter(())

    def can_be_broken(self) -> bool:
        """A plain table is answered from its rows, which spares building the layers."""
        if len(self.conditions) == 1:
            rows, is_allow_list = self.conditions[0]
            if not is_allow_list:
                return bool(rows)
            allowed = sum(math.prod(len(row.get(name, self.domains[name])) for name in self.columns) for row in rows)
            if allowed < math.prod(len(self.domains[name]) for name in self.columns):
                return True
        return bool(self.leading_to(BROKEN)[0])

    def example(self, end: int) -> dict[str, str] | None:
        path = next(self.paths(end), None)
        first = {name: values[0] for name, values in self.domains.items()}
        return None if path is None else first | dict(zip(self.columns, path, strict=True))


def _merged(layers: list[list[dict[str, int]]], renamed: list[int]) -> list[list[dict[str, int]]]:
    """Merges, from the last layer back, the nodes whose values lead to the same nodes.

    `renamed` gives the verdict of each node after the last layer, and then the new number of each node in a layer.
    """
    merged = []
    for layer in reversed(layers):
        distinct: dict[tuple[int, ...], int] = {}
        values = list(layer[0])
        renamed = [distinct.setdefault(tuple([renamed[to] for to in node.values()]), len(distinct)) for node in layer]
        merged.append([dict(zip(values, following, strict=True)) for following in distinct])
    return merged[::-1]

"""A rule over many options as a decision diagram, whose size follows its rows and not the product of its columns."""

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
    """Its state is the set of rows that still match, as bits."""

    def __init__(self, patterns: Patterns, columns: Sequence[str], domains: Domains) -> None:
        self.negated, self.start = patterns.negated, (1 << len(patterns.rows)) - 1
        self._rows_with = {name: dict.fromkeys(domains[name], 0) for name in columns}
        self._ending_at = dict.fromkeys(columns, 0)
        naming = dict.fromkeys(columns, 0)
        for at, row in enumerate(patterns.rows):
            bit = 1 << at
            for name, values in row.items():
                naming[name] |= bit
                for value in values:
                    self._rows_with[name][value] |= bit
            if row:
                self._ending_at[max(row, key=columns.index)] |= bit
        self._any = {name: self.start ^ rows for name, rows in naming.items()}
        if not all(patterns.rows):
            self.start = _MATCHED

    def step(self, state: int, name: str, value: str) -> int:
        if state == _MATCHED:
            return state
        state &= self._rows_with[name][value] | self._any[name]
        return _MATCHED if state & self._ending_at[name] else state


class Diagram:
    """The combinations of `scope` for which all the `conditions` are true: those that break a rule.

    `layers[at][node][value]` is the next node, and the last layer leads to PASSED or BROKEN.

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
        matchers = self._matchers
        states, layers, size = [tuple(matcher.start for matcher in matchers)], [], 0
        for name in self.columns:
            following: dict[tuple[int, ...], int] = {}
            layer = []
            for state in states:
                after = (
                    (value, tuple([m.step(own, name, value) for m, own in zip(matchers, state, strict=True)]))
                    for value in self.domains[name]
                )
                layer.append({value: following.setdefault(each, len(following)) for value, each in after})
            layers.append(layer)
            states = list(following)
            if (size := size + len(states)) > MOST_NODES:
                raise TooMuchWorkError(f"overlap in more than {MOST_NODES:,} ways")
        ends = [all((own == _MATCHED) != m.negated for m, own in zip(matchers, s, strict=True)) for s in states]
        return _merged(layers, [BROKEN if is_broken else PASSED for is_broken in ends])

    def __contains__(self, values: object) -> bool:
        assert isinstance(values, tuple)
        options = dict(zip(self.scope, values, strict=True))
        for matcher in self._matchers:
            state = matcher.start
            for name in self.columns:
                state = matcher.step(state, name, options[name])
            if (state == _MATCHED) == matcher.negated:
                return False
        return True

    def leading_to(self, end: int) -> list[dict[int, int]]:
        """For each layer and the end, how many ways lead from each node to `end`. A node with none is left out."""
        ways = [{end: 1}]
        for name, layer in zip(reversed(self.columns), reversed(self.layers), strict=True):
            later, values = ways[-1], self.domains[name]
            counts = (sum([later.get(node[value], 0) for value in values]) for node in layer)
            ways.append({at: count for at, count in enumerate(counts) if count})
        return ways[::-1]

    def paths(self, end: int) -> Iterator[Values]:
        """The combinations of `columns` that lead to `end`."""
        ways = self.leading_to(end)

        def walk(at: int, node: int, head: Values) -> Iterator[Values]:
            if at == len(self.columns):
                yield head
                return
            for value, following in self.layers[at][node].items():
                if following in ways[at + 1]:
                    yield from walk(at + 1, following, (*head, value))

        return walk(0, 0, ()) if ways[0] else iter(())

    def can_be_broken(self) -> bool:
        rows, negated = self.conditions[0] if len(self.conditions) == 1 else ((), None)
        if negated is False:
            return bool(rows)
        allowed = sum(math.prod(len(row.get(name, self.domains[name])) for name in self.columns) for row in rows)
        is_short = negated and allowed < math.prod(len(self.domains[name]) for name in self.columns)
        return is_short or bool(self.leading_to(BROKEN)[0])

    def example(self, end: int) -> dict[str, str] | None:
        path = next(self.paths(end), None)
        first = {name: values[0] for name, values in self.domains.items()}
        return None if path is None else first | dict(zip(self.columns, path, strict=True))


def _merged(layers: list[list[dict[str, int]]], renamed: list[int]) -> list[list[dict[str, int]]]:
    """Nodes with the same future become one. `renamed` is what each node after the last layer stands for."""
    merged = []
    for layer in reversed(layers):
        distinct: dict[tuple[int, ...], int] = {}
        values = list(layer[0])
        renamed = [distinct.setdefault(tuple([renamed[to] for to in node.values()]), len(distinct)) for node in layer]
        merged.append([dict(zip(values, following, strict=True)) for following in distinct])
    return merged[::-1]

"""Turns a constraint into relations: tables of the rows that it allows, which can be joined.

A narrow constraint is one relation. A diagram over the options a, b and c is a chain of small ones, linked by hidden
variables for its nodes: (node 0, a, node 1), (node 1, b, node 2) and (node 2, c, verdict).
"""

import math
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.solving.constraints import Forbidden, Scope
from configurator.solving.diagrams import BROKEN, PASSED, Diagram, Pattern, Patterns
from configurator.solving.wide_rules import NARROW, raw_size

MOST_LISTED = 20_000  # rows, beyond which a diagram is joined layer by layer
Variable = Hashable  # an option's name, or a `Node`
Row = tuple[Hashable, ...]


class Node(NamedTuple):
    """A hidden variable: where a configuration stands in a diagram. The options settle it, so counts stay exact."""

    diagram: Diagram
    layer: int


class Relation(NamedTuple):
    variables: tuple[Variable, ...]
    rows: frozenset[Row]


def verdict_of(diagram: Diagram) -> Node:
    """Gives the hidden variable after the last layer, whose value is PASSED or BROKEN."""
    return Node(diagram, len(diagram.columns))


@lru_cache(maxsize=4096)
def relations_of(family: Family, scope: Scope, forbidden: Forbidden) -> list[Relation]:
    """Gives relations that together allow just what the constraint does."""
    domains = {name: family.options[name].values for name in scope}
    if isinstance(forbidden, Diagram):
        return _of_diagram(family, forbidden)
    if raw_size(family, scope) <= NARROW:
        return [Relation(scope, frozenset(product(*domains.values())) - forbidden)]
    rows = [{name: frozenset([value]) for name, value in zip(scope, values, strict=True)} for values in forbidden]
    return list(chain_of(Diagram(domains, [Patterns(rows)]), (PASSED,)))


def _of_diagram(family: Family, diagram: Diagram) -> list[Relation]:
    """A chain has hidden variables, which make clusters larger, so it is the last resort."""
    if len(diagram.conditions) == 1:
        rows, is_allow_list = diagram.conditions[0]
        if is_allow_list and _can_be_listed(rows, diagram.columns):
            allowed = (values for row in rows for values in product(*[row[name] for name in diagram.columns]))
            return [Relation(diagram.columns, frozenset(allowed))]
        if not is_allow_list and all(row and raw_size(family, tuple(row)) <= NARROW for row in rows):
            return list(_of_forbidden_rows(diagram, rows))
    passing_count = diagram.leading_to(PASSED)[0].get(0, 0)
    if passing_count <= NARROW:
        return [Relation(diagram.columns, frozenset(diagram.paths(PASSED)))]
    return list(chain_of(diagram, (PASSED,)))


def _can_be_listed(rows: Sequence[Pattern], columns: Scope) -> bool:
    if any(len(row) != len(columns) for row in rows):
        return False
    return sum(math.prod(map(len, row.values())) for row in rows) <= MOST_LISTED


def _of_forbidden_rows(diagram: Diagram, rows: Sequence[Pattern]) -> Iterator[Relation]:
    """Each forbidden row ties only the options that it names."""
    by_scope: dict[Scope, set[Row]] = {}
    for row in rows:
        scope = tuple(name for name in diagram.columns if name in row)
        by_scope.setdefault(scope, set()).update(product(*[row[name] for name in scope]))
    for scope, forbidden in by_scope.items():
        yield Relation(scope, frozenset(product(*[diagram.domains[name] for name in scope])) - forbidden)


def chain_of(diagram: Diagram, ends: tuple[int, ...] = (PASSED, BROKEN)) -> Iterator[Relation]:
    """Gives one relation for each layer. With both `ends` it forbids nothing, and only works out the verdict."""
    ways = [diagram.leading_to(end) for end in ends]
    for depth, (name, layer) in enumerate(zip(diagram.columns, diagram.layers, strict=True)):
        alive = {node for counts in ways for node in counts[depth + 1]}
        rows = ((node, value, to) for node, steps in enumerate(layer) for value, to in steps.items() if to in alive)
        yield Relation((Node(diagram, depth), name, Node(diagram, depth + 1)), frozenset(rows))

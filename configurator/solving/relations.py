"""Constraints as tables of the rows that they allow, which can be joined."""

from collections.abc import Hashable, Iterator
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
    """PASSED or BROKEN."""
    return Node(diagram, len(diagram.columns))


@lru_cache(maxsize=4096)
def relations_of(family: Family, scope: Scope, forbidden: Forbidden) -> list[Relation]:
    """Together they allow just what the constraint does."""
    domains = {name: family.options[name].values for name in scope}
    if isinstance(forbidden, Diagram):
        return list(_of_diagram(family, forbidden))
    if raw_size(family, scope) <= NARROW:
        return [Relation(scope, frozenset(product(*domains.values())) - forbidden)]
    rows = [{name: frozenset([value]) for name, value in zip(scope, values, strict=True)} for values in forbidden]
    return list(chain_of(Diagram(domains, [Patterns(rows)]), (PASSED,)))


def _of_diagram(family: Family, diagram: Diagram) -> Iterator[Relation]:
    rows, negated = diagram.conditions[0] if len(diagram.conditions) == 1 else ((), None)
    if negated and all(len(row) == len(diagram.columns) for row in rows) and sum(map(_size, rows)) <= MOST_LISTED:
        listed = (values for row in rows for values in product(*[row[name] for name in diagram.columns]))
        yield Relation(diagram.columns, frozenset(listed))
    elif negated is False and all(rows) and all(raw_size(family, tuple(row)) <= NARROW for row in rows):
        # Each forbidden row ties only the options that it names.
        by_scope: dict[Scope, set[Row]] = {}
        for row in rows:
            scope = tuple(name for name in diagram.columns if name in row)
            by_scope.setdefault(scope, set()).update(product(*[row[name] for name in scope]))
        for scope, forbidden in by_scope.items():
            yield Relation(scope, frozenset(product(*[diagram.domains[name] for name in scope])) - forbidden)
    elif diagram.leading_to(PASSED)[0].get(0, 0) <= NARROW:
        yield Relation(diagram.columns, frozenset(diagram.paths(PASSED)))
    else:
        yield from chain_of(diagram, (PASSED,))


def _size(row: Pattern) -> int:
    size = 1
    for values in row.values():
        size *= len(values)
    return size


def chain_of(diagram: Diagram, ends: tuple[int, ...] = (PASSED, BROKEN)) -> Iterator[Relation]:
    """One relation for each layer. With both `ends` it forbids nothing, and only works out the verdict."""
    ways = [diagram.leading_to(end) for end in ends]
    for at, (name, layer) in enumerate(zip(diagram.columns, diagram.layers, strict=True)):
        alive = {node for each in ways for node in each[at + 1]}
        rows = ((node, value, to) for node, steps in enumerate(layer) for value, to in steps.items() if to in alive)
        yield Relation((Node(diagram, at), name, Node(diagram, at + 1)), frozenset(rows))

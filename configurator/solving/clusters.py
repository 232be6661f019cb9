"""Cutting linked options into a tree of clusters, and listing each cluster's valid rows."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from configurator.solving.diagrams import TooMuchWorkError
from configurator.solving.relations import Relation, Row, Variable

MOST_CLUSTER_ROWS = 400_000
MOST_TREE_ROWS = 1_500_000


class Cluster(NamedTuple):
    """A parent comes before its children. The first cluster is its own."""

    variables: tuple[Variable, ...]
    rows: list[Row]
    parent: int


class CrowdedError(TooMuchWorkError):
    def __init__(self, variables: Collection[Variable], limit: int) -> None:
        super().__init__(f"leave more than {limit:,} valid combinations that would have to be listed")
        self.variables = set(variables)


def picker(variables: Sequence[Variable], wanted: Sequence[Variable]) -> Callable[[Row], Row]:
    """From a row of `variables`, the row of the `wanted` ones."""
    places = [variables.index(each) for each in wanted]
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1) if places else slice(0))


def min_fill(sizes: Mapping[Variable, int], scopes: Iterable[Collection[Variable]]) -> list[tuple[set[Variable], int]]:
    """A tree decomposition: sets that hold each scope whole, each with the place of its parent.

    >>> ring = min_fill(dict.fromkeys("abcd", 2), ["ab", "bc", "cd", "da"])
    >>> [("".join(sorted(variables)), parent) for variables, parent in ring]
    [('bcd', 0), ('abd', 0)]
    """
    names = list(sizes)
    bit, weights = {name: 1 << at for at, name in enumerate(names)}, [math.log(max(sizes[n], 1)) for n in names]
    near = [0] * len(names)
    for scope in scopes:
        whole = sum({bit[name] for name in scope})
        for at in _bits(whole):
            near[at] |= whole ^ (1 << at)

    def cost(at: int) -> tuple[int, float, int]:
        others = list(_bits(near[at]))
        missing = sum([(near[at] & ~near[other]).bit_count() - 1 for other in others])
        return missing, sum([weights[other] for other in others]), at

    costs, order = {at: cost(at) for at in range(len(names))}, []
    while costs:
        at = min(costs.values())[2]
        del costs[at]
        order.append((at, near[at]))
        touched = near[at]
        for other in _bits(near[at]):
            widened = (near[other] | near[at]) & ~(1 << other | 1 << at)
            touched |= widened if widened & ~near[other] else 0
            near[other] = widened
        costs |= {other: cost(other) for other in _bits(touched)}
    tree: list[tuple[int, int]] = []
    home: dict[int, int] = {}
    turn = {at: number for number, (at, _) in enumerate(order)}
    for at, others in reversed(order):
        parent = home[min(_bits(others), key=turn.__getitem__)] if others else 0
        if tree and tree[parent][0] == others:
            tree[parent], home[at] = (others | 1 << at, tree[parent][1]), parent
        else:
            home[at] = len(tree)
            tree.append((others | 1 << at, parent))
    return [({names[at] for at in _bits(members)}, parent) for members, parent in tree]


def _bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def listed_clusters(
    domains: Mapping[Variable, Collection[object]], relations: Sequence[Relation], scopes: Iterable[Sequence[Variable]]
) -> list[Cluster]:
    """Each row is part of some solution. Each of the `scopes` lies within one cluster."""
    sizes = {name: len(values) for name, values in domains.items()}
    tree = min_fill(sizes, [*(relation.variables for relation in relations), *scopes])
    order = {name: at for at, name in enumerate(domains)}
    touching = defaultdict[Variable, list[int]](list)
    for at, relation in enumerate(relations):
        for name in relation.variables:
            touching[name].append(at)
    listed: dict[int, Relation] = {}
    from_children, total = defaultdict[int, list[Relation]](list), 0
    for at, (members, parent) in reversed(list(enumerate(tree))):
        near = sorted({number for name in members for number in touching[name]})
        parts = [
            *from_children[at],
            *(_projected(relations[number], members) for number in near),
            *(
                Relation((name,), frozenset((value,) for value in domains[name]))
                for name in sorted(members, key=order.__getitem__)
            ),
        ]
        listed[at] = _joined(parts, members)
        if (total := total + len(listed[at].rows)) > MOST_TREE_ROWS:
            raise CrowdedError(max(listed.values(), key=lambda each: len(each.rows)).variables, MOST_TREE_ROWS)
        if at:
            from_children[parent].append(_projected(listed[at], tree[parent][0]))
    clusters: list[Cluster] = []
    for at, (_, parent) in enumerate(tree):
        variables, rows = listed.pop(at)
        if at:
            shared = [name for name in variables if name in tree[parent][0]]
            supported = set(map(picker(clusters[parent].variables, shared), clusters[parent].rows))
            own = picker(variables, shared)
            clusters.append(Cluster(variables, [row for row in rows if own(row) in supported], parent))
        else:
            clusters.append(Cluster(variables, list(rows), parent))
    return clusters


def _projected(relation: Relation, onto: Collection[Variable]) -> Relation:
    shared = tuple(name for name in relation.variables if name in onto)
    if shared == relation.variables:
        return relation
    return Relation(shared, frozenset(map(picker(relation.variables, shared), relation.rows)))


def _joined(parts: Sequence[Relation], members: Collection[Variable]) -> Relation:
    """Hash joins, each time with the relation that adds the fewest rows. What is covered by then is a filter."""
    variables: tuple[Variable, ...] = ()
    rows: list[Row] = [()]
    waiting = _without_doubles(parts)
    while waiting:
        bound = set(variables)
        covered = [part for part in waiting if bound.issuperset(part.variables)]
        waiting = [part for part in waiting if not bound.issuperset(part.variables)]
        for part in covered:
            pick, allowed = picker(variables, part.variables), part.rows
            rows = [row for row in rows if pick(row) in allowed]
        if not waiting:
            break
        part = min(waiting, key=lambda each: _spread(each, bound))
        waiting.remove(part)
        shared, fresh = ([n for n in part.variables if (n in bound) == is_bound] for is_bound in (True, False))
        key, rest, tails = picker(part.variables, shared), picker(part.variables, fresh), defaultdict(list)
        for row in part.rows:
            tails[key(row)].append(rest(row))
        found = list(map(tails.__getitem__, map(picker(variables, shared), rows)))
        if sum(map(len, found)) > MOST_CLUSTER_ROWS * (4 if waiting else 1):
            raise CrowdedError(members, MOST_CLUSTER_ROWS)
        rows = [row + tail for row, ends in zip(rows, found, strict=True) for tail in ends]
        variables += tuple(fresh)
    if len(rows) > MOST_CLUSTER_ROWS:
        raise CrowdedError(members, MOST_CLUSTER_ROWS)
    return Relation(variables, frozenset(rows))


def _without_doubles(parts: Sequence[Relation]) -> list[Relation]:
    """Relations over the same variables become one."""
    alike: dict[frozenset[Variable], Relation] = {}
    for part in parts:
        first = alike.setdefault(key := frozenset(part.variables), part)
        if first is not part:
            rows = map(picker(part.variables, first.variables), part.rows)
            alike[key] = Relation(first.variables, first.rows.intersection(rows))
    return list(alike.values())


def _spread(part: Relation, bound: Collection[Variable]) -> float:
    """By how much joining it would multiply the rows, for each variable that it settles."""
    shared = [name for name in part.variables if name in bound]
    keys = len(set(map(picker(part.variables, shared), part.rows))) if shared else 1
    return math.log(max(len(part.rows), 1) / max(keys, 1)) / (len(part.variables) - len(shared))

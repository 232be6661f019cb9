"""Cuts linked options into a tree of clusters, and lists each cluster's valid rows.

Thirty options of 6 values, each tied by a rule to the next, have 6³⁰ combinations. But they fall into 29 clusters of
two neighbours, with at most 36 rows each. Every rule lies within one cluster, and the clusters that hold one option
hang together in the tree. So rows that agree along every edge make a valid configuration.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from configurator.solving.diagrams import TooMuchWorkError
from configurator.solving.relations import Relation, Row, Variable

MOST_CLUSTER_ROWS = 400_000
MOST_TREE_ROWS = 1_500_000
_MOST_UNFINISHED_ROWS = 4 * MOST_CLUSTER_ROWS  # the relations that are still to be joined may thin them


class Bag(NamedTuple):
    """The variables of a cluster whose rows are not listed yet, and the place of its parent."""

    variables: set[Variable]
    parent: int


class Cluster(NamedTuple):
    """A parent comes before its children. The first cluster is the root, and its own parent."""

    variables: tuple[Variable, ...]
    rows: list[Row]
    parent: int


class CrowdedError(TooMuchWorkError):
    def __init__(self, variables: Collection[Variable], limit: int) -> None:
        super().__init__(f"leave more than {limit:,} valid combinations that would have to be listed")
        self.variables = set(variables)


def picker(variables: Sequence[Variable], wanted: Sequence[Variable]) -> Callable[[Row], Row]:
    """Makes a function that takes a row of `variables`, and gives the row of the `wanted` ones."""
    places = [variables.index(name) for name in wanted]
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1) if places else slice(0))


def min_fill(sizes: Mapping[Variable, int], scopes: Iterable[Collection[Variable]]) -> list[Bag]:
    """Makes a tree decomposition: bags of variables, such that each scope lies whole in one of them.

    Variables are taken out one by one. Each makes a bag with its neighbours, which become neighbours of each other.
    In a ring of four, taking out `a` makes the bag abd, and links b to d. What is left is the bag bcd:

    >>> ring = min_fill(dict.fromkeys("abcd", 2), ["ab", "bc", "cd", "da"])
    >>> [("".join(sorted(variables)), parent) for variables, parent in ring]
    [('bcd', 0), ('abd', 0)]
    """
    # From here on a variable is its place in `names`, and a set of them has a bit for each.
    names = list(sizes)
    bit = {name: 1 << place for place, name in enumerate(names)}
    neighbours = [0] * len(names)
    for scope in scopes:
        members = sum({bit[name] for name in scope})
        for variable in _bits(members):
            neighbours[variable] |= members ^ (1 << variable)
    log_sizes = [math.log(max(size, 1)) for size in sizes.values()]
    tree = _tree_of(_eliminate(neighbours, log_sizes))
    return [Bag({names[variable] for variable in _bits(members)}, parent) for members, parent in tree]


def _eliminate(neighbours: list[int], log_sizes: Sequence[float]) -> dict[int, int]:
    """Takes out the variable that adds the fewest links, and then the next. Gives each with its last neighbours."""

    def cost(variable: int) -> tuple[int, float]:
        others = list(_bits(neighbours[variable]))
        new_links = sum([(neighbours[variable] & ~neighbours[other]).bit_count() - 1 for other in others])
        return new_links, sum([log_sizes[other] for other in others])

    costs = {variable: cost(variable) for variable in range(len(neighbours))}
    eliminated = {}
    while costs:
        variable = min(costs, key=costs.__getitem__)
        del costs[variable]
        eliminated[variable] = affected = neighbours[variable]
        for other in _bits(neighbours[variable]):
            widened = (neighbours[other] | neighbours[variable]) & ~(1 << other | 1 << variable)
            if widened & ~neighbours[other]:
                affected |= widened
            neighbours[other] = widened
        costs |= {other: cost(other) for other in _bits(affected)}
    return eliminated


def _tree_of(eliminated: Mapping[int, int]) -> list[tuple[int, int]]:
    """Hangs each variable's bag below that of its neighbour that was taken out next. Gives members and parents."""
    turn = {variable: number for number, variable in enumerate(eliminated)}
    members: list[int] = []
    parents: list[int] = []
    bag_of: dict[int, int] = {}
    for variable, neighbours in reversed(list(eliminated.items())):
        parent = bag_of[min(_bits(neighbours), key=turn.__getitem__)] if neighbours else 0
        if members and members[parent] == neighbours:  # the new bag would hold all of its parent, so they are one
            members[parent] |= 1 << variable
            bag_of[variable] = parent
        else:
            bag_of[variable] = len(members)
            members.append(neighbours | 1 << variable)
            parents.append(parent)
    return list(zip(members, parents, strict=True))


def _bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def listed_clusters(
    domains: Mapping[Variable, Collection[object]], relations: Sequence[Relation], scopes: Iterable[Sequence[Variable]]
) -> list[Cluster]:
    """Lists the clusters, with only the rows that are part of some solution. Each of `scopes` lies within one."""
    sizes = {name: len(values) for name, values in domains.items()}
    tree = min_fill(sizes, [*(relation.variables for relation in relations), *scopes])
    listed = _listed_upwards(tree, domains, relations)
    # On the way down, a cluster loses the rows that no row of its parent agrees with.
    root = listed.pop(0, None)
    clusters = [Cluster(root.variables, list(root.rows), 0)] if root else []
    for number, bag in enumerate(tree[1:], 1):
        variables, rows = listed.pop(number)
        parent = clusters[bag.parent]
        shared = [name for name in variables if name in parent.variables]
        supported = set(map(picker(parent.variables, shared), parent.rows))
        shared_part = picker(variables, shared)
        clusters.append(Cluster(variables, [row for row in rows if shared_part(row) in supported], bag.parent))
    return clusters


def _listed_upwards(
    tree: Sequence[Bag], domains: Mapping[Variable, Collection[object]], relations: Sequence[Relation]
) -> dict[int, Relation]:
    """From the leaves to the root, lists the rows of each bag that the relations and its children allow."""
    order = {name: place for place, name in enumerate(domains)}
    relations_with = defaultdict[Variable, list[int]](list)
    for index, relation in enumerate(relations):
        for name in relation.variables:
            relations_with[name].append(index)
    listed: dict[int, Relation] = {}
    from_children = defaultdict[int, list[Relation]](list)
    row_count = 0
    for number, (members, parent) in reversed(list(enumerate(tree))):
        touching = sorted({index for name in members for index in relations_with[name]})
        parts = from_children[number] + [_projected(relations[index], members) for index in touching]
        for name in sorted(members, key=order.__getitem__):
            parts.append(Relation((name,), frozenset((value,) for value in domains[name])))
        listed[number] = _joined(parts, members)
        row_count += len(listed[number].rows)
        if row_count > MOST_TREE_ROWS:
            largest = max(listed.values(), key=lambda relation: len(relation.rows))
            raise CrowdedError(largest.variables, MOST_TREE_ROWS)
        if number != 0:
            from_children[parent].append(_projected(listed[number], tree[parent].variables))
    return listed


def _projected(relation: Relation, onto: Collection[Variable]) -> Relation:
    shared = tuple(name for name in relation.variables if name in onto)
    if shared == relation.variables:
        return relation
    return Relation(shared, frozenset(map(picker(relation.variables, shared), relation.rows)))


def _joined(parts: Sequence[Relation], members: Collection[Variable]) -> Relation:
    """Joins the relations, each time the one that adds the fewest rows. One that adds no variable only filters."""
    variables: tuple[Variable, ...] = ()
    rows: list[Row] = [()]
    waiting = _without_doubles(parts)
    while waiting:
        joined = set(variables)
        filters = [part for part in waiting if joined.issuperset(part.variables)]
        waiting = [part for part in waiting if not joined.issuperset(part.variables)]
        for part in filters:
            pick, allowed = picker(variables, part.variables), part.rows
            rows = [row for row in rows if pick(row) in allowed]
        if not waiting:
            break
        part = min(waiting, key=lambda candidate: _growth(candidate, joined))
        waiting.remove(part)
        added, tails_by_row = _extensions(variables, rows, part)
        if sum(map(len, tails_by_row)) > (_MOST_UNFINISHED_ROWS if waiting else MOST_CLUSTER_ROWS):
            raise CrowdedError(members, MOST_CLUSTER_ROWS)
        rows = [row + tail for row, tails in zip(rows, tails_by_row, strict=True) for tail in tails]
        variables += added
    if len(rows) > MOST_CLUSTER_ROWS:
        raise CrowdedError(members, MOST_CLUSTER_ROWS)
    return Relation(variables, frozenset(rows))


def _extensions(
    variables: Sequence[Variable], rows: Sequence[Row], part: Relation
) -> tuple[tuple[Variable, ...], list[list[Row]]]:
    """Does a hash join: gives the variables that `part` adds, and for each row the values that they can have."""
    shared = [name for name in part.variables if name in variables]
    added = tuple(name for name in part.variables if name not in variables)
    key_of, tail_of = picker(part.variables, shared), picker(part.variables, added)
    tails = defaultdict(list)
    for row in part.rows:
        tails[key_of(row)].append(tail_of(row))
    return added, list(map(tails.__getitem__, map(picker(variables, shared), rows)))


def _without_doubles(parts: Sequence[Relation]) -> list[Relation]:
    """Relations over the same variables become one."""
    alike: dict[frozenset[Variable], Relation] = {}
    for part in parts:
        key = frozenset(part.variables)
        first = alike.setdefault(key, part)
        if first is not part:
            rows = map(picker(part.variables, first.variables), part.rows)
            alike[key] = Relation(first.variables, first.rows.intersection(rows))
    return list(alike.values())


def _growth(part: Relation, joined: Collection[Variable]) -> float:
    """Estimates the log of the factor by which joining `part` multiplies the rows, for each variable that it adds."""
    shared = [name for name in part.variables if name in joined]
    keys = len(set(map(picker(part.variables, shared), part.rows))) if shared else 1
    return math.log(max(len(part.rows), 1) / max(keys, 1)) / (len(part.variables) - len(shared))

"""A large group as a join tree: clusters with their valid rows listed, and masks passed along the tree.

Take the clusters (size, pilot) and (pilot, spring). Choosing DN25 strikes rows of the first. If those that are left
all have pilot A, the second loses its rows with pilot B, and perhaps a spring with them. Once each edge has been
crossed both ways, every row that is left is part of a whole configuration.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from operator import add, getitem, mul
from typing import Any, NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving.clusters import Cluster, listed_clusters, picker
from configurator.solving.columns import Column, Mask
from configurator.solving.constraints import Constraint, Forbidden, Scope
from configurator.solving.diagrams import BROKEN, PASSED, Diagram
from configurator.solving.groups import Costs, Group
from configurator.solving.relations import Relation, Variable, chain_of, relations_of, verdict_of

_FROM_ELSEWHERE = -1  # a cluster was narrowed by something other than one child alone


class _Edge(NamedTuple):
    """The values that a cluster shares with its parent, numbered alike on both sides."""

    parent: int
    below: Column
    above: Column


def _edge_to_parent(cluster: Cluster, parent: Cluster) -> _Edge:
    shared = [name for name in cluster.variables if name in parent.variables]
    below = list(map(picker(cluster.variables, shared), cluster.rows))
    above = map(picker(parent.variables, shared), parent.rows)
    numbers = {key: number for number, key in enumerate(dict.fromkeys(below))}
    return _Edge(cluster.parent, _numbered_column(below, numbers), _numbered_column(above, numbers))


def _numbered_column(values: Iterable[Hashable], numbers: Mapping[Any, int]) -> Column:
    return Column(map(numbers.__getitem__, values), len(numbers))


def _domains(family: Family, options: Scope, relations: Iterable[Relation]) -> dict[Variable, Sequence[Hashable]]:
    """Gives the values of the options, and of the hidden variables that diagrams bring."""
    domains: dict[Variable, Sequence[Hashable]] = {name: family.options[name].values for name in options}
    for variables, rows in relations:
        for place, name in enumerate(variables):
            if name not in domains:
                domains[name] = sorted({row[place] for row in rows}, key=hash)
    return domains


class TreeRows:
    """A set of configurations, as the rows left in each cluster.

    Narrowing only notes which cluster has changed. The others follow when `masks` is next read.
    """

    __slots__ = ("_state", "tree")

    def __init__(self, tree: "TreeGroup", masks: Sequence[int], changed: frozenset[int] = frozenset()) -> None:
        self.tree, self._state = tree, (tuple(masks), changed)

    @property
    def masks(self) -> tuple[int, ...]:
        masks, changed = self._state
        if changed:
            masks = self.tree.propagated(masks, changed)
            self._state = masks, frozenset()
        return masks

    def __and__(self, other: "Mask | TreeRows") -> "TreeRows":
        masks, changed = self._state
        pairs = [(other.cluster, other.rows)] if isinstance(other, Mask) else enumerate(other.masks)
        narrowed = {cluster: both for cluster, rows in pairs if (both := masks[cluster] & rows) != masks[cluster]}
        if not narrowed:
            return self
        return TreeRows(
            self.tree, [narrowed.get(cluster, rows) for cluster, rows in enumerate(masks)], changed.union(narrowed)
        )

    def __bool__(self) -> bool:
        return bool(self.masks[0])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, TreeRows) and self.masks == other.masks

    def __hash__(self) -> int:
        return hash(self.masks)

    def bit_count(self) -> int:
        return self.tree.count(self.masks)


class TreeGroup(Group):
    """A group too large to list whole. Its clusters are numbered, and 0 is the root.

    `scopes` are those of the rules that a duty may add. `diagrams` are the wide ones among such rules.
    """

    def __init__(
        self,
        family: Family,
        options: Scope,
        fixed: Sequence[Constraint],
        scopes: Sequence[Scope],
        diagrams: Sequence[Diagram],
    ) -> None:
        self.options, self.fixed = options, fixed
        relations = [relation for rule in fixed for relation in relations_of(family, *rule.table)]
        relations += [relation for diagram in diagrams for relation in chain_of(diagram)]
        self._domains = _domains(family, options, relations)
        clusters = listed_clusters(self._domains, relations, scopes)
        self._sizes = [len(cluster.rows) for cluster in clusters]
        self._full = tuple(int.from_bytes(b"\1" * size) for size in self._sizes)
        self.all_rows = TreeRows(self, self._full)
        self._edges = {
            number: _edge_to_parent(cluster, clusters[cluster.parent]) for number, cluster in enumerate(clusters[1:], 1)
        }
        self._columns = [self._columns_of(cluster) for cluster in clusters]
        # Each group has its own caches, which go when it does.
        self._home = lru_cache(maxsize=None)(self._smallest_with)
        self._any_of = lru_cache(maxsize=4096)(self._rows_with)
        self._allowed = lru_cache(maxsize=512)(self._allowed_by)
        self._combinations = lru_cache(maxsize=512)(self._numbered)
        self._crossed = lru_cache(maxsize=1024)(self._cross)

    def _columns_of(self, cluster: Cluster) -> dict[Variable, Column]:
        by_variable = zip(*cluster.rows, strict=True) if cluster.rows else [()] * len(cluster.variables)
        columns = {}
        for name, values in zip(cluster.variables, by_variable, strict=True):
            numbers = {value: number for number, value in enumerate(self._domains[name])}
            columns[name] = _numbered_column(values, numbers)
        return columns

    def _smallest_with(self, scope: tuple[Variable, ...]) -> int:
        holding = (cluster for cluster, columns in enumerate(self._columns) if all(name in columns for name in scope))
        return min(holding, key=self._sizes.__getitem__)

    def _rows_with(self, name: Variable, values: tuple[Hashable, ...]) -> Mask:
        cluster = self._home((name,))
        wanted = {number for number, value in enumerate(self._domains[name]) if value in values}
        return Mask(cluster, self._columns[cluster][name], wanted)

    def _numbered(self, scope: Scope) -> tuple[int, Column, list[Values]]:
        """Numbers the combinations of these options. Gives their cluster, each row's number, and the combinations."""
        cluster = self._home(scope)
        numbers: dict[tuple[int, ...], int] = {}
        keys = zip(*[self._columns[cluster][name].numbers for name in scope], strict=True)
        column = [numbers.setdefault(key, len(numbers)) for key in keys]
        domains = [self._domains[name] for name in scope]
        combinations = [tuple(map(str, map(getitem, domains, key))) for key in numbers]
        return cluster, Column(column, len(numbers)), combinations

    def _allowed_by(self, scope: Scope, forbidden: Forbidden) -> Mask:
        if isinstance(forbidden, Diagram):
            return self._any_of(verdict_of(forbidden), (PASSED,))
        cluster, column, combinations = self._combinations(scope)
        return Mask(cluster, column, {number for number, values in enumerate(combinations) if values not in forbidden})

    def allowed_by(self, scope: Scope, forbidden: Forbidden) -> Mask:
        return self._allowed(scope, forbidden)

    def any_of(self, option: str, values: Sequence[str]) -> Mask:
        return self._any_of(option, tuple(values))

    def values(self, rows: TreeRows, option: str) -> list[str]:
        cluster = self._home((option,))
        present = self._columns[cluster][option].found_in(rows.masks[cluster])
        return [str(value) for number, value in enumerate(self._domains[option]) if number in present]

    def parts(self, rows: TreeRows, scope: Scope) -> Iterator[tuple[Values, Mask]]:
        cluster, column, combinations = self._combinations(scope)
        present = sorted(column.found_in(rows.masks[cluster]))
        return ((combinations[number], Mask(cluster, column, {number})) for number in present)

    def verdicts(self, rows: TreeRows, diagram: Diagram) -> Iterator[tuple[int, Mask]]:
        """PASSED and BROKEN, as far as these rows have them, each with its mask."""
        for end in (PASSED, BROKEN):
            mask = self._any_of(verdict_of(diagram), (end,))
            if rows.masks[mask.cluster] & mask.rows:
                yield end, mask

    def _cross(self, child: int, is_upward: bool, rows: int) -> int | None:
        """Finds the rows that agree with `rows`, across the edge between `child` and its parent. None if all do."""
        _, below, above = self._edges[child]
        source, target = (below, above) if is_upward else (above, below)
        present = source.found_in(rows)
        return None if len(present) == source.size else target.rows_with(present)

    def propagated(self, start: Sequence[int], changed: frozenset[int]) -> tuple[int, ...]:
        """Passes the news of the `changed` clusters up the tree, and down again."""
        masks = list(start)
        narrowed_by = dict.fromkeys(changed, _FROM_ELSEWHERE)
        for child, (parent, _, _) in reversed(self._edges.items()):
            agreeing = self._crossed(child, True, masks[child]) if child in narrowed_by else None
            if agreeing is None:
                continue
            kept = agreeing & masks[parent]
            if not kept:
                return (0,) * len(masks)
            if kept != masks[parent]:
                masks[parent] = kept
                narrowed_by[parent] = _FROM_ELSEWHERE if parent in narrowed_by else child
        if not masks[0]:
            return (0,) * len(masks)
        for child, (parent, _, _) in self._edges.items():
            # A parent that only followed this very child has no news for it.
            if parent not in narrowed_by or narrowed_by[parent] == child:
                continue
            agreeing = self._crossed(child, False, masks[parent])
            if agreeing is not None and agreeing & masks[child] != masks[child]:
                masks[child] &= agreeing
                narrowed_by[child] = _FROM_ELSEWHERE
        return tuple(masks)

    @cached_property
    def _full_count(self) -> int:
        return self._sum_of_products(self._full)

    def count(self, masks: tuple[int, ...]) -> int:
        return self._full_count if masks == self._full else self._sum_of_products(masks)

    def _sum_of_products(self, masks: Sequence[int]) -> int:
        """Counts the configurations, from the leaves up.

        A row's weight is the number of ways to complete it below. If (DN25, pilot A) agrees with 3 rows of springs in
        one child and 2 rows of ratings in another, it weighs 6. The count is the sum of the root's weights.
        """
        weights: dict[int, Iterator[int]] = {}
        for child, (parent, below, above) in reversed(self._edges.items()):
            keys = below.among(masks[child])
            sums: dict[int, int] = defaultdict(int)
            if child in weights:
                for key, weight in zip(keys, weights.pop(child), strict=False):
                    sums[key] += weight
            else:
                sums = Counter(keys)  # each row of a leaf weighs 1
            _combine(weights, parent, map(sums.__getitem__, above.among(masks[parent])), mul)
        return sum(weights[0]) if weights else masks[0].bit_count()

    def cheapest(self, rows: TreeRows, costs: Costs) -> tuple[TreeRows, int]:
        """Least sums are passed up the tree. A row stays if it is the cheapest that its parent's row allows."""
        masks = list(rows.masks)
        totals: dict[int, Iterator[int]] = {}  # by cluster, the cost of each row that is left
        for scope_costs in filter(None, costs):
            first, _ = scope_costs[0]  # the masks of one scope share a cluster and a column
            by_number = defaultdict(int, {number: cost for mask, cost in scope_costs for number in mask.numbers})
            _combine(totals, first.cluster, map(by_number.__getitem__, first.column.among(masks[first.cluster])), add)
        for child, (parent, below, above) in reversed(self._edges.items()):
            if child in totals:
                pairs = list(zip(below.among(masks[child]), totals.pop(child), strict=True))
                least = dict(sorted(set(pairs), reverse=True))  # a key's lowest cost comes last, and so stays
                _combine(totals, parent, map(least.__getitem__, above.among(masks[parent])), add)
                masks[child] = self._thinned(child, masks[child], [cost == least[key] for key, cost in pairs])
        root_costs = list(totals.get(0, ()))
        best = min(root_costs, default=0)
        if root_costs:
            masks[0] = self._thinned(0, masks[0], [cost == best for cost in root_costs])
        changed = frozenset(cluster for cluster, mask in enumerate(masks) if mask != rows.masks[cluster])
        return TreeRows(self, masks, changed), best

    def _thinned(self, cluster: int, rows: int, stays: Sequence[bool]) -> int:
        """Keeps some of `rows`. `stays` has an entry for each row in that set, and none for the cluster's others."""
        size = self._sizes[cluster]
        kept = bytearray(size)
        for place in compress(compress(range(size), rows.to_bytes(size)), stays):
            kept[place] = 1
        return int.from_bytes(kept)


def _combine(
    by_cluster: dict[int, Iterator[int]], cluster: int, more: Iterator[int], how: Callable[[int, int], int]
) -> None:
    """Adds or multiplies a figure into each row of a cluster."""
    if cluster in by_cluster:
        more = iter(list(map(how, by_cluster[cluster], more)))
    by_cluster[cluster] = more

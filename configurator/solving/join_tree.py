"""A large group as a join tree: clusters with their valid rows listed, and masks passed along the tree.

Once each edge has been crossed both ways, every row that is left is part of a whole configuration.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from operator import add, mul
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving.clusters import listed_clusters, picker
from configurator.solving.columns import Column, Mask
from configurator.solving.constraints import Constraint, Forbidden, Scope
from configurator.solving.diagrams import BROKEN, PASSED, Diagram
from configurator.solving.groups import Group
from configurator.solving.relations import Variable, chain_of, relations_of, verdict_of


class _Edge(NamedTuple):
    """The values that a cluster shares with its parent, numbered alike on both sides."""

    parent: int
    below: Column
    above: Column


class TreeRows:
    """A set of configurations. Narrowing only notes the cluster, and the rest follows when a question is asked."""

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
        narrowed = {at: both for at, rows in pairs if (both := masks[at] & rows) != masks[at]}
        if not narrowed:
            return self
        return TreeRows(self.tree, [narrowed.get(at, rows) for at, rows in enumerate(masks)], changed.union(narrowed))

    def __bool__(self) -> bool:
        return bool(self.masks[0])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, TreeRows) and self.masks == other.masks

    def __hash__(self) -> int:
        return hash(self.masks)

    def bit_count(self) -> int:
        return self.tree.count(self.masks)


class TreeGroup(Group):
    """`scopes` are those of the rules that a duty may add. `diagrams` are the wide ones among such rules."""

    def __init__(
        self,
        family: Family,
        options: Scope,
        fixed: Sequence[Constraint],
        scopes: Sequence[Scope],
        diagrams: Sequence[Diagram],
    ) -> None:
        self.options, self.fixed = options, fixed
        relations = [relation for rule in fixed for relation in relations_of(family, *rule[:2])]
        relations += [relation for diagram in diagrams for relation in chain_of(diagram)]
        self._domains: dict[Variable, Sequence[Hashable]] = {name: family.options[name].values for name in options}
        for variables, rows in relations:
            for at, name in enumerate(variables):
                if name not in self._domains:
                    self._domains[name] = sorted({row[at] for row in rows}, key=hash)
        clusters = listed_clusters(self._domains, relations, scopes)
        self._sizes = [len(cluster.rows) for cluster in clusters]
        self._full = tuple(int.from_bytes(b"\1" * size) for size in self._sizes)
        self.all_rows = TreeRows(self, self._full)
        self._edges: dict[int, _Edge] = {}
        for at, (variables, listed, parent) in list(enumerate(clusters))[1:]:
            shared = [name for name in variables if name in clusters[parent].variables]
            below = list(map(picker(variables, shared), listed))
            above = map(picker(clusters[parent].variables, shared), clusters[parent].rows)
            numbers = {key: number for number, key in enumerate(dict.fromkeys(below))}
            sides = (Column(map(numbers.__getitem__, keys), len(numbers)) for keys in (below, above))
            self._edges[at] = _Edge(parent, *sides)
        self._columns: list[dict[Variable, Column]] = []
        for variables, listed, _ in clusters:
            columns = zip(*listed, strict=True) if listed else [()] * len(variables)
            self._columns.append({n: self._column(n, c) for n, c in zip(variables, columns, strict=True)})
        self._home = lru_cache(maxsize=None)(self._smallest_with)
        self._any_of = lru_cache(maxsize=4096)(self._rows_with)
        self._allowed = lru_cache(maxsize=512)(self._allowed_by)
        self._combinations = lru_cache(maxsize=512)(self._numbered)
        self._crossed = lru_cache(maxsize=1024)(self._cross)

    def _column(self, name: Variable, values: Iterable[Hashable]) -> Column:
        numbers = {value: number for number, value in enumerate(self._domains[name])}
        return Column(map(numbers.__getitem__, values), len(numbers))

    def _smallest_with(self, scope: tuple[Variable, ...]) -> int:
        holding = (at for at, columns in enumerate(self._columns) if all(name in columns for name in scope))
        return min(holding, key=self._sizes.__getitem__)

    def _rows_with(self, name: Variable, values: tuple[Hashable, ...]) -> Mask:
        at = self._home((name,))
        wanted = {number for number, value in enumerate(self._domains[name]) if value in values}
        return Mask(at, self._columns[at][name], wanted)

    def _numbered(self, scope: Scope) -> tuple[int, Column, list[Values]]:
        """The cluster that holds these options, and the combination that each of its rows has."""
        at, numbers = self._home(scope), dict[tuple[int, ...], int]()
        keys = zip(*[self._columns[at][name].numbers for name in scope], strict=True)
        column = [numbers.setdefault(key, len(numbers)) for key in keys]
        found = [tuple([str(self._domains[n][i]) for n, i in zip(scope, key, strict=True)]) for key in numbers]
        return at, Column(column, len(numbers)), found

    def _allowed_by(self, scope: Scope, forbidden: Forbidden) -> Mask:
        if isinstance(forbidden, Diagram):
            return self._any_of(verdict_of(forbidden), (PASSED,))
        at, column, found = self._combinations(scope)
        return Mask(at, column, {number for number, values in enumerate(found) if values not in forbidden})

    def allowed_by(self, scope: Scope, forbidden: Forbidden) -> Mask:
        return self._allowed(scope, forbidden)

    def any_of(self, option: str, values: Sequence[str]) -> Mask:
        return self._any_of(option, tuple(values))

    def values(self, rows: TreeRows, option: str) -> list[str]:
        at = self._home((option,))
        found = self._columns[at][option].found_in(rows.masks[at])
        return [str(value) for number, value in enumerate(self._domains[option]) if number in found]

    def parts(self, rows: TreeRows, scope: Scope) -> Iterator[tuple[Values, Mask]]:
        at, column, found = self._combinations(scope)
        return ((found[n], Mask(at, column, {n})) for n in sorted(column.found_in(rows.masks[at])))

    def verdicts(self, rows: TreeRows, diagram: Diagram) -> Iterator[tuple[int, Mask]]:
        """PASSED and BROKEN, as far as these rows have them, each with its mask."""
        for end in (PASSED, BROKEN):
            mask = self._any_of(verdict_of(diagram), (end,))
            if rows.masks[mask.cluster] & mask.rows:
                yield end, mask

    def _cross(self, at: int, is_upward: bool, rows: int) -> int | None:
        """The rows across an edge that agree with these. None if all do."""
        _, below, above = self._edges[at]
        source, target = (below, above) if is_upward else (above, below)
        found = source.found_in(rows)
        return None if len(found) == source.size else target.rows_with(found)

    def propagated(self, start: Sequence[int], changed: frozenset[int]) -> tuple[int, ...]:
        """Up the tree and down again, from the clusters that have changed."""
        masks, causes = list(start), dict.fromkeys(changed, -1)
        for at, (parent, _, _) in reversed(self._edges.items()):
            if at in causes and (kept := self._crossed(at, True, masks[at])) is not None:
                if (kept := kept & masks[parent]) != masks[parent]:
                    masks[parent], causes[parent] = kept, -1 if parent in causes else at
                if not kept:
                    return (0,) * len(masks)
        if not masks[0]:
            return (0,) * len(masks)
        for at, (parent, _, _) in self._edges.items():
            # A parent that only followed this very cluster has no news for it.
            kept = self._crossed(at, False, masks[parent]) if causes.get(parent, at) != at else None
            if kept is not None and (kept := kept & masks[at]) != masks[at]:
                masks[at], causes[at] = kept, -1
        return tuple(masks)

    @cached_property
    def _full_count(self) -> int:
        return self._sum_of_products(self._full)

    def count(self, masks: tuple[int, ...]) -> int:
        return self._full_count if masks == self._full else self._sum_of_products(masks)

    def _sum_of_products(self, masks: Sequence[int]) -> int:
        weights: dict[int, Iterator[int]] = {}
        for at, (parent, below, above) in reversed(self._edges.items()):
            keys = below.among(masks[at])
            sums: dict[int, int] = defaultdict(int) if at in weights else Counter(keys)
            for key, weight in zip(keys, weights.pop(at, ()), strict=False):
                sums[key] += weight
            _combine(weights, parent, map(sums.__getitem__, above.among(masks[parent])), mul)
        return sum(weights[0]) if weights else masks[0].bit_count()

    def cheapest(self, rows: TreeRows, costs: Sequence[Sequence[tuple[Mask, int]]]) -> tuple[TreeRows, int]:
        """Least sums are passed up the tree. A row stays if it is the cheapest that its parent's row allows."""
        masks, totals = list(rows.masks), dict[int, Iterator[int]]()
        for each in filter(None, costs):
            at, column = each[0][0].cluster, each[0][0].column
            by_number = defaultdict(int, {number: cost for mask, cost in each for number in mask.numbers})
            _combine(totals, at, map(by_number.__getitem__, column.among(masks[at])), add)
        for at, (parent, below, above) in reversed(self._edges.items()):
            if at in totals:
                pairs = list(zip(below.among(masks[at]), totals.pop(at), strict=True))
                least = dict(sorted(set(pairs), reverse=True))
                _combine(totals, parent, map(least.__getitem__, above.among(masks[parent])), add)
                masks[at] = self._thinned(at, masks[at], [cost == least[key] for key, cost in pairs])
        top = list(totals.get(0, ()))
        best = min(top, default=0)
        if top:
            masks[0] = self._thinned(0, masks[0], [cost == best for cost in top])
        changed = frozenset(at for at, mask in enumerate(masks) if mask != rows.masks[at])
        return TreeRows(self, masks, changed), best

    def _thinned(self, at: int, rows: int, stays: Sequence[bool]) -> int:
        """`stays` is for each of the rows that are there."""
        size = self._sizes[at]
        kept = bytearray(size)
        for place in compress(compress(range(size), rows.to_bytes(size)), stays):
            kept[place] = 1
        return int.from_bytes(kept)


def _combine(sofar: dict[int, Iterator[int]], at: int, more: Iterator[int], how: Callable[[int, int], int]) -> None:
    sofar[at] = iter(list(map(how, sofar[at], more))) if at in sofar else more

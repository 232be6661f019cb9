"""Search that says why it failed: arc consistency on tables, with conflict-directed backjumping.

Say that table 0 gives a DN25 pilot A only, table 1 forbids a monitor with pilot A, and the line chooses DN25 (2) and a
monitor (3). Whenever an option loses a value, it notes who took it: the pilot loses B because of {0, 2}. Table 1 then
has no row left, because of {0, 1, 2, 3}, and that is the core. Such a set of reasons is an integer with a bit for each.

python-constraint neither propagates tables nor names the constraints of a failure, and a large family needs both.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving.constraints import Forbidden, Scope, Table
from configurator.solving.relations import Variable, relations_of

_ZEROS = repeat(0)


class _Supports(NamedTuple):
    """A relation: for each of its variables, the rows that have each value, as bits."""

    variables: tuple[Variable, ...]
    columns: list[dict[Hashable, int]]
    all_rows: int


@lru_cache(maxsize=4096)
def _supports(family: Family, scope: Scope, forbidden: Forbidden) -> list[_Supports]:
    supports = []
    for variables, rows in relations_of(family, scope, forbidden):
        columns = [defaultdict[Hashable, int](int) for _ in variables]
        for number, row in enumerate(rows):
            for column, value in zip(columns, row, strict=True):
                column[value] |= 1 << number
        supports.append(_Supports(variables, [dict(column) for column in columns], (1 << len(rows)) - 1))
    return supports


class _Domain(NamedTuple):
    """A variable's values, and as bits the tables, choices and guesses that took its others away."""

    values: tuple[Hashable, ...]
    why: int


State = dict[Variable, _Domain]


@lru_cache(maxsize=16)
def _all_values(family: Family) -> State:
    return {name: _Domain(tuple(option.values), 0) for name, option in family.options.items()}


@lru_cache(maxsize=16)
def _places(family: Family) -> dict[str, int]:
    return {name: place for place, name in enumerate(family.options)}


class Refuter:
    """Proves that tables and choices cannot all hold. The tables are numbered from 0, and the choices after them."""

    def __init__(self, family: Family, tables: Sequence[Table], choices: Mapping[str, Values]) -> None:
        self._family, self._tables, self._choices = family, tables, list(choices.items())
        self._count = len(tables) + len(choices)
        self._failures = Counter[Variable]()

    def core(self, among: Collection[int] | None = None) -> set[int] | None:
        """Finds which of the tables and choices `among` a refutation uses. Returns None if they can all hold."""
        state, why = self._start(range(self._count) if among is None else among)
        if why is None:
            why = self._refuted(state, 1 << self._count)
        return None if why is None else {number for number in range(self._count) if why >> number & 1}

    def projections(self, among: Collection[int], scope: Scope) -> Iterator[Values]:
        """Lists the combinations of the options in `scope` that the tables and choices `among` allow."""

        def walk(state: State, depth: int) -> Iterator[Values]:
            if self._refuted(state, guess << 1) is not None:
                return
            if depth == len(scope):
                yield tuple(str(state[name].values[0]) for name in scope)
                return
            for value in state[scope[depth]].values:
                narrowed = {**state, scope[depth]: _Domain((value,), guess)}
                if self._propagate(narrowed, self._relations_with.get(scope[depth], ())) is None:
                    yield from walk(narrowed, depth + 1)

        guess = 1 << self._count
        state, why = self._start(among, scope)
        return walk(state, 0) if why is None else iter(())

    def _start(self, among: Collection[int], scope: Scope = ()) -> tuple[State, int | None]:
        """Loads the tables and choices `among`, and propagates them. Returns the state, and the reasons if that fails.

        The state has only the options that these tables name, and those of `scope`.
        """
        all_values = _all_values(self._family)
        state: State = {name: all_values[name] for name in scope}
        self._relations: list[tuple[int, _Supports]] = []
        for member in sorted(among):
            if member < len(self._tables):
                self._relations += [
                    (1 << member, relation) for relation in _supports(self._family, *self._tables[member])
                ]
            else:
                option, values = self._choices[member - len(self._tables)]
                state[option] = _Domain(values, 1 << member)
        self._relations_with: dict[Variable, list[int]] = {}
        for number, (_, relation) in enumerate(self._relations):
            for name, column in zip(relation.variables, relation.columns, strict=True):
                self._relations_with.setdefault(name, []).append(number)
                if name not in state:
                    state[name] = all_values.get(name) or _Domain(tuple(column), 0)
        # Outwards from the choices, which keeps the reasons few.
        chosen = sorted(
            (name for name, _ in self._choices if name in state and state[name].why),
            key=_places(self._family).__getitem__,
        )
        near = (number for name in chosen for number in self._relations_with.get(name, ()))
        return state, self._propagate(state, [*near, *range(len(self._relations))])

    def _propagate(self, state: State, numbers: Iterable[int]) -> int | None:
        """Takes away each value that no row supports, starting from the relations with these `numbers`.

        Returns the reasons if a relation is left with no row, and otherwise None.
        """
        waiting = dict.fromkeys(numbers)
        while waiting:
            number = next(iter(waiting))
            why, (variables, columns, rows) = self._relations[number]
            for name, column in zip(variables, columns, strict=True):
                values, reasons = state[name]
                if reasons:  # with none, it still has all its values
                    kept = rows & sum(map(column.get, values, _ZEROS))
                    if kept != rows:
                        rows, why = kept, why | reasons
            if not rows:
                self._failures.update(variables)
                return int(why)
            for name, column in zip(variables, columns, strict=True):
                values, reasons = state[name]
                if len(values) > 1 or not reasons:
                    supported = [value for value in values if column.get(value, 0) & rows]
                    if len(supported) < len(values):
                        state[name] = _Domain(tuple(supported), reasons | why)
                        waiting.update(dict.fromkeys(self._relations_with[name]))
            del waiting[number]
        return None

    def _refuted(self, state: State, guess: int) -> int | None:
        """Guesses values until it has a solution (None), or the reasons why there is none.

        `guess` is the next free bit, which stands for the guess made here among the reasons.
        """
        # A variable of one relation alone has a supported value whatever the others are.
        undecided = [
            name for name, numbers in self._relations_with.items() if len(state[name].values) > 1 and len(numbers) > 1
        ]
        if not undecided:
            return None

        def slack(name: Variable) -> float:
            """The variable likeliest to fail goes first: few values, many relations, many failures so far."""
            return len(state[name].values) / (len(self._relations_with[name]) + self._failures[name])

        name = min(undecided, key=slack)
        values, why = state[name]
        for value in values:
            narrowed = {**state, name: _Domain((value,), guess)}
            failure = self._propagate(narrowed, self._relations_with[name])
            if failure is None:
                failure = self._refuted(narrowed, guess << 1)
            if failure is None:
                return None
            if not failure & guess:
                return failure  # this guess had no part in it, so the other values would fail too
            why |= failure ^ guess
        return why

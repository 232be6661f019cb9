"""Search that says why it failed: arc consistency on tables, with conflict-directed backjumping.

python-constraint neither propagates tables nor names the constraints of a failure, and a large family needs both.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving.constraints import Forbidden, Scope
from configurator.solving.relations import Variable, relations_of
from configurator.solving.search import Table

_ZEROS = repeat(0)


class _Supports(NamedTuple):
    """A relation: for each of its variables, the rows that have each value, as bits."""

    variables: tuple[Variable, ...]
    columns: list[dict[Hashable, int]]
    all_rows: int


@lru_cache(maxsize=4096)
def _supports(family: Family, scope: Scope, forbidden: Forbidden) -> list[_Supports]:
    made = []
    for variables, rows in relations_of(family, scope, forbidden):
        columns = [defaultdict[Hashable, int](int) for _ in variables]
        for number, row in enumerate(rows):
            for column, value in zip(columns, row, strict=True):
                column[value] |= 1 << number
        made.append(_Supports(variables, [dict(column) for column in columns], (1 << len(rows)) - 1))
    return made


class _Left(NamedTuple):
    """A variable's values, and as bits the tables, choices and guesses that took its others away."""

    values: tuple[Hashable, ...]
    why: int


State = dict[Variable, _Left]


@lru_cache(maxsize=16)
def _all_values(family: Family) -> State:
    return {name: _Left(tuple(option.values), 0) for name, option in family.options.items()}


@lru_cache(maxsize=16)
def _places(family: Family) -> dict[str, int]:
    return {name: at for at, name in enumerate(family.options)}


class Refuter:
    """The tables are numbered from 0, and the choices after them."""

    def __init__(self, family: Family, tables: Sequence[Table], choices: Mapping[str, Values]) -> None:
        self._family, self._tables, self._choices = family, tables, list(choices.items())
        self._count = len(tables) + len(choices)
        self._failures = Counter[Variable]()

    def core(self, among: Collection[int] | None = None) -> set[int] | None:
        """Those of them that a refutation used. None if they can all hold."""
        state, why = self._start(range(self._count) if among is None else among)
        if why is None:
            why = self._refuted(state, 1 << self._count)
        return None if why is None else {at for at in range(self._count) if why >> at & 1}

    def projections(self, among: Collection[int], scope: Scope) -> Iterator[Values]:
        """The combinations of these options that they leave."""

        def walk(state: State, at: int) -> Iterator[Values]:
            if self._refuted(state, guess << 1) is not None:
                return
            if at == len(scope):
                yield tuple(str(state[name].values[0]) for name in scope)
                return
            for value in state[scope[at]].values:
                narrowed = {**state, scope[at]: _Left((value,), guess)}
                if self._propagate(narrowed, self._watching.get(scope[at], ())) is None:
                    yield from walk(narrowed, at + 1)

        guess = 1 << self._count
        state, why = self._start(among, scope)
        return walk(state, 0) if why is None else iter(())

    def _start(self, among: Collection[int], scope: Scope = ()) -> tuple[State, int | None]:
        """The state has only the options that these tables name, and those of `scope`."""
        whole = _all_values(self._family)
        state: State = {name: whole[name] for name in scope}
        self._relations: list[tuple[int, _Supports]] = []
        for at in sorted(among):
            if at < len(self._tables):
                self._relations += [(1 << at, each) for each in _supports(self._family, *self._tables[at])]
            else:
                option, values = self._choices[at - len(self._tables)]
                state[option] = _Left(values, 1 << at)
        self._watching: dict[Variable, list[int]] = {}
        for number, (_, relation) in enumerate(self._relations):
            for name, column in zip(relation.variables, relation.columns, strict=True):
                self._watching.setdefault(name, []).append(number)
                if name not in state:
                    state[name] = whole.get(name) or _Left(tuple(column), 0)
        # Outwards from the choices, which keeps the reasons few.
        chosen = sorted(
            (name for name, _ in self._choices if name in state and state[name].why),
            key=_places(self._family).__getitem__,
        )
        near = (number for name in chosen for number in self._watching.get(name, ()))
        return state, self._propagate(state, [*near, *range(len(self._relations))])

    def _propagate(self, state: State, numbers: Iterable[int]) -> int | None:
        """Takes away each value that has lost its support. Gives the reasons if a relation is left with no row."""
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
                        state[name] = _Left(tuple(supported), reasons | why)
                        waiting.update(dict.fromkeys(self._watching[name]))
            del waiting[number]
        return None

    def _refuted(self, state: State, guess: int) -> int | None:
        """None if there is a solution. `guess` is the next free bit."""
        open_ones = [name for name, numbers in self._watching.items() if len(state[name].values) > 1 < len(numbers)]
        if not open_ones:  # a variable of one relation alone has a supported value whatever the others are
            return None
        name = min(
            open_ones, key=lambda each: len(state[each].values) / (len(self._watching[each]) + self._failures[each])
        )
        values, why = state[name]
        for value in values:
            narrowed = {**state, name: _Left((value,), guess)}
            failure = self._propagate(narrowed, self._watching[name])
            if failure is None and (failure := self._refuted(narrowed, guess << 1)) is None:
                return None
            if not failure & guess:
                return failure
            why |= failure ^ guess
        return why

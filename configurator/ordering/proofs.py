"""Exact answers about all the texts of a scheme, without listing them.

With no separator, size `1` with spring `25` and size `12` with spring `5` both write `125`. To find such a text, two
sides walk the scheme at once, and the one that has written less moves next.

That walk takes each option on its own, which is quick. If the rules forbid the path that it finds, the set is divided
at the step that they refused, and both halves are tried. So only options that matter are ever divided.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from configurator.model.fields import Values
from configurator.ordering.scheme import END, Fork, Scheme, SchemeStep
from configurator.solving.diagrams import Domains
from configurator.solving.problem import Remaining, buildable

MOST_TRIES = 3000


class _Move(NamedTuple):
    side: int  # 0 or 1
    fork: Fork
    step: SchemeStep


class _Choice(NamedTuple):
    """Some values of an option on one side, by which its set can be divided."""

    side: int
    option: str
    values: Values


Path = list[_Move]
_State = tuple[Fork, Fork, str, str]  # where both sides stand, and what each has written that the other has not


class UnprovedError(Exception):
    """The search was given up."""


class Witness(NamedTuple):
    """A text that shows a fault, and for each side the configurations that write it."""

    text: str
    sets: Sequence[Remaining]


def _open_steps(fork: Fork, domains: Domains | None) -> Sequence[SchemeStep]:
    if domains is None or fork.option is None:
        return fork.steps
    return list(dict.fromkeys(fork.by_value[value] for value in domains[fork.option] if value in fork.by_value))


def _after(one: Fork, other: Fork, first: str, second: str) -> _State | None:
    """Drops the text that both sides have written. Returns None if they have written different things."""
    if first.startswith(second):
        return one, other, first[len(second) :], ""
    if second.startswith(first):
        return one, other, "", second[len(first) :]
    return None


def _side_by_side(start: _State, domains: Sequence[Domains | None], dead: set[_State]) -> Path | None:
    """Finds two paths that write the same text. `dead` gathers the states from which there are none."""
    came_from: dict[_State, tuple[_State, _Move] | None] = {start: None}
    waiting = [start]
    while waiting:
        state = waiting.pop()
        if state == (END, END, "", ""):
            path: Path = []
            while link := came_from[state]:
                state, move = link
                path.append(move)
            return path[::-1]
        for move, later in _moves(state, domains):
            if later and later not in came_from and later not in dead:
                came_from[later] = (state, move)
                waiting.append(later)
    dead.update(came_from)
    return None


def _moves(state: _State, domains: Sequence[Domains | None]) -> Iterator[tuple[_Move, _State | None]]:
    """The side that is behind moves. If they are level, it is the one with further to go."""
    one, other, first, second = state
    if first or (not second and other.depth > one.depth):
        for step in reversed(_open_steps(other, domains[1])):
            yield _Move(1, other, step), _after(one, step.to, first, second + step.text)
    else:
        for step in reversed(_open_steps(one, domains[0])):
            yield _Move(0, one, step), _after(step.to, other, first + step.text, second)


def _search(
    sets: Sequence[Remaining],
    find: Callable[[Sequence[Domains]], Path | None],
    accept: Callable[[str], bool] | None = None,
) -> Witness | None:
    """Finds a path that the rules allow, with a text that is accepted. `sets` has the configurations of each side."""
    waiting = [list(sets)] if all(sets) else []
    for _ in range(MOST_TRIES):
        if not waiting:
            return None
        sets = waiting.pop()
        domains = [remaining.possible() for remaining in sets]
        path = find(domains)
        if path is None:
            continue
        taken = [remaining.copy() for remaining in sets]
        dividing = _follow(path, taken)
        if dividing is None:
            text = "".join(move.step.text for move in path if move.side == 0)
            if accept is None or accept(text):
                return Witness(text, taken)
            dividing = _any_open_choice(domains[0])  # another text of the same set may be accepted
        if dividing:
            waiting += _halves(sets, domains, dividing)
    raise UnprovedError


def _follow(path: Path, sets: Sequence[Remaining]) -> _Choice | None:
    """Narrows the sets along the path. Returns the first choice that the rules refuse, if there is one."""
    for side, fork, step in path:
        if fork.option and not sets[side].narrow(fork.option, *step.values):
            return _Choice(side, fork.option, step.values)
    return None


def _any_open_choice(domains: Domains) -> _Choice | None:
    return next((_Choice(0, name, (values[0],)) for name, values in domains.items() if len(values) > 1), None)


def _halves(sets: Sequence[Remaining], domains: Sequence[Domains], choice: _Choice) -> Iterator[list[Remaining]]:
    side, option, values = choice
    other_values = [value for value in domains[side][option] if value not in values]
    for half in (other_values, list(values)):
        part = sets[side].copy()
        if part.narrow(option, *half):
            yield [*sets[:side], part, *sets[side + 1 :]]


def shared_text(one: Scheme, other: Scheme, accept: Callable[[str], bool] | None = None) -> Witness | None:
    """Finds a text that both schemes write for buildable configurations."""
    start = (one.start, other.start, "", "")
    if _side_by_side(start, (None, None), set()) is None:
        return None
    sets = [buildable(one.family), buildable(other.family)]
    return _search(sets, lambda domains: _side_by_side(start, domains, set()), accept)


def _suspects(scheme: Scheme) -> Iterator[tuple[str, Values, Values]]:
    """Lists where two configurations with one text could differ: an option, and the values on each side."""
    # They may part at a fork, and yet go on to write the same.
    dead: set[_State] = set()
    for fork in scheme.forks:
        for one, other in combinations(fork.steps, 2):
            start = _after(one.to, other.to, one.text, other.text)
            if fork.option and start and _side_by_side(start, (None, None), dead) is not None:
                yield fork.option, one.values, other.values
    # Or they share a path that leaves an option more than one value.
    settled = _settled_options(scheme)
    for name, option in scheme.family.options.items():
        if name not in settled:
            for place in range(1, len(option.values)):
                yield name, (option.values[place - 1],), tuple(option.values[place:])


def _settled_options(scheme: Scheme) -> frozenset[str | None]:
    """Finds the options that every path narrows to a single value."""
    settled: dict[Fork, frozenset[str | None]] = {}
    for fork in scheme.forks:
        ways = {(step.to, len(step.values) == 1) for step in fork.steps}
        by_way = [settled[to] | {fork.option} if is_single else settled[to] for to, is_single in ways]
        settled[fork] = frozenset.intersection(*by_way) if by_way else frozenset()
    return settled[scheme.start]


def text_with_two_meanings(scheme: Scheme) -> Witness | None:
    start = (scheme.start, scheme.start, "", "")
    for name, first, second in dict.fromkeys(_suspects(scheme)):
        one, other = buildable(scheme.family).copy(), buildable(scheme.family).copy()
        if not (one and one.narrow(name, *first) and other.narrow(name, *second)):
            continue
        if witness := _search([one, other], lambda domains: _side_by_side(start, domains, set())):
            return witness
    return None


def text_longer_than(scheme: Scheme, most: int) -> Witness | None:
    def longest(domains: Sequence[Domains | None]) -> Path | None:
        length = {END: 0}  # of the longest text from each fork on
        best: dict[Fork, SchemeStep] = {}
        for fork in scheme.forks:
            if steps := [step for step in _open_steps(fork, domains[0]) if step.to in length]:
                best[fork] = step = max(steps, key=lambda step: len(step.text) + length[step.to])
                length[fork] = len(step.text) + length[step.to]
        path: Path = []
        fork = scheme.start
        if length.get(fork, 0) <= most:
            return None
        while fork is not END:
            path.append(_Move(0, fork, best[fork]))
            fork = best[fork].to
        return path

    return None if longest([None]) is None else _search([buildable(scheme.family)], longest)

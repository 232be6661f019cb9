"""Exact answers about all the texts of a scheme, without listing them.

A path is first looked for with each option on its own, which is quick. If the rules forbid that path, the set is
divided at the step that they refused, and both halves are tried. So only options that matter are ever divided.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from configurator.model.fields import Values
from configurator.ordering.scheme import END, Fork, Scheme, SchemeStep
from configurator.solving.diagrams import Domains
from configurator.solving.problem import Remaining, buildable

MOST_TRIES = 3000
Path = list[tuple[int, Fork, SchemeStep]]  # the first is the side that takes the step
_State = tuple[Fork, Fork, str, str]  # both sides, and what each has written that the other has not


class UnprovedError(Exception):
    """The search was given up."""


class Witness(NamedTuple):
    text: str
    sets: Sequence[Remaining]


def _open_steps(fork: Fork, domains: Domains | None) -> Sequence[SchemeStep]:
    if domains is None or fork.option is None:
        return fork.steps
    return list(dict.fromkeys(fork.by_value[value] for value in domains[fork.option] if value in fork.by_value))


def _after(one: Fork, other: Fork, first: str, second: str) -> _State | None:
    if first.startswith(second):
        return one, other, first[len(second) :], ""
    return (one, other, "", second[len(first) :]) if second.startswith(first) else None


def _side_by_side(start: _State, domains: Sequence[Domains | None], dead: set[_State]) -> Path | None:
    """Two paths that write the same text. `dead` gathers the states from which there are none."""
    came: dict[_State, tuple[_State, int, Fork, SchemeStep] | None] = {start: None}
    waiting = [start]
    while waiting:
        one, other, first, second = state = waiting.pop()
        if state == (END, END, "", ""):
            path: Path = []
            while link := came[state]:
                state = link[0]
                path.append(link[1:])
            return path[::-1]
        side = 1 if first or (not second and other.depth > one.depth) else 0
        fork = other if side else one
        for step in reversed(_open_steps(fork, domains[side])):
            later = (
                _after(one, step.to, first, second + step.text)
                if side
                else _after(step.to, other, first + step.text, second)
            )
            if later and later not in came and later not in dead:
                came[later] = (state, side, fork, step)
                waiting.append(later)
    dead.update(came)
    return None


def _search(
    sets: Sequence[Remaining],
    find: Callable[[Sequence[Domains]], Path | None],
    accept: Callable[[str], bool] | None = None,
) -> Witness | None:
    waiting = [list(sets)] if all(sets) else []
    for _ in range(MOST_TRIES):
        if not waiting:
            return None
        sets = waiting.pop()
        domains = [each.possible() for each in sets]
        if (path := find(domains)) is None:
            continue
        taken = [each.copy() for each in sets]
        refusals = (
            (at, f.option, s.values) for at, f, s in path if f.option and not taken[at].narrow(f.option, *s.values)
        )
        refused = next(refusals, None)
        if refused is None:
            text = "".join(step.text for side, _, step in path if side == 0)
            if accept is None or accept(text):
                return Witness(text, taken)
            refused = next(((0, name, (values[0],)) for name, values in domains[0].items() if len(values) > 1), None)
        if refused:
            side, name, values = refused
            for half in ([value for value in domains[side][name] if value not in values], list(values)):
                if (part := sets[side].copy()).narrow(name, *half):
                    waiting.append([part if at == side else each for at, each in enumerate(sets)])
    raise UnprovedError


def shared_text(one: Scheme, other: Scheme, accept: Callable[[str], bool] | None = None) -> Witness | None:
    """A text that both write for buildable configurations."""
    start = (one.start, other.start, "", "")
    if _side_by_side(start, (None, None), set()) is None:
        return None
    sets = [buildable(one.family), buildable(other.family)]
    return _search(sets, lambda domains: _side_by_side(start, domains, set()), accept)


def _suspects(scheme: Scheme) -> Iterator[tuple[str, Values, Values]]:
    """Where two configurations with one text could differ: at a fork, or in an option that their path leaves open."""
    dead: set[_State] = set()
    settled: dict[Fork, frozenset[str | None]] = {}
    for fork in scheme.forks:
        ways = {(step.to, len(step.values) == 1) for step in fork.steps}
        each = [settled[to] | {fork.option} if is_single else settled[to] for to, is_single in ways]
        settled[fork] = frozenset.intersection(*each) if each else frozenset()
        for one, other in combinations(fork.steps, 2):
            start = _after(one.to, other.to, one.text, other.text)
            if fork.option and start and _side_by_side(start, (None, None), dead) is not None:
                yield fork.option, one.values, other.values
    for name, option in scheme.family.options.items():
        for at in range(1, len(option.values)) if name not in settled[scheme.start] else ():
            yield name, (option.values[at - 1],), tuple(option.values[at:])


def text_with_two_meanings(scheme: Scheme) -> Witness | None:
    start = (scheme.start, scheme.start, "", "")
    for name, first, second in dict.fromkeys(_suspects(scheme)):
        one, other = buildable(scheme.family).copy(), buildable(scheme.family).copy()
        are_buildable = one and one.narrow(name, *first) and other.narrow(name, *second)
        if are_buildable and (found := _search([one, other], lambda domains: _side_by_side(start, domains, set()))):
            return found
    return None


def text_longer_than(scheme: Scheme, most: int) -> Witness | None:
    def longest(domains: Sequence[Domains | None]) -> Path | None:
        length, best = {END: 0}, dict[Fork, SchemeStep]()
        for fork in scheme.forks:
            if steps := [step for step in _open_steps(fork, domains[0]) if step.to in length]:
                best[fork] = step = max(steps, key=lambda step: len(step.text) + length[step.to])
                length[fork] = len(step.text) + length[step.to]
        path: Path = []
        fork = scheme.start
        if length.get(fork, 0) <= most:
            return None
        while fork is not END:
            path.append((0, fork, best[fork]))
            fork = best[fork].to
        return path

    return None if longest([None]) is None else _search([buildable(scheme.family)], longest)

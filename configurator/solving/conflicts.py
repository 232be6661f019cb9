"""Why nothing is left: minimal sets of choices and rules that cannot hold together.

A line asks for a DN25 with a monitor. One rule gives a DN25 pilot A only, and another forbids a monitor with pilot A.
Neither fails alone, but the two rules and the two choices are a conflict: take any one away, and the rest can hold.
It is found in two steps. First come the choices and the duty's rules that take part (the core), and then the family's
own rules, which a group's rows have already absorbed.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import islice, product
from operator import and_
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving import search
from configurator.solving.constraints import Constraint, Table
from configurator.solving.diagrams import Diagram
from configurator.solving.groups import Group, Mask, Rows
from configurator.solving.join_tree import TreeGroup
from configurator.solving.problem import DutyProblem
from configurator.solving.refutation import Refuter
from configurator.solving.wide_rules import NARROW_TABLE, raw_size

MOST_STRUCK = 16  # combinations that are put to a diagram one by one
FEW_SUSPECTS = 2  # up to so many masks, deletion is quicker than a refutation
Choices = tuple[tuple[str, Values], ...]  # each option with the values that the line allows it
Needed = list[tuple[int, list[Values]]]  # a rule's place among the fixed and then the duty's, and what only it strikes


class ConflictStep(NamedTuple):
    """A rule of a conflict, with the combinations that only it stands against."""

    constraint: Constraint
    struck: Sequence[Values]


class Conflict(NamedTuple):
    choices: tuple[str, ...]
    steps: list[ConflictStep]


def conflicts(problem: DutyProblem, domains: Mapping[str, Values]) -> Iterator[Conflict]:
    """Finds each independent fault, group by group."""
    space = problem.space
    rows = problem.remaining(domains).rows
    for number, group in enumerate(space.groups):
        if not rows[number]:
            chosen = {name: values for name, values in domains.items() if space.group_of[name] == number}
            by_duty = [rule for rule in problem.constraints if space.home(rule.scope) == number]
            yield from _conflicts_in(problem.family, group, chosen, by_duty)


def _conflicts_in(
    family: Family, group: Group, chosen: Mapping[str, Values], by_duty: Sequence[Constraint]
) -> Iterator[Conflict]:
    """First come the rules that fail alone. What they have not explained may then fail in a chain of several."""
    explained: set[str] = set()
    for rule in group.fixed:
        if conflict := _failing_alone(family, rule, chosen):
            yield conflict
            explained.update(rule.scope)
    other_rules = []
    for rule in by_duty:
        if conflict := _failing_alone(family, rule, chosen):
            yield conflict
        else:
            other_rules.append(rule)
    other_choices = tuple((name, values) for name, values in chosen.items() if name not in explained)
    yield from _chains(family, group, other_choices, other_rules)


def _failing_alone(family: Family, rule: Constraint, chosen: Mapping[str, Values]) -> Conflict | None:
    """A rule fails alone if it forbids every combination that the choices leave."""
    left = [chosen.get(name) or family.options[name].values for name in rule.scope]
    if isinstance(rule.forbidden, Diagram) and math.prod(map(len, left)) > MOST_STRUCK:
        return None  # `_chains` finds it
    struck = []
    for values in product(*left):
        if values not in rule.forbidden:
            return None
        struck.append(values)
    return Conflict(tuple(name for name in rule.scope if name in chosen), [ConflictStep(rule, struck)])


def _chains(family: Family, group: Group, choices: Choices, rules: list[Constraint]) -> Iterator[Conflict]:
    """Finds a conflict, sets a part of it aside, and looks again. A core numbers the rules, and then the choices."""
    find_needed = _needed_by_refutation if isinstance(group, TreeGroup) else _needed_by_search
    while True:
        core = _core(family, group, choices, _tables(rules))
        if core is None:
            return
        core_rules = [rule for number, rule in enumerate(rules) if number in core]
        core_choices = tuple(choice for number, choice in enumerate(choices, len(rules)) if number in core)
        suspects = [*group.fixed, *core_rules]
        needed = find_needed(family, group, core_choices, _tables(core_rules))
        steps = [ConflictStep(suspects[number], struck) for number, struck in needed]
        yield Conflict(tuple(name for name, _ in core_choices), steps)
        if not core:
            return
        # What is set aside cannot be part of the next fault, which keeps the faults independent.
        if core_rules:
            rules = [rule for number, rule in enumerate(rules) if number not in core]
        else:
            choices = tuple(choice for choice in choices if choice not in core_choices)


def _tables(rules: Iterable[Constraint]) -> tuple[Table, ...]:
    return tuple([rule.table for rule in rules])


def _core(family: Family, group: Group, choices: Choices, by_duty: tuple[Table, ...]) -> set[int] | None:
    if isinstance(group, TreeGroup):
        return _tree_core(family, group, choices, by_duty)
    return minimal_core(group.all_rows, _masks(group, choices, by_duty))


def _masks(group: Group, choices: Choices, by_duty: Iterable[Table]) -> list[Mask]:
    return [*(group.allowed_by(*table) for table in by_duty), *(group.any_of(*choice) for choice in choices)]


@lru_cache(maxsize=256)
def _tree_core(family: Family, group: TreeGroup, choices: Choices, by_duty: tuple[Table, ...]) -> set[int] | None:
    """Each deletion costs a pass over the tree, so many suspects are first cut to those of one refutation."""
    masks = _masks(group, choices, by_duty)
    if len(masks) <= FEW_SUSPECTS:
        return minimal_core(group.all_rows, masks)
    if reduce(and_, masks, group.all_rows):
        return None
    fixed_count = len(group.fixed)
    used = Refuter(family, _tables(group.fixed) + by_duty, dict(choices)).core() or ()
    suspects = sorted(number - fixed_count for number in used if number >= fixed_count)
    core = minimal_core(group.all_rows, [masks[number] for number in suspects])
    return {suspects[place] for place in core or ()}


def minimal_core(all_rows: Rows, masks: Sequence[Mask]) -> set[int] | None:
    """Finds masks that together leave no row, of which none can be spared. Returns None if a row is left.

    Each mask in turn is deleted, and put back only if the others then leave a row (a deletion-based MUS). Here the
    first and the last have no row in common, so the second is spared:

    >>> minimal_core(0b111, [0b011, 0b110, 0b100])
    {0, 2}
    """
    left_by_later = [all_rows]
    for mask in reversed(masks):
        left_by_later.append(left_by_later[-1] & mask)
    if left_by_later.pop():
        return None
    core, kept = set(), all_rows
    for number, mask in enumerate(masks):
        if kept & left_by_later.pop():
            core.add(number)
            kept &= mask
    return core


@lru_cache(maxsize=4096)
def _needed_by_search(family: Family, group: Group, choices: Choices, by_duty: tuple[Table, ...]) -> Needed:
    """Finds which of the family's own rules take part in a core, by deleting each and searching for a solution."""
    domains: dict[str, Sequence[str]] = {name: family.options[name].values for name in group.options}
    domains.update(choices)
    tables = dict(enumerate(_tables(group.fixed) + by_duty))

    def all_but(number: int) -> list[Table]:
        return [table for other, table in tables.items() if other != number]

    for number in reversed(range(len(group.fixed))):
        if not search.solvable(domains, all_but(number)):
            del tables[number]
    involved = {name: domains[name] for scope, _ in tables.values() for name in scope}
    needed = []
    for number, (scope, _) in tables.items():
        solutions = search.solutions(involved, all_but(number))
        needed.append((number, sorted({tuple(solution[name] for name in scope) for solution in solutions})))
    return needed


@lru_cache(maxsize=4096)
def _needed_by_refutation(family: Family, group: Group, choices: Choices, by_duty: tuple[Table, ...]) -> Needed:
    """Finds which of the family's own rules take part in a core, where plain backtracking would be lost."""
    tables = _tables(group.fixed) + by_duty
    refuter = Refuter(family, tables, dict(choices))
    core = set(range(len(group.fixed), len(tables) + len(choices)))
    kept = {*(refuter.core() or ()), *core}
    for number in sorted(kept - core, reverse=True):
        if number not in kept:
            continue
        smaller = refuter.core(kept - {number})
        if smaller is not None:
            kept = smaller | core
    needed = []
    for number, (scope, _) in enumerate(tables):
        if number in kept:
            # Of a wide rule, the message names one combination, and only says that there are others.
            most = None if raw_size(family, scope) <= NARROW_TABLE else 2
            needed.append((number, sorted(islice(refuter.projections(kept - {number}, scope), most))))
    return needed

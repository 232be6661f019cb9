"""Why nothing is left: minimal sets of choices and rules that cannot hold together."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import islice, product
from operator import and_
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Values
from configurator.solving import search
from configurator.solving.constraints import Constraint
from configurator.solving.groups import Group, Mask, Rows
from configurator.solving.join_tree import TreeGroup
from configurator.solving.problem import DutyProblem
from configurator.solving.refutation import Refuter
from configurator.solving.wide_rules import NARROW_TABLE, raw_size

MOST_STRUCK = 16
FEW_SUSPECTS = 2


class ConflictStep(NamedTuple):
    """A rule of a conflict, with the combinations that only it stands against."""

    constraint: Constraint
    struck: Sequence[Values]


class Conflict(NamedTuple):
    choices: tuple[str, ...]
    steps: list[ConflictStep]


def conflicts(problem: DutyProblem, domains: Mapping[str, Values]) -> Iterator[Conflict]:
    """Each independent fault: first the rules that fail alone, then the chains."""
    space, rows = problem.space, problem.remaining(domains).rows
    for at, group in enumerate(space.groups):
        if rows[at]:
            continue
        chosen = {name: values for name, values in domains.items() if space.group_of[name] == at}
        by_duty = [rule for rule in problem.constraints if space.home(rule.scope) == at]
        others, spent = [], set[str]()
        for is_fixed, rules in ((True, group.fixed), (False, by_duty)):
            for rule in rules:
                if struck := _struck_alone(problem.family, rule, chosen):
                    yield Conflict(tuple(name for name in rule.scope if name in chosen), [ConflictStep(rule, struck)])
                    spent.update(rule.scope if is_fixed else ())
                elif not is_fixed:
                    others.append(rule)
        yield from _chains(problem.family, group, {n: v for n, v in chosen.items() if n not in spent}, others)


def _struck_alone(family: Family, rule: Constraint, chosen: Mapping[str, Values]) -> list[Values]:
    """Every combination that the choices leave, if the rule forbids them all. Too many are left to `_chains`."""
    struck, left = [], [chosen.get(name) or family.options[name].values for name in rule.scope]
    if not isinstance(rule.forbidden, frozenset) and math.prod(map(len, left)) > MOST_STRUCK:
        return []
    for values in product(*left):
        if values not in rule.forbidden:
            return []
        struck.append(values)
    return struck


def _chains(family: Family, group: Group, chosen: dict[str, Values], rules: list[Constraint]) -> Iterator[Conflict]:
    while True:
        core = (
            _tree_core(family, group, tuple(chosen.items()), tuple(rule[:2] for rule in rules))
            if isinstance(group, TreeGroup)
            else minimal_core(group.all_rows, _masks(group, chosen.items(), [rule[:2] for rule in rules]))
        )
        if core is None:
            return
        core_rules = [rule for at, rule in enumerate(rules) if at in core]
        core_choices = tuple(item for at, item in enumerate(chosen.items(), len(rules)) if at in core)
        find = _refuted_rules if isinstance(group, TreeGroup) else _needed_rules
        needed = find(family, group, core_choices, tuple(rule[:2] for rule in core_rules))
        every = [*group.fixed, *core_rules]
        yield Conflict(
            tuple(name for name, _ in core_choices), [ConflictStep(every[at], struck) for at, struck in needed]
        )
        if not core:
            return
        # What is set aside cannot be part of the next fault, which keeps the faults independent.
        rules = [rule for at, rule in enumerate(rules) if at not in core]
        if not core_rules:
            chosen = {name: values for name, values in chosen.items() if (name, values) not in core_choices}


def _masks(group: Group, choices: Iterable[tuple[str, Values]], by_duty: Iterable[search.Table]) -> list[Mask]:
    return [*(group.allowed_by(*table) for table in by_duty), *(group.any_of(*choice) for choice in choices)]


@lru_cache(maxsize=256)
def _tree_core(
    family: Family, group: TreeGroup, choices: tuple[tuple[str, Values], ...], by_duty: tuple[search.Table, ...]
) -> set[int] | None:
    """Each deletion costs a pass over the tree, so of many suspects it starts from what one refutation used."""
    masks = _masks(group, choices, by_duty)
    if len(masks) <= FEW_SUSPECTS:
        return minimal_core(group.all_rows, masks)
    if reduce(and_, masks, group.all_rows):
        return None
    count, tables = len(group.fixed), [*(rule[:2] for rule in group.fixed), *by_duty]
    used = Refuter(family, tables, dict(choices)).core() or ()
    suspects = sorted(at - count for at in used if at >= count)
    return {suspects[at] for at in minimal_core(group.all_rows, [masks[at] for at in suspects]) or ()}


def minimal_core(all_rows: Rows, masks: Sequence[Mask]) -> set[int] | None:
    """Deletion-based MUS: masks that leave no row, of which none can be spared. None if a row is left.

    >>> minimal_core(0b111, [0b011, 0b110, 0b100])
    {0, 2}
    """
    after = [all_rows]
    for mask in reversed(masks):
        after.append(after[-1] & mask)
    if after.pop():
        return None
    core, kept = set(), all_rows
    for at, mask in enumerate(masks):
        if kept & after.pop():
            core.add(at)
            kept &= mask
    return core


@lru_cache(maxsize=4096)
def _needed_rules(
    family: Family, group: Group, choices: tuple[tuple[str, Values], ...], by_duty: tuple[search.Table, ...]
) -> list[tuple[int, list[Values]]]:
    """The rows hide which of the family's own rules take part, so a search finds out, again by deletion."""
    domains: dict[str, Sequence[str]] = {name: family.options[name].values for name in group.options}
    domains.update(choices)
    tables = dict(enumerate([*(rule[:2] for rule in group.fixed), *by_duty]))
    for at in reversed(range(len(group.fixed))):
        if not search.solvable(domains, [table for other, table in tables.items() if other != at]):
            del tables[at]
    involved = {name: domains[name] for scope, _ in tables.values() for name in scope}
    needed = []
    for at, (scope, _) in tables.items():
        found = search.solutions(involved, [table for other, table in tables.items() if other != at])
        needed.append((at, sorted({tuple(solution[name] for name in scope) for solution in found})))
    return needed


@lru_cache(maxsize=4096)
def _refuted_rules(
    family: Family, group: Group, choices: tuple[tuple[str, Values], ...], by_duty: tuple[search.Table, ...]
) -> list[tuple[int, list[Values]]]:
    """As `_needed_rules`, for a group in which plain backtracking would be lost."""
    tables = [*(rule[:2] for rule in group.fixed), *by_duty]
    refuter, count = Refuter(family, tables, dict(choices)), len(group.fixed)
    given = set(range(count, len(tables) + len(choices)))
    kept = {*(refuter.core() or ()), *given}
    for at in sorted(kept - given, reverse=True):
        if at in kept and (smaller := refuter.core(kept - {at})) is not None:
            kept = smaller | given
    needed = sorted(at for at in kept if at < len(tables))
    steps = []
    for at in needed:
        scope = tables[at][0]
        most = None if raw_size(family, scope) <= NARROW_TABLE else 2  # of a wide rule, the message names one only
        steps.append((at, sorted(islice(refuter.projections(kept - {at}, scope), most))))
    return steps

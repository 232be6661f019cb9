"""Why nothing is left: minimal sets of choices and rules that cannot hold together."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.solving import search
from configurator.solving.constraints import Constraint, Values
from configurator.solving.problem import Problem
from configurator.solving.space import Group


class Step(NamedTuple):
    """A rule of a conflict, with the combinations that only it stands against."""

    constraint: Constraint
    struck: Sequence[Values]


class Conflict(NamedTuple):
    choices: tuple[str, ...]
    steps: list[Step]


def conflicts(problem: Problem, domains: Mapping[str, Values]) -> Iterator[Conflict]:
    """Each independent fault: first the rules that fail alone, then the chains."""
    space, rows = problem.space, problem.remaining(domains).rows
    for at, group in enumerate(space.groups):
        if rows[at]:
            continue
        chosen = {name: values for name, values in domains.items() if name in group.rows_with}
        by_duty = [rule for rule in problem.constraints if space.home(rule.scope) == at]
        others, spent = [], set[str]()
        for is_fixed, rules in ((True, group.fixed), (False, by_duty)):
            for rule in rules:
                if struck := _struck_alone(problem.family, rule, chosen):
                    yield Conflict(tuple(name for name in rule.scope if name in chosen), [Step(rule, struck)])
                    spent.update(rule.scope if is_fixed else ())
                elif not is_fixed:
                    others.append(rule)
        yield from _chains(problem.family, group, {n: v for n, v in chosen.items() if n not in spent}, others)


def _struck_alone(family: Family, rule: Constraint, chosen: Mapping[str, Values]) -> list[Values]:
    """Every combination that the choices leave, if the rule forbids them all."""
    struck = []
    for values in product(*[chosen.get(name) or family.options[name].values for name in rule.scope]):
        if values not in rule.forbidden:
            return []
        struck.append(values)
    return struck


def _chains(family: Family, group: Group, chosen: dict[str, Values], rules: list[Constraint]) -> Iterator[Conflict]:
    while True:
        masks = [group.allowed_by(*rule[:2]) for rule in rules] + [group.any_of(*item) for item in chosen.items()]
        core = minimal_core(group.all_rows, masks)
        if core is None:
            return
        core_rules = [rule for at, rule in enumerate(rules) if at in core]
        core_choices = tuple(item for at, item in enumerate(chosen.items(), len(rules)) if at in core)
        needed = _needed_rules(family, group, core_choices, tuple(rule[:2] for rule in core_rules))
        every = group.fixed + core_rules
        yield Conflict(tuple(name for name, _ in core_choices), [Step(every[at], struck) for at, struck in needed])
        if not core:
            return
        # What is set aside cannot be part of the next fault, which keeps the faults independent.
        rules = [rule for at, rule in enumerate(rules) if at not in core]
        if not core_rules:
            chosen = {name: values for name, values in chosen.items() if (name, values) not in core_choices}


def minimal_core(all_rows: int, masks: Sequence[int]) -> set[int] | None:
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

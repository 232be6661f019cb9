"""Backtracking search. This is the only module that calls python-constraint.

Each call builds its own Problem, since a shared one is not safe between threads, and passes callables
only, since the library runs `eval` on strings.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence

import constraint

from configurator.solving.constraints import Forbidden, Table


def _problem(domains: Mapping[str, Sequence[str]], tables: Iterable[Table]) -> constraint.Problem:
    problem = constraint.Problem()
    for name, values in domains.items():
        problem.addVariable(name, list(values))
    for scope, forbidden in tables:
        problem.addConstraint(_allows(forbidden), list(scope))
    return problem


def _allows(forbidden: Forbidden) -> Callable[..., bool]:
    return lambda *values: values not in forbidden


def solutions(domains: Mapping[str, Sequence[str]], tables: Iterable[Table]) -> list[dict[str, str]]:
    """Every assignment that no table forbids."""
    found: list[dict[str, str]] = _problem(domains, tables).getSolutions()
    return found


def solvable(domains: Mapping[str, Sequence[str]], tables: Sequence[Table]) -> bool:
    needed = {name: domains[name] for scope, _ in tables for name in scope}
    return not needed or _problem(needed, tables).getSolution() is not None

"""Possible values by two other means, on the same constraints.

Both get the rules as ready tables, drop single-option rules into the domains, and keep every value of each
solution found, so that most values need no search of their own.
"""

import constraint
from ortools.sat.python import cp_model

import configurator
from configurator.solving.problem import DutyProblem, domains_of

Domains = dict[str, list[str]]
Tables = list[tuple[tuple[str, ...], frozenset[tuple[str, ...]]]]


def _model(line: configurator.Line) -> tuple[Domains, Tables]:
    family = configurator.default_catalog().families[line.family]
    problem, (chosen, _) = DutyProblem(family, family.facts(line.duty)), domains_of(family, line.choices)
    domains = {name: list(chosen.get(name, option.values)) for name, option in family.options.items()}
    tables = []
    for scope, forbidden, _ in (
        *problem.constraints,
        *(rule for group in problem.space.groups for rule in group.fixed),
    ):
        if len(scope) > 1:
            tables.append((scope, forbidden))
        else:
            name = scope[0] if scope else next(iter(domains))
            domains[name] = [value for value in domains[name] if scope and (value,) not in forbidden]
    return domains, tables


def by_repeated_search(line: configurator.Line) -> Domains:
    domains, tables = _model(line)
    seen: dict[str, set[str]] = {name: set() for name in domains}

    def search(narrowed: Domains) -> bool:
        problem = constraint.Problem()
        for name, values in narrowed.items():
            # The library tries the last value first: let that be one not seen yet.
            problem.addVariable(name, sorted(values, key=lambda value, name=name: value not in seen[name]))
        for scope, forbidden in tables:
            problem.addConstraint(lambda *values, forbidden=forbidden: values not in forbidden, list(scope))
        solution = problem.getSolution()
        for name, value in (solution or {}).items():
            seen[name].add(value)
        return solution is not None

    if all(domains.values()) and search(domains):
        for name in domains:
            while (unseen := [v for v in domains[name] if v not in seen[name]]) and search(domains | {name: unseen}):
                pass
            domains[name] = [value for value in domains[name] if value in seen[name]]
    return {name: [value for value in values if value in seen[name]] for name, values in domains.items()}


def by_cp_sat(line: configurator.Line) -> Domains:
    """One Boolean for each value. Each solve must give an unseen value, and tries those first."""
    domains, tables = _model(line)
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.cp_model_presolve = False
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.symmetry_level = 0
    solver.parameters.linearization_level = 0
    solver.parameters.search_branching = cp_model.FIXED_SEARCH
    unseen = {(name, value): model.new_bool_var("") for name, values in domains.items() for value in values}
    for name, values in domains.items():
        model.add_exactly_one(unseen[name, value] for value in values)
    for scope, forbidden in tables:
        for values in forbidden:
            if all(pair in unseen for pair in zip(scope, values, strict=True)):
                model.add_bool_or(~unseen[pair] for pair in zip(scope, values, strict=True))
    return _values_seen(model, solver, unseen, domains)


def _values_seen(model: cp_model.CpModel, solver: cp_model.CpSolver, unseen: dict, domains: Domains) -> Domains:
    while unseen:
        model.add_bool_or(unseen.values())
        model.proto.search_strategy.clear()
        model.add_decision_strategy(list(unseen.values()), cp_model.CHOOSE_FIRST, cp_model.SELECT_MAX_VALUE)
        if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            break
        unseen = {pair: literal for pair, literal in unseen.items() if not solver.boolean_value(literal)}
    return {name: [value for value in values if (name, value) not in unseen] for name, values in domains.items()}


def by_cp_sat_tables(
    options: Domains, tables: list[tuple[list[str], list[tuple[str, ...]]]], choices: dict[str, str]
) -> Domains:
    """For a model of allowed rows, with a Boolean for each row that agrees with the choices."""
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.cp_model_presolve = False
    solver.parameters.linearization_level = 0
    unseen = {(name, value): model.new_bool_var("") for name, values in options.items() for value in values}
    for name, values in options.items():
        model.add_exactly_one(unseen[name, value] for value in values)
    model.add_bool_and(unseen[pair] for pair in choices.items())
    for columns, rows in tables:
        rows = [row for row in rows if all(choices.get(n, v) == v for n, v in zip(columns, row, strict=True))]
        taken = [model.new_bool_var("") for _ in rows]
        model.add_exactly_one(taken)
        for at, name in enumerate(columns):
            for value in options[name]:
                having = [literal for literal, row in zip(taken, rows, strict=True) if row[at] == value]
                model.add_exactly_one([~unseen[name, value], *having])
    return _values_seen(model, solver, unseen, options)

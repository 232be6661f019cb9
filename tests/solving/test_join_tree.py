"""The join tree against brute force on small models, and against closed forms on large ones."""

import random
from itertools import combinations, islice, pairwise

import pytest
from random_models import Model, agrees, catalog_text

import configurator
from configurator.solving.join_tree import TreeGroup
from configurator.solving.space import space_of


@pytest.fixture(params=range(8))
def model(request, monkeypatch, own_folder):
    """With limits so low that a small model takes every path of a large one. Odd seeds keep the usual rule sizes."""
    monkeypatch.setattr("configurator.solving.groups.MOST_SEARCHED", 4)
    if request.param % 2 == 0:
        for name in ("wide_rules.NARROW", "wide_rules.NARROW_TABLE", "space.NARROW", "relations.NARROW"):
            monkeypatch.setattr(f"configurator.solving.{name}", 8)
    model = Model(request.param)
    model.catalog = configurator.load_catalog(own_folder(model.text()))
    assert any(isinstance(group, TreeGroup) for group in space_of(model.catalog.families["model"]).groups)
    return model


def lines(model, count, most_choices):
    for inlet in (5, 15, 40):
        judged = model.judged(inlet)
        valid = [options for options, errors in judged if not errors]
        for _ in range(count):
            names = model.chance.sample(list(model.options), model.chance.randint(0, most_choices))
            choices = {name: model.chance.choice(model.options[name]) for name in names}
            yield {"family": "model", "inlet_max": inlet, **choices}, choices, judged, valid


@pytest.mark.sweep
def test_counts_possible_values_and_codes(model):
    for line, choices, _, valid in lines(model, 6, 3):
        left = [options for options in valid if agrees(options, choices)]
        found = configurator.options(line, catalog=model.catalog)
        assert found.count == len(left)
        assert found.possible == {n: [v for v in vs if any(o[n] == v for o in left)] for n, vs in model.options.items()}
        written = sorted(code.split("-")[1] for code in configurator.codes(line, catalog=model.catalog))
        assert written == sorted("".join(options.values()) for options in left)


@pytest.mark.sweep
def test_each_explanation_is_enough_and_has_no_rule_to_spare(model):
    for line, choices, judged, _ in lines(model, 2, 2):
        found = configurator.options(line, catalog=model.catalog)
        for name, excluded in found.excluded.items() if found.count else ():
            for value, why in excluded.items():
                if name in choices:
                    continue
                tried = {name: value, **{n: choices[n] for n in why.because if n in choices}}
                faults = [errors for options, errors in judged if agrees(options, tried)]
                rules = {finding.rule for finding in why.findings}
                assert all(errors & rules for errors in faults)
                assert all(any(errors & rules == {rule} for errors in faults) for rule in rules)


@pytest.mark.sweep
def test_repairs_work_and_start_with_a_smallest(model):
    for line, choices, _, valid in lines(model, 5, 7):
        result = configurator.validate(line, catalog=model.catalog)
        drops = {frozenset(n for n in choices if options[n] != choices[n]) for options in valid}
        assert (result.verdict == "invalid") == (frozenset() not in drops)
        if result.verdict == "invalid" and valid:
            assert len(result.repairs[0].changes) == min(map(len, drops))
            for repair in result.repairs:
                assert any(agrees(options, choices | repair.changes) for options in valid)
                assert not any(drop < repair.changes.keys() for drop in drops)


@pytest.mark.sweep
def test_selection_takes_the_fewest_warnings(model):
    for line, choices, _, valid in lines(model, 4, 2):
        left = [options for options in valid if agrees(options, choices)]
        candidates = configurator.select(line, catalog=model.catalog).candidates
        assert bool(candidates) == bool(left)
        for candidate in candidates:
            assert dict(candidate.options) in left
            fewest = min(len(model.broken(options, line["inlet_max"], "warning")) for options in left)
            assert len(model.broken(candidate.options, line["inlet_max"], "warning")) == fewest


@pytest.mark.sweep
def test_the_linter_finds_just_the_dead_values(model, tmp_path):
    fixed = [at for at, (spec, _) in enumerate(model.rules) if "inlet" not in str(spec) and "severity" not in spec]
    valid = [options for options in model.every if all(model.rules[at][1](options, 0) for at in fixed)]
    dead = {f"{n} {v}" for n, values in model.options.items() for v in values if all(o[n] != v for o in valid)}
    told = [problem.message for problem in configurator.check_catalog(tmp_path / "own")]
    assert {text.partition("of model can have ")[2] for text in told} - {""} == (dead if valid else set())


def differing(pairs):
    return [{"require": f"{one} != {other}"} for one, other in pairs]


def test_a_ring_of_thirty_is_counted_exactly(own_folder):
    options = {f"k{at}": list("ABCDEF") for at in range(30)}
    catalog = configurator.load_catalog(own_folder(catalog_text(options, differing(pairwise([*options, "k0"])))))
    assert configurator.options({"family": "model"}, catalog=catalog).count == 5**30 + 5  # its chromatic polynomial
    line = {"family": "model", **dict(zip(options, "AB" * 15, strict=True)), "k7": "A"}
    result = configurator.validate(line, catalog=catalog)
    assert (len(result.errors), [list(repair.changes) for repair in result.repairs[:2]]) == (2, [["k7"], ["k7"]])
    assert len(set(islice(configurator.codes({"family": "model"}, catalog=catalog), 500))) == 500


@pytest.mark.parametrize("kind", ["allow", "forbid"])
@pytest.mark.parametrize("gate", [{}, {"when": "inlet_max > 10"}], ids=["always", "above 10 barg"])
def test_a_table_costs_its_rows_and_not_the_product_of_its_columns(own_folder, kind, gate):
    options, chance = {f"k{at}": list("ABCDEFGH") for at in range(12)}, random.Random(0)
    rows = [[*head, *chance.choices("ABCDEFGH", k=8), "*", "A|B"] for head in islice(combinations("ABCDEFGH", 2), 22)]
    catalog = configurator.load_catalog(
        own_folder(catalog_text(options, [{"columns": [*options], kind: rows, **gate}]))
    )
    listed = 22 * 8 * 2  # no two rows start alike
    count = configurator.options({"family": "model", "inlet_max": 20}, catalog=catalog).count
    assert count == (listed if kind == "allow" else 8**12 - listed)


def test_an_expression_over_twenty_options(own_folder):
    options = {f"k{at}": list("ABCDEF") for at in range(20)}
    rule = {"require": " or ".join(f"{name} == 'A'" for name in options)}
    catalog = configurator.load_catalog(own_folder(catalog_text(options, [rule])))
    assert configurator.options({"family": "model"}, catalog=catalog).count == 6**20 - 5**20


def test_a_family_that_is_too_entangled_names_its_rules_and_leaves_the_others_alone(own_folder):
    options = {f"k{at}": list("ABCDEFGHIJKLMNOPQRST") for at in range(8)}
    folder = own_folder(catalog_text(options, differing(combinations(options, 2))))
    catalog = configurator.load_catalog(folder)
    [error] = configurator.validate({"family": "model"}, catalog=catalog).errors
    assert all(words in error.message for words in ("own.yaml:", "400,000 valid combinations", "model-0, model-1"))
    selection = configurator.select({"inlet": "20..60", "outlet": 4, "flow": 12000}, catalog=catalog)
    assert selection.candidates[0].family == "terval-ap"
    assert dict(selection.rejected)["model"][0].message == error.message
    assert error.message in [problem.message for problem in configurator.check_catalog(folder)]

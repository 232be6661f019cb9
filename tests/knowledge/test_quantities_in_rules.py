"""Values that are quantities, figures with units in expressions, and ordering by rank. All products are fictional."""

import pytest

import configurator
from configurator.errors import CatalogError
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rule_language.syntax import ExpressionError
from configurator.linting.dead_rules import can_fire
from configurator.quoting.pricing import unit_price

FAMILIES = """
format: 1
options:
  orifice: {label: Orifice, unit: in}
  cv: {label: Cv, unit: number}
  outlet_size: {label: Outlet size}
  trim: {label: Trim}
families:
  yank:
    name: Yank
    document: made up
    code:
      prefix: YANK
      segments: ["{{ size }}", "{{ spring }}", "{{ orifice }}", "{{ cv }}{{ trim }}", "{{ outlet_size }}"]
    phases: {values: [gas], source: &s {table: 1}}
    options:
      size: {values: [DN25, DN50, big], default: DN25, ranks: {big: 90}, phrases: {big: large body}, source: *s}
      outlet_size: {values: [DN25, DN50], default: DN50, source: *s}
      spring:
        values: [6-14 inH2O, 2-5, 35-80, red]
        unit: psig
        quantities: {red: 70..150}
        source: *s
      orifice: {values: [1/4, 3/8, 1-1/4], default: 1/4, source: *s}
      cv: {values: ["0.06", "0.2"], default: "0.06", source: *s}
      trim: {values: [soft, hard, extra], default: soft, meanings: {hard: for dirty gas}, source: *s}
  older:
    name: Older
    document: made up
    code: {prefix: OLD, segments: ["{{ spring }}"]}
    phases: {values: [gas, steam], source: *s}
    options:
      spring: {values: [4-8, 10-25], source: *s}
    figures:
      spring_range: {by: [spring], unit: psig, values: {4-8: 4..8, 10-25: 10..25}, source: *s}
"""
BUILD = {"size": "DN50", "outlet_size": "DN25", "spring": "35-80", "orifice": "3/8", "cv": "0.2", "trim": "hard"}
# 290.1 psig, 43.5 psig, -4 °F, 104 °F and 7,076 SCFH
DUTY = {"inlet_max": 20.0, "outlet": 3.0, "temperature_min": -20.0, "temperature_max": 40.0, "flow_max": 200.0}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "own.yaml").write_text(FAMILIES, encoding="utf-8")
    return configurator.load_catalog(folder)


def holds(own, expression, family="yank", **duty):
    compiler = own.families[family].names.compiler
    return compiler.function(compiler.condition(expression))(BUILD, own.facts(DUTY | duty))


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("inlet_max > 290 psig", "inlet_max > 291psig"),
        ("inlet_max ≥ 21 bara", "inlet_max ≥ 21.1 bara"),
        ("outlet < 1205 inH2O", "outlet < 1204 inH2O"),
        ("temperature_min >= -4 °F", "temperature_min >= -3.9 degF"),
        ("temperature_max - temperature_min > 107 °F", "abs(temperature_max - temperature_min) > 109 °F"),
        ("temperature_max + 9 °F == 45 °C", "temperature_max - 10 K > 30 °C"),
        ("flow_max > 7000 SCFH", "flow_max > 190 Nm3/h"),
        ("inlet_max - outlet > 246 psi", "inlet_max - outlet > 247 psi"),
        ("outlet > inlet_max * 14 %", "outlet > 16% * inlet_max"),
        ("outlet in 35-80 psig", "outlet in 44 to 80 psig"),
        ("temperature_min in -4..10 °F", "outlet not in 14 inH2O..3 barg"),
        ("outlet in spring", "inlet_max in spring_range"),
        ("spring.max == 80 psig", "spring.min > 2.42 barg"),
        ("spring in 30..80 psig", "spring in 36..80 psig"),
        ("spring == 35-80 psig", "spring in [6-14 inH2O, '70-150 psig']"),
        ("orifice.value > 9.5 mm", "orifice > 3/8 in"),
        ("orifice == 0.375 in and true", "1/4 in == orifice"),
        ("cv * 10 == 2", "cv == 0.06"),
        ("size >= 'DN50'", "size > DN50"),
        ("'DN40' < size < 'big'", "size >= 'DN65'"),
        ("size > outlet_size", "outlet_size >= size"),
        ("size.rank == 50", "trim >= 'extra'"),
        ("spring > '6-14 inH2O'", "spring >= 'red'"),
    ],
)
def test_an_expression_holds_on_one_side_of_its_limit(own, true, false):
    assert (holds(own, true), holds(own, false)) == (True, False)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("inlet_max - outlet > 20 psig", "set against a difference"),
        ("outlet + 2 barg < inlet_max", "added to another"),
        ("outlet > 20 °F", "pressure against temperature"),
        ("outlet > 20 psgi", r"unknown unit psgi \(did you mean psi"),
        ("outlet > 0,2 bar", "a decimal takes a point"),
        ("max(flow_max, 1,000 SCFH) > 3", "thousands take no mark"),
        ("outlet in 5..1 barg", "reversed"),
        ("outlet / 2 bara > 1", "cannot be multiplied"),
        ("outlet / inlet_max > 50 %", "plain number"),
        ("size >= 'DN51'", "DN51 is not a value of size"),
        ("size > trim", "not on one scale"),
        ("size > 50", "add .rank"),
        ("size = 'DN50'", "write == to compare"),
        ("spring == 35-80 barg", "35-80 barg is not a value of spring"),
        ("spring > 3 barg", "add .min or .max"),
        ("trim.value > 1", "are not quantities"),
        ("(2 bar).real > 1", "is not allowed"),
    ],
)
def test_a_mistake_is_told_by_its_cause(own, expression, cause):
    with pytest.raises(ExpressionError, match=cause):
        holds(own, expression)


def test_a_gas_flow_says_nothing_about_steam(own):
    assert holds(own, "flow_max > 100 kg/h", "older", medium="steam")
    with pytest.raises(UNKNOWN):
        holds(own, "flow_max > 100 SCFH", "older", medium="steam")


def checked(own, **fields):
    return configurator.validate(fields, catalog=own)


@pytest.mark.parametrize(
    ("typed", "value", "words"),
    [
        *((typed, "35-80", "range 35-80 psig") for typed in ("35-80", "35-80 psig", "2.4-5.5 bar", "35 to 80 psi")),
        ("2-5 psig", "2-5", "range 2-5 psig"),
        ("15-35 mbar", "6-14 inH2O", "range 6-14 inH2O"),
        ("6-14", "6-14 inH2O", "range 6-14 inH2O"),
        ("70-150 psi", "red", "range red (70-150 psig)"),
    ],
)
def test_a_spring_is_found_and_described_in_its_own_unit(own, typed, value, words):
    result = checked(own, family="yank", spring=typed, orifice="9.5 mm", size="big", cv="0,2")
    assert (result.options["spring"], result.options["orifice"]) == (value, "3/8")
    assert words in result.description
    assert "barg" not in result.description
    assert "large body" in result.description
    assert checked(own, description=result.description).code == result.code


@pytest.mark.parametrize(
    "fields",
    [
        {"family": "yank", "spring": "2-5 barg"},
        {"family": "yank", "spring": "35-80 barg"},
        {"family": "yank", "description": "range 2-5 barg"},
        {"description": "Yank range 35-80 barg"},
        {"family": "yank", "spring": "2-5", "orifice": "3/8 mm"},
        {"family": "older", "spring": "4-8 bar"},
    ],
)
def test_the_same_digits_in_another_unit_are_another_value(own, fields):
    assert checked(own, **fields).verdict in ("invalid", "unreadable")


def test_a_line_with_no_family_keeps_the_unit_that_it_gave(own):
    def families(spring):
        found = configurator.select({"spring": spring, "inlet": 6, "outlet": 0.25, "flow": 10}, catalog=own)
        return {candidate.family for candidate in found.candidates}

    assert families("2-5 psig") == {"yank"}
    assert "yank" not in families("2-5 barg")
    assert "unit-unclear" in [finding.rule for finding in checked(own, spring="2-5").findings]


def test_a_springs_own_range_bounds_the_outlet(own):
    told = [checked(own, family="yank", spring="35-80", outlet=f"{psig} psig").findings for psig in (80, 81)]
    assert [any(finding.rule == "spring-range" for finding in each) for each in told] == [False, True]


def test_the_unit_of_a_range_figure_outranks_the_options(own):
    assert checked(own, family="older", spring="4-8").description.endswith("range 4-8 psig")
    assert own.families["yank"].options["trim"].meaning("hard").wording == "for dirty gas"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("unit: psig\n", "unit: psgi\n", "unknown unit psgi"),
        ("red: 70..150", "red: 150..70", "reversed"),
        ("red: 70..150", "red: 70..150 °F", "not of one kind"),
        ("red: 70..150", "red: hot", "`hot` is not a figure"),
        ("ranks: {big", "ranks: {bog", "bog is not one of its values"),
    ],
)
def test_a_mistake_in_an_offer_is_refused_at_load(tmp_path, old, new, cause):
    (tmp_path / "own.yaml").write_text(FAMILIES.replace(old, new), encoding="utf-8")
    with pytest.raises(CatalogError, match=cause):
        configurator.load_catalog(tmp_path)


def test_a_repair_does_not_carry_a_spring_into_a_family_where_it_is_another(own):
    result = checked(own, family="yank", spring="2-5", medium="steam", inlet=7, outlet=3, flow=50)
    to_barg = [repair.changes for repair in result.repairs if str(repair.changes.get("family")).startswith("srv")]
    assert to_barg
    assert all("spring" in changes for changes in to_barg)


def test_a_price_for_any_family_goes_by_the_unit(own, tmp_path):
    rows = "family,size,connection,option,value,price\nyank,,,,,100\n,,,spring,2-5 psig,7\n,,,spring,2-5 barg,50\n"
    (tmp_path / "prices.csv").write_text(rows, encoding="utf-8")
    prices = configurator.read_prices(tmp_path / "prices.csv", catalog=own)
    assert unit_price(own, prices, checked(own, family="yank", spring="2-5")) == 107


def test_the_linter_tries_a_rules_figures_in_their_unit(tmp_path):
    rule = (
        "rules: [{id: warm, families: [yank], severity: note, message: Warm., source: {table: 1},"
        " when: temperature_max in 140..141 °F}]"
    )
    (tmp_path / "own.yaml").write_text(FAMILIES + rule, encoding="utf-8")
    family = configurator.load_catalog(tmp_path).families["yank"]
    assert can_fire(family, next(each for each in family.rules if each.id == "warm"))

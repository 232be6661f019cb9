"""Fictional families that are sized as other makers publish it, from YAML to PDF."""

import math
import re

import pytest
from fastapi.testclient import TestClient
from support import DATA, fields, pdf_pages, rules, said, validate

import configurator
from configurator.errors import CatalogError
from configurator.web.app import create_app

FOLDER = DATA / "sizing-methods"
SCFH = 0.028262  # Sm³/h
TABLE = "family=by-table relative_density=0.6 temperature=60F flow=100SCFH"


@pytest.fixture(scope="module")
def catalog():
    return configurator.load_catalog(FOLDER)


def changed(tmp_path, old, new, more=""):
    text = (FOLDER / "families.yaml").read_text(encoding="utf-8")
    assert old in text
    (tmp_path / "families.yaml").write_text(text.replace(old, new) + more, encoding="utf-8")
    return configurator.load_catalog(tmp_path)


@pytest.mark.parametrize(
    ("duty", "capacity"),
    [
        # 2460 × 0.865 × 0.5 × 10 × 2/3 × √(0.6 / (28.96 × 288.15)) / 0.94795
        ("family=by-cv medium=air inlet=10bara outlet=2bara", 63.44),
        ("family=by-formula medium=air inlet=10bara outlet=2bara", 63.44),
        # 31.6 × 0.4325 × 2/3 × √(0.5571 × 10 × 5.145)
        ("family=by-cv medium=steam inlet=10bara outlet=2bara", 48.78),
        # 0.4325 × √(0.64 × (10 − 0.957 × 0.017))
        ("family=by-cv medium=water inlet=10bara outlet=2bara", 1.0933),
        ("family=by-c1 inlet=10bara outlet=5.1bara", 526),
        # 100 × √(8 × 2) × √(0.6423 / 0.61) / 0.94795
        ("family=by-kg inlet=10bara outlet=8bara", 433.0),
        ("family=by-kg inlet=10bara outlet=2bara", 541.2),
        ("family=by-table trim=T1 inlet=10psig outlet=2psig medium=air", 400 * SCFH * math.sqrt(0.6 * 288.71 / 288.15)),
    ],
)
def test_the_capacity_and_a_hand_calculation_that_adds_up(catalog, duty, capacity):
    sizing = validate(f"trim=T3 flow=1 {duty}", catalog=catalog).sizing
    assert sizing.capacity == pytest.approx(capacity, rel=2e-3)
    for step in sizing.working:
        written = step.formula.format_map(step.figures).translate(
            str.maketrans({"×": "*", "−": "-", "√": "sqrt", "²": "**2"})
        )
        assert eval(written, {"sqrt": math.sqrt}) == pytest.approx(step.value, rel=1e-5)
    assert rules(validate(f"trim=T3 flow={capacity * 1.01:.2f} {duty}", catalog=catalog)) >= {"capacity"}


def test_hydrogen_under_pressure_is_not_taken_as_ideal(catalog):
    result = validate("family=by-cv trim=T1 medium=hydrogen inlet=300 outlet=10 flow=1", catalog=catalog)
    assert result.sizing.working[-1].figures["Z"] == pytest.approx(1.19, abs=0.01)


@pytest.mark.parametrize(
    ("duty", "figure"),
    [
        ("inlet=10psig outlet=7inH2O", 500),
        ("inlet=29psig outlet=7inH2O", 500),
        ("inlet=10psig outlet=8inH2O", 450),
        ("inlet=30..60psig outlet=7inH2O", 800),
        ("inlet=5psig outlet=14inH2O", 280),
        ("inlet=60psig outlet=2psig", 1100),
    ],
)
def test_a_table_gives_the_least_figure_around_the_duty(catalog, duty, figure):
    result = validate(f"{TABLE} trim=T1 {duty}", catalog=catalog)
    assert result.sizing.capacity == pytest.approx(figure * SCFH, rel=1e-4)
    assert "wide_open_flow" not in result.engineering


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ("trim=T1 inlet=4.9psig outlet=7inH2O", "inlet of 0.3447 to 4.137 barg"),
        ("trim=T1 inlet=10..61psig outlet=7inH2O", "inlet of 0.3447 to 4.137 barg"),
        ("trim=T1 inlet_max=61psig", "inlet of 0.3447 to 4.137 barg"),
        ("trim=T2 inlet=31psig outlet=7inH2O", "inlet of 0.3447 to 2.068 barg"),
        ("trim=T1 inlet=10psig outlet=6inH2O", "outlet of 17.44 to 137.9 mbarg|outlet of 0.01744 to 0.1379 barg"),
        ("trim=T1 inlet=10psig outlet=2.1psig", "covers an outlet of"),
        ("trim=T1 inlet=9psig outlet=15inH2O", "inlet of 0.6895 to 4.137 barg. It is blank"),
        ("trim=T3 inlet=10psig outlet=7inH2O", "no figures"),
    ],
)
@pytest.mark.parametrize("flow", ["flow=1", ""])
def test_a_duty_outside_the_table_is_refused_with_its_range(catalog, duty, words, flow):
    result = validate(f"family=by-table {duty} {flow}", catalog=catalog)
    assert (result.verdict, [error.rule for error in result.errors]) == ("invalid", ["capacity"])
    assert re.search(words, said(result))


def test_selection_takes_the_smallest_that_has_a_figure(catalog):
    def chosen(duty):
        found = configurator.select(fields(duty), catalog=catalog)
        return [each and each.options["trim"] for each in (*found.candidates, found.next_size_up)]

    assert chosen(f"{TABLE} inlet=10psig outlet=7inH2O") == ["T1", "T2"]
    assert chosen(f"{TABLE} inlet=10psig outlet=7inH2O flow=600SCFH") == ["T2", None]
    assert chosen(f"{TABLE} inlet=10..40psig outlet=7inH2O flow=600SCFH") == [None]
    assert chosen("family=by-cv medium=air inlet=9 outlet=1 flow=5") == ["T1", "T2"]
    assert chosen("family=by-cv medium=air inlet=9 outlet=1 flow=15") == ["T2", "T3"]


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ("family=by-cv inlet=9 outlet=1 flow=5", ["Cv of this build 0.06", "xT 0.6"]),
        ("family=by-formula inlet=9 outlet=1 flow=5", ["Kv of this build 0.0519", "Cv 0.06"]),
        ("family=by-c1 inlet=9 outlet=1 flow=100", ["Cg of this build 100", "C1 18"]),
        ("family=by-kg inlet=9 outlet=1 flow=100", ["KG of this build 100", "Nm³/h"]),
        (f"{TABLE} inlet=10..60psig outlet=7inH2O", ["Qt of this build 500", "least figure of the maker"]),
    ],
)
def test_the_sheet_shows_the_makers_own_figures(catalog, duty, words):
    quotation = configurator.quote([fields(f"trim=T1 {duty}")], catalog=catalog)
    text = " ".join(pdf_pages(configurator.render(quotation, "pdf")))
    assert [each for each in words if each not in text] == []


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("xt: 0.6, fl: 0.8", "xt: 0.6", "needs `fl`"),
        ("xt: 0.6, fl", "xt: 60, fl", "xT lies above 0 and up to 1"),
        ("c1: 18", "c1: 0", "C1 lies above 0"),
        ("c1: 18", "form_factor: 18", "takes no `form_factor`"),
        ("0.865 * cv", "cv * density", "not on the duty"),
        ("flow: Nm³/h", "flow: m³/h", "such as Nm³/h"),
        ("60 °F", "60", "with its unit"),
        ("inlet_unit: psig", "inlet_unit: in", "gauge or absolute"),
        ("[800, 1000, 1100]", "[800, 1100]", "T1: the row 60 has 2 figures"),
        ("[800, 1000, 1100]", "{7: 2 SCFH}", "a cell is a number"),
        ("outlet_unit: inH2Og", "outlet_unit: psig", "not below it"),
    ],
)
def test_mistakes_are_refused_at_load(tmp_path, old, new, cause):
    with pytest.raises(CatalogError, match=cause):
        changed(tmp_path, old, new)


@pytest.mark.parametrize("rule", ["require: outlet <= top", "set_point: outlet, at_most: top"])
def test_a_duty_beyond_either_end_of_a_limit_curve_is_refused(tmp_path, rule):
    curve = "      top: {along: inlet_min, unit: barg, values: {4: 2, 10: 6}, source: *first}\n      inlet_range:"
    more = f"rules:\n  - {{id: top, having: [top], {rule}, message: Too high., source: {{table: 1}}}}\n"
    catalog = changed(tmp_path, "      inlet_range:", curve, more)
    line = "family=by-c1 trim=T1 outlet=1"
    results = [validate(f"{line} inlet={inlet}", catalog=catalog) for inlet in (3.9, 4, 10, 10.1)]
    assert [result.verdict for result in results] == ["invalid", "valid", "valid", "invalid"]
    assert "as far as 10 barg, not for 10.1 barg" in said(results[-1])
    assert [entry.rule for entry in validate(line, catalog=catalog).unchecked].count("top") == 1


def test_the_end_of_a_curve_is_not_said_beside_a_rule_that_refuses_the_same_figure():
    result = validate("family=terval-ap size=DN50 connection=ANSI600 pilot=204 inlet=20 outlet=4 temperature=250")
    assert len(result.errors) == 1
    assert "published as far as" not in said(result)


def test_the_pages_show_the_makers_own_figures(catalog):
    client = TestClient(create_app(catalog), base_url="http://localhost")
    line = fields(f"{TABLE} trim=T1 inlet=10psig outlet=7inH2O")
    assert "<dt>Table figure</dt><dd>500 SCFH</dd>" in client.get("/configure", params=line).text
    assert "<dt>xT</dt><dd>0.6</dd>" in client.get("/configure", params=line | fields("family=by-cv trim=T3")).text
    assert "Capacity table, T2, SCFH" in client.get("/catalog/by-table").text


def test_the_linter_names_a_build_with_no_table():
    problems = [each.message for each in configurator.check_catalog(FOLDER) if "no figure for" in each.message]
    assert len(problems) == 1
    assert "by-table has no figure for T3" in problems[0]


def test_a_family_with_no_size_is_priced_by_its_trim(catalog, tmp_path):
    (tmp_path / "prices.csv").write_text("family,option,value,price\nby-cv,,,100\nby-cv,trim,T2,23\n")
    prices = configurator.read_prices(tmp_path / "prices.csv", catalog=catalog)
    quotation = configurator.quote([fields("family=by-cv trim=T2")], prices=prices, catalog=catalog)
    assert "123.00" in configurator.render(quotation, "md").decode()

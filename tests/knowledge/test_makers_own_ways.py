"""A family that is written as its maker prints it."""

import re

import pytest
from support import fields, rules, said, validate

import configurator
from configurator.errors import CatalogError
from configurator.knowledge.figures import read_literal
from configurator.language.text import ENGLISH
from configurator.model.line_units import in_own_units

FAMILY = """
format: 1
options:
  trim: {label: Trim}
  relief: {label: Relief, values: {none: {code: ""}, internal: {code: R}}}
fields:
  h2s: {label: H2S, unit: ppm}
set_points:
  relief_set: {device: relief, label: Relief set point}
families:
  hx:
    name: HX
    document: B1 (made up)
    code: {prefix: HX}
    phases: {values: [gas], source: &s {table: 1}}
    options:
      size: {values: [NPS2, 3/4 in, 1-1/4"], codes: {NPS2: "2"}, source: *s}
      connection: {values: ["150#", CL300], default: "150#", source: *s}
      trim: {values: [0.06, 0.20], codes: {0.06: A, 0.20: B}, source: *s}
      spring:
        {values: [6-14 inH2O, 12 inH2O..2 psig], codes: {6-14 inH2O: A, 12 inH2O..2 psig: B}, source: *s}
      relief: {values: [none, internal], default: none, source: *s}
      slam_shut: {values: [none, K1, K2], default: none, source: *s}
      monitor: {values: [none, integral], default: none, source: *s}
      accelerator: {values: [none, M/A1, M/A2], default: none, unusable: {M/A2: Too high.}, source: *s}
    figures:
      upso_range: {value: 2..5 inH2Og, source: *s}
      pilot_range: {value: 6..50 inH2Og, source: *s}
      accelerator_range: {by: [accelerator], unit: inH2Og, values: {M/A1: 30..40, M/A2: 31..40}, source: *s}
      inlet_range: {value: 1..125 psig, source: *s}
      outlet_range: {value: 6..55.36 inH2Og, source: *s}
      fluid_temperature: {value: -20..150 °F, source: *s}
      relief_offset: {by: [spring], values: {6-14 inH2O: 7..14 inH2O, 12 inH2O..2 psig: 10..20 inH2O}, source: *s}
      opso_range: {by: [slam_shut], unit: psig, values: {K1: 1..3, K2: 20..30}, source: *s}
      monitor_range: {value: 10..30 inH2Og, source: *s}
      cv: {by: [trim], values: {0.06: 0.06, 0.20: 0.2}, source: *s}
      weight: {value: 14 lb, source: *s}
    sizing: {method: iec-cv, coefficient: cv, xt: 0.7, source: *s}
rules:
  - {id: sour, families: [hx], require: h2s <= 10, message: Too sour., source: *s}
  - {id: small, families: [hx], columns: [size, connection], forbid: [[DN20, ANSI300]], message: Small., source: *s}
"""
NO_PILOT = ("      pilot_range: {value: 6..50 inH2Og, source: *s}\n", "")
LINE = "family=hx size=NPS2 trim=0.20 spring=6-14inH2O inlet=10psig outlet=7inH2O"


def written(folder, *changes):
    text = FAMILY
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (folder / "hx.yaml").write_text(text, encoding="utf-8")
    return folder


def problems(folder, *changes):
    found = configurator.check_catalog(written(folder, *changes))
    return [
        problem.message for problem in found if problem.severity != "known" and "no translation" not in problem.message
    ]


@pytest.fixture(scope="module")
def hx(tmp_path_factory):
    return configurator.load_catalog(written(tmp_path_factory.mktemp("hx")))


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        *(("size", typed, "NPS2") for typed in ("DN50", '2"', "2 in", "50", "NPS 2")),
        *(("size", typed, "3/4 in") for typed in ("3/4", '3/4"', "DN20", "0.75in")),
        ("size", "DN32", '1-1/4"'),
        *(("connection", typed, "CL300") for typed in ("ANSI300", "300#", "class 300")),
        ("connection", "CL150", "150#"),
        *(("trim", typed, "0.20") for typed in ("0.2", 0.2, "0,2", ".2", "0.200")),
    ],
)
def test_another_spelling_finds_the_value(hx, name, typed, value):
    line = {"family": "hx", "size": "NPS2", "trim": "0.06", "spring": "6-14 inH2O", name: typed}
    assert configurator.validate(line, catalog=hx).options[name] == value


def test_an_own_spelling_is_that_size_everywhere(hx):
    size = hx.families["hx"].options["size"]
    assert [size.rank(value) for value in size.values] == [50, 20, 32]
    assert validate("family=terval-ap size=NPS2", catalog=hx).line.choices["size"] == "DN50"
    assert validate(f"{LINE} size=DN25", catalog=hx).repairs[0].changes == {"size": '1-1/4"'}
    assert "Small." in said(validate(f"{LINE} size=3/4 connection=CL300", catalog=hx))
    assert validate(f"{LINE} trim=2", catalog=hx).verdict == "unreadable"


def test_a_range_may_have_two_units():
    span, kind = read_literal("6 inH2O..5 psig", None)
    assert (*span, kind) == (pytest.approx(0.014945, rel=1e-4), pytest.approx(0.344738, rel=1e-5), "pressure")


@pytest.mark.parametrize(
    ("span", "cause"),
    [("6 inH2O-2 psig", "`6 inH2O..2 psig`"), ("6 psig..9 inH2O", "reversed"), ("6 °F..9 psig", "not of one kind")],
)
def test_a_wrong_range_in_two_units_gets_its_cause(tmp_path, span, cause):
    with pytest.raises(CatalogError, match=cause):
        configurator.load_catalog(written(tmp_path, ("6..55.36 inH2Og", span)))


def test_the_linter_has_nothing_to_say_of_a_sound_family(tmp_path):
    assert problems(tmp_path, ("6..55.36", "6..55.4"), NO_PILOT) == []  # 2 psig is 55.36 inH2O


def test_it_lists_nothing_known_of_shipped_products(tmp_path):
    [known] = [problem for problem in configurator.check_catalog(written(tmp_path)) if problem.severity == "known"]
    assert "Too high." in known.message


def test_a_real_gap_is_told_in_the_authors_units(tmp_path):
    gap, mark = sorted(
        problems(tmp_path, ("6..55.36 inH2Og", "6..55.5 inH2O"), NO_PILOT), key=lambda text: "gauge" in text
    )
    assert gap.endswith("covers an outlet of 2 psig to 55.5 inH2Og")
    assert "`inH2Og` for `inH2O`" in mark


def test_a_repair_is_in_the_lines_unit(hx):
    result = validate(f"{LINE} relief=internal relief_set=5inH2O", catalog=hx)
    figure, unit = in_own_units(ENGLISH, result.line).say(result.repairs[0].text).rstrip(".").split()[-2:]
    assert unit.startswith("inH2O")
    assert 14 <= float(figure) <= 14.5
    assert validate(f"{LINE} relief=internal relief_set={figure}inH2O", catalog=hx).verdict == "valid"


def test_a_refusal_names_what_nobody_chose(hx):
    assert "6-12: The spring covers" in said(validate("family=srv461s outlet=13"))
    line = {"family": "hx", "inlet": "10 psig", "outlet": "7 inH2O", "flow": "100 SCFH"}
    assert "Why not Trim 0.06" in configurator.select(line, catalog=hx).to_json()["why_first"]


@pytest.mark.parametrize(
    ("rule", "given", "inside", "past"),
    [
        ("slam-shut-opso-range", "slam_shut=K1 opso=", "3psig", "3.1psig"),
        ("slam-shut-upso-range", "slam_shut=K1 upso=", "2inH2O", "1.9inH2O"),
        ("monitor-own-range", "monitor=integral monitor_set=", "30inH2O", "31inH2O"),
        ("accelerator-reaches-own-monitor", "monitor=integral accelerator=", "M/A1", "M/A2"),
        ("spring-range", "spring='12 inH2O..2 psig' outlet=", "12inH2O", "11.9inH2O"),
        ("pilot-range", "spring='12 inH2O..2 psig' outlet=", "50inH2O", "51inH2O"),
    ],
)
def test_a_range_needs_no_switch_or_pilot(hx, rule, given, inside, past):
    assert validate(f"{LINE} {given}{inside}", catalog=hx).verdict == "valid"
    assert rule in rules(validate(f"{LINE} {given}{past}", catalog=hx))


def test_a_slam_shut_with_no_switch_that_cannot_trip_is_warned_of(hx):
    assert "would never trip" in said(validate(f"{LINE} slam_shut=K2", catalog=hx))
    assert "would never trip" not in said(validate(f"{LINE} slam_shut=K1", catalog=hx))


@pytest.mark.parametrize(("word", "is_asked"), [("grains", True), ("", False)])
def test_an_unknown_word_beside_an_own_field_is_a_query(hx, tmp_path, word, is_asked):
    path = tmp_path / "e.csv"
    path.write_text(f"Tag,Model,Inlet,Outlet,H2S,Basis\nA,HX,10 psig,7 inH2O,4,{word}\n")
    [line] = configurator.read_file(path, catalog=hx).lines
    assert any("stands beside" in finding.message for finding in line.findings) == is_asked


def test_a_sheet_claims_nothing_of_the_maker(tmp_path):
    def sheet(*changes):
        catalog = configurator.load_catalog(written(tmp_path, *changes))
        return configurator.render(configurator.quote([fields(LINE)], catalog=catalog), "md").decode()

    text = sheet()
    assert "not in our catalog" in text
    assert "not published" not in text
    assert "None is published" not in text
    assert re.search(r"Total weight\W+14 lb", text)
    assert re.search(r"Weight\W+not published", sheet(("14 lb", "not published, unit: lb")))


def test_an_equivalent_claims_nothing_of_the_maker(hx):
    [candidate] = configurator.select(fields(LINE), like="TAP-50-600-204-NG", catalog=hx).candidates
    [length] = [finding.message for finding in candidate.findings if finding.rule == "like-face-to-face"]
    assert "not in our catalog" in length

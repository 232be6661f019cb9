"""Single values, as people type them. Expected figures are converted by hand."""

import datetime
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import rules, said

import configurator


def read(decimal=None, **fields):
    return configurator.read_line(fields, decimal=decimal)


@pytest.mark.parametrize(
    ("text", "barg"),
    {
        "4": 4,
        "0": 0,
        "1,5": 1.5,
        ".5 bar": 0.5,
        "0,025": 0.025,
        "1.125": 1.125,
        "0.00004e6 bar": 40,
        "4 bar eff.": 4,
        "4 bar(g)": 4,
        "4 barü": 4,
        "4 BARG": 4,
        "5 bara": 3.98675,
        "5 bar (abs)": 3.98675,
        "300mbar": 0.3,
        "1 500 mbar": 1.5,
        "250 kPa": 2.5,
        "0,5 MPa": 5,
        "100 psi": 6.894757,
        "100 psia": 5.881507,
        "2 kg/cm²": 1.96133,
        "2 kg/cm2 g": 1.96133,
        "7 in. w.c.": 0.01743623,
        '7"WC': 0.01743623,
        "500 mmH2O": 0.04903325,
        "500 mm CE": 0.04903325,
        "8 oz/in²": 0.03447379,
        "４": 4,
        "1/2": 0.5,
        "1/4 psi": 0.01723689,
        "1½ bar": 1.5,
        "2 3/4": 2.75,
    }.items(),
)
def test_pressure(text, barg):
    assert read(outlet=text).duty == {"outlet": pytest.approx(barg)}


@pytest.mark.parametrize(
    ("medium", "text", "base"),
    [
        *[("air", text, 12000) for text in ("12 000", "12\u202f000", "12'000", "12,000.0", "12.000,0", "1.2e4")],
        *[("air", f"100 {unit}", 100) for unit in ("Sm³/h", "Stm3/h", "Smc/h", "SCMH")],
        *[("air", f"947.95 {unit}", 1000) for unit in ("Nm3/h", "m³(n)/h", "Nmc/h")],
        ("air", "1.234.567", 1234567),
        ("air", "2400 Sm3/d", 100),
        ("air", "2 Sm3/min", 120),
        ("air", "1000 SCFH", 28.2624),
        ("air", "100 SCFM", 169.574),
        ("air", "1 MMSCFD", 1177.60),
        ("air", "122.5 kg/h", 100),
        ("steam", "1000 lb/hr", 453.592),
        ("steam", "1,5 t/h", 1500),
        ("water", "100 l/min", 6),
        ("water", "100 gpm", 22.7125),
        ("water", "5000 kg/h", 5),
        ("water", "5 m3/h", 5),
    ],
)
def test_flow(medium, text, base):
    line = read(medium=medium, flow=text)
    assert line.duty["flow_max"] == pytest.approx(base, rel=1e-5)
    assert not line.findings


def test_a_bare_cubic_metre_of_gas_is_a_normal_one_with_a_warning():
    line = read(flow="947.95 m³/h")
    assert line.duty["flow_max"] == pytest.approx(1000)
    assert [finding.severity for finding in line.findings] == ["warning"]


@pytest.mark.parametrize(
    ("field", "text", "low", "high"),
    [
        *[("inlet", text, 20, 60) for text in ("20-60", "20 – 60 barg", "20 à 60", "de 20 à 60 bar", "20 bis 60")],
        ("inlet", "2 ÷ 5", 2, 5),
        ("inlet", "500 mbar to 4 bar", 0.5, 4),
        ("inlet", "1,5..2,5", 1.5, 2.5),
        ("inlet", [20, 60], 20, 60),
        ("inlet", "max 60 bar", None, 60),
        ("inlet", "60 bar maxi", None, 60),
        ("inlet", "20 min.", 20, None),
        ("flow", "1 Sm3 / min", None, 60),
        ("flow", "1..2 Sm3 / min", 60, 120),
        ("inlet", "8", 8, 8),
        ("flow", "10..500", 10, 500),
        ("flow", "500", None, 500),
        ("temperature", "-20..-5", -20, -5),
        ("temperature", "-20 - -5", -20, -5),
        ("temperature", "-20/+60 °C", -20, 60),
        ("temperature", "−4 to 140 °F", -20, 60),
        ("temperature", "de - 20 à + 60 °C", -20, 60),
        ("inlet", "20 bar - 60 bar", 20, 60),
        ("ambient", "-10", -10, -10),
    ],
)
def test_range(field, text, low, high):
    duty = read(**{field: text}).duty
    assert (duty.get(f"{field}_min"), duty.get(f"{field}_max")) == (low, high)


def test_an_ambiguous_number_is_settled_by_habit_or_refused_with_both_readings():
    assert "1.5 or 1500" in said(read(flow="1,500"))
    assert "1.5 or 1500" in said(read(flow="1.500"))
    assert read(flow="1,500", outlet="0.3").duty["flow_max"] == 1500
    assert read(flow="1,500", outlet="0,3").duty["flow_max"] == 1.5
    assert read(flow="1,500", outlet="0,3", inlet="2.5").unreadable
    assert read("comma", flow="1.500").duty["flow_max"] == 1500


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"outlet": "4 kg/h"}, "wrong kind of unit"),
        ({"flow": "4 bar"}, "wrong kind of unit"),
        ({"flow": "4 gpm"}, "not a unit for a flow of natural gas"),
        ({"medium": "steam", "flow": "4 Nm3/h"}, "not a unit for a flow of steam"),
        ({"outlet": "4 brag"}, "Did you mean barg?"),
        ({"outlet": "4-5"}, "is a range"),
        ({"inlet": "1/2"}, "a fraction or a range"),
        ({"outlet": "4/5"}, "is a range"),
        ({"outlet": "1.2.3"}, "not a number"),
        ({"flow": "10³"}, "not a number"),
        ({"flow": "-5"}, "cannot be negative"),
        ({"flow": float("nan")}, "not a number"),
        ({"flow": "1e999"}, "not a number"),
        ({"outlet": True}, "not a number"),
        ({"outlet": "-2"}, "below a vacuum"),
        ({"inlet": "min 60 max 20"}, "above the maximum"),
        ({"inlet": "20..60", "inlet_max": "70"}, "given twice"),
        ({"hydrogen": "120"}, "between 0 and 100"),
        ({"medium": "gas"}, "relative density"),
        ({"medium": "nitrogn"}, "Did you mean nitrogen?"),
        ({"family": "tervl-ap"}, "Did you mean terval-ap?"),
        ({"switch": "130M"}, "Did you mean 103M?"),
        ({"size": "DN55"}, "is not one of"),
        ({"ped": "maybe"}, "neither yes nor no"),
        ({"quantity": "1.5"}, "whole number"),
        ({"outlet": "#DIV/0!"}, "holds the error"),
        ({"silencer": "#N/A"}, "holds the error"),
        ({"silencer": "?"}, "is not one of"),
        ({"inlet": datetime.date(2026, 5, 2)}, "2026-05-02"),
        ({"outlett": "4"}, "Did you mean outlet?"),
        ({"outlet": {"value": 4}}, "a list or a table"),
        ({"description": "Terval/AP DN50 with gold plating"}, "gold, plating"),
        ({"description": "Terval/AP DN50 DN80"}, "given twice"),
        ({"description": "Terval/AP without silencer and monitor"}, "not understood"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(fields, cause):
    result = configurator.validate(fields)
    assert result.verdict == "unreadable"
    assert cause in said(result)


@pytest.mark.parametrize(
    ("field", "texts", "choices"),
    [
        ("size", ['2" 1/2', '2½"', "2-1/2 in", "NPS 2.5", "65", "dn 65", "65 mm", 65.0], {"size": "DN65"}),
        ("size", ["1/2", '½"', "NPS 1/2", "01-Feb"], {"size": "DN15"}),
        ("connection", ["CL150", "Serie 150", "150 lb", "ansi 150", "150"], {"connection": "ANSI150"}),
        ("connection", ["600# RTJ", "Classe 600 RJ"], {"connection": "ANSI600", "facing": "RTJ"}),
        ("connection", ["PN 16", "ISO PN16"], {"connection": "PN16"}),
        ("switch", ["SB/82 103M", "sb82-103m"], {"slam_shut": "SB/82", "switch": "103M"}),
        ("pilot", ["204/A", "204 / a"], {"pilot": "204", "pilot_control": "A"}),
        ("pilot", ["301/.TR", "301 TR"], {"pilot": "301TR"}),
        ("monitor", ["yes", "Oui", "sì", "Sí", "ja", "X", True], {"monitor": "yes"}),
        ("monitor", ["no", "non", "sans", "nein", "senza", False], {"monitor": "none"}),
        ("monitor", ["N/A", "-", "sans objet", "entfällt", " ", None], {}),
        ("spring", ["2-5", "2 à 5 bar", "2,0 ÷ 5,0", "200-500 kPa", "29-72.5 psi", "2-May"], {"spring": "2-5"}),
    ],
)
def test_option_spellings(field, texts, choices):
    for text in texts:
        line = read(**{field: text})
        assert (line.choices, line.unreadable) == (choices, False), text


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("Terval/AP DN50 without silencer", {"size": "DN50", "silencer": "none"}),
        ("Terval/AP sans silencieux, avec monitor", {"monitor": "yes", "silencer": "none"}),
        ("Terval/AP senza monitor né silenziatore", {"monitor": "none", "silencer": "none"}),
        ("Terval/AP mit SAV, ohne Schalldämpfer", {"slam_shut": "yes", "silencer": "none"}),
        ("Terval/AP pilot 205, monitor with pilot 207", {"pilot": "205", "monitor": "yes", "monitor_pilot": "207"}),
    ],
)
def test_orders_in_words(text, choices):
    line = configurator.read_line(text)
    assert (line.family, line.choices, line.findings) == ("terval-ap", choices, ())


@pytest.mark.parametrize("other", [{"size": "DN80"}, {"description": "Terval/AP DN80"}])
def test_fields_that_disagree_are_an_error_that_shows_both(other):
    result = configurator.validate({"code": "TAP-50-600-204-NG", **other})
    assert result.verdict == "invalid"
    assert "says DN50, but" in said(result)
    assert "says DN80" in said(result)


def test_a_share_that_may_be_a_fraction_gets_a_warning():
    assert "doubtful-reading" in rules(read(hydrogen="0.2"))
    assert not read(hydrogen="0.2 %").findings


WORDS = (
    '0 1 20 1,500 1.5 . , - .. / e 1e9 bar mbar psi °F m³/h % to à max DN50 " ½ # ( ) TAP 600 204 SB/82 103M Terval/AP'
)
ANY_TEXT = st.one_of(
    st.text(max_size=40),
    st.lists(st.sampled_from([*WORDS.split(), "without", "monitor", "and", " ", " "]), max_size=8).map("".join),
)
ANY_FIELD = st.sampled_from(
    [
        "inlet",
        "outlet",
        "flow",
        "temperature",
        "hydrogen",
        "quantity",
        "size",
        "spring",
        "switch",
        "code",
        "description",
    ]
)


@given(st.dictionaries(ANY_FIELD, ANY_TEXT, min_size=1, max_size=3))
def test_any_text_gives_a_value_or_an_error(fields):
    result = configurator.validate(fields)
    assert bool(result.errors) == (result.verdict in ("invalid", "unreadable"))
    assert result.to_json()["verdict"] == result.verdict


@given(st.integers(0, 10**9), st.integers(1, 99), st.sampled_from([",.", ".,", " ,", "'.", "\u00a0,"]))
def test_a_number_reads_back_in_any_notation(whole, cents, marks):
    text = f"{whole:,}.{cents:02}".translate(str.maketrans(",.", marks))
    assert read(flow=text).duty["flow_max"] == pytest.approx(whole + cents / 100, rel=1e-12)


def test_no_figure_in_a_cell_is_ever_passed_over():
    joints = [*"/-+x,.;:(~ ", " / ", " to ", " or ", " bar ", " bar/", " bar (", "e", "..", " ± ", "\n", " max "]
    joints += [" = ", " min ", " min / ", " psi / ", "/9/", " ca. ", " +"]
    for field, first, joint, unit in product(
        ["outlet", "inlet"], ["1", "1.5", "-1", "max 1"], joints, ["", " bar", ")", " psi)", " max"]
    ):
        lines = [read(**{field: f"{first}{joint}{second}{unit}"}) for second in (2, 3, 4, 8)]
        readings = [tuple(line.duty.items()) for line in lines if not line.unreadable]
        assert len(set(readings)) == len(readings), (field, first, joint, unit)

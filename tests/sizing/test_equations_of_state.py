"""Either library gives the same figures, and with neither a check is not done."""

import sys

import pytest
from support import DATA, pdf_pages, rules, said, validate

import configurator
from configurator.sizing.equations_of_state import by_coolprop, gas_library
from configurator.sizing.fluids import Gas, compressibility

TAP = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
DUTY = "inlet=60 outlet=4 flow=1000"


@pytest.fixture
def without(monkeypatch):
    def hide(*names):
        for name in names:
            monkeypatch.setitem(sys.modules, name, None)
        gas_library.cache_clear()

    yield hide
    gas_library.cache_clear()


@pytest.mark.parametrize(
    "duty",
    [
        "inlet=90 outlet=30 temperature=0",
        "inlet=60 outlet=4 hydrogen=20",
        "inlet=40 outlet=4 medium=air",
        "inlet=30 outlet=10 medium=carbon-dioxide",
        "inlet=5 outlet=1 medium=propane",
    ],
)
def test_the_two_libraries_agree(without, duty):
    pytest.importorskip("pyaga8", reason="it has no wheel for this platform")
    first = validate(f"{TAP} {duty} flow=1000")
    without("pyaga8")
    second = validate(f"{TAP} {duty} flow=1000")
    assert gas_library() is by_coolprop
    assert "outlet_temperature" in first.engineering
    assert second.to_json()["engineering"] == pytest.approx(first.to_json()["engineering"], abs=1e-3)
    assert rules(second) == rules(first)


def test_dense_carbon_dioxide_is_answered_with_its_cooling_not_checked():
    """pyaga8 before 0.1.17 panics here. The gas leaves wet, where the equation finds no density."""
    pytest.importorskip("pyaga8", reason="it has no wheel for this platform")
    result = validate(f"{TAP} medium=carbon-dioxide inlet=85 outlet=16 temperature=40 flow=1000")
    assert "outlet-freezes" in [entry.rule for entry in result.unchecked]


@pytest.mark.parametrize("duty", [DUTY, f"{DUTY} medium=hydrogen"])
def test_with_no_library_the_cooling_is_not_checked_and_the_line_says_why(without, duty):
    whole = validate(f"{TAP} {duty}")
    without("pyaga8", "CoolProp")
    result = validate(f"{TAP} {duty}")
    assert "outlet-freezes" in {entry.rule for entry in result.unchecked} - {entry.rule for entry in whole.unchecked}
    assert not {"outlet_temperature", "preheating"} & result.engineering.keys()
    assert [finding.serious for finding in result.findings if finding.rule == "no-gas-library"] == [True]
    assert 'pip install "CoolProp' in said(result)
    assert result.sizing == whole.sizing


def test_with_no_library_no_estimate_stands_in(without):
    sonic = f"{TAP} inlet=80 outlet=1 flow=20000"
    assert "flange-velocity-sonic" in rules(validate(sonic))
    without("pyaga8", "CoolProp")
    result = validate(sonic)
    assert "flange-velocity-sonic" in [entry.rule for entry in result.unchecked]
    assert not result.ready
    for work_out in (lambda: Gas({"methane": 1}), lambda: compressibility({"hydrogen": 1}, 99, 15)):
        with pytest.raises(LookupError, match="gas properties"):
            work_out()


def test_with_no_library_a_capacity_that_needs_z_is_not_given(without):
    catalog = configurator.load_catalog(DATA / "sizing-methods")
    line = {"family": "by-cv", "trim": "T3", "medium": "air", "inlet": 9, "outlet": 1, "flow": 10}
    assert configurator.validate(line, catalog=catalog).sizing
    without("pyaga8", "CoolProp")
    result = configurator.validate(line, catalog=catalog)
    assert (result.sizing, result.ready) == (None, False)
    assert "no-gas-library" in rules(result)


def test_with_no_library_steam_and_codes_are_as_before(without):
    lines = [TAP, "family=srv461s size=DN25 connection=NPT spring=2-5 medium=steam inlet=8 outlet=3 flow=100"]
    before = [validate(line).to_json() for line in lines]
    without("pyaga8", "CoolProp")
    assert [validate(line).to_json() for line in lines] == before


def test_with_no_library_a_quotation_is_still_written(without):
    without("pyaga8", "CoolProp")
    quotation = configurator.quote([{"code": "TAP-50-600-204-NG", "inlet": 60, "outlet": 4, "flow": 1000}])
    assert "Neither pyaga8 nor CoolProp" in " ".join(pdf_pages(configurator.render(quotation, "pdf")))

"""Lines that can be ordered, but that an engineer would not sign as they stand."""

import pytest
from support import fields, rules, validate

import configurator

BARE = "family=terval-ap size=DN50 pilot=204/A flow=2000 temperature=40"
US = f"{BARE} connection=ANSI600 safety_code=us-192 inlet=100..140psig outlet=60psig outlet_mop=150psig"


def first(text):
    return configurator.select(fields(text)).candidates[0]


def serious(result):
    return {finding.rule for finding in result.findings if finding.serious}


def test_the_upstream_mop_decides_on_protection():
    assert validate(US).ready
    assert serious(validate(f"{US} inlet_mop=500psig")) == {"us-192-devices"}
    assert first(f"{US} inlet_mop=500psig").options["slam_shut"] != "none"
    # 30 − 4 bar is over 16, though the working inlet leaves only 8.
    chosen = first("inlet=10..12 inlet_mop=30 outlet=4 flow=2000 temperature=30")
    assert "none" not in (chosen.options["slam_shut"], chosen.options["monitor"])


def test_a_customers_upstream_maop_counts_beside_the_working_inlet():
    table = b"Tag,Inlet (psig),Upstream MAOP (psig),Outlet (psig),Flow (SCFH)\nA,100 - 140,500,60,20000\n"
    [line] = configurator.read_file(table, name="rfq.csv").lines
    assert (line.duty["inlet_max"], line.duty["inlet_mop"]) == pytest.approx((9.653, 34.474), abs=0.001)


def test_an_upstream_mop_below_the_inlet_takes_nothing_away():
    assert "en-12186-devices" in serious(validate(f"{BARE} connection=ANSI600 inlet=12 inlet_mop=3 outlet=4"))


@pytest.mark.parametrize(
    ("text", "rule", "verdict"),
    [
        (f"{BARE} connection=ANSI300 inlet=20 inlet_mop=60 outlet=4", "mop-flange-rating", "invalid"),  # 51 bar
        ("code=SRV461S-15-NPT-2T5-XC medium=air inlet=8 inlet_mop=45 outlet=3", "mop-body-pressure", "invalid"),  # 38
        (
            "family=terval-a size=DN50 body=steel connection=PN40 pilot=302/A inlet=20 inlet_mop=30 outlet=4",
            "mop-above-inlet-range",
            "valid",
        ),  # 25
    ],
)
def test_the_upstream_mop_is_held_against_the_rating(text, rule, verdict):
    result = validate(text)
    assert (rule in rules(result), result.verdict, result.ready) == (True, verdict, False)


@pytest.mark.parametrize(("inlet", "is_serious"), [(5.9, False), (6.1, True)])
def test_failing_open_unprotected_is_serious_over_three_times_the_outlet(inlet, is_serious):
    duty = f"family=terval-a medium=air inlet={inlet} outlet=2 flow=900"
    assert ("unprotected-fails-open-far" in serious(first(f"{duty} slam_shut=none monitor=none"))) == is_serious
    assert (first(duty).options["slam_shut"] != "none") == is_serious


def test_a_fuel_gas_under_no_code_is_told_of_the_safety_valve():
    assert "safety-valve-not-offered" in rules(
        validate(f"{BARE} connection=ANSI600 inlet=12 outlet=4 safety_code=none")
    )


@pytest.mark.parametrize("family", ["terval-ap", "terval-a"])
def test_under_ped_a_monitor_counts_only_with_its_accelerator(family):
    duty = f"family={family} inlet=20..24 outlet=2 flow=3000 temperature=30"
    assert first(duty).options["accelerator"] == "none"
    assert first(f"{duty} ped=yes").options["accelerator"] != "none"
    assert "ped-monitor-needs-accelerator" in serious(first(f"{duty} ped=yes accelerator=none"))


def test_a_silencer_is_not_counted_on_for_more_than_15_db():
    pytest.importorskip("fluids")
    duty = "family=terval-ap size=DN80 silencer=DB/819 inlet=40 outlet=10 flow=30000 temperature=30"
    loudest = first(f"{duty} noise_limit=85").to_json()["engineering"]["noise_max"]
    assert first(f"{duty} noise_limit={loudest - 14:.0f}").ready
    assert serious(first(f"{duty} noise_limit={loudest - 16:.0f}")) == {"noise-beyond-silencer"}


@pytest.mark.parametrize(("share", "expected"), [(0.4, set()), (0.8, {"restrictor-differential-at-load"})])
def test_a_terval_a_needs_its_restrictors_differential_above_half_load(share, expected):
    duty = "code=TA-50-150-302-S92-2O inlet=3.7 outlet=3 temperature=15"
    assert serious(validate(f"{duty} flow={validate(f'{duty} flow=100').sizing.capacity * share:.0f}")) == expected


@pytest.mark.parametrize(
    ("pressures", "rule"),
    [("inlet=40psig outlet=7inWC", "us-192-low-pressure"), ("inlet=300psig outlet=90psig", "us-192-hoop-stress")],
)
def test_what_49_cfr_192_leaves_open_is_said(pressures, rule):
    found = set(rules(first(f"{pressures} flow=20000scfh safety_code=us-192")))
    assert found & {"us-192-low-pressure", "us-192-hoop-stress"} == {rule}


def test_a_downstream_mop_that_was_not_given_is_said_once():
    duty = "inlet=30..40 outlet=4 flow=4000 temperature=40"
    assert [f.rule for f in first(duty).findings if "none is given" in f.message] == ["downstream-mop-taken"]
    assert "downstream-mop-taken" not in rules(first(f"{duty} outlet_mop=5"))


def test_the_basis_of_a_code_stands_in_the_source_and_not_in_the_message():
    [finding] = [f for f in validate(f"{BARE} connection=ANSI600 inlet=12 outlet=4").findings if f.serious]
    assert len(finding.message.split()) <= 30
    assert "(" not in finding.message
    assert "not checked against a copy" in finding.source


def test_the_review_of_a_line_with_no_warning_still_says_once_what_the_code_rests_on():
    duty = "inlet=12 outlet=4 flow=2000 temperature=30"
    assert "en-12186-limit" in rules(first(duty))
    sheet = configurator.render(
        configurator.quote([fields(duty)], complete=True, header={"detail": "full"}), "md"
    ).decode()
    assert sheet.count("not checked against a copy") == 1


def test_a_fraction_of_a_degree_of_frost_is_not_mentioned():
    duty = "code=TAP-50-600-204-NG external_protection=2 inlet=24 outlet=4 flow=2000"
    cooling = 10 - validate(f"{duty} temperature=10").to_json()["engineering"]["outlet_temperature"]
    assert "outlet-freezes" not in rules(validate(f"{duty} temperature={cooling - 0.3:.1f}"))
    assert "outlet-freezes" in rules(validate(f"{duty} temperature={cooling - 2:.1f}"))


@pytest.mark.parametrize("family", ["terval-ap", "terval-a", "dixi-ap"])
def test_a_refusal_for_cold_names_the_version_on_request(family):
    result = validate(f"family={family} inlet=10 outlet=2 ambient_min=-35")
    assert any("on request" in error.message for error in result.errors)


def test_a_silencer_is_fitted_for_a_limit_in_the_lower_half_of_the_estimate():
    pytest.importorskip("fluids")
    duty = "family=terval-ap size=DN80 inlet=20 outlet=10 flow=12000 temperature=30"
    figures = first(f"{duty} silencer=none noise_limit=85").to_json()["engineering"]
    low, high = figures["noise_min"] + 1, figures["noise_max"] - 1
    assert first(f"{duty} noise_limit={high:.0f}").options["silencer"] == "none"
    assert first(f"{duty} noise_limit={low:.0f}").options["silencer"] == "DB/819"
    assert "silencer-advised" in rules(first(f"{duty} silencer=none noise_limit={low:.0f}"))


def test_a_clean_analysis_of_a_biogas_is_still_questioned():
    duty = fields("medium=biogas inlet=3 outlet=0.2 flow=500") | {"composition": "CH4 62, CO2 38"}
    best = configurator.select(duty).candidates[0]
    assert ("gas-quality-unconfirmed" in rules(best), best.ready) == (True, True)

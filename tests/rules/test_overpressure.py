"""Safety devices and their settings. Limits are worked by hand from the tables of each code."""

import pytest
from support import fields, rules, validate

import configurator

HIGH = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
LOW = "family=terval-a size=DN50 connection=PN25"
DIXI = "family=dixi-ap connection=ANSI600"
T956 = "family=type-956 size=DN50 connection=ANSI600"
SRV = "family=srv461s size=DN15 connection=NPT"
US = "safety_code=us-192"
COUNTS = {"en-12186-devices", "us-192-devices", "safety-valve-not-offered"}


def only(result, rule):
    [finding] = [finding for finding in result.findings if finding.rule == rule]
    return finding


def about_settings(result):
    names = {"upso", "monitor_set", "accelerator_set", "opso"}
    return {f.rule for f in result.findings if f.severity == "warning" and names & set(f.fields)}


def completed(text):
    [best] = configurator.select(fields(text)).candidates
    return best


@pytest.mark.parametrize(
    ("duty", "needed"),
    [
        ("inlet=5.6 outlet=4", 0),
        ("inlet=5.61 outlet=4", 1),
        ("inlet=20 outlet=4", 1),
        ("inlet=20.01 outlet=4", 2),
        ("inlet=13 outlet=4 outlet_mop=10", 0),
        ("inlet=26 outlet=4 outlet_mop=10", 1),
        ("inlet=26.01 outlet=4 outlet_mop=10", 2),
        (f"inlet=10 outlet=4 outlet_mop=10 {US}", 0),
        (f"inlet=10.01 outlet=4 outlet_mop=10 {US}", 1),
        (f"inlet=70 outlet=4 {US}", 1),
        ("inlet=70 outlet=4 safety_code=none", 0),
    ],
)
@pytest.mark.parametrize(
    ("devices", "count"),
    [
        ("", 0),
        ("switch=103M", 1),
        ("monitor_pilot=204", 1),
        ("external_protection=1", 1),
        ("switch=103M monitor_pilot=204", 2),
        ("switch=103M external_protection=1", 2),
        ("external_protection=2", 2),
    ],
)
def test_number_of_devices(duty, needed, devices, count):
    result = validate(f"{HIGH} {duty} {devices}")
    assert result.verdict == "valid"
    expected = [False] * (count < 1) if "safety_code=none" in duty else [True] * (count < needed)
    assert [f.serious for f in result.findings if f.rule in COUNTS] == expected


@pytest.mark.parametrize(("inlet", "warns"), [(0.1, False), (0.101, True)])
def test_an_inlet_of_100_mbar_needs_no_device(inlet, warns):
    assert ("en-12186-devices" in rules(validate(f"{SRV} inlet={inlet} outlet=0.02"))) == warns


def test_the_finding_says_what_it_rests_on():
    assumed = only(validate(f"{HIGH} inlet=20..70 outlet=4 switch=103M"), "en-12186-devices").message
    for words in ("70 barg", "to 4 barg", "two safety devices", "strength test", "has 1"):
        assert words in assumed
    given = only(validate(f"{HIGH} inlet=20 outlet=4 outlet_mop=5"), "en-12186-devices").message
    assert "to 5 barg" in given
    assert "strength test" not in given


@pytest.mark.parametrize(("code", "rule"), [("", "en-12186-devices"), (US, "us-192-devices")])
def test_with_no_highest_inlet_the_number_is_unchecked(code, rule):
    result = validate(f"{HIGH} inlet_min=20 outlet=4 {code}")
    assert [entry.needs for entry in result.unchecked if entry.rule in COUNTS] == [("inlet_max",)]
    assert rule in {entry.rule for entry in result.unchecked} - rules(result)


@pytest.mark.parametrize(
    "medium",
    [
        *(f"medium={name}" for name in ("natural-gas", "biomethane", "hydrogen", "propane", "butane")),
        "medium=lpg relative_density=1.7",
        "medium=biogas relative_density=0.9",
        "medium=town-gas relative_density=0.5",
        "medium=gas relative_density=0.97",
        "composition='CH4 60, CO2 40'",
        "composition='H2 50, N2 50'",
        "composition='CO 50, N2 50'",
    ],
)
def test_fuel_gases_fall_under_the_code(medium):
    assert rules(validate(f"{SRV} inlet=0.5 outlet=0.05 {medium}")) & COUNTS == {"en-12186-devices"}


@pytest.mark.parametrize(
    "medium", ["medium=nitrogen", "medium=oxygen", "medium=steam", "medium=water", "composition='N2 79, O2 21'"]
)
def test_other_media_get_an_ordinary_warning(medium):
    line = f"{SRV} inlet=8 outlet=3 {medium}"
    assert [(f.rule, f.serious) for f in validate(line).findings if f.rule in COUNTS] == [
        ("safety-valve-not-offered", False)
    ]
    for settled in ("external_protection=1", "outlet_mop=8"):
        assert not rules(validate(f"{line} {settled}")) & COUNTS


@pytest.mark.parametrize(
    ("duty", "slam_shut", "monitor"),
    [("inlet=70", "SB/82", "PM/819"), ("inlet=15", "SB/82", "none"), ("inlet=70 medium=nitrogen", "none", "none")],
)
def test_selection_fits_what_the_code_needs(duty, slam_shut, monitor):
    options = completed(f"family=terval-ap outlet=4 flow=1000 {duty}").options
    assert (options["slam_shut"], options["monitor"]) == (slam_shut, monitor)


@pytest.mark.parametrize(
    ("more", "warns"),
    [
        ("fail_mode=open", True),
        ("fail_mode=open safety_code=none", True),
        ("fail_mode=close", False),
        ("fail_mode=open slam_shut=yes", False),
        ("fail_mode=open external_protection=1", False),
        ("fail_mode=open outlet_mop=10", False),
    ],
)
def test_an_unprotected_regulator_that_fails_open_says_so(more, warns):
    assert ("unprotected-fails-open" in rules(validate(f"{T956} inlet=10 outlet=4 {more}"))) == warns


@pytest.mark.parametrize(
    ("mop", "top", "mip"),
    [
        (0.1, 0.15, 0.25),
        (0.11, 0.165, 0.1925),
        (2, 3, 3.5),
        (2.1, 2.73, 2.94),
        (5, 6.5, 7),
        (5.1, 6.12, 6.63),
        (16, 19.2, 20.8),
        (16.1, 17.71, 19.32),
        (40, 44, 48),
        (41, 45.1, 47.15),
    ],
)
def test_en_12186_limits_each_setting(mop, top, mip):
    line = f"{LOW} inlet=20 outlet={mop}" if mop < 1 else f"{T956} inlet=90 outlet={mop}"
    for name, limit, rule in (("monitor_set", top, "en-12186-monitor"), ("opso", mip, "en-12186-opso")):
        assert rule not in rules(completed(f"{line} {name}={limit}"))
        assert only(completed(f"{line} {name}={limit + 0.001}"), rule).serious


@pytest.mark.parametrize(("maop", "limit"), [(10, 15), (11.9, 17.85), (12, 18), (59, 65), (60, 66), (100, 110)])
@pytest.mark.parametrize(("name", "rule"), [("monitor_set", "us-192-monitor"), ("opso", "us-192-opso")])
def test_49_cfr_192_limits_each_setting(maop, limit, name, rule):
    line = f"{T956} {US} inlet=40 outlet=0.5 outlet_mop={maop}psig"
    assert rule not in rules(validate(f"{line} {name}={limit}psig"))
    assert only(validate(f"{line} {name}={limit + 0.02}psig"), rule).serious


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("outlet=16 opso=45 switch=104M", {"en-12186-opso"}),
        ("outlet=10 switch=104M", {"en-12186-opso"}),
        ("outlet=12 switch=104M", set()),
        ("outlet=16 monitor_pilot=205", {"en-12186-monitor"}),
        ("outlet=4 monitor_set=5.3 monitor_pilot=204 switch=103M", {"en-12186-monitor"}),
        ("outlet=4 outlet_mop=16 opso=20 switch=103M", set()),
        ("outlet=4 monitor_pilot=204 accelerator=M/A accelerator_set=5.6", set()),
    ],
)
def test_one_fault_has_one_finding(more, expected):
    assert about_settings(validate(f"{HIGH} inlet=70 {more}")) == expected


def test_an_accelerator_past_the_code_is_an_ordinary_warning():
    result = validate(f"{HIGH} inlet=15 outlet=4 monitor_pilot=204 accelerator=M/A accelerator_set=5.61")
    assert not only(result, "accelerator-past-code-limit").serious


@pytest.mark.parametrize("more", ["safety_code=none", "medium=nitrogen"])
def test_where_no_code_speaks_the_house_rule_does(more):
    line = f"{HIGH} inlet=70 outlet=4 switch=103M {more}"
    assert about_settings(validate(f"{line} opso=12")) == set()
    assert about_settings(validate(f"{line} opso=12.1")) == {"opso-far-above-outlet"}


def test_an_unpublished_trip_range_names_the_limit_to_ask_for():
    asked = only(validate(f"{T956} inlet=15 outlet=4 slam_shut=yes"), "trip-ranges-not-published")
    assert "5.6 barg" in asked.message
    assert "?" not in only(validate(f"{T956} slam_shut=yes"), "trip-ranges-not-published").message


def test_a_user_overrides_a_band(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 1\nfigures:\n  en_mip_ratio: {values: {5: 1.3}, source: {standard: our copy}}\n"
    )
    line, ours = f"{HIGH} inlet=15 outlet=4 switch=103M", configurator.load_catalog(tmp_path)
    assert "en-12186-opso" not in rules(validate(f"{line} opso=5.3"))
    assert "our copy" in str(only(validate(f"{line} opso=5.3", catalog=ours), "en-12186-opso").to_json())
    assert validate(line, catalog=ours).to_json()["set_points"]["opso"]["value"] == 5.07  # 2.5 % inside 1.3 × 4


# The Terval/AP's AC is 1 % and its SG 2.5 %, which is also the margin taken for the Type 956.
@pytest.mark.parametrize(
    ("line", "clear", "close", "rule"),
    [
        (f"{HIGH} switch=103M", "upso=3.96", "upso=3.97", "upso-near-outlet"),
        (f"{HIGH} switch=103M monitor_pilot=204 monitor_set=4.4", "opso=4.51", "opso=4.5", "opso-near-monitor"),
        (
            f"{HIGH} monitor_pilot=204 accelerator=M/A monitor_set=4.4",
            "accelerator_set=4.444",
            "accelerator_set=4.44",
            "accelerator-near-monitor",
        ),
        (
            f"{HIGH} switch=103M monitor_pilot=204 accelerator=M/A accelerator_set=4.8",
            "opso=4.848",
            "opso=4.84",
            "opso-near-accelerator",
        ),
        (T956, "monitor_set=4.1", "monitor_set=4.09", "setting-near-outlet"),
        (f"{HIGH} switch=103M monitor_pilot=204", "opso=4.2025", "opso=4.2", "no-monitor-setting"),
        (
            f"{HIGH} monitor_pilot=204 accelerator=M/A {US}",
            "monitor_set=4.35",
            "monitor_set=4.4",
            "no-accelerator-setting",
        ),
        (
            f"{HIGH} switch=102M monitor_pilot=204 outlet_mop=5",
            "monitor_set=5.36",
            "monitor_set=5.37",
            "no-opso-setting",
        ),
    ],
)
def test_settings_too_close_together(line, clear, close, rule):
    assert about_settings(validate(f"{line} inlet=15 outlet=4 {clear}")) == set()
    result = validate(f"{line} inlet=15 outlet=4 {close}")
    assert about_settings(result) == {rule}
    assert not only(result, rule).serious


def test_a_line_with_no_room_says_what_holds_it():
    line = f"{DIXI} inlet=40 outlet=20 monitor=yes switch=104M"
    # 20 × 1.1 × 1.1 against 20 × 1.2
    message = only(validate(line), "no-opso-setting").message
    assert "needs 24.2 barg, but 24 barg is the safety code's limit" in message
    assert about_settings(validate(f"{line} outlet_mop=21")) == set()


@pytest.mark.parametrize(
    ("devices", "for_relief"), [("", True), ("switch=103M", True), ("switch=103M monitor_pilot=204", False)]
)
def test_wide_open_flow_sizes_a_relief_valve_and_demands_none(devices, for_relief):
    result = validate(f"{HIGH} inlet=70 outlet=4 {devices}")
    [note] = [finding for finding in result.findings if finding.rule.startswith("wide-open-flow")]
    assert ("for information only" not in only(result, "relief-valve").message) == for_relief
    assert "Fiorentini" not in str(note.to_json())
    assert "wide_open_flow" in result.to_json()["engineering"]


@pytest.mark.parametrize(("composition", "is_fuel"), [("N2 70, O2 30", False), ("N2 70, CO 30", True)])
def test_a_composition_is_a_fuel_if_it_burns(composition, is_fuel):
    assert ("en-12186-devices" in rules(validate(f"{HIGH} inlet=60 outlet=4 composition='{composition}'"))) is is_fuel


@pytest.mark.parametrize("count", [0, 1])
def test_a_line_says_when_it_relies_on_devices_by_others(count):
    assert ("protected-by-others" in rules(validate(f"{HIGH} external_protection={count}"))) is bool(count)

"""Each rule, just past its limit and just inside it. The limits are the brochures', or worked out by hand."""

import pytest
from support import ROOT, rules, said, validate

TAP = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
TA = "family=terval-a size=DN50 connection=PN25 pilot=302"
DIXI = "family=dixi-ap connection=ANSI600"
T956 = "family=type-956 size=DN50 connection=ANSI600"
SRV = "family=srv461s size=DN15 connection=NPT spring=2-5 medium=air"
STEAM = f"{SRV} medium=steam"
MONITORED = f"{TAP} monitor_pilot=204"
# 0.526 × 2050 × 21.01325 × √(175.8 / (0.61 × 288.16)) = 22,660.04 Sm³/h
SIZED = f"{TAP} inlet=20..60 outlet=4"
METHANE = f"{TAP} medium=methane inlet=20 outlet=4"
LOW_STEAM = f"{STEAM} spring=0.8-2.5 inlet=10 outlet=1"
# 5 × √(4 / 1) = 10 m³/h
WATER = f"{SRV} medium=water inlet=7 outlet=3"

# The rule, a line, what trips the rule, and what just does not.
CASES = [
    ("monitor-needs-pilot", f"{TAP} monitor=yes", "monitor_pilot=none", "monitor_pilot=204"),
    ("monitor-pilot-needs-monitor", MONITORED, "monitor=none", "monitor=yes"),
    ("monitor-control-with-monitor", f"{TAP} monitor=none", "monitor_control=D", "monitor_control=none"),
    ("accelerator-needs-monitor", f"{TAP} accelerator=M/A", "monitor=none", "monitor_pilot=204"),
    ("accelerator-reaches-monitor", f"{TA} monitor_pilot=204", "accelerator=M/A1", "accelerator=M/A"),
    ("slam-shut-needs-switch", f"{TAP} slam_shut=yes", "switch=none", "switch=103M"),
    ("switch-needs-slam-shut", f"{TAP} switch=103M", "slam_shut=no", "slam_shut=yes"),
    ("limit-switch-needs-slam-shut", f"{TAP} limit_switch=yes", "slam_shut=no", "switch=103M"),
    ("remote-trip-needs-slam-shut", f"{TAP} remote_trip=yes", "slam_shut=no", "switch=103M"),
    ("rtj-needs-ansi", f"{TA} facing=RTJ", "", "connection=ANSI150"),
    ("body-class", T956, "body=iron", "body=iron connection=ANSI150"),
    ("body-class", T956, "body=steel connection=ANSI150", "body=steel connection=ANSI300"),
    ("set-point-order", f"{MONITORED} outlet=4", "monitor_set=4", "monitor_set=4.0001"),
    ("set-point-order", f"{TAP} switch=103M outlet=4", "upso=4", "upso=3.9999"),
    ("set-point-order", f"{TAP} pilot=207", "switch=103M", "switch=104M"),
    ("outlet-range", DIXI, "outlet=0.499", "outlet=0.5"),
    ("outlet-range", T956, "outlet=80.01", "outlet=80"),
    ("pilot-range", TAP, "outlet=43.01", "outlet=43"),
    ("pilot-range", f"{TA} pilot=301", "outlet=101mbar", "outlet=100mbar"),
    ("spring-range", SRV, "outlet=1.999", "outlet=2"),
    ("monitor-outlet-range", f"{TA} monitor_pilot=204", "monitor_set=9.51", "monitor_set=9.5"),
    ("monitor-range", MONITORED, "monitor_set=43.01", "monitor_set=43"),
    ("accelerator-range", f"{MONITORED} accelerator=M/A", "accelerator_set=20.01", "accelerator_set=20"),
    ("opso-range", f"{TAP} switch=102M", "opso=5.51", "opso=5.5"),
    ("upso-range", f"{TAP} switch=103MH", "upso=7.99", "upso=8"),
    ("upso-range", f"{TA} switch=93", "upso=0.249", "upso=0.25"),
    ("monitor-set-needs-monitor", f"{TAP} monitor_set=5", "monitor=no", "monitor_pilot=204"),
    ("accelerator-set-needs-accelerator", f"{MONITORED} accelerator_set=5", "accelerator=no", ""),
    ("trip-needs-slam-shut", f"{TAP} upso=1", "slam_shut=no", "switch=103M"),
    ("inlet-too-low", T956, "inlet_min=2.49", "inlet_min=2.5"),
    ("inlet-too-high", TAP, "inlet_max=100.01", "inlet_max=10MPa"),
    ("flange-rating", f"{TAP} connection=ANSI300", "inlet_max=51.71", "inlet_max=51.7"),
    ("flange-rating", f"{TAP} connection=ANSI300", "inlet_min=51.71", "inlet_min=51.7"),
    ("flange-rating", f"{TA} connection=PN16", "inlet_max=16.01", "inlet_max=1600kPa"),
    # 19.2 − (19.2 − 17.7) × 10 / 50 = 18.9
    ("flange-rating", f"{TA} connection=ANSI150 body=steel ambient=60", "inlet_max=18.91", "inlet_max=18.9"),
    # 15.2 − (15.2 − 9) × 50 / 250 = 13.96
    ("body-pressure", f"{SRV} family=srv463s connection=PN16 temperature=100", "inlet=13.97", "inlet=13.96"),
    ("body-pressure", SRV, "inlet=38.01", "inlet=38"),
    ("least-differential", f"{TA} outlet=1.05", "inlet_min=1.499", "inlet_min=1.5"),
    ("least-differential", f"{TAP} pilot=207", "inlet_min=41.49", "inlet_min=41.5"),
    ("outlet-below-inlet", f"{SRV} outlet=3", "inlet=3", "inlet=3.001"),
    ("outlet-above-highest-inlet", f"{TAP} outlet=4", "inlet_max=4", "inlet_max=4.01"),
    ("differential-doubtful", f"{TAP} outlet=4", "inlet_max=4.49", "inlet_max=4.5"),
    ("low-inlet-outlet", f"{T956} outlet=1.5", "inlet=2.99", "inlet=3"),
    ("low-inlet-outlet", f"{T956} outlet=2.01", "inlet=4.99", "inlet=5"),
    ("reduction-ratio", f"{SRV} spring=0.1-0.5 outlet=0.2", "inlet=8.01", "inlet=8"),
    ("reduction-ratio", f"{SRV} size=DN32 spring=0.02-0.12", "inlet=6.01", "inlet=6"),
    ("preregulator-needed", f"{DIXI} preregulator=no outlet=5", "inlet_max=40.01", "inlet_max=40"),
    ("preregulator-needed", f"{DIXI} preregulator=no", "inlet_max=60.01", "inlet_max=60"),
    ("restrictor-differential", f"{TA} outlet=1.1", "inlet=2.09", "inlet=2.1"),
    ("service-pressure", SRV, "inlet=12.01", "inlet=12"),
    ("fail-open-at-low-inlet", f"{T956} fail_mode=open", "inlet=4.99", "inlet=5"),
    ("medium-not-handled", TAP, "medium=water", "medium=air"),
    # Propane boils at 8.365 bar absolute at 20 °C.
    ("gas-is-liquid", f"{TAP} medium=propane temperature=20..40", "inlet=7.36", "inlet=7.35"),
    ("gas-is-liquid", f"{TAP} medium=carbon-dioxide inlet=80", "temperature=30", "temperature=32"),
    ("steam-below-saturation", f"{STEAM} inlet=10", "temperature=183.1", "temperature=183.13"),
    ("steam-pressure", STEAM, "inlet=10.91", "inlet=10.9"),
    ("steam-temperature", f"{STEAM} inlet=8", "temperature=190.1", "temperature=190"),
    ("service-temperature", SRV, "temperature=130.1", "temperature=266F"),
    ("fluid-too-cold", TAP, "temperature=-20.1", "temperature=-4F"),
    ("fluid-too-cold", SRV, "temperature_max=-10.1", "temperature_max=-10"),
    ("fluid-too-hot", T956, "temperature=200.1", "temperature=200"),
    ("ambient-too-cold", T956, "ambient=-29.1..0", "ambient=-29..0"),
    ("ambient-too-hot", DIXI, "ambient=60.1", "ambient=140F"),
    ("fluid-temperature-unconfirmed", T956, "temperature=60.1", "temperature=60"),
    ("ambient-temperature-unconfirmed", T956, "ambient=-20.1", "ambient=-20"),
    ("hydrogen-share", TAP, "hydrogen=20.1", "hydrogen=20"),
    ("hydrogen-share", TA, "hydrogen=10.1", "hydrogen=10"),
    ("hydrogen-share", DIXI, "hydrogen=0.1%", "hydrogen=0"),
    ("hydrogen-share", T956, "medium=hydrogen", "medium=biomethane"),
    ("hydrogen-trace", DIXI, "hydrogen=0.09%", "hydrogen=0"),
    ("hydrogen-trace", DIXI, "hydrogen=0.09%", "hydrogen=0.1%"),
    ("oxygen-service", TAP, "medium=oxygen", "medium=air"),
    ("hydrocarbons-on-epdm", f"{SRV} seat=FPM", "medium=", "medium=nitrogen"),
    ("possible-fuel-on-epdm", f"{SRV} relative_density=0.97", "medium=gas", "medium=nitrogen"),
    ("ped-size", f"{TAP} ped=yes", "size=DN80", "size=DN50"),
    ("ped-size", f"{MONITORED} size=DN100 accelerator=M/A", "safety_monitor=yes", "safety_monitor=no"),
    ("size-without-ped", TAP, "size=DN80", "size=DN50"),
    ("ped-unconfirmed", T956, "ped=yes", "ped=no"),
    ("safety-monitor-needs-monitor", f"{DIXI} safety_monitor=yes", "monitor=no", "monitor=yes"),
    ("safety-monitor-needs-accelerator", f"{MONITORED} safety_monitor=yes", "accelerator=no", "accelerator=M/A"),
    ("medium-assumed", SIZED, "", "medium=natural-gas"),
    ("temperature-assumed", SIZED, "", "temperature=0"),
    ("steam-assumed-saturated", f"{STEAM} inlet=8", "", "temperature=180"),
    ("capacity", SIZED, "flow=22661", "flow=22660"),
    ("capacity", WATER, "flow=10.001", "flow=10"),
    ("high-load", SIZED, "flow=20395", "flow=20394"),
    ("high-load", WATER, "flow=7.70", "flow=7.69"),
    # 0.506 × 2300 × 21 / 0.94795 × 85 % = 21,914.5
    ("high-load", f"{T956} inlet=20 outlet=4 relative_density=0.6", "flow=21915", "flow=21914"),
    ("load-outside-best-range", WATER, "flow=7.01", "flow=7"),
    ("load-outside-best-range", WATER, "flow=0.99", "flow=1"),
    ("least-flow-outside-best-range", WATER, "flow=0.99..5", "flow=1..5"),
    # 0.526 × 159 × 21.01325 / 500 = 3.515
    ("below-turndown", f"{DIXI} inlet=20 outlet=4", "flow=3.51..100", "flow=3.52..100"),
    ("below-turndown", f"{DIXI} inlet=20 outlet=4", "flow=0..100", "flow=100"),
    # 150 × 50² × 5 / (345.92 × 0.992) = 5,464.04
    ("flange-velocity", SIZED, "flow=5465", "flow=5464"),
    # 1 % and 5 % of 22,660.04
    ("very-low-load", SIZED, "flow=226.5", "flow=226.7"),
    ("low-load", SIZED, "flow=1132.9", "flow=1133.1"),
    ("low-load", SIZED, "flow=226.7", "flow=226.5"),
    # By CoolProp, methane from 20 barg and 15 °C leaves at 7.4 °C, where sound travels at 434.4 m/s: 15,824 Sm³/h.
    ("flange-velocity-sonic", METHANE, "flow=15840", "flow=15800"),
    ("flange-velocity", METHANE, "flow=15800", "flow=15840"),
    # By CoolProp, steam throttled from 8 to 3 barg takes 0.4811 m³/kg.
    # A 15 mm bore passes 0.6362 m³/h for each m/s.
    ("outlet-velocity", f"{STEAM} inlet=8 outlet=3", "flow=199", "flow=198"),
    # And from 10 to 1 barg, 0.9672 m³/kg, with sound at 505.6 m/s.
    ("outlet-velocity-sonic", LOW_STEAM, "flow=334", "flow=331"),
    ("outlet-velocity", LOW_STEAM, "flow=331", "flow=334"),
    # 150 × 0.6362 × 4.01325 / 1.01325 = 378.0
    ("outlet-velocity", f"{SRV} inlet=8 outlet=3", "flow=378.5", "flow=377.5"),
    ("cg-limiter", TAP, "cg_limiter=yes", "cg_limiter=no"),
    ("size-on-request", TAP, "size=DN100", "size=DN80"),
    ("connection-unconfirmed", TA, "connection=PN16", "connection=PN40"),
    ("limit-switch-unconfirmed", f"{TA} switch=92", "limit_switch=yes", "remote_trip=yes"),
    ("remote-trip-unconfirmed", f"{TA} switch=92", "remote_trip=yes", "limit_switch=yes"),
    ("monitor-pilot-on-request", f"{TA} pilot=301TR", "monitor_pilot=on-request", "monitor_pilot=204"),
    ("monitor-pilot-unconfirmed", f"{TA} pilot=301TR", "monitor_pilot=204", "monitor_pilot=on-request"),
    ("seat-on-request", SRV, "seat=FPM", "seat=FEPM"),
    ("monitor-far-above-outlet", f"{MONITORED} outlet=4 safety_code=none", "monitor_set=12.01", "monitor_set=12"),
    ("monitor-far-above-outlet", f"{TAP} monitor_pilot=205 safety_code=none", "outlet=6.66", "outlet=6.67"),
    ("accelerator-far-above-outlet", f"{MONITORED} accelerator=M/A1 safety_code=none", "outlet=6.66", "outlet=6.67"),
    ("opso-far-above-outlet", f"{TAP} switch=104M safety_code=none", "outlet=4.99", "outlet=5"),
    ("opso-far-above-outlet", f"{T956} slam_shut=yes outlet=1 safety_code=none", "opso=3.01", ""),
    ("monitor-above-inlet", f"{MONITORED} inlet=10 outlet=4", "monitor_set=10", "monitor_set=9.99"),
    ("accelerator-above-inlet", f"{MONITORED} accelerator=M/A1 outlet=10", "inlet=20", "inlet=20.01"),
    ("opso-above-inlet", f"{TAP} switch=104M outlet=10", "inlet=15", "inlet=15.01"),
    ("monitor-inside-lock-up", f"{MONITORED} outlet=4", "monitor_set=4.09", "monitor_set=4.1"),
    ("opso-inside-lock-up", f"{TA} switch=92 outlet=2", "opso=2.19", "opso=2.2"),
    ("upso-range-not-published", TA, "switch=93", "switch=92"),
    ("trip-ranges-not-published", T956, "slam_shut=yes", "slam_shut=no"),
    # By CoolProp, methane at 15 °C and 4 barg came from 35.09 barg if it leaves at 0 °C.
    ("outlet-freezes", f"{TAP} medium=methane outlet=4", "inlet=37.3", "inlet=36.8"),
    ("outlet-temperature", f"{TAP} medium=methane outlet=4", "inlet=36.8", "inlet=37.3"),
    ("cooling-basis", f"{TAP} medium=methane outlet=4", "inlet=37.3", "inlet=36.8"),
    # From 74.38 barg if it leaves at -20 °C.
    ("outlet-too-cold", f"{TAP} medium=methane outlet=4", "inlet=74.5", "inlet=74.2"),
    ("outlet-temperature-unconfirmed", f"{T956} medium=methane outlet=4", "inlet=74.5", "inlet=74.2"),
    ("outlet-freezes", f"{TAP} medium=methane outlet=4", "inlet=74.2", "inlet=74.5"),
    # And from 24.93 barg if it leaves at 5 °C.
    ("preheating", f"{TAP} medium=methane outlet=4 flow=1000", "inlet=25.0", "inlet=24.8"),
    ("superheat", f"{STEAM} inlet=10", "temperature=185.2", "temperature=185.1"),
    # Water at 15 °C boils at 0.017 bar absolute: 7 − (7 + 0.996) / 2 = 3.002
    ("cavitation", WATER, "outlet=3.00", "outlet=3.01"),
    ("cavitation-margin", WATER, "outlet=3.01", "outlet=3.00"),
    # Water at 120 °C boils at 1.9867 bar absolute, which is 0.9734 barg.
    ("flashing", f"{WATER} spring=0.8-2.5 temperature=120", "outlet=0.97", "outlet=0.98"),
    ("cavitation", f"{WATER} spring=0.8-2.5 temperature=120", "outlet=0.98", "outlet=0.97"),
    ("downstream-pipe", SIZED, "flow=100", ""),
    ("wide-open-flow", SIZED, "", "silencer=yes"),
    ("wide-open-flow-derated", SIZED, "silencer=yes", ""),
    ("design-flange-rating", f"{TAP} connection=ANSI300 inlet=40", "design_inlet=51.8", "design_inlet=51.7"),
    # WCB in Class 300 holds 46.6 bar at 100 °C, and 43.8 at 200 °C, where its table ends.
    (
        "design-flange-rating",
        f"{T956} connection=ANSI300 inlet=46.6",
        "design_temperature=101",
        "design_temperature=100",
    ),
    ("design-flange-rating", f"{T956} connection=ANSI300 design_temperature=250", "inlet=43.9", "inlet=43.8"),
    (
        "design-flange-rating",
        f"{T956} connection=ANSI300 temperature=100 design_temperature=20",
        "design_inlet=46.7",
        "design_inlet=46.6",
    ),
    # Half way from 38 to 300 °C: (38 + 23.2) / 2 = 30.6
    ("design-body-pressure", f"{SRV} inlet=8 design_temperature=169", "design_inlet=30.7", "design_inlet=30.6"),
    ("design-flange-rating-unknown", f"{T956} inlet=20", "design_temperature=201", "design_temperature=200"),
    ("design-body-pressure-unknown", f"{SRV} inlet=8", "design_temperature=301", "design_temperature=300"),
    ("design-below-inlet", f"{TAP} inlet=20..60", "design_inlet=59", "design_inlet=60"),
    ("design-above-published", f"{TA} connection=PN40 inlet=10", "design_inlet=25.1", "design_inlet=25"),
    ("design-below-fluid", f"{TAP} temperature=5..40", "design_temperature=39", "design_temperature=40"),
    ("design-too-cold", TAP, "design_temperature=-21", "design_temperature=-20"),
    ("design-too-hot", TAP, "design_temperature=-20..61", "design_temperature=-20..60"),
    ("design-temperature-unconfirmed", T956, "design_temperature=61", "design_temperature=60"),
    ("outlet-above-mop", f"{TAP} outlet_mop=4", "outlet=4.01", "outlet=4"),
    ("outlet-above-mop", f"{TAP} pilot=207", "outlet_mop=40", "outlet_mop=41"),
    # By CoolProp, 60 % propane in butane has its dew point at 21.4 °C and 3 barg.
    ("mixture-may-be-liquid", f"{TA} composition='C3 60 C4 40' inlet=3", "temperature=21", "temperature=27"),
    ("mixture-may-be-liquid", f"{TA} medium=LPG relative_density=1.716 inlet=3", "temperature=21", "temperature=27"),
    ("heavy-gas-may-be-liquid", f"{TAP} medium=gas", "relative_density=1.41", "relative_density=1.4"),
    ("harmful-component", TAP, "composition='CH4 balance, H2S 5 ppm'", "composition='CH4 100, H2S 0'"),
    ("harmful-component", TAP, "composition='N2 76, O2 24'", "composition='N2 79, O2 21'"),
    ("harmful-component", TAP, "composition='CH4 96, O2 4'", "composition='CH4 97, O2 3'"),
    ("gas-quality", f"{TAP} medium=biogas", "relative_density=0.94", "composition='CH4 60, CO2 40'"),
]


@pytest.mark.parametrize(("rule", "line", "past", "inside"), CASES, ids=[case[0] for case in CASES])
def test_rule(catalog, rule, line, past, inside):
    tripped, passed = validate(f"{line} {past}"), validate(f"{line} {inside}")
    is_error = rule not in catalog.spec.rules or catalog.spec.rules[rule].severity == "error"
    assert rule in rules(tripped), said(tripped)
    assert tripped.verdict == ("invalid" if is_error else "valid")
    assert "?" not in said(tripped)
    assert rule not in rules(passed)
    assert passed.verdict == "valid", said(passed)


def test_every_rule_has_a_case(catalog):
    """Here, or for one that was added later, in the tests of its own subject."""
    by_subject = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tests/*/**/test_*.py"))
    elsewhere = {name for name, rule in catalog.spec.rules.items() if rule.since and f'"{name}"' in by_subject}
    assert {case[0] for case in CASES} | elsewhere == {*catalog.spec.rules, catalog.spec.ladder.id}


def test_a_finding_gives_the_figures_and_the_source():
    [error] = validate(f"{SIZED} connection=ANSI300").errors
    assert error.fields == ("connection", "inlet_max")
    assert error.message == "ANSI300 flanges hold 51.7 barg at 15 °C, but the inlet reaches 60 barg."
    assert error.source == "ASME B16.5, group 1.2"


def test_close_figures_are_shown_with_the_digits_that_tell_them_apart():
    assert "51.7001 barg" in said(validate(f"{TAP} connection=ANSI300 inlet=51.7001"))


def test_each_independent_fault_is_reported():
    result = validate(f"{SIZED} connection=ANSI300 pilot=205 flow=30000 ambient=70 accelerator=M/A1 monitor=no")
    expected = {"flange-rating", "pilot-range", "capacity", "ambient-too-hot", "accelerator-needs-monitor"}
    assert {error.rule for error in result.errors} == expected


@pytest.mark.parametrize(
    ("duty", "unchecked", "checked"),
    [
        ("inlet_max=60 outlet=4 flow=1e9", {"capacity", "least-differential"}, {"flange-rating"}),
        ("inlet_min=20 outlet=4 flow=100", {"flange-rating", "inlet-too-high"}, {"capacity", "least-differential"}),
        ("inlet=20 outlet=4 medium=gas relative_density=0.7", {"outlet-freezes", "gas-is-liquid"}, {"pilot-range"}),
        ("inlet=20 temperature_min=0", {"pilot-range", "ambient-too-hot"}, {"fluid-too-hot"}),
    ],
)
def test_a_rule_that_lacks_its_input_is_listed(duty, unchecked, checked):
    answer = validate(f"{TAP} {duty}").to_json()
    assert answer["verdict"] == "valid"
    assert unchecked <= set(answer["unchecked"])
    assert not checked & set(answer["unchecked"])


@pytest.mark.parametrize(
    ("extra", "verdict"),
    [("size=DN150", "invalid"), ("spring=2-5", "invalid"), ("spring=none", "valid"), ("heater=no", "valid")],
)
def test_what_a_family_does_not_offer(extra, verdict):
    assert validate(f"{TAP} {extra}").verdict == verdict


def test_a_part_that_the_rules_force_in_gets_a_note():
    result = validate(f"{DIXI} inlet=60 outlet=5")
    [note] = [finding for finding in result.findings if finding.rule == "forced-in"]
    assert result.options["preregulator"] == "R14/A/S"
    assert "preregulator" in result.filled
    assert "at most 35 bar" in note.message


def test_the_brochures_other_names_are_accepted():
    assert validate(f"{MONITORED} monitor=PM/182").options["monitor"] == "PM/819"
    assert validate(f"{SRV} spring=8-12").options["spring"] == "6-12"


def test_the_design_pressure_is_held_against_the_rating_and_nothing_else():
    line = f"{SRV} inlet=8 outlet=3 flow=100"
    plain, designed = validate(line), validate(f"{line} design_inlet=38 design_temperature=-10..38")
    assert designed.ready
    assert (designed.sizing, rules(designed)) == (plain.sizing, rules(plain))


def test_past_the_end_of_its_curve_a_rating_is_unchecked():
    result = validate(f"{T956} inlet=20 outlet=4 flow=100 design_temperature=250")
    assert (result.verdict, result.ready) == ("valid", False)
    assert "design-flange-rating" in result.to_json()["unchecked"]

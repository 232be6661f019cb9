"""What the engineering warnings weigh and say. Their limits are in `test_rules.py`. Properties are CoolProp's."""

import pytest
from support import DATA, fields, rules, said, validate

import configurator

TAP = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
TA = "family=terval-a size=DN50 connection=PN25 pilot=302"
DIXI = "family=dixi-ap connection=ANSI600"
T956 = "family=type-956 size=DN50 connection=ANSI600"
SRV = "family=srv461s size=DN15 connection=NPT spring=0.8-2.5 medium=air"
# It leaves at -63.2 °C. To leave at 5 °C it must enter at 39.0 °C, which takes 27.8 kW for 1,000 Sm³/h.
FROZEN = "medium=methane inlet=85 outlet=2 temperature=-10"
# It leaves at -12.6 °C, and needs 29.5 °C and 7.3 kW.
CHILLED = "medium=methane inlet=60 outlet=4 temperature=15"


def finding(result, rule):
    [found] = [one for one in result.findings if one.rule == rule]
    return found


def with_cases(line, **cases):
    listed = [{"name": name, **fields(text)} for name, text in cases.items()]
    return configurator.validate(fields(line) | {"cases": listed})


@pytest.mark.parametrize(
    ("rule", "line", "is_serious"),
    [
        ("outlet-too-cold", f"{TAP} {FROZEN}", True),
        ("outlet-freezes", f"{TAP} {CHILLED}", False),
        ("flange-velocity-sonic", f"{TAP} inlet=40 outlet=4 flow=30000", True),
        ("flange-velocity", f"{TAP} inlet=40 outlet=4 flow=10000", False),
        ("outlet-velocity-sonic", f"{SRV} medium=steam inlet=10 outlet=1 flow=400", True),
        ("outlet-velocity", f"{SRV} medium=steam inlet=10 outlet=1 flow=200", False),
        ("very-low-load", f"{TAP} inlet=20 outlet=4 flow=100", True),
        ("low-load", f"{TAP} inlet=20 outlet=4 flow=1000", False),
        ("flashing", f"{SRV} medium=water inlet=6 outlet=1 temperature=125", True),
        ("cavitation", f"{SRV} medium=water inlet=6 outlet=1", False),
        ("hydrocarbons-on-epdm", f"{SRV} medium=natural-gas", True),
        ("hydrocarbons-on-epdm", f"{SRV} medium=propane seat=FPM", True),
        ("possible-fuel-on-epdm", f"{SRV} medium=gas relative_density=0.6", True),
        ("oxygen-service", f"{TAP} medium=oxygen", True),
        ("hydrogen-share", f"{TAP} hydrogen=30", True),
        ("hydrogen-trace", f"{DIXI} composition='CH4 99.99, H2 0.01'", False),
        ("ped-unconfirmed", f"{T956} ped=yes", True),
        ("size-without-ped", f"{TAP} size=DN80", False),
        ("monitor-pilot-unconfirmed", f"{TA} monitor_pilot=204", False),
    ],
)
def test_what_a_warning_weighs(rule, line, is_serious):
    assert finding(validate(line), rule).serious == is_serious


@pytest.mark.parametrize(
    ("duty", "celsius", "kilowatts"),
    [(FROZEN, 39.0, 27.81), (CHILLED, 29.51, 7.316), ("medium=CO2 inlet=50 outlet=10 temperature=20", 48.17, 24.65)],
)
def test_the_preheating_that_cold_gas_needs(duty, celsius, kilowatts):
    figures = validate(f"{TAP} {duty} flow=1000").to_json()["engineering"]
    assert figures["preheated_inlet"] == pytest.approx(celsius, abs=0.15)
    assert figures["preheating"] == pytest.approx(kilowatts, rel=5e-3)


def test_cold_gas_is_told_its_cure_in_one_finding():
    result = validate(f"{TAP} {FROZEN} flow=1000")
    message = finding(result, "outlet-too-cold").message
    assert all(part in message for part in ("-63", "-20 °C", "Preheat it to 39", "kW"))
    assert "Composition" not in message
    assert "Composition" in finding(result, "cooling-basis").message
    assert "outlet-freezes" not in rules(result)


def test_without_a_flow_the_cure_has_no_power():
    message = finding(validate(f"{TAP} {FROZEN}"), "outlet-too-cold").message
    assert "Preheat it to 39" in message
    assert "kW" not in message


def test_the_lowest_temperature_is_the_familys_own():
    duty = "medium=methane inlet=30 outlet=2 temperature=0"  # leaves at -15 °C
    assert "outlet-too-cold" in rules(validate(f"{SRV} {duty}"))
    assert "outlet-freezes" in rules(validate(f"{TAP} {duty}"))


def test_heaters_are_named_where_there_are_any_with_what_they_warm():
    assert "PPH200" not in said(validate(f"{TAP} {FROZEN}"))
    offered, fitted = (
        finding(validate(f"{DIXI} {FROZEN} heater={heater}"), "outlet-too-cold").message for heater in ("no", "yes")
    )
    assert "PPH200 heater and the heating cable are options, but warm the pilot circuit only" in offered
    assert "fitted warms the pilot circuit only" in fitted


@pytest.mark.parametrize(
    ("gas", "sonic_flow"),
    [
        # The speed of sound at the outlet × 50² × 5 / (345.92 × 0.992)
        ("medium=air", 338.5 * 36.427),
        ("medium=CO2", 251.0 * 36.427),
        ("medium=hydrogen", 1298.3 * 36.427 / (288.6 / 288.15)),
        # It leaves at 421.7 K, and so takes more room than the maker's formula gives it.
        ("medium=air temperature=150", 411.8 * 36.427 / (421.7 / 288.15)),
        # √(1.3 × 8314.46 × 288.15 / (0.7 × 28.9647)) = 391.9
        ("medium=gas relative_density=0.7", 391.9 * 36.427),
    ],
)
def test_the_speed_of_sound_is_that_of_the_gas(gas, sonic_flow):
    below, above = (validate(f"{T956} inlet=20 outlet=4 {gas} flow={sonic_flow * by:.0f}") for by in (0.99, 1.01))
    pair = {"flange-velocity", "flange-velocity-sonic"}
    assert (rules(below) & pair, rules(above) & pair) == ({"flange-velocity"}, {"flange-velocity-sonic"})


def test_the_velocity_of_steam_is_reported():
    # 400 × 0.9672 / 0.6362
    result = validate(f"{SRV} medium=steam inlet=10 outlet=1 flow=400")
    assert result.engineering["outlet_velocity"].value == pytest.approx(608.1, rel=1e-3)


@pytest.mark.parametrize(
    ("serious", "ordinary", "line", "mild", "severe"),
    [
        ("outlet-too-cold", "outlet-freezes", f"{TAP} outlet=4 flow=2000", "inlet=50", "inlet=90"),
        ("flange-velocity-sonic", "flange-velocity", f"{TAP} inlet=30 outlet=4", "flow=8000", "flow=20000"),
        ("outlet-velocity-sonic", "outlet-velocity", f"{SRV} medium=steam inlet=10 outlet=1", "flow=200", "flow=400"),
    ],
)
def test_over_cases_the_serious_warning_stands_alone(serious, ordinary, line, mild, severe):
    assert ordinary in rules(validate(f"{line} {mild}"))
    assert rules(with_cases(line, A=mild, B=severe)) & {serious, ordinary} == {serious}


def test_low_load_is_judged_at_the_highest_flow():
    line, pair = f"{TAP} inlet=20 outlet=4", {"low-load", "very-low-load"}
    assert not rules(with_cases(line, Summer="flow=50", Winter="flow=5000")) & pair
    assert rules(with_cases(line, Summer="flow=50", Winter="flow=500")) & pair == {"low-load"}


def test_low_load_is_not_said_twice():
    result = validate(f"{SRV} medium=water inlet=6 outlet=2 flow=0.3")  # 3 % of 10 m³/h
    assert rules(result) & {"low-load", "load-outside-best-range"} == {"low-load"}


@pytest.mark.parametrize(("flow", "pipe"), [(100, 80), (2000, 80), (2500, 100)])
def test_the_pipe_is_no_smaller_than_the_valve(flow, pipe):
    # At 4 barg and 25 m/s, DN80 carries 2,238 Sm³/h.
    assert validate(f"{TAP} size=DN80 inlet=20 outlet=4 flow={flow}").engineering["pipe_size"].value == pipe


def test_an_own_family_gets_the_velocity_and_the_pipe_of_its_bore(own_folder):
    catalog = configurator.load_catalog(
        own_folder("""
        families:
          bare:
            name: Bare
            document: none
            code: {prefix: BARE, segments: ["{{ size }}"]}
            phases: {values: [gas], source: &test {house: a test}}
            options: {size: {values: [DN25], source: *test}}
            figures: {kv: {value: 50, source: *test}}
            sizing: {method: kv, coefficient: kv, source: *test}
        """)
    )
    line = "family=bare inlet=60 outlet=1"
    assert validate(f"{line} flow=1", catalog=catalog).engineering["pipe_size"].value == 25
    assert {"outlet-velocity-sonic", "outlet-freezes"} <= rules(validate(f"{line} flow=3000", catalog=catalog))


def test_an_own_figure_keeps_the_name_of_the_bore(own_folder):
    catalog = configurator.load_catalog(
        own_folder("""
        families: {srv461s: {figures: {valve_bore: {value: 7 barg, source: {house: ours}}}}}
        rules: [{id: own, families: [srv461s], require: inlet_max <= valve_bore, message: No., source: {house: ours}}]
        """)
    )
    line = f"{SRV} medium=steam outlet=1"
    assert "outlet-velocity" in rules(validate(f"{line} inlet=7 flow=200", catalog=catalog))
    assert "own" in rules(validate(f"{line} inlet=8", catalog=catalog))


def test_a_copy_of_the_released_catalog_gets_the_new_warnings():
    catalog = configurator.load_catalog(DATA / "released" / "catalog")
    assert "outlet-too-cold" in rules(validate(f"{DIXI} {FROZEN}", catalog=catalog))
    assert "outlet-velocity-sonic" in rules(validate(f"{SRV} medium=steam inlet=10 outlet=1 flow=400", catalog=catalog))


@pytest.mark.parametrize(
    ("rule", "line", "offer"),
    [
        ("fluid-too-cold", f"{TAP} temperature=-30", "on request"),
        ("fluid-too-hot", f"{TA} temperature=70", "on request"),
        ("ambient-too-cold", f"{DIXI} ambient=-30", "on request"),
        ("ambient-too-hot", f"{TAP} ambient=70", "on request"),
        ("design-too-cold", f"{TAP} design_temperature=-30", "on request"),
        ("design-too-hot", f"{TAP} design_temperature=70", "on request"),
        ("outlet-too-cold", f"{TAP} {FROZEN}", "on request"),
        ("fluid-too-cold", f"{SRV} temperature=-15", "for lower temperatures, consult"),
        ("hydrogen-share", f"{TAP} hydrogen=30", "higher blends"),
        ("hydrogen-share", f"{TA} hydrogen=30", "higher blends"),
        ("hydrogen-share", f"{DIXI} medium=hydrogen", "pure hydrogen"),
    ],
)
def test_what_a_brochure_offers_on_request_is_said(rule, line, offer):
    assert offer in finding(validate(line), rule).message


@pytest.mark.parametrize(
    ("rule", "line", "ending"),
    [
        ("fluid-too-cold", f"{T956} temperature=-30", "down to -29 °C."),
        ("ambient-too-hot", f"{T956} ambient=201", "up to 200 °C."),
        ("design-too-hot", f"{SRV} design_temperature=310", "300 °C. Ask the maker."),
        ("hydrogen-share", f"{T956} hydrogen=30", "0 %. Ask the maker."),
        ("hydrogen-share", f"{SRV} medium=hydrogen", "0 %. Ask the maker."),
    ],
)
def test_nothing_is_offered_that_the_brochure_does_not(rule, line, ending):
    assert finding(validate(line), rule).message.endswith(ending)

"""Lines with several operating cases. Capacities are worked by hand from the brochures' formulas."""

from dataclasses import replace

import pytest
from support import fields, rules

import configurator
from configurator.model.address import Address
from configurator.model.cases import with_cases
from configurator.model.line import Case
from configurator.model.readiness import what_to_give

DIXI = "family=dixi-ap connection=ANSI300"
TERVAL = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
# The Dixi passes 0.526 × 159 × (inlet + 1.013) Sm³/h: 1,088 at 12 barg, 1,757 at 20 and 2,594 at 30.
RISING = {"Min": "inlet=12 flow=300", "Max": "inlet=30 flow=2000"}


def line(shared, may_be_ends=False, **cases):
    """Each case is a row, with its inlet, outlet and flow in the columns A, B and C."""
    read = []
    for row, (name, text) in enumerate(cases.items(), 2):
        duty = configurator.read_line(fields(f"{shared} {text}")).duty
        own = {n: v for n, v in duty.items() if n.startswith(("inlet", "outlet", "flow", "temperature"))}
        cells = {field: Address("", row, column) for column, field in enumerate(("inlet", "outlet", "flow"), 1)}
        read.append(Case(name, own, cells))
    return with_cases(replace(configurator.read_line(fields(shared)), cases_may_be_ends=may_be_ends), read)


def validate(shared, **cases):
    return configurator.validate(line(shared, **cases))


def only(result, rule):
    [finding] = [finding for finding in result.findings if finding.rule == rule]
    return finding


def test_the_highest_flow_is_not_asked_for_at_the_lowest_inlet():
    result = validate(f"{DIXI} outlet=4", **RISING)
    assert (result.verdict, result.limits_checked) == ("valid", True)
    cases = result.to_json()["cases"]
    assert [case["load"] for case in cases] == pytest.approx([300 / 1088, 2000 / 2594], rel=1e-3)
    assert cases[0]["duty"] == {"inlet_min": 12, "inlet_max": 12, "outlet": 4, "flow_max": 300}
    assert (result.governing_case.name, result.sizing_duty["inlet_min"]) == ("Max", 30)
    assert result.sizing.load == cases[1]["load"]


def test_a_fault_is_said_once_for_the_worst_case_and_points_at_its_cells():
    result = validate(f"{DIXI} outlet=4", A="inlet=20 flow=1800", Winter="inlet=12 flow=1500", C="inlet=30 flow=2600")
    [error] = result.errors
    assert error.message.startswith("Case Winter: Size DN25 passes 1,088 Sm³/h")
    assert set(result.line.cell_names(error)) == {"A3", "B3", "C3"}
    assert [case["load"] for case in result.to_json()["cases"]] == [None] * 3


def test_a_warning_is_said_once_for_the_worst_case():
    result = validate(f"{DIXI} outlet=4", A="inlet=20 flow=1600", B="inlet=12 flow=1080", C="inlet=30 flow=2400")
    assert only(result, "high-load").message.startswith("Case B: A flow of 1,080")


def test_what_does_not_depend_on_the_case_names_none():
    [error] = validate(f"{DIXI} inlet=50 outlet=20", A="flow=100", B="flow=200").errors
    assert error.message.startswith("ANSI300 flanges hold 48")
    result = validate(f"{DIXI} outlet=4 hydrogen=5", **RISING)
    assert not any("Case" in only(result, rule).message for rule in ("hydrogen-share", "medium-assumed"))


def test_a_name_that_says_case_is_not_given_the_word_twice():
    [error] = validate(f"{DIXI} outlet=20", **{"Case 1": "inlet=30", "Case 2": "inlet=50"}).errors
    assert error.message.startswith("Case 2: ANSI300")


def test_cases_that_no_one_pilot_covers_are_both_named():
    [error] = validate("family=terval-ap inlet=70", Low="outlet=4", High="outlet=50").errors
    assert "Case Low:" in error.message
    assert "Case High:" in error.message


def test_turndown_sees_the_least_flow_at_its_own_inlet():
    # 1/500 of the capacity is 5.2 Sm³/h at 30 barg, and 2.2 at 12.
    result = validate(f"{DIXI} outlet=4", Night="inlet=30 flow=4", Day="inlet=12 flow=900")
    assert only(result, "below-turndown").message.startswith("Case Night: The least flow, 4 Sm³/h")
    assert "below-turndown" not in rules(validate(f"{DIXI} outlet=4", Night="inlet=12 flow=4", Day="inlet=30 flow=900"))


def test_proposals_clear_the_highest_outlet_and_the_lowest():
    result = validate(f"{TERVAL} inlet=30 switch=103M monitor_pilot=204", A="outlet=4", B="outlet=10")
    points = {point.field: point.value for point in result.set_points}
    # 4 × 0.7, and 10 × 1.05 and 1.25
    assert points == {"upso": 2.8, "outlet": 10, "monitor_set": 10.5, "opso": 12.5}


@pytest.mark.parametrize("lacking", ["inlet=30 outlet=4", "outlet=4 flow=100", "inlet=30 flow=100"])
def test_a_case_that_cannot_be_sized_keeps_the_line_from_being_ready(lacking):
    result = validate(DIXI, A="inlet=12 outlet=4 flow=300", B=lacking)
    assert (result.verdict, result.ready, result.governing_case.name) == ("valid", False, "A")
    assert "capacity" in result.to_json()["unchecked"]
    assert "capacity" in configurator.locale().say(what_to_give(result))


def test_cases_that_may_be_ends_get_a_query_only_where_it_matters():
    result = validate(f"{DIXI} outlet=4", may_be_ends=True, **RISING)
    asked = only(result, "cases-or-ends")
    assert (result.verdict, result.ready, asked.query) == ("valid", False, True)
    assert all(figure in asked.message for figure in ("2,000 Sm³/h", "12 barg", "1,088 Sm³/h"))
    assert "cases-or-ends" not in rules(validate(f"{TERVAL} outlet=4", may_be_ends=True, **RISING))
    assert "cases-or-ends" not in rules(validate(f"{DIXI} outlet=4", **RISING))


def test_select_prefers_hardware_that_also_does_the_ends():
    # A Terval/AP DN25 passes 0.526 × 515 × 21 × sin 21.8° = 2,115 Sm³/h from 20 to 19 barg.
    cases = {"Min": "inlet=20 flow=300", "Max": "inlet=45 flow=2500"}
    for may_be_ends, size in ((False, "DN25"), (True, "DN50")):
        [best] = configurator.select(line("family=terval-ap outlet=19", may_be_ends, **cases)).candidates
        assert (best.options["size"], "cases-or-ends" in rules(best)) == (size, False)
    ranked = configurator.select(line("outlet=4", may_be_ends=True, **RISING)).candidates
    asked = {each.family: "cases-or-ends" in rules(each) for each in ranked if not each.family.startswith("srv")}
    assert asked["dixi-ap"]
    assert list(asked.values()) == sorted(asked.values())


def test_select_avoids_a_warning_in_any_case():
    # 12,000 Sm³/h at 4 barg leaves a DN50 flange at 329 m/s.
    selection = configurator.select(line("family=terval-ap inlet=40 outlet=4", A="flow=500", B="flow=12000"))
    assert (selection.candidates[0].options["size"], selection.next_size_up.options["size"]) == ("DN80", "DN100")
    assert "Why not DN50: Case B" in selection.to_json()["why_first"]


def test_protection_is_judged_against_the_highest_inlet_of_any_case():
    protected = f"{TERVAL} outlet=4 switch=103M opso=6"
    assert "opso-above-inlet" not in rules(validate(protected, A="inlet=5", B="inlet=30"))
    idle = only(validate(protected, A="inlet=5", B="inlet=5.5"), "opso-above-inlet")
    assert idle.message == "The OPSO would never trip: it starts at 6 barg, and the inlet reaches only 5.5 barg."


def test_each_engineering_figure_is_that_of_its_worst_case():
    cases = {"A": "inlet=12 flow=1000", "B": "inlet=38 flow=50", "C": "inlet=30 flow=900"}
    result = validate(f"{DIXI} outlet=4", **cases)
    alone = [configurator.validate(fields(f"{DIXI} outlet=4 {text}")).engineering for text in cases.values()]
    for name, worst in {"outlet_temperature": min, "preheating": max, "pipe_size": max, "wide_open_flow": max}.items():
        assert result.engineering[name] == worst(one[name] for one in alone if name in one), name
    assert "Case" not in only(result, "wide-open-flow").message
    assert only(result, "outlet-freezes").message.startswith("Case B:")
    assert "outlet-temperature" not in rules(result)
    warm = validate(f"{DIXI} outlet=4 temperature=40", **cases)
    assert only(warm, "outlet-temperature").message.startswith("Case B:")


def test_a_rule_about_the_highest_load_is_put_to_that_case_alone():
    srv = "family=srv461s size=DN15 connection=NPT spring=2-5 medium=water inlet=7 outlet=3"  # passes 10 m³/h
    assert "load-outside-best-range" not in rules(validate(srv, A="flow=0.5", B="flow=5"))
    note = only(validate(srv, A="flow=0.2", B="flow=0.5"), "load-outside-best-range")
    assert note.message.startswith("Case B: The load is 5 %")


def test_a_rule_says_which_case_is_its_worst():
    # Summer is short by more, but Winter has the higher load.
    [error] = validate(f"{DIXI} outlet=4", Summer="inlet=30 flow=3100", Winter="inlet=12 flow=1500").errors
    assert error.message.startswith("Case Winter:")
    result = validate(f"{DIXI} outlet=20 design_temperature_max=100", A="inlet=46", B="inlet=47")
    assert only(result, "design-flange-rating").message.startswith("Case B:")

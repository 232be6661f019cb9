"""Selection, possible values and repairs, on lines whose right answer an engineer can see."""

import pytest
from support import fields, rules, said, validate

import configurator

DUTY = "inlet=20..60 outlet=4 flow=12000"
TAP = f"family=terval-ap size=DN50 connection=ANSI600 pilot=204 {DUTY}"


def select(text, **options):
    return configurator.select(fields(text), **options)


def changes(result):
    return [dict(repair.changes) for repair in result.repairs]


def test_the_best_is_the_smallest_size_with_no_avoidable_warning():
    selection = select(f"{DUTY} family=terval-ap")
    # DN50 passes the flow, but at 329 m/s.
    assert selection.candidates[0].options.items() >= {"size": "DN80", "connection": "ANSI600", "pilot": "204"}.items()
    assert "Why not DN50" in selection.to_json()["why_first"]
    assert selection.next_size_up.options["size"] == "DN100"


def test_the_lowest_sufficient_rating_and_nothing_unasked():
    [best] = select("family=terval-ap inlet=20..51.7 outlet=16 flow=2000 external_protection=2").candidates
    assert best.code.startswith("TAP-25-300-204-")
    assert len(best.code.split("-")) == 5


def test_switches_hold_the_proposed_set_points():
    [best] = select("family=terval-ap inlet=30..50 outlet=16 slam_shut=yes monitor=yes").candidates
    points = best.to_json()["set_points"]
    # 16 × 0.75, 1.05 and 1.25
    assert {name: point["value"] for name, point in points.items()} == {
        "upso": 12,
        "outlet": 16,
        "monitor_set": 16.8,
        "opso": 20,
    }
    assert [point["proposed"] for point in points.values()] == [True, False, True, True]
    assert best.options["switch"] in ("103MH", "104M")


def test_a_proposal_is_moved_into_the_devices_range():
    points = validate(f"{TAP} outlet=5 switch=102M").to_json()["set_points"]
    assert (points["upso"]["value"], points["opso"]["value"]) == (2.8, 5.5)


def test_each_rejected_family_has_its_deciding_reason():
    reasons = {family: findings[0].message for family, findings in select(DUTY).rejected}
    assert reasons.keys() == {"terval-a", "dixi-ap", "srv461s", "srv463s"}
    assert "passes 1,757 Sm³/h" in reasons["dixi-ap"]
    assert "12,000 Sm³/h is needed" in reasons["dixi-ap"]
    assert "at most 25 barg" in reasons["terval-a"]


def test_among_equals_the_less_oversized_comes_first():
    first, second, *_ = select("medium=nitrogen inlet=12..30 outlet=5 flow=340 slam_shut=yes").candidates
    assert (first.family, second.family) == ("dixi-ap", "terval-ap")


def test_wishes_are_kept():
    selection = select(f"{DUTY} fail_mode=open slam_shut=yes")
    assert [(c.family, c.options["slam_shut"]) for c in selection.candidates] == [("type-956", "integral")]


def test_equivalents_keep_the_protection_and_say_what_differs():
    selection = select("inlet=20..60 outlet=4 flow=4000", like="TAP-80-600-204-M4X-S103M-Q-WI")
    [other] = selection.candidates
    assert other.options.items() >= {"size": "DN80", "monitor": "integral", "slam_shut": "integral"}.items()
    assert "337 mm here, 336 mm on the given code" in said(other)


def test_a_conflict_of_several_rules_is_told_as_a_chain():
    why = configurator.options(fields("family=terval-ap monitor=no")).excluded["monitor_pilot"]["204"]
    assert (why.because, [finding.rule for finding in why.findings]) == (("monitor",), ["monitor-pilot-needs-monitor"])
    why = configurator.options(fields("family=terval-ap limit_switch=yes")).excluded["switch"]["none"]
    assert why.because == ("limit_switch",)
    assert [finding.rule for finding in why.findings] == ["limit-switch-needs-slam-shut", "slam-shut-needs-switch"]


def test_an_early_choice_can_be_changed_and_clearing_is_a_fresh_start():
    fresh = configurator.options({"family": "terval-ap"}).to_json()
    line = fields("family=terval-ap pilot=207 switch=105M size=DN50")
    assert "102M" not in configurator.options(line | {"switch": ""}).possible["switch"]
    assert "102M" in configurator.options(line | {"switch": "", "pilot": "204"}).possible["switch"]
    assert configurator.options(dict.fromkeys(line, "") | {"family": "terval-ap"}).to_json() == fresh


@pytest.mark.parametrize("extra", ["inlet=0", "outlet=0", "opso=0", "temperature=-21", "ambient=-21..0"])
def test_zero_and_negative_figures_count(extra):
    assert validate(f"{TAP} {extra}").verdict == "invalid"


def test_a_flow_of_zero_is_sized():
    assert validate(f"{TAP} flow=0").sizing.load == 0


def test_hardware_comes_first_and_the_nearest_value_before_others():
    assert changes(validate(f"{TAP} size=DN25")) == [{"size": "DN50"}, {"size": "DN80"}, {"size": "DN100"}]
    assert changes(validate(f"{TAP} size=DN150"))[0] == {"size": "DN100"}
    found = changes(validate(f"{TAP} switch=102M opso=6"))
    assert found[0] == {"switch": "103M"}
    assert {"opso": 5.4} in found


def test_a_misplaced_set_point_is_moved_even_with_no_outlet():
    [repair, *_] = validate("family=type-956 size=DN25 connection=ANSI300 inlet=3 upso=1.6").repairs
    assert 0 < repair.changes["upso"] < 1.5
    assert not repair.removes_protection


def test_where_the_family_cannot_do_the_duty_those_that_can_are_named():
    result = validate(f"family=dixi-ap {DUTY}")
    assert "These can: Terval/AP, Type 956." in said(result)
    assert changes(result) == [{"family": "terval-ap"}, {"family": "type-956"}]


def test_a_duty_that_nothing_can_do_has_no_repair():
    result = validate(f"{TAP} inlet=150")
    assert not result.repairs
    assert "other-families" in rules(result)


@pytest.mark.parametrize(
    "line",
    [
        {"code": "TAP-50-600-204-NG", "inlet": "20", "outlet": "4", "flow": "30000"},
        {"code": "TAP-50-600-204-NG", "size": "DN80"},
        {"description": "Terval/AP DN50 ANSI 300 pilot 204/A", "inlet": "60"},
        {"family": "terval-ap", "slam_shut": "SB/82 102M", "outlet": "10"},
    ],
)
def test_a_repair_also_restates_a_code_or_a_description(line):
    result = configurator.validate(line)
    assert result.verdict == "invalid"
    assert result.repairs
    for repair in result.repairs:
        assert configurator.validate(line | repair.changes).verdict in ("valid", "incomplete")


def test_kept_fields_are_left_alone():
    assert changes(validate(f"{TAP} flow=22000 silencer=DB/819", keep=["size"])) == [{"silencer": "none"}]


def test_select_offers_nothing_for_a_line_that_asks_for_nothing():
    selection = select("tag=PCV-1 quantity=2")
    assert (selection.candidates, selection.rejected, rules(selection)) == ((), (), {"nothing-to-select"})
    assert select("slam_shut=yes").candidates
    assert select("tag=PCV-1", like="TAP-80-600-204-M4X-S103M-Q-WI").candidates

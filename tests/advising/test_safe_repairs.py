"""Repairs keep what the line asked for in safety."""

import re

import pytest
from support import DATA, fields, said, validate

import configurator
from configurator.language.text import Locale

DUTY = "inlet=20..60 outlet=4 flow=12000"
TAP = f"family=terval-ap size=DN50 connection=ANSI600 pilot=204 {DUTY}"


def changes(result):
    return [dict(repair.changes) for repair in result.repairs]


def messages(result):
    return [repair.to_json()["message"] for repair in result.repairs]


def repaired(text):
    """The line after each of its repairs."""
    results = [configurator.validate(fields(text) | repair.changes) for repair in validate(text).repairs]
    assert results
    assert {result.verdict for result in results} <= {"valid", "incomplete"}
    return results


def test_a_monitor_is_not_given_up_while_a_larger_size_keeps_it():
    assert changes(validate(f"{TAP} flow=22000 monitor=PM/819")) == [{"size": "DN80"}, {"size": "DN100"}]


def test_nor_while_another_family_keeps_it():
    # The Dixi passes 1,758 Sm³/h bare, and 20 % less with its monitor.
    result = validate(f"family=dixi-ap {DUTY} flow=1500 monitor=inline")
    assert {(change["family"], change["monitor"]) for change in changes(result)} == {
        ("terval-ap", "PM/819"),
        ("type-956", "integral"),
    }
    assert "cannot do this duty with the protection that is asked for" in said(result)


def test_nor_while_a_moved_set_point_keeps_it():
    assert [list(change) for change in changes(validate(f"{TAP} slam_shut=SB/82 opso=3.5"))] == [["opso"]]


def test_where_nothing_keeps_it_the_repair_says_what_is_lost():
    # DN100 passes 79,587 Sm³/h bare, 75,608 with one device and 71,827 with both.
    result = validate(f"family=terval-ap {DUTY} flow=74000 monitor=yes slam_shut=yes")
    assert all(repair.removes_protection for repair in result.repairs)
    assert sorted(messages(result)) == [
        "Monitor: change to none. This removes protection: Monitor.",
        "Slam shut: change to none. This removes protection: Slam shut.",
    ]


@pytest.mark.parametrize(
    "hardware",
    [
        "family=dixi-ap monitor=inline slam_shut=SB/87 remote_trip=yes",
        "family=dixi-ap monitor_pilot=204 slam_shut='SB/87 103M' remote_trip=yes",
        "code=DAP-25-300J-M-S103MR-GCHA-DM",
        "description='Dixi AP DN25 ANSI 300, in-line monitor, slam shut SB/87, remote trip'",
    ],
)
def test_a_change_of_family_carries_devices_and_set_points_over(hardware):
    line = f"{hardware} inlet=20..38 outlet=4 flow=9000 opso=5.2"
    [after], [message] = repaired(line), messages(validate(line))
    assert after.options.items() >= {"monitor": "PM/819", "slam_shut": "SB/82", "remote_trip": "yes"}.items()
    assert after.duty["opso"] == 5.2
    assert "Slam shut: SB/87 becomes SB/82" in message
    assert re.search("Carried over: .*Monitor, Slam shut, Slam shut remote trip, Overpressure trip", message)


def test_a_device_that_only_its_part_asked_for_is_named_when_the_part_goes():
    [after] = repaired(f"family=terval-ap {DUTY} temperature=90 switch=103M")
    assert (after.family, after.options["slam_shut"]) == ("type-956", "integral")


def test_an_accessory_that_the_other_family_lacks_is_a_loss_and_its_device_stays():
    line = f"family=terval-ap {DUTY} temperature=90 accelerator=M/A"
    [after], [repair] = repaired(line), validate(line).repairs
    assert after.options["monitor"] == "integral"
    assert repair.removes_protection
    assert "This removes protection: Accelerator." in repair.to_json()["message"]


def test_another_familys_switch_is_replaced_by_one_that_suits_the_outlet():
    # Of the switches that trip both sides of 16 barg, the 103MH and the 104M hold 12 and 20.
    result = validate("family=terval-ap inlet=30..50 outlet=16 switch=93")
    assert changes(result)[0]["switch"] in ("103MH", "104M")


@pytest.mark.parametrize("column", ["slam_shut=SB/82", "switch=103M"])
def test_a_slam_shut_in_a_column_is_fitted_to_a_code_that_has_none(column):
    assert {after.options["slam_shut"] for after in repaired(f"code=TAP-50-600-204-NG {DUTY} {column}")} == {"SB/82"}


def test_a_column_does_not_take_the_slam_shut_off_a_code():
    result = validate("code=TAP-80-600-204-M4X-S103M-Q-WI slam_shut=none")
    assert messages(result) == ["Slam shut: clear the entry that says none."]


def test_a_restated_description_keeps_its_quantity():
    assert {after.line.quantity for after in repaired(f"description='2 x Dixi AP ANSI 600 SB/87' {DUTY}")} == {2}


def test_the_safety_fields_and_the_flow_of_a_station_are_left_alone():
    line = (
        f"{TAP} size=DN25 connection=ANSI300 flow=24000 streams=2 standby=1 design_inlet=70 outlet_mop=5 ped=yes "
        "safety_monitor=yes safety_code=us-192 external_protection=1 noise_limit=110"
    )
    for after in repaired(line):
        assert after.line.duty == validate(line).line.duty
    # Half of 24,000 Sm³/h fits a DN50, which is the largest with a PED certificate.
    assert changes(validate(line)) == [{"size": "DN50", "connection": "ANSI600"}]


@pytest.mark.parametrize("line", ["ped=yes size=DN100 flow=70000", "outlet_mop=3", "design_inlet=150"])
def test_no_repair_is_made_by_giving_up_a_safety_field(line):
    result = validate(f"{TAP} {line}")
    assert (result.verdict, result.repairs) == ("invalid", ())


def test_of_two_equal_repairs_the_one_with_no_serious_finding_is_first(own_folder):
    folder = own_folder("""
        rules:
          - id: site-size
            severity: warning
            serious: yes
            having: [size]
            require: size != 'DN50'
            message: The site has no spares for this size.
            source: {house: site practice}
    """)
    line = f"{TAP} size=DN25 flow=6000"
    assert changes(validate(line))[0] == {"size": "DN50"}
    assert changes(validate(line, catalog=configurator.load_catalog(folder)))[0] == {"size": "DN80"}


@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("outlet=3 switch=102MH upso=2", "upso"),
        ("outlet=5 switch=102M opso=6", "opso"),
        ("outlet=9 switch=103MH upso=3", "upso"),
        ("outlet=10 switch=104M opso=12", "opso"),
        ("outlet=1 switch=103M opso=1.5", "opso"),
    ],
)
def test_a_set_point_works_when_typed_as_it_is_shown(line, name, units):
    [repair] = [repair for repair in validate(f"{TAP} {line}").repairs if name in repair.changes]
    shown = re.search(r"change to ([\d.]+ \w+)", repair.to_json(Locale(units=units))["message"])[1]
    assert configurator.validate(fields(f"{TAP} {line}") | {name: shown}).verdict == "valid"


@pytest.mark.parametrize(("code", "limit"), [("en-12186", 4 * 1.4), ("us-192", 4 + 6 * 0.0689476)])
def test_a_moved_opso_is_one_that_the_safety_code_allows(code, limit):
    [after] = repaired(f"{TAP} outlet_mop=4 safety_code={code} switch=103M opso=3.5")
    assert 4 < after.duty["opso"] <= limit


@pytest.mark.parametrize("outlet", [1, 2, 3, 4.5, 6, 7, 9, 11, 14])
def test_a_moved_opso_is_within_the_code_as_it_is_shown_in_psig(outlet):
    line = f"{TAP} outlet={outlet} safety_code=us-192 slam_shut=yes opso={outlet}"
    [repair] = validate(line).repairs
    shown = float(re.search(r"([\d.]+) psig", repair.to_json(Locale(units="us"))["message"])[1])
    maop = outlet / 0.0689475729
    assert maop < shown <= (maop * 1.1 if maop >= 60 else maop + 6) + 1e-6


@pytest.mark.parametrize("hardware", ["family=terval-ap", "family=terval-ap fail_mode=close", "code=TAP-50-600-204-NG"])
def test_a_change_of_failure_mode_removes_protection(hardware):
    # Only the Terval/A, which fails open, goes down to 50 mbar from here.
    [repair] = validate(f"{hardware} inlet=2..5 outlet=0.05 flow=500").repairs
    assert (repair.changes["family"], repair.removes_protection) == ("terval-a", True)
    assert "This removes protection: fail close becomes fail open." in repair.to_json()["message"]


def test_the_failure_mode_is_not_changed_while_a_family_keeps_it():
    assert changes(validate("family=terval-ap inlet=3..5 outlet=0.2 flow=500")) == [{"family": "type-956"}]
    assert changes(validate(f"family=terval-a {DUTY}")) == [{"family": "type-956", "fail_mode": "open"}]
    assert changes(validate(f"family=terval-ap fail_mode=open {DUTY}")) == [{"family": "type-956"}]


def test_a_family_with_no_published_failure_mode_does_not_keep_it():
    result = validate("family=terval-ap medium=steam inlet=8 outlet=3 flow=300")
    assert "fail close is not published for the SRV461S" in messages(result)[0]


def test_a_code_and_a_column_that_differ_on_the_failure_mode_both_say_what_changes():
    result = validate("code=T956-50-300-FO-M-S-S7 fail_mode=close")
    assert [repair.removes_protection for repair in result.repairs] == [True, True]


def test_the_catalog_says_whether_the_failure_mode_counts():
    released = configurator.load_catalog(DATA / "released" / "catalog")
    result = validate(f"family=terval-a {DUTY} slam_shut=SA", catalog=released)
    assert {change["slam_shut"] for change in changes(result)} == {"SB/82", "integral"}
    assert not any(repair.removes_protection for repair in result.repairs)

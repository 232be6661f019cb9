import math
import shutil

import pytest
from support import ROOT, fields, rules, validate

import configurator
from configurator import Station

# By the brochure's formula, a DN100 Terval/AP with a slam shut passes about 39,000 Sm³/h from 10 to 4 barg.
TOO_MUCH = "inlet=10..16 outlet=4 flow=90000 temperature=30"
# Only the Terval/A goes as low as 50 mbar, and it takes at most 25 bar.
TOO_FAR = "inlet=40..70 outlet=0.05 flow=800 temperature=45"
EASY = "inlet=20..60 outlet=4 flow=6000 temperature=40"
# The 0.1-0.5 spring allows 40:1 at most.
STEAM = "medium=steam inlet=10 outlet=0.2 flow=100"
SONIC = "family=terval-ap size=DN50 inlet=40..70 outlet=4 flow=20000 temperature=45"


def select(text, **options):
    return configurator.select(fields(text), **options)


def station(text, **options) -> Station:
    return select(text, **options).stations[0]


def each(found, name):
    return [line.duty.get(name) for line in found.lines]


def setting(result, name):
    return next(point.value for point in result.set_points if point.field == name)


@pytest.mark.parametrize(
    "text",
    [
        EASY,
        f"{EASY} streams=1 standby=0",
        f"{EASY} notes='must be NACE compliant'",
        f"{EASY} monitor=none slam_shut=none",
        "inlet=25..30 outlet=4 flow=3000 temperature=40 monitor=none",
        "inlet=90 outlet=2 flow=1000 temperature=-10",
        "inlet=3 outlet=0.02 flow=30",
        "inlet=20 outlet=4 flow=9000000",
        "medium=steam inlet=30 outlet=3 flow=400",
        "inlet=4 outlet=20 flow=100",
        "inlet=abc outlet=4 flow=100 streams=2",
    ],
)
def test_no_station_where_none_is_needed_or_none_would_help(text):
    assert select(text).stations == ()


def test_the_fewest_streams_share_the_flow():
    selection = select(f"{TOO_MUCH} tag=PCV-1")
    [found] = selection.stations
    assert not selection.candidates
    assert found.kind == "parallel"
    assert [line.tag for line in found.lines] == ["PCV-1A", "PCV-1B", "PCV-1C"]
    assert sum(each(found, "flow_max")) == pytest.approx(90000)
    assert len({line.code for line in found.lines}) == 1
    assert not select(f"{TOO_MUCH} flow=45000").candidates


def test_four_streams_are_the_most():
    water = "medium=water inlet=7 outlet=3 flow={}"  # Kv 22 passes 44 m³/h over 4 bar
    assert len(station(water.format(175)).lines) == 4
    assert not [found for found in select(water.format(177)).stations if found.kind == "parallel"]


def test_streams_cure_a_sonic_outlet():
    selection = select(SONIC)
    assert selection.candidates[0].sizing.velocity > 500
    assert not selection.candidates[0].ready
    found = selection.stations[0]
    assert found.ready
    assert [line.options["size"] for line in found.lines] == ["DN50"] * 2
    assert not select(f"{SONIC} flow=10000").stations


@pytest.mark.parametrize(
    ("family", "accuracy"), [("terval-ap", 0.01), ("dixi-ap", 0.025), ("terval-a", 0.05)]
)  # the brochures' AC
def test_set_points_fall_by_more_than_the_accuracy_class(family, accuracy):
    outlets = each(station(f"family={family} inlet=12 outlet=2 flow=600 streams=2 standby=1"), "outlet")
    assert outlets[0] == 2
    assert outlets[1] < outlets[0] * (1 - accuracy)
    assert outlets[2] < outlets[1] * (1 - accuracy)


def test_the_spring_reaches_down_to_the_last_stream():
    found = station("medium=water inlet=10 outlet=4 flow=10 streams=2")
    assert {line.options["spring"] for line in found.lines} == {"2-5"}


def test_streams_on_one_pipe_have_one_mop_and_the_same_protection():
    found = station(f"{EASY} streams=2 standby=1")
    assert each(found, "outlet_mop") == [4, 4, 4]
    assert [len({setting(line, name) for line in found.lines}) for name in ("upso", "monitor_set", "opso")] == [1, 1, 3]
    assert setting(found.lines[0], "upso") < min(each(found, "outlet"))
    assert found.ready


def test_given_settings_and_choices_are_kept():
    found = station(f"{EASY} standby=1 opso=5.5 upso=2 outlet_mop=4.5 size=DN80 silencer=yes safety_code=us-192")
    assert [each(found, name) for name in ("opso", "upso", "outlet_mop")] == [[5.5] * 2, [2] * 2, [4.5] * 2]
    assert each(found, "safety_code") == ["us-192"] * 2
    assert {(line.options["size"], line.options["silencer"] != "none") for line in found.lines} == {("DN80", True)}


def test_a_standby_stream_is_sized_like_a_working_one():
    found = station(f"{EASY} streams=2 standby=1")
    assert each(found, "flow_max") == [3000] * 3
    assert [line.line.station.is_standby for line in found.lines] == [False, False, True]


def test_more_streams_than_asked_where_those_cannot_do_it():
    found = station(f"{TOO_MUCH} streams=2")
    assert [(line.line.station.offered, line.line.station.asked) for line in found.lines] == [(3, 2)] * 3


@pytest.mark.parametrize(
    ("text", "quantities", "is_asked"),
    [
        (f"{TOO_MUCH} quantity=3", [3, 3, 3], False),
        (f"{TOO_FAR} quantity=2", [2, 2], False),
        (f"{EASY} streams=2", [1, 1], False),
        (f"{EASY} streams=2 standby=1 quantity=6", [2, 2, 2], False),
        (f"{EASY} streams=2 quantity=3", [2, 2], True),
    ],
)
def test_quantities(text, quantities, is_asked):
    found = station(text)
    assert [line.line.quantity for line in found.lines] == quantities
    for line in found.lines:
        assert [finding.rule for finding in line.findings if finding.query] == ["station-quantity"] * is_asked


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        (f"{EASY} standby=1 tag=PCV-101A/B", ["PCV-101A", "PCV-101B"]),
        (f"{EASY} standby=1 tag=North", ["North-A", "North-B"]),
        (f"{EASY} standby=1", ["ST1A", "ST1B"]),
        (f"{TOO_FAR} tag=R7", ["R7/1", "R7/2"]),
        (f"{TOO_FAR} tag=R7 standby=1", ["R7/1A", "R7/1B", "R7/2A", "R7/2B"]),
    ],
)
def test_tags(text, tags):
    assert [line.tag for line in station(text).lines] == tags


def test_the_second_stage_takes_what_the_first_gives():
    found = station(TOO_FAR)
    first, second = found.lines
    assert found.kind == "two-stage"
    assert first.duty["outlet"] == pytest.approx(math.sqrt(71.013 * 1.063) - 1.013, abs=0.5)
    assert "interstage pressure of 8 barg" in found.to_json()["message"]
    assert first.duty["inlet_min"] == 40
    assert second.duty["inlet_min"] == first.duty["outlet"]
    assert second.duty["inlet_max"] == second.duty["design_inlet"] == setting(first, "opso")
    assert second.duty["temperature_min"] == pytest.approx(first.engineering["outlet_temperature"].value, abs=0.01)
    # Natural gas cools by a little over 0.4 K for each bar.
    assert second.duty["temperature_min"] == pytest.approx(45 - 0.42 * 62, abs=2)
    assert first.options["monitor"] != "none"
    assert all(line.options["slam_shut"] != "none" for line in found.lines)
    assert found.ready


def test_the_interstage_pressure_stays_below_the_lowest_inlet():
    first, _ = station(f"{TOO_FAR} inlet=5..70 flow=300").lines
    assert first.duty["outlet"] < 5


def test_what_is_said_of_the_outlet_goes_to_the_second_stage():
    first, second = station(f"{TOO_FAR} opso=0.1 outlet_mop=0.06 external_protection=1 pilot=301").lines
    assert not {"opso", "outlet_mop", "external_protection"} & first.duty.keys()
    assert (second.duty["opso"], second.duty["outlet_mop"], second.options["pilot"]) == (0.1, 0.06, "301")


@pytest.mark.parametrize("more", ["medium=air", "safety_code=none"])
def test_stages_are_protected_where_no_code_asks_for_it(more):
    assert all(line.options["slam_shut"] != "none" for line in station(f"{TOO_FAR} {more}").lines)


def test_a_low_pressure_regulator_is_never_put_behind_an_unprotected_stage():
    assert not select(f"{TOO_FAR} slam_shut=none monitor=none").stations


def test_steam_in_two_stages_has_no_device_and_is_rated_for_the_whole_inlet():
    first, second = station(STEAM).lines
    assert first.duty["outlet"] == 2.5
    assert second.duty["design_inlet"] == 10
    # Steam tables: 2,781 kJ/kg at 11 bar is about 161 °C at 3.5 bar.
    assert second.duty["temperature_max"] == pytest.approx(161, abs=1)
    assert [[point.field for point in line.set_points] for line in (first, second)] == [["outlet"]] * 2


def test_each_case_is_shared_and_fed_by_itself():
    cases = [
        {"name": "Winter", "inlet": 40, "outlet": 0.05, "flow": 1600, "temperature": 35},
        {"name": "Summer", "inlet": 70, "outlet": 0.04, "flow": 400, "temperature": 50},
    ]
    first, _, second, last = configurator.select({"cases": cases, "streams": 2}).stations[0].lines
    assert [(case.duty["inlet_max"], case.duty["flow_max"]) for case in first.cases] == [(40, 800), (70, 200)]
    assert [case.duty["outlet"] for case in second.cases] == [0.05, 0.04]
    assert [case.duty["outlet"] for case in last.cases] == [0.047, 0.0376]
    assert second.cases[0].duty["temperature_min"] != second.cases[1].duty["temperature_min"]


@pytest.mark.parametrize(
    "text", [TOO_MUCH, TOO_FAR, STEAM, SONIC, f"{TOO_FAR} streams=2 standby=1 'tag=PCV 1'", "outlet=4 streams=2"]
)
def test_each_line_stands_by_itself(text):
    for line in station(f"{text} service=Boilers notes='must be NACE compliant'").lines:
        again = configurator.validate(line.line.fields())
        assert (again.verdict, again.code, again.line.station) == ("valid", line.code, line.line.station)
        assert sorted(w.message for w in again.warnings) == sorted(w.message for w in line.warnings)
        assert again.line.service == "Boilers"
        assert any(finding.query and "NACE" in finding.message for finding in line.findings)
        assert not configurator.select(line.line).stations


def test_a_remark_that_gave_the_streams_does_not_share_the_flow_twice():
    found = station(f"{EASY} notes='3 x 50 %'")
    assert each(found, "flow_max") == [3000] * 3
    for line in found.lines:
        again = configurator.validate(line.line.fields())
        assert again.ready
        assert again.sizing.load == pytest.approx(line.sizing.load)


def test_prices_rank_the_streams():
    text = "inlet=12 outlet=2 flow=1200 temperature=30 streams=2"
    for family in ("terval-a", "terval-ap"):
        rows = f"family,option,price\n{family},,100\n{family},slam_shut,10\n"
        prices = configurator.read_prices(rows.encode(), name="prices.csv")
        assert {line.family for line in station(text, prices=prices).lines} == {family}


def test_a_plain_line_says_that_its_flow_is_shared():
    line = "family=terval-ap size=DN50 inlet=20..60 outlet=4 flow=6000"
    [note] = (finding for finding in validate(f"{line} streams=2").findings if finding.rule == "flow-shared")
    assert "3,000 Sm³/h" in note.message
    assert "flow-shared" not in rules(validate(f"{line} streams=1 standby=1"))


def test_the_house_figures_are_data(tmp_path):
    figure = "{value: 2, source: {house: our skids hold two}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nfigures:\n  most_streams: {figure}\n")
    found = select(TOO_MUCH, catalog=configurator.load_catalog(tmp_path)).stations
    assert "parallel" not in [each.kind for each in found]


def test_rules_without_the_house_figures_propose_no_station(tmp_path):
    shutil.copytree(ROOT / "catalog", tmp_path, dirs_exist_ok=True)
    shutil.copytree(ROOT / "rules", tmp_path / "rules", ignore=shutil.ignore_patterns("stations.yaml"))
    assert select(TOO_MUCH, catalog=configurator.load_catalog(tmp_path)).stations == ()


def test_gas_too_cold_for_any_second_stage_is_told_how_warm_to_be():
    # From 70 barg and 0 °C, the gas is below -20 °C at any interstage pressure that a Terval/A takes.
    duty = {"inlet": "40..70", "outlet": 0.05, "flow": 2000}
    cold = configurator.select(duty | {"temperature": 0})
    [finding] = cold.findings
    assert (cold.stations, finding.rule) == ((), "needs-preheating")
    assert configurator.select(duty | {"temperature": finding.text.values["temperature"].value}).stations


def test_a_flow_too_large_for_four_streams_is_told_how_many_it_needs():
    # A Terval/AP DN100 passes about 0.526 × 7200 × 46 = 174,000 Sm³/h, so five fall short.
    [finding] = configurator.select({"inlet": "45..70", "outlet": 20, "flow": 950000}).findings
    assert (finding.rule, finding.offer) == ("needs-more-streams", {"streams": "6"})

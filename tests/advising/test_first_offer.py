"""What comes first, and how it is set."""

import random
from itertools import pairwise

import pytest
from support import fields, rules

import configurator


def select(text):
    return configurator.select(fields(text))


def offer(text):
    found = select(text)
    return found.stations[0].lines if found.stations else found.candidates[:1]


def setting(result, name):
    return next(point.value for point in result.set_points if point.field == name)


@pytest.mark.parametrize(("family", "most"), [("dixi-ap", 170), ("terval-ap", 6000), ("type-956", 3500)])
def test_protection_comes_before_the_number_of_streams(family, most):
    """`most` is a flow for each bar of the inlet that takes two or three streams of the largest size."""
    chance, counts = random.Random(family), set()
    for _ in range(10):
        inlet = chance.randint(24, 40)
        flow = most * inlet * chance.uniform(0.3, 0.9)
        text = f"family={family} inlet={inlet}..{inlet + 10} outlet=6 flow={flow:.0f} temperature=45"
        lines = offer(text)
        assert lines, text
        assert all("none" not in (line.options["monitor"], line.options["slam_shut"]) for line in lines), text
        counts.add(len(lines))
    assert len(counts) > 1


def test_a_flow_that_only_a_bare_regulator_passes_gets_two_protected_streams():
    """Bare, the Dixi AP passes 0.526 × 159 × 26 bar, near 2,070 Sm³/h at 45 °C. With two devices, a tenth less."""
    lines = offer("family=dixi-ap inlet=25..50 outlet=5 flow=2000 temperature=45")
    assert [line.ready for line in lines] == [True, True]


def test_a_family_that_has_the_certificate_is_worth_another_stream():
    lines = offer("inlet=50..80 outlet=35 flow=105000 temperature=30..40 ped=yes")
    assert {(line.family, line.options["size"], line.ready) for line in lines} == {("terval-ap", "DN50", True)}


@pytest.mark.parametrize(
    ("more", "size"), [("flow=6000", "DN50"), ("flow=7600", "DN80"), ("flow=6000 safety_code=us-192", "DN80")]
)
def test_a_certificate_outweighs_a_house_limit_that_is_passed_by_little(more, size):
    """At 4 barg and 30 °C, DN50 carries about 5,100 Sm³/h at 150 m/s, and a fifth more is 6,100."""
    [best] = offer(f"family=terval-ap inlet=25..40 outlet=4 temperature=35 {more}")
    assert best.options["size"] == size
    assert "us-192" not in more or not any("PED" in finding.message for finding in best.findings)


def test_a_limit_or_an_approval_that_is_not_published_is_no_advantage():
    found = select("inlet=35..65 outlet=3 flow=200 temperature=5..10").candidates
    assert found[0].family == "dixi-ap"
    [unpublished] = [each for each in found if each.family == "type-956"]
    assert "ped-not-published" in rules(unpublished)
    assert not any("limit of the Type 956" in finding.message for finding in unpublished.findings)


def test_for_pure_hydrogen_the_family_with_such_a_version_comes_first():
    best, *others = select("medium=hydrogen inlet=12..18 outlet=3 flow=400").candidates
    assert (best.family, "pure-hydrogen" in rules(best)) == ("dixi-ap", False)
    assert {"pure-hydrogen" in rules(other) for other in others} == {True}


def test_a_small_flow_of_air_is_not_given_a_large_regulator_for_its_slam_shut():
    [best] = offer("medium=air inlet=8..11 outlet=2.5 flow=120")
    assert best.sizing.load > 0.1


def test_a_steam_valve_is_never_taken_for_a_fuel_gas(run, tmp_path):
    """Only the SRVs take gas at 120 °C and 2 barg."""
    (tmp_path / "hot.yaml").write_text("lines: [{inlet: 2, outlet: 1, flow: 30, temperature: 120}]")
    assert {each.family for each in select("inlet=2 outlet=1 flow=30 temperature=120").candidates} == {
        "srv461s",
        "srv463s",
    }
    refused = run("quote", "hot.yaml", "--complete", "-o", "hot.html")
    assert refused.exit_code == 1
    assert "We have no regulator that suits this duty." in refused.output


def test_a_proposed_trip_leaves_room_below_the_code():
    """49 CFR 192.201 allows 80 + 8 psig, and 2.5 % less is 85.8."""
    [best] = offer("inlet=200..250psig outlet=75psig outlet_mop=80psig flow=90000scfh safety_code=us-192")
    assert 80 < setting(best, "opso") * 14.5038 <= 85.81


def test_streams_trip_in_turn_and_a_standby_locks_up_below_the_leader():
    """The Terval/A's lock-up class is SG 10, and EN 12186 allows a trip at 1.75 × 1.5 barg."""
    lines = offer("family=terval-a inlet=6..10 outlet=1 outlet_mop=1.5 flow=5000 streams=2 standby=1")
    trips = [setting(line, "opso") for line in lines]
    assert all(later >= 1.02 * earlier for earlier, later in pairwise(trips))
    assert trips[-1] <= 2.625
    leading, standby = offer("family=terval-a inlet=6..10 outlet=1 flow=2500 streams=1 standby=1")
    assert standby.duty["outlet"] * 1.1 <= leading.duty["outlet"]
    assert not any("as given" in finding.message for finding in (*leading.findings, *standby.findings))


def test_complete_takes_the_twin_that_has_a_price(run, tmp_path):
    (tmp_path / "air.yaml").write_text("lines: [{medium: air, inlet: 8, outlet: 3, flow: 150}]")
    for family in ("srv461s", "srv463s"):
        (tmp_path / "prices.yaml").write_text(f"format: 1\ncurrency: EUR\nprices: [{{family: {family}, price: 400}}]")
        assert run("quote", "air.yaml", "--complete", "--prices", "prices.yaml", "-o", f"{family}.md").exit_code == 0
        assert f"{family.upper()}-15" in (tmp_path / f"{family}.md").read_text()


def test_a_size_that_is_too_small_with_its_slam_shut_is_said_to_be_so():
    """From 8 to 4 barg, a bare DN50 passes nearly 7,700 Sm³/h. A slam shut takes 5 % off."""
    why = select("family=terval-a inlet=8..12 outlet=4 flow=7500").to_json()["why_first"]
    assert "Why not DN50: Size DN50" in why


def test_a_us_station_is_not_given_pn_flanges():
    duty = "inlet=130..260psig inlet_mop=320psig outlet=40psig flow=160000scfh safety_code=us-192"
    assert offer(duty)[0].options["connection"] == "ANSI300"
    assert "pn-flange-under-us-code" in rules(offer(f"{duty} connection=PN25")[0])

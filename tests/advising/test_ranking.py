"""Which candidate comes first, and which devices selection fits."""

import random

import pytest
from support import EXAMPLES, fields

import configurator

HIGH = "inlet=20..70 outlet=4 flow=12000 temperature=40"


def select(text, **options):
    return configurator.select(fields(text), **options)


def devices(result):
    return {name for name in ("slam_shut", "monitor", "accelerator") if result.options.get(name, "none") != "none"}


@pytest.mark.parametrize(
    ("more", "fitted"),
    [
        ("", {"slam_shut", "monitor"}),  # 70 - 4 is over 16 bar
        ("inlet=12..20", {"slam_shut"}),
        ("inlet=12..20 monitor=yes", {"monitor"}),
        ("inlet=12..20 slam_shut=none", {"monitor"}),
        ("external_protection=1", {"slam_shut"}),
        ("external_protection=2", set()),
        ("safety_code=us-192", {"slam_shut"}),
        ("safety_code=none", set()),
        ("medium=nitrogen", set()),
        ("outlet_mop=70", set()),
    ],
)
def test_it_fits_what_the_code_needs_and_no_more(more, fitted):
    first = select(f"{HIGH} {more}").candidates[0]
    assert devices(first) == fitted
    assert first.ready


def test_it_says_what_it_fitted_and_why():
    [note] = [finding for finding in select(HIGH).candidates[0].findings if finding.rule == "fitted"]
    assert note.fields == ("slam_shut", "monitor")
    assert "EN 12186" in f"{note.message} {note.source}"


def test_a_line_that_declines_protection_is_warned_and_validate_fits_nothing():
    declined = select(f"{HIGH} slam_shut=none monitor=none").candidates[0]
    checked = configurator.validate(fields(f"{HIGH} family=terval-ap size=DN80"))
    assert [(devices(result), result.verdict, result.ready) for result in (declined, checked)] == [
        (set(), "valid", False)
    ] * 2


def test_a_size_is_chosen_for_its_capacity_with_the_devices():
    duty = "family=terval-ap inlet=44..55 outlet=40"
    bare = configurator.validate(fields(f"{duty} size=DN25 connection=ANSI600 pilot=204 flow=1")).sizing.capacity
    first = select(f"{duty} flow={0.97 * bare:.0f}").candidates[0]
    assert (first.options["size"], devices(first)) == ("DN50", {"slam_shut"})


@pytest.mark.parametrize(("flow", "size"), [(13000, "DN80"), (30000, "DN100")])
def test_past_a_limit_the_smaller_excess_wins(flow, size):
    # 30,000 Sm³/h leaves a DN50 at 824 m/s, a DN80 at 322 and a DN100 at 206.
    assert select(f"inlet=40..70 outlet=4 temperature=40 flow={flow}").candidates[0].options["size"] == size


def test_a_range_that_is_not_published_is_no_advantage():
    # Each has one remark of its own, but only the Terval/AP says that its switch holds the settings.
    assert [c.family for c in select("inlet=20..60 outlet=4 flow=12000").candidates] == ["terval-ap", "type-956"]


def test_a_price_never_outweighs_a_serious_finding():
    prices = configurator.read_prices(EXAMPLES / "prices.yaml")
    candidates = select("inlet=6..8 outlet=2 flow=150", prices=prices).candidates
    is_steam_valve = [candidate.family.startswith("srv") for candidate in candidates]
    assert candidates[0].ready
    assert is_steam_valve == sorted(is_steam_valve) != [False] * len(candidates)


def test_a_drop_in_comes_before_a_valve_that_fails_the_other_way():
    like = select("family=dixi-ap connection=ANSI150 inlet=6..12 outlet=2 flow=300").candidates[0].code
    first, *others = select("inlet=6..12 outlet=2 flow=300", like=like).candidates
    assert (first.family, first.options["size"], first.options["fail_mode"]) == ("type-956", "DN25", "close")
    [fails_open] = [candidate for candidate in others if candidate.family == "terval-a"]
    assert [f.serious for f in fails_open.findings if f.rule == "like-differs" and f.fields == ("fail_mode",)] == [True]


@pytest.mark.parametrize(("outlet", "spring"), [(0.5, "0-2"), (1.7, "0-2"), (1.95, "0-4"), (6, "0-10"), (24, "0-25")])
def test_of_springs_that_start_at_zero_the_narrowest_with_room_is_taken(own_folder, outlet, spring):
    folder = own_folder("""
        families:
          zero:
            name: Zero
            document: none
            code: {prefix: ZERO, segments: ["{{ spring }}"]}
            phases: {values: [gas], source: {house: a test}}
            options: {spring: {values: [0-25, 0-2, 0-10, 0-4], source: {house: a test}}}
            figures:
              spring_range:
                by: [spring]
                unit: barg
                values: {0-25: 0..25, 0-2: 0..2, 0-10: 0..10, 0-4: 0..4}
                source: {house: a test}
    """)
    [best] = select(f"family=zero inlet=40 outlet={outlet}", catalog=configurator.load_catalog(folder)).candidates
    assert best.options["spring"] == spring


@pytest.mark.parametrize("family", ["terval-ap", "terval-a", "type-956", "srv461s", "srv463s"])
@pytest.mark.slow
def test_more_flow_never_selects_a_smaller_size(family):
    chance, rises = random.Random(family), 0
    for _ in range(12):
        is_srv = family.startswith("srv")
        outlet = chance.choice([0.3, 1, 2, 4, 8] + [20, 45] * (family in ("terval-ap", "type-956")))
        inlet = outlet + chance.choice([1, 2, 5] if is_srv else [1.5, 4, 12, 30])
        duty = {"family": family, "inlet_min": inlet, "inlet_max": inlet + chance.choice([0, 2]), "outlet": outlet}
        duty |= {"medium": chance.choice(["steam", "water", "air"] if is_srv else ["natural-gas", "hydrogen"])}
        duty |= chance.choice([{}, {"slam_shut": "none"}, {"safety_code": "us-192"}])
        start, sizes = chance.uniform(0.5, 1), []
        for step in range(22):
            found = configurator.select(duty | {"flow_max": start * 1.75**step * (0.2 if is_srv else 1)}).candidates
            sizes += [int(candidate.options["size"][2:]) for candidate in found]
        assert sizes == sorted(sizes), duty
        rises += len(set(sizes)) > 1
    assert rises > 3


def test_a_family_gains_nothing_by_publishing_no_temperature_limit():
    """From 60 to 4 barg, gas at 5 °C leaves near -28 °C. The Terval/AP is rated to -20 °C."""
    found = configurator.select({"inlet": "25..60", "outlet": 4, "flow": 8000, "temperature": "5..15"}).candidates
    assert {(result.family, result.ready) for result in found} == {("terval-ap", False), ("type-956", False)}

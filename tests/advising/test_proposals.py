"""Proposed set points. Expected values are the house multiples and the codes' limits, worked by hand."""

import random
from collections import Counter
from itertools import pairwise

import pytest
from support import fields

import configurator
from configurator.model.cases import with_cases
from configurator.model.line import Case

HIGH = "family=terval-ap size=DN50 connection=ANSI600 pilot=204 inlet=70"
LOW = "family=terval-a size=DN50 connection=PN25 inlet=15"
DIXI = "family=dixi-ap connection=ANSI600 inlet=40"
NO_ROOM = {"no-monitor-setting", "no-accelerator-setting", "no-opso-setting"}
# An OPSO that is given too low leaves the settings below it no room, and the line says that instead.
MISPLACED = NO_ROOM | {"opso-inside-lock-up", "opso-near-monitor", "setting-near-outlet"}


def proposals(result):
    return {point.field: point.value for point in result.set_points if point.proposed}


def warnings(result):
    return {finding.rule for finding in result.findings if finding.severity == "warning"}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (
            f"{HIGH} outlet=4 monitor_pilot=204 accelerator=M/A switch=103M",
            {"upso": 2.8, "monitor_set": 4.4, "accelerator_set": 4.8, "opso": 5.4},
        ),
        # 11.55, 25.2 and 33.6 mbar, as a gauge shows them
        (
            f"{LOW} outlet=0.021 monitor_pilot=on-request switch=91",
            {"upso": 0.012, "monitor_set": 0.025, "opso": 0.034},
        ),
        # The monitor's 1.05 is inside SG 10.
        (f"{DIXI} outlet=10 monitor=yes switch=103M", {"upso": 7.5, "monitor_set": 11, "opso": 12.5}),
        # 2.5 % inside MAOP + 10 %, with the monitor halfway between 10.25 and 10.7 / 1.025.
        (
            f"{HIGH} outlet=10 safety_code=us-192 switch=103M monitor_pilot=204",
            {"upso": 7.5, "monitor_set": 10.3, "opso": 10.7},
        ),
        (f"{HIGH} outlet=10 outlet_mop=16 safety_code=us-192 switch=103M", {"upso": 7.5, "opso": 12.5}),
        # Only one figure is both above lock-up and within the TOP.
        (f"{DIXI} outlet=20.3 monitor=yes", {"monitor_set": 22.33}),
        # With no room, the code's limit and the lock-up hold, and the margin between the devices gives way.
        (f"{DIXI} outlet=20 monitor=yes switch=104M", {"upso": 16, "monitor_set": 22, "opso": 24}),
        # A switch that starts past the MIP is set at its lowest.
        (f"{HIGH} outlet=10 switch=104M", {"upso": 7.5, "opso": 15}),
        (f"{HIGH} outlet=4 inlet=5 switch=103M", {"upso": 2.8, "opso": 4.87}),  # 2.5 % below the inlet
    ],
)
def test_proposals(line, expected):
    assert proposals(configurator.validate(fields(line))) == pytest.approx(expected, abs=1e-9)


def random_line(chance, catalog):
    family = catalog.families[
        chance.choice(["terval-ap", "terval-a", "dixi-ap", "type-956"] * 4 + ["srv461s", "srv463s"])
    ]
    low, high = {"terval-a": (0.011, 9.5), "dixi-ap": (0.5, 25)}.get(family.id, (0.3, 74))
    outlet = float(f"{low * (high / low) ** chance.random():.{chance.choice([1, 2, 3, 4])}g}")
    given = {
        "family": family.id,
        "inlet": round(outlet * chance.choice([1, 1.1, 1.3, 2, 4]) + chance.choice([0.5, 1, 3]), 4),
        "safety_code": chance.choice(["en-12186", "en-12186", "us-192", "none"]),
        "medium": chance.choice(["natural-gas"] * 5 + ["nitrogen"]),
    }
    if chance.random() < 0.4:
        given["outlet_mop"] = round(outlet * chance.choice([1, 1.02, 1.2, 4]), 6)
    for name in ("monitor", "slam_shut", "accelerator"):
        if name in family.options and chance.random() < 0.7:
            given[name] = "yes"
    for name in ("switch", "monitor_pilot", "accelerator"):
        if name in family.options and chance.random() < 0.15:
            given[name] = chance.choice(family.options[name].values)
    for name, times in (
        ("upso", (0.5, 1)),
        ("monitor_set", (1, 1.3)),
        ("accelerator_set", (1, 1.4)),
        ("opso", (1, 1.5)),
    ):
        if chance.random() < 0.1:
            given[name] = round(outlet * chance.uniform(*times), 4)
    return given, [outlet, round(outlet * chance.uniform(0.6, 1), 4)][: chance.choice([1, 1, 2])]


def line_of(given, outlets):
    if len(outlets) == 1:
        return configurator.read_line({**given, "outlet": outlets[0]})
    cases = [Case(name, {"outlet": outlet}) for name, outlet in zip("AB", outlets, strict=True)]
    return with_cases(configurator.read_line(given), cases)


def test_typed_back_in_proposals_draw_no_new_warning():
    chance, catalog, seen = random.Random(12186), configurator.load_catalog(), Counter()
    for _ in range(400):
        given, outlets = random_line(chance, catalog)
        for chosen in configurator.select(line_of(given, outlets)).candidates:
            given |= chosen.options
            before = configurator.validate(line_of(given, outlets))
            after = configurator.validate(line_of(given | proposals(before), outlets))
            told = (given, outlets, proposals(before))
            assert before.verdict == after.verdict == "valid", told
            assert all(low.value < high.value for low, high in pairwise(before.set_points)), told
            new = warnings(after) - warnings(before)
            if warnings(before) & NO_ROOM:
                assert new, told
            if not warnings(before) & MISPLACED:
                assert not new, told
            seen["no room" if warnings(before) & NO_ROOM else "new" if new else "quiet"] += bool(proposals(before))
    assert seen["quiet"] > 100
    assert seen["no room"] > 10

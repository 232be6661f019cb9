"""Seeded random lines, answered by the solver and by its brute-force twin."""

import random
from collections import Counter
from decimal import Decimal
from itertools import combinations
from operator import itemgetter

import pytest
import twin
from support import CONFIGURATIONS

import configurator
from configurator.model.line import CASE_FIELDS

FAMILIES = list(twin.OPTIONS)
# Outlets on and around the ends of the ranges, and the highest inlet worth trying.
PRESSURES = {
    "terval-ap": ("0.3 0.5 2 2.8 4 5.5 8 19 20 22 30 41 43 44 60 70 74", 104),
    "terval-a": ("0.005 0.02 0.1 0.2 0.25 0.3 0.6 0.8 1.1 2 3 5 9.5", 26),
    "dixi-ap": ("0.4 0.5 2 2.8 5.5 8 15 19 22 25", 87),
    "type-956": ("0.16 0.5 1 1.5 2 3 10 40 80", 101),
    "srv461s": ("0.02 0.1 0.12 0.3 0.5 1.1 2 2.5 4 6 8 12", 20),
    "srv463s": ("0.02 0.1 0.12 0.3 0.5 1.1 2 2.5 4 6 8 12", 16),
}
DEFAULTS = {"body": "steel", "facing": "RF", "fail_mode": "close", "limit_switch": "no", "seat": "FEPM"}
DEFAULTS |= dict.fromkeys(("monitor", "accelerator", "slam_shut", "silencer", "preregulator"), "none")


def random_duty(chance, family):
    outlets, top = PRESSURES[family]
    outlet = Decimal(chance.choice(outlets.split()))
    inlet = outlet + Decimal(chance.choice(["0.45", "0.5", "1", "1.5", "3", "3", "6", "6"]))
    is_srv = family.startswith("srv")
    flow = float(inlet) * 10 ** chance.uniform(0, 2.2 if is_srv or family == "dixi-ap" else 3.6)
    offered = {
        "outlet": (0.8, outlet),
        "inlet_min": (0.75, inlet),
        "inlet_max": (0.75, max(inlet, chance.choice([0, chance.randint(1, top)]))),
        "flow_max": (0.6, f"{flow:.2f}"),
        "medium": (0.4, chance.choice(["steam", "water", "nitrogen"] if is_srv else ["nitrogen"] * 9 + ["steam"])),
        "temperature_max": (0.3, chance.choice([-21, -20, -10, 0, 20, 45, 55, 60, 120])),
        "ambient_max": (0.15, chance.choice([-10, 40, 60, 61])),
        "ped": (0.1, "yes"),
        "safety_monitor": (0.04, "yes"),
    }
    for name, factors in zip(twin.PROTECTIVE_SET_POINTS, ("1 1.1", "1.1 1.2", "0.9 1.3 2", "0.5 0.8 1"), strict=True):
        offered[name] = (0.01 if is_srv else 0.12, outlet * Decimal(chance.choice(factors.split())))
    duty = {name: value for name, (odds, value) in offered.items() if chance.random() < odds}
    design = {
        "design_inlet": (0.15, max(offered["inlet_max"][1], chance.choice([16, 19, 25, 38, 48, 50, 51, 100]))),
        "design_temperature_max": (0.15, chance.choice([38, 60, 80, 150, 200])),
        "outlet_mop": (0.15, outlet * Decimal(chance.choice(["0.9", "1", "1", "1.5"]))),
    }
    duty |= {name: value for name, (odds, value) in design.items() if chance.random() < odds}
    if "flow_max" in duty and (streams := random.Random(duty["flow_max"]).randint(2, 12)) <= 4:
        duty |= {"streams": streams, "standby": streams % 2, "flow_max": Decimal(duty["flow_max"]) * streams}
    if duty.get("medium") == "steam":
        # The twin has no steam tables, so it cannot rate a body at the boiling point.
        duty.pop("temperature_max", None)
        duty |= {"design_temperature_max": 200} if "design_inlet" in duty else {}
    return {name: f"{value:.6f}" if isinstance(value, Decimal) else str(value) for name, value in duty.items()}


def random_cases(chance, family):
    """Two to four cases about one duty. Now and then a case lacks a figure, or has an outlet of its own."""
    duty, cases = random_duty(chance, family), []
    for _ in range(chance.randint(2, 4)):
        case = {name: Decimal(duty[name]) for name in CASE_FIELDS if name in duty and chance.random() < 0.93}
        rise = Decimal(chance.choice(["0", "0", "0.5", "2", "5"]))
        case |= {name: case[name] + rise for name in ("inlet_min", "inlet_max") if name in case}
        for name, factors in {"outlet": "1 1 1 1 0.9 0.6 1.1", "flow_max": "0.1 0.5 1 1.5"}.items():
            if name in case:
                case[name] *= Decimal(chance.choice(factors.split()))
        if "temperature_max" in case and chance.random() < 0.4:
            case["temperature_max"] = Decimal(chance.choice([0, 40, 60]))
        cases.append({name: f"{value:.6f}" for name, value in case.items()})
    for quantity in ("inlet", "outlet", "temperature"):
        # Reading would fill these in, and the twin does no reading.
        given = [{name: text for name, text in case.items() if name.startswith(quantity)} for case in cases]
        if (agreed := next(filter(None, given), None)) and all(each in (agreed, {}) for each in given):
            cases = [case | agreed for case in cases]
    if len(cases := [case for case in cases if case]) < 2:
        return random_cases(chance, family)
    return {name: text for name, text in duty.items() if name not in CASE_FIELDS} | {"cases": cases}


def only(fields, given):
    """Of the line, and of each of its cases."""
    kept = {name: value for name, value in given.items() if name in fields}
    return kept | ({"cases": [only(fields, case) for case in given["cases"]]} if "cases" in given else {})


with_and_without_cases = pytest.mark.parametrize("make_duty", [random_duty, random_cases])


def random_lines(family, count, seed, make_duty=random_duty):
    chance, options = random.Random(f"{family} {seed}"), twin.OPTIONS[family]
    for _ in range(count):
        duty = make_duty(chance, family)
        sound = chance.choice(twin.solutions(family, duty, {}) or [{}])
        choices = {}
        for name in chance.sample(list(options), chance.randint(0, len(options))):
            any_value = chance.choice(options[name] + ["yes"] * ("none" in options[name]))
            choices[name] = sound[name] if sound and chance.random() < 0.75 else any_value
        yield duty, choices, {"family": family, **duty, **choices}


def after_defaults(family, left):
    for name in twin.OPTIONS[family]:
        if name in DEFAULTS and (family, name) != ("type-956", "body"):
            left = [config for config in left if config[name] == DEFAULTS[name]] or left
    return left


def test_the_twin_gives_the_published_counts():
    counts = [sum(twin.weight(family, c) for c in twin.solutions(family, {}, {})) for family in FAMILIES]
    assert counts == [CONFIGURATIONS[family] for family in FAMILIES]


@pytest.mark.parametrize("family", FAMILIES)
@with_and_without_cases
def test_verdicts_possible_values_and_counts_are_exact(family, make_duty):
    verdicts = Counter()
    for duty, choices, line in random_lines(family, 80, 1, make_duty):
        left, found = twin.solutions(family, duty, choices), configurator.options(configurator.read_line(line))
        assert found.count == sum(twin.weight(family, config) for config in left), line
        for name in twin.OPTIONS[family]:
            assert set(found.possible[name]) == set(map(itemgetter(name), left)), (line, name)
        result, settled = configurator.validate(configurator.read_line(line)), after_defaults(family, left)
        assert result.verdict == {0: "invalid", 1: "valid"}.get(len(settled), "incomplete"), line
        assert bool(result.errors) == (not left), line
        assert not any("?" in finding.message for finding in result.findings), line
        if result.verdict == "valid":
            assert settled[0].items() <= result.options.items(), line
        verdicts[result.verdict] += 1
    assert min(verdicts[verdict] for verdict in ("valid", "invalid", "incomplete")) >= 4


@pytest.mark.parametrize("family", FAMILIES)
@with_and_without_cases
@pytest.mark.sweep
def test_each_explanation_is_enough_and_has_nothing_to_spare(family, make_duty):
    def excludes(duty, choices, fields, tried):
        kept_duty, kept = only(fields, duty), only(fields, choices)
        return not any(tried.items() <= config.items() for config in twin.solutions(family, kept_duty, kept))

    explained = 0
    for duty, choices, line in random_lines(family, 20, 2, make_duty):
        for name, values in configurator.options(configurator.read_line(line)).excluded.items():
            for value, (because, findings) in values.items() if name in twin.OPTIONS[family] else ():
                assert findings and all(finding.message and finding.source for finding in findings)
                assert excludes(duty, choices, because, {name: value}), (line, name, value, because)
                for spared in because if because != (name,) else ():
                    fewer = set(because) - {spared}
                    assert not excludes(duty, choices, fewer, {name: value}), (line, name, value, because)
                explained += 1
    assert explained > 40


def fewest_changes(family, duty, choices):
    """Of options and protective set points, with the protection that was asked for still in place."""
    kept = twin.protection_asked(family, duty, choices) & {"monitor", "slam_shut", *twin.ACCESSORIES}
    given, counts = [name for name in twin.PROTECTIVE_SET_POINTS if name in duty], []
    for moved in (moved for size in range(len(given) + 1) for moved in combinations(given, size)):
        freed = {name: value for name, value in duty.items() if name not in moved}
        left = twin.solutions(family, freed, dict.fromkeys(kept, "yes"))
        for config in dict(zip(map(itemgetter("connection", *choices), left), left, strict=True)).values():
            counts.append(len(moved) + sum(not twin.agrees(config, *choice) for choice in choices.items()))
    return min(counts, default=None)


@pytest.mark.parametrize("family", FAMILIES)
@with_and_without_cases
@pytest.mark.sweep
def test_repairs_work_and_the_first_is_the_smallest(family, make_duty):
    repaired = 0
    for duty, choices, line in random_lines(family, 250 if family.startswith("srv") else 90, 3, make_duty):
        result = configurator.validate(configurator.read_line(line))
        if result.verdict != "invalid":
            assert not result.repairs
            continue
        assert len(result.repairs) <= 5
        for repair in result.repairs:
            assert not repair.changes.keys() & ({*duty, *CASE_FIELDS} - set(twin.PROTECTIVE_SET_POINTS)), line
            assert configurator.validate(configurator.read_line(line | repair.changes)).verdict in (
                "valid",
                "incomplete",
            ), (line, repair)
        order = [(repair.removes_protection, len(repair.changes)) for repair in result.repairs]
        assert order == sorted(order), line
        if fewest := fewest_changes(family, duty, choices):
            assert order[0] == (False, fewest), line
            repaired += 1
    assert repaired >= 5


def misplaced_lines(family, count, make_duty):
    """Hardware of one family, often protected, on a duty that was made for any."""
    chance, options = random.Random(f"{family} misplaced"), twin.OPTIONS[family]
    builds = twin.solutions(family, {}, {})
    for _ in range(count):
        duty, build = make_duty(chance, chance.choice([family, *FAMILIES[:4], "srv461s"])), chance.choice(builds)
        choices = {name: build[name] for name in options if chance.random() < 0.5}
        choices |= {name: "yes" for name in ("monitor", "slam_shut") if name not in choices and chance.random() < 0.3}
        yield duty, choices, {"family": family, **duty, **choices}


def as_repaired(duty, line, changes):
    """The family, duty and choices, as the twin takes them."""
    fields = {name: f"{value:.10f}" if isinstance(value, float) else value for name, value in (line | changes).items()}
    fields = {name: value for name, value in fields.items() if value is not None}
    return fields.pop("family"), {n: fields.pop(n) for n in duty if n in fields}, fields


@pytest.mark.parametrize("family", FAMILIES)
@with_and_without_cases
@pytest.mark.sweep
def test_repairs_lose_no_protection_that_any_family_could_keep(family, make_duty):
    def gravity(lost):
        return len(lost - twin.ACCESSORIES)

    seen = Counter()
    for duty, choices, line in misplaced_lines(family, 45, make_duty):
        result = configurator.validate(configurator.read_line(line))
        if result.verdict != "invalid":
            continue
        asked = twin.protection_asked(family, duty, choices)
        subsets = [set(lost) for size in range(len(asked) + 1) for lost in combinations(asked, size)]
        losses = [lost for lost in subsets if any(twin.can_protect(other, duty, asked - lost) for other in FAMILIES)]
        assert bool(result.repairs) == bool(losses), line
        for repair in result.repairs:
            assert not repair.changes.keys() & (duty.keys() - set(twin.PROTECTIVE_SET_POINTS)), line
            lost = asked - twin.protection_had(*as_repaired(duty, line, repair.changes))
            assert repair.removes_protection == bool(lost), (line, repair)
            assert ("This removes protection" in repair.to_json()["message"]) == bool(lost), (line, repair)
            assert gravity(lost) == min(map(gravity, losses)), (line, repair)
            assert not any(smaller < lost for smaller in losses), (line, repair)
            seen["lost" if lost else "carried" if asked and "family" in repair.changes else "kept"] += 1
    assert seen["carried"] and seen.total() >= 10


@pytest.mark.parametrize("family", FAMILIES)
@with_and_without_cases
@pytest.mark.sweep
def test_select_gives_valid_candidates_and_misses_no_family(family, make_duty):
    chance, offered = random.Random(family), 0
    for _ in range(25):
        duty = make_duty(chance, family)
        wishes = {name: "yes" for name in ("monitor", "slam_shut", "silencer") if chance.random() < 0.3}
        if not configurator.read_line(duty).duty and not wishes:
            continue
        selection = configurator.select(configurator.read_line(duty | wishes))
        able = {name for name in FAMILIES if twin.solutions(name, duty, wishes)}
        assert {candidate.family for candidate in selection.candidates} == able, duty | wishes
        assert {name for name, findings in selection.rejected if findings} == set(FAMILIES) - able
        for candidate in selection.candidates:
            listed = {name: candidate.options[name] for name in twin.OPTIONS[candidate.family]}
            proposed = {point.field: f"{point.value:.10f}" for point in candidate.set_points if point.proposed}
            assert listed in twin.solutions(candidate.family, duty | proposed, wishes), (duty, listed, proposed)
            assert (
                configurator.validate(configurator.read_line({"code": candidate.code, **duty, **proposed})).verdict
                == "valid"
            )
            offered += 1
    assert offered >= 15


@pytest.mark.parametrize("family", FAMILIES)
def test_the_order_of_the_fields_does_not_matter(family):
    chance = random.Random(5)
    for *_, line in random_lines(family, 15, seed=4):
        shuffled = dict(chance.sample(list(line.items()), len(line)))
        for job in (configurator.validate, configurator.options, configurator.select):
            assert job(shuffled).to_json() == job(line).to_json(), line


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.sweep
def test_over_cases_each_rule_speaks_once_and_each_load_is_the_twins(family):
    sized = 0
    for duty, _, line in random_lines(family, 130, 5, random_cases):
        for result in configurator.select(configurator.read_line(line)).candidates:
            listed = only(twin.OPTIONS[family], result.options)
            spoken = [finding.rule for finding in result.findings if finding.rule != "forced-in"]
            assert len(spoken) == len(set(spoken)), line
            for case, found in zip(duty["cases"], result.cases, strict=True):
                assert bool(found.sizing) == ({"inlet_min", "outlet", "flow_max"} <= case.keys()), line
                if found.sizing:
                    figures = only({"medium"}, duty) | {name: Decimal(text) for name, text in case.items()}
                    load = (
                        float(figures["flow_max"])
                        / int(duty.get("streams", 1))
                        / twin.capacity(family, listed, figures)
                    )
                    assert found.sizing.load == pytest.approx(load, rel=1e-3), line
                    assert found.sizing.load <= result.sizing.load
                    sized += 1
    assert sized >= 5

"""A relief valve as a rung that a catalog adds."""

import shutil
from pathlib import Path

import pytest

import configurator
from configurator.errors import CatalogError

FOLDER = Path(__file__).parents[1] / "data" / "own-relief"


@pytest.fixture(scope="module")
def catalog():
    return configurator.load_catalog(FOLDER)


def judged(catalog, family, **fields):
    line = {"family": family, "inlet": "1..2", "outlet": "50 mbar"} | fields
    return configurator.validate(line, catalog=catalog)


def settings(result):
    return {point.field: point.value for point in result.set_points}


def test_an_internal_relief_follows_the_outlet(catalog):
    assert settings(judged(catalog, "inner-1")) == {"outlet": 0.05, "relief_set": 0.0675}
    assert judged(catalog, "inner-1", relief_set="67.5 mbar").verdict == "valid"
    result = judged(catalog, "inner-1", relief_set="70 mbar")
    assert "0.0175 bar above the outlet" in result.errors[0].message
    assert result.repairs[0].changes == {"relief_set": 0.0675}


def test_with_cases_it_is_shown_above_the_highest_outlet(catalog):
    cases = [{"name": "a", "outlet": 0.05}, {"name": "b", "outlet": 0.1}]
    assert settings(judged(catalog, "inner-1", outlet=None, cases=cases)) == {"outlet": 0.1, "relief_set": 0.1175}


def test_it_joins_a_whole_copy_of_the_first_release():
    released = FOLDER.parent / "released"
    catalog = configurator.load_catalog(released / "catalog", released / "rules", FOLDER)
    assert settings(judged(catalog, "inner-1"))["relief_set"] == 0.0675


def test_with_no_outlet_the_offset_is_unchecked(catalog):
    result = judged(catalog, "inner-1", outlet=None, relief_set=0.07)
    assert ("relief-set-offset", ("outlet",)) in [(entry.rule, entry.needs) for entry in result.unchecked]


@pytest.mark.parametrize(
    ("fields", "rule"),
    [
        ({"relief_set": "100 mbar"}, None),
        ({"relief_set": "101 mbar"}, "relief-set-range"),
        ({"relief_set": "50 mbar"}, "set-point-order"),
        ({"relief_set": "80 mbar", "opso": "81 mbar"}, None),
        ({"relief_set": "80 mbar", "opso": "80 mbar"}, "set-point-order"),
        ({"relief_set": "80 mbar", "relief": "none"}, "relief-set-needs-device"),
    ],
)
def test_it_keeps_to_its_range_and_its_place(catalog, fields, rule):
    result = judged(catalog, "outer-1", **{"relief": "light"} | fields)
    assert [error.rule for error in result.errors] == ([rule] if rule else [])


def test_a_setting_chooses_its_spring_and_a_repair_changes_it(catalog):
    assert judged(catalog, "outer-1", **{"Relief valve (mbar)": 200}).options["relief"] == "heavy"
    repairs = judged(catalog, "outer-1", relief="light", relief_set=0.2).repairs
    assert {"relief": "heavy"} in [repair.changes for repair in repairs]


def test_proposals_rise(catalog):
    points = settings(judged(catalog, "outer-1", relief="light", slam_shut="SA"))
    assert points["upso"] < 0.05 < points["relief_set"] < points["opso"]


@pytest.mark.parametrize(
    ("fields", "rules"),
    [
        ({"relief_set": "51 mbar"}, ["relief-set-inside-lock-up"]),
        ({"relief_set": "90 mbar"}, []),
        ({"relief_set": 0.6, "inlet": 0.6}, ["relief-set-above-inlet"]),
        ({"relief_set": 0.6, "inlet": 0.61}, []),
    ],
)
def test_a_setting_that_serves_badly_is_warned_of(catalog, fields, rules):
    warnings = judged(catalog, "outer-1", **{"relief": "heavy" if "inlet" in fields else "light"} | fields).warnings
    assert [finding.rule for finding in warnings if finding.rule.startswith("relief")] == rules


def test_shipped_families_keep_their_results(catalog):
    line = {"inlet": "20..60", "outlet": 4, "flow": 5000, "monitor": "yes", "slam_shut": "yes"}
    ours, shipped = (configurator.select(line, catalog=each).candidates for each in (catalog, None))
    assert [each.to_json() for each in ours] == [each.to_json() for each in shipped] != []
    assert configurator.validate({"code": shipped[0].code, "relief_set": 5}, catalog=catalog).verdict == "invalid"


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("device: relief,", "device: releif,", ":9: .*did you mean relief"),
        ("name: Relief}", "above: upso}", ":9: .*`above` is one of: outlet"),
        ("17.5 mbar", "17.5 mbarg", ":9: .*is a difference"),
    ],
)
def test_a_fault_is_pointed_at(tmp_path, old, new, told):
    file = Path(shutil.copy(FOLDER / "relief.yaml", tmp_path))
    file.write_text(file.read_text().replace(old, new))
    with pytest.raises(CatalogError, match=rf"relief\.yaml{told}"):
        judged(configurator.load_catalog(tmp_path), "inner-1")

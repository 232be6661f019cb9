"""Bands that include their top, phrases, and or_else(), as a user's catalog would write them."""

import pytest
from support import validate

import configurator
from configurator.errors import CatalogError

SOURCE = "source: {house: ours}"
LINE = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"


def catalog_with(folder, figure):
    (folder / "ours.yaml").write_text(
        f"format: 1\nfigures:\n  ours: {{{figure}, {SOURCE}}}\n"
        f"rules:\n  - {{id: ours, severity: note, when: 'True', message: '{{{{ ours }}}}', {SOURCE}}}\n"
    )
    return configurator.load_catalog(folder)


def told(catalog, line):
    return [finding.message for finding in validate(line, catalog=catalog).findings if finding.rule == "ours"]


def test_a_band_includes_its_top_and_ends_with_the_last(tmp_path):
    catalog = catalog_with(tmp_path, "along: outlet, steps: up-to, values: {2: 7, 5: 8}")
    said = [told(catalog, f"{LINE} outlet={outlet}") for outlet in (1, 2, 2.001, 5, 5.001)]
    assert said == [["7"], ["7"], ["8"], ["8"], []]


def test_or_else_stands_in_for_a_field_and_for_a_figure_of_other_families(tmp_path):
    catalog = catalog_with(tmp_path, "formula: 'or_else(outlet_mop, or_else(pilot_range.max, 9))'")
    assert told(catalog, f"{LINE} outlet_mop=5") == ["5 barg"]
    assert told(catalog, LINE) == ["43 barg"]
    assert told(catalog, "family=type-956 size=DN50 connection=ANSI600") == ["9 barg"]


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("formula: 'or_else(pilot_rang.max, 9)'", "unknown name pilot_rang"),
        ("formula: 'or_else(outlet, temperature_max)'", "units do not match"),
        ("formula: 'or_else(outlet, medium)'", "two numbers, or two conditions"),
        ("phrases: [{when: ped, message: a}]", "except the last"),
        ("along: outlet, values: {2: 7, above: 8}", "`above` is not a figure"),
    ],
)
def test_mistakes_are_refused_at_load(tmp_path, figure, cause):
    with pytest.raises(CatalogError, match=cause):
        catalog_with(tmp_path, figure)

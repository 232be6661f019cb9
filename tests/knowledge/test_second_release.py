"""Revision 2026.2 and the examples of its guide, which `data/released-2` holds unchanged, keep their meaning."""

import shutil

import pytest
from support import DATA, EACH_FAMILY, fields, rules, validate

import configurator
from configurator.knowledge.loading import files

RELEASED = DATA / "released-2"


def errors(folder):
    return [problem.message for problem in configurator.check_catalog(folder) if problem.severity == "error"]


@pytest.mark.parametrize("parts", [["catalog"], ["rules"], ["catalog", "rules"]], ids="+".join)
def test_a_whole_copy_loads_and_judges_as_the_shipped_one(tmp_path, parts):
    for part in parts:
        shutil.copytree(RELEASED / part, tmp_path / part)
    catalog = configurator.load_catalog(tmp_path)
    for line in EACH_FAMILY:
        old, new = validate(line, catalog=catalog), validate(line)
        assert (old.verdict, old.code) == (new.verdict, new.code)
    assert not errors(tmp_path)


def test_the_guides_family():
    catalog = configurator.load_catalog(RELEASED / "guide" / "mine")
    duty = fields("family=tiny-1 inlet=10..30 outlet=4 flow=500")
    best = configurator.select(duty, catalog=catalog).candidates[0]
    assert (best.sizing.coefficient, round(best.sizing.capacity)) == (380, 2201)  # as the guide prints them
    assert configurator.render(configurator.quote([best.line], catalog=catalog), "pdf").startswith(b"%PDF")


def test_the_guides_overrides_and_spellings():
    catalog = configurator.load_catalog(RELEASED / "guide" / "ours")
    assert "not-offered" in rules(validate("family=terval-ap size=DN100", catalog=catalog))
    best = configurator.select(fields("medium=stoom inlet=8 Uitlaatdruk=3 flow=300"), catalog=catalog).candidates[0]
    assert best.code.startswith("SRV463S-20-PN16-2T5-")


@pytest.mark.parametrize("name", ["mine", "own-catalog"])
def test_the_guides_examples_draw_no_new_warning(name):
    problems = configurator.check_catalog(RELEASED / "guide" / name)
    assert not [p for p in problems if p.severity != "known" and "no translation" not in p.message]


def test_a_shipped_rule_for_a_later_option_is_idle_in_a_whole_copy(tmp_path, monkeypatch):
    shutil.copytree(RELEASED / "catalog", tmp_path / "catalog")
    real = files.read_file

    def with_a_later_option(path):
        tree = real(path)
        if path.name == "overpressure-margins.yaml":
            tree["rules"][0]["having"].append("sunshade")
        return tree

    monkeypatch.setattr(files, "read_file", with_a_later_option)
    assert "upso-near-outlet" not in {
        rule.id for rule in configurator.load_catalog(tmp_path).families["terval-ap"].rules
    }
    with pytest.raises(configurator.CatalogError, match="unknown name sunshade"):
        configurator.load_catalog()

"""Catalogs written against revision 2026.1, which `data/released` holds unchanged, keep loading and their meaning."""

import shutil

import pytest
from support import DATA, rules, said, validate

import configurator
from configurator.knowledge.facts import ADDED_NAMES
from configurator.model.line import Line

RELEASED = DATA / "released"
TAP = "family=terval-ap size=DN50 connection=ANSI300 pilot=204 inlet=20 outlet=4 flow=1000 switch=103M"
NAMES = sorted({*ADDED_NAMES, "most_dew_ratio"})


@pytest.fixture(scope="module")
def with_old_rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("old")
    for name in ("catalog", "rules"):
        shutil.copytree(RELEASED / name, folder / name)
    return configurator.load_catalog(folder)


@pytest.fixture(scope="module")
def with_new_rules():
    return configurator.load_catalog(RELEASED / "catalog")


def test_whatever_is_new_says_since_when(catalog, with_old_rules):
    for section in ("rules", "media", "figures"):
        now, before = getattr(catalog.spec, section), getattr(with_old_rules.spec, section)
        assert {name for name, entry in now.items() if not entry.since} == before.keys()


def test_no_order_code_has_changed(catalog, with_old_rules):
    kinds = {change.kind for change in configurator.diff_catalogs(with_old_rules, catalog)}
    assert kinds <= {"rule", "figure", "added"}


@pytest.mark.parametrize(
    "added", ["design_inlet=90", "design_temperature=250", "outlet_mop=3", "composition='CH4 90, H2S 10'"]
)
def test_an_added_field_never_passes_unread(with_old_rules, with_new_rules, added):
    for catalog in (with_old_rules, with_new_rules):
        assert validate(TAP, catalog=catalog).ready
        assert not validate(f"{TAP} {added}", catalog=catalog).ready
    assert "field-not-checked" in rules(validate(f"{TAP} {added}", catalog=with_old_rules))
    assert "field-not-checked" not in rules(validate(f"{TAP} {added}", catalog=with_new_rules))


def test_an_old_copy_passes_the_check(tmp_path):
    shutil.copytree(RELEASED / "catalog", tmp_path / "copy")
    assert not [problem for problem in configurator.check_catalog(tmp_path / "copy") if problem.severity == "error"]


def test_own_figures_keep_added_names(own_folder):
    figures = ", ".join(f"{name}: {{value: 7 barg, source: {{house: ours}}}}" for name in NAMES)
    catalog = configurator.load_catalog(
        own_folder(f"""
        families: {{terval-ap: {{figures: {{{figures}}}}}}}
        rules:
          - {{id: own, families: [terval-ap], require: "outlet <= min({", ".join(NAMES)})", message: No.,
             source: {{house: ours}}}}
        """)
    )
    assert validate(f"{TAP} design_inlet=50 composition='CH4 100'", catalog=catalog).ready
    for more, rule in (("outlet=8", "own"), ("design_inlet=60", "design-flange-rating")):
        assert [error.rule for error in validate(f"{TAP} {more}", catalog=catalog).errors] == [rule]


def test_own_options_keep_added_names(own_folder):
    offers = ", ".join(f"{name}: {{values: [low], source: {{house: ours}}}}" for name in NAMES)
    catalog = configurator.load_catalog(
        own_folder(f"""
        options: {{{", ".join(f"{name}: {{label: Our {name}}}" for name in NAMES)}}}
        families: {{terval-ap: {{options: {{{offers}}}}}}}
        rules:
          - {{id: own, having: [design_inlet], severity: note, when: design_inlet == 'low', message: Ours.,
             source: {{house: ours}}}}
        """)
    )
    plain = configurator.read_line({"family": "terval-ap", "inlet": 20, "outlet": 4, "flow": 1000}, catalog=catalog)
    choices = {"size": "DN50", "connection": "ANSI300", "pilot": "204", "switch": "103M", "design_inlet": "low"}
    result = configurator.validate(Line("terval-ap", choices, plain.duty), catalog=catalog)
    assert (result.ready, result.options["outlet_mop"], "Ours." in said(result)) == (True, "low", True)
    assert not ADDED_NAMES & {*catalog.duty_fields, *catalog.span_fields}
    assert ("design_inlet" in catalog.duty_fields, "inlet_max" in catalog.duty_fields) == (False, True)
    assert catalog.labels["design_inlet"].wording == "Our design_inlet"


def test_an_own_rule_or_medium_replaces_an_added_one_whole(own_folder):
    catalog = configurator.load_catalog(
        own_folder("""
        media: {biogas: {label: our biogas, phase: gas, relative_density: 0.6, source: {house: ours}}}
        rules:
          - {id: design-too-hot, require: outlet <= 5, message: Ours., source: {house: ours}}
          - {id: design-too-cold, enabled: no}
        """)
    )
    assert validate(f"{TAP} medium=biogas design_temperature=-40", catalog=catalog).ready
    assert [error.message for error in validate(f"{TAP} outlet=6", catalog=catalog).errors] == ["Ours."]


def test_an_own_spelling_stands_before_an_added_medium(own_folder):
    folder = own_folder("values: {medium: {propane: [LPG, lpg]}}", "vocabulary/own.yaml")
    assert validate("medium=lpg", catalog=configurator.load_catalog(folder)).duty["medium"] == "propane"


def test_an_added_figure_can_still_be_overridden(own_folder):
    catalog = configurator.load_catalog(own_folder("figures: {heavy_gas_density: {value: 2, source: {house: ours}}}"))
    assert "heavy-gas-may-be-liquid" not in rules(validate(f"{TAP} medium=gas relative_density=1.9", catalog=catalog))


def test_design_conditions_on_a_family_with_no_rating_are_said_to_be_unchecked(own_folder):
    catalog = configurator.load_catalog(
        own_folder("""
        families:
          bare:
            name: Bare
            document: none
            code: {prefix: BARE, segments: ["{{ size }}"]}
            phases: {values: [gas], source: {house: a test}}
            options: {size: {values: [DN25], source: {house: a test}}}
        """)
    )
    assert "design-without-rating" in rules(validate("family=bare design_inlet=500", catalog=catalog))
    assert "design-without-rating" not in rules(validate("family=bare inlet=5", catalog=catalog))

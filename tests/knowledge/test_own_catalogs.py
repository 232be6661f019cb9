"""Users' folders laid over the shipped catalog, the linter, and the comparison of revisions."""

import json
import shutil

import jsonschema_rs
import pytest
import yaml
from support import CONFIGURATIONS, EXAMPLES, REVISION, ROOT, fields, said, validate

import configurator
from configurator.linting.schemas import json_schemas

TOY = (EXAMPLES / "own-catalog" / "toy-100.yaml").read_text(encoding="utf-8").replace("format: 1\n", "")
TAP = "family=terval-ap size=DN50 connection=ANSI600 pilot=204 inlet=20 outlet=4"
UNSIZED = """
    families:
      bare:
        name: Bare
        document: none
        code: {prefix: BARE, segments: ["{{ size }}"]}
        phases: {values: [gas], source: {house: a test}}
        options: {size: {values: [DN25, DN50], source: {house: a test}}}
"""


def rule(**keys):
    entry = {"id": "own", "families": ["terval-ap"], "message": "No.", "source": {"house": "a test"}, **keys}
    return f"rules: [{json.dumps(entry)}]"


def test_an_added_family_is_selected_sized_and_coded():
    catalog = configurator.load_catalog(EXAMPLES / "own-catalog")
    [best] = configurator.select(fields("family=toy-100 inlet=20 outlet=3 flow=800"), catalog=catalog).candidates
    assert best.options == {"size": "DN25", "connection": "PN40", "silencer": "none", "spring": "2-5", "vent": "piped"}
    assert best.sizing.capacity == pytest.approx(0.526 * 100 * 21.01325, rel=1e-4)
    assert configurator.validate(best.description, catalog=catalog).code == best.code
    assert "does not fit in DN25" in said(validate("family=toy-100 size=DN25 silencer=yes", catalog=catalog))


def test_a_family_with_no_sizing_method_says_that_its_capacity_is_unchecked(own_folder):
    catalog = configurator.load_catalog(own_folder(UNSIZED))
    result = validate("family=bare size=DN25 inlet=5 outlet=1 flow=1e9", catalog=catalog)
    assert (result.verdict, result.sizing) == ("valid", None)
    assert "capacity" in result.to_json()["unchecked"]
    assert configurator.render(configurator.quote([result.line], catalog=catalog), "pdf").startswith(b"%PDF")


def test_figures_and_house_rules_can_be_overridden(own_folder, monkeypatch):
    folder = own_folder("""
        figures: {most_load: {value: 50 %, source: {house: our margin}}}
        families: {terval-ap: {sizing: {derating: {silencer: {cut: 10, source: {house: measured}}}}}}
        rules: [{id: flange-velocity, enabled: no}]
    """)
    monkeypatch.setenv("CONFIGURATOR_CATALOG", str(folder))
    result = validate(f"{TAP} flow=12000 silencer=yes external_protection=1")
    assert result.sizing.coefficient == 1845
    assert [(warning.rule, warning.source) for warning in result.warnings] == [("high-load", "House rule: our margin")]


@pytest.mark.parametrize(
    ("family", "option", "kept", "withdrawn"),
    [
        ("terval-ap", "size", "DN25, DN50, DN80", "DN100"),
        ("terval-ap", "pilot", "204, 205", "207"),
        ("terval-a", "monitor_pilot", "none, on-request, 204", "206"),
        ("srv461s", "size", "DN15", "DN50"),
        ("srv461s", "spring", "2-5, 4-8", "6-12"),
    ],
)
def test_a_value_can_be_withdrawn(own_folder, family, option, kept, withdrawn):
    offer = f"{{values: [{kept}], source: {{house: not sold}}}}"
    catalog = configurator.load_catalog(own_folder(f"families: {{{family}: {{options: {{{option}: {offer}}}}}}}"))
    [error] = configurator.validate({"family": family, option: withdrawn}, catalog=catalog).errors
    assert (error.rule, error.source) == ("not-offered", "House rule: not sold")


@pytest.mark.parametrize(
    "expression",
    [
        "outlet.__class__ == 1",
        "size.upper() == 'A'",
        "__import__('os').getpid() > 0",
        "open('own.yaml') > 0",
        "9 ** 9 ** 9 > outlet",
        "1 << 99999999 > outlet",
        "[x for x in (1, 2)] == 1",
        "(lambda: 1)() > 0",
        "(x := 1) > 0",
        "f'{outlet}' == size",
        "size[0] == 'D'",
        "'a' * 999999999 == size",
        "-" * 900 + "1 > 0",
    ],
)
def test_an_expression_can_run_no_code(own_folder, expression):
    for place in ({"require": expression}, {"when": "ped", "message": f"{{{{ {expression} }}}}"}):
        with pytest.raises(configurator.CatalogError, match=r"own\.yaml:2: rules\.own"):
            configurator.load_catalog(own_folder(rule(**place)))


@pytest.mark.parametrize(
    "segment",
    [
        "{{ size.__class__ }}",
        "{{ 9 ** 99 }}",
        "{% for a in size %}A{% endfor %}",
        "{% include 'a' %}",
        "{{ size | upper }}",
    ],
)
def test_a_code_segment_can_run_no_code(own_folder, segment):
    with pytest.raises(configurator.CatalogError, match="text, option names and `if` only"):
        configurator.load_catalog(own_folder(UNSIZED.replace("{{ size }}", segment)))


def test_a_yaml_tag_builds_no_object(own_folder):
    assert (
        configurator.load_catalog(own_folder("revision: !!python/name:os.getpid text")).revision == f"{REVISION} + text"
    )


def test_the_shipped_catalog_is_sound_but_for_the_known_unusable_values():
    problems = configurator.check_catalog()
    assert {problem.severity for problem in problems} == {"known"}
    found = [problem.message.split(" can have ")[1].split(". ")[0] for problem in problems]
    assert found == [*(f"monitor_pilot {n}" for n in (205, 206, 207)), "accelerator M/A1", "accelerator M/A2"]


@pytest.mark.parametrize(
    ("old", "new", "at", "cause"),
    [
        ("    require: vent", "    requires: vent", "requires:", "unknown key (did you mean require?)"),
        (
            "highest_inlet > 16",
            "higest_inlet > 16",
            "higest",
            "unknown name higest_inlet (did you mean highest_inlet?)",
        ),
        ("== 'piped'", "== 'pipd'", "pipd", "pipd is not a value of vent"),
        ("families: [toy-100]\n    when", "families: [toy100]\n    when", "[toy100]", "unknown name toy100"),
        ("least_differential:", "least_diferential:", "diferential", "nothing uses the figure"),
        ("    name: Toy 100\n", "    name: Toy 100\n    name: Twice\n", "Twice", "given twice"),
        ("id: toy-vent-above-16-bar", "id: toy-silencer-size # again", "# again", "already defined"),
        ("{cut: 5,", "{cut: five,", "five", "valid number"),
        ("highest_inlet > 16", "highest_inlet > flow_max", "> flow_max", "units do not match"),
        ("1..40 barg", "1..40 brag", "brag", "unknown unit brag"),
        ("1..40 barg", "40..1 barg", "40..1", "reversed"),
        ("{value: 100, source: {table: 3}}", "{value: 100}", "k1: {", "needs its own `source`"),
        ("    source: {house: a made-up rule}\n", "", "toy-vent", "needs its own `source`"),
        ("piped: {code: V}", 'piped: {code: ""}', "segments", "have one code"),
        ("piped: {code: V}", f"piped: {{code: {'V' * 18}}}", "segments", "and a code has at most 40"),
        ("prefix: TOY", "prefix: TAP", "prefix: TAP", "share the code prefix"),
        ("[[DN25, internal]]", '[["*", internal]]', "silencer: {values", "can have silencer internal"),
        ("highest_inlet > 16", "highest_inlet > 16 and highest_inlet < 3", "toy-vent", "can never fire"),
        ("2-5: 2..5", "2-5: 3..5", "spring: {values", "covers an outlet of 2.5 to 3 barg"),
        ("{DN25: 100, DN50: 400}", "{DN25: 100}", "cg: {", "no figure for DN50"),
    ],
)
def test_the_linter_points_to_file_and_line(own_folder, old, new, at, cause):
    assert TOY.count(old) == 1
    folder = own_folder(TOY.replace(old, new))
    rows = (folder / "own.yaml").read_text(encoding="utf-8").splitlines()
    number = next(number for number, row in enumerate(rows, 1) if at in row)
    errors = [problem.message for problem in configurator.check_catalog(folder) if problem.severity == "error"]
    assert any(f"own.yaml:{number}:" in error and cause in error for error in errors), errors


def test_a_family_with_no_limits_is_warned_of(own_folder):
    warnings = [p.message for p in configurator.check_catalog(own_folder(UNSIZED)) if "bare has no" in p.message]
    assert len(warnings) == 3


def test_a_missing_translation_fails_a_strict_check(run):
    result = run("catalog check", EXAMPLES / "own-catalog")
    assert (result.exit_code, "no translation (fr, es, it) of “Vent”" in result.stdout) == (0, True)
    assert run("catalog check --strict", EXAMPLES / "own-catalog").exit_code == 1


@pytest.mark.parametrize(
    ("old", "new", "kind", "count"),
    [
        ("[PN16, PN40]", "[PN40]", "invalid", 12),
        ("[[DN25, internal]]", "[[DN25, internal], [DN50, internal]]", "invalid", 8),
        ("piped: {code: V}", "piped: {code: P}", "invalid", 12),
        ('{code: ""}\n      piped: {code: V}', '{code: V}\n      piped: {code: ""}', "meaning", 24),
        ("DN50: 400", "DN50: 450", "figure", 0),
    ],
)
@pytest.mark.sweep
def test_what_a_revision_does_to_order_codes(own_folder, old, new, kind, count):
    before, after = (
        configurator.load_catalog(own_folder(text, folder=name))
        for name, text in (("a", TOY), ("b", TOY.replace(old, new)))
    )
    change = configurator.diff_catalogs(before, after)[0]
    assert (change.kind, change.affected) == (kind, count)
    codes = list(configurator.codes({"family": "toy-100"}, catalog=before))
    moved = [
        code
        for code in codes
        if (now := configurator.decode(code, catalog=after)).verdict != "valid"
        or now.options != configurator.decode(code, catalog=before).options
    ]
    assert len(moved) == count
    assert change.example in (moved or [None])


def test_a_whole_copy_takes_the_place_of_the_shipped_catalog(run, tmp_path):
    shutil.copytree(ROOT / "catalog", tmp_path / "copy")
    assert run("catalog diff shipped copy").exit_code == 0
    path = tmp_path / "copy" / "families" / "type-956.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("[close, open]", "[close]"), encoding="utf-8")
    result = run("catalog diff shipped copy")
    assert (result.exit_code, f"type-956: {CONFIGURATIONS['type-956'] // 2} codes become invalid" in result.stdout) == (
        1,
        True,
    )


def in_any_pydantic(node):
    """Without the keywords that only some of its releases write."""
    if isinstance(node, list):
        return [in_any_pydantic(each) for each in node]
    if not isinstance(node, dict):
        return node
    return {
        key: in_any_pydantic(inner)
        for key, inner in node.items()
        if key != "propertyNames"
        and (key, inner) != ("additionalProperties", True)
        and (key, inner) != ("enum", [node.get("const")])
    }


def test_the_published_schemas_are_current_and_accept_the_shipped_files():
    schemas = json_schemas()
    for name, schema in schemas.items():
        published = json.loads((ROOT / "docs" / "schemas" / name).read_text(encoding="utf-8"))
        assert in_any_pydantic(published) == in_any_pydantic(schema)
    for path in (*ROOT.glob("catalog/**/*.yaml"), *ROOT.glob("rules/*.yaml"), *EXAMPLES.glob("own-catalog/*.yaml")):
        kind = path.parent.name if path.parent.name in ("translations", "vocabulary", "correspondence") else "catalog"
        content = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))
        jsonschema_rs.validate(schemas[f"{kind}.schema.json"], content)
    assert not jsonschema_rs.is_valid(schemas["catalog.schema.json"], {"format": 1, "rules": [{"requires": "a"}]})

"""Copies of shipped families, rules that reach too far, and the family to start from."""

import re
from pathlib import Path

import pytest
from support import CONFIGURATIONS, ROOT, pdf_pages, rules, validate

import configurator
from configurator.linting.copies import lost_rules
from configurator.linting.side_effects import reach_into_shipped

SRV461S, SRV463S = CONFIGURATIONS["srv461s"], CONFIGURATIONS["srv463s"]
FAMILIES = ROOT / "catalog" / "families"
ORIGINALS = {"terval-ap": ["terval-ap"], "terval-a": ["terval-a"], "dixi-ap": ["dixi-ap"], "type-956": ["type-956"]}
ORIGINALS["srv"] = ["srv461s", "srv463s"]


def copy(folder, file, bases="left", like=False):
    text = (FAMILIES / f"{file}.yaml").read_text(encoding="utf-8")
    for name in ORIGINALS[file]:
        text = text.replace(f"  {name}:\n", f"  my-{name}:\n" + f"    like: {name}\n" * like)
    text = re.sub(r"(?m)^    name: ", "    name: X", text)
    text = re.sub(r"prefix: \w", "prefix: X", text)  # no longer than it was, or the longest codes might not fit
    texts = [text, (FAMILIES / "fiorentini.yaml").read_text(encoding="utf-8")]
    if bases == "left":
        texts = ["format: 1\n" + text[text.index("\nfamilies:") :]]
    for at, each in enumerate(texts):
        if bases == "renamed":
            each = re.sub(r"(?m)(?<=base: )(?=\w)|(?<=^  )(?=(fiorentini|terval|srv):)", "my-", each)
        (folder / f"{at}.yaml").write_text(each, encoding="utf-8")
    return folder


@pytest.mark.parametrize("bases", ["left", "brought", "renamed"])
@pytest.mark.parametrize("file", ORIGINALS)
def test_a_renamed_copy_has_the_rules_of_the_family_that_it_is_like(tmp_path, file, bases):
    catalog = configurator.load_catalog(copy(tmp_path, file, bases, like=True))
    for name in ORIGINALS[file]:
        ours, theirs = ([rule.id for rule in catalog.families[each].rules] for each in (name, f"my-{name}"))
        assert ours == theirs
    assert not [*lost_rules(catalog), *reach_into_shipped(catalog)]


@pytest.mark.parametrize("file", ORIGINALS)
def test_the_linter_points_a_bare_copy_to_like(tmp_path, file):
    problems = configurator.check_catalog(copy(tmp_path, file))
    said = [p.message for p in problems if p.severity == "warning"]
    assert all("see `like`" in p.message for p in problems if p.severity == "error")
    rules_text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "rules").glob("*.yaml"))
    named = [name for name in ORIGINALS[file] if re.search(rf"families:.*\b{name}\b", rules_text)]
    assert [re.findall(r"Add `like: (.*?)`", message) for message in said] == [[name] for name in named], said


def test_a_copy_that_is_like_the_original_refuses_what_that_refuses(tmp_path):
    catalog = configurator.load_catalog(copy(tmp_path, "type-956", like=True))
    assert "body-class" in rules(validate("family=my-type-956 body=iron connection=ANSI600", catalog=catalog))


def test_an_edit_to_a_shared_base_is_warned_of(tmp_path):
    path = copy(tmp_path, "srv", "brought") / "0.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("10.9 barg", "15 barg"), encoding="utf-8")
    [said] = reach_into_shipped(configurator.load_catalog(tmp_path))
    assert "the base srv is also that of srv461s, srv463s" in said


@pytest.mark.parametrize(
    ("keys", "reach"),
    [
        # Half of 6 sizes × 2 connections × 7 springs × 2 seats.
        (
            "having: [seat], require: seat != 'FPM'",
            f"srv461s ({SRV461S // 2} of {SRV461S} configurations become invalid), srv463s ({SRV463S // 2}",
        ),
        ("having: [c1], require: outlet < 3", "products: type-956. List"),
        ("require: size != 'DN600'", None),
        ("families: [srv461s], require: seat != 'FPM'", None),
    ],
)
def test_a_rule_with_no_families(own_folder, keys, reach):
    folder = own_folder(f"rules: [{{id: own, {keys}, message: No., source: {{house: ours}}}}]")
    said = list(reach_into_shipped(configurator.load_catalog(folder)))
    assert [reach in each for each in said] == ([True] if reach else [])


def test_a_new_family_is_sound_and_can_be_quoted(run):
    assert run("catalog new 'Acme: 100' -o mine").exit_code == 0
    checked = run("catalog check mine")
    assert checked.exit_code == 0
    assert all("translation" in line for line in checked.stdout.splitlines() if line.startswith("warning"))
    assert checked.stdout.count("no translation") == 4 < run("catalog check --strict mine").stdout.count("no transl")
    assert run("select --catalog mine family=acme-100 inlet=6..10 outlet=3 flow=200 -o chosen.csv").exit_code == 0
    assert run("quote --catalog mine chosen.csv -o offer.pdf").exit_code == 0
    assert "are made up" in " ".join(pdf_pages(Path("offer.pdf").read_bytes()))


def test_a_new_family_takes_no_file_id_or_prefix_that_exists(run):
    Path("kept.yaml").write_text("mine")
    for words in ("x -o kept.yaml", "Terval/AP", "'?!'", "x -o kept.yaml/below"):
        assert run(f"catalog new {words}").exit_code == 2
    assert Path("kept.yaml").read_text() == "mine"
    for name in ("tap", "regulator-100", "regulator-200", "627"):
        assert run(f"catalog new {name} -o mine").exit_code == 0
    prefixes = [family.spec.code.prefix for family in configurator.load_catalog("mine").families.values()]
    assert len(set(prefixes)) == len(prefixes) == 10


def started(run):
    run("catalog new acme -o mine")
    return Path("mine/acme.yaml"), Path("mine/acme.yaml").read_text(encoding="utf-8")


def test_the_new_familys_commented_blocks_work(run):
    path, text = started(run)
    text = re.sub(r"(?m)^( *)#> ", r"\1", text)
    text = re.sub(r"(?m)^ +(spring|spring_range): .*\n", "", text).replace("#   spring:", "spring:")
    path.write_text(text.replace("{0.8-2.5: L, 2-5: H}", "{15-40: L, 35-80: H}"), encoding="utf-8")
    catalog = configurator.load_catalog("mine")
    line = "family=acme size=DN50 connection=PN16 spring=35-80 inlet=8 outlet=3 flow=100"
    assert validate(f"{line} h2s=50", catalog=catalog).part_number == "ACME/2AH"
    assert "acme-sour-gas" in rules(validate(f"{line} h2s=51", catalog=catalog))
    assert "spring-range" in rules(validate(f"{line} outlet=2", catalog=catalog))  # 35 psig is 2.41 barg


@pytest.mark.parametrize("at", range(4))
def test_the_new_familys_other_sizings_work(run, at):
    path, text = started(run)
    block = re.findall(r"(?m)^    #   sizing:.*\n(?:    #     .*\n)*", text)[at].replace("#   ", "")
    path.write_text(re.sub(r"(?m)^    sizing:\n(      .*\n)+", block, text), encoding="utf-8")
    catalog = configurator.load_catalog("mine")
    line = "family=acme size=DN50 connection=PN16 spring=2-5 inlet=8 outlet=3"
    assert validate(f"{line} flow=100", catalog=catalog).verdict == "valid"
    assert "capacity" in rules(validate(f"{line} flow=50000", catalog=catalog))

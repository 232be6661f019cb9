"""One line pays only for the families that it is put to, and a faulty family still never answers."""

import pytest

import configurator

FAMILY = """\
format: 1
families:
  tiny-1:
    name: Tiny 1
    document: made up
    code: {prefix: TINY, segments: ["{{ size }}"]}
    phases: {values: [gas], source: {table: 1}}
    options:
      size: {values: [DN25, DN50], source: {table: 1}}
    figures:
      inlet_range: {value: 1..400 barg, source: {table: 1}}
    sheet:
      performance:
        limits: {notes: ["Up to {{ inlet_range.max }}."], source: {table: 1}}
"""
# The first two are in parts that a verdict does not need.
FAULTS = {
    "sheet": ("inlet_range.max", "inlet_rang.max", "tiny.yaml:14"),
    "layout": ('"{{ size }}"', '"{{ size"', "tiny.yaml:6"),
    "figure": ("1..400 barg", "1..400 bananas", "tiny.yaml:11"),
}


@pytest.fixture(params=FAULTS)
def place(request, tmp_path):
    sound, faulty, place = FAULTS[request.param]
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "tiny.yaml").write_text(FAMILY.replace(sound, faulty))
    (tmp_path / "lines.csv").write_text("family,size\nterval-ap,DN50\ntype-956,DN50\n")
    return place


@pytest.mark.parametrize(
    "command",
    [
        "validate family=tiny-1",
        "validate family=tiny-1 --format json",
        "validate TINY-25-7H",
        "validate size=DN50",
        "validate family=terval-a inlet=300 outlet=4",  # its repairs look in other families
        "validate lines.csv --format json",
        "select inlet=20 outlet=4 flow=100",
        "options family=tiny-1",
        "codes size=DN25 --limit 1",
        "quote family=tiny-1 size=DN25 -o tiny.md",
        "catalog list",
    ],
)
@pytest.mark.sweep
def test_the_fault_comes_before_any_answer(run, place, command):
    done = run(*command.split(), "--catalog", "mine")
    assert (done.exit_code, done.stdout) == (2, "")
    assert place in done.stderr


def test_one_line_of_another_family_is_answered(run, place):
    line = ["family=type-956", "size=DN50", "connection=ANSI300"]
    done = run("validate", *line, "--catalog", "mine")
    assert "T956-50-300" in done.stdout
    assert done.stdout == run("validate", *line).stdout


def test_the_library_and_the_linter_look_at_every_family(tmp_path, place):
    with pytest.raises(configurator.CatalogError, match=place):
        configurator.load_catalog(tmp_path / "mine")
    assert any(place in problem.message for problem in configurator.check_catalog(tmp_path / "mine"))

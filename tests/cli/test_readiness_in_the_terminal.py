from collections import Counter

import click
import pytest
from asking import PLAIN_FLOW, READY, SOUR, asked, line, seasonal

import configurator
from configurator.cli.display import Display
from configurator.language.text import ENGLISH

MIXED = "tag,code,inlet,outlet,external_protection,flow\n" + "".join(
    f"{tag},TAP-50-600-204-NG,20,4,2,{flow}\n" for tag, flow in (("A", "5000"), ("B", "5000 m3/h"), ("C", ""))
)


@pytest.fixture
def shown(catalog, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "130")

    def shown(*lines):
        display = Display(catalog, ENGLISH)
        display.show_shared(lines)
        for each in lines:
            display.show(display.result(configurator.validate(each), in_full=True))
        return capsys.readouterr().out

    return shown


def test_each_line_says_whether_it_is_ready(run):
    result = run("validate -", stdin=MIXED)
    assert result.exit_code == 0
    assert "A (row 2)  VALID, READY" in result.stdout
    assert "B (row 3)  VALID, 1 POINT OPEN  TAP-50-600-204-NG\n  Query " in result.stdout
    assert "The capacity was not checked. Please give: maximum flow." in result.stdout
    assert "3 lines (3 valid): 1 ready, 2 valid with open points." in result.stdout


@pytest.mark.parametrize(("text", "is_green"), [(READY, True), (PLAIN_FLOW, False), ("code=TAP-50-600-204-NG", False)])
def test_only_a_ready_line_is_green(catalog, text, is_green):
    display, green = Display(catalog, ENGLISH), click.style("", fg="green", reset=False)
    assert (green in display.headline(configurator.validate(line(text)))) == is_green
    assert (green in "".join(display.selection(configurator.select(line(text))))) == is_green
    assert green not in display.summary(Counter(open=1))


def test_a_query_comes_first_with_what_to_type(shown):
    offer = {"slam_shut": "yes", "outlet": "300 mbar"}
    _, first, second, *_ = shown(line(READY, asked("With slam shut?", offer=offer))).splitlines()
    assert first.split() == ["Query", "With", "slam", "shut?"]
    assert second.strip() == "To apply it, give: slam_shut=yes 'outlet=300 mbar'"


def test_what_the_file_says_of_many_lines_is_shown_once(shown):
    sour, footnote = asked(SOUR, shared=True), asked("See note 1?", shared=True)
    text = shown(line(READY, sour, footnote, tag="A"), line(READY, sour, tag="B"), line(READY, sour, footnote, tag="C"))
    assert (text.count(SOUR), f"{SOUR}\n" in text, text.count("See note 1? Concerns: A, C.")) == (1, True, 1)
    assert (text.count("VALID, 2 POINTS OPEN"), text.count("VALID, 1 POINT OPEN")) == (2, 1)


def test_each_case_has_its_load(shown):
    summer, winter = (row for row in shown(seasonal()).splitlines() if row.startswith("  Case"))
    assert "Summer: 40 barg → 4 barg; 20,000 Sm³/h; load 45.2 %; velocity" in summer
    assert ("load 66.2 %" in winter, "governing" in winter, "governing" in summer) == (True, True, False)


@pytest.mark.parametrize("command", ["validate", "select"])
def test_strict_fails_unless_every_line_is_ready(run, command):
    assert run(f"{command} --strict {READY}").exit_code == 0
    result = run(f"{command} --strict -", stdin=MIXED)
    assert (result.exit_code, "2 lines of 3 are not ready.\nB (row 3), C (row 4)" in result.stderr) == (1, True)
    reasons = run(f"{command} --strict - --format json", stdin=MIXED).stderr
    assert ("plain m³/h" in reasons, "Please give: maximum flow" in reasons, "A (row" in reasons) == (True, True, False)


def test_strict_names_a_line_with_no_candidate(run):
    result = run("select tag=X inlet=200 outlet=4 --strict --format json")
    assert (result.exit_code, "X: No candidate." in result.stderr) == (1, True)


def test_in_a_long_file_open_points_do_not_crowd_out_a_fault(run):
    rows = "TAP-50-600-204-NG,20,4,2,5000\n" * 440 + "TAP-50-600-204-NG,20,4,2,\n" * 60 + "TAP-50-600-204-NG,200,4,2,\n"
    text = run("validate -", stdin=f"code,inlet,outlet,external_protection,flow\n{rows}").stdout
    assert [text.count(word) for word in ("READY", "POINT OPEN", "INVALID")] == [0, 49, 1]
    assert "501 lines (500 valid, 1 invalid): 440 ready," in text

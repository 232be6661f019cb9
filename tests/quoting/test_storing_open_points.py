"""What a line takes with it into a quotation or a file."""

import io
import json
from dataclasses import replace

import pytest
import yaml
from asking import PLAIN_FLOW, READY, SOUR, asked, line, seasonal
from support import DATA, csv_rows

import configurator
from configurator.documents.blank_forms import chosen_lines
from configurator.language.text import ENGLISH
from configurator.model.cases import with_cases
from configurator.quoting.stored import line_fields

DOUBT = "Flow: A flow of gas in plain m³/h is taken at normal conditions (Nm³), the larger need."


def queries(result):
    return [finding.message for finding in result.findings if finding.query]


def test_a_line_is_stored_with_its_cases_data_and_queries():
    stored = line_fields(configurator.validate(seasonal(READY, asked("Two\nlines?"), carried={"P&ID": "D-1"})))
    winter = {"inlet_min": "20 barg", "inlet_max": "20 barg", "outlet": "4 barg", "flow_max": "15000 Sm³/h"}
    assert stored.pop("cases")[1] == {"name": "Winter", **winter}
    assert stored.pop("external_protection") == "2"
    assert stored == {"quantity": 1, "code": "TAP-50-600-204-NG", "carried": {"P&ID": "D-1"}, "queries": ["Two lines?"]}


def test_a_remark_is_stored_only_if_its_text_stays_behind_in_the_file():
    own, title = replace(asked("With slam shut?"), rule="remark"), asked(SOUR, shared=True)
    assert line_fields(configurator.validate(line(READY, own, title)))["queries"] == [SOUR]
    [item] = configurator.quote([line(READY, own, title)]).items
    assert sorted(queries(item.result)) == [SOUR, "With slam shut?"]


def test_a_remark_that_is_both_stored_and_asked_again_is_one_point():
    [item] = configurator.quote([line(READY, asked(SOUR), replace(asked(SOUR), rule="remark"))]).items
    assert queries(item.result) == [SOUR]


def test_the_doubt_whether_cases_are_ends_is_stored_as_a_query():
    # 30,000 Sm³/h passes at 40 barg, and not at 20.
    wanted = line(cases_may_be_ends=True)
    low, high = seasonal().cases[::-1]
    wanted = with_cases(wanted, [low, high._replace(duty={**high.duty, "flow_max": 30000.0})])
    [item] = configurator.quote([wanted]).items
    [text] = queries(item.result)
    assert "30,000 Sm³/h is never needed at an inlet of 20 barg" in text
    assert line_fields(item.result)["queries"] == line_fields(configurator.validate(wanted))["queries"] == [text]


def test_completing_a_line_keeps_its_query_and_its_cases():
    [item] = configurator.quote([seasonal("family=terval-ap", asked(SOUR))], complete=True).items
    assert (item.result.verdict, item.result.ready, queries(item.result)) == ("valid", False, [SOUR])
    assert [case.name for case in item.result.cases] == ["Summer", "Winter"]


def test_a_line_with_nothing_to_go_on_is_not_completed():
    with pytest.raises(configurator.NotValidError, match=r"X \(incomplete\)"):
        configurator.quote([{"tag": "X"}], complete=True)


def test_a_warning_from_reading_that_is_no_query_leaves_a_line_ready():
    first = configurator.quote([line(READY, replace(asked("Twice?"), query=False, serious=False))])
    [item] = configurator.quote(configurator.read_file(configurator.render(first, "yaml"), name="q.yaml")).items
    assert (item.result.ready, item.reading) == (True, ["Twice?"])


def test_selected_cases_are_rows_and_customer_data_are_columns(catalog, tmp_path):
    wanted = seasonal(
        "family=terval-ap", asked(SOUR), asked("Why?"), tag="A", carried={"P&ID": "D-1", "Outlet": "north"}
    )
    (tmp_path / "a.csv").write_bytes(chosen_lines(catalog, [configurator.select(wanted)], "csv", ENGLISH))
    summer, winter = csv_rows(tmp_path / "a.csv")
    same = {"tag": "A", "queries": f"{SOUR}\nWhy?", "P&ID": "D-1", "carried: Outlet": "north", "outlet": "4 barg"}
    assert summer.items() >= (same | {"case": "Summer", "inlet_min": "40 barg"}).items()
    assert winter.items() >= (same | {"case": "Winter", "inlet_min": "20 barg"}).items()


@pytest.mark.parametrize("draft", [False, True])
def test_strict_says_which_lines_and_why(draft):
    sour = asked(SOUR, shared=True)
    lines = [line(tag="A"), line(PLAIN_FLOW, sour, tag="B"), line(READY, sour, tag="C")]
    with pytest.raises(configurator.NotValidError) as refusal:
        configurator.quote(lines, strict=True, draft=draft)
    assert str(refusal.value).splitlines()[1:] == [
        f"{SOUR} Concerns: B, C.",
        f"B (valid, 2 points open): {DOUBT}",
        "C (valid, 1 point open)",
    ]
    assert configurator.quote(lines[:1], strict=True).is_ready


def test_the_command_writes_nothing_if_strict_and_else_counts_the_open_lines(run, tmp_path):
    refused = run(f"quote {PLAIN_FLOW} --strict -o a.md --save a.yaml")
    assert (refused.exit_code, "plain m³/h" in refused.stderr, list(tmp_path.iterdir())) == (1, True, [])
    written = run(f"quote {PLAIN_FLOW} -o a.md")
    assert (written.exit_code, "1 line of 1 is not ready" in written.stderr) == (0, True)
    assert "not ready" not in run(f"quote {READY} --strict -o a.md").stderr


def test_the_doubts_of_a_released_file_are_open_points_and_are_saved_as_queries():
    quotation = configurator.quote(configurator.read_file(DATA / "released" / "quotation-with-doubts.yaml"))
    assert [queries(item.result) for item in quotation.items] == [[DOUBT], []]
    assert (quotation.header.customer, quotation.totals.total) == ("Example Gas Networks", 11000)
    saved = yaml.safe_load(io.BytesIO(configurator.render(quotation, "yaml")))["lines"][0]
    assert (saved["queries"], "reading" in saved["quoted"]) == ([DOUBT], False)


def test_a_doubt_outlives_a_change_of_code():
    [kept, _] = json.loads((DATA / "released" / "browser-quotation.json").read_bytes())["lines"]
    kept["quoted"]["code"] = "TAP-25-300-204-RS"
    assert queries(configurator.quote([kept]).items[0].result) == [DOUBT]

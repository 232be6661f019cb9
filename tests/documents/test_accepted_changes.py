import csv
import io
import json
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from support import opened, saved, workbook
from workbook_tools import RED, colour

import configurator
from configurator.documents.check_report.reports import report
from configurator.language.text import ENGLISH
from configurator.model.amendment import Amendment, FieldChange
from configurator.reading.amend import amend, fill_blanks
from configurator.web.app import create_app

BLUE = "FFCFE2FB"
HEAD = ["Tag", "Family", "Size", "Connection", "Inlet [barg]", "Outlet [barg]"]
WRONG = ["PCV-1", "Terval/AP", "DN50", "Classe 300 RF", 60, 4]
RIGHT = ["PCV-2", "Terval/AP", "DN50", "ANSI600", 60, 4]
OURS = ["Accepted changes", "Verdict", "Checked code", "Findings", "Suggested fix"]
CHANGE = "Classe 300 RF → ANSI600"
TABLE = saved(workbook(S=[HEAD, WRONG, RIGHT]))
REVISIONS = [["Rev", "Date", "Description", "By"], ["A", "2025-01-20", "For review", "INS"]]
FILES = {
    "table.xlsx": TABLE,
    "columns.xlsx": saved(workbook(S=[list(row) for row in zip(HEAD, WRONG, RIGHT, strict=True)])),
    "form.xlsx": saved(workbook(S=[list(row) for row in zip(HEAD, WRONG, strict=True)])),
    "forms.xlsx": saved(
        workbook(S=[*map(list, zip(HEAD, WRONG, strict=True)), [], [], *map(list, zip(HEAD, RIGHT, strict=True))])
    ),
    "revised.xlsx": saved(workbook(S=[*map(list, zip(HEAD, WRONG, strict=True)), [], *REVISIONS])),
    "table.csv": "\n".join(",".join(map(str, row)) for row in (HEAD, WRONG, RIGHT)).encode(),
    "lines.json": json.dumps(
        [{"family": "terval-ap", "size": "DN50", "connection": "Classe 300 RF", "inlet": 60, "outlet": 4}]
    ).encode(),
    "letter.txt": b"Dear Sirs,\n\nPlease quote 1 Terval/AP DN50 ANSI300, inlet 60 barg, outlet 4 barg.\n",
}


def repaired(catalog, data=TABLE, name="a.xlsx", kind="xlsx", changes=None, **options):
    enquiry = configurator.read_file(data, name=name)
    amend(catalog, enquiry, [(0, changes or {"connection": "ANSI600"})])
    return configurator.report(enquiry, kind, **options)


def with_amendments(catalog, data, *amendments, kind="xlsx"):
    enquiry = configurator.read_file(data)
    return report(catalog, enquiry, map(configurator.validate, enquiry.lines), kind, ENGLISH, amendments=amendments)


def cells(data):
    return {c.coordinate: c.value for row in opened(data).worksheets[0].iter_rows() for c in row if c.value is not None}


def earlier(line):
    return [finding.message for finding in line.findings if finding.rule == "earlier-changes" and finding.query]


def test_the_change_stands_beside_the_value_that_was_written(catalog):
    sheet = opened(repaired(catalog))["S"]
    head, changed, plain = sheet.iter_rows(values_only=True)
    assert list(head) == [*HEAD, *OURS]
    assert list(changed[:8]) == [*WRONG, f"Connection (D2): {CHANGE}", "valid only with the changes"]
    assert changed[9].startswith("With the changes: ")
    assert list(plain[:8]) == [*RIGHT, None, "valid"]
    assert [cell.coordinate for row in sheet["A2:F3"] for cell in row if colour(cell) == BLUE] == ["D2"]


@pytest.mark.parametrize("name", [name for name in FILES if name.endswith(".xlsx")])
def test_no_cell_of_the_customers_is_rewritten(catalog, name):
    before, after = cells(FILES[name]), repaired(catalog, FILES[name])
    assert before.items() <= cells(after).items()
    [place] = [place for place, value in before.items() if value == WRONG[3]]
    assert colour(opened(after)["S"][place]) == BLUE
    assert f"Connection ({place}): {CHANGE}" in cells(after).values()


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize("name", FILES)
@pytest.mark.sweep
def test_reading_it_again_asks_about_the_changes_however_often_it_is_checked(catalog, name, kind):
    data, sizes = repaired(catalog, FILES[name], name, kind, language="fr"), set()
    for _ in range(3):
        enquiry = configurator.read_file(data, name=f"checked.{kind}")
        first, *others = enquiry.lines
        assert (first.choices["connection"], configurator.validate(first).verdict) == ("ANSI300", "invalid")
        [asked] = earlier(first)
        assert asked.count("→ ANSI600") == 1 and "earlier check" not in asked
        assert len([finding for line in enquiry.lines for finding in line.findings if finding.query]) == 1
        assert not any(map(earlier, others))
        data = configurator.report(enquiry, kind)
        sizes.add(opened(data).worksheets[0].dimensions if kind == "xlsx" else len(data))
    assert len(sizes) == 1


@pytest.mark.parametrize("name", [name for name in FILES if name.endswith(".xlsx")])
def test_changes_join_the_answers_of_an_earlier_check_once(catalog, name):
    plain = configurator.report(configurator.read_file(FILES[name]), "xlsx")
    once = repaired(catalog, plain)
    assert earlier(configurator.read_file(once).lines[0])
    texts = list(map(str, cells(repaired(catalog, once)).values()))
    assert texts.count("Accepted changes") == 1
    assert texts.count("Verdict") == list(cells(plain).values()).count("Verdict")
    assert not any("From an earlier check" in text for text in texts)


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parents[1].glob("data/released*/**/*checked*.xlsx")), ids=lambda p: p.name
)
def test_a_workbook_that_a_release_checked_takes_changes(catalog, path):
    after = repaired(catalog, path.read_bytes(), changes={"quantity": "77"})
    assert "→ 77" in earlier(configurator.read_file(after).lines[0])[0]


def test_a_later_check_takes_the_blue_off_and_a_closed_query_ends_the_listing(catalog):
    data = repaired(catalog)
    sheet = opened(with_amendments(catalog, data))["S"]
    assert colour(sheet["D2"]) == RED
    assert sheet["G2"].value == f"From an earlier check, and not applied:\nConnection (D2): {CHANGE}"
    [asked] = earlier(configurator.read_file(data).lines[0])
    settled = with_amendments(catalog, data, Amendment(answers=[(asked, "No")]), Amendment())
    assert opened(settled)["S"]["G2"].value is None


def test_a_field_given_beside_the_file_adds_no_column_and_no_secret(catalog):
    enquiry = configurator.read_file(TABLE)
    fill_blanks(catalog, enquiry, {"flow": "12000", "discount": "17.5", "manual_price": "4321"})
    sheet = opened(configurator.report(enquiry, "xlsx"))["S"]
    assert [cell.value for cell in sheet[1]] == [*HEAD, *OURS]
    assert sheet["G3"].value == "Flow: not given → 12000"
    assert sheet["H2"].value == "invalid, even with the changes"


def test_an_empty_cell_is_marked_and_a_figure_has_its_unit(catalog):
    data = saved(workbook(S=[[*HEAD, "OPSO [mbar]"], RIGHT]))
    sheet = opened(repaired(catalog, data, changes={"opso": 5.5}))["S"]
    assert (sheet["G2"].value, sheet["H2"].value.partition("(OPSO) ")[2]) == (None, "(G2): not given → 5.5 barg")


def test_a_change_to_one_case_marks_that_cases_cell(catalog):
    rows = [["Tag", "Case", "Inlet", "Outlet", "Flow"], ["A", "Winter", 20, 4, 900], ["A", "Summer", 60, 4, 300]]
    change = FieldChange("cases.1.flow_max", "300", "350")
    sheet = opened(with_amendments(catalog, saved(workbook(S=rows)), Amendment([change])))["S"]
    assert sheet["F2"].value.endswith(", Summer (E3): 300 → 350")
    assert (sheet["E3"].value, colour(sheet["E3"])) == (300, BLUE)
    assert colour(sheet["E2"]) != BLUE


@pytest.mark.parametrize("kind", ["xlsx", "csv", "html"])
def test_closed_queries_stations_and_lines_left_out(catalog, kind):
    station = Amendment(answers=[("Is it gauge?", "Yes, <by phone>"), ("Indoors?", "")], offered=["ONE", "TWO"])
    data = with_amendments(catalog, TABLE, Amendment(is_left_out=True), station, kind=kind)
    text = "\n".join(map(str, cells(data).values())) if kind == "xlsx" else data.decode()
    answer = "&lt;by phone&gt;" if kind == "html" else "<by phone>"
    for said in (f"Closed query: Is it gauge? Answer: Yes, {answer}", "Closed query: Indoors?", "ONE", "TWO"):
        assert said in text
    assert "This line is left out of the offer." in text and "valid as a station" in text
    assert "51.7" not in text
    if kind != "html":
        assert "left out of the offer" in earlier(configurator.read_file(data, name=f"a.{kind}").lines[0])[0]


def test_the_csv_and_the_page_tell_the_same(catalog):
    head, row, _ = csv.reader(io.StringIO(repaired(catalog, kind="csv").decode("utf-8-sig")))
    assert head[6:] == OURS
    assert row[:8] == [*map(str, WRONG), f"Connection: {CHANGE}", "valid only with the changes"]
    page = repaired(catalog, kind="html").decode()
    assert '<td class="changed">✎ Classe 300 RF</td>' in page
    assert f"Connection: {CHANGE}" in page and "valid only with the changes" in page


@pytest.mark.parametrize("title", ["Accepted changes", "Changes"])
def test_a_customers_own_column_of_changes_is_kept(catalog, title):
    data = saved(workbook(S=[[*HEAD, title], [*WRONG, "see rev. B"]]))
    assert cells(data).items() <= cells(repaired(catalog, repaired(catalog, data))).items()


def test_no_line_of_stacked_data_sheets_loses_its_changes(catalog):
    def sheet(*tags):
        return [list(row) for row in zip(HEAD, *([tag, *WRONG[1:]] for tag in tags), strict=True)]

    data = repaired(catalog, saved(workbook(S=[*sheet("PCV-1", "PCV-2"), [], [], *sheet("PCV-3", "PCV-4")])))
    for _ in range(2):
        enquiry = configurator.read_file(data)
        assert CHANGE in earlier(enquiry.lines[0])[0]
        data = configurator.report(enquiry, "xlsx")


def test_a_repair_that_is_posted_with_the_file_is_marked(catalog):
    client = TestClient(create_app(catalog), base_url="http://localhost")
    accepted = json.dumps([0, {"connection": "ANSI600"}])
    answer = client.post("/validate/workbook", files={"file": ("a.xlsx", TABLE)}, data={"accepted": [accepted]})
    assert [cells(answer.content)[at] for at in ("D2", "G2")] == [WRONG[3], f"Connection (D2): {CHANGE}"]

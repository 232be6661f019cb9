"""The answer that goes back to the customer, and the blank form."""

import csv
import io
import json

import pytest
import xlsxwriter
from support import DATA, EXAMPLES, opened, saved, workbook

import configurator

FILES = [*sorted((DATA / "customer-files").iterdir()), EXAMPLES / "enquiry.csv", EXAMPLES / "duties.csv"]
HEAD = ["Tag", "Model", "Size", "Rating", "Inlet", "Outlet", "Project"]
NEEDS_DENSITY = {"gas": "0.7", "liquid": "0.9", "lpg": "1.7", "biogas": "0.9", "town-gas": "0.45"}
WRONG = ["A-1", "Terval/AP", '2"', "300#", "20-60", 4, "North"]


def answers(enquiry):
    results = map(configurator.validate, enquiry.lines)
    return [(result.tag, result.line.quantity, result.verdict, result.code, result.duty) for result in results]


def checked(data, kind="xlsx", **options):
    return configurator.report(configurator.read_file(data), kind, **options)


@pytest.mark.parametrize("kind", ["xlsx", "csv", "json"])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_report_reads_back_as_the_same_lines(path, kind):
    enquiry = configurator.read_file(path)
    again = configurator.read_file(configurator.report(enquiry, kind, language="fr"), name=f"checked.{kind}")
    assert answers(again) == answers(enquiry)
    assert {line.row for line in again.lines} != {None}


def test_the_customers_workbook_comes_back_whole_and_marked():
    book = opened(checked(saved(workbook(Cover=[["Our enquiry"]], Lines=[["Title"], HEAD, WRONG]))))
    assert book.sheetnames == ["Cover", "Lines", "How it was read"]
    row = [cell.value for cell in book["Lines"][3]]
    assert row[:8] == [*WRONG, "invalid"]
    assert "hold 51.7 barg" in row[9]
    assert row[10] == "Connection: change to ANSI600."
    assert [cell.column_letter for cell in book["Lines"][3][:7] if cell.fill.fill_type] == ["D", "E"]
    explained = {row[2]: row[3:] for row in book["How it was read"].iter_rows(values_only=True)}
    assert explained["Outlet"] == ("Outlet pressure", "barg")
    assert explained["Project"][0] == "not used"


def test_it_can_be_corrected_and_checked_again():
    book = opened(checked(saved(workbook(Lines=[HEAD, WRONG]))))
    book["Lines"]["D2"] = "600#"
    sheet = opened(checked(saved(book)))["Lines"]
    assert sheet.max_column == len(HEAD) + 4
    assert (sheet["H2"].value, sheet["I2"].value, sheet["K2"].value) == ("valid", "TAP-50-600-204-NG", None)
    assert sheet["D2"].fill.fill_type is None


def test_a_formula_keeps_its_stored_value():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet("Lines")
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, WRONG)
        sheet.write_formula("F2", "=2*2", None, 4)
    data = checked(stream.getvalue())
    assert opened(data)["Lines"]["F2"].value == "=2*2"
    assert configurator.read_file(data).lines[0].duty["outlet"] == 4


@pytest.mark.parametrize("tag", ["=1+1", "+SUM(A1)", "-A1", "@cmd", "<script>alert(1)</script>"])
def test_a_customers_text_stays_text(tag):
    data = f"tag,family,outlet\n{tag},terval-ap,4\n".encode()
    cell = opened(checked(data)).worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == (tag, "s")
    assert list(csv.reader(io.StringIO(checked(data, "csv").decode("utf-8-sig"))))[1][0][0] in "'<"
    assert configurator.read_file(checked(data, "csv")).lines[0].tag == tag
    assert b"<script" not in checked(data, "html")
    assert json.loads(checked(data, "json"))["lines"][0]["tag"] == tag


@pytest.mark.parametrize("language", ["en", "fr", "es", "it", "de"])
@pytest.mark.parametrize(("units", "barg"), [("metric", 20), ("us", 1.378951)])
def test_the_blank_form_reads_back_with_every_choice_that_it_offers(run, tmp_path, catalog, language, units, barg):
    assert run(f"form -o form.xlsx --lang {language} --units {units}").exit_code == 0
    book = opened((tmp_path / "form.xlsx").read_bytes())
    form = book.worksheets[0]
    assert len(form.data_validations.dataValidation) > 20
    offers = [cell for row in book["Lists"].iter_rows() for cell in row if cell.value]
    for row, cell in enumerate(offers, 2):
        form.cell(row, cell.column, cell.value)
        form.cell(row, 9, "20")
        # The fluids that have no density of their own.
        if cell.column == 4 and (medium := list(catalog.spec.media)[cell.row - 1]) in NEEDS_DENSITY:
            form.cell(row, 5, NEEDS_DENSITY[medium])
    enquiry = configurator.read_file(saved(book))
    assert not enquiry.notes
    assert len(enquiry.lines) == len(offers)
    assert not [
        finding.message for line in enquiry.lines for finding in line.findings if finding.rule != "duty-missing"
    ]
    assert enquiry.lines[0].duty["outlet"] == pytest.approx(barg)

"""Queries, cases and the customer's own data in a quotation's four formats."""

import pytest
from asking import PLAIN_FLOW, READY, SOUR, asked, line, seasonal
from printed import FORMATS, document
from support import DATA, EACH_FAMILY, fields, opened, pdf_pages

import configurator
from configurator.documents.blank_forms import enquiry_form
from configurator.documents.quotation.cover import prepare
from configurator.documents.templates import Templates
from configurator.language.text import ENGLISH

DESIGN = "design_inlet=70 design_temperature=-10..50 outlet_mop=5 'composition=CH4 90, C2H6 6, N2 4'"


def awkward_lines():
    sour = asked(SOUR, shared=True)
    return [
        line(READY, tag="A"),
        line(PLAIN_FLOW, sour, tag="B", carried={"P&ID": "D-100 *rev* <2>"}),
        seasonal(READY, sour, tag="C"),
    ]


def view_of(*lines):
    return prepare(configurator.quote(lines, header={"detail": "full"}), Templates())


@pytest.mark.parametrize("templates", [None, DATA / "released" / "templates"], ids=["shipped", "released"])
@pytest.mark.parametrize("kind", FORMATS)
def test_every_format_shows_what_is_open(kind, templates):
    text = document(awkward_lines(), kind, templates)
    expected = [
        *("See clarifications 1, 2", "B, C", SOUR),
        *("See “Clarifications and deviations”: No. 2 (Please confirm).", "plain m³/h", "P&ID: D-100 *rev* <2>"),
        *("(1) Summer", "45.2 %", "66.2 %", "governing case: (2) Winter"),
    ]
    assert [part for part in expected if part not in text] == []
    assert text.count(SOUR) == 1


def test_open_points_come_before_other_warnings():
    [sheet] = view_of(line("code=TAP-50-600-204-NG inlet=60 outlet=4", asked(SOUR, shared=True))).sheets
    labels = [alert.label for alert in sheet.alerts]
    assert (labels[0], sheet.alerts[0].text) == ("Please confirm (No. 1)", SOUR)
    assert labels.index("Please confirm (No. 1)") < labels.index("Warning") < labels.index("Not checked")
    assert "The capacity was not checked. Please give: maximum flow." in [a.text for a in sheet.alerts if a.is_pressing]


def test_the_plot_and_the_formulas_are_the_governing_cases():
    [sheet] = prepare(configurator.quote([seasonal()], header={"detail": "full"}), Templates()).sheets
    assert sheet.drawings["capacity"].point == (20, 15000)
    assert any("= 22660 Sm³/h" in note.text for note in sheet.sections["derating"].notes)


def test_long_customer_data_goes_to_the_appendix_whole():
    carried = {f"Column {number}": f"value {number} " * 5 for number in range(40)}
    lines = [line(text, asked(SOUR), asked("Why? " * 40), carried=carried) for text in EACH_FAMILY[:2]]
    pages = pdf_pages(configurator.render(configurator.quote(lines), "pdf"))
    assert pages[5].startswith("Appendix")
    assert "Column 39: value 39" in pages[5]


def test_design_data_are_on_the_sheet_and_survive_saving():
    first = configurator.quote([fields(f"{READY} {DESIGN}"), fields(f"{READY} molar_mass=18")])
    again = configurator.quote(configurator.read_file(configurator.render(first, "yaml"), name="offer.yaml"))
    assert [item.result.line.duty for item in again.items] == [item.result.line.duty for item in first.items]
    sheets = view_of(*(item.result.line for item in again.items)).sheets
    rows = {row.label: row.value for sheet in sheets for row in sheet.sections["duty"].rows}
    expected = {"Inlet design pressure": "70 barg", "Design temperature, minimum": "-10 °C", "Molar mass": "18 g/mol"}
    assert rows.items() >= (expected | {"Downstream MOP": "5 barg"}).items()
    assert "CH4 90" in rows["Gas composition"]


def test_the_blank_form_asks_for_design_data(catalog):
    titles = {cell.value for cell in opened(enquiry_form(catalog, ENGLISH)).worksheets[0][1]}
    assert titles >= {"Inlet design pressure [barg]", "Downstream MOP [barg]", "Molar mass [g/mol]", "Gas composition"}

"""Duty fields that a catalog declares."""

import io
import shutil
from pathlib import Path

import openpyxl
import pytest
from fastapi.testclient import TestClient

import configurator
from configurator.documents.blank_forms import enquiry_form
from configurator.errors import CatalogError
from configurator.language.text import ENGLISH
from configurator.linting.dead_rules import can_fire
from configurator.model.unchecked import unchecked_line
from configurator.quoting.stored import line_fields
from configurator.web.app import create_app

FOLDER = Path(__file__).parents[1] / "data" / "own-fields"
LINE = {"family": "sour-1", "wetted": "steel", "inlet": "10..20", "outlet": 4}


@pytest.fixture(scope="module")
def sour():
    return configurator.load_catalog(FOLDER)


def judged(catalog, **fields):
    return configurator.validate(LINE | fields, catalog=catalog)


@pytest.mark.parametrize(
    ("header", "cell", "name", "value"),
    [
        ("h2s", 12, "h2s", 12),
        ("H₂S", "12 ppmv", "h2s", 12),
        ("H2S (mg/Nm3)", "12", "h2s", 6),
        ("Hydrogen sulphide mg/Nm³", 12, "h2s", 6),
        ("H₂S content [ppm]", "12 mg/Nm³", "h2s", 6),
        ("Offshore", "oui", "offshore", True),
        ("Hazardous area", "Z1", "area", "zone-1"),
        ("area", "Zone 1", "area", "zone-1"),
        ("Purge pressure (mbar)", 300, "purge", 0.3),
        ("Sensing line length (in)", 10, "lead", 254),
    ],
)
def test_it_is_read_and_reads_back(sour, header, cell, name, value):
    result = judged(sour, **{header: cell})
    assert result.duty[name] == value
    assert configurator.validate(line_fields(result), catalog=sour).duty == result.duty


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("h2s", cell) for cell in ("5 bar", "5 %", "5 ppb", "5..9", "-1", "2000000", "1,500", "some", True)),
        *((header, 5) for header in ("H2S (%)", "H2S %", "H2S ‰", "H2S [ppb]", "H2S (mg/Sm3)", "H2S barg")),
        *(("area", "zone 2"), ("offshore", "perhaps"), ("purge", "5 °C"), ("lead", "5 kg")),
    ],
)
def test_a_wrong_unit_or_value_is_refused(sour, header, cell):
    assert judged(sour, **{header: cell}).verdict == "unreadable"


def test_rules_and_curves_read_it(sour):
    assert judged(sour, wetted="brass", h2s=10).verdict == "valid"
    result = judged(sour, wetted="brass", h2s="21 mg/Nm3")
    assert "brass takes 10 ppm, and the gas has 10.5 ppm." in result.errors[0].message
    assert result.repairs[0].changes == {"wetted": "steel"}
    assert result.to_json()["units"]["h2s"] == "ppm"
    assert [judged(sour, h2s=1000, inlet=inlet).verdict for inlet in (30, 30.1)] == ["valid", "invalid"]
    assert "Zone 1 offshore" in judged(sour, wetted="brass", area="Z1", offshore="yes").errors[0].message


def test_an_expression_takes_its_units(tmp_path):
    rule = "{id: low, families: [sour-1], require: h2s <= 100 mg/Nm³, message: Too sour., source: {table: 1}}"
    (tmp_path / "low.yaml").write_text(f"format: 1\nrules: [{rule}]\n", encoding="utf-8")
    catalog = configurator.load_catalog(FOLDER, tmp_path)
    assert [judged(catalog, h2s=share).verdict for share in (50, 51)] == ["valid", "invalid"]


def test_it_is_unchecked_when_missing(sour):
    assert "H₂S content not given" in ENGLISH.say(unchecked_line(judged(sour)))


def test_a_family_that_does_not_read_it_says_so(sour):
    def warned(**fields):
        duty = {"family": "dixi-ap", "inlet": "10..20", "outlet": 4, "flow": 500}
        best = configurator.select(duty | fields, catalog=sour).candidates[0]
        return [f.rule for f in best.warnings if f.serious and f.rule.endswith("-not-checked")]

    assert warned(h2s=5, offshore="yes") == ["h2s-not-checked", "offshore-not-checked"]
    assert warned(offshore="no") == []
    assert "h2s-not-checked" not in [finding.rule for finding in judged(sour, h2s=5).findings]


def test_it_holds_in_every_case(sour):
    cases = [{"name": "a", "inlet": 10, "outlet": 4}, {"name": "b", "inlet": 15, "outlet": 4}]
    line = {"family": "sour-1", "wetted": "brass", "h2s": 11, "cases": cases}
    assert configurator.validate(line, catalog=sour).verdict == "invalid"


def test_another_catalog_does_not_know_it(sour):
    assert "purge" in sour.duty_fields
    assert configurator.validate({"family": "dixi-ap", "purge": 1}).verdict == "unreadable"


def test_the_blank_form_has_it(sour):
    page = openpyxl.load_workbook(io.BytesIO(enquiry_form(sour, ENGLISH))).worksheets[0]
    assert {"H₂S content [ppm]", "Hazardous area"} <= {cell.value for cell in page[1]}


def test_the_linter_tries_it(sour):
    family = sour.families["sour-1"]
    assert [can_fire(family, rule) for rule in family.stated_errors if rule.id.startswith("sour-")] == [True] * 3


@pytest.mark.parametrize(
    ("field", "cause"),
    [
        ("outlet: {label: Mine}", "is taken"),
        ("mine: {label: Mine, unit: psig}", "write barg"),
        ("mine: {label: Mine, unit: ppm, yes_no: yes}", "one of"),
        ("mine: {label: Mine, headers: [Inlet pressure]}", "a header of inlet already"),
    ],
)
def test_a_faulty_field_is_pointed_at(tmp_path, field, cause):
    shutil.copytree(FOLDER, tmp_path / "own")
    (tmp_path / "own" / "more.yaml").write_text(f"format: 1\nfields:\n  {field}\n")
    with pytest.raises(CatalogError, match=rf"more\.yaml:3: .*{cause}"):
        judged(configurator.load_catalog(tmp_path / "own"), Mine=1)


@pytest.mark.parametrize(
    "table",
    [
        "Tag;Family;Inlet;Outlet;H2S [mg/Nm3]\nA;sour-1;20;4;12\n",
        "Tag;Family;Inlet;Outlet;H2S;Unit\nA;sour-1;20;4;12;mg/Nm3\n",
        "Tag;Family;Inlet;Outlet;H2S\n;;barg;barg;mg/Nm3\nA;sour-1;20;4;12\n",
        "Tag;Family;Inlet;Outlet;H2S\n;;;;mg/Nm3\nA;sour-1;20;4;12\n",
        "Tag;A;\nFamily;sour-1;\nInlet pressure;20;barg\nOutlet pressure;4;barg\nH2S;12;mg/Nm3\n",
        "Tag;;A\nFamily;;sour-1\nInlet pressure;barg;20\nOutlet pressure;barg;4\nH2S;mg/Nm3;12\n",
        "Tag;A\nFamily;sour-1\nInlet pressure;20 barg\nOutlet pressure;4 barg\nH2S;12 mg/Nm3\n",
    ],
)
def test_tables_and_data_sheets_keep_its_unit(sour, table):
    def read(text):
        [line] = configurator.read_file(text.encode(), name="enquiry.csv", catalog=sour).lines
        return line

    assert read(table).duty["h2s"] == 6
    unknown = read(table.replace("mg/Nm3", "ppb"))
    assert any("ppb" in each.message for each in unknown.findings if each.query or unknown.unreadable)


def test_it_is_printed_saved_and_reopened(sour):
    quotation = configurator.quote([LINE | {"h2s": "25 mg/Nm3", "area": "Z1", "purge": "5 psi"}], catalog=sour)
    sheet = configurator.render(quotation, "md").decode()
    assert all(text in sheet for text in ("H₂S content", "12.5 ppm", "Zone 1", "5 psig"))
    saved = configurator.read_file(configurator.render(quotation, "yaml"), name="saved.yaml", catalog=sour)
    assert saved.lines[0].duty == quotation.items[0].result.line.duty


def test_the_pages_have_a_box_for_it(sour):
    client = TestClient(create_app(sour), base_url="http://localhost")
    for path in ("/select", "/configure"):
        page = client.get(path, params=LINE | {"h2s": "30", "h2s.unit": "mg/Nm³"}).text
        assert all(text in page for text in ('name="h2s"', "Read as 15 ppm", 'value="zone-1"'))
    assert "2,000 ppm" in client.get("/catalog/sour-1").text

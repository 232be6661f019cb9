import html
import re

import pytest
from support import DATA, EACH_FAMILY, fields, pdf_pages

import configurator
from configurator.documents.quotation.cover import prepare
from configurator.documents.templates import Templates

TERVAL = "family=terval-ap size=DN50 connection=ANSI300 pilot=204"
DUTY = "inlet=20..40 outlet=4 flow=3000"
STEEL_956 = "family=type-956 size=DN50 connection=ANSI300"
SRV = "family=srv461s size=DN15 connection=NPT spring=2-5"
RELEASED = DATA / "released"


def quote(line, cases=(), catalog=None, **header):
    given = fields(line) | ({"cases": list(cases)} if cases else {})
    return configurator.quote([given], header={"date": "2026-01-15", **header}, catalog=catalog)


def sheet_of(line, cases=(), catalog=None, **header):
    return prepare(quote(line, cases, catalog, **header), Templates()).sheets[0]


def row(sheet, label):
    return next((row for part in sheet.sections.values() for row in part.rows if row.label == label), None)


def words(line, **header):
    return configurator.render(quote(line, **header), "md").decode()


def cases(count):
    return [{"name": f"Run {at}", "inlet": 10 + at, "outlet": 4, "flow": 500 * at} for at in range(1, count + 1)]


@pytest.mark.parametrize(
    ("line", "pressure", "remark"),
    [
        (TERVAL, "51.7 barg", "at 15 °C; 51.66 barg at 60 °C"),
        (f"{TERVAL} connection=ANSI600", "102 barg", "at 15 °C"),
        ("family=terval-a size=DN50 connection=PN40 pilot=302", "25 barg", "at 15 °C"),
        ("family=terval-a size=DN50 connection=PN16 pilot=302", "16 barg", "at 15 °C"),
        ("family=terval-a size=DN50 connection=ANSI150 pilot=302 ambient=60", "18.9 barg", "at 60 °C"),
        ("family=dixi-ap connection=ANSI600", "85 barg", "at 15 °C"),
        ("family=dixi-ap connection=ANSI150 temperature=60", "18.04 barg", "at 60 °C"),
        (f"{STEEL_956} temperature=100", "46.6 barg", "at 100 °C"),
        (f"{STEEL_956} temperature=20 design_temperature_max=150", "45.1 barg", "at 150 °C"),
        (f"{STEEL_956} design_temperature_max=250", "not published", "at 250 °C"),
        (f"{STEEL_956} connection=ANSI600", "100 barg", "at 15 °C; 98.8 barg at 60 °C"),
        (f"{SRV} medium=air temperature=130", "32.8 barg", "at 130 °C"),
        (f"{SRV} medium=steam", "not known", ""),
    ],
)
def test_the_allowable_pressure_is_the_builds_own(line, pressure, remark):
    sheet = sheet_of(line)
    allowable = row(sheet, "Allowable pressure (PS)")
    assert (allowable.value, allowable.remark) == (pressure, remark)
    assert row(sheet, "Design pressure") is None


@pytest.mark.parametrize(
    ("line", "inlet", "temperatures"),
    [
        (TERVAL, None, "-20 to 60 °C"),
        (f"{TERVAL} connection=ANSI600", "100 barg", "-20 to 60 °C"),
        (f"{SRV} medium=steam inlet=8", "10.9 barg", "-10 to 190 °C"),
        (f"{SRV} medium=steam", "10.9 barg", "-10 to 190 °C"),
        (f"{SRV} medium=water", "12 barg", "-10 to 130 °C"),
        (STEEL_956, None, "not published"),
    ],
)
def test_the_limits_in_service_follow_the_medium(line, inlet, temperatures):
    sheet = sheet_of(line)
    highest = row(sheet, "Highest inlet in service")
    assert (highest and highest.value, row(sheet, "Temperature range").value) == (inlet, temperatures)


def test_a_device_range_past_the_flanges_says_so():
    assert "this build holds 51.7 barg" in row(sheet_of(f"{TERVAL} pilot=205"), "Outlet pressure").remark
    assert "holds" not in row(sheet_of(TERVAL), "Outlet pressure").remark


def test_a_copy_of_the_released_catalog_gives_the_builds_pressure_too():
    sheet = sheet_of(TERVAL, catalog=configurator.load_catalog(RELEASED / "catalog", RELEASED / "rules"))
    assert row(sheet, "Allowable pressure (PS)").value == "51.7 barg"
    assert row(sheet, "Design pressure") is None


def test_cases_are_columns_and_points():
    sheet = sheet_of(TERVAL, cases(3))
    table = sheet.sections["sizing"]
    cells = {row.label: row.cells for row in table.rows}
    assert table.columns == ["(1) Run 1", "(2) Run 2", "(3) Run 3"]
    assert cells["Inlet pressure"] == ["11 barg", "12 barg", "13 barg"]
    # Critical flow: 0.526 × 2050 × 12.013 = 12,954 Sm³/h, then 14,032 and 15,110.
    assert cells["Capacity"] == ["12,950 Sm³/h", "14,030 Sm³/h", "15,110 Sm³/h"]
    assert cells["Load"] == ["3.86 %", "7.13 %", "9.93 %"]
    assert len(set(cells["Outlet flange velocity"])) == 3
    assert all(cell in row.value for row in table.rows for cell in row.cells)
    points = re.findall(r'cx="([\d.]+)" cy="([\d.]+)" r="2.4"', sheet.drawings["capacity"].svg)
    assert len(set(points)) == 3


def test_a_cold_case_is_not_held_to_a_hot_ones_rating():
    both = [{"name": "cold", "inlet": 50, "temperature": 20}, {"name": "hot", "inlet": 40, "temperature": 100}]
    table = sheet_of(f"{STEEL_956} outlet=10 flow=3000", both).sections["sizing"]
    assert {row.label: row.cells for row in table.rows}["Allowable pressure (PS)"] == ["51.1 barg", "46.6 barg"]


def test_many_cases_fit_since_the_lightest_go_to_the_appendix():
    view = prepare(quote(TERVAL, cases(20)), Templates())
    table = view.sheets[0].sections["sizing"]
    assert [row.label for row in table.rows] == ["Inlet pressure", "Flow", "Capacity", "Load", "Outlet flange velocity"]
    assert table.columns == [f"({at}) Run {at}" for at in range(9, 21)]
    assert len(view.appendix.rows[0].value.splitlines()) == 20
    assert view.sheets[0].drawings["capacity"].svg.count('r="2.4"') == 20


def test_the_released_templates_still_print_the_cases_and_the_limits():
    page = configurator.render(quote(TERVAL, cases(3)), "html", templates=RELEASED / "templates").decode()
    assert "(2) Run 2: 7.13 %" in html.unescape(page)
    assert "51.7 barg" in page


def test_a_capacity_is_rounded_down():
    # 0.526 × 2050 × 22.013 = 23,737 Sm³/h
    capacity = row(sheet_of(f"{TERVAL} {DUTY} inlet=21..40"), "Capacity")
    assert (capacity.value, capacity.figure, capacity.unit) == ("23,730 Sm³/h", 23730, "Sm³/h")


def test_figures_follow_the_units_of_their_fields():
    sheet = sheet_of(
        "family=terval-a size=DN50 connection=PN16 pilot=301 slam_shut=SA switch=91 "
        "inlet='200..400 kPag' outlet='21 mbar' flow='500 Nm3/h'"
    )
    opso = row(sheet, "Overpressure trip (OPSO)")
    assert opso.unit.startswith("mbar")
    assert opso.remark.startswith("proposed; range 25 to 1,100 mbar")
    assert row(sheet, "Allowable pressure (PS)").value.startswith("1,600 kPa")
    assert row(sheet, "Flow, maximum").value == "500 Nm³/h"
    assert row(sheet, "Capacity").unit == "Nm³/h"
    assert "kPa" in sheet.drawings["capacity"].axes[0]
    assert "Nm³/h" in sheet.drawings["capacity"].axes[1]
    assert "21 mbar" in sheet.drawings["ladder"].caption


def test_the_scope_counts_an_in_line_monitor_as_a_regulator():
    assert sheet_of(EACH_FAMILY[2]).sections["scope"].notes[0].text.startswith("2 × Regulator")


@pytest.mark.parametrize("remark", ["stars some figures", "Check characters", "bar absolute", "House rule: "])
def test_only_the_full_record_has_the_editors_remarks(remark):
    line = f"{TERVAL} {DUTY} size=DN80 slam_shut=SB/82 switch=103M"
    assert remark in words(line, detail="full")
    assert remark not in words(line)


def test_only_the_full_record_says_what_the_rules_forced():
    line = "family=dixi-ap connection=ANSI600 inlet=50..60 outlet=4 flow=500"
    assert "required by the rules" in row(sheet_of(line, detail="full"), "Pre-regulator").remark
    assert "required by the rules" not in row(sheet_of(line), "Pre-regulator").remark


def test_a_ladder_needs_two_rungs():
    assert "ladder" not in sheet_of(f"{TERVAL} {DUTY}").drawings
    assert "ladder" in sheet_of(f"{TERVAL} {DUTY}", detail="full").drawings
    assert "ladder" in sheet_of(f"{TERVAL} {DUTY} slam_shut=SB/82 switch=103M").drawings


def test_sources_are_grouped_by_document():
    sheet = sheet_of(f"{TERVAL} {DUTY} slam_shut=SB/82 switch=103M")
    texts = {source.source: source.text for source in sheet.sources}
    [brochure] = [text for text in texts.values() if "TB0013FRA" in text]
    assert brochure.startswith("Pietro Fiorentini TB0013FRA rev A: tables 1, 2, 11, 12, 13, ")
    assert sum("Our engineering practice" in text for text in texts.values()) == 1
    assert texts[row(sheet, "Allowable pressure (PS)").source] == "ASME B16.5"
    assert "our estimate" in row(sheet, "Slam shut: SB/82").remark


def test_dimension_letters_name_their_drawing():
    notes = [note.text for note in sheet_of(TERVAL, detail="full").sections["dimensions"].notes]
    assert "The letters refer to the maker's drawing in Pietro Fiorentini TB0013FRA rev A." in notes


@pytest.mark.parametrize(("count", "detail"), [(5, "sheets"), (12, "full")])
def test_a_full_sheet_with_cases_keeps_to_two_pages_in_french(count, detail):
    runs = [{"name": f"Marche {at}", "inlet": 48 + at / 10, "flow": 7000 * at} for at in range(1, count + 1)]
    line = "code=TAP-100-300J-207D-M7FY-S105ML-QKFXU-Z5 outlet=42 hydrogen=30 temperature=-5 tag=PCV-77"
    pages = pdf_pages(configurator.render(quote(line, runs, language="fr", detail=detail), "pdf"))
    first = next(at for at, page in enumerate(pages) if page.startswith("Pietro Fiorentini Terval/AP"))
    assert len(pages) - first == 2

"""A distributor's catalog, whose tables stay in spreadsheets."""

import csv
import datetime
import io
import re
import shutil

import openpyxl
import pytest
from support import EACH_FAMILY, EXAMPLES, fields, pdf_pages, rules, saved, validate

import configurator
from configurator import CatalogError, InputError

FOLDER = EXAMPLES / "distributor"
GAS = "family=kestrel-5 relative_density=0.6 temperature=60F safety_code=us-192"
SCFH = 35.382  # in one Sm³/h
FROM = "{file: capacities.csv, down: [outlet, inlet], across: [orifice]}"


@pytest.fixture(scope="module")
def kestrel():
    return configurator.load_catalog(FOLDER)


@pytest.fixture
def changed(tmp_path):
    """A copy of the example, with one text replaced in one file."""
    folder = shutil.copytree(FOLDER, tmp_path / "own")

    def changed(old, new, name="kestrel-5.yaml"):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
        return folder

    return changed


def capacity(catalog, duty):
    result = validate(f"{GAS} flow=1 {duty}", catalog=catalog)
    return pytest.approx(result.sizing.capacity * SCFH, rel=1e-3) if result.is_valid else None


def problems(folder):
    found = (each for each in configurator.check_catalog(folder) if not each.is_untranslated)
    return [f"{each.severity}: {each.message}" for each in found if each.severity != "known"]


def test_the_example_is_sound():
    assert problems(FOLDER) == []


@pytest.mark.parametrize(
    ("duty", "flow"),
    [
        ("orifice=1/4 spring=3-6 inlet=25..60psig outlet=5psig", 2500),
        ("orifice=1/4 spring=3-6 inlet=30..60psig outlet=5psig", 2500),  # 30 is a row of the other outlets only
        ("orifice=1/8 spring=6-14inH2O inlet=25..100psig outlet=7inH2O", 480),
        ("orifice=1/8 spring=3-6 inlet=30psig outlet=3psig", 820),  # the least of both outlets
        ("orifice=1/4 spring=3-6 inlet=25..61psig outlet=5psig", None),  # beside a dash
        ("orifice=1/4 spring=15-40 inlet=25..60psig outlet=20psig", None),  # below its outlet's first row
    ],
)
def test_each_outlet_has_its_own_rows(kestrel, duty, flow):
    assert capacity(kestrel, duty) == flow


LAYOUTS = {
    "down: [inlet], across: [orifice, outlet], decimal: point, ignore_notes: yes": [
        ["Table 2 (SCFH)"],
        ["Inlet", "⅛ in", None, "1/4 (6.4)"],
        ["psig", "3 psi", 5, "3 psi", 5],
        [10, 300, 350, "1,000 (28)", "1,100*"],
        [25, 800, 820, 2400, 2500],
        ["* 20 % droop"],
    ],
    "blocks: orifice, down: [inlet], across: [outlet]": [
        ["Table 1: 1/8 in orifice"],
        ["Inlet", 3, 5],
        [10, 300, 350],
        [25, 800, 820],
        [],
        ['Table 2: orifice 1/4"'],
        ["Inlet", 5, 3],
        [10, 1100, 1000],
        [25, 2500, 2400],
    ],
    'down: [orifice, "-", outlet, inlet], column: Flow, names: {orifice: {Large: 1/4}}': [
        ["Orifice", "Colour", "Outlet", "Inlet", "Droop", "Flow"],
        [0.125, "red", 5, 10, "20 %", 350],
        [None, None, None, 25, "20 %", 820],
        ["Large", "red", 5, 10, "20 %", 1100],
        ['"', None, None, 25, "20 %", 2500],
    ],
}


def with_workbook(changed, layout, rows):
    folder, book = changed(FROM, f"{{file: flows.xlsx, {layout}}}"), openpyxl.Workbook()
    book.active.title = "Flows"
    for row in rows:
        book.active.append(row)
    book.save(folder / "flows.xlsx")
    return folder


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_layouts_that_makers_print(changed, layout):
    catalog = configurator.load_catalog(with_workbook(changed, layout, LAYOUTS[layout]))
    duties = (
        f"orifice={size} spring=3-6 inlet={inlet}psig outlet=5psig" for size in ("1/8", "1/4") for inlet in (10, 25)
    )
    assert [capacity(catalog, duty) for duty in duties] == [350, 820, 1100, 2500]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        (["2O", 500, 600], "Flows!A3: inlet is expected here"),
        ([None, 500, 600], "Flows!A3: inlet is expected here, but it is empty"),
        ([20, "1,500", 600], "Flows!B3: `1,500` can be read in two ways"),
        ([20, 500, "600*"], "Flows!C3: `600\\*` has a note"),
        ([20, 500, datetime.date(2026, 1, 4)], "Flows!C3: .* is a date"),
        ([20, 500, 600, 700], "Flows!D3: no heading above it"),
        ([10, 301, 600], "Flows!B3: it gives 301 .* where Flows!B2 gives 300"),
    ],
)
def test_a_fault_names_its_sheet_and_cell(changed, row, fault):
    rows = [["Inlet", "1/8", "1/4"], [10, 300, 600], row, [25, 800, 2400]]
    with pytest.raises(CatalogError, match=fault):
        configurator.load_catalog(with_workbook(changed, "for: {outlet: 5}, down: [inlet], across: [orifice]", rows))


def test_a_first_line_with_a_mistyped_key_is_not_taken_for_a_title(changed):
    with pytest.raises(CatalogError, match="csv:B4: inlet is expected"):
        configurator.load_catalog(changed(",2,210", ",two,210", "capacities.csv"))


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        (",25,820,2500", ",25,8200,2500", "error: .*capacities.csv:C9: 8200 .* far from its neighbours, 350 and 1600"),
        (",60,1600,4900", ",60,160,4900", "error: .*C13: 160 .* far from its neighbours"),
        ("2100\n,60,1600,4900\n,100,2450,7200", "1900\n,60,1600,4900\n,100,2450,1700", "error: .*D14: 1700 "),
        (",100,2450,7200", ",100,2450,72000", "error: .*D14: 72000"),
        (",100,2450,7200", ",100,2450,4200", r"error: .*D14: 4200 .* falls from 4900 \(D13\)"),
    ],
)
def test_the_linter_finds_a_slip(changed, old, new, found):
    [problem] = problems(changed(old, new, "capacities.csv"))
    assert re.match(found, problem)


def test_a_cell_that_is_too_high_sizes_nothing_unless_it_is_as_printed(changed):
    duty = "orifice=1/8 spring=3-6 inlet=25psig outlet=5psig"
    assert capacity(configurator.load_catalog(changed(",25,820,", ",25,2800,", "capacities.csv")), duty) == 350
    vouched = changed("inlet_unit: psig", "inlet_unit: psig\n        as_printed: The maker confirms it.")
    assert (capacity(configurator.load_catalog(vouched), duty), problems(vouched)) == (2800, [])


def test_a_cell_that_the_linter_only_warns_of_sizes_nothing_either(changed):
    folder = changed(",25,820,", ",25,1700,", "capacities.csv")  # 6 % above the next row's 1600
    assert capacity(configurator.load_catalog(folder), "orifice=1/8 spring=3-6 inlet=25psig outlet=5psig") == 350


@pytest.mark.parametrize(
    ("old", "new", "name", "found"),
    [
        ("flow: SCFH", "flow: MSCF/h", "kestrel-5.yaml", "A1: it says SCFH, but the catalog reads MSCF/h"),
        ("in SCFH", "in Nm3/h", "capacities.csv", "A1: it says Nm³/h, but the catalog reads SCFH"),
        ("inlet_unit: psig", "inlet_unit: barg", "kestrel-5.yaml", "B2: it says psig, but the catalog reads barg"),
        ("Inlet (psig)", "Inlet (psia)", "capacities.csv", "B2: it says psia, but the catalog reads psig"),
    ],
)
def test_a_printed_unit_must_be_the_catalogs(changed, old, new, name, found):
    with pytest.raises(CatalogError, match=found):
        configurator.load_catalog(changed(old, new, name))


@pytest.mark.parametrize(
    ("old", "new"),
    [("in SCFH", "in SCFH (Nm3/h) up to 10000 Nm3/h"), ("Inlet (psig)", "Inlet psi (bar)"), (" in SCFH", "")],
)
def test_a_second_unit_or_none_in_a_heading_is_no_fault(changed, old, new):
    assert problems(changed(old, new, "capacities.csv")) == []


ONE_OUTLET = "for: {outlet: 5}, down: [inlet], across: [orifice]"


def test_a_bare_cell_below_one_with_a_unit_is_held_against_the_heading(changed):
    rows = [["Inlet (barg)", "1/8", "1/4"], ["1 barg", 300, 600], [25, 800, 2400]]  # 25 barg would be read as 25 psig
    with pytest.raises(CatalogError, match="Flows!A1: it says barg, but the catalog reads psig"):
        configurator.load_catalog(with_workbook(changed, ONE_OUTLET, rows))


@pytest.mark.parametrize(
    ("title", "heading", "found"),
    [("1/4 in orifice", "Inlet (barg)", "A5: it says barg"), ("1/4 in orifice, Nm3/h", "Inlet", "A4: it says Nm³/h")],
)
def test_each_block_has_its_own_printed_units(changed, title, heading, found):
    rows = [["1/8 in orifice, SCFH"], ["Inlet (psig)", 5], [10, 350], [title], [heading, 5], [10, 1100]]
    with pytest.raises(CatalogError, match=found):
        configurator.load_catalog(with_workbook(changed, "blocks: orifice, down: [inlet], across: [outlet]", rows))


def test_a_remark_between_two_lines_is_no_heading(changed):
    rows = [["Inlet (psig)", "1/8"], [10, 300], ["Ask us for the figures in bar"], [25, 800]]
    catalog = configurator.load_catalog(with_workbook(changed, ONE_OUTLET, rows))
    assert capacity(catalog, "orifice=1/8 spring=3-6 inlet=25psig outlet=5psig") == 800


def test_a_heading_does_not_matter_where_each_cell_has_its_unit(changed):
    rows = [["Outlet (bar)", "Inlet", "1/8"], ["5 psig", 10, 300], [None, 25, 800], ['"', 60, 1600]]
    catalog = configurator.load_catalog(with_workbook(changed, "down: [outlet, inlet], across: [orifice]", rows))
    assert capacity(catalog, "orifice=1/8 spring=3-6 inlet=25psig outlet=5psig") == 800


@pytest.mark.parametrize(
    ("title", "day"),
    [
        ("Effective January 1 2025", None),
        ("Prices valid 01.01.2025 - 31.12.2025", datetime.date(2025, 12, 31)),
        ('"Effective January 1, 2025 to December 31, 2025"', datetime.date(2025, 12, 31)),
        ("Prices valid until 07/06/2027", datetime.date(2027, 6, 7)),
        ("Prices valid until the end of Q2 2027", None),
    ],
)
def test_a_title_gives_a_price_lists_last_day_and_never_refuses_it(tmp_path, title, day):
    (tmp_path / "prices.csv").write_text(f"{title}\nfamily,size,price (EUR)\nterval-ap,DN50,5500\n", encoding="utf-8")
    prices = configurator.read_prices(tmp_path / "prices.csv")
    assert [(price, prices.until.get(key)) for key, price in prices.amounts.items()] == [(5500, day)]


def test_an_example_that_does_not_hold_fails_the_check(changed):
    [problem] = problems(changed("capacity: 2500 SCFH", "capacity: 2600 SCFH"))
    assert re.match("error: .*example 1 .* 3.8 % below", problem)


def test_a_monitors_spring_bounds_its_setting(kestrel):
    line = f"{GAS} orifice=1/4 spring=15-40 inlet=60psig outlet=20psig flow=10 monitor=inline monitor_spring="
    assert "monitor-spring-range" in rules(validate(f"{line}3-6 monitor_set=22psig", catalog=kestrel))
    assert [validate(line + each, catalog=kestrel).is_valid for each in ("3-6", "15-40")] == [False, True]


def test_a_range_that_bounds_nothing_is_reported(changed):
    changed("options:\n", "options:\n  loader: {label: Loader}\n")
    folder = changed(
        "      relief: {values", "      loader: {values: [1-2 psig], source: {table: 1}}\n      relief: {values"
    )
    assert ["the ranges of loader in kestrel-5 bound nothing" in each for each in problems(folder)] == [True]


@pytest.mark.parametrize(("inlet", "devices"), [(80, ("yes", "none")), (90, ("no", "inline"))])
def test_select_fits_the_relief_where_it_is_enough(kestrel, inlet, devices):
    best = configurator.select(
        fields(f"{GAS} inlet=60..{inlet}psig outlet=5psig flow=1000SCFH"), catalog=kestrel
    ).candidates[0]
    assert ((best.options["relief"], best.options["monitor"]), "us-192-devices" in rules(best)) == (devices, False)


def test_the_relief_counts_within_its_limits(changed):
    catalog = configurator.load_catalog(changed("up_to: relief_inlet,", "up_to: relief_inlet, builds_up_to: 10 psig,"))
    line = f"{GAS} orifice=1/8 spring=3-6 relief=yes outlet=4psig flow=10"
    found = [
        rules(validate(f"{line} {duty}", catalog=catalog))
        for duty in ("inlet=60psig outlet_mop=10psig", "inlet=90psig outlet_mop=10psig", "inlet=60psig")
    ]
    assert [
        ("own-device-counts" in each, "own-device-too-small" in each, "us-192-devices" in each) for each in found
    ] == [
        (True, False, False),
        (False, True, True),
        (False, False, True),  # 49 CFR 192 allows 4 psig to rise by half
    ]


def test_a_monitors_spring_bounds_it_where_the_monitor_is_no_option(changed):
    changed("      monitor: {values: [none, inline], default: none, source: {table: 1}}\n", "")
    changed("require: monitor.fitted == monitor_spring.fitted", "require: monitor_spring.fitted")
    catalog = configurator.load_catalog(changed("{{ monitor }}{{ monitor_spring }}", "{{ monitor_spring }}"))
    result = validate(f"{GAS} spring=15-40 outlet=20psig monitor_spring=3-6 monitor_set=22psig", catalog=catalog)
    assert "lone-monitor-spring-range" in rules(result)


def test_a_price_list_as_a_maker_prints_it(kestrel):
    book = openpyxl.Workbook()
    rows = [
        ["List prices (USD), valid until December 31, 2099"],
        [],
        ["Part No.", "Description", "Unit price by quantity"],
    ]
    for row in [*rows, [None, None, "1-9", "10-49", "50+"], ["k5-110", "Regulator", 200, "Call", None]]:
        book.active.append(row)
    book.active.merge_cells("C3:E3")
    prices = configurator.read_prices(saved(book), name="prices.xlsx", catalog=kestrel)
    lines = [fields(f"{GAS} orifice=1/8 spring=6-14inH2O quantity={count}") for count in (9, 10, 50)]
    quotation = configurator.quote(lines, prices=prices, catalog=kestrel)
    assert ([item.unit_price for item in quotation.items], prices.currency) == ([200, None, None], "USD")
    assert set(prices.until.values()) == {datetime.date(2099, 12, 31)}


def test_an_accessory_changes_no_stored_code(own_folder):
    text = """
        options: {gauge: {label: Gauge, values: {yes: {code: G}}}}
        families: {terval-ap: {options: {gauge: {values: [no, yes], default: no, source: {house: we fit it}}}}}
    """
    catalog = configurator.load_catalog(own_folder(text))
    longest = EACH_FAMILY[0].split()[0].removeprefix("code=")
    assert [configurator.decode(code, catalog=catalog).code for code in (longest, "TAP-50-600-204-NG")] == [
        longest,
        "TAP-50-600-204-NG",
    ]
    fitted = validate("family=terval-ap size=DN50 connection=ANSI600 pilot=204 gauge=yes", catalog=catalog)
    assert configurator.decode(fitted.code, catalog=catalog).options["gauge"] == "yes"


def test_the_relief_does_not_count_under_en_12186(kestrel):
    line = f"{GAS} safety_code=en-12186 orifice=1/8 spring=3-6 relief=yes inlet=60psig outlet=5psig flow=10"
    assert "en-12186-devices" in rules(validate(line, catalog=kestrel))


def offer(kestrel, quantity=1, **header):
    line = fields(f"{GAS} orifice=1/4 spring=15-40 monitor=inline monitor_spring=15-40 quantity={quantity}")
    prices = configurator.read_prices(FOLDER / "prices.csv", catalog=kestrel)
    return configurator.quote([line], prices=prices, header=header, catalog=kestrel)


@pytest.mark.parametrize(
    ("quantity", "price"), [(1, 230 + 250 + 2 * 15), (5, 230 + 250 + 2 * 12), (10, 210 + 225 + 2 * 12)]
)
def test_a_line_costs_what_its_items_do(kestrel, quantity, price):
    assert offer(kestrel, quantity).items[0].unit_price == price


def test_a_price_that_has_run_out_is_on_request(kestrel):
    assert [offer(kestrel, date=day).items[0].unit_price for day in ("2099-12-31", "2100-01-01")] == [510, None]


def test_the_items_are_in_the_offer_and_the_erp_files(kestrel):
    quotation = offer(kestrel, 3, breakdown=True)
    rows = csv.DictReader(io.StringIO(configurator.render(quotation, "csv").decode()))
    assert [(row["kind"], row["part_number"], row["quantity"], row["amount"]) for row in rows] == [
        ("set", "", "3", "1530.00"),
        ("item", "K5-230", "3", ""),
        ("item", "K5-MON", "3", ""),
        ("item", "K5-KIT", "6", ""),
    ]
    assert configurator.render(quotation, "xml").count(b"<cac:SubLineItem>") == 3
    text = " ".join(pdf_pages(configurator.render(quotation, "pdf")))
    assert (
        "2 × Control-line kit, K5-KIT" in text,
        bool(re.search("Highest inlet in service.*(100 psig|6.89)", text)),
    ) == (True, True)
    reopened = configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml", catalog=kestrel)
    assert configurator.quote(reopened, catalog=kestrel).totals.total == 1530


def test_breaks_in_rows_and_a_price_that_could_be_thousands():
    rows = b"family,from_quantity,price\nsrv461s,,100\nsrv461s,5,90\n"
    prices = configurator.read_prices(rows, name="prices.csv")
    lines = [{"code": "SRV461S-15-NPT-2T5-XC", "quantity": count} for count in (4, 5)]
    assert [item.unit_price for item in configurator.quote(lines, prices=prices).items] == [100, 90]
    with pytest.raises(InputError, match="cannot be used"):
        configurator.read_prices(b"family,pilot,1-9,10+\nterval-ap,204,100,90\n", name="prices.csv")
    with pytest.raises(InputError, match="15 or 15000"):
        configurator.read_prices(b"currency: EUR\nprices:\n- {family: srv461s, price: 15.000}", name="prices.yaml")


def test_a_us_k_factor(changed):
    text = (FOLDER / "kestrel-5.yaml").read_text(encoding="utf-8")
    sizing = text[text.index("      method: table") : text.index("      source: {table: 2}")]
    folder = changed(
        sizing,
        "      method: kg\n      coefficient: 100\n      reference: {density: 0.6, temperature: 60 °F, flow: SCFH}\n",
    )
    assert any("pressure: psia" in each for each in problems(folder))
    catalog = configurator.load_catalog(changed("flow: SCFH}", "flow: SCFH, pressure: psia}"))
    assert capacity(catalog, "orifice=1/4 spring=3-6 inlet=60psig outlet=5psig") == 100 * 74.696 / 2


@pytest.mark.parametrize("outlets", ['[7" wc, 5]', "[7 inH2O, 5 psi]", "[7 in. w.c., 5]"])
def test_a_table_in_yaml_takes_a_printers_ways(changed, outlets):
    flows = "flows: {10: [300, ~], 20: [~, 350], 30: [900, 800], 50: [----, 1200]}"
    catalog = configurator.load_catalog(changed(f"from: {FROM}", f"outlets: {outlets}\n        {flows}"))
    duties = (f"orifice=1/8 spring=6-14inH2O outlet=7inH2O inlet={inlet}psig" for inlet in (20, 40))
    assert [capacity(catalog, duty) for duty in duties] == [300, None]


def test_a_missing_value_in_a_list_is_explained(changed):
    with pytest.raises(CatalogError, match="a value is missing before a comma"):
        configurator.load_catalog(changed(f"from: {FROM}", "flows: {10: [, 3600]}"))


def test_a_reason_is_worked_out_when_it_is_asked_for(run):
    command = "options family=terval-ap inlet=20..60 outlet=4"
    assert "Pilot 205 covers" not in run(f"{command} --no-reasons").stdout
    asked = run(f"{command} --why pilot=205").stdout
    assert ("Pilot 205 covers" in asked, "Pilot 207 covers" in asked) == (True, False)
    assert run(f"{command} --why pilot=204").exit_code == 2

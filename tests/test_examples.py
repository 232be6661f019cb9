"""The three fictional regulators in examples/, from YAML to PDF. Each figure is worked out by hand beside it."""

import io
import math
import shutil

import pytest
from pypdf import PdfReader
from support import EXAMPLES, csv_rows, pdf_pages, rules, validate

import configurator

NAMES = ("direct-operated", "instrument", "service")
SCFH = 0.028316846592 * (288.15 / 288.706)  # Sm³/h, but for the base pressure
HERON = "family=heron-20 size=DN25 spring='6-14 inH2O' outlet='7 inH2O' inlet='20..50 psig'"
WREN = "code=WR3S7B2DF0H inlet='300..600 psig' outlet='60 psig'"
FINCH = "family=finch-7 orifice=1/4 spring=8-16 outlet='12 inH2O'"


@pytest.fixture(scope="module")
def catalog():
    return configurator.load_catalog(*(EXAMPLES / name for name in NAMES))


def enquiry(name, catalog):
    return configurator.read_file(EXAMPLES / name / "enquiry.csv", catalog=catalog)


def chosen(name, catalog):
    return [item.result for item in configurator.quote(enquiry(name, catalog), complete=True, catalog=catalog).items]


@pytest.mark.parametrize("names", [*([name] for name in NAMES), NAMES], ids="+".join)
def test_the_linter_misses_only_translations(names):
    problems = configurator.check_catalog(*(EXAMPLES / name for name in names))
    assert [p.message for p in problems if p.severity != "known" and "no translation" not in p.message] == []


def test_the_direct_operated_one_is_sized_by_cg_and_c1(catalog):
    small, large = chosen("direct-operated", catalog)
    assert [(r.options["size"], r.options["spring"]) for r in (small, large)] == [
        ("DN25", "6-14 inH2O"),
        ("DN50", "3-12"),
    ]
    # Q = √(520 / (G·T)) · Cg · P1 · sin(3417 / C1 · √(ΔP / P1)) in SCFH, psia and °R. EN 334 rounds its constant.
    critical = math.sqrt(520 / (0.61 * 519.67)) * 100 * 34.696
    sine = math.sin(math.radians(3417 / 34 * math.sqrt(5 / 29.696)))
    subcritical = math.sqrt(520 / (0.61 * 519.67)) * 400 * 29.696 * sine
    assert [r.sizing.capacity / SCFH for r in (small, large)] == pytest.approx([critical, subcritical], rel=0.005)


def test_the_instrument_one_is_sized_by_cv_and_xt(catalog):
    sized, named = chosen("instrument", catalog)
    assert (sized.part_number, named.options["alloy"]) == ("WR3S7B2DF0H", "nickel")
    # Choked: Q = 1360 · Cv · P1 · ⅔ · √(Fγ·xT / (G·T)) in SCFH, psia and °R, with γ = 1.28.
    choked = 1360 * 0.1 * 314.696 * 2 / 3 * math.sqrt(1.28 / 1.4 * 0.6 / (0.61 * 559.67))
    assert sized.sizing.capacity / SCFH == pytest.approx(choked, rel=0.01)


def test_the_service_one_is_read_from_its_table(catalog):
    house, bakery = chosen("service", catalog)
    assert [r.options["orifice"] for r in (house, bakery)] == ["1/8", "1/4"]
    # 15 psig and 12 inH2O lie between cells, of which the least is 750 at 10 psig and 16 inH2O.
    expected = [290, 750 * math.sqrt(0.6 / 0.65)]
    assert [r.sizing.capacity / SCFH for r in (house, bakery)] == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("line", "passing", "failing", "rule"),
    [
        (HERON, "inlet='20..60 psig'", "inlet='20..61 psig'", "heron-light-spring-inlet"),
        (HERON, "connection=NPT", "connection=ANSI150", "heron-flanges"),
        (f"{HERON} relief=yes", "relief_set='15 inH2O'", "relief_set='20 inH2O'", "relief-set-offset"),
        (WREN, "h2s=50", "h2s=51", "wren-very-sour-gas"),
        (f"{WREN} code=WR3B7B2DE0H", "h2s=5", "h2s=6", "wren-sour-gas"),
        (WREN, "code=WR3N7B2DF0T", "code=WR3N7B2DF0H", "wren-bonnets"),
        (FINCH, "inlet='10..40 psig'", "inlet='9..40 psig'", "capacity"),
    ],
)
def test_both_sides_of_a_limit(catalog, line, passing, failing, rule):
    assert validate(f"{line} {passing}", catalog=catalog).verdict == "valid"
    refused = validate(f"{line} {failing}", catalog=catalog)
    assert (refused.verdict, rule in rules(refused)) == ("invalid", True)


@pytest.mark.parametrize(
    ("name", "printed", "pictures"),
    [
        ("direct-operated", ["Heron 20", "6-14 inH2O", "3-12 psig", "C1", "15 inH2O"], True),
        ("instrument", ["WR3S7B2DF0H", "20-120 psig", "xT", "20 ppm"], False),
        ("service", ["Finch 7", "1/4 in", "290 SCFH"], False),
    ],
)
def test_it_is_decoded_saved_reopened_and_printed(catalog, name, printed, pictures):
    quotation = configurator.quote(enquiry(name, catalog), complete=True, catalog=catalog)
    results = [item.result for item in quotation.items]
    for result in results:
        for number in {result.code, result.part_number or result.code}:
            assert configurator.decode(number, catalog=catalog).options == result.options
    saved = configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml", catalog=catalog)
    again = configurator.quote(saved, catalog=catalog)
    assert ([item.result.options for item in again.items], list(again.differences)) == (
        [r.options for r in results],
        [],
    )
    pdf = configurator.render(again, "pdf")
    text = " ".join(pdf_pages(pdf))
    assert [each for each in printed if each not in text] == []
    assert any(page.images for page in PdfReader(io.BytesIO(pdf)).pages) == pictures


def test_an_orifice_is_priced_as_a_size_would_be(catalog, run, tmp_path):
    prices = configurator.read_prices(EXAMPLES / "service" / "made-up-prices.csv", catalog=catalog)
    quotation = configurator.quote(enquiry("service", catalog), complete=True, prices=prices, catalog=catalog)
    assert [item.unit_price for item in quotation.items] == [40, 45]
    run(f"catalog prices --catalog {EXAMPLES / 'service'} -o {tmp_path / 'blank.csv'}")
    assert [row["value"] for row in csv_rows(tmp_path / "blank.csv") if row["option"] == "orifice"] == [
        "1/8",
        "3/16",
        "1/4",
    ]


@pytest.mark.parametrize(
    ("name", "family", "row"),
    [("instrument", "wren-3", "9 Adjuster H = knob; T = screw"), ("service", "finch-7", "5 600 570 -")],
)
def test_show_prints_the_scheme_and_the_table(run, name, family, row):
    assert row in " ".join(run(f"catalog show --catalog {EXAMPLES / name} {family}").stdout.split())


@pytest.mark.parametrize(
    ("tokens", "kinds"),
    [("{knob: H, screw: T}", []), ("{knob: H, screw: U}", ["invalid"]), ("{knob: T, screw: H}", ["meaning"])],
)
def test_diff_tells_of_a_changed_part_number(tmp_path, tokens, kinds):
    path = shutil.copytree(EXAMPLES / "instrument", tmp_path / "new") / "wren-3.yaml"
    path.write_text(path.read_text("utf-8").replace("{knob: H, screw: T}", tokens), "utf-8")
    old, new = (configurator.load_catalog(folder) for folder in (EXAMPLES / "instrument", path.parent))
    assert [change.kind for change in configurator.diff_catalogs(old, new)][-1:] == kinds


@pytest.mark.parametrize(
    ("header", "cell", "h2s"),
    [
        ("", "ppm", 4),
        ("", "grains", None),
        ("", "%", None),
        ("Basis", "gr/100scf", None),
        ("Basis", "ppb", None),
        ("Basis", "dry", 4),
    ],
)
def test_a_unit_in_an_unnamed_column_is_not_passed_over(catalog, header, cell, h2s):
    table = f"Tag,Part number,Inlet (psig),Outlet (psig),H2S,{header}\nA,WR3S7B2DF0H,300,60,4,{cell}\n"
    [line] = configurator.read_file(table.encode(), name="a.csv", catalog=catalog).lines
    assert (line.duty.get("h2s"), bool(line.unreadable)) == (h2s, h2s is None)


def test_a_proposed_relief_is_shown_in_the_unit_of_the_outlet(run):
    assert "relief 15 inH2O" in run(f"validate --catalog {EXAMPLES / 'direct-operated'} {HERON} relief=yes").stdout

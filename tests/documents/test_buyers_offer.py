"""The offer as its buyer reads it."""

import re

import pytest
from printed import FORMATS, as_text, document, listed_points
from support import DATA, EACH_FAMILY, EXAMPLES, fields, pdf_pages

import configurator
from configurator.documents.quotation.cover import prepare
from configurator.documents.templates import Templates

SELLERS_OWN = (
    "valid, |completed by us|house rule|ask the maker|not checked|from memory|brochure|"
    "suggested fix|warnings? on the sheet"
)
TWINS = "tag=P inlet=1.5..4 outlet=21mbar flow=500 temperature=10 standby=1"
PRICES = configurator.read_prices(EXAMPLES / "prices.yaml")


def offer(*lines, **header):
    return configurator.quote(map(fields, lines), complete=True, header=header, prices=PRICES)


def view(*lines, **header):
    return prepare(offer(*lines, **header), Templates())


@pytest.fixture(scope="module")
def thirty():
    enquiry = configurator.read_file(EXAMPLES / "thirty-duties.csv")
    quotation = configurator.quote(enquiry, complete=True, draft=True)
    return [item.result.line for item in quotation.items if item.result.is_valid]


@pytest.mark.parametrize("kind", [*FORMATS, "xml"])
def test_it_has_none_of_the_sellers_words(thirty, kind):
    text = as_text(configurator.render(configurator.quote(thirty), kind), "html" if kind == "xml" else kind)
    assert re.findall(SELLERS_OWN, text, re.IGNORECASE) == []


def test_a_standards_caveat_is_for_the_seller():
    dixi = [fields("family=dixi-ap connection=ANSI300 inlet=20 outlet=4 flow=500")]
    said = [
        "not checked against a copy" in document(dixi, "md", header={"detail": each}) for each in ("sheets", "full")
    ]
    assert said == [False, True]


def test_the_sellers_review_has_them():
    text = document([fields("inlet=60 outlet=4 flow=5000 hydrogen=30")], "md", complete=True, header={"detail": "full"})
    assert all(words in text for words in ("valid, ", "Ask the maker", "House rule", "Not checked", "Spring tables"))


def test_every_serious_finding_reaches_the_cover(thirty):
    quotation = configurator.quote(thirty, header={"detail": "prices"})
    cover = as_text(configurator.render(quotation, "html"), "html")
    said = [(item, f) for item in quotation.items for f in item.result.findings if f.serious and not f.quoted]
    texts = [quotation.locale(item).say_to_customer(finding.text) for item, finding in said if not finding.seller_only]
    assert (len(texts) > 1, [text for text in texts if text not in cover]) == (True, [])


def test_what_others_must_supply_is_on_the_cover():
    quotation = offer("inlet=60 outlet=4 flow=5000 temperature=15")
    heat = quotation.items[0].result.engineering["preheating"].value
    [said] = [text for _, kind, text in listed_points(quotation) if kind == "By others" and "preheating" in text]
    assert float(re.match(r"Gas preheating, ([\d.]+) kW, by others", said)[1]) == pytest.approx(heat, rel=0.01)


def test_a_silencer_is_not_said_to_meet_the_limit():
    said = [text for *_, text in listed_points(offer("inlet=25 outlet=4 flow=8000 temperature=40 noise_limit=85"))]
    assert any("Silencer. It lowers the noise, but does not by itself guarantee the limit" in text for text in said)
    assert any(text.startswith("Your noise limit of 85 dBA is not") for text in said)


def test_a_price_line_shows_its_duty():
    [item] = view("service=Boiler inlet=20..25 outlet=4 flow=5000 temperature=40").items
    assert item.duty == "Boiler; natural gas; 20 to 25 barg → 4 barg; 5,000 Sm³/h; 40 °C"


def test_what_was_asked_for_is_not_our_choice():
    [sheet] = view("inlet=12 outlet=4 flow=2000 size=DN80 slam_shut=yes").sheets
    ours = {row.label for row in sheet.sections["build"].rows if "our choice" in row.remark}
    assert ("Family" in ours, ours & {"Size", "Slam shut"}) == (True, set())


def test_a_customers_note_is_no_claim_of_ours():
    [sheet] = prepare(configurator.quote([fields(EACH_FAMILY[0]) | {"notes": "Fire safe"}]), Templates()).sheets
    notes = sheet.sections["remarks"]
    assert (notes.title, notes.notes[0].text) == ("From your enquiry, for reference only", "“Fire safe”")


@pytest.mark.parametrize(("language", "paper"), [("en", "letter"), ("fr", "a4"), ("de", "a4")])
def test_a_plain_regulator_takes_one_page_and_has_no_alarm(language, paper):
    duties = ("inlet=10..12 outlet=4 flow=2000 temperature=40", "medium=steam inlet=8 outlet=3 flow=120")
    pages = pdf_pages(configurator.render(offer(*duties, language=language, paper=paper), "pdf"))
    title = configurator.locale(language).translate("Specification sheet")
    assert [title in page for page in pages[-3:]] == [False, True, True]
    assert [sheet.alerts for sheet in view(*duties).sheets] == [[], []]


def test_a_sheet_has_no_long_figures_and_no_bare_letters():
    text = document(
        [fields("inlet=20..60 outlet=4 flow=22000"), fields("medium=steam inlet=8 outlet=3 flow=120")],
        "md",
        complete=True,
    )
    assert re.findall(r"\d,\d{3}\.\d+|\d\d\.\d{3}|\| [A-Z] \|", text) == []
    assert all(words in text for words in ("Top entry", "built-in filter", "internal bypass and a push button"))


@pytest.mark.parametrize("templates", [None, DATA / "released" / "templates"], ids=["shipped", "released"])
def test_twin_streams_share_a_sheet(templates):
    [sheet] = view(TWINS).sheets
    table = {row.label.partition(" (")[0]: row.cells for row in sheet.sections["sizing"].rows}
    assert (sheet.sections["sizing"].columns, table["Outlet pressure"]) == (
        ["P-A", "P-B"],
        ["21 mbar", "19 mbar (proposed)"],
    )
    text = as_text(configurator.render(offer(TWINS), "html", templates=templates), "html").partition(
        "Specification sheet"
    )[2]
    assert all(figure in text for figure in ("19 mbar", "32 mbar", "34 mbar"))


def test_many_of_one_build_share_a_sheet_and_each_keeps_its_figures():
    lines = [f"tag=T{n} inlet=25 outlet=4 flow={3000 + n} temperature=40" for n in range(1, 41)]
    pages = pdf_pages(configurator.render(offer(*lines), "pdf"))
    sheets = " ".join(pages).split("Specification sheet")
    assert (len(sheets), [n for n in range(1, 41) if f"3,{n:03}" not in sheets[1]]) == (2, [])


def test_a_stations_settings_are_drawn_as_proposed_unless_the_customer_gave_them():
    leading = offer(TWINS).items[0]
    assert {point.field: point.proposed for point in leading.set_points} == {
        "upso": True,
        "outlet": False,
        "opso": True,
    }
    hollow = [sheet.drawings["ladder"].svg.count('fill="#fff"') for sheet in view(TWINS, detail="full").sheets]
    assert hollow == [2 + 1, 3 + 1]  # and the legend's


@pytest.mark.parametrize("count", range(8, 14))
def test_no_page_begins_with_the_totals(count):
    lines = [f"tag=T{n} inlet=25 outlet=4 flow=3000 temperature=40" for n in range(1, count + 1)]
    pages = pdf_pages(configurator.render(offer(*lines, tax=20, discount=5, detail="prices"), "pdf"))
    [page] = [page for page in pages if "Subtotal" in page]
    assert f"T{count} " in page.partition("Subtotal")[0]


@pytest.mark.parametrize("kind", FORMATS)
def test_a_revisions_changes_come_first(kind):
    saved = configurator.render(offer("tag=A inlet=25 outlet=4 flow=3000 quantity=2"), "yaml")
    edited = configurator.read_file(saved.replace(b"quantity: 2", b"quantity: 3"), name="offer.yaml")
    text = document(edited, kind, new_revision=True)
    assert text.index("Changes") < text.index("Unit price")


@pytest.mark.parametrize(
    "duty",
    ["inlet=25..60psig outlet=7inH2O flow=20000SCFH temperature=10C", "inlet=1.5..4 outlet=21mbar flow=500 standby=1"],
)
def test_us_units_are_us_throughout(duty):
    lines = (duty, "inlet=60 outlet=4 flow=5000", "medium=steam inlet=8 outlet=3 flow=120")
    quotation = offer(*lines, units="us")
    text = as_text(configurator.render(quotation, "md"), "md")
    assert re.findall(r"\d (?:m?barg?|kW|°C|kg|[SN]m³/h|m/s)\b|DN\d+|\b0\.\d+ psig", text) == []
    assert all(words in text for words in ("NPS 2", "inH2O", "Btu/h"))
    item = quotation.items[0]
    settings = [quotation.locale(item).convert(p.value, "pressure", "outlet") for p in item.set_points if p.proposed]
    assert [round(each, 1) for each in settings] == pytest.approx(settings)


def test_a_description_in_us_units_reads_back():
    quotation = offer("inlet=60 outlet=4 flow=5000", "medium=steam inlet=8 outlet=3 flow=120", units="us")
    described = [item.result.describe(quotation.locale(item)) for item in quotation.items]
    assert [configurator.validate(text).code for text in described] == [item.result.code for item in quotation.items]


def test_hardware_that_the_maker_must_confirm_is_on_the_cover():
    quotation = offer("family=terval-a connection=PN16 slam_shut=yes limit_switch=yes inlet=4 outlet=0.1 flow=500")
    cover = pdf_pages(configurator.render(quotation, "pdf"))[0]
    assert "Availability with PN16 flanges is subject to" in cover
    assert "A limit switch on this slam shut is subject to" in cover

import html
import json
import re
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from support import DATA, fields, opened, pdf_pages

import configurator
from configurator import NotValidError
from configurator.web.app import create_app

PARALLEL = "tag=PCV-1 inlet=10..16 outlet=4 flow=75000 temperature=30"
STAGES = "tag=PCV-2 inlet=40..70 outlet=0.05 flow=800 temperature=45"
STANDBY = "tag=PCV-3 inlet=20..60 outlet=4 flow=6000 temperature=40 standby=1"
BARE = "family=terval-ap size=DN50 connection=ANSI600 inlet=20..60 outlet=4 flow=3000 temperature=40"
DEVIATION = "One regulator was asked for."
DATED = {"date": "2026-01-15"}


def quote(*lines, **options):
    return configurator.quote([fields(line) for line in lines], complete=True, header=DATED, **options)


def markdown(quotation):
    return configurator.render(quotation, "md").decode()


def words(quotation, kind, **options):
    data = configurator.render(quotation, kind, **options)
    if kind == "pdf":
        return " ".join(pdf_pages(data))
    if kind == "xlsx":
        return " ".join(str(cell) for page in opened(data) for row in page.values for cell in row if cell)
    return html.unescape(data.decode())


def reopened(quotation):
    return configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml")


@pytest.fixture(scope="module")
def offer():
    return quote(STAGES, BARE, STANDBY)


def test_only_complete_makes_a_station():
    assert [item.result.tag for item in quote(STAGES).items] == ["PCV-2/1", "PCV-2/2"]
    with pytest.raises(NotValidError):
        configurator.quote([fields(STAGES)])
    [plain] = configurator.quote([fields(f"{BARE} streams=2")]).items
    assert plain.result.line.quantity == 2


def test_complete_splits_a_valid_line_that_is_sonic():
    line = f"{BARE} inlet=40..70 flow=20000 temperature=45"
    assert configurator.validate(fields(line)).verdict == "valid"
    quotation = quote(line)
    assert len(quotation.items) == 2
    assert quotation.is_ready


@pytest.mark.parametrize("kind", ["pdf", "html", "xlsx", "md"])
def test_each_format_shows_the_group_and_the_deviation(offer, kind):
    text = words(offer, kind)
    assert text.count("Station PCV-2: Two stages (items 1, 2)") == 1
    assert text.count("Station PCV-3: Parallel streams (items 4, 5)") == 1
    assert "Interstage" in text
    assert "PCV-3: standby stream" in text
    assert DEVIATION in text
    assert text.count(DEVIATION) == 1


def test_a_station_has_one_diagram(offer):
    labels = re.findall(r'<svg [^>]*aria-label="([^"]*PCV[^"]*)"', words(offer, "html"))
    assert labels == [
        "Inlet 40 to 70 barg → PCV-2/1 → Interstage 8 barg → PCV-2/2 → Outlet 0.05 barg",
        "Inlet 20 to 60 barg → PCV-3A + PCV-3B → Outlet 4 barg",
    ]


@pytest.mark.parametrize("kind", ["pdf", "html", "md"])
def test_the_released_templates_still_list_the_deviation(offer, kind):
    assert f"Deviation (PCV-2/1, PCV-2/2): {DEVIATION}" in words(offer, kind, templates=DATA / "released" / "templates")


def test_a_saved_quotation_gives_the_same_document(offer):
    again = configurator.quote(reopened(offer), complete=True)
    assert not again.differences
    assert markdown(again) == markdown(offer)


@pytest.mark.parametrize("kind", ["csv", "xlsx", "yaml", "json"])
def test_selected_lines_keep_their_station(run, kind):
    assert run(f"select {PARALLEL} -o chosen.{kind}").exit_code == 1
    assert run(f"quote chosen.{kind} --strict -o offer.md").exit_code == 0
    text = Path("offer.md").read_text(encoding="utf-8")
    assert "Station PCV-1: Parallel streams" in text
    assert DEVIATION in text


def test_a_doubt_about_the_streams_stays_open_when_reopened():
    again = configurator.quote(reopened(quote(f"{STANDBY} notes='3 x 50 %'")))
    assert not again.differences
    for item in again.items:
        assert ["3 x 50 %" in finding.message for finding in item.result.findings if finding.query] == [True]


def test_the_terminal_shows_the_station(run):
    answer = run(f"select {STAGES}")
    assert answer.exit_code == 1
    assert re.search(r"PCV-2/1 +\S+ .*first stage: 8 barg", answer.output)
    assert re.search(r"PCV-2/2 +TA-\S+ .*second stage: 0.05 barg", answer.output)


def test_a_station_that_lost_a_line_says_so():
    first, _ = configurator.select(fields(STAGES)).stations[0].lines
    text = markdown(configurator.quote([first.line]))
    assert "The station is not whole: of its 2 lines, this quotation has 1." in text


def test_two_stations_of_one_name_stay_apart():
    text = markdown(quote(STAGES, STAGES))
    assert "(items 1, 2)" in text
    assert "(items 3, 4)" in text


def test_a_tag_stays_text_in_the_diagram():
    page = configurator.render(quote(f"{STANDBY} 'tag=<b>&1'"), "html").decode()
    assert "<b>&1" not in page
    assert "&lt;b&gt;&amp;1B" in page


def test_complete_protects_a_valid_line_and_says_why():
    assert configurator.validate(fields(BARE)).verdict == "valid"
    quotation = quote(BARE)
    [item] = quotation.items
    assert (item.result.options["slam_shut"], item.result.options["monitor"]) == ("SB/82", "PM/819")
    assert item.marks["slam_shut"] == "chosen"
    assert "in addition to your enquiry: Slam shut, Monitor." in markdown(quotation)


@pytest.mark.parametrize("more", ["slam_shut=none monitor=none", "external_protection=2"])
def test_complete_fits_nothing_that_the_line_rules_out(more):
    [item] = quote(f"{BARE} {more}").items
    assert item.result.code == "TAP-50-600-204-NG"


@pytest.mark.parametrize("more", ["", "streams=2", "inlet=40..70 flow=20000 temperature=45"])
def test_reopening_never_changes_the_hardware(more):
    saved = reopened(configurator.quote([fields(f"{BARE} {more}")]))
    assert [item.result.code for item in configurator.quote(saved, complete=True).items] == ["TAP-50-600-204-NG"]


def test_the_plot_of_a_plain_line_with_streams_has_one_regulators_flow():
    assert "Duty 1,500 Sm³/h at 20 barg" in markdown(configurator.quote([fields(f"{BARE} streams=2")]))


def test_the_select_page_adds_a_station_to_the_quotation(catalog):
    client = TestClient(create_app(catalog), base_url="http://localhost")
    page = client.get("/select", params=fields(STAGES)).text
    [lines] = re.findall(r"add-station-[^>]*data-add='([^']*)'", page)
    state = json.dumps({"lines": json.loads(lines)})
    assert "Station PCV-2: Two stages" in client.post("/quote", data={"state": state}).text
    document = client.post("/quote/document/md", data={"state": state}).text
    assert DEVIATION in document
    assert "in addition to your enquiry: Slam shut" in document

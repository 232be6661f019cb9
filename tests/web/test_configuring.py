import html
import json
import re

import pytest
from fastapi.testclient import TestClient
from support import EXAMPLES

import configurator
from configurator.web.app import create_app

DUTY = {"family": "terval-ap", "inlet": "20..60", "outlet": "4", "flow": "5000"}
LINE = DUTY | {"size": "DN50", "connection": "ANSI600"}


@pytest.fixture(scope="module")
def client(catalog):
    prices = configurator.read_prices(EXAMPLES / "prices.yaml")
    return TestClient(create_app(catalog, prices), base_url="http://localhost")


def choice(page, name, value):
    markup = re.search(rf'type="radio"[^>]* name="{name}" value="{re.escape(value)}"[^>]*>(.*?)</label>', page)[1]
    return html.unescape(re.sub("<.*?>", "", markup))


def added(page):
    return json.loads(html.unescape(re.search(r"data-add='(.*?)'", page)[1]))[0]


@pytest.mark.parametrize(
    ("name", "value", "shown"),
    [
        ("size", "DN80", "DN80 +3,300.00 EUR"),  # 8,800 - 5,500
        ("size", "DN100", "DN100 on request"),
        ("slam_shut", "SB/82", "SB/82 +2,200.00 EUR"),
        ("pilot_control", "D", "D electric remote setting on request"),
    ],
)
def test_a_choice_says_what_it_is_and_what_it_adds(client, name, value, shown):
    assert choice(client.get("/configure", params=LINE).text, name, value) == shown


def test_a_part_shows_its_range_and_a_device_what_leaving_it_off_saves(client):
    page = client.get("/configure", params=LINE | {"monitor": "PM/819"}).text
    assert "20 to 63 barg" in choice(page, "accelerator", "M/A1")
    assert choice(page, "monitor", "none") == "none −3,000.00 EUR"


def test_with_no_price_list_no_choice_has_a_price(catalog):
    page = TestClient(create_app(catalog), base_url="http://localhost").get("/configure", params=LINE).text
    assert choice(page, "size", "DN80") == "DN80"


@pytest.mark.parametrize("flow", ["500", "5000", "20000"])
def test_open_parts_are_those_of_selection(client, flow):
    line = DUTY | {"flow": flow, "monitor": "yes", "slam_shut": "yes"}
    assert added(client.get("/configure", params=line).text)["code"] == configurator.select(line).candidates[0].code


def test_what_is_set_aside_is_named_and_stays_out_of_the_line(client):
    page = client.get("/configure", params=LINE | {"aside.switch": "103M", "enquiry": "e", "line": "l"}).text
    assert added(page) == added(client.get("/configure", params=LINE).text)
    assert "<b>Pressure switch</b> 103M" in page


def test_a_link_with_a_value_that_the_family_lacks_is_refused(client):
    page = client.get("/configure", params=LINE | {"size": "DN65"}).text
    assert ("is not offered with DN65" in page, "data-add=" in page) == (True, False)


def test_every_link_keeps_the_line_of_the_enquiry(client):
    origin = {"enquiry": "e", "line": "l"}
    page = client.get("/configure", params=LINE | origin | {"size": "DN25", "keep": "size"}).text
    links = re.findall(r'href="(/configure\?.*?)"', page)
    assert len(links) > 3
    assert all(link.endswith("enquiry=e&amp;line=l") for link in links)
    pasted = client.get("/configure", params=origin | {"code": "TAP-50-600-204-NG"})
    assert origin.items() <= dict(pasted.url.params).items()


def test_a_family_that_lacks_the_protection_asked_for_is_marked(client):
    line = {"family": "dixi-ap", "inlet": "8", "outlet": "2", "flow": "20"}
    pages = [client.get("/configure", params=line | more).text for more in ({}, {"slam_shut": "yes"})]
    assert ["not possible" in choice(page, "family", "srv461s") for page in pages] == [False, True]

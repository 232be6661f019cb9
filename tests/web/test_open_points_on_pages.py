import html
import json
import re

import pytest
from asking import PLAIN_FLOW, READY
from fastapi.testclient import TestClient
from support import DATA, fields

from configurator.web.app import create_app

RELEASED = json.loads((DATA / "released" / "browser-quotation.json").read_bytes())


@pytest.fixture(scope="module")
def client(catalog):
    return TestClient(create_app(catalog), base_url="http://localhost")


def states(page):
    return re.findall(r'class="verdict (\w+)"', page)


@pytest.mark.parametrize("address", ["/select", "/configure"])
@pytest.mark.parametrize(
    ("line", "state", "shown"),
    [
        (READY, "ready", "</span> ready</span>"),
        (PLAIN_FLOW, "open", '<li class="query"><b>Query</b> Flow, maximum: A flow of gas in plain'),
        ("code=TAP-50-600-204-NG inlet=20 outlet=4", "open", "Please give: maximum flow."),
    ],
)
def test_a_line_shows_its_state(client, address, line, state, shown):
    page = client.get(address, params=fields(line)).text
    assert (set(states(page)), shown in page) == ({state}, True)


@pytest.mark.parametrize("address", ["/select", "/configure"])
def test_design_data_have_controls(client, address):
    page = client.get(address, params={"design_inlet": "7 MPa"}).text
    for name in ("design_inlet", "design_temperature", "outlet_mop", "molar_mass", "composition"):
        assert page.count(f'id="box-{name}"') == 1
    assert "Read as 70 barg" in page


def test_a_query_goes_into_the_browsers_quotation(client):
    page = client.get("/configure", params=fields(PLAIN_FLOW)).text
    [added] = json.loads(html.unescape(re.search(r"data-add='(.*?)'", page)[1]))
    assert ["plain m³/h" in text for text in added["queries"]] == [True]


@pytest.mark.parametrize("address", ["/quote", "/quote/preview", "/quote/document/md"])
def test_the_first_releases_forms_still_take_its_quotation(client, address):
    page = client.post(address, data={"state": json.dumps(RELEASED)}).text
    assert all(text in page for text in ("TAP-50-600-204-NG", "PCV-2", "plain m³/h", "Example Gas Networks"))


def test_the_first_releases_form_still_checks_pasted_cells(client):
    form = {"cells": "Model\tRating\tPnet\nDixi AP\t150#\t38", "header": "Pnet", "field": "inlet_max"}
    assert "invalid" in client.post("/validate", data=form).text


@pytest.mark.parametrize("address", ["/select", "/configure", "/"])
@pytest.mark.parametrize("field", ["discount=10", "quantity=2", "manual_price=5", "notes=urgent"])
def test_a_field_with_no_box_of_its_own_may_come_in_a_link(client, address, field):
    assert "TAP-50-600" in client.get(f"{address}?code=TAP-50-600-204-NG&{field}").text


def test_select_says_when_it_has_nothing_to_go_on(client, run):
    page, printed = client.get("/select?tag=X").text, run("select tag=X")
    assert ("nothing to select from" in page, states(page)) == (True, [])
    assert ("nothing to select from" in printed.stdout, printed.exit_code) == (True, 1)


def test_the_api_takes_strict(client):
    def status(line, **more):
        return client.post("/api/quote", json={"lines": [fields(line)], "format": "md", **more}).status_code

    assert [status(PLAIN_FLOW), status(PLAIN_FLOW, strict=True), status(READY, strict=True)] == [200, 422, 200]

"""The commercial fields through the command, the HTTP API and the Quote page."""

import json
from pathlib import Path

import pytest
import yaml
from fastapi.testclient import TestClient

from configurator import api
from configurator.web.app import create_app

CODE = "SRV461S-15-NPT-2T5-XC"
TEXTS = {
    "revision": "B",
    "enquiry_reference": "RFQ-7",
    "contact": "Sales desk",
    "delivery_terms": "FCA works",
    "payment_terms": "30 days",
    "signatory": "Sales manager",
    "detail": "prices",
}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(api.default_catalog(), None, None))


def test_flags_fill_the_header_and_start_a_revision(run):
    flags = [word for name, text in TEXTS.items() for word in (f"--{name.replace('_', '-')}", text)]
    extras = ["--extra", "Freight;1 250,50", "--extra", "Kit;2;60", "--extra", "Certificates"]
    run("quote", CODE, "manual_price=100", *flags, *extras, "--breakdown", "--save", "b.yaml")
    header = yaml.safe_load(Path("b.yaml").read_bytes())["quotation"]
    assert header.items() >= (TEXTS | {"breakdown": True}).items()
    run("quote", "b.yaml", "--new-revision", "--extra", "Kit;1.000;60", "--decimal", "comma", "--save", "c.yaml")
    revised = api.quote(api.read_file("c.yaml"))
    assert (revised.header.revision, revised.header.breakdown) == ("C", True)
    assert (str(revised.totals.total), revised.totals.is_partial) == ("61350.50", True)


def test_a_header_file_is_read_in_the_currency_of_the_quotation(run):
    Path("header.yaml").write_text("extras: [{text: Freight, unit_price: 15.500}]")
    run("quote", CODE, "--header", "header.yaml", "--currency", "KWD", "--save", "a.yaml")
    assert str(api.quote(api.read_file("a.yaml")).totals.total) == "15.500"
    assert "Extra 1 (Freight)" in run("quote", CODE, "--header", "header.yaml", "--save", "b.yaml").stderr
    assert not Path("b.yaml").exists()


def test_a_request_has_its_prices_read_like_any_other(client):
    def post(price):
        header = {"extras": [{"text": "Freight", "unit_price": price}]}
        return client.post("/api/quote", json={"lines": [CODE], "quotation": header, "format": "md"})

    assert "1,234.50" in post("1.234,5").text
    assert post("15.000").json()["detail"].startswith("Extra 1 (Freight): unit_price: “15.000” could be")
    assert client.post("/api/quote", json={"lines": [CODE], "quotation": []}).status_code == 422


def test_the_page_saves_what_it_opened(client):
    line = {"code": CODE, "manual_price": 0, "lead_time": "6 weeks", "alternative": "yes"}
    header = TEXTS | {"breakdown": True, "currency": "EUR", "extras": [{"text": "Freight", "unit_price": 250}]}
    first = api.render(api.quote([line], header=header), "yaml")
    saved = api.render(api.quote(api.read_file(first, name="a.yaml"), new_revision=True), "yaml")
    state = {"state": json.dumps(client.post("/quote/open", files={"file": ("a.yaml", saved)}).json())}
    assert client.post("/quote/document/yaml", data=state).content == saved
    page = client.post("/quote", data=state).text
    assert all(text in page for text in ("Freight", "6 weeks"))

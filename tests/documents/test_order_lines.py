import csv
import io
from decimal import Decimal

import pytest
from commercial_offer import DIXI, LINES, SRV, offer
from support import fields

import configurator


def rows(quotation):
    return list(csv.DictReader(io.StringIO(configurator.render(quotation, "csv").decode(), newline="")))


def column(quotation, name):
    return [row[name] for row in rows(quotation)]


def test_a_row_holds_its_line():
    expected = fields(
        "reference=Q-7 revision=B line=1 kind=regulator tag=PCV-1 code=SRV461S-15-NPT-2T5-XC quantity=3 unit=EA "
        "unit_price=444.45 discount_percent=7.5 amount=1233.35 currency=EUR 'lead_time=6 weeks' verdict=valid "
        "alternative=no station= draft=no date=2026-12-20 valid_until=2027-01-19 'scope=1 × Regulator: SRV461S'"
    )
    first = rows(offer())[0]
    assert {name: first[name] for name in expected} == expected


def test_the_amounts_add_up_without_the_alternative():
    _, _, alternative, freight = every = rows(offer())
    assert sum(Decimal(row["amount"] or 0) for row in every) == Decimal("5483.60")
    assert [alternative[n] for n in ("alternative", "unit_price", "alternative_amount")] == [
        "yes",
        "2600.00",
        "5200.00",
    ]
    assert [freight[n] for n in ("line", "kind", "description", "quantity")] == ["4", "extra", "Freight", "2.5"]


def test_every_row_has_the_overall_discount_and_the_tax():
    names = ("discount_percent", "tax_percent", "subtotal", "discount", "tax", "total")
    found = {tuple(row[f"quotation_{name}"] for name in names) for row in rows(offer())}
    assert found == {("3", "20", "5483.60", "164.51", "1063.82", "6382.91")}


def test_only_the_words_follow_the_language():
    for english, french in zip(rows(offer())[:3], rows(offer(language="fr")), strict=False):
        assert list(english) == list(french)
        assert {name for name in english if english[name] != french[name]} == {"description", "scope"}


def test_on_request_is_empty():
    partly = offer([LINES[1], SRV], extras=[{"text": "Certificates"}])
    assert column(partly, "unit_price") == ["2000.00", "", ""]
    assert column(partly, "amount") == ["4000.00", "", ""]
    assert set(column(partly, "total_is_partial")) == {"yes"}
    (unpriced,) = rows(configurator.quote([SRV]))
    assert {unpriced[name] for name in ("unit_price", "amount", "currency", "quotation_total")} == {""}


@pytest.mark.parametrize(("currency", "price"), [("JPY", "2000"), ("KWD", "2000.000")])
def test_a_price_has_its_currencys_decimals(currency, price):
    assert column(offer([LINES[1]], currency=currency, extras=[]), "unit_price") == [price]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1+1"])
def test_text_never_starts_like_a_formula(text):
    line, extra = rows(offer([{**SRV, "tag": text}], reference=text, extras=[{"text": text, "unit_price": -5}]))
    assert {line["tag"], line["reference"], extra["description"]} == {f"'{text.strip()}"}
    assert extra["amount"] == "-5.00"


def test_separators_stay_inside_their_cell():
    text = 'Café, "north"\n東'
    assert column(offer([SRV], extras=[{"text": text}]), "description")[1] == text


def test_a_draft_shows_what_cannot_be_ordered():
    (row,) = rows(offer([{**DIXI, "inlet": 200}], draft=True, extras=[]))
    assert [row[name] for name in ("draft", "verdict", "ready", "scope")] == ["yes", "invalid", "no", ""]


def test_a_stations_lines_name_it():
    link = "PRS-1: parallel, stage 1, stream {}, 2 offered, 1 asked"
    lines = [{**DIXI, "station_link": link.format(stream)} for stream in "AB"]
    assert column(offer(lines, extras=[]), "station") == ["PRS-1", "PRS-1"]

"""Extras, manual prices, alternatives and the breakdown. The figures are worked by hand from the list below."""

from dataclasses import replace
from decimal import Decimal

import pytest

from configurator import api
from configurator.documents.quotation.cover import prepare, prepare_cover
from configurator.documents.templates import Templates

PRICES = b"""currency: EUR
prices:
  - {family: terval-a, price: 3000.004}
  - {family: terval-a, option: slam_shut, price: 999.994}
"""
BUILD = {"tag": "PCV-1", "family": "terval-a", "size": "DN65", "connection": "ANSI150", "switch": "91"}
DUTY = {"medium": "natural-gas", "inlet": "1.5..5 barg", "outlet": "300 mbar", "flow": "1500 Sm3/h"}


def line(**own):
    return replace(api.read_line(BUILD | DUTY), **own)


def quote(*lines, priced=True, **header):
    return api.quote(lines, header=header, prices=api.read_prices(PRICES, name="p.yaml") if priced else None)


def test_extras_are_totalled_before_the_discount_and_the_tax():
    extras = [{"text": "Freight", "unit_price": 250}, {"text": "Hours", "quantity": "2.5", "unit_price": "80.01"}]
    quotation = quote(line(), extras=extras, discount=10, tax=20)
    assert quotation.extra_amount(quotation.header.extras[1]) == Decimal("200.03")
    assert quotation.totals == (*map(Decimal, ("4450.03", "445.00", "801.01", "4806.04")), False)
    shown = prepare_cover(quotation).items[2]
    assert (shown.number, shown.description, shown.quantity, shown.is_extra) == (3, "Hours", 2.5, True)


def test_an_extra_with_no_price_makes_the_total_partial():
    quotation = quote(line(), extras=[{"text": "Certificates"}])
    assert (quotation.totals.total, quotation.totals.is_partial) == (4000, True)
    assert [cell.text for cell in prepare_cover(quotation).items[1].prices] == ["on request"] * 2


@pytest.mark.parametrize("priced", [True, False])
@pytest.mark.parametrize("price", [0, 3500])
def test_a_manual_price_outranks_the_list_and_needs_none(priced, price):
    quotation = quote(line(manual_price=Decimal(price), quantity=2), priced=priced, breakdown=True)
    assert quotation.is_priced
    assert (quotation.totals.total, quotation.totals.is_partial) == (2 * price, False)
    shown = prepare_cover(quotation).items[0]
    assert ("Free of charge" in shown.flag, shown.breakdown) == (price == 0, [])


def test_an_alternative_is_priced_but_neither_totalled_nor_weighed():
    alone = prepare_cover(quote(line()))
    both = prepare_cover(quote(line(), line(is_alternative=True, lead_time="12 weeks")))
    assert both.totals == alone.totals
    assert both.items[1].prices[-1].text == "4,000.00"
    assert "Alternative, not in the total" in both.items[1].flag
    assert "Lead time: 12 weeks" in both.items[1].flag


def test_the_breakdown_adds_up_to_the_rounded_unit_price():
    shown = prepare_cover(quote(line(), breakdown=True)).items[0]
    assert [row.value for row in shown.breakdown] == ["3,000.01", "999.99"]
    assert "Base price: 3,000.01" in shown.flag
    assert not prepare_cover(quote(line())).items[0].breakdown


def test_the_cover_holds_the_commercial_texts_and_prices_alone_have_no_sheets():
    texts = {"revision": "B", "enquiry_reference": "RFQ-7", "contact": "Sales desk"}
    terms = {"delivery_terms": "FCA works", "payment_terms": "30 days net"}
    view = prepare(quote(line(), **texts, **terms, signatory="Sales manager", detail="prices"), Templates())
    assert set(texts.values()) <= {row.value for row in view.details}
    assert set(terms.values()) <= {note.text for section in view.notes for note in section.notes}
    assert view.signature[0] == "For the seller: Sales manager"
    assert (view.sheets, view.items[0].tag) == ([], "PCV-1")

from decimal import Decimal

import pytest
from support import DATA, EXAMPLES

from configurator import InputError, api
from configurator.documents.quotation.cover import prepare_cover
from configurator.errors import NotValidError

CODE = "SRV461S-15-NPT-2T5-XC"
SAVED = (DATA / "released" / "offer-huf.yaml").read_text(encoding="utf-8").replace("HUF", "EUR")
PRICES = api.read_prices(EXAMPLES / "prices.yaml")


def reopened(text, **options):
    return api.quote(api.read_file(text if isinstance(text, bytes) else text.encode(), name="offer.yaml"), **options)


def with_price(typed):
    return SAVED.replace("unit_price: '15'", f"unit_price: {typed}")


def with_extra(currency="EUR", **extra):
    return api.quote([CODE], header={"currency": currency, "extras": [{"text": "Freight", **extra}]})


@pytest.mark.parametrize("typed", ["15000.5", "15 000,50", "15.000,50 €", "EUR 15,000.50", "15'000.50"])
def test_a_price_is_read_however_it_is_written(typed):
    assert reopened(with_price(typed)).items[1].unit_price == Decimal("15000.50")
    assert with_extra(unit_price=typed).totals.total == Decimal("15000.50")


@pytest.mark.parametrize("typed", ["15.000", "15,000", "15.250", "cheap", "10³", "100 USD", "$100", "1e99", "NaN"])
def test_a_doubtful_price_is_refused_by_its_place(typed):
    with pytest.raises(InputError, match=r"^Line 2 \(PCV-102\): quoted.unit_price: "):
        reopened(with_price(typed))
    with pytest.raises(InputError, match=r"^Extra 1 \(Freight\): unit_price: "):
        with_extra(unit_price=typed)


def test_a_doubtful_manual_price_names_its_line_and_tag():
    with pytest.raises(NotValidError, match=r"Line 2 \(PCV-102\): .*15.000"):
        reopened(SAVED.replace("- tag: PCV-102", "- tag: PCV-102\n  manual_price: 15.000"))


def test_the_users_decimal_mark_settles_it():
    assert reopened(with_price("15.000"), decimal="comma").items[1].unit_price == 15000


def test_a_saved_price_of_nothing_points_to_the_manual_price():
    with pytest.raises(InputError, match="manual_price: 0"):
        reopened(with_price("0"))


def test_three_decimals_are_a_price_in_dinars_but_never_plainly_a_quantity():
    assert with_extra("KWD", unit_price="15.500").totals.total == Decimal("15.5")
    with pytest.raises(InputError, match=r"^Extra 1 \(Freight\): quantity: “1.500” could be"):
        with_extra("KWD", quantity="1.500")
    with pytest.raises(InputError, match=r"^Extra 1 \(Freight\): quantity: .*above 0"):
        with_extra(quantity="0")


def test_a_programs_numbers_are_saved_so_that_they_read_back():
    first = with_extra(quantity=1.125, unit_price=Decimal("80.125"))
    assert reopened(api.render(first, "yaml")).totals.total == first.totals.total == Decimal("90.15")


@pytest.mark.parametrize("price", [0, 400])
def test_a_manual_price_survives_repricing_and_the_listed_one_returns_without_it(price):
    saved = api.render(api.quote([{"code": CODE, "manual_price": price}], prices=PRICES), "yaml").decode()
    assert reopened(saved, prices=PRICES, reprice=True).totals.total == price
    without = "\n".join(line for line in saved.splitlines() if "manual_price" not in line)
    assert reopened(without).totals.total == Decimal("444.45")


def test_a_saved_breakdown_needs_no_list_and_goes_when_the_price_is_edited():
    saved = api.render(api.quote(["TA-65-150-301T-S91-BY"], prices=PRICES, header={"breakdown": True}), "yaml")
    assert [row.value for row in prepare_cover(reopened(saved)).items[0].breakdown] == ["3,500.00", "999.99"]
    assert not prepare_cover(reopened(saved.replace(b"4499.99", b"4400"), prices=PRICES)).items[0].breakdown

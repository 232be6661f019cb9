"""The saved files are the first release's, and their totals are those that it printed."""

from decimal import Decimal

import pytest
from support import DATA

from configurator import api
from configurator.documents.prices import price_text
from configurator.documents.quotation.cover import prepare_cover

CODE = "SRV461S-15-NPT-2T5-XC"
HUF = (DATA / "released" / "offer-huf.yaml").read_bytes()
KWD = (DATA / "released" / "offer-kwd.yaml").read_bytes()


def prices(currency):
    return api.read_prices(
        f"currency: {currency}\nprices: [{{family: srv461s, price: 1234.5675}}]".encode(), name="p.yaml"
    )


def reopened(data, **options):
    return api.quote(api.read_file(data, name="offer.yaml"), **options)


@pytest.mark.parametrize(
    ("currency", "shown"), [("HUF", "1,234.57"), ("KWD", "1,234.568"), ("JPY", "1,235"), ("IQD", "1,234.568")]
)
def test_the_terminal_and_the_cover_follow_iso_4217(catalog, currency, shown):
    assert price_text(catalog, prices(currency), api.decode(CODE), api.locale()) == f"{shown} {currency}"
    cover = prepare_cover(api.quote([CODE], prices=prices(currency)))
    assert (cover.totals[0].value, cover.money_places) == (f"{shown} {currency}", len(shown.partition(".")[2]))


@pytest.mark.parametrize(("saved", "total"), [(HUF, "4566"), (KWD, "4566.666")], ids=["HUF", "KWD"])
def test_a_released_quotation_keeps_its_total_and_does_so_when_saved_again(saved, total):
    first = reopened(saved)
    assert str(first.totals.total) == str(reopened(api.render(first, "yaml")).totals.total) == total


def test_forints_that_were_saved_with_decimals_keep_them():
    saved = HUF.replace(b"'902'", b"'901.50'").replace(b"'444'", b"'444.45'")  # the third was edited to '15'
    assert reopened(saved).totals.total == Decimal("4566.67")


def test_whole_prices_in_euros_do_not_make_the_euro_whole():
    assert reopened(HUF.replace(b"HUF", b"EUR")).totals.total == Decimal("4565.65")


def test_recorded_decimals_go_with_their_currency_and_with_the_prices():
    saved = api.render(reopened(HUF), "yaml")
    assert reopened(saved, header={"currency": "EUR"}).totals.total == Decimal("4565.65")
    assert reopened(saved, prices=prices("HUF"), reprice=True).items[2].unit_price == Decimal("1234.57")

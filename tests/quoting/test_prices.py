"""Price lists and totals. Sums are worked out by hand."""

from decimal import Decimal

import pytest
from support import EXAMPLES, fields, opened, saved, workbook

import configurator

PLAIN = "TAP-50-600-204-NG"
LOADED = "TAP-80-600-204-M4X-S103M-Q-WI"
EXAMPLE = configurator.read_prices(EXAMPLES / "prices.yaml")


def read(text, name="prices.csv"):
    return configurator.read_prices(text if isinstance(text, bytes) else text.encode(), name=name)


def price(prices, line):
    return configurator.quote([line], prices=prices).items[0].unit_price


def test_a_price_is_the_base_plus_the_most_specific_adders():
    assert price(EXAMPLE, PLAIN) == 5500
    assert price(EXAMPLE, "TAP-50-600-204-M4-S103M-J2") == 5500 + 3000 + 2200
    assert price(EXAMPLE, LOADED) == Decimal("17066.65")  # 8800 + 4400 + 555.55 + 2200 + 1111.10


@pytest.mark.parametrize("extra", ["size=DN25", "filter=CF14", "facing=RTJ", "pilot_control=FIO"])
def test_a_missing_base_or_adder_makes_the_price_on_request(extra):
    line = fields(f"family=terval-ap size=DN50 connection=ANSI600 pilot=204 {extra}")
    quotation = configurator.quote([PLAIN, line], prices=EXAMPLE)
    assert quotation.items[1].unit_price is None
    assert (quotation.totals.total, quotation.totals.is_partial) == (5500, True)
    assert "Partial total" in configurator.render(quotation, "md").decode()


def test_each_step_is_rounded_half_up_so_that_the_printed_lines_add_up():
    prices = read("family,price\nterval-ap,100.05\n")
    lines = [{"code": PLAIN, "quantity": 1, "discount": 50}, {"code": PLAIN, "quantity": 3, "discount": 50}]
    quotation = configurator.quote(lines, prices=prices, header={"discount": "2,5 %", "tax": 20})
    assert [quotation.amount(item) for item in quotation.items] == [Decimal("50.03"), Decimal("150.08")]
    assert quotation.totals[:4] == tuple(map(Decimal, ("200.11", "5.00", "39.02", "234.13")))


def test_a_currency_with_no_cents():
    assert price(read("family,price (JPY)\nterval-ap,1000.5\n"), PLAIN) == 1001


@pytest.mark.parametrize(
    "content",
    [
        'Modèle;Diamètre;Classe;Prix (€)\nTerval/AP;2";600#;5 500,50\nTerval/AP;3";600#;sur demande\n'.encode("cp1252"),
        'Price list\n\nModel,Size,Price\nTerval AP,DN 50,"EUR 5,500.50"\nDixi AP,,\n',
        saved(workbook(List=[["family", "size", "price", "currency"], ["terval-ap", 50, 5500.5, "eur"]])),
    ],
    ids=["French", "titled", "workbook"],
)
def test_a_list_is_read_as_tolerantly_as_a_customers_file(content):
    prices = read(content)
    assert (price(prices, PLAIN), prices.currency) == (Decimal("5500.50"), "EUR")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("family;price\nterval-ap;5.500\n", "row 2: .* 5.5 or 5500"),
        ("family,price\nterval-ap,-1\n", "row 2: .* not a price"),
        ("family,price\nterval-ap,#REF!\n", "row 2: .* error"),
        ("family,price\nterval-ap,1\nterval-ap,2\n", "row 3: .* another price"),
        ("family,price\ntervall-ap,1\n", "Did you mean terval-ap"),
        ("family,pilot,price\nterval-ap,204,1\n", "“pilot” cannot be used"),
        ("family,price\nterval-ap,1 EUR\ndixi-ap,1 USD\n", "mixes currencies"),
        ("family,price,currency\nterval-ap,1,Euros\n", "not a currency code"),
        ("family,size\nterval-ap,DN50\n", "No prices were found"),
    ],
)
def test_a_faulty_list_is_refused(content, cause):
    with pytest.raises(configurator.InputError, match=cause):
        read(content)


def test_a_short_list_of_adders():
    adders = "".join(f",{name},10\n" for name in ("monitor", "accelerator", "slam_shut", "silencer"))
    assert price(read(f"family,option,price\nterval-ap,,1000\n{adders}"), LOADED) == 1040


def test_currencies_are_never_converted():
    with pytest.raises(configurator.InputError, match="in USD and the price list in EUR"):
        configurator.quote([PLAIN], prices=EXAMPLE, header={"currency": "usd"})


@pytest.mark.parametrize("kind", ["csv", "yaml", "json", "xlsx"])
def test_the_blank_list_reads_back_and_prices_nothing(run, tmp_path, kind):
    assert run(f"catalog prices -o blank.{kind}").exit_code == 0
    assert price(configurator.read_prices(tmp_path / f"blank.{kind}"), PLAIN) is None
    assert run(f"catalog prices -o blank.{kind}").exit_code == 2


def test_the_blank_list_once_filled_prices_a_loaded_regulator(run, tmp_path):
    run("catalog prices -o blank.xlsx")
    book = opened((tmp_path / "blank.xlsx").read_bytes())
    for row in book.active.iter_rows(min_row=2):
        row[-1].value = 10 if row[3].value else 1000
    assert price(read(saved(book)), LOADED) == 1070  # four extras, two pilots and a switch


def test_select_can_rank_by_price():
    duty = fields("inlet=20..60 outlet=4 flow=6500 external_protection=2 size=DN80")
    assert configurator.select(duty, prices=EXAMPLE).candidates[0].family == "type-956"
    # With its devices, the Type 956 is on request.
    protected = configurator.select(duty | {"external_protection": 0}, prices=EXAMPLE).to_json()
    assert (protected["candidates"][0]["family"], "It has a price" in protected["why_first"]) == ("terval-ap", True)

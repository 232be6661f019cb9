"""A purchase order, held against the offer."""

import json

import pytest
from support import EXAMPLES, fields

import configurator

CODE, LARGER = "TAP-50-600-204-NG", configurator.validate("Terval/AP DN80 ANSI600 pilot 204").code
DUTY = "inlet=20..60 outlet=4 flow=5000"
HEAD = "Tag;Order code;Qty;Unit price (EUR)"
AS_OFFERED = [f"PCV-1;{CODE};2;5500.00", f"PCV-2;{CODE};1;5500.00"]  # the price list's DN50 with ANSI600


@pytest.fixture(scope="module")
def offer():
    lines = [fields(f"tag=PCV-1 code={CODE} quantity=2 {DUTY}"), fields(f"tag=PCV-2 code={CODE} {DUTY}")]
    return configurator.quote(
        lines, header={"reference": "Q-2026-0012"}, prices=configurator.read_prices(EXAMPLES / "prices.yaml")
    )


def compared(offer, *rows, head=HEAD, name="po.csv"):
    order = configurator.read_file("\n".join([head, *rows]).encode(), name=name, is_order=True)
    check = configurator.check_order(order, offer)
    assert check.agrees == all(each.status == "same" for each in check.comparison)
    return {row["tag"]: row["changes"] or row["status"] for row in (each.to_json() for each in check.comparison)}


def test_an_order_agrees_in_any_order_and_spelling_of_its_tags(offer):
    assert compared(offer, AS_OFFERED[1], f"pcv 1;{CODE};2;5500") == {"PCV-1": "same", "PCV-2": "same"}


def test_lines_with_no_tag_are_matched_by_code_and_quantity(offer):
    assert set(compared(offer, f"{CODE};1", f"{CODE};2", head="Order code;Qty").values()) == {"same"}


def test_a_quantity_and_a_price_differ(offer):
    changes = compared(offer, f"PCV-1;{CODE};3;5499.99", AS_OFFERED[1])["PCV-1"]
    assert changes["quantity"] == {"from": 2, "to": 3}
    assert [float(each) for each in changes["unit_price"].values()] == [5500, 5499.99]


def test_another_code_names_the_option(offer):
    changes = compared(offer, f"PCV-1;{LARGER};2;5500.00", AS_OFFERED[1])["PCV-1"]
    assert (changes["code"], changes["size"]) == ({"from": CODE, "to": LARGER}, {"from": "DN50", "to": "DN80"})


@pytest.mark.parametrize(
    "title", ["Supplier part no.", "Your part no.", "Mfr P/N", "Lieferanten-Mat.", "Existing valve"]
)
def test_our_code_is_compared_under_any_title(offer, title):
    rows = compared(offer, f"PCV-1;{LARGER};2", f"PCV-2;{CODE};1", head=f"Tag;{title};Qty")
    assert (rows["PCV-1"]["code"], rows["PCV-2"]) == ({"from": CODE, "to": LARGER}, "same")


def test_lines_are_matched_by_a_code_under_the_buyers_own_title(offer):
    rows = compared(offer, f"10;{CODE};1", f"20;{CODE};2", head="Pos;Vendor part number;Qty")
    assert rows == {"PCV-1": "same", "PCV-2": "same"}


def test_a_mistyped_code_under_the_buyers_own_title_does_not_agree(offer):
    rows = compared(offer, "PCV-1;TAP-80-600-204-NG;2", "PCV-2;TAP-80-600-204-NG;1", head="Tag;Vendor part number;Qty")
    assert "same" not in rows.values()


def test_a_duty_is_compared_in_any_unit(offer):
    rows = compared(offer, "PCV-1;2;400", "PCV-2;1;450", head="Tag;Qty;Outlet (kPag)")
    assert rows == {"PCV-1": "same", "PCV-2": {"outlet": {"from": 4, "to": 4.5}}}


def test_another_tag_is_another_regulator(offer):
    rows = compared(offer, AS_OFFERED[0], f"PCV-3;{CODE};1;5500.00")
    assert rows == {"PCV-1": "same", "PCV-2": "missing", "PCV-3": "added"}


def test_an_item_may_be_split_over_lines(offer):
    assert set(compared(offer, *[f"PCV-1;{CODE};1;5500.00"] * 2, AS_OFFERED[1]).values()) == {"same"}


@pytest.mark.parametrize("remark", ["with silencer", "NACE MR0175", "outlet 5 barg"])
def test_a_remark_that_asks_for_more_does_not_agree(offer, remark):
    assert compared(offer, f"{AS_OFFERED[0]};{remark}", AS_OFFERED[1], head=f"{HEAD};Remarks")["PCV-1"] != "same"


def test_a_price_in_another_currency_does_not_agree(offer):
    assert "same" not in compared(offer, *AS_OFFERED, head=HEAD.replace("EUR", "USD")).values()


@pytest.mark.parametrize(("rows", "status"), [(AS_OFFERED, 0), (AS_OFFERED[:1], 1)])
def test_the_command(run, tmp_path, offer, rows, status):
    (tmp_path / "offer.yaml").write_bytes(configurator.render(offer, "yaml"))
    (tmp_path / "po.csv").write_text("\n".join([HEAD, *rows]))
    result = run("validate po.csv --against offer.yaml --format json")
    assert (result.exit_code, json.loads(result.stdout)["comparison"][0]) == (
        status,
        {"tag": "PCV-1", "status": "same", "changes": {}},
    )


@pytest.mark.parametrize(
    ("above", "below", "changed"),
    [
        ("Purchase order 7010;Your quotation Q-2026-0012 rev 0", "Total;;;16500.00\nTotal with VAT;;;19800.00", set()),
        ("", ";Subtotal;;16500.00\n;VAT 19%;;3135.00\n;Total;;19635.00", set()),
        ("Your quotation: Q-2026-0077", "", {"reference"}),
        ("As per Q-2026-0012, Rev. 1", "", {"revision"}),
        ("Currency: USD", "", {"currency"}),
        ("", "Subtotal;;;16500.00\nLess 5 % discount;;;-825.00\nTotal;;;15675.00", {"discount", "total"}),
    ],
)
def test_what_stands_around_the_lines(offer, above, below, changed):
    assert set(compared(offer, *AS_OFFERED, "", below, head=f"{above}\n\n{HEAD}").get(None, ())) == changed


@pytest.mark.parametrize(
    ("row", "status"),
    [(";Freight;1;450.00", "same"), ("Total;;;5950.00", "same"), (";Freight;1;150.00", "changed"), ("", "missing")],
)
def test_an_extra_must_be_ordered_at_its_price(row, status):
    header, prices = (
        {"extras": [{"text": "Freight", "unit_price": 450}]},
        configurator.read_prices(EXAMPLES / "prices.yaml"),
    )
    offer = configurator.quote([fields(f"tag=PCV-2 code={CODE} {DUTY}")], header=header, prices=prices)
    order = configurator.read_file(f"{HEAD}\n{AS_OFFERED[1]}\n{row}".encode(), name="po.csv", is_order=True)
    assert [each.status for each in configurator.check_order(order, offer).comparison] == ["same", status]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([";;Witnessed test;1;450.00"], [("Witnessed test", "same")]),
        ([";;Abnahmeprüfung;1;450.00"], [("Witnessed test", "same")]),
        ([";;Witnessed test;2;450.00"], [("Witnessed test", "changed")]),
        ([";;Witnessed test;1;350.00"], [("Witnessed test", "changed")]),
        ([";;Witnessed test;1;450.00", ";;Site visit;1;900.00"], [("Witnessed test", "same"), ("Site visit", "added")]),
    ],
)
def test_each_charged_row_is_compared_though_it_names_no_regulator(rows, expected):
    header = {"extras": [{"text": "Witnessed test", "unit_price": 450}]}
    offer = configurator.quote([fields(f"tag=PCV-2 code={CODE} {DUTY}")], header=header)
    text = "\n".join(["Tag;Order code;Description;Qty;Unit price", f"PCV-2;{CODE};Regulator;1;", *rows])
    check = configurator.check_order(configurator.read_file(text.encode(), name="po.csv", is_order=True), offer)
    assert [(each.name, each.status) for each in check.comparison] == [("PCV-2", "same"), *expected]


@pytest.mark.parametrize(("title", "now"), [("PO Quantity", 5), ("Ordered", 5), ("Release", "Release: 5")])
def test_a_quantity_under_any_title_is_never_taken_for_one(offer, title, now):
    rows = compared(offer, f"PCV-2;{CODE};5", head=f"Tag;Order code;{title}")
    assert rows["PCV-2"] == {"quantity": {"from": 1, "to": now}}


def agrees(offer, head, *rows):
    order = configurator.read_file("\n".join([head, *rows]).encode(), name="po.csv", is_order=True)
    return configurator.check_order(order, offer).agrees


@pytest.mark.parametrize("title", ["Rate", "*UnitAmount", "Direct Unit Cost Excl. VAT", "EK", "Each"])
@pytest.mark.parametrize(
    ("price", "expected"), [("5500.00", True), ("5400.00", False), ("5400", False), ("55.00", False)]
)
def test_a_price_is_compared_under_any_title(offer, title, price, expected):
    assert (
        agrees(offer, f"Tag;Order code;Qty;{title}", f"PCV-1;{CODE};2;5500.00", f"PCV-2;{CODE};1;{price}") == expected
    )


@pytest.mark.parametrize(
    ("title", "first", "second", "expected"),
    [
        ("Extension", "11000.00", "5500.00", True),
        ("Extension", "10450.00", "5500.00", False),  # 5 % off
        ("Price incl. VAT", "6545.00", "6545.00", True),  # 19 % more
        ("Account", "6300", "6300", True),
        ("Curr.", "EUR", "EUR", True),
        ("Curr.", "EUR", "USD", False),
        ("Ccy", "£", "£", False),
    ],
)
def test_each_cell_beside_our_price_is_accounted_for(offer, title, first, second, expected):
    head = f"Tag;Order code;Qty;Unit price;{title}"
    assert agrees(offer, head, f"{AS_OFFERED[0]};{first}", f"{AS_OFFERED[1]};{second}") == expected


@pytest.mark.parametrize(
    ("above", "expected"),
    [("All prices are in USD", False), ("Prices in EUR. Our bank account in USD is closed", True), ("", True)],
)
def test_a_currency_in_a_sentence(offer, above, expected):
    assert agrees(offer, f"{above}\n\nTag;Order code;Qty;Unit price", *AS_OFFERED) == expected


@pytest.mark.parametrize(("code", "expected"), [(CODE, True), (LARGER, False), ("TAP-80-600-204-NG", False)])
def test_our_code_as_the_item_number(offer, code, expected):
    head = "No.;Item No.;Description;Quantity"
    assert agrees(offer, head, f"1;{CODE};Regulator;2", f"2;{code};Regulator;1") == expected


def test_our_quotations_number_is_no_tag(offer):
    assert agrees(offer, "Reference;Order code;Qty", f"Q-2026-0012;{CODE};2", f"Q-2026-0012;{CODE};1")


def test_a_column_that_counts_the_rows_asks_nothing(offer):
    assert agrees(offer, "Ln;Order code;Qty", f"1;{CODE};2", f"2;{CODE};1")


@pytest.mark.parametrize(("words", "expected"), [("Natural gas regulator", True), ("Hydrogen regulator", False)])
def test_a_column_that_repeats_the_offer_is_no_change(offer, words, expected):
    assert agrees(offer, f"{HEAD};Details", f"{AS_OFFERED[0]};{words}", AS_OFFERED[1]) == expected


@pytest.mark.parametrize(
    ("head", "tags", "expected"),
    [
        ("Item", ("IT-0551", "IT-0552"), True),
        ("Item", ("PCV-7", "PCV-8"), False),
        ("Tag", ("FV-1", "FV-2"), False),
        ("Description", ("Gas PCV PCV-1", "Gas PCV PCV-2"), True),
    ],
)
def test_the_buyers_stock_numbers_are_no_tags(offer, head, tags, expected):
    assert agrees(offer, f"{head};Order code;Qty", f"{tags[0]};{CODE};2", f"{tags[1]};{CODE};1") == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Order 7790", True),
        ("Payment: 30 days net", True),
        ("All regulators to be supplied with EN 10204 3.2 certificates", False),
        ("A witnessed pressure test is required", False),
    ],
)
def test_text_around_the_lines_differs_if_it_changes_the_supply(offer, text, expected):
    assert agrees(offer, f"{text}\n\n{HEAD}", *AS_OFFERED) == expected


def test_tax_is_no_price(offer):
    rows = (f"PCV-1;{CODE};2;5500.00;2750.00", f"PCV-2;{CODE};1;5500.00;1375.00")  # 25 %
    assert agrees(offer, "Tag;Order code;Qty;UnitAmount;TaxAmount", *rows)


@pytest.mark.parametrize(
    ("price", "expected"),
    [
        ("@ €5,500.00", True),
        ("@ €5,400.00", False),
        ("at EUR 5,500.00 each, total EUR 11,000.00", True),
        ("at EUR 5,400.00 each, total EUR 10,800.00", False),
    ],
)
def test_a_price_in_a_lines_own_sentence(offer, price, expected):
    mail = f"Please supply:\n\n- PCV-1: 2 off {CODE} {price}\n- PCV-2: 1 off {CODE} @ €5,500.00\n"
    order = configurator.read_file(mail.encode(), name="po.txt", is_order=True)
    assert configurator.check_order(order, offer).agrees == expected


@pytest.mark.parametrize(("subtotal", "expected"), [("5500.00", True), ("5400.00", False)])
def test_carriage_between_the_subtotal_and_the_tax(subtotal, expected):
    header = {"extras": [{"text": "Freight", "unit_price": 450}]}
    prices = configurator.read_prices(EXAMPLES / "prices.yaml")
    offer = configurator.quote([fields(f"tag=PCV-2 code={CODE} {DUTY}")], header=header, prices=prices)
    footer = f"\n;;Subtotal;{subtotal}\n;;Carriage;450.00\n;;VAT 20%;1190.00\n;;Total;7140.00"
    assert agrees(offer, HEAD, AS_OFFERED[1], footer) == expected

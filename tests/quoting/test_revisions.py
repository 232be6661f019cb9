import datetime

import pytest
import yaml
from support import DATA, EXAMPLES

from configurator import InputError, api
from configurator.documents.quotation.cover import prepare_cover

PRICES = api.read_prices(EXAMPLES / "prices.yaml")
STEAM = {"code": "SRV461S-15-NPT-2T5-XC", "medium": "steam", "inlet": "8 barg", "outlet": "3 barg", "flow": "300 kg/h"}
HEADER = {
    "revision": "A",
    "date": "2026-03-02",
    "payment_terms": "30 days",
    "extras": [{"text": "Freight", "unit_price": 50}],
}


def saved(quotation):
    return yaml.safe_load(api.render(quotation, "yaml"))


def reopened(tree, **options):
    return api.quote(api.read_file(yaml.safe_dump(tree, sort_keys=False).encode(), name="offer.yaml"), **options)


def first(*tags):
    return saved(api.quote([STEAM | {"tag": tag} for tag in tags], header=HEADER, prices=PRICES))


def changes(quotation):
    [section] = [each for each in prepare_cover(quotation).notes if each.title.startswith("Changes since")]
    return [note.text for note in section.notes]


def test_a_new_revision_lists_each_kind_of_change():
    tree = first("V-1", "V-2", "V-3")
    one, two, _ = tree["lines"]
    one |= {"quantity": 2, "discount": "10 %", "flow_max": "250 kg/h"}
    two |= {"manual_price": 400}
    tree["lines"][2] = {"tag": "V-4", "code": "TA-65-150-301T-S91-BY"}
    tree["quotation"] |= {"payment_terms": "60 days", "extras": [{"text": "Crate", "unit_price": 20}]}
    revised = reopened(tree, new_revision=True, prices=PRICES)
    assert (revised.header.revision, revised.header.date) == ("B", datetime.date.today())
    flow = api.locale().say(revised.catalog.labels["flow_max"])
    assert changes(revised) == [
        f"Item 1 (V-1): {flow}: was 300 kg/h, now 250 kg/h; Qty: was 1, now 2; Discount: was 0 %, now 10 %",
        "Item 2 (V-2): Unit price: was 444.45 EUR, now 400.00 EUR",
        "Item 3 (V-4): added",
        "Removed: V-3, SRV461S-15-NPT-2T5-XC",
        "Item 4 (Crate): added",
        "Removed: Freight",
        "Payment terms: was 30 days, now 60 days",
        "Total: was 1,383.35 EUR, now 5,720.00 EUR",
    ]
    again = reopened(saved(revised))
    assert [api.render(again, kind) for kind in ("html", "yaml")] == [api.render(revised, k) for k in ("html", "yaml")]


def test_a_search_and_replace_leaves_the_record_alone():
    text = yaml.safe_dump(first("V-1")).replace("444.45", "430")
    assert "Item 1 (V-1): Unit price: was 444.45 EUR, now 430.00 EUR" in changes(
        reopened(yaml.safe_load(text), new_revision=True)
    )


def test_untagged_lines_are_followed_when_one_before_them_goes():
    lines = [STEAM | {"flow": f"{flow} kg/h"} for flow in (100, 200, 300)]
    tree = saved(api.quote(lines))
    del tree["lines"][0]
    tree["lines"][0]["quantity"] = 5
    assert changes(reopened(tree, new_revision=True)) == ["Item 1: Qty: was 1, now 5", f"Removed: {STEAM['code']}"]


def test_each_revision_is_compared_with_the_one_before_even_after_more_edits():
    second = saved(reopened(first("V-1"), new_revision=True))
    assert changes(reopened(second)) == ["No item, price or term has changed."]
    second["lines"][0]["lead_time"] = "6 weeks"
    second = saved(reopened(second))
    assert changes(reopened(second)) == ["Item 1 (V-1): Lead time: was not stated, now 6 weeks"]
    third = reopened(second, new_revision=True)
    assert (third.header.revision, changes(third)) == ("C", ["No item, price or term has changed."])


def test_a_revision_and_a_date_that_the_user_gives_stand():
    header = reopened(first("V-1"), new_revision=True, header={"revision": "Final", "date": "2026-03-02"}).header
    assert (header.revision, str(header.date)) == ("Final", "2026-03-02")


def test_a_released_file_lists_what_it_can_and_says_so():
    tree = yaml.safe_load((DATA / "released" / "offer-kwd.yaml").read_bytes())
    tree["lines"][1]["manual_price"] = 14
    tree["lines"].append(STEAM | {"tag": "NEW"})
    revised = reopened(tree, new_revision=True)
    *listed, caveat = changes(revised)
    assert listed == ["Item 2 (PCV-102): Unit price: was 15.000 KWD, now 14.000 KWD", "Item 4 (NEW): added"]
    assert "cannot be listed" in caveat
    assert revised.header.revision == "1"


def test_what_cannot_be_revised_says_why():
    with pytest.raises(InputError, match="starts from a saved quotation"):
        api.quote([STEAM], new_revision=True)
    with pytest.raises(InputError, match="No revision follows “Final”"):
        reopened(saved(api.quote([STEAM], header={"revision": "Final"})), new_revision=True)
    tree = first("V-1")
    tree["quotation"]["issued"] = tree["quotation"]["issued"][:40]
    with pytest.raises(InputError, match="“issued” is damaged"):
        reopened(tree, new_revision=True)

from decimal import Decimal

import pytest
from support import DATA, EXAMPLES, REVISION

import configurator

PRICES = configurator.read_prices(EXAMPLES / "prices.yaml")
# As the first release wrote it. It must open whole in every later one.
RELEASED = DATA / "quotation-format-1.yaml"


def reopened(source=RELEASED, **options):
    return configurator.quote(
        configurator.read_file(source, name="offer.yaml", catalog=options.get("catalog")), **options
    )


def told(quotation):
    return "\n".join(map(configurator.locale().say, quotation.differences))


@pytest.mark.parametrize("kind", ["html", "md", "pdf", "xlsx", "yaml"])
def test_the_same_file_gives_the_same_document(kind):
    lines = [
        *configurator.read_file(EXAMPLES / "order.csv").lines,
        {"tag": "007", "notes": "NO", "inlet": "290..870 psi", "outlet": "1.125", "flow": "900 m3/h", "discount": 2.5},
    ]
    header = {"customer": "Ets. Œuf\nRue 1", "tax": "5.5", "language": "it"}
    first = configurator.quote(lines, header=header, prices=PRICES, complete=True)
    again = reopened(configurator.render(first, "yaml"))
    assert not again.differences
    assert configurator.render(again, kind) == configurator.render(first, kind)


def test_a_released_file_opens_whole():
    quotation = reopened()
    assert [item.result.tag for item in quotation.items] == ["PCV-101", "PCV-102", "PRV-007"]
    assert (quotation.header.customer, quotation.totals.total) == ("Example Gas Networks", Decimal("48493.31"))


def test_a_changed_price_is_reported_and_taken_only_on_request():
    dearer = configurator.read_prices((EXAMPLES / "prices.yaml").read_bytes().replace(b"444.45", b"500"), name="p.yaml")
    kept = reopened(prices=dearer)
    assert "PRV-007: It was quoted at 444.45, and the price list now gives 500.00." in told(kept)
    assert kept.items[2].unit_price == Decimal("444.45")
    assert reopened(prices=dearer, reprice=True).items[2].unit_price == 500


def test_a_changed_catalog_is_reported(own_folder):
    catalog = configurator.load_catalog(
        own_folder("""
            families:
              terval-ap: {figures: {cg: {values: {DN80: 1300}, source: {house: a test}}}}
              terval-a: {figures: {inlet_range: {value: 2..25 barg, source: {house: a test}}}}
        """)
    )
    with pytest.raises(configurator.NotValidError):
        reopened(catalog=catalog)
    changes = told(reopened(catalog=catalog, draft=True))
    assert f"catalog revision 2026.1, and this is {REVISION} + own" in changes
    assert "PCV-101: Its capacity was 41,460" in changes
    assert "PCV-101: New warning" in changes
    assert "PCV-102: It was quoted as TA-65-150-301T-S91-BY, and is now invalid" in changes


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("format: 1", "format: 2", "format 2"), ("  tax:", "  taxes:", "taxes"), ("'444.45'", "cheap", "unit_price")],
)
def test_a_faulty_file_is_refused(old, new, cause):
    with pytest.raises(configurator.InputError, match=cause):
        reopened(RELEASED.read_text(encoding="utf-8").replace(old, new).encode())

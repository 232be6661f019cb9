import json
from decimal import Decimal

import pytest

from configurator import api
from configurator.advising.stations.proposal import select_with_stations
from configurator.documents.blank_forms import chosen_lines
from configurator.language.text import ENGLISH
from configurator.reading.meaning.lines.fields import read_fields

DUTY = {"tag": "PCV-1", "inlet": "4 barg", "outlet": "0.3 barg", "flow": "500 Sm3/h"}
OWN = {"manual_price": "15.1250", "lead_time": "6 weeks", "alternative": "yes"}


def line_in(text, name, **how):
    [line] = api.read_file(text.encode(), name=name, **how).lines
    return line


def own(line):
    return line.manual_price, line.lead_time, line.is_alternative


@pytest.mark.parametrize(
    ("typed", "price"),
    [("1.234,56", "1234.56"), ("1 500", "1500"), (0, "0"), (19.99, "19.99"), (Decimal("15.125"), "15.125")],
)
def test_a_price_is_read_exactly(catalog, typed, price):
    assert read_fields(catalog, DUTY | {"manual_price": typed}).manual_price == Decimal(price)


@pytest.mark.parametrize("typed", ["15.000", "-5", -5, "1500 USD", "€ 20", "TBD", True, "10³", float("nan")])
def test_a_price_in_doubt_is_refused(catalog, typed):
    fields = DUTY | {"manual_price": typed}
    for line in (read_fields(catalog, fields), line_in(json.dumps([fields]), "a.json")):
        assert line.unreadable and line.manual_price is None
        assert line.findings[0].fields == ("manual_price",)


def test_only_a_known_mark_settles_three_digits():
    assert line_in("- {outlet: 2, manual_price: 15.000}", "a.yaml").unreadable
    assert line_in("- {outlet: 2, manual_price: '1,500'}", "a.yaml").unreadable
    assert line_in("- {outlet: 2, manual_price: '15.000'}", "a.yaml", decimal=".").manual_price == 15
    assert line_in("tag;outlet;manual_price\nA;2;15.000\n", "a.csv").unreadable
    assert line_in("tag;outlet;manual_price\nA;0,3;15.000\n", "a.csv").manual_price == 15000
    small = line_in("tag,outlet,manual_price\nA,0.3,15.000\n", "a.csv")
    assert small.manual_price == 15
    assert [finding.rule for finding in small.findings if finding.serious] == ["doubtful-price"]


def test_a_customers_columns_set_nothing():
    line = line_in("Tag,Outlet,Price,Lead time,Alternative,Manual price\nA,2,900,4 weeks,yes,800\n", "a.csv")
    assert own(line) == (None, None, False)
    assert line.carried == {"Price": "900", "Lead time": "4 weeks", "Alternative": "yes", "Manual price": "800"}


def test_an_alternative_in_a_letter_is_listed():
    line = line_in("tag: PCV-1\ninlet: 4 bar\noutlet: 300 mbar\nalternative: Dixi with monitor\n", "a.txt")
    assert not line.unreadable and not line.is_alternative
    assert any("Dixi with monitor" in requirement.text for requirement in line.requirements)


def test_a_column_of_other_products_is_carried():
    assert line_in("tag,outlet,alternative\nA,2,Dixi\n", "a.csv").carried == {"alternative": "Dixi"}


def test_a_users_option_keeps_its_name(own_folder):
    folder = own_folder("options:\n  lead_time: {label: Lead time, values: {stock: {}, made: {}}}\n")
    line = read_fields(api.load_catalog(folder), {"lead_time": "stock"})
    assert (line.choices, line.lead_time) == ({"lead_time": "stock"}, None)


@pytest.mark.parametrize("kind", ["csv", "xlsx", "yaml", "json"])
def test_they_survive_selection(catalog, kind):
    line = read_fields(catalog, DUTY | OWN)
    written = chosen_lines(catalog, [select_with_stations(catalog, line)], kind, ENGLISH)
    [again] = api.read_file(written, name=f"a.{kind}").lines
    assert own(again) == own(read_fields(catalog, line.fields())) == (Decimal("15.125"), "6 weeks", True)


def test_a_station_does_not_repeat_the_price(catalog):
    [station] = select_with_stations(catalog, read_fields(catalog, DUTY | OWN | {"standby": 1})).stations
    assert [own(result.line) for result in station.lines] == [(None, "6 weeks", True)] * 2
    assert all("station-price" in [finding.rule for finding in result.findings] for result in station.lines)

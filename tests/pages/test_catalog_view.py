import pytest
from fastapi.testclient import TestClient
from support import EXAMPLES

import configurator
from configurator.language.text import ENGLISH
from configurator.pages.catalog_view import family_view
from configurator.web.app import create_app


def tables(catalog, family, locale=ENGLISH):
    view = family_view(catalog.families[family], locale)
    return {table.title: [table.head, *table.rows] for table in (*view.tables, *view.dimensions)}


def rules(catalog, family):
    by_severity = family_view(catalog.families[family], ENGLISH).rules
    return [rule for each in by_severity.values() for rule in each]


def test_figures_that_follow_one_option_share_a_table(catalog):
    assert tables(catalog, "terval-a")["Cg, K1"][:2] == [["Size", "Cg", "K1"], ["DN50", "1,706", "108"]]


def test_a_figure_by_two_options_is_a_grid(catalog):
    assert tables(catalog, "terval-ap")["Face to face"] == [
        ["Connection", "DN25", "DN50", "DN80", "DN100"],
        ["ANSI300", "197 mm", "267 mm", "317 mm", "368 mm"],
        ["ANSI600", "210 mm", "286 mm", "336 mm", "394 mm"],
    ]


def test_a_curve_lists_its_points_in_the_units_of_the_reader(catalog):
    assert tables(catalog, "srv461s")["Allowable body pressure"][1:] == [["38 °C", "38 barg"], ["300 °C", "23.2 barg"]]
    assert tables(catalog, "srv461s", configurator.locale(units="us"))["Allowable body pressure"][2][0] == "572 °F"


def test_dimensions_say_which_build_they_are_for(catalog):
    silenced = tables(catalog, "terval-ap")["Dimensions (Silencer: DB/819)"]
    assert silenced[1] == ["A", "520 mm", "575 mm", "700 mm", "800 mm"]


def test_a_rule_shows_its_fixed_figures_and_never_an_assumed_duty(catalog):
    words = {rule.entry["id"]: rule.words for rule in rules(catalog, "terval-ap")}
    assert words["inlet-too-low"] == "The Terval/AP needs an inlet of at least 0.5 barg, but it falls to [pressure]."
    assert words["flange-rating"].startswith("[Connection] flanges hold [pressure] at [temperature]")


def test_a_tabled_rule_is_a_table(catalog):
    [table] = [rule.table for family in catalog.families for rule in rules(catalog, family) if rule.table]
    assert (table.title, table.head) == ("Allowed combinations", ["Body", "Connection"])
    assert table.rows[1] == ["steel", "ANSI300, ANSI600"]


@pytest.mark.parametrize("settings", ["lang=en", "lang=it&units=us"])
def test_every_family_has_a_page_and_an_unknown_one_lists_them(settings):
    catalog = configurator.load_catalog(EXAMPLES / "own-catalog")
    client = TestClient(create_app(catalog), base_url="http://localhost")
    for family in catalog.families:
        assert "<table" in client.get(f"/catalog/{family}?{settings}").text
    unknown = client.get(f"/catalog/<b>x?{settings}")
    assert (unknown.status_code, "&lt;b&gt;x" in unknown.text, "/catalog/toy-100" in unknown.text) == (404, True, True)

"""What released programs rely on. Entries may be added, and never changed or removed."""

import inspect

import pytest

import configurator
from configurator.cli import cli
from configurator.web.app import create_app

FUNCTIONS = {
    "load_catalog": "folders prove_later",
    "default_catalog": "",
    "locale": "language units catalog",
    "read_line": "line decimal catalog",
    "read_arguments": "words sheet columns decimal encoding catalog",
    "read_file": "file name sheet columns decimal most_lines catalog encoding changes",
    "read_prices": "file name decimal catalog",
    "validate": "line keep catalog",
    "decode": "code catalog",
    "select": "line like prices catalog",
    "options": "line catalog",
    "codes": "line catalog",
    "report": "enquiry format results language units catalog",
    "quote": "lines header prices complete draft reprice logo_folder catalog strict",
    "render": "quotation format templates",
    "check_catalog": "folders",
    "diff_catalogs": "old new",
}
READING = "--sheet --map --decimal --catalog"
FLAGS = {
    "validate": f"{READING} -o -v --strict --format --lang --units",
    "select": f"{READING} -o --like --strict --prices --format --lang --units",
    "options": f"{READING} --format --lang --units",
    "codes": f"{READING} --count --limit",
    "decode": "--catalog --format --lang --units",
    "quote": f"{READING} -o --save --prices --reprice --complete --draft --strict --header --seller --logo --customer "
    "--reference --date --valid-days --currency --terms --discount --tax --paper --lang --units --templates",
    "form": "-o --catalog --lang --units",
    "serve": "--host --port --prices --allow-host --catalog",
}
RESULT_KEYS = (
    "tag row column sheet quantity service notes verdict family code description options filled forced open unchecked "
    "unchecked_needs duty units assumed derating sizing set_points engineering findings repairs"
)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_functions(name):
    released = FUNCTIONS[name].split()
    assert name in configurator.__all__
    assert list(inspect.signature(getattr(configurator, name)).parameters)[: len(released)] == released


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command):
    assert set(FLAGS[command].split()) <= {flag for option in cli.commands[command].params for flag in option.opts}


def test_routes_and_json_keys(catalog):
    routes = "validate select options codes decode quote catalog catalog/{family} health"
    assert {f"/api/{route}" for route in routes.split()} <= create_app(catalog).openapi()["paths"].keys()
    assert set(RESULT_KEYS.split()) <= configurator.validate({}).to_json().keys()
    assert {"tag", "row", "candidates", "rejected", "why_first", "next_size_up"} <= configurator.select(
        {}
    ).to_json().keys()
    assert {"family", "count", "possible", "excluded", "because"} <= configurator.options({}).to_json().keys()


def test_arguments_are_a_line_or_fill_a_files_empty_cells(tmp_path):
    typed = configurator.read_arguments(["family=terval-ap", "outlet=4,5"], decimal="comma")
    assert (typed.name, typed.lines[0].duty["outlet"]) == ("", 4.5)
    (file := tmp_path / "duties.csv").write_text("tag,outlet\nA,2\nB,\n")
    assert [line.duty["outlet"] for line in configurator.read_arguments([str(file), "outlet=4"]).lines] == [2, 4]


def test_a_file_is_read_with_changes():
    data = b"family,size\nterval-ap,DN50\nterval-ap,DN50\n"
    enquiry = configurator.read_file(data, name="order.csv", changes=[(1, {"size": "DN80"})])
    assert [line.choices["size"] for line in enquiry.lines] == ["DN50", "DN80"]


def test_header_overrides_its_file_and_extras_join_it(tmp_path):
    (file := tmp_path / "header.yaml").write_text(
        "seller: Us\ncustomer: Old\nextras: [{text: Freight, unit_price: 100}, {text: Spares, unit_price: 50}]\n"
    )
    header = configurator.quote(
        ["TAP-50-600-204-M4-S103M-J2"],
        header={"customer": "New", "seller": None},
        header_file=file,
        extras=[{"text": "Freight", "unit_price": 250}],
    ).header
    assert (header.seller, header.customer) == ("Us", "New")
    assert [(extra.text, extra.unit_price) for extra in header.extras] == [("Spares", 50), ("Freight", 250)]

"""The cells of a list take a short way through the reader, which keeps every meaning and guard."""

import pytest
import yaml

from configurator import InputError, yamlfile
from configurator.yamlfile import parse_yaml


@pytest.fixture(autouse=True, params=["CBaseLoader", "BaseLoader"])
def each_parser(request, monkeypatch):
    monkeypatch.setattr(yamlfile, "_LOADER", getattr(yaml, request.param, yaml.BaseLoader))


def test_cells_stay_text_unless_they_are_empty():
    assert parse_yaml("[NO, 010, ~, null, '', 'null', &a x, *a]", "f") == [
        "NO",
        "010",
        None,
        None,
        "",
        "null",
        "x",
        "x",
    ]


def test_keys_on_one_line_and_the_next_know_their_own():
    row = parse_yaml("- x\n- {a: 1, b: 2,\n   c: 3}", "f")[1]
    assert [place.line for place in row.places.values()] == [2, 2, 3]


def test_a_cell_counts_towards_the_depth():
    assert parse_yaml("[" * 32 + "x" + "]" * 32, "f")
    with pytest.raises(InputError, match="nested too deeply"):
        parse_yaml("[" * 33 + "x" + "]" * 33, "f")


def test_a_cell_counts_towards_the_size(monkeypatch):
    monkeypatch.setattr(yamlfile, "MOST_NODES", 4)
    assert parse_yaml("-\n a\n-\n b\n-\n c\n", "f") == ["a", "b", "c"]
    with pytest.raises(InputError, match=r"f:8.*too large"):
        parse_yaml("-\n a\n-\n b\n-\n c\n-\n d\n", "f")


def test_the_value_of_a_key_is_read_and_counted_likewise():
    assert parse_yaml("{a: ~, b: 'null', c: &x NO, d: *x}", "f") == {"a": None, "b": "null", "c": "NO", "d": "NO"}
    assert parse_yaml("{a: " * 32 + "x" + "}" * 32, "f")
    with pytest.raises(InputError, match="nested too deeply"):
        parse_yaml("{a: " * 33 + "x" + "}" * 33, "f")

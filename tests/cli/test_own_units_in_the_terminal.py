import json

from click.testing import CliRunner

from configurator.cli import main

LINE = ["select", "inlet=4 bar", "outlet=21 mbar", "flow=500 Nm3/h"]


def answer(*more):
    return CliRunner().invoke(main, [*LINE, *more]).stdout


def test_text_speaks_the_lines_units_unless_a_system_is_named():
    assert "21 mbar" in answer() and "Nm³/h" in answer()
    assert "0.021 barg" in answer("--units", "metric")


def test_json_stays_in_base_units():
    assert json.loads(answer("--format", "json")) == json.loads(answer("--format", "json", "--units", "metric"))

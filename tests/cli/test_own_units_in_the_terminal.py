SELECT = "select inlet=4bar outlet=21mbar flow=500Nm3/h"


def test_text_speaks_the_lines_units_unless_a_system_is_named(run):
    own = run(SELECT).stdout
    assert "21 mbar" in own and "Nm³/h" in own
    assert "0.021 barg" in run(SELECT, "--units", "metric").stdout


def test_json_stays_in_base_units(run):
    answer = run(SELECT, "--format", "json").stdout
    assert "0.021 barg" in answer and "mbar" not in answer.replace("21mbar", "")

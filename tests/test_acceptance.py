"""The reference lines (model-labelled from the written rules), the maker's chart, and the published counts."""

import pytest
from support import CONFIGURATIONS, DATA, csv_rows, validate

import configurator
from configurator.sizing.methods import correction_factor

EXPECTED = {row["tag"]: row for row in csv_rows(DATA / "expected.csv")}


@pytest.mark.parametrize("line", csv_rows(DATA / "lines.csv"), ids=lambda line: line["tag"])
def test_reference_line(line):
    result, expected = configurator.validate(line), EXPECTED[line["tag"]]
    assert result.verdict == expected["verdict"]
    for column, findings in (("error_names", result.errors), ("warning_names", result.warnings)):
        if expected[column]:
            assert any(expected[column] in finding.fields for finding in findings)
    for figure in ("coefficient", "capacity"):
        if expected[figure]:
            assert getattr(result.sizing, figure) == pytest.approx(float(expected[figure]), rel=1e-3)
    assert all("?" not in finding.message and finding.source for finding in result.findings)


def test_type_956_capacity_chart():
    cells = [cell for cell in csv_rows(DATA / "type-956-chart.csv") if not cell["misprint"]]
    assert len(cells) > 600
    for cell in cells:
        duty = "size={size} inlet={inlet} outlet={outlet} relative_density=0.6 flow=1".format(**cell)
        sizing = validate(f"family=type-956 connection=ANSI600 {duty}").sizing
        assert sizing.capacity * 0.94795 == pytest.approx(float(cell["printed_nm3h"]), rel=2e-3), cell


@pytest.mark.parametrize(
    ("medium", "printed"),
    {"air": 0.78, "propane": 0.63, "butane": 0.55, "nitrogen": 0.79, "oxygen": 0.73, "carbon-dioxide": 0.63}.items(),
)
def test_correction_factors_of_tb0017eng_table_12(catalog, medium, printed):
    assert round(correction_factor(catalog.spec.media[medium].relative_density, 15), 2) == printed


@pytest.mark.parametrize(("family", "count"), CONFIGURATIONS.items())
def test_number_of_configurations(family, count):
    assert configurator.options({"family": family}).count == count


@pytest.mark.parametrize("name", ["american.csv", "datasheet.xlsx", "french.csv", "words.csv"])
def test_customer_file_gives_what_the_clean_one_does(name):
    clean, theirs = (
        [configurator.validate(line) for line in configurator.read_file(DATA / "customer-files" / each).lines]
        for each in ("clean.csv", name)
    )
    assert [result.verdict for result in clean] == ["valid", "valid", "invalid", "valid"]  # class 150 at 38 bar
    for expected, result in zip(clean, theirs, strict=True):
        assert (result.tag, result.line.quantity, result.code) == (expected.tag, expected.line.quantity, expected.code)
        assert result.verdict == expected.verdict
        figures = {name: pytest.approx(value, rel=5e-3) for name, value in expected.duty.items() if name != "medium"}
        assert result.duty == expected.duty | figures

import pytest

import configurator
from configurator.model.station_link import StationLink

LINK = "Gate: 4 bar: two-stage, stage 2, standby C, 6 offered, 1 asked"


def test_a_link_is_read_and_written_back():
    line = configurator.read_line({"outlet": "4", "station_link": LINK})
    assert line.station == StationLink("Gate: 4 bar", "two-stage", 2, "C", True, 6, 1)
    assert not line.findings
    assert line.fields()["station_link"] == LINK


def test_a_spoilt_link_is_a_query():
    line = configurator.read_line({"outlet": "4", "station_link": "PCV-1: parallel"})
    assert line.station is None
    assert [(finding.rule, finding.query) for finding in line.findings] == [("station-link", True)]


@pytest.mark.parametrize("header", ["Station", "Station link"])
def test_a_customers_column_is_no_link(header):
    [line] = configurator.read_file(f"tag,outlet,{header}\nA,4,North\n".encode(), name="a.csv").lines
    assert line.station is None
    assert "station-link" not in {finding.rule for finding in line.findings}

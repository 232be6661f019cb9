import pytest

import configurator
from configurator.reading.meaning.meeting import settled

FITTED = {"slam_shut": "SB/82", "monitor": "none", "body": "steel"}


@pytest.mark.parametrize(
    ("remark", "is_settled"),
    [
        ("With slam shut", True),
        ("SB/82", True),
        ("With HB/97", False),
        ("With slam shut and monitor", False),
        ("With slam shut. Sour gas.", False),
        ("With slam shut and gold plating", False),
        ("Slam shut set at 5 barg", False),
    ],
)
def test_a_query_is_settled_only_by_all_that_it_asks_for(remark, is_settled):
    (asked,) = configurator.read_line({"inlet": 20, "outlet": 4, "notes": remark}).findings
    assert settled(asked, FITTED) is is_settled


def test_a_title_s_query_is_settled_too():
    (line,) = configurator.read_file(b"All with slam shut\nTag,Inlet,Outlet\nA,20,4", name="a.csv").lines
    assert [settled(line.findings[0], options) for options in (FITTED, {"slam_shut": "none"})] == [True, False]


def test_no_other_finding_is_settled():
    (asked,) = configurator.read_line({"slam_shut": "TBC"}).findings
    assert not settled(asked, FITTED)

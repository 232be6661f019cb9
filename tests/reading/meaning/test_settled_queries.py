import pytest

import configurator

FITTED = {"slam_shut": "SB/82", "monitor": "none", "body": "steel"}


@pytest.mark.parametrize(
    ("remark", "is_settled"),
    [
        ("With slam shut", True),
        ("SB/82", True),
        ("With SA slam shut", False),
        ("With slam shut and monitor", False),
        ("With slam shut. Sour gas.", False),
        ("With slam shut and gold plating", False),
        ("Slam shut set at 5 barg", False),
    ],
)
def test_a_query_is_settled_only_by_all_that_it_asks_for(remark, is_settled):
    line = configurator.read_line({"outlet": 4, "slam_shut": "none", "monitor": "none", "notes": remark})
    assert all(finding.is_settled_by(FITTED) for finding in line.findings) is is_settled


def test_a_title_s_query_is_settled_too():
    (line,) = configurator.read_file(
        b"All with slam shut\nTag,Inlet,Outlet,Flow,Slam shut\nA,20,4,900,no", name="a.csv"
    ).lines
    assert [line.findings[0].is_settled_by(options) for options in (FITTED, {"slam_shut": "none"})] == [True, False]


def test_no_other_finding_is_settled():
    (asked,) = configurator.read_line({"slam_shut": "TBC"}).findings
    assert not asked.is_settled_by(FITTED)


def test_select_and_complete_drop_the_query_once_they_fit_the_device():
    line = {"inlet": "12..20", "outlet": 4, "flow": 3000, "service": "Kiln, with slam shut"}
    selection = configurator.select(line)
    assert (selection.findings, selection.candidates[0].ready) == ((), True)
    assert "fitted" not in {finding.rule for finding in selection.candidates[0].findings}
    assert configurator.quote([line], complete=True).is_ready
    assert not configurator.select(line | {"safety_code": "none", "family": "terval-ap"}).candidates[0].ready

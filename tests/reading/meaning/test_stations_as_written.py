"""Streams, noise limits, safety codes and declined devices, as customers write them."""

import csv
import io

import pytest

import configurator

STATION = ("streams", "standby", "noise_limit", "safety_code", "external_protection")
ORDER = "Please quote:\n\n1. {}, inlet 25-60 barg, outlet 4 barg, 9000 Sm3/h\n"


def in_a_table(columns, title=""):
    text = io.StringIO()
    rows = [
        ["Tag No.", "Inlet (barg)", "Outlet (barg)", "Flow (Sm3/h)", *columns],
        ["PCV-1", "20", "4", "900", *columns.values()],
    ]
    csv.writer(text).writerows([[title], *rows] if title else rows)
    (line,) = configurator.read_file(text.getvalue().encode(), name="a.csv").lines
    return line


def in_a_letter(words):
    (line,) = configurator.read_file(ORDER.format(words).encode(), name="a.txt").lines
    return line


def station(line):
    assert not line.unreadable, line.findings
    return {name: line.duty[name] for name in STATION if name in line.duty} | dict(line.choices)


def queries(line):
    return [finding for finding in line.findings if finding.query]


def streams(line):
    return station(line).get("streams", 1), station(line).get("standby", 0), line.quantity, len(queries(line))


@pytest.mark.parametrize("header", ["Configuration", "No. of streams", "streams", "Qty", "Remarks", "Redondance"])
@pytest.mark.parametrize(
    ("typed", "working", "standby"),
    [
        ("2 x 100 %", 1, 1),
        ("3x50%", 2, 1),
        ("2 × 50 %", 2, 0),
        ("4 x 33 %", 3, 1),
        ("Duty/standby", 1, 1),
        ("1+1", 1, 1),
        ("N+1", 1, 1),
        ("2 working + 1 stand-by", 2, 1),
        ("2W+1S", 2, 1),
        ("2 x 100% (duty / standby)", 1, 1),
        ("2 lignes à 100 %", 1, 1),
        ("1 en service + 1 en secours", 1, 1),
        ("2 in servizio + 1 di riserva", 2, 1),
        ("1 en servicio y 1 de reserva", 1, 1),
        ("Betrieb/Reserve", 1, 1),
    ],
)
def test_an_arrangement_is_read(header, typed, working, standby):
    assert streams(in_a_table({header: typed})) == (working, standby, working + standby, 0)


@pytest.mark.parametrize(
    ("columns", "read"),
    [
        ({"Configuration": "2 x 75 %"}, (1, 0, 2, 1)),
        ({"Qty": "1 x 50 %"}, (1, 0, 1, 1)),
        ({"Qty": "2+1 spare"}, (1, 0, 3, 0)),
        ({"Qty": "2+1"}, (2, 1, 3, 1)),
        ({"Qty": "3 (N+1)"}, (2, 1, 3, 0)),
        ({"Qty": "1 pair"}, (1, 0, 2, 1)),
        ({"Qty": "0"}, (1, 0, 0, 1)),
        ({"Configuration": "2+1"}, (2, 1, 3, 0)),
        ({"Working streams": "2", "Standby": "yes"}, (2, 1, 3, 0)),
        ({"No. of streams": "1"}, (1, 0, 1, 0)),
        ({"No. of streams": "2"}, (2, 0, 2, 1)),
        ({"No. of streams": "2", "Standby": "no"}, (2, 0, 2, 0)),
        ({"No. of streams": "2", "Configuration": "2 x 100 %"}, (1, 1, 2, 0)),
        ({"No. of streams": "3", "Configuration": "2 x 100 %"}, (1, 1, 2, 1)),
        ({"No. of streams": "several"}, (1, 0, 1, 1)),
        ({"Stream No.": "2"}, (1, 0, 1, 0)),
        ({"Configuration": "twin stream"}, (1, 0, 1, 1)),
        ({"Configuration": "2 x 100 %", "Qty": "4"}, (1, 1, 4, 0)),
        ({"Configuration": "2 x 100 %", "Qty": "3"}, (1, 1, 3, 1)),
        ({"Remarks": "2 x 100 %", "Qty": "1"}, (1, 1, 1, 1)),
        ({"Remarks": "2 x 50 %", "streams": "1"}, (1, 0, 1, 1)),
        ({"Remarks": "Feeds 2 x 50 % boilers"}, (1, 0, 1, 1)),
        ({"Remarks": "2 x 75 %"}, (1, 0, 1, 1)),
        ({"Service": "Boilers 1+2"}, (1, 0, 1, 0)),
    ],
)
def test_streams_and_quantity_are_asked_about_only_where_in_doubt(columns, read):
    assert streams(in_a_table(columns)) == read


def test_streams_with_a_second_thought_beside_them_are_not_ready():
    assert not configurator.select(in_a_table({"Remarks": "2 x 50 %. Or one, if it fits."})).candidates[0].ready


def test_a_spare_is_no_stream():
    assert streams(configurator.read_line({"streams": "2+1 spare"}))[:3] == (2, 0, 3)
    assert "stores" in queries(configurator.read_line({"streams": "2+1 spare"}))[0].message


@pytest.mark.parametrize(
    ("words", "read"),
    [
        ("2 x 100 % Terval/AP", (1, 1, 2, 0)),
        ("Terval/AP, 3 x 50% streams", (2, 1, 3, 0)),
        ("2 off Terval/AP (duty/standby)", (1, 1, 2, 0)),
        ("2+1 spare Terval/AP", (1, 0, 3, 0)),
        ("Terval/AP, 2 x 75 %", (1, 0, 1, 1)),
        ("Terval/AP for 2 x 50 % boilers", (1, 0, 1, 1)),
        ("Terval/AP, not 2 x 50 %", (1, 0, 1, 1)),
    ],
)
def test_a_letter_s_order_has_its_streams(words, read):
    assert streams(in_a_letter(words)) == read


@pytest.mark.parametrize(
    ("header", "typed", "asks"),
    [
        ("Max. noise at 1 m", "85", False),
        ("SPL", "< 85 dB(A) @ 1 m", False),
        ("Noise limit dB(A)", "85 max", False),
        ("Niveau sonore maxi (dBA)", "≤ 85", False),
        ("Rumorosità", "85 dBA a 1 metro", False),
        ("Nivel de ruido", "máx. 85 dB(A)", False),
        ("Schalldruckpegel in 1 m Abstand [dB(A)]", "85,0", False),
        ("Noise", "85 dBA at 15 m", True),
        ("Noise at 3 ft", "85", True),
        ("Noise (dB)", "85", True),
        ("noise_limit", "85 dB", True),
        ("Max noise", "85 dB a 1 m", True),
    ],
)
def test_a_noise_limit_is_read(header, typed, asks):
    line = in_a_table({header: typed})
    assert (station(line), bool(queries(line))) == ({"noise_limit": 85}, asks)


@pytest.mark.parametrize(
    ("header", "typed", "read", "is_open"),
    [
        ("Design code", "to EN 12186:2014", {"safety_code": "en-12186"}, False),
        ("Norme", "NF EN 12186", {"safety_code": "en-12186"}, False),
        ("Safety code", "49 CFR Part 192", {"safety_code": "us-192"}, False),
        ("Safety code", "none", {"safety_code": "none"}, False),
        ("Design code", "None", {"safety_code": "none"}, True),
        ("Safety code", "N/A", {}, False),
        ("Design code", "-", {}, False),
        ("Design code", "IGEM/TD/13", {}, True),
        ("Design code", "ASME B31.8", {}, True),
        ("Design code", "TBC", {}, True),
        ("Noise", "low", {}, True),
        ("Noise", "> 85 dBA", {}, True),
        ("Noise", "85 dB(C)", {}, True),
        ("Protection by others", "yes", {"external_protection": 1}, False),
        ("Protection externe", "non", {"external_protection": 0}, False),
        ("Slam shut", "by others", {"slam_shut": "none", "external_protection": 1}, False),
    ],
)
@pytest.mark.parametrize("is_a_title", [False, True])
def test_a_value_is_applied_or_listed_or_asked_about(header, typed, read, is_open, is_a_title):
    line = in_a_table({}, f"{header}: {typed}") if is_a_title else in_a_table({header: typed})
    assert (station(line), bool(queries(line) or line.requirements)) == (read, is_open)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("Noise shall not exceed 85 dB(A) at 1 m", {"noise_limit": 85}),
        ("Design to 49 CFR 192", {"safety_code": "us-192"}),
        ("All stations are 3 x 50 %", {"streams": 2, "standby": 1}),
        ("Kiln house, without slam shut", {"slam_shut": "none"}),
        ("Kiln house, SSV by others", {"slam_shut": "none", "external_protection": 1}),
    ],
)
def test_a_title_or_a_remark_fills_what_the_line_leaves_empty(text, read):
    for line in (in_a_table({}, text), in_a_table({"Remarks": text})):
        assert (station(line), queries(line)) == (read, [])


def test_prose_that_contradicts_a_cell_offers_the_change():
    line = in_a_table({"Slam shut": "yes", "Remarks": "Without slam shut"})
    assert (station(line), [each.offer for each in queries(line)]) == ({"slam_shut": "yes"}, [{"slam_shut": "none"}])


def test_a_laxer_noise_limit_does_not_meet_a_remark():
    asked = [bool(queries(in_a_table({"noise_limit": own, "Remarks": "max 85 dBA"}))) for own in ("80", "90")]
    assert asked == [False, True]


@pytest.mark.parametrize(
    ("remark", "read"),
    [
        ("Without slam shut", {"slam_shut": "none"}),
        ("No monitor required. North gate.", {"monitor": "none"}),
        ("No slam shut or monitor", {"slam_shut": "none", "monitor": "none"}),
        ("Slam shut not required", {"slam_shut": "none"}),
        ("Sans clapet de sécurité", {"slam_shut": "none"}),
        ("SSV by others", {"slam_shut": "none", "external_protection": 1}),
        ("SAV bauseits", {"slam_shut": "none", "external_protection": 1}),
        (
            "SSV by others; monitor supplied by client",
            {"slam_shut": "none", "monitor": "none", "external_protection": 2},
        ),
    ],
)
def test_a_remark_declines_a_device(remark, read):
    for line in (in_a_table({"Remarks": remark}), in_a_letter(f"2 off Terval/AP, {remark}")):
        assert (station(line), queries(line)) == (read, [])


@pytest.mark.parametrize(
    "remark",
    [
        "No slam shut unless the code needs one",
        "No slam shut?",
        "SSV by others, TBC",
        "Shut-off valve by others",
        "Not without slam shut",
        "No monitor on the old one",
    ],
)
def test_a_doubtful_remark_declines_nothing(remark):
    line = in_a_table({"Remarks": remark})
    assert (station(line), len(queries(line))) == ({}, 1)


def test_a_remark_never_outweighs_a_column():
    line = in_a_table({"Slam shut": "yes", "Remarks": "SSV by others"})
    assert (station(line), len(queries(line))) == ({"slam_shut": "yes"}, 1)


def test_a_family_that_has_no_such_device_needs_no_query():
    assert not queries(in_a_table({"Model": "SRV461S"}, "Valves without slam shut"))


def test_a_letter_s_order_has_its_noise_limit_and_its_code():
    line = in_a_letter("2 off Terval/AP to 49 CFR 192, noise < 85 dB(A) @ 1 m")
    assert (station(line), queries(line)) == ({"noise_limit": 85, "safety_code": "us-192"}, [])


@pytest.mark.parametrize("kind", ["csv", "xlsx", "json"])
@pytest.mark.parametrize(
    "text",
    [
        "No. of streams: 2\nDesign code: ASME B31.8\nTag,Inlet,Outlet\nA,20,4",
        "Tag,Inlet,Outlet,Qty,Noise (dB),Remarks\nA,20,4,3,85,2 x 100 %. SSV by others.",
        ORDER.format("3 x 50 % Terval/AP, 85 dBA at 5 m"),
    ],
)
def test_a_report_reads_back_as_the_same_station_with_the_same_queries(text, kind):
    enquiry = configurator.read_file(text.encode(), name="a.txt")
    (line,), (again,) = (
        enquiry.lines,
        configurator.read_file(configurator.report(enquiry, kind), name=f"a.{kind}").lines,
    )
    assert station(again).items() >= station(line).items()  # a JSON answer has the default options too
    assert again.quantity == line.quantity
    assert sorted(f.message for f in queries(again)) == sorted(f.message for f in queries(line)) != []

"""Flows, and cells that hold more than one plain figure. Expected figures are converted by hand."""

import pytest
from support import said

import configurator


def read(**fields):
    return configurator.read_line(fields)


def queries(line):
    return [finding.rule for finding in line.findings if finding.query]


@pytest.mark.parametrize(
    ("fields", "standard"),
    [
        ({"flow": "2000 cfh"}, 56.52),
        ({"flow": "2000 ft³/h"}, 56.52),
        ({"flow": "0.48 MMSCMD"}, 20000),
        ({"flow": "0.02 MMSCMH"}, 20000),
        ({"flow": "12 kSm³/h"}, 12000),
        ({"flow": "9.4795 kNm³/h"}, 10000),
        ({"flow": "100 SLPM"}, 6),
        ({"flow": "947.95 Nl/min"}, 60),
        ({"flow": "2400 Sm³/j"}, 100),
        ({"flow": "1 MSCFH"}, 28.26),
        ({"flow": "12000 Sm3/h (10.2 MMSCFD)"}, 12000),
        ({"flow": "500 Sm3/h de gaz naturel"}, 500),
        ({"flow": "500 kg/h steam", "medium": "steam"}, 500),
        # Our natural gas gives 34.78 MJ/Sm³ net and 38.55 gross.
        *[({"flow": text}, 3600 / 34.78) for text in ("1 MW", "1000 kW", "1000 kWh/h", "3600 MJ/h", "3.6 GJ/h")],
        *[({"flow": text}, 3600 / 38.55) for text in ("1 MW PCS", "1000 kW (gross)", "1000 kWh(Hs)/h", "1 MW HHV")],
        ({"flow": "100000 kcal/h"}, 418.68 / 34.78),
        *[({"flow": text}, 1055.06 / 38.55) for text in ("1,000,000 Btu/hr", "1000 MBH", "1 MMBtu/h", "10 therms/h")],
        ({"flow": "24 Dth/d"}, 1055.06 / 38.55),
        ({"flow": "1 MMBtu/h LHV"}, 1055.06 / 34.78),
        ({"flow": "1 MW", "medium": "propane"}, 3600 / 86.42),
        ({"flow": "1 MW", "hydrogen": 20}, 3600 / (0.8 * 34.78 + 0.2 * 10.22)),
        ({"flow": "1 MW", "composition": "CH4 90, C2H6 6, N2 4"}, 3600 / (0.9 * 33.95 + 0.06 * 60.43)),
    ],
)
def test_flow_units(fields, standard):
    line = read(**fields)
    assert line.duty["flow_max"] == pytest.approx(standard, rel=3e-4)
    assert {finding.severity for finding in line.findings} <= {"note"}


def test_a_heat_input_says_which_heating_value_it_took():
    assert "net heating value, 34.78" in said(read(flow="1..5 MW"))
    assert "gross heating value, 38.55" in said(read(flow="900 MBH"))
    assert queries(read(flow="5 MW", relative_density=0.8)) == ["heating-value-assumed"]


@pytest.mark.parametrize(
    ("field", "text", "low", "high"),
    [
        *[
            ("inlet", text, 4, 4)
            for text in ("4 bar (58 psi)", "4 barg / 58 psig", "4 bar [60 psi]", "4 bar = 400 kPa")
        ],
        *[("inlet", text, 4, 4) for text in ("approx. 4", "~4", "ca. 4", "env. 4 bar", "4 bar approx.")],
        *[("inlet", text, 6.894757, 6.894757) for text in ("100 lbs", "100#")],
        *[("inlet", text, 25, 60) for text in ("60 – 25", "25/60", "25/45/60", "min 25 max 60", "25 min / 60 max")],
        *[("inlet", text, 25, 60) for text in ("max. 60 / norm. 45 / min. 25 bar", "25-60 bar (363-870 psi)")],
        ("inlet", "500 mbar / 4 bar", 0.5, 4),
        ("inlet", "max 60 bar (870 psi)", None, 60),
        *[("temperature", text, -20, 60) for text in ("-20°C + 60°C", "+60/-20", "min -20 max 60", "-20/15/60")],
        ("temperature", "15 °C (59 °F)", 15, 15),
        ("temperature", "ambient", None, None),
        ("design_temperature", "60", None, 60),
        ("design_temperature", "-29 °C", -29, None),
        ("design_temperature", "-20/+60", -20, 60),
    ],
)
def test_spans(field, text, low, high):
    line = read(**{field: text})
    assert (line.duty.get(f"{field}_min"), line.duty.get(f"{field}_max")) == pytest.approx((low, high))
    assert {finding.severity for finding in line.findings} <= {"note"}


def test_a_falling_pair_of_pressures_may_be_inlet_and_outlet():
    assert queries(read(inlet="60/4")) == ["doubtful-reading"]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        *[({"flow": f"5 {unit}"}, "actual flow") for unit in ("Am³/h", "ACFM", "cfm", "Bm³/h", "m³/h actual")],
        *[({"flow": f"5 {unit}"}, "kSm³/d or MMSm³/d") for unit in ("MSm³/d", "Mm³/d", "MSCMD")],
        ({"flow": "5 MBtu/h"}, "kBtu/h or MMBtu/h"),
        ({"flow": "5 Dth"}, "Dth/h or Dth/d"),
        ({"flow": "5 mW"}, "milliwatt"),
        ({"flow": "5 lbs"}, "not understood"),
        ({"flow": "5 MW", "medium": "nitrogen"}, "No heating value"),
        ({"flow": "5 MW", "medium": "steam"}, "No heating value"),
        ({"flow": "5 MW", "medium": "biogas", "relative_density": 0.9}, "No heating value"),
        ({"flow": "500 kg/h steam"}, "does not agree"),
        ({"flow": "12000 Sm3/h (12 MMSCFD)"}, "differ"),
        ({"inlet": "4 bar (65 psi)"}, "differ"),
        ({"inlet": "25 barg / 870 psig"}, "differ"),
        ({"inlet": "25/70/60"}, "not between"),
        ({"inlet": "1/2/2026"}, "a date"),
        ({"inlet": "4 + 1"}, "not understood"),
        ({"outlet": "3/4/5"}, "is a range"),
        ({"temperature": "20 -5"}, "minus sign"),
    ],
)
def test_what_has_two_readings_is_refused(fields, cause):
    line = read(**fields)
    assert line.unreadable
    assert cause in said(line)

"""Each expected cell is what the format shows, worked out by hand."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError
from configurator.reading.formats.workbooks.number_formats import DAY_ZERO_1904, number_format
from configurator.reading.values.cells import Broken, Number, exact_text, refuse_if_broken

ACCOUNTS = '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-'
BY_SIZE = '[<1]0.000 "mbar";0.0 "bar"'


@pytest.mark.parametrize(
    ("code", "stored", "value", "unit"),
    [
        ("0 [$psig]", 60.4, 60.4, "psig"),
        ("[$barü-407] 0", 4, 4, "barü"),
        ('"psig "0.0', 60, 60, "psig"),
        ('"Sm3/h: "#,##0', 12000, 12000, "Sm3/h"),
        (r"0\ \b\a\r", 4, 4, "bar"),
        ("0.0 m³/h", 4, 4, "m³/h"),
        ('General" kg/h"', 2.5, 2.5, "kg/h"),
        ('0" (barg)"', 4, 4, "(barg)"),
        (BY_SIZE, 0.3, 0.3, "mbar"),
        (BY_SIZE, 1, 1, "bar"),
        (BY_SIZE, -0.3, -0.3, "mbar"),
        ('[>=1000]0.0, "bar";0 "mbar"', 4500, 4.5, "bar"),
        ('+0 "°C";-0 "°C";0 "°C"', 5, 5, "°C"),
        ('+0 "°C";-0 "°C";0 "°C"', -20, -20, "°C"),
        ('0 "°F";(0 "°F")', -4, -4, "°F"),
        ('0 "°F";-0 "°F";"-"', 0, 0, "°F"),
        ("0%", 0.07, 7, "%"),
        ('0"%"', 20, 20, "%"),
        ("[$€-407] #,##0.00", 5500.5, 5500.5, "€"),
        ('"CHF "#,##0.00', 5, 5, "CHF"),
        ('#,##0.00 "EUR"', 5, 5, "EUR"),
        ('"$"#,##0_);[Red]\\("$"#,##0\\)', 5, 5, "$"),
        ('[$€-2]\\ #,##0.00" net"', 5, 5, "€ net"),
        ('"£"#,##0" each"', 5, 5, "£ each"),
        ('"Fr. "#,##0.00', 5, 5, "Fr."),
        ('#,##0,"k€"', 12000, 12000, "€"),
        (ACCOUNTS, 0, 0, "€"),
        (ACCOUNTS, -5, -5, "€"),
    ],
)
def test_a_format_that_adds_a_unit(code, stored, value, unit):
    cell = number_format(code).of_number(float(stored))
    assert (cell.value, cell.unit) == (value, unit)


@pytest.mark.parametrize(
    ("code", "stored", "cell"),
    [
        ("0", 4.25, 4.25),
        ("#,##0.00", 12000, 12000.0),
        (r"#\ ###\ ##0", 12000, 12000.0),
        (r"[>=100000]##\,##\,##0;##,##0", 120000, 120000.0),
        ("#,##0.--", 12000, 12000.0),
        ('0",-"', 12, 12.0),
        ("0.00E+00", 12000, 12000.0),
        ("# ?/?", 1.5, 1.5),
        ("@", 4, 4.0),
        ("#,##0;(#,##0)", -20, -20.0),
        ("0;[Red]0", -20, -20.0),
        ('0.0,,"M"', 1_200_000, 1_200_000.0),
        ("0;-0;;@", 0, None),
        ("000", 7, Number(7, "007")),
        ('"DN"0', 50, "DN50"),
        ('"PCV-"000', 7, "PCV-007"),
        ('"PCV-1"00', 7, "PCV-107"),
        ('"PA"000', 7, "PA007"),
        ('000"-A"', 7, "007-A"),
        ('00"-"000', 12345, "12-345"),
        ('0"#"', 600, "600#"),
        (r"# ?/?\"", 1.5, '1 1/2"'),
        ('"max "0" bar"', 4.4, "max 4.4 bar"),
        ('"≤ "#,##0', 12000, "≤ 12000"),
        ('"Yes";"Yes";"No"', 0, "No"),
        ('0;-0;"n/a"', 0, "n/a"),
        ("d-mmm", 46144, datetime.date(2026, 5, 2)),
        ("[$-F800]dddd", 46144.5, datetime.datetime(2026, 5, 2, 12)),
        ("m/d/yy", 1, datetime.date(1900, 1, 1)),
        ("mm:ss.0", 0.5, datetime.time(12)),
        ("[h]:mm", 1.5, datetime.timedelta(hours=36)),
        ("yyyy-mm-dd", 1e9, Broken("########")),
        ("yyyy-mm-dd", -1, Broken("########")),
    ],
)
def test_a_format_that_adds_no_unit(code, stored, cell):
    actual = number_format(code).of_number(float(stored))
    assert (actual, type(actual)) == (cell, type(cell))


@pytest.mark.parametrize(
    ("code", "stored", "message"),
    [
        ("#,##0,", 12_000_000, "holds “12000000”, but its format shows “12000”"),
        ('0,"M"', 12000, "shows “12M”"),
        ('"€"#,##0,', 12000, "shows “€12”"),
        (";;;", 5, "holds “5”, but its format hides it"),
        ("0;;0", -5, "hides it"),
        ("0;0", -20, "holds “-20”, but its format shows “20”"),
        ('"-"0', 20, "shows “-20”"),
        ('0"000"', 12, "shows “12000”"),
        ('0"00 mbar"', 3, "shows “300 mbar”"),
        ('"0."0', 3, "shows “0.3”"),
        (r'0\.000 "bar"', 4000, "shows “4.000 bar”"),
        ('"4 bar"', 60, "shows “4 bar”"),
        ('"-"', 60, "shows “-”"),
        ('[<1]0 "mbar";[<10]0 "bar"', 60, "shows “########”"),
    ],
)
def test_a_format_that_shows_another_figure_refuses_the_cell(code, stored, message):
    cell = number_format(code).of_number(float(stored))
    with pytest.raises(InputError, match=message):
        refuse_if_broken(cell)
    with pytest.raises(InputError):
        refuse_if_broken(exact_text(cell))


def test_the_section_for_text():
    assert [number_format(code).of_text("4") for code in ('@" bar"', '0 "psi"', ACCOUNTS)] == ["4 bar", "4", "4"]
    assert number_format(";;;").of_text("Oxygen").stored == "Oxygen"


def test_dates_counted_from_1904():
    assert number_format("d-mmm").of_number(46144 - 1462, DAY_ZERO_1904) == datetime.date(2026, 5, 2)


@given(st.text('0#?,.;"\\[]$<=1%/E+- @_*dhbar€()', max_size=14), st.floats())
def test_no_format_changes_a_figure_unless_it_scales(code, stored):
    cell = number_format(code).of_number(stored)
    if isinstance(cell, Number | float) and "%" not in code and "," not in code:
        assert (cell.value if isinstance(cell, Number) else cell) == stored

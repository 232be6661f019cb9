"""One workbook with every kind of mark, as XlsxWriter wrote it and as LibreOffice saved it in three formats."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DATA

from configurator import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats.cell_text import comment_text, header_texts
from configurator.reading.formats.sheet import Merge
from configurator.reading.formats.workbooks.ods import read_ods
from configurator.reading.formats.workbooks.xls import read_xls
from configurator.reading.formats.workbooks.xlsx import read_xlsx
from configurator.reading.values.cells import Broken, Number

READERS = {".xlsx": read_xlsx, ".xls": read_xls, ".ods": read_ods}
SAMPLES = sorted((DATA / "spreadsheets").glob("marks-*"))


@pytest.fixture(params=SAMPLES, ids=lambda path: path.name, scope="module")
def document(request):
    return READERS[request.param.suffix](request.param.read_bytes())


def test_struck_and_raised_text(document):
    sheet = document.sheets[0]
    assert [sheet.rows[row] for row in (1, 2, 3)] == [["PCV-1", "4", "m³/h of CO2", 12], [], ["PCV-3", "4¹"]]
    assert sheet.struck == {(1, 1): "2", (2, 0): "PCV-2", (2, 1): "3"}


def test_a_comment_on_an_empty_cell(document):
    sheet = document.sheets[0]
    assert (list(sheet.comments), sheet.rows[4]) == ([(4, 1)], [])
    assert sheet.comments[4, 1].endswith("Now 70 barg")


def test_what_is_hidden(document):
    assert (document.sheets[0].hidden_rows, document.sheets[0].hidden_columns) == ({3}, {3})
    assert [(sheet.name, sheet.hidden) for sheet in document.sheets] == [
        ("Marks", False),
        ("Old", True),
        ("Formats", False),
    ]


def test_a_value_under_a_merge_and_a_picture_are_left_out_and_listed(document):
    sheet = document.sheets[0]
    assert (sheet.merges, sheet.rows[5], sheet.rows[6]) == ([Merge(5, 0, 6, 1)], ["Both"], [None, None, "two\nlines"])
    covered, picture = map(ENGLISH.say, document.notes)
    assert "B7 “9”" in covered
    assert "picture" in picture


def test_errors_results_and_dates(document):
    sheet = document.sheets[0]
    assert sheet.rows[7][:2] == [Broken("#DIV/0!"), 6]
    assert sheet.rows[8] == [datetime.date(2026, 5, 2), datetime.time(12)]


def test_a_stored_zero_is_a_value_only_if_it_was_calculated():
    by_file = {path.name: READERS[path.suffix](path.read_bytes()).sheets[0].cell(7, 2) for path in SAMPLES}
    assert by_file.pop("marks-xlsxwriter.xlsx") == Broken()
    assert list(by_file.values()) == [0, 0, 0]


def test_text_boxes_headers_and_footers_follow_the_cells(document):
    sheet = document.sheets[0]
    assert (list(sheet.rows)[-4:], sheet.paragraphs) == ([8, 10, 11, 12], {10, 11, 12})
    texts = {sheet.cell(row, 0) for row in sheet.paragraphs}
    assert texts == {"Sour gas\nNACE applies", "Oil & gas", "All pressures in psig"}


def test_number_formats_mean_the_same_in_each_format(document):
    sheet = document.sheets[2]
    assert [sheet.cell(row, 1) for row in (0, 3, 11)] == [
        Number(60.4, "60.4", "psig"),
        Number(0.3, "0.3", "mbar"),
        "DN50",
    ]
    assert sheet.rows == read_xlsx(SAMPLES[-1].read_bytes()).sheets[2].rows


@pytest.mark.parametrize(
    ("code", "parts"),
    [
        ('&L&"Arial,Bold"&14&KFF0000Rev B&C&A&R&D &T', [("Rev B", "")]),
        ("&CSeite &P von &N&ROxygen, page &P", [("Oxygen,", "")]),
        ("&C&Spsig&S barg, m&X3&X/h", [("barg, m³/h", "psig")]),
        ("No section", [("No section", "")]),
    ],
)
def test_the_codes_of_a_page_header(code, parts):
    assert [part for part in header_texts(code) if any(part)] == parts


def test_the_notice_before_a_copied_thread_is_no_part_of_it():
    notice = "[Commentaire à thread]\n\nVotre version : https://go.microsoft.com/fwlink/?linkid=870924\n\n"
    assert comment_text(f"{notice}Commentaire :\n    70 barg ?\nRéponse :\n    Oui") == "70 barg ?\nOui"
    assert comment_text("Inlet:\n70 barg", "Client") == "Inlet:\n70 barg"


@given(st.sampled_from(SAMPLES), st.integers(0, 20_000), st.integers(0, 4), st.binary(max_size=4))
def test_a_damaged_workbook_gives_sheets_or_a_refusal(path, offset, cut, noise):
    data = path.read_bytes()
    try:
        sheets = READERS[path.suffix](data[:offset] + noise + data[offset + cut :]).sheets
    except InputError as error:
        assert str(error).startswith("It ")
    else:
        assert all(list(sheet.rows) == sorted(sheet.rows) for sheet in sheets)

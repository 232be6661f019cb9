import datetime

import pytest
from workbook_tools import GREEN, NAVY, RED, YELLOW, colour, opened, sound, values

from configurator.documents.check_report.workbooks.changes import NewSheet, SheetChanges, WrittenCell
from configurator.documents.check_report.workbooks.fresh import fresh_workbook
from configurator.documents.check_report.workbooks.intact import amended_workbook
from configurator.errors import InputError
from configurator.reading.formats.sheet import Merge, Sheet
from configurator.reading.formats.workbooks.xlsx import read_xlsx
from configurator.reading.values.cells import Broken, Number, conflicting


def copied(sheet, **changes):
    return sound(fresh_workbook([sheet], {sheet.name: SheetChanges(**changes)}, [], default_name="S"))


@pytest.mark.parametrize(
    ("cell", "value", "kind", "number_format"),
    [
        ("=1+1", "=1+1", "s", "@"),
        ("{=A1}", "{=A1}", "s", "@"),
        ("<r>a & b</r>", "<r>a & b</r>", "s", "@"),
        ("a\x00", "a\ufffd", "s", "@"),
        ("1,5", "1,5", "s", "@"),
        (1.125, 1.125, "n", "General"),
        (0, 0, "n", "General"),
        (False, False, "b", "General"),
        (10**20 + 1, "100000000000000000001", "s", "@"),
        (float("inf"), "inf", "s", "@"),
        (Number(7, "007"), 7, "n", "000"),
        (Number(1.5, "1.50"), 1.5, "n", "0.00"),
        (Number(25, "25", "mbar"), 25, "n", 'General" mbar"'),
        (Number(2, "2", '"'), 2, "n", 'General" "\\"'),
        (Number(2.5, "2.5", "%"), 0.025, "n", "0.0%"),
        (datetime.date(2026, 5, 2), datetime.datetime(2026, 5, 2), "d", "yyyy-mm-dd"),
        (datetime.date(1899, 5, 2), "1899-05-02", "s", "@"),
        (datetime.time(6, 30), datetime.time(6, 30), "d", "hh:mm:ss"),
        (datetime.timedelta(hours=30), datetime.timedelta(hours=30), "d", "[h]:mm:ss"),
        (Broken("#REF!"), "#REF!", "e", "General"),
        (Broken("Err:502"), "#VALUE!", "e", "General"),
        (Broken(), None, "n", "General"),
    ],
)
def test_a_cell_keeps_its_kind_and_address(cell, value, kind, number_format):
    found = opened(copied(Sheet(rows={2: [None, cell]})), data_only=True)["S"]["B3"]
    assert (found.value, found.data_type, found.number_format) == (value, kind, number_format)


def test_what_the_sheet_knows_is_kept():
    sheet = Sheet(
        rows={0: ["Title"], 1: ["4", None, "x"], 2: ["y"]},
        merges=[Merge(0, 0, 0, 2), Merge(0, 1, 0, 3)],
        struck={(1, 0): "2", (1, 1): "oxygen"},
        comments={(1, 2): "Spare <1>"},
        hidden_rows={2, 7},
        hidden_columns={2, 4},
    )
    page = opened(copied(sheet, widths={4: 20}, heights={2: 40}), rich_text=True)["S"]
    assert str(page.merged_cells) == "A1:C1" and page["A1"].value == "Title"
    assert [(run.text, bool(run.font.strike)) for run in page["A2"].value] == [("2", True), (" 4", False)]
    assert page["B2"].value == "oxygen" and page["B2"].font.strike and not page["A2"].font.strike
    assert page["C2"].comment.text == "Spare <1>"
    assert [page.row_dimensions[at].hidden for at in (2, 3, 8)] == [False, True, True]
    assert [page.column_dimensions[at].hidden for at in "CE"] == [True, False]


def test_changes_are_applied_and_a_later_check_takes_the_marks_off():
    sheet = Sheet(rows={0: ["steel", "a"], 1: [None, "b"]}, merges=[Merge(0, 0, 2, 0)], struck={(0, 1): "z"})
    cells = {
        (1, 0): WrittenCell("iron"),
        (0, 1): WrittenCell(None),
        (0, 2): WrittenCell("Verdict", "head"),
        (1, 2): WrittenCell("=valid", "ready"),
        (2, 2): WrittenCell("invalid", "error"),
    }
    data = copied(sheet, cells=cells, marks={(1, 1): "warning", (2, 1): "error"}, widths={2: 50}, heights={1: 47})
    assert values(data) == [["steel", "", "Verdict"], ["iron", "b", "=valid"], ["steel", "", "invalid"]]
    page, places = opened(data)["S"], ("C1", "C2", "C3", "B2", "B3")
    assert [colour(page[at]) for at in places] == [NAVY, GREEN, RED, YELLOW, RED]
    assert page.column_dimensions["C"].width >= 50 and page.row_dimensions[2].height >= 47
    again = opened(amended_workbook(data, {}, [], []))["S"]
    assert [colour(again[at]) for at in places] == [NAVY, GREEN, RED, None, None]


def test_a_short_paragraph_runs_on_and_a_long_one_is_wrapped():
    page = opened(copied(Sheet(rows={0: ["Please quote."], 1: ["word " * 60]}, paragraphs={0, 1})))["S"]
    assert not page["A1"].alignment.wrap_text and page["A2"].alignment.wrap_text
    assert page.column_dimensions["A"].width >= 60 and page.row_dimensions[2].height >= 5 * 15


def test_names_are_made_legal_and_the_first_visible_sheet_is_shown():
    sheets = [Sheet("'a/b'", hidden=True), Sheet(""), Sheet("x" * 40), Sheet("X" * 41), Sheet("History")]
    changes = {"X" * 41: SheetChanges({(0, 0): WrittenCell("here")})}
    book = opened(
        sound(fresh_workbook(sheets, changes, [NewSheet("lines", [[WrittenCell(1)]], [9])], default_name="Lines"))
    )
    assert book.sheetnames == ["a b", "Lines", "x" * 31, "X" * 27 + " (2)", "History (2)", "lines (2)"]
    assert [page["A1"].value for page in book] == [None, None, None, "here", None, 1]
    assert book.active.title == "Lines" and book["a b"].sheet_state == "hidden"


def test_a_vast_merged_area_ends_with_the_cells():
    sheet = Sheet(rows={0: ["a"], 3: [None, None, "b"]}, merges=[Merge(0, 0, 1_048_575, 1)])
    assert str(opened(copied(sheet))["S"].merged_cells) == "A1:B4"


def test_a_cell_past_the_last_column_is_refused_and_not_lost():
    with pytest.raises(InputError, match="no room"):
        copied(Sheet(rows={0: [*[None] * 16_384, "x"]}))


def test_reading_the_copy_gives_the_same_sheet():
    numbers = [Number(7, "007"), Number(-2.5, "-2.5", "°C"), Number(7.1, "7.1", "%"), 1.125, True]
    broken = [Broken(), Broken("#DIV/0!"), conflicting("n/a", 70.0), conflicting("", 4.0)]
    moments = [datetime.date(2026, 5, 2), datetime.datetime(2026, 5, 2, 6, 30), datetime.time(6, 30)]
    sheet = Sheet(
        "S",
        rows={0: ["Title"], 2: numbers, 3: broken, 4: moments, 5: ["4", "007", "_x0041_", "70¹", "a\nb"]},
        merges=[Merge(0, 0, 1, 2)],
        struck={(5, 0): "2", (5, 6): "oxygen"},
        comments={(2, 0): "Spare"},
        hidden_rows={4},
        hidden_columns={1},
        format="xlsx",
    )
    assert read_xlsx(copied(sheet)).sheets == [sheet]

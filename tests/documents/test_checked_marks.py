"""What the checked workbook shows of rows that are no lines, and how its fresh sheets print."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

import configurator


def checked(data, name):
    return configurator.report(configurator.read_file(data, name=name), "xlsx")


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


@pytest.mark.parametrize("struck_row", [3, 5])
def test_a_row_that_was_left_out_says_so_each_time(struck_row):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Tag", "Inlet", "Outlet", "Status"])
    for number in range(2, 6):
        book.active.append([f"PCV-{number}", 20, 4, "deleted" if number == 4 else None])
    for cell in book.active[struck_row]:
        cell.font = Font(strike=True)
    book.save(stream)
    once = checked(stream.getvalue(), "a.xlsx")
    for data in (once, checked(once, "a.xlsx")):
        sheet = opened(data).worksheets[0]
        assert [row for row in range(2, 6) if sheet.cell(row, 5).value == "left out"] == sorted([struck_row, 4])
        assert sheet.cell(struck_row, 7).value == "struck out"
        lines = configurator.read_file(data, name="a.xlsx").lines
        assert [(line.notes, line.requirements, line.carried) for line in lines] == [(None, (), {})] * 2


def test_the_sentence_behind_a_query_is_marked_as_received():
    letter = b"Hello,\n\n1) 2 x DN50, P1 25 barg, P2 8 barg\n\nThe gas is sour.\n"
    sheet = opened(checked(letter, "a.txt"))["As received"]
    assert [sheet[name].fill.fgColor.rgb[2:] == "FFE9B3" for name in ("A1", "A5")] == [False, True]


def test_a_wide_sheet_prints_on_further_pages_with_its_first_column():
    header = "Tag,Service,Fluid,Inlet (barg),Outlet (barg),Flow (Sm3/h),Model,Size,Rating"
    sheet = opened(checked(f"{header}\nPCV-1,Boiler,NG,20,4,900,Terval/AP,DN50,ANSI300".encode(), "a.csv")).active
    assert (sheet.page_setup.orientation, sheet.page_setup.fitToWidth) == ("landscape", 2)
    assert sheet.print_title_cols == "$A:$A"

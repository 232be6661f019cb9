"""A sort in the checked workbook must keep each verdict with its line."""

import io
import re

import pytest
from workbook_tools import SHEET, built, opened, parts, rewritten, sound

import configurator

HEADERS = ["Tag", "Fluid", "Inlet pressure (barg)", "Outlet pressure (barg)", "Flow (Sm3/h)"]
LINES = [["PCV-1", "natural gas", 16, 4, 900], ["PCV-2", "natural gas", 5, 2, 300], ["PCV-3", "natural gas", 2, 6, 50]]
TABLE = "xl/tables/table1.xml"


def checked(data, language="en"):
    return sound(configurator.report(configurator.read_file(data, name="list.xlsx"), "xlsx", language=language))


def listed(area="A3:E6", cells=()):
    def fill(book, sheet):
        for at, row in enumerate([HEADERS, *LINES], 2):
            sheet.write_row(at, 0, row)
        if area:
            sheet.autofilter(area)
        for reference, text in dict(cells).items():
            sheet.write(reference, text)

    return built(fill)


def tabled(area="A3:E6", headers=HEADERS, cells=(), **options):
    def fill(book, sheet):
        sheet.add_table(area, {"columns": [{"header": header} for header in headers], "data": LINES, **options})
        for reference, text in dict(cells).items():
            sheet.write(reference, text)

    return built(fill)


def table_of(data):
    """The table, once its columns are held to what Excel insists on."""
    sheet = opened(data)["S"]
    [table] = sheet.tables.values()
    names = [column.name for column in table.tableColumns]
    assert names == [cell.value for cell in sheet[table.ref][0]]
    assert len({name.lower() for name in names}) == len({column.id for column in table.tableColumns}) == len(names)
    return table


def test_a_filter_grows_once_with_its_sort_and_its_name():
    sort = '<sortState ref="A4:E6"><sortCondition ref="C4:C6"/></sortState>'
    once = checked(rewritten(listed(), SHEET, '(<autoFilter ref="A3:E6")/>', rf"\1>{sort}</autoFilter>"))
    for data in (once, checked(once)):
        assert re.findall(rb' ref="(.*?)"', parts(data)[SHEET]) == [b"A3:I6", b"A3:I6", b"A4:I6", b"C4:C6"]
        assert b">S!$A$3:$I$6<" in parts(data)["xl/workbook.xml"]


@pytest.mark.parametrize(("area", "grown"), [("A3:E3", "A3:I3"), ("A3:G6", "A3:I6"), ("A3:Z99", "A3:Z99")])
def test_a_filter_need_not_end_where_the_lines_do(area, grown):
    assert opened(checked(listed(area)))["S"].auto_filter.ref == grown


def test_our_columns_adjoin_the_range_under_a_wider_title():
    once = checked(listed(cells={"L1": "Rev. 2"}))
    for data in (once, checked(once)):
        assert opened(data)["S"].auto_filter.ref == "A3:I6" and opened(data)["S"].max_column == 12
    assert table_of(checked(tabled(cells={"L1": "Rev. 2"}))).ref == "A3:I6"


def test_a_range_never_takes_in_the_customers_other_cells():
    sheet = opened(checked(listed(cells={"G5": "Ask Ann"})))["S"]
    assert sheet.auto_filter.ref == "A3:E6" and sheet["G5"].value == "Ask Ann"
    assert opened(checked(listed("A3:C6")))["S"].auto_filter.ref == "A3:C6"
    before = tabled(cells={"G5": "Ask Ann"})
    assert parts(checked(before))[TABLE] == parts(before)[TABLE]


def test_a_filter_on_whole_columns_is_left_as_it_is():
    assert b'<autoFilter ref="A:E"/>' in parts(checked(rewritten(listed(), SHEET, 'r ref="A3:E6', 'r ref="A:E')))[SHEET]


def test_a_table_grows_once_and_its_filter_stops_above_the_totals():
    once = checked(tabled("A3:E7", total_row=True))
    assert (table_of(once).ref, table_of(once).autoFilter.ref) == ("A3:I7", "A3:I6")
    assert parts(checked(once))[TABLE] == parts(once)[TABLE]


def test_a_table_under_a_row_of_group_headers():
    once = checked(tabled(cells={"A2": "Item", "C2": "Process data", "E2": "Capacity"}))
    assert table_of(once).ref == table_of(checked(once)).ref == "A3:I6"
    assert list(opened(checked(once))["S"].values) == list(opened(once)["S"].values)


def test_a_header_that_the_customer_uses_too_is_made_unique():
    ours = table_of(checked(tabled())).tableColumns[-2].name
    once = checked(tabled("A3:F6", [*HEADERS, ours.upper()]))
    assert table_of(once).ref == table_of(checked(once)).ref == "A3:J6"


def test_another_language_renames_our_columns_unless_a_formula_names_one():
    once = checked(tabled())
    verdict, german = table_of(once).tableColumns[5].name, table_of(checked(once, "de"))
    assert german.ref == "A3:I6" and german.tableColumns[5].name != verdict
    book = opened(once)
    book.create_sheet("Count")["A1"] = f"=COUNTA(Table1[{verdict}])"
    book.save(stream := io.BytesIO())
    assert TABLE in parts(checked(stream.getvalue())) and TABLE not in parts(checked(stream.getvalue(), "de"))


def test_a_table_that_a_query_fills_is_left_as_it_is():
    before = rewritten(tabled(), TABLE, " displayName", ' tableType="queryTable" displayName')
    assert parts(checked(before))[TABLE] == parts(before)[TABLE]


def test_a_filter_that_an_earlier_check_left_short_grows_in_place():
    earlier = rewritten(checked(listed(None)), SHEET, "</sheetData>", r'\g<0><autoFilter ref="A3:E6"/>')
    sheet = opened(checked(earlier))["S"]
    assert sheet.auto_filter.ref == sheet.dimensions == "A3:I6"

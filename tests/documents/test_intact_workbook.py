import datetime
import io
import random
import re
import tracemalloc
from pathlib import Path
from xml.etree import ElementTree

import pytest
from openpyxl.styles import PatternFill
from workbook_tools import (
    GREEN,
    NAVY,
    RED,
    SHEET,
    YELLOW,
    built,
    colour,
    opened,
    packed,
    parts,
    rewritten,
    sound,
    values,
    with_rows,
)

from configurator.cli.hints import with_hints
from configurator.documents.check_report.workbooks.changes import CannotKeepError, NewSheet, SheetChanges, WrittenCell
from configurator.documents.check_report.workbooks.intact import amended_workbook
from configurator.documents.check_report.workbooks.markup import XmlStream
from configurator.language.text import ENGLISH
from configurator.reading.formats.archive import Archive

DATA = Path(__file__).parent.parent / "data"
SAMPLES = sorted((DATA / "workbooks").glob("*.xlsx"))
NOTES = NewSheet("Notes", [[WrittenCell("Cell", "head")], [], [WrittenCell("B2"), WrittenCell(2.5)]], [20, 30])
ANSWERS = SheetChanges(
    cells={
        (0, 9): WrittenCell("Verdict", "head"),
        (1, 9): WrittenCell("valid", "ready"),
        (2, 10): WrittenCell("Too high"),
    },
    marks={(2, 1): "error", (3, 2): "warning"},
    widths={9: 12, 10: 60},
    heights={2: 47},
)


def amended(data, cells=(), added=(), dropped=(), **more):
    return sound(amended_workbook(data, {"S": SheetChanges(dict(cells), **more)}, added, dropped))


def sample(name):
    return (DATA / "workbooks" / f"{name}.xlsx").read_bytes()


def changed_parts(before, after):
    old, new = parts(before), parts(after)
    return {name for name in {*old, *new} if old.get(name) != new.get(name)}


def after_the_rows(data):
    return ElementTree.canonicalize(parts(data)[SHEET]).partition("</sheetData>")[2]


def column(sheet, number):
    [span] = [span for span in sheet.column_dimensions.values() if span.min <= number <= span.max]
    return span


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_sample_keeps_its_cells_and_shows_the_answers(path):
    before = path.read_bytes()
    after = sound(amended_workbook(before, {"S": ANSWERS}, [NOTES], []))
    old = values(packed(parts(before)))
    assert [row[: len(old[0])] for row in values(after)] == old
    assert [row[9:] for row in values(after)] == [["Verdict", ""], ["valid", ""], ["", "Too high"], ["", ""]]
    assert values(after, "Notes") == [["Cell", ""], ["", ""], ["B2", 2.5]]
    sheet = opened(after)["S"]
    assert [colour(sheet[at]) for at in ("J1", "J2", "K3", "B3", "C4", "A2")] == [NAVY, GREEN, None, RED, YELLOW, None]
    assert sheet["J1"].font.b and sheet["K3"].alignment.wrap_text and sheet["K3"].alignment.vertical == "top"
    assert column(sheet, 10).width >= 12 and column(sheet, 11).width == 60 and sheet.row_dimensions[3].height == 47
    assert not column(sheet, 10).hidden and not column(sheet, 11).hidden
    listings = {"[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}
    assert changed_parts(before, after) == {SHEET, "xl/worksheets/sheet2.xml", "xl/styles.xml", *listings}
    assert after_the_rows(after) == after_the_rows(before)
    assert parts(amended_workbook(after, {"S": ANSWERS}, [NOTES], ["Notes"])) == parts(after)


def test_dates_from_1904_stay_put():
    after = amended(sample("dates-1904"), ANSWERS.cells, [NOTES])
    assert [row[8] for row in values(after)[1:3]] == [datetime.date(2026, 3, 1)] * 2
    assert opened(after)["S"]["I2"].value == "=DATE(2026,3,1)"


def test_a_strict_workbook_stays_strict():
    after = parts(amended(sample("strict-ooxml"), ANSWERS.cells, [NOTES]))
    for name in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet2.xml"):
        assert b"purl.oclc.org" in after[name] and not re.search(b"(spreadsheetml|officeDocument)/2006", after[name])


def test_columns_beside_ours_stay_as_they_were():
    hidden = opened(amended(sample("hidden-columns-to-the-right"), widths={9: 12}))["S"]
    assert [column(hidden, at).hidden for at in (9, 10, 11, 16384)] == [True, False, True, True]
    wide = opened(amended(sample("widths-past-the-table"), widths={9: 12, 10: 60}))["S"]
    assert [column(wide, at).width for at in (9, 10, 11, 31)] == [25.7109375, 25.7109375, 60, 25.7109375]


def test_overlapping_columns_and_a_default_width_of_zero():
    spans = '<cols><col min="2" max="99" width="5"/><col min="3" max="3" width="40"/></cols>'
    before = rewritten(
        built(), SHEET, "<sheetFormatPr.*?>", f'<sheetFormatPr defaultColWidth="0" defaultRowHeight="15"/>{spans}'
    )
    sheet = opened(amended(before, widths={0: 7, 3: 9}))["S"]
    assert [column(sheet, at).width for at in range(1, 6)] == [7, 5, 40, 9, 5]


def test_heights_only_grow_and_hidden_rows_stay_hidden():
    before = with_rows('<row r="1" ht="90" customHeight="1"/><row r="2" hidden="1"/><row r="3" ht="0.5"/>')
    rows = opened(amended(before, heights={0: 30, 1: 30, 2: 30, 5: 999}))["S"].row_dimensions
    assert [rows[at].height for at in (1, 3, 6)] == [90, 0.5, 409] and rows[2].hidden


def furnished(book, sheet):
    sheet.add_table("A1:B3", {"columns": [{"header": "Tag"}, {"header": "Flow"}], "data": [["a", 1], ["b", 2]]})
    sheet.write_rich_string("C2", book.add_format({"font_strikeout": True}), "2", " 4")
    sheet.write_formula("D2", "=B2*2", None, 2)
    sheet.write_comment("A2", "Spare")
    sheet.data_validation("A2:A9", {"validate": "list", "source": ["a", "b"]})
    sheet.conditional_format("B2:B3", {"type": "data_bar", "bar_solid": True})
    chart = book.add_chart({"type": "bar"})
    chart.add_series({"values": "=S!$B$2:$B$3"})
    sheet.insert_chart("A6", chart)
    book.define_name("flows", "=S!$B$2:$B$3")
    book.add_worksheet("Other").write("A1", "x")


def test_nothing_but_the_changes_is_changed():
    before = built(furnished)
    after = amended(before, {(1, 4): WrittenCell("valid")})
    assert changed_parts(before, after) == {SHEET, "xl/styles.xml"}
    bare = re.sub(rb'<c r="E2".*?</c>', b"", parts(after)[SHEET]).replace(b"A1:E3", b"A1:D3")
    assert bare.replace(b'spans="1:5"', b'spans="1:4"') == parts(before)[SHEET]
    assert not changed_parts(before, amended(before))


def test_text_is_only_ever_text():
    texts = ["=1+1", ' a & <b> "c" \\1 ', "one\ntwo", "bell\x07\ud800", "_x0041_", "😀" * 20_000, float("nan")]
    after = amended(built(), {(0, at): WrittenCell(text) for at, text in enumerate(texts)})
    assert values(after) == [[*texts[:3], "bell\ufffd\ufffd", "_x0041_", "😀" * 16_383 + "…", "nan"]]
    assert opened(after)["S"]["A1"].data_type == "s"


def merged(book, sheet):
    sheet.merge_range("A1:A3", "", book.add_format({"num_format": '0" bar"'}))
    sheet.write_formula("A1", "=3+4", book.add_format({"num_format": '0" bar"'}), 7)
    sheet.merge_range("B1:C2", "steel")


@pytest.mark.parametrize("row", [0, 1, 2])
def test_writing_into_a_merged_area_changes_one_line(row):
    after = amended(built(merged), {(row, 0): WrittenCell(9)})
    assert [line[0] for line in values(after)] == [9 if at == row else 7 for at in range(3)]
    sheet = opened(after)["S"]
    assert str(sheet.merged_cells) == "B1:C2"
    assert {sheet.cell(at + 1, 1).number_format for at in range(3) if at != row} == {'0" bar"'}


def test_the_last_merged_area_goes_and_a_mark_shows_in_one_that_stays():
    assert not opened(amended(built(merged), {(0, 0): WrittenCell(9), (1, 2): WrittenCell("x")}))[
        "S"
    ].merged_cells.ranges
    sheet = opened(amended(built(merged), marks={(1, 2): "error", (0, 1): "warning"}))["S"]
    assert colour(sheet["B1"]) == RED and len(sheet.merged_cells.ranges) == 2


def test_writing_over_a_shared_formula_leaves_the_others_their_own():
    rows = (
        '<row r="1"><c r="B1"><f t="shared" ref="B1:C2" si="0">IF(A1&lt;$A$1,"A1",A1)</f><v>1</v></c>'
        '<c r="C1"><f t="shared" si="0"/><v>2</v></c></row>'
        '<row r="2"><c r="B2"><f t="shared" si="0"/><v>3</v></c></row>'
    )
    contents = parts(with_rows(rows))
    contents["xl/calcChain.xml"] = '<calcChain><c r="B1" i="1"/></calcChain>'
    link = '<Relationship Id="c" Type="http://x/calcChain" Target="calcChain.xml"/>'
    before = rewritten(packed(contents), "xl/_rels/workbook.xml.rels", "(?=</Relationships>)", link)
    after = amended(before, {(0, 1): WrittenCell(5)})
    sheet = opened(after)["S"]
    assert [sheet[at].value for at in ("B1", "C1", "B2")] == [5, '=IF(B1<$A$1,"A1",B1)', '=IF(A2<$A$1,"A1",A2)']
    assert values(after) == [["", 5, 2], ["", 3, ""]]
    assert "xl/calcChain.xml" not in parts(after)
    assert "xl/calcChain.xml" in parts(amended(before, {(0, 5): WrittenCell("valid")}))


def test_writing_into_an_array_formula_leaves_its_values():
    before = built(lambda book, sheet: sheet.write_array_formula("A1:A3", "{=B1:B3}", None, 4))
    assert [cell.value for cell in opened(amended(before, {(1, 0): WrittenCell(5)}))["S"]["A"]] == [4, 5, 0]


def test_marks_come_off_and_the_customers_fills_come_back():
    def fill(book, sheet):
        looks = [{}, {"bg_color": "#00FF00"}, {"bg_color": "#0000FF"}, {"pattern": 7, "fg_color": "#123456"}]
        for at, look in enumerate(looks):
            sheet.write(0, at, "x", book.add_format({"bold": True, **look}))

    before = built(fill)
    data, sizes = before, []
    for mark in ("error", "warning") * 2:
        data = amended(data, marks={(0, at): mark for at in range(4)})
        assert {colour(cell) for cell in opened(data)["S"][1]} == {RED if mark == "error" else YELLOW}
        sizes.append(len(parts(data)["xl/styles.xml"]))
    assert sizes[1] == sizes[2] == sizes[3]
    assert parts(amended_workbook(data, {}, [], []))[SHEET] == parts(before)[SHEET]


def test_our_own_coloured_cells_are_not_marks():
    once = amended(built(), {(0, 0): WrittenCell("invalid", "error")})
    assert colour(opened(amended(once))["S"]["A1"]) == RED


def test_a_marked_empty_cell_keeps_the_style_of_its_column():
    before = built(lambda book, sheet: sheet.set_column("B:B", 9, book.add_format({"num_format": "@"})))
    cell = opened(amended(before, marks={(4, 1): "warning"}))["S"]["B5"]
    assert (colour(cell), cell.number_format) == (YELLOW, "@")


def test_a_workbook_that_the_first_release_checked():
    book = opened(sample("drop-downs"))
    book["S"]["B2"].fill = book["S"]["C2"].fill = PatternFill("solid", fgColor=RED)
    book.create_sheet("Notes")["A1"] = "stale"
    book.save(stream := io.BytesIO())
    after = opened(amended(stream.getvalue(), added=[NOTES], dropped=["Notes"], marks={(1, 2): "warning"}))
    assert after.sheetnames == ["S", "Notes"] and after["Notes"]["A1"].value == "Cell"
    assert [colour(after["S"][at]) for at in ("B2", "C2")] == [None, YELLOW]


def with_old_notes(book, sheet):
    old, last = book.add_worksheet("Old notes"), book.add_worksheet("NOTES")
    old.write_comment("A1", "Seen")
    old.print_area("A1:B2")
    last.print_area("A1:C3")
    old.activate()


def test_a_dropped_sheet_leaves_no_trace_and_a_new_name_is_unique():
    after = amended(built(with_old_notes), added=[NOTES], dropped=["Old notes", "Absent"])
    book = opened(after)
    assert book.sheetnames == ["S", "NOTES", "Notes (2)"] and book.active.title == "S"
    assert book["NOTES"].print_area == "'NOTES'!$A$1:$C$3"
    assert not [name for name, content in parts(after).items() if re.search(b"Old notes|Seen|comments1", content)]


def test_a_new_sheets_rows_fit_their_text():
    after = amended(built(), added=[NewSheet("Notes", [[WrittenCell("word " * 20)]], [25])])
    assert opened(after)["Notes"].row_dimensions[1].height >= 4 * 15


def test_prefixes_utf_16_comments_and_cells_with_no_address():
    xml = (
        "<?xml version='1.0' encoding='UTF-16'?>"
        "<x:worksheet xmlns:x='http://schemas.openxmlformats.org/spreadsheetml/2006/main'>"
        "<x:sheetData><!-- <x:row r='9'/> --><x:row>\n"
        "<x:c t='inlineStr'><x:is><x:t><![CDATA[é</x:c>]]></x:t></x:is></x:c>"
        "<x:c><x:v>1</x:v></x:c><x:c><x:v>2</x:v></x:c></x:row>"
        "<x:row><x:c><x:v>3</x:v></x:c></x:row></x:sheetData></x:worksheet>"
    )
    before = packed({**parts(built()), SHEET: xml.encode("utf-16")})
    before = rewritten(
        rewritten(before, "xl/styles.xml", r"<(/?)(?=\w)", r"<\1s:"), "xl/styles.xml", "xmlns=", "xmlns:s="
    )
    after = amended(before, {(0, 1): WrittenCell(8), (1, 2): WrittenCell("ok", "head")}, widths={2: 20})
    assert values(after) == [["é</x:c>", 8, 2], [3, "", "ok"]]
    assert colour(opened(after)["S"]["C2"]) == NAVY


def test_prefixes_that_only_an_attribute_names_are_kept_and_declared_once():
    declared = (
        'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:x14ac="urn:ac" xmlns:xr="urn:xr" '
        'mc:Ignorable="x14ac xr"'
    )
    rows = "".join(f'<row r="{at}" x14ac:dyDescent="0.25"/>\n' for at in range(1, 20_000))
    before = with_rows(rows)
    for part in (SHEET, "xl/styles.xml", "xl/workbook.xml"):
        before = rewritten(before, part, "(<(worksheet|styleSheet|workbook) [^>]*)", rf"\1 {declared}")
    after = parts(amended(before, {(0, 0): WrittenCell("ok", "head"), (20_005, 0): WrittenCell(1)}, [NOTES]))
    for part in (SHEET, "xl/styles.xml", "xl/workbook.xml"):
        assert declared.encode() in after[part] and after[part].count(b"xmlns") == parts(before)[part].count(b"xmlns")
    assert rows.partition("\n")[2].encode() in after[SHEET]


def test_a_part_that_is_only_read_keeps_its_bytes():
    before = rewritten(built(), "xl/workbook.xml", "<sheets>", "<!-- ours --><sheets >")
    assert changed_parts(before, amended(before, {(0, 0): WrittenCell("ok")})) == {SHEET, "xl/styles.xml"}


def test_an_entity_is_never_read(tmp_path):
    (file := tmp_path / "entity.txt").write_text("<unclosed>")
    doctype = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{file.as_uri()}">]><worksheet'
    before = with_rows('<row r="1"><c r="A1" t="str"><v>&e;</v></c></row>')
    with pytest.raises(CannotKeepError):
        amended(before, {(0, 1): WrittenCell("x")})
    with pytest.raises(CannotKeepError) as refused:
        amended(rewritten(before, SHEET, "<worksheet", doctype), {(0, 1): WrittenCell("x")})
    assert "DOCTYPE" in with_hints(ENGLISH).say(refused.value.args[0])


def test_a_workbook_with_no_styles():
    contents = parts(rewritten(built(), "xl/_rels/workbook.xml.rels", '<Relationship [^>]*styles.xml"/>', ""))
    del contents["xl/styles.xml"]
    assert colour(opened(amended(packed(contents), {(0, 0): WrittenCell("ok", "ready")}))["S"]["A1"]) == GREEN


@pytest.mark.slow
def test_styled_rows_to_the_bottom_are_not_held_in_memory():
    rows = "".join(f'<row r="{at}" s="0" customFormat="1"/>' for at in range(1, 1_048_577))
    before = with_rows(rows)
    changes = {"S": SheetChanges({(1, 0): WrittenCell("top"), (1_048_575, 0): WrittenCell("end")})}
    tracemalloc.start()
    after = amended_workbook(before, changes, [], [])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < len(rows) / 2
    # tracemalloc does not see lxml's trees.
    assert max(map(len, XmlStream(Archive(before).chunks(SHEET)).batches())) < 10_000
    xml = parts(after)[SHEET]
    assert xml.count(b"<row ") == 1_048_576
    assert re.findall(rb'<row r="(\d+)"[^>]*><c r="(\w+)"', xml) == [(b"2", b"A2"), (b"1048576", b"A1048576")]


def test_random_cells_land_where_they_are_sent():
    chance = random.Random(1)
    grid = {(chance.randrange(4000), chance.randrange(30)): float(at) for at in range(20_000)}
    cells = {(chance.randrange(4100), chance.randrange(34)): WrittenCell(f"t{at}") for at in range(300)}
    before = built(lambda book, sheet: [sheet.write(*place, value) for place, value in grid.items()])
    rows = values(amended(before, cells))
    found = {(row, at): value for row, line in enumerate(rows) for at, value in enumerate(line) if value != ""}
    assert found == grid | {place: cell.value for place, cell in cells.items()}


def with_a_link_to_old_notes(book, sheet):
    with_old_notes(book, sheet)
    sheet.write_formula("A1", "='Old notes'!A1")


@pytest.mark.parametrize(
    ("data", "cells", "cause"),
    [
        (b"tag,flow", {}, "not an XLSX"),
        (packed({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}), {}, "not an XLSX"),
        (rewritten(built(), "[Content_Types].xml", "sheet.main", "sheet.macroEnabled.main"), {}, "macros"),
        (packed({**parts(built()), "_xmlsignatures/sig1.xml": "<a/>"}), {}, "signed"),
        (built(), {(0, 16_384): WrittenCell("x")}, "no room"),
        (built(), {(1_048_576, 0): WrittenCell("x")}, "no room"),
        (built(furnished), {(0, 0): WrittenCell("Item")}, "header"),
        (built(with_a_link_to_old_notes), {}, "refers to a sheet"),
        (with_rows('<row r="2"/><row r="1"/>'), {(0, 0): WrittenCell("x")}, "out of order"),
        (with_rows("<row>"), {(0, 0): WrittenCell("x")}, "tag mismatch"),
        (rewritten(built(), SHEET, "<worksheet", "<!DOCTYPE a><worksheet"), {}, "DOCTYPE"),
        (
            rewritten(built(), SHEET, "<sheetData/>", r'\g<0><mergeCells><mergeCell ref="A1:XFD9999"/></mergeCells>'),
            {(0, 0): WrittenCell("x")},
            "too large",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_kept_says_why(data, cells, cause):
    with pytest.raises(CannotKeepError) as refused:
        amended_workbook(data, {"S": SheetChanges(cells)}, [], ["Old notes"])
    assert cause in with_hints(ENGLISH).say(refused.value.args[0])


def test_a_file_cut_short_cannot_be_kept():
    data = built(furnished)
    for length in range(0, len(data) - 30, 499):
        with pytest.raises(CannotKeepError):
            amended_workbook(data[:length], {"S": ANSWERS}, [NOTES], [])

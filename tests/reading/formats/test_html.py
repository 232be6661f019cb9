import pytest

from configurator.cli.hints import with_hints
from configurator.errors import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats.html import read_html
from configurator.reading.formats.sheet import Merge
from configurator.reading.values.cells import Number


def read(html):
    [sheet] = read_html(html.encode()).sheets
    return sheet


def test_paragraphs_lists_and_tables_come_in_order():
    sheet = read(
        "<title>Export</title><script>a = '<td>1'</script><style>p {color: red}</style><h1>Request</h1>"
        "<p>Fluid:\n air<br>Class 300<p>Please<ol start=3><li><p>paint</p><li>test<ul><li>twice</ul></ol>"
        "<table><caption>List</caption><tr><th>Tag<th>Qty<tr><td>A &amp; B<td>&nbsp;</table>Regards"
    )
    assert sheet.rows == {
        0: ["Request"],
        2: ["Fluid: air"],
        3: ["Class 300"],
        5: ["Please"],
        7: ["3. paint"],
        8: ["4. test"],
        9: ["- twice"],
        11: ["List"],
        13: ["Tag", "Qty"],
        14: ["A & B"],
        16: ["Regards"],
    }
    assert sheet.paragraphs == set(sheet.rows) - {13, 14}


def test_spans_keep_cells_in_their_columns():
    sheet = read(
        "<table><tfoot><tr><td>Total<td>2</tfoot><thead><tr><td rowspan=9>Tag<td colspan=2>Inlet<tr><td>min<td>max"
        "<tbody><form><tr><td rowspan=0>A<td>25<td>60<br>(peak)</tr></form><tr><td><td>70</table>"
    )
    assert list(sheet.rows.values()) == [
        ["Tag", "Inlet"],
        [None, "min", "max"],
        ["A", "25", "60\n(peak)"],
        [None, None, "70"],
        ["Total", "2"],
    ]
    assert sheet.merges == [Merge(0, 0, 1, 0), Merge(0, 1, 0, 2), Merge(2, 0, 3, 0)]


@pytest.mark.parametrize(
    "old",
    [
        "<s>2</s>",
        "<strike><b>2</b></strike>",
        "<del>2</del>",
        "<span style='TEXT-DECORATION: line-through'>2</span>",
        "<font class='a font5'>2</font>",
        "<i id=old>2</i>",
        "<b class=gone><i>2</i></b>",
    ],
)
def test_struck_text_is_no_part_of_the_cell(old):
    css = "<!-- .font5, #old {color:red; text-decoration:line-through} .gone i {text-decoration-line: line-through}"
    sheet = read(f"<style>{css} @media print {{ td {{display:none}} }} --></style><tr><td>A<td>{old}<i>4</i>")
    assert (sheet.rows, sheet.struck, sheet.hidden_columns) == ({0: ["A", "4"]}, {(0, 1): "2"}, set())


def test_struck_and_hidden_rows_are_kept_and_marked():
    sheet = read(
        "<table><tr style='text-decoration:line-through'><td>A<td>1<tr style='display:none'><td>B<td>2"
        "<tr><td>C<span hidden>oxygen</span><td>60<sup>1</sup></table>"
    )
    assert sheet.rows == {0: [None, None], 1: ["B", "2"], 2: ["C", "60¹"]}
    assert (sheet.struck, sheet.hidden_rows) == ({(0, 0): "A", (0, 1): "1"}, {1})
    assert sheet.comments == {(2, 0): "oxygen"}


def test_a_hidden_cell_shifts_no_value():
    column = read("<table><tr><td hidden>Id<td>Tag<td>Qty<tr><td hidden>7<td>A<td>2</table>")
    assert (column.rows[1], column.hidden_columns) == (["7", "A", "2"], {0})
    stray = read("<table><tr><td>Tag<td>Qty<tr><td>A<td hidden>7<td>2</table>")
    assert (stray.rows[1], stray.comments) == (["A", "2"], {(1, 0): "7"})


def test_a_table_that_only_frames_the_page_is_unwrapped():
    sheet = read(
        "<table><tr><td>Menu<td><p>Dear Sirs</p><table><tr><td>Tag<td>Qty<tr><td>A<td>2</table>Regards</table>"
    )
    assert sheet.rows == {0: ["Menu"], 2: ["Dear Sirs"], 4: ["Tag", "Qty"], 5: ["A", "2"], 7: ["Regards"]}


def test_a_table_within_a_row_of_data_stays_in_its_cell():
    sheet = read("<table><tr><td>Tag<td>Flow<td>Qty<tr><td>A<td><table><tr><td>2<td>500</table><td>1</table>")
    assert sheet.rows[1] == ["A", "2 | 500", "1"]


def test_excels_stored_numbers():
    sheet = read(
        '<table><tr><td x:num="1250">1.250<td x:num>1.250<td x:num="4.44">4,4 barg<td x:num="45414">2-May'
        '<td x:num="0.5">50%<tr><td>A<td x:num="12000">12</table>'
    )
    assert sheet.rows[0] == [Number(1250, "1.250"), Number(1.25, "1.250"), Number(4.44, "4,4", "barg"), "2-May", "50%"]
    assert {row: ENGLISH.say(fault) for row, fault in sheet.faults.items()} == {1: "A cell shows 12, but holds 12000."}


def test_outlooks_lines_tabs_and_symbols():
    sheet = read(
        "<p class=MsoNormal>Inlet<span style='mso-tab-count:2'>&nbsp; </span><font face=Symbol>£</font> 60</p>"
        "<p class=MsoNormal>Outlet 4</p><p class=MsoNormal><o:p>&nbsp;</o:p></p><div>a<br></div><div>b</div>"
        "<div><br></div><p><![if !supportLists]>1. <![endif]>Paint<!--[if mso]>old<![endif]--></p>"
    )
    assert sheet.rows == {0: ["Inlet", "≤ 60"], 1: ["Outlet 4"], 3: ["a"], 4: ["b"], 6: ["1. Paint"]}


def test_a_form_gives_what_was_filled_in():
    sheet = read("<input value=60> <input type=checkbox checked>PED <select><option>air<option selected>argon</select>")
    assert sheet.rows == {0: ["60 ☒ PED argon"]}


@pytest.mark.parametrize(
    ("label", "written", "given"),
    [
        ("windows-1251", "cp1251", None),
        ("iso-8859-1", "utf-8", None),
        ("utf-16", "utf-8", None),
        ("big5", "cp866", "cp866"),
    ],
)
def test_charsets(label, written, given):
    page = f'<meta http-equiv=Content-Type content="text/html; charset={label}"><p>РД-1'
    document = read_html(page.encode(written), given)
    assert (document.sheets[0].rows, document.doubts) == ({0: ["РД-1"]}, [])


def test_a_page_with_no_charset_can_be_doubted():
    assert "--encoding" in with_hints(ENGLISH).say(read_html("<p>Давление".encode("cp1251")).doubts[0])


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        ("<div>" * 500, "nested too deeply"),
        ("<table><tr><td>" * 60, "nested too deeply"),
        ("<table><tr><td>a<td colspan=999999>b", "more than 1,000 columns"),
        ('<frameset><frame src="a_files/sheet001.htm"><noframes>No frames</noframes></frameset>', "other files"),
    ],
    ids=["divs", "tables", "wide", "frames"],
)
def test_refusals(page, cause):
    with pytest.raises(InputError, match=cause):
        read(page)

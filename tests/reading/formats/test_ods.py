import io
import zipfile

import pytest

from configurator import InputError
from configurator.reading.formats.workbooks.ods import read_ods
from configurator.reading.values.cells import Broken, Number

STRUCK = (
    '<style:style style:name="a" style:family="table-cell">'
    '<style:text-properties style:text-line-through-style="solid"/></style:style>'
    '<style:style style:name="b" style:family="table-cell" style:parent-style-name="a"/>'
)


def package(table, manifest=""):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
        archive.writestr(
            "content.xml",
            f"<office:document-content><office:automatic-styles>{STRUCK}</office:automatic-styles><office:body>"
            f'<office:spreadsheet><table:table table:name="S">{table}</table:table></office:spreadsheet></office:body>'
            "</office:document-content>",
        )
    return stream.getvalue()


def cell(text, attributes="", times=1):
    return (
        f'<table:table-cell table:number-columns-repeated="{times}" {attributes}>'
        f"<text:p>{text}</text:p></table:table-cell>"
    )


def row(cells, times=1, attributes=""):
    return f'<table:table-row table:number-rows-repeated="{times}" {attributes}>{cells}</table:table-row>'


def number(value, kind="float"):
    return f'office:value-type="{kind}" office:value="{value}"'


@pytest.mark.parametrize(
    ("content", "value"),
    [
        (cell("20%", number(0.2, "percentage")), Number(20, "20", "%")),
        (cell("1,500 mbar", number(1500)), Number(1500, "1500", "mbar")),
        (cell("007", number(7)), Number(7, "007")),
        (cell("DN50", number(50)), "DN50"),
        (cell("1 1/2", number(1.5)), 1.5),
        (cell("1.2E+04", number(12000)), 12000),
        (cell('a<text:s text:c="2"/>b<text:line-break/><text:a>c</text:a>'), "a  b\nc"),
        (cell("#DIV/0!", 'office:value-type="string" calcext:value-type="error"'), Broken("#DIV/0!")),
        (cell("", 'table:formula="of:=2*3"'), Broken()),
        (cell("0", f'table:formula="of:=2*3" {number(0)}'), Broken()),
        (cell("x", number("x")), Broken("#VALUE!")),
        (cell("", 'office:value-type="date" office:date-value="2026-02-30"'), Broken("########")),
    ],
)
def test_cells_with_no_style(content, value):
    assert read_ods(package(row(content + cell("end")))).sheets[0].rows == {0: [value, "end"]}


def test_repeats_of_nothing_give_no_rows():
    table = row(cell("a", times=2), 2, 'table:visibility="filter"') + row(cell(" ", times=16384), 1_048_573)
    [sheet] = read_ods(package(f"<table:table-row-group>{table}</table:table-row-group>{row(cell('z'))}")).sheets
    assert (sheet.rows, sheet.hidden_rows) == ({0: ["a", "a"], 1: ["a", "a"], 1_048_575: ["z"]}, {0, 1})


def test_a_cell_takes_the_style_of_its_column():
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="b"/>'
    [sheet] = read_ods(package(columns + row(cell("2", number(2), times=3)))).sheets
    assert (sheet.rows, sheet.struck) == ({0: [2, None, 2]}, {(0, 1): "2"})


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (package(row(cell("a"), 10**9)), "more than 200,000 lines"),
        (package(row(cell("a", times=10**9))), "cells"),
        (package("", "<manifest:encryption-data/>"), "password"),
    ],
    ids=range(3),
)
def test_an_unusable_file_is_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        read_ods(data)

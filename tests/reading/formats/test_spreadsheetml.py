import datetime

import pytest

from configurator import InputError
from configurator.cli.hints import with_hints
from configurator.language.text import ENGLISH
from configurator.reading.formats.sheet import Merge
from configurator.reading.formats.workbooks.spreadsheetml import read_spreadsheetml
from configurator.reading.values.cells import Broken, Number

BOOK = """
<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style>
  <Style ss:ID="also" ss:Parent="gone"/>
  <Style ss:ID="psi"><NumberFormat ss:Format="0\\ &quot;psig&quot;"/></Style>
  <Style ss:ID="part"><NumberFormat ss:Format="Percent"/></Style>
 </Styles>
 <Worksheet ss:Name="RFQ">
  <Table>
   <Column ss:Index="2" ss:Hidden="1" ss:Span="1"/><Column ss:StyleID="psi"/>
   <Row>
    <Cell ss:MergeAcross="2" ss:MergeDown="1"><Data ss:Type="String">Both</Data></Cell>
    <Cell><Data ss:Type="Number">60</Data>
     <Comment ss:Author="Client"><ss:Data><B>Client:</B><Font>&#10;Now 70</Font></ss:Data></Comment></Cell>
   </Row>
   <Row ss:Index="4" ss:Hidden="1">
    <Cell><ss:Data ss:Type="String"><S><Font>2</Font></S><Font>4</Font><Sup>1</Sup></ss:Data></Cell>
    <Cell ss:Index="3" ss:StyleID="part"><Data ss:Type="Number">0.2</Data></Cell>
   </Row>
   <Row ss:Span="1"/>
   <Row ss:StyleID="also"><Cell><Data ss:Type="Number">3</Data></Cell></Row>
   <Row>
    <Cell><Data ss:Type="Error">#REF!</Data></Cell>
    <Cell ss:Formula="=2*3"/>
    <Cell ss:Formula="=2*3"><Data ss:Type="Number">0</Data></Cell>
    <Cell><Data ss:Type="DateTime">2026-05-02T00:00:00.000</Data></Cell>
   </Row>
  </Table>
  <WorksheetOptions><PageSetup><Footer x:Data="&amp;LSour gas&amp;R&amp;P"/></PageSetup></WorksheetOptions>
 </Worksheet>
 <Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
</Workbook>
"""


def test_cells_and_their_marks():
    sheet, old = read_spreadsheetml(BOOK.encode()).sheets
    assert sheet.rows == {
        0: ["Both", None, None, Number(60, "60", "psig")],
        3: ["4¹", None, Number(20, "20", "%")],
        6: [],
        7: [Broken("#REF!"), Broken(), Broken(), datetime.date(2026, 5, 2)],
        9: ["Sour gas"],
    }
    assert (sheet.struck, sheet.comments) == ({(3, 0): "2", (6, 0): "3"}, {(0, 3): "Now 70"})
    assert (sheet.merges, sheet.hidden_rows, sheet.hidden_columns) == ([Merge(0, 0, 1, 2)], {3}, {1, 2})
    assert (sheet.hidden, old.hidden) == (False, True)


def test_a_zero_that_excel_saved_is_a_value():
    saved = BOOK.strip().replace("<Styles>", "<ExcelWorkbook/><Styles>").encode("utf-16")
    assert read_spreadsheetml(saved).sheets[0].cell(7, 2) == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<Order/>", "not an Excel 2003 workbook"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><Workbook>&b;</Workbook>', "DOCTYPE"),
        (BOOK[:900], "damaged"),
        (BOOK.replace('Cell ss:Index="3"', 'Cell ss:Index="3000000000"'), "cells"),
    ],
    ids=range(4),
)
def test_an_unusable_file_is_refused(text, cause):
    with pytest.raises(InputError) as refused:
        read_spreadsheetml(text.encode())
    assert cause in with_hints(ENGLISH).say(refused.value.text)

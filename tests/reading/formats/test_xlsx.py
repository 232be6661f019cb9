import datetime
import io
import zipfile

import pytest
import xlsxwriter

from configurator import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats import archive, limits
from configurator.reading.formats.workbooks import xlsx
from configurator.reading.formats.workbooks.xlsx import read_xlsx
from configurator.reading.values.cells import Broken

STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships"
STYLES = (
    "<styleSheet><fonts><mc:AlternateContent><mc:Fallback><font/></mc:Fallback></mc:AlternateContent>"
    "<font><strike/></font><font><strike val='0'/></font></fonts>"
    "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>"
    "<cellXfs><xf/><xf fontId='1'/><xf numFmtId='14' fontId='2'/></cellXfs></styleSheet>"
)


def links(**targets):
    entries = (f'<Relationship Id="{kind}" Type="{STRICT}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f"<Relationships>{''.join(entries)}</Relationships>"


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return stream.getvalue()


def package(rows, settings="", before="", **attached):
    """Strict, with backslashes in its names and its parts in unusual places."""
    return zipped(
        {
            "_rels\\.rels": links(officeDocument="book/main.xml"),
            "book\\main.xml": f'<workbook>{settings}<sheets><sheet name="S" r:id="worksheet"/></sheets></workbook>',
            "book\\_rels\\main.xml.rels": links(worksheet="/one.xml", styles="look.xml"),
            "book\\look.xml": STYLES,
            "one.xml": f"<worksheet>{before}<sheetData>{rows}</sheetData></worksheet>",
            "_rels\\one.xml.rels": links(**{kind: f"{kind}.xml" for kind in attached}),
            **{f"{kind}.xml": content for kind, content in attached.items()},
        }
    )


def sheet_of(*arguments, **options):
    [sheet] = read_xlsx(package(*arguments, **options)).sheets
    return sheet


def written(fill):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        fill(book, book.add_worksheet())
    return read_xlsx(stream.getvalue())


def test_cells_and_rows_that_do_not_say_where_they_are():
    rows = '<row><c><v>1</v></c><c r="C1" s="1"/><c><v>2</v></c></row><row/><row><c><v>3</v></c></row>'
    rows += '<row><c r="B9"><v>4</v></c></row><x:row r="5"><x:c><x:v>5</x:v></x:c></x:row>'
    assert list(sheet_of(rows).rows.items()) == [(0, [1, None, None, 2]), (2, [3]), (4, [5]), (8, [None, 4])]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ('<c t="inlineStr"><is><t>a_x000D_\nb _x005F_x0041_</t></is></c>', "a\nb _x0041_"),
        ('<c t="inlineStr"><is><t>弁</t><rPh><t>ベン</t></rPh></is></c>', "弁"),
        ('<c t="inlineStr" s="1"><is><r><t>2</t></r><r><rPr><b/></rPr><t>4</t></r></is></c>', "4"),
        ('<c t="b"><v>0</v></c>', False),
        ('<c t="d"><v>2026-05-02T00:00:00Z</v></c>', datetime.date(2026, 5, 2)),
        ('<c s="2"><v>46144</v></c>', datetime.date(2026, 5, 2)),
        ('<c s="99"><v>4</v></c>', 4),
        ('<c t="str"><f>""</f><v></v></c>', None),
        ("<c><f>2*3</f><v/></c>", Broken()),
        ("<c><f>2*3</f></c>", Broken()),
        ('<c t="d"><v>2026-02-30</v></c>', Broken("########")),
        ('<c t="s"><v>7</v></c>', Broken("#VALUE!")),
        ("<c><v>1,5</v></c>", Broken("#VALUE!")),
        ("<c><v>NaN</v></c>", Broken("#NUM!")),
    ],
)
def test_each_kind_of_cell_stands_alone(cell, value):
    assert sheet_of(f"<row>{cell}<c><v>1</v></c></row>").rows == {0: [value, 1]}


def test_dates_counted_from_1904():
    sheet = sheet_of('<row><c s="2"><v>44682</v></c></row>', '<workbookPr date1904="true"/>')
    assert sheet.rows == {0: [datetime.date(2026, 5, 2)]}


@pytest.mark.parametrize(
    ("settings", "value"),
    [
        ('<fileVersion appName="xl"/><calcPr calcId="191029"/>', 0),
        ("<calcPr/>", 0),
        ('<fileVersion appName="xl"/><calcPr calcId="124519" fullCalcOnLoad="1"/>', Broken()),
        ("", Broken()),
    ],
)
def test_a_formula_that_stores_zero(settings, value):
    assert sheet_of("<row><c><f>A9</f><v>0</v></c><c><v>0</v></c></row>", settings).rows == {0: [value, 0]}


def test_empty_rows_keep_their_place_and_their_marks():
    rows = '<row r="2" hidden="1"/><row r="3" s="1"/><row r="4"><c r="A4" s="1"/></row><row><c><v>1</v></c></row>'
    sheet = sheet_of(rows, comments='<comments><comment ref="A2"><text><t>Hold</t></text></comment></comments>')
    assert (sheet.rows, sheet.hidden_rows) == ({1: [], 4: [1]}, {1})


def test_rows_and_columns_of_no_size_are_hidden():
    rows = '<row ht="0"><c r="C1"><v>1</v></c></row><row ht="9"><c><v>1</v></c></row><row hidden="1"/>'
    sheet = sheet_of(rows, before='<cols><col min="1" max="1" width="9"/><col min="2" max="16384" width="0"/></cols>')
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({0}, {1, 2})


def test_comments_come_without_boilerplate():
    old = (
        "<comments><authors><author>Client</author></authors><commentList>"
        '<comment ref="A1" authorId="0"><text><r><rPr><b/></rPr><t>Client:</t></r><r><t>\nHold</t></r></text></comment>'
        '<comment ref="B2"><text><t>[Threaded comment] Upgrade</t></text></comment></commentList></comments>'
    )
    thread = "".join(f'<threadedComment ref="B2"><text>{text}</text></threadedComment>' for text in ("70 barg?", "Yes"))
    sheet = sheet_of("", comments=old, threadedComment=f"<all>{thread}</all>")
    assert (sheet.comments, sheet.rows) == ({(0, 0): "Hold", (1, 1): "70 barg?\nYes"}, {0: [], 1: []})


def test_a_tick_box_with_no_place_is_asked_about_and_its_label_is_no_requirement():
    shape = "<xdr:sp>{}<xdr:txBody><a:p>{}</a:p></xdr:txBody></xdr:sp>"
    control = shape.format('<xdr:cNvPr hidden="1"><a14:compatExt/></xdr:cNvPr>', "<a:r><a:t>Monitor</a:t></a:r>")
    box = shape.format("", '<a:r><a:rPr strike="sngStrike"/><a:t>2</a:t></a:r><a:r><a:t>4 off</a:t></a:r>')
    drawing = f"<xdr:wsDr><xdr:twoCellAnchor>{control}{box}</xdr:twoCellAnchor></xdr:wsDr>"
    document = read_xlsx(package("", drawing=drawing, vmlDrawing='<br><x:ClientData ObjectType="Checkbox">'))
    assert (document.sheets[0].rows, document.sheets[0].struck) == ({0: ["4 off"]}, {(0, 0): "2"})
    assert "Tick boxes" in ENGLISH.say(*document.doubts)


@pytest.mark.parametrize(
    ("style", "doubts"),
    [({"num_format": '0 "psig"'}, 1), ({"font_strikeout": 1}, 1), ({"bold": 1, "num_format": "0.0"}, 0)],
)
def test_conditional_formatting_that_changes_a_meaning_is_asked_about(style, doubts):
    def fill(book, sheet):
        sheet.write(0, 0, 60)
        sheet.conditional_format("A1", {"type": "formula", "criteria": "=$B$1", "format": book.add_format(style)})

    assert len(written(fill).doubts) == doubts


def test_spaces_and_styles_at_the_far_ends_give_no_rows():
    styled = "".join(f'<c r="{xlsxwriter.utility.xl_col_to_name(column)}1" s="1"/>' for column in range(1, 16384))
    rows = f'<row r="1"><c r="A1"><v>1</v></c>{styled}</row>'
    rows += '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t> \u00a0</t></is></c></row>'
    assert sheet_of(rows).rows == {0: [1]}


def test_only_rows_that_hold_something_count_towards_the_limit(monkeypatch):
    for module in (limits, xlsx):
        monkeypatch.setattr(module, "MOST_ROWS", 10)
    assert sheet_of('<row><c t="inlineStr"><is><t> </t></is></c></row>' * 50).rows == {}
    for row in ("<row><c><v>1</v></c></row>", "<row><c><v>1</v></c><c/></row>"):
        with pytest.raises(InputError, match="lines"):
            sheet_of(row * 50)


def test_a_piece_of_xml_too_large_for_memory_is_refused(monkeypatch):
    monkeypatch.setattr(archive, "MOST_PIECE_BYTES", 600_000)
    assert len(sheet_of(f"<row><c><v>1</v></c>{' ' * 1000}</row>" * 2000).rows) == 2000
    with pytest.raises(InputError, match="too large once unpacked"):
        sheet_of(f"<row>{'<c/>' * 300_000}</row>")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (package("<row>"), "damaged"),
        (package("".join(f'<row><c r="XFD{row}"><v>1</v></c></row>' for row in range(1, 500))), "cells"),
        (zipped({"_rels/.rels": links(officeDocument="xl/workbook.bin"), "xl/workbook.bin": ""}), "XLSB"),
        (zipped({"_rels/.rels": links(officeDocument="a.xml"), "a.xml": "<presentation/>"}), "not an XLSX"),
        (zipped({"a.txt": ""}), "not an XLSX"),
    ],
    ids=range(5),
)
def test_an_unusable_file_is_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        read_xlsx(data)

"""What a file's own program shows, where the file stores something else."""

import io
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from support import DATA
from test_docx import docx, p, r, tbl, tc
from test_ods import cell, row
from test_ods import package as ods
from test_pdf import drawn, placed, table, typeset
from test_xlsx import package, zipped

import configurator
from configurator.language.text import ENGLISH
from configurator.reading.formats.detect import read_document

HEAD = ["Repère", "Pression amont (bar)", "Pression aval (bar)", "Débit (Sm3/h)", "Silencieux"]
DUTY = ["PD-1", "20", "4", "900"]


def document(data, name="a"):
    return read_document(data, name, len)


def cells(data):
    return list(document(data).sheets[0].rows.values())


def doubts(data):
    return " ".join(map(ENGLISH.say, document(data).doubts))


def lines(data, name="a"):
    return configurator.read_file(data, name=name).lines


def has_query(line):
    return any(finding.query for finding in line.findings)


def with_parts(data, **parts):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return zipped({name: archive.read(name) for name in archive.namelist()} | parts)


def in_xlsx(text, font):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, text, book.add_format({"font_name": font}))
    return stream.getvalue()


def in_xls(text, font):
    book, stream = xlwt.Workbook(), io.BytesIO()
    book.add_sheet("S").write(0, 0, text, xlwt.easyxf(f"font: name {font}"))
    book.save(stream)
    return stream.getvalue()


def in_ods(text, font):
    style = f'<style:style style:name="w" style:family="table-cell"><style:text-properties style:font-name="{font}"/>'
    styles = f"<office:document-styles><office:styles>{style}</style:style></office:styles></office:document-styles>"
    return with_parts(ods(row(cell(text, 'table:style-name="w"'))), **{"styles.xml": styles})


def in_excel_2003(text, font):
    return (
        f'<Workbook><Styles><Style ss:ID="w"><Font ss:FontName="{font}"/></Style></Styles><Worksheet ss:Name="S">'
        f'<Table><Row><Cell ss:StyleID="w"><Data ss:Type="String">{text}</Data></Cell></Row></Table></Worksheet>'
        "</Workbook>"
    ).encode()


@pytest.mark.parametrize("written", [in_xlsx, in_xls, in_ods, in_excel_2003])
@pytest.mark.parametrize(
    ("text", "font", "shown"),
    [("o", "Wingdings", "☐"), ("þ", "Wingdings", "☒"), ("P", "Wingdings 2", "✓"), ("o", "Arial", "o")],
)
def test_a_cell_in_a_symbol_font_holds_its_sign(written, text, font, shown):
    assert cells(written(text, font))[0] == [shown]


@pytest.mark.parametrize(
    ("settings", "is_stale"), [('<calcPr fullCalcOnLoad="1"/>', True), ('<calcPr calcId="191029"/>', False)]
)
def test_a_formula_that_will_be_calculated_on_opening_is_asked_about(settings, is_stale):
    data = package("<row><c><v>17</v></c><c><f>A1*4</f><v>18</v></c></row>", settings)
    assert ("out of date: B1" in doubts(data)) is is_stale


def test_a_formula_in_an_ods_that_no_spreadsheet_saved_is_asked_about():
    assert "out of date: A1" in doubts(
        ods(row(cell("18", 'table:formula="=17*4" office:value-type="float" office:value="18"')))
    )


def control(kind, anchor, settings="", label=""):
    return (
        f"<v:shape style='width:48pt;height:15pt'><v:textbox><div><font>{label}</font><br></div></v:textbox>"
        f'<x:ClientData ObjectType="{kind}"><x:Anchor>{anchor}</x:Anchor>{settings}</x:ClientData></v:shape>'
    )


TICKED = "<x:Checked>1</x:Checked>"
ENTRIES = "".join(f'<row r="{at}"><c t="str"><v>{text}</v></c></row>' for at, text in ((5, "Luft"), (6, "Sauerstoff")))


@pytest.mark.parametrize(
    ("controls", "shown"),
    [
        (control("Checkbox", "1, 2, 0, 0, 2, 2, 1, 1", TICKED), "☒"),
        (control("Checkbox", "0, 60, 0, 0, 1, 60, 1, 1", label="Monitor"), "☐ Monitor"),
        (
            control("Radio", "1, 40, 0, 0, 1, 70, 1, 0", TICKED, "600")
            + control("Radio", "1, 0, 0, 0, 1, 30, 1, 0", "", "300"),
            "☐ 300 ☒ 600",
        ),
        (
            control("Drop", "1, 0, 0, 0, 2, 0, 1, 0", "<x:FmlaRange>$A$5:$A$6</x:FmlaRange><x:Sel>2</x:Sel>"),
            "Sauerstoff",
        ),
        (control("List", "1, 0, 0, 0, 2, 0, 1, 0", "<x:FmlaRange>Gase</x:FmlaRange><x:Sel>1</x:Sel>"), "Luft"),
        (control("Drop", "1, 0, 0, 0, 2, 0, 1, 0", "<x:Sel>1</x:Sel><x:ListItem>N2</x:ListItem>"), "N2"),
    ],
)
def test_a_control_is_read_as_the_cell_below_it(controls, shown):
    names = '<calcPr/><definedNames><definedName name="Gase">S!$A$5:$A$6</definedName></definedNames>'
    data = package(
        f'<row r="1"><c t="str"><v>A</v></c><c t="b"><v>0</v></c></row>{ENTRIES}', names, vmlDrawing=controls
    )
    assert (cells(data)[0], doubts(data)) == (["A", shown], "")


@pytest.mark.parametrize("settings", ["<x:FmlaRange>[1]Lists!$A$1:$A$3</x:FmlaRange>", "<x:SelType>Multi</x:SelType>"])
def test_a_list_whose_choice_the_file_does_not_give_is_asked_about(settings):
    drawing = control("List", "1, 0, 0, 0, 2, 0, 1, 0", f"{settings}<x:Sel>2</x:Sel>")
    assert "were not read" in doubts(package(ENTRIES, vmlDrawing=drawing))


def test_an_ods_control_is_read_in_its_cell_and_asked_about_elsewhere():
    forms = (
        '<office:forms><form:form><form:checkbox form:id="a" form:label="SAV" form:current-state="checked"/>'
        '<form:listbox form:id="b"><form:option form:label="Luft"/>'
        '<form:option form:label="Erdgas" form:current-selected="true"/></form:listbox></form:form></office:forms>'
    )
    first, second = (f'<table:table-cell><draw:control draw:control="{name}"/></table:table-cell>' for name in "ab")
    both_in_cells = ods(forms + row(first + second))
    assert cells(both_in_cells) == [["☒ SAV", "Erdgas"]]
    assert doubts(both_in_cells) == ""
    assert "were not read" in doubts(ods(forms + row(first)))


def test_a_number_format_in_the_extension_list_is_asked_about():
    rule = '<x14:cfRule><x14:dxf><numFmt formatCode="0 &quot;psi&quot;"/></x14:dxf></x14:cfRule>'
    assert "change the unit" in doubts(package(ENTRIES, before=f"<extLst><ext>{rule}</ext></extLst>"))


@pytest.mark.parametrize("kind", ["ods", "xls"])
def test_a_rule_that_strikes_out_is_asked_about_in_ods_and_xls(kind):
    """LibreOffice saved them, from a workbook with one such rule."""
    assert "can strike out cells" in doubts((DATA / "spreadsheets" / f"rule-libreoffice.{kind}").read_bytes())


@pytest.mark.parametrize(
    ("text", "choices", "is_asked"),
    [
        ("☐ Monitor", {}, False),
        ("Zubehör: ☒ SAV ☐ Monitor", {"slam_shut": "yes"}, False),
        ("Slam shut ☐ Silencer ☒", {"silencer": "yes"}, False),
        ("Monitor ☐ Silencer", {}, True),
    ],
)
def test_an_empty_box_in_a_paragraph_fits_nothing(text, choices, is_asked):
    (line,) = lines(docx(tbl(*("".join(map(tc, texts)) for texts in (HEAD[:4], DUTY))) + p(text)))
    assert (line.choices, has_query(line)) == (choices, is_asked)


def bound_control(kind, value, stored="3000", path="/n:rfq[1]/n:flow[1]", prompt=""):
    settings = f'<sdtPr>{prompt}<dataBinding xpath="{path}" storeItemID="{{A}}"/>{kind}</sdtPr>'
    link = '<Relationships><Relationship Id="a" Type="urn:x/customXmlProps" Target="itemProps1.xml"/></Relationships>'
    parts = {
        "customXml/item1.xml": f'<rfq xmlns="urn:rfq"><flow unit="kg/h">{value}</flow></rfq>',
        "customXml/itemProps1.xml": '<datastoreItem itemID="{a}"/>',
        "customXml/_rels/item1.xml.rels": link,
    }
    return with_parts(docx(tbl(tc("Flow") + f"<sdt>{settings}<sdtContent>{tc(stored)}</sdtContent></sdt>")), **parts)


@pytest.mark.parametrize(
    ("data", "shown"),
    [
        (bound_control("<text/>", "30000"), ["30000"]),
        (bound_control("<text/>", "500", "Hier klicken", prompt="<showingPlcHdr/>"), ["500"]),
        (bound_control("<text/>", ""), []),
        (bound_control("<text/>", "1", path="/n:rfq[1]/n:flow[1]/@unit"), ["kg/h"]),
        (bound_control("<text/>", "1", path="/n:rfq[1]/n:other[1]"), ["3000"]),
        (bound_control('<dropDownList><listItem value="2" displayText="High"/></dropDownList>', "2"), ["High"]),
        (bound_control('<checkbox><checked val="0"/></checkbox>', "true", "☐"), ["☒"]),
    ],
    ids=range(7),
)
def test_a_bound_control_shows_its_data(data, shown):
    assert cells(data) == [["Flow", *shown]]


def test_a_word_file_with_a_chart_is_a_word_file():
    stream = io.BytesIO()
    openpyxl.Workbook().save(stream)
    data = io.BytesIO(docx(p(r("Anfrage") + "<r><drawing><chart/></drawing></r>")))
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("word/embeddings/Microsoft_Excel_Worksheet.xlsx", stream.getvalue())
    assert cells(data.getvalue()) == [["Anfrage"]]


@pytest.mark.parametrize(
    ("style", "shown"),
    [("position:relative;top:-4pt", "300¹"), ("vertical-align:40%", "300¹"), ("position:relative;top:.5pt", "3001")],
)
def test_text_that_is_lifted_by_a_length_is_no_digit(style, shown):
    assert cells(f"<p>300<span style='{style}'>1</span></p>".encode()) == [[shown]]


@pytest.mark.parametrize(
    ("paint", "shown"),
    [
        ("1 1 1 rg 98 696 40 14 re f 0 g", "6"),
        ("0 g 98 696 40 14 re f", "6"),
        ("q 0 0 50 50 re W n 1 g 98 696 40 14 re f Q", "4 6"),
    ],
)
def test_text_under_paint_is_not_there(paint, shown):
    data = drawn(f"{placed((100, 700, '4'))} {paint} {placed((108, 700, '6'))}")
    assert (cells(data), bool(document(data).notes)) == ([[shown]], shown == "6")


def test_paint_that_lets_the_text_through_hides_nothing():
    veil = "#place(top + left, rect(width: 100%, height: 2cm, fill: rgb(255, 255, 255, 100)))"
    assert cells(typeset(f"Débit 500\n{veil}")) == [["Débit 500"]]


@pytest.mark.parametrize("before", [b"\r\n\xef\xbb\xbf", b"HTTP/1.1 200 OK\r\nContent-Type: application/pdf\r\n\r\n"])
def test_text_may_come_before_a_pdf(before):
    assert cells(before + drawn(placed((100, 700, "Anfrage")))) == [["Anfrage"]]


@pytest.mark.parametrize("stroke", ["0.5pt", "none"])
@pytest.mark.parametrize("repeats_tags", [False, True])
def test_columns_on_later_pages_are_the_same_lines(stroke, repeats_tags):
    """A spreadsheet prints down, and then across."""
    left = [["Kennzeichen", "Vordruck", "Hinterdruck", "Durchfluss"]]
    left += [[f"R{n}", "20", "4", "900"] for n in range(1, 6)]
    right = [["Menge", "Bemerkung"]] + [[str(n), "Halle"] for n in range(1, 6)]
    if repeats_tags:
        right = [[tag, *more] for (tag, *_), more in zip(left, right, strict=True)]
    parts = (left[:3], left[3:], right[:3], right[3:])
    pages = (re.sub(r"columns: (\d)", r"columns: (3cm,) * \1", table(rows, f"stroke: {stroke},")) for rows in parts)
    read = lines(typeset("#pagebreak()".join(pages)))
    assert [(line.tag, line.quantity) for line in read] == [(f"R{n}", n) for n in range(1, 6)]


@pytest.mark.parametrize(
    "text",
    [
        "Repère;Pression amont;Unité;;Pression aval (bar);\nPD-1;10;bar;(a);4;abs.",
        "Tag;PCV-1\nVordruck;10;bar;abs\nHinterdruck;4 bar;(a)\nDurchfluss;90 Nm3/h",
    ],
)
def test_a_mark_in_the_next_cell_makes_a_pressure_absolute(text):
    (line,) = lines(text.encode(), "a.csv")
    assert (line.duty["inlet_max"], line.duty["outlet"]) == pytest.approx((10 - 1.01325, 4 - 1.01325))


@pytest.mark.parametrize("text", ["Température ambiante : - 25 °C", "Umgebungstemperatur – 25 °C"])
def test_a_minus_with_a_space_is_never_a_plus_in_silence(text):
    (line,) = lines(f"Terval/AP, inlet 20 barg, outlet 4 barg, 900 Sm3/h\n{text}".encode(), "a.txt")
    assert line.duty.get("ambient_min") == -25 or ("ambient_min" not in line.duty and has_query(line))


@pytest.mark.parametrize(
    ("make", "name", "cause"),
    [
        (lambda: b"tag,outlet\n" + b"A,4," * 1_500_000, "a.csv", "Row 2 has more than 16,384 columns"),
        (lambda: b"Hello\n" + b"word " * 400_000, "a.txt", "Row 2 has a cell or a paragraph of more than"),
        (lambda: docx(p("word " * 400_000)), "a.docx", "paragraph of more than 32,767"),
        (lambda: b"<p>" + b"word " * 400_000, "a.html", "paragraph of more than 32,767"),
        (lambda: b"<table><tr>" + b"<td>a" * 1_000_000, "a.html", "more than 1,000 columns"),
        (lambda: ods(row(cell("x", times=20_000))), "a.ods", "more than 16,384 columns"),
        (lambda: package(f"<row><c t='str'><v>{'word ' * 400_000}</v></c></row>"), "a.xlsx", "more than 32,767"),
        (lambda: b'[{"outlet": 4, "notes": "%s"}]' % (b"word " * 400_000), "a.json", "more than 32,767"),
    ],
)
def test_too_many_columns_or_too_long_a_paragraph_is_refused(make, name, cause):
    with pytest.raises(configurator.InputError, match=cause):
        lines(make(), name)


def test_a_table_that_is_split_in_a_word_file_is_joined_with_a_query():
    first = (HEAD[:4], DUTY, ["PD-2", "20", "2", "500"])
    second = (["Fluide", "Température (°C)", "Quantité"], ["Oxygène", "15", "4"], ["Azote", "15", "2"])
    read = lines(docx(p("Suite").join(tbl(*("".join(map(tc, texts)) for texts in rows)) for rows in (first, second))))
    assert [(line.duty["medium"], line.quantity, has_query(line)) for line in read] == [
        ("oxygen", 4, True),
        ("nitrogen", 2, True),
    ]


def test_a_column_that_is_alone_on_its_page_is_asked_about():
    pages = table([HEAD[:4], DUTY, DUTY], "stroke: none,"), table([["Quantité"], ["4"], ["2"]], "stroke: none,")
    assert "alone on page 2" in doubts(typeset("#pagebreak()".join(pages)))

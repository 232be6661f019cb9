"""Word documents. `r`, `p`, `tc` and `tbl` write the elements of those names: run, paragraph, cell and table."""

import io
import zipfile
from pathlib import Path

import pytest

from configurator.errors import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats.docx import read_docx
from configurator.reading.formats.sheet import Merge

SAMPLES = Path(__file__).parents[2] / "data/letters"
SPACED = '<docDefaults><pPrDefault><pPr><spacing after="160"/></pPr></pPrDefault></docDefaults>'


def links(**targets):
    entries = (f'<Relationship Id="{kind}" Type="urn:x/{kind}" Target="{name}"/>' for kind, name in targets.items())
    return f"<Relationships>{''.join(entries)}</Relationships>"


def docx(body, **parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("_rels/.rels", links(officeDocument="word/document.xml"))
        archive.writestr("word/document.xml", f"<document><body>{body}</body></document>")
        archive.writestr("word/_rels/document.xml.rels", links(**{kind: f"{kind}.xml" for kind in parts}))
        for kind, xml in parts.items():
            archive.writestr(f"word/{kind}.xml", f"<{kind}>{xml}</{kind}>")
    return stream.getvalue()


def read(body, **parts):
    [sheet] = read_docx(docx(body, **parts)).sheets
    return sheet


def r(text, marks=""):
    """Each ">" in the text is a tab."""
    return f"<r><rPr>{marks}</rPr><t>{text.replace('>', '</t><tab/><t>')}</t></r>"


def p(content, layout=""):
    return f"<p><pPr>{layout}</pPr>{content if '<' in content else r(content)}</p>"


def tc(content, layout=""):
    return f"<tc><tcPr>{layout}</tcPr>{p(content)}</tc>"


def tbl(*rows):
    return f"<tbl>{''.join(f'<tr>{row}</tr>' for row in rows)}</tbl>"


def test_a_document_saved_by_a_word_processor():
    sheet = read_docx((SAMPLES / "letter.docx").read_bytes()).sheets[0]
    rows = list(sheet.rows.values())
    assert ["PCV-1", "4", "Natural gas", "25", "60¹", "12000"] in rows
    assert ["1. Paint yellow."] in rows
    assert sorted(sheet.struck.values()) == ["2"]


def test_paragraphs_are_apart_where_word_leaves_space():
    body = p("a") + p(r("b") + "<r><br/></r>" + r("c")) + p("") + p("d")
    assert read(body, styles=SPACED).rows == {0: ["a"], 2: ["b"], 3: ["c"], 5: ["d"]}
    assert read(body).rows == {0: ["a"], 1: ["b"], 2: ["c"], 4: ["d"]}


def test_merged_and_missing_cells():
    sheet = read(
        tbl(
            tc("Tag", '<vMerge val="restart"/>') + tc("Inlet", '<gridSpan val="2"/>'),
            tc("", "<vMerge/>") + tc("min") + f"<sdt><sdtContent>{tc('max')}</sdtContent></sdt>",
            '<trPr><gridBefore val="1"/></trPr>' + tc("25") + tc("60"),
        )
    )
    assert sheet.rows == {0: ["Tag", "Inlet"], 1: [None, "min", "max"], 2: [None, "25", "60"]}
    assert sheet.merges == [Merge(0, 0, 1, 0), Merge(0, 1, 0, 2)]


def test_tracked_changes_and_struck_text():
    sheet = read(
        tbl(
            tc("A") + tc(f"<del><r><delText>2</delText></r></del><ins>{r('4')}</ins>"),
            "<trPr><del/></trPr>" + tc("B") + tc("1"),
            tc(r("C", '<strike val="0"/><rPrChange><rPr><strike/></rPr></rPrChange>'))
            + tc(r("3", '<rStyle val="Old"/>')),
        ),
        styles='<style styleId="Old"><basedOn val="Gone"/></style><style styleId="Gone"><rPr><dstrike/></rPr></style>',
    )
    assert sheet.rows == {0: ["A", "4"], 1: [None, None], 2: ["C", None]}
    assert sheet.struck == {(0, 1): "2", (1, 0): "B", (1, 1): "1", (2, 1): "3"}


def test_hidden_text():
    sheet = read(p(r("Oxygen", "<vanish/>")) + p(r("60") + r("70", "<vanish/>")))
    assert (sheet.rows, sheet.hidden_rows, sheet.comments) == ({0: ["Oxygen"], 1: ["60"]}, {0}, {(1, 0): "70"})


def field(state="", result=""):
    marks = [f'<r><fldChar fldCharType="{kind}"/></r>' for kind in ("separate", "end")]
    start = f'<r><fldChar fldCharType="begin"><ffData>{state}</ffData></fldChar><instrText>REF x</instrText></r>'
    return start + result.join(marks)


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (r("m") + r("3", '<vertAlign val="superscript"/>') + r("/h"), "m³/h"),
        (f"<hyperlink>{r('spec')}</hyperlink>", "spec"),
        (field(result=r("60")), "60"),
        (field('<checkBox><default val="0"/><checked/></checkBox>') + field("<checkBox/>"), "☒☐"),
        (field('<ddList><result val="1"/><listEntry val="air"/><listEntry val="argon"/></ddList>'), "argon"),
        (f'<sdt><sdtPr><checkbox><checked val="1"/></checkbox></sdtPr><sdtContent>{r("x")}</sdtContent></sdt>', "☒"),
        (r("Size") + f"<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>{r('Choose')}</sdtContent></sdt>", "Size"),
        ('<r><sym font="Symbol" char="F0B3"/><t>5</t><sym font="Wingdings" char="F0A8"/></r>', "≥5☐"),
        (r("PCV") + "<r><noBreakHyphen/><t>1</t></r>", "PCV-1"),
        (r("1") + f"<oMath><f><num>{r('1')}</num><den>{r('2')}</den></f></oMath>", "1 1/2"),
    ],
)
def test_what_a_paragraph_shows(content, text):
    assert read(p(content)).rows == {0: [text]}


def test_lists_are_numbered():
    levels = (
        '<lvl ilvl="0"><lvlText val="%1."/></lvl><lvl ilvl="1"><numFmt val="lowerLetter"/><lvlText val="%1%2)"/></lvl>'
    )
    numbering = (
        f'<abstractNum abstractNumId="0">{levels}<lvl ilvl="2"><numFmt val="bullet"/></lvl></abstractNum>'
        '<num numId="1"><abstractNumId val="0"/></num><num numId="2"><abstractNumId val="0"/>'
        '<lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride></num>'
    )
    items = [(1, 0), (1, 1), (1, 1), (1, 2), (1, 0), (1, 1), (2, 0), (2, 0)]
    body = "".join(p("x", f'<numPr><ilvl val="{depth}"/><numId val="{name}"/></numPr>') for name, depth in items)
    marks = ["1.", "1a)", "1b)", "-", "2.", "2a)", "7.", "8."]
    assert read(body, numbering=numbering, styles=SPACED).rows == {row: [f"{mark} x"] for row, mark in enumerate(marks)}


def test_tabs_make_cells():
    padded = read(p("Inlet>>>60") + p("Temperature>15") + p("") + p("1.>Paint") + p(">Test"), styles=SPACED)
    assert padded.rows == {0: ["Inlet", "60"], 1: ["Temperature", "15"], 3: ["1. Paint"], 5: ["Test"]}
    assert (padded.paragraphs, padded.faults) == ({3, 5}, {})
    assert read(p("Tag>Min>Max") + p("A>>60")).rows[1] == ["A", None, "60"]
    assert set(read(p("Tag>>Min>Max") + p("Regulator 1>25>>>60") + p("A>>>60")).faults) == {2}


def test_notes_comments_boxes_and_margins():
    box = f"<txbxContent>{p('Sour gas')}</txbxContent>"
    document = read_docx(
        docx(
            p(
                r("60")
                + '<r><footnoteReference id="5"/><endnoteReference id="5"/></r><r><commentReference id="0"/></r>'
                + f"<r><AlternateContent><Choice>{box}</Choice><Fallback>{box}</Fallback></AlternateContent></r>"
                + "<r><drawing><blip/></drawing><object><OLEObject/></object></r>"
            )
            + '<sectPr><headerReference id="header"/><footerReference id="footer"/></sectPr>',
            footnotes=f'<footnote id="5">{p("70 at start")}</footnote>',
            endnotes=f'<endnote id="5">{p("gauge")}</endnote>',
            comments=f'<comment id="0">{p("Confirm")}</comment>',
            header=p("RFQ 12"),
            footer=p("Rev B"),
        )
    )
    [sheet] = document.sheets
    texts = ["RFQ 12", "60⁽¹⁾⁽²⁾", "Sour gas", "(1) 70 at start", "(2) gauge", "Rev B"]
    assert list(sheet.rows.values()) == [[text] for text in texts]
    assert sheet.comments == {(2, 0): "Confirm"}
    assert [ENGLISH.say(note) for note in document.notes] == ["It has 1 picture, which is not read."]
    assert "embedded file" in ENGLISH.say(document.doubts[0])


@pytest.mark.parametrize(
    "data",
    [docx(p("a"))[:200], docx("<p>"), docx("<sdt>" * 300 + "</sdt>" * 300), b"\xd0\xcf\x11\xe0" + bytes(600)],
    ids=["cut", "broken XML", "deep", "encrypted"],
)
def test_a_damaged_document_is_refused(data):
    with pytest.raises(InputError, match="damaged, or have a password"):
        read_docx(data)

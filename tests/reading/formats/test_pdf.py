import io
import random
import zlib
from pathlib import Path

import pytest
import typst
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Text as Note
from pypdf.generic import ArrayObject, DictionaryObject, FloatObject, NameObject, TextStringObject

from configurator.errors import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats.pdfs import content as pdf_content
from configurator.reading.formats.pdfs.pdf import read_pdf
from configurator.reading.formats.sheet import Merge

SAMPLES = Path(__file__).parents[2] / "data/letters"
HEAD = ["Tag", "Qty", "Fluid", "Inlet min", "Inlet max", "Flow"]
BODY = [["PCV-1", "2", "Natural gas", "25", "60", "12 000"], ["PCV-2", "1", "Air", None, "40", "800"]]
STROKES = ["0.5pt", "none", "(y: 0.5pt, x: none)", "(x, y) => (left: if x > 0 {0.5pt}, top: if y > 0 {0.5pt})"]


def typeset(source):
    return typst.compile(f"#set super(typographic: false)\n{source}".encode(), ignore_system_fonts=True)


def table(rows, settings="", header=None):
    def cells(row):
        return "".join(f"[{cell or ''}]," for cell in row)

    head = f"table.header({cells(header)})," if header else ""
    return f"#table(columns: {len(rows[0])}, {settings} {head} {''.join(map(cells, rows))})\n"


def drawn(content, packed=False):
    """A page of 600 by 800 points with this content, in Helvetica, or in a font with no map (/X)."""
    content = zlib.compress(content.encode(), 1) if packed else content.encode()
    stream_filter = b"/Filter/FlateDecode" if packed else b""
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R/Resources<</Font<</F 5 0 R/X 6 0 R>>>>>>",
        b"<</Length %d%s>>\nstream\n%s\nendstream" % (len(content), stream_filter, content),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
        b"<</Type/Font/Subtype/Type0/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType0/BaseFont/X>>]>>",
    ]
    data, index = b"%PDF-1.4\n", b"xref\n0 7\n0000000000 65535 f \n"
    for number, text in enumerate(objects, 1):
        index += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%s\nendobj\n" % (number, text)
    return data + index + b"trailer\n<</Root 1 0 R/Size 7>>\nstartxref\n%d\n%%%%EOF\n" % len(data)


def placed(*texts):
    """Writes the drawing commands for texts, each given as (x, y, text). y is measured upwards."""
    return " ".join(f"BT /F 10 Tf {x} {y} Td ({text}) Tj ET" for x, y, text in texts)


def saved(writer):
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()


def edited(data):
    return PdfWriter(clone_from=io.BytesIO(data))


def scan():
    stream = io.BytesIO()
    Image.new("L", (60, 80), 200).save(stream, "PDF")
    return stream.getvalue()


def read(data):
    [sheet] = read_pdf(data).sheets
    return sheet


def rows(data):
    sheet = read(data)
    assert not sheet.faults
    return list(sheet.rows.values())


def doubts(data):
    return " ".join(map(ENGLISH.say, read_pdf(data).doubts))


def test_a_letter_from_a_word_processor():
    sheet = read((SAMPLES / "letter.pdf").read_bytes())
    assert sheet.rows[4] == ["Project:", "North station", "Date:", "3 May"]
    assert {6, 7} <= sheet.paragraphs
    assert [sheet.rows[row] for row in range(9, 13)] == [
        ["Tag", "Qty", "Fluid", "Inlet pressure (barg)", None, "Flow\n(Sm3/h)"],
        [None, None, None, "min", "max"],
        ["PCV-1", "4", "Natural\ngas", "25", "60¹", "12000"],
        ["PCV-2", "1", "Natural\ngas with\nodorant", None, "40", "800"],
    ]
    assert {Merge(9, 0, 10, 0), Merge(9, 3, 9, 4)} <= set(sheet.merges)
    assert sheet.struck == {(11, 1): "2"}
    assert ["- No copper."] in sheet.rows.values()


@pytest.mark.parametrize("stroke", STROKES)
@pytest.mark.parametrize("align", ["left", "right", "center", "(x, y) => if y > 0 and x > 2 {right} else {left}"])
def test_tables_however_they_are_ruled_and_aligned(stroke, align):
    source = "Please quote.\n\n" + table([HEAD, *BODY], f"stroke: {stroke}, align: {align},") + "\nWith our regards."
    assert rows(typeset(source)) == [["Please quote."], HEAD, *BODY, ["With our regards."]]


@pytest.mark.parametrize("seed", [*range(25), 148, 263])
def test_no_value_lands_in_another_column_without_a_fault(seed):
    rng = random.Random(seed)
    body = [
        [
            f"PCV-{row}",
            *(str(rng.randrange(10 ** rng.randint(1, 5))) if rng.random() < 0.7 else None for _ in "abcd"),
            "Air",
        ]
        for row in range(rng.randint(1, 6))
    ]
    head = ["Tag", "Qty", "P1", "Outlet pressure", "Flow", "Fluid"]
    above, below = (rng.choice(["left", "center", "right"]) for _ in "ab")
    widths = ",".join(f"{rng.randint(55, 80)}pt" if name != head[3] else "90pt" for name in head)
    source = table([head, *body], f"stroke: none, align: (x, y) => if y == 0 {{{above}}} else {{{below}}},")
    sheet = read(typeset(source.replace("columns: 6", f"columns: ({widths})")))
    assert len(sheet.rows) == len(body) + 1
    for number, row in enumerate(body, 1):
        by_header = {sheet.cell(0, column): cell for column, cell in sheet.filled(number)}
        assert number in sheet.faults or by_header == {name: cell for name, cell in zip(head, row, strict=True) if cell}


@pytest.mark.parametrize("stroke", STROKES[:2])
@pytest.mark.parametrize("align", ["top", "horizon", "bottom"])
def test_wrapped_cells_and_a_header_over_two_columns(stroke, align):
    source = (
        f"#table(columns: (auto, 50pt, 50pt, auto), stroke: {stroke}, align: center + {align},"
        "table.cell(rowspan: 2)[Tag], table.cell(colspan: 2)[Inlet], table.cell(rowspan: 2)[Remarks], [min], [max],"
        r"[PCV-1], [25], [60], [With \ slam \ shut], [PCV-2], [], [40], [Painted \ yellow])"
    )
    sheet = read(typeset(source))
    *header, first, second = sheet.rows
    names = [[sheet.cell(row, column) for row in header if sheet.cell(row, column)] for column in range(4)]
    assert names == [["Tag"], ["Inlet", "min"], ["max"], ["Remarks"]]
    assert Merge(0, 1, 0, 2) in sheet.merges
    assert sheet.rows[first] == ["PCV-1", "25", "60", "With\nslam\nshut"]
    assert sheet.rows[second] == ["PCV-2", None, "40", "Painted\nyellow"]
    assert not sheet.faults


def test_text_that_runs_out_of_its_cell_is_a_fault():
    grid = "40 580 100 40 re 140 580 100 40 re 40 600 m 240 600 l S "
    texts = placed((50, 605, "Remarks"), (150, 605, "Qty"), (120, 585, "Class 600"))
    assert set(read(drawn(grid + texts)).faults) == {1}


def test_a_table_with_only_its_columns_ruled():
    body = "[Tag],[Inlet],[Flow],table.hline(),[A],[25],[100],[B],[],[200],[C],[60],[300]"
    source = f"#table(columns: 3, stroke: (x: 0.5pt, y: none), table.hline(), {body}, table.hline())"
    assert rows(typeset(source)) == [
        ["Tag", "Inlet", "Flow"],
        ["A", "25", "100"],
        ["B", None, "200"],
        ["C", "60", "300"],
    ]


def test_a_table_that_was_written_column_by_column():
    columns = [("Tag", "A", "B", "C"), ("Fluid", "Air", "Argon", "Air"), ("Inlet", "25", "40", "60")]
    texts = [(50 + 80 * x, 600 - 12 * y, text) for x, column in enumerate(columns) for y, text in enumerate(column)]
    assert rows(drawn(placed(*texts))) == [list(row) for row in zip(*columns, strict=True)]


def test_a_value_between_two_headers_is_a_fault():
    head = [(50, 600, "Tag"), (150, 600, "Inlet"), (250, 600, "Outlet")]
    sheet = read(
        drawn(placed(*head, (50, 585, "A"), (150, 585, "60"), (250, 585, "4"), (50, 570, "B"), (205, 570, "9")))
    )
    assert set(sheet.faults) == {2}


@pytest.mark.parametrize("stroke", STROKES[:2])
@pytest.mark.parametrize("repeat", [True, False])
def test_a_table_over_pages_is_one_table(stroke, repeat):
    body = [[f"PCV-{n}", "1", "Air", "25" if n < 5 else None, "60", f"{n}00"] for n in range(1, 90)]
    source = '#set page(header: [RFQ 12], numbering: "1 / 1")\n'
    source += table(body, f"stroke: {stroke},", HEAD) if repeat else table([HEAD, *body], f"stroke: {stroke},")
    sheet = read(typeset(source))
    assert list(sheet.rows.values()) == [["RFQ 12"], HEAD, *body, ["1 / 3"]]
    assert list(sheet.rows)[1:-1] == list(range(2, 92))


def test_another_header_overleaf_starts_another_table():
    source = table([["Tag", "barg"], ["A", "4"]]) + "#pagebreak()\n" + table([["Tag", "psig"], ["B", "4"]])
    assert list(read(typeset(source)).rows) == [0, 1, 3, 4]


def test_a_border_round_the_page_is_no_table():
    inner = table([HEAD, *BODY], "stroke: none,")
    source = f"#table(columns: (1fr, 1fr), [Project: North], [Rev: B], table.cell(colspan: 2)[{inner}])"
    assert rows(typeset(source)) == [["Project: North", "Rev: B"], HEAD, *BODY]


@pytest.mark.parametrize("angle", [90, 180, 270])
@pytest.mark.parametrize("stroke", STROKES[:2])
def test_turned_pages(angle, stroke):
    source = table([HEAD, *BODY], f"stroke: {stroke},")
    writer = edited(typeset(source))
    writer.pages[0].rotate(angle)
    assert rows(saved(writer)) == rows(typeset(f"#rotate({angle}deg, reflow: true)[{source}]")) == [HEAD, *BODY]


def test_upright_headers_and_a_watermark():
    source = "#set page(background: rotate(40deg, text(60pt)[DRAFT]))\n"
    source += table([["Tag", "#rotate(-90deg, reflow: true)[Inlet max]"], ["A", "60"]])
    assert rows(typeset(source)) == [["Tag", "Inlet max"], ["A", "60"], ["DRAFT"]]


def test_raised_struck_and_underlined_text():
    sheet = read(typeset("Qty #strike[2]4 at #underline[60]#super[1] and 9 #super[(2)], CO#sub[2]"))
    assert (sheet.rows, sheet.struck) == ({0: ["Qty 4 at 60¹ and 9 ⁽²⁾, CO2"]}, {(0, 0): "2"})


def test_text_printed_twice_or_over_other_text():
    assert rows(drawn(placed((50, 600, "Inlet 60"), (50.3, 600, "Inlet 60")))) == [["Inlet 60"]]
    assert rows(drawn(placed((50, 600, "111"), (52, 600, "222")))) == [["111", "222"]]


def annotation(**entries):
    def converted(value):
        if isinstance(value, list):
            return ArrayObject(map(FloatObject, value))
        return NameObject(value) if value.startswith("/") else TextStringObject(value)

    return DictionaryObject({NameObject(f"/{key}"): converted(value) for key, value in entries.items()})


def test_annotations_and_form_fields():
    writer = edited(drawn(placed((50, 600, "Qty 2 4"), (50, 500, "Fluid:"), (100, 500, "________"), (50, 400, "PED"))))
    for added in (
        annotation(Subtype="/StrikeOut", Rect=[0, 0, 1, 1], QuadPoints=[68, 610, 74, 610, 68, 597, 74, 597]),
        Note(rect=(90, 595, 105, 610), text="Confirm"),
        annotation(Subtype="/Widget", FT="/Tx", V="Oxygène", Rect=[98, 496, 200, 510]),
        annotation(Subtype="/Widget", FT="/Btn", AS="/Yes", Rect=[100, 398, 110, 408]),
        annotation(Subtype="/Ink", Rect=[0, 0, 9, 9]),
    ):
        writer.add_annotation(0, added)
    sheet = read(saved(writer))
    assert list(sheet.rows.values()) == [["Qty 4"], ["Fluid:", "Oxygène"], ["PED", "☒"]]
    assert (sheet.struck, sheet.comments) == ({(0, 0): "2"}, {(0, 0): "Confirm"})
    assert "Page 1: marks were drawn" in doubts(saved(writer))


def test_what_cannot_be_read_is_doubted():
    writer = edited(typeset("Inlet 60"))
    assert not doubts(saved(writer))
    writer.append(PdfReader(io.BytesIO(scan())))
    assert doubts(saved(writer)) == "Page 2: a scan or a picture, which was not read."
    assert "the text is invisible" in doubts(drawn("3 Tr " + placed((50, 600, "Inlet 60"))))
    assert "the font does not say" in doubts(drawn(placed((50, 600, "Inlet")) + " BT /X 10 Tf 90 600 Td <0019> Tj ET"))


def test_refusals():
    locked = edited(drawn(placed((50, 600, "Inlet 60"))))
    long = PdfWriter()
    whole = saved(locked)
    locked.encrypt("secret", algorithm="RC4-128")
    for _ in range(201):
        long.add_blank_page(9, 9)
    for data, cause in (
        (scan(), "is a scan"),
        (drawn(""), "no text"),
        (saved(locked), "password"),
        (whole[:-60], "damaged"),
        (b"%PDF-1.4\n%%EOF", "damaged"),
        (saved(long), "more than 200 pages"),
        (drawn(" " * 26_000_000, packed=True), "too much text or drawing"),
    ):
        with pytest.raises(InputError, match=cause):
            read_pdf(data)


def test_streams_are_bounded_before_they_are_unpacked(monkeypatch):
    monkeypatch.setattr(pdf_content, "MOST_UNPACKED_BYTES", 100_000)
    with pytest.raises(InputError, match="too large once unpacked"):
        read_pdf(drawn(" " * 200_000, packed=True))

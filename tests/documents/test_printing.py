"""Each format prints the whole of a view."""

import io
import re
import zipfile

import pdfplumber
import pytest
import typst
from PIL import ExifTags, Image
from printed import FORMATS, as_text
from support import EXAMPLES, opened, pdf_pages

import configurator
from configurator.documents.quotation import render
from configurator.documents.quotation.cover import prepare
from configurator.documents.quotation.view import Cell, CoverItem, Drawing, Remark, Row, Section
from configurator.documents.templates import Templates
from configurator.documents.workbook import sheet_name

CODE = "TAP-50-600-204-NG"
PRICES = configurator.read_prices(EXAMPLES / "prices.yaml")


@pytest.fixture
def quotation():
    return configurator.quote([{"code": CODE}], prices=PRICES, header={"reference": "Q&A-7", "revision": "B"})


@pytest.fixture
def view(quotation):
    return prepare(quotation, Templates())


@pytest.fixture
def printed(quotation, view, monkeypatch):
    monkeypatch.setattr(render, "prepare", lambda *_: view)
    return lambda kind: configurator.render(quotation, kind)


def points(count):
    notes = [
        Remark("unsplit", is_pressing=at == 1, cells=[str(at), "PCV-1", f"Point {at} is open."])
        for at in range(1, count + 1)
    ]
    return Section("Open points", notes=notes, columns=["No.", "Tags", "Matter"])


def cover_item(number, description, **more):
    return CoverItem(
        number, "", "", description, "", 2, [Cell("617.25", 617.25), Cell("1,234.50", 1234.5)], *[""] * 3, **more
    )


@pytest.mark.parametrize("kind", FORMATS)
def test_the_cover_prints_its_commercial_fields(view, printed, kind):
    view.items += [
        cover_item(2, "Smaller body", is_alternative=True, lead_time="9 weeks", breakdown=[Row("Silencer", "77.25")]),
        cover_item(3, "Freight", is_extra=True),
    ]
    view.notes.insert(0, points(2))
    view.signature = ["For the seller", "For the buyer"]
    text = as_text(printed(kind), kind)
    in_order = ["Smaller body", "9 weeks", "Silencer", "Freight", "Total", "Matter"]
    in_order += ["Point 2 is open.", "For the seller", "For the buyer"]
    assert re.search(".*".join(in_order), text)
    assert text.count("[1,234.50]") == 1
    assert "77.25" in text
    assert "unsplit" not in text


@pytest.mark.parametrize("kind", FORMATS)
def test_no_section_or_case_of_a_sheet_is_dropped(view, printed, kind):
    sheet, names = view.sheets[0], [f"Case{at}" for at in range(9)]
    loads = Row("Load", "unsplit", cells=[f"{at}7.7%" for at in range(9)])
    sheet.sections["unheard_of"] = Section("Packing", [Row("Crate", "Plywood")], [Remark("Keep dry.")])
    sheet.sections["more_cases"] = Section("Cases", [loads, Row("Basis", "Peak day")], columns=names)
    sheet.segments, sheet.drawings, sheet.sources = [], {}, []
    text = as_text(printed(kind), kind)
    assert [part for part in (*names, *loads.cells, "Peak day", "Plywood", "Keep dry.") if text.count(part) != 1] == []
    assert "unsplit" not in text


@pytest.mark.parametrize("kind", FORMATS)
def test_prices_alone(view, printed, kind):
    view.sheets = []
    text = as_text(printed(kind), kind)
    assert CODE in text
    assert "Specification sheet" not in text


def test_a_long_list_repeats_its_header_and_every_page_names_the_quotation(view, printed):
    view.sheets, view.notes = [], [points(110)]
    pages = [" ".join(page.split()) for page in pdf_pages(printed("pdf"))]
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert ("Matter" in page) == ("is open" in page)
        assert "Q&A-7 · Rev. B" in page
        assert f"Page {number} of {len(pages)}" in page


def test_a_sum_of_the_workbooks_amounts_leaves_alternatives_out(view, printed):
    view.items, view.totals = [cover_item(1, "Offered"), cover_item(2, "Other", is_alternative=True)], []
    view.money_places = 3
    cover = opened(printed("xlsx")).worksheets[0]
    assert [(cell.value, cell.number_format) for cell in cover["F"] if isinstance(cell.value, float)] == [
        (1234.5, "#,##0.000")
    ]
    assert cover.oddFooter.right.text == "Page &P of &N"


UNASSIGNED = "\u0378"  # no font has it


@pytest.mark.parametrize(
    ("line", "header", "place"),
    [
        ({"service": UNASSIGNED}, {}, "Line 2 (PCV-2), field service"),
        ({"notes": f"see {UNASSIGNED}"}, {}, "Line 2 (PCV-2), field notes"),
        ({}, {"customer": UNASSIGNED}, "Header field customer"),
        ({}, {"extras": [{"text": UNASSIGNED}]}, "Header field extras"),
    ],
)
def test_a_character_that_no_font_has_is_placed(line, header, place):
    """typst before 0.14.4 hides the cause of the failure."""
    quotation = configurator.quote([{"code": CODE}, {"code": CODE, "tag": "PCV-2", **line}], header=header)
    with pytest.raises(configurator.InputError, match=rf"^{re.escape(place)}: .*U\+0378"):
        configurator.render(quotation, "pdf")


@pytest.mark.parametrize(("tag", "tries"), [("PCV-1 ≤ Ω", [True]), ("阀-1", [True, False])])
def test_the_systems_fonts_are_tried_only_for_a_missing_character(monkeypatch, tag, tries):
    compile_pdf, seen = typst.compile, []

    def spy(*source, **options):
        seen.append(options["ignore_system_fonts"])
        return compile_pdf(*source, **options) if options["ignore_system_fonts"] else b"%PDF"

    monkeypatch.setattr(typst, "compile", spy)
    assert configurator.render(configurator.quote([{"code": CODE, "tag": tag}]), "pdf").startswith(b"%PDF")
    assert seen == tries


@pytest.mark.parametrize(
    ("pixels", "dpi", "turn", "millimetres"),
    [
        ((20, 10), (72, 72), 1, (34, 17)),
        ((2200, 200), (600, 150), 1, (55, 5)),
        ((300, 600), (300, 300), 1, (8.5, 17)),
        ((300, 600), (96, 96), 6, (34, 17)),
    ],
)
def test_a_logo_fills_the_same_box(tmp_path, pixels, dpi, turn, millimetres):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = turn
    Image.new("RGB", pixels, "navy").save(tmp_path / "logo.jpg", dpi=dpi, exif=exif)
    quotation = configurator.quote([{"code": CODE}], header={"logo": "logo.jpg"}, logo_folder=tmp_path)
    with pdfplumber.open(io.BytesIO(configurator.render(quotation, "pdf"))) as pdf:
        (drawn,) = pdf.pages[0].images
    assert [drawn[side] * 25.4 / 72 for side in ("width", "height")] == pytest.approx(millimetres, abs=0.2)
    drawing = zipfile.ZipFile(io.BytesIO(configurator.render(quotation, "xlsx"))).read("xl/drawings/drawing1.xml")
    extent = re.search(rb'<a:ext cx="(\d+)" cy="(\d+)"', drawing).groups()
    assert [int(side) / 36_000 for side in extent] == pytest.approx(millimetres, abs=0.2)


@pytest.mark.parametrize(
    ("wanted", "taken", "name"),
    [
        ("1 " + "😀" * 20, [], "1 " + "😀" * 14),
        ("'a/b'", [], "a b"),
        ("history", [], "history (2)"),
        ("x" * 40, ["X" * 31], "x" * 27 + " (2)"),
        ("[]", [], "-"),
    ],
)
def test_sheet_names(wanted, taken, name):
    assert sheet_name(wanted, taken) == name


def test_a_tag_of_emoji_names_its_sheet():
    quotation = configurator.quote([{"code": CODE, "tag": "😀" * 20}] * 2, header={"detail": "full"})
    assert opened(configurator.render(quotation, "xlsx")).sheetnames[1:] == [f"{at} " + "😀" * 14 for at in (1, 2)]


def test_long_terms_take_as_many_rows_as_show_them():
    terms = "\n".join(f"Clause {at}." for at in range(80))
    quotation = configurator.quote([{"code": CODE}], header={"terms": terms})
    cover = opened(configurator.render(quotation, "xlsx")).worksheets[0]
    cells = [cell for cell in cover["A"] if "Clause" in str(cell.value)]
    assert "\n".join(cell.value for cell in cells) == terms
    assert all(cover.row_dimensions[cell.row].height >= 15 * cell.value.count("Clause") for cell in cells)


def test_a_workbooks_plot_has_a_point_for_each_case(view, printed):
    view.sheets[0].drawings = {"capacity": Drawing("", "", "", [(1, 0), (9, 80)], (5, 7), cases={1: (5, 7), 2: (8, 3)})}
    sheet = opened(printed("xlsx")).worksheets[1]
    assert list(sheet.iter_rows(3, 4, 9, 10, values_only=True)) == [(5, 7), (8, 3)]

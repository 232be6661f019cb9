"""Quotations in their four formats, read back as text."""

import io
import re

import pytest
from PIL import Image
from printed import FORMATS, as_text, document
from pypdf import PdfReader
from support import EACH_FAMILY, EXAMPLES, REVISION, fields, opened, pdf_pages

import configurator

PRICES = configurator.read_prices(EXAMPLES / "prices.yaml")
ORDER = configurator.read_file(EXAMPLES / "order.csv")


@pytest.mark.parametrize("kind", FORMATS)
def test_every_format_has_the_same_figures(kind):
    header = {"tax": 20, "date": "2026-03-01", "valid_days": 30, "detail": "full"}
    text = document(ORDER, kind, prices=PRICES, header=header)
    expected = [
        "TAP-80-600-204-M4X-S103M-Q-WI",
        *("4,450", "4,227.5", "3,815.32"),  # 4450 × 0.95, and × 0.95³
        "0.526 × Cg × Pu × Fc",
        "= 40136",  # 0.526 × 3815.32 × 21.01325 × √(175.8 / (0.61 × 318.16))
        "40,130",  # rounded down
        *("336", "310", "1,130"),  # face to face, weight and height of the silenced DN80 in class 600
        *("17,066.65", "34,133.3", "40,411.09", "8,082.22", "48,493.31"),
        "726.4",  # kg: 2 × 310 + 94 + 4 × 3.1
        *("31 March 2026", "TT 1331", "A352 LCC", "Not PED certified in this size", "the gas leaves at"),
        *("not the maker's part number", "House rule", "must confirm", REVISION, "These prices are made up"),
    ]
    assert [figure for figure in expected if figure not in text] == []


def test_with_no_price_list_it_is_a_technical_offer():
    text = document(ORDER, "html")
    assert "Technical offer" in text
    assert "Unit price" not in text


def test_what_is_not_published_or_not_checked_is_said():
    text = document([fields("family=terval-a size=DN50 connection=PN25 pilot=302")], "md", header={"detail": "full"})
    assert "Face to face | **not published**" in text
    assert "Not checked" in text
    assert "The capacity was not checked" in text


@pytest.mark.parametrize(
    ("language", "paper", "width"), [("en", "letter", 612), *((s, "a4", 595) for s in ("fr", "es", "it", "de"))]
)
@pytest.mark.sweep
def test_a_sheet_keeps_to_two_pages(language, paper, width):
    long_texts = {"tag": "T" * 300, "service": "word " * 200, "notes": "note\n" * 40}
    lines = [fields(line) | long_texts for line in EACH_FAMILY]
    data = configurator.render(
        configurator.quote(lines, header={"language": language, "paper": paper, "detail": "full"}), "pdf"
    )
    pages = pdf_pages(data)
    starts = [max(at for at, page in enumerate(pages) if line["code"] in page) for line in lines]
    assert [start - starts[0] for start in starts] == [0, 2, 4, 6, 8, 10]
    assert "T" * 300 in "".join("".join(pages).replace("\u200b", "").split())
    assert round(PdfReader(io.BytesIO(data)).pages[0].mediabox.width) == width


def test_language_and_units():
    french = document(ORDER, "html", prices=PRICES, header={"language": "fr", "date": "2026-03-01"})
    assert all(text in french for text in ("1 mars 2026", "17 066,65", "3 815", "Pression"))
    assert "pressure" not in french.lower()
    american = document(ORDER, "html", header={"units": "us"})
    assert all(text in american for text in ("58.02 psig", "13.23 in", "683 lb", "113 °F"))


MARKUP = [
    "<script>alert(1)</script>",
    "=SUM(A1:A9)",
    "#panic() *b* _i_ $x$ @r",
    "[a](http://b.example) | `c`",
    "{{ 7*7 }}",
]


@pytest.mark.parametrize("kind", FORMATS)
def test_users_text_stays_text(kind):
    lines = [{"code": "TAP-50-600-204-NG", "tag": text, "service": text, "notes": text} for text in MARKUP]
    header = dict(zip(("seller", "customer", "reference", "terms", "price_note"), MARKUP, strict=True))
    data = configurator.render(configurator.quote(lines, header=header, prices=PRICES), kind)
    for text in MARKUP:
        assert as_text(data, kind).replace(" ", "").count(text.replace(" ", "")) >= 4
    if kind == "xlsx":
        cells = [cell for sheet in opened(data) for row in sheet.iter_rows() for cell in row]
        assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    elif kind != "pdf":
        assert b"<script" not in data
    if kind == "md":
        assert b"[a](" not in data


def test_the_page_is_self_contained():
    page = configurator.render(configurator.quote(ORDER, header={"detail": "full"}), "html").decode()
    assert page.count("<svg") == 9
    assert not re.search(r'<link|<script|(src|href)="(?!data:|#)|url\((?!#)', page)


def test_a_line_that_is_not_valid_needs_a_draft():
    lines = configurator.read_file(EXAMPLES / "enquiry.csv")
    with pytest.raises(configurator.NotValidError, match=r"PCV-202 \(invalid\)"):
        configurator.quote(lines)
    pages = pdf_pages(configurator.render(configurator.quote(lines, draft=True), "pdf"))
    assert all("DRAFT" in page for page in pages)
    assert any("hold 51.7 barg" in page for page in pages)


def test_completed_lines_mark_what_was_chosen():
    text = document([fields("inlet=20..60 outlet=4 flow=12000")], "md", complete=True)
    assert "Size | **DN80** (our choice)" in text
    assert "Completed by us" not in text


def test_a_logo(tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    quotation = configurator.quote(ORDER, header={"logo": "logo.png"}, logo_folder=tmp_path)
    assert len(PdfReader(io.BytesIO(configurator.render(quotation, "pdf"))).pages[0].images) == 1
    assert b"data:image/png" in configurator.render(quotation, "html")
    with pytest.raises(configurator.InputError, match="PNG or JPEG"):
        configurator.quote(ORDER, header={"logo": str(tmp_path / "logo.png")})


def test_one_template_can_be_replaced(tmp_path):
    (tmp_path / "cover.html.j2").write_text("<h1>Our own {{ view.items | length }}</h1>")
    text = document(ORDER, "html", templates=tmp_path)
    assert "Our own 3" in text
    assert "3,815" in text


@pytest.mark.parametrize(
    ("name", "source", "cause"),
    [
        ("cover.html.j2", "{{ view.__class__.__mro__ }}", "unsafe"),
        ("cover.html.j2", "{{ cycler.__init__.__globals__ }}", "unsafe"),
        ("cover.html.j2", "{{ 9 ** 9 ** 9 }}", "no powers"),
        ("cover.html.j2", "{{ 'a' * 10000000000 }}", "ordinary numbers"),
        ("cover.html.j2", "{% include '../pyproject.toml' %}", "failed"),
        ("cover.html.j2", "{% if %}", "cover.html.j2:1"),
        ("cover.htm.j2", "", "did you mean cover.html.j2"),
        ("quotation.typ", '#read("../outside.txt")', "failed"),
        ("quotation.typ", '#import "own.typ"', "may not use"),
    ],
)
def test_a_template_stays_in_its_sandbox(tmp_path, name, source, cause):
    (tmp_path / name).write_text(source)
    with pytest.raises(configurator.InputError, match=cause):
        document(ORDER, "pdf" if name.endswith("typ") else "html", templates=tmp_path)

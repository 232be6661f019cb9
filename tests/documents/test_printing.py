"""Each format prints the whole of a view."""

import re

import pytest
from printed import FORMATS, as_text
from support import EXAMPLES, opened, pdf_pages

import configurator
from configurator.documents.quotation import render
from configurator.documents.quotation.cover import prepare
from configurator.documents.quotation.view import Cell, CoverItem, Remark, Row, Section
from configurator.documents.templates import Templates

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

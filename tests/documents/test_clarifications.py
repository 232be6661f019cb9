"""The numbered list of clarifications and deviations."""

import pytest
from asking import READY, SOUR, asked, line
from printed import as_text, listed_points
from support import DATA, fields

import configurator
from configurator.documents.quotation.alerts import alerts
from configurator.documents.quotation.clarifications import sections

AWKWARD = b"""All regulators: area class Zone 1 IIB T3
Tag,Model,Inlet (barg),Outlet (barg),Flow (Sm3/h),Qty,NACE MR0175,Leakage class,Body,Remarks
PCV-1,Terval AP,20..60,4,30000,1,Yes,VI,steel,stainless steel body
PCV-2,,20..60,4,5000,1,Yes,VI,,Plus one spare for stores
PCV-3,,60..70,0.021,500,1,,,,make it five units
,,4,0.3,500 m3/h,2,,,,
"""


def quote(enquiry, **header):
    return configurator.quote(enquiry, complete=True, draft=True, header=header)


def awkward(**header):
    return quote(configurator.read_file(AWKWARD, name="enquiry.csv"), **header)


def rows(quotation):
    return [note.cells for section in sections(quotation) for note in section.notes]


def only(quotation, words):
    [(items, kind, text)] = [row for row in listed_points(quotation) if words in row[2]]
    return items, kind, text


@pytest.fixture(scope="module")
def offer():
    return awkward()


def test_one_numbered_list_in_order_of_weight(offer):
    [section] = sections(offer)
    assert (section.title, len(section.columns)) == ("Clarifications and deviations", 4)
    assert [row[0] for row in rows(offer)] == [str(number) for number in range(1, len(section.notes) + 1)]
    kinds = ["Please confirm", "Important", "Deviation", "Certificate", "By others", "Assumption", "Our proposal"]
    assert list(dict.fromkeys(row[2] for row in rows(offer))) == kinds
    assert all(cell in note.text for note in section.notes for cell in note.cells)
    assert (section.notes[0].is_pressing, section.notes[-1].is_pressing) == (True, False)


@pytest.mark.parametrize(
    ("words", "items", "kind"),
    [
        ("Asked: “Plus one spare for stores”. Offered: Quantity (1).", "PCV-2", "Deviation"),
        ("plain m³/h", "Item 5", "Please confirm"),
        ("Asked: “stainless steel body”. Offered: Body (steel).", "PCV-1", "Deviation"),
        ("Asked: “make it five units”. Offered: Quantity (1).", "PCV-3/1, PCV-3/2", "Deviation"),
        ("One regulator was asked for", "PCV-3/1, PCV-3/2", "Deviation"),
        ("Upstream gas filter", "All items", "By others"),
        ("“NACE MR0175: Yes”", "PCV-1, PCV-2", "Not included"),
        ("no PED certificate", "PCV-1", "Certificate"),
        ("natural gas", "All items", "Assumption"),
        ("(MOP) is taken", "All items", "Assumption"),
        ("with reference to EN 12186", "All items", "Assumption"),
        ("in addition to your enquiry: Slam shut. From 4 barg", "Item 5", "Our proposal"),
        ("We propose these set points", "All items", "Our proposal"),
    ],
)
def test_each_point_stands_once_with_its_items(offer, words, items, kind):
    assert only(offer, words)[:2] == (items, kind)


@pytest.mark.parametrize(("words", "listed_as"), [("NACE", "Not included"), ("Zone 1", "Not included")])
def test_a_requirement_that_was_not_checked_is_no_query_as_well(offer, words, listed_as):
    _, kind, text = only(offer, words)
    assert (kind, text.count(words)) == (listed_as, 1)


def test_a_requirement_in_a_footnote_is_named_as_not_checked():
    quotation = quote(configurator.read_file(DATA / "enquiries-sheets" / "14_notes.xlsx"))
    assert only(quotation, "NACE")[:2] == ("PCV-21", "Not included")


@pytest.mark.parametrize("language", ["en", "fr", "es", "it", "de"])
def test_the_list_is_the_same_after_reopening(language):
    first = awkward(language=language)
    again = configurator.quote(configurator.read_file(configurator.render(first, "yaml"), name="offer.yaml"))
    assert listed_points(again) == listed_points(first)
    assert [row[1] for row in listed_points(first) if "Zone 1" in row[2]] == [first.locale().translate("Not included")]


@pytest.mark.parametrize("kind", ["md", "html"])
@pytest.mark.parametrize("templates", [None, DATA / "released" / "templates"], ids=["shipped", "released"])
def test_the_list_is_whole_with_prices_alone(kind, templates):
    text = as_text(configurator.render(awkward(detail="prices"), kind, templates=templates), kind)
    assert all(words in text for words in ("NACE MR0175", "no PED certificate", "Plus one spare", "OPSO"))


def test_what_is_given_or_does_not_apply_is_not_assumed():
    given = f"{READY} medium=natural-gas temperature=40 outlet_mop=5 safety_code=en-12186"
    inert = f"{READY} medium=nitrogen temperature=40"
    listed = listed_points(configurator.quote([fields(given), fields(inert)]))
    [(items, text)] = [(items, text) for items, kind, text in listed if kind == "Assumption"]
    assert (items, text.endswith("is for its designer to verify.")) == ("Item 1", True)


def test_a_draft_lists_its_errors_and_a_bare_code_its_unchecked_limits():
    lines = [fields(f"{READY} tag=A flow=90000"), fields("code=TAP-50-600-204-NG tag=B")]
    quotation = configurator.quote(lines, draft=True)
    assert ["A", "Error"] in [row[1:3] for row in rows(quotation)]
    assert ["B", "Reservation"] in [row[1:3] for row in rows(quotation)]


def test_the_customer_is_not_told_to_ask_the_maker():
    _, kind, text = only(configurator.quote([fields(f"{READY} hydrogen=30")]), "hydrogen")
    assert kind == "Important"
    assert text.endswith("Use with your 30 % is subject to the maker's confirmation.")


def test_many_items_are_given_by_number_and_like_tags_told_apart():
    lines = [line(READY, *[asked(SOUR)] * (number != 35), tag="X") for number in range(1, 41)]
    assert only(configurator.quote(lines), SOUR)[0] == "Items 1–34, 36–40"
    assert only(configurator.quote(lines[33:36]), SOUR)[0] == "X (Item 1), X (Item 3)"


def test_a_sheet_repeats_what_is_open_on_its_item(offer):
    pressing = " ".join(alert.text for alert in alerts(offer, 2, lambda *_: ""))
    assert all(words in pressing for words in ("Plus one spare", "“NACE MR0175: Yes”: The equipment offered is not"))
    assert "stainless" not in pressing


def test_a_figure_in_a_remark_is_held_against_what_is_offered():
    quotation = configurator.quote([fields(READY) | {"notes": "the outlet should be 6 barg"}])
    _, kind, text = only(quotation, "should be 6 barg")
    assert kind == "Deviation"
    assert "Outlet pressure (4 barg)" in text

"""What the customer reads comes from a finding's data, and never from the seller's sentence."""

import io
from dataclasses import replace

import openpyxl
import pytest
from asking import READY, asked, line
from openpyxl.comments import Comment
from support import fields
from wordings import in_catalog

import configurator
from configurator.documents.quotation.clarifications import sections
from configurator.language.text import Locale, Text, TwoWordings

OWN_RULE = """
rules:
  - {id: ours, severity: warning, serious: yes, when: outlet > 1, source: {house: ours}, message: %s}
"""


def rows(quotation):
    return [tuple(note.cells[1:]) for section in sections(quotation) for note in section.notes]


def reopened(quotation):
    return configurator.quote(configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml"))


def unapplied(words, rule="not-applied", **data):
    return replace(asked("Whatever we tell the seller."), rule=rule, quoted=words, **data)


def pressing(*findings, catalog=None):
    quotation = configurator.quote([line(READY, *findings)], catalog=catalog)
    assert catalog or rows(reopened(quotation)) == rows(quotation)
    return [row[1:] for row in rows(quotation) if row[1] in ("Query", "Deviation", "Not checked", "Warning")]


def workbook():
    book = openpyxl.Workbook()
    for row in (
        ["All regulators to NACE MR0175"],
        [],
        ["Tag", "Code", "Inlet (barg)", "Outlet (barg)", "Flow (Sm3/h)", "Remarks"],
        ["A", "TAP-50-600-204-NG", 20, 4, "5000 (1)", "The outlet should be 6 barg"],
        [],
        ["(1) Flow to be doubled in phase 2"],
    ):
        book.active.append(row)
    book.active["D4"].comment = Comment("Outlet may be 5 barg", "buyer")
    book.save(stream := io.BytesIO())
    return configurator.read_file(stream.getvalue(), name="enquiry.xlsx")


def test_rewording_the_sellers_messages_changes_nothing_that_the_offer_lists():
    def reworded(number, finding):
        for_seller = Text(f"Other words, number {number}.")
        return replace(finding, text=TwoWordings(for_seller, Locale().for_customer(finding.text)))

    [read] = workbook().lines
    other = replace(read, findings=tuple(reworded(*each) for each in enumerate(read.findings)))
    before, after = (configurator.quote([each]) for each in (read, other))
    assert sorted(rows(after)) == sorted(rows(before)) == sorted(rows(reopened(after)))
    listed = " ".join(text for _, kind, text in rows(after) if kind in ("Query", "Deviation", "Not checked"))
    assert all(words in listed for words in ("NACE MR0175", "6 barg", "phase 2", "5 barg"))
    assert "Other words" not in listed


@pytest.mark.parametrize(
    ("data", "offered"),
    [
        ({"fields": ("body",)}, "Body (steel)"),
        ({"fields": ("family", "quantity")}, "Terval/AP; Quantity (1)"),
        ({"fields": ("medium", "outlet")}, "Medium (natural gas); Outlet pressure (4 barg)"),
        ({"fields": ("size", "monitor"), "offer": {"size": "DN50", "monitor": "yes"}}, "Monitor (none)"),
    ],
)
def test_a_deviation_says_what_is_offered_in_the_fields_that_are_not_met(data, offered):
    assert pressing(unapplied("Otherwise.", **data)) == [
        ("Deviation", f"Asked: “Otherwise”. Offered: {offered}. Please confirm what is required.")
    ]


def test_a_hazard_is_listed_as_not_checked():
    head = "These requirements were not checked, and the offer does not claim to meet them:"
    assert pressing(unapplied("To NACE.", unchecked=("NACE",))) == [("Not checked", f"{head} “To NACE”")]
    [(kind, text)] = pressing(unapplied("Stainless, NACE", unchecked=("NACE",), fields=("body",)))
    assert (kind, text.endswith("Not checked: NACE.")) == ("Deviation", True)
    note = unapplied("Stainless, NACE", "footnote", unchecked=("NACE",), fields=("body",))
    assert [kind for kind, _ in pressing(note)] == ["Query", "Not checked"]


def test_a_finding_for_the_seller_alone_reaches_no_customer():
    secret = replace(asked("Check their credit."), seller_only=True)
    assert secret.to_json()["customer_message"] is None
    assert pressing(secret) == []


def test_a_hint_at_a_field_is_for_the_seller_and_one_at_a_value_for_both():
    [field] = configurator.validate({"inlet_maxx": 4}).to_json()["findings"]
    assert field["message"] == f"{field['customer_message']} Did you mean inlet_max?"
    [value] = configurator.validate({"medium": "nitrogne"}).to_json()["findings"]
    assert value["customer_message"].endswith("Did you mean nitrogen?")


def test_no_shipped_rule_tells_the_customer_to_ask_the_maker(catalog):
    def customers(node):
        if isinstance(node, dict) and "message" in node:
            yield node.get("customer_message", node["message"])
        for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
            yield from customers(inner)

    assert len([wording for wording in in_catalog(catalog) if "Ask the maker" in wording]) > 20
    assert [wording for wording in customers(catalog.tree) if "Ask the maker" in wording] == []


@pytest.mark.parametrize(
    ("message", "told"),
    [
        ("Odd. Ask the maker.", "Odd. The maker must confirm this."),
        ("Ring Fred., customer_message: 'At {{ outlet }} we will call.'", "At 4 barg we will call."),
    ],
)
def test_a_users_rule_has_a_wording_for_the_customer(own_folder, message, told):
    assert pressing(catalog=configurator.load_catalog(own_folder(OWN_RULE % message))) == [("Warning", told)]


def test_a_replaced_message_replaces_the_customers_too(own_folder):
    catalog = configurator.load_catalog(own_folder("rules: [{id: hydrogen-share, message: We never do hydrogen.}]"))
    quotation = configurator.quote([fields(f"{READY} hydrogen=30")], catalog=catalog)
    assert ("Item 1", "Warning", "We never do hydrogen.") in rows(quotation)


def test_a_users_correspondence_keeps_its_effect(own_folder):
    words = "not_checked: [TA Luft]\nrephrased: {Ask the maker.: Our works will confirm., Fred: our engineer}"
    own_folder(words, "correspondence/ours.yaml")
    catalog = configurator.load_catalog(own_folder(OWN_RULE % "See Fred."))
    warning, not_checked = pressing(unapplied("Fred wants TA-Luft"), catalog=catalog)
    assert warning == ("Warning", "See our engineer.")
    assert (not_checked[0], not_checked[1].endswith("“Fred wants TA-Luft”")) == ("Not checked", True)
    hydrogen = configurator.quote([fields(f"{READY} hydrogen=30")], catalog=catalog)
    assert next(text for *_, text in rows(hydrogen) if "The gas holds" in text).endswith("Our works will confirm.")


@pytest.mark.parametrize("rule", ["left-open", "duty-missing"])
def test_the_letter_does_not_ask_twice_for_a_missing_figure(rule):
    enquiry = configurator.read_file(b"Code,Inlet (barg),Flow (Sm3/h)\nTAP-50-600-204-NG,20,500\n", name="a.csv")
    missing = replace(asked("Which outlet?"), rule=rule, fields=("outlet",))
    enquiry.lines[0] = replace(enquiry.lines[0], findings=(missing,))
    letter = configurator.report(enquiry, "md").decode()
    assert ("Which outlet?" in letter, "we still need" in letter) == (True, False)


def test_the_letter_on_a_saved_quotation_has_the_customers_wording():
    finding = replace(asked(""), text=TwoWordings(Text("Try --map."), Text("Which column is it?")))
    saved = configurator.render(configurator.quote([line(READY, finding)]), "yaml")
    letter = configurator.report(configurator.read_file(saved, name="offer.yaml"), "md").decode()
    assert ("Which column is it?" in letter, "map" in letter) == (True, False)

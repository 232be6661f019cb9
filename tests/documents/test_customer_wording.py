"""What the customer reads comes from a finding's data, and never from the seller's sentence."""

import io
import re
from dataclasses import replace

import openpyxl
import pytest
from asking import READY, asked, line
from openpyxl.comments import Comment
from printed import listed_points as rows
from support import fields

import configurator
from configurator.language.text import Locale, Text, TwoWordings

SELLERS_WORDS = {
    "fr": "consulte[rz] le fabricant|brochure",
    "es": "consulte al fabricante|folleto",
    "it": "consultare il costruttore|brochure",
    "de": "beim Hersteller nach|prospekt",
}
OWN_RULE = """
rules:
  - {id: ours, severity: warning, serious: yes, when: outlet > 1, source: {house: ours}, message: %s}
"""


def reopened(quotation):
    return configurator.quote(configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml"))


def unapplied(words, rule="not-applied", **data):
    return replace(asked("Whatever we tell the seller."), rule=rule, quoted=words, **data)


def pressing(*findings, catalog=None):
    quotation = configurator.quote([line(READY, *findings)], catalog=catalog)
    assert catalog or rows(reopened(quotation)) == rows(quotation)
    return [
        row[1:] for row in rows(quotation) if row[1] in ("Please confirm", "Deviation", "Not included", "Important")
    ]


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
    listed = " ".join(text for _, kind, text in rows(after) if kind in ("Please confirm", "Deviation", "Not included"))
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
    unconfirmed = "The equipment offered is not confirmed for this. Please settle it with us before you order."
    assert pressing(unapplied("To NACE.", unchecked=("NACE",))) == [("Not included", f"“To NACE.” {unconfirmed}")]
    asks_for_more = unapplied("Stainless, NACE", unchecked=("NACE",), fields=("body",))
    assert [kind for kind, _ in pressing(asks_for_more)] == ["Not included", "Deviation"]
    note = unapplied("Stainless, NACE", "footnote", unchecked=("NACE",), fields=("body",))
    assert [kind for kind, _ in pressing(note)] == ["Not included", "Please confirm"]


def test_a_finding_for_the_seller_alone_reaches_no_customer():
    secret = replace(asked("Check their credit."), seller_only=True)
    assert secret.to_json()["customer_message"] is None
    assert pressing(secret) == []


def test_a_hint_at_a_field_is_for_the_seller_and_one_at_a_value_for_both():
    [field] = configurator.validate({"inlet_maxx": 4}).to_json()["findings"]
    assert field["message"] == f"{field['customer_message']} Did you mean inlet_max?"
    [value] = configurator.validate({"medium": "nitrogne"}).to_json()["findings"]
    assert value["customer_message"].endswith("Did you mean nitrogen?")


def test_each_rule_has_a_wording_for_the_buyer_in_every_language_or_is_the_sellers_alone(catalog):
    rules = catalog.spec.rules.values()
    assert [rule.id for rule in rules if bool(rule.customer_message) == ("audience" in rule.model_fields_set)] == []
    assert [rule.id for rule in rules if rule.audience == "seller" and (rule.serious or rule.severity == "error")] == []
    read = [rule.customer_message or rule.message for rule in rules if rule.audience == "both"]
    read += [rule.because for rule in rules if rule.because]
    assert [text for text in read if re.search("(?i)ask the maker|house rule|brochure|catalog|not checked", text)] == []
    for language, sellers_words in SELLERS_WORDS.items():
        translations = configurator.locale(language).translations
        assert [text for text in read if re.search(sellers_words, translations[text], re.IGNORECASE)] == []


@pytest.mark.parametrize(
    ("message", "told"),
    [
        ("Odd. Ask the maker.", "Odd. The maker must confirm this."),
        ("Ring Fred., customer_message: 'At {{ outlet }} we will call.'", "At 4 barg we will call."),
    ],
)
def test_a_users_rule_has_a_wording_for_the_customer(own_folder, message, told):
    assert pressing(catalog=configurator.load_catalog(own_folder(OWN_RULE % message))) == [("Important", told)]


def test_a_replaced_message_replaces_the_customers_too(own_folder):
    catalog = configurator.load_catalog(own_folder("rules: [{id: hydrogen-share, message: We never do hydrogen.}]"))
    quotation = configurator.quote([fields(f"{READY} hydrogen=30")], catalog=catalog)
    assert ("Item 1", "Important", "We never do hydrogen.") in rows(quotation)


def test_a_users_correspondence_keeps_its_effect(own_folder):
    words = "not_checked: [TA Luft]\nrephrased: {Ask the maker.: Our works will confirm., Fred: our engineer}"
    own_folder(words, "correspondence/ours.yaml")
    catalog = configurator.load_catalog(own_folder(OWN_RULE % "See Fred."))
    not_checked, warning = pressing(unapplied("Fred wants TA-Luft"), catalog=catalog)
    assert warning == ("Important", "See our engineer.")
    assert (not_checked[0], not_checked[1].startswith("“Fred wants TA-Luft”")) == ("Not included", True)

"""Release 0.2 stored queries as sentences. It wrote the files in `data/released-2/stored`, which never change."""

import json
from dataclasses import replace

import pytest
from kept import Desk, client_for
from printed import listed_points
from support import DATA

import configurator
from configurator.language.text import Text
from configurator.model.finding import query
from configurator.quoting.quotation import Quoted

STORED = DATA / "released-2" / "stored"
STAINLESS = "All regulators shall have a stainless steel body"
# As that release listed them.
LISTED = {
    "en": [
        (
            "Please confirm",
            "“Flow (Sm3/h): 5000 (1)” has a note: “Flow to be doubled in phase 2”. Does it change what you need?",
        ),
        ("Please confirm", "A comment in your file says “Check with process”. Does it change what you need?"),
        ("Deviation", f"Asked: “{STAINLESS}”. Offered: Body (steel). Please confirm what is required."),
        ("Not included", "“All regulators to NACE MR0175”"),
    ],
    "de": [
        ("Bitte bestätigen", "Ein Kommentar in Ihrer Datei lautet „Check with process“. Ändert das Ihren Bedarf?"),
        (
            "Abweichung",
            f"Angefragt: „{STAINLESS}“. Angeboten: Gehäuse (Stahl). Bitte bestätigen Sie, was gefordert ist.",
        ),
        ("Nicht enthalten", "„All regulators to NACE MR0175“"),
    ],
}


def opened(data):
    return configurator.quote(configurator.read_file(data, name="offer.yaml"))


def rows(quotation):
    return [row[1:] for row in listed_points(quotation)]


def missing(wanted, listed):
    return [(kind, words) for kind, words in wanted if not any(kind == row[0] and words in row[1] for row in listed)]


def desk_with(catalog, name):
    desk = Desk(client_for(catalog), "tag,outlet\nA,4\n")
    desk.lines = json.loads((STORED / name).read_bytes())["lines"]
    return desk


@pytest.mark.parametrize("language", LISTED)
def test_a_saved_quotation_lists_what_it_did_and_is_saved_with_its_data(language):
    quotation = opened(STORED / f"offer-{language}.yaml")
    assert not missing(LISTED[language], rows(quotation))
    saved = configurator.render(quotation, "yaml")
    assert (f"quoted: {STAINLESS}" in saved.decode(), rows(opened(saved))) == (True, rows(quotation))


@pytest.mark.parametrize("kept_in", ["file", "browser", "file in the browser"])
def test_a_closed_query_stays_closed_and_the_open_ones_open(catalog, kept_in):
    saved = (STORED / "offer-with-closed-query.yaml").read_bytes()
    if kept_in == "browser":
        saved = desk_with(catalog, "browser-enquiry.json").download("offer/yaml")
    elif kept_in == "file in the browser":
        saved = Desk(client_for(catalog), saved, "offer.yaml").download("offer/yaml")
    listed = rows(opened(saved))
    assert not missing(LISTED["en"], listed)
    assert [row for row in listed if "sour" in row[1]] == [("Clarified", "You write “sour gas”. Answer: It is sweet")]


def test_the_browsers_refusals_are_put_to_the_customer_as_they_were(catalog):
    letter = desk_with(catalog, "browser-unreadable.json").download("questions").decode()
    assert "A – Flow: “1,500” could be 1.5 or 1500. Which is meant?" in letter
    assert "B – Medium: We have no figures for the fluid “ammonia”." in letter


@pytest.mark.parametrize(("words", "is_closed"), [("Sour gas.", True), ("NACE", True), ("gas", False)])
def test_an_answer_to_several_sentences_closes_each_whatever_its_wording(words, is_closed):
    record = Quoted(answered=["“Sour gas. NACE.” has not been applied. Please confirm what is required."])
    finding = replace(query("remark", Text("Quite other words.")), quoted=words)
    assert record.closes(finding) is is_closed

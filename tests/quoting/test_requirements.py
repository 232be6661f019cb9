"""Requirements on their way from a line to the seller and the offer, and the answers that dismiss them."""

import io
import json
from dataclasses import replace
from pathlib import Path

import pdfplumber
import pytest
import yaml
from asking import READY, line
from printed import as_text, listed_points
from support import opened

import configurator
from configurator.model.address import Address
from configurator.model.requirement import Requirement

BURNERS, PAINT = "Flows are per burner; there are four", "Painted <b>RAL 1021</b>"
HEAD = "Tag,Inlet (barg),Outlet (barg),Flow (Sm3/h),Gas temp. (°C)"
TWO = f'{HEAD},listed_requirements\nA,25,4,4000,40,[painting] {PAINT}\nB,25,4,4000,40,"[painting] {PAINT}\n{BURNERS}"\n'
IGNORE_BURNERS = b"answers: [{when: [per burner], answer: ignore}]"


@pytest.fixture
def enquiry():
    """The paint concerns both lines, and the unread text B alone."""
    read = configurator.read_file(f"{HEAD}\nA,25,4,4000,40\nB,25,4,4000,40\n".encode(), name="enquiry.csv")
    paint, burners = (
        Requirement(PAINT, "painting", (Address("", 5, 1),)),
        Requirement(BURNERS, None, (Address("", 6, 1),)),
    )
    read.lines = [replace(read.lines[0], requirements=(paint,)), replace(read.lines[1], requirements=(paint, burners))]
    return read


def readiness(quotation):
    return [item.result.ready for item in quotation.items]


def excluded(quotation):
    return [(items, text) for items, answer, text in listed_points(quotation) if answer == "Not included"]


def saved(quotation):
    return configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml")


def answers(when, answer="ignore"):
    return configurator.read_answers(json.dumps({"answers": [{"when": when, "answer": answer}]}).encode())


def test_an_unread_requirement_holds_its_line_and_one_with_a_topic_does_not():
    assert configurator.validate(line(READY, requirements=(Requirement(PAINT, "painting"),))).ready
    held = configurator.validate(line(READY, requirements=(Requirement(BURNERS),)))
    [finding] = [each for each in held.to_json()["findings"] if each["serious"]]
    assert (held.verdict, held.ready) == ("valid", False)
    assert (finding["rule"], finding["query"], finding["customer_message"]) == ("unread", False, None)


@pytest.mark.parametrize(
    "duty",
    ["inlet=25 outlet=4 flow=4000", "inlet=60..70 outlet=0.021 flow=500", "inlet=25 outlet=4 flow=4000 standby=1"],
)
def test_it_changes_no_hardware_and_holds_each_regulator_of_a_station(duty):
    plain, held = (
        configurator.quote([line(f"{duty} temperature=40", requirements=each)], complete=True)
        for each in ((), (Requirement(BURNERS),))
    )
    assert [item.result.code for item in held.items] == [item.result.code for item in plain.items]
    assert all("unread" in {finding.rule for finding in item.result.warnings} for item in held.items)
    assert not any(readiness(configurator.quote(saved(held))))


def test_they_come_back_from_worker_processes(enquiry):
    quotation = configurator.quote(enquiry.lines * 50, complete=True, jobs=2)
    assert readiness(quotation) == [True, False] * 50
    assert quotation.items[99].result.line.requirements == enquiry.lines[1].requirements


def test_the_json_lists_each_once_with_the_unread_first(enquiry):
    enquiry.header = {"customer": "Acme"}
    reading = json.loads(configurator.report(enquiry, "json"))["reading"]
    assert reading == enquiry.reading_json()["reading"]
    assert reading["header"] == {"customer": "Acme"}
    assert reading["requirements"] == [
        {"text": BURNERS, "cells": ["A6"], "lines": [1], "topic": None},
        {"text": PAINT, "cells": ["A5"], "lines": [], "topic": "painting"},
    ]


@pytest.mark.parametrize("kind", ["csv", "json"])
def test_a_report_that_is_read_back_still_holds_the_line(enquiry, kind):
    for _ in range(2):
        enquiry = configurator.read_file(configurator.report(enquiry, kind), name=f"checked.{kind}")
    assert [[each[:2] for each in read.requirements] for read in enquiry.lines] == [
        [(PAINT, "painting")],
        [(PAINT, "painting"), (BURNERS, None)],
    ]
    assert readiness(configurator.quote(enquiry, complete=True)) == [True, False]


@pytest.mark.parametrize("kind", ["csv", "xlsx", "yaml", "json"])
def test_selected_lines_keep_them(run, kind):
    Path("two.csv").write_text(TWO, encoding="utf-8")
    run(f"select two.csv -o chosen.{kind}")
    assert readiness(configurator.quote(configurator.read_file(f"chosen.{kind}"))) == [True, False]


def test_the_reports_show_each_once_and_the_letter_none(enquiry):
    rows = [" ".join(filter(None, row)) for row in opened(configurator.report(enquiry, "xlsx")).worksheets[-1].values]
    page = as_text(configurator.report(enquiry, "html"), "html")
    shown = [f"Unread “{BURNERS}” (A6) Concerns: B.", f"Listed “{PAINT}” (A5)"]
    assert [row for row in rows if BURNERS in row or PAINT in row] == shown
    assert (" ".join(shown) in page, page.count(BURNERS), page.count(PAINT)) == (True, 1, 1)
    assert b"We have no questions" in configurator.report(enquiry, "md")


@pytest.mark.parametrize(
    "command", ["validate two.csv", "select two.csv", "quote two.csv --complete -o a.md", "quote two.csv -o a.md"]
)
def test_the_terminal_shows_each_once(run, command):
    Path("two.csv").write_text(TWO, encoding="utf-8")
    Path("answers.yaml").write_bytes(IGNORE_BURNERS)
    told = run(command).output
    assert (told.count(BURNERS), told.count(PAINT), told.index(BURNERS) < told.index(PAINT)) == (1, 1, True)
    told = run(f"{command} --answers answers.yaml").output
    assert (told.count(BURNERS), told.count(PAINT), "Held by" in told) == (0, 1, False)


@pytest.mark.parametrize("kind", ["html", "md", "pdf", "xlsx", "xml", "csv"])
def test_the_offer_excludes_each_once_in_the_customers_words(enquiry, kind):
    document = configurator.render(configurator.quote(enquiry.lines[1:], complete=True), kind)
    text = as_text(document, "html" if kind == "xml" else kind)
    assert (text.count(BURNERS), text.count(PAINT), "Held by" in text) == (1, 1, False)
    assert ("not_included" if kind == "csv" else "Not included") in text


def test_a_saved_quotation_gives_the_same_document(enquiry):
    first = configurator.quote(enquiry, complete=True)
    again = configurator.quote(saved(first))
    assert excluded(first) == [("All items", f"“{PAINT}”"), ("B", f"“{BURNERS}”")]
    assert (configurator.render(again, "html"), again.differences) == (configurator.render(first, "html"), [])
    assert readiness(again) == [True, False]


def test_a_dismissal_is_saved_holds_for_a_text_raised_again_and_can_be_undone(enquiry, run):
    quotation = configurator.quote(enquiry, complete=True, answers=configurator.read_answers(IGNORE_BURNERS))
    reread = saved(quotation)
    reread.lines[1] = replace(reread.lines[1], requirements=(*reread.lines[1].requirements, Requirement(BURNERS)))
    for each in (quotation, configurator.quote(reread)):
        assert (readiness(each), BURNERS in str(excluded(each)), each.differences) == ([True, True], False, [])
    Path("offer.yaml").write_bytes(reread.data)
    assert run("validate offer.yaml --strict").exit_code == 0
    stored = yaml.safe_load(reread.data)
    assert stored["quotation"].pop("requirements") == [{"text": BURNERS, "answer": "ignore"}]
    undone = configurator.read_file(yaml.dump(stored).encode(), name="offer.yaml")
    assert readiness(configurator.quote(undone)) == [True, False]


@pytest.mark.parametrize("answer", ["complies", "deviation", "excluded", "extra", None])
def test_the_headers_answer_goes_before_a_standard_one_and_frees_the_line(enquiry, answer):
    header = {"requirements": [{"text": BURNERS.upper(), "answer": answer, "note": "Seen"}]}
    quotation = configurator.quote(enquiry, complete=True, header=header, answers=answers(["per burner"]))
    again = configurator.quote(saved(quotation))
    assert readiness(again) == [True, answer is not None]
    assert (BURNERS in str(excluded(again))) is (answer in ("excluded", None))
    assert [(each.answer, each.note) for each in again.header.requirements] == [(answer, "Seen")]


@pytest.mark.parametrize(
    ("when", "text", "is_dismissed"),
    [
        (["EN 10204", "3.1"], "Certificates to en10204-3.1.", True),
        (["EN 10204", "3.1"], "EN 10204 3.1 and 3.2", False),
        (["EN 10204", "3.1"], "EN 10204 3.1, NACE", False),
        (["EN 10204", "3.1"], "EN 10204 13.1", False),
        (["EN 10204", "3.1"], "EN 10204 certificates", False),
        (["EN 10204"], "EN 10204 3.1", False),
        (["delai de livraison"], "DÉLAI DE  LIVRAISON à préciser", True),
        (["paint"], "Painting by others", False),
        (["test", "witnessed test"], "Witnessed test, test test", True),
        (["ATEX", "zone 1"], "ATEX Zone 1", True),
    ],
)
def test_what_an_answer_covers(when, text, is_dismissed):
    answered = configurator.apply_answers(line(READY, requirements=(Requirement(text),)), answers(when))
    assert configurator.validate(answered).ready is is_dismissed


def test_where_two_answers_differ_the_one_that_promises_least_holds():
    held = line(READY, requirements=(Requirement("Witnessed test"),))
    for other in ("ignore", "complies"):
        [answered] = configurator.apply_answers(
            held, answers(["test"], other) + answers(["witnessed"], "extra")
        ).requirements
        assert answered.answer.answer == "extra"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("- {when: [a], answer: ignore}", "answers.yaml: It must hold only a list of answers"),
        ("answers: [ignore]", "answers.yaml: It must hold only a list of answers"),
        ("answers:\n- {when: [], answer: ignore}", "answers.yaml:2: when: Give one or more phrases"),
        ("answers:\n- {when: ['*'], answer: ignore}", "answers.yaml:2: when: Give one or more phrases"),
        ("answers:\n- {when: [a]}", "answers.yaml:2: answer: It must be given."),
        ("answers:\n- {when: [a], answer: skip}", "answer: “skip” is not one of complies, deviation"),
        ("answers:\n- {when: [a], answer: extra, price: much}", "answers.yaml:2: price: "),
        ("answers:\n- {when: [a], answer: ignore, notes: b}", "There is no field “notes”."),
    ],
)
def test_a_faulty_file_of_answers_is_refused_with_its_line(text, cause):
    with pytest.raises(configurator.InputError) as refusal:
        configurator.read_answers(text.encode(), name="answers.yaml")
    assert cause in str(refusal.value)


def test_the_file_fills_the_header_unless_the_seller_gives_another(enquiry):
    enquiry.header = {"customer": "Acme", "contact": "Jo Bloggs", "enquiry_reference": "RFQ-7"}
    header = configurator.quote(enquiry, complete=True, header={"contact": "Sam", "customer": None}).header
    assert (header.customer, header.contact, header.enquiry_reference) == ("Acme", "Sam", "RFQ-7")


@pytest.mark.parametrize("kind", ["pdf", "xlsx"])
@pytest.mark.parametrize(("count", "words"), [(40, 120), (1, 2000)])
def test_long_requirements_are_printed_whole(kind, count, words):
    texts = (f"{'some words ' * (words // 2)}end{number}." for number in range(count))
    quotation = configurator.quote([line(READY, requirements=tuple(map(Requirement, texts)))])
    data = configurator.render(quotation, kind)
    text = as_text(data, kind)
    assert [number for number in range(count) if f"end{number}." not in text] == []
    if kind == "pdf":
        pages = pdfplumber.open(io.BytesIO(data)).pages
        assert all(letter["bottom"] < page.height for page in pages for letter in page.chars)

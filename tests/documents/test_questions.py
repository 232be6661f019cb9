"""The queries as a letter to the customer."""

import re
from pathlib import Path

import pytest
from support import DATA

import configurator
from configurator.documents.check_report.enquiry_language import enquiry_language

HEADER = "Tag,Inlet (barg),Outlet (barg),Flow (Sm3/h),Remarks\n"
LETTERS = DATA / "enquiries-letters"


def letter(text, **options):
    return configurator.report(configurator.read_file(text.encode(), name="enquiry.csv"), "md", **options).decode()


def questions(text):
    return re.findall(r"(?m)^\d+\. (.*)", text)


def test_a_shared_query_stands_once_with_its_tags_words_and_cells():
    text = letter(f"{HEADER}A,20,4,500,sour gas\nB,20,4,500,\nC,20,4,500,sour gas\n")
    assert questions(text) == [
        "**A, C** – You write “sour gas”. Please confirm exactly what is required. (cell E2; cell E4)"
    ]


def test_a_missing_figure_is_asked_for_once():
    first, second = questions(letter(f"{HEADER}A,20,4,HOLD,\nB,20,,500,\n"))
    assert first.startswith("**A** – Flow is marked “HOLD”")
    assert second == "**B** – To size the regulator, we still need: outlet pressure."


@pytest.mark.parametrize("language", ["en", "fr", "es", "it", "de"])
def test_no_flag_reaches_the_customer(language):
    enquiry = configurator.read_file(f"{HEADER}A,20,4,12.345,\n".encode(), name="a.csv")
    first = questions(configurator.report(enquiry, "md", language=language).decode())[0]
    assert "12.345" in first
    assert first.rpartition(" (")[0].endswith("?")
    assert "--" not in first


def test_a_misspelt_header_brings_no_field_name():
    [question] = questions(letter("Tag,Inlet,Outlet,Flow,Temprature mni\nA,20,4,500,-10\n"))
    assert "Temprature mni: -10" in question
    assert "Did you mean" not in question


def test_with_nothing_to_ask_it_says_so():
    text = letter(f"{HEADER}A,20,4,500,\n")
    assert "We have no questions" in text
    assert not questions(text)


def test_the_customers_text_stays_text():
    [question] = questions(letter(f"{HEADER}_A_1,20,4,500,sour <b>x</b> *y* [a](b) --map\n"))
    assert question.startswith(r"**\_A\_1** – You write “sour &lt;b&gt;x&lt;/b&gt; \*y\* \[a\](b) --map”.")


@pytest.mark.parametrize("path", sorted(DATA.glob("enquiries-*/[0-9]*_[defi][erst][_.]*")), ids=lambda path: path.name)
def test_the_language_is_that_of_the_enquiry(catalog, path):
    assert enquiry_language(catalog, configurator.read_file(path)) == path.name[3:5]


@pytest.mark.parametrize(
    ("name", "flags", "greeting"),
    [
        ("03_fr_labels.txt", [], "Madame, Monsieur"),
        ("03_fr_labels.txt", ["--lang", "it"], "Gentili Signori"),
        ("01_uk_numbered.txt", [], "Dear Sir"),
        ("04_de_bullets.txt", [], "Sehr geehrte Damen und Herren"),
    ],
)
def test_the_command_writes_in_the_customers_language(run, name, flags, greeting):
    answer = run("validate", str(LETTERS / name), "-o", "questions.md", *flags)
    assert greeting in Path("questions.md").read_text(encoding="utf-8")
    assert "cannot write" not in answer.stderr


def test_a_remark_that_was_understood_is_put_as_a_proposal():
    text = letter(
        "Tag;Eingangsdruck;Ausgangsdruck;Durchfluss;SAV;Bemerkung\nA;4;0,05;600 Nm3/h;nein;mit SAV\n", language="de"
    )
    assert "„mit SAV“. Wir sehen vor: Sicherheitsabsperrventil" in text


def test_a_proposed_fix_cites_the_cells_of_the_fault():
    rows = "Tag,Model,Size,Connection,Inlet,Outlet,Flow\nA,Terval/AP,DN50,ANSI300,60,4,5000\n"
    [question] = questions(letter(rows, language="en"))
    assert re.findall(r"cell (\w+)", question) == ["D2", "E2"]

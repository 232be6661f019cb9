import re

import pytest
from wordings import all_wordings, in_program

import configurator
from configurator.cli.hints import IN_TERMINAL, with_hints
from configurator.language.text import ENGLISH, PLACEHOLDER, with_labels
from configurator.model.finding import open_query
from configurator.quoting.earlier_releases import with_data

FLAG = re.compile(r"(?<![\w-])--[a-z]|(?<!\S)-[a-z]\b|`")
FRENCH_PAGE = with_labels(configurator.locale("fr"))


def test_only_the_terminal_has_wordings_that_name_a_flag(catalog):
    terminal_only = {text for text, alone in in_program().items() if alone}
    flagged = {text for text in all_wordings(catalog) if FLAG.search(PLACEHOLDER.sub("x", text))}
    assert len(flagged) >= 5
    assert flagged <= terminal_only


def test_each_hint_belongs_to_a_message_that_is_still_said():
    assert [plain for plain in IN_TERMINAL if in_program()[plain.wording]] == []


def test_the_terminal_names_the_flag_in_its_language(run):
    assert "décimal (--decimal)." in " ".join(run("validate family=terval-ap flow=12,000 --lang fr").output.split())
    assert "--" not in configurator.validate({"family": "terval-ap", "flow": "12,000"}).errors[0].message


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [("a.json", b'[{"tag" 1}]', "Expecting"), ("a.yaml", b"lines: [a, {", "expected"), ("a.xlsx", b"PK\3\4", "zip")],
)
def test_only_the_terminal_repeats_what_a_library_says(name, data, cause):
    with pytest.raises(configurator.InputError) as raised:
        configurator.read_file(data, name=name)
    assert cause in with_hints(ENGLISH).say(raised.value.text)
    assert cause not in FRENCH_PAGE.say(raised.value.text)


@pytest.mark.parametrize(
    ("fields", "key", "label"),
    [
        ({"manual_price": "dear"}, "manual_price", "Prix unitaire"),
        ({"inlet_maxx": "4"}, "inlet_max?", "Pression amont"),
        ({"inlet_max": [1, 2, 3]}, "inlet_max", "Pression amont"),
    ],
)
def test_a_page_says_the_label_where_a_program_gets_the_key(fields, key, label):
    [error] = configurator.validate({"family": "terval-ap", **fields}).errors
    assert key in error.message
    assert (label in FRENCH_PAGE.say(error.text), key in FRENCH_PAGE.say(error.text)) == (True, False)


def test_a_question_saved_with_its_flag_is_still_reworded_for_the_customer(catalog):
    saved = "“1,500” could be 1.5 or 1500. Write it without the mark, or say which mark is the decimal one (--decimal)."
    finding = with_data(catalog, configurator.Line(), open_query(saved))
    assert finding.to_json()["customer_message"] == "“1,500” could be 1.5 or 1500. Which is meant?"

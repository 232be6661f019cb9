from collections import Counter
from dataclasses import replace

import pytest
from support import fields, validate

import configurator
from configurator.documents import status
from configurator.language.text import ENGLISH, Text
from configurator.model.address import Address
from configurator.model.finding import Finding, query
from configurator.model.shared_findings import shared_findings

HARDWARE = "code=SRV463S-25-PN16-2T5-FPM-QY medium=water"
READY = f"{HARDWARE} inlet=6 outlet=3 flow=5"
ASKED = query("open-query", Text("{{ text }}", text="Which gas?"))


def with_findings(text, *findings):
    return configurator.validate(replace(configurator.read_line(fields(text)), findings=findings))


@pytest.mark.parametrize(
    ("text", "queries", "state", "said"),
    [
        (READY, 0, "ready", "valid, ready"),
        (READY, 1, "open", "valid, 1 point open"),
        (HARDWARE, 0, "open", "valid, 1 point open"),
        (HARDWARE, 2, "open", "valid, 3 points open"),
        ("family=terval-ap", 1, "incomplete", "incomplete"),
        (f"{READY} inlet=90", 0, "invalid", "invalid"),
    ],
)
def test_state_and_its_words(text, queries, state, said):
    result = with_findings(text, *[ASKED] * queries)
    assert (status.state(result), ENGLISH.say(status.status_text(result))) == (state, said)


@pytest.mark.parametrize(
    ("duty", "said"),
    [
        ("inlet=6 outlet=3 flow=5", ""),
        ("inlet=6 outlet=3", "The capacity was not checked. Please give: maximum flow."),
        ("inlet_min=6 outlet=3 flow=5", "The pressure rating was not checked. Please give: maximum inlet pressure."),
    ],
)
def test_an_unchecked_limit_says_what_to_give(duty, said):
    assert ENGLISH.say(status.what_to_give(validate(f"{HARDWARE} {duty}"))) == said


def test_findings_are_labelled_and_ranked():
    note, warning, error = (Finding("rule", severity, (), ASKED.text) for severity in ("note", "warning", "error"))
    ranked = status.most_pressing_first([note, warning, replace(warning, serious=True), ASKED, error])
    assert [ENGLISH.say(status.finding_label(f)) for f in ranked] == ["Error", "Query", "Serious", "Warning", "Note"]


def test_the_summary_counts_ready_lines_apart():
    said = ENGLISH.say(status.summary_text(Counter(ready=3, open=1, invalid=2)))
    assert said == "6 lines (4 valid, 2 invalid): 3 ready, 1 valid with open points."


def test_a_shared_finding_is_gathered_once_with_its_lines():
    def asked(row):
        return query("remark", Text("{{ text }}", text="Sour gas?"), cells=(Address("", row, 1),), shared=True)

    everywhere, partly = shared_findings([[asked(1), asked(9), ASKED], [asked(1)], [asked(1), asked(9)]])
    assert ENGLISH.say(everywhere.text(["A", "B", "C"])) == "Sour gas?"
    assert ENGLISH.say(partly.text(["A", "B", "C"])) == "Sour gas? Concerns: A, C."

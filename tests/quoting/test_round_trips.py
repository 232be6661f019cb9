"""A line that had a query is not ready after it has been stored and read again."""

import json

import pytest
import yaml
from asking import PLAIN_FLOW, READY, SOUR, asked, line, seasonal
from support import DATA, fields

import configurator
from configurator.documents.blank_forms import TABLE_FORMATS, chosen_lines
from configurator.language.text import ENGLISH
from configurator.quoting.stored import unquoted_line


def awkward_lines():
    sour = asked(SOUR, shared=True)
    return [
        line(tag="A"),
        line(PLAIN_FLOW, sour, tag="B", carried={"P&ID": "D-100"}),
        seasonal("family=terval-ap", sour, asked("=Why, “then”?"), tag="C", carried={"Revision": "007"}),
        configurator.read_line(fields(f"{READY} tag=D 'notes=With slam shut'")),
    ]


def essence(result):
    queries = sorted(finding.message for finding in result.findings if finding.query)
    cases = [(case.name, dict(case.duty)) for case in result.line.cases]
    return result.tag, result.code, result.ready, queries, cases, dict(result.line.carried)


def first_choices():
    results = [configurator.select(each).candidates[0] for each in awkward_lines()]
    assert [result.ready for result in results] == [True, False, False, False]
    return results


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("kind", ["html", "yaml"])
def test_a_saved_quotation_gives_the_same_document(kind, language):
    first = configurator.quote(awkward_lines(), header={"language": language}, complete=True)
    again = configurator.quote(configurator.read_file(configurator.render(first, "yaml"), name="offer.yaml"))
    assert [item.result.ready for item in again.items] == [True, False, False, False]
    assert not again.differences
    assert configurator.render(again, kind) == configurator.render(first, kind)


@pytest.mark.parametrize("kind", TABLE_FORMATS)
def test_selected_lines_read_back_the_same(catalog, kind):
    data = chosen_lines(catalog, [configurator.select(each) for each in awkward_lines()], kind, ENGLISH)
    again = map(configurator.validate, configurator.read_file(data, name=f"chosen.{kind}").lines)
    assert list(map(essence, again)) == list(map(essence, first_choices()))


def test_lines_kept_in_the_browser_read_back_the_same():
    kept = json.loads(json.dumps([unquoted_line(result, ENGLISH) for result in first_choices()]))
    quotation = configurator.quote(kept)
    assert [essence(item.result) for item in quotation.items] == list(map(essence, first_choices()))
    assert configurator.render(quotation, "md").decode().count(SOUR) == 1


def test_deleting_a_query_answers_it():
    saved = yaml.safe_load(configurator.render(configurator.quote([line(PLAIN_FLOW)]), "yaml"))
    del saved["lines"][0]["queries"]
    again = configurator.quote(configurator.read_file(yaml.safe_dump(saved).encode(), name="offer.yaml"), strict=True)
    assert (again.is_ready, again.differences) == (True, [])


def test_validate_counts_the_doubts_of_a_released_quotation():
    lines = configurator.read_file(DATA / "released" / "quotation-with-doubts.yaml").lines
    assert ["plain m³/h" in " ".join(essence(configurator.validate(each))[3]) for each in lines] == [True, False]

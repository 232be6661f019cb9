"""Made-up enquiries in the trade's manner. The expected lines are model-labelled, and written without the reader."""

import json
import math
from functools import cache

import pytest
from support import DATA

import configurator
from configurator.model.fields import is_fitted

FOLDERS = sorted(path.parent for path in DATA.glob("enquiries*/expected.json"))
EXPECTED = {
    folder / name: entry
    for folder in FOLDERS
    for name, entry in json.loads((folder / "expected.json").read_text(encoding="utf-8")).items()
}
WITH_LINES = [path for path, entry in EXPECTED.items() if entry["lines"] or entry.get("or_all_ask")]


def each_of(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{path.parent.name}/{path.name}")


def asks(answer):
    return any(finding["query"] for finding in answer["findings"])


def is_held(answer):
    return any(requirement["topic"] is None for requirement in answer["requirements"])


def is_offered(answer):
    """With no question, once it is completed."""
    can_be_sized = answer["verdict"] == "incomplete" and {"inlet_min", "outlet", "flow_max"} <= answer["duty"].keys()
    return (answer["verdict"] == "valid" or can_be_sized) and not asks(answer) and not is_held(answer)


def wrong_values(wanted, answer):
    for name, figure in wanted.get("duty", {}).items():
        read = answer["duty"].get(name)
        is_near = isinstance(read, float) and math.isclose(read, figure, rel_tol=wanted.get("within", 0.005))
        yield from () if is_near or read == figure else [f"{name} is {read}"]
    for name, value in wanted.get("options", {}).items():
        read = answer["options"].get(name)
        is_right = {"yes": is_fitted(read or "none"), None: not is_fitted(read or "none")}.get(value, read == value)
        yield from () if is_right else [f"{name} is {read}"]
    for name in wanted.keys() & {"tag", "quantity", "verdict"}:
        if answer[name] not in (wanted[name] if isinstance(wanted[name], list) else [wanted[name]]):
            yield f"{name} is {answer[name]}"


def faults(wanted, answer):
    said = " ".join(finding["message"] for finding in answer["findings"]).lower()
    if is_offered(answer) or not wanted.get("or_asks"):
        yield from wrong_values(wanted, answer)
    checks = {
        "asks": wanted.get("asks", asks(answer)) == asks(answer),
        "readable": wanted.get("asks") is not False or answer["verdict"] != "unreadable",
        "flagged": not (wanted.get("flagged") and is_offered(answer)),
        "says": wanted.get("says", "").lower() in said,
        "never_says": "never_says" not in wanted or wanted["never_says"].lower() not in said,
    }
    yield from (f"{name}: {said}" for name, holds in checks.items() if not holds)


def answers(enquiry):
    return [configurator.validate(line).to_json() for line in enquiry.lines]


@cache
def checked(path):
    """Several tests look at each file, which is read and judged once."""
    enquiry = configurator.read_file(path)
    return enquiry, answers(enquiry)


@each_of(WITH_LINES)
def test_it_gives_the_expected_lines(path):
    entry, (enquiry, read) = EXPECTED[path], checked(path)
    if entry.get("or_all_ask") and not any(map(is_offered, read)):
        return
    tags = {answer["tag"] for answer in read}
    wanted = [line for line in entry["lines"] if not line.get("or_left_out") or line["tag"] in tags]
    assert len(read) == len(wanted)
    assert [fault for pair in zip(wanted, read, strict=True) for fault in faults(*pair)] == []
    listed = "\n".join(each["text"] for answer in read for each in answer["requirements"]).lower()
    asked = "\n".join(each["message"] for answer in read for each in answer["findings"] if each["query"]).lower()
    assert [text for text in entry.get("lists", []) if text.lower() not in listed] == []
    assert [text for text in entry.get("never_lists", []) if text.lower() in listed + asked] == []
    for name, text in entry.get("header", {}).items():
        assert text.lower() in enquiry.header[name].lower()


@each_of([path for path in EXPECTED if path not in WITH_LINES])
def test_a_file_with_no_regulator_gets_one_message(path):
    with pytest.raises(configurator.InputError, match=path.name):
        configurator.read_file(path)


@pytest.mark.parametrize("folder", [each for each in FOLDERS if "typical" in each.name or "ordinary" in each.name])
def test_unread_text_holds_at_most_one_plain_line_in_five(folder):
    paths = [path for path in WITH_LINES if path.parent == folder]
    pairs = [pair for p in paths for pair in zip(EXPECTED[p]["lines"], checked(p)[1], strict=False)]
    held = [is_held(answer) for wanted, answer in pairs if wanted.get("asks") is False]
    assert 5 * sum(held) <= len(held)


@each_of(WITH_LINES)
def test_every_cell_is_accounted_for(path):
    ledger = checked(path)[0].reading_json()["reading"]["ledger"]
    assert len({(entry["sheet"], entry["cell"]) for entry in ledger}) == len(ledger) > 0
    assert not [entry for entry in ledger if entry["reason"] == "not understood"]


@each_of([path for path in WITH_LINES if "tables" not in path.parent.name])
@pytest.mark.parametrize("kind", ["xlsx", "csv", "json"])
@pytest.mark.sweep
def test_its_report_reads_back_with_no_point_lost(path, kind):
    def outline(answer):
        is_open = answer["verdict"] != "valid" or any(finding["query"] for finding in answer["findings"])
        figures = {
            name: f"{value:.6g}" if isinstance(value, float) else value for name, value in answer["duty"].items()
        }
        return answer["tag"], answer["quantity"], is_open, figures

    enquiry, first = checked(path)
    again = configurator.read_file(configurator.report(enquiry, kind), name=f"checked.{kind}")
    assert list(map(outline, answers(again))) == list(map(outline, first))

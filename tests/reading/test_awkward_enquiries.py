"""Made-up enquiries in the trade's manner. The expected lines are model-labelled, and written without the reader."""

import json
import math

import pytest
from support import DATA

import configurator

FOLDERS = sorted(path.parent for path in DATA.glob("enquiries*/expected.json"))
EXPECTED = {
    folder / name: entry["lines"]
    for folder in FOLDERS
    for name, entry in json.loads((folder / "expected.json").read_text(encoding="utf-8")).items()
}
each_file = pytest.mark.parametrize("path", EXPECTED, ids=lambda path: f"{path.parent.name}/{path.name}")


def faults(wanted, answer):
    said = " ".join(finding["message"] for finding in answer["findings"]).lower()
    asks = any(finding["query"] for finding in answer["findings"])
    for name, figure in wanted.get("duty", {}).items():
        read = answer["duty"].get(name)
        is_near = isinstance(read, float) and math.isclose(read, figure, rel_tol=wanted.get("within", 0.005))
        yield from () if is_near or read == figure else [f"{name} is {read}"]
    yield from (name for name, value in wanted.get("options", {}).items() if answer["options"].get(name) != value)
    for name in wanted.keys() & {"tag", "quantity", "verdict"}:
        if answer[name] not in (wanted[name] if isinstance(wanted[name], list) else [wanted[name]]):
            yield f"{name} is {answer[name]}"
    checks = {
        "asks": wanted.get("asks", asks) == asks,
        "flagged": "flagged" not in wanted or asks or answer["verdict"] != "valid",
        "says": wanted.get("says", "").lower() in said,
        "never_says": "never_says" not in wanted or wanted["never_says"].lower() not in said,
    }
    yield from (f"{name}: {said}" for name, holds in checks.items() if not holds)


def answers(enquiry):
    return [configurator.validate(line).to_json() for line in enquiry.lines]


@each_file
def test_it_gives_the_expected_lines(path):
    read = answers(configurator.read_file(path))
    assert len(read) == len(EXPECTED[path])
    assert [list(faults(*pair)) for pair in zip(EXPECTED[path], read, strict=True)] == [[]] * len(read)


@each_file
def test_every_cell_is_accounted_for(path):
    ledger = configurator.read_file(path).reading_json()["reading"]["ledger"]
    assert len({(entry["sheet"], entry["cell"]) for entry in ledger}) == len(ledger) > 0
    assert not [entry for entry in ledger if entry["reason"] == "not understood"]


@each_file
@pytest.mark.parametrize("kind", ["xlsx", "csv", "json"])
def test_its_report_reads_back_with_no_point_lost(path, kind):
    def outline(answer):
        is_open = answer["verdict"] != "valid" or any(finding["query"] for finding in answer["findings"])
        figures = {name: pytest.approx(value) for name, value in answer["duty"].items()}
        return answer["tag"], answer["quantity"], is_open, figures

    enquiry = configurator.read_file(path)
    again = configurator.read_file(configurator.report(enquiry, kind), name=f"checked.{kind}")
    assert list(map(outline, answers(again))) == list(map(outline, answers(enquiry)))

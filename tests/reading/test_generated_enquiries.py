"""Known lines in seeded layouts come back the same, and nothing that is added to them is lost."""

import random

import pytest
from enquiry_writer import FORMATS, Writer, as_file

import configurator

# Each with the fields that would apply it.
STRAYS = {
    "with monitor": {"monitor": "yes"},
    "avec silencieux": {"silencer": "yes"},
    "Sour gas, 2% H2S": None,
    "NACE MR0175": None,
    "Oxygen service": {"medium": "oxygen"},
    "surge to 95 barg": None,
    "95 barg": {"inlet_max": 95},
    "-45 °C": {"temperature_min": -45},
    "Ambient: -45 °C": {"ambient_min": -45},
    "max. 85 dBA": {"noise_limit": 85},
    "75000 Sm3/h in winter": None,
    "Valves shall be fitted with a handwheel": None,
    "mit Schalldämpfer": {"silencer": "yes"},
}


def outline(line):
    duties = [case.duty for case in line.cases] or [line.duty]
    cases = [{"inlet": d.get("inlet_max"), "outlet": d.get("outlet"), "flow": d.get("flow_max")} for d in duties]
    return line.tag, line.quantity, line.family, line.choices, line.duty.get("medium"), cases


def shown(written):
    return "\n".join(" | ".join("" if cell is None else str(cell) for cell in row) for row in written.rows)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.sweep
def test_known_lines_come_back_with_no_query(kind):
    for seed in range(12 if kind == "pdf" else 60):
        written = Writer(random.Random(f"{kind} {seed}"), kind).write()
        lines = configurator.read_file(as_file(written, kind), name="enquiry").lines
        assert [f.message for line in lines for f in line.findings if f.severity != "note"] == [], shown(written)
        assert list(map(outline, lines)) == [line.outline() for line in written.lines], shown(written)


def with_a_stray(chance, written):
    """In an empty cell, in place of a cell's text, or after it."""
    stray = chance.choice(list(STRAYS))
    live = [at for at, row in enumerate(written.rows) if at not in written.struck and "PCV-108" not in row]
    row = chance.choice([*live, len(written.rows), len(written.rows) + 1])
    column = chance.randrange(max(map(len, written.rows)) + 1)
    written.rows = [list(each) for each in written.rows] + [[], []]
    cells = written.rows[row]
    cells += [None] * (column + 1 - len(cells))
    if {"No", "Non", "Nein"} & set(cells[column + 1 :]):
        cells += [None]
        column = len(cells) - 1  # as a label, it would be a question with its answer
    if (row - 1, column) in written.merges:
        written.merges.remove((row - 1, column))
    cells[column] = stray if cells[column] is None or chance.random() < 0.3 else f"{cells[column]} {stray}"
    return stray


def is_applied(line, fields):
    return bool(fields) and fields.items() <= {**line.choices, **line.duty}.items()


@pytest.mark.parametrize("kind", ["csv", "tsv", "xlsx", "html", "docx"])
@pytest.mark.sweep
def test_a_stray_requirement_is_applied_listed_or_asked_about_and_every_cell_is_in_the_ledger(kind):
    asked = 0
    for seed in range(150):
        chance = random.Random(f"stray {kind} {seed}")
        written = Writer(chance, kind).write()
        stray = with_a_stray(chance, written)
        enquiry = configurator.read_file(as_file(written, kind), name="enquiry")
        is_raised = any(f.query or f.severity == "error" for line in enquiry.lines for f in line.findings)
        is_taken = any(
            is_applied(line, STRAYS[stray]) or (stray == "95 barg" and 95 in line.duty.values())
            for line in enquiry.lines
        )
        is_listed = any(stray in each.text for line in enquiry.lines for each in line.requirements)
        assert is_raised or is_taken or is_listed, (stray, shown(written))
        asked += is_raised
        ledger = enquiry.reading_json()["reading"]["ledger"]
        cells = sorted(str(cell) for row in written.rows for cell in row if cell is not None)
        listed = sorted(entry["text"] or entry["struck"] for entry in ledger if entry["text"] != "Regards")
        assert listed == cells, shown(written)
        assert len({entry["cell"] for entry in ledger}) == len(ledger)
    assert asked > 75

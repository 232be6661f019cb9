"""What is said beside an order: each of these changes what should be offered, and none is a field."""

import pytest

import configurator

ORDER = "PCV-1: 1 x Terval/AP DN50 ANSI 600, natural gas, inlet 25-60 barg, outlet 4 barg, flow 4000 Sm3/h"
HEADER = "Tag,Qty,Fluid,Inlet (barg),Outlet (barg),Flow (Sm3/h)"


def read(text, name):
    return configurator.read_file(text.encode(), name=name).lines


def asks(line):
    return any(finding.query for finding in line.findings)


def letter(aside):
    return read(f"Hello,\n\nPlease quote:\n\n{ORDER}\n\n{aside}\n\nRegards,\nPurchasing\n", "letter.txt")


@pytest.mark.parametrize(
    "aside",
    [
        "Since it was issued the quantity of PCV-1 has gone up to 3.",
        "Please double the quantity.",
        "We need two of these.",
        "Please make that 3.",
        "PCV-1 is cancelled.",
        "Il en faudra finalement trois.",
        "Die Drücke sind noch vorläufig.",
    ],
)
def test_a_sentence_that_changes_the_order_is_asked_about(aside):
    (line,) = letter(aside)
    assert asks(line)


@pytest.mark.parametrize(
    "aside",
    [
        "The last one sits in a pit that floods most winters.",
        "Site is at 3200 m above sea level.",
        "The gas carries black powder.",
        "Flow is from right to left.",
        "All pressures are absolute.",
        "Winters here get down to minus forty.",
        "The following valves shall be gold plated:",
    ],
)
def test_one_that_is_not_understood_is_listed_and_holds_the_line(aside):
    (line,) = letter(aside)
    assert [(each.text, each.topic) for each in line.requirements] == [(aside, None)]
    assert not configurator.select(line).candidates[0].ready


@pytest.mark.parametrize(
    "aside",
    [
        "It must fail closed.",
        "The gas is not sour.",
        "PS: thanks for the calendar",
        "We need your offer by Friday.",
        "Tenders must be returned by 15 January.",
    ],
)
def test_one_that_changes_nothing_is_not(aside):
    (line,) = letter(aside)
    assert not asks(line)


@pytest.mark.parametrize(("count", "quantity"), [("three (3)", 3), ("a pair of", 2), ("zwei", 2), ("4 no.", 4)])
def test_a_quantity_may_be_a_word(count, quantity):
    (line,) = read(f"{count} Terval/AP DN50, inlet 25-60 barg, outlet 4 barg, flow 4000 Sm3/h", "letter.txt")
    assert line.quantity == quantity


@pytest.mark.parametrize("words", ["now, doubling in phase 2", "initially", "in total"])
def test_words_that_qualify_a_figure_are_asked_about(words):
    (line,) = read(f"{ORDER} {words}", "letter.txt")
    assert asks(line)


def test_a_postscript_is_no_design_pressure():
    (line,) = letter("PS: item 1 has to be gold plated.")
    assert asks(line)
    assert not line.unreadable


def test_a_case_name_holds_for_the_figures_after_it():
    text = (
        "Please quote one regulator, tag PCV-900.\n\n"
        "Winter: inlet 28 barg, outlet 6 barg, flow 14000 Sm3/h\nSummer: inlet 64 barg, outlet 6 barg, flow 3000 Sm3/h"
    )
    (line,) = read(text, "letter.txt")
    assert [(case.name, case.duty["inlet_min"], case.duty["flow_max"]) for case in line.cases] == [
        ("Winter", 28, 14000),
        ("Summer", 64, 3000),
    ]


def test_nobody_means_22_by_a_flow_of_22_000():
    (line,) = read(f'{HEADER}\nPCV-1,1,NG,25-60,4,"22,000"\n', "list.csv")
    assert line.duty["flow_max"] == 22000


def test_a_total_that_the_lines_do_not_reach_is_asked_about():
    rows = f"{HEADER}\nPCV-1,1,NG,25-60,4,800\nPCV-2,2,NG,25-60,4,900\nTotal,"
    assert [asks(line) for line in read(f"{rows}3,,,,\n", "list.csv")] == [False, False]
    assert [asks(line) for line in read(f"{rows}5,,,,\n", "list.csv")] == [True, True]


def test_several_tags_with_no_quantity_are_asked_about():
    (line,) = read("Tag,Inlet (barg),Outlet (barg),Flow (Sm3/h)\nPCV-5 A/B,25-60,4,800\n", "list.csv")
    assert asks(line)


def test_a_fraction_joined_to_a_word_does_not_hide_the_rest_of_a_remark():
    line = configurator.read_line({"size": "DN25", "notes": 'Was DN½" NPT with slam shut'})
    assert (line.choices["size"], line.choices["slam_shut"]) == ("DN25", "yes")


@pytest.mark.parametrize(("count", "asks"), [("two", False), ("three", True)])
def test_a_count_above_several_blocks_is_of_them_all(count, asks):
    blocks = "".join(f"\nTag: PRV-{number}\nInlet: 8 barg\nOutlet: 3 barg\nFlow: 90 Nm3/h\n" for number in (7, 8))
    lines = configurator.read_file(f"We need {count} regulators for our dairy.\n{blocks}".encode(), name="a.txt").lines
    assert [(line.quantity, any(f.query for f in line.findings)) for line in lines] == [(1, asks)] * 2


@pytest.mark.parametrize(
    ("lead_in", "medium"),
    [("Nitrogen, for a brickworks:", "nitrogen"), ("Nitrogen, or perhaps something else:", None)],
)
def test_a_fluid_that_leads_the_items_in_holds_for_them(lead_in, medium):
    items = "".join(f"{number}) 1 x DN50, P1 25 barg, P2 8 barg, 90 Nm3/h\n" for number in (1, 2))
    lines = configurator.read_file(f"{lead_in}\n\n{items}".encode(), name="a.txt").lines
    assert [(line.duty.get("medium"), asks(line)) for line in lines] == [(medium, not medium)] * 2


@pytest.mark.parametrize(
    "title",
    ["Demande de prix 88 : régulateurs de pression", "Demande de prix n° 88: régulateurs"],
)
def test_the_number_in_a_title_is_no_quantity(title):
    [line] = read(f"{title}\n\n{HEADER}\nPCV-1,2,natural gas,20,4,500\n", "e.csv")
    assert (line.quantity, asks(line)) == (2, False)


def test_a_count_above_the_table_is_still_asked_about():
    [line] = read(f"Please quote 12 regulators\n\n{HEADER}\nPCV-1,2,natural gas,20,4,500\n", "e.csv")
    assert asks(line)

"""Duties, counts and hardware in running text, and what becomes of the rest."""

import pytest

import configurator
from configurator.reading.meaning.sentences.figures import find_figures

TABLE = "Tag,Qty,Inlet (barg),Outlet (barg),Flow (Sm3/h)\nPCV-1,1,20,4,900\nPCV-2,1,20,2,500\n\n"


def in_a_letter(text):
    (line,) = configurator.read_file(f"Hello,\n\n{text}\n\nRegards\n".encode(), name="a.txt").lines
    return line


def below_a_table(text):
    return configurator.read_file(f'{TABLE}"{text}"\n'.encode(), name="a.csv").lines


def asks(line):
    return any(finding.query for finding in line.findings)


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("between 14 and 19 barg, 2 off", [("14 and 19 barg", "pressure"), ("2", "")]),
        ("4 bar and 20 °C", [("4 bar", "pressure"), ("20 °C", "temperature")]),
        ("25/45/60 psig", [("25/45/60 psig", "pressure")]),
        ("4 bar (58 psi) at 1 200 Nm3/h", [("4 bar (58 psi)", "pressure"), ("1 200 Nm3/h", "flow")]),
        ("4 bar a Milano", [("4 bar", "pressure")]),
    ],
)
def test_where_a_figure_starts_and_ends(catalog, text, figures):
    assert [(text[slice(*each.span)], each.kind) for each in find_figures(catalog, text)] == figures


@pytest.mark.parametrize(
    ("text", "inlet", "outlet", "quantity"),
    [
        ("Gas arrives at between 14 and 19 barg and has to be reduced to 3 barg.", (14, 19), 3, 1),
        ("4 bar in, 300 mbar out. Need 2 of them.", (4, 4), 0.3, 2),
        ("INLET PRESSURE: 35-70 BARG; OUTLET PRESSURE: 16 BARG; QTY: 3", (35, 70), 16, 3),
        ("Three regulators from 60 barg down to 4 barg.", (60, 60), 4, 3),
        ("From the grid we receive minimum 6 and maximum 8 bar. The outlet is 2 bar.", (6, 8), 2, 1),
        ("Il nous faut deux détendeurs, amont 8 à 16 bar, aval 2 bar.", (8, 16), 2, 2),
        ("Qty 3 - inlet 12 barg, outlet 1 barg", (12, 12), 1, 3),
    ],
)
def test_a_duty_is_read_from_a_sentence(text, inlet, outlet, quantity):
    line = in_a_letter(f"{text} Flow 500 Sm3/h.")
    assert line.duty == {"inlet_min": inlet[0], "inlet_max": inlet[1], "outlet": outlet, "flow_max": 500}
    assert (line.quantity, asks(line)) == (quantity, False)


@pytest.mark.parametrize(("words", "is_read"), [("each", True), ("per regulator", True), ("per burner", False)])
def test_a_flow_for_each_burner_is_not_the_regulator_s(words, is_read):
    line = in_a_letter(f"Two regulators, inlet 4 barg, outlet 1 barg, flow 200 Sm3/h {words}.")
    assert ("flow_max" in line.duty, asks(line)) == (is_read, not is_read)


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("A monitor is not required.", {"monitor": "none"}),
        ("All with built-in slam shut.", {"slam_shut": "yes"}),
        ("Slam shut required, but no monitor.", {"slam_shut": "yes", "monitor": "none"}),
        ("Bodies are to be SG iron throughout.", {"body": "iron"}),
        ("Please price a silencer as an option.", {}),
        ("Tag plates in stainless steel.", {}),
        ("The downstream pipe is DN150.", {}),
    ],
)
def test_a_sentence_fits_only_what_it_asks_for(text, choices):
    assert [(line.choices, line.family, asks(line)) for line in below_a_table(text)] == [(choices, None, False)] * 2


def test_a_sentence_that_names_a_tag_is_about_that_line_alone():
    assert [line.choices for line in below_a_table("PCV-2 with silencer.")] == [{}, {"silencer": "yes"}]
    assert [asks(line) for line in below_a_table("Scrap PCV-1, we found a spare")] == [True, False]


@pytest.mark.parametrize(
    ("text", "topic"),
    [("Delivery DAP Leeds", "delivery"), ("EN 10204 3.1 certificates", "certificates"), ("Mind the badgers.", None)],
)
def test_the_rest_is_listed_and_holds_its_lines_only_if_it_is_unread(text, topic):
    for line in below_a_table(text):
        assert ([(each.text, each.topic) for each in line.requirements], asks(line)) == ([(text, topic)], False)
        assert configurator.select(line).candidates[0].ready is (topic is not None)


@pytest.mark.parametrize("text", ["Page 1 of 2", "Prepared by: Process", "Tel. +44 113 496 0000", "Our ref: EST/26/34"])
def test_a_page_s_furniture_is_passed_over(text):
    assert [(line.requirements, line.findings) for line in below_a_table(text)] == [((), ())] * 2


@pytest.mark.parametrize(
    "fields", [{"code": "TAP-80-600-204-M4-S103M-HU"}, {"family": "terval-ap", "silencer": "none"}]
)
def test_notes_never_change_hardware_that_is_given(fields):
    line = configurator.read_line(fields | {"notes": "With silencer"})
    assert (line.choices, asks(line)) == (configurator.read_line(fields).choices, True)


@pytest.mark.parametrize("part", ["MONEL BODY", "with shuttle valve of the new kind", "with leak\ndetector"])
def test_what_a_description_asks_beyond_our_options_is_listed(part):
    text = f'Item,Qty,Description\n1,2,"Regulator, DN50, inlet 20 barg, outlet 4 barg, 900 Sm3/h, {part}"\n'
    (line,) = configurator.read_file(text.encode(), name="a.csv").lines
    assert [each.text for each in line.requirements] == [part.replace("\n", " ")]


def test_no_break_spaces_part_words_like_any_other():
    line = in_a_letter("4 bar in, 300 mbar out, 1 200 Sm3/h. Need 2 of them.".replace(" ", "\xa0"))
    assert (line.quantity, line.duty) == (2, {"inlet_min": 4, "inlet_max": 4, "outlet": 0.3, "flow_max": 1200})

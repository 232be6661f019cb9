"""One slip in a family file gives one message, at the slip's line, with its real cause."""

import pytest
from support import DATA

import configurator
from configurator.linting.likely_slips import figure_doubts, yaml_doubts

TOY = (DATA / "released-2" / "guide" / "own-catalog" / "toy-100.yaml").read_text(encoding="utf-8")
MESSAGE = "message: The silencer does not fit in {{ size }}."
K1 = "      k1: {value: 100, source: {table: 3}}\n"
LEAST = "least_differential: {value: 0.2 bar, source: {table: 1}}"


def added(figure):
    return "      k1: {", f"      {figure}, source: {{table: 1}}}}\n      k1: {{"


REFUSED = [
    ("0.2 bar", "0,2 bar", "`0,2 bar` has a decimal comma: write `0.2 bar`"),
    (LEAST, "least_differential:  {source: {table: 1}, value: '0,2 bar'}", "write `0.2 bar`"),
    ("0.8..5 barg", "0,8..5 barg", "write `0.8..5 barg`"),
    ("2.5: 0.8..2.5", "2.5: 0,8..2,5", "write `0.8..2.5`"),
    ("{0.8-2.5: 0.8", "{0,8-2,5: 0.8", "decimal comma"),
    ("DN50: 400", "DN50: 1,500", "write `1500` for thousands, or `1.500`"),
    ("DN50: 400", "DN50: 1 500", "gap in a number"),
    ("{cut: 5,", "{cut: 5 %,", "digits alone"),
    ("1..40 barg", "1-40 barg", "two dots and one unit: `1..40 barg`"),
    ("1..40 barg", "1 – 40 barg", "`1..40 barg`"),
    ("1..40 barg", "40 to 60 barg", "`40..60 barg`"),
    ("1..40 barg", "1...40 barg", "`1..40 barg`"),
    ("1..40 barg", "[1, 40]", "1..40 barg"),
    ("1..40 barg", "..40 barg", "no lower end"),
    ("1..40 barg", "1..40 bar(g)", "did you mean barg?"),
    ("1..40 barg", "1..40 PSIG", "did you mean psig?"),
    ("1..40 barg", "40 barg", "inlet_range: it should be a range of pressure"),
    ("1..40 barg", "1..40", "inlet_range: it should be a range of pressure"),
    ("1..40 barg", "1..40 °C", "but is a range of temperature"),
    ("1..40 barg", "not published", "leave it out"),
    ("1..40 barg", "n/a", "`not published`"),
    ("1..40 barg", "", "exactly one of"),
    ("0.8..5 barg", "5 barg", "outlet_range: it should be a range"),
    ("0.2 bar", "0.2..1 bar", "least_differential: it should be a single pressure difference"),
    ("0.2 bar", ".2 bar", "0 before the point"),
    ("0.2 bar", "1 bara", "it is a pressure difference"),
    ("fluid_temperature: {value: -10..50 °C", "fluid_temperature: {value: -10..50 C", "did you mean °C?"),
    ("fluid_temperature: {value: -10", "fluid_temperature: {value: −10", "`-10..50 °C`"),
    ("fluid_temperature: {value: -10..50", "fluid_temperature: {value: 50", "a range of temperature"),
    ("PN16: pn16", "PN16: PN16", "did you mean pn16?"),
    ("PN16: pn16", "PN16: 16", "`16` and `pn40`"),
    ("unit: barg, ", "", "spring_range: it should be a range of pressure"),
    ("k1: {value: 100", "k1: {value: 90..100", "k1: it should be a single number"),
    ("k1: {value: 100", "k1: {value:100", "a colon needs a space"),
    ("k1: {value: 100,", "k1: {value: 100", "comma is missing"),
    ("k1: {value: 100, source", "k1: {value: 100, sorce", "has `sorce`"),
    (K1, "      k1: {value: 100, source: {table: 3}\n", "not closed"),
    ("format: 1", "format:\xa01", "no-break space"),
    (K1, "      k1: {value: 100, source: {table: 3}}}\n", "closed that was not opened"),
    (K1, "      k1: 100\n", "{value: 1..40 barg, source"),
    (K1, "      k1: {value: 100, source: table 3}\n", "source: {table: 1}"),
    ("      k1:", "      K1:", "small letters"),
    ("      k1:", "\tk1:", "tab"),
    ("      k1:", "     k1:", "indentation"),
    ("cg: {by: [size]", "cg: {by: size", "[size]"),
    (*added("most_load: {value: 80"), "most_load: it should be a single percentage"),
    (*added("lock_up: {value: 0.1 bar"), "lock_up: it should be a single percentage"),
    (*added("steam_pressure: {value: 5 bar/h"), "unknown unit"),
    (*added("low_inlet_outlet: {value: 1 barg"), "it needs the figure low_inlet"),
    (*added("most_velocity: {value: 5..9 m/s"), "a single velocity"),
    (*added("protection_ratio: {value: 2..3"), "protection_ratio: "),
    (MESSAGE, "message: {{ size }} takes no silencer.", "needs quotes"),
    (MESSAGE, "message: {{ size }}", "needs quotes"),
    ('["{{ size }}", ', "[{{ size }}, ", "needs quotes"),
    ('["{{ size }}", ', "[DN{{ size }}, ", "needs quotes"),
    ('["{{ size }}", ', "[“{{ size }}”, ", "curly quotes"),
    ('phrase: "{{ value }} vent"', "phrase: {{ value }} vent", "needs quotes"),
    (MESSAGE, "message: Too small: no silencer.", "holds a colon"),
    (MESSAGE, 'message: "Small" has no silencer.', "put all of it in quotes"),
    (MESSAGE, 'message: "No silencer.', "not closed"),
    (MESSAGE, "mesage: No silencer.", "did you mean message?"),
    ("name: Toy 100", "name:Toy 100", "a colon needs a space"),
    ("name: Toy 100", "name Toy 100", "colon is missing"),
    ("name: Toy 100", "name:", "no value"),
    ("name: Toy 100", "name: Toy\x0b100", "control character"),
    ("  toy-100:", "  Toy_100:", "small letters"),
    ("prefix: TOY", "prefix: toy", "capitals"),
    ("{house: a made-up rule}", "{house: made up, like the rest}", "`like the rest` is cut off"),
    ("{house: a made-up rule}", "{hous: made up}", "did you mean house?"),
    ("{house: a made-up rule}", "our practice", "source: {table: 1}"),
    ("Ductile iron", "Iron, painted", "`painted` is cut off"),
    ("[[DN25, internal]]", "[[*, internal]]", '"*"'),
    ("[[DN25, internal]]", "[DN25, internal]", "brackets"),
    ("[plain, piped]", "[“plain”, piped]", "curly quotes"),
    ("values: [DN25, DN50]", "values: {DN25, DN50}", "a list stands in [...]"),
    ("values: [DN25, DN50]", "values: DN25, DN50", "`DN50` is cut off"),
    ("== 'piped'", "== ‘piped’", "curly quotes"),
    ("== 'piped'", "= 'piped'", "write =="),
    ("highest_inlet > 16", "highest_inlet > 16,5", "a decimal takes a point"),
    ("highest_inlet > 16", "!ped", "write `not`"),
    ("[gas]", "[air]", "and is `air`"),
    ("    maker:", "    like: terval\n    maker:", "did you mean terval-a?"),
]
DOUBTED = [
    ("[0.8-2.5, 2-5]", "[0,8-2,5, 2-5]", "write `0.8-2.5`"),
    ("unit: barg", "unit: psig", "say so with `unit: psig` on this option"),
    ("1..40 barg", "1..40 bar", "inlet_range: it should be a range of pressure (barg, psig)"),
    ("0.2 bar", "0.2 barg", "a single pressure difference"),
    ("unit: mm, ", "", "face_to_face: it should be a single length"),
    ("2-5: 2..5", "2-5: 2..6", "2-5 is named for 2-5 barg, but its spring_range is 2-6 barg"),
    ("2-5: 2..5", "2-5: 29..80 psig", "2-5 is named for 2-5 barg, but its spring_range is 29-80 psig"),
    ("2-5], source", "2-5], unit: barg, quantities: {2-5: 2..6}, source", "but its quantity is 2-6 barg"),
    ("{DN25: 100, DN50", "{DN25|DN50: 100, DN50", "DN50 is given twice"),
    ("[DN25, DN50]", "[DN25, DN50, DN80 DN100]", "put commas between values"),
    ("[none, internal], default: none", "[None, internal]", "did you mean none?"),
    (MESSAGE, "message: It needs kit #3.", "`#3.` is dropped"),
    ("when: highest_inlet > 16", "when:", "`when` is empty"),
    ("rows: {Body: Ductile iron}", "notes: [Painted, but not inside.]", "splits the note"),
]


def slipped(tmp_path, old, new):
    assert old in TOY
    (tmp_path / "toy.yaml").write_text(TOY.replace(old, new, 1), encoding="utf-8")
    return f"toy.yaml:{TOY[: TOY.index(old)].count(chr(10)) + 1}: "


@pytest.mark.parametrize(("old", "new", "cause"), REFUSED, ids=[new for _, new, _ in REFUSED])
def test_a_slip_is_refused(tmp_path, old, new, cause):
    place = slipped(tmp_path, old, new)
    with pytest.raises(configurator.CatalogError) as refusal:
        configurator.load_catalog(tmp_path)
    said = str(refusal.value)
    assert (len(refusal.value.problems), place in said, cause in said) == (1, True, True), said


@pytest.mark.parametrize(("old", "new", "cause"), DOUBTED, ids=[new for _, new, _ in DOUBTED])
def test_a_slip_that_loads_is_doubted(tmp_path, old, new, cause):
    place = slipped(tmp_path, old, new)
    catalog = configurator.load_catalog(tmp_path)
    [said] = [*yaml_doubts(catalog), *figure_doubts(catalog.families["toy-100"])]
    assert (place in said, cause in said) == (True, True), said


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[DN25, DN50]", "[DN25,DN50]"),
        ("{DN25: 100, DN50: 400}", "{DN25: 100,DN50: 400}"),
        ("2-5: 2..5", "2-5: 29..72.5 psig"),
        ("rows: {Body: Ductile iron}", "by: size, columns: [DN25, DN50], millimetres: {A: [100,200]}"),
    ],
)
def test_what_is_no_slip(tmp_path, old, new):
    slipped(tmp_path, old, new)
    catalog = configurator.load_catalog(tmp_path)
    assert not [*yaml_doubts(catalog), *figure_doubts(catalog.families["toy-100"])]


def test_a_shared_figure_that_breaks_every_family_is_one_error(own_folder):
    with pytest.raises(configurator.CatalogError) as refusal:
        configurator.load_catalog(own_folder("figures: {most_load: {value: 70..80 %, source: {house: ours}}}"))
    [said] = refusal.value.problems
    assert "own.yaml:2: figures.most_load: it should be a single percentage" in said

"""A sheet cut into its regions, before any value is read."""

import configurator
from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.sheets import lay_out
from configurator.reading.meaning.labels.glossary import CatalogGlossary


def laid_out(catalog, text):
    rows = {
        index: [cell.strip() or None for cell in row.split("|")] for index, row in enumerate(text.split("\n")) if row
    }
    return lay_out(Sheet(rows=rows), CatalogGlossary(catalog))


def values(layout):
    slots = (slot for region in layout.regions for item in region.items for slot in item.slots())
    return [(slot.label.field, slot.cell, slot.unit or slot.label.unit, slot.case) for slot in slots]


def test_a_second_row_of_ends_with_their_units_is_part_of_the_heading(catalog):
    layout = laid_out(catalog, "Tag|Inlet pressure||Outlet\n|Min (barg)|Max (barg)|(mbar)\nA-1|4|7|75")
    assert [value[:3] for value in values(layout)[1:]] == [
        ("inlet_min", "4", "barg"),
        ("inlet_max", "7", "barg"),
        ("outlet", "75", "mbar"),
    ]


def test_figures_run_on_under_a_second_column_of_labels(catalog):
    text = "Tag|A-1|Quantity|2\nService|Kiln|Fluid|NG\n|Unit|Min|Max\nInlet pressure|barg|4|7\nFlow|Nm3/h||900"
    assert values(laid_out(catalog, text))[4:] == [
        ("inlet", "4", "barg", "Min"),
        ("inlet", "7", "barg", "Max"),
        ("flow", "900", "Nm3/h", "Max"),
    ]


def test_a_title_and_a_total_are_no_lines(catalog):
    layout = laid_out(catalog, "North site\nTag|Qty|Outlet\nA-1|2|4\nA-2|3|4\nTotal|5|")
    assert [[item.rows for item in region.items] for region in layout.regions] == [[[2], [3]]]
    assert ([note.text for note in layout.notes], layout.totals) == (["North site"], [(4, 0), (4, 1)])


def test_a_list_in_a_letter_is_no_heading():
    mail = (
        "Hello,\n\nTag: A\nInlet: 24 bar\nOutlet: 3 bar\nFlow: 6000 Sm3/h\nAccessories: monitor, slam shut, silencer\n"
    )
    [line] = configurator.read_file(f"{mail}\nRegards,\nAnn\n".encode(), name="mail.txt").lines
    assert line.choices == {"monitor": "yes", "slam_shut": "yes", "silencer": "yes"}


def test_a_title_above_a_title_block_is_no_section_of_the_form():
    rows = [
        "PRESSURE REGULATOR DATA SHEET,,,",
        "Client,Acme,,",
        ",,,",
        "Tag,,A-1,A-2",
        "Fluid,,Natural gas,Natural gas",
    ]
    rows += ["Inlet pressure max,barg,45,40", "Outlet pressure,barg,28,5", "Flow max,Sm3/h,900,800"]
    lines = configurator.read_file("\n".join(rows).encode(), name="sheet.csv").lines
    assert [(line.tag, line.duty["outlet"]) for line in lines] == [("A-1", 28), ("A-2", 5)]

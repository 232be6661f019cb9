"""One sheet, cut into its regions."""

from itertools import groupby

from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.forms import find_forms
from configurator.reading.layout.glossary import Glossary
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.passages import find_passages
from configurator.reading.layout.regions import Layout
from configurator.reading.layout.tables import find_tables


def lay_out(sheet: Sheet, glossary: Glossary) -> Layout:
    """A heading that names a single field is taken only where nothing else is found."""
    grid = Grid(sheet)
    layout = _lay_out(grid, glossary, least_fields=2)
    labels = (label for region in layout.regions for label in region.labels)
    if sum(bool(label.header and label.header.is_technical) for label in labels) < 2 and not any(
        region.kind == "table" for region in layout.regions
    ):
        other = _lay_out(grid, glossary, least_fields=1)
        if any(region.kind == "table" and region.items for region in other.regions):
            return other
    return layout


def _lay_out(grid: Grid, glossary: Glossary, least_fields: int) -> Layout:
    sheet = grid.sheet
    layout = Layout(sheet)
    rest = [row for row in find_tables(grid, glossary, layout, least_fields) if grid.own(row)]
    tops = [item.place[0] for region in layout.regions for item in region.items[:1]]
    # A single column of text is a letter, whatever its format.
    is_letter = not tops and all(len(grid.own(row)) == 1 for row in rest)
    layout.passages += find_passages(grid, glossary, [row for row in rest if is_letter or row in sheet.paragraphs])
    cells = [] if is_letter else [row for row in rest if row not in sheet.paragraphs]
    for _, rows in groupby(cells, key=lambda row: sum(top < row for top in tops)):
        find_forms(grid, glossary, layout, list(rows))
    layout.regions.sort(key=lambda region: region.span.start)
    return layout

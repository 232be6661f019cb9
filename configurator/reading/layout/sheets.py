"""Cuts one sheet into its tables, then its passages of text, and then its forms."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.forms import find_forms
from configurator.reading.layout.glossary import Glossary
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.regions import Layout, Note, Passage
from configurator.reading.layout.tables import find_tables

# "1) ", "(a) ", "2 - " or "#3: ". Neither the "(030) " of a telephone number nor the "4 - 7" of a range matches.
_NUMBERED = re.compile(
    r"(?!\(\d{3})\(?(?:\d{1,3}|[A-Za-z])[.)](?:\s+|$)|\d{1,3}\s?[-–:]\s+(?=\D|\d{1,3} ?x)|#\d{1,3}:?\s+"
)
# "Item 2:" or "Pos. No. 3 -", unless a decimal figure follows at once.
_ITEM = re.compile(r"(?P<word>[^\W\d_]+)\.?\s*(?:n[o°º]\.?\s*|#)?\d{1,4}\s*(?:[-–:.)]\s*(?!\d+[.,]\d)|$)")
_BULLET = re.compile(r"[-–•*·▪◦o]\s+")
_QUOTED = re.compile(r"^(?:>\s?)+")


def lay_out(sheet: Sheet, glossary: Glossary) -> Layout:
    """Finds the regions of a sheet. A heading that names a single field is taken only where nothing else is found."""
    grid = Grid(sheet)
    layout = _lay_out(grid, glossary, least_fields=2)
    technical = [label for region in layout.regions for label in region.labels if label.is_technical]
    if len(technical) >= 2 or any(region.kind == "table" for region in layout.regions):
        return layout
    lenient = _lay_out(grid, glossary, least_fields=1)
    has_lines = any(region.kind == "table" and region.items for region in lenient.regions)
    return lenient if has_lines else layout


def _lay_out(grid: Grid, glossary: Glossary, least_fields: int) -> Layout:
    sheet = grid.sheet
    layout = Layout(sheet)
    rest = [row for row in find_tables(grid, glossary, layout, least_fields) if grid.written_in(row)]
    table_tops = [item.place[0] for region in layout.regions for item in region.items[:1]]
    # A single column of text is a letter, whatever its format.
    is_letter = not table_tops and all(len(grid.written_in(row)) == 1 for row in rest)
    layout.passages += _find_passages(grid, glossary, [row for row in rest if is_letter or row in sheet.paragraphs])
    form_rows = [] if is_letter else [row for row in rest if row not in sheet.paragraphs]
    # No form reaches across a table.
    for _, rows in groupby(form_rows, key=lambda row: sum(top < row for top in table_tops)):
        find_forms(grid, glossary, layout, list(rows))
    layout.regions.sort(key=lambda region: region.span.start)
    return layout


def _marker_of(text: str, glossary: Glossary) -> str:
    """Returns the "1)" or "Item 2:" that opens a numbered paragraph, if there is one."""
    item = _ITEM.match(text)
    if item and glossary.is_word("item", item["word"]):
        return item[0]
    numbered = _NUMBERED.match(text)
    return numbered[0] if numbered else ""


class _TextLine(NamedTuple):
    text: str  # without its number or bullet
    marker: str
    has_bullet: bool
    names_product: bool


def _text_line(text: str, glossary: Glossary) -> _TextLine:
    text = _QUOTED.sub("", text)
    marker = _marker_of(text, glossary)
    bullet = None if marker else _BULLET.match(text)
    text = text[bullet.end() :] if bullet else text.removeprefix(marker)
    return _TextLine(text, marker.strip(), bool(bullet), glossary.names_product(text))


def _find_passages(grid: Grid, glossary: Glossary, rows: Sequence[int]) -> Iterator[Passage]:
    """A passage ends at an empty line, at the next number, and where a second product is named."""
    notes: list[Note] = []
    marker = ""
    has_product = False
    last_row = -2
    for row in rows:
        note = grid.note(grid.written_in(row))
        line = _text_line(note.text, glossary)
        # A bullet is the next entry in a list of products. Under any other text, it is one more detail.
        is_next_entry = line.marker or (line.has_bullet and (line.names_product or marker == "-"))
        if is_next_entry or row > last_row + 1 or (has_product and line.names_product):
            if notes:
                yield Passage(notes, marker)
            notes = []
            marker = "-" if line.has_bullet and line.names_product else line.marker
            has_product = False
        # A bullet ends a clause, where a wrapped line does not.
        notes.append(note._replace(text=f"; {line.text}" if line.has_bullet and notes else line.text))
        has_product |= line.names_product
        last_row = row
    if notes:
        yield Passage(notes, marker)

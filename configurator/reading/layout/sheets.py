"""One sheet, cut into its tables, its forms and its passages of text."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.forms import find_forms
from configurator.reading.layout.glossary import Glossary
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.regions import Layout, Note, Passage
from configurator.reading.layout.tables import find_tables

_NUMBERED = re.compile(
    r"(?!\(\d{3})\(?(?:\d{1,3}|[A-Za-z])[.)](?:\s+|$)|\d{1,3}\s?[-–:]\s+(?=\D|\d{1,3} ?x)|#\d{1,3}:?\s+"
)
_ITEM = re.compile(r"(?P<word>[^\W\d_]+)\.?\s*(?:n[o°º]\.?\s*|#)?\d{1,4}\s*(?:[-–:.)]\s*(?!\d+[.,]\d)|$)")
_BULLET = re.compile(r"[-–•*·▪◦o]\s+")
_QUOTED = re.compile(r"^(?:>\s?)+")


def lay_out(sheet: Sheet, glossary: Glossary) -> Layout:
    """A heading that names a single field is taken only where nothing else is found."""
    grid = Grid(sheet)
    layout = _lay_out(grid, glossary, least_fields=2)
    labels = (label for region in layout.regions for label in region.labels)
    if sum(label.is_technical for label in labels) < 2 and not any(region.kind == "table" for region in layout.regions):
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


def marker_of(text: str, glossary: Glossary) -> str:
    """The "1)" or "Item 2:" that opens a numbered paragraph."""
    if (item := _ITEM.match(text)) and glossary.is_word("item", item["word"]):
        return item[0]
    return numbered[0] if (numbered := _NUMBERED.match(text)) else ""


def find_passages(grid: Grid, glossary: Glossary, rows: Sequence[int]) -> Iterator[Passage]:
    """A passage ends at an empty line, at the next number, and where a second product is named."""
    lines, marker, last, has_product = list[Note](), "", -2, False
    for row in rows:
        note = grid.note(grid.own(row))
        text = _QUOTED.sub("", note.text)
        opening = marker_of(text, glossary)
        bullet = None if opening else _BULLET.match(text)
        text = text[bullet.end() if bullet else len(opening) :]
        names_product = glossary.names_product(text)
        is_listed = bool(bullet) and (names_product or not lines or marker == "-")
        if opening or is_listed or row > last + 1 or (has_product and names_product):
            if lines:
                yield Passage(lines, marker)
            lines, marker, has_product = [], opening.strip() or ("-" if is_listed and names_product else ""), False
        # A bullet ends a clause, where a wrapped line does not.
        lines.append(note._replace(text=f"; {text}" if bullet and lines else text))
        last, has_product = row, has_product or names_product
    if lines:
        yield Passage(lines, marker)

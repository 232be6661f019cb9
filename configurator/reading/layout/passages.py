"""Paragraphs, gathered into the passages that a reader would take together."""

import re
from collections.abc import Iterator, Sequence

from configurator.reading.layout.glossary import Glossary
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.regions import Note, Passage

_NUMBERED = re.compile(r"\(?(?:\d{1,3}|[A-Za-z])[.)](?:\s+|$)|\d{1,3}\s?[-–:]\s+(?=\D|\d{1,3} ?x)|#\d{1,3}:?\s+")
_ITEM = re.compile(r"(?P<word>[^\W\d_]+)\.?\s*(?:n[o°º]\.?\s*|#)?\d{1,4}\s*(?:[-–:.)]\s*(?!\d+[.,]\d)|$)")
_BULLET = re.compile(r"[-–•*·▪◦o]\s+")
_QUOTED = re.compile(r"^(?:>\s?)+")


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

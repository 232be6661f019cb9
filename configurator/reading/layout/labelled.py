"""A label with its values, and those that are written within one text."""

import re
from dataclasses import dataclass, field

from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import CASE, UNIT, Glossary, Header
from configurator.reading.layout.regions import Label
from configurator.reading.values.cells import Cell

_LABELLED = re.compile(r"\s*(?:[-•*]\s+)?([^\W\d_][^:=\n]{0,70}?)\s*[:=]\s*(\S.*?)\.?\s*")
_PAIR_BREAK = re.compile(r"\s*\n\s*|(?:\s*[;|]\s*|[,.]\s+|\s{2,}|\s[-–/]\s)(?=[^\W\d_][^:=;,|\n]{0,40}[:=])")
Cells = list[tuple[int, Cell]]


@dataclass
class Value:
    column: int
    place: Place
    cell: Cell
    unit: str = ""
    head: str = ""  # of its column, or the "min" or "max" before it


@dataclass
class Pair:
    label: Label
    parts: tuple[str, ...]
    row: int
    values: list[Value] = field(default_factory=list)
    block: int = 0  # the column of its label


def labelled_values(text: str, glossary: Glossary) -> tuple[list[tuple[str, Header, str]], list[str]]:
    """The known labels of "Fluid: oxygen; Ambient: -40 °C" with their values, and what else the text says."""
    pairs, rest = [], []
    for piece in _PAIR_BREAK.split(text) if ":" in text or "=" in text else [text]:
        match = _LABELLED.fullmatch(piece)
        if match and (header := glossary.header(match[1])) and header.field not in (UNIT, CASE):
            pairs.append((match[1], header, match[2]))
        elif piece.strip():
            rest.append(piece)
    return pairs, rest

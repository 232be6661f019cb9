"""A label with its values, and the reading of those that share one text, such as "Fluid: oxygen; Size: DN50"."""

import re
from dataclasses import dataclass, field

from configurator.model.fields import SELLER_FIELDS
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import CASE, UNIT, Glossary, Header
from configurator.reading.layout.regions import Label
from configurator.reading.values.cells import Cell

# "- Fluid: oxygen." or "Inlet = 4 bar". Its groups are the label and the value.
_LABELLED = re.compile(r"\s*(?:[-•*]\s+)?([^\W\d_][^:=\n]{0,70}?)\s*[:=]\s*(\S.*?)\.?\s*")
# A line break, or punctuation or a wide gap with another "label:" after it.
_PAIR_BREAK = re.compile(r"\s*\n\s*|(?:\s*[;|]\s*|[,.]\s+|\s{2,}|\s[-–/]\s)(?=[^\W\d_][^:=;,|\n]{0,40}[:=])")
Cells = list[tuple[int, Cell]]  # those of a row, each with its column, or the other way round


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
    parts: tuple[str, ...]  # the label's words, after the name of its section
    row: int
    values: list[Value] = field(default_factory=list)
    block: int = 0  # the column of its label


def labelled_values(text: str, glossary: Glossary) -> tuple[list[tuple[str, Header, str]], list[str]]:
    """Returns the title, header and value of each known label in the text, and then the pieces that have none."""
    pairs, rest = [], []
    pieces = [text] if _is_one_pair(text, glossary) else _PAIR_BREAK.split(text)
    for piece in pieces:
        if match := _LABELLED.fullmatch(piece):
            title, value = match.groups()
            header = glossary.header(title)
            if header and _may_be_set_in_text(header, value):
                pairs.append((title, header, value))
                continue
        if piece.strip():
            rest.append(piece)
    return pairs, rest


def _may_be_set_in_text(header: Header, value: str) -> bool:
    if header.role == "identity" and header.field in SELLER_FIELDS:
        return False  # running text is the customer's
    if header.field == "quantity" and value[0].isalpha():
        return False  # "All regulators: painted yellow"
    return header.field not in (UNIT, CASE)


def _is_one_pair(text: str, glossary: Glossary) -> bool:
    """Whether the text must stay whole: the full stop of "No. of streams: 2" parts nothing."""
    if text.count(":") + text.count("=") > 1 or "\n" in text:
        return False
    match = _LABELLED.fullmatch(text)
    return match is None or glossary.header(match[1]) is not None

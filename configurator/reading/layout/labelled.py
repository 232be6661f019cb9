"""A label with its values, and those that are written within one text."""

import re
from dataclasses import dataclass, field

from configurator.model.fields import SELLER_FIELDS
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
    for piece in [text] if _is_one_pair(text, glossary) else _PAIR_BREAK.split(text):
        match = _LABELLED.fullmatch(piece)
        header = glossary.header(match[1]) if match else None
        # Running text is the customer's, and sets none of the seller's fields.
        is_sellers = header and header.role == "identity" and header.field in SELLER_FIELDS
        is_no_count = match and header and header.field == "quantity" and match[2][0].isalpha()  # "All regulators: …"
        if match and header and header.field not in (UNIT, CASE) and not is_sellers and not is_no_count:
            pairs.append((match[1], header, match[2]))
        elif piece.strip():
            rest.append(piece)
    return pairs, rest


def _is_one_pair(text: str, glossary: Glossary) -> bool:
    """The full stop of "No. of streams: 2" parts nothing."""
    if text.count(":") + text.count("=") > 1 or "\n" in text:
        return False
    match = _LABELLED.fullmatch(text)
    return match is None or glossary.header(match[1]) is not None

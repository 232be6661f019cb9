"""The things that running text may mention."""

import re
from typing import Literal, NamedTuple

# How readily a word counts. A `remark` is written to the maker, `name`s only say what something is called.
Register = Literal["remark", "letter", "service", "name"]
TAG = re.compile(r"(?<![\w/-])(?:\d{1,4}-)?[A-Z]{1,5}-?\d{1,5}[A-Z]?(?:[-/][A-Z\d]{1,4})*(?![\w/-])")


class Mention(NamedTuple):
    """For a figure, `name` is the field that its label names, if it has one, and `unit_kind` its unit's.

    A `field` is one of a station, with a value that needs no further reading.
    """

    kind: Literal["option", "medium", "figure", "field", "quantity", "tag", "requirement"]
    name: str = ""
    value: str = ""
    unit_kind: str = ""


class Sentence(NamedTuple):
    """It `insists` if it has a word such as "all" or "shall"."""

    text: str
    mentions: tuple[Mention, ...]
    insists: bool
    words: str  # folded, each between two spaces


def is_a_name(typed: str) -> bool:
    """ "NG" is a gas, but "He" starts a sentence and "CO" ends a firm's name."""
    return len(typed) > 2 or (typed.isupper() and typed != "CO")

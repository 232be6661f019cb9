"""The questions that layout asks about words. The answers come from `meaning`, which knows the catalog."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple, Protocol

from configurator.reading.values.cells import Cell

# What a header may name beside the fields of a line.
UNIT = "(unit)"
CASE = "(case)"
ANSWER = "(answer)"  # of an earlier check
IGNORED = "(ignored)"
CLERICAL = "(clerical)"
STATUS = "(status)"
EQUIPMENT = "(equipment)"

# "abs", "(a)" or "(g)". It may stand in a cell of its own, after a pressure or its unit.
PRESSURE_MARK = re.compile(r"(?i)\(?abs\w*\.?\)?|\([ag]\)")

Role = Literal["figure", "choice", "identity", "clerical"]


class Header(NamedTuple):
    """What the words of a label mean: "Max inlet (barg)" is the field `inlet_max`, a figure, in barg."""

    field: str
    role: Role = "clerical"
    unit: str = ""  # for a UNIT column, the field or kind that it gives the unit of
    is_ambiguous: bool = False  # it gives way to any other header for its field
    case: str = ""
    aside: str = ""  # words in it that name nothing
    is_inferred: bool = False  # no word of it names the field outright, so the line says how it was read

    @property
    def is_technical(self) -> bool:
        return self.role in ("figure", "choice")


class Glossary(Protocol):
    has_forms: bool  # whether this kind of file may hold labels with values beside them

    @property
    def header(self) -> Callable[..., Header | None]:
        """The function that looks a label up. It takes the names of the groups above the label, and then the label."""

    @property
    def names_product(self) -> Callable[[str], bool]: ...

    def is_word(self, kind: str, text: str) -> bool: ...
    def is_unit(self, text: str) -> bool: ...
    def is_case(self, text: str) -> bool: ...
    def is_end(self, text: str) -> bool:
        """Whether the text says minimum, normal or maximum."""

    def fits(self, header: Header, cell: Cell) -> bool:
        """Whether the cell looks like a value for that header."""

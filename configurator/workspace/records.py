"""The parts of an enquiry, as its page sends them. Registers store these, so a field may be added but not changed."""

import hashlib
from typing import Annotated, Any

from pydantic import BaseModel, Field, StringConstraints

from configurator.model.address import Address
from configurator.model.finding import Severity
from configurator.model.line import MOST_ITEMS
from configurator.quoting.quotation import Quoted

Identity = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9]{0,40}$")]


def digest(content: str | bytes) -> str:
    return hashlib.sha256(content.encode(errors="replace") if isinstance(content, str) else content).hexdigest()[:16]


class Typed(BaseModel):
    """A figure as it was typed. It is read in the language that the page had then.

    A price holds for its `basis` alone: the order code and the currency that were shown.
    """

    text: str = ""
    unit: str = ""
    language: str = "en"
    basis: str = ""


Change = Typed | str | None


class Doubt(BaseModel):
    """A finding of the first reading. One with no `texts` comes back by itself when the line is read.

    `wants` are the options which, once fitted, leave nothing to ask. `customer_texts` has the languages in which the
    customer reads something else. A record of release 0.2 lacks it, and the data that follow it.
    """

    key: str
    rule: str
    severity: Severity
    fields: tuple[str, ...] = ()
    texts: dict[str, str] = {}
    query: bool = False
    serious: bool = False
    shared: bool = False
    cells: tuple[Address, ...] = ()
    offer: dict[str, str] | None = None
    wants: tuple[tuple[str, str], ...] = ()
    needs_decimal_mark: bool = False
    customer_texts: dict[str, str] | None = None
    seller_only: bool = False
    quoted: str = ""
    unchecked: tuple[str, ...] = ()


class Origin(BaseModel):
    """Where a line came from. `place` finds it again when its file is read anew, and `cell` is where it starts."""

    file: Identity
    place: str
    cell: Address | None = None


class KeptLine(BaseModel):
    """A line as the register stores it. The customer's part, down to `quoted`, never changes by an edit.

    `muted` are findings that reading `asked` raises although the file did not. The seller's part lies over it:
    `changes` are by field, or by a name such as `cases.0.flow_max` or `members.1A.manual_price`, `answers` are by a
    finding's key, and `pick` names the alternative to offer, such as `station:parallel`.
    """

    id: Identity = ""
    asked: dict[str, Any] = Field(default={}, max_length=500)
    doubts: list[Doubt] = []
    muted: list[str] = []
    cases_may_be_ends: bool = False
    units: dict[str, str] = {}  # for its empty boxes: those of the file's other lines
    origin: Origin | None = None
    digest: str = ""
    quoted: Quoted | None = None
    changes: dict[str, Change] = Field(default={}, max_length=500)
    answers: dict[str, str] = {}
    pick: str = ""


class KeptFile(BaseModel):
    """A customer's file, in base64, and how the user wants it read."""

    id: Identity = ""
    name: str = Field(default="", max_length=500)
    data: str = ""
    sheet: str = ""
    decimal: str = ""
    encoding: str = ""
    columns: dict[str, str] = {}


class KeptExtra(BaseModel):
    text: str = ""
    quantity: Change = None
    unit_price: Change = None


class KeptEnquiry(BaseModel):
    """An enquiry, or some of its lines, as the page sends it. `extras` are by their ids."""

    header: dict[str, Any] = {}
    extras: dict[Identity, KeptExtra] = Field(default={}, max_length=MOST_ITEMS)
    lines: list[KeptLine] = Field(default=[], max_length=MOST_ITEMS)
    draft: bool = False
    reprice: bool = False

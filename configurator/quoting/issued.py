"""The record of a quotation as it was saved, against which a new revision is compared.

It is kept packed, so that a search and replace in the saved file changes the quotation and not its record.
"""

import base64
import datetime
import zlib
from decimal import Decimal
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from configurator.errors import InputError
from configurator.language.text import Text

MOST_BYTES = 50_000_000
Figure = Annotated[Decimal, Field(gt=-(10**30), lt=10**30)]


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class IssuedLine(_Record):
    """One item as it was issued. `duty` is by operating case, with "" for the line itself, and then by field.

    Each value has its kind of quantity beside it: `{"": {"outlet": (4.0, "pressure")}}`.
    """

    tag: str | None = None
    code: str | None = None
    quantity: int = 1
    unit_price: Figure | None = None
    discount: float = 0
    lead_time: str | None = None
    is_alternative: bool = False
    service: str | None = None
    notes: str | None = None
    capacity: float | None = None
    duty: dict[str, dict[str, tuple[bool | float | str, str]]] = {}


class IssuedExtra(_Record):
    text: str
    quantity: Figure
    unit_price: Figure | None = None


class Issued(_Record):
    """The whole record. One that `is_partial` was pieced together from a file's codes, prices and capacities."""

    revision: str | None = None
    date: datetime.date | None = None
    lines: list[IssuedLine] = []
    extras: list[IssuedExtra] = []
    terms: dict[str, str] = {}
    currency: str | None = None
    decimals: Annotated[int, Field(ge=0, le=4)] = 2
    total: Figure | None = None
    is_partial: bool = False

    def packed(self) -> str:
        return base64.b64encode(zlib.compress(self.model_dump_json(exclude_defaults=True).encode())).decode()


def capacity_differs(recorded: float, now: float) -> bool:
    """Compare capacities, allowing for the rounding of a recorded one to seven digits."""
    return abs(now / recorded - 1) > 1e-5


def unpacked(text: str, field: str) -> Issued:
    """Undo `Issued.packed`. `field` is the header field that held the text, for the error message."""
    try:
        return Issued.model_validate_json(zlib.decompressobj().decompress(base64.b64decode(text), MOST_BYTES))
    except (ValueError, zlib.error):
        message = Text(
            "The record “{{ name }}” is damaged. Restore it, or delete it and lose the list of changes.", name=field
        )
        raise InputError(message) from None

"""What the seller did to a line of a customer's file, which the reports show beside the original."""

from collections.abc import Sequence
from typing import NamedTuple


class FieldChange(NamedTuple):
    """`was` and `now` are anything that `Locale.say` takes, and "" is no value.

    A case's field is named like `cases.1.flow_max`, counting from 0.
    """

    field: str
    was: object
    now: object


class Amendment(NamedTuple):
    """`answers` are the queries that the seller closed, each with the answer typed, which may be empty.

    `is_left_out` says that the line was removed from the offer. `offered` are a station's order codes.
    """

    changes: Sequence[FieldChange] = ()
    answers: Sequence[tuple[object, str]] = ()
    is_left_out: bool = False
    offered: Sequence[str] = ()

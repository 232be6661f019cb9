"""What the seller did to a line of a customer's file, which the reports show beside the original."""

from collections.abc import Sequence
from typing import NamedTuple


class FieldChange(NamedTuple):
    """One changed field. `was` and `now` are anything that `Locale.say` takes, and "" means no value.

    A case's field is named like `cases.1.flow_max`, counting from 0.
    """

    field: str
    was: object
    now: object


class Amendment(NamedTuple):
    changes: Sequence[FieldChange] = ()
    answers: Sequence[tuple[object, str]] = ()  # each query that the seller closed, and the answer typed, if any
    is_left_out: bool = False  # the line was removed from the offer
    offered: Sequence[str] = ()  # the order codes of the station that is offered for it

"""The seller's answers to requirements."""

from decimal import Decimal
from typing import Literal, NamedTuple

AnswerKind = Literal["complies", "deviation", "excluded", "extra", "ignore"]


class StandardAnswer(NamedTuple):
    """It is for each requirement that has all the phrases of `when`."""

    when: tuple[str, ...]
    answer: AnswerKind
    note: str | None = None
    price: Decimal | None = None


StandardAnswers = tuple[StandardAnswer, ...]

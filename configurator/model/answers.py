"""The seller's answers to requirements."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Literal, NamedTuple

from configurator.language.text import Text

AnswerKind = Literal["complies", "deviation", "excluded", "extra", "ignore"]
PriceBasis = Literal["order", "regulator"]
Worded = str | Mapping[str, str]  # one text, or one for each language

ANSWER_LABELS: dict[AnswerKind, Text] = {
    "complies": Text("Complies"),
    "deviation": Text("Deviation"),
    "excluded": Text("Not included"),
    "extra": Text("At extra cost"),
    "ignore": Text("Dismissed"),
}


class StandardAnswer(NamedTuple):
    """An answer that the seller gives to every requirement with all the phrases of `when`, or else of a `topic`.

    `item` names the price line of an extra.
    """

    when: tuple[str, ...]
    answer: AnswerKind
    note: Worded | None = None
    price: Decimal | None = None
    per: PriceBasis | None = None
    item: Worded | None = None
    topic: str | None = None
    currency: str | None = None
    optional: bool | None = None


StandardAnswers = tuple[StandardAnswer, ...]

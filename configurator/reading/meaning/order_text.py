"""The text of an order while it is read, and what has been taken from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import Span, Term, blanked, terms_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

CLAUSE = re.compile(r"(?:[^,;.\n]|(?<=\d)[.,](?=\d)|\.(?!\s|$))+")
_HARMLESS = ("verbs", "courtesy", "linking", "pieces", "small_words", "regulator")


@dataclass
class Order:
    """`rest` is the clauses that say more than was taken, and `doubts` those of them that may turn its sense."""

    fields: list[tuple[str, str, str]] = field(default_factory=list)  # name, text and case
    rest: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    @property
    def names(self) -> set[str]:
        return {name for name, _, _ in self.fields}


class OrderText:
    """What is taken is blanked in `left`, with a comma to keep the words on both sides apart."""

    def __init__(self, catalog: Catalog, text: str) -> None:
        self.catalog, self.text, self.left, self.order = catalog, text, text, Order()
        self.vocabulary = vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self.figure_ends: list[int] = []
        self.unclear: list[Span] = []

    def take(self, name: str, text: str, span: Span, case: str = "") -> None:
        self.order.fields.append((name, text.strip(), case))
        self.left = blanked(self.left, [span], ",")

    def is_harmless(self, term: Term) -> bool:
        meaning = term.meaning
        if meaning and meaning.grammar & {"filler", "and", "comma", "with", "yes"}:
            return True
        header = headers_of(self.catalog).read(term.text)
        is_label = bool(header and header.field in ("medium", "tag", "quantity", "service", "family", "size"))
        return is_label or any(key(term.text) in self.words[kind] for kind in _HARMLESS)

    def _neighbours(self, span: Span) -> list[Term]:
        before = re.split(r"[,;.\n]", self.left[: span.start])[-1]
        after = re.split(r"[,;.\n]", self.left[span.end :])[0]
        return [*terms_of(self.catalog, before)[-1:], *terms_of(self.catalog, after)[:1]]

    def is_bare(self, span: Span, beside: Sequence[str] = ()) -> bool:
        """No unknown word touches it, other than those of these kinds."""
        return all(
            self.is_harmless(term)
            or any(key(term.text) in self.words[kind] for kind in beside)
            or (term.meaning and not term.meaning.grammar & {"without", "no"})
            for term in self._neighbours(span)
        )

    def left_clear(self) -> str:
        """Without what a station's statements left unclear, whose numbers are no figures and no quantity."""
        return blanked(self.left, self.unclear, ",")

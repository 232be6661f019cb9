"""The results of reading a sentence (`Fact`, `Leftover`, `Sentence`), and the `Scan` that the steps work on."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.words import Span, Word, blanked, phrases
from configurator.reading.values.cells import Cell
from configurator.reading.values.media import fluid_names

TAKEN = "§"  # marks the place of words that a step has read
BOX = re.compile(r"([☐☑☒□■⊠]|\[[ xX]\])")
EMPTY_BOXES = ("☐", "□", "[ ]")
# "2026-03-14", "14/3/2026", "14.03.26", "14-Mar-26"
DATE = re.compile(
    r"(?<![\w./-])(?:\d{4}-\d\d-\d\d|\d\d?(?P<mark>[./-])\d\d?(?P=mark)(?:19|20)\d\d|\d\d\.\d\d\.\d\d"
    r"|\d\d?[- ][A-Z][a-z]{2}[- ]\d{2,4})(?![\w/-])"
)
# A figure that no label names has one of these in place of its field.
UNNAMED = "(unnamed)"
EITHER_SIDE = "(inlet or outlet)"
# A comma, a semicolon, a bar or a dash, but not that of "0,3 bar" or "2 - 4 bar".
_CLAUSE_BREAK = re.compile(r"(?<!\d),|,(?!\d)|[;|]|\s[-–]\s(?=\D)")


class Fact(NamedTuple):
    """A field and its value, as a sentence gives it.

    A fact that is not clear, as in "perhaps DN80", is never applied. It is only compared with the line.
    """

    field: str
    value: Cell
    span: Span = Span(0, 0)
    unit: str = ""
    case: str = ""
    kind: str = ""  # of a figure's unit
    grade: str = ""  # the trade's words around an option's value, such as "A105" or "flanged"
    is_clear: bool = True
    is_inferred: bool = False  # no word names its field outright
    is_loose: bool = False  # its label stands over other things too, as "Design code" does
    is_in_a_name: bool = False  # as the fluid is in "hydrogen plant"
    is_by_others: bool = False  # "slam shut by others"
    gives_way: bool = False  # it describes an old regulator, and holds only where nothing else is said


class Leftover(NamedTuple):
    """A part of a sentence that states no fact. It `demands` if it has a word such as "with" or "shall"."""

    text: str
    topic: str | None
    demands: bool = False


class Sentence(NamedTuple):
    text: str
    facts: tuple[Fact, ...] = ()
    hazards: tuple[str, ...] = ()  # in the customer's words
    leftovers: tuple[Leftover, ...] = ()
    is_in_doubt: bool = False  # it changes a duty or a quantity, or leaves one open, in a way that we cannot tell
    insists: bool = False  # it has a word such as "all" or "shall"
    has_unread_clause: bool = False  # though another clause may have a topic
    singles_out: bool = False  # it has words that may mean only some of the lines

    @property
    def is_unread(self) -> bool:
        return any(leftover.topic is None for leftover in self.leftovers)


class Scan:
    """A sentence while it is being read.

    Each step takes out the words that it understands, so that no later step reads them again. `left` is what remains,
    with every word still in its place:

        text   inlet 4 bar, no monitor
        left   §          , no monitor
    """

    def __init__(self, catalog: Catalog, text: str) -> None:
        self.catalog = catalog
        self.grammar = grammar_of(catalog)
        self.text = text
        self.left = text
        self.facts: list[Fact] = []
        self.denials: list[Span] = []  # the "not" of "not sour", once its subject is found
        breaks = [Span(*match.span()) for match in _CLAUSE_BREAK.finditer(text)]
        starts = [0, *(mark.end for mark in breaks)]
        ends = [*(mark.start for mark in breaks), len(text)]
        self.clauses = list(map(Span, starts, ends))

    def replace(self, old: Fact, new: Fact) -> None:
        self.facts[self.facts.index(old)] = new

    def mark_unclear(self, fact: Fact) -> None:
        self.replace(fact, fact._replace(is_clear=False))

    def take(self, *spans: Span) -> None:
        self.left = blanked(self.left, spans, TAKEN)

    def add(self, facts: Iterable[Fact]) -> None:
        for fact in facts:
            self.facts.append(fact)
            self.take(fact.span)

    def typed(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def clause_at(self, at: int) -> Span:
        return next(clause for clause in reversed(self.clauses) if clause.start <= at)

    def words(self, within: Span | None = None) -> list[Word]:
        return [word for word in self.grammar.words(self.left) if within is None or word.span.overlaps(within)]

    def fluids(self) -> list[Span]:
        """Returns where the untaken text names a fluid."""
        return [span for span, _ in phrases(self.left, fluid_names(self.catalog))]

    def before(self, span: Span) -> list[Word]:
        return self.words(self.room_before(span))

    def after(self, span: Span) -> list[Word]:
        return self.words(self.room_after(span))

    def room_before(self, span: Span) -> Span:
        """Returns the untaken text just before the span, back to the start of its clause at most."""
        return Span(max(self.clause_at(span.start).start, self.left.rfind(TAKEN, 0, span.start) + 1), span.start)

    def room_after(self, span: Span) -> Span:
        """Returns the untaken text just after the span, up to the end of its clause at most."""
        taken = self.left.find(TAKEN, span.end)
        return Span(span.end, min(self.clause_at(span.end).end, taken if taken >= 0 else len(self.text)))

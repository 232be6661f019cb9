"""Text as words that know their place, and what each may mean."""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.lexicon import Meaning, lexicon_of
from configurator.reading.values.words import TOKEN, fold, key, key_of

LONGEST_PHRASE = 5  # words
_WORD = re.compile(r"[^\W_]+|[&+#]")
_TOKEN = re.compile(rf"{TOKEN.pattern}|[½¼¾⅜]")
_BREAK = re.compile("[,;°§]")


class Span(NamedTuple):
    start: int
    end: int

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


class Word(NamedTuple):
    """A word or a phrase, folded. With no `concepts`, it is not known."""

    span: Span
    text: str
    concepts: frozenset[str]

    def means(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)


def has(words: Iterable[Word], *concepts: str) -> bool:
    return any(word.means(*concepts) for word in words)


class OrderTerm(NamedTuple):
    """A run of tokens, with what it means in an order. `text` is folded."""

    span: Span
    text: str
    meaning: Meaning | None


class Stems:
    """Concepts by their stems: a word or a phrase, `start*`, or `*part of a compound*`.

    A stem of up to three capitals is found only in capitals, so that the mark CE is not the French "ce".

    >>> stems = Stems({"inlet": ["eingang*"], "pressure": ["*druck*"], "set": ["set point"]})
    >>> [(word.text, sorted(word.concepts)) for word in stems.words("Eingangsdruck set-point, Nord")]
    [('eingangsdruck', ['inlet', 'pressure']), ('set point', ['set']), ('nord', [])]
    """

    def __init__(self, stems: Mapping[str, Iterable[str]], final: str | None = None) -> None:
        """A word that is listed whole matches no shorter stem. With `final`, only a word of that concept does so."""
        self._final = final
        self._whole, self._starts, self._parts, self._capitals = (defaultdict[str, set[str]](set) for _ in range(4))
        self._openings: set[str] = set()  # the first words of each phrase
        for concept, spellings in stems.items():
            for stem in spellings:
                words = _WORD.findall(aligned(stem))
                self._table_for(stem)[" ".join(words)].add(concept)
                self._openings.update(" ".join(words[:count]) for count in range(1, len(words)))
        self._concepts = lru_cache(maxsize=8192)(self._look_up)
        self.words = lru_cache(maxsize=512)(self._words)

    def _table_for(self, stem: str) -> dict[str, set[str]]:
        if stem.startswith("*"):
            return self._parts
        if stem.endswith("*"):
            return self._starts
        return self._capitals if len(stem) <= 3 and stem.isalpha() and stem.isupper() else self._whole

    def _look_up(self, phrase: str) -> frozenset[str]:
        whole = self._whole.get(phrase, set())
        if whole and (self._final is None or self._final in whole):
            return frozenset(whole)
        last_word = phrase.rfind(" ") + 1
        starts = (phrase[:end] for end in range(min(len(phrase), 40), last_word, -1))
        found = set(next((self._starts[start] for start in starts if start in self._starts), ()))
        if not last_word:
            found.update(concept for part, concepts in self._parts.items() if part in phrase for concept in concepts)
        return frozenset(found | whole)

    def _words(self, text: str) -> tuple[Word, ...]:
        """From left to right, the longest phrase that is known. None crosses a comma."""
        tokens, words, at = list(_WORD.finditer(aligned(text))), [], 0
        while at < len(tokens):
            first = tokens[at]
            phrase, length = first[0], 1
            word = Word(Span(*first.span()), phrase, self._concepts(phrase))
            if phrase in self._capitals and text[first.start() : first.end()].isupper():
                word = word._replace(concepts=frozenset(self._capitals[phrase]))
            for count, last in enumerate(tokens[at + 1 : at + LONGEST_PHRASE], 2):
                if phrase not in self._openings or _BREAK.search(text, first.end(), last.start()):
                    break
                phrase = f"{phrase} {last[0]}"
                if concepts := self._concepts(phrase):
                    word, length = Word(Span(first.start(), last.end()), phrase, concepts), count
            words.append(word)
            at += length
        return tuple(words)


@lru_cache(maxsize=4096)
def _folded_letter(letter: str) -> str:
    folded = "s" if letter == "ß" else fold(letter)
    if len(folded) == 1:
        return folded
    return letter if folded or letter == "\n" else " "


def aligned(text: str) -> str:
    """Folds letter by letter, so that each stays in its place.

    >>> aligned("Débit 5 m³/h")
    'debit 5 m3/h'
    """
    return text.lower() if text.isascii() else "".join(map(_folded_letter, text))


def blanked(text: str, spans: Iterable[Span], mark: str = " ") -> str:
    """Replaces each span by the mark and spaces, so that the rest stays in its place."""
    for start, end in spans:
        text = text[:start] + mark.ljust(end - start)[: end - start] + text[end:]
    return text


def words_of(text: str) -> list[str]:
    return _WORD.findall(aligned(text))


@lru_cache(maxsize=256)
def _runs(text: str) -> list[tuple[Span, str]]:
    """Every run of a few whole words with its `key`, by its start and then longest first. None crosses a comma."""
    words = [(match, key(match[0])) for match in _WORD.finditer(aligned(text))]
    runs: list[tuple[Span, str]] = []
    for at, (first, joined) in enumerate(words):
        own = [(Span(*first.span()), joined)]
        for last, word in words[at + 1 : at + LONGEST_PHRASE]:
            if _BREAK.search(text, own[-1][0].end, last.start()):
                break
            own.append((Span(first.start(), last.end()), joined := key_of((joined, word))))
        runs += reversed(own)
    return runs


def phrases(text: str, known: Container[str], accept: Callable[[str], bool] = bool) -> list[tuple[Span, str]]:
    """The longest runs of whole words whose `key` is known, from left to right."""
    found, end = [], 0
    for span, word in _runs(text):
        if word in known and span.start >= end and accept(text[span.start : span.end]):
            end = span.end
            found.append((span, word))
    return found


@lru_cache(maxsize=256)
def terms_of(catalog: Catalog, text: str) -> list[OrderTerm]:
    tokens, terms, at = list(_TOKEN.finditer(aligned(text))), [], 0
    for word in lexicon_of(catalog).words([fold(token[0]) for token in tokens]):
        terms.append(OrderTerm(Span(tokens[at].start(), tokens[at + word.length - 1].end()), word.text, word.meaning))
        at += word.length
    return terms

"""Splits a text into words and phrases. Each keeps its place in the text, and has the concepts that it may stand for.

A concept is a key of the lists in `catalog/vocabulary/`: "upstream", "P1" and "Eingang" all have the concept `inlet`.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.lexicon import Meaning, lexicon_of
from configurator.reading.values.words import TOKEN, fold, key, key_of

LONGEST_PHRASE = 5  # words
_LONGEST_STEM = 40  # characters
_WORD = re.compile(r"[^\W_]+|[&+#]")
_TOKEN = re.compile(rf"{TOKEN.pattern}|[½¼¾⅜]")
_BREAK = re.compile("[,;°§]")  # no phrase runs across one of these


class Span(NamedTuple):
    start: int
    end: int

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


class Word(NamedTuple):
    """A word or a phrase, in lower case and without accents. An unknown one has no `concepts`."""

    span: Span
    text: str
    concepts: frozenset[str]

    def means(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)


def has(words: Iterable[Word], *concepts: str) -> bool:
    return any(word.means(*concepts) for word in words)


class OrderTerm(NamedTuple):
    """A word or a phrase as the catalog understands it: "DN 50" is a value of the size, and "slam shut" an option."""

    span: Span
    text: str
    meaning: Meaning | None


class Stems:
    """Finds the concepts of words. A stem is a word or a phrase, `start*`, or `*part of a compound*`.

    A stem of up to three capitals is found only in capitals, so that the mark CE is not the French "ce".

    >>> stems = Stems({"inlet": ["eingang*"], "pressure": ["*druck*"], "set": ["set point"]})
    >>> [(word.text, sorted(word.concepts)) for word in stems.words("Eingangsdruck set-point, Nord")]
    [('eingangsdruck', ['inlet', 'pressure']), ('set point', ['set']), ('nord', [])]
    """

    def __init__(self, stems: Mapping[str, Iterable[str]], final: str | None = None) -> None:
        """`stems` lists the stems of each concept.

        A word that is listed whole takes no concepts from a shorter stem: a listed "flowers" would not match `flow*`.
        If `final` is given, this holds only for the words listed under that concept.
        """
        self._final = final
        self._whole: dict[str, set[str]] = defaultdict(set)
        self._starts: dict[str, set[str]] = defaultdict(set)
        self._parts: dict[str, set[str]] = defaultdict(set)
        self._capitals: dict[str, set[str]] = defaultdict(set)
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
        last_word_start = phrase.rfind(" ") + 1
        longest_first = (phrase[:end] for end in range(min(len(phrase), _LONGEST_STEM), last_word_start, -1))
        found = set(next((self._starts[start] for start in longest_first if start in self._starts), ()))
        if " " not in phrase:
            found.update(concept for part, concepts in self._parts.items() if part in phrase for concept in concepts)
        return frozenset(found | whole)

    def _words(self, text: str) -> tuple[Word, ...]:
        """Takes the longest known phrase each time, from left to right. No phrase crosses a comma."""
        tokens = list(_WORD.finditer(aligned(text)))
        words = []
        at = 0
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
    return letter if folded or letter == "\n" else " "  # a longer or an empty form would shift the rest


def aligned(text: str) -> str:
    """Folds letter by letter, so that each stays in its place.

    >>> aligned("Débit 5 m³/h")
    'debit 5 m3/h'
    """
    return text.lower() if text.isascii() else "".join(map(_folded_letter, text))


def blanked(text: str, spans: Iterable[Span], mark: str = " ") -> str:
    """Replaces each span by the mark and spaces, so that the rest stays in its place.

    >>> blanked("inlet 4 bar, DN50", [Span(6, 11)], "§")
    'inlet §    , DN50'
    """
    for start, end in spans:
        text = text[:start] + mark.ljust(end - start)[: end - start] + text[end:]
    return text


def words_of(text: str) -> list[str]:
    return _WORD.findall(aligned(text))


@lru_cache(maxsize=256)
def _runs(text: str) -> list[tuple[Span, str]]:
    """Lists every run of a few whole words with its `key`, by its start and then longest first."""
    words = [(match, key(match[0])) for match in _WORD.finditer(aligned(text))]
    runs: list[tuple[Span, str]] = []
    for at, (first, run_key) in enumerate(words):
        from_here = [(Span(*first.span()), run_key)]
        end = first.end()
        for last, word_key in words[at + 1 : at + LONGEST_PHRASE]:
            if _BREAK.search(text, end, last.start()):
                break
            end = last.end()
            run_key = key_of((run_key, word_key))
            from_here.append((Span(first.start(), end), run_key))
        runs += reversed(from_here)
    return runs


def phrases(text: str, known: Container[str], accept: Callable[[str], bool] = bool) -> list[tuple[Span, str]]:
    """Finds the longest runs of whole words whose `key` is known, from left to right. `accept` sees each as typed.

    >>> phrases("Dry natural gas", {"gas", "naturalgas"})
    [(Span(start=4, end=15), 'naturalgas')]
    """
    found, end = [], 0
    for span, word in _runs(text):
        if word in known and span.start >= end and accept(text[span.start : span.end]):
            end = span.end
            found.append((span, word))
    return found


@lru_cache(maxsize=256)
def terms_of(catalog: Catalog, text: str) -> list[OrderTerm]:
    """Splits the text into the catalog's terms for families, options and their values."""
    tokens = list(_TOKEN.finditer(aligned(text)))
    terms = []
    at = 0
    for word in lexicon_of(catalog).words([fold(token[0]) for token in tokens]):
        terms.append(OrderTerm(Span(tokens[at].start(), tokens[at + word.length - 1].end()), word.text, word.meaning))
        at += word.length
    return terms

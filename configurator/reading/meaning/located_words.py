"""Running text as words that know their place."""

import re
from collections.abc import Callable, Container
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.lexicon import Meaning, lexicon_of
from configurator.reading.values.words import TOKEN, fold, key, key_of

LONGEST_PHRASE = 5  # words
_WORD = re.compile(r"[^\W_]+|[&+]")
_TOKEN = re.compile(rf"{TOKEN.pattern}|[½¼¾⅜]")
_BREAK = re.compile("[,;°]")


class Span(NamedTuple):
    start: int
    end: int


class Term(NamedTuple):
    """A run of tokens, with what it means in an order. `text` is folded."""

    span: Span
    text: str
    meaning: Meaning | None


@lru_cache(maxsize=4096)
def _folded_letter(letter: str) -> str:
    folded = fold(letter)
    return folded if len(folded) == 1 else letter if folded or letter == "\n" else " "


def aligned(text: str) -> str:
    """Folded letter by letter, so that each stays in its place.

    >>> aligned("Débit 5 m³/h")
    'debit 5 m3/h'
    """
    return text.lower() if text.isascii() else "".join(map(_folded_letter, text))


def blanked(text: str, spans: list[Span], filling: str = " ") -> str:
    for start, end in spans:
        text = text[:start] + filling.ljust(end - start)[: end - start] + text[end:]
    return text


@lru_cache(maxsize=256)
def words_of(text: str) -> list[str]:
    """The result is shared, and must not be changed."""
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
def terms_of(catalog: Catalog, text: str) -> list[Term]:
    tokens, terms, at = list(_TOKEN.finditer(aligned(text))), [], 0
    for word in lexicon_of(catalog).words([fold(token[0]) for token in tokens]):
        terms.append(Term(Span(tokens[at].start(), tokens[at + word.length - 1].end()), word.text, word.meaning))
        at += word.length
    return terms

"""How many regulators a sentence asks for."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import Span, Term, aligned, phrases, terms_of, words_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

_NUMBER = re.compile(
    r"(?:\bn[°o.]+ ?)?(?<![\w,/\"-])(?<!\d\.)(?:(\d{1,6})(?![.,]?\d)|([a-z]{3,7})\b(?: \((\d{1,3})\))?)"
)
_PIECES = re.compile(r"(?:\)? ?[x×](?! ?\d+ ?%)|\)? ([a-z]+)\.?)(?![a-z])")


class Count(NamedTuple):
    """It is `marked` by a word such as "off" or "qty", and not only by the product that follows it."""

    span: Span
    number: int
    marked: bool


def is_product(catalog: Catalog, term: Term) -> bool:
    is_family = bool(term.meaning and "family" in term.meaning.values)
    return is_family or key(term.text) in vocabulary_of(catalog).words["regulator"]


def find_counts(catalog: Catalog, text: str) -> Iterator[Count]:
    vocabulary, folded = vocabulary_of(catalog), aligned(text)
    for match in _NUMBER.finditer(folded):
        number = int(match[1]) if match[1] else vocabulary.counts.get(match[2])
        if not number or (match[3] and int(match[3]) != number) or _is_in_a_value(catalog, text, match.end()):
            continue
        before = "".join(words_of(folded[: match.start()])[-1:])
        after = text[match.end() :]
        label, pieces = headers_of(catalog).read(before), _PIECES.match(folded, match.end())
        if pieces and (not pieces[1] or pieces[1] in vocabulary.words["pieces"]):
            yield Count(Span(match.start(), pieces.end()), number, True)
        elif match[3] or before == "x" or (label and label.field == "quantity"):
            yield Count(Span(*match.span()), number, True)
        elif _counts_products(catalog, after) and (match[2] or not _numbers_something(catalog, before, after)):
            yield Count(Span(*match.span()), number, False)


def _is_in_a_value(catalog: Catalog, text: str, end: int) -> bool:
    return any(t.meaning and t.meaning.values and t.span.start < end <= t.span.end for t in terms_of(catalog, text))


def _counts_products(catalog: Catalog, after: str) -> bool:
    """Only words of an order stand between it and a product."""
    clause = re.split(r"[,;]|\.\s", after[:80])[0]
    products = [span.start for span, _ in phrases(clause, vocabulary_of(catalog).words["regulator"])]
    for term in terms_of(catalog, clause)[:7]:
        if is_product(catalog, term) or term.span.start in products:
            return True
        if term.meaning is None and key(term.text) not in vocabulary_of(catalog).words["courtesy"]:
            break
    return False


def _numbers_something(catalog: Catalog, word: str, after: str) -> bool:
    """The 2 of "station 2 regulators" is no quantity. That of "price 2 regulators" is, unless a colon follows."""
    words = vocabulary_of(catalog).words
    return word in words["clerical"] and (word not in words["courtesy"] or after.lstrip().startswith(":"))

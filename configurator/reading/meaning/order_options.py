"""The family and the options that an order names."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from configurator.errors import InputError
from configurator.reading.meaning.counts import is_product
from configurator.reading.meaning.located_words import Span, Term, blanked, terms_of
from configurator.reading.meaning.order_text import CLAUSE, OrderText
from configurator.reading.values.phrases import read_phrase
from configurator.reading.values.words import key

_LONGEST_RUN = 40  # terms


def take_options(order: OrderText) -> Iterator[str]:
    """The runs of words that read as options. Next to unknown words, only those that are plainly asked for."""
    for clause in list(CLAUSE.finditer(order.left)):
        terms = terms_of(order.catalog, clause[0])
        is_clear = all(term.meaning or order.is_harmless(term) for term in terms)
        for is_known, run in groupby(enumerate(terms), key=lambda pair: pair[1].meaning is not None):
            places = [at for at, _ in run] if is_known else []
            while places:
                length = _longest_order(order, clause[0], terms, places, is_clear)
                if length:
                    start, end = terms[places[0]].span.start, terms[places[length - 1]].span.end
                    yield clause[0][start:end]
                    order.left = blanked(order.left, [Span(clause.start() + start, clause.start() + end)])
                places = places[length or 1 :]


def _longest_order(order: OrderText, clause: str, terms: Sequence[Term], places: Sequence[int], is_clear: bool) -> int:
    """How many of these terms, from the first, read as options."""
    catalog, first = order.catalog, terms[places[0]]
    meanings = (term.meaning for term in terms_of(catalog, order.text) if term.meaning)
    family = next((meaning.values["family"] for meaning in meanings if "family" in meaning.values), None)
    for length in range(min(len(places), _LONGEST_RUN), 0, -1):
        last, following = terms[places[length - 1]], terms[places[length - 1] + 1 :][:1]
        if _is_only_grammar(last) or (following and _begins_another_name(order, last, following[0])):
            continue
        try:
            phrase = read_phrase(catalog, clause[first.span.start : last.span.end], family)
        except InputError:
            continue
        if phrase.values and not phrase.unknown and not phrase.quantity:
            is_main = any(name == "family" or catalog.spec.options[name].headline for name in phrase.values)
            is_led = bool(first.meaning and first.meaning.grammar & {"with", "without"})
            return length if is_clear or is_main or is_led else 0
    return 0


def _is_only_grammar(term: Term) -> bool:
    meaning = term.meaning
    return bool(meaning and meaning.grammar - {"yes", "no"} and not meaning.values and not meaning.names)


def _begins_another_name(order: OrderText, last: Term, following: Term) -> bool:
    """The "steel" of "steel mill" is no body."""
    if following.meaning is not None or order.is_harmless(following) or is_product(order.catalog, last):
        return False
    return key(last.text) in order.words["everyday"] or key(following.text) in order.words["clerical"]

"""The family and the options that a sentence names, and the devices that it declines."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.model.fields import CONNECTION, NONE, is_fitted
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.sentences.facts import Fact, Scan
from configurator.reading.meaning.words import OrderTerm, Span, Word, has, terms_of
from configurator.reading.values.phrases import Phrase, lineage, read_phrase
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

EXTERNAL = "external_protection"
_LONGEST_RUN = 30  # terms


@lru_cache(maxsize=16)
def protective_devices(catalog: Catalog) -> frozenset[str]:
    options = catalog.spec.options.items()
    return frozenset(n for n, spec in options if spec.protective and not spec.part_of and NONE in catalog.values[n])


def can_be_left_out(catalog: Catalog, name: str) -> bool:
    return any(not is_fitted(value) for value in catalog.values.get(name, ()))


def take_options(scan: Scan) -> None:
    """Each run of terms that reads as an order. Whether it is denied is judged afterwards."""
    terms = terms_of(scan.catalog, scan.left)
    families = (term.meaning.values.get("family") for term in terms if term.meaning)
    family = next(filter(None, families), None)
    for run in list(_runs(scan, terms)):
        while run:
            length, phrase = _longest_order(scan, run, family)
            if phrase:
                scan.add(_facts(scan, run[:length], phrase))
            run = run[length:]


def _runs(scan: Scan, terms: Sequence[OrderTerm]) -> Iterator[list[OrderTerm]]:
    run: list[OrderTerm] = []
    for at, term in enumerate(terms):
        is_apart = bool(run) and "§" in scan.left[run[-1].span.end : term.span.start]
        if is_apart or not _belongs_to_an_order(scan, terms, at):
            yield run
            run = []
        if _belongs_to_an_order(scan, terms, at):
            run.append(term)
    yield run


def _belongs_to_an_order(scan: Scan, terms: Sequence[OrderTerm], at: int) -> bool:
    term, meaning = terms[at], terms[at].meaning
    is_part_of_a_word = re.match(r"[^\W\d]{2}", scan.left[max(0, term.span.start - 1) :]) and term.span.start
    if meaning is None or is_part_of_a_word:
        return False
    if meaning.grammar & {"without", "no", "nor", "comma", "and"} and term.text != "+" and not meaning.values:
        return False
    if any(word.span.start <= term.span.start and word.span != term.span for word in _topics(scan, term.span)):
        return False  # the "material" of "material certificate"
    if key(term.text) not in vocabulary_of(scan.catalog).words["everyday"]:
        return True
    # The "steel" of "steel mill" is no body, but that of "steel body" is.
    own = {*meaning.values, *meaning.bare, *meaning.names}
    parents = {parent for name in own for parent in lineage(scan.catalog, name)}
    beside = [each.meaning for each in (*terms[max(0, at - 1) : at], *terms[at + 1 : at + 2]) if each.meaning]
    if own & protective_devices(scan.catalog) and any("with" in each.grammar for each in beside[: at and 1]):
        return True
    return "filler" in meaning.grammar or any(parents & {*each.names, *each.values} for each in beside)


def _topics(scan: Scan, span: Span) -> list[Word]:
    return [word for word in scan.words(span) if scan.grammar.topic_of(word) and word.span.end >= span.end]


def _longest_order(scan: Scan, run: Sequence[OrderTerm], family: str | None) -> tuple[int, Phrase | None]:
    """How many of these terms, from the first, read as options."""
    if _is_only_grammar(run[0]):
        return 1, None
    for length in range(min(len(run), _LONGEST_RUN), 0, -1):
        text = scan.left[run[0].span.start : run[length - 1].span.end]
        # A material that stands by itself is that of the first option which has it: the body.
        column = next(iter(run[0].meaning.values), None) if run[0].meaning and len(run[0].text) > 3 else None
        for own_column in dict.fromkeys((None, column)) if not _is_only_grammar(run[length - 1]) else ():
            try:
                phrase = read_phrase(scan.catalog, text, family, own_column)
            except InputError:
                continue
            if phrase.values and not (phrase.unknown or phrase.quantity or phrase.contradictions):
                return length, phrase
    return 1, None


def _is_only_grammar(term: OrderTerm) -> bool:
    own = term.meaning
    return not (own and (own.values or own.names or own.bare or own.combined or own.specification))


def _facts(scan: Scan, run: Sequence[OrderTerm], phrase: Phrase) -> list[Fact]:
    """A size or a material beside another thing, such as a pipe or a tag plate, is that thing's."""
    catalog, span = scan.catalog, Span(run[0].span.start, run[-1].span.end)
    others = _other_things_beside(scan, span)
    for term in run:  # the tubing of "stainless steel tubing", which is no option of that material
        if term.meaning and term.meaning.names and phrase.values.keys().isdisjoint(term.meaning.names):
            others |= scan.grammar.other_things.intersection(map(scan.grammar.topic_of, scan.words(term.span)))
    grades = {term.span: term.meaning.specification for term in run if term.meaning and term.meaning.specification}
    facts = []
    for name, value in phrase.values.items():
        is_a_device = name == "family" or can_be_left_out(catalog, name)
        is_of_the_pipe = others == {"piping"} and CONNECTION in lineage(catalog, name)
        if others and not is_a_device and not is_of_the_pipe:
            continue
        grade = " ".join(
            scan.typed(at) for at, own in grades.items() if catalog.spec.specifications[own].option == name
        )
        facts.append(Fact(name, value, span, grade=grade, is_clear=not others - {"piping"}))
    return facts


def _other_things_beside(scan: Scan, span: Span) -> set[str]:
    """Their topics, within the same part of the clause."""
    before = Span(scan.clause_at(span.start).start, span.start)
    near = []
    for words in (scan.words(before)[::-1], scan.after(span)):
        for word in words[:6]:
            if word.means("and", "with", "regulator") or (word.means("place") and word.span.start > span.start):
                break
            near.append(scan.grammar.topic_of(word))
    return {topic for topic in near if topic and topic in scan.grammar.other_things}


def take_denials(scan: Scan) -> None:
    """Turns "no monitor" and "slam shut by others" into `none`. A denial that reaches no device stays in the text."""
    for word in scan.words():
        if not is_denial(scan, word) and not word.means("by_others"):
            continue
        reached = _devices_after(scan, word) if word.means("denial") else []
        for fact in reached or _devices_before(scan, word):
            # A plain stop valve by others protects nothing, and may not be the slam shut at all.
            is_a_stop_valve = vocabulary_of(scan.catalog).is_word("stop_valves", scan.typed(fact.span))
            is_in_doubt = fact.value == NONE or (word.means("by_others") and is_a_stop_valve)
            is_theirs = word.means("by_others") and fact.field in protective_devices(scan.catalog) and not is_in_doubt
            denied = fact._replace(value=NONE, is_clear=fact.is_clear and not is_in_doubt, is_by_others=is_theirs)
            scan.replace(fact, denied)
            scan.take(word.span)
    if (theirs := [fact for fact in scan.facts if fact.is_by_others]) and EXTERNAL in scan.catalog.duty_fields:
        scan.facts.append(Fact(EXTERNAL, str(len(theirs)), theirs[-1].span))


def is_denial(scan: Scan, word: Word) -> bool:
    """Not the "No." of "No. 2"."""
    is_a_number = word.text == "no" and re.match(r"[.°].*\w|:? ?\d", scan.text[word.span.end :])
    return word.means("denial") and not is_a_number


def _devices(scan: Scan, within: Span) -> list[Fact]:
    return [fact for fact in scan.facts if fact.span.overlaps(within) and can_be_left_out(scan.catalog, fact.field)]


def _devices_after(scan: Scan, denial: Word) -> list[Fact]:
    """ "No monitor or slam shut" declines both. After "no monitor and", the next one is left in doubt."""
    reached, start = list[Fact](), denial.span.end
    for fact in _devices(scan, Span(start, scan.clause_at(start).end)):
        between = scan.words(Span(start, fact.span.start)) if fact.span.start > start else []
        if not all(is_harmless(word) and not word.means("with") for word in between):
            break
        if reached and (reached[-1].span == fact.span or has(between, "and")):
            is_a_part = reached[-1].field in lineage(scan.catalog, fact.field)
            scan.facts[scan.facts.index(fact)] = fact = fact._replace(is_clear=is_a_part)
        reached.append(fact)
        start = fact.span.end
    return reached


def _devices_before(scan: Scan, denial: Word) -> list[Fact]:
    """ "Monitor and slam shut are not required". Nothing but small words may stand around the denial."""
    clause = scan.clause_at(denial.span.start)
    after = scan.words(Span(denial.span.end, clause.end))
    if any(not is_harmless(word) or word.means("place") for word in after):
        return []
    reached, end = list[Fact](), denial.span.start
    for fact in reversed(_devices(scan, Span(clause.start, end))):
        between = scan.words(Span(fact.span.end, end)) if fact.span.end < end else []
        is_asked_for = has(scan.before(fact.span), "with")
        if not all(map(is_harmless, between)) or (reached and is_asked_for):
            break
        reached.append(fact)
        end = fact.span.start
    return reached

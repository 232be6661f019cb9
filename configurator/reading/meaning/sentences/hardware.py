"""Reads the family and the options that a sentence names, and the devices that it declines.

"DN50 PN16 with slam shut, no monitor" gives a size, a connection and a slam shut, and `none` for the monitor.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.model.fields import CONNECTION, NONE, is_fitted
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.sentences.facts import TAKEN, Fact, Scan
from configurator.reading.meaning.words import OrderTerm, Span, Word, has, terms_of
from configurator.reading.values.lexicon import Meaning
from configurator.reading.values.phrases import Phrase, lineage, read_phrase
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

EXTERNAL = "external_protection"
_LONGEST_RUN = 30  # terms
_NEAR = 6  # words


@lru_cache(maxsize=16)
def protective_devices(catalog: Catalog) -> frozenset[str]:
    options = catalog.spec.options.items()
    return frozenset(
        name for name, spec in options if spec.protective and not spec.part_of and NONE in catalog.values[name]
    )


def can_be_left_out(catalog: Catalog, name: str) -> bool:
    """Tells a device such as a monitor, which may be absent, from an option such as the size."""
    return any(not is_fitted(value) for value in catalog.values.get(name, ()))


def take_options(scan: Scan) -> None:
    """Takes each run of terms that reads as an order. `take_denials` judges afterwards whether it is declined."""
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
    """Yields the runs of an order's terms. Any other word ends a run, and so does text that was taken."""
    run: list[OrderTerm] = []
    for at, term in enumerate(terms):
        belongs = _belongs_to_an_order(scan, terms, at)
        is_apart = bool(run) and TAKEN in scan.left[run[-1].span.end : term.span.start]
        if is_apart or not belongs:
            yield run
            run = []
        if belongs:
            run.append(term)
    yield run


def _belongs_to_an_order(scan: Scan, terms: Sequence[OrderTerm], at: int) -> bool:
    term = terms[at]
    meaning = term.meaning
    starts_inside_a_word = term.span.start > 0 and re.match(r"[^\W\d]{2}", scan.left[term.span.start - 1 :])
    if meaning is None or starts_inside_a_word:
        return False
    if meaning.grammar & {"without", "no", "nor", "comma", "and"} and term.text != "+" and not meaning.values:
        return False
    if _is_inside_a_topic(scan, term.span):
        return False
    if key(term.text) not in vocabulary_of(scan.catalog).words["everyday"]:
        return True
    return _is_meant_as_an_option(scan.catalog, meaning, terms, at)


def _is_meant_as_an_option(catalog: Catalog, meaning: Meaning, terms: Sequence[OrderTerm], at: int) -> bool:
    """Judges an everyday word by its neighbours. The "steel" of "steel body" is an option, but not of "steel mill"."""
    options = {*meaning.values, *meaning.bare, *meaning.names}
    neighbours = [term.meaning for term in (*terms[max(0, at - 1) : at], *terms[at + 1 : at + 2]) if term.meaning]
    is_beside_with = at > 0 and bool(neighbours) and "with" in neighbours[0].grammar  # "with monitor"
    if (is_beside_with and options & protective_devices(catalog)) or "filler" in meaning.grammar:
        return True
    related = {parent for name in options for parent in lineage(catalog, name)}
    return any(related & {*neighbour.names, *neighbour.values} for neighbour in neighbours)


def _is_inside_a_topic(scan: Scan, term: Span) -> bool:
    """Tells whether the term is only part of a longer phrase, as "material" is of "material certificate"."""
    phrases = (word.span for word in scan.words(term) if scan.grammar.topic_of(word))
    return any(phrase != term and phrase.start <= term.start and phrase.end >= term.end for phrase in phrases)


def _longest_order(scan: Scan, run: Sequence[OrderTerm], family: str | None) -> tuple[int, Phrase | None]:
    """Returns how many terms from the start of the run read as options, and those options. If none do, it skips one."""
    first = run[0]
    if _is_only_grammar(first):
        return 1, None
    # A material that stands by itself is that of the first option which has it: the body.
    likeliest = next(iter(first.meaning.values), None) if first.meaning and len(first.text) > 3 else None
    for length in range(min(len(run), _LONGEST_RUN), 0, -1):
        last = run[length - 1]
        if _is_only_grammar(last):
            continue
        for option in dict.fromkeys((None, likeliest)):
            try:
                phrase = read_phrase(scan.catalog, scan.left[first.span.start : last.span.end], family, option)
            except InputError:
                continue
            if phrase.values and not (phrase.unknown or phrase.quantity or phrase.contradictions):
                return length, phrase
    return 1, None


def _is_only_grammar(term: OrderTerm) -> bool:
    meaning = term.meaning
    if meaning is None:
        return True
    return not (meaning.values or meaning.names or meaning.bare or meaning.combined or meaning.specification)


def _facts(scan: Scan, run: Sequence[OrderTerm], phrase: Phrase) -> list[Fact]:
    """Makes a fact of each option, unless it describes another thing, as in "stainless steel tag plate".

    The connection of a pipe is kept, since the regulator must fit it.
    """
    catalog = scan.catalog
    span = Span(run[0].span.start, run[-1].span.end)
    other_things = _other_things_beside(scan, span) | _other_things_within(scan, run, phrase)
    is_clear = other_things <= {"piping"}
    facts = []
    for name, value in phrase.values.items():
        is_a_device = name == "family" or can_be_left_out(catalog, name)
        is_of_the_pipe = other_things == {"piping"} and CONNECTION in lineage(catalog, name)
        if not other_things or is_a_device or is_of_the_pipe:
            is_sure = is_clear and not _is_a_devices_material(catalog, run, name)
            facts.append(Fact(name, value, span, grade=_grade(scan, run, name), is_clear=is_sure))
    return facts


def _is_a_devices_material(catalog: Catalog, run: Sequence[OrderTerm], option: str) -> bool:
    """In "stainless steel silencer", the steel is hardly the body's. It is asked about."""
    if option not in vocabulary_of(catalog).field_groups["materials"]:
        return False
    for term, following in pairwise(run):
        if term.meaning and following.meaning and option in term.meaning.values:
            return any(can_be_left_out(catalog, name) for name in following.meaning.names)
    return False


def _grade(scan: Scan, run: Sequence[OrderTerm], option: str) -> str:
    """Returns the trade's words for the option's value as they were typed, such as "A105" for the body."""
    specifications = scan.catalog.spec.specifications
    return " ".join(
        scan.typed(term.span)
        for term in run
        if term.meaning and term.meaning.specification and specifications[term.meaning.specification].option == option
    )


def _other_things_within(scan: Scan, run: Sequence[OrderTerm], phrase: Phrase) -> set[str]:
    """Returns the topics of names that got no value, like "tubing" in "stainless steel tubing"."""
    topics = set()
    for term in run:
        if term.meaning and term.meaning.names and phrase.values.keys().isdisjoint(term.meaning.names):
            topics |= scan.grammar.other_things.intersection(map(scan.grammar.topic_of, scan.words(term.span)))
    return topics


def _other_things_beside(scan: Scan, span: Span) -> set[str]:
    """Returns the topics of other things, such as piping, that stand near the span with no "and" or "with" between."""
    before = Span(scan.clause_at(span.start).start, span.start)
    near = []
    for words in (scan.words(before)[::-1], scan.after(span)):
        for word in words[:_NEAR]:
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
            scan.replace(fact, _declined(scan, fact, word))
            scan.take(word.span)
    by_others = [fact for fact in scan.facts if fact.is_by_others]
    if by_others and EXTERNAL in scan.catalog.duty_fields:
        scan.facts.append(Fact(EXTERNAL, str(len(by_others)), by_others[-1].span))


def _declined(scan: Scan, device: Fact, denial: Word) -> Fact:
    is_denied_twice = device.value == NONE
    # A plain stop valve by others protects nothing, and may not be the slam shut at all.
    is_a_stop_valve = vocabulary_of(scan.catalog).is_word("stop_valves", scan.typed(device.span))
    if is_denied_twice or (denial.means("by_others") and is_a_stop_valve):
        return device._replace(value=NONE, is_clear=False, is_by_others=False)
    is_by_others = denial.means("by_others") and device.field in protective_devices(scan.catalog)
    return device._replace(value=NONE, is_by_others=is_by_others)


def is_denial(scan: Scan, word: Word) -> bool:
    """Tells whether the word denies something. The "No." of "No. 2" does not."""
    is_a_number = word.text == "no" and re.match(r"[.°].*\w|:? ?\d", scan.text[word.span.end :])
    return word.means("denial") and not is_a_number


def _devices(scan: Scan, within: Span) -> list[Fact]:
    return [fact for fact in scan.facts if fact.span.overlaps(within) and can_be_left_out(scan.catalog, fact.field)]


def _devices_after(scan: Scan, denial: Word) -> list[Fact]:
    """Returns the devices that a denial before them declines.

    "No monitor or slam shut" declines both. In "no monitor and slam shut", the second is left in doubt.
    """
    reached: list[Fact] = []
    start = denial.span.end
    for fact in _devices(scan, Span(start, scan.clause_at(start).end)):
        between = scan.words(Span(start, fact.span.start)) if fact.span.start > start else []
        if not all(is_harmless(word) and not word.means("with") for word in between):
            break
        if reached and (reached[-1].span == fact.span or has(between, "and")):
            is_part_of_the_last = reached[-1].field in lineage(scan.catalog, fact.field)
            reached.append(fact._replace(is_clear=is_part_of_the_last))
            scan.replace(fact, reached[-1])
        else:
            reached.append(fact)
        start = fact.span.end
    return reached


def _devices_before(scan: Scan, denial: Word) -> list[Fact]:
    """Returns the devices that a denial after them declines, as in "monitor and slam shut are not required".

    Only small words may stand around the denial, so "slam shut not in stainless" declines nothing.
    """
    clause = scan.clause_at(denial.span.start)
    after = scan.words(Span(denial.span.end, clause.end))
    if any(not is_harmless(word) or word.means("place") for word in after):
        return []
    reached: list[Fact] = []
    end = denial.span.start
    for fact in reversed(_devices(scan, Span(clause.start, end))):
        between = scan.words(Span(fact.span.end, end)) if fact.span.end < end else []
        is_asked_for = has(scan.before(fact.span), "with")
        if not all(map(is_harmless, between)) or (reached and is_asked_for):
            break
        reached.append(fact)
        end = fact.span.start
    return reached

"""Judges the words that are left of a sentence once its facts are taken.

They may put a fact in doubt ("perhaps DN80"), belong to a topic ("delivery in 6 weeks"), or not be understood.
"""

import re
from collections.abc import Sequence

from configurator.model.fields import NONE, is_fitted
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.sentences.facts import DATE, EMPTY_BOXES, Fact, Leftover, Scan
from configurator.reading.meaning.sentences.hardware import EXTERNAL, can_be_left_out, is_denial
from configurator.reading.meaning.words import Span, Word, has
from configurator.reading.values.vocabulary import vocabulary_of

OPTIONAL = "options"  # the topic of "price a monitor as an option"
BACKGROUND = "background"  # the topic of "for our new brickworks"
_DUTY = ("pressure", "flow", "temperature", "quantity")
# Beside one of these, a fact may not be meant as it stands: "if", "instead", "TBC", "cancelled".
_QUALIFIERS = ("conditional", "changing", "pending", "withdrawn")
_LONGEST_PLACE = 5  # words
_FACTS_OF_AN_ORDER = 3


def weigh_qualifiers(scan: Scan) -> list[Leftover]:
    """Marks the facts beside "if", "instead", "TBC" or a stray "not" as unclear.

    A device that is only optional, as in "monitor if required", is no fact at all. It is returned as a leftover.
    """
    optional: list[Leftover] = []
    for clause in scan.clauses:
        words = scan.words(clause)
        qualifiers = [word for word in words if _is_a_qualifier(scan, word)]
        reach = _reach(scan, clause) if qualifiers else clause
        for fact in [fact for fact in scan.facts if fact.span.overlaps(reach) and fact.field != "tag"]:
            is_a_device = can_be_left_out(scan.catalog, fact.field)
            if is_a_device and fact.value != NONE and _are_conditions(qualifiers):
                scan.facts.remove(fact)
                optional.append(Leftover(scan.typed(reach).strip(), OPTIONAL))
                scan.take(*(word.span for word in qualifiers))
            elif qualifiers and _is_qualified(scan, fact, qualifiers):
                scan.mark_unclear(fact)
            elif has(words, "existing"):
                # "The existing slam shut" may stay in place or be replaced. "The existing DN50" is a fair default.
                scan.replace(fact, fact._replace(is_clear=False) if is_a_device else fact._replace(gives_way=True))
    return optional


def _is_a_qualifier(scan: Scan, word: Word) -> bool:
    may_qualify = word.means(*_QUALIFIERS) or is_denial(scan, word) or _is_a_choice(scan, word)
    return may_qualify and not word.means("plain") and not scan.grammar.topic_of(word)


def _are_conditions(qualifiers: Sequence[Word]) -> bool:
    return bool(qualifiers) and all(word.means("conditional") for word in qualifiers)


def _is_qualified(scan: Scan, fact: Fact, qualifiers: Sequence[Word]) -> bool:
    """Tells whether the qualifiers concern this fact. In "DN50 with gauges if needed", the "if" does not."""
    if fact.value == NONE and _are_conditions(qualifiers):
        return True
    first, last = qualifiers[0], qualifiers[-1]
    if last.means("changing") and scan.text[last.span.end : fact.span.start].startswith(":"):
        return len(scan.facts) < _FACTS_OF_AN_ORDER  # "Quote this instead:" may lead in a whole order
    if first.span.start <= fact.span.end:
        return True
    return not has(scan.words(Span(fact.span.end, first.span.start)), "and", "with")


def _is_a_choice(scan: Scan, word: Word) -> bool:
    """Tells whether the word is the "or" of "DN50 or DN80". That of "no monitor or slam shut" offers no choice."""
    before = [fact for fact in scan.facts if 0 <= word.span.start - fact.span.end <= 1]
    is_or = word.means("nor") and not word.means("and", "plain") and len(word.text) > 1
    return is_or and any(fact.value != NONE for fact in before)


def _reach(scan: Scan, clause: Span) -> Span:
    """Returns the text that a clause's qualifier is about.

    A bare ", if required" is about the clause before it. "If approved, ..." is about the whole sentence.
    """
    index = scan.clauses.index(clause)
    words = scan.words(clause)
    has_a_subject = index > 0 and any(_is_of_the_duty(scan, word) for word in words[:2])
    if has_a_subject or _has_a_topic(scan, words) or _has_a_fact(scan, clause):
        return clause
    if index == 0:
        return Span(0, len(scan.text))
    return Span(scan.clauses[index - 1].start, clause.end)


def _has_a_topic(scan: Scan, words: Sequence[Word]) -> bool:
    return any(map(scan.grammar.topic_of, words))


def _has_a_fact(scan: Scan, clause: Span) -> bool:
    return any(fact.span.overlaps(clause) for fact in scan.facts)


def strange_words(scan: Scan, within: Span | None = None) -> list[Word]:
    """Returns the untaken words that are neither harmless nor of any topic."""
    return [word for word in scan.words(within) if not is_harmless(word) and not scan.grammar.topic_of(word)]


def doubt_risky_facts(scan: Scan) -> None:
    """Marks a declined device or a layout of streams as unclear if the sentence is a question or has a strange word.

    Leaving out a safety device is the worst misreading. An empty box that is still there puts every fact in doubt.
    """
    if any(box in scan.left for box in EMPTY_BOXES):
        scan.facts = [fact._replace(is_clear=False) for fact in scan.facts]
    if not strange_words(scan) and "?" not in scan.text:
        return
    for fact in list(scan.facts):
        if fact.field in ("streams", "standby", EXTERNAL) or not is_fitted(str(fact.value)):
            scan.mark_unclear(fact)


def is_in_doubt(scan: Scan) -> bool:
    """Tells whether the sentence changes a figure or leaves one open: "make that three", "the flow is TBC"."""
    for clause in scan.clauses:
        words = scan.words(clause)
        if not any(word.means("changing", "pending") and not word.means("plain") for word in words):
            continue
        is_a_bare_number = _has_number(scan, clause) and not _has_a_topic(scan, words)
        if is_a_bare_number or any(_is_of_the_duty(scan, word) for word in words):
            return True
    return False


def _has_number(scan: Scan, clause: Span) -> bool:
    if any(fact.span.overlaps(clause) and (fact.kind or fact.field == "quantity") for fact in scan.facts):
        return True
    counts = vocabulary_of(scan.catalog).counts
    return any(word.text.isdecimal() or counts.get(word.text, 0) > 1 for word in strange_words(scan, clause))


def _is_of_the_duty(scan: Scan, word: Word) -> bool:
    """Tells whether the word speaks of a pressure, a flow, a temperature, a quantity, or a side of the regulator."""
    if is_harmless(word) or scan.grammar.topic_of(word) or len(word.text) < 3:
        return False
    is_a_side = any(vocabulary_of(scan.catalog).is_word(side, word.text) for side in ("upstream", "downstream"))
    return (is_a_side and word.text != "out") or has(evidence_of(scan.catalog).words(word.text), *_DUTY)


def leftovers(scan: Scan, optional: Sequence[Leftover]) -> tuple[Leftover, ...]:
    """Returns the parts of the sentence that say more than its facts, after the `optional` devices."""
    found = [leftover for part in _parts(scan) if (leftover := _leftover(scan, part))]
    is_a_date = DATE.search(scan.text) and not scan.facts and all(word.text.isdecimal() for word in strange_words(scan))
    if is_a_date:  # with no other topic, "by 14.03.2026" is when the offer is due
        topic = next((leftover.topic for leftover in found if leftover.topic), "reply")
        return (Leftover(scan.text, topic),)
    listed = {leftover.text for leftover in optional}
    others = [leftover for leftover in found if not (leftover.topic and leftover.text in listed)]
    return tuple(dict.fromkeys([*optional, *others]))


def _parts(scan: Scan) -> list[Span]:
    """Returns the clauses, with neighbours that have no fact joined. So a sentence with no fact is one part."""
    parts: list[Span] = []
    was_bare = False
    for clause in scan.clauses:
        is_bare = not _has_a_fact(scan, clause)
        if is_bare and was_bare:
            parts[-1] = Span(parts[-1].start, clause.end)
        else:
            parts.append(clause)
        was_bare = is_bare
    return parts


def is_unread(scan: Scan, clause: Span) -> bool:
    leftover = _leftover(scan, clause)
    return leftover is not None and leftover.topic is None


def _leftover(scan: Scan, part: Span) -> Leftover | None:
    """Returns None if all of the part is understood. A leftover with no topic is unread, and will be asked about."""
    text = scan.typed(part).strip(" ,")
    words = scan.words(part)
    strange = strange_words(scan, part)
    facts = [fact for fact in scan.facts if fact.span.overlaps(part) and not fact.is_in_a_name]
    topics = {topic for word in words if (topic := scan.grammar.topic_of(word))}
    if facts:
        strange = _beyond_the_label(words, strange, facts)
        topics -= {"connections", "piping"}  # "flanged" goes with a rating
    topic = _main_topic(scan, words, topics)
    demands = _makes_a_demand(scan, words, strange, topic)
    may_change_the_line = any(_is_of_the_duty(scan, word) or word.means("withdrawn") for word in strange)
    if may_change_the_line and topics.isdisjoint(scan.grammar.other_things):
        return Leftover(text, None, demands)
    if topic:
        return Leftover(text, topic, demands)
    if not strange:
        return None
    if demands:
        return Leftover(text, None, demands)
    return Leftover(text, BACKGROUND if _is_background(text, words, strange, facts) else None)


def _makes_a_demand(scan: Scan, words: Sequence[Word], strange: Sequence[Word], topic: str | None) -> bool:
    """Tells whether the words ask for something, as "with tropicalised trim" and "shall be painted" do."""
    if topic and has(words, "with", "obligation"):
        return True
    return any(_is_demanded(words, word) or word.means(*_QUALIFIERS) or is_denial(scan, word) for word in strange)


def _is_background(text: str, words: Sequence[Word], strange: Sequence[Word], facts: Sequence[Fact]) -> bool:
    """Tells whether the strange words only say who asks and what for. They are listed all the same."""
    if any(_is_a_loose_number(words, word) for word in strange):
        return False
    return bool(facts) or _leads_in(text, words) or all(says_where(words, word) for word in strange)


def _beyond_the_label(words: Sequence[Word], strange: Sequence[Word], facts: Sequence[Fact]) -> list[Word]:
    """Drops the strange words that lead up to a figure, since they have been weighed as its label."""
    last_figure = max((fact.span.start for fact in facts if fact.kind), default=0)
    first_with = min((word.span.start for word in words if word.means("with")), default=last_figure)
    label_end = min(last_figure, first_with)
    return [word for word in strange if word.span.start > label_end and not word.means("existing", "dividing")]


def _main_topic(scan: Scan, words: Sequence[Word], topics: set[str]) -> str | None:
    topic = min(topics, key=scan.grammar.topics.index, default=None)
    if topic == "reply" and has(words, "wanting") and not has(words, "request", "enquiry", "yours"):
        return "delivery"  # a date by which something other than an offer is wanted
    return topic


def _leads_in(text: str, words: Sequence[Word]) -> bool:
    """Tells whether the text only introduces the order, as "We need the following regulators:" does."""
    points_ahead = text.endswith(":") or has(words, "regulator", "yours")
    return points_ahead and has(words, "wanting", "enquiry", "request")


def _is_demanded(words: Sequence[Word], word: Word) -> bool:
    """Tells whether the word follows "shall" or "with". In "with gauges for Leeds", "for" ends the reach of "with"."""
    before = _before(words, word)
    leads = [lead for lead in before if lead.means("with", "place") and not lead.means("of")]
    return has(before, "obligation") or has(leads[-1:], "with")


def _is_a_loose_number(words: Sequence[Word], word: Word) -> bool:
    """Tells whether the word is a number that nothing explains. A year is not, nor is the 3 of "furnace 3"."""
    previous = _before(words, word)[-1:]
    numbers_a_thing = any(name.means("setting", "item", "enquiry") or not name.concepts for name in previous)
    return word.text.isdecimal() and not numbers_a_thing and not re.fullmatch(r"20\d\d", word.text)


def says_where(words: Sequence[Word], word: Word) -> bool:
    """Tells whether the word is in a phrase that says where or what for, such as "for a brickworks"."""
    before = _before(words, word)[-_LONGEST_PLACE:]
    leads = [lead for lead in before if lead.means("place", "with", "and", "obligation")]
    return has(leads[-1:], "place")


def _before(words: Sequence[Word], word: Word) -> list[Word]:
    return [other for other in words if other.span.end <= word.span.start]

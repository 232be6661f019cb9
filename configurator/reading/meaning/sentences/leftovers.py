"""What is left of a sentence once its facts are taken: words that turn them, topics, and words that are not known."""

import re
from collections.abc import Sequence

from configurator.model.fields import NONE, is_fitted
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.sentences.facts import DATE, EMPTY_BOXES, Fact, Leftover, Scan
from configurator.reading.meaning.sentences.hardware import EXTERNAL, can_be_left_out, is_denial
from configurator.reading.meaning.words import Span, Word, has
from configurator.reading.values.vocabulary import vocabulary_of

OPTIONAL, BACKGROUND = "options", "background"  # topics
_DUTY = ("pressure", "flow", "temperature", "quantity")
_TURNING = ("conditional", "changing", "pending", "withdrawn")
_LONGEST_PLACE = 5  # words


def weigh_moods(scan: Scan) -> list[Leftover]:
    """A fact beside "if", "instead", "TBC" or a loose "not" is not clear. A device that is only optional is listed."""
    optional: list[Leftover] = []
    for clause in scan.clauses:
        words = scan.words(clause)
        turning = [word for word in words if word.means(*_TURNING) or is_denial(scan, word) or _is_a_choice(scan, word)]
        turning = [word for word in turning if not (word.means("plain") or scan.grammar.topic_of(word))]
        reach = _reach(scan, clause) if turning else clause
        for fact in [fact for fact in scan.facts if fact.span.overlaps(reach) and fact.field != "tag"]:
            is_a_device = can_be_left_out(scan.catalog, fact.field)
            if turning and is_a_device and all(word.means("conditional") for word in turning) and fact.value != NONE:
                scan.facts.remove(fact)
                optional.append(Leftover(scan.typed(reach).strip(), OPTIONAL))
                scan.take(*(word.span for word in turning))
            elif turning and _is_turned(scan, fact, turning):
                scan.replace(fact, fact._replace(is_clear=False))
            elif has(words, "existing"):
                scan.replace(fact, fact._replace(is_clear=False) if is_a_device else fact._replace(gives_way=True))
    return optional


def _is_turned(scan: Scan, fact: Fact, turning: Sequence[Word]) -> bool:
    """An "if" further on is about something else, where an "and" or a "with" stands between."""
    if fact.value == NONE and all(word.means("conditional") for word in turning):
        return True
    if turning[-1].means("changing") and scan.text[turning[-1].span.end : fact.span.start].startswith(":"):
        return len(scan.facts) < 3  # "Quote this instead:" leads in a whole order
    between = scan.words(Span(fact.span.end, turning[0].span.start))
    return not (turning[0].span.start > fact.span.end and has(between, "and", "with"))


def _is_a_choice(scan: Scan, word: Word) -> bool:
    """The "or" of "DN50 or DN80". That of "no monitor or slam shut" is none."""
    before = [fact for fact in scan.facts if 0 <= word.span.start - fact.span.end <= 1]
    is_or = word.means("nor") and not word.means("and", "plain") and len(word.text) > 1
    return is_or and any(fact.value != NONE for fact in before)


def _reach(scan: Scan, clause: Span) -> Span:
    """A clause such as "if required" is about the one before it. One that opens the sentence is about all of it."""
    at, words = scan.clauses.index(clause), scan.words(clause)
    has_a_subject = at > 0 and any(_is_of_the_duty(scan, word) for word in words[:2])
    if has_a_subject or any(map(scan.grammar.topic_of, words)) or any(f.span.overlaps(clause) for f in scan.facts):
        return clause
    return Span(scan.clauses[at - 1].start, clause.end) if at else Span(0, len(scan.text))


def strange_words(scan: Scan, within: Span | None = None) -> list[Word]:
    return [word for word in scan.words(within) if not is_harmless(word) and not scan.grammar.topic_of(word)]


def only_clear_alone(scan: Scan) -> None:
    """A device is declined, and streams are laid out, only by a sentence with no word that we do not know."""
    if any(box in scan.left for box in EMPTY_BOXES):
        scan.facts = [fact._replace(is_clear=False) for fact in scan.facts]
    if not strange_words(scan) and "?" not in scan.text:
        return
    for fact in list(scan.facts):
        if fact.field in ("streams", "standby", EXTERNAL) or not is_fitted(str(fact.value)):
            scan.replace(fact, fact._replace(is_clear=False))


def is_in_doubt(scan: Scan) -> bool:
    """ "Make that three", "the flow is still to be confirmed"."""
    for clause in scan.clauses:
        words = scan.words(clause)
        if not any(word.means("changing", "pending") and not word.means("plain") for word in words):
            continue
        is_a_bare_number = _has_number(scan, clause) and not any(map(scan.grammar.topic_of, words))
        if is_a_bare_number or any(_is_of_the_duty(scan, word) for word in words):
            return True
    return False


def _has_number(scan: Scan, clause: Span) -> bool:
    if any(fact.span.overlaps(clause) and (fact.kind or fact.field == "quantity") for fact in scan.facts):
        return True
    counts = vocabulary_of(scan.catalog).counts
    return any(word.text.isdecimal() or counts.get(word.text, 0) > 1 for word in strange_words(scan, clause))


def _is_of_the_duty(scan: Scan, word: Word) -> bool:
    if is_harmless(word) or scan.grammar.topic_of(word) or len(word.text) < 3:
        return False
    is_a_side = any(vocabulary_of(scan.catalog).is_word(side, word.text) for side in ("upstream", "downstream"))
    return (is_a_side and word.text != "out") or has(evidence_of(scan.catalog).words(word.text), *_DUTY)


def leftovers(scan: Scan, optional: Sequence[Leftover]) -> tuple[Leftover, ...]:
    """A sentence with no fact is judged whole. Of one with facts, the clauses between them are judged together."""
    parts: list[Span] = []
    was_bare = False
    for clause in scan.clauses:
        is_bare = not any(fact.span.overlaps(clause) for fact in scan.facts)
        parts.append(Span(parts.pop().start, clause.end) if is_bare and was_bare else clause)
        was_bare = is_bare
    found = [each for part in parts if (each := _leftover(scan, part))]
    is_a_date = DATE.search(scan.text) and not scan.facts and all(word.text.isdecimal() for word in strange_words(scan))
    if is_a_date:
        return (Leftover(scan.text, next((each.topic for each in found if each.topic), "reply")),)
    listed = {each.text for each in optional}
    return tuple(dict.fromkeys([*optional, *(each for each in found if not (each.topic and each.text in listed))]))


def is_unread(scan: Scan, clause: Span) -> bool:
    leftover = _leftover(scan, clause)
    return leftover is not None and leftover.topic is None


def _leftover(scan: Scan, part: Span) -> Leftover | None:
    words, strange, text = scan.words(part), strange_words(scan, part), scan.typed(part).strip(" ,")
    facts = [fact for fact in scan.facts if fact.span.overlaps(part) and not fact.is_in_a_name]
    topics = {topic for word in words if (topic := scan.grammar.topic_of(word))}
    if facts:
        strange = _beyond_the_label(words, strange, facts)
        topics -= {"connections", "piping"}  # "flanged" goes with a rating
    topic = _main_topic(scan, words, topics)
    demands = any(_is_demanded(words, word) or word.means(*_TURNING) or is_denial(scan, word) for word in strange)
    demands |= bool(topic) and has(words, "with", "obligation")
    may_change_the_line = any(_is_of_the_duty(scan, word) or word.means("withdrawn") for word in strange)
    if may_change_the_line and topics.isdisjoint(scan.grammar.other_things):
        return Leftover(text, None, demands)
    if topic:
        return Leftover(text, topic, demands)
    if not strange:
        return None
    if demands or any(_is_a_loose_number(words, word) for word in strange):
        return Leftover(text, None, demands)
    # What is left may only say who asks and what for. It is listed all the same.
    is_background = bool(facts) or _leads_in(text, words) or all(says_where(words, word) for word in strange)
    return Leftover(text, BACKGROUND if is_background else None)


def _beyond_the_label(words: Sequence[Word], strange: Sequence[Word], facts: Sequence[Fact]) -> list[Word]:
    """The words that lead up to a figure have been weighed as its label."""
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
    """As "We need the following regulators:" does."""
    points_ahead = text.endswith(":") or has(words, "regulator", "yours")
    return points_ahead and has(words, "wanting", "enquiry", "request")


def _is_demanded(words: Sequence[Word], word: Word) -> bool:
    """It follows "with" or "shall", and not a later "for" or "at"."""
    before = [each for each in words if each.span.end <= word.span.start and each.means("with", "obligation", "place")]
    return has(before, "obligation") or has([each for each in before if not each.means("of")][-1:], "with")


def _is_a_loose_number(words: Sequence[Word], word: Word) -> bool:
    """It is no year, and does not number a thing, as in "furnace 3"."""
    before = [each for each in words if each.span.end <= word.span.start][-1:]
    numbers_a_thing = any(each.means("setting", "item", "enquiry") or not each.concepts for each in before)
    return word.text.isdecimal() and not numbers_a_thing and not re.fullmatch(r"20\d\d", word.text)


def says_where(words: Sequence[Word], word: Word) -> bool:
    """It is in a phrase that says where or what for, such as "for a brickworks"."""
    before = [each for each in words if each.span.end <= word.span.start][-_LONGEST_PLACE:]
    return has([each for each in before if each.means("place", "with", "and", "obligation")][-1:], "place")

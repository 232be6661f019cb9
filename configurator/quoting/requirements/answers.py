"""Finds the seller's answer to each requirement of a line, and prices those that cost extra."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.model.answers import AnswerKind, StandardAnswer, StandardAnswers, Worded
from configurator.model.line import Line
from configurator.model.quotation_header import AnsweredRequirement, Extra, QuotationHeader
from configurator.model.requirement import Requirement, on_one_line
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.values.words import fold, phrases_in, whole_words

# Of several answers to one requirement, the one that promises least speaks for it.
_LEAST_FIRST: tuple[AnswerKind, ...] = ("excluded", "deviation", "extra", "complies", "ignore")
# Matches "2.1 Regulators shall…" and "3) Painting".
_CLAUSE_NUMBER = re.compile(r"\s*(?P<number>\d{1,2}(?:\.\d{1,2})+[.)]?|\d{1,2}[.)])\s+(?P<rest>(?P<word>\w+).*)", re.S)
HAZARD = "hazard"  # the topic of words that raised a query, once the seller has answered them


def name_of(text: str) -> str:
    """Return a key that is the same for one requirement, however it is spaced, capitalised or ended."""
    return fold(on_one_line(text)).rstrip(".; ")


def without_clause_number(catalog: Catalog, text: str) -> str:
    """Cut the 2.1 from "2.1 Regulators shall…". It stays in "2.1 Certificates", where it may name a type."""
    match = _CLAUSE_NUMBER.fullmatch(text)
    if not match or not match["word"][0].isupper():
        return text
    return text if phrases_in(match["word"], correspondence_of(catalog).typed_by_a_figure) else match["rest"]


def without_phrases(text: str, phrases: Iterable[str]) -> str:
    """Return the words that are left once the phrases are taken out, in the form that `whole_words` gives."""
    rest = whole_words(text)
    for phrase in sorted(map(whole_words, phrases), key=len, reverse=True):
        while phrase in rest:
            rest = rest.replace(phrase, " ")
    return rest


class Answers:
    """Looks up the answer to a requirement: first among those in one quotation's header, then the standard ones."""

    def __init__(
        self, catalog: Catalog, own: Iterable[AnsweredRequirement], standard: StandardAnswers, language: str = "en"
    ) -> None:
        self._catalog = catalog
        self._standard = standard
        self._language = language
        self._in_header = {name_of(answer.text): answer for answer in own}
        self._cache: dict[tuple[str, str | None], AnsweredRequirement | None] = {}  # most lines have the same

    def applied_to(self, line: Line) -> Line:
        """Return the line with each requirement's answer attached. One that is to be ignored is dismissed."""
        kept, dismissed = list[Requirement](), list[Requirement]()
        for requirement in (*line.requirements, *line.dismissed):
            given = self.answer_to(requirement.text, requirement.topic)
            if given is None and requirement in line.dismissed:
                dismissed.append(requirement)
            elif given is None:
                kept.append(requirement)
            elif given.answer == "ignore":
                dismissed.append(requirement._replace(answer=None))
            else:
                kept.append(requirement._replace(answer=given if given.answer else None))
        kept += self._answered_hazards(line)
        if (tuple(kept), tuple(dismissed)) == (line.requirements, line.dismissed):
            return line
        return replace(line, requirements=tuple(kept), dismissed=tuple(dismissed))

    def _answered_hazards(self, line: Line) -> Iterable[Requirement]:
        """Yield the answered queries about what no rule checks, such as NACE, as requirements. The query stays open."""
        listed = {name_of(requirement.text) for requirement in line.requirements}
        for finding in line.findings:
            if not finding.unchecked or name_of(finding.quoted) in listed:
                continue
            given = self.answer_to(finding.quoted)
            if given and given.answer not in (None, "ignore"):
                yield Requirement(finding.quoted, HAZARD, finding.cells, given)

    def answer_to(self, text: str, topic: str | None = None) -> AnsweredRequirement | None:
        if (text, topic) not in self._cache:
            answer = self._in_header.get(name_of(text))
            if answer is None or answer.origin not in (None, "workspace"):
                answer = self._by_header_phrase(text) or answer  # the saved one was only derived
            self._cache[text, topic] = answer or self._by_standard(text, topic)
        return self._cache[text, topic]

    def _by_header_phrase(self, text: str) -> AnsweredRequirement | None:
        """Find an answer in the header that quotes only some words of the requirement, such as "painting".

        It answers the whole, unless it names a figure or a standard and the requirement names another: "3.1" is not
        "3.2".
        """
        for answer in self._in_header.values():
            if answer.origin or answer.answer in (None, "ignore") or not phrases_in(text, [answer.text]):
                continue
            if self._names_nothing_else(answer.text, ()) or self._names_nothing_else(text, [answer.text]):
                update = {"text": on_one_line(text), "item": answer.item or answer.text, "origin": "phrase"}
                return answer.model_copy(update=update)
        return None

    def _by_standard(self, text: str, topic: str | None) -> AnsweredRequirement | None:
        """Answer from the standard answers whose phrases are all in the text, or else from those for its topic."""
        words = whole_words(text)
        fitting = [answer for answer in self._standard if answer.topic in (None, topic)]
        matching = [answer for answer in fitting if answer.when and all(whole_words(p) in words for p in answer.when)]
        phrases = [phrase for answer in matching for phrase in answer.when]
        if matching and self._names_nothing_else(text, phrases):
            return self._joined(text, _most_specific(matching), self._clauses_left(text, phrases))
        of_the_topic = [answer for answer in fitting if not answer.when]
        return self._joined(text, of_the_topic, None) if of_the_topic else None

    def _names_nothing_else(self, text: str, phrases: Sequence[str]) -> bool:
        """Tell whether the text names no figure, standard or part beyond these phrases.

        An answer to "EN 10204 3.1" says nothing of "EN 10204 3.1 and 3.2", nor of "EN 10204 3.1, NACE".
        """
        rest = without_phrases(without_clause_number(self._catalog, text), phrases)
        words = correspondence_of(self._catalog)
        return not any(map(str.isdigit, rest)) and not phrases_in(rest, [*words.standards, *words.parts])

    def _clauses_left(self, text: str, phrases: Sequence[str]) -> str | None:
        """Return the clauses on other topics that no phrase answers: "drawings" in "3.1 certificates and drawings"."""
        grammar, joining = grammar_of(self._catalog), correspondence_of(self._catalog).joining
        entries = re.split(rf"\s(?:{'|'.join(map(re.escape, joining))})\s", on_one_line(text).rstrip(".;"))
        left = []
        for entry in entries:
            clauses = re.split(r"[,;]\s", entry)
            answered = [clause for clause in clauses if _overlaps(clause, phrases)]
            topics = {None, *map(grammar.topic_in, answered)}
            left += [clause for clause in clauses if clause not in answered and grammar.topic_in(clause) not in topics]
        return "; ".join(left) or None

    def _joined(self, text: str, answers: Sequence[StandardAnswer], rest: str | None) -> AnsweredRequirement:
        """Make one answer of several. The one that promises least decides, and `rest` is named as not included."""
        first = min(answers, key=lambda answer: _LEAST_FIRST.index(answer.answer))
        notes = dict.fromkeys(
            self._in_language(answer.note) for answer in answers if answer.note and answer.answer != "ignore"
        )
        joined = AnsweredRequirement(
            text=on_one_line(text),
            answer=first.answer,
            note=" ".join(notes) or None,
            not_included=None if first.answer in ("excluded", "ignore") else rest,
            origin="standard" if first.when else "topic",
        )
        # Two extras in one sentence have no one price.
        if first.price is None or sum(answer.answer == "extra" for answer in answers) > 1:
            return joined
        words = " ".join(first.when)
        default_item = words[:1].upper() + words[1:] or None
        item = self._in_language(first.item) if first.item else default_item
        return joined.model_copy(
            update={
                "price": first.price,
                "currency": first.currency,
                "per": first.per,
                "item": item,
                "optional": first.optional,
            }
        )

    def _in_language(self, text: Worded) -> str:
        return text if isinstance(text, str) else text.get(self._language) or next(iter(text.values()))


def _overlaps(clause: str, phrases: Sequence[str]) -> bool:
    words = whole_words(clause)
    return any(phrase in words or words in phrase for phrase in map(whole_words, phrases))


def _most_specific(answers: Sequence[StandardAnswer]) -> list[StandardAnswer]:
    """Drop each answer whose words are all among another's: one to "witnessed test" outranks one to "test"."""
    words = [set(whole_words(" ".join(answer.when)).split()) for answer in answers]
    return [
        answer
        for answer, its_words in zip(answers, words, strict=True)
        if not any(its_words < other for other in words)
    ]


def with_answers(header: QuotationHeader, lines: Iterable[Line]) -> QuotationHeader:
    """Add each answer that was applied to the header, so that a saved quotation needs no file of answers."""
    entries = {name_of(entry.text): entry for entry in header.requirements}
    for line in lines:
        for entry in line.dismissed:
            entries.setdefault(name_of(entry.text), AnsweredRequirement(text=on_one_line(entry.text), answer="ignore"))
        for given in filter(None, (entry.answer for entry in line.requirements)):
            entries[name_of(given.text)] = given
    return header.model_copy(update={"requirements": tuple(entries.values())})


def regulators_by_requirement(lines: Iterable[Line]) -> dict[str, int]:
    """Count the regulators in the total that each requirement concerns, by its name. The key "" counts them all."""
    counts = {"": 0}
    for line in lines:
        for name in {"", *(name_of(requirement.text) for requirement in line.requirements)}:
            counts[name] = counts.get(name, 0) + (0 if line.is_alternative else line.quantity)
    return counts


def stands_alone(entry: AnsweredRequirement, asked: Iterable[str]) -> bool:
    """Tell whether the seller answered a requirement that no line has, such as one in a separate specification."""
    is_by_hand = entry.origin is None and entry.answer != "ignore"
    return is_by_hand and not any(phrases_in(name, [entry.text]) for name in asked)


def price_of(entry: AnsweredRequirement, header: QuotationHeader) -> Extra | None:
    """Return an answer's price as an extra of quantity 1. One in another currency has none: nothing is converted."""
    is_in_our_currency = entry.currency in (None, header.currency or entry.currency)
    if entry.answer != "extra" or entry.price is None or not is_in_our_currency:
        return None
    return Extra(text=entry.item or entry.text, unit_price=entry.price)


def priced_answers(header: QuotationHeader, regulators: Mapping[str, int]) -> dict[Extra, Extra]:
    """Map the `price_of` each answer that costs extra to its price line, which has the quantity."""
    counts: dict[Extra, int] = {}
    for entry in header.requirements:
        single = None if entry.optional else price_of(entry, header)
        if single:
            concerned = regulators.get("" if stands_alone(entry, regulators) else name_of(entry.text), 0)
            quantity = concerned if entry.per == "regulator" else min(concerned, 1)
            counts[single] = max(counts.get(single, 0), quantity)
    return {
        single: Extra(text=single.text, quantity=Decimal(count), unit_price=single.unit_price)
        for single, count in counts.items()
        if count
    }

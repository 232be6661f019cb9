"""The seller's answers, put to the requirements of a line."""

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
_CLAUSE_NUMBER = re.compile(r"\s*(?P<number>\d{1,2}(?:\.\d{1,2})+[.)]?|\d{1,2}[.)])\s+(?P<rest>(?P<word>\w+).*)", re.S)
HAZARD = "hazard"  # the topic of words that raised a query, once the seller has answered them


def name_of(text: str) -> str:
    """The same for one requirement, however it is spaced, capitalised or ended."""
    return fold(on_one_line(text)).rstrip(".; ")


def without_clause_number(catalog: Catalog, text: str) -> str:
    """The 2.1 of "2.1 Regulators shall…" is no part of the requirement. That of "2.1 Certificates" may be."""
    found = _CLAUSE_NUMBER.fullmatch(text)
    if not found or not found["word"][0].isupper():
        return text
    return text if phrases_in(found["word"], correspondence_of(catalog).typed_by_a_figure) else found["rest"]


def without_phrases(text: str, phrases: Iterable[str]) -> str:
    """The words that are left, as `whole_words` gives them."""
    rest = whole_words(text)
    for phrase in sorted(map(whole_words, phrases), key=len, reverse=True):
        while phrase in rest:
            rest = rest.replace(phrase, " ")
    return rest


class Answers:
    """Those in one quotation's header, and after them the standard ones."""

    def __init__(
        self, catalog: Catalog, own: Iterable[AnsweredRequirement], standard: StandardAnswers, language: str = "en"
    ) -> None:
        self._catalog, self._standard, self._language = catalog, standard, language
        self._own = {name_of(each.text): each for each in own}
        self._found: dict[tuple[str, str | None], AnsweredRequirement | None] = {}  # most lines have the same

    def applied_to(self, line: Line) -> Line:
        kept, dismissed = list[Requirement](), list[Requirement]()
        for each in (*line.requirements, *line.dismissed):
            given = self.answer_to(each.text, each.topic)
            if given is None:
                (dismissed if each in line.dismissed else kept).append(each)
            elif given.answer == "ignore":
                dismissed.append(each._replace(answer=None))
            else:
                kept.append(each._replace(answer=given if given.answer else None))
        kept += self._answered_hazards(line)
        if (tuple(kept), tuple(dismissed)) == (line.requirements, line.dismissed):
            return line
        return replace(line, requirements=tuple(kept), dismissed=tuple(dismissed))

    def _answered_hazards(self, line: Line) -> Iterable[Requirement]:
        """Such as NACE. The answer goes into the compliance list, and the query stays open."""
        listed = {name_of(each.text) for each in line.requirements}
        for finding in (each for each in line.findings if each.unchecked and name_of(each.quoted) not in listed):
            given = self.answer_to(finding.quoted)
            if given and given.answer not in (None, "ignore"):
                yield Requirement(finding.quoted, HAZARD, finding.cells, given)

    def answer_to(self, text: str, topic: str | None = None) -> AnsweredRequirement | None:
        if (text, topic) not in self._found:
            own = self._own.get(name_of(text))
            if own is None or own.origin not in (None, "workspace"):
                own = self._by_own_phrase(text) or own  # the saved one was only derived
            self._found[text, topic] = own or self._by_standard(text, topic)
        return self._found[text, topic]

    def _by_own_phrase(self, text: str) -> AnsweredRequirement | None:
        """Who writes a header gives some words of a requirement, and answers all of it. But "3.1" is not "3.2"."""
        for own in self._own.values():
            if own.origin or own.answer in (None, "ignore") or not phrases_in(text, [own.text]):
                continue
            if self._names_nothing_else(own.text, ()) or self._names_nothing_else(text, [own.text]):
                update = {"text": on_one_line(text), "item": own.item or own.text, "origin": "phrase"}
                return own.model_copy(update=update)
        return None

    def _by_standard(self, text: str, topic: str | None) -> AnsweredRequirement | None:
        words = whole_words(text)
        fitting = [each for each in self._standard if each.topic in (None, topic)]
        matching = [each for each in fitting if each.when and all(whole_words(p) in words for p in each.when)]
        phrases = [phrase for each in matching for phrase in each.when]
        if matching and self._names_nothing_else(text, phrases):
            return self._joined(text, _most_specific(matching), self._clauses_left(text, phrases))
        of_the_topic = [each for each in fitting if not each.when]
        return self._joined(text, of_the_topic, None) if of_the_topic else None

    def _names_nothing_else(self, text: str, phrases: Sequence[str]) -> bool:
        """An answer to "EN 10204 3.1" says nothing of "EN 10204 3.1 and 3.2", nor of "EN 10204 3.1, NACE"."""
        rest = without_phrases(without_clause_number(self._catalog, text), phrases)
        words = correspondence_of(self._catalog)
        return not any(map(str.isdigit, rest)) and not phrases_in(rest, [*words.standards, *words.parts])

    def _clauses_left(self, text: str, phrases: Sequence[str]) -> str | None:
        """The drawings of "3.1 certificates and drawings": a list's other entries, about which no answer speaks."""
        grammar, joining = grammar_of(self._catalog), correspondence_of(self._catalog).joining
        entries = re.split(rf"\s(?:{'|'.join(map(re.escape, joining))})\s", on_one_line(text).rstrip(".;"))
        left = []
        for entry in entries:
            clauses = re.split(r"[,;]\s", entry)
            answered = [each for each in clauses if _overlaps(each, phrases)]
            topics = {None, *map(grammar.topic_in, answered)}
            left += [each for each in clauses if each not in answered and grammar.topic_in(each) not in topics]
        return "; ".join(left) or None

    def _joined(self, text: str, answers: Sequence[StandardAnswer], rest: str | None) -> AnsweredRequirement:
        first = min(answers, key=lambda each: _LEAST_FIRST.index(each.answer))
        notes = dict.fromkeys(self._said(each.note) for each in answers if each.note and each.answer != "ignore")
        joined = AnsweredRequirement(
            text=on_one_line(text),
            answer=first.answer,
            note=" ".join(notes) or None,
            not_included=None if first.answer in ("excluded", "ignore") else rest,
            origin="standard" if first.when else "topic",
        )
        # Two extras in one sentence have no one price.
        if first.price is None or sum(each.answer == "extra" for each in answers) > 1:
            return joined
        words = " ".join(first.when)
        item = self._said(first.item) if first.item else words[:1].upper() + words[1:] or None
        return joined.model_copy(
            update={
                "price": first.price,
                "currency": first.currency,
                "per": first.per,
                "item": item,
                "optional": first.optional,
            }
        )

    def _said(self, text: Worded) -> str:
        return text if isinstance(text, str) else text.get(self._language) or next(iter(text.values()))


def _overlaps(clause: str, phrases: Sequence[str]) -> bool:
    words = whole_words(clause)
    return any(phrase in words or words in phrase for phrase in map(whole_words, phrases))


def _most_specific(answers: Sequence[StandardAnswer]) -> list[StandardAnswer]:
    """An answer to "witnessed test" goes before one to "test"."""
    words = [set(whole_words(" ".join(each.when)).split()) for each in answers]
    return [each for each, own in zip(answers, words, strict=True) if not any(own < other for other in words)]


def with_answers(header: QuotationHeader, lines: Iterable[Line]) -> QuotationHeader:
    """The header names each answer that was applied, so that a saved quotation needs no file of answers."""
    entries = {name_of(each.text): each for each in header.requirements}
    for line in lines:
        for each in line.dismissed:
            entries.setdefault(name_of(each.text), AnsweredRequirement(text=on_one_line(each.text), answer="ignore"))
        for given in filter(None, (each.answer for each in line.requirements)):
            entries[name_of(given.text)] = given
    return header.model_copy(update={"requirements": tuple(entries.values())})


def regulators_by_requirement(lines: Iterable[Line]) -> dict[str, int]:
    """By its name, the regulators in the total that each requirement concerns. Under "" are all of them."""
    counts = {"": 0}
    for line in lines:
        for name in {"", *(name_of(each.text) for each in line.requirements)}:
            counts[name] = counts.get(name, 0) + (0 if line.is_alternative else line.quantity)
    return counts


def stands_alone(entry: AnsweredRequirement, asked: Iterable[str]) -> bool:
    """Whether the seller wrote it for a requirement that no line has, such as one from a separate specification."""
    is_by_hand = entry.origin is None and entry.answer != "ignore"
    return is_by_hand and not any(phrases_in(name, [entry.text]) for name in asked)


def price_of(entry: AnsweredRequirement, header: QuotationHeader) -> Extra | None:
    """For one. A price in another currency than the offer's is on request, since nothing is converted."""
    if (
        entry.answer != "extra"
        or entry.price is None
        or entry.currency not in (None, header.currency or entry.currency)
    ):
        return None
    return Extra(text=entry.item or entry.text, unit_price=entry.price)


def priced_answers(header: QuotationHeader, regulators: Mapping[str, int]) -> dict[Extra, Extra]:
    """The price lines of the requirements that cost extra, each by its `price_of`."""
    counts: dict[Extra, int] = {}
    for entry in header.requirements:
        if not entry.optional and (one := price_of(entry, header)):
            concerned = regulators.get("" if stands_alone(entry, regulators) else name_of(entry.text), 0)
            counts[one] = max(counts.get(one, 0), concerned if entry.per == "regulator" else min(concerned, 1))
    return {
        one: Extra(text=one.text, quantity=Decimal(count), unit_price=one.unit_price)
        for one, count in counts.items()
        if count
    }

"""The seller's answers, put to a line's requirements. Only `ignore` has an effect: it dismisses one."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, get_args

from configurator.encodings import decode
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.language.text import Text, listed
from configurator.model.answers import AnswerKind, StandardAnswer, StandardAnswers
from configurator.model.line import Line
from configurator.model.quotation_header import AnsweredRequirement, QuotationHeader
from configurator.model.requirement import on_one_line, requirement_texts
from configurator.quoting.amounts import AmountReader, named
from configurator.reading.enquiry import in_file
from configurator.reading.values.words import fold, phrases_in, quoted, whole_words
from configurator.yamlfile import YamlMap, parse_yaml


def read_standard_answers(catalog: Catalog, data: bytes, name: str) -> StandardAnswers:
    text, doubt = decode(data)
    if doubt:
        raise in_file(name, InputError(Text("Its letters are not UTF-8 or Windows-1252. Save it as UTF-8.")))
    tree = parse_yaml(text, name)
    entries = tree["answers"] if isinstance(tree, dict) and tree.keys() == {"answers"} else None
    if not isinstance(entries, list) or not all(isinstance(entry, YamlMap) for entry in entries):
        example = "answers: [{when: [packing], answer: ignore}]"
        raise in_file(name, InputError(Text("It must hold only a list of answers, as in: {{ text }}", text=example)))
    answers = []
    for entry in entries:
        try:
            answers.append(_standard_answer(catalog, entry))
        except InputError as error:
            raise named(str(entry.place), error) from None
    return tuple(answers)


def _standard_answer(catalog: Catalog, entry: dict[str, Any]) -> StandardAnswer:
    for key in sorted(entry.keys() - StandardAnswer._fields):
        raise InputError(Text("There is no field “{{ name }}”.", name=quoted(key)))
    when, answer, note, price = map(entry.get, StandardAnswer._fields)
    phrases: list[Any] = when if isinstance(when, list) else [when]
    # A phrase with no word would be found in every requirement.
    if not phrases or not all(isinstance(phrase, str) and whole_words(phrase).strip() for phrase in phrases):
        raise named("when", InputError(Text("Give one or more phrases, each with a word or a figure.")))
    if answer is None:
        raise named("answer", InputError(Text("It must be given.")))
    if answer not in (kinds := get_args(AnswerKind)):
        message = Text("“{{ text }}” is not one of {{ values }}.", text=quoted(answer), values=listed(kinds))
        raise named("answer", InputError(message))
    if not isinstance(note, str | None):
        raise named("note", InputError(Text("“{{ text }}” cannot be used here.", text=quoted(note))))
    try:
        amount = AmountReader(catalog, None).price(price)
    except InputError as error:
        raise named("price", error) from None
    return StandardAnswer(tuple(phrases), answer, note, amount)


def covers(catalog: Catalog, answer: StandardAnswer, requirement: str) -> bool:
    """An answer to "EN 10204 3.1" says nothing of "EN 10204 3.1 and 3.2", nor of "EN 10204 3.1, NACE"."""
    rest, phrases = whole_words(requirement), sorted(map(whole_words, answer.when), key=len, reverse=True)
    if not all(phrase in rest for phrase in phrases):
        return False
    for phrase in phrases:
        while phrase in rest:
            rest = rest.replace(phrase, " ")
    return not any(map(str.isdigit, rest)) and not phrases_in(rest, correspondence_of(catalog).standards)


class Answers:
    """Those in one quotation's header, which go before the standard ones."""

    def __init__(self, catalog: Catalog, own: Iterable[AnsweredRequirement], standard: StandardAnswers) -> None:
        self._catalog, self._standard = catalog, standard
        self._own = {_name(each.text): each.answer for each in own}
        self._ignored: dict[str, bool] = {}  # most lines of a file have the same requirements

    def applied_to(self, line: Line) -> Line:
        every = (*line.requirements, *line.dismissed)
        dismissed = tuple(each for each in every if self._dismisses(each.text, each in line.dismissed))
        if dismissed == line.dismissed:
            return line
        return replace(line, requirements=tuple(each for each in every if each not in dismissed), dismissed=dismissed)

    def _dismisses(self, text: str, was_dismissed: bool) -> bool:
        if self._own and _name(text) in self._own:
            return self._own[_name(text)] == "ignore"
        if text not in self._ignored:
            # Where two answers differ, the requirement stays.
            given = {each.answer for each in self._standard if covers(self._catalog, each, text)}
            self._ignored[text] = given == {"ignore"}
        return was_dismissed or self._ignored[text]


def with_dismissals(header: QuotationHeader, lines: Iterable[Line]) -> QuotationHeader:
    """The header names each dismissed requirement, so that a saved quotation needs no file of answers."""
    known = {_name(each.text) for each in header.requirements}
    texts = requirement_texts(each for line in lines for each in line.dismissed)
    added = [AnsweredRequirement(text=text, answer="ignore") for text in texts if _name(text) not in known]
    return header.model_copy(update={"requirements": (*header.requirements, *added)}) if added else header


def _name(text: str) -> str:
    return fold(on_one_line(text))

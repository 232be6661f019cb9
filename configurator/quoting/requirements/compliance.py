"""The compliance list: each requirement of the enquiry, with its answer."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.language.text import Locale, Text
from configurator.model.answers import ANSWER_LABELS, AnswerKind
from configurator.model.finding import Finding, Source
from configurator.model.quotation_header import AnsweredRequirement
from configurator.model.requirement import on_one_line
from configurator.model.result import Result
from configurator.quoting.quotation import Quotation
from configurator.quoting.requirements.answers import name_of, stands_alone
from configurator.quoting.requirements.published_answers import PublishedAnswer, published_answer
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.sentences.leftovers import BACKGROUND
from configurator.reading.values.words import phrases_in


class Response(NamedTuple):
    """A requirement with its answer, if it has one. `given` is the seller's answer, and `source` cites a brochure's."""

    text: str
    answer: AnswerKind | None = None
    note: str = ""
    source: str = ""
    given: AnsweredRequirement | None = None
    is_noted: bool = False  # it only says who asks and what for, and has no answer

    @property
    def label(self) -> Text:
        if self.answer == "complies" and self.given and self.given.not_included:
            return Text("Complies in part")
        return Text("Noted") if self.is_noted else ANSWER_LABELS[self.answer or "excluded"]


def response_to(
    catalog: Catalog, result: Result, text: str, given: AnsweredRequirement | None, locale: Locale
) -> Response:
    published = published_answer(catalog, result, text)
    if given and given.answer and not (published and _outranks(published, given)):
        return Response(text, given.answer, given.note or "", given=given)
    if published is None:
        return Response(text)
    cited = "; ".join(dict.fromkeys(locale.say(_document_and_table(source)) for source in published.sources))
    return Response(text, published.answer, locale.say(published.note), cited)


def _outranks(published: PublishedAnswer, given: AnsweredRequirement) -> bool:
    """Tell whether the brochure overrides the seller. A standard answer ignores the build, and a topic's the text."""
    if given.origin == "standard":
        return published.answer == "deviation" and given.answer in ("complies", "extra")
    return given.origin == "topic"


def unchecked_words(catalog: Catalog, finding: Finding) -> list[str]:
    """Return the words in a query's quotation that no rule checks, such as NACE."""
    users_words = phrases_in(finding.quoted, correspondence_of(catalog).not_checked)
    return list(dict.fromkeys((*finding.unchecked, *users_words))) if finding.query and finding.quoted else []


def responses_of(quotation: Quotation, result: Result) -> Iterator[Response]:
    """Yield the responses to one item's requirements, and to its queries about what no rule checks."""
    catalog, locale = quotation.catalog, quotation.locale()
    given = {name_of(entry.text): entry.answer for entry in result.line.requirements}
    hazards = [finding.quoted for finding in result.findings if unchecked_words(catalog, finding)]
    texts = {name_of(text): on_one_line(text) for text in (*hazards, *(r.text for r in result.line.requirements))}
    asides = (entry.text for entry in result.line.requirements if entry.topic == BACKGROUND)
    background = {name_of(text) for text in asides if not grammar_of(catalog).says(text, "obligation")}
    for name, text in texts.items():
        response = response_to(catalog, result, text, given.get(name), locale)
        yield response._replace(is_noted=response.answer is None and name in background)


def compliance_list(quotation: Quotation) -> dict[Response, list[int]]:
    """Map each response to the places of its items, from 0. Different responses to one requirement are adjacent."""
    # By requirement, then by response: the source that each item cites for it.
    by_name: dict[str, dict[Response, dict[int, str]]] = {}
    for place, item in enumerate(quotation.items):
        for response in responses_of(quotation, item.result):
            responses = by_name.setdefault(name_of(response.text), {})
            responses.setdefault(response._replace(source=""), {})[place] = response.source
    places = {}
    for responses in by_name.values():
        for response, sources in responses.items():
            places[response._replace(source="; ".join(dict.fromkeys(sources.values())))] = list(sources)
    for entry in quotation.header.requirements:
        if stands_alone(entry, by_name):
            response = Response(entry.text, entry.answer, entry.note or "", given=entry)
            places[response] = list(range(len(quotation.items)))
    return places


def _document_and_table(source: Source) -> object:
    values = source.citation.values
    return values["document"] if "section" in values else source.citation

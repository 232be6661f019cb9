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
    """With no `answer`, nobody has given one. `given` is the seller's own, and `source` cites a brochure's."""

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
    """A standard answer knows nothing of this build, and one to a whole topic nothing of this requirement."""
    if given.origin == "standard":
        return published.answer == "deviation" and given.answer in ("complies", "extra")
    return given.origin == "topic"


def unchecked_words(catalog: Catalog, finding: Finding) -> list[str]:
    """Those of the words that a query quotes which no rule checks, such as NACE."""
    users_words = phrases_in(finding.quoted, correspondence_of(catalog).not_checked)
    return list(dict.fromkeys((*finding.unchecked, *users_words))) if finding.query and finding.quoted else []


def responses_of(quotation: Quotation, result: Result) -> Iterator[Response]:
    """To one item's requirements, and to its queries about what no rule checks."""
    catalog, locale = quotation.catalog, quotation.locale()
    given = {name_of(each.text): each.answer for each in result.line.requirements}
    hazards = [finding.quoted for finding in result.findings if unchecked_words(catalog, finding)]
    texts = {name_of(text): on_one_line(text) for text in (*hazards, *(r.text for r in result.line.requirements))}
    asides = (each.text for each in result.line.requirements if each.topic == BACKGROUND)
    background = {name_of(text) for text in asides if not grammar_of(catalog).says(text, "obligation")}
    for name, text in texts.items():
        response = response_to(catalog, result, text, given.get(name), locale)
        yield response._replace(is_noted=response.answer is None and name in background)


def compliance_list(quotation: Quotation) -> dict[Response, list[int]]:
    """Each with the places of its items, counted from 0. Items that differ in their answer stand side by side."""
    by_name: dict[str, dict[Response, list[tuple[int, str]]]] = {}
    for place, item in enumerate(quotation.items):
        for response in responses_of(quotation, item.result):
            alike = by_name.setdefault(name_of(response.text), {})
            alike.setdefault(response._replace(source=""), []).append((place, response.source))
    found = {}
    for response, cited in (pair for alike in by_name.values() for pair in alike.items()):
        sources = "; ".join(dict.fromkeys(source for _, source in cited))
        found[response._replace(source=sources)] = [place for place, _ in cited]
    for entry in (each for each in quotation.header.requirements if stands_alone(each, by_name)):
        found[Response(entry.text, entry.answer, entry.note or "", given=entry)] = list(range(len(quotation.items)))
    return found


def _document_and_table(source: Source) -> object:
    values = source.citation.values
    return values["document"] if "section" in values else source.citation

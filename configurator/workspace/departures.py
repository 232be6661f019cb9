"""What the customer is told of the seller's changes and answers, so that no requirement leaves in silence."""

from collections.abc import Iterator, Mapping

from configurator.documents.customer_wording import for_customer, words_not_applied
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, sentences
from configurator.model.fields import YES, without_end
from configurator.model.finding import Finding
from configurator.quoting.quotation import Quoted
from configurator.reading.printable import printable
from configurator.workspace.changes import described, flattened, label_of, written
from configurator.workspace.records import KeptLine
from configurator.workspace.reopening import ANSWERED_BY_A_VALUE, KeptFinding


def with_departures(catalog: Catalog, kept: KeptLine, closed: Mapping[str, Finding], locale: Locale) -> Quoted | None:
    """The line's record, with them added."""
    answers = (_answer(catalog, kept, finding, kept.answers[key], locale) for key, finding in closed.items())
    told = [locale.say(text) for text in (*_changes(catalog, kept, locale), *answers)]
    if not told:
        return kept.quoted
    record = kept.quoted or Quoted()
    raised_again = [finding.message for finding in closed.values() if not isinstance(finding, KeptFinding)]
    return record.model_copy(
        update={"departures": [*record.departures, *told], "answered": [*record.answered, *raised_again]}
    )


def _changes(catalog: Catalog, kept: KeptLine, locale: Locale) -> Iterator[Text]:
    """A line of the seller's own departs from nothing, and a saved quotation lists its changes by revision."""
    if kept.origin is None or (kept.quoted and kept.quoted.code):
        return
    asked = flattened(kept.asked)
    technical = {"family", "quantity", *catalog.spec.options, *catalog.duty_fields}
    # What we made of a doubtful value is not what the enquiry has.
    doubtful = {name for doubt in kept.doubts if doubt.rule in ANSWERED_BY_A_VALUE for name in doubt.fields[:1]}
    technical -= {name for name in technical if not doubtful.isdisjoint((name, without_end(name)))}
    for name, was, now in described(catalog, kept, locale):
        is_narrowed = asked.get(name) == YES and written(catalog, kept.changes[name]) in _models(catalog, name)
        if was == "" or is_narrowed or name.rpartition(".")[2] not in technical:
            continue
        label = label_of(catalog, kept, name)
        if now == "":
            yield Text("{{ name }}: your enquiry has {{ old }}, which is not applied.", name=label, old=was)
        else:
            yield Text(
                "{{ name }}: we offer {{ new }}, where your enquiry has {{ old }}.", name=label, new=now, old=was
            )


def _models(catalog: Catalog, name: str) -> set[str]:
    offers = (family.options[name] for family in catalog.families.values() if name in family.options)
    return {value for offer in offers for value in offer.matching(YES)}


def _answer(catalog: Catalog, kept: KeptLine, finding: Finding, answer: str, locale: Locale) -> Text:
    question = for_customer(catalog, locale.say(finding.text), locale)
    words = words_not_applied(catalog, question)
    subject = Text("You write “{{ words }}”.", words=words.rstrip(".")) if words else question
    if answer := printable(answer).strip():
        return sentences(subject, Text("Answer: {{ text }}", text=answer))
    if finding.offer and finding.offer.keys() & kept.changes.keys():
        return sentences(subject, Text("The offer takes this into account."))
    if words or finding.severity == "error":
        return sentences(subject, Text("The offer does not take this into account."))
    return sentences(subject, Text("We have closed this point, with no change to the offer."))

"""What the seller is told of an offer: how its requirements were answered, and what is still open."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.documents import status
from configurator.documents.line_names import concerned, item_names
from configurator.documents.quotation import stations
from configurator.documents.requirements import REQUIREMENTS_TITLE, RequirementRow
from configurator.language.text import Locale, Text, plural
from configurator.model.requirement import UNREAD
from configurator.quoting.quotation import Quotation
from configurator.quoting.requirements.answers import name_of
from configurator.quoting.requirements.compliance import compliance_list
from configurator.reading.values.words import phrases_in

MOST_OPEN_POINTS = 20


def review_rows(quotation: Quotation, locale: Locale) -> Iterator[tuple[Text, list[RequirementRow]]]:
    """Yields the blocks of the review, each as a title and its rows."""
    names = item_names([item.result.tag for item in quotation.items], locale)
    if rows := list(_requirements(quotation, names, locale)):
        yield REQUIREMENTS_TITLE, sorted(rows, key=lambda row: not row.is_unread)
    if unused := list(_unused_answers(quotation, locale)):
        yield Text("These answers of the header are not applied. Give the whole requirement."), unused
    for group in stations.groups_of([item.result for item in quotation.items]):
        if group.deviation:
            yield group.title, [RequirementRow(True, locale.say(Text("Deviation")), locale.say(group.deviation))]
    if not_ready := [item for item in quotation.items if not item.result.ready]:
        title = plural(
            "{{ count }} line of {{ all }} is not ready.",
            "{{ count }} lines of {{ all }} are not ready.",
            len(not_ready),
            all=len(names),
        )
        yield title, list(_open_points(quotation, names, locale))[:MOST_OPEN_POINTS]


def _requirements(quotation: Quotation, names: list[str], locale: Locale) -> Iterator[RequirementRow]:
    requirements = (requirement for item in quotation.items for requirement in item.result.line.requirements)
    unread = {name_of(requirement.text) for requirement in requirements if requirement.is_unread}
    for response, places in compliance_list(quotation).items():
        is_unread = name_of(response.text) in unread
        if is_unread:
            label = Text("Unread")
        elif response.answer:
            label = response.label
        else:
            label = Text("No answer")
        text = locale.translate("“{{ words }}”", words=response.text)
        yield RequirementRow(is_unread, locale.say(label), _concerning(text, places, names, locale))


def _unused_answers(quotation: Quotation, locale: Locale) -> Iterator[RequirementRow]:
    """Yields the answers that the seller wrote into the header and that match no requirement."""
    responses = compliance_list(quotation)
    applied = {name_of(response.given.item or response.given.text) for response in responses if response.given}
    applied |= {name_of(response.text) for response in responses}
    for entry in quotation.header.requirements:
        if entry.origin is not None:
            continue
        # An ignored requirement is gone from the list. The answer has failed only if its words are still there.
        if entry.answer == "ignore" and not any(phrases_in(response.text, [entry.text]) for response in responses):
            continue
        if applied.isdisjoint((name_of(entry.text), name_of(entry.item or entry.text))):
            yield RequirementRow(True, "", locale.translate("“{{ words }}”", words=entry.text))


def _open_points(quotation: Quotation, names: list[str], locale: Locale) -> Iterator[RequirementRow]:
    """Lists each error, serious warning and missing figure once, with the items that it concerns."""
    points: dict[tuple[str, str], list[int]] = {}
    for place, item in enumerate(quotation.items):
        result = item.result
        item_locale = quotation.locale(item)
        say = replace(locale, units=item_locale.units, own=item_locale.own).say  # in the item's own units
        serious = (finding for finding in result.findings if finding.serious and finding.rule != UNREAD)
        messages = [(status.finding_label(finding), finding.text) for finding in (*result.errors, *serious)]
        if lacking := status.what_to_give(result):
            messages.append((Text("Missing"), lacking))
        for label, text in messages:
            points.setdefault((say(label), say(text)), []).append(place)
    for (kind, message), places in points.items():
        yield RequirementRow(True, kind, _concerning(message, places, names, locale))


def _concerning(text: str, places: list[int], names: list[str], locale: Locale) -> str:
    if len(places) == len(names):
        return text
    return locale.translate("{{ text }} Concerns: {{ names }}.", text=text, names=concerned(places, names, locale))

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
    names = item_names([item.result.tag for item in quotation.items], locale)
    if rows := list(_requirements(quotation, names, locale)):
        yield REQUIREMENTS_TITLE, sorted(rows, key=lambda row: not row.is_unread)
    if unused := list(_unused_answers(quotation, locale)):
        yield Text("These answers of the header are not applied. Give the whole requirement."), unused
    for group in stations.groups_of([item.result for item in quotation.items]):
        if group.deviation:
            yield group.title, [RequirementRow(True, locale.say(Text("Deviation")), locale.say(group.deviation))]
    if count := sum(not item.result.ready for item in quotation.items):
        title = plural(
            "{{ count }} line of {{ all }} is not ready.",
            "{{ count }} lines of {{ all }} are not ready.",
            count,
            all=len(names),
        )
        yield title, list(_open_points(quotation, names, locale))[:MOST_OPEN_POINTS]


def _requirements(quotation: Quotation, names: list[str], locale: Locale) -> Iterator[RequirementRow]:
    requirements = (each for item in quotation.items for each in item.result.line.requirements)
    unread = {name_of(each.text) for each in requirements if each.is_unread}
    for response, places in compliance_list(quotation).items():
        is_unread = name_of(response.text) in unread
        label = Text("Unread") if is_unread else response.label if response.answer else Text("No answer")
        text = locale.translate("“{{ words }}”", words=response.text)
        yield RequirementRow(is_unread, locale.say(label), _concerning(text, places, names, locale))


def _unused_answers(quotation: Quotation, locale: Locale) -> Iterator[RequirementRow]:
    responses = compliance_list(quotation)
    applied = {name_of(each.given.item or each.given.text) for each in responses if each.given}
    applied |= {name_of(each.text) for each in responses}
    for entry in (each for each in quotation.header.requirements if each.origin is None):
        if entry.answer == "ignore" and not any(phrases_in(each.text, [entry.text]) for each in responses):
            continue
        if applied.isdisjoint((name_of(entry.text), name_of(entry.item or entry.text))):
            yield RequirementRow(True, "", locale.translate("“{{ words }}”", words=entry.text))


def _open_points(quotation: Quotation, names: list[str], locale: Locale) -> Iterator[RequirementRow]:
    points: dict[tuple[str, str], list[int]] = {}
    for place, item in enumerate(quotation.items):
        result, own_units = item.result, quotation.locale(item)
        say = replace(locale, units=own_units.units, own=own_units.own).say
        serious = (each for each in result.findings if each.serious and each.rule != UNREAD)
        said = [(status.finding_label(each), each.text) for each in (*result.errors, *serious)]
        if lacking := status.what_to_give(result):
            said.append((Text("Missing"), lacking))
        for label, text in said:
            points.setdefault((say(label), say(text)), []).append(place)
    for (kind, message), places in points.items():
        yield RequirementRow(True, kind, _concerning(message, places, names, locale))


def _concerning(text: str, places: list[int], names: list[str], locale: Locale) -> str:
    if len(places) == len(names):
        return text
    return locale.translate("{{ text }} Concerns: {{ names }}.", text=text, names=concerned(places, names, locale))

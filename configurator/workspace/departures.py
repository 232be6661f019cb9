"""What the customer is told of the seller's changes and answers, so that no requirement leaves in silence."""

from collections.abc import Mapping

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Locale, Text, listed, sentences
from configurator.model.fields import NONE, YES, is_fitted, without_end
from configurator.model.finding import Finding
from configurator.quoting.earlier_releases import stored_name
from configurator.quoting.flat_fields import bare_name, flattened, value_shown
from configurator.quoting.quotation import Quoted
from configurator.workspace.changes import written
from configurator.workspace.records import KeptLine
from configurator.workspace.to_line import ANSWERED_BY_A_VALUE, KeptFinding


def with_departures(catalog: Catalog, kept: KeptLine, closed: Mapping[str, Finding], locale: Locale) -> Quoted | None:
    """Return the line's `Quoted` record with the seller's changes, and the answers to the `closed` findings."""
    if not (kept.changes or closed):
        return kept.quoted
    record = kept.quoted or Quoted()
    asked = flattened(kept.asked)
    changed = _technical_changes(catalog, kept, asked)
    answers = [
        locale.say_to_customer(_answer(catalog, kept, finding, kept.answers[key], locale))
        for key, finding in closed.items()
        if not finding.seller_only
    ]
    raised_again = [stored_name(finding) for finding in closed.values() if not isinstance(finding, KeptFinding)]
    update: dict[str, object] = {"answers": record.answers + answers, "answered": record.answered + raised_again}
    if changed.keys() - {"quantity"}:
        update["fitted"] = []  # the reasons for added devices quote figures that may have changed
    # A line of the seller's own departs from nothing, and a saved quotation lists its changes by revision.
    if kept.origin and not record.code:
        update["asked"] = {name: asked[name] for name in changed if name in asked} | record.asked
        update["marks"] = record.marks | dict.fromkeys(_chosen_options(catalog, changed, asked), "chosen")
    return record.model_copy(update=update)


def _technical_changes(catalog: Catalog, kept: KeptLine, asked: Mapping[str, str]) -> dict[str, str]:
    """Return the new value of each option, duty field or quantity that the seller changed.

    A field that was read with doubt is left out: what we made of it is not what the enquiry has.
    """
    doubtful = {name for doubt in kept.doubts if doubt.rule in ANSWERED_BY_A_VALUE for name in doubt.fields[:1]}
    fields = {"family", "quantity", *catalog.spec.options, *catalog.duty_fields}
    technical = {name for name in fields if doubtful.isdisjoint((name, without_end(name)))}
    values = {name: written(catalog, change) for name, change in kept.changes.items() if bare_name(name) in technical}
    return {name: value for name, value in values.items() if value != asked.get(name, "")}


def _chosen_options(catalog: Catalog, changed: Mapping[str, str], asked: Mapping[str, str]) -> list[str]:
    """Return the options that the seller fitted where the customer named nothing, or only said yes."""
    left_open = (name for name in changed if name in catalog.spec.options and asked.get(name, YES) == YES)
    return [name for name in left_open if is_fitted(changed[name] or NONE)]


def _answer(catalog: Catalog, kept: KeptLine, finding: Finding, answer: str, locale: Locale) -> Text:
    """Word a closed finding for the customer: its subject, and the seller's answer or what was done about it."""
    words = finding.words_not_applied
    subject = Text("You write “{{ words }}”.", words=words.rstrip(".")) if words else finding.text
    if answer := printable(answer).strip():
        return sentences(subject, Text("Answer: {{ text }}", text=answer))
    concerned = {*finding.fields, *(finding.offer or ())}
    offered = []
    for name, change in kept.changes.items():
        if name in concerned or without_end(name) in concerned:
            value = value_shown(catalog, name, written(catalog, change), locale) or "–"
            offered.append(Text("{{ name }} ({{ value }})", name=catalog.labels.get(name, name), value=value))
    if offered:
        return sentences(subject, Text("Offered: {{ offered }}.", offered=listed(offered, "; ")))
    if words or finding.severity == "error":
        return sentences(subject, Text("The offer does not take this into account."))
    return sentences(subject, Text("We have closed this point, with no change to the offer."))

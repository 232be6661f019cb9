"""What the customer is told of the seller's changes and answers, so that no requirement leaves in silence."""

from collections.abc import Mapping

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Locale, Text, listed, sentences
from configurator.model.fields import NONE, YES, is_fitted, without_end
from configurator.model.finding import Finding
from configurator.quoting.earlier_releases import stored_name
from configurator.quoting.flat_fields import flattened, value_shown
from configurator.quoting.quotation import Quoted
from configurator.workspace.changes import written
from configurator.workspace.records import KeptLine
from configurator.workspace.to_line import ANSWERED_BY_A_VALUE, KeptFinding


def with_departures(catalog: Catalog, kept: KeptLine, closed: Mapping[str, Finding], locale: Locale) -> Quoted | None:
    """The line's record, with them added."""
    if not (kept.changes or closed):
        return kept.quoted
    record, asked = kept.quoted or Quoted(), flattened(kept.asked)
    technical = _technical(catalog, kept)
    changed = [name for name in kept.changes if name.rpartition(".")[2] in technical]
    changed = [name for name in changed if written(catalog, kept.changes[name]) != asked.get(name, "")]
    answers = (
        _answer(catalog, kept, finding, kept.answers[key], locale)
        for key, finding in closed.items()
        if not finding.seller_only
    )
    update: dict[str, object] = {
        "answers": [*record.answers, *map(locale.say_to_customer, answers)],
        "answered": [*record.answered, *(stored_name(f) for f in closed.values() if not isinstance(f, KeptFinding))],
        "fitted": [] if set(changed) - {"quantity"} else record.fitted,  # their figures are those of before
    }
    # A line of the seller's own departs from nothing, and a saved quotation lists its changes by revision.
    if kept.origin and not record.code:
        added = [name for name in changed if name in catalog.spec.options and asked.get(name, YES) == YES]
        update["asked"] = {name: asked[name] for name in changed if name in asked} | record.asked
        update["marks"] = record.marks | {
            n: "chosen" for n in added if is_fitted(written(catalog, kept.changes[n]) or NONE)
        }
    return record.model_copy(update=update)


def _technical(catalog: Catalog, kept: KeptLine) -> set[str]:
    """Less the doubtful fields: what we made of such a value is not what the enquiry has."""
    doubtful = {name for doubt in kept.doubts if doubt.rule in ANSWERED_BY_A_VALUE for name in doubt.fields[:1]}
    names = {"family", "quantity", *catalog.spec.options, *catalog.duty_fields}
    return {name for name in names if doubtful.isdisjoint((name, without_end(name)))}


def _answer(catalog: Catalog, kept: KeptLine, finding: Finding, answer: str, locale: Locale) -> Text:
    words = finding.words_not_applied
    subject = Text("You write “{{ words }}”.", words=words.rstrip(".")) if words else finding.text
    if answer := printable(answer).strip():
        return sentences(subject, Text("Answer: {{ text }}", text=answer))
    if changed := [
        name for name in kept.changes if {name, without_end(name)} & {*finding.fields, *(finding.offer or ())}
    ]:
        values = (value_shown(catalog, name, written(catalog, kept.changes[name]), locale) or "–" for name in changed)
        offered = (
            Text("{{ name }} ({{ value }})", name=catalog.labels.get(n, n), value=v)
            for n, v in zip(changed, values, strict=True)
        )
        return sentences(subject, Text("Offered: {{ offered }}.", offered=listed(offered, "; ")))
    if words or finding.severity == "error":
        return sentences(subject, Text("The offer does not take this into account."))
    return sentences(subject, Text("We have closed this point, with no change to the offer."))

"""A kept line's open points, each with what one click can do about it."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from configurator.documents import brief, status
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Quantity, Text, listed, sentences
from configurator.model.finding import Finding
from configurator.model.result import Repair, Result
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.quoting.stored import duty_texts
from configurator.workspace.changes import changes_to_give, fields_now
from configurator.workspace.hand_prices import PriceFault
from configurator.workspace.offering import Offered
from configurator.workspace.records import digest
from configurator.workspace.to_line import PLAIN_VOLUME, KeptFinding, can_be_answered, key_of


@dataclass
class Point:
    """Something on a line that the seller must settle. Lines share a point if they have its `key`.

    `action` names the button that makes the `changes`. `reasons` are shown on demand, each with its source.
    """

    key: str
    kind: str
    label: str
    text: str
    source: str = ""
    action: str = ""
    changes: Mapping[str, object] | None = None
    can_be_answered: bool = False
    needs_decimal_mark: bool = False
    removes_protection: bool = False
    reasons: Sequence[tuple[str, str]] = ()
    is_closed_by_changes: bool = False


def points_of(catalog: Catalog, offered: Offered, locale: Locale) -> list[Point]:
    first = offered.offer.results[0]
    refusals = offered.refusals_by_family
    points = [_no_family(first, refusals, locale)] if refusals else []
    points += [_of_finding(catalog, offered, finding, locale) for finding in _open_findings(offered, refusals)]
    points += [_of_repair(offered, repair, locale) for repair in first.repairs]
    points += [_of_price(fault, locale) for fault in offered.price_faults]
    for label, text in _lacking(catalog, offered):
        points.append(Point(digest(locale.say(text)), "serious", locale.say(label), locale.say(text)))
    return points


def _open_findings(offered: Offered, refusals: Sequence[Finding]) -> Sequence[Finding]:
    """Return the errors and serious warnings that the seller has not answered, each once."""
    findings = [finding for result in offered.offer.results for finding in result.findings]
    if offered.selection and not offered.offer.chosen:
        findings += offered.selection.findings  # they say why nothing could be chosen
    pressing = {key_of(f): f for f in findings if f.serious or (f.severity == "error" and f not in refusals)}
    return status.most_pressing_first(finding for key, finding in pressing.items() if key not in offered.closed)


def _no_family(result: Result, refusals: Sequence[Finding], locale: Locale) -> Point:
    """Make one point of all the families' refusals. A point for each would bury the fix."""
    reasons = [(locale.say(finding.text), finding.cite(locale)) for finding in refusals]
    label = locale.say(status.finding_label(refusals[0]))
    return Point("refused", "error", label, locale.say(_cause(result, refusals)), reasons=reasons)


def _cause(result: Result, refusals: Sequence[Finding]) -> Text:
    """Say why no family suits: an outlet above the inlet, or else the commonest reason that the first fix mends."""
    inlet, outlet = (result.line.duty.get(name) for name in ("inlet_min", "outlet"))
    if isinstance(inlet, float) and isinstance(outlet, float) and outlet >= inlet:
        return Text(
            "The outlet, {{ outlet }}, must be below the lowest inlet, {{ inlet }}.",
            outlet=Quantity(outlet, "pressure", "outlet"),
            inlet=Quantity(inlet, "pressure", "inlet_min"),
        )
    mended = result.repairs[0].changes.keys() if result.repairs else set()
    # Each filter gives way if it leaves nothing. A family for another medium was never a candidate.
    relevant = [refusal for refusal in refusals if refusal.fields != ("medium",)] or refusals
    relevant = [refusal for refusal in relevant if not mended.isdisjoint(refusal.fields)] or relevant
    [(rule, _)] = Counter(refusal.rule for refusal in relevant).most_common(1)
    commonest = next(refusal.text for refusal in relevant if refusal.rule == rule)
    return sentences(Text("None of our regulators can do this line as it stands."), commonest)


def _of_price(fault: PriceFault, locale: Locale) -> Point:
    text = locale.say(fault.text)
    point = Point(
        digest(fault.name + text), "serious" if fault.typed else "error", locale.translate("Unit price"), text
    )
    if fault.typed:
        point.action = locale.translate("Keep my price")
        point.changes = {fault.name: fault.typed.model_dump()}
    return point


def _lacking(catalog: Catalog, offered: Offered) -> Iterator[tuple[Text, Text]]:
    result = offered.offer.results[0]
    if lacking := status.what_to_give(result):
        yield Text("Missing"), lacking
    yield from brief.to_choose(catalog, result)
    if offered.has_lost_its_pick:
        yield Text("Note"), Text("What you picked no longer suits this line, so the first choice is offered.")


def _of_finding(catalog: Catalog, offered: Offered, finding: Finding, locale: Locale) -> Point:
    point = Point(
        key_of(finding),
        status.finding_kind(finding),
        locale.say(status.finding_label(finding)),
        locale.say(finding.text),
        finding.cite(locale) if brief.shows_source(finding) else "",
        can_be_answered=can_be_answered(finding),
        needs_decimal_mark=isinstance(finding, KeptFinding) and finding.needs_decimal_mark,
    )
    if finding.offer:
        point.changes = changes_to_give(catalog, fields_now(catalog, offered.kept), finding.offer)
        fields = (
            Text(
                "{{ name }}: {{ text }}",
                name=label_of(catalog, offered.kept.asked, name),
                text=value_shown(catalog, name, text, locale),
            )
            for name, text in finding.offer.items()
        )
        point.action = locale.say(Text("Apply “{{ fields }}”", fields=listed(fields, "; ")))
        point.is_closed_by_changes = point.can_be_answered
    elif finding.rule == PLAIN_VOLUME:  # "m³/h" was read as Nm³/h, and the button turns each such flow into Sm³/h
        flows = {n: text for n, text in flattened(fields_now(catalog, offered.kept)).items() if "flow_" in n}
        point.changes = {name: text.replace(" N", " S") for name, text in flows.items() if " N" in text}
        point.action = locale.translate("They mean standard conditions (Sm³)") if point.changes else ""
    return point


def _of_repair(offered: Offered, repair: Repair, locale: Locale) -> Point:
    figures = duty_texts({n: v for n, v in repair.changes.items() if isinstance(v, float)}, offered.offer.judged)
    changes = {name: None if v is None else figures.get(name, str(v)) for name, v in repair.changes.items()}
    text = locale.say(repair.text)
    return Point(
        digest(json.dumps([changes, text])),
        "repair",
        locale.say(Text("Suggested fix")),
        text,
        action=locale.say(Text("Accept")),
        changes=changes,
        removes_protection=repair.removes_protection,
    )

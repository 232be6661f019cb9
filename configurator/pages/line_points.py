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
    """Lines share a point if they have its `key`. `action` names the button that makes the `changes`.

    `reasons` are shown on demand, each with its source.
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


def points_of(catalog: Catalog, found: Offered, locale: Locale) -> list[Point]:
    results, say = found.offer.results, locale.say
    way_out = found.selection.findings if found.selection and not found.offer.chosen else ()
    findings = (finding for result in results for finding in result.findings)
    refusals = found.refusals_by_family
    pressing = {
        key_of(f): f for f in (*findings, *way_out) if f.serious or (f.severity == "error" and f not in refusals)
    }
    open_ones = status.most_pressing_first(f for key, f in pressing.items() if key not in found.closed)
    points = [_no_family(results[0], refusals, locale)] if refusals else []
    points += [_of_finding(catalog, found, finding, locale) for finding in open_ones]
    points += [_of_repair(found, repair, locale) for repair in results[0].repairs]
    points += [_of_price(fault, locale) for fault in found.price_faults]
    points += [Point(digest(say(text)), "serious", say(label), say(text)) for label, text in _lacking(catalog, found)]
    return points


def _no_family(result: Result, refusals: Sequence[Finding], locale: Locale) -> Point:
    """One reason for each family would bury the fix, so those wait behind the cause."""
    reasons = [(locale.say(finding.text), finding.cite(locale)) for finding in refusals]
    label = locale.say(status.finding_label(refusals[0]))
    return Point("refused", "error", label, locale.say(_cause(result, refusals)), reasons=reasons)


def _cause(result: Result, refusals: Sequence[Finding]) -> Text:
    """What no regulator could do, or else the commonest reason that the first fix mends."""
    inlet, outlet = (result.line.duty.get(name) for name in ("inlet_min", "outlet"))
    if isinstance(inlet, float) and isinstance(outlet, float) and outlet >= inlet:
        return Text(
            "The outlet, {{ outlet }}, must be below the lowest inlet, {{ inlet }}.",
            outlet=Quantity(outlet, "pressure", "outlet"),
            inlet=Quantity(inlet, "pressure", "inlet_min"),
        )
    mended = result.repairs[0].changes.keys() if result.repairs else set()
    near = [each for each in refusals if each.fields != ("medium",)] or refusals
    near = [each for each in near if not mended.isdisjoint(each.fields)] or near
    [(rule, _)] = Counter(each.rule for each in near).most_common(1)
    commonest = next(each.text for each in near if each.rule == rule)
    return sentences(Text("None of our regulators can do this line as it stands."), commonest)


def _of_price(fault: PriceFault, locale: Locale) -> Point:
    text = locale.say(fault.text)
    point = Point(
        digest(fault.name + text), "serious" if fault.typed else "error", locale.translate("Unit price"), text
    )
    if fault.typed:
        point.action, point.changes = locale.translate("Keep my price"), {fault.name: fault.typed.model_dump()}
    return point


def _lacking(catalog: Catalog, found: Offered) -> Iterator[tuple[Text, Text]]:
    result = found.offer.results[0]
    if lacking := status.what_to_give(result):
        yield Text("Missing"), lacking
    yield from brief.to_choose(catalog, result)
    if found.has_lost_its_pick:
        yield Text("Note"), Text("What you picked no longer suits this line, so the first choice is offered.")


def _of_finding(catalog: Catalog, found: Offered, finding: Finding, locale: Locale) -> Point:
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
        point.changes = changes_to_give(catalog, fields_now(catalog, found.kept), finding.offer)
        fields = (
            Text(
                "{{ name }}: {{ text }}",
                name=label_of(catalog, found.kept.asked, name),
                text=value_shown(catalog, name, text, locale),
            )
            for name, text in finding.offer.items()
        )
        point.action = locale.say(Text("Apply “{{ fields }}”", fields=listed(fields, "; ")))
        point.is_closed_by_changes = point.can_be_answered
    elif finding.rule == PLAIN_VOLUME:
        flows = {n: text for n, text in flattened(fields_now(catalog, found.kept)).items() if "flow_" in n}
        point.changes = {name: text.replace(" N", " S") for name, text in flows.items() if " N" in text}
        point.action = locale.translate("They mean standard conditions (Sm³)") if point.changes else ""
    return point


def _of_repair(found: Offered, repair: Repair, locale: Locale) -> Point:
    figures = duty_texts({n: v for n, v in repair.changes.items() if isinstance(v, float)}, found.offer.judged)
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

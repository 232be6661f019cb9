"""Words what keeps a line from being ready to send: serious findings, open options, or limits that were not checked."""

from collections.abc import Iterator, Sequence

from configurator.language.text import Text, listed, plural, sentences
from configurator.model.finding import Finding
from configurator.model.result import VERDICT_LABELS, Result
from configurator.model.shared_findings import shared_findings
from configurator.model.unchecked import nouns_for

SIZING_NEEDS = ("inlet_min", "inlet_max", "outlet", "flow_max")


def open_points(result: Result) -> int:
    """Counts the serious findings, and one more if a valid line's capacity or pressure rating was not checked."""
    points = sum(finding.serious for finding in result.findings)
    if result.is_valid and not result.limits_checked:
        points += 1
    return points


def status_text(result: Result) -> Text:
    if result.verdict != "valid":
        return VERDICT_LABELS[result.verdict]
    if result.ready:
        return Text("valid, ready")
    return plural("valid, {{ count }} point open", "valid, {{ count }} points open", open_points(result))


def what_to_give(result: Result) -> Text | None:
    """Says which of a valid line's capacity and pressure rating was not checked, and which fields would settle it."""
    if not result.is_valid or result.limits_checked:
        return None
    duties = [case.duty for case in result.cases] or [result.duty]
    needs = {name for duty in duties for name in SIZING_NEEDS if name not in duty}
    needs.update(name for entry in result.unchecked if entry.rule == "capacity" for name in entry.needs)
    head = _what_was_not_checked(result, needs)
    if not needs:
        return Text("{{ what }} A figure or a fluid property is not known.", what=head)
    message = Text("{{ what }} Please give: {{ names }}.", what=head, names=nouns_for(needs, result.duty_fields))
    if lacking := [case.name for case in result.cases if needs - case.duty.keys()]:
        return Text("{{ text }} Concerns: {{ names }}.", text=message, names=listed(lacking))
    return message


def _what_was_not_checked(result: Result, needs: set[str]) -> Text:
    sizings = [case.sizing for case in result.cases] or [result.sizing]
    if all(sizings):
        return Text("The pressure rating was not checked.")
    if "inlet_max" in needs:
        return Text("The capacity and the pressure rating were not checked.")
    return Text("The capacity was not checked.")


def why_not_ready(names: Sequence[str], results: Sequence[Result | None]) -> list[Text]:
    """Lists the findings that the lines share, then each line that is not ready. None is a line with no candidate."""
    shared = shared_findings(_stopping(result) if result else () for result in results)
    messages = [finding.text(names) for finding in shared]
    for name, result in zip(names, results, strict=True):
        if result is None:
            messages.append(Text("{{ name }}: {{ text }}", name=name, text=Text("No candidate.")))
        elif not result.ready:
            head = Text("{{ name }} ({{ verdict }})", name=name, verdict=status_text(result))
            reasons = list(_own_reasons(result))
            messages.append(Text("{{ name }}: {{ text }}", name=head, text=sentences(*reasons)) if reasons else head)
    return messages


def _stopping(result: Result) -> list[Finding]:
    return [finding for finding in result.findings if finding.serious or finding.severity == "error"]


def _own_reasons(result: Result) -> Iterator[Text]:
    yield from (finding.text for finding in _stopping(result) if not finding.shared)
    if result.open:
        yield Text("Still to choose: {{ names }}.", names=listed(result.open))
    if lacking := what_to_give(result):
        yield lacking

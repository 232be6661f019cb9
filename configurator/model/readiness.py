"""What keeps a line from being ready."""

from collections.abc import Iterator, Sequence

from configurator.language.text import Text, listed, plural, sentences
from configurator.model.finding import Finding
from configurator.model.result import VERDICT_LABELS, Result
from configurator.model.shared_findings import shared_findings
from configurator.model.unchecked import nouns_for

SIZING_NEEDS = ("inlet_min", "inlet_max", "outlet", "flow_max")


def open_points(result: Result) -> int:
    """Its serious findings, and one more if a valid line's capacity or pressure rating was not checked."""
    is_unchecked = result.verdict == "valid" and not result.limits_checked
    return sum(finding.serious for finding in result.findings) + is_unchecked


def status_text(result: Result) -> Text:
    if result.verdict != "valid":
        return VERDICT_LABELS[result.verdict]
    if result.ready:
        return Text("valid, ready")
    return plural("valid, {{ count }} point open", "valid, {{ count }} points open", open_points(result))


def what_to_give(result: Result) -> Text | None:
    """For a valid line whose capacity or pressure rating was not checked: which, and what would settle it."""
    if result.verdict != "valid" or result.limits_checked:
        return None
    needs = {name for each in result.cases or (result,) for name in SIZING_NEEDS if name not in each.duty}
    needs.update(name for entry in result.unchecked if entry.rule == "capacity" for name in entry.needs)
    if all(each.sizing for each in result.cases or (result,)):
        head = Text("The pressure rating was not checked.")
    elif "inlet_max" in needs:
        head = Text("The capacity and the pressure rating were not checked.")
    else:
        head = Text("The capacity was not checked.")
    if not needs:
        return Text("{{ what }} A figure or a fluid property is not known.", what=head)
    names = nouns_for(needs, result.duty_fields)
    message = Text("{{ what }} Please give: {{ names }}.", what=head, names=names)
    if lacking := [case.name for case in result.cases if needs - case.duty.keys()]:
        return Text("{{ text }} Concerns: {{ names }}.", text=message, names=listed(lacking))
    return message


def why_not_ready(names: Sequence[str], results: Sequence[Result | None]) -> list[Text]:
    """What the lines share, then each line that is not ready. None stands for a line with no candidate."""
    shared = shared_findings(_stopping(result) if result else () for result in results)
    messages = [each.text(names) for each in shared]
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

"""How a line's state and its findings are put to people. The terminal, the documents and the pages share it."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from configurator.language.text import Text, listed, plural
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.readiness import open_points, status_text, what_to_give
from configurator.model.result import VERDICT_LABELS, Result

__all__ = [
    "STATE_LABELS",
    "Count",
    "State",
    "counts_by_state",
    "finding_kind",
    "finding_label",
    "most_pressing_first",
    "open_points",
    "short_status",
    "state",
    "status_text",
    "summary_text",
    "what_to_give",
]

State = Literal["ready", "open", "incomplete", "invalid", "unreadable"]
STATE_LABELS: dict[State, Text] = {
    "ready": Text("valid, ready"),
    "open": Text("valid, not ready"),
    "incomplete": VERDICT_LABELS["incomplete"],
    "invalid": VERDICT_LABELS["invalid"],
    "unreadable": VERDICT_LABELS["unreadable"],
}
_FINDING_LABELS = {
    "error": SEVERITY_LABELS["error"],
    "query": Text("Query"),
    "serious": Text("Serious"),
    "warning": SEVERITY_LABELS["warning"],
    "note": SEVERITY_LABELS["note"],
}


class Count(NamedTuple):
    state: State
    label: Text
    lines: int


def short_status(result: Result) -> Text:
    """For a page, where the colour says that the line is valid."""
    if not result.is_valid:
        return VERDICT_LABELS[result.verdict]
    return (
        Text("ready") if result.ready else plural("{{ count }} to check", "{{ count }} to check", open_points(result))
    )


def state(result: Result) -> State:
    """What decides a line's colour. Only `ready` is green."""
    if result.verdict != "valid":
        return result.verdict
    return "ready" if result.ready else "open"


def finding_kind(finding: Finding) -> str:
    """`error`, `query`, `serious`, `warning` or `note`."""
    if finding.severity == "error" or not finding.serious:
        return finding.severity
    return "query" if finding.query else "serious"


def finding_label(finding: Finding) -> Text:
    return _FINDING_LABELS[finding_kind(finding)]


def most_pressing_first(findings: Iterable[Finding]) -> list[Finding]:
    order = list(_FINDING_LABELS)
    return sorted(findings, key=lambda finding: order.index(finding_kind(finding)))


def counts_by_state(counts: Counter[State]) -> list[Count]:
    """The states that some line has, best first."""
    return [Count(name, label, counts[name]) for name, label in STATE_LABELS.items() if counts[name]]


def summary_text(counts: Counter[State]) -> Text:
    """`6 lines (4 valid, 2 invalid): 3 ready, 1 valid with open points.`"""
    verdicts = (
        plural("{{ count }} valid", "{{ count }} valid", counts["ready"] + counts["open"]),
        plural("{{ count }} incomplete", "{{ count }} incomplete", counts["incomplete"]),
        plural("{{ count }} invalid", "{{ count }} invalid", counts["invalid"]),
        plural("{{ count }} unreadable", "{{ count }} unreadable", counts["unreadable"]),
    )
    states = (
        plural("{{ count }} ready", "{{ count }} ready", counts["ready"]),
        plural("{{ count }} valid with open points", "{{ count }} valid with open points", counts["open"]),
    )
    return plural(
        "{{ count }} line ({{ verdicts }}): {{ states }}.",
        "{{ count }} lines ({{ verdicts }}): {{ states }}.",
        counts.total(),
        verdicts=listed(each for each in verdicts if each.values["count"]),
        states=listed(states),
    )

"""Words a line's state and its findings, for the terminal, the documents and the web pages."""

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
    """Leaves out the word "valid", for a page on which the line's colour says so."""
    if not result.is_valid:
        return VERDICT_LABELS[result.verdict]
    if result.ready:
        return Text("ready")
    return plural("{{ count }} to check", "{{ count }} to check", open_points(result))


def state(result: Result) -> State:
    """Splits the verdict "valid" into "ready" and "open". The state decides a line's colour: only "ready" is green."""
    if result.verdict != "valid":
        return result.verdict
    return "ready" if result.ready else "open"


def finding_kind(finding: Finding) -> str:
    """Returns `error`, `query`, `serious`, `warning` or `note`."""
    if finding.severity == "error" or not finding.serious:
        return finding.severity
    return "query" if finding.query else "serious"


def finding_label(finding: Finding) -> Text:
    return _FINDING_LABELS[finding_kind(finding)]


def most_pressing_first(findings: Iterable[Finding]) -> list[Finding]:
    order = list(_FINDING_LABELS)
    return sorted(findings, key=lambda finding: order.index(finding_kind(finding)))


def counts_by_state(counts: Counter[State]) -> list[Count]:
    """Lists the states that some line has, best first."""
    return [Count(name, label, counts[name]) for name, label in STATE_LABELS.items() if counts[name]]


def summary_text(counts: Counter[State]) -> Text:
    """Sums up a file, as in `6 lines (4 valid, 2 invalid): 3 ready, 1 valid with open points.`"""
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
        verdicts=listed(verdict for verdict in verdicts if verdict.values["count"]),
        states=listed(states),
    )

"""Collects the errors, queries and notes that arise while one line is read."""

from collections.abc import Mapping
from dataclasses import replace

from configurator.language.text import Text, keyed
from configurator.model.fields import UNLISTED_LABELS
from configurator.model.finding import Finding, Severity

UNREADABLE = "unreadable"


class Findings:
    """Each message is put after its field's label. `others` are further fields that the finding is about."""

    def __init__(self, labels: Mapping[str, Text]) -> None:
        self.labels = labels
        self.found: list[Finding] = []

    def add(self, rule: str, severity: Severity, text: Text, field: str, *others: str) -> None:
        label = self.labels.get(field) or keyed(field, UNLISTED_LABELS.get(field, field))
        message = Text("{{ name }}: {{ text }}", name=label, text=text)
        self.found.append(Finding(rule, severity, tuple(dict.fromkeys((field, *others))), message))

    def warn(self, rule: str, text: Text, field: str, *others: str) -> None:
        """Adds a serious warning for the seller."""
        self.add(rule, "warning", text, field, *others)
        self.found[-1] = replace(self.found[-1], serious=True)

    def ask(self, rule: str, text: Text, field: str, *others: str) -> None:
        """Adds a query, which the customer must answer."""
        self.warn(rule, text, field, *others)
        self.found[-1] = replace(self.found[-1], query=True)

    def refuse(self, text: Text, field: str, *others: str) -> None:
        """Adds an error that makes the line unreadable."""
        self.add(UNREADABLE, "error", text, field, *others)

    def twice(self, field: str, first: object, second: object, *sources: str) -> None:
        """Refuses a field that has two different values."""
        text = Text("It is given twice, as {{ first }} and as {{ second }}.", first=first, second=second)
        self.refuse(text, field, *sources)

"""What reading has to say about a line."""

from collections.abc import Mapping
from dataclasses import replace

from configurator.language.text import Text, keyed
from configurator.model.fields import UNLISTED_LABELS
from configurator.model.finding import Finding, Severity

UNREADABLE = "unreadable"


class Findings:
    def __init__(self, labels: Mapping[str, Text]) -> None:
        self.labels = labels
        self.found: list[Finding] = []

    def add(self, rule: str, severity: Severity, text: Text, field: str, *others: str) -> None:
        label = self.labels.get(field) or keyed(field, UNLISTED_LABELS.get(field, field))
        message = Text("{{ name }}: {{ text }}", name=label, text=text)
        self.found.append(Finding(rule, severity, tuple(dict.fromkeys((field, *others))), message))

    def warn(self, rule: str, text: Text, field: str, *others: str) -> None:
        """Serious, but not for the customer to answer."""
        self.add(rule, "warning", text, field, *others)
        self.found[-1] = replace(self.found[-1], serious=True)

    def ask(self, rule: str, text: Text, field: str, *others: str) -> None:
        self.warn(rule, text, field, *others)
        self.found[-1] = replace(self.found[-1], query=True)

    def refuse(self, text: Text, field: str, *others: str) -> None:
        self.add(UNREADABLE, "error", text, field, *others)

    def twice(self, field: str, first: object, second: object, *sources: str) -> None:
        text = Text("It is given twice, as {{ first }} and as {{ second }}.", first=first, second=second)
        self.refuse(text, field, *sources)

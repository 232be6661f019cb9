"""What a file says of many of its lines, gathered so that people read it once."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from configurator.language.text import Text, listed
from configurator.model.finding import Finding

MOST_NAMED = 12  # lines


class SharedFinding(NamedTuple):
    """A finding, with the indexes of the lines that have it."""

    finding: Finding
    places: list[int]

    def text(self, names: Sequence[str]) -> Text:
        """Words the finding, and names its lines unless it concerns them all. `names` has one for every line."""
        if len(self.places) == len(names):
            return self.finding.text
        shown: object = listed(names[place] for place in self.places[:MOST_NAMED])
        if len(self.places) > MOST_NAMED:
            shown = Text("{{ names }} and {{ count }} more", names=shown, count=len(self.places) - MOST_NAMED)
        return Text("{{ text }} Concerns: {{ names }}.", text=self.finding.text, names=shown)


def shared_findings(findings_by_line: Iterable[Iterable[Finding]]) -> list[SharedFinding]:
    """Gathers the findings marked `shared`. Two count as one if their rule, cells and message are the same."""
    gathered: dict[Hashable, SharedFinding] = {}
    messages: dict[Text, str] = {}  # most lines hold the very same text, so each is worded once
    for index, findings in enumerate(findings_by_line):
        for finding in findings:
            if not finding.shared:
                continue
            if finding.text not in messages:
                messages[finding.text] = finding.message
            key = (finding.rule, finding.cells, messages[finding.text])
            places = gathered.setdefault(key, SharedFinding(finding, [])).places
            if not places or places[-1] != index:
                places.append(index)
    return list(gathered.values())

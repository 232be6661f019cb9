"""What a file says of many of its lines, gathered so that people read it once."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from configurator.language.text import Text, listed
from configurator.model.finding import Finding

MOST_NAMED = 12  # lines


class SharedFinding(NamedTuple):
    """`places` counts the lines that have it, from 0."""

    finding: Finding
    places: list[int]

    def text(self, names: Sequence[str]) -> Text:
        """With the lines that it concerns, unless that is all of `names`."""
        if len(self.places) == len(names):
            return self.finding.text
        shown: object = listed(names[place] for place in self.places[:MOST_NAMED])
        if (more := len(self.places) - MOST_NAMED) > 0:
            shown = Text("{{ names }} and {{ count }} more", names=shown, count=more)
        return Text("{{ text }} Concerns: {{ names }}.", text=self.finding.text, names=shown)


def shared_findings(findings_by_line: Iterable[Iterable[Finding]]) -> list[SharedFinding]:
    """Two are the same if their rule, their cells and their wording are."""
    found: dict[Hashable, SharedFinding] = {}
    messages: dict[Text, str] = {}  # most lines hold the very same text
    for place, findings in enumerate(findings_by_line):
        for finding in findings:
            if finding.shared:
                if finding.text not in messages:
                    messages[finding.text] = finding.message
                key = (finding.rule, finding.cells, messages[finding.text])
                places = found.setdefault(key, SharedFinding(finding, [])).places
                if place not in places[-1:]:
                    places.append(place)
    return list(found.values())

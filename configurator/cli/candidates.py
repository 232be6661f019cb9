"""What is said under each candidate, so that nothing is said twice."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from configurator.advising.fitting import FITTED
from configurator.documents import brief, status
from configurator.language.text import Text
from configurator.model.finding import FROM_INPUT, Finding
from configurator.model.result import Selection


def remarks_by_candidate(selection: Selection, with_notes: bool) -> Iterator[list[Finding]]:
    """What all the candidates share stands under the first. One that repeats an earlier one points to it."""
    each = [
        {
            _gist(finding): finding
            for finding in status.most_pressing_first(result.findings)
            if finding not in selection.findings and (with_notes or brief.is_shown(finding, result))
        }
        for result in selection.candidates
    ]
    if not each:
        return
    first, *later = each
    common = set(first).intersection(*later) if later else set()
    yield [_of_all(finding) if gist in common else finding for gist, finding in first.items()]
    said: dict[frozenset[Hashable], int] = {}
    for number, findings in enumerate(later, 2):
        own = {
            gist: finding
            for gist, finding in findings.items()
            if gist not in common and not (finding.rule == FITTED and gist in first)
        }
        earlier = said.setdefault(frozenset(own), number)
        if own and earlier != number:
            text = Text("The same findings as candidate {{ number }}.", number=earlier)
            yield [replace(next(iter(own.values())), text=text, sources=(FROM_INPUT,), fields=(), cells=(), offer=None)]
        else:
            yield list(own.values())


def _gist(finding: Finding) -> Hashable:
    """Each family names its own model of a fitted device, and its description does so too."""
    return finding.rule, finding.fields if finding.rule == FITTED else finding.message


def _of_all(finding: Finding) -> Finding:
    if finding.severity == "note":
        return finding
    return replace(finding, text=Text("{{ text }} This holds for every candidate.", text=finding.text))

"""What is said under each candidate, so that nothing is said twice."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace

from configurator import Catalog
from configurator.documents import brief, status
from configurator.language.text import Text, listed
from configurator.model.finding import FITTED, FROM_INPUT, Finding
from configurator.model.result import Result, Selection


def remarks_by_candidate(catalog: Catalog, selection: Selection, verbose: bool) -> Iterator[list[Finding]]:
    """What all the candidates share stands under the first. What some share is in full under the first of them."""
    each = [
        {
            _gist(finding): finding
            for finding in status.most_pressing_first(result.findings)
            if finding not in selection.findings and (verbose or brief.is_shown(finding, result))
        }
        for result in selection.candidates
    ]
    if not each:
        return
    first, *later = each
    common = set(first).intersection(*later) if later else set()
    yield [_of_all(finding) if gist in common else finding for gist, finding in first.items()]
    said_under = dict.fromkeys(first, 1)
    for number, (result, findings) in enumerate(zip(selection.candidates[1:], later, strict=True), 2):
        own = [f for gist, f in findings.items() if gist not in common and not (f.rule == FITTED and gist in first)]
        titles = {check.id: check.title for check in catalog.families[result.family or ""].remarks}
        yield own if verbose else list(_pointing_back(own, said_under, titles))
        said_under = dict.fromkeys(findings, number) | said_under


def lacks_more(result: Result, first: Result) -> bool:
    """Whether it leaves something unchecked that the first candidate's line does not already ask for."""

    def lacking(one: Result) -> set[str]:
        return {name for entry in one.unchecked for name in entry.needs or (entry.rule,)}

    return bool(lacking(result) - lacking(first))


def _pointing_back(
    findings: Iterable[Finding], said_under: Mapping[Hashable, int], titles: Mapping[str, Text | str]
) -> Iterator[Finding]:
    repeated: dict[tuple[int, str], list[Finding]] = {}
    for finding in findings:
        if (number := said_under.get(_gist(finding))) and finding.rule in titles:
            repeated.setdefault((number, status.finding_kind(finding)), []).append(finding)
        else:
            yield finding
    for (number, _), alike in repeated.items():
        rules = listed((titles[finding.rule] for finding in alike), "; ")
        text = Text("As for candidate {{ number }}: {{ rules }}.", number=number, rules=rules)
        yield replace(alike[0], text=text, sources=(FROM_INPUT,), fields=(), cells=(), offer=None)


def _gist(finding: Finding) -> Hashable:
    """Each family names its own model of a fitted device, and its description does so too."""
    return finding.rule, finding.fields if finding.rule == FITTED else finding.message


def _of_all(finding: Finding) -> Finding:
    if finding.severity == "note":
        return finding
    return replace(finding, text=Text("{{ text }} This holds for every candidate.", text=finding.text))

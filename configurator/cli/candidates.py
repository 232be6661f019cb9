"""Chooses the findings to print under each candidate of `select`, so that none is printed twice."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import replace

from configurator import Catalog
from configurator.documents import brief, status
from configurator.language.text import Text, listed
from configurator.model.finding import FITTED, FROM_INPUT, Finding
from configurator.model.result import Result, Selection


def remarks_by_candidate(catalog: Catalog, selection: Selection, verbose: bool) -> Iterator[list[Finding]]:
    """Yield the findings to print under each candidate in turn.

    One that all candidates share is printed under the first alone. One that only candidates 2 and 3 share is printed
    in full under 2, and 3 gets "As for candidate 2".
    """
    if not selection.candidates:
        return
    first, *later = (_findings_by_gist(result, selection, verbose) for result in selection.candidates)
    common = set(first).intersection(*later) if later else set()
    yield [_marked_as_common(finding) if gist in common else finding for gist, finding in first.items()]

    not_repeated = common | {gist for gist, finding in first.items() if finding.rule == FITTED}
    printed_under = dict.fromkeys(first, 1)
    for number, (result, findings) in enumerate(zip(selection.candidates[1:], later, strict=True), 2):
        remarks = [finding for gist, finding in findings.items() if gist not in not_repeated]
        titles = {check.id: check.title for check in catalog.families[result.family or ""].remarks}
        yield remarks if verbose else list(_pointing_back(remarks, printed_under, titles))
        printed_under = dict.fromkeys(findings, number) | printed_under


def _findings_by_gist(result: Result, selection: Selection, verbose: bool) -> dict[Hashable, Finding]:
    return {
        _gist(finding): finding
        for finding in status.most_pressing_first(result.findings)
        if finding not in selection.findings and (verbose or brief.is_shown(finding, result))
    }


def lacks_more(result: Result, first: Result) -> bool:
    """Tell whether `result` leaves a rule unchecked for want of something that `first` does not also lack."""

    def lacking(one: Result) -> set[str]:
        return {name for entry in one.unchecked for name in entry.needs or (entry.rule,)}

    return bool(lacking(result) - lacking(first))


def _pointing_back(
    findings: Iterable[Finding], printed_under: Mapping[Hashable, int], titles: Mapping[str, Text | str]
) -> Iterator[Finding]:
    """Replace the findings that an earlier candidate has printed with a reference to that candidate."""
    repeated: dict[tuple[int, str], list[Finding]] = {}
    for finding in findings:
        if (number := printed_under.get(_gist(finding))) and finding.rule in titles:
            repeated.setdefault((number, status.finding_kind(finding)), []).append(finding)
        else:
            yield finding
    for (number, _), alike in repeated.items():
        rules = listed((titles[finding.rule] for finding in alike), "; ")
        text = Text("As for candidate {{ number }}: {{ rules }}.", number=number, rules=rules)
        yield replace(alike[0], text=text, sources=(FROM_INPUT,), fields=(), cells=(), offer=None)


def _gist(finding: Finding) -> Hashable:
    """Return what makes two findings the same. A fitted device goes by its option, since model names differ."""
    return finding.rule, finding.fields if finding.rule == FITTED else finding.message


def _marked_as_common(finding: Finding) -> Finding:
    if finding.severity == "note":
        return finding
    return replace(finding, text=Text("{{ text }} This holds for every candidate.", text=finding.text))

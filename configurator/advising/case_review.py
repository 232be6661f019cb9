"""The review of a line with operating cases. Each rule speaks once, for the case in which it is worst."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.advising.review import Review, review
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import Configuration
from configurator.model.finding import Finding
from configurator.model.result import Unchecked
from configurator.solving.cases import CaseFacts, Envelope, judged_in


def review_cases(family: Family, options: Configuration, envelope: Envelope) -> Review:
    whole = review(family, options, envelope)
    by_case = [(case, review(family, options, case)) for case in envelope.cases]
    of_the_line = {check.id for check in family.remarks if check.spec.over == "envelope"}
    found = Review(unchecked=list(_unchecked(family, whole, by_case, of_the_line)))
    for check in family.remarks:
        spoken: list[tuple[Facts, Finding]]
        if check.id in of_the_line:
            spoken = [(envelope, finding) for finding in whole.findings if finding.rule == check.id]
        else:
            in_cases = [(case, f) for case, one in by_case for f in one.findings if f.rule == check.id]
            spoken = _for_the_worst(check, options, envelope, in_cases) if in_cases else []
        for facts, finding in spoken:
            found.findings.append(finding)
            found.engineering = check.reported(options, facts) | found.engineering
    found.findings.sort(key=lambda finding: finding.severity != "warning")
    return found


def _for_the_worst(
    check: Check, options: Configuration, envelope: Envelope, in_cases: Sequence[tuple[CaseFacts, Finding]]
) -> list[tuple[Facts, Finding]]:
    if envelope.all_say_the_same([finding.text for _, finding in in_cases]):
        return [in_cases[0]]

    def badness(pair: tuple[CaseFacts, Finding]) -> tuple[float, list[object]]:
        figures = check.reported(options, pair[0]).values()
        return check.gap(options, pair[0]), [figure.value for figure in figures if isinstance(figure, Quantity)]

    judged = judged_in(check, options, envelope)
    counted = [pair for pair in in_cases if any(pair[0] is case for case in judged)]
    if not counted:
        return []
    case, finding = max(counted, key=badness)
    return [(case, replace(finding, text=case.named(finding.text), cells=envelope.cells(finding.fields, case)))]


def _unchecked(
    family: Family, whole: Review, by_case: Sequence[tuple[CaseFacts, Review]], of_the_line: set[str]
) -> Iterator[Unchecked]:
    """A rule is unchecked if it is in any case. Where the others were checked, the title says which."""
    lacking: dict[str, list[tuple[CaseFacts, Unchecked]]] = {}
    for case, one in by_case:
        for entry in one.unchecked:
            if entry.rule not in of_the_line:
                lacking.setdefault(entry.rule, []).append((case, entry))
    for rule, entries in lacking.items():
        title = entries[0][1].title
        if len(entries) < len(by_case):
            title = Text("{{ rule }} [{{ cases }}]", rule=title, cases=listed(case.name for case, _ in entries))
        needs = {name for _, entry in entries for name in entry.needs}
        yield Unchecked(rule, title, tuple(name for name in family.catalog.duty_fields if name in needs))
    yield from (entry for entry in whole.unchecked if entry.rule in of_the_line)

"""From a kept record to a line again, with the seller's changes and answers applied."""

from dataclasses import dataclass, replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.reading.meaning.fields import read_boxes
from configurator.reading.meaning.mentions import Mention
from configurator.reading.meaning.remarks import RAISED_AGAIN
from configurator.reading.meaning.requirements_met import ProseQuery
from configurator.workspace.changes import fields_now, written
from configurator.workspace.records import Doubt, KeptLine, digest

PLAIN_VOLUME = "bare-volume-flow"
# Questions about a value itself. Any other query may be about more than the value, and needs an answer.
ANSWERED_BY_A_VALUE = ("left-open", "doubtful-reading", "broken-cell", PLAIN_VOLUME)


@dataclass(frozen=True, slots=True)
class KeptFinding(ProseQuery):
    key: str = ""
    needs_decimal_mark: bool = False


def key_of(finding: Finding) -> str:
    """The same for each line that the same thing is said of, in any language."""
    return finding.key if isinstance(finding, KeptFinding) else digest(finding.message)


def can_be_answered(finding: Finding) -> bool:
    """An engineering warning cannot be waved away, and what the seller mistyped must be typed again."""
    return finding.query or (isinstance(finding, KeptFinding) and (finding.serious or finding.severity == "error"))


def reopened(catalog: Catalog, kept: KeptLine, language: str) -> Line:
    """Its answered findings are still there."""
    line = read_boxes(catalog, fields_now(catalog, kept))
    first = {doubt.key: doubt for doubt in kept.doubts}
    findings = []
    for finding in line.findings:
        doubt = first.get(key := key_of(finding))
        if key not in kept.muted and not (doubt and doubt.texts):
            findings.append(replace(finding, cells=doubt.cells, shared=doubt.shared) if doubt else finding)
    given = {name.rpartition(".")[2] for name, change in kept.changes.items() if written(catalog, change)}
    findings += [_finding(doubt, language) for doubt in kept.doubts if doubt.texts and not _is_outdated(doubt, given)]
    return replace(line, findings=tuple(findings), cases_may_be_ends=kept.cases_may_be_ends and bool(line.cases))


def _is_outdated(doubt: Doubt, given: set[str]) -> bool:
    if doubt.serious and doubt.severity != "error" and doubt.rule not in ANSWERED_BY_A_VALUE:
        return False
    return not {*given, *map(without_end, given)}.isdisjoint(doubt.fields[:1])


def _finding(doubt: Doubt, language: str) -> KeptFinding:
    text = doubt.texts.get(language) or next(iter(doubt.texts.values()))
    return KeptFinding(
        "open-query" if doubt.rule in RAISED_AGAIN else doubt.rule,  # this one would not be, so it must be saved
        doubt.severity,
        doubt.fields,
        Text("{{ text }}", text=printable(text)),
        query=doubt.query,
        serious=doubt.serious,
        shared=doubt.shared,
        cells=doubt.cells,
        offer=doubt.offer,
        only_options=tuple(Mention("option", name, value) for name, value in doubt.wants),
        key=doubt.key,
        needs_decimal_mark=doubt.needs_decimal_mark,
    )

"""From a kept record to a line again, with the seller's changes and answers applied."""

from dataclasses import dataclass, replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text, TwoWordings
from configurator.model.fields import without_end
from configurator.model.finding import OPEN_QUERY, RAISED_AGAIN, Finding
from configurator.model.line import Line
from configurator.quoting.earlier_releases import stored_name, with_data
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.workspace.changes import fields_now, written
from configurator.workspace.records import Doubt, KeptLine, digest

PLAIN_VOLUME = "bare-volume-flow"
# Questions about a value itself. Any other query may be about more than the value, and needs an answer.
ANSWERED_BY_A_VALUE = ("left-open", "duty-missing", "assumed-gas", "doubtful-reading", "broken-cell", PLAIN_VOLUME)


@dataclass(frozen=True, slots=True)
class KeptFinding(Finding):
    key: str = ""
    needs_decimal_mark: bool = False


def key_of(finding: Finding) -> str:
    """The same for each line that the same thing is said of, in any language."""
    return finding.key if isinstance(finding, KeptFinding) else digest(stored_name(finding))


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
    doubts = (doubt for doubt in kept.doubts if doubt.texts and not _is_outdated(doubt, given))
    findings += [_finding(catalog, line, doubt, language) for doubt in doubts]
    return replace(line, findings=tuple(findings), cases_may_be_ends=kept.cases_may_be_ends and bool(line.cases))


def _is_outdated(doubt: Doubt, given: set[str]) -> bool:
    if doubt.serious and doubt.severity != "error" and doubt.rule not in ANSWERED_BY_A_VALUE:
        return False
    return not {*given, *map(without_end, given)}.isdisjoint(doubt.fields[:1])


def _finding(catalog: Catalog, line: Line, doubt: Doubt, language: str) -> Finding:
    language = language if doubt.texts.get(language) else next(iter(doubt.texts))
    text = Text("{{ text }}", text=printable(doubt.texts[language]))
    for_customer = (doubt.customer_texts or {}).get(language)
    finding = KeptFinding(
        OPEN_QUERY if doubt.rule in RAISED_AGAIN else doubt.rule,  # this one would not be, so it must be saved
        doubt.severity,
        doubt.fields,
        TwoWordings(text, printable(for_customer)) if for_customer else text,
        query=doubt.query,
        serious=doubt.serious,
        shared=doubt.shared,
        cells=doubt.cells,
        offer=doubt.offer,
        quoted=printable(doubt.quoted),
        unchecked=tuple(map(printable, doubt.unchecked)),
        wants=doubt.wants,
        seller_only=doubt.seller_only,
        key=doubt.key,
        needs_decimal_mark=doubt.needs_decimal_mark,
    )
    return with_data(catalog, line, finding) if doubt.customer_texts is None else finding

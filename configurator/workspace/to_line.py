"""Turns a kept line back into a `Line` that can be judged, with the seller's changes and its stored findings."""

from dataclasses import dataclass, replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text, TwoWordings
from configurator.model.fields import without_end
from configurator.model.finding import OPEN_QUERY, RAISED_AGAIN, Finding
from configurator.model.line import Line
from configurator.quoting.earlier_releases import stored_name, with_data
from configurator.quoting.flat_fields import bare_name
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.workspace.changes import fields_now, written
from configurator.workspace.records import Doubt, KeptLine, digest

PLAIN_VOLUME = "bare-volume-flow"
# Questions about a value itself. Any other query may be about more than the value, and needs an answer.
ANSWERED_BY_A_VALUE = ("left-open", "duty-missing", "assumed-gas", "doubtful-reading", "broken-cell", PLAIN_VOLUME)


@dataclass(frozen=True, slots=True)
class KeptFinding(Finding):
    """A finding rebuilt from a stored `Doubt`, since reading the kept fields would not raise it again."""

    key: str = ""
    needs_decimal_mark: bool = False


def key_of(finding: Finding) -> str:
    """Return the key of a finding, which is the same on every line that has it, and in every language."""
    return finding.key if isinstance(finding, KeptFinding) else digest(stored_name(finding))


def can_be_answered(finding: Finding) -> bool:
    """Tell whether an answer closes a finding. It closes no engineering warning, and no typo of the seller's."""
    return finding.query or (isinstance(finding, KeptFinding) and (finding.serious or finding.severity == "error"))


def reopened(catalog: Catalog, kept: KeptLine, language: str) -> Line:
    """Read a kept line's present fields, and add the stored findings that still apply, answered or not."""
    line = read_boxes(catalog, fields_now(catalog, kept))
    stored = {doubt.key: doubt for doubt in kept.doubts}
    findings = []
    for finding in line.findings:
        key = key_of(finding)
        doubt = stored.get(key)
        if key not in kept.muted and not (doubt and doubt.texts):
            findings.append(replace(finding, cells=doubt.cells, shared=doubt.shared) if doubt else finding)
    given = {bare_name(name) for name, change in kept.changes.items() if written(catalog, change)}
    doubts = (doubt for doubt in kept.doubts if doubt.texts and not _is_outdated(doubt, given))
    findings += [_finding(catalog, line, doubt, language) for doubt in doubts]
    return replace(line, findings=tuple(findings), cases_may_be_ends=kept.cases_may_be_ends and bool(line.cases))


def _is_outdated(doubt: Doubt, given: set[str]) -> bool:
    """Tell whether the seller has settled a doubt by giving a value for its field."""
    if doubt.serious and doubt.severity != "error" and doubt.rule not in ANSWERED_BY_A_VALUE:
        return False
    return not {*given, *map(without_end, given)}.isdisjoint(doubt.fields[:1])


def _finding(catalog: Catalog, line: Line, doubt: Doubt, language: str) -> Finding:
    if not doubt.texts.get(language):
        language = next(iter(doubt.texts))
    text = Text("{{ text }}", text=printable(doubt.texts[language]))
    for_customer = (doubt.customer_texts or {}).get(language)
    # A saved quotation omits the rules that reading raises again. This finding would not come back, so is renamed.
    rule = OPEN_QUERY if doubt.rule in RAISED_AGAIN else doubt.rule
    finding = KeptFinding(
        rule,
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

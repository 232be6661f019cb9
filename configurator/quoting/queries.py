"""A line's queries as they are stored: as plain texts, which stay open until someone deletes them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from configurator.advising.worst_corner import CORNER_QUERY
from configurator.language.text import Locale
from configurator.model.finding import Finding
from configurator.model.result import Result
from configurator.reading.meaning.lines import open_query
from configurator.reading.meaning.remarks import RAISED_AGAIN


def is_asked_again(finding: Finding) -> bool:
    """Each reading finds it anew in the line's own texts. A title or a footnote does not travel with the line."""
    return finding.rule in RAISED_AGAIN


def _doubts(result: Result) -> Iterator[Finding]:
    """The serious warnings that judging the line's stored figures would not bring back."""
    yield from (finding for finding in result.line.findings if finding.serious and finding.severity != "error")
    yield from (finding for finding in result.findings if finding.rule == CORNER_QUERY)


def _on_one_line(finding: Finding, locale: Locale) -> str:
    return " ".join(locale.say(finding.text).splitlines()).strip()


def query_texts(result: Result, locale: Locale, only_shared: bool = False) -> list[str]:
    stored = (f for f in _doubts(result) if not is_asked_again(f) and (f.shared or not only_shared))
    return list(dict.fromkeys(_on_one_line(finding, locale) for finding in stored))


def reading_warnings(result: Result, locale: Locale) -> list[str]:
    """What reading had to say that leaves no point open."""
    return [locale.say(f.text) for f in result.line.findings if f.severity == "warning" and not f.serious]


def queries_as_reopened(result: Result, locale: Locale, shared: Collection[str] = ()) -> list[Finding]:
    """As reading the stored line would give them. `shared` are those known to have come from a whole file."""
    shared = {*shared, *query_texts(result, locale, only_shared=True)}
    remarks = {_on_one_line(finding, locale): finding for finding in _doubts(result) if is_asked_again(finding)}
    stored = {text: open_query(text, text in shared) for text in sorted(query_texts(result, locale))}
    return [*stored.values(), *(remarks[text] for text in sorted(remarks.keys() - stored.keys()))]


def with_queries(result: Result, queries: Sequence[Finding], locale: Locale) -> Result:
    """These queries, each in place of any finding that says the same."""
    texts = {_on_one_line(finding, locale) for finding in queries}

    def merged(findings: Sequence[Finding]) -> tuple[Finding, ...]:
        return (*queries, *(f for f in findings if not (f.serious and _on_one_line(f, locale) in texts)))

    line = replace(result.line, findings=merged(result.line.findings), cases_may_be_ends=False)
    return replace(result, line=line, findings=merged(result.findings))

"""Saves and restores a line's queries. Each is saved as a text, which stays open until someone deletes it.

The rest of its finding is saved beside the line, as a `StoredQuery`.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from pydantic import BaseModel, ConfigDict

from configurator.advising.worst_corner import CORNER_QUERY
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, TwoWordings
from configurator.model.finding import OPEN_QUERY, RAISED_AGAIN, Finding, open_query
from configurator.model.line import Line
from configurator.model.result import Result
from configurator.quoting.earlier_releases import with_data


class StoredQuery(BaseModel):
    """The data of the query that has this `message`. `customer_message` is empty if the customer reads the same."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    message: str
    rule: str
    customer_message: str = ""
    seller_only: bool = False
    quoted: str = ""
    fields: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()
    wants: tuple[tuple[str, str], ...] = ()
    offer: dict[str, str] | None = None

    def finding(self, shared: bool) -> Finding:
        bare = open_query(self.message)
        return replace(
            bare,
            text=TwoWordings(bare.text, self.customer_message or self.message),
            shared=shared,
            **self.model_dump(exclude={"message", "customer_message"}),
        )


def is_asked_again(finding: Finding) -> bool:
    """Tell whether reading a saved line raises this query anew from its own texts, so that it need not be saved."""
    return finding.rule in RAISED_AGAIN


def _doubts(result: Result) -> Iterator[Finding]:
    """Yield the serious warnings that judging the line's stored figures would not bring back."""
    yield from (finding for finding in result.line.findings if finding.serious and finding.severity != "error")
    yield from (finding for finding in result.findings if finding.rule == CORNER_QUERY)


def _on_one_line(text: object, locale: Locale) -> str:
    return " ".join(locale.say(text).splitlines()).strip()


def _stored(finding: Finding, locale: Locale) -> StoredQuery:
    message = _on_one_line(finding.text, locale)
    for_customer = _on_one_line(locale.for_customer(finding.text), locale)
    return StoredQuery(
        message=message,
        rule=finding.rule,
        customer_message="" if for_customer == message else for_customer,
        seller_only=finding.seller_only,
        quoted=finding.quoted,
        fields=finding.fields,
        unchecked=finding.unchecked,
        wants=finding.wants,
        offer=dict(finding.offer) if finding.offer else None,
    )


def stored_queries(result: Result, locale: Locale, only_shared: bool = False) -> dict[str, StoredQuery]:
    """Return the queries to save, by their messages."""
    stored = (_stored(f, locale) for f in _doubts(result) if not is_asked_again(f) and (f.shared or not only_shared))
    return {query.message: query for query in stored}


def with_stored_data(catalog: Catalog, line: Line, stored: Sequence[StoredQuery], shared: Collection[str]) -> Line:
    """Give each query that was read as a bare text its saved data. `shared` are the texts about a whole file."""
    by_message = {query.message: query for query in stored}

    def restored(finding: Finding) -> Finding:
        if finding.rule != OPEN_QUERY:
            return finding
        message = finding.message
        if message in by_message:
            return replace(by_message[message].finding(message in shared), cells=finding.cells)
        return with_data(catalog, line, replace(finding, shared=finding.shared or message in shared))

    return replace(line, findings=tuple(map(restored, line.findings)))


def reading_warnings(result: Result, locale: Locale) -> list[str]:
    """Return the warnings of reading that are for the customer, and that leave no point open."""
    warnings = (f for f in result.line.findings if f.severity == "warning" and not (f.serious or f.seller_only))
    return [locale.say_to_customer(warning.text) for warning in warnings]


def queries_as_reopened(result: Result, locale: Locale) -> list[Finding]:
    """Return the result's queries as they will be once the line is saved and read again."""
    stored, shared = stored_queries(result, locale), stored_queries(result, locale, only_shared=True)
    remarks = {_on_one_line(finding.text, locale): finding for finding in _doubts(result) if is_asked_again(finding)}
    return [
        *(stored[text].finding(text in shared) for text in sorted(stored)),
        *(remarks[text] for text in sorted(remarks.keys() - stored.keys())),
    ]


def with_queries(result: Result, queries: Sequence[Finding], locale: Locale) -> Result:
    """Put these queries first in a result and its line, in place of any finding that says the same."""
    texts = {_on_one_line(finding.text, locale) for finding in queries}

    def merged(findings: Sequence[Finding]) -> tuple[Finding, ...]:
        return (*queries, *(f for f in findings if not (f.serious and _on_one_line(f.text, locale) in texts)))

    line = replace(result.line, findings=merged(result.line.findings), cases_may_be_ends=False)
    return replace(result, line=line, findings=merged(result.findings))

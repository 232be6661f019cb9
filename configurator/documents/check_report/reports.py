"""Writes the check report on a customer's file, in any of its formats."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from configurator.knowledge.catalog import Catalog
from configurator.language.text import ENGLISH, Locale, Text
from configurator.model.amendment import Amendment
from configurator.model.result import Result, Selection
from configurator.reading.amend import as_received
from configurator.reading.enquiry import Enquiry

FORMATS = ("xlsx", "csv", "html", "json", "md")
_CELLS_IN_A_BATCH = 1000

_encode = json.JSONEncoder(check_circular=False, allow_nan=False).encode


def json_row(answer: Result | Selection, locale: Locale) -> str:
    return _encode(answer.to_json(locale))


def json_pieces(
    rows: Iterable[str], enquiry: Enquiry | None = None, locale: Locale = ENGLISH, comparison: object = None
) -> Iterator[str]:
    """Yields `{"lines": [...], "reading": {...}}` in pieces, so that a long file is never held whole.

    Each of `rows` is the JSON of one line, and gets a row of the output. So does each cell of the reading.
    """
    yield '{"lines": ['
    yield from _rows(rows)
    if comparison is not None:
        yield f',\n"comparison": {_encode(comparison)}'
    reading = enquiry.reading_outline(locale) if enquiry else None
    if enquiry and reading:
        # The outline ends with an empty list of cells. That is left open, and the cells are streamed into it.
        yield f',\n"reading": {_encode(reading).removesuffix("]}")}'
        yield from _rows(_in_batches(enquiry.ledger_rows(locale)))
        yield "}"
    yield "}\n"


def _in_batches(rows: Iterator[str]) -> Iterator[str]:
    """Joins short rows, since each write to the output costs more than a row."""
    while batch := list(islice(rows, _CELLS_IN_A_BATCH)):
        yield ",\n".join(batch)


def _rows(rows: Iterable[str]) -> Iterator[str]:
    """Yields the items of a JSON list, and its closing bracket."""
    separator = "\n"
    for row in rows:
        yield separator + row
        separator = ",\n"
    yield "\n]"


def _restored(catalog: Catalog, enquiry: Enquiry, results: Iterable[Result]) -> Iterator[Result]:
    """Gives each query that a saved quotation had stored its wording for the customer again."""
    from configurator.quoting.quotation import Quoted
    from configurator.quoting.stored import stored_in

    records = dict(enumerate(stored_in(enquiry).quoted))
    for index, result in enumerate(results):
        line = (records.get(index) or Quoted()).restore(catalog, result.line)
        restored = dict(zip(result.line.findings, line.findings, strict=False))
        yield replace(result, line=line, findings=tuple(restored.get(finding, finding) for finding in result.findings))


def report(
    catalog: Catalog,
    enquiry: Enquiry,
    results: Iterable[Result],
    kind: str,
    locale: Locale,
    tell: Callable[[Text], None] | None = None,
    amendments: Sequence[Amendment] = (),
    comparison: object = None,
) -> bytes:
    """Writes the report in the format `kind`.

    `tell` is called with the reason if the customer's workbook cannot be kept intact. `amendments` is empty, or has
    the seller's changes to each line.
    """
    if kind == "json":
        rows = (json_row(result, locale) for result in results)
        return "".join(json_pieces(rows, enquiry, locale, comparison)).encode()
    if kind == "md":
        from configurator.documents.check_report.questions import letter

        return letter(catalog, enquiry, list(_restored(catalog, enquiry, results)), locale).encode()
    from configurator.documents.check_report import line_verdicts  # JSON, the hot path, needs none of it

    if not amendments:
        enquiry, amendments = as_received(enquiry)
    if kind in ("csv", "xlsx"):
        answers = line_verdicts.answered(catalog, enquiry, results, locale, amendments)
        if kind == "csv":
            return line_verdicts.checked_csv(catalog, enquiry, answers, locale)
        from configurator.documents.check_report.xlsx import checked_xlsx

        return checked_xlsx(catalog, enquiry, answers, locale, tell)
    from configurator.documents.templates import Templates

    page = line_verdicts.page_values(catalog, enquiry, results, locale, amendments)
    return Templates().render("report.html.j2", **page, _=locale.translate, language=locale.language).encode()

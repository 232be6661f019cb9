"""The answer to a customer's file, in any of its formats."""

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


_encode = json.JSONEncoder(check_circular=False, allow_nan=False).encode


def json_row(answer: Result | Selection, locale: Locale) -> str:
    return _encode(answer.to_json(locale))


def json_pieces(
    rows: Iterable[str], enquiry: Enquiry | None = None, locale: Locale = ENGLISH, comparison: object = None
) -> Iterator[str]:
    """`{"lines": [...], "reading": {...}}` with a line or a cell on each row, so that it is never held whole."""
    yield '{"lines": ['
    yield from _rows(rows)
    if comparison is not None:
        yield f',\n"comparison": {_encode(comparison)}'
    if enquiry and (reading := enquiry.reading_outline(locale)):
        yield f',\n"reading": {_encode(reading).removesuffix("]}")}'
        yield from _rows(_in_batches(enquiry.ledger_rows(locale)))
        yield "}"
    yield "}\n"


def _in_batches(rows: Iterator[str]) -> Iterator[str]:
    """Joins short rows, since each write to the output costs more than a row."""
    while batch := list(islice(rows, 1000)):
        yield ",\n".join(batch)


def _rows(rows: Iterable[str]) -> Iterator[str]:
    for at, row in enumerate(rows):
        yield f"{',' if at else ''}\n{row}"
    yield "\n]"


def _restored(catalog: Catalog, enquiry: Enquiry, results: Iterable[Result]) -> Iterator[Result]:
    """With the customer's wording of each query that the file had stored."""
    from configurator.quoting.quotation import Quoted
    from configurator.quoting.stored import stored_in

    records = dict(enumerate(stored_in(enquiry).quoted))
    for at, result in enumerate(results):
        line = (records.get(at) or Quoted()).restore(catalog, result.line)
        restored = dict(zip(result.line.findings, line.findings, strict=False))
        yield replace(result, line=line, findings=tuple(restored.get(each, each) for each in result.findings))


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
    """`tell` hears if the customer's workbook could not be kept intact. `amendments` has one for each line, or none."""
    if kind == "json":
        return "".join(
            json_pieces((json_row(result, locale) for result in results), enquiry, locale, comparison)
        ).encode()
    if kind == "md":
        from configurator.documents.check_report.questions import letter

        return letter(catalog, enquiry, list(_restored(catalog, enquiry, results)), locale).encode()
    from configurator.documents.check_report import line_verdicts  # JSON, the hot path, needs none of it

    enquiry, amendments = (enquiry, amendments) if amendments else as_received(enquiry)
    if kind in ("csv", "xlsx"):
        given = line_verdicts.answered(catalog, enquiry, results, locale, amendments)
        if kind == "csv":
            return line_verdicts.checked_csv(catalog, enquiry, given, locale)
        from configurator.documents.check_report.xlsx import checked_xlsx

        return checked_xlsx(catalog, enquiry, given, locale, tell)
    from configurator.documents.templates import Templates

    page = line_verdicts.page_values(catalog, enquiry, results, locale, amendments)
    return Templates().render("report.html.j2", **page, _=locale.translate, language=locale.language).encode()

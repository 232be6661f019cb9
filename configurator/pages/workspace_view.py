"""Prepares what the workspace's routes send to the page: new lines, rows, the customer's file and previews."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from configurator import Enquiry, api
from configurator.documents.status import STATE_LABELS
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.address import Address
from configurator.model.answers import ANSWER_LABELS, StandardAnswers
from configurator.model.currencies import unmistakable
from configurator.model.prices import PriceList
from configurator.pages import customer_file
from configurator.pages.line_rows import LineRow
from configurator.quoting.comparison import STATUS_LABELS
from configurator.quoting.quotation import Quotation
from configurator.quoting.requirements.answer_files import add_standard_answer, standard_answer
from configurator.quoting.requirements.answers import Answers
from configurator.quoting.stored import stored_quotation
from configurator.reading.formats.detect import SUFFIXES
from configurator.register.enquiries import STATUS_LABELS as DEAL_STATUSES
from configurator.workspace import files, outputs, revising
from configurator.workspace.header import terms_of, typed_price
from configurator.workspace.records import KeptEnquiry, KeptFile, KeptLine, digest


def page_values(prices: PriceList | None) -> dict[str, Any]:
    return {
        "currency": prices.currency if prices and prices.currency else "",
        "suffixes": SUFFIXES,
        "most_bytes": files.MOST_FILE_BYTES,
        "states": STATE_LABELS | {"ready": Text("ready"), "open": Text("to check")},
        "statuses": DEAL_STATUSES,
        "answer_labels": ANSWER_LABELS,
    }


def _as_json(arrival: files.Arrival) -> dict[str, Any]:
    return {
        "lines": [line.model_dump(mode="json", exclude_defaults=True) for line in arrival.lines],
        "header": arrival.header,
        "extras": [extra.model_dump(mode="json") for extra in arrival.extras],
        "issued": arrival.issued,
        "sender": arrival.sender,
    }


def file_arrival(catalog: Catalog, file: KeptFile, locale: Locale) -> dict[str, Any]:
    """Read a file into lines. A table with no line is sent with a `refusal`, so that its columns can be assigned."""
    file = file.model_copy(update={"id": digest(file.data)})
    try:
        enquiry = files.read(catalog, file)
    except InputError as error:
        titles = customer_file.unread_titles(customer_file.unread_sheets(file))
        if not titles:
            raise
        arrival = files.Arrival([])
        refusal = locale.say(error.text)
    else:
        arrival = files.from_file(catalog, file, enquiry)
        titles = customer_file.titles_of(enquiry)
        refusal = ""
    headers = sorted({title for title, _ in titles.values()})
    return _as_json(arrival) | {"id": file.id, "titles": headers, "refusal": refusal}


def lines_arrival(catalog: Catalog, lines: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    return _as_json(files.from_fields(catalog, lines)) | {"digest": digest(repr(lines))}


def file_values(
    catalog: Catalog, file: KeptFile, first: int, around: Address | None, locale: Locale
) -> dict[str, object]:
    return {
        "file": file,
        "view": customer_file.view_of(catalog, file, first, around, locale),
        "fields": customer_file.assignable_fields(catalog, locale),
        "encodings": list(customer_file.ENCODINGS.items()),
        "rows_at_once": customer_file.ROWS_AT_ONCE,
    }


def rows(
    catalog: Catalog,
    enquiry: KeptEnquiry,
    numbers: Sequence[int],
    prices: PriceList | None,
    locale: Locale,
    answers: StandardAnswers,
) -> Iterator[LineRow]:
    terms = terms_of(catalog, enquiry, prices, locale, answers)
    terms.header = terms.header.model_copy(update={"language": locale.language})
    for index, kept in enumerate(enquiry.lines):
        number = numbers[index] if index < len(numbers) else index + 1
        yield LineRow(catalog, kept, number, terms, enquiry.reprice, locale)


def offer(
    catalog: Catalog, enquiry: KeptEnquiry, prices: PriceList | None, locale: Locale, answers: StandardAnswers
) -> Quotation:
    return outputs.offer(catalog, enquiry, terms_of(catalog, enquiry, prices, locale, answers))


def comparison(
    catalog: Catalog, present: Sequence[KeptLine], arriving: Sequence[KeptLine], locale: Locale
) -> dict[str, Any]:
    """Compare the lines of a customer's revised file with those that the enquiry has."""
    labels = STATUS_LABELS | {"missing": Text("Removed")}
    compared = revising.compare(catalog, present, arriving, locale)
    rows = []
    for row in compared:
        lines = [line.model_dump(mode="json", exclude_defaults=True) for line in row.lines]
        rows.append(vars(row) | {"lines": lines, "label": locale.say(labels[row.status])})
    return {"rows": rows, "remarks": list(map(locale.say, revising.requirement_changes(catalog, compared, present)))}


def preview(quotation: Quotation) -> dict[str, Any]:
    from configurator.documents.quotation.formats.preview import page_pictures  # slow to import

    pictures, count = page_pictures(api.render(quotation, "pdf"))
    return {"pictures": pictures, "pages": count}


def keep_as_standard(
    catalog: Catalog, path: Path, given: Mapping[str, Any], words: str, currency: str | None
) -> StandardAnswers:
    """Add an answer from the header to the file of standard answers. `words` has its phrases, split by semicolons."""
    price = typed_price(catalog, given.get("price"), currency) if given.get("answer") == "extra" else None
    entry = {
        "when": [phrase.strip() for phrase in words.split(";") if phrase.strip()],
        "answer": given.get("answer"),
        "note": given.get("note"),
        "price": None if price is None else f"{unmistakable(price)} {currency or ''}".strip(),
    }
    entry = {key: value for key, value in entry.items() if value not in (None, "")}
    if not Answers(catalog, (), (standard_answer(catalog, entry),)).answer_to(str(given.get("text"))):
        raise InputError(
            Text("Each phrase must be in the requirement, and they must name all its figures and standards.")
        )
    return add_standard_answer(catalog, path, entry)


def reopened(catalog: Catalog, enquiry: Enquiry) -> dict[str, Any]:
    """Return a saved quotation as the first release's page kept it."""
    quotation = api.quote(enquiry, draft=True, catalog=catalog)
    opened = stored_quotation(enquiry, quotation)
    if quotation.header.keeps_customer_units:
        opened["quotation"]["units"] = ""  # or the reader's setting would replace them
    return opened

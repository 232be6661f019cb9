"""Creates, totals and checks the register's enquiries. A document is an enquiry as the JSON that its page edits."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from configurator import api
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Text
from configurator.model.answers import StandardAnswers
from configurator.model.line import MOST_ITEMS
from configurator.model.prices import PriceList
from configurator.quoting.amounts import AmountReader
from configurator.quoting.header import make_header
from configurator.quoting.purchase_orders.check import OrderCheck
from configurator.quoting.revisions import FIRST_REVISION
from configurator.register.enquiries import Document, Enquiries, EnquiryEntry, NotFoundError, new_id
from configurator.workspace import files, outputs
from configurator.workspace.changes import fields_now
from configurator.workspace.header import terms_of
from configurator.workspace.records import KeptEnquiry, KeptFile, digest


def kept_enquiry(document: Document) -> KeptEnquiry:
    try:
        return KeptEnquiry.model_validate(document | {"lines": [document["lines"][key] for key in document["order"]]})
    except (ValidationError, KeyError):
        raise InputError(Text("What was sent could not be understood. Reload the page and try again.")) from None


def lines_now(catalog: Catalog, document: Document) -> list[dict[str, Any]]:
    """Return each line's fields, with the seller's changes applied."""
    return [fields_now(catalog, line) for line in kept_enquiry(document).lines]


def create_from_lines(
    catalog: Catalog, enquiries: Enquiries, lines: Sequence[Mapping[str, Any] | str], fields: Mapping[str, Any]
) -> EnquiryEntry:
    reader = AmountReader(catalog, str(fields.get("currency") or "").upper() or None)
    priced = {
        "extras": reader.extras(fields.get("extras")),
        "requirements": reader.requirements(fields.get("requirements")),
    }
    header = make_header({**fields, **priced})
    arrival = files.from_fields(catalog, lines)
    arrival.header = header.model_dump(mode="json", exclude_unset=True, exclude={"extras", "issued"})
    arrival.extras = files.kept_extras(header)
    arrival.issued = header.issued
    return enquiries.create(_document(arrival))


def create_from_file(catalog: Catalog, enquiries: Enquiries, file: KeptFile) -> EnquiryEntry:
    file = file.model_copy(update={"id": digest(file.data)})
    document = _document(files.from_file(catalog, file, files.read(catalog, file)))
    with enquiries.database.writing():
        entry = enquiries.create(document | {"files": {file.id: {"id": file.id, "name": file.name, "titles": []}}})
        enquiries.add_file(entry["id"], file.id, files.content_of(file))
    return entry


def _document(arrival: files.Arrival) -> Document:
    lines, extras = {}, {}
    for line in arrival.lines:
        key = new_id()
        lines[key] = line.model_dump(mode="json", exclude_defaults=True) | {"id": key}
    for extra in arrival.extras:
        key = f"x{new_id()}"
        extras[key] = extra.model_dump(mode="json") | {"id": key}
    document: Document = {
        "header": arrival.sender | arrival.header,
        "lines": lines,
        "order": list(lines),
        "extras": extras,
    }
    if arrival.issued:
        document["saved_as"] = {"revision": arrival.header.get("revision") or FIRST_REVISION, "issued": arrival.issued}
    return document


def add_up(
    catalog: Catalog, enquiries: Enquiries, entry: EnquiryEntry, prices: PriceList | None, answers: StandardAnswers
) -> None:
    """Store the total and the order codes that the list shows and searches. An enquiry with faults gets none."""
    total, currency, codes = None, None, ""
    with suppress(InputError):
        enquiry = kept_enquiry(enquiries.document(entry["id"]))
        terms = terms_of(catalog, enquiry, prices, locale_for(catalog), answers)
        quotation = outputs.offer(catalog, enquiry, terms)
        if any(amount is not None for amount in quotation.totalled_amounts):
            total, currency = quotation.totals.total, quotation.header.currency
        results = [item.result for item in quotation.items]
        codes = " ".join(
            filter(None, (text for result in results for text in (result.tag, result.code, result.part_number)))
        )
    enquiries.set_total(entry["id"], entry["version"], total, currency, codes)


def check_order(catalog: Catalog, enquiries: Enquiries, enquiry: str, name: str, data: bytes) -> tuple[str, OrderCheck]:
    """Check an order against the latest revision, and return that one's name too. The order is kept either way."""
    issued = enquiries.revisions(enquiry)
    if not issued:
        raise NotFoundError(Text("No offer has been issued, so there is nothing to check an order against."))
    revision = enquiries.revision(enquiry, issued[-1].revision)
    saved = api.read_file(revision.saved.encode(), name="offer.yaml", catalog=catalog)
    order = api.read_file(data, name=name, most_lines=MOST_ITEMS, is_order=True, catalog=catalog)
    check = api.check_order(order, api.quote(saved, draft=True, catalog=catalog))
    enquiries.add_order(enquiry, revision.revision, name, data, check.agrees)
    return revision.revision, check

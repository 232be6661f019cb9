"""Issuing an offer: it is stored as a revision, and whatever differs from the last becomes the next."""

import datetime
import re
from dataclasses import replace
from typing import Any, NamedTuple

from configurator import api
from configurator.documents.quotation.cover_items import money_rows
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.quoting.issued import unpacked
from configurator.quoting.quotation import Quotation
from configurator.quoting.revisions import FIRST_REVISION, next_revision, record_of
from configurator.quoting.stored import dump_quotation
from configurator.register.database import now
from configurator.register.enquiries import Enquiries, Revision
from configurator.workspace.records import digest


class Upcoming(NamedTuple):
    """The quotation as it would go out. `stored` is the revision that it is, if that has been issued."""

    quotation: Quotation
    stored: Revision | None = None

    @property
    def name(self) -> str:
        return self.quotation.header.revision or FIRST_REVISION


def upcoming(enquiries: Enquiries, enquiry: str, quotation: Quotation, touched: str) -> Upcoming:
    """Give a quotation the revision and the date that it would go out with.

    If it says the same as the last revision, it is that revision. Otherwise it is the next, and supersedes that one.
    `touched` marks the last edit of the enquiry that the quotation was made from.
    """
    issued = enquiries.revisions(enquiry) or _saved_as(enquiries.document(enquiry))
    header = quotation.header
    taken = enquiries.revision_names(enquiry)
    name = header.revision or FIRST_REVISION
    if not issued:
        return Upcoming(_with_header(quotation, revision=_first_free(name, taken)) if name in taken else quotation)
    last = issued[-1]
    issued_names = {revision.revision for revision in issued}
    record = unpacked(last.record, "issued")
    typed_date = enquiries.document(enquiry)["header"].get("date")
    has_own_date = bool(typed_date) and header.date != record.date
    if name in issued_names and not has_own_date and _says_the_same(quotation, last, touched):
        as_it_was = _with_header(quotation, revision=record.revision, date=record.date)
        return Upcoming(as_it_was, last if last.kind else None)  # one from `_saved_as` has no document
    name = _first_free(last.revision if name in issued_names else name, issued_names | taken)
    date = header.date if has_own_date else datetime.date.today()
    return Upcoming(_with_header(quotation, revision=name, date=date, superseded=last.record))


def issue(enquiries: Enquiries, enquiry: str, coming: Upcoming, touched: str, kind: str) -> bytes:
    """Store the revision with its PDF, unless it is stored already, and return the document in the format `kind`."""
    quotation = coming.quotation
    if coming.stored:
        stored = enquiries.revision(enquiry, coming.stored.revision)
        return stored.document if stored.kind == kind else api.render(quotation, kind)
    header = quotation.header
    pdf = api.render(quotation, "pdf")
    document = pdf if kind == "pdf" else api.render(quotation, kind)
    revision = Revision(
        revision=coming.name,
        issued=now(),
        issued_by=enquiries.viewer.name,
        total=list(money_rows(quotation, quotation.totalled_amounts))[-1].value if quotation.is_priced else "",
        touched=touched,
        digest=_digest(quotation),
        record=record_of(quotation).packed(),
        kind="pdf",
        saved=dump_quotation(quotation),
        document=pdf,
    )
    # The date was this revision's. The next has its own.
    header_update = {"revision": header.revision, "superseded": header.superseded, "date": None}
    if not enquiries.add_revision(enquiry, revision, header_update):
        raise InputError(
            Text("Someone else has just issued revision {{ revision }}. Look at it first.", revision=coming.name)
        )
    return document


def _saved_as(document: dict[str, Any]) -> list[Revision]:
    """Return a stand-in for the revision of an enquiry opened from a saved quotation, which the register lacks."""
    saved = document.get("saved_as")
    if not isinstance(saved, dict) or not saved.get("issued"):
        return []
    return [Revision(str(saved.get("revision")), touched=str(saved.get("touched") or ""), record=str(saved["issued"]))]


def _with_header(quotation: Quotation, **fields: object) -> Quotation:
    return replace(quotation, header=quotation.header.model_copy(update=fields))


def _digest(quotation: Quotation) -> str:
    """Hash what a quotation says, apart from its revision, its date and the catalog's revision."""
    saved = dump_quotation(_with_header(quotation, revision=None, date=None, superseded=None))
    return digest(re.sub(r"(?m)^catalog_revision: .*", "", saved))


def _says_the_same(quotation: Quotation, last: Revision, touched: str) -> bool:
    if last.digest:
        return _digest(quotation) == last.digest
    # It was issued before there was a register.
    was, is_now = unpacked(last.record, "issued"), record_of(quotation)
    return touched == last.touched and (was.is_partial or was.total == is_now.total)


def _first_free(name: str, taken: set[str]) -> str:
    while name in taken:
        try:
            name = next_revision(name)
        except InputError:
            name = f"{name} 1"
    return name

"""Turns a customer's file, or lines from another page, into kept lines for an enquiry."""

import base64
import binascii
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from configurator import api
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.own_units import as_typed
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.currencies import unmistakable
from configurator.model.line import MOST_ITEMS
from configurator.model.quotation_header import QuotationHeader
from configurator.quoting.making import quoted_lines
from configurator.quoting.revisions import revised
from configurator.quoting.stored import header_fields, read_quoted, stored_in
from configurator.reading.enquiry import Enquiry
from configurator.reading.meaning.items.records import QUOTED
from configurator.workspace.from_line import kept_line
from configurator.workspace.records import KeptExtra, KeptFile, KeptLine, Origin, digest

MOST_FILE_BYTES = 5_000_000


@dataclass
class Arrival:
    """What is about to be added to an enquiry. `sender` has the header fields that a customer's file gives.

    A saved quotation also brings its `header`, its `extras`, and the `issued` record that a next revision starts from.
    """

    lines: list[KeptLine]
    header: dict[str, Any] = field(default_factory=dict)
    extras: list[KeptExtra] = field(default_factory=list)
    issued: str | None = None
    sender: dict[str, str] = field(default_factory=dict)


def content_of(file: KeptFile) -> bytes:
    try:
        data = base64.b64decode(file.data, validate=True)
    except (binascii.Error, ValueError):
        raise InputError(Text("The file arrived damaged. Add it again.")) from None
    if len(data) > MOST_FILE_BYTES:
        name, limit = printable(file.name), MOST_FILE_BYTES // 10**6
        raise InputError(Text("{{ name }} is larger than {{ limit }} MB.", name=name, limit=limit))
    return data


def read(catalog: Catalog, file: KeptFile) -> Enquiry:
    return api.read_file(
        content_of(file),
        name=printable(file.name),
        sheet=file.sheet or None,
        columns={title: name for title, name in file.columns.items() if name},
        decimal=file.decimal or None,
        encoding=file.encoding.strip() or None,
        most_lines=MOST_ITEMS,
        catalog=catalog,
    )


def places_in(enquiry: Enquiry) -> list[str]:
    """Return a key for each line's place in its file, which stays the same when columns are assigned."""
    seen = Counter[object]()  # a paragraph may hold several lines
    places = []
    for line in enquiry.lines:
        start = (line.sheet, line.row, line.column)
        seen[start] += 1
        places.append(digest(repr((*start, seen[start]))))
    return places


def _usual_units(enquiry: Enquiry) -> dict[str, str]:
    """Return the unit that the file's lines use most for each field."""
    counts = Counter(pair for line in enquiry.lines for pair in line.units.items())
    return {name: unit for (name, unit), _ in reversed(counts.most_common())}  # the commonest comes last, and wins


def from_file(catalog: Catalog, file: KeptFile, enquiry: Enquiry) -> Arrival:
    stored = stored_in(enquiry)
    lines = []
    usual = _usual_units(enquiry)
    for line, quoted, place in zip(enquiry.lines, stored.quoted, places_in(enquiry), strict=True):
        cell = line.cells.get("tag") or min(line.cells.values(), default=None)
        lines.append(kept_line(catalog, line, quoted, Origin(file=file.id, place=place, cell=cell)))
        lines[-1].units = {name: as_typed(unit).symbol for name, unit in usual.items() if name not in line.duty}
    if not (stored.header or any(stored.quoted)):
        return Arrival(lines, sender=enquiry.header)
    quotation = api.quote(enquiry, draft=True, catalog=catalog)
    header = header_fields(quotation.header)
    header.pop("extras")
    issued = header.pop("issued", None)
    if not issued:  # an older file has no record of its issue, so one is pieced together from its lines
        known = quoted_lines(quotation, list(zip(enquiry.lines, stored.quoted, strict=True)), None)
        if known:
            issued = revised(quotation, known, quotation.header.revision, keeps_date=True).header.superseded
    return Arrival(lines, header, kept_extras(quotation.header), issued)


def kept_extras(header: QuotationHeader) -> list[KeptExtra]:
    return [
        KeptExtra(
            text=extra.text,
            quantity=unmistakable(extra.quantity),
            unit_price=None if extra.unit_price is None else unmistakable(extra.unit_price),
        )
        for extra in header.extras
    ]


def from_fields(catalog: Catalog, lines: Sequence[Mapping[str, Any] | str]) -> Arrival:
    """Take in lines that are order codes, descriptions, or fields as a saved quotation has them."""
    kept = []
    for line in lines:
        record = None
        if not isinstance(line, str):
            record = read_quoted(line.get(QUOTED))
            line = {name: value for name, value in line.items() if name != QUOTED}
        kept.append(kept_line(catalog, api.read_line(line, catalog=catalog), record))
    return Arrival(kept)

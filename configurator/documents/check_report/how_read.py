"""The table "How it was read": what each header of the customer's file was taken for, and then every other cell."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Locale, Text, listed
from configurator.model.address import Address
from configurator.model.requirement import REQUIREMENTS
from configurator.model.station_link import STATION_LINK
from configurator.reading.enquiry import Enquiry
from configurator.reading.layout.glossary import ANSWER, CASE, UNIT
from configurator.reading.layout.regions import Label
from configurator.reading.meaning.ledger import KIND_LABELS, LedgerEntry, applied
from configurator.reading.values.kinds import base_unit_of, kinds_of
from configurator.reading.values.own_fields import own_unit
from configurator.reading.values.unit_names import unit_symbol
from configurator.units import UNITS

HOW_READ_HEADERS = (Text("Sheet"), Text("Cell"), Text("Text"), Text("Read as"), Text("Unit of bare numbers, or remark"))
MOST_SINGLE_CELLS = 2000  # beyond this, a column's cells that were used alike share a row
_OUR_FIELDS = {STATION_LINK: Text("Station"), REQUIREMENTS: Text("Requirements")}
_HELPER_COLUMNS = {UNIT: Text("unit of the figure beside it"), CASE: Text("operating case")}


class _ReadCell(NamedTuple):
    entry: LedgerEntry
    has_query: bool


def header_rows(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> Iterator[list[str]]:
    for address, label, unit in _headers(enquiry):
        header = label.header
        if header and header.role != "clerical":
            name = applied(header.field).fields[0]
            meaning = catalog.labels.get(name) or _OUR_FIELDS.get(name, Text("Query"))
            remark = _unit(catalog, label, unit or header.unit)
        else:
            meaning = _HELPER_COLUMNS.get(label.field or "", Text("not used"))
            remark = KIND_LABELS["carried"] if label in enquiry.contents.unused_labels else ""
        yield [address.sheet, _cell(address), printable(label.title), locale.say(meaning), locale.say(remark)]


def _headers(enquiry: Enquiry) -> Iterator[tuple[Address, Label, str]]:
    """Yields each header of the tables and forms that gave lines, with its address and its first item's unit."""
    for page in enquiry.contents.pages:
        for region in page.layout.regions:
            if region in enquiry.contents.regions and region.kind != "passage":
                units = {slot.label: slot.unit for item in region.items[:1] for slot in item.slots()}
                for label in region.labels:
                    if label.title and label.field != ANSWER:
                        yield page.ledger.address(label.place), label, units.get(label, "")


def _unit(catalog: Catalog, label: Label, unit: str) -> Text | str:
    """Says in which unit the bare numbers under a header were read."""
    symbol = unit_symbol(catalog, unit)
    if label.unit_from is not None:
        return Text("from the column of units")
    custom_field = catalog.spec.fields.get(label.field or "")
    if custom_field and own_unit(custom_field, unit):
        return printable(unit)
    if symbol is None:
        return Text("“{{ text }}”, which is not understood", text=printable(unit))
    if symbol:
        return f"{symbol}g" if UNITS[symbol].kind == "difference" else symbol
    return base_unit_of(kinds_of(catalog).numeric.get(label.field or ""))


def _cell(address: Address) -> str:
    return str(address._replace(sheet="", key=""))


def cell_rows(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> Iterator[list[str]]:
    """Yields a row for each cell that `header_rows` does not cover. In a long file, runs of cells share a row."""
    headers = {address for address, _, _ in _headers(enquiry)}
    cells = [
        _ReadCell(entry, has_query)
        for entry, has_query in enquiry.ledger()
        if entry.use.kind != "structure" or entry.address not in headers or entry.struck or entry.comment
    ]
    if len(cells) <= MOST_SINGLE_CELLS:
        for cell in cells:
            yield _row(catalog, [cell], locale)
        return
    cells.sort(key=lambda cell: (cell.entry.address.sheet, cell.entry.address.column))
    for _, run in groupby(cells, key=_run_key):
        yield _row(catalog, list(run), locale)


def _run_key(cell: _ReadCell) -> tuple[object, ...]:
    """Cells of one column that were used alike have the same key. A cell with anything to remark has its own."""
    entry = cell.entry
    is_plain = entry.use.kind in ("applied", "carried") and not (entry.struck or entry.comment or cell.has_query)
    return (entry.address.sheet, entry.address.column, entry.use) if is_plain else (entry.address,)


def _row(catalog: Catalog, run: list[_ReadCell], locale: Locale) -> list[str]:
    first, has_query = run[0]
    reference = _cell(first.address)
    text = printable(first.text or first.struck)
    if len(run) > 1:
        reference += f":{_cell(run[-1].entry.address)}"
        text += " …"
    return [first.address.sheet, reference, text, *meaning_of(catalog, first, has_query, locale)]


def meaning_of(catalog: Catalog, entry: LedgerEntry, is_asked: bool, locale: Locale) -> tuple[str, str]:
    """Returns what a cell was read as, and any remarks on it. `is_asked` says that a query concerns it."""
    _, text, use, struck, comment = entry
    fields = listed(catalog.labels.get(name, name) for name in use.fields)
    remarks = [
        use.reason,
        Text("struck out: “{{ text }}”", text=struck) if struck and text else None,
        Text("comment: “{{ text }}”", text=comment) if comment else None,
        Text("there is a query about it") if is_asked else None,
    ]
    meaning = KIND_LABELS[use.kind]
    if use.fields:
        meaning = Text("{{ name }}: {{ text }}", name=meaning, text=fields)
    return locale.say(meaning), printable(locale.say(listed(filter(None, remarks), "; ")))

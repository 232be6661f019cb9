"""The ledger as people read it: first each header, then every other cell."""

from collections.abc import Iterator
from itertools import groupby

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
from configurator.reading.values.duty import base_unit_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.own_fields import own_unit
from configurator.reading.values.unit_names import unit_symbol
from configurator.units import UNITS

HOW_READ_HEADERS = (Text("Sheet"), Text("Cell"), Text("Text"), Text("Read as"), Text("Unit of bare numbers, or remark"))
MOST_SINGLE_CELLS = 2000  # beyond this, a column's cells that were used alike share a row
_OUR_FIELDS = {STATION_LINK: Text("Station"), REQUIREMENTS: Text("Requirements")}
_AIDS = {UNIT: Text("unit of the figure beside it"), CASE: Text("operating case")}


def header_rows(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> Iterator[list[str]]:
    for address, label, unit in _headers(enquiry):
        header = label.header
        if header and header.role != "clerical":
            name = applied(header.field).fields[0]
            meaning, remark = (
                catalog.labels.get(name) or _OUR_FIELDS.get(name, Text("Query")),
                _unit(catalog, label, unit or header.unit),
            )
        else:
            meaning = _AIDS.get(label.field or "", Text("not used"))
            remark = KIND_LABELS["carried"] if label in enquiry.contents.unused_labels else ""
        yield [address.sheet, _cell(address), printable(label.title), locale.say(meaning), locale.say(remark)]


def _headers(enquiry: Enquiry) -> Iterator[tuple[Address, Label, str]]:
    for page in enquiry.contents.pages:
        for region in page.layout.regions:
            if region in enquiry.contents.regions and region.kind != "passage":
                units = {slot.label: slot.unit for item in region.items[:1] for slot in item.slots()}
                for label in region.labels:
                    if label.title and label.field != ANSWER:
                        yield page.ledger.address(label.place), label, units.get(label, "")


def _unit(catalog: Catalog, label: Label, unit: str) -> Text | str:
    symbol = unit_symbol(catalog, unit)
    if label.unit_from is not None:
        return Text("from the column of units")
    if (own := catalog.spec.fields.get(label.field or "")) and own_unit(own, unit):
        return printable(unit)
    if symbol is None:
        return Text("“{{ text }}”, which is not understood", text=printable(unit))
    if symbol:
        return f"{symbol}g" if UNITS[symbol].kind == "difference" else symbol
    return base_unit_of(kinds_of(catalog).numeric.get(label.field or ""))


def _cell(address: Address) -> str:
    return str(address._replace(sheet="", key=""))


def cell_rows(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> Iterator[list[str]]:
    headers = {address for address, _, _ in _headers(enquiry)}
    entries = [
        (entry, is_asked)
        for entry, is_asked in enquiry.ledger()
        if entry.use.kind != "structure" or entry.address not in headers or entry.struck or entry.comment
    ]
    if len(entries) <= MOST_SINGLE_CELLS:
        yield from (_row(catalog, [entry], is_asked, locale) for entry, is_asked in entries)
        return
    entries.sort(key=lambda each: (each[0].address.sheet, each[0].address.column))

    def likeness(each: tuple[LedgerEntry, bool]) -> tuple[object, ...]:
        entry, is_asked = each
        is_plain = entry.use.kind in ("applied", "carried") and not (entry.struck or entry.comment or is_asked)
        return (entry.address.sheet, entry.address.column, entry.use) if is_plain else (entry.address,)

    for _, group in groupby(entries, key=likeness):
        run = list(group)
        yield _row(catalog, [entry for entry, _ in run], run[0][1], locale)


def _row(catalog: Catalog, run: list[LedgerEntry], is_asked: bool, locale: Locale) -> list[str]:
    address, text, _, struck, _ = run[0]
    return [
        address.sheet,
        _cell(address) if len(run) == 1 else f"{_cell(address)}:{_cell(run[-1].address)}",
        printable(text or struck) + " …" * (len(run) > 1),
        *meaning_of(catalog, run[0], is_asked, locale),
    ]


def meaning_of(catalog: Catalog, entry: LedgerEntry, is_asked: bool, locale: Locale) -> tuple[str, str]:
    """What a cell was read as, and any remarks on it."""
    _, text, use, struck, comment = entry
    fields = listed(catalog.labels.get(name, name) for name in use.fields)
    remarks = [
        use.reason,
        Text("struck out: “{{ text }}”", text=struck) if struck and text else None,
        Text("comment: “{{ text }}”", text=comment) if comment else None,
        Text("there is a query about it") if is_asked else None,
    ]
    meaning = (
        Text("{{ name }}: {{ text }}", name=KIND_LABELS[use.kind], text=fields) if use.fields else KIND_LABELS[use.kind]
    )
    return locale.say(meaning), printable(locale.say(listed(filter(None, remarks), "; ")))

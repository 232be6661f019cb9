"""A user's price list, read as tolerantly as a customer's file."""

import re
from collections.abc import Mapping
from decimal import Decimal

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.fields import YES
from configurator.model.prices import PriceKey, PriceList
from configurator.reading.enquiry import in_file
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.glossary import Header
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.regions import Label, Layout, Region
from configurator.reading.layout.tables import find_tables
from configurator.reading.meaning.items.records import lay_out_records
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.hints import nearest_field
from configurator.reading.meaning.lines.fields import named_entry
from configurator.reading.meaning.lines.line import Draft, is_blank
from configurator.reading.meaning.lines.outcomes import read_line
from configurator.reading.values.cells import Cell, Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, habit, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted

FORMAT = "1"
CURRENCY_SIGNS = {"€": "EUR", "£": "GBP", "$": "", "": ""}  # many currencies write $
_CURRENCY = r"[€£$]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])"


class _PriceGlossary(CatalogGlossary):
    has_forms = False  # its `option` column is full of words that are labels elsewhere

    def _header(self, *parts: str) -> Header | None:
        text = " ".join(parts)
        currency = re.search(_CURRENCY, text) if not text.isupper() or "(" in text else None
        bare = key(re.sub(_CURRENCY, "", text) if currency else text)
        for name, spellings in vocabulary_of(self.catalog).section("price_headers").items():
            if name not in ("amount", "other") and bare in map(key, spellings):  # those two are an order's
                return Header(name, "figure" if name == "price" else "identity", currency[0] if currency else "")
        return super()._header(*parts)

    def fits(self, header: Header, cell: Cell) -> bool:
        return header.field == "price" or super().fits(header, cell)


def _tables(glossary: _PriceGlossary, sheet: Sheet) -> list[Region]:
    layout = Layout(sheet)
    find_tables(Grid(sheet), glossary, layout)
    return layout.regions


def read_price_list(catalog: Catalog, data: bytes, name: str, decimal: str | None = None) -> PriceList:
    """A row with no option is a base price. A row with one is an adder. An empty key matches anything."""
    glossary = _PriceGlossary(catalog)
    try:
        document = read_document(data, name, glossary.count_headers)
        top = document.tree if isinstance(document.tree, dict) and "prices" in document.tree else {}
        if text_of(top.get("format", FORMAT)) != FORMAT:
            raise InputError(
                Text("It has format {{ found }}, and this release reads format 1.", found=quoted(top["format"]))
            )
        regions = [table for sheet in document.sheets if not sheet.hidden for table in _tables(glossary, sheet)]
        regions = regions if document.sheets else lay_out_records(glossary, document.tree, "prices").regions[:1]
        tables = [table for table in regions if table.items and any(label.field == "price" for label in table.labels)]
        if not tables:
            raise InputError(Text("No prices were found. A price list needs a column headed “price”."))
        prices = _Prices(catalog, {text_of(top.get("currency"))}, [text_of(top.get("note"))])
        for table in tables:
            prices.read(table, decimal)
        return prices.result()
    except InputError as error:
        raise in_file(name, error) from None


def is_on_request(catalog: Catalog, cell: Cell) -> bool:
    return is_blank(catalog, "price", cell) or vocabulary_of(catalog).is_word("on_request", text_of(cell))


def split_currencies(text: str) -> tuple[str, list[str]]:
    """A typed price as its digits, and the currency signs and codes beside them."""
    return re.sub(r"[.,]-$", "", fold(re.sub(_CURRENCY, "", text))), re.findall(_CURRENCY, text)


def _is_strong(label: Label) -> bool:
    return label.header is not None and not label.header.weak


class _Prices:
    def __init__(self, catalog: Catalog, currencies: set[str], notes: list[str]) -> None:
        self.catalog, self.currencies, self.notes = catalog, currencies, notes
        self.amounts: dict[PriceKey, Decimal | None] = {}

    def read(self, table: Region, decimal: str | None) -> None:
        own = ("family", "size", "connection", "option", "value", "price", "currency", "notes")
        columns = {label.field: label for label in sorted(table.labels, key=_is_strong) if label.field in own}
        for label in table.labels:
            # A price by pilot, say, would be taken for the price of every pilot.
            is_near = label.header is None and nearest_field(self.catalog, label.title)
            is_key = _is_strong(label) and label.field in (*own, *self.catalog.spec.options)
            if is_near or (is_key and columns.get(label.field or "") is not label):
                text = Text(
                    "The column “{{ name }}” cannot be used. "
                    "The columns are: family, size, connection, option, value, price.",
                    name=quoted(label.title),
                )
                raise InputError(text)
        units = {name or "": label.header.unit for name, label in columns.items() if label.header}
        self.currencies.add(units["price"])
        rows = [
            {s.label.field or "": s.cell for s in item.slots() if s.label in columns.values()} for item in table.items
        ]
        mark = decimal or habit(price for row in rows if isinstance(price := row.get("price"), str))
        style = NumberStyle(mark, "decimal" if table.kind == "records" else "ambiguous")
        for item, cells in zip(table.items, rows, strict=True):
            try:
                if fault := table.sheet.faults.get(item.rows[0]):
                    raise InputError(fault)
                self._row(cells, units, style)
            except InputError as error:
                row = item.number or item.rows[0] + 1
                raise InputError(Text("row {{ row }}: {{ text }}", row=str(row), text=error.text)) from None

    def _row(self, cells: Mapping[str, Cell], units: Mapping[str, str], style: NumberStyle) -> None:
        entries = [Entry(name, cells.get(name), units.get(name, "")) for name in ("family", "size", "connection")]
        option, text = None, text_of(cells.get("option"))
        families = self.catalog.spec.families.values()
        is_loose = text not in self.catalog.spec.options and any(text in each.loose_items for each in families)
        if is_loose:
            option = text
        elif text:
            option = named_entry(self.catalog, text, None).field
            if option not in self.catalog.spec.options or option in ("size", "connection"):
                raise InputError(Text("“{{ text }}” is not an option that takes an adder.", text=quoted(text)))
            value = cells.get("value")
            entries.append(Entry(option, YES if is_blank(self.catalog, option, value) else value))
        line = read_line(self.catalog, Draft(entries), style)
        for finding in line.findings:
            if finding.severity == "error":
                raise InputError(finding.text)
        if not option and (not line.family or text_of(cells.get("value"))):
            raise InputError(Text("A row names a family for a base price, or an option for an adder."))
        chosen = {**line.choices, text: YES} if is_loose else line.choices
        at = PriceKey(line.family, chosen.get("size"), chosen.get("connection"), option, chosen.get(option or ""))
        amount = self._amount(cells.get("price"), style)
        if self.amounts.setdefault(at, amount) != amount:
            raise InputError(Text("This item already has another price."))
        self.currencies.add(text_of(cells.get("currency")))

    def _amount(self, cell: Cell, style: NumberStyle) -> Decimal | None:
        refuse_if_broken(cell)
        text = text_of(cell)
        if is_on_request(self.catalog, cell):
            return None
        if isinstance(cell, Number | int | float) and not isinstance(cell, bool):
            value, text = (cell.value, cell.unit) if isinstance(cell, Number) else (float(cell), "")
            value = finite(value, str(value))
            digits = "" if text != "%" else text
        else:
            digits = split_currencies(text)[0]
            is_number = isinstance(cell, str) and re.fullmatch(NUMBER, digits)
            value, digits = (read_number(digits, style)[0], "") if is_number else (0.0, text)
        if digits or value < 0:
            raise InputError(Text("“{{ text }}” is not a price.", text=quoted(cell)))
        self.currencies.update(re.findall(_CURRENCY, text))
        return Decimal(f"{value:.15g}")

    def result(self) -> PriceList:
        named = sorted({CURRENCY_SIGNS.get(each, each.upper()) for each in self.currencies} - {""})
        for name in (name for name in named if not re.fullmatch("[A-Z]{3}", name)):
            raise InputError(Text("“{{ text }}” is not a currency code such as EUR.", text=quoted(name)))
        if len(named) > 1:
            raise InputError(Text("It mixes currencies: {{ names }}.", names=", ".join(named)))
        return PriceList(self.amounts, named[0] if named else None, printable(" ".join(self.notes).strip()) or None)

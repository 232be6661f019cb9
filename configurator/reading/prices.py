"""A user's price list, read as tolerantly as a customer's file."""

import re
from collections.abc import Mapping
from decimal import Decimal

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import YES
from configurator.model.prices import PriceKey, PriceList
from configurator.reading.files.columns import ColumnReader
from configurator.reading.files.enquiry import in_file, read_grids
from configurator.reading.files.tables import Table, find_tables
from configurator.reading.headers import Header
from configurator.reading.lines import is_blank, named_entry, printable, read_line
from configurator.reading.values.cells import Cell, Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, habit, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted

FORMAT = "1"
_SIGNS = {"€": "EUR", "£": "GBP", "$": "", "": ""}  # many currencies write $
_CURRENCY = r"[€£$]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])"


class _PriceColumns(ColumnReader):
    def header(self, text: str) -> Header | None:
        currency = re.search(_CURRENCY, text) if not text.isupper() or "(" in text else None
        bare = key(re.sub(_CURRENCY, "", text) if currency else text)
        for name, spellings in vocabulary_of(self.catalog).section("price_headers").items():
            if bare in map(key, spellings):
                return Header(name, currency[0] if currency else "")
        return super().header(text)


def read_price_list(catalog: Catalog, data: bytes, name: str, decimal: str | None = None) -> PriceList:
    """A row with no option is a base price. A row with one is an adder. An empty key matches anything."""
    # Its `option` column is full of words that head a column elsewhere.
    reader = _PriceColumns(catalog, may_be_on_its_side=False)
    try:
        grids, document = read_grids(catalog, data, name, reader, key="prices")
        top = document if isinstance(document, dict) and "prices" in document else {}
        if text_of(top.get("format", FORMAT)) != FORMAT:
            raise InputError(
                Text("It has format {{ found }}, and this release reads format 1.", found=quoted(top["format"]))
            )
        tables = [
            t for grid in grids if not grid.hidden for t in find_tables(grid, reader) if "price" in t.heading.fields
        ]
        if not tables:
            raise InputError(Text("No prices were found. A price list needs a column headed “price”."))
        prices = _Prices(catalog, {text_of(top.get("currency"))}, [text_of(top.get("note"))])
        for table in tables:
            prices.read(table, decimal)
        return prices.result()
    except InputError as error:
        raise in_file(name, error) from None


class _Prices:
    def __init__(self, catalog: Catalog, currencies: set[str], notes: list[str]) -> None:
        self.catalog, self.currencies, self.notes = catalog, currencies, notes
        self.amounts: dict[PriceKey, Decimal | None] = {}

    def read(self, table: Table, decimal: str | None) -> None:
        own = ("family", "size", "connection", "option", "value", "price", "currency", "notes")
        columns = {column.field: column for column in table.columns if column.field in own}
        for column in table.columns:
            # A price by pilot, say, would be taken for the price of every pilot.
            if column.near or (
                column.field in (*own, *self.catalog.spec.options) and columns.get(column.field) is not column
            ):
                told = Text(
                    "The column “{{ name }}” cannot be used. "
                    "The columns are: family, size, connection, option, value, price.",
                    name=table.name_of(column),
                )
                raise InputError(told)
        self.currencies.add(columns["price"].unit)
        texts = (table.cell(at, columns["price"].index) for at in table.body)
        mark = decimal or habit(text for text in texts if isinstance(text, str))
        style = NumberStyle(mark, "decimal" if table.grid.dots_are_decimal else "ambiguous")
        units = {name or "": column.unit for name, column in columns.items()}
        for at in table.body:
            try:
                if at in table.grid.faults:
                    raise InputError(table.grid.faults[at])
                self._row({name or "": table.cell(at, c.index) for name, c in columns.items()}, units, style)
            except InputError as error:
                row = table.grid.positions[at] if table.grid.positions else at + 1
                raise InputError(Text("row {{ row }}: {{ text }}", row=str(row), text=error.text)) from None

    def _row(self, cells: Mapping[str, Cell], units: Mapping[str, str], style: NumberStyle) -> None:
        entries = [Entry(name, cells.get(name), units.get(name, "")) for name in ("family", "size", "connection")]
        option = None
        if text := text_of(cells.get("option")):
            option = named_entry(self.catalog, text, None).field
            if option not in self.catalog.spec.options or option in ("size", "connection"):
                raise InputError(Text("“{{ text }}” is not an option that takes an adder.", text=quoted(text)))
            value = cells.get("value")
            entries.append(Entry(option, YES if is_blank(self.catalog, option, value) else value))
        line = read_line(self.catalog, entries, style)
        for finding in line.findings:
            if finding.severity == "error":
                raise InputError(finding.text)
        if not option and (not line.family or text_of(cells.get("value"))):
            raise InputError(Text("A row names a family for a base price, or an option for an adder."))
        chosen = line.choices
        at = PriceKey(line.family, chosen.get("size"), chosen.get("connection"), option, chosen.get(option or ""))
        amount = self._amount(cells["price"], style)
        if self.amounts.setdefault(at, amount) != amount:
            raise InputError(Text("This item already has another price."))
        self.currencies.add(text_of(cells.get("currency")))

    def _amount(self, cell: Cell, style: NumberStyle) -> Decimal | None:
        refuse_if_broken(cell)
        text = text_of(cell)
        if is_blank(self.catalog, "price", cell) or vocabulary_of(self.catalog).is_word("on_request", text):
            return None
        if isinstance(cell, Number | int | float) and not isinstance(cell, bool):
            value, text = (cell.value, cell.unit) if isinstance(cell, Number) else (float(cell), "")
            value = finite(value, str(value))
            digits = "" if text != "%" else text
        else:
            digits = re.sub(r"[.,]-$", "", fold(re.sub(_CURRENCY, "", text)))
            is_number = isinstance(cell, str) and re.fullmatch(NUMBER, digits)
            value, digits = (read_number(digits, style)[0], "") if is_number else (0.0, text)
        if digits or value < 0:
            raise InputError(Text("“{{ text }}” is not a price.", text=quoted(cell)))
        self.currencies.update(re.findall(_CURRENCY, text))
        return Decimal(f"{value:.15g}")

    def result(self) -> PriceList:
        named = sorted({_SIGNS.get(each, each.upper()) for each in self.currencies} - {""})
        for name in (name for name in named if not re.fullmatch("[A-Z]{3}", name)):
            raise InputError(Text("“{{ text }}” is not a currency code such as EUR.", text=quoted(name)))
        if len(named) > 1:
            raise InputError(Text("It mixes currencies: {{ names }}.", names=", ".join(named)))
        return PriceList(self.amounts, named[0] if named else None, printable(" ".join(self.notes).strip()) or None)

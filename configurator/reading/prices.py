"""Reads a user's price list, in any format and with the spellings that a customer's file may have.

A row with a family and no option is a base price. A row with an option is an adder. A row may give a part number
instead. An empty family, size or connection matches any.
"""

import datetime
import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.currencies import iso_decimals
from configurator.model.fields import CONNECTION, SIZE, YES
from configurator.model.prices import PriceKey, PriceList, part_key
from configurator.reading.enquiry import in_file
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.sheet import Document, Sheet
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
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, read_number, usual_decimal_mark
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted

FORMAT = "1"
CURRENCY_SIGNS = {"€": "EUR", "£": "GBP", "$": "", "": ""}  # many currencies write $
_CURRENCY = r"[€£$]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])"  # a sign, or a code such as EUR
_ROWS_ABOVE = 20  # in which a heading is looked for
_DATE_FORMS = ("%Y-%m-%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%B %d, %Y", "%b %d, %Y", "%d %B %Y", "%d %b %Y")
# "All prices in EUR" and "Price list (USD)", but not "Prices (NET)".
_CURRENCY_IN_A_TITLE = re.compile(r"(?i:prices?)\b.{0,30}?(?:\(|\bin )([A-Z]{3})\b(?<!VAT)(?<!NET)")
# "2027-03-31", "31.03.2027", "31 March 2027" or "March 31, 2027".
_DAY = r"(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d? [^\W\d]+ \d{4}|[^\W\d]+ \d\d?, \d{4})"
_PERIOD = re.compile(rf"{_DAY}\s*(?:[-–]|[^\W\d]{{1,3}})\s*({_DAY})")  # a dash between two days, or "to", "bis", "au"
_PRICE_LIST_COLUMNS = ("price", "option", "value", "currency", "part_number", "from_quantity", "valid_until")
# The heading of a price from some quantity on: "10+", "Price 10-49".
_BREAK = re.compile(r"(?P<before>\D*?)\(?(?P<least>[1-9]\d{0,5}) ?(?:\+|(?:-|–|to) ?\d+)\)?(?P<after>\D*)")
_FROM_QUANTITY = re.compile(r"([1-9]\d{0,5}) ?(?:\+|(?:-|–|to) ?\d+)?")  # in a cell: "10", "10+", "10-49"


class _PriceGlossary(CatalogGlossary):
    """Knows the headers of a price list, besides those of an enquiry."""

    has_forms = False  # its `option` column is full of words that are labels elsewhere

    def _header(self, *parts: str) -> Header | None:
        """Reads a header such as "Price (EUR)". The currency goes in the Header's unit."""
        text = " ".join(parts)
        is_all_capitals = text.isupper() and "(" not in text  # the NET of "NET PRICE" is no currency
        match = None if is_all_capitals else re.search(_CURRENCY, text)
        currency = match[0] if match else ""
        bare = key(re.sub(_CURRENCY, "", text) if currency else text)
        spellings = vocabulary_of(self.catalog).section("price_headers")
        for name in _PRICE_LIST_COLUMNS:
            if bare in map(key, [name, *spellings.get(name, ())]):
                return Header(name, "figure" if name == "price" else "identity", currency)
        lowest = parts[-1] if parts else ""  # under a heading such as "Price by quantity"
        return self._break_header(lowest, currency) or super()._header(*parts)

    def _break_header(self, text: str, currency: str) -> Header | None:
        """Reads a header such as "Price 10-49". The least quantity goes in the Header's case."""
        if currency:
            text = text.replace(currency, "", 1).replace("()", "").strip()
        match = _BREAK.fullmatch(text)
        if not match:
            return None
        spellings = vocabulary_of(self.catalog).section("price_headers")
        words = key(f"{match['before']} {match['after']}")
        if words and words not in map(key, [*spellings["price"], *spellings["from_quantity"]]):
            return None
        return Header("price", "figure", currency, case=match["least"])

    def fits(self, header: Header, cell: Cell) -> bool:
        return header.field in ("price", "part_number", "from_quantity", "valid_until") or super().fits(header, cell)


def _tables(glossary: _PriceGlossary, sheet: Sheet) -> list[Region]:
    _name_break_columns(glossary, sheet)
    layout = Layout(sheet)
    find_tables(Grid(sheet), glossary, layout)
    return layout.regions


def _name_break_columns(glossary: _PriceGlossary, sheet: Sheet) -> None:
    """Rewrites the header "10+" as "Price 10+", since layout takes no cell that starts with a figure for a header."""
    is_header_row = False
    for cells in list(sheet.rows.values())[:_ROWS_ABOVE]:
        headers = [glossary.header(text_of(cell)) for cell in cells]
        pairs = list(zip(cells, headers, strict=True))
        is_second_header_row = is_header_row and all(header for cell, header in pairs if cell)
        is_header_row = any(header and header.field in ("family", "part_number") for header in headers)
        if is_header_row or is_second_header_row:
            cells[:] = [f"Price {cell}" if header and text_of(cell)[:1].isdigit() else cell for cell, header in pairs]


def _price_tables(glossary: _PriceGlossary, document: Document) -> list[Region]:
    if document.sheets:
        regions = [table for sheet in document.sheets if not sheet.hidden for table in _tables(glossary, sheet)]
    else:
        regions = lay_out_records(glossary, document.tree, "prices").regions[:1]
    tables = [table for table in regions if table.items and any(label.field == "price" for label in table.labels)]
    if not tables:
        raise InputError(Text("No prices were found. A price list needs a column headed “price”."))
    return tables


def read_price_list(catalog: Catalog, data: bytes, name: str, decimal: str | None = None) -> PriceList:
    """Reads the whole list, or raises an InputError that names the file and the first bad row."""
    glossary = _PriceGlossary(catalog)
    try:
        return _read_prices(glossary, read_document(data, name, glossary.count_headers), decimal)
    except InputError as error:
        raise in_file(name, error) from None


def _read_prices(glossary: _PriceGlossary, document: Document, decimal: str | None) -> PriceList:
    # JSON and YAML may give a format, a currency, a note and a date beside their `prices`.
    top = document.tree if isinstance(document.tree, dict) and "prices" in document.tree else {}
    if text_of(top.get("format", FORMAT)) != FORMAT:
        raise InputError(
            Text("It has format {{ found }}, and this release reads format 1.", found=quoted(top["format"]))
        )
    tables = _price_tables(glossary, document)
    prices = _Prices(glossary.catalog, {text_of(top.get("currency"))}, text_of(top.get("note")))
    written_date = top.get("valid_until")
    until = _date(written_date)
    if written_date and not until:
        raise InputError(Text("“{{ text }}” is not a date such as 2027-03-31.", text=quoted(written_date)))
    for table in tables:
        prices.read(table, decimal, until or _date_above(glossary.catalog, table))
    has_a_currency = any(CURRENCY_SIGNS.get(currency, currency) for currency in prices.currencies)
    if not has_a_currency:
        for text in (text for table in tables for text in _texts_around(table)):
            prices.currencies.update(_CURRENCY_IN_A_TITLE.findall(text))
    return prices.result()


def _date(cell: Cell) -> datetime.date | None:
    """Reads a date. 03/04/2027 may be March or April, and no price may outlive its list, so the earlier counts."""
    readings = []
    for form in _DATE_FORMS:
        with suppress(ValueError):
            readings.append(datetime.datetime.strptime(text_of(cell).rstrip("."), form).date())
    return min(readings, default=None)


def _texts_around(table: Region) -> list[str]:
    rows = (row for row in table.sheet.rows if row not in table.span)
    return [" ".join(text_of(cell) for _, cell in table.sheet.filled(row)) for row in rows]


def _date_above(catalog: Catalog, table: Region) -> datetime.date | None:
    """Finds the last day in a title such as "Prices valid until 2027-03-31" or "Effective 01.01.2027 - 31.12.2027"."""
    labels = "|".join(map(re.escape, vocabulary_of(catalog).section("price_headers")["valid_until"]))
    after_a_label = re.compile(rf"(?i)\b(?:{labels})\b[\s:]*(\d{{4}}-\d\d-\d\d|.*?\d{{4}}|.*\d.*)")
    for text in _texts_around(table):
        if match := after_a_label.search(text) or _PERIOD.search(text):
            return _date(match[1])
    return None


def is_on_request(catalog: Catalog, cell: Cell) -> bool:
    return is_blank(catalog, "price", cell) or vocabulary_of(catalog).is_word("on_request", text_of(cell))


def split_currencies(text: str) -> tuple[str, list[str]]:
    """Splits a typed price into its digits and its currencies.

    >>> split_currencies("EUR 1.250,-")
    ('1.250', ['EUR'])
    """
    return re.sub(r"[.,]-$", "", fold(re.sub(_CURRENCY, "", text))), re.findall(_CURRENCY, text)


def _has_sure_header(label: Label) -> bool:
    return label.header is not None and not label.header.is_ambiguous


def _price_columns(table: Region) -> dict[int, Label]:
    """Gives the columns of prices, by the least quantity that each is for."""
    columns: dict[int, Label] = {}
    for label in (label for label in table.labels if label.field == "price"):
        least = int(label.header.case) if label.header and label.header.case else 1
        if columns.setdefault(least, label) is not label:
            names = f"{columns[least].title}, {label.title}"
            raise InputError(Text("Several columns give {{ name }}: {{ names }}.", name=Text("Price"), names=names))
    return columns


class _Prices:
    """Gathers the rows of every table of one price list."""

    def __init__(self, catalog: Catalog, currencies: set[str], note: str) -> None:
        self.catalog, self.currencies, self.note = catalog, currencies, note
        self.amounts: dict[PriceKey, dict[int, Decimal | None]] = {}  # by least quantity; None is "on request"
        self.until: dict[PriceKey, datetime.date] = {}

    def read(self, table: Region, decimal: str | None, until: datetime.date | None) -> None:
        columns, breaks = self._columns(table), _price_columns(table)
        units = {name: label.header.unit for name, label in columns.items() if label.header}
        self.currencies.update(label.header.unit for label in breaks.values() if label.header)
        rows = [{slot.label: slot.cell for slot in item.slots()} for item in table.items]
        style = self._style(table, [row.get(label) for row in rows for label in breaks.values()], decimal)
        for item, row in zip(table.items, rows, strict=True):
            cells = {name: row.get(label) for name, label in columns.items()}
            prices = {least: row.get(label) for least, label in breaks.items()}
            try:
                if fault := table.sheet.faults.get(item.rows[0]):
                    raise InputError(fault)
                self._add_row(self._key(cells, units, style), cells, prices, style, until)
            except InputError as error:
                number = item.number or item.rows[0] + 1
                raise InputError(Text("row {{ row }}: {{ text }}", row=str(number), text=error.text)) from None

    def _columns(self, table: Region) -> dict[str, Label]:
        """Gives the columns other than prices, by field.

        A column such as "Pilot" is refused. If it were ignored, one pilot's price would be taken for every pilot's.
        """
        usable = ("family", SIZE, CONNECTION, "notes", *_PRICE_LIST_COLUMNS)
        labels = [label for label in table.labels if label.field != "price"]
        surest_last = sorted(labels, key=_has_sure_header)
        columns = {label.field: label for label in surest_last if label.field and label.field in usable}
        if "part_number" in columns:
            return columns  # the others only describe it
        for label in labels:
            is_misspelt = label.header is None and nearest_field(self.catalog, label.title)
            is_key = _has_sure_header(label) and label.field in (*usable, *self.catalog.spec.options)
            if is_misspelt or (is_key and label not in columns.values()):
                text = Text(
                    "The column “{{ name }}” cannot be used. "
                    "The columns are: family, size, connection, option, value, price.",
                    name=quoted(label.title),
                )
                raise InputError(text)
        return columns

    def _style(self, table: Region, prices: list[Cell], decimal: str | None) -> NumberStyle:
        mark = decimal or usual_decimal_mark(price for price in prices if isinstance(price, str))
        # In YAML, 1.250 is as plain a price in dinars as 1.25 is in euros.
        has_three_decimals = any(iso_decimals(currency.upper()) == 3 for currency in self.currencies)
        return NumberStyle(mark, "decimal" if table.kind == "records" and has_three_decimals else "ambiguous")

    def _add_row(
        self,
        item: PriceKey,
        cells: Mapping[str, Cell],
        prices: Mapping[int, Cell],
        style: NumberStyle,
        until: datetime.date | None,
    ) -> None:
        written = text_of(cells.get("from_quantity")) or "1"
        from_quantity = _FROM_QUANTITY.fullmatch(written)
        if not from_quantity:
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(written)))
        for quantity, cell in prices.items():
            amount = self._amount(cell, style)
            least = max(quantity, int(from_quantity[1]))
            if self.amounts.setdefault(item, {}).setdefault(least, amount) != amount:
                raise InputError(Text("This item already has another price."))
        if day := _date(cells.get("valid_until")) or until:
            self.until[item] = min(day, self.until.get(item, day))
        self.currencies.add(text_of(cells.get("currency")))

    def _key(self, cells: Mapping[str, Cell], units: Mapping[str, str], style: NumberStyle) -> PriceKey:
        """Finds what a row prices. Its cells are read as an enquiry's line is, so `2"` and "DN50" are one size."""
        if number := text_of(cells.get("part_number")):
            return part_key(number)
        entries = [Entry(name, cells.get(name), units.get(name, "")) for name in ("family", SIZE, CONNECTION)]
        option = text_of(cells.get("option"))
        is_loose_item = self._is_loose_item(option)
        if option and not is_loose_item:
            adder = self._adder_entry(option, cells.get("value"))
            entries.append(adder)
            option = adder.field
        line = read_line(self.catalog, Draft(entries), style)
        for finding in line.findings:
            if finding.severity == "error":
                raise InputError(finding.text)
        if not option and (not line.family or text_of(cells.get("value"))):
            raise InputError(Text("A row names a family for a base price, or an option for an adder."))
        value = YES if is_loose_item else line.choices.get(option)
        return PriceKey(line.family, line.choices.get(SIZE), line.choices.get(CONNECTION), option or None, value)

    def _is_loose_item(self, name: str) -> bool:
        """Says whether it names a part that some family ships beside the regulator, and that is no option."""
        spec = self.catalog.spec
        return name not in spec.options and any(name in family.loose_items for family in spec.families.values())

    def _adder_entry(self, name: str, value: Cell) -> Entry:
        """With no value, the adder is for any model of the option."""
        option = named_entry(self.catalog, name, None).field
        if option not in self.catalog.spec.options or option in (SIZE, CONNECTION):
            raise InputError(Text("“{{ text }}” is not an option that takes an adder.", text=quoted(name)))
        return Entry(option, YES if is_blank(self.catalog, option, value) else value)

    def _amount(self, cell: Cell, style: NumberStyle) -> Decimal | None:
        """Reads a price and notes its currency. Gives None for a price on request."""
        refuse_if_broken(cell)
        if is_on_request(self.catalog, cell):
            return None
        value, currencies = None, list[str]()
        if isinstance(cell, Number):
            number = finite(cell.value, str(cell.value))
            if cell.unit != "%":
                value, currencies = number, re.findall(_CURRENCY, cell.unit)
        elif isinstance(cell, int | float) and not isinstance(cell, bool):
            value = finite(float(cell), str(float(cell)))
        elif isinstance(cell, str):
            digits, currencies = split_currencies(text_of(cell))
            if re.fullmatch(NUMBER, digits):
                value, _ = read_number(digits, style)
        if value is None or value < 0:
            raise InputError(Text("“{{ text }}” is not a price.", text=quoted(cell)))
        self.currencies.update(currencies)
        return Decimal(f"{value:.15g}")

    def result(self) -> PriceList:
        codes = sorted({CURRENCY_SIGNS.get(currency, currency.upper()) for currency in self.currencies} - {""})
        for code in codes:
            if not re.fullmatch("[A-Z]{3}", code):
                raise InputError(Text("“{{ text }}” is not a currency code such as EUR.", text=quoted(code)))
        if len(codes) > 1:
            raise InputError(Text("It mixes currencies: {{ names }}.", names=", ".join(codes)))
        amounts = {item: prices.get(1) for item, prices in self.amounts.items()}
        breaks = {item: prices for item, prices in self.amounts.items() if prices.keys() != {1}}
        note = printable(self.note) or None
        return PriceList(amounts, codes[0] if codes else None, note, breaks, self.until)

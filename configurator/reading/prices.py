"""A user's price list, read as tolerantly as a customer's file."""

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
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, read_number, usual_decimal_mark
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted

FORMAT = "1"
CURRENCY_SIGNS = {"€": "EUR", "£": "GBP", "$": "", "": ""}  # many currencies write $
_CURRENCY = r"[€£$]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])"


_ROWS_ABOVE = 20  # in which a heading is looked for
_DATE_FORMS = ("%Y-%m-%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%B %d, %Y", "%b %d, %Y", "%d %B %Y", "%d %b %Y")
_IN_A_TITLE = re.compile(r"(?i:prices?)\b.{0,30}?(?:\(|\bin )([A-Z]{3})\b(?<!VAT)(?<!NET)")
_DAY = r"(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d? [^\W\d]+ \d{4}|[^\W\d]+ \d\d?, \d{4})"
_PERIOD = re.compile(rf"{_DAY}\s*(?:[-–]|[^\W\d]{{1,3}})\s*({_DAY})")  # a dash between two days, or "to", "bis", "au"
_OWN_COLUMNS = ("price", "option", "value", "currency", "part_number", "from_quantity", "valid_until")
# The heading of a price from some quantity on: "10+", "Price 10-49".
_BREAK = re.compile(r"(?P<before>\D*?)\(?(?P<least>[1-9]\d{0,5}) ?(?:\+|(?:-|–|to) ?\d+)\)?(?P<after>\D*)")


class _PriceGlossary(CatalogGlossary):
    has_forms = False  # its `option` column is full of words that are labels elsewhere

    def _header(self, *parts: str) -> Header | None:
        text = " ".join(parts)
        currency = re.search(_CURRENCY, text) if not text.isupper() or "(" in text else None
        bare = key(re.sub(_CURRENCY, "", text) if currency else text)
        headers, sign = vocabulary_of(self.catalog).section("price_headers"), currency[0] if currency else ""
        for name in _OWN_COLUMNS:
            if bare in map(key, [name, *headers.get(name, ())]):
                return Header(name, "figure" if name == "price" else "identity", sign)
        own = parts[-1] if parts else ""  # under a heading such as "Price by quantity"
        if found := _BREAK.fullmatch(own.replace(sign, "", 1).replace("()", "").strip() if sign else own):
            words = key(f"{found['before']} {found['after']}")
            if not words or words in map(key, [*headers["price"], *headers["from_quantity"]]):
                return Header("price", "figure", sign, case=found["least"])
        return super()._header(*parts)

    def fits(self, header: Header, cell: Cell) -> bool:
        return header.field in ("price", "part_number", "from_quantity", "valid_until") or super().fits(header, cell)


def _tables(glossary: _PriceGlossary, sheet: Sheet) -> list[Region]:
    # Layout takes a cell that starts with a figure for no heading.
    is_in_the_heading = False
    for cells in list(sheet.rows.values())[:_ROWS_ABOVE]:
        headers = [glossary.header(text_of(cell)) for cell in cells]
        is_its_second_row = is_in_the_heading and all(
            header for cell, header in zip(cells, headers, strict=True) if cell
        )
        is_in_the_heading = any(header and header.field in ("family", "part_number") for header in headers)
        if is_in_the_heading or is_its_second_row:
            cells[:] = [
                f"Price {cell}" if text_of(cell)[:1].isdigit() and header else cell
                for cell, header in zip(cells, headers, strict=True)
            ]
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
        until = _date(written := top.get("valid_until"))
        if written and not until:
            raise InputError(Text("“{{ text }}” is not a date such as 2027-03-31.", text=quoted(written)))
        for table in tables:
            prices.read(table, decimal, until or _date_above(catalog, table))
        if not any(CURRENCY_SIGNS.get(each, each) for each in prices.currencies):
            prices.currencies.update(*(_IN_A_TITLE.findall(text) for table in tables for text in _texts_around(table)))
        return prices.result()
    except InputError as error:
        raise in_file(name, error) from None


def _date(cell: Cell) -> datetime.date | None:
    """03/04/2027 is one day in Europe and another in America. No price may outlive its list, so the earlier counts."""
    found = []
    for form in _DATE_FORMS:
        with suppress(ValueError):
            found.append(datetime.datetime.strptime(text_of(cell).rstrip("."), form).date())
    return min(found, default=None)


def _texts_around(table: Region) -> list[str]:
    rows = (row for row in table.sheet.rows if row not in table.span)
    return [" ".join(text_of(cell) for _, cell in table.sheet.filled(row)) for row in rows]


def _date_above(catalog: Catalog, table: Region) -> datetime.date | None:
    """As in a title, "Prices valid until 2027-03-31" or "Effective 01.01.2027 - 31.12.2027"."""
    labels = "|".join(map(re.escape, vocabulary_of(catalog).section("price_headers")["valid_until"]))
    for text in _texts_around(table):
        if found := re.search(rf"(?i)\b(?:{labels})\b[\s:]*(\d{{4}}-\d\d-\d\d|.*?\d{{4}}|.*\d.*)", text):
            return _date(found[1])
        if found := _PERIOD.search(text):
            return _date(found[1])
    return None


def is_on_request(catalog: Catalog, cell: Cell) -> bool:
    return is_blank(catalog, "price", cell) or vocabulary_of(catalog).is_word("on_request", text_of(cell))


def split_currencies(text: str) -> tuple[str, list[str]]:
    """A typed price as its digits, and the currency signs and codes beside them."""
    return re.sub(r"[.,]-$", "", fold(re.sub(_CURRENCY, "", text))), re.findall(_CURRENCY, text)


def _is_strong(label: Label) -> bool:
    return label.header is not None and not label.header.is_ambiguous


def _price_columns(table: Region) -> dict[int, Label]:
    """By the least quantity that each is for."""
    found: dict[int, Label] = {}
    for label in (label for label in table.labels if label.field == "price"):
        least = int(label.header.case) if label.header and label.header.case else 1
        if found.setdefault(least, label) is not label:
            names = f"{found[least].title}, {label.title}"
            raise InputError(Text("Several columns give {{ name }}: {{ names }}.", name=Text("Price"), names=names))
    return found


class _Prices:
    def __init__(self, catalog: Catalog, currencies: set[str], notes: list[str]) -> None:
        self.catalog, self.currencies, self.notes = catalog, currencies, notes
        self.amounts: dict[PriceKey, dict[int, Decimal | None]] = {}  # from each quantity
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
                self._row(self._key(cells, units, style), cells, prices, style, until)
            except InputError as error:
                number = item.number or item.rows[0] + 1
                raise InputError(Text("row {{ row }}: {{ text }}", row=str(number), text=error.text)) from None

    def _columns(self, table: Region) -> dict[str, Label]:
        """All but those of prices. A price by pilot, say, would be taken for that of every pilot, and so is refused."""
        own = ("family", SIZE, CONNECTION, "notes", *_OWN_COLUMNS)
        labels = [label for label in table.labels if label.field != "price"]
        columns = {label.field: label for label in sorted(labels, key=_is_strong) if label.field and label.field in own}
        if "part_number" in columns:
            return columns  # the others only describe it
        for label in labels:
            is_misspelt = label.header is None and nearest_field(self.catalog, label.title)
            is_key = _is_strong(label) and label.field in (*own, *self.catalog.spec.options)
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
        has_three_decimals = any(iso_decimals(each.upper()) == 3 for each in self.currencies)
        return NumberStyle(mark, "decimal" if table.kind == "records" and has_three_decimals else "ambiguous")

    def _row(
        self,
        at: PriceKey,
        cells: Mapping[str, Cell],
        prices: Mapping[int, Cell],
        style: NumberStyle,
        until: datetime.date | None,
    ) -> None:
        written = text_of(cells.get("from_quantity")) or "1"
        if not (least := re.fullmatch(r"([1-9]\d{0,5}) ?(?:\+|(?:-|–|to) ?\d+)?", written)):
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(written)))
        for quantity, cell in prices.items():
            amount = self._amount(cell, style)
            if self.amounts.setdefault(at, {}).setdefault(max(quantity, int(least[1])), amount) != amount:
                raise InputError(Text("This item already has another price."))
        if day := _date(cells.get("valid_until")) or until:
            self.until[at] = min(day, self.until.get(at, day))
        self.currencies.add(text_of(cells.get("currency")))

    def _key(self, cells: Mapping[str, Cell], units: Mapping[str, str], style: NumberStyle) -> PriceKey:
        if number := text_of(cells.get("part_number")):
            return part_key(number)
        entries = [Entry(name, cells.get(name), units.get(name, "")) for name in ("family", SIZE, CONNECTION)]
        option, text = None, text_of(cells.get("option"))
        families = self.catalog.spec.families.values()
        is_loose = text not in self.catalog.spec.options and any(text in each.loose_items for each in families)
        if is_loose:
            option = text
        elif text:
            option = named_entry(self.catalog, text, None).field
            if option not in self.catalog.spec.options or option in (SIZE, CONNECTION):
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
        return PriceKey(line.family, chosen.get(SIZE), chosen.get(CONNECTION), option, chosen.get(option or ""))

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
        amounts = {at: prices.get(1) for at, prices in self.amounts.items()}
        breaks = {at: prices for at, prices in self.amounts.items() if prices.keys() != {1}}
        note = printable(" ".join(self.notes).strip()) or None
        return PriceList(amounts, named[0] if named else None, note, breaks, self.until)

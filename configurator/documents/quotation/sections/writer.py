"""Turns figures and texts into the rows of one sheet, in its language and units, and numbers their sources."""

import math
import re
from collections.abc import Iterator

from configurator.documents.quotation.view import Remark, Row
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.finding import Source
from configurator.units import Range

OUR_PRACTICE = Text("Our engineering practice")


def document_of(source: Source) -> object:
    return OUR_PRACTICE if source.origin == "house" else source.citation.values.get("document", source.citation)


def _in_numeric_order(table: str) -> str:
    """Pads the numbers in a table's name, so that 2 sorts before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), table)


class Citations:
    """Numbers each source as it is first cited. `by_document` gives one number to all the places in a document."""

    def __init__(self, locale: Locale, by_document: bool) -> None:
        self._say, self._by_document = locale.say, by_document
        self._entries: dict[str, list[Source]] = {}

    def cite(self, *sources: Source) -> str:
        """Returns the numbers of these sources, as in "1,3". The customer's own input is no source."""
        numbers = {self._number(source) for source in sources if source.origin != "input"}
        return ",".join(map(str, sorted(numbers)))

    def _number(self, source: Source) -> int:
        entry = self._say(document_of(source) if self._by_document else source.citation)
        self._entries.setdefault(entry, []).append(source)
        return list(self._entries).index(entry) + 1

    def entries(self) -> Iterator[Remark]:
        for number, (entry, sources) in enumerate(self._entries.items(), 1):
            places = self._places(sources) if self._by_document else []
            text = Text("{{ name }}: {{ text }}", name=entry, text=listed(places)) if places else entry
            yield Remark(self._say(text), str(number))

    def _places(self, sources: list[Source]) -> list[object]:
        """Lists the tables and sections cited from a brochure. Those of a standard may hold a remark for the seller."""
        cited = [source.citation.values for source in sources if source.origin == "brochure"]
        named = {table.strip() for place in cited if "table" in place for table in str(place["table"]).split(",")}
        tables = sorted(named, key=_in_numeric_order)
        places: list[object] = list(dict.fromkeys(self._say(place["section"]) for place in cited if "section" in place))
        if len(tables) > 1:
            places.insert(0, Text("tables {{ numbers }}", numbers=listed(tables)))
        elif tables:
            places.insert(0, Text("table {{ number }}", number=tables[0]))
        return places


def rounded_down(limit: Quantity) -> Text:
    """Wraps a capacity or a rating so that it is printed rounded down, and never promises more than there is.

    `Locale` rounds down whatever stands in a slot named `capacity`.
    """
    return Text("{{ capacity }}", capacity=limit)


class Writer:
    """Words one sheet: for the seller if `is_full`, and otherwise for the buyer."""

    def __init__(self, locale: Locale, is_full: bool, citations: Citations) -> None:
        self.locale = locale
        self.is_full = is_full
        self.cite = citations.cite
        self.overflow: list[Row] = []  # what is too long for the sheet, and goes to the appendix

    def say(self, what: object, digits: int | None = None) -> str:
        return self.locale.say(what if self.is_full else self.locale.for_customer(what), digits)

    def row(self, label: object, value: object, remark: object = None, *sources: Source, digits: int | None = 5) -> Row:
        """Makes a row. With `digits=None`, a figure that someone typed keeps all its digits."""
        row = Row(self.say(label), self.say(value, digits), self.say(remark), self.cite(*sources))
        return self._with_figure(row, value) if isinstance(value, Quantity) else row

    def limit_row(self, label: object, limit: Quantity, remark: object = None, *sources: Source) -> Row:
        return self._with_figure(self.row(label, rounded_down(limit), remark, *sources), limit)

    def note(self, text: object, *sources: Source) -> Remark:
        return Remark(self.say(text), self.cite(*sources))

    def _with_figure(self, row: Row, quantity: Quantity) -> Row:
        """Parses the row's figure from its text, so that a spreadsheet's cell holds exactly what is printed."""
        if not isinstance(quantity.value, Range) and math.isfinite(quantity.value):
            locale = self.locale
            row.unit = locale.unit(quantity.kind, quantity.like)
            written = row.value.removesuffix(row.unit)
            row.figure = float(written.replace(locale.group_mark, "").replace(locale.decimal_mark, "."))
        return row

"""Which decimal mark a file uses."""

import re
from collections.abc import Sequence

from configurator.knowledge.catalog import Catalog
from configurator.reading.layout.regions import Slot
from configurator.reading.meaning.items.sources import SourceSheet
from configurator.reading.meaning.sentences.reader import facts_in
from configurator.reading.values.numbers import usual_decimal_mark
from configurator.reading.values.unit_names import unit_symbol
from configurator.units import UNITS

_GROUPED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])(\d{3})(?![\d.,]\d)(?!\d)")
_NUMBERS_ALONE = re.compile(r"[-+\d.,\s/–÷]+")
_SMALL_UNIT = 1.1  # times its base unit


def decimal_mark_of(catalog: Catalog, pages: Sequence[SourceSheet]) -> str | None:
    seen = _NumberHabit(catalog)
    for layout in (page.layout for page in pages):
        for note in layout.notes:
            seen.see_sentences(note.text)
        for kind, item in ((region.kind, item) for region in layout.regions for item in region.items):
            for slot in item.slots():
                seen.see(slot, kind in ("passage", "title"))
            for note in item.notes:
                seen.see_sentences(note.text)
    return seen.decimal_mark()


class _NumberHabit:
    """A figure such as 0,3 shows the mark. Failing that, 22,000 Sm³/h does: nobody means 22 by it."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.figures: set[str] = set()
        self.others: set[str] = set()
        self.grouping: set[str] = set()  # the thousands marks of flows
        self.is_in_doubt = False

    def see(self, slot: Slot, is_a_sentence: bool) -> None:
        text, header = slot.cell, slot.label.header
        if not isinstance(text, str) or ("," not in text and "." not in text):
            return
        if header and header.field == "description":
            self.see_sentences(text)
        elif (header is None or header.field == "manual_price") and _NUMBERS_ALONE.fullmatch(text):
            self.others.add(text)
        elif header and (header.role == "figure" or slot.label.field in self.catalog.measured):
            self._see_figure(text, slot.unit or header.unit, is_a_sentence)

    def see_sentences(self, text: str) -> None:
        for fact in facts_in(self.catalog, text) if re.search(r"\d[.,]\d", text) else ():
            if fact.kind:
                self._see_figure(str(fact.value), fact.unit, is_a_sentence=True)

    def _see_figure(self, text: str, unit: str, is_a_sentence: bool) -> None:
        self.figures.add(text)
        for match in _GROUPED.finditer(text):
            if match[1] == "," and re.search(r"(?i)psi|cf|btu|lb", f"{text} {unit}"):
                self.grouping.add(",")  # nobody writes US units with a decimal comma
            elif not self._is_a_small_flow(text[match.end() :], unit):
                self.is_in_doubt = True  # so a program may have written three decimals everywhere
            elif is_a_sentence or match[2].endswith("00"):
                self.grouping.add(match[1])

    def _is_a_small_flow(self, after: str, header_unit: str) -> bool:
        """In such a unit, a thousandth is far below what anyone would state."""
        typed = re.sub(r"^.*\d{3}\s*", "", after) if re.search(r"\d{3}", after) else after
        unit = UNITS.get(unit_symbol(self.catalog, typed.strip() or header_unit) or "")
        is_flow = unit is not None and unit.kind not in ("pressure", "difference", "temperature", "percent")
        return unit is not None and is_flow and unit.kind != "volume-flow" and unit.factor <= _SMALL_UNIT

    def decimal_mark(self) -> str | None:
        if mark := usual_decimal_mark(self.figures):
            return mark
        is_silent = not any(usual_decimal_mark([text]) for text in self.figures)
        if is_silent and len(self.grouping) == 1 and not self.is_in_doubt:
            return "," if "." in self.grouping else "."
        return usual_decimal_mark(self.others) if is_silent else None

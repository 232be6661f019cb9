"""Works out whether a file writes its decimals with a comma or a point, so that "1,500" can be read.

A figure such as "0,3 bar" shows the mark. Failing that, "22,000 Sm³/h" does, since nobody means 22 by it. Failing
that too, the numbers in other columns decide, such as prices.
"""

import re
from collections.abc import Sequence

from configurator.knowledge.catalog import Catalog
from configurator.reading.layout.regions import Slot
from configurator.reading.meaning.items.sources import SourceSheet
from configurator.reading.meaning.sentences.reader import facts_in
from configurator.reading.values.numbers import usual_decimal_mark
from configurator.reading.values.unit_names import unit_symbol
from configurator.units import UNITS

# "1,500" or "22.000", whose mark may part either the thousands or the decimals.
_GROUPED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?P<mark>[.,])(?P<digits>\d{3})(?![\d.,]\d)(?!\d)")
_NUMBERS_ALONE = re.compile(r"[-+\d.,\s/–÷]+")
_US_UNIT = re.compile(r"(?i)psi|cf|btu|lb")
_SMALL_UNIT = 1.1  # times its base unit


def decimal_mark_of(catalog: Catalog, pages: Sequence[SourceSheet]) -> str | None:
    survey = _NumberSurvey(catalog)
    for page in pages:
        for note in page.layout.notes:
            survey.see_sentences(note.text)
        for region in page.layout.regions:
            for item in region.items:
                for slot in item.slots():
                    survey.see(slot, is_a_sentence=region.kind in ("passage", "title"))
                for note in item.notes:
                    survey.see_sentences(note.text)
    return survey.decimal_mark()


class _NumberSurvey:
    """Collects the numbers of a file that have a comma or a point."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.figures: set[str] = set()
        self.other_numbers: set[str] = set()  # prices, and those of columns that are not understood
        self.thousands_marks: set[str] = set()
        self.may_have_three_decimals = False  # as a program writes "4.000 bar"

    def see(self, slot: Slot, is_a_sentence: bool) -> None:
        text, header = slot.cell, slot.label.header
        if not isinstance(text, str) or ("," not in text and "." not in text):
            return
        if header and header.field == "description":
            self.see_sentences(text)
        elif (header is None or header.field == "manual_price") and _NUMBERS_ALONE.fullmatch(text):
            self.other_numbers.add(text)
        elif header and (header.role == "figure" or slot.label.field in self.catalog.measured):
            self._see_figure(text, slot.unit or header.unit, is_a_sentence)

    def see_sentences(self, text: str) -> None:
        if not re.search(r"\d[.,]\d", text):
            return
        for fact in facts_in(self.catalog, text):
            if fact.kind:
                self._see_figure(str(fact.value), fact.unit, is_a_sentence=True)

    def _see_figure(self, text: str, unit: str, is_a_sentence: bool) -> None:
        self.figures.add(text)
        for match in _GROUPED.finditer(text):
            if match["mark"] == "," and _US_UNIT.search(f"{text} {unit}"):
                self.thousands_marks.add(",")  # nobody writes US units with a decimal comma
            elif not self._is_a_small_flow(text[match.end() :], unit):
                self.may_have_three_decimals = True
            elif is_a_sentence or match["digits"].endswith("00"):
                self.thousands_marks.add(match["mark"])

    def _is_a_small_flow(self, after: str, header_unit: str) -> bool:
        """Tells whether the unit is one like Nm³/h or kg/h, of which nobody would state a thousandth."""
        typed = re.sub(r"^.*\d{3}\s*", "", after)  # in "1,500 - 2,000 kg/h", it follows the last number
        unit = UNITS.get(unit_symbol(self.catalog, typed.strip() or header_unit) or "")
        if unit is None or unit.kind in ("pressure", "difference", "temperature", "percent", "volume-flow"):
            return False
        return unit.factor <= _SMALL_UNIT

    def decimal_mark(self) -> str | None:
        if mark := usual_decimal_mark(self.figures):
            return mark
        if any(usual_decimal_mark([text]) for text in self.figures):
            return None  # the figures disagree
        if len(self.thousands_marks) == 1 and not self.may_have_three_decimals:
            return "," if "." in self.thousands_marks else "."
        return usual_decimal_mark(self.other_numbers)

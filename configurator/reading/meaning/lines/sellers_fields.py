"""Reads the fields that only the seller gives: a manual price, a lead time, and the mark of an alternative.

They go by our exact names alone, so a customer's column "Price" sets nothing.
"""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeVar

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.fields import SELLER_FIELDS
from configurator.reading.meaning.lines.placeholders import placeholder
from configurator.reading.values.cells import Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import NUMBER, TWO_READINGS, NumberStyle, both_readings, finite, read_number
from configurator.reading.values.words import fold, quoted

Value = TypeVar("Value")


class SellersFields(NamedTuple):
    manual_price: Decimal | None = None
    lead_time: str | None = None
    is_alternative: bool = False


def is_sellers_field(catalog: Catalog, name: str) -> bool:
    """Says whether the name is a seller's field. An option of the same name in a user's catalog goes first."""
    return name in SELLER_FIELDS and name not in catalog.spec.options


class SellersReader:
    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings) -> None:
        self.catalog, self.style, self.findings = catalog, style, findings

    def read(self, entries: Sequence[Entry]) -> SellersFields:
        given = [entry for entry in entries if not self._is_blank(entry)]
        return SellersFields(
            self._only("manual_price", given, self._price),
            self._only("lead_time", given, lambda entry: printable(f"{text_of(entry.cell)} {entry.unit}").strip()),
            bool(self._only("alternative", given, self._answer)),
        )

    def _is_blank(self, entry: Entry) -> bool:
        text = text_of(entry.cell)
        return not text or placeholder(self.catalog, text) == "blank"

    def _only(self, name: str, entries: Sequence[Entry], read: Callable[[Entry], Value]) -> Value | None:
        """Reads the one value of a field. Two different values are refused."""
        typed: dict[Value, str] = {}
        try:
            for entry in (entry for entry in entries if entry.field == name):
                refuse_if_broken(entry.cell)
                typed.setdefault(read(entry), quoted(entry.cell))
        except InputError as error:
            self.findings.refuse(error.text, name)
            return None
        if len(typed) > 1:
            first, second, *_ = typed.values()
            self.findings.twice(name, first, second)
        return next(iter(typed), None)

    def _answer(self, entry: Entry) -> bool:
        if (answer := yes_or_no(self.catalog, text_of(entry.cell))) is None:
            raise InputError(Text("“{{ text }}” is neither yes nor no.", text=quoted(entry.cell)))
        return answer

    def _price(self, entry: Entry) -> Decimal:
        cell = entry.cell
        text = f"{text_of(cell)} {entry.unit}".strip()
        digits = re.sub(r"[.,]-$", "", fold(text))  # "1250,-" is a whole amount
        # Folding would turn 10³ into 103.
        if len(text) > 40 or not re.fullmatch(NUMBER, digits) or re.search("[²³¹⁰-⁹]", text):
            message = Text(
                "“{{ text }}” is not a price. Write the amount alone: it is in the quotation's currency.",
                text=quoted(text),
            )
            raise InputError(message)
        # No program writes the number 15 as 15.000 in YAML or JSON: somebody typed that.
        is_typed = self.style.lone_dot == "decimal" and TWO_READINGS.fullmatch(digits) and digits.endswith("0")
        if isinstance(cell, Number | int | float) and not is_typed:
            value = cell.value if isinstance(cell, Number) else float(cell)
            value = finite(value, str(value))
        else:
            value = self._typed_amount(digits)
        if value < 0:
            raise InputError(Text("A price cannot be negative: {{ text }}.", text=quoted(text)))
        return Decimal(f"{Decimal(f'{value:.15g}'):f}")

    def _typed_amount(self, digits: str) -> float:
        """Reads an amount, and distrusts "1.250" as a decimal unless the user has named the decimal mark.

        A mark that is only inferred may come from the figures that we wrote, and not from the seller's.
        """
        style = self.style
        value, _ = read_number(digits, NumberStyle(style.decimal, "ambiguous"))
        two_readings = TWO_READINGS.fullmatch(digits)
        is_read_as_decimal = two_readings and two_readings[1] == style.decimal
        if is_read_as_decimal and style.known_from == "fields":
            raise InputError(both_readings(digits))
        if is_read_as_decimal and style.known_from == "table":
            message = Text("“{{ text }}” is read as {{ value }}. Check that this is meant.", text=digits, value=value)
            self.findings.warn("doubtful-price", message, "manual_price")
        return value

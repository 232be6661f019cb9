"""Prices and quantities that the seller has typed, read as carefully as a customer's figures."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.model.currencies import MAYBE_THOUSANDS, iso_decimals, unmistakable
from configurator.reading.prices import CURRENCY_SIGNS, is_on_request, split_currencies
from configurator.reading.values.cells import Number
from configurator.reading.values.numbers import NUMBER, NumberStyle, read_number
from configurator.reading.values.words import quoted

_RAISED = re.compile("[²³¹⁰-⁹]")  # folding turns 10³ into 103
_PLAIN = re.compile(r"-?[0-9]{1,13}(\.[0-9]{1,20})?")


def as_typed(value: Any) -> Any:
    """Turn a number from YAML, JSON or a program into text that reads back the same. Anything else is unchanged."""
    if isinstance(value, Number):
        return value.text
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        amount = Decimal(str(value)) if isinstance(value, float) else Decimal(value)
        return unmistakable(amount) if amount.is_finite() and abs(amount.adjusted()) < 30 else f"{amount:.3e}"
    return value


def named(place: object, error: InputError) -> InputError:
    """Return the error with a field's or a line's name in front of its message."""
    return InputError(Text("{{ name }}: {{ text }}", name=place, text=error.text))


class AmountReader:
    """Reads prices and quantities in one currency, and refuses one that could be read in two ways.

    `decimal` is the decimal mark that the user gave. It is not inferred from the file's other prices: we wrote those.
    """

    def __init__(self, catalog: Catalog, currency: str | None, decimal: str | None = None) -> None:
        self.catalog = catalog
        self.currency = currency
        self.style = NumberStyle(decimal, "ambiguous")
        self.has_three_decimals = iso_decimals(currency) == 3

    def price(self, value: object) -> Decimal | None:
        """Read a price. Return None for one that is on request."""
        text = "" if value is None else str(as_typed(value)).strip()
        if _PLAIN.fullmatch(text):
            return Decimal(text) if self.has_three_decimals else self._number(text, text)
        if is_on_request(self.catalog, text):
            return None
        digits, currencies = split_currencies(text)
        for currency in currencies:
            self._check_currency(currency, text)
        # In a currency with three decimals, 12.500 is an ordinary price.
        is_usual = self.has_three_decimals and MAYBE_THOUSANDS.fullmatch(digits) and not _RAISED.search(text)
        return Decimal(digits) if is_usual else self._number(digits, text)

    def extras(self, extras: Any) -> Any:
        """Read the figures of the header's extras. Anything of the wrong shape is left for the header's own check."""
        if not isinstance(extras, list | tuple):
            return extras
        return [self._extra(extra, n) if isinstance(extra, Mapping) else extra for n, extra in enumerate(extras, 1)]

    def _extra(self, extra: Mapping[str, Any], number: int) -> dict[str, Any]:
        read = {name: value for name, value in extra.items() if value not in (None, "")}
        for name, reader in (("quantity", self.quantity), ("unit_price", self.price)):
            try:
                if name in read:
                    read[name] = reader(read[name])
            except InputError as error:
                raise named(extra_name(number, extra), named(name, error)) from None
        if isinstance(read.get("text"), Number):
            read["text"] = as_typed(read["text"])
        return read

    def requirements(self, entries: Any) -> Any:
        """Read the prices of the header's answers to requirements."""
        if not isinstance(entries, list | tuple):
            return entries
        try:
            return [self._with_price_read(entry) for entry in entries]
        except InputError as error:
            raise named("requirements", named("price", error)) from None

    def _with_price_read(self, entry: Any) -> Any:
        has_price = isinstance(entry, Mapping) and "price" in entry
        return {**entry, "price": self.price(entry["price"])} if has_price else entry

    def quantity(self, value: object) -> Decimal:
        text = str(as_typed(value)).strip()
        digits, currencies = split_currencies(text)
        return self._number(text if currencies else digits, text)

    def _number(self, digits: str, text: str) -> Decimal:
        if len(digits) > 60 or not re.fullmatch(NUMBER, digits) or _RAISED.search(text):
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(printable(text))))
        if _PLAIN.fullmatch(digits) and not MAYBE_THOUSANDS.fullmatch(digits):
            return Decimal(digits)
        return Decimal(f"{read_number(digits, self.style)[0]:.15g}")

    def _check_currency(self, written: str, text: str) -> None:
        """Refuse a price in another currency. A quotation that names none is held to the first that a price names."""
        code = CURRENCY_SIGNS.get(written, written)
        self.currency = self.currency or code or None
        # A sign with no code, such as $, may mean any currency that has no sign of its own.
        is_other = code != self.currency if code else self.currency in CURRENCY_SIGNS.values()
        if self.currency and is_other:
            message = Text(
                "“{{ text }}” is not in {{ currency }}. Nothing is converted.",
                text=quoted(printable(text)),
                currency=self.currency,
            )
            raise InputError(message)


def extra_name(number: int, extra: object) -> Text:
    name = Text("Extra {{ number }}", number=str(number))
    text = extra.get("text") if isinstance(extra, Mapping) else None
    return Text("{{ name }} ({{ tag }})", name=name, tag=quoted(printable(str(text)))) if text else name


def line_name(number: int, tag: str | None) -> Text:
    name = Text("Line {{ number }}", number=str(number))
    return Text("{{ name }} ({{ tag }})", name=name, tag=tag) if tag else name

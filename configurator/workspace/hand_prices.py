"""Prices that the seller typed. One holds for the regulator that it was typed for, and for no other."""

from dataclasses import replace
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.line import Line
from configurator.model.result import Result
from configurator.quoting.amounts import AmountReader
from configurator.workspace.changes import written_amount
from configurator.workspace.records import KeptLine, Typed


class PriceFault(NamedTuple):
    """Why the price under this `name` is not applied. If it is only out of date, `typed` would apply it."""

    name: str
    text: Text
    typed: Typed | None = None


def price_name(line: Line) -> str:
    """Return the name of the change that prices this line, or this regulator of a station."""
    return f"members.{line.station.stage}{line.station.stream}.manual_price" if line.station else "manual_price"


def basis_of(result: Result, currency: str | None) -> str:
    """Return what a typed price holds for: the hardware and the currency."""
    return f"{result.hardware} {currency or ''}".strip() if result.is_valid else ""


def priced(
    catalog: Catalog, kept: KeptLine, result: Result, name: str, currency: str | None
) -> tuple[Result, PriceFault | None]:
    """Apply the typed price under `name` to a result, or say why it is not applied."""
    change, basis = kept.changes.get(name), basis_of(result, currency)
    has_saved_price = name not in kept.changes and result.line.manual_price is not None
    if has_saved_price and kept.quoted and kept.quoted.code:  # it holds for the code that was saved with it
        change = Typed(text=str(kept.asked.get(name)), basis=f"{kept.quoted.code} {currency or ''}".strip())
    text = written_amount(catalog, change)
    if not text:
        return result, None
    unpriced = replace(result, line=replace(result.line, manual_price=None))
    try:
        price = AmountReader(catalog, currency).price(text)
        if price is not None and price < 0:
            raise InputError(Text("A price cannot be negative: {{ text }}.", text=text))
    except InputError as error:
        return unpriced, PriceFault(name, error.text)
    # A price that was typed with no currency is in the one that is named later.
    if isinstance(change, Typed) and basis and change.basis not in ("", basis, result.hardware):
        message = Text(
            "Your price of {{ text }} was for {{ name }}, and is not applied.", text=change.text, name=change.basis
        )
        return unpriced, PriceFault(name, message, change.model_copy(update={"basis": basis}))
    return replace(result, line=replace(result.line, manual_price=price)), None

"""Defines what a cell can hold, and detects a spreadsheet's damage to it: an error, or a figure made a date."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.reading.values.words import fold, quoted

# A spreadsheet's errors in any language: "#REF!", "#¡VALOR!", "#N/A", "#####", "Err:502".
_ERROR_TEXT = re.compile(r"#[A-ZÀ-Ü¡¿][A-ZÀ-Ü/_.0]{1,14}[!?]|#N/[AD]|#NV|#{3,}|Err:\d{3}|#SPILL|#GETTING_DATA")


class Number(NamedTuple):
    """A stored number, with the text that it shows and any unit that its format adds."""

    value: float
    text: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.text} {self.unit}".strip()


class Broken(NamedTuple):
    """A cell whose value cannot be trusted. With no field set, it is a formula that was never calculated."""

    text: str = ""  # the error, such as "#REF!"
    shown: str = ""  # what its number format shows in place of `stored`, if anything
    stored: str = ""  # a value that its number format hides or changes

    def __str__(self) -> str:
        return self.text or "=?"


Cell = str | float | int | bool | Number | Broken | datetime.date | datetime.time | datetime.timedelta | None


class Entry(NamedTuple):
    """One field of a line, as it was typed."""

    field: str
    cell: Cell
    unit: str = ""  # the header's
    address: Address | None = None
    is_loose: bool = False  # the header is ambiguous, and may mean something else than this field
    label: str = ""  # the customer's header, where it is not our name for the field

    @property
    def cells(self) -> tuple[Address, ...]:
        return (self.address,) if self.address else ()


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return "" if cell is None else str(cell)


def conflicting(shown: str, stored: Cell) -> Broken:
    """Marks a cell whose format shows another value than it stores. It prints as an error, so a copy is refused too."""
    return Broken("#FORMAT!", shown, text_of(stored))


def refuse_if_broken(cell: Cell) -> None:
    if isinstance(cell, str) and "#" not in cell and ":" not in cell:
        return  # most cells, with no need for the pattern
    if isinstance(cell, Broken) and cell.stored:
        raise InputError(_conflict(cell))
    if cell == Broken():
        raise InputError(Text("The cell holds a formula with no stored value. Open the file, and save it again."))
    if isinstance(cell, Broken) or (isinstance(cell, str) and _ERROR_TEXT.fullmatch(cell.strip())):
        raise InputError(Text("The cell holds the error {{ text }}.", text=quoted(cell)))


def _conflict(cell: Broken) -> Text:
    if not cell.shown:
        return Text(
            "The cell holds “{{ stored }}”, but its format hides it. Show it or delete it.", stored=quoted(cell.stored)
        )
    return Text(
        "The cell holds “{{ stored }}”, but its format shows “{{ shown }}”. Clear the format, and type what is meant.",
        stored=quoted(cell.stored),
        shown=quoted(cell.shown),
    )


def date_parts(cell: Cell, months: Mapping[str, int]) -> list[tuple[int, int]]:
    """Gives the pairs of numbers that a spreadsheet may have turned into this date, as it does with the range "2-5".

    >>> date_parts("2-May", {"may": 5}), date_parts("2 bar", {"may": 5})
    ([(2, 5), (5, 2)], [])
    """
    if isinstance(cell, datetime.date):
        pairs = [(cell.day, cell.month)]
        if cell.day == 1:
            pairs.append((cell.month, cell.year % 100))  # "6-12" may have become 1 June 2012
    else:
        pairs = _day_and_month(fold(text_of(cell)).removesuffix(" 00:00:00"), months)
    return [ordered for pair in pairs for ordered in (pair, pair[::-1])]


def _day_and_month(text: str, months: Mapping[str, int]) -> list[tuple[int, int]]:
    """Reads "2-may", "2026-05-02" or "2/5/2026" as one pair, in the order written. Any other text gives no pair."""
    parts = re.split(r"[-/. ]+", text.rstrip("."))
    if len(parts) in (2, 3) and any(part in months for part in parts):
        numbers = [str(months.get(part, part)) for part in parts[:2]]
    elif re.fullmatch(r"\d{4}-\d\d-\d\d|\d\d?([/.-])\d\d?\1\d{4}", text):
        numbers = [part for part in parts if len(part) < 4]
    else:
        return []
    if not all(re.fullmatch(r"[0-9]{1,4}", number) for number in numbers):
        return []
    return [(int(numbers[0]), int(numbers[1]))]


def figure_text(value: float) -> str:
    """Writes a figure exactly, and never in a form that could be taken for thousands.

    >>> figure_text(1.125), figure_text(12000.0), figure_text(1e-5)
    ('1.1250', '12000', '0.00001')
    """
    text = f"{Decimal(repr(value)):f}".removesuffix(".0")
    return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def exact_text(cell: Cell) -> str:
    """Writes a cell as text that reads back to the same value."""
    if isinstance(cell, Number) and not cell.text.startswith("0"):
        return f"{figure_text(cell.value)} {cell.unit}".strip()
    return figure_text(cell) if isinstance(cell, float) else text_of(cell)

"""How a cell that was read from any format is stored, so that it reads back the same."""

import datetime
import math
import re
from typing import NamedTuple

from configurator.documents.check_report.workbooks.legal import legal_text
from configurator.reading.values.cells import Broken, Cell, Number, exact_text

_ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")
_FIRST_SOUND_DATE = datetime.date(1900, 3, 1)  # Excel takes 1900 for a leap year
_MOST_DIGITS = 15
_LONGEST_LITERAL = 100


class StoredCell(NamedTuple):
    value: Cell  # never a `Number`
    number_format: str = "General"


def stored_text(text: str) -> StoredCell:
    """The text format keeps a corrected `2-5` from becoming a date, but some versions show long text in it as ###."""
    return StoredCell(legal_text(text), "@" if len(text) < 256 else "General")


def stored(cell: Cell) -> StoredCell:
    match cell:
        case None | bool():
            return StoredCell(cell)
        case Broken(_, shown, hidden) if hidden and _fits_a_format(shown):
            return StoredCell(
                legal_text(hidden), f";;;{_literal(shown)}"
            )  # so that neither side of the conflict is lost
        case Broken(text):
            return StoredCell(cell if not text or text in _ERRORS else Broken("#VALUE!"))
        case Number():
            return _number(cell)
        case int() if abs(cell) < 10**_MOST_DIGITS:
            return StoredCell(cell)
        case float() if math.isfinite(cell):
            return StoredCell(cell)
        case datetime.datetime() if cell.date() >= _FIRST_SOUND_DATE and not cell.tzinfo:
            return StoredCell(cell, "yyyy-mm-dd" if cell.time() == datetime.time() else "yyyy-mm-dd hh:mm:ss")
        case datetime.date() if not isinstance(cell, datetime.datetime) and cell >= _FIRST_SOUND_DATE:
            return StoredCell(cell, "yyyy-mm-dd")
        case datetime.time() if not cell.tzinfo:
            return StoredCell(cell, "hh:mm:ss")
        case datetime.timedelta() if cell >= datetime.timedelta():
            return StoredCell(cell, "[h]:mm:ss")
    return stored_text(str(cell))


def _number(cell: Number) -> StoredCell:
    """
    >>> _number(Number(7.0, "007")), _number(Number(2.5, "2.5", "mbar")).number_format
    (StoredCell(value=7.0, number_format='000'), 'General" mbar"')
    """
    if not math.isfinite(cell.value) or (cell.text.isdigit() and len(cell.text.lstrip("0")) > _MOST_DIGITS):
        return stored_text(str(cell))
    if not _fits_a_format(cell.unit):
        return stored_text(exact_text(cell))
    digits = "General"
    if figure := re.fullmatch(r"-?(\d{1,30})(\.\d{1,15})?", cell.text):
        whole, decimals = figure[1], figure[2] or ""
        padded = len(whole) > 1 and whole.startswith("0")
        if padded or decimals.endswith("0") or cell.unit == "%":
            digits = "0" * (len(whole) if padded else 1) + re.sub(r"\d", "0", decimals)
    if cell.unit == "%" and digits != "General":
        return StoredCell(cell.value / 100, f"{digits}%")
    return StoredCell(cell.value, digits + _literal(f" {cell.unit}") if cell.unit else digits)


def _fits_a_format(text: str) -> bool:
    return len(text) <= _LONGEST_LITERAL and text.isprintable()


def _literal(text: str) -> str:
    return '\\"'.join(f'"{part}"' if part else "" for part in text.split('"'))

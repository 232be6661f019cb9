"""Chooses the value and the number format under which a copied cell reads back as it did in the original."""

import datetime
import math
import re
from typing import NamedTuple

from configurator.documents.check_report.workbooks.legal import legal_text
from configurator.reading.values.cells import Broken, Cell, Number, exact_text

_ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")
_FIRST_SOUND_DATE = datetime.date(1900, 3, 1)  # Excel takes 1900 for a leap year
_MOST_DIGITS = 15
_LONGEST_LITERAL = 100  # characters of text inside a number format
_LONGEST_TEXT_FORMAT = 255  # some versions of Excel show a longer cell in the text format as ###
_PLAIN_NUMBER = re.compile(r"-?(\d{1,30})(\.\d{1,15})?")  # "007" or "-2.50", but not "1,5" or "1e3"


class StoredCell(NamedTuple):
    value: Cell  # never a `Number`
    number_format: str = "General"


def stored_text(text: str) -> StoredCell:
    """Uses the text format (@), so that `2-5` does not become a date when someone edits the cell."""
    return StoredCell(legal_text(text), "@" if len(text) <= _LONGEST_TEXT_FORMAT else "General")


def stored(cell: Cell) -> StoredCell:
    """Keeps the cell's type where Excel can hold its value, and falls back on text where it cannot."""
    match cell:
        case None | bool():
            return StoredCell(cell)
        case Broken(_, shown, hidden) if hidden and _fits_a_format(shown):
            # The original shows one text and holds another. The copy keeps both, with the shown one in its format.
            return StoredCell(legal_text(hidden), f";;;{_literal(shown)}")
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
    """Puts the number's unit and its leading or trailing zeros into the number format.

    >>> _number(Number(7.0, "007")), _number(Number(2.5, "2.5", "mbar")).number_format
    (StoredCell(value=7.0, number_format='000'), 'General" mbar"')
    """
    has_too_many_digits = cell.text.isdigit() and len(cell.text.lstrip("0")) > _MOST_DIGITS
    if not math.isfinite(cell.value) or has_too_many_digits:
        return stored_text(str(cell))
    if not _fits_a_format(cell.unit):
        return stored_text(exact_text(cell))
    digits = _digit_format(cell)
    if cell.unit == "%" and digits != "General":
        return StoredCell(cell.value / 100, f"{digits}%")
    if cell.unit:
        return StoredCell(cell.value, digits + _literal(f" {cell.unit}"))
    return StoredCell(cell.value, digits)


def _digit_format(cell: Number) -> str:
    """Returns `000` for 007 and `0.00` for 2.50, whose zeros the General format would drop."""
    figure = _PLAIN_NUMBER.fullmatch(cell.text)
    if not figure:
        return "General"
    whole, decimals = figure[1], figure[2] or ""
    is_padded = len(whole) > 1 and whole.startswith("0")
    if not (is_padded or decimals.endswith("0") or cell.unit == "%"):
        return "General"
    whole_digits = len(whole) if is_padded else 1
    return "0" * whole_digits + re.sub(r"\d", "0", decimals)


def _fits_a_format(text: str) -> bool:
    return len(text) <= _LONGEST_LITERAL and text.isprintable()


def _literal(text: str) -> str:
    """Quotes a text for a number format. A quotation mark in it must stand outside the quotes, escaped."""
    return '\\"'.join(f'"{part}"' if part else "" for part in text.split('"'))

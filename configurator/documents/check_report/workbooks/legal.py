"""What a workbook can hold: its last row and column, the text of a cell and the name of a sheet."""

import math
import re
from collections.abc import Iterable

from configurator.documents.check_report.workbooks.changes import CannotKeepError, SheetChanges
from configurator.documents.workbook import LONGEST_CELL
from configurator.language.printable import printable
from configurator.language.text import Text

ROWS, COLUMNS = 1_048_576, 16_384
WIDEST_COLUMN = 255
_LONGEST_NAME = 31


def check_room(rows: Iterable[int], columns: Iterable[int]) -> None:
    if not (all(0 <= row < ROWS for row in rows) and all(0 <= column < COLUMNS for column in columns)):
        raise CannotKeepError(Text("The sheet has no room left for the answers."))


def check_changes(changes: SheetChanges) -> None:
    places = [*changes.cells, *changes.marks]
    check_room([*changes.heights, *(row for row, _ in places)], [*changes.widths, *(column for _, column in places)])


def _cut(text: str, length: int) -> str:
    """Cuts a text to a length as Excel counts it: in UTF-16 units, of which an emoji takes two."""
    return text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")


def legal_text(text: str) -> str:
    text = printable(text)
    return text if _cut(text, LONGEST_CELL) == text else f"{_cut(text, LONGEST_CELL - 1)}…"


def legal_value(value: str | float | None) -> str | float | None:
    """Empty text becomes an empty cell. Infinity and NaN, which no cell can hold, become text."""
    if isinstance(value, str):
        return legal_text(value) or None
    if value is None or math.isfinite(value):
        return value
    return str(value)


def is_like_a_formula(value: object) -> bool:
    """Tells whether Excel would take this text for a formula when its cell is edited."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@"))


def legal_name(wanted: str, taken: Iterable[str], default: str = "Sheet") -> str:
    """Returns the nearest sheet name that Excel accepts and that is not `taken`.

    >>> legal_name("Lines [1/2]", []), legal_name("Lines", ["LINES", "Lines (2)"])
    ('Lines  1 2', 'Lines (3)')
    """
    # Excel keeps the name History for itself.
    used = {"history", *(name.lower() for name in taken)}
    plain = re.sub(r"[\[\]:*?/\\\t\r\n]", " ", printable(wanted))
    name = _cut(plain, _LONGEST_NAME)
    # A legal name stays as it is, even with spaces at its ends. Any other is trimmed of spaces and apostrophes.
    if name != wanted or name.strip("'") != name or not name.strip():
        name = _cut(plain.strip("' "), _LONGEST_NAME).strip("' ") or legal_name(default, ())
    stem = name
    count = 1
    while name.lower() in used:
        count += 1
        ending = f" ({count})"
        name = _cut(stem, _LONGEST_NAME - len(ending)) + ending
    return name

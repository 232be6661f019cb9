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
    """Excel counts in UTF-16, where an emoji is two."""
    return text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")


def legal_text(text: str) -> str:
    text = printable(text)
    return text if _cut(text, LONGEST_CELL) == text else f"{_cut(text, LONGEST_CELL - 1)}…"


def legal_value(value: str | float | None) -> str | float | None:
    if isinstance(value, str):
        return legal_text(value) or None
    return value if value is None or math.isfinite(value) else str(value)


def is_like_a_formula(value: object) -> bool:
    """Such text needs the style that keeps it text when its cell is edited."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@"))


def legal_name(wanted: str, taken: Iterable[str], default: str = "Sheet") -> str:
    """
    >>> legal_name("Lines [1/2]", []), legal_name("Lines", ["LINES", "Lines (2)"])
    ('Lines  1 2', 'Lines (3)')
    """
    # Excel keeps the name History for itself.
    used = {"history", *(name.lower() for name in taken)}
    plain = re.sub(r"[\[\]:*?/\\\t\r\n]", " ", printable(wanted))
    name, count = _cut(plain, _LONGEST_NAME), 1
    # Spaces at the ends are legal, but not an apostrophe, and what replaced a bracket is best left out.
    if name != wanted or name.strip("'") != name or not name.strip():
        name = _cut(plain.strip("' "), _LONGEST_NAME).strip("' ") or legal_name(default, ())
    stem = name
    while name.lower() in used:
        count += 1
        name = f"{_cut(stem, _LONGEST_NAME - len(f' ({count})'))} ({count})"
    return name

"""How large a file may be, whatever its format."""

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.sheet import Sheet

MOST_BYTES = 50_000_000
MOST_LINES = 200_000
MOST_ROWS = MOST_LINES + 1_000  # room for titles and totals
MOST_CELLS = 8_000_000
MOST_UNPACKED_BYTES = 250_000_000
MOST_COLUMNS, LONGEST_TEXT = 16_384, 32_767  # as in Excel, so that no workbook of its making is refused
MOST_PARTS = 200  # of an e-mail


def check_size(rows: int = 0, cells: int = 0) -> None:
    """Refuses a file that is too large. Only rows that hold something count, each up to its last filled cell."""
    if rows > MOST_ROWS:
        raise too_many_lines()
    if cells > MOST_CELLS:
        raise InputError(Text("It spans more than {{ limit }} cells. Delete what is not needed.", limit=MOST_CELLS))


def check_row(row: int, columns: int = 0, characters: int = 0) -> None:
    """Refuses a row with too many columns, or with too many characters in its longest cell or paragraph."""
    if columns > MOST_COLUMNS:
        raise InputError(Text("Row {{ row }} has more than {{ limit }} columns.", row=str(row + 1), limit=MOST_COLUMNS))
    if characters > LONGEST_TEXT:
        raise InputError(
            Text(
                "Row {{ row }} has a cell or a paragraph of more than {{ limit }} characters. Split it.",
                row=str(row + 1),
                limit=LONGEST_TEXT,
            )
        )


def check_sheet(sheet: Sheet) -> None:
    for row, cells in sheet.rows.items():
        check_row(row, len(cells), max((len(cell) for cell in cells if isinstance(cell, str)), default=0))
    for (row, _), text in sheet.comments.items():
        check_row(row, characters=len(text))


def check_parts(parts: int) -> None:
    if parts > MOST_PARTS:
        raise InputError(Text("The e-mail has more than {{ limit }} parts.", limit=MOST_PARTS))


def too_many_lines(limit: int = MOST_LINES) -> InputError:
    return InputError(Text("It has more than {{ limit }} lines. Split it.", limit=limit))

"""How large a file may be, whatever its format."""

from configurator.errors import InputError
from configurator.language.text import Text

MOST_BYTES = 50_000_000
MOST_LINES = 200_000
MOST_ROWS = MOST_LINES + 1_000  # room for titles and totals
MOST_CELLS = 8_000_000
MOST_UNPACKED_BYTES = 250_000_000


def check_size(rows: int = 0, cells: int = 0) -> None:
    """Only the rows that hold something count, each with its cells up to the last that does."""
    if rows > MOST_ROWS:
        raise too_many_lines()
    if cells > MOST_CELLS:
        raise InputError(Text("It spans more than {{ limit }} cells. Delete what is not needed.", limit=MOST_CELLS))


def too_many_lines(limit: int = MOST_LINES) -> InputError:
    return InputError(Text("It has more than {{ limit }} lines. Split it.", limit=limit))

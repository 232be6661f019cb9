"""Text in columns that fit the terminal."""

import shutil
import textwrap
from collections.abc import Iterator, Sequence

_USUAL_TERMINAL = (110, 24)  # columns and rows, where the output is no terminal
_WIDEST_LINE = 130
_NARROWEST_TEXT = 30


def table(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Lay the rows out in columns as wide as their text. The last column wraps."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)][:-1]
    for *first, last in rows:
        head = "".join(cell.ljust(width + 2) for cell, width in zip(first, widths, strict=True))
        yield from wrapped(indent + head, last)


def wrapped(head: str, text: str) -> list[str]:
    """Wrap `text` to the right of `head`, with a hanging indent."""
    width = min(shutil.get_terminal_size(_USUAL_TERMINAL).columns, _WIDEST_LINE)
    room = max(_NARROWEST_TEXT, width - len(head))
    lines = textwrap.wrap(text, room, break_long_words=False, break_on_hyphens=False) or [""]
    return [(head + lines[0]).rstrip(), *(" " * len(head) + line for line in lines[1:])]

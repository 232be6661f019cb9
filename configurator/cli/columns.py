"""Text in columns that fit the terminal."""

import shutil
import textwrap
from collections.abc import Iterator, Sequence


def table(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Columns as wide as their text. The last one wraps."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)][:-1]
    for *first, last in rows:
        yield from wrapped(
            indent + "".join(cell.ljust(width + 2) for cell, width in zip(first, widths, strict=True)), last
        )


def wrapped(head: str, text: str) -> list[str]:
    room = max(30, min(shutil.get_terminal_size((110, 24)).columns, 130) - len(head))
    lines = textwrap.wrap(text, room, break_long_words=False, break_on_hyphens=False) or [""]
    return [(head + lines[0]).rstrip(), *(" " * len(head) + line for line in lines[1:])]

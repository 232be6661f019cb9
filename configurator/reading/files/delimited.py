"""CSV, TSV and their kin."""

import csv
import re
from collections import Counter
from collections.abc import Callable

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.files.grid import Grid
from configurator.reading.formats.limits import check_size
from configurator.reading.values.cells import Cell

SEPARATORS = ("\t", ";", ",", "|")
SAMPLE_LINES = 60
_GAP = re.compile(" {2,}")
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
# How spreadsheets are told that a cell is text: ="007", or an apostrophe before what looks like a formula.
_GUARDED = re.compile(r"=\"(.*)\"|'([=+@-].*)", re.DOTALL)


def read_delimited(text: str, is_header: Callable[[str], bool]) -> Grid:
    """The separator is the one under which most cells of one line are known headers."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    check_size(rows=text.count("\n") // 2)  # some exports leave every other line empty
    lines = text.split("\n")
    if declared := _DECLARED.fullmatch(lines[0].strip(" ")):
        separator, lines[0] = declared[1], ""
    else:
        sample = [line[:20_000] for line in lines[: 10 * SAMPLE_LINES] if line.strip()][:SAMPLE_LINES]
        candidates = (*SEPARATORS, ":") if all(":" in line for line in sample) else SEPARATORS
        separator = max(candidates, key=lambda candidate: _merit(sample, candidate, is_header))
        if separator not in text and _is_aligned(lines, is_header):
            lines = [_GAP.sub(separator, line.strip()) for line in lines]
    check_size(rows=sum(map(bool, lines)), cells=text.count(separator) + len(lines))
    grid = Grid("", [], "delimited", separator=separator, text_lines=lines)
    try:
        grid.rows = _strict_rows(lines, separator)
    except (csv.Error, ValueError):
        _read_line_by_line(grid)
    if '="' in text or "'" in text:
        grid.rows = [[_unguarded(cell) for cell in row] for row in grid.rows]
    return grid


def _is_aligned(lines: list[str], is_header: Callable[[str], bool]) -> bool:
    """Columns set apart by spaces. An empty cell would shift the others, so every line must be full."""
    filled = [line.strip() for line in lines if line.strip()]
    titles = _GAP.split(filled[0], 200)
    return sum(map(is_header, titles)) > 1 and all(len(_GAP.split(line, 200)) == len(titles) for line in filled)


def _strict_rows(lines: list[str], separator: str) -> list[list[Cell]]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    return [[*row] for row in reader]


def _unguarded(cell: Cell) -> Cell:
    guarded = _GUARDED.fullmatch(cell) if isinstance(cell, str) and cell[:1] in "='" else None
    return guarded[1] or guarded[2] or "" if guarded else cell


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except (csv.Error, ValueError):
        raise InputError(Text("A cell is too long, or the separator cannot be used.")) from None


def _merit(sample: list[str], separator: str, is_header: Callable[[str], bool]) -> tuple[int, int]:
    rows = [_split(line, separator)[:200] for line in sample if separator in line]
    across = max((sum(is_header(cell.strip()) for cell in row) for row in rows[:25]), default=0)
    down = sum(any(is_header(cell.strip()) for cell in row[:2]) for row in rows)
    widths = Counter(map(len, rows)).most_common(1)
    return max(across, down), widths[0][1] if widths else 0


def _read_line_by_line(grid: Grid) -> None:
    """After a stray quotation mark, so that it spoils its own line and swallows no other."""
    lines, at = grid.text_lines, 0
    while at < len(lines):
        for length in range(1, 21):
            try:
                [row] = _strict_rows(lines[at : at + length], grid.separator)
            except (csv.Error, ValueError) as error:
                if "unexpected end" in str(error) and at + length < len(lines) and length < 20:
                    continue
                row, length = [*_split(lines[at], grid.separator)], 1
                if lines[at].count('"') % 2:
                    grid.faults[len(grid.rows)] = Text("A quotation mark opens a cell, and nothing closes it.")
            break
        grid.rows.append(list(row))
        at += length

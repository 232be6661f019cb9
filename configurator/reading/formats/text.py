"""Reads plain text: CSV, TSV and their kin, columns set apart by spaces, and the paragraphs of a letter."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.limits import MOST_COLUMNS, check_row, check_size
from configurator.reading.formats.sheet import Sheet
from configurator.reading.values.cells import Cell

SEPARATORS = ("\t", ";", ",", "|", ":")
SAMPLE_LINES = 60
LONGEST_RECORD = 20  # lines, after a stray quotation mark
_ALIGNED = re.compile(r"\S+(?: \S+)*")  # a cell of aligned text: words with single spaces between them
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)  # Excel lets a first line "sep=;" name the separator
# How spreadsheets are told that a cell is text: ="007", or an apostrophe before what looks like a formula.
_GUARDED = re.compile(r"=\"(.*)\"|'([=+@-].*)", re.DOTALL)

# How many of these cells are headers. It is what tells a table from a sentence with commas.
CountHeaders = Callable[[Sequence[str]], int]


def read_text(text: str, count_headers: CountHeaders) -> Sheet:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    lines = text.replace("\xa0", " ").split("\n")  # text that was pasted from a web page has no-break spaces
    check_size(rows=sum(map(bool, lines)))
    if declared := _DECLARED.fullmatch(lines[0].strip(" ")):
        separator = declared[1]
        lines[0] = ""
    else:
        separator = _separator(lines, count_headers)
    check_size(cells=text.count(separator or "  ") + len(lines))
    _check_long_lines(lines, separator)
    sheet = Sheet(format="text", separator=separator)
    records = _records(lines, sheet) if separator else _aligned(lines, sheet, count_headers)
    for row, texts in enumerate(records):
        cells = list(map(_cell, texts))
        if any(cell is not None for cell in cells):
            sheet.rows[row] = cells
            if separator and len(cells) == 1 and len(texts[0].split()) > 2:
                sheet.paragraphs.add(row)
    return sheet


def _check_long_lines(lines: Sequence[str], separator: str) -> None:
    """Refuses a huge line before it is split, which takes many times its size."""
    for row, line in enumerate(lines):
        if len(line) <= MOST_COLUMNS:
            continue
        if separator:
            check_row(row, columns=line.count(separator) + 1)
        else:
            check_row(row, characters=len(line))


def _cell(text: str) -> Cell:
    text = text.strip()
    guarded = _GUARDED.fullmatch(text) if text[:1] in ("=", "'") else None
    if guarded:
        return guarded[1] or guarded[2]
    return text or None


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except (csv.Error, ValueError):
        raise InputError(Text("A cell is too long, or the separator cannot be used.")) from None


# Choosing the separator.


class _Score(NamedTuple):
    headers: int = 0  # in the best row, or down the first columns
    even_rows: int = 0  # those with the commonest number of cells


def _separator(lines: Sequence[str], count_headers: CountHeaders) -> str:
    """Returns the separator that brings out the most headers, or "" for text that is no table."""
    sample = [line[:20_000] for line in lines[: 10 * SAMPLE_LINES] if line.strip()][:SAMPLE_LINES]
    scores = {separator: _score(separator, sample, count_headers) for separator in SEPARATORS}
    best = max(SEPARATORS, key=scores.__getitem__)
    return "" if scores[best] == _Score() else best


def _score(separator: str, sample: list[str], count_headers: CountHeaders) -> _Score:
    rows = _sample_rows(sample, separator)
    even_rows = max(Counter(map(len, rows)).values(), default=0)
    is_even = 3 * even_rows >= 2 * len(sample)
    candidates = rows
    if separator == "," and not is_even:
        # "Accessories: monitor, silencer" is an entry of a letter, although each of its words could head a column.
        candidates = [row for row in rows if ": " not in row[0]]
    across = _headers_across(candidates, count_headers) if len(rows) > 1 or is_even else 0
    if separator == ":":  # it usually follows a label, so it needs a plain table to count
        return _Score(across, even_rows) if across > 2 and is_even else _Score()
    headers = max(across, _headers_down(candidates, len(rows), count_headers))
    is_a_table = headers > 1 or (is_even and any(map(count_headers, rows[:3])))
    return _Score(headers, even_rows) if is_a_table else _Score()


def _sample_rows(sample: list[str], separator: str) -> list[list[str]]:
    rows = (_split(line, separator)[:200] for line in sample if separator in line)
    return [[cell.strip() for cell in row] for row in rows if len(row) > 1]


def _headers_across(rows: list[list[str]], count_headers: CountHeaders) -> int:
    """Counts the headers in the best row. It needs three of them, or a third of its cells."""
    counts = ((count_headers(row), len(row)) for row in rows[:40])
    return max((headers for headers, cells in counts if headers > 2 or 3 * headers >= cells), default=0)


def _headers_down(rows: list[list[str]], row_count: int, count_headers: CountHeaders) -> int:
    """Counts the rows with a label in their first three cells, as in a form. It needs a third of all rows."""
    labelled = sum(1 for row in rows if count_headers(row[:1]) or count_headers(row[1:3]))
    return labelled if row_count > 1 and 3 * labelled >= row_count else 0


# Delimited text. A quoted cell may run over several lines, so one stray quotation mark could swallow the rest.


def _strict(lines: Sequence[str], separator: str) -> list[list[str]]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    return list(reader)


def _records(lines: list[str], sheet: Sheet) -> list[list[str]]:
    lines = list(_with_ditto_marks_quoted(lines, sheet.separator))
    try:
        return _strict(lines, sheet.separator)
    except (csv.Error, ValueError):
        return _line_by_line(lines, sheet)


def _with_ditto_marks_quoted(lines: Sequence[str], separator: str) -> Iterator[str]:
    """Escapes the lone quotation marks that mean "as above", as in `A-2;";75`, so that they open no cell."""
    mark = re.escape(separator)
    lone_quote = re.compile(rf'(?:^|(?<={mark})) *" *(?={mark}|$)')
    width = 0  # of the table so far
    in_quoted_cell = False
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if '"' in line:
            if not in_quoted_cell and lone_quote.search(line):
                escaped = lone_quote.sub('""""', line)
                if _has_ditto_marks(line, escaped, following, separator, width):
                    line = escaped
            cells = _split(f'"{line}\n' if in_quoted_cell else f"{line}\n", separator)
            width = width or len(cells)
            in_quoted_cell = cells[-1].endswith("\n")
        elif not in_quoted_cell:
            width = max(width, line.count(separator) + 1)
        yield line


def _has_ditto_marks(line: str, escaped: str, following: str, separator: str, width: int) -> bool:
    """Whether the line fits the table only with its lone quotation marks escaped, and the next closes no cell."""
    next_closes_a_cell = following.count('"') % 2 == 1 and len(_split(f'"{following}', separator)) == 1
    next_is_short = following.count(separator) + 1 < width
    if len(_split(escaped, separator)) != width or (next_closes_a_cell and next_is_short):
        return False
    return len(_split(line, separator)) != width or line.count('"') % 2 == 1


def _line_by_line(lines: Sequence[str], sheet: Sheet) -> list[list[str]]:
    """Reads a file with a stray quotation mark, so that the mark spoils its own line and swallows no other."""
    records: list[list[str]] = []
    start = 0
    while start < len(lines):
        record, length = _first_record(lines[start : start + LONGEST_RECORD], sheet.separator)
        if record is None:
            record = _split(lines[start], sheet.separator)
            if lines[start].count('"') % 2:
                sheet.faults[len(records)] = Text("A quotation mark opens a cell, and nothing closes it.")
        records.append(record)
        start += length
    return records


def _first_record(lines: Sequence[str], separator: str) -> tuple[list[str] | None, int]:
    """Returns the record that the lines start with, or None if it is malformed, and how many lines it takes."""
    for length in range(1, len(lines) + 1):
        try:
            [record] = _strict(lines[:length], separator)
        except (csv.Error, ValueError) as error:
            if "unexpected end" not in str(error):  # which only means that a quoted cell goes on in the next line
                break
        else:
            return record, length
    return None, 1


# Text with no separator.


def _aligned(lines: Sequence[str], sheet: Sheet, count_headers: CountHeaders) -> Iterator[list[str]]:
    """Yields each line as a paragraph, except below a header whose cells stand at least two spaces apart."""
    headers: list[re.Match[str]] = []
    for row, line in enumerate(lines):
        cells = list(_ALIGNED.finditer(line.expandtabs()))
        texts = [cell[0] for cell in cells]
        if len(texts) > 1 and count_headers(texts) > 1:
            headers = cells
        elif len(texts) > 1 and headers:
            placed = texts if len(texts) == len(headers) else _under_headers(cells, headers)
            if placed is None:
                sheet.faults[row] = Text("Its values do not stand under their headers. Separate them with tabs.")
            else:
                texts = placed
        else:
            is_label_and_value = len(texts) == 2 and count_headers(texts[:1])
            if not is_label_and_value:
                texts = [_unquoted(line.strip())]
                sheet.paragraphs.add(row)
            if line.strip("-=_+ "):  # a blank line or a typed rule does not end the table
                headers = []
        yield texts


def _under_headers(cells: list[re.Match[str]], headers: list[re.Match[str]]) -> list[str] | None:
    """Puts each cell in the column of the header above it. It gives None unless each has one header to itself."""
    texts = [""] * len(headers)
    for cell in cells:
        above = [
            index for index, header in enumerate(headers) if header.start() < cell.end() and cell.start() < header.end()
        ]
        if len(above) != 1 or texts[above[0]]:
            return None
        texts[above[0]] = cell[0]
    return texts


def _unquoted(line: str) -> str:
    """A spreadsheet saves a single column with quotes around some lines, and separators after them."""
    text = line.rstrip(";,\t") if re.search(r'[;,\t]{2}$|"[;,\t]$', line) else line
    is_quoted = len(text) > 1 and text.startswith('"') and text.endswith('"')
    return text[1:-1].replace('""', '"') if is_quoted else text

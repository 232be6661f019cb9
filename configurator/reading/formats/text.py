"""Plain text: CSV, TSV and their kin, columns set apart by spaces, and the paragraphs of a letter."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.limits import MOST_COLUMNS, check_row, check_size
from configurator.reading.formats.sheet import Sheet
from configurator.reading.values.cells import Cell

SEPARATORS = ("\t", ";", ",", "|", ":")
SAMPLE_LINES = 60
LONGEST_RECORD = 20  # lines, after a stray quotation mark
_ALIGNED = re.compile(r"\S+(?: \S+)*")
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
# How spreadsheets are told that a cell is text: ="007", or an apostrophe before what looks like a formula.
_GUARDED = re.compile(r"=\"(.*)\"|'([=+@-].*)", re.DOTALL)

# How many of these cells are headers. It is what tells a table from a sentence with commas.
CountHeaders = Callable[[Sequence[str]], int]


def read_text(text: str, count_headers: CountHeaders) -> Sheet:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    lines = text.replace("\xa0", " ").split("\n")  # text that was pasted from a web page has no-break spaces
    check_size(rows=sum(map(bool, lines)))
    if declared := _DECLARED.fullmatch(lines[0].strip(" ")):
        separator, lines[0] = declared[1], ""
    else:
        separator = _separator(lines, count_headers)
    check_size(cells=text.count(separator or "  ") + len(lines))
    for row, line in enumerate(lines):
        if len(line) > MOST_COLUMNS:  # before it is split, which takes many times its size
            check_row(row, line.count(separator) + 1 if separator else 1, 0 if separator else len(line))
    sheet = Sheet(format="text", separator=separator)
    records = _records(lines, sheet) if separator else _aligned(lines, sheet, count_headers)
    for row, texts in enumerate(records):
        cells = [_cell(each) for each in texts]
        if any(cell is not None for cell in cells):
            sheet.rows[row] = cells
            if separator and len(cells) == 1 and len(texts[0].split()) > 2:
                sheet.paragraphs.add(row)
    return sheet


def _cell(text: str) -> Cell:
    text = text.strip()
    guarded = _GUARDED.fullmatch(text) if text[:1] in ("=", "'") else None
    return (guarded[1] or guarded[2] if guarded else text) or None


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except (csv.Error, ValueError):
        raise InputError(Text("A cell is too long, or the separator cannot be used.")) from None


def _separator(lines: Sequence[str], count_headers: CountHeaders) -> str:
    """The one under which most cells of a row or a column are headers. Empty for text that is no table."""
    sample = [line[:20_000] for line in lines[: 10 * SAMPLE_LINES] if line.strip()][:SAMPLE_LINES]

    def merit(separator: str) -> tuple[int, int]:
        rows = [[cell.strip() for cell in _split(line, separator)[:200]] for line in sample if separator in line]
        rows = [row for row in rows if len(row) > 1]
        [(_, alike)] = Counter(map(len, rows)).most_common(1) or [(0, 0)]
        is_even = 3 * alike >= 2 * len(sample)
        # "Accessories: monitor, silencer" is an entry of a letter, although each of its words could head a column.
        heads = rows if is_even or separator != "," else [row for row in rows if ": " not in row[0]]
        across = max((n for row in heads[:40] if 3 * (n := count_headers(row)) >= len(row) or n > 2), default=0)
        if separator == ":":
            return (across, alike) if across > 2 and is_even else (0, 0)
        down = sum(count_headers(row[:1]) or count_headers(row[1:3]) > 0 for row in heads)
        best = max(across if len(rows) > 1 or is_even else 0, down if 3 * down >= len(rows) > 1 else 0)
        return (best, alike) if best > 1 or (is_even and any(map(count_headers, rows[:3]))) else (0, 0)

    merits = {separator: merit(separator) for separator in SEPARATORS}
    best = max(SEPARATORS, key=merits.__getitem__)
    return best if any(merits[best]) else ""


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
    """A lone quotation mark in a line that is complete with it opens no cell."""
    mark = re.escape(separator)
    lone = re.compile(rf'(?:^|(?<={mark})) *" *(?={mark}|$)')
    width, is_open = 0, False
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if '"' not in line:
            width = width if is_open else max(width, line.count(separator) + 1)
        elif not is_open and lone.search(line):
            literal = lone.sub('""""', line)
            is_closed_below = following.count('"') % 2 and len(_split(f'"{following}', separator)) == 1
            is_complete = len(_split(literal, separator)) == width
            if is_complete and (len(_split(line, separator)) != width or line.count('"') % 2):
                line = line if is_closed_below and following.count(separator) + 1 < width else literal
        if '"' in line:
            last = _split(f'"{line}\n' if is_open else f"{line}\n", separator)
            width = width or len(last)
            is_open = last[-1].endswith("\n")
        yield line


def _line_by_line(lines: Sequence[str], sheet: Sheet) -> list[list[str]]:
    """After a stray quotation mark, so that it spoils its own line and swallows no other."""
    records, at = list[list[str]](), 0
    while at < len(lines):
        for length in range(1, LONGEST_RECORD + 1):
            try:
                [record] = _strict(lines[at : at + length], sheet.separator)
            except (csv.Error, ValueError) as error:
                if "unexpected end" in str(error) and at + length < len(lines) and length < LONGEST_RECORD:
                    continue
                record, length = _split(lines[at], sheet.separator), 1
                if lines[at].count('"') % 2:
                    sheet.faults[len(records)] = Text("A quotation mark opens a cell, and nothing closes it.")
            break
        records.append(record)
        at += length
    return records


def _aligned(lines: Sequence[str], sheet: Sheet, count_headers: CountHeaders) -> Iterator[list[str]]:
    """Paragraphs, but for the lines below a header whose words stand two spaces apart."""
    columns: list[tuple[int, int]] = []
    for row, line in enumerate(lines):
        found = list(_ALIGNED.finditer(line.expandtabs()))
        texts = [match[0] for match in found]
        if len(texts) > 1 and count_headers(texts) > 1:
            columns = [match.span() for match in found]
        elif len(texts) > 1 and columns and len(texts) != len(columns):
            under = [[at for at, (a, b) in enumerate(columns) if a < m.end() and m.start() < b] for m in found]
            if all(len(each) == 1 for each in under) and len({each[0] for each in under}) == len(under):
                by_column = {each[0]: text for each, text in zip(under, texts, strict=True)}
                texts = [by_column.get(at, "") for at in range(len(columns))]
            else:
                sheet.faults[row] = Text("Its values do not stand under their headers. Separate them with tabs.")
        elif len(texts) < 2 or not columns:
            if len(texts) != 2 or not count_headers(texts[:1]):
                texts = [_unquoted(line.strip())]
                sheet.paragraphs.add(row)
            columns = columns if set(line) <= set("-=_+ ") else []
        yield texts


def _unquoted(line: str) -> str:
    """A spreadsheet saves a single column with quotes around some lines, and separators after them."""
    text = line.rstrip(";,\t") if re.search(r'[;,\t]{2}$|"[;,\t]$', line) else line
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text

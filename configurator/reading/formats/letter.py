"""What a web page, a Word document and a PDF have in common: paragraphs and tables of marked text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text, plural
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.raised import raised
from configurator.reading.formats.sheet import Merge, Sheet
from configurator.reading.values.cells import Cell, Number

_INVISIBLE = dict.fromkeys(map(ord, "\x00\xad\u200b\u200e\u200f\u2060\ufeff"))
MOST_COLUMNS = 1_000
LIST_MARK = re.compile(r"[-–•·◦▪●○■*]|\(?(?:[0-9]{1,2}|[a-z]|[ivx]{2,4})[.)]")


class LetterRun(NamedTuple):
    """Text with one set of marks. It may hold line breaks and tabs."""

    text: str
    struck: bool = False
    raised: bool = False
    hidden: bool = False
    comment: str = ""


@dataclass(slots=True)
class Paragraph:
    runs: list[LetterRun] = field(default_factory=list)
    apart: bool = True  # from what comes before it
    tab_stops: bool = False  # each tab is one column, and none is there only to pad
    quoted: int = 0  # how many quotations it stands in


@dataclass(slots=True)
class TableCell:
    blocks: list["Block"] = field(default_factory=list)
    columns: int = 1
    rows: int = 1
    number: Number | None = None
    hidden: bool = False  # with its whole column


@dataclass(slots=True)
class TableRow:
    """It has no cell where a cell of a row above reaches down into it."""

    cells: list[TableCell] = field(default_factory=list)
    fault: Text | None = None


@dataclass(slots=True)
class LetterTable:
    rows: list[TableRow] = field(default_factory=list)
    quoted: int = 0


Block = Paragraph | LetterTable


class LetterPassage(NamedTuple):
    """The text of one cell, sorted by its marks."""

    shown: str = ""
    struck: str = ""
    hidden: str = ""
    comment: str = ""


def passage_of(runs: list[LetterRun]) -> LetterPassage:
    """
    >>> passage_of([LetterRun("2", struck=True), LetterRun("4 m"), LetterRun("3", raised=True)])
    LetterPassage(shown='4 m³', struck='2', hidden='', comment='')
    """
    if len(runs) == 1 and not any(runs[0][1:]):
        return LetterPassage(_tidy(runs[0].text))
    shown, struck, hidden = [], [], []
    for (is_struck, is_raised, is_hidden), alike in groupby(runs, lambda run: run[1:4]):
        text = "".join(run.text for run in alike)
        if is_raised:
            text = re.sub(r"\S(?:.*\S)?", lambda words: raised(words[0]), text)
        # A space that was struck out with a word still parts its neighbours.
        gap = "\n" if "\n" in text else " " if text != text.strip() else ""
        shown.append(gap if is_struck or is_hidden else text)
        struck.append(text if is_struck else " ")
        hidden.append(text if is_hidden and not is_struck else " ")
    comments = dict.fromkeys(run.comment for run in runs if run.comment)
    return LetterPassage(_tidy("".join(shown)), _tidy("".join(struck)), _tidy("".join(hidden)), "\n".join(comments))


def _tidy(text: str) -> str:
    lines = (" ".join(line.split()) for line in text.translate(_INVISIBLE).split("\n"))
    return "\n".join(filter(None, lines))


def _split_runs(runs: Iterable[LetterRun], separator: str) -> list[list[LetterRun]]:
    parts: list[list[LetterRun]] = [[]]
    for run in runs:
        if separator not in run.text:
            parts[-1].append(run)
            continue
        first, *others = (run._replace(text=text) for text in run.text.split(separator))
        parts[-1].append(first)
        parts += [[other] for other in others]
    return parts


def runs_of(blocks: list[Block]) -> list[LetterRun]:
    """All in one cell. A bar parts the cells of a table, since “2 500” would read as one number."""
    runs: list[LetterRun] = []
    for block in blocks:
        if runs:
            runs.append(LetterRun("\n"))
        if isinstance(block, Paragraph):
            runs += (run._replace(text=run.text.replace("\t", " | ")) for run in _without_padding(block.runs))
            continue
        for row in block.rows:
            for number, cell in enumerate(row.cells):
                runs += [LetterRun(" | " if number else "\n"), *runs_of(cell.blocks)]
    return runs


def _without_padding(runs: list[LetterRun]) -> list[LetterRun]:
    """Only the tabs between two figures are left."""
    if not any("\t" in run.text for run in runs):
        return runs
    joined: list[LetterRun] = []
    before = ""
    for part in _split_runs(runs, "\t"):
        text = "".join(run.text for run in part).strip(" ")
        joined += [LetterRun("\t" if before[-1:].isdigit() and text[:1].isdigit() else " "), *part]
        before = text or before
    return joined


def as_hidden(blocks: list[Block]) -> Paragraph:
    return Paragraph([run._replace(hidden=True) for run in runs_of(blocks)])


def has_content(blocks: list[Block]) -> bool:
    return any(
        any(run.text.strip() or run.comment for run in block.runs)
        if isinstance(block, Paragraph)
        else any(has_content(cell.blocks) for row in block.rows for cell in row.cells)
        for block in blocks
    )


def pictures_note(count: int) -> list[Text]:
    note = plural(
        "It has {{ count }} picture, which is not read.", "It has {{ count }} pictures, which are not read.", count
    )
    return [note] if count else []


# Paragraphs and tables are laid out as one sheet, in reading order.


class _Line(NamedTuple):
    parts: list[LetterPassage]  # between its tabs
    apart: bool
    tab_stops: bool


def sheet_of(blocks: list[Block], format_: str) -> Sheet:
    writer = _Writer(Sheet(format=format_))
    for (_, quoted), alike in groupby(_unwrapped(blocks), lambda block: (type(block), block.quoted)):
        group, first = list(alike), writer.row
        writer.lines(list(_lines([block for block in group if isinstance(block, Paragraph)])))
        for table in (block for block in group if isinstance(block, LetterTable)):
            writer.table(table)
        if quoted:
            writer.sheet.quoted |= dict.fromkeys(range(first, writer.row), quoted)
    return writer.sheet


def too_many_columns() -> InputError:
    return InputError(Text("A table has more than {{ limit }} columns.", limit=MOST_COLUMNS))


def unsure_columns() -> Text:
    return Text("It is not certain which column each value of this row stands in.")


def _unwrapped(blocks: list[Block]) -> Iterator[Block]:
    """Without the tables that only place things on the page."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
            continue
        filled = [[cell for cell in row.cells if has_content(cell.blocks)] for row in block.rows]
        for is_frame, rows in groupby(zip(_frames(filled), block.rows, filled, strict=True), lambda row: row[0]):
            if not is_frame:
                yield LetterTable([row for _, row, _ in rows], block.quoted)
                continue
            for cell in (cell for _, _, cells in rows for cell in cells):
                yield Paragraph()
                yield from _unwrapped(cell.blocks)
                yield Paragraph()


def _frames(rows: list[list[TableCell]]) -> list[bool]:
    """For each row, whether it only frames what it holds."""
    nested = [sum(_holds_grid(cell.blocks) for cell in row) for row in rows]
    if all(len(row) <= 1 for row in rows):
        texts = [passage_of(runs_of(row[0].blocks)).shown for row in rows if row]
        is_list = len(texts) > 1 and not any(nested) and not any("\n" in text or len(text) > 80 for text in texts)
        return [not is_list] * len(rows)
    has_plain_row = any(len(row) > 2 and not grids for row, grids in zip(rows, nested, strict=True))
    return [grids > 0 and not (has_plain_row and len(row) - grids > 1) for row, grids in zip(rows, nested, strict=True)]


def _holds_grid(blocks: list[Block]) -> bool:
    return any(
        len(row.cells) > 1 or any(_holds_grid(cell.blocks) for cell in row.cells)
        for block in blocks
        if isinstance(block, LetterTable)
        for row in block.rows
    )


def _lines(paragraphs: list[Paragraph]) -> Iterator[_Line]:
    blank, was_row = True, False
    for paragraph in paragraphs:
        for number, runs in enumerate(_split_runs(paragraph.runs, "\n")):
            parts = _parts(runs)
            if not parts:
                blank = True
                continue
            is_row = sum(map(any, parts)) > 1 or (was_row and not blank and len(parts) > 1 and paragraph.tab_stops)
            apart = blank or (paragraph.apart and not number and not (is_row and was_row))
            yield _Line(parts if is_row else parts[-1:], apart, paragraph.tab_stops)
            blank, was_row = False, is_row


def _parts(runs: list[LetterRun]) -> list[LetterPassage]:
    parts = [passage_of(part) for part in _split_runs(runs, "\t")]
    filled = [part for part in parts if any(part)]
    if len(filled) == 2 and LIST_MARK.fullmatch(filled[0].shown):
        return [passage_of(runs)]
    while parts and not any(parts[-1]):
        parts.pop()
    return parts


class _Writer:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.row = 0
        self.cells = 0

    def leave_gap(self) -> None:
        if self.sheet.rows:
            self.row = max(self.row, next(reversed(self.sheet.rows)) + 2)

    def lines(self, lines: list[_Line]) -> None:
        block: list[_Line] = []
        for line in lines:
            if block and (line.apart or len(line.parts) == 1 or len(block[-1].parts) == 1):
                self.tabbed(block)
                block = []
            block.append(line)
        if block:
            self.tabbed(block)

    def tabbed(self, lines: list[_Line]) -> None:
        """Two tabs together are an empty cell, or only padding. Lines that agree tell which."""
        if lines[0].apart:
            self.leave_gap()
        exact = all(line.tab_stops for line in lines)
        packed = [[part for part in line.parts if any(part)] for line in lines]
        widest = max(map(len, packed))
        used = sorted({column for line in lines for column, part in enumerate(line.parts) if any(part)})
        for line, parts in zip(lines, packed, strict=True):
            if exact or len(used) == widest:
                parts = [line.parts[column] for column in used if column < len(line.parts)]
            elif len(parts) < min(widest, len(line.parts)) and widest > 2 and not parts[0].shown.endswith(":"):
                self.sheet.faults[self.row] = unsure_columns()
            if len(line.parts) == 1:
                self.sheet.paragraphs.add(self.row)
            self.write({column: (part, None) for column, part in enumerate(parts)})

    def table(self, table: LetterTable) -> None:
        self.leave_gap()
        end = self.row + len(table.rows)
        covered: dict[int, int] = {}  # by column, the last row that a cell from above fills
        for row in table.rows:
            self.table_row(row, covered, end)

    def table_row(self, row: TableRow, covered: dict[int, int], end: int) -> None:
        column, contents = 0, {}
        for cell in row.cells:
            while covered.get(column, -1) >= self.row:
                column += 1
                self.cells += 1
            if column + cell.columns > MOST_COLUMNS:
                raise too_many_columns()
            width = next((n for n in range(1, cell.columns) if covered.get(column + n, -1) >= self.row), cell.columns)
            bottom = min(self.row + cell.rows, end) - 1
            if width > 1 or bottom > self.row:
                self.sheet.merges.append(Merge(self.row, column, bottom, column + width - 1))
                covered.update(dict.fromkeys(range(column, column + width), bottom))
                self.cells += width
            if cell.hidden:
                self.sheet.hidden_columns.update(range(column, column + width))
            contents[column] = (passage_of(runs_of(cell.blocks)), cell.number)
            column += cell.columns
        if row.fault:
            self.sheet.faults[self.row] = row.fault
        self.write(contents)

    def write(self, contents: dict[int, tuple[LetterPassage, Number | None]]) -> None:
        """Hidden text makes a hidden row if nothing else is in it, and otherwise a comment."""
        filled = {column: content for column, content in contents.items() if any(content[0])}
        if filled:
            passages = [passage for passage, _ in filled.values()]
            all_hidden = any(passage.hidden for passage in passages) and not any(passage.shown for passage in passages)
            cells: list[Cell] = [None] * (max(filled) + 1)
            for column, (passage, number) in filled.items():
                text, aside = (passage.hidden, "") if all_hidden else (passage.shown, passage.hidden)
                cells[column] = (number or text) if text else None
                if passage.struck:
                    self.sheet.struck[self.row, column] = passage.struck
                if aside or passage.comment:
                    self.sheet.comments[self.row, column] = f"{aside}\n{passage.comment}".strip()
            if all_hidden:
                self.sheet.hidden_rows.add(self.row)
            self.sheet.rows[self.row] = cells
            self.cells += len(cells)
        check_size(len(self.sheet.rows), self.cells)
        self.row += 1

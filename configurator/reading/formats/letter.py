"""The paragraphs and tables that a web page, a Word document and a PDF are read into, and how they become one sheet."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text, plural
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.raised import raised
from configurator.reading.formats.sheet import Merge, Sheet
from configurator.reading.values.cells import Cell, Number

_INVISIBLE = dict.fromkeys(map(ord, "\x00\xad\u200b\u200e\u200f\u2060\ufeff"))
MOST_COLUMNS = 1_000
LIST_MARK = re.compile(r"[-–•·◦▪●○■*]|\(?(?:[0-9]{1,2}|[a-z]|[ivx]{2,4})[.)]")  # a bullet, "1.", "(a)" or "iv)"
_LONGEST_LIST_ENTRY = 80  # characters


class LetterRun(NamedTuple):
    """Text with one set of marks. It may hold line breaks and tabs."""

    text: str
    struck: bool = False
    raised: bool = False
    hidden: bool = False
    comment: str = ""


_MARKS_OF_RUN = attrgetter("struck", "raised", "hidden")


@dataclass(slots=True)
class Paragraph:
    runs: list[LetterRun] = field(default_factory=list)
    apart: bool = True  # space sets it off from what comes before it
    tab_stops: bool = False  # each tab is one column, and none is there only to pad
    quoted: int = 0  # how many quotations it stands in


@dataclass(slots=True)
class TableCell:
    blocks: list["Block"] = field(default_factory=list)
    columns: int = 1
    rows: int = 1
    number: Number | None = None
    hidden: bool = False  # its whole column is hidden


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

    @property
    def is_filled(self) -> bool:
        return any(self)


def passage_of(runs: list[LetterRun]) -> LetterPassage:
    """Joins runs into the text of one cell.

    >>> passage_of([LetterRun("2", struck=True), LetterRun("4 m"), LetterRun("3", raised=True)])
    LetterPassage(shown='4 m³', struck='2', hidden='', comment='')
    """
    if len(runs) == 1 and not any(_MARKS_OF_RUN(runs[0])) and not runs[0].comment:
        return LetterPassage(_tidy(runs[0].text))
    shown, struck, hidden = [], [], []
    for (is_struck, is_raised, is_hidden), alike in groupby(runs, _MARKS_OF_RUN):
        text = "".join(run.text for run in alike)
        if is_raised:
            text = re.sub(r"\S(?:.*\S)?", lambda words: raised(words[0]), text)
        shown.append(_gap_left_by(text) if is_struck or is_hidden else text)
        struck.append(text if is_struck else " ")
        hidden.append(text if is_hidden and not is_struck else " ")
    comments = dict.fromkeys(run.comment for run in runs if run.comment)
    return LetterPassage(_tidy("".join(shown)), _tidy("".join(struck)), _tidy("".join(hidden)), "\n".join(comments))


def _gap_left_by(text: str) -> str:
    """A space that was struck out with a word still parts its neighbours."""
    if "\n" in text:
        return "\n"
    return " " if text != text.strip() else ""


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
    """Flattens blocks into the runs of one cell. A bar parts the cells of a table, since “2 500” is one number."""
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
    """Turns tabs into spaces, except those between two figures."""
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
    for block in blocks:
        if isinstance(block, Paragraph):
            if any(run.text.strip() or run.comment for run in block.runs):
                return True
        elif any(has_content(cell.blocks) for row in block.rows for cell in row.cells):
            return True
    return False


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
    writer = _SheetWriter(Sheet(format=format_))
    for (_, quoted), alike in groupby(_unwrapped(blocks), lambda block: (type(block), block.quoted)):
        group = list(alike)
        first = writer.row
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
    """Replaces the tables that only place things on the page, as in most e-mails, by what they hold."""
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
    """Says for each row, given by its filled cells, whether it only frames what it holds."""
    grid_counts = [sum(_holds_grid(cell.blocks) for cell in row) for row in rows]
    if all(len(row) <= 1 for row in rows):
        is_frame = any(grid_counts) or not _is_a_list([row[0] for row in rows if row])
        return [is_frame] * len(rows)
    # A row with a table in it is a frame, unless it is a line among others and has further cells of its own.
    counted = list(zip(map(len, rows), grid_counts, strict=True))
    has_plain_row = any(cells > 2 and not grids for cells, grids in counted)
    return [grids > 0 and not (has_plain_row and cells - grids > 1) for cells, grids in counted]


def _is_a_list(column: list[TableCell]) -> bool:
    texts = [passage_of(runs_of(cell.blocks)).shown for cell in column]
    return len(texts) > 1 and all("\n" not in text and len(text) <= _LONGEST_LIST_ENTRY for text in texts)


def _holds_grid(blocks: list[Block]) -> bool:
    """Whether the blocks hold, at any depth, a table of more than one column."""
    return any(
        len(row.cells) > 1 or any(_holds_grid(cell.blocks) for cell in row.cells)
        for block in blocks
        if isinstance(block, LetterTable)
        for row in block.rows
    )


def _lines(paragraphs: list[Paragraph]) -> Iterator[_Line]:
    """Splits paragraphs into lines. One with tabs between its texts is a row of a table."""
    after_blank = True
    after_row = False
    for paragraph in paragraphs:
        for index, runs in enumerate(_split_runs(paragraph.runs, "\n")):
            parts = _parts(runs)
            if not parts:
                after_blank = True
                continue
            fills_a_later_column = after_row and not after_blank and len(parts) > 1 and paragraph.tab_stops
            is_row = sum(part.is_filled for part in parts) > 1 or fills_a_later_column
            # The space between two paragraphs does not end a table.
            is_spaced = paragraph.apart and index == 0 and not (is_row and after_row)
            yield _Line(parts if is_row else parts[-1:], after_blank or is_spaced, paragraph.tab_stops)
            after_blank = False
            after_row = is_row


def _parts(runs: list[LetterRun]) -> list[LetterPassage]:
    """Splits a line at its tabs. The tab after a list's mark makes no column."""
    parts = [passage_of(part) for part in _split_runs(runs, "\t")]
    filled = [part for part in parts if part.is_filled]
    if len(filled) == 2 and LIST_MARK.fullmatch(filled[0].shown):
        return [passage_of(runs)]
    while parts and not parts[-1].is_filled:
        parts.pop()
    return parts


def _used_columns(lines: list[_Line]) -> list[int]:
    return sorted({column for line in lines for column, part in enumerate(line.parts) if part.is_filled})


class _SheetWriter:
    """Writes lines and tables into a sheet, from the top down."""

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
        """Writes lines whose columns are set by tabs. Two tabs together are an empty cell, or only padding.

        They are an empty cell if the lines have tab stops, or if the fullest line fills every column that is used.
        """
        if lines[0].apart:
            self.leave_gap()
        packed = [[part for part in line.parts if part.is_filled] for line in lines]
        widest = max(map(len, packed))
        used = _used_columns(lines)
        tabs_are_columns = len(used) == widest or all(line.tab_stops for line in lines)
        for line, parts in zip(lines, packed, strict=True):
            may_lack_a_cell = len(parts) < min(widest, len(line.parts)) and widest > 2
            if tabs_are_columns:
                parts = [line.parts[column] for column in used if column < len(line.parts)]
            elif may_lack_a_cell and not parts[0].shown.endswith(":"):
                self.sheet.faults[self.row] = unsure_columns()
            if len(line.parts) == 1:
                self.sheet.paragraphs.add(self.row)
            self.write(dict(enumerate(parts)), {})

    def table(self, table: LetterTable) -> None:
        self.leave_gap()
        end = self.row + len(table.rows)
        covered: dict[int, int] = {}  # by column, the last row that a cell from above fills
        for row in table.rows:
            self.table_row(row, covered, end)

    def table_row(self, row: TableRow, covered: dict[int, int], end: int) -> None:
        def is_covered(column: int) -> bool:
            return covered.get(column, -1) >= self.row

        passages, numbers = {}, {}
        column = 0
        for cell in row.cells:
            while is_covered(column):
                column += 1
                self.cells += 1
            if column + cell.columns > MOST_COLUMNS:
                raise too_many_columns()
            # A wide cell stops where a cell from above is in its way.
            width = next((offset for offset in range(1, cell.columns) if is_covered(column + offset)), cell.columns)
            bottom = min(self.row + cell.rows, end) - 1
            if width > 1 or bottom > self.row:
                self.sheet.merges.append(Merge(self.row, column, bottom, column + width - 1))
                covered.update(dict.fromkeys(range(column, column + width), bottom))
                self.cells += width
            if cell.hidden:
                self.sheet.hidden_columns.update(range(column, column + width))
            passages[column] = passage_of(runs_of(cell.blocks))
            numbers[column] = cell.number
            column += cell.columns
        if row.fault:
            self.sheet.faults[self.row] = row.fault
        self.write(passages, numbers)

    def write(self, passages: dict[int, LetterPassage], numbers: dict[int, Number | None]) -> None:
        """Writes the next row, from its texts and any stored numbers by column."""
        filled = {column: passage for column, passage in passages.items() if passage.is_filled}
        if filled:
            self.sheet.rows[self.row] = cells = self.cells_of(filled, numbers)
            self.cells += len(cells)
        check_size(len(self.sheet.rows), self.cells)
        self.row += 1

    def cells_of(self, passages: dict[int, LetterPassage], numbers: dict[int, Number | None]) -> list[Cell]:
        """Notes the marks on the sheet too. Hidden text makes a hidden row if nothing is shown, or else a comment."""
        shows_nothing = not any(passage.shown for passage in passages.values())
        is_hidden_row = shows_nothing and any(passage.hidden for passage in passages.values())
        if is_hidden_row:
            self.sheet.hidden_rows.add(self.row)
        cells: list[Cell] = [None] * (max(passages) + 1)
        for column, passage in passages.items():
            text, aside = (passage.hidden, "") if is_hidden_row else (passage.shown, passage.hidden)
            if text:
                cells[column] = numbers.get(column) or text
            if passage.struck:
                self.sheet.struck[self.row, column] = passage.struck
            if aside or passage.comment:
                self.sheet.comments[self.row, column] = f"{aside}\n{passage.comment}".strip()
        return cells

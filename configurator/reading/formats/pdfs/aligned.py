"""Finds the rows, and then the columns, of the tables on a PDF page that have no ruled lines.

Programs write a table cell by cell. So the order of writing tells the second line of a cell from the next row.
Where a value's column is not certain, its row gets a fault.
"""

import re
from bisect import insort
from collections.abc import Iterable
from itertools import pairwise
from math import inf

from configurator.reading.formats.letter import LetterRun, LetterTable, Paragraph, TableCell, TableRow, unsure_columns
from configurator.reading.formats.pdfs.content import too_much_drawn
from configurator.reading.formats.pdfs.words import FIGURE, BoundingBox, PdfPhrase, around, runs_of_lines

MOST_WRAPPED_LINES = 12
MOST_PHRASES_IN_A_LINE = 80
MOST_HEADER_ROWS = 4
MOST_GROUPED = 8  # columns under one header
_LEAST_LINE_STEP, _MOST_LINE_STEP = 0.8, 1.65  # ems between the baselines of wrapped text
_TAG = re.compile(r"[A-Za-z]-[0-9]|[0-9]{2}")  # found in "PCV-1" and "R101"
# Runs of columns in which headers and values pair off. Each letter is one column, as `_kind_of_column` gives it.
# Between two complete columns any such run will do. Elsewhere the alignment of its values must leave no doubt.
_SPLIT_COLUMNS = re.compile(r"(?<![^=])(?:(?:h[rv])+|(?:[lv]h)+)(?![^=])|(?:[lv]h)*lh|hr(?:h[rv])*")
_FIGURE_AND_UNIT = re.compile(FIGURE.pattern + r"\S{0,6}")


class PdfCell:
    """One cell: the phrases that stand one below another as its lines."""

    def __init__(self, phrases: list[PdfPhrase]) -> None:
        self.phrases = phrases
        self.box = around(phrase.box for phrase in phrases)
        self.text = " ".join(phrase.text for phrase in phrases)
        self.size = phrases[0].main.size

    def runs(self) -> list[LetterRun]:
        return runs_of_lines([[phrase] for phrase in self.phrases])

    def table_cell(self, columns: int = 1) -> TableCell:
        return TableCell([Paragraph(self.runs())], columns)


Row = list[PdfCell]
Neighbours = dict[PdfPhrase, list[PdfPhrase]]


def box_of(row: Row) -> BoundingBox:
    return around(cell.box for cell in row)


def rows_of(lines: list[list[PdfPhrase]]) -> list[Row]:
    """Gathers lines of level text into cells, and those into rows from top to bottom."""
    phrases = sorted((phrase for line in lines for phrase in line), key=lambda phrase: phrase.words[0].order)
    if any(len(line) > MOST_PHRASES_IN_A_LINE for line in lines):
        raise too_much_drawn()
    beside = _neighbours(lines)
    chains = _chains(phrases, beside)
    # A run of figures is a column that was written downwards, and so is what stands beside it.
    columns = [PdfCell(chain).box for chain in chains if _has_several_figures(chain)]
    cells: list[PdfCell] = []
    for chain in chains:
        cell = PdfCell(chain)
        is_cell = len(chain) <= MOST_WRAPPED_LINES and any(beside[phrase] for phrase in chain)
        if is_cell and not any(cell.box.shares_height(column) for column in columns):
            cells.append(cell)
        else:
            cells += (PdfCell([phrase]) for phrase in chain)
    return _level_together(_written_across(cells))


def _has_several_figures(chain: list[PdfPhrase]) -> bool:
    return sum(1 for phrase in chain if FIGURE.fullmatch(phrase.text)) > 1


def _neighbours(lines: list[list[PdfPhrase]]) -> Neighbours:
    """Returns for each phrase the others at its height. A centred cell stands half a line off, in the next line."""
    beside = {}
    for number, line in enumerate(lines):
        near = [other for others in lines[max(0, number - 1) : number + 2] for other in others]
        for phrase in line:
            beside[phrase] = [other for other in near if other is not phrase and other.box.shares_height(phrase.box)]
    return beside


def _chains(phrases: list[PdfPhrase], beside: Neighbours) -> list[list[PdfPhrase]]:
    """Groups the phrases that were written in turn, each just below the last. Each chain may be a wrapped cell."""
    chains: list[list[PdfPhrase]] = []
    for phrase, following in zip(phrases, [*phrases[1:], None], strict=False):
        if chains and _continues_chain(chains[-1][-MOST_WRAPPED_LINES:], phrase, following, beside):
            chains[-1].append(phrase)
        else:
            chains.append([phrase])
    return chains


def _continues_chain(
    chain: list[PdfPhrase], phrase: PdfPhrase, following: PdfPhrase | None, beside: Neighbours
) -> bool:
    if not _wraps(chain[-1], phrase):
        return False
    # A line by itself above the first cell of a row is a heading, unless the cell goes on below.
    stands_alone = not any(beside[member] for member in chain)
    starts_a_row = beside[phrase] and all(other.box.left > phrase.box.left for other in beside[phrase])
    goes_on_below = following and _wraps(phrase, following)
    if stands_alone and starts_a_row and not goes_on_below:
        return False
    members = [*chain, phrase]
    box = around(member.box for member in members)
    return not any(other.box.shares_width(box) for member in members for other in beside[member])


def _wraps(above: PdfPhrase, below: PdfPhrase) -> bool:
    """Whether the lower phrase could be the next line of the upper: one line's step down, and in the same size."""
    step = (below.main.baseline - above.main.baseline) / above.main.size
    is_same_size = abs(above.main.size - below.main.size) < 0.5
    return _LEAST_LINE_STEP < step < _MOST_LINE_STEP and is_same_size and above.box.shares_width(below.box)


def _written_across(cells: list[PdfCell]) -> list[Row]:
    """Groups the cells that were written in turn from left to right."""
    rows: list[Row] = [cells[:1]] if cells else []
    for number, (last, cell) in enumerate(pairwise(cells)):
        box = box_of(rows[-1])
        before = cells[number - 1].box if number else None
        # A cell that is merged over several rows stands lower than the first of them, so the next cell is higher.
        # But so is the top of the next column, in a table that is written downwards.
        ends_column = before and before.shares_width(last.box) and cell.box.top < before.bottom <= last.box.top
        is_higher = 0 <= box.top - cell.box.bottom < 5 * cell.size and not ends_column
        if cell.box.left >= last.box.right and (cell.box.shares_height(box) or is_higher):
            rows[-1].append(cell)
        else:
            rows.append([cell])
    return rows


def _level_together(pieces: list[Row]) -> list[Row]:
    """Joins what stands on one line but was written apart, such as the entries of a form."""
    rows: list[Row] = []
    for piece in sorted(pieces, key=lambda piece: box_of(piece).top):
        if rows and _are_level(rows[-1], piece):
            rows[-1] = sorted(rows[-1] + piece, key=lambda cell: cell.box.left)
        else:
            rows.append(piece)
    return rows


def _are_level(above: Row, below: Row) -> bool:
    if box_of(below).top - box_of(above).top < 0.5 * min(above[0].size, below[0].size):
        return True
    # Some programs write all the wrapped cells last.
    are_wrapped = all(len(cell.phrases) > 1 for cell in above)
    collide = any(one.box.shares_width(other.box) for one in above for other in below)
    return are_wrapped and not collide and box_of(below).y < box_of(above).bottom


# Columns.


def columns_of(rows: list[Row]) -> list[BoundingBox]:
    """Finds a table's columns. The values set them out, and the headers widen them or add to them."""
    header_count = _count_header_rows(rows)
    header = _lowest_headers(rows[:header_count])
    widest = max(map(len, rows))
    body = [row for row in rows[header_count:] if len(row) > 1 and (has_figure(row) or 2 * len(row) >= widest)]
    of_headers = _widened([], header[::-1])
    of_values = _widened([], sorted(body, key=len, reverse=True))
    if len(of_headers) == len(of_values):
        paired = [around(pair) for pair in zip(of_headers, of_values, strict=True)]
        if all(left.right <= right.left for left, right in pairwise(paired)):
            return paired
    return _with_split_columns_joined(_widened(of_values, header[::-1]), header, body)


def _widened(columns: list[BoundingBox], rows: list[Row]) -> list[BoundingBox]:
    """Each cell widens its column, or adds one. A cell that bridges two, or shares one in its row, changes none."""
    columns = list(columns)
    for row in rows:
        for cell in row:
            reached = _columns_reached(cell, columns)
            if not reached:
                insort(columns, cell.box)
            elif len(reached) == 1 and sum(other.box.shares_width(columns[reached[0]]) for other in row) == 1:
                columns[reached[0]] = around((columns[reached[0]], cell.box))
    return columns


def table_of(rows: list[Row], columns: list[BoundingBox], has_header: bool = True) -> LetterTable:
    """Puts each cell in its column. If a header's column is not certain, then no row's is."""
    header = rows[: _count_header_rows(rows)] if has_header else []
    headed = _columns_used((cell for row in _lowest_headers(header) for cell in row), columns)
    table = LetterTable()
    for index, row in enumerate(header):
        spans = [_span_of_header(cell, row, header[index + 1 :], columns) for cell in row]
        table.rows.append(_table_row(row, spans, columns))
    is_header_unsure = any(row.fault for row in table.rows)
    table.rows += [_body_row(row, columns, headed) for row in rows[len(header) :]]
    if is_header_unsure:
        for table_row in table.rows:
            table_row.fault = unsure_columns()
    return table


def _span_of_header(cell: PdfCell, row: Row, lower: list[Row], columns: list[BoundingBox]) -> list[int]:
    grouped = _headers_under(cell, row, lower)
    return sorted(_columns_used(grouped, columns)) if len(grouped) > 1 else _columns_reached(cell, columns)


def _body_row(row: Row, columns: list[BoundingBox], headed: set[int]) -> TableRow:
    spans = [_columns_reached(cell, columns) for cell in row]
    empty_headed = headed.difference(*spans)
    if len(row) == 1:
        spans = [spans[0][:1]]  # a heading or a note may run across the table
    table_row = _table_row(row, spans, columns)
    for span in filter(None, spans):
        # A value with no header, beside a header with no value, may belong to it.
        may_be_astray = span[0] not in headed and not empty_headed.isdisjoint((span[0] - 1, span[0] + 1))
        if len(span) > 1 or may_be_astray:
            table_row.fault = unsure_columns()
    return table_row


def _table_row(row: Row, spans: list[list[int]], columns: list[BoundingBox]) -> TableRow:
    """Lays each cell over its span of columns. It is a fault if a cell has none, or finds its first one taken."""
    table_row = TableRow()
    next_free = 0
    for cell, span in zip(row, spans, strict=True):
        if not span or span[0] < next_free:
            table_row.fault = unsure_columns()
        if span:
            start = max(next_free, span[0])
            width = max(1, span[-1] + 1 - start)
        else:
            start = max(next_free, sum(column.right <= cell.box.left for column in columns))
            width = 1
        table_row.cells += [TableCell() for _ in range(start - next_free)]
        table_row.cells.append(cell.table_cell(width))
        next_free = start + width
    return table_row


def fit_columns(rows: list[Row], columns: list[BoundingBox]) -> bool:
    """Whether these rows could go on a table with these columns."""
    for row in (row for row in rows if len(row) > 1):
        spans = [_columns_reached(cell, columns) for cell in row]
        if any(len(span) != 1 for span in spans) or len({span[0] for span in spans}) < len(row):
            return False
    return 2 * max(map(len, rows)) > len(columns)


def has_figure(row: Row) -> bool:
    return any(_FIGURE_AND_UNIT.fullmatch(cell.text) for cell in row)


def _count_header_rows(rows: list[Row]) -> int:
    """The header ends before the first row with a figure or a numbered tag. If none comes soon, it is a single row."""
    for index, row in enumerate(rows[: MOST_HEADER_ROWS + 1]):
        if has_figure(row) or _TAG.search(row[0].text):
            return index
    return 1


def _lowest_headers(header: list[Row]) -> list[Row]:
    """Returns the header's rows without the cells that stand over several others."""
    return [
        [cell for cell in row if len(_headers_under(cell, row, header[index + 1 :])) < 2]
        for index, row in enumerate(header)
    ]


def _columns_reached(cell: PdfCell, columns: list[BoundingBox]) -> list[int]:
    """Returns the numbers of the columns that the cell reaches into."""
    return [number for number, column in enumerate(columns) if column.shares_width(cell.box)]


def _columns_used(cells: Iterable[PdfCell], columns: list[BoundingBox]) -> set[int]:
    return {number for cell in cells for number in _columns_reached(cell, columns)}


def _clear_of(cells: Iterable[PdfCell], others: Row) -> Row:
    """Returns the cells that stand neither above nor below any of the others."""
    return [cell for cell in cells if not any(cell.box.shares_width(other.box) for other in others)]


def _headers_under(cell: PdfCell, row: Row, lower: list[Row]) -> Row:
    """Returns the headers that this one groups, as "Inlet" does "min" and "max"."""
    if not lower:
        return []
    # A header that is centred over two rows may stand between them, in a row of its own.
    further = _clear_of((below for rest in lower[1:] for below in rest), lower[0])
    next_row = sorted([*lower[0], *further], key=lambda below: below.box.left)
    free = _clear_of(next_row, [other for other in row if other is not cell])
    reached = [below for below in free if below.box.shares_width(cell.box)]
    if any(min(abs(below.box.left - cell.box.left), abs(below.box.right - cell.box.right)) < 1 for below in reached):
        return reached  # it is flush with one of them, and so not centred
    return _best_centred(cell, row, free, reached)


def _best_centred(cell: PdfCell, row: Row, free: Row, reached: Row) -> Row:
    """Returns the run of free headers whose middle is nearest to this one's, if it beats those that it reaches over."""
    best = reached
    least_offset = abs(box_of(best).x - cell.box.x) if best else inf
    for length in range(2, MOST_GROUPED + 1):
        for first in range(len(free) - length + 1):
            run = free[first : first + length]
            box = box_of([run[0], run[-1]])
            offset = abs(box.x - cell.box.x)
            is_nearer = offset < min(least_offset - 1, box.width / 4)
            if is_nearer and sum(other.box.shares_width(box) for other in row) == 1:
                best, least_offset = run, offset
    return best


def _with_split_columns_joined(columns: list[BoundingBox], header: list[Row], body: list[Row]) -> list[BoundingBox]:
    """A header that is set left may miss its values that are set right. The two are joined where that is clear."""
    headed = _columns_used((cell for row in header for cell in row), columns)
    kinds = "".join(_kind_of_column(number, columns, headed, body) for number in range(len(columns)))
    joined: list[BoundingBox] = []
    done = 0
    for run in _SPLIT_COLUMNS.finditer(kinds):
        joined += columns[done : run.start()]
        joined += (around(columns[first : first + 2]) for first in range(run.start(), run.end(), 2))
        done = run.end()
    return joined + columns[done:]


def _kind_of_column(number: int, columns: list[BoundingBox], headed: set[int], body: list[Row]) -> str:
    """Returns "=" for a header with values, and "h" for a header alone.

    Values alone are "l" if they are set left, "r" if they are set right, and "v" if they could be either.
    """
    boxes = [cell.box for row in body for cell in row if cell.box.shares_width(columns[number])]
    if not boxes:
        return "h"
    if number in headed:
        return "h" if _has_figures_further_right(number, columns, headed, body) else "="
    lefts, _, rights, _ = zip(*boxes, strict=True)
    is_left, is_right = (max(edges) - min(edges) < 1 for edges in (lefts, rights))
    if is_left == is_right:
        return "v"
    return "l" if is_left else "r"


def _has_figures_further_right(number: int, columns: list[BoundingBox], headed: set[int], body: list[Row]) -> bool:
    """A spreadsheet sets words left and figures right, so one wide column may look like two."""
    if number + 1 in headed or number + 1 == len(columns):
        return False
    for row in body:
        left = [cell for cell in row if cell.box.shares_width(columns[number])]
        right = [cell for cell in row if cell.box.shares_width(columns[number + 1])]
        is_lone_figure = has_figure(right) and not left
        if has_figure(left) or (right and not is_lone_figure):
            return False
    return True

"""The columns of a table that is only aligned. A row that does not fit them gets a fault."""

import re
from bisect import insort
from itertools import pairwise
from math import inf

from configurator.reading.formats.letter import Table, TableCell, TableRow, unsure_columns
from configurator.reading.formats.pdf_rows import Row, Stack, box_of
from configurator.reading.formats.pdf_words import FIGURE, Box, around

MOST_HEADER_ROWS = 4
MOST_GROUPED = 8  # columns under one header
_TAG = re.compile(r"[A-Za-z]-[0-9]|[0-9]{2}")
_FIGURE_AND_UNIT = re.compile(FIGURE.pattern + r"\S{0,6}")


def columns_of(rows: list[Row]) -> list[Box]:
    """The values set them out, and the headers widen them or add to them."""
    heads = _header_rows(rows)
    header, widest = _lowest_headers(rows[:heads]), max(map(len, rows))
    body = [row for row in rows[heads:] if len(row) > 1 and (has_figure(row) or 2 * len(row) >= widest)]
    named, used = _spread(header[::-1], []), _spread(sorted(body, key=len, reverse=True), [])
    if len(named) == len(used):
        paired = [around(pair) for pair in zip(named, used, strict=True)]
        if all(left.right <= right.left for left, right in pairwise(paired)):
            return paired
    return _paired(_spread(header[::-1], used), header, body)


def _spread(rows: list[Row], columns: list[Box]) -> list[Box]:
    """What bridges two columns, or shares one with its neighbour, changes none."""
    columns = list(columns)
    for row in rows:
        for stack in row:
            hits = _hits(stack, columns)
            if not hits:
                insort(columns, stack.box)
            elif len(hits) == 1 and sum(other.box.shares_width(columns[hits[0]]) for other in row) == 1:
                columns[hits[0]] = around((columns[hits[0]], stack.box))
    return columns


def table_of(rows: list[Row], columns: list[Box], has_header: bool = True) -> Table:
    heads = _header_rows(rows) if has_header else 0
    named = {hit for row in _lowest_headers(rows[:heads]) for stack in row for hit in _hits(stack, columns)}
    table = Table()
    for number, row in enumerate(rows):
        cells: list[TableCell] = []
        filled, sure = 0, True
        for stack in row:
            hits = _hits(stack, columns)
            if len(under := _under(stack, row, rows[number + 1 : heads])) > 1:
                hits = sorted({hit for other in under for hit in _hits(other, columns)})
            if len(row) == 1 and len(hits) > 1 and number >= heads:
                hits = hits[:1]  # a heading or a note across the table
            sure &= bool(hits) and hits[0] >= filled and (len(hits) == 1 or number < heads)
            # A value with no header, beside a header with no value, may belong to it.
            if hits and number >= heads and named and hits[0] not in named:
                taken = {hit for other in row for hit in _hits(other, columns)}
                sure &= not ({hits[0] - 1, hits[0] + 1} & (named - taken))
            start = max(filled, hits[0] if hits else sum(column.right <= stack.box.left for column in columns))
            width = max(1, hits[-1] + 1 - start) if hits else 1
            cells += [*(TableCell() for _ in range(start - filled)), stack.cell(width)]
            filled = start + width
        table.rows.append(TableRow(cells, None if sure else unsure_columns()))
    if any(row.fault for row in table.rows[:heads]):
        for table_row in table.rows:
            table_row.fault = unsure_columns()
    return table


def fit(rows: list[Row], columns: list[Box]) -> bool:
    """Whether these rows could go on a table with these columns."""
    for row in (row for row in rows if len(row) > 1):
        hits = [_hits(stack, columns) for stack in row]
        if any(len(hit) != 1 for hit in hits) or len({hit[0] for hit in hits}) < len(row):
            return False
    return 2 * max(map(len, rows)) > len(columns)


def has_figure(row: Row) -> bool:
    return any(_FIGURE_AND_UNIT.fullmatch(stack.text) for stack in row)


def _header_rows(rows: list[Row]) -> int:
    """Those above the first row with a figure, or with a numbered tag at its start."""
    first = next((number for number, row in enumerate(rows) if has_figure(row) or _TAG.search(row[0].text)), len(rows))
    return first if first <= MOST_HEADER_ROWS and first < len(rows) else 1


def _lowest_headers(header: list[Row]) -> list[Row]:
    """Without those that stand over several others."""
    return [[one for one in row if len(_under(one, row, header[n + 1 :])) < 2] for n, row in enumerate(header)]


def _hits(stack: Stack, columns: list[Box]) -> list[int]:
    return [number for number, column in enumerate(columns) if column.shares_width(stack.box)]


def _under(stack: Stack, row: Row, lower: list[Row]) -> Row:
    """The headers of the next row that this one is centred over, or else those that it reaches over."""
    if not lower:
        return []
    # A header that is centred over two rows may stand between them, in a row of its own.
    further = [
        one for rest in lower[1:] for one in rest if not any(one.box.shares_width(options.box) for options in lower[0])
    ]
    next_row = sorted([*lower[0], *further], key=lambda one: one.box.left)
    free = [below for below in next_row if not any(below.box.shares_width(one.box) for one in row if one is not stack)]
    best = [below for below in free if below.box.shares_width(stack.box)]
    if any(min(abs(below.box.left - stack.box.left), abs(below.box.right - stack.box.right)) < 1 for below in best):
        return best
    nearest = abs(box_of(best).x - stack.box.x) if best else inf
    for first, last in ((at, at + more) for more in range(1, MOST_GROUPED) for at in range(len(free) - more)):
        whole = box_of([free[first], free[last]])
        off = abs(whole.x - stack.box.x)
        if off < min(nearest - 1, whole.width / 4) and sum(one.box.shares_width(whole) for one in row) == 1:
            best, nearest = free[first : last + 1], off
    return best


def _paired(columns: list[Box], header: list[Row], body: list[Row]) -> list[Box]:
    """A header may miss its values, if one is set left and the other right. They are joined where that is clear."""
    named = {hit for row in header for stack in row for hit in _hits(stack, columns)}
    kinds = ""
    for number, column in enumerate(columns):
        values = [stack.box for row in body for stack in row if stack.box.shares_width(column)]
        is_open = not values or (number in named and _takes_figures(number, columns, named, body))
        kinds += "h" if is_open else "=" if number in named else _alignment(values)
    paired, done = [], 0
    # h is a header alone. Values alone are set left (l), set right (r), or could be either (v).
    for found in re.finditer(r"(?<![^=])(?:(?:h[rv])+|(?:[lv]h)+)(?![^=])|(?:[lv]h)*lh|hr(?:h[rv])*", kinds):
        paired += columns[done : found.start()]
        paired += (around(columns[at : at + 2]) for at in range(found.start(), found.end(), 2))
        done = found.end()
    return paired + columns[done:]


def _takes_figures(number: int, columns: list[Box], named: set[int], body: list[Row]) -> bool:
    """A spreadsheet sets words left and figures right, so one wide column may look like two."""
    if number + 1 in named or number + 1 == len(columns):
        return False
    words, figures = (
        [[one for one in row if one.box.shares_width(columns[at])] for row in body] for at in (number, number + 1)
    )
    return all(
        not has_figure(left) and (not right or (not left and has_figure(right)))
        for left, right in zip(words, figures, strict=True)
    )


def _alignment(values: list[Box]) -> str:
    lefts, _, rights, _ = zip(*values, strict=True)
    is_left, is_right = (max(edges) - min(edges) < 1 for edges in (lefts, rights))
    return "v" if is_left == is_right else "l" if is_left else "r"

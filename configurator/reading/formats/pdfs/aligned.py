"""The tables of a PDF page that no lines draw: their rows, and then their columns.

Programs write a table cell by cell. So the order of writing tells the second line of a cell from the next row.
"""

import re
from bisect import insort
from itertools import pairwise
from math import inf

from configurator.reading.formats.letter import LetterRun, LetterTable, Paragraph, TableCell, TableRow, unsure_columns
from configurator.reading.formats.pdfs.content import too_much_drawn
from configurator.reading.formats.pdfs.words import FIGURE, BoundingBox, PdfPhrase, around, runs_of_lines

MOST_WRAPPED_LINES = 12
MOST_PHRASES_IN_A_LINE = 80
MOST_HEADER_ROWS = 4
MOST_GROUPED = 8  # columns under one header
_TAG = re.compile(r"[A-Za-z]-[0-9]|[0-9]{2}")
_FIGURE_AND_UNIT = re.compile(FIGURE.pattern + r"\S{0,6}")


class Stack:
    """The lines of one cell."""

    def __init__(self, phrases: list[PdfPhrase]) -> None:
        self.phrases = phrases
        self.box = around(phrase.box for phrase in phrases)
        self.text = " ".join(phrase.text for phrase in phrases)
        self.size = phrases[0].main.size

    def runs(self) -> list[LetterRun]:
        return runs_of_lines([[phrase] for phrase in self.phrases])

    def cell(self, columns: int = 1) -> TableCell:
        return TableCell([Paragraph(self.runs())], columns)


Row = list[Stack]


def box_of(row: Row) -> BoundingBox:
    return around(stack.box for stack in row)


def rows_of(lines: list[list[PdfPhrase]]) -> list[Row]:
    """Of level text, top to bottom."""
    phrases = sorted((phrase for line in lines for phrase in line), key=lambda phrase: phrase.words[0].order)
    if any(len(line) > MOST_PHRASES_IN_A_LINE for line in lines):
        raise too_much_drawn()
    beside = _neighbours(lines)
    chains = _chains(phrases, beside)
    # A run of figures is a column that was written downwards, and so is what stands beside it.
    columns = [Stack(chain).box for chain in chains if sum(bool(FIGURE.fullmatch(one.text)) for one in chain) > 1]
    stacks: list[Stack] = []
    for chain in chains:
        stack = Stack(chain)
        is_cell = len(chain) <= MOST_WRAPPED_LINES and any(beside[phrase] for phrase in chain)
        if is_cell and not any(stack.box.shares_height(column) for column in columns):
            stacks.append(stack)
        else:
            stacks += (Stack([phrase]) for phrase in chain)
    return _level_together(_written_across(stacks))


def _neighbours(lines: list[list[PdfPhrase]]) -> dict[PdfPhrase, list[PdfPhrase]]:
    """For each phrase, the others at its height. A centred cell stands half a line off."""
    beside = {}
    for number, line in enumerate(lines):
        near = [other for others in lines[max(0, number - 1) : number + 2] for other in others]
        for phrase in line:
            beside[phrase] = [other for other in near if other is not phrase and other.box.shares_height(phrase.box)]
    return beside


def _chains(phrases: list[PdfPhrase], beside: dict[PdfPhrase, list[PdfPhrase]]) -> list[list[PdfPhrase]]:
    chains: list[list[PdfPhrase]] = []
    for phrase, after in zip(phrases, [*phrases[1:], None], strict=False):
        chain = chains[-1] if chains else []
        if chain and _wraps(chain[-1], phrase):
            members = [*chain[-MOST_WRAPPED_LINES:], phrase]
            box = around(member.box for member in members)
            others = [other for member in members for other in beside[member]]
            # A line by itself above the first cell of a row is a heading, unless the cell goes on below.
            is_heading = (
                not any(beside[member] for member in members[:-1])
                and beside[phrase]
                and all(other.box.left > phrase.box.left for other in beside[phrase])
                and not (after and _wraps(phrase, after))
            )
            if not is_heading and not any(other.box.shares_width(box) for other in others):
                chain.append(phrase)
                continue
        chains.append([phrase])
    return chains


def _wraps(above: PdfPhrase, below: PdfPhrase) -> bool:
    step = (below.main.baseline - above.main.baseline) / above.main.size
    return 0.8 < step < 1.65 and above.box.shares_width(below.box) and abs(above.main.size - below.main.size) < 0.5


def _written_across(stacks: list[Stack]) -> list[Row]:
    rows: list[Row] = [stacks[:1]] if stacks else []
    for number, (last, stack) in enumerate(pairwise(stacks)):
        box = box_of(rows[-1])
        before = stacks[number - 1].box if number else None
        ends_column = before and before.shares_width(last.box) and stack.box.top < before.bottom <= last.box.top
        # A cell that is merged over several rows stands lower than the first of them.
        is_higher = 0 <= box.top - stack.box.bottom < 5 * stack.size and not ends_column
        if stack.box.left >= last.box.right and (stack.box.shares_height(box) or is_higher):
            rows[-1].append(stack)
        else:
            rows.append([stack])
    return rows


def _level_together(pieces: list[Row]) -> list[Row]:
    """Joins what stands on one line but was written apart, such as the entries of a form."""
    rows: list[Row] = []
    for piece in sorted(pieces, key=lambda piece: box_of(piece).top):
        if rows and _are_level(rows[-1], piece):
            rows[-1] = sorted(rows[-1] + piece, key=lambda stack: stack.box.left)
        else:
            rows.append(piece)
    return rows


def _are_level(above: Row, below: Row) -> bool:
    if box_of(below).top - box_of(above).top < 0.5 * min(above[0].size, below[0].size):
        return True
    # Some programs write all the wrapped cells last.
    are_wrapped = all(len(stack.phrases) > 1 for stack in above)
    collide = any(one.box.shares_width(other.box) for one in above for other in below)
    return are_wrapped and not collide and box_of(below).y < box_of(above).bottom


# Columns. A row that does not fit them gets a fault.


def columns_of(rows: list[Row]) -> list[BoundingBox]:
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


def _spread(rows: list[Row], columns: list[BoundingBox]) -> list[BoundingBox]:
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


def table_of(rows: list[Row], columns: list[BoundingBox], has_header: bool = True) -> LetterTable:
    heads = _header_rows(rows) if has_header else 0
    named = {hit for row in _lowest_headers(rows[:heads]) for stack in row for hit in _hits(stack, columns)}
    table = LetterTable()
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


def fit(rows: list[Row], columns: list[BoundingBox]) -> bool:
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


def _hits(stack: Stack, columns: list[BoundingBox]) -> list[int]:
    return [number for number, column in enumerate(columns) if column.shares_width(stack.box)]


def _under(stack: Stack, row: Row, lower: list[Row]) -> Row:
    """The headers of the next row that this one is centred over, or else those that it reaches over."""
    if not lower:
        return []
    # A header that is centred over two rows may stand between them, in a row of its own.
    further = [
        one for rest in lower[1:] for one in rest if not any(one.box.shares_width(other.box) for other in lower[0])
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


def _paired(columns: list[BoundingBox], header: list[Row], body: list[Row]) -> list[BoundingBox]:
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


def _takes_figures(number: int, columns: list[BoundingBox], named: set[int], body: list[Row]) -> bool:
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


def _alignment(values: list[BoundingBox]) -> str:
    lefts, _, rights, _ = zip(*values, strict=True)
    is_left, is_right = (max(edges) - min(edges) < 1 for edges in (lefts, rights))
    return "v" if is_left == is_right else "l" if is_left else "r"

"""Turns the words and lines of one PDF page into paragraphs and tables, from top to bottom.

Tables that are ruled are found first, from the grids that the lines make. `aligned` looks for more in the other words.
"""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import groupby, pairwise, product
from statistics import median_low
from typing import Any, NamedTuple

from pdfplumber.table import edges_to_intersections, intersections_to_cells, merge_edges
from pdfplumber.utils.geometry import bbox_to_rect, obj_to_bbox

from configurator.language.text import Text
from configurator.reading.formats.letter import LIST_MARK, Block, LetterTable, Paragraph, TableCell, TableRow
from configurator.reading.formats.pdfs.aligned import (
    PdfCell,
    Row,
    box_of,
    columns_of,
    fit_columns,
    has_figure,
    rows_of,
    table_of,
)
from configurator.reading.formats.pdfs.content import too_much_drawn
from configurator.reading.formats.pdfs.words import (
    FIGURE,
    UNKNOWN,
    BoundingBox,
    PdfPhrase,
    PdfWord,
    around,
    lines_of,
    runs_of_lines,
)

MOST_PAGE_RULES = 30_000
MOST_CROSSINGS = 8_000
_NEAR = 3.0  # points: lines as close as this meet
_SHORTEST = 6.0  # points: a shorter line is no border
_PARAGRAPH_GAP = 0.8  # ems
_MOST_BANDS = 4  # of a table in which only the columns and the header are ruled
_LABEL = re.compile(r":(\s|$)")
_TYPED_RULE = re.compile(r"[-=_][-=_+ ]{2,}")  # "-----+-----"
_FRAME_WIDTH = 300  # points: a cell as wide may hold a layout of its own

Edge = dict[str, Any]  # a line, as pdfplumber takes it


# The grids that lines draw.


class RuledGrid(NamedTuple):
    box: BoundingBox
    cells: list[BoundingBox]
    xs: list[float]  # where the borders of its columns are
    ys: list[float]  # and those of its rows

    def span(self, cell: BoundingBox) -> tuple[range, range]:
        """Returns the rows and the columns that a cell covers."""
        return (
            range(bisect_left(self.ys, cell.top), bisect_left(self.ys, cell.bottom)),
            range(bisect_left(self.xs, cell.left), bisect_left(self.xs, cell.right)),
        )


def grids_of(rules: list[BoundingBox]) -> list[RuledGrid]:
    """Returns the grids of at least two columns. The smallest come first, since one may lie in a cell of another."""
    if len(rules) > MOST_PAGE_RULES:
        raise too_much_drawn()
    edges = _merged([_edge(rule) for rule in rules if max(rule.width, rule.height) > 1])
    grids = []
    for group in _connected([edge for edge in edges if max(edge["width"], edge["height"]) >= _SHORTEST]):
        crossings = edges_to_intersections(_merged(group + _border(group)), _NEAR, _NEAR)
        if len(crossings) > MOST_CROSSINGS:
            raise too_much_drawn()
        cells = [BoundingBox(*cell) for cell in intersections_to_cells(crossings)]
        xs = sorted({x for cell in cells for x in (cell.left, cell.right)})
        ys = sorted({y for cell in cells for y in (cell.top, cell.bottom)})
        if len(xs) > 2:
            grids.append(RuledGrid(around(cells), cells, xs, ys))
    return sorted(grids, key=lambda grid: grid.box.width * grid.box.height)


def _border(edges: list[Edge]) -> list[Edge]:
    """Makes the four lines around a table, which may have been drawn without them."""
    box = around(map(_box, edges))
    level = [box._replace(top=y, bottom=y) for y in (box.top, box.bottom)]
    upright = [box._replace(left=x, right=x) for x in (box.left, box.right)]
    return list(map(_edge, level + upright))


def _edge(rule: BoundingBox) -> Edge:
    is_level = rule.width > rule.height
    box = rule._replace(top=rule.y, bottom=rule.y) if is_level else rule._replace(left=rule.x, right=rule.x)
    orientation = "h" if is_level else "v"
    return bbox_to_rect(box) | {"width": box.width, "height": box.height, "doctop": box.top, "orientation": orientation}


def _box(edge: Edge) -> BoundingBox:
    return BoundingBox(*obj_to_bbox(edge))


def _merged(edges: list[Edge]) -> list[Edge]:
    return merge_edges(edges, _NEAR, _NEAR, _NEAR, _NEAR)


def _connected(edges: list[Edge]) -> list[list[Edge]]:
    """Groups the lines that touch one another. Each group has both upright and level lines."""
    level = {number: _box(edge) for number, edge in enumerate(edges) if edge["orientation"] == "h"}
    if len(level) * (len(edges) - len(level)) > 50 * MOST_CROSSINGS:
        raise too_much_drawn()
    groups: list[set[int]] = []
    for number in sorted(set(range(len(edges))) - level.keys()):
        x, top, _, bottom = _box(edges[number])
        met = {
            other
            for other, box in level.items()
            if box.left - _NEAR <= x <= box.right + _NEAR and top - _NEAR <= box.top <= bottom + _NEAR
        }
        if met:
            joined = met.union({number}, *(group for group in groups if not group.isdisjoint(met)))
            groups = [*(group for group in groups if group.isdisjoint(met)), joined]
    return [[edges[number] for number in sorted(group)] for group in groups]


# Tables and paragraphs.


@dataclass
class Piece:
    """A paragraph or a table, with its place. A table keeps its `columns`, since it may go on below or overleaf."""

    box: BoundingBox
    block: Block
    columns: list[BoundingBox] = field(default_factory=list)


def unruled_rows(words: list[PdfWord]) -> list[Row]:
    lines = lines_of([word for word in words if word.main.turns == 0])
    text_lines = [line for line in lines if not all(_TYPED_RULE.fullmatch(phrase.text) for phrase in line)]
    return rows_of(list(map(_with_list_mark, text_lines)))


def turned_text(words: list[PdfWord]) -> list[Block]:
    return [Paragraph(line[0].runs()) for line in lines_of([word for word in words if word.main.turns != 0])]


def ruled_tables(words: list[PdfWord], grids: list[RuledGrid]) -> tuple[list[Piece], list[PdfWord]]:
    """Returns the outermost tables, and the words that are in none."""
    tables: list[Piece] = []
    for grid in grids:
        owner = {place: cell for cell in grid.cells for place in product(*grid.span(cell))}
        inside: dict[BoundingBox | None, list[PdfWord]] = {}
        for word in words:
            place = bisect_right(grid.ys, word.box.y) - 1, bisect_right(grid.xs, word.box.x) - 1
            is_slanted = word.main.turns is None  # a watermark is in no cell
            inside.setdefault(None if is_slanted else owner.get(place), []).append(word)
        words = inside.pop(None, [])
        if inside:
            inner = [table for table in tables if any(cell.holds(table.box) for cell in grid.cells)]
            columns = [grid.box._replace(left=left, right=right) for left, right in pairwise(grid.xs)]
            tables = [table for table in tables if table not in inner]
            tables.append(Piece(grid.box, _ruled_table(grid, owner, inside, inner), columns))
    return tables, words


def pieces_of(rows: list[Row], tables: list[Piece], earlier: list[BoundingBox]) -> list[Piece]:
    """Sorts unruled rows into tables and paragraphs, among the ruled `tables`.

    `earlier` are the columns of the last table before these rows, which they may continue.
    """
    pieces = list(tables)
    above: Row = []
    for run in _table_candidates(rows, [table.box for table in tables]):
        box = around(map(box_of, run))
        first = run[0]
        if _continues_table(run, earlier):
            pieces.append(Piece(box, table_of(run, earlier, has_header=False), earlier))
        elif len(run) > 1:
            # A header that is repeated overleaf has the columns that the page before has settled.
            columns = earlier if not above and _repeats_header(run, earlier) else columns_of(run)
            pieces.append(_table_or_form(box, run, columns))
            earlier = pieces[-1].columns
        elif len(first) > 1:
            pieces.append(Piece(box, _without_columns(run)))
        else:
            apart = not above or _gap(above, first) > _PARAGRAPH_GAP or abs(above[0].size - first[0].size) > 1
            pieces.append(Piece(box, Paragraph(first[0].runs(), apart)))
        above = run[-1]
    return sorted(pieces, key=lambda piece: (piece.box.top, piece.box.left))


def _continues_table(run: list[Row], columns: list[BoundingBox]) -> bool:
    starts_with_values = len(run[0]) > 1 and has_figure(run[0]) and not _is_labelled(run[0])
    return bool(columns) and starts_with_values and fit_columns(run, columns)


def _table_or_form(box: BoundingBox, run: list[Row], columns: list[BoundingBox]) -> Piece:
    """Rows that mostly start with a label are a form, which need not keep to columns."""
    table = table_of(run, columns)
    if any(row.fault for row in table.rows) and 2 * sum(map(_is_labelled, run)) > len(run):
        return Piece(box, _without_columns(run))
    return Piece(box, table, columns)


def _without_columns(rows: list[Row]) -> LetterTable:
    return LetterTable([TableRow([cell.table_cell() for cell in row]) for row in rows])


def _repeats_header(run: list[Row], columns: list[BoundingBox]) -> bool:
    body = [row for row in run if has_figure(row)]
    return (
        bool(body and columns)
        and fit_columns(body, columns)
        and not any(row.fault for row in table_of(run, columns).rows)
    )


def _with_list_mark(line: list[PdfPhrase]) -> list[PdfPhrase]:
    """Joins a list's mark or a tick box to its text, so that it makes no column. A bullet becomes a dash."""
    if len(line) != 2:
        return line
    mark, text = line
    if not LIST_MARK.fullmatch(mark.text) and mark.text not in (UNKNOWN, "☒", "☐"):
        return line
    if len(mark.text) == 1 and mark.text not in "*☒☐":
        mark.words[0].glyphs[0].text = "-"
    return [PdfPhrase(mark.words + text.words)]


def _gap(above: Row, below: Row) -> float:
    """Returns the space between two rows, in ems."""
    return (box_of(below).top - box_of(above).bottom) / below[0].size


def _is_labelled(row: Row) -> bool:
    return bool(_LABEL.search(row[0].text))


def _table_candidates(rows: list[Row], tables: list[BoundingBox]) -> list[list[Row]]:
    """Groups the rows that may be one table. Every other row is a group by itself."""
    runs: list[list[Row]] = []
    for row, after in zip(rows, [*rows[1:], []], strict=False):
        run = runs[-1] if runs else []
        is_cut = run and any(box_of(run[-1]).top < table.top < box_of(row).top for table in tables)
        if run and not is_cut and _goes_on(run, row, after):
            run.append(row)
        else:
            runs.append([row])
    return [part for run in runs for part in _without_labels(run)]


def _goes_on(run: list[Row], row: Row, after: Row) -> bool:
    """Whether the row belongs to the table that the run has begun."""
    if len(run) == 1 and len(run[0]) == 1:
        return _heads_a_group(run[0][0], row)
    gaps = [_gap(above, below) for above, below in pairwise(run[-6:])]
    gap = _gap(run[-1], row)
    if gap > _widest_gap(gaps, row):
        return False
    if len(row) > 1:
        # Words under figures, in other columns, are the header of another table.
        return has_figure(row) or not has_figure(run[-1]) or len(row) == 2 or fit_columns([row], _columns_so_far(run))
    # A single cell within one column is wrapped text if it is indented, or a sub-heading if the table goes on below.
    [cell] = row
    fullest = max(run[-12:], key=len)
    if sum(other.box.shares_width(cell.box) for other in fullest) > 1:
        return False
    is_indented = cell.box.left > fullest[0].box.right and gap <= max(gaps, default=1) + 0.2
    return is_indented or (len(after) > 2 and has_figure(after) and fit_columns([after], _columns_so_far(run)))


def _widest_gap(gaps: list[float], row: Row) -> float:
    """Returns how many ems may lie above a table's next row: about a line more than between its rows so far."""
    if not gaps:
        return 3
    return max(median_low(gaps) + 0.9, 1.5 if has_figure(row) else 0)


def _heads_a_group(cell: PdfCell, row: Row) -> bool:
    """Whether a lone cell groups the headers below, as “Inlet” does “min” and “max”. A title is set otherwise."""
    if len(row) < 2 or has_figure(row) or _is_labelled([cell]) or _is_labelled(row):
        return False
    is_alike = cell.phrases[0].main.font == row[0].phrases[0].main.font and abs(cell.size - row[0].size) < 0.5
    is_within = cell.box.left > row[0].box.right and cell.box.width < box_of(row).width / 2
    return is_alike and is_within and _gap([cell], row) < 1


def _columns_so_far(run: list[Row]) -> list[BoundingBox]:
    """Only the first and the last rows are used, so that a long table is not measured again for each row."""
    return columns_of(run[:6] + run[6:][-6:])


def _without_labels(run: list[Row]) -> list[list[Row]]:
    """Labelled values that stand close above or below a table are no part of it."""
    plain = [number for number, row in enumerate(run) if not _is_labelled(row)]
    if sum(len(run[number]) > 2 for number in plain) < 2:
        return [run]
    start, end = plain[0], plain[-1] + 1
    return [*([row] for row in run[:start]), run[start:end], *([row] for row in run[end:])]


def _ruled_table(
    grid: RuledGrid,
    owner: dict[tuple[int, int], BoundingBox],
    inside: dict[BoundingBox | None, list[PdfWord]],
    inner: list[Piece],
) -> LetterTable:
    """Builds a grid's table. `owner` gives the cell at each row and column, and `inside` the words of each cell."""
    table = LetterTable()
    for number in range(len(grid.ys) - 1):
        row, boxes = TableRow(), []
        for column in range(len(grid.xs) - 1):
            box = owner.get((number, column))
            if box is None:
                row.cells.append(TableCell())
            elif (box.top, box.left) == (grid.ys[number], grid.xs[column]):  # a merged cell is read at its top left
                rows, columns = grid.span(box)
                blocks = _cell_content(box, inside.get(box, []), [piece for piece in inner if box.holds(piece.box)])
                row.cells.append(TableCell(blocks, len(columns), len(rows)))
                boxes.append(box)
        cells = [inside.get(box, []) for box in boxes]
        has_every_column = len(boxes) == len(grid.xs) - 1
        if len(grid.ys) - 1 <= _MOST_BANDS and has_every_column and _holds_rows(cells):
            table.rows += table_of(rows_of(_cell_lines(cells)), boxes, has_header=False).rows
            continue
        if any(_overflows(box, words) for box, words in zip(boxes, cells, strict=True)):
            row.fault = Text("Text runs over the border of a cell, so it may be read in the wrong column.")
        table.rows.append(row)
    return table


def _cell_content(box: BoundingBox, words: list[PdfWord], inner: list[Piece]) -> list[Block]:
    """A cell that holds a table, or is wide and has columns of its own, is laid out like a page."""
    lines = lines_of(words)
    if inner or (box.width > _FRAME_WIDTH and sum(len(line) > 1 for line in lines) > 1):
        return [*(piece.block for piece in pieces_of(unruled_rows(words), inner, [])), *turned_text(words)]
    return [Paragraph(runs_of_lines(lines))]


def _overflows(box: BoundingBox, words: list[PdfWord]) -> bool:
    if any(word.box.left < box.left - 2 or word.box.right > box.right + 2 for word in words):
        return True
    if any(word.next_in_sentence and word.next_in_sentence.box.x > box.right for word in words):
        return True
    # Text that ran in from the next cell overlaps this cell's own.
    return any(left.box.right > right.box.left + 1 for line in lines_of(words) for left, right in pairwise(line))


def _holds_rows(cells: list[list[PdfWord]]) -> bool:
    """Whether one ruled band holds several rows: its first cell has several lines, and some cell several figures."""
    columns = [lines for lines in map(lines_of, cells) if lines]
    figure_counts = [sum(1 for line in lines if FIGURE.fullmatch(line[0].text)) for lines in columns]
    return bool(columns) and len(columns[0]) > 1 and max(figure_counts) > 1


def _cell_lines(cells: list[list[PdfWord]]) -> list[list[PdfPhrase]]:
    """Returns the lines that run through these cells, with their phrases cut at each border."""
    column = {word: number for number, words in enumerate(cells) for word in words}
    return [
        [PdfPhrase(list(words)) for phrase in line for _, words in groupby(phrase.words, column.get)]
        for line in lines_of(list(column))
    ]

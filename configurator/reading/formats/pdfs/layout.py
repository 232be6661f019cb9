"""A PDF page as paragraphs and tables, top to bottom."""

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
from configurator.reading.formats.pdfs.aligned import Row, Stack, box_of, columns_of, fit, has_figure, rows_of, table_of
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
_NEAR = 3.0  # points
_SHORTEST = 6.0

Edge = dict[str, Any]
_LABEL = re.compile(r":(\s|$)")
_TYPED_RULE = re.compile(r"[-=_][-=_+ ]{2,}")
_FRAME_WIDTH = 300  # points: a cell as wide may hold a layout of its own


# The grids that lines draw.


class RuledGrid(NamedTuple):
    box: BoundingBox
    cells: list[BoundingBox]
    xs: list[float]
    ys: list[float]

    def span(self, cell: BoundingBox) -> tuple[range, range]:
        """Its rows and its columns."""
        return (
            range(bisect_left(self.ys, cell.top), bisect_left(self.ys, cell.bottom)),
            range(bisect_left(self.xs, cell.left), bisect_left(self.xs, cell.right)),
        )


def grids_of(rules: list[BoundingBox]) -> list[RuledGrid]:
    """The smallest first. A table may lack its outer border."""
    if len(rules) > MOST_PAGE_RULES:
        raise too_much_drawn()
    edges = _merged([_edge(rule) for rule in rules if max(rule.width, rule.height) > 1])
    grids = []
    for group in _connected([edge for edge in edges if max(edge["width"], edge["height"]) >= _SHORTEST]):
        left, top, right, bottom = around(map(_box, group))
        border = [(left, top, right, top), (left, bottom, right, bottom), (left, top, left, bottom)]
        border.append((right, top, right, bottom))
        crossings = edges_to_intersections(
            _merged(group + [_edge(BoundingBox(*side)) for side in border]), _NEAR, _NEAR
        )
        if len(crossings) > MOST_CROSSINGS:
            raise too_much_drawn()
        cells = [BoundingBox(*cell) for cell in intersections_to_cells(crossings)]
        xs = sorted({x for cell in cells for x in (cell.left, cell.right)})
        if len(xs) > 2:
            grids.append(
                RuledGrid(around(cells), cells, xs, sorted({y for cell in cells for y in (cell.top, cell.bottom)}))
            )
    return sorted(grids, key=lambda grid: grid.box.width * grid.box.height)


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
    """Each set of lines that touch, if some are upright and some level."""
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
    """`columns` are those of a table, which may go on below or overleaf."""

    box: BoundingBox
    block: Block
    columns: list[BoundingBox] = field(default_factory=list)


def loose_rows(words: list[PdfWord]) -> list[Row]:
    lines = lines_of([word for word in words if word.main.turns == 0])
    return rows_of(
        [_with_list_mark(line) for line in lines if not all(_TYPED_RULE.fullmatch(one.text) for one in line)]
    )


def turned_text(words: list[PdfWord]) -> list[Block]:
    return [Paragraph(line[0].runs()) for line in lines_of([word for word in words if word.main.turns != 0])]


def ruled_tables(words: list[PdfWord], grids: list[RuledGrid]) -> tuple[list[Piece], list[PdfWord]]:
    """The outermost tables, and the words that are in none."""
    tables: list[Piece] = []
    for grid in grids:
        owner = {place: cell for cell in grid.cells for place in product(*grid.span(cell))}
        inside: dict[BoundingBox | None, list[PdfWord]] = {}
        for word in words:
            place = bisect_right(grid.ys, word.box.y) - 1, bisect_right(grid.xs, word.box.x) - 1
            inside.setdefault(owner.get(place) if word.main.turns is not None else None, []).append(word)
        words = inside.pop(None, [])
        if inside:
            inner = [table for table in tables if any(cell.holds(table.box) for cell in grid.cells)]
            columns = [grid.box._replace(left=left, right=right) for left, right in pairwise(grid.xs)]
            tables = [table for table in tables if table not in inner]
            tables.append(Piece(grid.box, _ruled(grid, owner, inside, inner), columns))
    return tables, words


def pieces_of(rows: list[Row], tables: list[Piece], earlier: list[BoundingBox]) -> list[Piece]:
    """`earlier` are the columns of the last table before these."""
    pieces = list(tables)
    above: Row = []
    for run in _table_candidates(rows, [table.box for table in tables]):
        box = around(map(box_of, run))
        if len(run[0]) > 1 and earlier and has_figure(run[0]) and not _is_labelled(run[0]) and fit(run, earlier):
            pieces.append(Piece(box, table_of(run, earlier, has_header=False), earlier))
        elif len(run) > 1:
            # A header that is repeated overleaf has the columns that the page before has settled.
            columns = earlier if not above and _repeats(run, earlier) else columns_of(run)
            table = table_of(run, columns)
            if any(row.fault for row in table.rows) and 2 * sum(map(_is_labelled, run)) > len(run):
                table, columns = LetterTable([TableRow([stack.cell() for stack in row]) for row in run]), []
            pieces.append(Piece(box, table, columns))
            earlier = columns
        elif len(run[0]) > 1:
            pieces.append(Piece(box, LetterTable([TableRow([stack.cell() for stack in run[0]])])))
        else:
            [[stack]] = run
            apart = not above or _gap(above, run[0]) > 0.8 or abs(above[0].size - stack.size) > 1
            pieces.append(Piece(box, Paragraph(stack.runs(), apart)))
        above = run[-1]
    return sorted(pieces, key=lambda piece: (piece.box.top, piece.box.left))


def _repeats(run: list[Row], columns: list[BoundingBox]) -> bool:
    body = [row for row in run if has_figure(row)]
    return bool(body and columns) and fit(body, columns) and not any(row.fault for row in table_of(run, columns).rows)


def _with_list_mark(line: list[PdfPhrase]) -> list[PdfPhrase]:
    if len(line) == 2 and (LIST_MARK.fullmatch(line[0].text) or line[0].text in (UNKNOWN, "☒", "☐")):
        if len(line[0].text) == 1 and line[0].text not in "*☒☐":
            line[0].words[0].glyphs[0].text = "-"
        return [PdfPhrase(line[0].words + line[1].words)]
    return line


def _gap(above: Row, below: Row) -> float:
    """In ems."""
    return (box_of(below).top - box_of(above).bottom) / below[0].size


def _is_labelled(row: Row) -> bool:
    return bool(_LABEL.search(row[0].text))


def _table_candidates(rows: list[Row], tables: list[BoundingBox]) -> list[list[Row]]:
    """The rows that may be one table. Every other row is by itself."""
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
    gaps = [_gap(above, below) for above, below in pairwise(run[-6:])]
    widest_gap = max(1.5 if has_figure(row) else 0, median_low(gaps) + 0.9) if gaps else 3
    if len(run) == 1 == len(run[0]):
        return _heads_a_group(run[0][0], row)
    if _gap(run[-1], row) > widest_gap:
        return False
    if len(row) > 1:
        # Words under figures, in other columns, are the header of another table.
        return has_figure(row) or not has_figure(run[-1]) or len(row) == 2 or fit([row], _columns_so_far(run))
    fullest = max(run[-12:], key=len)
    if sum(stack.box.shares_width(row[0].box) for stack in fullest) > 1:
        return False
    is_indented = row[0].box.left > fullest[0].box.right and _gap(run[-1], row) <= max(gaps, default=1) + 0.2
    return is_indented or (len(after) > 2 and has_figure(after) and fit([after], _columns_so_far(run)))


def _heads_a_group(stack: Stack, row: Row) -> bool:
    """As “Inlet” does over “min” and “max”. A title is set otherwise than the headers, or further off."""
    if len(row) < 2 or has_figure(row) or _is_labelled([stack]) or _is_labelled(row):
        return False
    is_alike = stack.phrases[0].main.font == row[0].phrases[0].main.font and abs(stack.size - row[0].size) < 0.5
    is_within = stack.box.left > row[0].box.right and stack.box.width < box_of(row).width / 2
    return is_alike and is_within and _gap([stack], row) < 1


def _columns_so_far(run: list[Row]) -> list[BoundingBox]:
    return columns_of(run[:6] + run[6:][-6:])


def _without_labels(run: list[Row]) -> list[list[Row]]:
    """Labelled values that stand close above or below a table are no part of it."""
    plain = [number for number, row in enumerate(run) if not _is_labelled(row)]
    if sum(len(run[number]) > 2 for number in plain) < 2:
        return [run]
    return [
        *([row] for row in run[: plain[0]]),
        run[plain[0] : plain[-1] + 1],
        *([row] for row in run[plain[-1] + 1 :]),
    ]


def _ruled(
    grid: RuledGrid,
    owner: dict[tuple[int, int], BoundingBox],
    inside: dict[BoundingBox | None, list[PdfWord]],
    inner: list[Piece],
) -> LetterTable:
    table = LetterTable()
    for number in range(len(grid.ys) - 1):
        row, boxes = TableRow(), []
        for column in range(len(grid.xs) - 1):
            box = owner.get((number, column))
            if box is None:
                row.cells.append(TableCell())
            elif (box.top, box.left) == (grid.ys[number], grid.xs[column]):
                rows, columns = grid.span(box)
                blocks = _content(box, inside.get(box, []), [piece for piece in inner if box.holds(piece.box)])
                row.cells.append(TableCell(blocks, len(columns), len(rows)))
                boxes.append(box)
        cells = [inside.get(box, []) for box in boxes]
        if len(grid.ys) <= 5 and len(boxes) == len(grid.xs) - 1 and _holds_rows(cells):
            table.rows += table_of(rows_of(_cell_lines(cells)), boxes, has_header=False).rows
            continue
        if any(_overflows(box, words) for box, words in zip(boxes, cells, strict=True)):
            row.fault = Text("Text runs over the border of a cell, so it may be read in the wrong column.")
        table.rows.append(row)
    return table


def _content(box: BoundingBox, words: list[PdfWord], inner: list[Piece]) -> list[Block]:
    lines = lines_of(words)
    if inner or (box.width > _FRAME_WIDTH and sum(len(line) > 1 for line in lines) > 1):
        return [*(piece.block for piece in pieces_of(loose_rows(words), inner, [])), *turned_text(words)]
    return [Paragraph(runs_of_lines(lines))]


def _overflows(box: BoundingBox, words: list[PdfWord]) -> bool:
    if any(word.box.left < box.left - 2 or word.box.right > box.right + 2 for word in words):
        return True
    if any(word.next_in_sentence and word.next_in_sentence.box.x > box.right for word in words):
        return True
    return any(a.box.right > b.box.left + 1 for line in lines_of(words) for a, b in pairwise(line))


def _holds_rows(cells: list[list[PdfWord]]) -> bool:
    """Whether only the columns are ruled: then one band has several tags, and figures on several lines."""
    lines = [lines for words in cells if (lines := lines_of(words))]
    figures = [sum(bool(FIGURE.fullmatch(line[0].text)) for line in cell) for cell in lines]
    return bool(lines) and len(lines[0]) > 1 and max(figures) > 1


def _cell_lines(cells: list[list[PdfWord]]) -> list[list[PdfPhrase]]:
    """With a break between phrases at each border."""
    column = {word: number for number, words in enumerate(cells) for word in words}
    return [
        [PdfPhrase(list(words)) for phrase in line for _, words in groupby(phrase.words, column.get)]
        for line in lines_of(list(column))
    ]

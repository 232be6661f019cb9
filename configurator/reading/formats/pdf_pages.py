"""Pages run together: their headers and footers once, and a table that goes on overleaf as one."""

import re
from typing import NamedTuple

from configurator.language.text import Text
from configurator.reading.formats.letter import Block, Table, TableRow, passage_of, runs_of
from configurator.reading.formats.pdf_aligned import Row, box_of, has_figure
from configurator.reading.formats.pdf_layout import Piece, grids_of, loose_rows, pieces_of, ruled_tables, turned_text
from configurator.reading.formats.pdf_words import FIGURE, Box, Word

_MARGIN = 0.12  # of the page's height
_PAGE_NUMBER = r"(?i)(^|\bp[a-zá]*\.? ?|\bs[a-z]+ |\| |^- ){number}(?= ?/ ?\d| [a-z]+ \d| -$|$| \|)"


class Page(NamedTuple):
    box: Box
    rows: list[Row]
    tables: list[Piece]
    turned: list[Block]


def page_of(box: Box, words: list[Word], rules: list[Box]) -> Page:
    tables, loose = ruled_tables(words, grids_of(rules))
    return Page(box, loose_rows(loose), tables, turned_text(loose))


def blocks_of(pages: list[Page]) -> list[Block]:
    margins = [_margin_rows(page, number) for number, page in enumerate(pages, 1)]
    # What stands on only some pages may hold for only those, and stays in its place.
    usual = margins[1:] if len(pages) > 2 else margins  # the first page may have a letterhead
    everywhere = set.intersection(*(set(margin.values()) for margin in usual)) if len(pages) > 1 else set()
    running: dict[tuple[str, bool], Row] = {}
    pieces: list[Piece] = []
    for page, margin in zip(pages, margins, strict=True):
        repeated = {number: key for number, key in margin.items() if key in everywhere}
        for number, key in repeated.items():
            running.setdefault(key, page.rows[number])
        rows = [row for number, row in enumerate(page.rows) if number not in repeated]
        earlier = next((piece.columns for piece in reversed(pieces) if piece.columns), [])
        own = pieces_of(rows, page.tables, earlier)
        pieces += own[1:] if pieces and own and _continue(pieces[-1], own[0]) else own
    headers, footers = (
        [piece.block for key, row in running.items() if key[1] == is_header for piece in pieces_of([row], [], [])]
        for is_header in (True, False)
    )
    turned = {passage_of(runs_of([block])): block for page in pages for block in page.turned}
    return [*headers, *(piece.block for piece in pieces), *footers, *turned.values()]


def _margin_rows(page: Page, page_number: int) -> dict[int, tuple[str, bool]]:
    """The rows that may be a page's header or footer, each with its text and whether it is at the top."""
    found = {}
    room, numbers = _MARGIN * page.box.height, range(len(page.rows))
    for at_top, inwards in ((True, numbers), (False, numbers[::-1])):
        for number in inwards:
            row, box = page.rows[number], box_of(page.rows[number])
            in_margin = box.bottom < page.box.top + room if at_top else box.top > page.box.bottom - room
            is_inward = any((table.box.top < box.top) == at_top for table in page.tables)
            if is_inward or not in_margin or len(row) > 3 or _is_in_table(page.rows, number):
                break
            text = " | ".join(stack.text for stack in row)
            found[number] = (re.sub(_PAGE_NUMBER.format(number=page_number), r"\1#", text), at_top)
    return found


def _is_in_table(rows: list[Row], number: int) -> bool:
    box, reach = box_of(rows[number]), 2 * rows[number][0].size
    near = box._replace(top=box.top - reach, bottom=box.bottom + reach)
    others = [*rows[max(0, number - 1) : number], *rows[number + 1 : number + 2]]
    return len(rows[number]) > 1 and any(
        box_of(other).shares_height(near) and (has_figure(other) or has_figure(rows[number]))
        for other in others
        if abs(len(other) - len(rows[number])) <= 1
    )


def _continue(last: Piece, first: Piece) -> bool:
    """Adds the first table of a page to the last of the page before, if it is the same."""
    if not (isinstance(last.block, Table) and isinstance(first.block, Table) and last.columns):
        return False
    rows = first.block.rows
    repeated = 0
    for above, below in zip(last.block.rows, rows, strict=False):
        if _texts(above) != _texts(below) or _has_figure(below) or not _has_figure_below(rows, repeated):
            break
        repeated += 1
    aligned = len(last.columns) == len(first.columns) and all(map(Box.shares_width, last.columns, first.columns))
    # Under a header that differs at all, the same columns may have other units.
    has_own_header = rows[repeated:] and not _has_figure(rows[repeated]) and _has_figure_below(rows, repeated)
    rows = rows[repeated:]
    is_cut = rows and not _has_figure(rows[0]) and not _texts(rows[0])[0]
    if not aligned or (has_own_header and not is_cut):
        return False
    if is_cut:
        fault = Text("This row may be cut in two by the end of a page.")
        last.block.rows[-1].fault = rows[0].fault = fault
    last.block.rows += rows
    return True


def _texts(row: TableRow) -> list[str]:
    return [passage_of(runs_of(cell.blocks)).shown for cell in row.cells] or [""]


def _has_figure(row: TableRow) -> bool:
    return any(map(FIGURE.fullmatch, _texts(row)))


def _has_figure_below(rows: list[TableRow], number: int) -> bool:
    """Only then is a repeated row known for a header, and not for a second line that is the same."""
    return any(map(_has_figure, rows[number + 1 : number + 5]))

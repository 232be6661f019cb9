"""Reads PDFs that have text. A PDF has no cells or paragraphs, so they are worked out from where the text stands.

Each page goes through `content` (characters and lines), `annotations`, `words` and `layout`. Here the pages are joined.
"""

import io
import logging
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import pdfplumber
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import resolve1

from configurator.errors import InputError
from configurator.language.printable import cited
from configurator.language.text import Text, listed, plural
from configurator.reading.formats.archive import refusing_damage
from configurator.reading.formats.letter import (
    Block,
    LetterTable,
    TableRow,
    passage_of,
    pictures_note,
    runs_of,
    sheet_of,
)
from configurator.reading.formats.pdfs.aligned import MOST_HEADER_ROWS, Row, box_of, has_figure
from configurator.reading.formats.pdfs.annotations import annotate, annotations_of, is_drawing, kind_of
from configurator.reading.formats.pdfs.content import PageContent, Recorder, check_streams
from configurator.reading.formats.pdfs.layout import Piece, grids_of, pieces_of, ruled_tables, turned_text, unruled_rows
from configurator.reading.formats.pdfs.words import FIGURE, UNKNOWN, BoundingBox, PdfWord, around, strike, words_of
from configurator.reading.formats.sheet import Document

MOST_PAGES = 200
_FEW_WORDS = 25  # a page number, a title or a scanner's stamp
_LARGE_PICTURE = 0.25  # of the page
_FULL_SCAN = 0.8  # of the page
_OUTLINED_LETTERS = 100  # so many filled curves are text that was turned into shapes
_MARGIN = 0.12  # of the page's height
_SAME_HEIGHT, _WIDEST_COLUMN = 4, 250  # points
# The 2 of "Page 2 of 3", "Seite 2", "2/3" or "- 2 -".
_PAGE_NUMBER = r"(?i)(^|\bp[a-zá]*\.? ?|\bs[a-z]+ |\| |^- ){number}(?= ?/ ?\d| [a-z]+ \d| -$|$| \|)"

# Without a handler, each flaw that pdfminer mends is printed on the terminal.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(data: bytes) -> Document:
    with refusing_damage():
        if b"%%EOF" not in data.rstrip(b"\0 \r\n")[-2048:]:
            raise ValueError("it is cut short")
        check_streams(data)
        pdf = pdfplumber.open(io.BytesIO(data))
        pages = list(islice(PDFPage.create_pages(pdf.doc), MOST_PAGES + 1))
        if len(pages) > MOST_PAGES:
            raise InputError(Text("The PDF has more than {{ limit }} pages. Split it.", limit=MOST_PAGES))
        if resolve1(pdf.doc.catalog.get("NeedsRendering")):  # its pages only say "Please wait..."
            raise InputError(Text("This PDF is an XFA form. Print it to a new PDF, and send that."))
        if len(pages) < resolve1(resolve1(pdf.doc.catalog["Pages"]).get("Count", 0)):
            raise ValueError("pages are missing")
        reader = _Reader(pdf)
        for number, page in enumerate(pages, 1):
            reader.read_page(page, str(number))
        return reader.document()


class _Reader:
    def __init__(self, pdf: Any) -> None:
        self.recorder = Recorder(pdf.rsrcmgr)
        self.pages: list[PdfPage] = []
        self.troubles: dict[str, list[str]] = defaultdict(list)  # the numbers of the pages that have each
        self.notes: list[Text] = []
        self.pictures = 0
        self.has_text = False
        self.has_files = "EmbeddedFiles" in (resolve1(pdf.doc.catalog.get("Names")) or {})

    def read_page(self, source: Any, number: str) -> None:
        content = self.recorder.read(source)
        annotations = annotations_of(source)
        rules = strike(content.glyphs, content.rules)
        annotate(content, annotations)
        words = words_of(content.glyphs)
        box = content.upright(source.mediabox)
        self.pages.append(_page_of(box, words, rules))

        is_picture = _is_picture(content, words, box)
        if is_picture:
            self.troubles["picture"].append(number)
        else:
            self.pictures += len(content.pictures)
        if hidden := cited(content.painted_over.strip()):
            self.notes.append(
                Text("Page {{ page }}: “{{ text }}” is painted over, and was left out.", page=number, text=hidden)
            )
        if content.invisible:
            self.troubles["recognised"].append(number)
        if _is_unmapped(words):
            self.troubles["unmapped"].append(number)
        if any(map(is_drawing, annotations)):
            self.troubles["drawn"].append(number)
        self.has_files |= any(kind_of(annotation) == "FileAttachment" for annotation in annotations)
        is_scan = is_picture and _share_of_pictures(content, box) > _FULL_SCAN
        self.has_text |= bool(words) and not is_scan

    def document(self) -> Document:
        if not self.has_text:
            if self.troubles["picture"]:
                raise InputError(Text("This PDF is a scan: it has pictures, but no text. Ask for the original file."))
            raise InputError(Text("The PDF has no text."))
        blocks, self.troubles["column"] = _blocks_of(self.pages)
        doubts = list(_doubts(self.troubles))
        if self.has_files:
            doubts.append(
                Text("It holds an embedded file, such as a workbook, which was not read. Send that by itself.")
            )
        return Document([sheet_of(blocks, "pdf")], doubts, [*self.notes, *pictures_note(self.pictures)])


def _share_of_pictures(content: PageContent, page: BoundingBox) -> float:
    return sum(picture.width * picture.height for picture in content.pictures) / (page.width * page.height or 1)


def _is_picture(content: PageContent, words: list[PdfWord], page: BoundingBox) -> bool:
    if not words:
        return bool(content.pictures or content.curves)
    is_mostly_drawn = _share_of_pictures(content, page) > _LARGE_PICTURE or content.curves > _OUTLINED_LETTERS
    return len(words) < _FEW_WORDS and is_mostly_drawn


def _is_unmapped(words: list[PdfWord]) -> bool:
    """Whether a font fails to say what some character is. Unknown bullets have been turned into dashes before this."""
    return any(UNKNOWN in glyph.text or glyph.text < " " for word in words for glyph in word.glyphs)


def _doubts(troubles: dict[str, list[str]]) -> Iterator[Text]:
    if pages := troubles["picture"]:
        yield plural(
            "Page {{ pages }}: a scan or a picture, which was not read.",
            "Pages {{ pages }}: scans or pictures, which were not read.",
            len(pages),
            pages=listed(pages),
        )
    if pages := troubles["recognised"]:
        yield plural(
            "Page {{ pages }}: the text is invisible, as when a scanner has guessed it. Check each figure.",
            "Pages {{ pages }}: the text is invisible, as when a scanner has guessed it. Check each figure.",
            len(pages),
            pages=listed(pages),
        )
    if pages := troubles["unmapped"]:
        yield plural(
            "Page {{ pages }}: the font does not say what some characters are. They are shown as �.",
            "Pages {{ pages }}: the font does not say what some characters are. They are shown as �.",
            len(pages),
            pages=listed(pages),
        )
    if pages := troubles["column"]:
        yield Text(
            "A column stands alone on page {{ pages }}, and was not applied. Does it belong to the table before it?",
            pages=listed(pages),
        )
    if pages := troubles["drawn"]:
        yield plural(
            "Page {{ pages }}: marks were drawn or stamped on it, and not read.",
            "Pages {{ pages }}: marks were drawn or stamped on them, and not read.",
            len(pages),
            pages=listed(pages),
        )


# Pages run together: their headers and footers once, and a table that goes on overleaf as one.


class PdfPage(NamedTuple):
    box: BoundingBox
    rows: list[Row]  # those outside its ruled tables
    tables: list[Piece]
    turned: list[Block]  # the text that is not level


class _MarginText(NamedTuple):
    text: str  # with "#" for the page's number
    is_at_top: bool


def _page_of(box: BoundingBox, words: list[PdfWord], rules: list[BoundingBox]) -> PdfPage:
    tables, unruled = ruled_tables(words, grids_of(rules))
    return PdfPage(box, unruled_rows(unruled), tables, turned_text(unruled))


def _blocks_of(pages: list[PdfPage]) -> tuple[list[Block], list[str]]:
    """Returns the blocks of all pages in reading order, and the numbers of the pages that hold a stray column."""
    bodies, running = _split_off_margins(pages)
    pieces: list[Piece] = []
    wide_tables = _WideTables()
    last_columns: list[BoundingBox] = []
    for page, rows in zip(pages, bodies, strict=True):
        on_page = pieces_of(rows, page.tables, last_columns)
        last_columns = next((piece.columns for piece in reversed(on_page) if piece.columns), last_columns)
        on_page = wide_tables.join(on_page)
        if pieces and on_page and _join_overleaf(pieces[-1], on_page[0]):
            del on_page[0]
        pieces += on_page
    headers: list[Piece] = []
    footers: list[Piece] = []
    for margin, row in running.items():
        side = headers if margin.is_at_top else footers
        side += pieces_of([row], [], [])
    turned = {passage_of(runs_of([block])): block for page in pages for block in page.turned}  # each text once
    blocks = [piece.block for piece in (*headers, *pieces, *footers)]
    return [*blocks, *turned.values()], wide_tables.stray_columns


def _split_off_margins(pages: list[PdfPage]) -> tuple[list[list[Row]], dict[_MarginText, Row]]:
    """Returns each page's rows without the headers and footers that all pages repeat, and then each of those once."""
    margins = [_margin_rows(page, number) for number, page in enumerate(pages, 1)]
    # What stands on only some pages may hold for only those, and stays in its place.
    usual = margins[1:] if len(pages) > 2 else margins  # the first page may have a letterhead
    everywhere = set.intersection(*(set(margin.values()) for margin in usual)) if len(pages) > 1 else set()
    bodies = []
    running: dict[_MarginText, Row] = {}
    for page, margin in zip(pages, margins, strict=True):
        repeated = {index: text for index, text in margin.items() if text in everywhere}
        for index, text in repeated.items():
            running.setdefault(text, page.rows[index])
        bodies.append([row for index, row in enumerate(page.rows) if index not in repeated])
    return bodies, running


def _margin_rows(page: PdfPage, page_number: int) -> dict[int, _MarginText]:
    """Returns, by index, the rows that may be the page's header or footer. It works inwards from each edge."""
    margin_rows = {}
    room = _MARGIN * page.box.height
    indexes = range(len(page.rows))
    for at_top, inwards in ((True, indexes), (False, indexes[::-1])):
        for index in inwards:
            row = page.rows[index]
            box = box_of(row)
            in_margin = box.bottom < page.box.top + room if at_top else box.top > page.box.bottom - room
            is_past_a_table = any((table.box.top < box.top) == at_top for table in page.tables)
            if is_past_a_table or not in_margin or len(row) > 3 or _is_in_table(page.rows, index):
                break
            text = " | ".join(cell.text for cell in row)
            margin_rows[index] = _MarginText(re.sub(_PAGE_NUMBER.format(number=page_number), r"\1#", text), at_top)
    return margin_rows


def _is_in_table(rows: list[Row], index: int) -> bool:
    """Whether a row of about as many cells stands close by, and one of the two has a figure."""
    row = rows[index]
    box = box_of(row)
    reach = 2 * row[0].size
    near = box._replace(top=box.top - reach, bottom=box.bottom + reach)
    neighbours = [*rows[max(0, index - 1) : index], *rows[index + 1 : index + 2]]
    alike = [other for other in neighbours if abs(len(other) - len(row)) <= 1 and box_of(other).shares_height(near)]
    return len(row) > 1 and any(has_figure(other) or has_figure(row) for other in alike)


class _PlacedTable(NamedTuple):
    box: BoundingBox
    rows: list[TableRow]


class _WideTables:
    """Rejoins a spreadsheet that was too wide for its paper, and printed its other columns on later pages.

    With three pages of rows, page 4 has the right part of page 1: at the same height, and under other headers.
    That gives the distance 3, so pages 5 and 6 are joined to pages 2 and 3 without any headers.
    """

    def __init__(self) -> None:
        self.pages: list[list[_PlacedTable]] = []  # the tables that start on each
        self.distances: set[int] = set()
        self.stray_columns: list[str] = []  # the numbers of the pages that have one

    def join(self, pieces: list[Piece]) -> list[Piece]:
        """Takes the next page's pieces, and returns those that were not added to the rows of an earlier page."""
        others, tables = [], []
        for piece in pieces:
            if isinstance(piece.block, LetterTable):
                if self._add_to_earlier(piece.box, piece.block.rows):
                    continue
                tables.append(_PlacedTable(piece.box, list(piece.block.rows)))
            others.append(piece)
        if self._is_stray_column(others):
            self.stray_columns.append(str(len(self.pages) + 1))
        self.pages.append(tables)
        return others

    def _is_stray_column(self, pieces: list[Piece]) -> bool:
        """A single column that was left over reads as narrow paragraphs, which end where an earlier table ends."""
        if len(pieces) < 2 or any(piece.columns for piece in pieces):
            return False
        box = around(piece.box for piece in pieces)
        bottoms = (table.box.bottom for page in self.pages for table in page)
        return box.width < _WIDEST_COLUMN and any(abs(bottom - box.bottom) < 2 * _SAME_HEIGHT for bottom in bottoms)

    def _add_to_earlier(self, box: BoundingBox, rows: list[TableRow]) -> bool:
        if len(rows) < 2:
            return False
        for distance in (*sorted(self.distances), *range(len(self.pages), 0, -1)):
            for left in self.pages[-distance]:
                offset = abs(left.box.top - box.top) + abs(left.box.bottom - box.bottom)
                if offset > _SAME_HEIGHT or len(left.rows) != len(rows):
                    continue
                pairs = list(zip(left.rows, rows, strict=True))
                repeats_tags = all(_texts(row)[0] == _texts(more)[0] for row, more in pairs)
                first_new = 1 if repeats_tags else 0
                if distance in self.distances or _has_other_headers(pairs, first_new):
                    for row, more in pairs:
                        row.cells += more.cells[first_new:]
                        row.fault = row.fault or more.fault
                    self.distances.add(distance)
                    return True
        return False


def _has_other_headers(pairs: list[tuple[TableRow, TableRow]], first_new: int) -> bool:
    for left, right in pairs:
        if headers := set(filter(None, _texts(right)[first_new:])):
            return not _has_figure(left) and not _has_figure(right) and headers.isdisjoint(_texts(left))
    return False


def _join_overleaf(last: Piece, first: Piece) -> bool:
    """Adds the first table of a page to the last of the page before, if it is the same. Returns whether it was."""
    if not (isinstance(last.block, LetterTable) and isinstance(first.block, LetterTable) and last.columns):
        return False
    if len(last.columns) != len(first.columns) or not all(map(BoundingBox.shares_width, last.columns, first.columns)):
        return False
    rows = _without_repeated_header(first.block.rows, last.block.rows)
    if rows and not _has_figure(rows[0]):
        if not _texts(rows[0])[0]:
            fault = Text("This row may be cut in two by the end of a page.")
            last.block.rows[-1].fault = rows[0].fault = fault
        elif _has_figure_below(rows, 0):
            return False  # under a header that differs at all, the same columns may have other units
    last.block.rows += rows
    return True


def _without_repeated_header(rows: list[TableRow], earlier: list[TableRow]) -> list[TableRow]:
    """A repeated row is a header only with figures below it. Otherwise it may be a second line that is the same."""
    repeated = 0
    for above, below in zip(earlier, rows, strict=False):
        if _texts(above) != _texts(below) or _has_figure(below) or not _has_figure_below(rows, repeated):
            break
        repeated += 1
    return rows[repeated:]


def _texts(row: TableRow) -> list[str]:
    return [passage_of(runs_of(cell.blocks)).shown for cell in row.cells] or [""]


def _has_figure(row: TableRow) -> bool:
    return any(map(FIGURE.fullmatch, _texts(row)))


def _has_figure_below(rows: list[TableRow], index: int) -> bool:
    return any(map(_has_figure, rows[index + 1 : index + 1 + MOST_HEADER_ROWS]))

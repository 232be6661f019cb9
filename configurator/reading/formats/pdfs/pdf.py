"""PDFs that have text. A PDF has no cells or paragraphs, so they are worked out from where the text stands."""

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
from configurator.reading.formats.pdfs.aligned import Row, box_of, has_figure
from configurator.reading.formats.pdfs.annotations import annotate, annotations_of, is_drawing, kind_of
from configurator.reading.formats.pdfs.content import PageContent, Recorder, check_streams
from configurator.reading.formats.pdfs.layout import Piece, grids_of, loose_rows, pieces_of, ruled_tables, turned_text
from configurator.reading.formats.pdfs.words import FIGURE, UNKNOWN, BoundingBox, PdfWord, around, strike, words_of
from configurator.reading.formats.sheet import Document

MOST_PAGES = 200
_FEW_WORDS = 25  # a page number, a title or a scanner's stamp
_LARGE_PICTURE = 0.25  # of the page
_OUTLINED_LETTERS = 100

# Without a handler, each flaw that pdfminer mends is printed on the terminal.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())
_MARGIN = 0.12  # of the page's height
_LEVEL, _WIDEST_COLUMN = 4, 250  # points
_PAGE_NUMBER = r"(?i)(^|\bp[a-zá]*\.? ?|\bs[a-z]+ |\| |^- ){number}(?= ?/ ?\d| [a-z]+ \d| -$|$| \|)"


def read_pdf(data: bytes) -> Document:
    with refusing_damage():
        if b"%%EOF" not in data.rstrip(b"\0 \r\n")[-2048:]:
            raise ValueError("it is cut short")
        check_streams(data)
        pdf = pdfplumber.open(io.BytesIO(data))
        pages = list(islice(PDFPage.create_pages(pdf.doc), MOST_PAGES + 1))
        if len(pages) > MOST_PAGES:
            raise InputError(Text("The PDF has more than {{ limit }} pages. Split it.", limit=MOST_PAGES))
        return _document(pdf, pages)


def _document(pdf: Any, sources: list[Any]) -> Document:
    if resolve1(pdf.doc.catalog.get("NeedsRendering")):
        raise InputError(Text("This PDF is an XFA form. Print it to a new PDF, and send that."))
    if len(sources) < resolve1(resolve1(pdf.doc.catalog["Pages"]).get("Count", 0)):
        raise ValueError("pages are missing")
    recorder, pages, pictures = Recorder(pdf.rsrcmgr), [], 0
    troubles: dict[str, list[str]] = defaultdict(list)  # the numbers of the pages that have each
    has_files = "EmbeddedFiles" in (resolve1(pdf.doc.catalog.get("Names")) or {})
    has_text, notes = False, []
    for number, source in enumerate(sources, 1):
        content, annotations = recorder.read(source), annotations_of(source)
        rules = strike(content.glyphs, content.rules)
        annotate(content, annotations)
        words, box = words_of(content.glyphs), content.upright(source.mediabox)
        pages.append(_page_of(box, words, rules))
        is_picture = _is_picture(content, words, box)
        if is_picture:
            troubles["picture"].append(str(number))
        else:
            pictures += len(content.pictures)
        if hidden := cited(content.painted_over.strip()):
            page = str(number)
            notes.append(
                Text("Page {{ page }}: “{{ text }}” is painted over, and was left out.", page=page, text=hidden)
            )
        if content.invisible:
            troubles["recognised"].append(str(number))
        if _is_unmapped(words):
            troubles["unmapped"].append(str(number))
        if any(map(is_drawing, annotations)):
            troubles["drawn"].append(str(number))
        has_files |= any(kind_of(annotation) == "FileAttachment" for annotation in annotations)
        has_text |= bool(words) and not (is_picture and _covered(content, box) > 0.8)
    if not has_text:
        if troubles["picture"]:
            raise InputError(Text("This PDF is a scan: it has pictures, but no text. Ask for the original file."))
        raise InputError(Text("The PDF has no text."))
    blocks, troubles["column"] = _blocks_of(pages)
    doubts = list(_doubts(troubles))
    if has_files:
        doubts.append(Text("It holds an embedded file, such as a workbook, which was not read. Send that by itself."))
    return Document([sheet_of(blocks, "pdf")], doubts, [*notes, *pictures_note(pictures)])


def _covered(content: PageContent, page: BoundingBox) -> float:
    return sum(picture.width * picture.height for picture in content.pictures) / (page.width * page.height or 1)


def _is_picture(content: PageContent, words: list[PdfWord], page: BoundingBox) -> bool:
    if not words:
        return bool(content.pictures or content.curves)
    return len(words) < _FEW_WORDS and (_covered(content, page) > _LARGE_PICTURE or content.curves > _OUTLINED_LETTERS)


def _is_unmapped(words: list[PdfWord]) -> bool:
    """Bullets do not count: by now they are dashes."""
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
    rows: list[Row]
    tables: list[Piece]
    turned: list[Block]


def _page_of(box: BoundingBox, words: list[PdfWord], rules: list[BoundingBox]) -> PdfPage:
    tables, loose = ruled_tables(words, grids_of(rules))
    return PdfPage(box, loose_rows(loose), tables, turned_text(loose))


def _blocks_of(pages: list[PdfPage]) -> tuple[list[Block], list[str]]:
    """With the numbers of the pages that hold a stray column."""
    margins = [_margin_rows(page, number) for number, page in enumerate(pages, 1)]
    # What stands on only some pages may hold for only those, and stays in its place.
    usual = margins[1:] if len(pages) > 2 else margins  # the first page may have a letterhead
    everywhere = set.intersection(*(set(margin.values()) for margin in usual)) if len(pages) > 1 else set()
    running: dict[tuple[str, bool], Row] = {}
    pieces: list[Piece] = []
    sideways, earlier = _Sideways(), list[BoundingBox]()
    for page, margin in zip(pages, margins, strict=True):
        repeated = {number: key for number, key in margin.items() if key in everywhere}
        for number, key in repeated.items():
            running.setdefault(key, page.rows[number])
        rows = [row for number, row in enumerate(page.rows) if number not in repeated]
        own = pieces_of(rows, page.tables, earlier)
        earlier = next((piece.columns for piece in reversed(own) if piece.columns), earlier)
        own = sideways.join(own)
        pieces += own[1:] if pieces and own and _continue(pieces[-1], own[0]) else own
    headers, footers = (
        [piece.block for key, row in running.items() if key[1] == is_header for piece in pieces_of([row], [], [])]
        for is_header in (True, False)
    )
    turned = {passage_of(runs_of([block])): block for page in pages for block in page.turned}
    return [*headers, *(piece.block for piece in pieces), *footers, *turned.values()], sideways.stray_columns


def _margin_rows(page: PdfPage, page_number: int) -> dict[int, tuple[str, bool]]:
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


class _Sideways:
    """A spreadsheet that is too wide for its paper prints its other columns on later pages, at the same height.

    The first such page has other headers. Those that follow it are as many pages from their own left part.
    """

    def __init__(self) -> None:
        self.pages: list[list[tuple[BoundingBox, list[TableRow]]]] = []  # the tables that each has of its own
        self.distances: set[int] = set()
        self.stray_columns: list[str] = []

    def join(self, pieces: list[Piece]) -> list[Piece]:
        """The pieces of the next page, less those that have been added to the rows of an earlier one."""
        others = [
            each
            for each in pieces
            if not (isinstance(each.block, LetterTable) and self._add(each.box, each.block.rows))
        ]
        if len(others) > 1 and not any(each.columns for each in others):
            box = around(each.box for each in others)
            ends_level = any(abs(place.bottom - box.bottom) < 2 * _LEVEL for page in self.pages for place, _ in page)
            self.stray_columns += [str(len(self.pages) + 1)] if ends_level and box.width < _WIDEST_COLUMN else []
        self.pages.append([(each.box, list(each.block.rows)) for each in others if isinstance(each.block, LetterTable)])
        return others

    def _add(self, box: BoundingBox, rows: list[TableRow]) -> bool:
        for distance in (*sorted(self.distances), *range(len(self.pages), 0, -1)) if len(rows) > 1 else ():
            for place, left in self.pages[-distance]:
                if abs(place.top - box.top) + abs(place.bottom - box.bottom) > _LEVEL or len(left) != len(rows):
                    continue
                repeated = int(all(_texts(a)[0] == _texts(b)[0] for a, b in zip(left, rows, strict=True)))  # the tags
                if distance in self.distances or _has_other_headers(left, rows, repeated):
                    for own, more in zip(left, rows, strict=True):
                        own.cells += more.cells[repeated:]
                        own.fault = own.fault or more.fault
                    self.distances.add(distance)
                    return True
        return False


def _has_other_headers(left: list[TableRow], right: list[TableRow], repeated: int) -> bool:
    for own, more in zip(left, right, strict=True):
        if headers := set(filter(None, _texts(more)[repeated:])):
            return not _has_figure(own) and not _has_figure(more) and headers.isdisjoint(_texts(own))
    return False


def _continue(last: Piece, first: Piece) -> bool:
    """Adds the first table of a page to the last of the page before, if it is the same."""
    if not (isinstance(last.block, LetterTable) and isinstance(first.block, LetterTable) and last.columns):
        return False
    rows = first.block.rows
    repeated = 0
    for above, below in zip(last.block.rows, rows, strict=False):
        if _texts(above) != _texts(below) or _has_figure(below) or not _has_figure_below(rows, repeated):
            break
        repeated += 1
    aligned = len(last.columns) == len(first.columns) and all(
        map(BoundingBox.shares_width, last.columns, first.columns)
    )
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

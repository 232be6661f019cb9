"""PDFs that have text. A PDF has no cells or paragraphs, so they are worked out from where the text stands."""

import io
import logging
from itertools import islice
from typing import TYPE_CHECKING, Any

from configurator.errors import InputError
from configurator.language.text import Text, listed, plural
from configurator.reading.formats.archive import refusing_damage
from configurator.reading.formats.letter import pictures_note, sheet_of
from configurator.reading.formats.pdf_words import UNKNOWN, Box, Word, strike, words_of
from configurator.reading.formats.sheet import Document

if TYPE_CHECKING:
    from configurator.reading.formats.pdf_content import PageContent

MOST_PAGES = 200
_FEW_WORDS = 25  # a page number, a title or a scanner's stamp
_LARGE_PICTURE = 0.25  # of the page
_OUTLINED_LETTERS = 100

# Without a handler, each flaw that pdfminer mends is printed on the terminal.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(data: bytes) -> Document:
    import pdfplumber
    from pdfminer.pdfpage import PDFPage

    from configurator.reading.formats.pdf_content import check_streams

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
    from pdfminer.pdftypes import resolve1

    from configurator.reading.formats.pdf_content import Recorder, annotate, annotations_of, is_drawing, kind_of
    from configurator.reading.formats.pdf_pages import blocks_of, page_of

    if resolve1(pdf.doc.catalog.get("NeedsRendering")):
        raise InputError(Text("This PDF is an XFA form. Print it to a new PDF, and send that."))
    if len(sources) < resolve1(resolve1(pdf.doc.catalog["Pages"]).get("Count", 0)):
        raise ValueError("pages are missing")
    recorder, pages, pictures = Recorder(pdf.rsrcmgr), [], 0
    troubles: dict[str, list[str]] = {"picture": [], "recognised": [], "unmapped": [], "drawn": []}
    has_files = "EmbeddedFiles" in (resolve1(pdf.doc.catalog.get("Names")) or {})
    has_text = False
    for number, source in enumerate(sources, 1):
        content, annotations = recorder.read(source), annotations_of(source)
        rules = strike(content.glyphs, content.rules)
        annotate(content, annotations)
        words, box = words_of(content.glyphs), content.upright(source.mediabox)
        pages.append(page_of(box, words, rules))
        is_picture = _is_picture(content, words, box)
        found = (is_picture, content.invisible, _is_unmapped(words), any(map(is_drawing, annotations)))
        for numbers, is_found in zip(troubles.values(), found, strict=True):
            numbers += [str(number)] if is_found else []
        pictures += 0 if is_picture else len(content.pictures)
        has_files |= any(kind_of(annotation) == "FileAttachment" for annotation in annotations)
        has_text |= bool(words) and not (is_picture and _covered(content, box) > 0.8)
    if not has_text:
        if troubles["picture"]:
            raise InputError(Text("This PDF is a scan: it has pictures, but no text. Ask for the original file."))
        raise InputError(Text("The PDF has no text."))
    doubts = _doubts(troubles)
    if has_files:
        doubts.append(Text("It holds an embedded file, such as a workbook, which was not read. Send that by itself."))
    return Document([sheet_of(blocks_of(pages), "pdf")], doubts, pictures_note(pictures))


def _covered(content: "PageContent", page: Box) -> float:
    return sum(picture.width * picture.height for picture in content.pictures) / (page.width * page.height or 1)


def _is_picture(content: "PageContent", words: list[Word], page: Box) -> bool:
    if not words:
        return bool(content.pictures or content.curves)
    return len(words) < _FEW_WORDS and (_covered(content, page) > _LARGE_PICTURE or content.curves > _OUTLINED_LETTERS)


def _is_unmapped(words: list[Word]) -> bool:
    """Bullets do not count: by now they are dashes."""
    return any(UNKNOWN in glyph.text or glyph.text < " " for word in words for glyph in word.glyphs)


def _doubts(troubles: dict[str, list[str]]) -> list[Text]:
    pages = {trouble: listed(numbers) for trouble, numbers in troubles.items()}
    texts = {
        "picture": plural(
            "Page {{ pages }}: a scan or a picture, which was not read.",
            "Pages {{ pages }}: scans or pictures, which were not read.",
            len(troubles["picture"]),
            pages=pages["picture"],
        ),
        "recognised": plural(
            "Page {{ pages }}: the text is invisible, as when a scanner has guessed it. Check each figure.",
            "Pages {{ pages }}: the text is invisible, as when a scanner has guessed it. Check each figure.",
            len(troubles["recognised"]),
            pages=pages["recognised"],
        ),
        "unmapped": plural(
            "Page {{ pages }}: the font does not say what some characters are. They are shown as �.",
            "Pages {{ pages }}: the font does not say what some characters are. They are shown as �.",
            len(troubles["unmapped"]),
            pages=pages["unmapped"],
        ),
        "drawn": plural(
            "Page {{ pages }}: marks were drawn or stamped on it, and not read.",
            "Pages {{ pages }}: marks were drawn or stamped on them, and not read.",
            len(troubles["drawn"]),
            pages=pages["drawn"],
        ),
    }
    return [text for trouble, text in texts.items() if troubles[trouble]]

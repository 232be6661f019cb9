"""Draws the first pages of a PDF as pictures, since not every browser shows a PDF inside a page."""

import base64
import io
from threading import Lock

import pdfplumber

MOST_PAGES = 12
DOTS_PER_INCH = 110
_PDFIUM = Lock()  # PDFium draws the pages, and is not thread-safe


def page_pictures(pdf: bytes) -> tuple[list[str], int]:
    """Returns the first pages as data: URIs, and the number of pages in the whole PDF."""
    pictures = []
    with _PDFIUM, pdfplumber.open(io.BytesIO(pdf)) as document:
        for page in document.pages[:MOST_PAGES]:
            stream = io.BytesIO()
            page.to_image(DOTS_PER_INCH, antialias=True).original.save(stream, "PNG")
            pictures.append(f"data:image/png;base64,{base64.b64encode(stream.getvalue()).decode()}")
        return pictures, len(document.pages)

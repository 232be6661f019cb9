"""The first pages of a PDF as pictures, for a browser. Not every one shows a PDF inside a page."""

import base64
import io
from threading import Lock

import pdfplumber

MOST_PAGES = 12
DOTS_PER_INCH = 110
_PDFIUM = Lock()  # which draws the pages, and is not thread-safe


def page_pictures(pdf: bytes) -> tuple[list[str], int]:
    """As data: URIs, and the number of all its pages."""
    pictures = []
    with _PDFIUM, pdfplumber.open(io.BytesIO(pdf)) as document:
        for page in document.pages[:MOST_PAGES]:
            page.to_image(DOTS_PER_INCH, antialias=True).original.save(stream := io.BytesIO(), "PNG")
            pictures.append(f"data:image/png;base64,{base64.b64encode(stream.getvalue()).decode()}")
        return pictures, len(document.pages)

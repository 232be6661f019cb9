"""A quotation in any format, read back as plain text."""

import html
import re

from support import opened, pdf_pages

import configurator
from configurator.documents.quotation.clarifications import sections
from configurator.documents.quotation.compliance_table import compliance_sections

FORMATS = ["html", "md", "pdf", "xlsx"]


def as_text(data, kind):
    if kind == "pdf":
        text = " ".join(pdf_pages(data))
    elif kind == "xlsx":
        cells = (cell for sheet in opened(data) for row in sheet.iter_rows(values_only=True) for cell in row)
        text = " ".join(f"{cell:,}" if isinstance(cell, int | float) else cell for cell in cells if cell is not None)
    elif kind == "html":
        text = html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", data.decode(), flags=re.DOTALL))
    else:
        text = html.unescape(re.sub(r"\\(.)", r"\1", data.decode()))
    return " ".join(text.replace("\u200b", "").split())


def document(lines, kind, templates=None, **options):
    return as_text(configurator.render(configurator.quote(lines, **options), kind, templates=templates), kind)


def listed_points(quotation):
    """The compliance list and the clarifications, each row as its items, its answer or kind, and its text."""
    answered = (note.cells for section in compliance_sections(quotation) for note in section.notes)
    clarified = (tuple(note.cells[1:]) for section in sections(quotation) for note in section.notes)
    return [*((items, answer, f"{asked} {remark}".strip()) for items, asked, answer, remark in answered), *clarified]

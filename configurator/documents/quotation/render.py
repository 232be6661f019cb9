"""Writes a quotation in any of its formats. Each format's libraries are imported only when it is asked for."""

import datetime
from pathlib import Path

from configurator.documents.quotation.cover import prepare
from configurator.documents.templates import Templates
from configurator.errors import InputError
from configurator.language.text import Text, listed
from configurator.quoting.quotation import Quotation
from configurator.quoting.stored import dump_quotation

FORMATS = ("html", "pdf", "xlsx", "md", "yaml", "csv", "xml")
_SHIPPED = Templates()


def render(quotation: Quotation, kind: str, own_templates: Path | None = None) -> bytes:
    if kind not in FORMATS:
        raise InputError(Text("“{{ text }}” is not one of {{ values }}.", text=kind, values=listed(FORMATS)))
    if kind == "yaml":
        return dump_quotation(quotation).encode()
    if kind == "csv":
        from configurator.documents.quotation.formats.order_lines import render_csv

        return render_csv(quotation)
    if kind == "xml":
        from configurator.documents.quotation.formats.ubl import render_ubl

        return render_ubl(quotation)
    templates = Templates(own_templates) if own_templates else _SHIPPED
    view = prepare(quotation, templates)
    date = quotation.header.date or datetime.date.today()
    if kind == "pdf":
        from configurator.documents.quotation.formats.pdf import render_pdf

        return render_pdf(quotation, view, templates, date)
    if kind == "xlsx":
        from configurator.documents.quotation.formats.xlsx import render_xlsx

        return render_xlsx(view, date)
    return templates.render(f"quotation.{kind}.j2", view=view).encode()

"""PDF, through Typst. Users' text goes in as JSON data, and never as source."""

import datetime
import json
import re
import tempfile
from pathlib import Path

import font_source_sans_pro
import typst

from configurator.documents.quotation.view import View
from configurator.documents.templates import Templates
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.quoting.header import logo_bytes

TEMPLATE = "quotation.typ"
# These could fetch a package from the network.
_REACHES_OUT = re.compile(r"\b(import|include|eval|std|plugin)\b")


def render_pdf(view: View, templates: Templates, date: datetime.date) -> bytes:
    source = templates.source(TEMPLATE)
    if templates.is_overridden(TEMPLATE) and (word := _REACHES_OUT.search(source)):
        raise InputError(f"the template {TEMPLATE} may not use the word `{word[0]}`")
    data = _as_data(view) | {"logo": bool(view.logo), "date": [date.year, date.month, date.day]}
    # The template can read nothing but this folder.
    with tempfile.TemporaryDirectory() as root:
        main = Path(root, TEMPLATE)
        main.write_text(source, encoding="utf-8")
        if view.logo:
            Path(root, "logo").write_bytes(logo_bytes(view.logo))
        try:
            pdf = typst.compile(
                str(main),
                root=root,
                font_paths=[font_source_sans_pro.font_directory],
                ignore_system_fonts=True,
                sys_inputs={"view": json.dumps(data, default=_as_data)},
                # Only under a PDF/A standard is a missing glyph an error, and not a box.
                pdf_standards=["a-2b"],
            )
        except typst.TypstError as error:
            raise _explained(str(error)) from None
    assert isinstance(pdf, bytes)
    return pdf


def _as_data(part: object) -> dict[str, object]:
    """Its fields and its properties, as a Jinja template sees them."""
    derived = (name for name, member in vars(type(part)).items() if isinstance(member, property))
    return vars(part) | {name: getattr(part, name) for name in derived}


def _explained(message: str) -> InputError:
    missing = re.findall(r'the text `?"(.+?)"`? (?:could not be displayed|contains)', message)
    if not missing:
        return InputError(f"the template {TEMPLATE} failed: {message}")
    shown = " ".join(dict.fromkeys(missing))[:80]
    return InputError(
        Text(
            "The PDF's fonts lack “{{ text }}”. Replace it, or write HTML or XLSX, which keep any character.",
            text=shown,
        )
    )

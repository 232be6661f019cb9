"""PDF, through Typst. Users' text goes in as JSON data, and never as source."""

import datetime
import json
import re
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from threading import Thread

import font_source_sans_pro
import typst

from configurator.documents.quotation.formats.missing_glyphs import missing_glyph_error
from configurator.documents.quotation.view import View
from configurator.documents.templates import Templates
from configurator.errors import InputError
from configurator.quoting.header import logo_bytes
from configurator.quoting.quotation import Quotation
from configurator.temporary import folder_holding

TEMPLATE = "quotation.typ"
# These could fetch a package from the network.
_REACHES_OUT = re.compile(r"\b(import|include|eval|std|plugin)\b")
_MISSING = re.compile(r'the text `?"(.+?)"`? (?:could not be displayed|contains)')
_ESCAPED = re.compile(r"\\u\{(\w+)\}")


def render_pdf(quotation: Quotation, view: View, templates: Templates, date: datetime.date) -> bytes:
    source = templates.source(TEMPLATE)
    if templates.is_overridden(TEMPLATE) and (word := _REACHES_OUT.search(source)):
        raise InputError(f"the template {TEMPLATE} may not use the word `{word[0]}`")
    data = _as_data(view) | {"logo": bool(view.logo), "date": [date.year, date.month, date.day]}
    files = {TEMPLATE: source.encode()} | ({"logo": logo_bytes(view.logo)} if view.logo else {})
    # The template can read nothing but this folder.
    with folder_holding(files) as root:
        # The system's fonts are tried last, so that a plain document is the same on every machine.
        for ignore_system_fonts in (True, False):
            try:
                typesetting = partial(
                    typst.compile,
                    str(root / TEMPLATE),
                    root=str(root),
                    font_paths=[font_source_sans_pro.font_directory],
                    ignore_system_fonts=ignore_system_fonts,
                    sys_inputs={"view": json.dumps(data, default=_as_data)},
                    # Only under a PDF/A standard is a missing glyph an error, and not a box.
                    pdf_standards=["a-2b"],
                )
                pdf = _interruptibly(typesetting)
            except typst.TypstError as error:
                if not (missing := _MISSING.search(str(error))):
                    raise InputError(f"the template {TEMPLATE} failed: {error}") from None
            else:
                assert isinstance(pdf, bytes)
                return pdf
    assert missing
    raise missing_glyph_error(quotation, _ESCAPED.sub(lambda code: chr(int(code[1], 16)), missing[1]))


def _interruptibly(work: Callable[[], object]) -> object:
    """Python heeds a signal only between its own steps, and a long offer is typeset in one."""
    outcome = Future[object]()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:  # a panic in Rust is no Exception
            outcome.set_exception(error)

    thread = Thread(target=run, daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(0.1)  # on Windows, an endless wait does not heed Ctrl+C
    return outcome.result()


def _as_data(part: object) -> dict[str, object]:
    """Its fields and its properties, as a Jinja template sees them."""
    derived = (name for name, member in vars(type(part)).items() if isinstance(member, property))
    return vars(part) | {name: getattr(part, name) for name in derived}

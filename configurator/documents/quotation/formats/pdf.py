"""Typesets a quotation as PDF with Typst. Users' text goes in as JSON data, and never as source."""

import datetime
import json
import re
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from threading import Thread

import font_source_sans_pro
import typst

from configurator.documents.quotation.view import View
from configurator.documents.templates import Templates
from configurator.errors import InputError
from configurator.language.text import Locale, Text, keyed, listed
from configurator.model.fields import FIELD_LABELS, UNLISTED_LABELS
from configurator.model.line import Line
from configurator.quoting.header import HEADER_LABELS, logo_bytes
from configurator.quoting.quotation import Item, Quotation
from configurator.temporary import folder_holding

TEMPLATE = "quotation.typ"
MOST_PLACES = 5  # that the error about a missing glyph names
# These could fetch a package from the network.
_REACHES_OUT = re.compile(r"\b(import|include|eval|std|plugin)\b")
# Typst reports a missing glyph as: the text "\u{1f525}" could not be displayed
_MISSING_GLYPH = re.compile(r'the text `?"(.+?)"`? (?:could not be displayed|contains)')
_ESCAPED = re.compile(r"\\u\{(\w+)\}")


def render_pdf(quotation: Quotation, view: View, templates: Templates, date: datetime.date) -> bytes:
    source = templates.source(TEMPLATE)
    forbidden = _REACHES_OUT.search(source) if templates.is_overridden(TEMPLATE) else None
    if forbidden:
        raise InputError(f"the template {TEMPLATE} may not use the word `{forbidden[0]}`")
    data = _as_data(view) | {"logo": bool(view.logo), "date": [date.year, date.month, date.day]}
    files = {TEMPLATE: source.encode()}
    if view.logo:
        files["logo"] = logo_bytes(view.logo)
    # The template can read nothing but this folder.
    with folder_holding(files) as root:
        # The system's fonts are tried last, so that a plain document is the same on every machine.
        for ignore_system_fonts in (True, False):
            try:
                return _typeset(root, data, ignore_system_fonts)
            except typst.TypstError as error:
                missing = _MISSING_GLYPH.search(str(error))
                if not missing:
                    raise InputError(f"the template {TEMPLATE} failed: {error}") from None
    assert missing
    raise _missing_glyph_error(quotation, _ESCAPED.sub(lambda code: chr(int(code[1], 16)), missing[1]))


def _typeset(root: Path, data: dict[str, object], ignore_system_fonts: bool) -> bytes:
    compile_pdf = partial(
        typst.compile,
        str(root / TEMPLATE),
        root=str(root),
        font_paths=[font_source_sans_pro.font_directory],
        ignore_system_fonts=ignore_system_fonts,
        sys_inputs={"view": json.dumps(data, default=_as_data)},
        # Only under a PDF/A standard is a missing glyph an error, and not a box.
        pdf_standards=["a-2b"],
    )
    pdf = _interruptibly(compile_pdf)
    assert isinstance(pdf, bytes)
    return pdf


def _interruptibly(work: Callable[[], object]) -> object:
    """Runs `work` in a thread, so that Ctrl+C is heeded during one long call into Typst."""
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
    """Turns a part of the view into a dict of its fields and properties, which is what a Jinja template sees."""
    derived = (name for name, member in vars(type(part)).items() if isinstance(member, property))
    return vars(part) | {name: getattr(part, name) for name in derived}


def _missing_glyph_error(quotation: Quotation, missing: str) -> InputError:
    """Says where the character is. It gives the code point too, since the reader's screen may also lack the glyph."""
    problem = Text(
        "No installed font has “{{ text }}” ({{ code }}). Replace it, install a font that has it, "
        "or write HTML or XLSX, which keep any character.",
        text=missing,
        code=" ".join(f"U+{ord(character):04X}" for character in missing),
    )
    places = [*_header_places(quotation, missing), *_line_places(quotation, missing)]
    if not places:
        return InputError(problem)
    shown = [*places[:MOST_PLACES], "…"] if len(places) > MOST_PLACES else places
    return InputError(Text("{{ name }}: {{ text }}", name=listed(shown, "; "), text=problem))


def _header_places(quotation: Quotation, missing: str) -> Iterator[Text]:
    header = quotation.header
    fields = {name: value for name, value in header if isinstance(value, str)}
    fields["extras"] = " ".join(extra.text for extra in header.extras)
    for name, text in fields.items():
        if missing in text:
            yield Text("Header field {{ name }}", name=keyed(name, HEADER_LABELS.get(name, name)))


def _line_places(quotation: Quotation, missing: str) -> Iterator[Text]:
    labels = FIELD_LABELS | UNLISTED_LABELS | {"requirements": HEADER_LABELS["requirements"]}
    for number, item in enumerate(quotation.items, 1):
        line = item.result.line
        names = [name for name, text in _texts_of(line) if missing in text]
        if not names and _is_in_a_query(item, missing, quotation.locale()):
            names = ["queries"]
        which = f"{number} ({line.tag})" if line.tag else str(number)
        for name in dict.fromkeys(names):
            yield Text("Line {{ line }}, field {{ name }}", line=which, name=keyed(name, labels.get(name, name)))


def _texts_of(line: Line) -> Iterator[tuple[str, str]]:
    """Yields each text that someone typed into a line, after the name of its field."""
    for name in ("tag", "service", "notes", "lead_time"):
        yield name, getattr(line, name) or ""
    for name, value in (*line.choices.items(), *line.duty.items()):
        if isinstance(value, str):
            yield name, value
    for header, text in line.carried.items():
        yield header, header + text
    for requirement in line.requirements:
        yield "requirements", requirement.text
    for case in line.cases:
        yield "cases", case.name


def _is_in_a_query(item: Item, missing: str, locale: Locale) -> bool:
    """A query quotes the enquiry's own words, which may be in no field."""
    messages = (*(finding.text for finding in item.result.findings), *item.reading, *item.answers)
    return any(missing in locale.say(message) for message in messages)

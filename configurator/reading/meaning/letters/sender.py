"""Finds who asks and under which number, from the letterhead, the signature and labels such as "Buyer:"."""

import re
from collections.abc import Iterator, Sequence

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.items.sources import LineSource, SourceSheet
from configurator.reading.meaning.letters.furniture import CONTACT, is_a_sentence
from configurator.reading.meaning.sentences.reader import references
from configurator.reading.meaning.words import has
from configurator.reading.values.cells import text_of

_PIECE_BREAK = re.compile(r"\s[|·•–—-]\s|\s{2,}")  # "Northmoor Energy Ltd | Leeds"
_LETTERHEAD_ROWS = 4
_ROWS_READ = 60  # of each sheet, above and below its lines
_LONGEST_NAME = 8  # words


def sender_of(catalog: Catalog, pages: Sequence[SourceSheet], sources: Sequence[LineSource]) -> dict[str, str]:
    """Returns those of `customer`, `contact` and `enquiry_reference` that the file gives."""
    mail_sender = pages[0].layout.sheet.sender
    rows = [cells for page in pages for cells in _rows_around_the_lines(page)]
    letterhead = [cells[0] for cells in rows[:_LETTERHEAD_ROWS] if cells] if mail_sender is None else []
    signature = _signature(pages[0], sources[0])
    rows += _clerical_columns(sources[0])
    contact = _labelled(catalog, rows, "contact")
    firm = _labelled(catalog, rows, "sender")
    if contact and has(grammar_of(catalog).words(contact)[-1:], "company"):  # a "Buyer" may be the firm
        contact, firm = None, contact
    found = {
        "customer": _customer(catalog, letterhead, signature) or firm,
        "contact": contact or _person(catalog, signature) or mail_sender,
        "enquiry_reference": _reference(catalog, rows),
    }
    return {name: printable(" ".join(text.split()))[:200] for name, text in found.items() if text}


def _signature(page: SourceSheet, first_line: LineSource) -> list[str]:
    """Returns the signature of the newest message, or failing that of the message that has the lines."""
    signatures = page.letter.messages.signatures
    rows = signatures.get(0) or signatures.get(first_line.age, [])
    return [text_of(cell).lstrip("> ") for row in rows for _, cell in page.layout.sheet.filled(row)]


def _clerical_columns(line: LineSource) -> list[list[str]]:
    """Returns the header and the value of each, since an ERP's export has "RFQ no." and "Buyer" on every row."""
    if line.parts[0].region.kind != "table":
        return []
    return [[slot.label.title, text_of(slot.cell)] for _, slot in line.slots() if slot.label.role == "clerical"]


def _rows_around_the_lines(page: SourceSheet) -> Iterator[list[str]]:
    sheet = page.layout.sheet
    tables = [region.span for region in page.layout.regions if region.kind in ("table", "records") and region.items]
    rows = [row for row in sheet.rows if not any(row in span for span in (*tables, page.letter.messages.headers))]
    for row in rows[:_ROWS_READ]:
        yield [text_of(cell)[:300] for _, cell in sheet.filled(row)]


def _reference(catalog: Catalog, rows: Sequence[Sequence[str]]) -> str | None:
    """Returns the number after a word such as "RFQ". A vague "Ref." counts only where there is no such word."""
    clear: list[str] = []
    vague: list[str] = []
    for cells in rows:
        text = " | ".join(cells)
        for word, number in references(catalog, text):
            before = text[: word.span.start]
            if has(grammar_of(catalog).words(before)[-1:], "yours") or before.endswith("-"):
                continue  # "Your ref." is ours, and the "RFQ" of "P1-RFQ-7" is inside another number
            is_joined = text[word.span.end] in "-/" and text[slice(*word.span)].isupper()  # "RFQ-118"
            start = word.span.start if is_joined else number.start
            numbers = vague if word.means("vague") else clear
            numbers.append(text[start : number.end])
    return next(iter(clear or vague), None)


def _labelled(catalog: Catalog, rows: Sequence[Sequence[str]], kind: str) -> str | None:
    """Returns the first value under a label of that kind. It may follow a colon, or stand in the next cell or line."""
    for cells in rows:
        texts = [line for cell in cells for line in cell.split("\n")]
        for text, following in zip(texts, [*texts[1:], ""], strict=True):
            label, _, value = text.partition(":")
            words = grammar_of(catalog).words(label)
            if len(words) == 1 and words[0].means(kind) and (value.strip() or following):
                return value.strip() or following
    return None


def _customer(catalog: Catalog, letterhead: Sequence[str], signature: Sequence[str]) -> str | None:
    """Returns the likeliest firm. It is tried before any label, since a contractor's "Client" is not who asks."""
    grammar = grammar_of(catalog)
    in_letterhead = _firms(catalog, letterhead)
    in_signature = _firms(catalog, signature)
    for name in (*in_letterhead[:1], *in_signature, *in_letterhead[1:]):
        if grammar.words(name)[-1].means("company"):  # "Ltd", "GmbH"
            return name
    if in_letterhead and letterhead[0].startswith(in_letterhead[0]):
        return in_letterhead[0]
    for name in in_signature:
        is_the_person = name == signature[0] and len(signature) > 1
        if not is_the_person and not grammar.says(name, "role") and not any(map(str.isdigit, name)):
            return name
    return None


def _firms(catalog: Catalog, texts: Sequence[str]) -> list[str]:
    pieces = (piece.strip(" ,") for text in texts for piece in _PIECE_BREAK.split(text))
    names = (_without_role(catalog, piece) for piece in pieces)
    return [name for name in names if _may_be_a_firm(catalog, name)]


def _without_role(catalog: Catalog, text: str) -> str:
    """Returns the firm of "Senior Buyer, Northmoor Energy Ltd"."""
    role, _, firm = text.partition(", ")
    return firm if " " in firm and grammar_of(catalog).says(role, "role") else text


def _may_be_a_firm(catalog: Catalog, text: str) -> bool:
    words = grammar_of(catalog).words(text)
    is_a_title = has(words, "enquiry", "paper", "regulator", "product", "greeting", "closing", "disclaimer")
    is_a_name = 1 < len(words) <= _LONGEST_NAME and text[:1].isupper() and ":" not in text and not CONTACT.search(text)
    return is_a_name and (words[-1].means("company") or not (is_a_title or is_a_sentence(catalog, text)))


def _person(catalog: Catalog, signature: Sequence[str]) -> str | None:
    """Returns the first line of a signature, unless that is the firm's name."""
    first = next(iter(signature), "")
    is_short = 0 < len(first.split()) <= 4 and not any(map(str.isdigit, first)) and not CONTACT.search(first)
    return first if is_short and not grammar_of(catalog).says(first, "company", "disclaimer") else None

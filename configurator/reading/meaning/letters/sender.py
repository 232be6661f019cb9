"""Who asks, and under which number: the customer, the contact and the enquiry's reference."""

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

_PIECE_BREAK = re.compile(r"\s[|·•–—-]\s|\s{2,}")
_ROWS_READ = 60  # of each sheet, above and below its lines
_LONGEST_NAME = 8  # words


def sender_of(catalog: Catalog, pages: Sequence[SourceSheet], sources: Sequence[LineSource]) -> dict[str, str]:
    """Each only where the file gives it."""
    rows = [cells for page in pages for cells in _rows_around_the_lines(page)]
    first, signatures = pages[0], pages[0].letter.messages.signatures
    signed = signatures.get(0) or signatures.get(sources[0].age, [])
    signature = [text_of(cell).lstrip("> ") for row in signed for _, cell in first.layout.sheet.filled(row)]
    letterhead = [] if first.layout.sheet.sender is not None else [cell for cells in rows[:4] for cell in cells[:1]]
    if sources[0].parts[0].region.kind == "table":
        rows += [
            [slot.label.title, text_of(slot.cell)] for _, slot in sources[0].slots() if slot.label.role == "clerical"
        ]
    contact, firm = _labelled(catalog, rows, "contact"), _labelled(catalog, rows, "sender")
    if contact and has(grammar_of(catalog).words(contact)[-1:], "company"):  # a "Buyer" may be the firm
        contact, firm = None, contact
    found = {
        "customer": _customer(catalog, letterhead, signature) or firm,
        "contact": contact or _person(catalog, signature) or first.layout.sheet.sender,
        "enquiry_reference": _reference(catalog, rows),
    }
    return {name: printable(" ".join(text.split()))[:200] for name, text in found.items() if text}


def _rows_around_the_lines(page: SourceSheet) -> Iterator[list[str]]:
    sheet = page.layout.sheet
    tables = [region.span for region in page.layout.regions if region.kind in ("table", "records") and region.items]
    rows = [row for row in sheet.rows if not any(row in span for span in (*tables, page.letter.messages.headers))]
    for row in rows[:_ROWS_READ]:
        yield [text_of(cell)[:300] for _, cell in sheet.filled(row)]


def _reference(catalog: Catalog, rows: Sequence[Sequence[str]]) -> str | None:
    """The number after a word such as "RFQ". A bare "Ref." counts only where there is no such word."""
    found = []
    for text in (" | ".join(cells) for cells in rows):
        for word, number in references(catalog, text):
            before = text[: word.span.start]
            is_joined = text[word.span.end] in "-/" and text[slice(*word.span)].isupper()  # "RFQ-118"
            if not has(grammar_of(catalog).words(before)[-1:], "yours") and not before.endswith("-"):
                found.append((word.means("vague"), text[word.span.start if is_joined else number.start : number.end]))
    return min(found, key=lambda each: each[0])[1] if found else None


def _labelled(catalog: Catalog, rows: Sequence[Sequence[str]], kind: str) -> str | None:
    for cells in rows:
        texts = [line for cell in cells for line in cell.split("\n")]
        for text, following in zip(texts, [*texts[1:], ""], strict=True):
            label, _, value = text.partition(":")
            words = grammar_of(catalog).words(label)
            if len(words) == 1 and words[0].means(kind) and (value.strip() or following):
                return value.strip() or following
    return None


def _customer(catalog: Catalog, letterhead: Sequence[str], signature: Sequence[str]) -> str | None:
    """A name with a company's legal form comes first. The "Client" of a contractor's list is not who asks."""
    grammar, heads, signed = grammar_of(catalog), _firms(catalog, letterhead), _firms(catalog, signature)
    firms = [name for name in (*heads[:1], *signed, *heads[1:]) if grammar.words(name)[-1].means("company")]
    titled = [name for name in heads[:1] if letterhead[0].startswith(name)]
    unnamed = [name for name in signed if not grammar.says(name, "role") and not any(map(str.isdigit, name))]
    below_a_name = [name for name in unnamed if name != signature[0] or len(signature) == 1]
    return next(iter([*firms, *titled, *below_a_name]), None)


def _firms(catalog: Catalog, texts: Sequence[str]) -> list[str]:
    pieces = (piece.strip(" ,") for text in texts for piece in _PIECE_BREAK.split(text))
    return [name for piece in pieces if _may_be_a_firm(catalog, name := _without_role(catalog, piece))]


def _without_role(catalog: Catalog, text: str) -> str:
    """The firm of "Senior Buyer, Northmoor Energy Ltd"."""
    role, _, firm = text.partition(", ")
    return firm if " " in firm and grammar_of(catalog).says(role, "role") else text


def _may_be_a_firm(catalog: Catalog, text: str) -> bool:
    words = grammar_of(catalog).words(text)
    is_a_title = has(words, "enquiry", "paper", "regulator", "product", "greeting", "closing", "disclaimer")
    is_a_name = 1 < len(words) <= _LONGEST_NAME and text[:1].isupper() and ":" not in text and not CONTACT.search(text)
    return is_a_name and (words[-1].means("company") or not (is_a_title or is_a_sentence(catalog, text)))


def _person(catalog: Catalog, signature: Sequence[str]) -> str | None:
    """The first line of a signature, unless that is the firm's."""
    first = next(iter(signature), "")
    is_short = 0 < len(first.split()) <= 4 and not any(map(str.isdigit, first)) and not CONTACT.search(first)
    return first if is_short and not grammar_of(catalog).says(first, "company", "disclaimer") else None

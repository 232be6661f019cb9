"""Recognises what stands in a cell in place of a value: "N/A", "by vendor", "HOLD", or boxes to tick."""

import re
from functools import lru_cache
from typing import Literal

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.sentences.facts import BOX, EMPTY_BOXES
from configurator.reading.meaning.words import terms_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold

Placeholder = Literal["blank", "by_vendor", "pending"]
_KINDS: tuple[Placeholder, ...] = ("blank", "by_vendor", "pending")
_NUMBERED_WORD = re.compile(r"([A-Za-z]+)[ -]?\d{1,2}")  # "HOLD 3"
_HAS_A_SEPARATE_WORD = re.compile(r"[\s(][A-Za-zàÀ]|^[A-Za-z]+[\s:]")
_VALUE_AND_WORD = (
    re.compile(r"(?P<value>.+?)\s*[(\[](?P<word>[^\d()]+)[)\]]"),  # "60 (TBC)"
    re.compile(r"(?P<value>.+?)[\s,;-]+(?P<word>[^\W\d][^\d]*)"),  # "60 to be confirmed"
    re.compile(r"(?P<value>.+)[\s,;-]+(?P<word>[^\W\d][^\d]*)"),  # "60 bar TBC"
    re.compile(r"(?P<word>[^\W\d]+)[\s:-]+(?P<value>\d.*)"),  # "TBC: 60"
)


@lru_cache(maxsize=4096)
def placeholder(catalog: Catalog, text: str) -> Placeholder | None:
    """Gives "blank" for "N/A", "by_vendor" for "by vendor", "pending" for "HOLD", and None for a real value."""
    # `#N/A` is a spreadsheet's error, and `?` is no answer.
    if text in ("yes", "no") or text in catalog.canonical_words or len(text) > 90 or re.search(r"[#?]", text):
        return None
    if any(map(str.isdigit, text)):
        numbered = _NUMBERED_WORD.fullmatch(text)
        return "pending" if numbered and numbered[1].lower() == "hold" else None
    for kind in _KINDS:
        if vocabulary_of(catalog).is_word(kind, text):
            return kind
    if _leaves_it_to_the_vendor(catalog, text):
        return "by_vendor"
    return None if fold(text) else "blank"


def _leaves_it_to_the_vendor(catalog: Catalog, text: str) -> bool:
    """Spots "Supplier to select" or "vom Bieter anzugeben": the vendor is named, and no value, answer or hazard."""
    grammar = grammar_of(catalog)
    if not grammar.says(text, "vendor") or grammar.says(text, "denial", "hazard", "with"):
        return False
    meanings = (term.meaning for term in terms_of(catalog, text) if term.meaning and len(term.text) > 1)
    return not any(meaning.values or "yes" in meaning.grammar for meaning in meanings)


@lru_cache(maxsize=4096)
def provisional_value(catalog: Catalog, text: str) -> str | None:
    """Gives the "60" of "60 (TBC)", or None if the text does not mark its value as still open."""
    if len(text) > 80 or not _HAS_A_SEPARATE_WORD.search(text):
        return None
    for pattern in _VALUE_AND_WORD:
        match = pattern.fullmatch(text)
        if match and vocabulary_of(catalog).is_word("pending", match["word"]):
            return match["value"]
    return None


def ticked(text: str) -> str:
    """Keeps only the words whose box is ticked. A lone box is a yes, or else not given.

    >>> ticked("☐ 300 ☒ 600"), ticked("300 ☒ 600 ☐"), ticked("☒"), ticked("☐")
    ('600', '300', 'yes', '-')
    """
    parts = BOX.split(text)
    if len(parts) == 1:
        return text
    boxes = parts[1::2]
    words = [word.strip(" ,;/") for word in parts[::2]]
    if words[0] and words[-1]:
        return text  # we cannot tell on which side of its word a box stands
    labels = words[:-1] if words[0] else words[1:]
    chosen = [label or "yes" for box, label in zip(boxes, labels, strict=True) if box not in EMPTY_BOXES]
    return ", ".join(chosen) or "-"

"""Words that stand where a value should: "N/A", "by vendor", "HOLD"."""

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
_AROUND = (
    re.compile(r"(?P<value>.+?)\s*[(\[](?P<word>[^\d()]+)[)\]]"),
    re.compile(r"(?P<value>.+?)[\s,;-]+(?P<word>[^\W\d][^\d]*)"),
    re.compile(r"(?P<value>.+)[\s,;-]+(?P<word>[^\W\d][^\d]*)"),
    re.compile(r"(?P<word>[^\W\d]+)[\s:-]+(?P<value>\d.*)"),
)


@lru_cache(maxsize=4096)
def placeholder(catalog: Catalog, text: str) -> Placeholder | None:
    # `#N/A` is a spreadsheet's error, and `?` is no answer.
    if text in ("yes", "no") or text in catalog.canonical_words or len(text) > 90 or re.search(r"[#?]", text):
        return None
    if any(map(str.isdigit, text)):
        is_hold = (numbered := re.fullmatch(r"([A-Za-z]+)[ -]?\d{1,2}", text)) and numbered[1].lower() == "hold"
        return "pending" if is_hold else None
    vocabulary = vocabulary_of(catalog)
    kinds: tuple[Placeholder, ...] = ("blank", "by_vendor", "pending")
    if listed := next((kind for kind in kinds if vocabulary.is_word(kind, text)), None):
        return listed
    if _leaves_it_to_the_vendor(catalog, text):
        return "by_vendor"
    return None if fold(text) else "blank"


def _leaves_it_to_the_vendor(catalog: Catalog, text: str) -> bool:
    """It names the vendor, and no value, answer or hazard: "Supplier to select", "vom Bieter anzugeben"."""
    grammar = grammar_of(catalog)
    if not grammar.says(text, "vendor") or grammar.says(text, "denial", "hazard", "with"):
        return False
    meanings = (term.meaning for term in terms_of(catalog, text) if term.meaning and len(term.text) > 1)
    return not any(meaning.values or "yes" in meaning.grammar for meaning in meanings)


@lru_cache(maxsize=4096)
def provisional_value(catalog: Catalog, text: str) -> str | None:
    """The 60 of "60 (TBC)"."""
    if len(text) > 80 or not re.search(r"[\s(][A-Za-zàÀ]|^[A-Za-z]+[\s:]", text):
        return None
    matches = (match for pattern in _AROUND if (match := pattern.fullmatch(text)))
    return next((m["value"] for m in matches if vocabulary_of(catalog).is_word("pending", m["word"])), None)


def ticked(text: str) -> str:
    """Of "☐ 300 ☒ 600", the 600. A box with no word beside it is a yes, or not given."""
    if len(parts := BOX.split(text)) == 1:
        return text
    boxes, words = parts[1::2], [word.strip(" ,;/") for word in parts[::2]]
    if words[0] and words[-1]:
        return text  # we cannot tell on which side of its word a box stands
    beside = zip(boxes, words[:-1] if words[0] else words[1:], strict=True)
    return ", ".join(word or "yes" for box, word in beside if box not in EMPTY_BOXES) or "-"

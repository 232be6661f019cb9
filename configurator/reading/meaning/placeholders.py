"""Words that stand where a value should: "N/A", "by vendor", "HOLD"."""

import re
from functools import lru_cache
from typing import Literal

from configurator.knowledge.catalog import Catalog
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
    if text in ("yes", "no") or text in catalog.canonical_words or len(text) > 60 or re.search(r"[#?]", text):
        return None
    if any(map(str.isdigit, text)):
        is_hold = (numbered := re.fullmatch(r"([A-Za-z]+)[ -]?\d{1,2}", text)) and numbered[1].lower() == "hold"
        return "pending" if is_hold else None
    vocabulary = vocabulary_of(catalog)
    kinds: tuple[Placeholder, ...] = ("blank", "by_vendor", "pending")
    return next((kind for kind in kinds if vocabulary.is_word(kind, text)), None if fold(text) else "blank")


@lru_cache(maxsize=4096)
def provisional_value(catalog: Catalog, text: str) -> str | None:
    """The 60 of "60 (TBC)"."""
    if len(text) > 80 or not re.search(r"[\s(][A-Za-zàÀ]|^[A-Za-z]+[\s:]", text):
        return None
    matches = (match for pattern in _AROUND if (match := pattern.fullmatch(text)))
    return next((m["value"] for m in matches if vocabulary_of(catalog).is_word("pending", m["word"])), None)

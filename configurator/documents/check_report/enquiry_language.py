"""Guesses the language of an enquiry from the words that are typical of each language."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import islice

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.language.languages import LANGUAGES
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.words import fold

_MOST_CELLS = 2_000  # of a sheet


def enquiry_language(catalog: Catalog, enquiry: Enquiry) -> str:
    """Returns the code of the enquiry's language, which may be one that we cannot write.

    A typical word scores once, however many rows repeat it. One that two languages share gives each half a point.
    English wins a tie.
    """
    header = enquiry.document.get("quotation") if isinstance(enquiry.document, Mapping) else None
    if isinstance(header, Mapping) and str(header.get("language")) in LANGUAGES:
        return str(header["language"])
    texts = (entry.text for ledger in enquiry.ledgers for entry in islice(ledger.entries(), _MOST_CELLS))
    written = {word for text in texts for word in re.findall(r"[^\W\d_]+", fold(text))}
    typical_words = {
        name: written & set(map(fold, words)) for name, words in correspondence_of(catalog).languages.items()
    }
    languages_using = Counter(word for words in typical_words.values() for word in words)
    scores = {"en": 0.0} | {
        name: sum(1 / languages_using[word] for word in words) for name, words in typical_words.items()
    }
    return max(scores, key=scores.__getitem__)


def letter_language(catalog: Catalog, enquiry: Enquiry) -> str:
    """Returns the enquiry's language if we can write it, and otherwise English."""
    language = enquiry_language(catalog, enquiry)
    return language if language in LANGUAGES else "en"

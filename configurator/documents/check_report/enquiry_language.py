"""The language that an enquiry is written in."""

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
    """It may be one that we cannot write. A word counts once, however many rows repeat it, and English wins a tie."""
    header = enquiry.document.get("quotation") if isinstance(enquiry.document, Mapping) else None
    if isinstance(header, Mapping) and str(header.get("language")) in LANGUAGES:
        return str(header["language"])
    texts = (entry.text for ledger in enquiry.ledgers for entry in islice(ledger.entries(), _MOST_CELLS))
    written = {word for text in texts for word in re.findall(r"[^\W\d_]+", fold(text))}
    found = {name: written & set(map(fold, words)) for name, words in correspondence_of(catalog).languages.items()}
    sharers = Counter(word for words in found.values() for word in words)
    scores = {"en": 0.0} | {name: sum(1 / sharers[word] for word in words) for name, words in found.items()}
    return max(scores, key=scores.__getitem__)


def letter_language(catalog: Catalog, enquiry: Enquiry) -> str:
    return language if (language := enquiry_language(catalog, enquiry)) in LANGUAGES else "en"

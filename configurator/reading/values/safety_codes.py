"""The names of the catalog's safety codes."""

import re
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

EDITION = r"(?: ?[:(-] ?(?:19|20)\d\d\)?)?"


@lru_cache(maxsize=16)
def code_names(catalog: Catalog) -> dict[str, str]:
    """From the `key` of a spelling to the code."""
    in_all_languages = vocabulary_of(catalog).in_all_languages
    return {
        key(spelling): name
        for name, code in catalog.spec.safety_codes.items()
        for spelling in (name, *in_all_languages(code.label), *code.spellings)
    }


def named_code(catalog: Catalog, text: str) -> str | None:
    """It may follow "according to", and have the year of its edition."""
    lead = vocabulary_of(catalog).pattern("according_to")
    bare = re.sub(rf"^(?:{lead}\.? ){{1,2}}|{EDITION}$", "", fold(text[:200]))
    return code_names(catalog).get(key(bare))

"""Translations, keyed by the English wording: the program's own, then the catalog's, then the user's."""

from functools import lru_cache
from typing import Any

from pydantic import create_model

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.knowledge.loading.files import checked
from configurator.knowledge.schemas.common import Spec
from configurator.language.languages import LANGUAGES, TRANSLATED, UNIT_SYSTEMS
from configurator.language.po_files import messages_in
from configurator.language.text import ENGLISH, Locale, Text, listed

_VERSIONS: dict[str, Any] = dict.fromkeys(TRANSLATED, (str | None, None))
TranslationSpec = create_model("TranslationSpec", __base__=Spec, **_VERSIONS)


class TranslationsSpec(Spec):
    """A file in a `translations` folder."""

    texts: dict[str, TranslationSpec]  # type: ignore[valid-type]


@lru_cache(maxsize=16)
def translations(catalog: Catalog) -> dict[str, dict[str, str]]:
    """Gives the translated texts by language, and then by English wording."""
    by_language = {language: dict(messages_in(language).texts) for language in TRANSLATED}
    for tree in catalog.word_files("translations"):
        for wording, versions in checked(TranslationsSpec, tree).texts.items():
            for language, texts in by_language.items():
                if version := getattr(versions, language):
                    texts[wording] = version
    return by_language


@lru_cache(maxsize=64)
def locale_for(catalog: Catalog, language: str = "en", units: str = "metric") -> Locale:
    for value, known in ((language, LANGUAGES), (units, UNIT_SYSTEMS)):
        if value not in known:
            raise InputError(Text("“{{ text }}” is not one of {{ values }}.", text=value, values=listed(known)))
    # The shipped rules have their own wordings for the customer.
    rephrased = correspondence_of(catalog).rephrased if catalog.own_folders else {}
    if language == "en":
        return Locale(units=units, rephrased=rephrased) if rephrased or units != ENGLISH.units else ENGLISH
    from babel.numbers import get_decimal_symbol, get_group_symbol  # slow to import, and English needs none

    # Not every font has the narrow no-break space.
    group = get_group_symbol(language).replace("\u202f", "\u00a0")
    texts, plurals = translations(catalog)[language], messages_in(language).plurals
    return Locale(language, units, texts, get_decimal_symbol(language), group, plurals=plurals, rephrased=rephrased)

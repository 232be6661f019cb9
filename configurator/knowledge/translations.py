"""Translations, keyed by the English wording."""

from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.files import checked
from configurator.knowledge.schema import Spec
from configurator.language.text import ENGLISH, Locale, Text, listed

LANGUAGES = {"en": "English", "fr": "Français", "es": "Español", "it": "Italiano"}
UNIT_SYSTEMS = ("metric", "us")


class TranslationSpec(Spec):
    fr: str | None = None
    es: str | None = None
    it: str | None = None


class TranslationsSpec(Spec):
    """A file in a `translations` folder."""

    texts: dict[str, TranslationSpec]


@lru_cache(maxsize=16)
def translations(catalog: Catalog) -> dict[str, dict[str, str]]:
    """By language, then by English wording."""
    found: dict[str, dict[str, str]] = {language: {} for language in TranslationSpec.model_fields}
    for tree in catalog.word_files("translations"):
        for wording, versions in checked(TranslationsSpec, tree).texts.items():
            for language, texts in found.items():
                if version := getattr(versions, language):
                    texts[wording] = version
    return found


@lru_cache(maxsize=64)
def locale_for(catalog: Catalog, language: str = "en", units: str = "metric") -> Locale:
    for value, known in ((language, LANGUAGES), (units, UNIT_SYSTEMS)):
        if value not in known:
            raise InputError(Text("“{{ text }}” is not one of {{ values }}.", text=value, values=listed(known)))
    if language == "en":
        return ENGLISH if units == ENGLISH.units else Locale(units=units)
    from babel.numbers import get_decimal_symbol, get_group_symbol  # slow to import, and English needs none

    # Not every font has the narrow no-break space.
    group = get_group_symbol(language).replace("\u202f", "\u00a0")
    return Locale(language, units, translations(catalog)[language], get_decimal_symbol(language), group)

"""Suggests the field that an unknown header may be a misspelling of."""

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, keyed
from configurator.reading.meaning.labels.label_text import BRACKETS, LONGEST_LABEL
from configurator.reading.meaning.labels.spellings import spellings_of
from configurator.reading.values.words import key, nearest, with_hint

# A header with a word of one of these lists is never taken for one of these fields.
_BARRED_BY = {
    "downstream": ("inlet", "design_inlet", "temperature"),
    "upstream": ("outlet",),
    "system_limit": ("inlet", "outlet"),
}


def nearest_field(catalog: Catalog, text: str, cutoff: float = 0.84) -> str | None:
    """Returns the field with the nearest spelling, such as `inlet` for "Inlet presure".

    It gives no hint if that field is on the other side of the regulator, or at the other end of a range.
    """
    spellings = spellings_of(catalog)
    name = BRACKETS.sub("", text[:LONGEST_LABEL])
    typed = key(text)
    barred_starts: tuple[str, ...] = ()
    for kind, fields in _BARRED_BY.items():
        has_the_word = any(word in spellings.words[kind] for word in spellings.words_in(name.replace("_", " ")))
        if has_the_word or any(len(word) > 3 and word in typed for word in spellings.words[kind]):
            barred_starts += fields
    barred_ends = tuple(f"_{other}" for end, other in (("min", "max"), ("max", "min")) if end in typed)
    allowed = {
        spelling: field
        for spelling, field in spellings.fields.items()
        if not field.startswith(barred_starts) and not field.endswith(barred_ends)
    }
    near = nearest(key(name), allowed, cutoff)
    return near if near == nearest(key(name), spellings.fields, cutoff) else None


def with_field_hint(catalog: Catalog, message: Text, field: str | None) -> Text:
    return with_hint(message, keyed(field, catalog.labels.get(field, field)) if field else None, seller_only=True)

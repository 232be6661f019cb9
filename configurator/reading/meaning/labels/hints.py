"""The field that an unknown header may be a misspelling of."""

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, keyed
from configurator.reading.meaning.labels.matcher import BRACKETS, LONGEST_LABEL
from configurator.reading.meaning.labels.spellings import spellings_of
from configurator.reading.values.words import key, nearest, with_hint


def nearest_field(catalog: Catalog, text: str, cutoff: float = 0.84) -> str | None:
    """Never a field of the other side of the regulator, nor of the other end of a range."""
    known = spellings_of(catalog)
    name, typed = BRACKETS.sub("", text[:LONGEST_LABEL]), key(text)
    barred: list[str] = []
    for kind, fields in (
        ("downstream", ("inlet", "design_inlet", "temperature")),
        ("upstream", ("outlet",)),
        ("system_limit", ("inlet", "outlet")),
    ):
        is_said = any(word in known.words[kind] for word in known.words_in(name.replace("_", " ")))
        if is_said or any(len(word) > 3 and word in typed for word in known.words[kind]):
            barred += fields
    ends = [f"_{other}" for end, other in (("min", "max"), ("max", "min")) if end in typed]
    spellings = {s: f for s, f in known.fields.items() if not (f.startswith(tuple(barred)) or f.endswith(tuple(ends)))}
    near = nearest(key(name), spellings, cutoff)
    return near if near == nearest(key(name), known.fields, cutoff) else None


def with_field_hint(catalog: Catalog, message: Text, field: str | None) -> Text:
    return with_hint(message, keyed(field, catalog.labels.get(field, field)) if field else None, seller_only=True)

"""Recognises the name of a medium, such as "Erdgas" or "N2", and words the refusal of an unknown one."""

import re
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, TwoWordings, listed, sentences
from configurator.reading.values.typos import is_name_slip, meant
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key, quoted, with_hint


@lru_cache(maxsize=16)
def medium_names(catalog: Catalog) -> dict[str, str]:
    """Maps the `key` of each spelling to its medium.

    A medium that a later release added has a `since`, and never takes a spelling from an older one.
    Among the older ones the last vocabulary file wins, which is the user's.
    """
    vocabulary, media = vocabulary_of(catalog), catalog.spec.media
    names = {word: name for word in vocabulary.words["superheated"] for name in media if media[name].phase == "steam"}
    spellings = list(vocabulary.spellings("medium"))
    names |= {key(spelling): name for name, spelling in spellings if media[name].since}
    names |= {key(spelling): name for name, spelling in spellings if not media[name].since}
    for file in vocabulary.files:
        in_file = file.values.get("medium", {})
        names |= {key(word): name for name, words in in_file.items() for word in words if not media[name].since}
    return names


@lru_cache(maxsize=16)
def fluid_names(catalog: Catalog) -> dict[str, str]:
    """Maps the `key` of every known fluid to its medium, or to "" if the catalog has no figures for it."""
    others = (word for fluid in catalog.spec.other_fluids.values() for word in fluid.spellings)
    return dict.fromkeys(map(key, others), "") | medium_names(catalog)


def named_medium(catalog: Catalog, text: str) -> str | None:
    if text in catalog.spec.media and not catalog.spec.media[text].since:
        return text
    names = medium_names(catalog)
    if name := names.get(key(text)):
        return name
    # "Natural gas (NG)" names one medium twice, and "Natural gas, dry" is "dry natural gas" turned round.
    parts = [key(part) for part in re.split(r"[(),/]", text) if part.strip()]
    named = {names.get(part) for part in parts}
    if len(named) == 1 and None not in named:
        return named.pop()
    return names.get("".join(reversed(parts)))


def unknown_medium(catalog: Catalog, text: str) -> InputError:
    typed = key(text)
    message = Text("“{{ text }}” is not one of {{ values }}.", text=quoted(text), values=listed(catalog.spec.media))
    others = {key(word): fluid for fluid in catalog.spec.other_fluids.values() for word in fluid.spellings}
    if fluid := others.get(typed):
        head = TwoWordings(
            Text("“{{ text }}” is not a medium of the catalog.", text=quoted(text)),
            Text("We have no figures for the fluid “{{ text }}”.", text=quoted(text)),
        )
        return InputError(
            sentences(head, TwoWordings(Text(fluid.message), Text(fluid.customer_message or fluid.message)))
        )
    # A slip for one of the other fluids has no meaning here, and so gets no hint.
    return InputError(with_hint(message, meant(typed, fluid_names(catalog), is_name_slip)))

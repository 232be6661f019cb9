"""Our messages as a customer should read them.

They are taken as finished sentences, because that is all that a saved quotation keeps of a query.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.language.text import PLACEHOLDER, Locale, Text
from configurator.reading.values.vocabulary import vocabulary_of

MOST_NAMED = 30  # lines
LONGEST_NAME = 60
NOT_APPLIED = Text("“{{ text }}” has not been applied. Please confirm what is required.")
_HINT = Text("Did you mean {{ name }}?")
_COMMENT = Text("A comment says “{{ text }}”. Does it change the line?")
_FOOTNOTE = Text("“{{ text }}” has a note: “{{ note }}”. Does it change the line?")
_REWORDED = {
    _COMMENT: Text("A comment in your file says “{{ text }}”. Does it change what you need?"),
    _FOOTNOTE: Text("“{{ text }}” has a note: “{{ note }}”. Does it change what you need?"),
    Text(
        "“{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the "
        "decimal one."
    ): Text("“{{ text }}” could be {{ small }} or {{ large }}. Which is meant?"),
    Text("“{{ text }}” is not a medium of the catalog."): Text("We have no figures for the fluid “{{ text }}”."),
}
_QUOTED = re.compile("(“.*?”|«.*?»|„.*?“)")
_SENTENCE_END = re.compile(r"(?<=[.?!]) ")
# Quotations saved by earlier releases hold messages that name flags.
_FLAG_ASIDE = re.compile(r" \(--[a-z]+\)(?=\.)")
_FLAG = re.compile(r"(?<![\w-])--[a-z]{3,}")


@lru_cache(maxsize=64)
def _patterns(catalog: Catalog, wording: str) -> list[re.Pattern[str]]:
    """In every language, as a quotation may be reopened in another. Each slot is a named group."""
    versions = (PLACEHOLDER.split(version) for version in vocabulary_of(catalog).in_all_languages(wording))
    return [
        re.compile("".join(f"(?P<{piece}>.+?)" if at % 2 else re.escape(piece) for at, piece in enumerate(pieces)))
        for pieces in versions
    ]


def for_customer(catalog: Catalog, message: str, locale: Locale) -> str:
    """With no flags, field names or advice to the seller. The customer's quoted words stay as they are."""
    pieces = _QUOTED.split(message)
    pieces[::2] = (_FLAG_ASIDE.sub("", piece) for piece in pieces[::2])
    message = "".join(pieces)
    for old, new in _REWORDED.items():
        for pattern in _patterns(catalog, old.wording):
            if found := pattern.search(message):
                message = message.replace(found[0], locale.translate(new.wording, **found.groupdict()))
    pieces = _QUOTED.split(message)
    pieces[::2] = (_own_words(catalog, piece) for piece in pieces[::2])
    return "".join(pieces).strip() or message


def _own_words(catalog: Catalog, words: str) -> str:
    for old, new in correspondence_of(catalog).rephrased.items():
        words = words.replace(old, new)
    return " ".join(each for each in _SENTENCE_END.split(words) if not _is_for_the_seller(catalog, each))


def _is_for_the_seller(catalog: Catalog, sentence: str) -> bool:
    hints = (pattern.fullmatch(sentence) for pattern in _patterns(catalog, _HINT.wording))
    return bool(_FLAG.search(sentence)) or any(hint and hint["name"] in _field_names(catalog) for hint in hints)


@lru_cache(maxsize=16)
def _field_names(catalog: Catalog) -> set[str]:
    """The keys, and the labels that a page says for them."""
    versions = vocabulary_of(catalog).in_all_languages
    return {*catalog.labels, *(each for label in catalog.labels.values() for each in versions(label.wording))}


def words_not_applied(catalog: Catalog, message: str) -> str | None:
    """The customer's words, if the message says only that they have not been applied."""
    found = (pattern.fullmatch(message) for pattern in _patterns(catalog, NOT_APPLIED.wording))
    return next((each["text"] for each in found if each), None)


def words_of_note(catalog: Catalog, message: str) -> str | None:
    """The customer's comment or footnote, if the message asks about one."""
    for wording, slot in ((_COMMENT.wording, "text"), (_FOOTNOTE.wording, "note")):
        for pattern in _patterns(catalog, wording):
            if found := pattern.fullmatch(message):
                return found[slot]
    return None


def short_name(tag: str) -> str:
    name = " ".join(tag.split())
    return name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 9]}…{name[-8:]}"


def concerned(places: Sequence[int], names: Sequence[str], locale: Locale) -> str:
    """The lines at these places, counted from 0: by name, or by number where they are too many to read."""
    if len(places) == len(names) > 1:
        return locale.say(Text("All items"))
    if len(places) <= MOST_NAMED:
        return ", ".join(names[place] for place in places)
    return locale.say(Text("Items {{ numbers }}", numbers=", ".join(_runs(places))))


def _runs(places: Sequence[int]) -> Iterator[str]:
    held = set(places)
    firsts, lasts = ([place + 1 for place in places if place + step not in held] for step in (-1, 1))
    return (str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True))

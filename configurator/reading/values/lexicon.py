"""Builds the dictionary for orders in words: what each word or run of words may mean, from the catalog's names.

"600 RF" is a value of the connection, "slam shut" is an option's name, and "without" is grammar. `phrases` parses
an order with it.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.language.text import PLACEHOLDER
from configurator.model.fields import NO, NONE, YES
from configurator.reading.values.vocabulary import Vocabulary, vocabulary_of
from configurator.reading.values.words import fold, key, key_of

LONGEST_RUN = 12  # tokens
_GRAMMAR = ("with", "without", "and", "nor", "filler", "no", "yes")


@dataclass
class Meaning:
    """All that one spelling may mean. Which of it holds depends on the words around it."""

    values: dict[str, str] = field(default_factory=dict)  # by option, the value that it spells
    bare: dict[str, str] = field(default_factory=dict)  # the same, but only where the option is clear: "50" for DN50
    misprints: dict[str, tuple[str, str]] = field(default_factory=dict)  # by family, the option and the value meant
    combined: dict[str, str] = field(default_factory=dict)  # several options at once: "301/A/TR"
    names: list[str] = field(default_factory=list)  # the options that it is a name of
    grammar: set[str] = field(default_factory=set)  # such as "with", "and" or "filler"
    specification: str = ""  # a key of the catalog's `specifications`, as for "A216 WCB"


@dataclass
class OrderWord:
    """A run of tokens. With no meaning, it is not understood."""

    text: str
    meaning: Meaning | None
    length: int = 1  # in tokens


class Lexicon:
    def __init__(self, vocabulary: Vocabulary) -> None:
        meanings: dict[str, Meaning] = defaultdict(Meaning)
        _add_values(meanings, vocabulary)
        for name in vocabulary.catalog.spec.options:
            _add_bare_values(meanings, vocabulary, name)
            _add_option_words(meanings, vocabulary, name)
        _add_families(meanings, vocabulary)
        _add_specifications(meanings, vocabulary)
        _add_built_in(meanings, vocabulary)
        _add_grammar(meanings, vocabulary)
        meanings.pop("", None)
        self.meanings = dict(meanings)
        self._beginnings = {spelling[:end] for spelling in meanings for end in range(1, len(spelling))}

    def words(self, tokens: list[str]) -> list[OrderWord]:
        """Groups the tokens from left to right, each time into the longest run that has a meaning."""
        words, start = [], 0
        while start < len(tokens):
            end, meaning = start + 1, None
            for stop in range(start + 1, min(len(tokens), start + LONGEST_RUN) + 1):
                run = key_of(tokens[start:stop])
                if run in self.meanings:
                    end, meaning = stop, self.meanings[run]
                elif run not in self._beginnings:
                    break
            words.append(OrderWord(" ".join(tokens[start:end]), meaning, end - start))
            start = end
        return words

    def spellings_of(self, name: str | None) -> dict[str, str]:
        """Gives what to suggest for each spelling of one option's values. With None, of every value and option."""
        suggestions = {}
        for spelling, meaning in self.meanings.items():
            if name in meaning.values:
                suggestions[spelling] = meaning.values[name]
            elif name is None and meaning.values:
                suggestions[spelling] = next(iter(meaning.values.values()))
            elif name is None and meaning.names:
                suggestions[spelling] = meaning.names[0].replace("_", " ")
        return suggestions


def _add_values(meanings: dict[str, Meaning], vocabulary: Vocabulary) -> None:
    for name in ("family", *vocabulary.catalog.spec.options):
        for value, spelling in vocabulary.spellings(name):
            if value not in (NONE, NO, YES):
                meanings[key(spelling)].values[name] = value
    for spec in vocabulary.files:
        for spelling, both in spec.combined.items():
            meanings[key(spelling)].combined = both


def _add_bare_values(meanings: dict[str, Meaning], vocabulary: Vocabulary, name: str) -> None:
    """Adds the spellings that mean a value only beside the option's name: 50 for DN50, and 0.2 for 0.20."""
    for value, spelling in vocabulary.patterned(name, "bare"):
        meanings[key(spelling)].bare[name] = value
    for value in vocabulary.catalog.values[name]:
        if re.fullmatch(r"\d+\.\d*0", value):
            meanings[value.rstrip("0").rstrip(".")].bare.setdefault(name, value)


def _add_option_words(meanings: dict[str, Meaning], vocabulary: Vocabulary, name: str) -> None:
    """Adds the option's names, and the words of our own descriptions, so that those read back."""
    catalog = vocabulary.catalog
    shared = catalog.spec.options[name]
    of_families = [family.options[name].spec for family in catalog.families.values() if name in family.options]
    specs = [shared, *(spec for spec in of_families if spec is not shared)]
    names = [name, *vocabulary.headers[name], *vocabulary.section("device_names")[name]]
    for text in filter(None, (shared.label, *(spec.phrase for spec in specs))):
        for wording in vocabulary.in_all_languages(text):
            names += PLACEHOLDER.split(wording)[::2]
    for spelling in dict.fromkeys(map(key, names)):
        meanings[spelling].names.append(name)
    phrases = [(value, about.phrase) for spec in specs for value, about in spec.values.items() if about.phrase]
    for value, phrase in phrases:
        for wording in vocabulary.in_all_languages(phrase):
            meanings[key(wording)].values[name] = value


def _add_families(meanings: dict[str, Meaning], vocabulary: Vocabulary) -> None:
    """Adds each brochure's misprints. A maker's name and a family's kind choose nothing, and are filler."""
    for family in vocabulary.catalog.families.values():
        for name, offer in family.spec.options.items():
            for printed, value in offer.misprints.items():
                meanings[key(printed)].misprints[family.id] = (name, value)
        for wording in (family.spec.maker or "", *vocabulary.in_all_languages(family.spec.kind)):
            meanings[key(wording)].grammar.add("filler")


def _add_grammar(meanings: dict[str, Meaning], vocabulary: Vocabulary) -> None:
    for kind in _GRAMMAR:
        for word in vocabulary.words[kind]:
            # In a sentence, a letter or a digit is never a yes or a no.
            if len(word) > 1 or kind not in (YES, NO):
                meanings[word].grammar.add(kind)
    for mark in ",;":
        meanings[mark].grammar.add("comma")


def _add_specifications(meanings: dict[str, Meaning], vocabulary: Vocabulary) -> None:
    """Adds grades and standards. "A216 WCB" chooses a steel body, and "ASME B16.5" chooses nothing."""
    values = vocabulary.catalog.values
    for name, spec in vocabulary.catalog.spec.specifications.items():
        if spec.option not in values or spec.value not in (None, *values[spec.option]):
            continue
        for spelling in map(key, spec.spellings):
            # A value that a user's catalog spells this way is that value, and no more.
            if meanings[spelling].values and meanings[spelling].values.get(spec.option) != spec.value:
                continue
            for form in _as_cited(vocabulary, spelling):
                meanings[form].specification = name
                if spec.value:
                    meanings[form].values[spec.option] = spec.value
                else:
                    meanings[form].grammar.add("filler")


def _as_cited(vocabulary: Vocabulary, spelling: str) -> list[str]:
    """Gives the spelling, and for a standard's number also forms such as "acc. to B16.5"."""
    is_a_standard = any(map(str.isdigit, spelling)) and spelling[0].isalpha()
    leads = vocabulary.words["according_to"] if is_a_standard else ()
    return [spelling, *(lead + spelling for lead in leads)]


def is_the_only_model(catalog: Catalog, name: str, value: str) -> bool:
    """Says whether every family with a device model called so, such as "integral", has no other model of it."""
    offers = [family.options[name] for family in catalog.families.values() if name in family.options]
    return all(offer.matching(YES) == (fold(value),) for offer in offers if fold(value) in offer.values)


def _add_built_in(meanings: dict[str, Meaning], vocabulary: Vocabulary) -> None:
    """Makes "integral" name no model: to a customer it is any built-in one, not that of the maker who calls it so."""
    for word in vocabulary.words["built_in"]:
        meanings[word].grammar.add("filler")
    for meaning in meanings.values():
        for name, value in list(meaning.values.items()):
            if key(value) in vocabulary.words["built_in"] and is_the_only_model(vocabulary.catalog, name, value):
                del meaning.values[name]
                if not meaning.grammar and name not in meaning.names:
                    meaning.names.append(name)


@lru_cache(maxsize=16)
def lexicon_of(catalog: Catalog) -> Lexicon:
    return Lexicon(vocabulary_of(catalog))

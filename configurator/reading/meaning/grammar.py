"""Looks up the words of running text in `prose.yaml` and `topics.yaml`.

A word may be grammar ("shall" is an `obligation`), a hazard ("sour"), or belong to a topic such as `delivery`.
"""

from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.words import Stems, Word, has
from configurator.reading.values.vocabulary import vocabulary_of

# Each of these concepts also takes in some of the vocabulary's `words` lists.
_BORROWED = {
    **{kind: (kind,) for kind in ("with", "and", "nor", "pending", "by_others", "regulator", "pieces", "item")},
    "withdrawn": ("withdrawn",),
    "plain": ("approximately", "range_from", "min", "max", "normal", "built_in", "courtesy", "verbs", "harmless"),
    # Only a user's older vocabulary fills the lists below.
    "hazard": ("requirements", "materials"),
    "denial": ("denial",),
    "obligation": ("obligation",),
    "conditional": ("doubt",),
    "terms": ("commercial",),
}
# A word with one of these concepts asks for nothing by itself, so it never leaves a sentence unread.
_HARMLESS = frozenset(
    {"plain", "setting", "place", "with", "and", "nor", "obligation", "every", "wanting", "speech", "yours"}
    | {"regulator", "product", "item", "an_item", "enquiry", "paper", "section", "greeting", "closing", "role"}
)


class Grammar:
    def __init__(self, catalog: Catalog) -> None:
        vocabulary = vocabulary_of(catalog)
        topics, listed = vocabulary.section("topics"), vocabulary.section("words")
        stems = vocabulary.section("prose") | topics
        for concept, kinds in _BORROWED.items():
            stems[concept] = [*stems.get(concept, ()), *(word for kind in kinds for word in listed[kind])]
        stems["background"] = [*stems.get("background", ()), *stems.get("vendor", ())]  # "by vendor" asks nothing
        self.topics = list(topics)  # where a text has several, the first of these wins
        # The topics of things that have sizes and pressures of their own, such as piping.
        self.other_things = {topic for spec in vocabulary.files for topic in spec.other_things}
        self.commercial = {topic for spec in vocabulary.files for topic in spec.commercial}
        self.words = Stems(stems, final="plain").words

    def topic_of(self, word: Word) -> str | None:
        if not word.concepts:
            return None
        return next((topic for topic in self.topics if topic in word.concepts), None)

    def topic_in(self, text: str) -> str | None:
        return min(filter(None, map(self.topic_of, self.words(text))), key=self.topics.index, default=None)

    def says(self, text: str, *concepts: str) -> bool:
        """Tells whether any word of the text has one of the concepts."""
        return has(self.words(text), *concepts)


def is_harmless(word: Word) -> bool:
    return not word.concepts.isdisjoint(_HARMLESS)


@lru_cache(maxsize=16)
def grammar_of(catalog: Catalog) -> Grammar:
    return Grammar(catalog)

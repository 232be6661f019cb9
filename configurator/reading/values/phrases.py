"""Orders in words, and cells that hold more than a plain value."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.model.fields import NO, NONE, YES, is_fitted
from configurator.reading.values.lexicon import Meaning, OrderWord, lexicon_of
from configurator.reading.values.ranges import take_ranges
from configurator.reading.values.words import TOKEN, fold

LONGEST_PHRASE = 2000
_LEADING_QUANTITY = re.compile(r"([0-9]{1,6}) ?(?:- |[x×] |off |pcs? )")
_SIZE_TWICE = re.compile(r'(?<=\d\d)/(?=\d ?(?:"|in))')  # DN50/2" holds no fraction
_HARMLESS_MARKS = re.compile(r"[\s./()\[\]:'_-]")


@dataclass
class Phrase:
    values: dict[str, str] = field(default_factory=dict)
    quantity: int | None = None
    unknown: list[str] = field(default_factory=list)
    contradictions: list[tuple[str, str, str]] = field(default_factory=list)
    misprints: list[tuple[str, str]] = field(default_factory=list)
    specifications: list[str] = field(default_factory=list)


def names_family(catalog: Catalog, text: str) -> bool:
    words = lexicon_of(catalog).words(TOKEN.findall(fold(text[:200])))
    return any(word.meaning and "family" in word.meaning.values for word in words)


@lru_cache(maxsize=4096)
def read_phrase(catalog: Catalog, text: str, family: str | None = None, column: str | None = None) -> Phrase:
    """`column` is the option whose cell this is. The result is shared, and must not be changed."""
    if len(text) > LONGEST_PHRASE:
        return Phrase(unknown=[text])
    phrase, folded = Phrase(), _SIZE_TWICE.sub(" ", fold(text))
    if column is None and (leading := _LEADING_QUANTITY.match(folded)) and folded[leading.end() :][:1].isalpha():
        phrase.quantity, folded = int(leading[1]), folded[leading.end() :]
    parser = _Parser(catalog, phrase, family, column)
    folded, ranges, phrase.unknown = take_ranges(catalog, folded, column)
    for name, value in ranges:
        parser.put(name, value)
    # A question mark or a sign that no token takes may change the sense.
    phrase.unknown += dict.fromkeys(_HARMLESS_MARKS.sub("", TOKEN.sub("", folded)))
    parser.read(lexicon_of(catalog).words(TOKEN.findall(folded)))
    return phrase


def chosen_values(catalog: Catalog, text: str, family: str | None, column: str) -> Phrase | None:
    """None unless the whole cell is understood, and is about its own option or a part of the same device."""
    try:
        phrase = read_phrase(catalog, text, family, column)
    except InputError:
        return None
    related = any(column in lineage(catalog, name) or name in lineage(catalog, column) for name in phrase.values)
    return phrase if related and not phrase.unknown and not phrase.contradictions else None


def lineage(catalog: Catalog, name: str | None) -> list[str]:
    """The option, the one that it is part of, and so on."""
    found: list[str] = []
    while name and name not in found:
        found.append(name)
        name = catalog.spec.options[name].part_of if name in catalog.spec.options else None
    return found


class _Parser:
    """`context` is the options that the current clause has named: after a monitor, "pilot" is the monitor's."""

    def __init__(self, catalog: Catalog, phrase: Phrase, family: str | None, column: str | None) -> None:
        self.catalog, self.phrase, self.family, self.column = catalog, phrase, family, column
        self.context: list[str] = []
        self.last: str | None = None  # the option that the previous word named
        self.negating = ""  # the "without" that waits for its object
        self.negated = ""  # the "without" whose reach is in doubt
        self._new_clause()

    def _new_clause(self) -> None:
        self.context, self.last = lineage(self.catalog, self.column), None

    def put(self, name: str, value: str) -> None:
        old = self.phrase.values.setdefault(name, value)
        if old == YES and is_fitted(value):
            self.phrase.values[name] = value
        elif any(value in offer.measuring(old) for offer in self.catalog.measured.get(name, ())):
            return  # "red (35-80 psig)": the quantity says more than the name
        elif old != value and not (value == YES and is_fitted(old)):
            self.phrase.contradictions.append((name, old, value))

    def read(self, words: list[OrderWord]) -> None:
        named = [word.meaning.values["family"] for word in words if word.meaning and "family" in word.meaning.values]
        self.family = named[0] if named else self.family
        for at, word in enumerate(words):
            later = (
                w.meaning
                for w in words[at + 1 :]
                if not w.meaning or w.meaning.grammar != {"filler"} or w.meaning.names
            )
            following = next(later, None) or Meaning(grammar={"comma"})
            if word.meaning is None or not self._take(word, word.meaning, following):
                self.phrase.unknown.append(word.text)
                self.last, self.negating = None, ""
            elif name := word.meaning.specification:
                spec = self.catalog.spec.specifications[name]
                if not spec.value or spec.option in self.phrase.values:  # not the 316L of the fittings
                    self.phrase.specifications.append(name)
        if self.negating:
            self.phrase.unknown.append(self.negating)

    def _take(self, word: OrderWord, meaning: Meaning, following: Meaning) -> bool:
        if meaning.combined:
            return all(self._assign(name, value) for name, value in meaning.combined.items())
        if self.family in meaning.misprints:
            name, value = meaning.misprints[self.family or ""]
            self.phrase.misprints.append((name, value))
            return self._assign(name, value)
        if found := self._value_of(meaning, following):
            return self._assign(*found)
        if meaning.names and not (meaning.grammar and not self._can_lack(meaning.names[0])):
            return self._name(self._prefer(meaning.names)[0], following)
        return self._grammar(word, meaning.grammar, following)

    def _prefer(self, names: list[str]) -> list[str]:
        """Of twins such as pilot and monitor pilot, the one that belongs to what the clause is about."""
        options = self.catalog.families[self.family].options if self.family else {}
        names = [name for name in names if name in options] or names
        within = [name for name in names if lineage(self.catalog, name)[-1] in self.context]
        if within:
            return sorted(within, key=lambda name: -self.context.index(lineage(self.catalog, name)[-1]))[:1]
        twins = [name for name in names if len(lineage(self.catalog, name)) > 1]
        alone = [name for name in names if name not in twins]
        if (
            alone
            and twins
            and alone[0] in self.phrase.values
            and lineage(self.catalog, twins[0])[-1] in self.phrase.values
        ):
            return twins[:1]
        return alone or twins[:1]

    def _value_of(self, meaning: Meaning, following: Meaning) -> tuple[str, str] | None:
        specs, values = self.catalog.spec.options, meaning.bare | meaning.values
        parents = {specs[name].part_of for name in following.values if name in specs}
        hints = (
            [name for name in meaning.bare if name in parents],  # 600 RF
            [name for name in values if self.last and self.last in lineage(self.catalog, name)[:2]],  # pilot 204/A
            [name for name in values if name == self.column],
        )
        if hinted := next(filter(None, hints), None):
            return hinted[0], values[hinted[0]]
        free = [name for name in meaning.values if not self._is_suffix(name)]
        candidates = self._prefer(free) if free else []
        if len(candidates) > 1:
            candidates = [name for name in candidates if name in following.names]
        return (candidates[0], values[candidates[0]]) if len(candidates) == 1 else None

    def _is_suffix(self, name: str) -> bool:
        """The A of 204/A means nothing by itself, in a family that has the pilot to write it onto."""
        spec, family = self.catalog.spec.options.get(name), self.catalog.families.get(self.family or "")
        if spec is None or spec.joined_by != "/":
            return False
        return family is None or spec.part_of in family.options or name not in family.options

    def _enter(self, name: str) -> None:
        """Naming another device ends what was said about the last one."""
        root = lineage(self.catalog, name)[-1]
        if all(lineage(self.catalog, other)[-1] != root for other in self.context):
            self._new_clause()
        self.context += [] if name in self.context else [name]
        self.last = name

    def _can_lack(self, name: str) -> bool:
        return any(not is_fitted(value) for value in self.catalog.values.get(name, ()))

    def _assign(self, name: str, value: str) -> bool:
        is_negated = bool(self.negating) or (name == self.last and self.phrase.values.get(name) == NONE)
        if is_negated and not self._can_lack(name):
            return False
        self.put(name, NONE if is_negated else value)
        self._enter(name)
        if is_negated:
            self.context.remove(name)
        self.negated, self.negating = self.negating or (self.negated if is_negated else ""), ""
        return True

    def _name(self, name: str, following: Meaning) -> bool:
        if not self._can_lack(name):
            self._enter(name)
            return not self.negating
        if self.negated and not self.negating and name not in following.values and name != self.last:
            self.phrase.unknown.append(f"{self.negated} …")  # "without silencer, slam shut": with it or without?
        return self._assign(name, YES)

    def _grammar(self, word: OrderWord, kinds: set[str], following: Meaning) -> bool:
        ends_clause = bool(following.grammar & {"comma", "and", "with"})
        if NO in kinds and ends_clause and self.last and self.phrase.values.get(self.last) == YES:
            self.phrase.values[self.last] = NONE
        elif kinds & {"without", NO}:
            if self.negating:
                return False
            self.negating, self.last = word.text, None
        elif "nor" in kinds and self.negated:
            self.negating = self.negated
        elif "with" in kinds:
            self.negated, self.last = "", None
        elif "and" in kinds and self.negated and not following.grammar & {"with", "without", NO} and word.text != "+":
            return False
        elif YES in kinds and self.column and not self.phrase.values and self._can_lack(self.column):
            self._assign(self.column, YES)
        elif kinds & {"and", "comma"}:
            if self.negating:
                return False
            if word.text == "+":
                self.last = None
            else:
                self._new_clause()
        else:
            return "filler" in kinds or (YES in kinds and self.last is not None)
        return True

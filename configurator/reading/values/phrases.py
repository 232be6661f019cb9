"""Parses an order in words, such as "2 x Terval/AP DN50 600 RF, pilot 204/A, with slam shut, without silencer".

The words are read from left to right, each by its meanings in the `lexicon`. A word that could mean two things is
never guessed: it is listed as unknown.
"""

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
_LEADING_QUANTITY = re.compile(r"([0-9]{1,6}) ?(?:- |[x×] |off |pcs? )")  # "2 x ", "3 off "
_SIZE_TWICE = re.compile(r'(?<=\d\d)/(?=\d ?(?:"|in))')  # DN50/2" holds no fraction
_HARMLESS_MARKS = re.compile(r"[\s./()\[\]:'_-]")


@dataclass
class Phrase:
    values: dict[str, str] = field(default_factory=dict)  # by option, and the family
    quantity: int | None = None
    unknown: list[str] = field(default_factory=list)  # the words that are not understood
    contradictions: list[tuple[str, str, str]] = field(default_factory=list)  # an option with its two values
    misprints: list[tuple[str, str]] = field(default_factory=list)  # an option, and the value that a misprint stood for
    specifications: list[str] = field(default_factory=list)  # the grades and standards that it names


def names_family(catalog: Catalog, text: str) -> bool:
    words = lexicon_of(catalog).words(TOKEN.findall(fold(text[:200])))
    return any(word.meaning and "family" in word.meaning.values for word in words)


@lru_cache(maxsize=4096)
def read_phrase(catalog: Catalog, text: str, family: str | None = None, column: str | None = None) -> Phrase:
    """Parses a description, or the cell of the option `column`. The result is cached, and must not be changed."""
    if len(text) > LONGEST_PHRASE:
        return Phrase(unknown=[text])
    phrase = Phrase()
    folded = _SIZE_TWICE.sub(" ", fold(text))
    leading = _LEADING_QUANTITY.match(folded) if column is None else None
    if leading and folded[leading.end() :][:1].isalpha():
        phrase.quantity = int(leading[1])
        folded = folded[leading.end() :]
    parser = _Parser(catalog, phrase, family, column)
    folded, ranges, phrase.unknown = take_ranges(catalog, folded, column)
    for name, value in ranges:
        parser.put(name, value)
    # A question mark or a sign that no token takes may change the sense.
    phrase.unknown += dict.fromkeys(_HARMLESS_MARKS.sub("", TOKEN.sub("", folded)))
    parser.read(lexicon_of(catalog).words(TOKEN.findall(folded)))
    return phrase


def chosen_values(catalog: Catalog, text: str, family: str | None, column: str) -> Phrase | None:
    """Parses an option's cell. Gives None unless all of it is understood, and it is about that option or its device."""
    try:
        phrase = read_phrase(catalog, text, family, column)
    except InputError:
        return None
    related = any(column in lineage(catalog, name) or name in lineage(catalog, column) for name in phrase.values)
    return phrase if related and not phrase.unknown and not phrase.contradictions else None


def lineage(catalog: Catalog, name: str | None) -> list[str]:
    """Lists the option, the one that it is part of, and so on: the monitor's pilot, and then the monitor."""
    names: list[str] = []
    while name and name not in names:
        names.append(name)
        name = catalog.spec.options[name].part_of if name in catalog.spec.options else None
    return names


def _next_meaning(words: list[OrderWord]) -> Meaning:
    """Gives the meaning of the first word that is no filler. An unknown word, or the end, counts as a comma."""
    for word in words:
        if word.meaning is None:
            break
        if word.meaning.grammar != {"filler"} or word.meaning.names:
            return word.meaning
    return Meaning(grammar={"comma"})


class _Parser:
    """Reads the words of one order into a Phrase. Each method that takes a word says whether it was understood.

    `_take` tries a word as a value, then as an option's name, then as grammar. Four attributes remember what came
    before. For "monitor, without silencer or slam shut" they are, after each word:

        word        context     last        negating    negated
        monitor     [monitor]   monitor
        ,           []
        without     []                      without
        silencer    []          silencer                without
        or          []          silencer    without     without
        slam shut   []          slam_shut               without
    """

    def __init__(self, catalog: Catalog, phrase: Phrase, family: str | None, column: str | None) -> None:
        self.catalog, self.phrase, self.family, self.column = catalog, phrase, family, column
        self.context: list[str] = []  # the options that this clause has named: after a monitor, "pilot" is its pilot
        self.last: str | None = None  # the option that the previous word named
        self.negating = ""  # the "without" that waits for its object
        self.negated = ""  # the "without" that has had its object, and may or may not reach further
        self._new_clause()

    def _new_clause(self) -> None:
        self.context = lineage(self.catalog, self.column)
        self.last = None

    def _device_of(self, name: str) -> str:
        return lineage(self.catalog, name)[-1]

    def put(self, name: str, value: str) -> None:
        """Stores a value. A model's name replaces a plain yes, and any other difference is a contradiction."""
        old = self.phrase.values.setdefault(name, value)
        if old == YES and is_fitted(value):
            self.phrase.values[name] = value
        elif any(value in offer.measuring(old) for offer in self.catalog.measured.get(name, ())):
            return  # "red (35-80 psig)": the quantity says more than the name
        elif old != value and not (value == YES and is_fitted(old)):
            self.phrase.contradictions.append((name, old, value))

    def read(self, words: list[OrderWord]) -> None:
        families = [word.meaning.values["family"] for word in words if word.meaning and "family" in word.meaning.values]
        if families:
            self.family = families[0]
        for index, word in enumerate(words):
            following = _next_meaning(words[index + 1 :])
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
        if choice := self._value_of(meaning, following):
            return self._assign(*choice)
        # A word that is both grammar and a name is the name only of a device that can be left out.
        if meaning.names and (not meaning.grammar or self._can_lack(meaning.names[0])):
            return self._take_name(self._prefer(meaning.names)[0], following)
        return self._take_grammar(word, meaning.grammar, following)

    def _prefer(self, names: list[str]) -> list[str]:
        """Narrows down the options that a word may mean, as "204" may be the pilot or the monitor's pilot.

        A part of the device that the clause named last goes first. Otherwise it is the regulator's own, unless that
        is taken and the device is fitted: in "pilot 204, monitor, 205" the 205 is the monitor's.
        """
        offered = self.catalog.families[self.family].options if self.family else {}
        names = [name for name in names if name in offered] or names
        in_context = [name for name in names if self._device_of(name) in self.context]
        if in_context:
            return [max(in_context, key=lambda name: self.context.index(self._device_of(name)))]
        parts = [name for name in names if len(lineage(self.catalog, name)) > 1]
        of_regulator = [name for name in names if name not in parts]
        if not of_regulator:
            return parts[:1]
        chosen = self.phrase.values
        if parts and of_regulator[0] in chosen and self._device_of(parts[0]) in chosen:
            return parts[:1]
        return of_regulator

    def _value_of(self, meaning: Meaning, following: Meaning) -> tuple[str, str] | None:
        """Gives the option and the value that a word stands for here, if there is just one."""
        values = meaning.bare | meaning.values
        if hinted := self._hinted_options(meaning, following):
            return hinted[0], values[hinted[0]]
        standalone = [name for name in meaning.values if not self._is_suffix(name)]
        candidates = self._prefer(standalone) if standalone else []
        if len(candidates) > 1:
            candidates = [name for name in candidates if name in following.names]  # "stainless body"
        return (candidates[0], values[candidates[0]]) if len(candidates) == 1 else None

    def _hinted_options(self, meaning: Meaning, following: Meaning) -> list[str]:
        """Finds the options that the next word points to, or else the previous word, or else the column."""
        specs = self.catalog.spec.options
        parents = {specs[name].part_of for name in following.values if name in specs}
        if by_next := [name for name in meaning.bare if name in parents]:  # the 600 of "600 RF"
            return by_next
        names = meaning.bare | meaning.values
        if by_previous := [name for name in names if self.last in lineage(self.catalog, name)[:2]]:  # "pilot 204/A"
            return by_previous
        return [name for name in names if name == self.column]

    def _is_suffix(self, name: str) -> bool:
        """Says whether the option is written onto another, as the A of "204/A" is, and so means nothing by itself."""
        spec, family = self.catalog.spec.options.get(name), self.catalog.families.get(self.family or "")
        if spec is None or spec.joined_by != "/":
            return False
        return family is None or spec.part_of in family.options or name not in family.options

    def _enter(self, name: str) -> None:
        """Adds an option to the clause. Naming another device ends what was said about the last one."""
        if all(self._device_of(other) != self._device_of(name) for other in self.context):
            self._new_clause()
        if name not in self.context:
            self.context.append(name)
        self.last = name

    def _can_lack(self, name: str) -> bool:
        return any(not is_fitted(value) for value in self.catalog.values.get(name, ()))

    def _assign(self, name: str, value: str) -> bool:
        """Gives an option its value, or none after "without". In "without slam shut SB/82" the model is denied too."""
        is_negated = bool(self.negating) or (name == self.last and self.phrase.values.get(name) == NONE)
        if is_negated and not self._can_lack(name):
            return False
        self.put(name, NONE if is_negated else value)
        self._enter(name)
        if is_negated:
            self.context.remove(name)
            self.negated = self.negating or self.negated
        else:
            self.negated = ""
        self.negating = ""
        return True

    def _take_name(self, name: str, following: Meaning) -> bool:
        """Takes an option's name. "Silencer" asks for one, while "size" only announces a value."""
        if not self._can_lack(name):
            self._enter(name)
            return not self.negating
        if self.negated and not self.negating and name not in following.values and name != self.last:
            self.phrase.unknown.append(f"{self.negated} …")  # "without silencer, slam shut": with it or without?
        return self._assign(name, YES)

    def _take_grammar(self, word: OrderWord, kinds: set[str], following: Meaning) -> bool:
        ends_clause = bool(following.grammar & {"comma", "and", "with"})
        if NO in kinds and ends_clause and self.last and self.phrase.values.get(self.last) == YES:
            self.phrase.values[self.last] = NONE  # "silencer: no"
        elif kinds & {"without", NO}:
            if self.negating:
                return False
            self.negating, self.last = word.text, None
        elif "nor" in kinds and self.negated:  # "without monitor or silencer"
            self.negating = self.negated
        elif "with" in kinds:
            self.negated, self.last = "", None
        elif "and" in kinds and self._leaves_denial_open(word, following):
            return False
        elif YES in kinds and self.column and not self.phrase.values and self._can_lack(self.column):
            self._assign(self.column, YES)  # "yes, SB/82" in the slam shut's cell
        elif kinds & {"and", "comma"}:
            return self._take_separator(word)
        else:
            return "filler" in kinds or (YES in kinds and self.last is not None)
        return True

    def _leaves_denial_open(self, word: OrderWord, following: Meaning) -> bool:
        """Spots the "and" of "without monitor and silencer", which may or may not deny the silencer."""
        is_settled_next = bool(following.grammar & {"with", "without", NO})
        return bool(self.negated) and not is_settled_next and word.text != "+"

    def _take_separator(self, word: OrderWord) -> bool:
        """A comma or an "and" starts a new clause. A plus stays with the same device."""
        if self.negating:
            return False
        if word.text == "+":
            self.last = None
        else:
            self._new_clause()
        return True

"""Scores how well a label's words and unit speak for each field, and then gives each field to the best label.

The weights are in `catalog/vocabulary/labels.yaml`. For "Design pressure (barg)", the field `design_inlet` gets 2 for
"design", 2 for "pressure" and 2 for the unit, which is more than ENOUGH. `inlet` does not list "design", and is out.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.meaning.grammar import grammar_of, is_harmless
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, figure_kind, plain_header, spellings_of
from configurator.reading.meaning.words import Stems, Word
from configurator.reading.values.vocabulary import EvidenceSpec, vocabulary_of

ENOUGH = 4  # the score that names a field
MARGIN = 1  # by which the best candidate must lead
SPELLED = 10  # the score of a label that is known word for word
WEAKLY_SPELLED = 4.5  # and of one such as "Item" or "Type", which often means something else
VETO = "other"  # the concept of words such as "test" and "pipe", with which a label names no field
_UNKNOWN_BY_DEFAULT = 2.5  # what a word that is not known costs a field that nothing names
_MOST_UNKNOWN = 2  # words
_FACTOR = re.compile(r"x\d+|1?000+s?")  # "Flow x1000", "Flow (000s)"


class Candidate(NamedTuple):
    """A field that a label may name."""

    header: Header
    score: float  # of the label's words and its unit
    values_bonus: float = 0  # what is added if the values under the label look like the field's
    is_default: bool = False  # no word names it: "Pressure" may be the inlet or the outlet
    is_spelled: bool = False  # the label is known word for word
    unknown: int = 0  # how many of the label's words are not known


class Evidence:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        vocabulary = vocabulary_of(catalog)
        stems = vocabulary.section("stems")
        specs = {name: spec for file in vocabulary.files for name, spec in file.evidence.items()}
        # A name in brackets, such as "(limit)", is a reading of our own and no field of the catalog.
        self.specs = {name: spec for name, spec in specs.items() if name in catalog.labels or name.startswith("(")}
        self._allowed = {concept for file in vocabulary.files for concept in file.allowed_everywhere}
        # Any other option or declared field is named by its own spellings, and a device's setting by the device.
        for name in (name for name in (*catalog.spec.options, *catalog.spec.fields) if name not in self.specs):
            stems[name] += [spelling.lower() for spelling in spellings_of(catalog).of(name)]
            self.specs[name] = EvidenceSpec(named_by={name: ENOUGH}, backed_by={"unit": 0}, unknown=3)
        for rung in catalog.spec.ladder.rungs:
            if rung.device and rung.set_point in catalog.labels:
                setting = EvidenceSpec(named_by={rung.device: 2}, backed_by={"pressure": 2, "set": 2, "unit": 2})
                self.specs.setdefault(rung.set_point, setting)
        self._stems = Stems(stems)

    def words(self, text: str) -> list[Word]:
        """Splits a label into words. One that only a topic of prose knows, such as "leakage", becomes a veto."""
        grammar = grammar_of(self.catalog)
        words = list(self._stems.words(text))
        topics = [word.span for word in grammar.words(text) if grammar.topic_of(word) and not is_harmless(word)]
        for at, word in enumerate(words):
            if not word.concepts and any(map(word.span.overlaps, topics)):
                words[at] = word._replace(concepts=frozenset([VETO]))
        return words

    def candidates(self, words: Sequence[Word], unit_kind: str | None = None) -> list[Candidate]:
        """Returns the fields that the words may name, best first. `unit_kind` is "pressure" for a label in bar."""
        concepts = {concept for word in words for concept in word.concepts}
        if unit_kind:
            concepts.add("unit")
        unknown = sum(not word.concepts for word in words)
        if unknown > _MOST_UNKNOWN or VETO in concepts or any(_FACTOR.fullmatch(word.text) for word in words):
            return []
        found = []
        for field, spec in self.specs.items():
            if concepts.isdisjoint(spec.named_by) and concepts.isdisjoint(spec.by_default):
                continue
            if unit_kind not in (None, figure_kind(self.catalog, field)):
                continue
            if candidate := self._scored(field, words, concepts, unknown):
                found.append(candidate)
        return sorted(found, key=lambda candidate: -candidate.score)

    def _scored(self, field: str, words: Sequence[Word], concepts: set[str], unknown: int) -> Candidate | None:
        spec = self.specs[field]
        weights = spec.backed_by | spec.named_by
        if concepts - weights.keys() - self._allowed:
            return None  # a concept that the field does not list rules it out
        is_named = not concepts.isdisjoint(spec.named_by)
        cost = spec.unknown if is_named else max(spec.unknown, _UNKNOWN_BY_DEFAULT)
        score = sum(weights.get(concept, 0) for concept in concepts) - unknown * cost
        if score + spec.values < ENOUGH:
            return None
        is_named_outright = not unknown and any(spec.named_by.get(concept, 0) >= ENOUGH for concept in concepts)
        may_be_an_item_number = field == "tag" and not is_named  # "Ref. no."
        may_be_no_limit = field == "noise_limit" and concepts <= {"noise", "unit"}  # "Noise (dBA)"
        header = self._at_its_end(field, words)._replace(
            is_inferred=not is_named_outright, is_ambiguous=may_be_an_item_number or may_be_no_limit
        )
        return Candidate(header, score, spec.values, is_default=not is_named, unknown=unknown)

    def _at_its_end(self, field: str, words: Sequence[Word]) -> Header:
        """Returns `inlet_min` for "lowest inlet", and the flow of the case "normal" for "typical flow"."""
        ends = {end for end in ("min", "max") for word in words if word.means(end)}
        if len(ends) == 1 and field in self.catalog.span_fields:
            return plain_header(self.catalog, f"{field}_{ends.pop()}")
        header = plain_header(self.catalog, field)
        if field not in CASE_QUANTITIES or len(ends) == 2:
            return header
        if ends:
            return header._replace(case=ends.pop())
        case = next((word.text for word in words if word.means("normal")), "")
        if case and not spellings_of(self.catalog).end_of(case):
            case = "normal"  # the customer's word is kept only where it will be known again as that end
        return header._replace(case=case)


@lru_cache(maxsize=16)
def evidence_of(catalog: Catalog) -> Evidence:
    return Evidence(catalog)


def assign(
    candidates: Sequence[Sequence[Candidate]],
    magnitudes: Sequence[float | None],
    taken: Iterable[Header] = (),
    given_in_parts: Sequence[str] = (),
) -> list[Header | None]:
    """Chooses a header for each label, or None where no candidate is clearly the best.

    The surest label chooses first, so "Inlet pressure" leaves only the outlet for a bare "Pressure". Each label has its
    `candidates`, best first, and perhaps a figure in base units. `taken` are the headers that are settled already.
    """
    given = [Candidate(header, SPELLED) for header in taken]
    chosen: list[Candidate | None] = [None] * len(candidates)
    for at in sorted(range(len(candidates)), key=lambda at: -_priority(candidates[at])):
        free = [candidate for candidate in candidates[at] if _is_free(candidate, given, given_in_parts)]
        if free and (len(free) == 1 or free[0].is_spelled or free[0].score - free[1].score >= MARGIN):
            chosen[at] = free[0]
            given.append(free[0])
    for at in _out_of_order(chosen, magnitudes):
        chosen[at] = None
    return [candidate.header if candidate else None for candidate in chosen]


def _priority(candidates: Sequence[Candidate]) -> float:
    """Ranks a label by its best score. A figure that no word names, such as "Pressure", comes after all others."""
    if not candidates:
        return 0
    best = candidates[0]
    is_a_guess = best.is_default and best.header.role == "figure"
    return best.score - SPELLED if is_a_guess else best.score


def _is_free(candidate: Candidate, given: Sequence[Candidate], given_in_parts: Sequence[str]) -> bool:
    """Tells whether the candidate's field is still to be had.

    Two labels that are equally good may both have it. Their values must then agree.
    """
    header = candidate.header
    if candidate.is_default and header.field in ("inlet", "outlet", "flow", "temperature"):
        return all(without_end(other.header.field) != header.field for other in given)
    rivals = [other for other in given if (other.header.field, other.header.case) == (header.field, header.case)]
    if header.is_ambiguous and header.field not in ("code", "streams"):
        return not rivals
    is_plain = not header.is_inferred and header.field != "quantity"
    is_the_best = all(rival.score <= candidate.score for rival in rivals)
    return is_plain or is_the_best or header.role == "clerical" or header.field in given_in_parts


def _out_of_order(chosen: Sequence[Candidate | None], magnitudes: Sequence[float | None]) -> list[int]:
    """If the outlet came out at or above the inlet, returns the indexes of those two whose field was only inferred."""
    pressures: dict[str, list[float]] = {"inlet": [], "outlet": []}
    inferred = []
    for at, (candidate, magnitude) in enumerate(zip(chosen, magnitudes, strict=True)):
        if candidate is None or magnitude is None:
            continue
        side = without_end(candidate.header.field)
        if side in pressures:
            pressures[side].append(magnitude)
            if candidate.header.is_inferred:
                inferred.append(at)
    if not all(pressures.values()) or max(pressures["inlet"]) > min(pressures["outlet"]):
        return []
    return inferred

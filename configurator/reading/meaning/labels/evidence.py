"""How well words and a unit speak for each field, and which label then gets it. The weights are in the vocabulary."""

import re
from collections.abc import Iterable, Iterator, Sequence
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
SPELLED, WEAKLY_SPELLED = 10, 4.5  # the scores of a label that is known word for word
VETO = "other"
_UNKNOWN_BY_DEFAULT = 2.5  # what a word that is not known costs a field that nothing names
_MOST_UNKNOWN = 2  # words


class Candidate(NamedTuple):
    """`score` is that of the words and the unit. Values of the field's shape add `values`."""

    header: Header
    score: float
    values: float = 0
    is_default: bool = False  # no word names it: "Pressure" may be the inlet or the outlet
    is_spelled: bool = False
    unknown: int = 0  # words


class Evidence:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, vocabulary = catalog, vocabulary_of(catalog)
        stems = vocabulary.section("stems")
        specs = {name: spec for file in vocabulary.files for name, spec in file.evidence.items()}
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
        """A word that only a topic knows, such as "leakage", is a veto."""
        grammar, words = grammar_of(self.catalog), list(self._stems.words(text))
        topics = [word.span for word in grammar.words(text) if grammar.topic_of(word) and not is_harmless(word)]
        for at, word in enumerate(words):
            if not word.concepts and any(map(word.span.overlaps, topics)):
                words[at] = word._replace(concepts=frozenset([VETO]))
        return words

    def candidates(self, words: Sequence[Word], unit_kind: str | None = None) -> list[Candidate]:
        """The best first. `unit_kind` is the kind of field that the unit belongs to."""
        return sorted(self._candidates(words, unit_kind), key=lambda candidate: -candidate.score)

    def _candidates(self, words: Sequence[Word], unit_kind: str | None) -> Iterator[Candidate]:
        concepts = {concept for word in words for concept in word.concepts} | ({"unit"} if unit_kind else set())
        unknown = sum(not word.concepts for word in words)
        has_a_factor = any(re.fullmatch(r"x\d+|1?000+s?", word.text) for word in words)  # "Flow x1000"
        if unknown > _MOST_UNKNOWN or VETO in concepts or has_a_factor:
            return
        for field, spec in self.specs.items():
            is_named = not concepts.isdisjoint(spec.named_by)
            if not is_named and concepts.isdisjoint(spec.by_default):
                continue
            weights = spec.backed_by | spec.named_by
            if concepts - weights.keys() - self._allowed or unit_kind not in (None, figure_kind(self.catalog, field)):
                continue
            cost = spec.unknown if is_named or spec.unknown > _UNKNOWN_BY_DEFAULT else _UNKNOWN_BY_DEFAULT
            score = sum(weights.get(concept, 0) for concept in concepts) - unknown * cost
            if score + spec.values >= ENOUGH:
                is_plain = not unknown and any(spec.named_by.get(concept, 0) >= ENOUGH for concept in concepts)
                header = self._at_its_end(field, words)._replace(is_inferred=not is_plain)
                is_weak = not is_named if field == "tag" else field == "noise_limit" and concepts <= {"noise", "unit"}
                yield Candidate(
                    header._replace(is_ambiguous=is_weak), score, spec.values, not is_named, unknown=unknown
                )

    def _at_its_end(self, field: str, words: Sequence[Word]) -> Header:
        """`inlet_min` for a "lowest" inlet. A normal figure is a case of that name."""
        ends = {end for end in ("min", "max") for word in words if word.means(end)}
        if len(ends) == 1 and field in self.catalog.span_fields:
            return plain_header(self.catalog, f"{field}_{ends.pop()}")
        header = plain_header(self.catalog, field)
        if field not in CASE_QUANTITIES or len(ends) == 2:
            return header
        normal = next((word.text for word in words if word.means("normal")), "")
        is_listed = spellings_of(self.catalog).end_of(normal)
        return header._replace(case=next(iter(ends), normal if is_listed or not normal else "normal"))


@lru_cache(maxsize=16)
def evidence_of(catalog: Catalog) -> Evidence:
    return Evidence(catalog)


def assign(
    candidates: Sequence[Sequence[Candidate]],
    magnitudes: Sequence[float | None],
    taken: Iterable[Header] = (),
    given_in_parts: Sequence[str] = (),
) -> list[Header | None]:
    """The surest label chooses first. Each has its candidates, best first, and perhaps a figure in base units."""
    given = [Candidate(header, SPELLED) for header in taken]
    chosen: list[Candidate | None] = [None] * len(candidates)
    for at in sorted(range(len(candidates)), key=lambda at: -_lead(candidates[at])):
        free = [each for each in candidates[at] if _is_free(each, given, given_in_parts)]
        if free and (len(free) == 1 or free[0].is_spelled or free[0].score - free[1].score >= MARGIN):
            chosen[at] = free[0]
            given.append(free[0])
    for at in _out_of_order(chosen, magnitudes):
        chosen[at] = None
    return [candidate.header if candidate else None for candidate in chosen]


def _lead(candidates: Sequence[Candidate]) -> float:
    """A figure that only a default serves chooses last, whatever its score."""
    if not candidates:
        return 0
    is_a_guess = candidates[0].is_default and candidates[0].header.role == "figure"
    return candidates[0].score - SPELLED * is_a_guess


def _is_free(candidate: Candidate, given: Sequence[Candidate], given_in_parts: Sequence[str]) -> bool:
    """A field may be given twice by labels that are equally good. Their values must then agree."""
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
    """The labels that took inference, if they put the outlet at or above the inlet."""
    sides: dict[str, dict[int, float]] = {"inlet": {}, "outlet": {}}
    for at, (candidate, magnitude) in enumerate(zip(chosen, magnitudes, strict=True)):
        if candidate and magnitude is not None:
            sides.get(without_end(candidate.header.field), {})[at] = magnitude
    if not all(sides.values()) or max(sides["inlet"].values()) > min(sides["outlet"].values()):
        return []
    return [at for side in sides.values() for at in side if (each := chosen[at]) and each.header.is_inferred]

"""The fields that a header or a label may name, each with its unit and its case."""

import re
from collections.abc import Sequence
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.model.requirement import REQUIREMENTS
from configurator.model.station_link import STATION_LINK
from configurator.reading.formats.raised import SUPERSCRIPTS
from configurator.reading.layout.glossary import CLERICAL, UNIT, Header
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.labels.evidence import (
    ENOUGH,
    MARGIN,
    SPELLED,
    VETO,
    WEAKLY_SPELLED,
    Candidate,
    evidence_of,
)
from configurator.reading.meaning.labels.spellings import (
    CASE_QUANTITIES,
    ENDS,
    figure_kind,
    plain_header,
    spaced,
    spellings_of,
)
from configurator.reading.meaning.words import has
from configurator.reading.values.kinds import field_kind_of
from configurator.reading.values.own_fields import own_unit
from configurator.reading.values.stations import noise_words_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

LONGEST_LABEL = 120
BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_FOOTNOTE_MARK = re.compile(
    rf"\s*(?:[*†‡]+|[(\[](?:[A-Za-z]+\.? )?\d[)\]]|⁽[^⁾]*⁾|(?<![mtn])[{SUPERSCRIPTS}]+|(?<=m)¹)$"
)
_QUALIFYING = (*CASE_QUANTITIES, *ENDS, "design", "ambient", "pressure", "gas", "trip")
_NUMBERING = re.compile(r"^\d{1,3}(?:\.\d{1,2})?[.)] *(?=[^\W\d])")
_BEFORE_A_UNIT = re.compile(r"[\s,:]+|(?<![\s(\[])(?=[°℃º])|(?<=[a-z1-2]{2})/(?=[a-z]*bar|[NS]m|psi|[kM]Pa)")
_TWO_NAMES = re.compile(r"\s[/–-]\s|\n|(?<=[a-z]{3})/(?=[A-Za-z]{4})")


class Matcher:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.spellings, self.evidence = catalog, spellings_of(catalog), evidence_of(catalog)
        self.candidates = lru_cache(maxsize=4096)(self._candidates)
        self.split_unit = lru_cache(maxsize=4096)(self._split_unit)

    def read(self, *parts: str) -> Header | None:
        """The header that the words make clear by themselves, with no help from values or other labels."""
        if not (found := self.candidates(parts)):
            return None
        best, *others = found
        if best.score < ENOUGH + best.unknown or (best.is_default and not best.header.unit):
            return None
        return None if others and others[0].score > best.score - MARGIN else best.header

    def _candidates(self, parts: tuple[str, ...], unit: str = "") -> list[Candidate]:
        """`parts` are a label below the names of its groups. `unit` is that of its values."""
        *groups, own = parts
        alone = self._of_text(own, unit)
        if not groups:
            return alone
        spellings = self.spellings
        group = " ".join(word for word in groups[-1].split() if key(word) not in spellings.words["grouping"])
        if spellings.is_case(group) and not spellings.end_of(group):
            return _in_case(alone, group) or alone
        joined = self.candidates((*groups[:-1], f"{spellings.end_of(group) or group} {own}"), unit)
        is_a_section = not self._says(group, *_QUALIFYING) and not self.read(group)
        if self._group_counts(joined, alone) and not (is_a_section and alone and not alone[0].is_default):
            return joined
        outer = self._of_text(group, unit)
        if spellings.is_case(own) and (cases := _in_case(outer, own)):
            return cases
        if not alone and outer and outer[0].header.field in self.catalog.spec.fields:
            return [_with_unit(outer[0], f"{outer[0].header.unit} {own}".strip())]  # a unit that it does not know
        if not alone or self._is_another_thing(group, alone[0].header):
            return []
        borrowed_units, header = self.split_unit(group)[1], alone[0].header
        fits = (
            borrowed_units and not header.unit and self._kind(borrowed_units) == figure_kind(self.catalog, header.field)
        )
        found = self.candidates((*groups[:-1], own), unit)
        return [_with_unit(candidate, borrowed_units) for candidate in found] if fits else found

    @staticmethod
    def _group_counts(joined: Sequence[Candidate], alone: Sequence[Candidate]) -> bool:
        """A group's name adds to a label, as "Inlet" does to "Min", unless it is only that of a section."""
        if not joined or not alone or alone[0].header.role == "clerical":
            return bool(joined) and not (alone and (joined[0].unknown or joined[0].header.role == "clerical"))
        is_operating = alone[0].header.field.startswith("inlet") and joined[0].header.field == "design_inlet"
        is_better = joined[0].unknown <= alone[0].unknown and joined[0].header.role != "clerical"
        is_the_same = joined[0].header[:2] == alone[0].header[:2] and joined[0].header.case == alone[0].header.case
        return is_better and not is_operating and not (is_the_same and alone[0].is_spelled)

    def _is_another_thing(self, group: str, own: Header) -> bool:
        """Under "Outlet", a "Temperature" is not the inlet's, and under "Slam shut" a "Size" is not the regulator's."""
        words = self.evidence.words(self.split_unit(group)[0])
        concepts = {concept for word in words for concept in word.concepts} - {"neutral"}
        outer = self.read(group)
        if not own.is_technical or (outer and without_end(outer.field) == without_end(own.field)):
            return False
        device = self.catalog.spec.options.get(outer.field) if outer else None
        if device and device.protective:
            return without_end(own.field) in (
                *CASE_QUANTITIES,
                *vocabulary_of(self.catalog).field_groups["of_any_device"],
            )
        if concepts == {"outlet"}:
            return not own.field.startswith("outlet")
        return VETO in concepts and concepts <= {VETO, "regulator", "equipment"} and all(w.concepts for w in words)

    def _of_text(self, text: str, values_unit: str = "") -> list[Candidate]:
        if text in self.catalog.labels or text in (STATION_LINK, REQUIREMENTS):
            return [Candidate(plain_header(self.catalog, text), SPELLED, is_spelled=True)]
        if not text or len(text) > LONGEST_LABEL:
            return []
        text = _FOOTNOTE_MARK.sub("", _NUMBERING.sub("", text)).strip(" :?") or text
        found = self._declared(text) or self._of_units(text) or self._named(text, values_unit)
        found = found or self._with_brackets(text, values_unit) or self._one_of_two_names(text, values_unit)
        return found or self._clerical(text)

    def _named(self, text: str, values_unit: str) -> list[Candidate]:
        whole = self.spellings.header(text)
        name, unit = (text, "%" * ("%" in text)) if whole else self.split_unit(text)
        kind = self._kind(unit or values_unit)
        name, case = self._split_case(name)
        words = self.evidence.words(spaced(name))
        found = self.evidence.candidates(words, kind)
        if not unit and any(not word.concepts for m in BRACKETS.finditer(name) for word in self.evidence.words(m[0])):
            found = [each for each in found if each.header.role != "figure"]  # it may be a unit that we do not know
        spelled = whole or self.spellings.header(name)
        if spelled and (not kind or kind == figure_kind(self.catalog, spelled.field) or not (found or unit)):
            weighed = next((each for each in found if each.header.field == spelled.field), Candidate(spelled, 0))
            score = max(WEAKLY_SPELLED, weighed.score) if spelled.is_ambiguous else SPELLED
            first = Candidate(spelled, score, weighed.values, is_spelled=True)
            found = [first, *(each for each in found if each is not weighed)]
            if (other := self.spellings.fields.get(key(name), spelled.field)) != spelled.field and spelled.is_ambiguous:
                found.append(Candidate(plain_header(self.catalog, other), ENOUGH / 2, ENOUGH / 2, True))  # "P/N"
        elif spelled and spelled.is_technical and not found:
            # A device with a pressure is its setting. Any other unit is refused with each value.
            settings = [rung.set_point for rung in self.catalog.spec.ladder.rungs if rung.device == spelled.field]
            header = plain_header(self.catalog, settings[0]) if settings and kind == "pressure" else spelled
            found = [Candidate(header, SPELLED, is_spelled=True)]
        if has(words, "absolute"):
            unit = _absolute(unit)
        if unit == "m³/h" and has(words, "normal_volume"):
            unit = "Nm³/h"
        found = [_with_unit(candidate, unit) for candidate in found if candidate.header.role != "clerical" or not unit]
        return _in_case(found, case) if case else found

    def _kind(self, unit: str) -> str | None:
        if "db" in unit.lower():
            return "noise"
        symbol = unit_symbol(self.catalog, unit)
        return field_kind_of(symbol) if symbol else None

    def _split_case(self, name: str) -> tuple[str, str]:
        """`Winter flow`, `Inlet case 2`."""
        words = re.findall(r"[^\W_]+", name)
        for count in (2, 1) if len(words) > 1 else ():
            for named, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
                case = " ".join(named)
                is_an_end = has(self.evidence.words(case), "min", "normal", "max")
                if rest and not is_an_end and self.spellings.is_case(case) and not self.spellings.end_of(case):
                    return " ".join(rest), case
        return name, ""

    def _split_unit(self, text: str) -> tuple[str, str]:
        """The label less its unit, and the unit's symbol. A noise limit's unit has its distance too."""
        if "noise_limit" in self.catalog.duty_fields and re.search(r"(?i)db|\d ?[mf]", text):
            name, unit = noise_words_of(self.catalog).split(text)
            if unit and has(self.evidence.words(name), "noise"):
                return name, unit
        for match in BRACKETS.finditer(text):
            if symbol := unit_symbol(self.catalog, re.sub(r"^\s*(?:in|en) (?!w|h2)", "", match[1] or match[2] or "")):
                return f"{text[: match.start()]} {text[match.end() :]}".strip(), symbol
        pieces = _BEFORE_A_UNIT.split(spaced(text))
        for start, end in ((s, e) for s in range(1, len(pieces)) for e in range(min(len(pieces), s + 4), s, -1)):
            typed, rest = pieces[start:end], [*pieces[:start], *pieces[end:]]
            symbol = unit_symbol(self.catalog, " ".join(typed)) or unit_symbol(self.catalog, "/".join(typed))
            if symbol and self._is_meant_as_unit(typed, rest, is_last=end == len(pieces)):
                if rest[start - 1] in ("in", "en") and "_" not in text:
                    del rest[start - 1]
                return " ".join(rest), symbol
        return text, ""

    def _is_meant_as_unit(self, typed: Sequence[str], rest: Sequence[str], is_last: bool) -> bool:
        """Not the "in" of "Pressure in", the "A" of "Run A", nor the bar of "Station 300 mbar"."""
        if fold(" ".join(typed)) in ("in", "of") or rest[-1].isdecimal():
            return False
        if len("".join(typed)) == 1 and typed[0].isalpha():
            return is_last and has(self.evidence.words(" ".join(rest)), "temperature")
        return is_last or len(typed[-1]) > 1

    def _declared(self, text: str) -> list[Candidate]:
        """A declared figure's unit may be a sign or a small word that only its catalog knows: `H₂S (%)`."""
        declared = self.catalog.spec.fields
        for field in declared:
            if fold(text) in map(fold, self.spellings.of(field)):
                return [Candidate(plain_header(self.catalog, field), SPELLED, is_spelled=True)]
        for match in re.finditer(r"[\s_,:/]+|(?=[(\[°%‰])", text) if declared else ():
            header, rest = self.spellings.header(text[: match.start()]), text[match.end() :].strip(" *:")
            if not (header and rest and header.role == "figure" and header.field in declared):
                continue
            unit = re.sub(r"^(?:in|en) ", "", rest[1:-1].strip() if BRACKETS.fullmatch(rest) else rest)
            spellings = (unit, unit.replace("_", "/"))
            known = [s for s in spellings if own_unit(declared[header.field], s) or unit_symbol(self.catalog, s)]
            if known or (unit != "-" and not self.spellings.bag(unit)):
                return [Candidate(header._replace(unit=next(iter(known), unit)), SPELLED, is_spelled=True)]
        return []

    def _with_brackets(self, text: str, values_unit: str) -> list[Candidate]:
        """What a bracket holds is never passed over: it is a figure's unit, to be refused, or else a remark."""
        for match in BRACKETS.finditer(text):
            inside = (match[1] or match[2] or "").strip(" -")
            found = self._named(f"{text[: match.start()]} {text[match.end() :]}".strip(), values_unit)[:1]
            if not found or found[0].is_default or self._kind(inside):
                continue
            header = found[0].header
            if header.role != "figure":
                return [found[0]._replace(header=header._replace(aside=inside))]
            if not has(self.evidence.words(inside), VETO) or "/" in inside:
                return [_with_unit(found[0], f"{header.unit} {inside}".strip())]
        return []

    def _one_of_two_names(self, text: str, values_unit: str) -> list[Candidate]:
        """`Vordruck / Inlet pressure`, or `Vaporiser outlet / PCV inlet`, where the regulator's side counts."""
        name, unit = self.split_unit(text)
        halves = [half.strip() for half in _TWO_NAMES.split(name, maxsplit=1)]
        if len(halves) != 2:
            return []
        read = {half: self._of_text(f"{half} ({unit})" if unit else half, values_unit) for half in halves}
        named = {half: found for half, found in read.items() if found and not found[0].is_default}
        named = {half: found for half, found in named.items() if found[0].header.role != "clerical"}
        if len({found[0].header.field for found in named.values()}) > 1:
            named = {half: found for half, found in named.items() if self._says(half, "regulator", "tag")}
        # A line break may only be where a header wrapped, so then both halves must name the field.
        is_wrapped = "\n" in name and len(named) < 2
        is_vetoed = any(self._says(half, VETO) and not read[half] for half in halves)
        if len({found[0].header.field for found in named.values()}) != 1 or is_vetoed or is_wrapped:
            return []
        return max(named.values(), key=lambda found: found[0].score)

    def _says(self, text: str, *concepts: str) -> bool:
        return has(self.evidence.words(text), *concepts)

    def _of_units(self, text: str) -> list[Candidate]:
        """A column of units, which serves a field or a kind of figure."""
        words = self.spellings.words_in(text)
        rest = " ".join(word for word in words if word not in self.spellings.words["unit"])
        if rest and len(rest.split()) == len(words) - 1 and not self.split_unit(text)[1] and "per" not in words:
            served = self.read(rest)
            if served and served.role == "figure":
                return [Candidate(Header(UNIT, unit=served.field), SPELLED)]
            if rest in self.spellings.words["pressure"]:
                return [Candidate(Header(UNIT, unit="pressure"), SPELLED)]
        return []

    def _clerical(self, text: str) -> list[Candidate]:
        words, prose = self.spellings.words_in(text), grammar_of(self.catalog).words(text)
        is_listed = any(self.spellings.is_clerical(half) for half in (text, *_TWO_NAMES.split(text)[1:]))
        is_signed = bool(words) and all(word.means("approval") or word.text == "by" for word in prose)
        is_numbered = len(words) < 4 and re.search(
            r"(?:\w+nr|nummer|\w (?:no|nr|id|ref|code|number))$", " ".join(words)
        )
        is_technical = self._says(text, "pressure", "flow", "temperature", "quantity", "pieces", "connection", "design")
        is_clerical = is_listed or is_signed or (is_numbered and not is_technical)
        return [Candidate(Header(CLERICAL), ENOUGH)] if is_clerical else []


def _with_unit(candidate: Candidate, unit: str) -> Candidate:
    return candidate._replace(header=candidate.header._replace(unit=unit))


def _in_case(candidates: Sequence[Candidate], case: str) -> list[Candidate]:
    of_a_case = (each for each in candidates if without_end(each.header.field) in CASE_QUANTITIES)
    return [each._replace(header=each.header._replace(case=case)) for each in of_a_case]


def _absolute(symbol: str) -> str:
    """With no scale, or with a gauge one, this gives a unit that each figure is refused for."""
    if symbol in UNITS and UNITS[symbol].offset:
        return symbol
    return f"{symbol}a" if f"{symbol}a" in UNITS else f"{symbol} abs".strip()


@lru_cache(maxsize=16)
def matcher_of(catalog: Catalog) -> Matcher:
    return Matcher(catalog)

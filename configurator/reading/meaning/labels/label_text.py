"""Lists the fields that the text of one label may name, each with its unit and its case.

"Winter flow (Nm³/h)" is split into the unit Nm³/h, the case "Winter" and the name "flow". The name is then looked up
in the spellings and scored by the evidence. `LabelReader.of_text` tries six kinds of label in turn, and the first that
gives a candidate decides.
"""

import re
from collections.abc import Iterable, Sequence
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
from configurator.reading.meaning.words import Word, has
from configurator.reading.values.kinds import field_kind_of
from configurator.reading.values.own_fields import own_unit
from configurator.reading.values.stations import noise_words_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

LONGEST_LABEL = 120
BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
# A closing "*", "(1)", "(note 1)" or raised digit, but not the ³ of "m³" or the ² of "in²".
_FOOTNOTE_MARK = re.compile(
    rf"\s*(?:[*†‡]+|[(\[](?:[A-Za-z]+\.? )?\d[)\]]|⁽[^⁾]*⁾|(?<![mtn])[{SUPERSCRIPTS}]+|(?<=m)¹)$"
)
_NUMBERING = re.compile(r"^\d{1,3}(?:\.\d{1,2})?[.)] *(?=[^\W\d])")  # the "3.1) " of "3.1) Inlet pressure"
# Where a unit without brackets may start: "Inlet, barg", "Temp°C", "p1/bar".
_BEFORE_A_UNIT = re.compile(r"[\s,:]+|(?<![\s(\[])(?=[°℃º])|(?<=[a-z1-2]{2})/(?=[a-z]*bar|[NS]m|psi|[kM]Pa)")
# What parts "Vordruck / Inlet pressure", "Débit - Flow" or "Druck/Pressure", but not "kg/h".
_TWO_NAMES = re.compile(r"\s[/–-]\s|\n|(?<=[a-z]{3})/(?=[A-Za-z]{4})")
_MOST_PIECES_OF_A_UNIT = 4
# "Projektnr", "Drawing no", "Cost code"
_ENDS_IN_AN_IDENTIFIER = re.compile(r"(?:\w+nr|nummer|\w (?:no|nr|id|ref|code|number))$")


def clear_header(candidates: Sequence[Candidate]) -> Header | None:
    """Returns the best candidate's header if it is sure: its score is enough, and no rival comes near it."""
    if not candidates:
        return None
    best, *others = candidates
    if best.score < ENOUGH + best.unknown or (best.is_default and not best.header.unit):
        return None
    has_a_rival = others and others[0].score > best.score - MARGIN
    return None if has_a_rival else best.header


class LabelReader:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.spellings = spellings_of(catalog)
        self.evidence = evidence_of(catalog)
        self.split_unit = lru_cache(maxsize=4096)(self._split_unit)

    def of_text(self, text: str, values_unit: str = "") -> list[Candidate]:
        """Returns the candidates, best first. `values_unit` is the unit that the cells under the label have."""
        if text in self.catalog.labels or text in (STATION_LINK, REQUIREMENTS):
            return [Candidate(plain_header(self.catalog, text), SPELLED, is_spelled=True)]
        if not text or len(text) > LONGEST_LABEL:
            return []
        text = _FOOTNOTE_MARK.sub("", _NUMBERING.sub("", text)).strip(" :?") or text
        return (
            self._declared(text)  # "H₂S (%)", a field of the user's catalog
            or self._of_units(text)  # "Flow unit"
            or self._named(text, values_unit)  # "Winter flow (Nm³/h)"
            or self._with_brackets(text, values_unit)  # "Body (NACE)"
            or self._one_of_two_names(text, values_unit)  # "Vordruck / Inlet pressure"
            or self._clerical(text)  # "Drawing no."
        )

    def _named(self, text: str, values_unit: str) -> list[Candidate]:
        """Reads the usual kind of label: a name, perhaps with a case and a unit."""
        spelled_whole = self.spellings.header(text)
        if spelled_whole:
            name = text
            unit = "%" if "%" in text else ""
        else:
            name, unit = self.split_unit(text)
        kind = self.kind(unit or values_unit)
        name, case = self._split_case(name)
        words = self.evidence.words(spaced(name))
        candidates = self.evidence.candidates(words, kind)
        if not unit and self._has_unknown_brackets(name):  # "Flow (MMSCMY)" may be in a unit that we do not know
            candidates = [candidate for candidate in candidates if candidate.header.role != "figure"]
        if spelled := spelled_whole or self.spellings.header(name):
            candidates = self._with_spelled(spelled, candidates, name, unit, kind)
        unit = _qualified_unit(unit, words)
        if unit:
            candidates = [candidate for candidate in candidates if candidate.header.role != "clerical"]
        candidates = [with_unit(candidate, unit) for candidate in candidates]
        return in_case(candidates, case) if case else candidates

    def _has_unknown_brackets(self, name: str) -> bool:
        return any(not word.concepts for match in BRACKETS.finditer(name) for word in self.evidence.words(match[0]))

    def _with_spelled(
        self, spelled: Header, scored: list[Candidate], name: str, unit: str, kind: str | None
    ) -> list[Candidate]:
        """Puts the field that the name spells before the `scored` ones, unless the unit speaks against it."""
        kind_fits = not kind or kind == figure_kind(self.catalog, spelled.field)
        if kind_fits or not (scored or unit):
            return self._spelled_first(spelled, scored, name)
        if scored or not spelled.is_technical:
            return scored
        # "Slam shut (mbar)" is that device's setting. Any other wrong unit is kept, and refused with each value.
        settings = [rung.set_point for rung in self.catalog.spec.ladder.rungs if rung.device == spelled.field]
        header = plain_header(self.catalog, settings[0]) if settings and kind == "pressure" else spelled
        return [Candidate(header, SPELLED, is_spelled=True)]

    def _spelled_first(self, spelled: Header, scored: Sequence[Candidate], name: str) -> list[Candidate]:
        same = next((other for other in scored if other.header.field == spelled.field), Candidate(spelled, 0))
        score = max(WEAKLY_SPELLED, same.score) if spelled.is_ambiguous else SPELLED
        candidates = [Candidate(spelled, score, same.values_bonus, is_spelled=True)]
        candidates += [other for other in scored if other is not same]
        # Without its slash, the part number "P/N" is the rating "PN". That wins only if the values back it.
        lookalike = self.spellings.fields.get(key(name), spelled.field)
        if spelled.is_ambiguous and lookalike != spelled.field:
            header = plain_header(self.catalog, lookalike)
            candidates.append(Candidate(header, score=ENOUGH / 2, values_bonus=ENOUGH / 2, is_default=True))
        return candidates

    def kind(self, unit: str) -> str | None:
        if "db" in unit.lower():
            return "noise"
        symbol = unit_symbol(self.catalog, unit)
        return field_kind_of(symbol) if symbol else None

    def _split_case(self, name: str) -> tuple[str, str]:
        """Splits "Winter flow" into "flow" and "Winter", and "Inlet case 2" into "Inlet" and "case 2"."""
        words = re.findall(r"[^\W_]+", name)
        for count in (2, 1):
            if len(words) <= count:
                continue
            for case_words, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
                case = " ".join(case_words)
                if self.spellings.is_case(case) and not self.says(case, *ENDS) and not self.spellings.end_of(case):
                    return " ".join(rest), case
        return name, ""

    def _split_unit(self, text: str) -> tuple[str, str]:
        """Returns the label without its unit, and the unit's symbol. A noise limit's unit has its distance too."""
        if "noise_limit" in self.catalog.duty_fields and re.search(r"(?i)db|\d ?[mf]", text):
            name, unit = noise_words_of(self.catalog).split(text)
            if unit and self.says(name, "noise"):
                return name, unit
        for match in BRACKETS.finditer(text):
            inside = re.sub(r"^\s*(?:in|en) (?!w|h2)", "", match[1] or match[2] or "")  # "(in bar)", but not "(in wc)"
            if symbol := unit_symbol(self.catalog, inside):
                return _without(text, match), symbol
        return self._split_bare_unit(text)

    def _split_bare_unit(self, text: str) -> tuple[str, str]:
        """Finds the first and longest unit that has no brackets, as in "Inlet in barg" or "flow_Nm3_h"."""
        pieces = _BEFORE_A_UNIT.split(spaced(text))
        for start in range(1, len(pieces)):
            for end in range(min(len(pieces), start + _MOST_PIECES_OF_A_UNIT), start, -1):
                typed = pieces[start:end]
                rest = [*pieces[:start], *pieces[end:]]
                symbol = unit_symbol(self.catalog, " ".join(typed)) or unit_symbol(self.catalog, "/".join(typed))
                if symbol and self._is_meant_as_unit(typed, rest, is_last=end == len(pieces)):
                    if rest[start - 1] in ("in", "en") and "_" not in text:  # the "in" of "p_in_bar" is the inlet
                        del rest[start - 1]
                    return " ".join(rest), symbol
        return text, ""

    def _is_meant_as_unit(self, typed: Sequence[str], rest: Sequence[str], is_last: bool) -> bool:
        """Rules out the "in" of "Pressure in", the "A" of "Run A", and the mbar of "Station 300 mbar"."""
        if fold(" ".join(typed)) in ("in", "of") or rest[-1].isdecimal():
            return False
        if len("".join(typed)) == 1 and typed[0].isalpha():
            return is_last and self.says(" ".join(rest), "temperature")
        return is_last or len(typed[-1]) > 1

    def _declared(self, text: str) -> list[Candidate]:
        """Reads the label of a field that the catalog declares, whose unit only that catalog may know: "H₂S (%)"."""
        declared = self.catalog.spec.fields
        if not declared:
            return []
        for field in declared:
            if fold(text) in map(fold, self.spellings.of(field)):
                return [Candidate(plain_header(self.catalog, field), SPELLED, is_spelled=True)]
        for cut in re.finditer(r"[\s_,:/]+|(?=[(\[°%‰])", text):  # each place where the name may end
            header = self.spellings.header(text[: cut.start()])
            rest = text[cut.end() :].strip(" *:")
            if header and rest and header.role == "figure" and header.field in declared:
                unit = self._declared_unit(header.field, rest)
                if unit is not None:
                    return [Candidate(header._replace(unit=unit), SPELLED, is_spelled=True)]
        return []

    def _declared_unit(self, field: str, rest: str) -> str | None:
        """Returns the unit that the rest of a label gives. An unknown sign such as ‰ counts too, to be refused."""
        unit = rest[1:-1].strip() if BRACKETS.fullmatch(rest) else rest
        unit = re.sub(r"^(?:in|en) ", "", unit)
        for spelling in (unit, unit.replace("_", "/")):
            if own_unit(self.catalog.spec.fields[field], spelling) or unit_symbol(self.catalog, spelling):
                return spelling
        is_a_sign = unit != "-" and not self.spellings.bag(unit)
        return unit if is_a_sign else None

    def _with_brackets(self, text: str, values_unit: str) -> list[Candidate]:
        """Reads a label that is understood only without its brackets. What they hold is never dropped.

        In "Body (NACE)" it becomes a remark. In "Flow (MMSCMY)" it becomes the unit, so that each value is refused.
        """
        for match in BRACKETS.finditer(text):
            inside = (match[1] or match[2] or "").strip(" -")
            candidates = self._named(_without(text, match), values_unit)
            if not candidates or candidates[0].is_default or self.kind(inside):
                continue
            best = candidates[0]
            if best.header.role != "figure":
                return [best._replace(header=best.header._replace(aside=inside))]
            if not self.says(inside, VETO) or "/" in inside:
                return [with_unit(best, f"{best.header.unit} {inside}".strip())]
        return []

    def _one_of_two_names(self, text: str, values_unit: str) -> list[Candidate]:
        """Reads a label with two names, such as "Vordruck / Inlet pressure".

        Where they differ, as in "Vaporiser outlet / PCV inlet", the one that speaks of the regulator counts.
        """
        name, unit = self.split_unit(text)
        halves = [half.strip() for half in _TWO_NAMES.split(name, maxsplit=1)]
        if len(halves) != 2:
            return []
        readings = {half: self.of_text(f"{half} ({unit})" if unit else half, values_unit) for half in halves}
        if any(self.says(half, VETO) and not readings[half] for half in halves):
            return []
        named = {half: candidates for half, candidates in readings.items() if _name_a_field(candidates)}
        if len(_best_fields(named.values())) > 1:
            named = {half: named[half] for half in named if self.says(half, "regulator", "tag")}
        # A line break may only be where a header wrapped, so then both halves must name the field.
        is_wrapped = "\n" in name and len(named) < 2
        if is_wrapped or len(_best_fields(named.values())) != 1:
            return []
        return max(named.values(), key=lambda candidates: candidates[0].score)

    def says(self, text: str, *concepts: str) -> bool:
        return has(self.evidence.words(text), *concepts)

    def _of_units(self, text: str) -> list[Candidate]:
        """Reads the header of a column of units, such as "Flow unit" or "Pressure units". "Flow per unit" is none."""
        words = self.spellings.words_in(text)
        rest = " ".join(word for word in words if word not in self.spellings.words["unit"])
        if rest and len(rest.split()) == len(words) - 1 and not self.split_unit(text)[1] and "per" not in words:
            served = clear_header(self.of_text(rest))
            if served and served.role == "figure":
                return [Candidate(Header(UNIT, unit=served.field), SPELLED)]
            if rest in self.spellings.words["pressure"]:
                return [Candidate(Header(UNIT, unit="pressure"), SPELLED)]
        return []

    def _clerical(self, text: str) -> list[Candidate]:
        """Reads a label that names no part of the regulator or its duty: "Date", "Checked by", "Drawing no."."""
        words = self.spellings.words_in(text)
        prose = grammar_of(self.catalog).words(text)
        is_listed = any(self.spellings.is_clerical(half) for half in (text, *_TWO_NAMES.split(text)[1:]))
        is_signed = bool(words) and all(word.means("approval") or word.text == "by" for word in prose)
        is_an_identifier = len(words) < 4 and _ENDS_IN_AN_IDENTIFIER.search(" ".join(words))
        is_technical = self.says(text, "pressure", "flow", "temperature", "quantity", "pieces", "connection", "design")
        is_clerical = is_listed or is_signed or (is_an_identifier and not is_technical)
        return [Candidate(Header(CLERICAL), ENOUGH)] if is_clerical else []


def _without(text: str, match: re.Match[str]) -> str:
    return f"{text[: match.start()]} {text[match.end() :]}".strip()


def _name_a_field(candidates: Sequence[Candidate]) -> bool:
    return bool(candidates) and not candidates[0].is_default and candidates[0].header.role != "clerical"


def _best_fields(readings: Iterable[Sequence[Candidate]]) -> set[str]:
    return {candidates[0].header.field for candidates in readings}


def with_unit(candidate: Candidate, unit: str) -> Candidate:
    return candidate._replace(header=candidate.header._replace(unit=unit))


def in_case(candidates: Sequence[Candidate], case: str) -> list[Candidate]:
    """Gives the case to the candidates that can have one, and drops the others."""
    return [
        candidate._replace(header=candidate.header._replace(case=case))
        for candidate in candidates
        if without_end(candidate.header.field) in CASE_QUANTITIES
    ]


def _qualified_unit(unit: str, words: Sequence[Word]) -> str:
    """Lets the label's words change its unit: "Absolute pressure (bar)" is in bara, and "Qn (m³/h)" in Nm³/h."""
    if has(words, "absolute"):
        unit = _absolute(unit)
    return "Nm³/h" if unit == "m³/h" and has(words, "normal_volume") else unit


def _absolute(symbol: str) -> str:
    """Turns bar into bara. For barg or no unit, it makes up a unit, so that each figure is refused."""
    if symbol in UNITS and UNITS[symbol].offset:
        return symbol
    return f"{symbol}a" if f"{symbol}a" in UNITS else f"{symbol} abs".strip()

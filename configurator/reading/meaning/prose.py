"""What a remark, a title or a letter mentions."""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import NONE, YES, is_fitted
from configurator.reading.meaning.counts import find_counts
from configurator.reading.meaning.demands import unknown_demands
from configurator.reading.meaning.figures import Figure, find_figures
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import Term, blanked, phrases, terms_of, words_of
from configurator.reading.meaning.mentions import Mention, Register, Sentence, is_a_name
from configurator.reading.meaning.scanning import Scan
from configurator.reading.meaning.statements import find_statements, protective_devices
from configurator.reading.values.duty import field_kind_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.ranges import range_value
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.words import key

LONGEST_SENTENCE = 1000
_SENTENCE = re.compile(r"(?:[^\n.!?]|[.!?](?!\s+[A-ZÀ-Ý]|\s*$)|(?<=\b[A-Za-z])\.)+[.!?]?")


@lru_cache(maxsize=4096)
def sentences_of(catalog: Catalog, text: str, register: Register) -> tuple[Sentence, ...]:
    """Those that mention something."""
    scanned = (_Scanner(catalog, sentence, register).scan() for sentence in sentences_in(text))
    return tuple(sentence for sentence in scanned if sentence.mentions)


def sentences_in(text: str) -> Iterator[str]:
    """An overlong one comes in pieces that overlap."""
    for piece in (match[0].strip() for match in _SENTENCE.finditer(text)):
        yield from (piece[at : at + LONGEST_SENTENCE] for at in range(0, len(piece), LONGEST_SENTENCE - 50))


class _Scanner(Scan):
    def scan(self) -> Sentence:
        found = [
            *self._statements(),
            *self._figures(),
            *self._requirements(),
            *self._media(),
            *self._options(),
            *self._quantities(),
        ]
        if self.register == "remark" or not self.is_commercial:
            found += unknown_demands(self)
        insists = self.obliges or any(word in self.words["every"] for word in words_of(self.text))
        return Sentence(self.text, tuple(dict.fromkeys(found)), insists, f" {' '.join(words_of(self.text))} ")

    def _quantities(self) -> Iterator[Mention]:
        is_written_to_us = self.register in ("remark", "letter")
        for span, number, is_marked in list(find_counts(self.catalog, self.rest)):
            if is_written_to_us or (is_marked and self.register == "service" and not self.is_loose):
                self.take(span)
                yield Mention("quantity", "quantity" if is_marked else "", str(number))
        for span, word in (
            phrases(self.rest, self.vocabulary.counts) if is_written_to_us and not self.is_commercial else ()
        ):
            if self.vocabulary.counts[word] > 1 and word not in self.words["everyday"]:
                self.take(span)
                yield Mention("quantity", "", str(self.vocabulary.counts[word]))

    def _statements(self) -> Iterator[Mention]:
        for span, fields in find_statements(self.catalog, self.rest):
            declines = not protective_devices(self.catalog).isdisjoint(fields)
            if not fields and self.is_loose and "%" not in self.text[slice(*span)]:
                continue  # "Boiler 2 run" is a name
            is_clear = bool(fields) and (declines or not self.is_denied(span))
            self.take(span)
            self.plain = blanked(self.plain, [span], "§")
            for name, value in fields.items() if is_clear else ():
                yield Mention("option" if name in self.catalog.spec.options else "field", name, value)
            yield from () if is_clear else [Mention("requirement")]

    def _figures(self) -> Iterator[Mention]:
        for figure in find_figures(self.catalog, self.rest):
            typed = self.text[slice(*figure.span)].rstrip(".")
            if not self._counts(figure, typed):
                continue
            self.take(figure.whole)
            ranged = self.catalog.measured if figure.joint else ()
            springs = [(name, value) for name in ranged if (value := range_value(self.catalog, name, typed))]
            field = figure.field if figure.field in self.catalog.labels else ""
            yield (
                Mention("option", *springs[0])
                if springs and not field
                else Mention("figure", field, typed, figure.kind)
            )

    def _counts(self, figure: Figure, typed: str) -> bool:
        """Not the "4 C" of a building, nor the "10 %" of a discount."""
        if figure.field:
            return bool(figure.kind) or self.register != "name"
        if figure.kind == "percent":
            return not self.is_commercial and not self.is_loose
        is_a_letter = re.search(r"\d ?[A-Za-z]$", typed) is not None
        return not is_a_letter or (self.register == "remark" and typed[-1] in "CF") or typed.startswith("-")

    def _requirements(self) -> Iterator[Mention]:
        for kind in ("requirements", "materials"):
            for span, word in phrases(self.rest, self.words[kind]):
                if not (self.is_loose and word in self.words["everyday"]):
                    self.take(span)
                    yield from () if kind == "requirements" and self.is_denied(span) else [Mention("requirement")]
        for span, word in (each for kind in ("pending", "withdrawn") for each in phrases(self.rest, self.words[kind])):
            # "HOLD" and "(hold)" are marks, where "to hold the pressure" is not.
            is_a_mark = (
                self.text[slice(*span)].isupper()
                or len(words_of(self.text)) <= len(words_of(self.text[slice(*span)])) + 2
            )
            if is_a_mark or (word not in self.words["everyday"] and self.register != "name"):
                yield Mention("requirement")
        if self.register == "remark" and key(self.text) in self.words["denial"] and " " in self.text.strip():
            yield Mention("requirement")  # "Not required" may mean the whole line
        units = [word for word in re.findall(r"[^\s,;:()]{3,}", self.rest) if self._is_unit(word.rstrip("."))]
        is_gauge = any(word in self.vocabulary.gauge_words for word in words_of(self.text) if len(word) > 2)
        # Outside a line, "pressures in psig" is applied. In a line's remark it is not.
        says_no_unit = bool(self.spans("quantities")) and not units and not is_gauge
        if units if self.register == "remark" else says_no_unit:
            yield Mention("requirement")

    def _is_unit(self, word: str) -> bool:
        symbol = unit_symbol(self.catalog, word)
        return bool(symbol and field_kind_of(symbol) in ("pressure", "flow", "temperature"))

    def _media(self) -> Iterator[Mention]:
        media, named = fluid_names(self.catalog), []
        for span, word in phrases(self.rest, media, accept=is_a_name):
            is_whole = not words_of(blanked(self.text, [span]))
            if word not in self.words["everyday"] or is_whole:
                self.take(span)
                named.append((span, media[word]))
        for span, medium in named:
            if not self.is_denied(span):
                is_sure = self.register != "name" or any(self._is_service(word) for word in words_of(self.text))
                yield Mention("medium", "medium" if is_sure else "", medium)

    def _is_service(self, word: str) -> bool:
        header = headers_of(self.catalog).read(word)
        return self.obliges or bool(header and header.field in ("service", "medium") and not header.weak)

    def _options(self) -> Iterator[Mention]:
        terms = terms_of(self.catalog, self.rest)
        for at, term in enumerate(terms):
            before = [each.meaning for each in terms[max(0, at - 2) : at]]
            is_led = any(meaning and meaning.grammar & {"with", "without"} for meaning in before)
            if found := self._option(term, is_led, terms[at - 1] if at else None):
                name, value = found
                self.take(term.span)
                if not self.is_denied(term.span):
                    yield Mention("option", name, value)
                elif name != "family" and any(not is_fitted(each) for each in self.catalog.values[name]):
                    yield Mention("option", name, NONE)
                else:
                    yield Mention("requirement")
        for span, word in phrases(self.rest, self.vocabulary.approvals):
            if not self.is_denied(span):
                yield Mention("figure", self.vocabulary.approvals[word], YES)

    def _option(self, term: Term, is_led: bool, before: Term | None) -> tuple[str, str] | None:
        meaning, catalog = term.meaning, self.catalog
        is_whole_word = not re.search(r"\w", self.text[max(0, term.span.start - 1) : term.span.start])
        if meaning is None or not is_whole_word or self.text[term.span.end : term.span.end + 1].isdigit():
            return None
        is_named = bool(before and before.meaning and set(before.meaning.names) & {*meaning.values, *meaning.bare})
        is_plain = (
            key(term.text) in self.words["everyday"] or len(term.text) < 2 or term.text.replace(".", "").isdigit()
        )
        if is_named and before and before.meaning:
            name = next(name for name in before.meaning.names if name in meaning.values | meaning.bare)
            return name, (meaning.bare | meaning.values)[name]
        is_only_a_word = is_plain and (len(term.text) < 4 or not is_led or term.text.isdigit())
        if meaning.values and not is_only_a_word:
            name, value = next(iter(meaning.values.items()))
            is_piping = self.is_loose and self.register == "name" and name in ("size", "connection", "facing", "body")
            return None if is_piping else (name, value)
        fittable = [
            name for name in meaning.names if any(not is_fitted(value) for value in catalog.values.get(name, ()))
        ]
        is_asked_for = is_led or self.obliges or not is_plain
        return (fittable[0], YES) if fittable and fittable == meaning.names and is_asked_for else None

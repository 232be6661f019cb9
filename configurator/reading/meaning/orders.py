"""An order in a sentence, such as "2 off Terval/AP DN80 with slam shut, inlet 25-60 barg, 12000 Sm3/h"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.ordering.codes import looks_like_code
from configurator.reading.meaning.counts import find_counts, is_product
from configurator.reading.meaning.figures import Figure, find_figures
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.prose import TAG, is_a_name
from configurator.reading.meaning.statements import EXTERNAL, find_statements
from configurator.reading.meaning.streams import STREAM_FIELDS
from configurator.reading.meaning.wording import Span, Term, aligned, blanked, phrases, terms_of, words_of
from configurator.reading.values.arrangements import arrangements_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.phrases import read_phrase
from configurator.reading.values.quantities import read_figures
from configurator.reading.values.ranges import range_value
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key
from configurator.units import UNITS

LONGEST_ORDER = 4000
_CLAUSE = re.compile(r"(?:[^,;.\n]|(?<=\d)[.,](?=\d)|\.(?!\s|$))+")
_CASE_NAME = re.compile(r"\b([^\W\d][\w-]*(?: (?:case|flow|\d))?) ?:")
_HARMLESS = ("verbs", "courtesy", "linking", "pieces", "small_words", "regulator")


@dataclass
class Order:
    """`rest` is the clauses that say more than was taken, and `doubts` those of them that may turn its sense."""

    fields: list[tuple[str, str, str]] = field(default_factory=list)  # name, text and case
    rest: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    @property
    def names(self) -> set[str]:
        return {name for name, _, _ in self.fields}


@lru_cache(maxsize=1024)
def read_order(catalog: Catalog, text: str) -> Order:
    """The result is shared, and must not be changed."""
    return _OrderReader(catalog, text).read() if len(text) <= LONGEST_ORDER else Order(rest=[text])


class _OrderReader:
    """What is taken is blanked in `left`, with a comma to keep the words on both sides apart."""

    def __init__(self, catalog: Catalog, text: str) -> None:
        self.catalog, self.text, self.left, self.order = catalog, text, text, Order()
        self.vocabulary = vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self._figure_ends: list[int] = []
        self._unclear: list[Span] = []

    def _take(self, name: str, text: str, span: Span, case: str = "") -> None:
        self.order.fields.append((name, text.strip(), case))
        self.left = blanked(self.left, [span], ",")

    def read(self) -> Order:
        self._take_names()
        self._take_statements()
        self._take_figures()
        self._take_quantity()
        self._take_medium()
        described = list(self._take_options())
        if described:
            self.order.fields.append(("description", ", ".join(described), ""))
        for clause in _CLAUSE.finditer(self.text):
            span = Span(*clause.span())
            unknown = [t.text for t in terms_of(self.catalog, self.left[slice(*span)]) if not self._is_harmless(t)]
            if unknown:
                self.order.rest.append(clause[0].strip())
                if self._is_in_doubt(span, unknown) or self._qualifies_a_figure(span):
                    self.order.doubts.append(clause[0].strip())
        return self.order

    def _is_in_doubt(self, clause: Span, unknown: Sequence[str]) -> bool:
        left = self.left[slice(*clause)]
        has_number = any(b[0].isdigit() and a not in self.words["clerical"] for a, b in pairwise(["", *unknown]))
        if left == self.text[slice(*clause)]:  # nothing was taken from it
            return has_number and len(unknown) < 3
        is_turned = any(word in self.words["doubt"] for word in map(key, re.findall(r"[\w']+", aligned(left))))
        return is_turned or has_number or "?" in left

    def _qualifies_a_figure(self, clause: Span) -> bool:
        """An unknown word straight after a figure, as in "9000 Sm3/h now"."""
        tails = (self.left[end : clause.end] for end in self._figure_ends if clause.start < end < clause.end)
        following = (
            term for tail in tails if re.match(r" ?[^\W\d]", tail) for term in terms_of(self.catalog, tail)[:1]
        )
        return any(term.meaning is None and not self._is_harmless(term) for term in following)

    def _is_harmless(self, term: Term) -> bool:
        meaning = term.meaning
        if meaning and meaning.grammar & {"filler", "and", "comma", "with", "yes"}:
            return True
        header = headers_of(self.catalog).read(term.text)
        is_label = bool(header and header.field in ("medium", "tag", "quantity", "service", "family", "size"))
        return is_label or any(key(term.text) in self.words[kind] for kind in _HARMLESS)

    def _take_names(self) -> None:
        for match in re.finditer(r"[A-Z0-9.]+(?:-[A-Z0-9.]+){2,}", self.text):
            if looks_like_code(self.catalog, code := match[0].rstrip(".")):
                self._take("code", code, Span(*match.span()))
        for match in TAG.finditer(self.left):
            label = headers_of(self.catalog).read(" ".join(words_of(self.text[: match.start()])[-1:]))
            is_labelled = bool(label and label.field == "tag" and not label.weak)
            is_known = all(term.meaning for term in terms_of(self.catalog, match[0])[:1])
            is_figure = self.left[match.end() :].startswith((".", ",")) and self.left[match.end() + 1 :][:1].isdigit()
            if is_labelled or (
                "-" in match[0]
                and not is_known
                and not is_figure
                and not find_figures(self.catalog, match[0] + self.left[match.end() : match.end() + 8])
            ):
                self._take("tag", match[0], Span(*match.span()))

    def _take_statements(self) -> None:
        """One that is not clear is left for the remarks, but none of its numbers is a quantity."""
        by_others = 0
        for span, fields in find_statements(self.catalog, self.left):
            typed = self.text[slice(*span)]
            is_arranged = not fields or not fields.keys().isdisjoint(STREAM_FIELDS)
            arrangement = arrangements_of(self.catalog).whole(typed) if is_arranged else None
            if not self._is_bare(span, beside=("streams", "arranged")) or (is_arranged and arrangement is None):
                self._unclear.append(span)
            elif arrangement:
                is_a_quantity = arrangement.spares or arrangement.doubt == "count"
                self._take("quantity" if is_a_quantity else "streams", typed, span)
            else:
                by_others += int(fields.get(EXTERNAL, 0))
                for name in (name for name in fields if name != EXTERNAL):
                    self._take(name, fields[name], span)
        if by_others:
            self.order.fields.append((EXTERNAL, str(by_others), ""))
        if not self.order.names.isdisjoint(STREAM_FIELDS):
            for kind in ("streams", "arranged"):
                self.left = blanked(self.left, [span for span, _ in phrases(self.left, self.words[kind])])

    def _take_figures(self) -> None:
        figures = find_figures(self.catalog, blanked(self.left, self._unclear, ","))
        if not any(figure.field.startswith("outlet") for figure in figures):
            figures = self._take_reduction(figures)
        cases = self._take_case_names(figures)
        with_flow = {cases[at] for at, figure in enumerate(figures) if figure.field.startswith("flow")}
        for figure, case in zip(figures, cases, strict=True):
            typed, name = self.text[slice(*figure.span)], figure.field
            if not name and figure.kind == "flow" and case not in with_flow:
                name = "flow"
                with_flow.add(case)
            elif not name and figure.kind == "temperature" and self._is_bare(figure.span):
                name = "temperature"
            elif not name and figure.joint and (ranged := self._ranged_option(figure, typed)):
                name = ranged
            if name:
                self._take(name, typed, figure.whole, figure.case or case)
                self._figure_ends += [figure.whole.end] if figure.kind else []

    def _take_case_names(self, figures: Sequence[Figure]) -> list[str]:
        """The case of each figure: "Winter:" holds for those that follow it."""
        named = [m for m in _CASE_NAME.finditer(self.left) if headers_of(self.catalog).is_case(m[1]) and figures]
        named = [m for m in named if not any(f.whole.start <= m.start(1) < f.whole.end and f.field for f in figures)]
        self.left = blanked(self.left, [Span(*match.span()) for match in named], ",")
        return [next((m[1] for m in reversed(named) if m.end() <= figure.span.start), "") for figure in figures]

    def _ranged_option(self, figure: Figure, typed: str) -> str:
        """A spring's range, if the words before it say so."""
        named = [
            name
            for term in terms_of(self.catalog, self.left[: figure.span.start])[-3:]
            if term.meaning
            for name in term.meaning.names
        ]
        options = self.catalog.spec.options
        return next(
            (n for n in named if n in options and options[n].range_in and range_value(self.catalog, n, typed)), ""
        )

    def _take_reduction(self, figures: list[Figure]) -> list[Figure]:
        """ "From 60 barg down to 4 barg" names the inlet and the outlet."""
        pressures = [figure for figure in figures if figure.kind == "pressure" and figure.field in ("", "inlet")]
        for first, second in pairwise(pressures):
            between = words_of(self.left[first.whole.end : second.span.start])
            is_onward = bool(between) and between[-1] in self.words["range_to"] and between[-1] not in self.words["and"]
            if (
                not second.field
                and not second.joint
                and (is_onward or re.search("→|->", self.left[first.span.end : second.span.start]))
            ):
                first.field, second.field = "inlet", "outlet"
                return figures
        for figure in (each for each in pressures if each.joint and each.joint not in self.words["and"]):
            typed = self.text[slice(*figure.span)]
            try:
                high, low = (
                    read_figures(self.catalog, part, NumberStyle("."), False, "").figures[0]
                    for part in self._halves(typed, figure.joint)
                )
            except (InputError, ValueError):
                continue
            unit = low.unit or high.unit
            if figure.joint != "-" and UNITS[high.unit or unit].to_base(high.value) > UNITS[unit].to_base(low.value):
                before, after = self._halves(typed, figure.joint)
                self._take("inlet", before if high.unit else f"{before} {unit}", figure.whole)
                self._take("outlet", after if low.unit else f"{after} {unit}", figure.whole)
                return [other for other in figures if other is not figure]
        return figures

    @staticmethod
    def _halves(typed: str, joint: str) -> tuple[str, str]:
        match = re.search(rf" {re.escape(joint)} " if joint[0].isalpha() else re.escape(joint), aligned(typed))
        return (typed[: match.start()].strip(), typed[match.end() :].strip()) if match else (typed, "")

    def _neighbours(self, span: Span) -> list[Term]:
        before = re.split(r"[,;.\n]", self.left[: span.start])[-1]
        after = re.split(r"[,;.\n]", self.left[span.end :])[0]
        return [*terms_of(self.catalog, before)[-1:], *terms_of(self.catalog, after)[:1]]

    def _is_bare(self, span: Span, beside: Sequence[str] = ()) -> bool:
        """No unknown word touches it, other than those of these kinds."""
        return all(
            self._is_harmless(term)
            or any(key(term.text) in self.words[kind] for kind in beside)
            or (term.meaning and not term.meaning.grammar & {"without", "no"})
            for term in self._neighbours(span)
        )

    def _take_quantity(self) -> None:
        for span, number, _ in list(find_counts(self.catalog, blanked(self.left, self._unclear, ","))):
            self._take("quantity", str(number), span)

    def _take_medium(self) -> None:
        media = fluid_names(self.catalog)
        plain = blanked(self.left, [span for span, _ in phrases(self.left, self.words["harmless"])])
        known = phrases(plain, media, accept=is_a_name)
        named = [(span, word) for span, word in known if word not in self.words["everyday"] and self._is_bare(span)]
        if len({media[word] or word for _, word in named}) == 1:
            for span, _ in named:
                self._take("medium", self.text[slice(*span)], span)

    def _take_options(self) -> Iterator[str]:
        """The runs of words that read as options. Next to unknown words, only those that are plainly asked for."""
        for clause in list(_CLAUSE.finditer(self.left)):
            terms = terms_of(self.catalog, clause[0])
            is_clear = all(term.meaning or self._is_harmless(term) for term in terms)
            for is_known, run in groupby(enumerate(terms), key=lambda pair: pair[1].meaning is not None):
                places = [at for at, _ in run] if is_known else []
                while places:
                    length = self._longest_order(clause[0], terms, places, is_clear)
                    if length:
                        start, end = terms[places[0]].span.start, terms[places[length - 1]].span.end
                        yield clause[0][start:end]
                        self.left = blanked(self.left, [Span(clause.start() + start, clause.start() + end)])
                    places = places[length or 1 :]

    def _longest_order(self, clause: str, terms: Sequence[Term], places: Sequence[int], is_clear: bool) -> int:
        """How many of these terms, from the first, read as options."""
        family = next(
            (
                t.meaning.values["family"]
                for t in terms_of(self.catalog, self.text)
                if t.meaning and "family" in t.meaning.values
            ),
            None,
        )
        for length in range(min(len(places), 40), 0, -1):
            first, last = terms[places[0]], terms[places[length - 1]]
            following = terms[places[length - 1] + 1 :][:1]
            is_cut = bool(following) and following[0].meaning is None and not self._is_harmless(following[0])
            if (
                is_cut
                and (key(last.text) in self.words["everyday"] or key(following[0].text) in self.words["clerical"])
                and not is_product(self.catalog, last)
            ):
                continue
            try:
                phrase = read_phrase(self.catalog, clause[first.span.start : last.span.end], family)
            except InputError:
                continue
            if (
                phrase.values
                and not phrase.unknown
                and not phrase.quantity
                and not (
                    last.meaning
                    and last.meaning.grammar - {"yes", "no"}
                    and not last.meaning.values
                    and not last.meaning.names
                )
            ):
                options = self.catalog.spec.options
                is_main = any(name == "family" or options[name].headline for name in phrase.values)
                is_led = bool(first.meaning and first.meaning.grammar & {"with", "without"})
                return length if is_clear or is_main or is_led else 0
        return 0

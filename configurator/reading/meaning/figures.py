"""The figures in running text, each with its unit and the label that stands by it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.reading.meaning.header_levels import is_another_thing
from configurator.reading.meaning.headers import INLET_LIMIT, SOME_LIMIT, headers_of
from configurator.reading.meaning.located_words import Span, aligned, terms_of
from configurator.reading.values.duty import field_kind_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

_NUMBER = r"(?:\d{1,3}(?:[ ']\d{3})+(?!\d)|\d+)(?:[.,]\d+)*"
_FIRST = re.compile(rf"(?<![\w.,/#+-])[-+]?(?:\d/[248](?= ?[a-z\"])|\.?{_NUMBER})|(?<=[a-z][.,]){_NUMBER}")
_SECOND = re.compile(rf" ?(?P<joint>\.{{2,3}}|->|[-÷~/→…]|(?:down )?[a-z]{{1,6}}(?= )|(?=\+)) ?[-+]?{_NUMBER}")
_UNIT_STOP = re.compile(r"[\s,;)]|[.:-](?![a-z])|/(?= ?[-+\d])|$")
_CLAUSE_BREAK = re.compile(r"[;\n]|,(?!\d)|\.\s(?=[A-Z])")
_WORD = re.compile(r"[^\W_]+(?:['/][^\W_]+)?\.?")
_LONGEST_UNIT = 22
_LIMIT_KINDS = {INLET_LIMIT: "pressure", SOME_LIMIT: "pressure"}


@dataclass
class Figure:
    """`kind` is its unit's, and empty for a bare number. `whole` takes in its label."""

    span: Span
    whole: Span
    kind: str = ""
    field: str = ""
    case: str = ""
    joint: str = ""  # between the two numbers of a range


class FigureFinder:
    def __init__(self, catalog: Catalog, text: str) -> None:
        self.catalog, self.text, self.folded = catalog, text, aligned(text)
        self.words, self.headers = vocabulary_of(catalog).words, headers_of(catalog)

    def find(self) -> list[Figure]:
        """A number with neither a unit nor a label is no figure."""
        figures = list(self._numbers())
        breaks = [0, *(match.end() for match in _CLAUSE_BREAK.finditer(self.text)), len(self.text) + 1]
        last, labels_follow = None, False
        for at, figure in enumerate(figures):
            start = max(place for place in breaks if place <= figure.span.start)
            end = min(place - 1 for place in breaks if place > figure.span.end)
            is_first = at == 0 or figures[at - 1].span.end <= start
            before = Span(start if is_first else figures[at - 1].whole.end, figure.span.start)
            after = Span(figure.span.end, min([end, *(other.span.start for other in figures[at + 1 : at + 2])]))
            labels_follow = labels_follow and not is_first
            if labels_follow or not self._label_before(figure, before):
                labels_follow = bool(figure.kind) and self._label_after(figure, after)
            self._take_end(figure, before, after, last, is_last=after.end == end)
            if figure.field and not figure.kind:
                self._take_unknown_unit(figure, after)
            last = figure if figure.field else last
        return [figure for figure in figures if figure.kind or figure.field]

    def _numbers(self) -> Iterator[Figure]:
        # The 80 of "DN 80" and the 204 of "pilot 204" are part of a name.
        terms = terms_of(self.catalog, self.text)
        named = [t.span for t in terms if t.meaning and t.meaning.values and t.text[0].isalpha() and " " in t.text]
        at = 0
        while match := _FIRST.search(self.folded, at):
            if within := [span for span in named if span.start < match.start() < span.end]:
                at = within[0].end
                continue
            end, kind = self._unit_after(match.end())
            second, joint = _SECOND.match(self.folded, end), ""
            if second and self._is_joint(second["joint"]):
                further, second_kind = self._unit_after(second.end())
                is_one_range = not re.search(r"\d ?[-÷/] ?\d", self.folded[second.end() - 1 : second.end() + 4])
                if (second_kind == kind or not kind) and (is_one_range or second["joint"] == "/"):
                    end, kind, joint = further, second_kind, second["joint"] or "+"
                    if joint == "/" and (third := _SECOND.match(self.folded, end)) and third["joint"] == "/":
                        end, kind = self._unit_after(third.end())
            if (again := re.match(rf" ?\((?:~|approx\.? )?{_NUMBER}", self.folded[end:])) and kind:
                further, second_kind = self._unit_after(end + again.end())
                end = further + 1 if second_kind == kind and self.folded[further : further + 1] == ")" else end
            yield Figure(span := Span(match.start(), end), span, kind, joint=joint)
            at = end

    def _is_joint(self, joint: str) -> bool:
        return not joint[:1].isalpha() or joint.removeprefix("down ") in self.words["range_to"]

    def _unit_after(self, start: int) -> tuple[int, str]:
        """Where the longest unit ends, and the kind of field that takes it."""
        tail = self.folded[start : start + _LONGEST_UNIT + 1]
        stops = {
            match.start() + (match[0] == ")" and "(" in tail[: match.start()]) for match in _UNIT_STOP.finditer(tail)
        }
        for stop in sorted(stops, reverse=True):
            typed = self.text[start : start + stop]
            if (
                stop > _LONGEST_UNIT
                or not typed.strip()
                or typed[-1].isspace()
                or re.search(r"[,;]|\s\d|\.\s[A-Z][a-z]", typed)
            ):
                continue
            symbol = unit_symbol(self.catalog, typed)
            # "4 bar a Milano" and "4 bar e 20 °C" are not absolute or effective.
            is_a_word = re.search(r" (?:[ae]|of)$", typed) and re.match(r" \w", self.folded[start + stop :])
            if symbol and not is_a_word and (kind := field_kind_of(symbol)):
                return start + stop, kind
        return start, ""

    def _kind(self, field: str) -> str:
        return _LIMIT_KINDS.get(field) or kinds_of(self.catalog).numeric[field]

    def _label_before(self, figure: Figure, room: Span) -> bool:
        words = list(_WORD.finditer(self.folded, *room))[-9:]
        while words:
            for first in range(max(0, len(words) - 6), len(words)):
                if self._take_label(figure, Span(words[first].start(), words[-1].end())):
                    return self._stands_alone(figure, [word[0] for word in words[max(0, first - 2) : first]])
            last = key(words.pop()[0])
            if not (last in self.words["linking"] or last in self.words["verbs"] or self.headers.is_end(last)):
                break
        return False

    def _stands_alone(self, figure: Figure, before: list[str]) -> bool:
        """In "relief valve set pressure" and "outlet temperature", the words before the label change its sense."""
        for group in (" ".join(before[at:]) for at in range(len(before))):
            label = self.text[figure.whole.start : figure.span.start]
            header = self.headers.read(label.strip(" :=")) or self.headers.read(figure.field)
            is_side = figure.field.startswith("inlet") or key(label).startswith(tuple(self.words["downstream"]))
            if header and not is_side and is_another_thing(self.headers, group, header):
                figure.field, figure.whole = "", figure.span
                break
        return True

    def _label_after(self, figure: Figure, room: Span) -> bool:
        words = list(_WORD.finditer(self.folded, *room))[:4]
        for kind, field in (("inward", "inlet"), ("outward", "outlet")):  # "10 barg in, 3 barg out"
            if figure.kind == "pressure" and len(words) == 1 and key(words[0][0]) in self.words[kind]:
                figure.field, figure.whole = field, Span(figure.span.start, words[0].end())
                return True
        return any(self._take_label(figure, Span(words[0].start(), word.end())) for word in reversed(words))

    def _take_label(self, figure: Figure, span: Span) -> bool:
        label = self.text[span.start : span.end]
        header = self.headers.read(label) or (self.headers.read(f"{label} {figure.kind}") if figure.kind else None)
        if header and header.case and ":" in label:
            return False  # "Winter: inlet" names the case of all that follows
        if header and header.role == "choice" and figure.kind == "pressure":
            header = self.headers.read(f"{label} bar")  # a device's setting
        if header and header.field in self.catalog.spec.fields and not figure.kind:
            return False  # its unit may be any word, so the sentence stays a query
        if header is None or header.role != "figure" or figure.kind not in ("", self._kind(header.field)):
            return False
        if (
            not figure.kind
            and (len(label) < 3 or header.field == "hydrogen")
            and "=" not in self.text[span.end : figure.span.start]
        ):
            return False
        if header.unit and not figure.kind and header.unit in label:
            return False
        figure.field, figure.case = header.field, header.case
        figure.whole = Span(min(span.start, figure.span.start), max(span.end, figure.span.end))
        return True

    def _take_end(self, figure: Figure, before: Span, after: Span, last: Figure | None, is_last: bool) -> None:
        """In "inlet 25 barg min, 60 barg max", the second figure has the label of the first."""
        lead = list(_WORD.finditer(self.folded, *before))[-2:]
        follow = list(_WORD.finditer(self.folded, figure.whole.end, after.end))
        near = [word for word in lead if word.start() >= figure.whole.start or word is lead[-1]]
        if (follow and (len(follow) == 1 and (is_last or not any(self.headers.is_end(w[0]) for w in lead)))) or (
            follow and not self.headers.read(f"{follow[0][0]} {follow[1][0] if follow[1:] else ''}")
        ):
            near.append(follow[0])
        ends = [(word, end) for word in near if self.headers.is_end(word[0]) and (end := self.headers.end_of(word[0]))]
        if not ends or figure.joint:
            return
        word, end = ends[0]
        inherited = last.field if last and self._kind(last.field) == figure.kind else "flow" * (figure.kind == "flow")
        quantity = figure.field or without_end(inherited)
        if quantity in self.catalog.span_fields:
            figure.field, figure.case = (quantity, word[0]) if end == "normal" else (f"{quantity}_{end}", "")
            figure.whole = Span(min(word.start(), figure.whole.start), max(word.end(), figure.whole.end))

    def _take_unknown_unit(self, figure: Figure, after: Span) -> None:
        """A word straight after a labelled number may be its unit, and then it must be refused and not dropped."""
        word = re.match(r" ?([^\s,;]+)", self.folded[figure.whole.end : after.end])
        plain = ("with", "without", "and", "linking", "courtesy", "filler")
        if word and figure.whole.end == figure.span.end and not any(key(word[1]) in self.words[kind] for kind in plain):
            is_label = self.headers.read(word[1]) or not word[1].strip(".)")
            if not is_label:
                figure.span = Span(figure.span.start, figure.span.end + word.end())
                figure.whole = Span(figure.whole.start, figure.span.end)


def find_figures(catalog: Catalog, text: str) -> list[Figure]:
    return FigureFinder(catalog, text).find() if any(map(str.isdigit, text)) else []

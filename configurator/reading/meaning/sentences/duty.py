"""Reads the figures of a sentence, and names the field of each from the words around it.

In "supply 4 bar, 300 mbar at the burner", the label of the first figure stands before it and that of the second after
it. A label is scored like the header of a column (labels/evidence.py), and each field is then given out once.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from configurator.model.fields import without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import ENOUGH, VETO, Candidate, assign, evidence_of
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, ENDS, plain_header, spellings_of
from configurator.reading.meaning.sentences.facts import EITHER_SIDE, UNNAMED, Fact, Scan
from configurator.reading.meaning.sentences.figures import SentenceFigure, find_figures
from configurator.reading.meaning.words import Span, Word, blanked, has, terms_of
from configurator.reading.values.ranges import range_value

_LONGEST_LABEL = 7  # words
# A label is never shortened past one of these: without its first word, "design pressure" would name another field.
_NEVER_DROPPED = (VETO, "inlet", "outlet", "design", "ambient", "mop", "trip", "opso", "upso", "min", "max")
# "Winter:", "Case 2:", "Summer case:"
_CASE_NAME = re.compile(r"\b([^\W\d][\w-]*(?: (?:case|flow|\d))?) ?:")
_DUTY_KINDS = ("pressure", "flow", "temperature")
_RANGE_SIGNS = ("-", "–", "÷", "..", "~")
_NAMING_NOTHING = frozenset({"neutral", "inward", "number", "fitted", "identifier"})  # concepts of a label's words


@dataclass
class _Labelled:
    """A figure with the words of its label, and the fields that they may name, best first. `span` covers both."""

    figure: SentenceFigure
    span: Span
    words: list[Word] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)

    @property
    def is_named(self) -> bool:
        """Tells whether a word names its field, and not just its unit."""
        return bool(self.candidates) and not self.candidates[0].is_default


class _CaseName(NamedTuple):
    start: int
    name: str


def take_figures(scan: Scan) -> None:
    figures = list(find_figures(scan.catalog, _without_named_numbers(scan)))
    figures = [figure for figure in figures if not _take_option_range(scan, figure)]
    case_names = _take_case_names(scan) if figures else []
    labelled = _with_labels(scan, [part for figure in figures for part in _split_reduction(scan, figure)])
    _share_units(scan, labelled)
    _name_reductions(scan, labelled)
    by_case: dict[str, list[_Labelled]] = {}
    for entry in labelled:
        if entry.candidates or _may_be_of_the_duty(scan, entry):
            case = next((name for start, name in reversed(case_names) if start <= entry.span.start), "")
            by_case.setdefault(case, []).append(entry)
    for case, entries in by_case.items():
        _take_case(scan, entries, case)


def _take_case(scan: Scan, entries: Sequence[_Labelled], case: str) -> None:
    headers = assign([entry.candidates for entry in entries], [entry.figure.magnitude for entry in entries])
    headers = _with_normal_figures(entries, headers)
    scan.add([_fact(scan, entry, header, case) for entry, header in zip(entries, headers, strict=True)])


def _without_named_numbers(scan: Scan) -> str:
    """Blanks the numbers that start no figure, such as the 80 of "DN 80" and the 3 of "Qty 3 - 40 bar"."""
    terms = (term for term in terms_of(scan.catalog, scan.left) if term.meaning and term.meaning.values)
    names = [term.span for term in terms if term.text[0].isalpha() and term.text[-1].isdigit()]
    for label in (word for word in evidence_of(scan.catalog).words(scan.left) if word.concepts == {"quantity"}):
        if count := re.match(r"\W{1,3}\d+(?= ?[-–/] )", scan.left[label.span.end :]):
            names.append(Span(label.span.end, label.span.end + count.end()))
    return blanked(scan.left, names)


def _take_option_range(scan: Scan, figure: SentenceFigure) -> bool:
    """Takes a figure that is the value of an option, as in "spring 2-5 bar", and tells whether it was one."""
    if not figure.joint and not figure.kind:
        return False
    room = scan.room_before(figure.span)
    if has(_label_words(scan, room), "inlet", "outlet"):
        return False
    before = [term for term in terms_of(scan.catalog, scan.left) if term.span.overlaps(room)][-2:]
    for option in scan.catalog.measured:
        names = [term for term in before if term.meaning and option in term.meaning.names]
        value = range_value(scan.catalog, option, scan.typed(figure.span)) if names else None
        if value:
            scan.add([Fact(option, value, Span(names[0].span.start, figure.span.end))])
            return True
    return False


def _take_case_names(scan: Scan) -> list[_CaseName]:
    """Takes names such as "Winter:", each of which holds for the figures that follow it."""
    spellings = spellings_of(scan.catalog)
    matches = _CASE_NAME.finditer(scan.left)
    named = [match for match in matches if spellings.is_case(match[1]) and not spellings.end_of(match[1])]
    scan.take(*(Span(*match.span()) for match in named))
    return [_CaseName(match.start(), match[1]) for match in named]


def _split_reduction(scan: Scan, figure: SentenceFigure) -> list[SentenceFigure]:
    """Splits a falling range, such as "60 to 4 barg", into two figures. "Inlet 60 to 40 barg" stays one range."""
    falls = len(figure.magnitudes) == 2 and figure.magnitudes[0] > figure.magnitudes[1]
    is_onward = figure.joint not in _RANGE_SIGNS and not scan.grammar.says(figure.joint, "and")
    if figure.kind != "pressure" or not falls or not is_onward:
        return [figure]
    label = _label_words(scan, scan.room_before(figure.span))
    if has(label, "inlet") and not has(label, "outlet", "reduced"):
        return [figure]
    return [SentenceFigure(part.span, (part._replace(unit=part.unit or figure.unit),)) for part in figure.parts]


def _label_words(scan: Scan, room: Span) -> list[Word]:
    """Returns the words that count for or against a field: those that name something, and those that are unknown.

    Of "we have an inlet pressure of", that leaves "inlet pressure".
    """
    harmless = [word.span for word in scan.words(room) if is_harmless(word)] + scan.fluids()

    def counts(word: Word) -> bool:
        if not word.concepts:
            return not any(map(word.span.overlaps, harmless))
        # A short word that would veto a header may be just a small word in a sentence.
        is_a_false_veto = word.means(VETO) and len(word.text) < 5 and word.span in harmless
        return not word.concepts <= _NAMING_NOTHING and not is_a_false_veto

    return [word for word in evidence_of(scan.catalog).words(scan.left) if word.span.overlaps(room) and counts(word)]


def _with_labels(scan: Scan, figures: Sequence[SentenceFigure]) -> list[_Labelled]:
    """Finds the label of each figure, before it or else after it.

    Once a label has followed its figure, the next in that clause is expected to: "4 bar inlet 2 bar outlet".
    """
    found: list[_Labelled] = []
    labels_follow = False
    for at, figure in enumerate(figures):
        before, after = scan.room_before(figure.span), scan.room_after(figure.span)
        is_first_in_clause = not found or found[-1].figure.span.end <= before.start
        is_last_in_clause = at + 1 == len(figures) or figures[at + 1].span.start >= after.end
        if not is_first_in_clause:
            before = Span(found[-1].span.end, before.end)
        if not is_last_in_clause:
            after = Span(after.start, figures[at + 1].span.start)
        labelled = _named_before(scan, figure, before)
        is_sure = labelled.is_named and not labelled.candidates[0].header.is_inferred
        if not is_sure or (labels_follow and not is_first_in_clause):
            following = _named_after(scan, labelled, after, is_last_in_clause)
            labels_follow = following.is_named
            if labels_follow:
                labelled = following
        labelled = _with_following_end(scan, labelled, after, is_last_in_clause)
        found.append(_with_earlier_label(scan, labelled, found[-1]) if found else labelled)
    return found


def _candidates(scan: Scan, figure: SentenceFigure, words: Sequence[Word]) -> list[Candidate]:
    """Returns the fields that these words and the figure's unit may name, best first."""
    is_a_pressure = figure.kind == "pressure"
    # In a sentence, "inlet 4 bar" is as good as "inlet pressure 4 bar".
    implied = [Word(figure.span, "", frozenset(["pressure"]))] if is_a_pressure else []
    found = []
    for candidate in evidence_of(scan.catalog).candidates([*words, *implied], figure.kind or None):
        bonus = 1 if candidate.is_default and not is_a_pressure else 0  # a bare "500 Nm³/h" can only be the flow
        if candidate.header.role == "figure" and candidate.score + bonus >= ENOUGH:
            found.append(candidate)
    if figure.kind:
        return found
    # A bare number needs a label that leaves no doubt. A lone letter is one only in "Q = 500".
    if len(words) == 1 and len(words[0].text) < 2 and "=" not in scan.text:
        return []
    declared = scan.catalog.spec.fields
    return [named for named in found if not named.header.is_inferred and named.header.field not in declared]


def _named_before(scan: Scan, figure: SentenceFigure, room: Span) -> _Labelled:
    """Labels the figure with the longest run of words before it that names a field.

    The furthest word is dropped each time, so "kiln flow inlet pressure 4 bar" comes down to "inlet pressure".
    """
    words = _words_before(scan, figure, room)
    if not figure.kind and words and re.search(r"[^\W\d]{3}", scan.left[words[-1].span.end : room.end]):
        return _Labelled(figure, figure.span)  # a bare number must stand right after its label
    for first in range(len(words) + 1):
        dropped, kept = words[:first], words[first:]
        if has(dropped[-1:], *_NEVER_DROPPED):
            break
        candidates = _candidates(scan, figure, kept)
        if not candidates:
            continue
        if _changes_the_meaning(dropped, figure, candidates[0]):
            break
        naming = [word for word in kept if word.concepts - {"regulator", "gas", "required", "fluid"}]
        start = naming[0].span.start if naming else figure.span.start
        return _Labelled(figure, Span(start, figure.span.end), kept, candidates)
    return _Labelled(figure, figure.span, words)


def _words_before(scan: Scan, figure: SentenceFigure, room: Span) -> list[Word]:
    """Returns the words that may be the figure's label. They start after the last "and" or "with"."""
    prose = scan.words(room)
    starts = [word.span.end for word in prose if word.means("and", "with") and word.span.start >= room.start]
    if figure.kind == "temperature":  # after the fluid's name, it is the fluid's
        starts += [fluid.end for fluid in scan.fluids() if fluid.overlaps(room)]
    words = _label_words(scan, Span(max([room.start, *starts]), room.end))[-_LONGEST_LABEL:]
    for noun, following in pairwise(prose):  # "the supply from the meter skid" is the supply
        if following.means("from") and any(word.span == noun.span and word.means("source") for word in words):
            words = [word for word in words if word.span.end <= noun.span.end]
    return words


def _changes_the_meaning(dropped: Sequence[Word], figure: SentenceFigure, best: Candidate) -> bool:
    """Tells whether the dropped words matter: "soil temperature" and "surge 95 barg" are no part of the duty."""
    if has(dropped[-2:], VETO):
        return True
    follows_an_unknown_word = bool(dropped) and not dropped[-1].concepts
    is_general = best.is_default or best.header.field.startswith("temperature")
    return follows_an_unknown_word and is_general and figure.kind != "flow"


def _named_after(scan: Scan, labelled: _Labelled, room: Span, is_last_in_clause: bool) -> _Labelled:
    """Labels the figure with the words after it: "4 bar in", "3 bar at the outlet", "20 % hydrogen"."""
    figure = labelled.figure
    if not figure.kind or has(labelled.words, VETO):
        return _Labelled(figure, figure.span)
    following = _words_after(scan, room)
    ends = [word for word in labelled.words if word.means(*ENDS)]
    for count in range(len(following), 0, -1):
        words = following[:count]
        candidates = _candidates(scan, figure, [*ends, *words])
        is_sure = candidates and not candidates[0].is_default and not candidates[0].unknown
        # In "10 bar for the burner at 2 bar", the words may belong to the next figure.
        may_lead_on = not is_last_in_clause and has(words, "source", "use", "required")
        if is_sure and not may_lead_on:
            return _Labelled(figure, Span(labelled.span.start, words[-1].span.end), words, candidates)
    return _Labelled(figure, figure.span)


def _words_after(scan: Scan, room: Span) -> list[Word]:
    """Returns the first few words of a label after a figure. They stop at "and" or "with"."""
    prose = scan.words(room)
    end = next((word.span.start for word in prose if word.means("and", "with")), room.end)
    prose = [word for word in prose if word.span.end <= end]
    if [word.text for word in prose] == ["in"]:  # standing alone, this small word names the inlet
        return [word for word in evidence_of(scan.catalog).words(scan.left) if word.span == prose[0].span]
    return _label_words(scan, Span(room.start, end))[:3]


def _with_following_end(scan: Scan, labelled: _Labelled, after: Span, is_last_in_clause: bool) -> _Labelled:
    """Adds to the label a "min" or "max" that follows the figure, as in "inlet 25 barg min"."""
    if not labelled.candidates or labelled.figure.joint or has(labelled.words, *ENDS):
        return labelled
    following = _label_words(scan, Span(labelled.span.end, after.end))
    if not following or (len(following) > 1 and not is_last_in_clause):
        return labelled  # the "max" of "inlet 4 bar max flow 500" is the flow's
    end = following[0]
    if not end.concepts or not end.concepts <= set(ENDS):
        return labelled
    return _relabelled(scan, labelled.figure, Span(labelled.span.start, end.span.end), [*labelled.words, end])


def _with_earlier_label(scan: Scan, labelled: _Labelled, earlier: _Labelled) -> _Labelled:
    """Gives a figure that has only an end the label of the one before it, as in "inlet min 25 barg, max 60 barg"."""
    has_only_an_end = bool(labelled.words) and all(word.means(*ENDS) for word in labelled.words)
    if not has_only_an_end or not earlier.candidates or labelled.figure.kind not in ("", earlier.figure.kind):
        return labelled
    span = Span(min(labelled.words[0].span.start, labelled.span.start), labelled.span.end)
    label = [word for word in earlier.words if not word.means(*ENDS)]
    return _relabelled(scan, labelled.figure, span, label + labelled.words)


def _relabelled(scan: Scan, figure: SentenceFigure, span: Span, words: list[Word]) -> _Labelled:
    return _Labelled(figure, span, words, _candidates(scan, figure, words))


def _share_units(scan: Scan, labelled: Sequence[_Labelled]) -> None:
    """In "minimum 6 and maximum 8 bar", the first has the unit of the second, and they have one label."""
    for low, high in pairwise(labelled):
        if high.figure.kind and not low.figure.kind and has(low.words, "min") and has(high.words, "max"):
            low.figure = low.figure._replace(parts=(low.figure.parts[0]._replace(unit=high.figure.unit),))
            label = [word for word in (*low.words, *high.words) if word.concepts and not word.means(*ENDS)]
            for entry in (low, high):
                entry.words = [*label, *(word for word in entry.words if word.means(*ENDS))]
                entry.candidates = _candidates(scan, entry.figure, entry.words)


def _name_reductions(scan: Scan, labelled: Sequence[_Labelled]) -> None:
    """Names the two pressures of "from 60 barg down to 4 barg" as the inlet and the outlet."""
    for high, low in pairwise(entry for entry in labelled if entry.figure.kind == "pressure"):
        if not _is_a_reduction(scan, high, low):
            continue
        for entry, side in ((high, "inlet"), (low, "outlet")):
            if not (entry.is_named and entry.candidates[0].header.field.startswith(side)):
                entry.candidates = [Candidate(plain_header(scan.catalog, side)._replace(is_inferred=True), ENOUGH)]


def _is_a_reduction(scan: Scan, first: _Labelled, second: _Labelled) -> bool:
    between = scan.left[first.figure.span.end : second.figure.span.start].strip()
    joint = "".join(word.text for word in scan.grammar.words(between)[-1:]).removeprefix("down ")
    is_onward = between in ("/", "->", "→") or joint in spellings_of(scan.catalog).words["range_to"]
    if not is_onward or scan.grammar.says(joint, "and"):
        return False
    names_other_pressures = has((*first.words, *second.words), "design", "ambient", "mop", "trip", VETO)
    is_named_the_other_way = has(first.words, "outlet") or has(second.words, "inlet")
    falls = (first.figure.magnitude or 0) > (second.figure.magnitude or 0)
    return falls and not names_other_pressures and not is_named_the_other_way


def _may_be_of_the_duty(scan: Scan, labelled: _Labelled) -> bool:
    """Tells whether a figure with no field is worth a query.

    The "4 C" of a building is not, nor is the "2 %" of a discount or the setting of a relief valve.
    """
    figure = labelled.figure
    if figure.kind not in _DUTY_KINDS or re.fullmatch(r"[\d.]+ ?[A-Za-z]", scan.typed(figure.span)):
        return False
    before = [word for word in scan.before(labelled.span) if not word.means("plain", "place", "obligation")]
    near = before[-3:] + scan.after(labelled.span)[:1]
    return not any(scan.grammar.topic_of(word) in scan.grammar.other_things - {"piping"} for word in near)


def _with_normal_figures(entries: Sequence[_Labelled], headers: Sequence[Header | None]) -> list[Header | None]:
    """Makes a single figure the normal case where another gives the maximum, as in "flow 500, at most 800"."""
    with_maximum = {without_end(header.field) for header in headers if header and header.field.endswith("_max")}
    with_maximum &= set(CASE_QUANTITIES)
    result = []
    for entry, header in zip(entries, headers, strict=True):
        if header and header.field in with_maximum and not header.case and not entry.figure.joint:
            header = header._replace(case="normal")
        result.append(header)
    return result


def _fact(scan: Scan, labelled: _Labelled, header: Header | None, case: str) -> Fact:
    figure, span = labelled.figure, labelled.span
    typed = scan.typed(figure.span)
    if header is None:
        fields = {candidate.header.field for candidate in labelled.candidates}
        name = EITHER_SIDE if fields == {"inlet", "outlet"} else UNNAMED
        return Fact(name, typed, span, figure.unit, kind=figure.kind, is_clear=name == EITHER_SIDE, is_inferred=True)
    unknown_unit = _unknown_unit(scan, labelled)
    typed += unknown_unit
    span = Span(span.start, span.end + len(unknown_unit))
    has_loose_minus = figure.kind == "temperature" and re.search(r"[-–] $", scan.text[: figure.span.start])  # "- 10 °C"
    is_a_limit = header.field == "outlet" and header.case in ("min", "max")  # "outlet max 4 bar" may be no set point
    is_a_share = figure.kind == "flow" and _is_a_share(scan, span)
    if header.case and not is_a_limit:
        case = header.case
    return Fact(
        header.field,
        typed,
        span,
        unit=figure.unit if typed[-1].isdigit() else "",
        case=case,
        kind=figure.kind,
        is_clear=not (has_loose_minus or is_a_limit or is_a_share),
        is_inferred=header.is_inferred,
    )


def _unknown_unit(scan: Scan, labelled: _Labelled) -> str:
    """Returns an unknown word after a bare number. It may be a unit, so it must be refused and not dropped."""
    figure, span = labelled.figure, labelled.span
    if figure.kind or span.end != figure.span.end:
        return ""
    following = scan.after(span)
    if not following or following[0].concepts:
        return ""
    word = re.match(r" ?[^\s,;]*[^\s,;.]", scan.left[span.end :])
    if not word or evidence_of(scan.catalog).words(following[0].text)[0].concepts:
        return ""
    return word[0]


def _is_a_share(scan: Scan, flow: Span) -> bool:
    """Tells whether a flow is that of one consumer, as in "200 Nm³/h per burner". "Per regulator" is the whole flow."""
    for word, following in pairwise(scan.before(flow) + scan.after(flow)[:2]):
        straddles_the_flow = word.span.end <= flow.start and flow.start < following.span.start
        if straddles_the_flow or not word.means("dividing") or following.means("dividing"):
            continue
        if following.means("setting") or not (is_harmless(following) or following.means("pieces")):
            return True
    return False

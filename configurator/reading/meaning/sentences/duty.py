"""The figures of a sentence, each named by the words around it. The evidence is that of a column's header."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from configurator.model.fields import without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import ENOUGH, VETO, Candidate, assign, evidence_of
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, ENDS, plain_header, spellings_of
from configurator.reading.meaning.sentences.facts import EITHER_SIDE, UNNAMED, Fact, Scan
from configurator.reading.meaning.sentences.figures import SentenceFigure, find_figures
from configurator.reading.meaning.words import Span, Word, blanked, has, phrases, terms_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.ranges import range_value

_LONGEST_LABEL = 7  # words
# Without one of these, a label would name something else.
_NEVER_DROPPED = (VETO, "inlet", "outlet", "design", "ambient", "mop", "trip", "opso", "upso", "min", "max")
_CASE_NAME = re.compile(r"\b([^\W\d][\w-]*(?: (?:case|flow|\d))?) ?:")
_DUTY_KINDS = ("pressure", "flow", "temperature")


@dataclass
class _Labelled:
    """`span` takes in the words that name the figure."""

    figure: SentenceFigure
    span: Span
    words: list[Word] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)

    @property
    def is_named(self) -> bool:
        return bool(self.candidates) and not self.candidates[0].is_default


def take_figures(scan: Scan) -> None:
    figures = list(find_figures(scan.catalog, _without_named_numbers(scan)))
    figures = [figure for figure in figures if not _take_option_range(scan, figure)]
    cases = _take_case_names(scan) if figures else []
    labelled = _labelled(scan, [each for figure in figures for each in _split_reduction(scan, figure)])
    _share_units(scan, labelled)
    _name_reductions(scan, labelled)
    labelled = [each for each in labelled if each.candidates or _counts_unnamed(scan, each)]
    by_case: dict[str, list[_Labelled]] = {}
    for each in labelled:
        by_case.setdefault(next((name for at, name in cases[::-1] if at <= each.span.start), ""), []).append(each)
    for case, own in by_case.items():
        headers = assign([each.candidates for each in own], [each.figure.magnitude for each in own])
        headers = _with_normal_figures(own, headers)
        scan.add([_fact(scan, each, header, case) for each, header in zip(own, headers, strict=True)])


def _without_named_numbers(scan: Scan) -> str:
    """The 80 of "DN 80" and the 3 of "Qty 3 - 40 bar" start no figure."""
    terms = (term for term in terms_of(scan.catalog, scan.left) if term.meaning and term.meaning.values)
    names = [term.span for term in terms if term.text[0].isalpha() and term.text[-1].isdigit()]
    for label in (word for word in evidence_of(scan.catalog).words(scan.left) if word.concepts == {"quantity"}):
        if count := re.match(r"\W{1,3}\d+(?= ?[-–/] )", scan.left[label.span.end :]):
            names.append(Span(label.span.end, label.span.end + count.end()))
    return blanked(scan.left, names)


def _take_option_range(scan: Scan, figure: SentenceFigure) -> bool:
    """A spring's range, if the words before it say so or the sentence names a family that has it."""
    if not figure.joint and not figure.kind:
        return False
    room = scan.room_before(figure.span)
    before = [term for term in terms_of(scan.catalog, scan.left) if term.span.overlaps(room)][-2:]
    is_a_side = has(_label_words(scan, room), "inlet", "outlet")
    for name in scan.catalog.measured if not is_a_side else ():
        named = [term for term in before if term.meaning and name in term.meaning.names]
        if named and (value := range_value(scan.catalog, name, scan.typed(figure.span))):
            scan.add([Fact(name, value, Span(named[0].span.start, figure.span.end))])
            return True
    return False


def _take_case_names(scan: Scan) -> list[tuple[int, str]]:
    """ "Winter:" holds for the figures that follow it."""
    spellings = spellings_of(scan.catalog)
    named = [m for m in _CASE_NAME.finditer(scan.left) if spellings.is_case(m[1]) and not spellings.end_of(m[1])]
    scan.take(*(Span(*match.span()) for match in named))
    return [(match.start(), match[1]) for match in named]


def _split_reduction(scan: Scan, figure: SentenceFigure) -> list[SentenceFigure]:
    """ "60 to 4 barg" falls, so it is two figures, unless it is called the inlet."""
    falls = len(figure.magnitudes) == 2 and figure.magnitudes[0] > figure.magnitudes[1]
    is_onward = figure.joint not in ("-", "–", "÷", "..", "~") and not scan.grammar.says(figure.joint, "and")
    if figure.kind != "pressure" or not falls or not is_onward:
        return [figure]
    label = _label_words(scan, scan.room_before(figure.span))
    if has(label, "inlet") and not has(label, "outlet", "reduced"):
        return [figure]
    return [SentenceFigure(part.span, (part._replace(unit=part.unit or figure.unit),)) for part in figure.parts]


def _label_words(scan: Scan, room: Span) -> list[Word]:
    """Without the small words, unless they name something."""
    plain = [word.span for word in scan.words(room) if is_harmless(word)]
    plain += [span for span, _ in phrases(scan.left, fluid_names(scan.catalog))]
    words = [word for word in evidence_of(scan.catalog).words(scan.left) if word.span.overlaps(room)]
    naming = (word for word in words if word.concepts - {"neutral", "inward", "number", "fitted", "identifier"})
    kept = {word for word in naming if not (word.means(VETO) and len(word.text) < 5 and word.span in plain)}
    return [word for word in words if word in kept or not (word.concepts or any(map(word.span.overlaps, plain)))]


def _labelled(scan: Scan, figures: Sequence[SentenceFigure]) -> list[_Labelled]:
    """In one clause, labels stand all before their figures or all after them."""
    found: list[_Labelled] = []
    labels_follow = False
    for at, figure in enumerate(figures):
        before, after = scan.room_before(figure.span), scan.room_after(figure.span)
        is_first = not found or found[-1].figure.span.end <= before.start
        is_last = at + 1 == len(figures) or figures[at + 1].span.start >= after.end
        before = before if is_first else Span(found[-1].span.end, before.end)
        after = after if is_last else Span(after.start, figures[at + 1].span.start)
        labelled = _named_before(scan, figure, before)
        is_sure = labelled.is_named and not labelled.candidates[0].header.is_inferred
        if not is_sure or (labels_follow and not is_first):
            following = _named_after(scan, labelled, after, is_last)
            labels_follow = following.is_named
            labelled = following if following.is_named else labelled
        found.append(_with_its_end(scan, labelled, after, is_last, found))
    return found


def _weighed(scan: Scan, figure: SentenceFigure, words: Sequence[Word]) -> list[Candidate]:
    """In a sentence, a unit of pressure is as good as the word. A bare number needs a label that leaves no doubt."""
    implied = [Word(figure.span, "", frozenset(["pressure"]))] if figure.kind == "pressure" else []
    found = evidence_of(scan.catalog).candidates([*words, *implied], figure.kind or None)
    found = [each for each in found if each.header.role == "figure"]
    found = [each for each in found if each.score + (each.is_default and not implied) >= ENOUGH]
    if figure.kind:
        return found
    if len(words) == 1 and len(words[0].text) < 2 and "=" not in scan.text:
        return []  # a lone letter
    return [each for each in found if not each.header.is_inferred and each.header.field not in scan.catalog.spec.fields]


def _named_before(scan: Scan, figure: SentenceFigure, room: Span) -> _Labelled:
    """The longest run of words before the figure that names a field. Words further off are dropped one by one."""
    joints = [word.span.end for word in scan.words(room) if word.means("and", "with") and word.span.start >= room.start]
    if figure.kind == "temperature":  # after the fluid's name, it is the fluid's
        joints += [span.end for span, _ in phrases(scan.left, fluid_names(scan.catalog)) if span.overlaps(room)]
    words = _label_words(scan, Span(max([room.start, *joints]), room.end))[-_LONGEST_LABEL:]
    for word, origin in pairwise(scan.words(room)):  # "the supply from the meter skid" is the supply
        if origin.means("from") and has((each for each in words if each.span == word.span), "source"):
            words = [each for each in words if each.span.end <= word.span.end]
    if not figure.kind and words and re.search(r"[^\W\d]{3}", scan.left[words[-1].span.end : room.end]):
        return _Labelled(figure, figure.span)
    for first in range(len(words) + 1):
        kept, dropped = words[first:], words[:first]
        if dropped and dropped[-1].means(*_NEVER_DROPPED):
            break
        candidates = _weighed(scan, figure, kept)
        if not candidates:
            continue
        # "Soil temperature" and "surge 95 barg" are not what a bare "temperature" or "95 barg" is.
        is_general = candidates[0].is_default or candidates[0].header.field.startswith("temperature")
        is_qualified = any(not word.concepts for word in dropped[-1:]) and is_general and figure.kind != "flow"
        if is_qualified or has(dropped[-2:], VETO):
            break
        naming = [word for word in kept if word.concepts - {"regulator", "gas", "required", "fluid"}]
        start = naming[0].span.start if naming else figure.span.start
        return _Labelled(figure, Span(start, figure.span.end), kept, candidates)
    return _Labelled(figure, figure.span, words)


def _named_after(scan: Scan, labelled: _Labelled, room: Span, is_last: bool) -> _Labelled:
    """ "4 bar in", "3 bar at the outlet", "20 % hydrogen"."""
    figure, grammar_words = labelled.figure, scan.words(room)
    if not figure.kind or has(labelled.words, VETO):
        return _Labelled(figure, figure.span)
    joint = next((word.span.start for word in grammar_words if word.means("and", "with")), room.end)
    own = [word for word in grammar_words if word.span.end <= joint]
    words = _label_words(scan, Span(room.start, joint))[:3]
    if [word.text for word in own] == ["in"]:
        words = evidence_of(scan.catalog).words(scan.left)
        words = [word for word in words if word.span == own[0].span]
    ends = [word for word in labelled.words if word.means(*ENDS)]
    for count in range(len(words), 0, -1):
        candidates = _weighed(scan, figure, [*ends, *words[:count]])
        is_sure = candidates and not candidates[0].is_default and not candidates[0].unknown
        # In "10 bar for the burner" the words may say what the regulator is for.
        if is_sure and not any(word.means("source", "use", "required") for word in words[:count] if not is_last):
            return _Labelled(figure, Span(labelled.span.start, words[count - 1].span.end), words[:count], candidates)
    return _Labelled(figure, figure.span)


def _with_its_end(scan: Scan, each: _Labelled, after: Span, is_last: bool, earlier: Sequence[_Labelled]) -> _Labelled:
    """In "inlet 25 barg min, 60 barg max", an end follows each figure, and the second has the label of the first."""
    figure, (start, end), words = each.figure, each.span, each.words
    following = _label_words(scan, Span(end, after.end))
    ends_so = bool(following) and bool(following[0].concepts) and following[0].concepts <= set(ENDS)
    if ends_so and (is_last or len(following) == 1) and each.candidates and not figure.joint and not has(words, *ENDS):
        words, end = [*words, following[0]], following[0].span.end
    is_like_the_last = bool(earlier) and earlier[-1].candidates and figure.kind in ("", earlier[-1].figure.kind)
    if words and all(word.means(*ENDS) for word in words) and is_like_the_last:
        start = min(words[0].span.start, start)
        words = [word for word in earlier[-1].words if not word.means(*ENDS)] + words
    return each if words is each.words else _Labelled(figure, Span(start, end), words, _weighed(scan, figure, words))


def _share_units(scan: Scan, labelled: Sequence[_Labelled]) -> None:
    """In "minimum 6 and maximum 8 bar", the first has the unit of the second, and they have one label."""
    for low, high in pairwise(labelled):
        if high.figure.kind and not low.figure.kind and has(low.words, "min") and has(high.words, "max"):
            low.figure = low.figure._replace(parts=(low.figure.parts[0]._replace(unit=high.figure.unit),))
            label = [word for word in (*low.words, *high.words) if word.concepts and not word.means(*ENDS)]
            for each in (low, high):
                each.words = [*label, *(word for word in each.words if word.means(*ENDS))]
                each.candidates = _weighed(scan, each.figure, each.words)


def _name_reductions(scan: Scan, labelled: Sequence[_Labelled]) -> None:
    """ "From 60 barg down to 4 barg" names the inlet and the outlet."""
    for first, second in pairwise(each for each in labelled if each.figure.kind == "pressure"):
        between = scan.left[first.figure.span.end : second.figure.span.start].strip()
        last_word = "".join(word.text for word in scan.grammar.words(between)[-1:]).removeprefix("down ")
        is_onward = between in ("/", "->", "→") or last_word in spellings_of(scan.catalog).words["range_to"]
        is_free = not has((*first.words, *second.words), "design", "ambient", "mop", "trip", VETO)
        is_sided = has(first.words, "outlet") or has(second.words, "inlet")
        falls = (first.figure.magnitude or 0) > (second.figure.magnitude or 0)
        if is_onward and falls and is_free and not is_sided and not scan.grammar.says(last_word, "and"):
            for each, side in ((first, "inlet"), (second, "outlet")):
                if not (each.is_named and each.candidates[0].header.field.startswith(side)):
                    each.candidates = [Candidate(plain_header(scan.catalog, side)._replace(is_inferred=True), ENOUGH)]


def _counts_unnamed(scan: Scan, each: _Labelled) -> bool:
    """Not the "4 C" of a building, the "2 %" of a discount, nor the setting of a relief valve."""
    if each.figure.kind not in _DUTY_KINDS or re.fullmatch(r"[\d.]+ ?[A-Za-z]", scan.typed(each.figure.span)):
        return False
    before = [word for word in scan.before(each.span) if not word.means("plain", "place", "obligation")]
    near = before[-3:] + scan.after(each.span)[:1]
    return not any(scan.grammar.topic_of(word) in scan.grammar.other_things - {"piping"} for word in near)


def _with_normal_figures(labelled: Sequence[_Labelled], headers: Sequence[Header | None]) -> list[Header | None]:
    """In "flow 500, at most 800" the first is the normal one."""
    with_maximum = {without_end(header.field) for header in headers if header and header.field.endswith("_max")}
    return [
        header._replace(case="normal")
        if header and header.field in with_maximum & set(CASE_QUANTITIES) and not header.case and not each.figure.joint
        else header
        for each, header in zip(labelled, headers, strict=True)
    ]


def _fact(scan: Scan, labelled: _Labelled, header: Header | None, case: str) -> Fact:
    figure, span = labelled.figure, labelled.span
    typed = scan.typed(figure.span)
    if header is None:
        sides = {each.header.field for each in labelled.candidates}
        name = EITHER_SIDE if sides == {"inlet", "outlet"} else UNNAMED
        return Fact(name, typed, span, figure.unit, kind=figure.kind, is_clear=name == EITHER_SIDE, is_inferred=True)
    following = scan.after(span)[:2]
    if not figure.kind and span.end == figure.span.end and following and not following[0].concepts:
        # The word may be a unit that we do not know, and then it must be refused and not dropped.
        word = re.match(r" ?[^\s,;]*[^\s,;.]", scan.left[span.end :])
        if word and not evidence_of(scan.catalog).words(following[0].text)[0].concepts:
            span, typed = Span(span.start, span.end + word.end()), typed + word[0]
    has_loose_minus = figure.kind == "temperature" and re.search(r"[-–] $", scan.text[: figure.span.start])
    is_a_limit = header.field == "outlet" and header.case in ("min", "max")
    is_clear = not (has_loose_minus or is_a_limit or (figure.kind == "flow" and _is_a_share(scan, span)))
    unit = figure.unit if typed[-1].isdigit() else ""
    own_case = "" if is_a_limit else header.case
    return Fact(header.field, typed, span, unit, own_case or case, figure.kind, "", is_clear, header.is_inferred)


def _is_a_share(scan: Scan, span: Span) -> bool:
    """ "200 Nm³/h per burner" is not the regulator's flow. "Per regulator" and a bare "each" are."""
    words = scan.before(span) + scan.after(span)[:2]
    pairs = [pair for pair in pairwise(words) if not pair[0].span.end <= span.start < pair[1].span.start]
    shares = (second for first, second in pairs if first.means("dividing") and not second.means("dividing"))
    return any(word.means("setting") or not (is_harmless(word) or word.means("pieces")) for word in shares)

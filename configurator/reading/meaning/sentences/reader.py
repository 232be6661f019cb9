"""Reads a sentence in steps, which `read_sentence` lists. Each step takes what it understands out of the text.

"2 off DN50, inlet 4 bar, painted red" gives three facts (quantity, size, inlet) and the leftover "painted red".
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.model.fields import YES
from configurator.ordering.codes import is_of_catalog
from configurator.ordering.typed_numbers import find_part_numbers
from configurator.reading.meaning.grammar import grammar_of, is_harmless
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.sentences.counts import take_counts
from configurator.reading.meaning.sentences.duty import take_figures
from configurator.reading.meaning.sentences.facts import BOX, DATE, EMPTY_BOXES, TAKEN, Fact, Scan, Sentence
from configurator.reading.meaning.sentences.figures import find_figures
from configurator.reading.meaning.sentences.hardware import is_denial, take_denials, take_options
from configurator.reading.meaning.sentences.leftovers import (
    doubt_risky_facts,
    is_in_doubt,
    is_unread,
    leftovers,
    says_where,
    strange_words,
    weigh_qualifiers,
)
from configurator.reading.meaning.sentences.stations import take_station
from configurator.reading.meaning.words import Span, Word, blanked, has, phrases, terms_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.phrases import read_phrase
from configurator.reading.values.vocabulary import vocabulary_of

LONGEST_SENTENCE = 1000  # characters
_OVERLAP = 50  # characters that the pieces of a longer one share, so that no figure is lost at a cut
# "PCV-101", "PCV 101A", "20-PCV-101/B"
TAG = re.compile(
    r"(?<![\w/-])(?:\d{1,4}-)?[A-Z]{1,5}[- ]?(?:[A-Z]{1,4}-|(?<=-)[A-Z])?\d{1,5}[A-Z]?"
    r"(?:[-/][A-Z\d]{1,4})*(?![\w/-]|[.,]\d)"
)
# What follows a word such as "RFQ": " no. 2026/118", ": AB 4471". The group is the number.
_REFERENCE = re.compile(
    r"[\s:#|.,-]*(?:(?i:n[or°º]?|num\w*|number/date|is|ref\w*|réf)\b\.?[°º]?[\s:#|.-]*)*"
    r"((?:[A-Z]{1,5} )?(?=[\w./&-]*\d)\w[\w./&-]+\w)"
)
_PIPE_NUMBER = re.compile(r"""[\d/½¼¾ ]+["”]-[A-Z]{1,4}-\S+""")  # 4"-NG-1001-A1
_MAY_BE_A_CODE = re.compile(r"[A-Z0-9.]+(?:-[A-Z0-9.]+){2,}")
# A full stop before a capital, a semicolon, or a line break that is not just the margin's. `word` ends the sentence.
_SENTENCE_END = re.compile(
    r"(?P<word>\S*?)[.!?]+[\"”»)]?\s+(?=[A-ZÀ-Ý\d¿¡])|\s*;\s*|\s*\n(?![a-zà-ÿ][^:=\n]*(?:\n|$))\s*"
)


def read_sentences(catalog: Catalog, text: str) -> list[Sentence]:
    return [read_sentence(catalog, sentence) for sentence in sentences_in(catalog, text)]


def facts_in(catalog: Catalog, text: str) -> list[Fact]:
    return [fact for sentence in read_sentences(catalog, text) for fact in sentence.facts]


def sentences_in(catalog: Catalog, text: str) -> Iterator[str]:
    """Splits the text into sentences. An overlong one comes in pieces that overlap."""
    starts = [0]
    for match in _SENTENCE_END.finditer(text):
        before = text[starts[-1] : match.start()].strip()
        if match["word"] is None or not _is_abbreviated(catalog, match["word"].lstrip("("), before):
            starts.append(match.end())
    for start, end in pairwise([*starts, len(text)]):
        sentence = text[start:end].strip(" ;\n").replace("\n", " ")
        for offset in range(0, len(sentence), LONGEST_SENTENCE - _OVERLAP):
            yield sentence[offset : offset + LONGEST_SENTENCE]


def _is_abbreviated(catalog: Catalog, word: str, before: str) -> bool:
    """The full stop of an initial, of "approx." or of a list's "2." ends no sentence."""
    if re.fullmatch(r"\d\d?", word):
        return not before or before.endswith(":")
    is_initials = re.fullmatch(r"[^\W\d]|(?:[^\W\d]{1,3}\.-?)+[^\W\d]{1,3}", word)
    return bool(is_initials) or vocabulary_of(catalog).is_word("abbreviations", word)


@lru_cache(maxsize=4096)
def read_sentence(catalog: Catalog, text: str) -> Sentence:
    scan = Scan(catalog, text)
    if not BOX.search(text) and (order := _as_an_order(scan)):
        return Sentence(text, order)
    # A date is no range and no order code, and a pipe's number is no size.
    scan.take(*(Span(*match.span()) for pattern in (DATE, _PIPE_NUMBER) for match in pattern.finditer(text)))
    _take_boxes(scan)
    _take_codes(scan)
    _take_tags(scan)
    take_station(scan)
    hazards = _take_hazards(scan)
    take_figures(scan)
    take_counts(scan)
    hazards += _take_fluids(scan)
    take_options(scan)
    _take_approvals(scan)
    scan.take(*(number for _, number in references(scan.catalog, scan.left)))
    take_denials(scan)
    optional = weigh_qualifiers(scan)
    doubt_risky_facts(scan)
    return Sentence(
        text,
        tuple(scan.facts),
        hazards,
        leftovers(scan, optional),
        is_in_doubt(scan),
        insists=has(scan.words(), "every", "obligation"),
        has_unread_clause=any(is_unread(scan, clause) for clause in scan.clauses),
        singles_out=_singles_out(scan),
    )


def references(catalog: Catalog, text: str) -> Iterator[tuple[Word, Span]]:
    """Yields each word such as "RFQ" with the number that follows it."""
    for word in grammar_of(catalog).words(text):
        match = _REFERENCE.match(text, word.span.end) if word.means("enquiry") else None
        if match and not DATE.fullmatch(match[1]):
            yield word, Span(*match.span(1))


def _singles_out(scan: Scan) -> bool:
    """Tells whether the facts may hold for only some of the lines, as in "The boiler regulators shall be DN50"."""
    within = Span(0, max((scan.clause_at(fact.span.start).end for fact in scan.facts), default=0))
    words = scan.words(within)
    for at, word in enumerate(words):
        if word.means("setting", "singling"):
            # "All sites" are all the lines, but "all boiler regulators" are not.
            follows_all = has(words[max(0, at - 2) : at], "every")
            if not follows_all or has(words[at + 1 : at + 2], "regulator", "product"):
                return True
    verb_start = next((word.span.start for word in words if word.means("obligation")), within.end)
    names = (word for word in strange_words(scan, within) if _may_be_a_name(scan, word))
    return any(name.span.start < verb_start or says_where(words, name) for name in names)


def _may_be_a_name(scan: Scan, word: Word) -> bool:
    """Tells a word that may name a site or a unit, such as "Northmoor", from one of the catalog, such as "bodies"."""
    return word.text.isalpha() and len(word.text) > 2 and not terms_of(scan.catalog, word.text)[0].meaning


def _as_an_order(scan: Scan) -> tuple[Fact, ...]:
    """Returns the facts of a sentence that is only a model with its options. Any other sentence gives none."""
    if not any(term.meaning and "family" in term.meaning.values for term in terms_of(scan.catalog, scan.text)):
        return ()
    try:
        phrase = read_phrase(scan.catalog, scan.text)
    except InputError:
        return ()
    if phrase.unknown or phrase.contradictions or phrase.specifications:
        return ()
    counted = {"quantity": str(phrase.quantity)} if phrase.quantity else {}
    return tuple(Fact(name, value) for name, value in (phrase.values | counted).items())


def _take_boxes(scan: Scan) -> None:
    """Takes out the words beside each empty tick box, so that "☒ slam shut ☐ monitor" asks only for the slam shut.

    The boxes stand all before their words or all after them. If we cannot tell which, they stay, and raise a doubt.
    """
    boxes = list(BOX.finditer(scan.text))
    if not boxes:
        return
    lead = scan.text[: boxes[0].start()].rstrip()
    opens_with_a_box = not lead or lead.endswith(":")
    ends_with_a_box = not re.search(r"\w", scan.text[boxes[-1].end() :])
    if opens_with_a_box and not ends_with_a_box:
        entries = pairwise([*(box.start() for box in boxes), len(scan.text)])
    elif ends_with_a_box:
        entries = pairwise([lead[:-1].rfind(":") + 1, *(box.end() for box in boxes)])
    else:
        return
    for box, entry in zip(boxes, entries, strict=True):
        scan.take(Span(*entry) if box[0] in EMPTY_BOXES else Span(*box.span()))


def _take_codes(scan: Scan) -> None:
    for start, end in find_part_numbers(scan.catalog, scan.text):
        scan.add([Fact("code", scan.text[start:end], Span(_label_start(scan, start, "code"), end))])
    for match in _MAY_BE_A_CODE.finditer(scan.left):
        code = match[0].rstrip(".")
        if is_of_catalog(scan.catalog, code):
            scan.add([Fact("code", code, Span(_label_start(scan, match.start(), "code"), match.end()))])


def _take_tags(scan: Scan) -> None:
    """Takes "PCV 101" and "tag X12" as sure tags. "XY-12" is an inferred one, unless it is known as something else."""
    catalog = scan.catalog
    for match in TAG.finditer(scan.left):
        tag = match[0]
        figures = find_figures(catalog, scan.left[match.start() : match.end() + 12])
        if any(figure.kind and figure.span.start < len(tag) for figure in figures):
            continue  # "P-4 bar"
        start = _label_start(scan, match.start(), "tag")
        letters = re.findall(r"[A-Z]+", tag)[0]
        is_sure = start < match.start() or has(evidence_of(catalog).words(letters), "regulator")
        is_a_word = terms_of(catalog, tag)[0].meaning or scan.grammar.words(letters)[0].concepts  # "DN-50"
        is_a_reference = has(scan.before(Span(*match.span()))[-2:], "enquiry")  # "RFQ no. XY-12"
        if is_sure or ("-" in tag and not is_a_word and not is_a_reference):
            scan.add([Fact("tag", tag, Span(start, match.end()), is_inferred=not is_sure)])


def _label_start(scan: Scan, start: int, field: str) -> int:
    """Returns where a label such as "P/N" or "tag no." begins before `start`, or `start` if there is none."""
    for word in list(re.finditer(r"[^\s,;(]+", scan.left[:start]))[-3:]:
        words = scan.left[word.start() : start].rstrip(" :=#")
        header = None if re.search(rf"[\d,;{TAKEN}]", words) else matcher_of(scan.catalog).spellings.header(words)
        if header and header.field == field and (field == "code" or not header.is_ambiguous):
            return word.start()
    return start


def _take_denial_of(scan: Scan, span: Span) -> bool:
    """Takes the span if it is denied, as in "not sour", "Sour service: no" or "H2S free", and tells whether it was."""

    def telling(words: list[Word]) -> list[Word]:
        return [word for word in words if not is_harmless(word) and not word.means("hazard")]

    denials = [word for word in telling(scan.before(span)[-4:])[-1:] if is_denial(scan, word)]
    after = telling(scan.after(span))
    if len(after) == 1 and (is_denial(scan, after[0]) or after[0].text == "free"):
        denials.append(after[0])
    if len(denials) != 1:
        return False
    if sum(is_denial(scan, word) for word in scan.words(scan.clause_at(span.start))) > 1:
        return False  # two denials may cancel each other
    scan.take(span)
    scan.denials.append(denials[0].span)
    return True


def _take_hazards(scan: Scan) -> tuple[str, ...]:
    """Takes words such as "sour" and "NACE", and returns those that are not denied."""
    named = [word.span for word in scan.words() if word.means("hazard")]
    stated = [span for span in named if not _take_denial_of(scan, span)]
    scan.take(*stated, *scan.denials)
    return tuple(map(scan.typed, stated))


def _take_fluids(scan: Scan) -> tuple[str, ...]:
    """Takes the names of fluids. It returns as hazards those that the catalog has no figures for."""
    media = fluid_names(scan.catalog)
    others = []
    # A phrase such as "steam boiler" names no medium.
    settings = [word.span for word in scan.words() if word.means("setting") and " " in word.text]
    for span, word in phrases(blanked(scan.left, settings, TAKEN), media, accept=_is_a_name):
        if word in vocabulary_of(scan.catalog).words["everyday"] or _take_denial_of(scan, span):
            continue
        is_in_a_name = _is_in_a_name(scan, span)
        if media[word] or is_in_a_name:
            scan.add([Fact("medium", scan.typed(span), span, is_clear=not is_in_a_name, is_in_a_name=is_in_a_name)])
        else:
            others.append(scan.typed(span))
            scan.take(span)
    scan.take(*scan.denials)
    return tuple(others)


def _is_in_a_name(scan: Scan, fluid: Span) -> bool:
    """Tells whether the fluid is only part of a name: "hydrogen chloride", "nitrogen plant", "generatori di vapore"."""
    before, after = scan.before(fluid)[-2:], scan.after(fluid)[:1]
    if len(before) == 2 and before[0].means("setting") and before[1].means("of"):
        return True
    if not after or after[0].text.isdecimal() or scan.text.startswith(" (", fluid.end):
        return False
    is_an_option = any(term.meaning for term in terms_of(scan.catalog, after[0].text))
    return not (is_harmless(after[0]) or is_an_option) or after[0].means("setting")


def _is_a_name(typed: str) -> bool:
    """Judges a fluid's short name by its case. "NG" is a gas, but "He" is a pronoun and "CO" ends a firm's name."""
    return len(typed) > 2 or (typed.isupper() and typed != "CO")


def _take_approvals(scan: Scan) -> None:
    """Takes approvals such as "PED". A short one counts only in capitals."""
    approvals = vocabulary_of(scan.catalog).approvals
    for span, word in phrases(scan.left, approvals, accept=lambda typed: len(typed) > 4 or typed.isupper()):
        if not _take_denial_of(scan, span):
            scan.add([Fact(approvals[word], YES, span)])
    scan.take(*scan.denials)

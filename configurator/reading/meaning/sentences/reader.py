"""A sentence, read step by step. Each step takes what it knows out of the text."""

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
    is_in_doubt,
    is_unread,
    leftovers,
    only_clear_alone,
    says_where,
    strange_words,
    weigh_moods,
)
from configurator.reading.meaning.sentences.stations import take_station
from configurator.reading.meaning.words import Span, Word, blanked, has, phrases, terms_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.phrases import read_phrase
from configurator.reading.values.vocabulary import vocabulary_of

LONGEST_SENTENCE = 1000
TAG = re.compile(
    r"(?<![\w/-])(?:\d{1,4}-)?[A-Z]{1,5}[- ]?(?:[A-Z]{1,4}-|(?<=-)[A-Z])?\d{1,5}[A-Z]?"
    r"(?:[-/][A-Z\d]{1,4})*(?![\w/-]|[.,]\d)"
)
_REFERENCE = re.compile(
    r"[\s:#|.,-]*(?:(?i:n[or°º]?|num\w*|number/date|is|ref\w*|réf)\b\.?[°º]?[\s:#|.-]*)*"
    r"((?:[A-Z]{1,5} )?(?=[\w./&-]*\d)\w[\w./&-]+\w)"
)
_PIPE_NUMBER = re.compile(r"""[\d/½¼¾ ]+["”]-[A-Z]{1,4}-\S+""")
_SENTENCE_END = re.compile(
    r"(?P<word>\S*?)[.!?]+[\"”»)]?\s+(?=[A-ZÀ-Ý\d¿¡])|\s*;\s*|\s*\n(?![a-zà-ÿ][^:=\n]*(?:\n|$))\s*"
)


def read_sentences(catalog: Catalog, text: str) -> list[Sentence]:
    return [read_sentence(catalog, sentence) for sentence in sentences_in(catalog, text)]


def facts_in(catalog: Catalog, text: str) -> list[Fact]:
    return [fact for sentence in read_sentences(catalog, text) for fact in sentence.facts]


def sentences_in(catalog: Catalog, text: str) -> Iterator[str]:
    """An overlong one comes in pieces that overlap."""
    starts = [0]
    for match in _SENTENCE_END.finditer(text):
        before = text[starts[-1] : match.start()].strip()
        if match["word"] is None or not _is_abbreviated(catalog, match["word"].lstrip("("), before):
            starts.append(match.end())
    for piece in (text[start:end].strip(" ;\n").replace("\n", " ") for start, end in pairwise([*starts, len(text)])):
        yield from (piece[at : at + LONGEST_SENTENCE] for at in range(0, len(piece), LONGEST_SENTENCE - 50))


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
    _take_codes_and_tags(scan)
    take_station(scan)
    hazards = _take_hazards(scan)
    take_figures(scan)
    take_counts(scan)
    hazards += _take_fluids(scan)
    take_options(scan)
    _take_approvals(scan)
    scan.take(*(number for _, number in references(scan.catalog, scan.left)))
    take_denials(scan)
    optional = weigh_moods(scan)
    only_clear_alone(scan)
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
    """Each word such as "RFQ" with the number that follows it."""
    for word in grammar_of(catalog).words(text):
        if word.means("enquiry") and (match := _REFERENCE.match(text, word.span.end)) and not DATE.fullmatch(match[1]):
            yield word, Span(*match.span(1))


def _singles_out(scan: Scan) -> bool:
    """Up to the end of its last fact's clause, it has a word such as "boiler", or an unknown subject or place."""
    within = Span(0, max((scan.clause_at(fact.span.start).end for fact in scan.facts), default=0))
    words = scan.words(within)
    for at in (at for at, word in enumerate(words) if word.means("setting", "singling")):
        if not has(words[max(0, at - 2) : at], "every") or has(words[at + 1 : at + 2], "regulator", "product"):
            return True  # but not "all sites"
    verb = next((word.span.start for word in words if word.means("obligation")), within.end)
    unknown = (word for word in strange_words(scan, within) if word.text.isalpha() and len(word.text) > 2)
    unknown = (word for word in unknown if not terms_of(scan.catalog, word.text)[0].meaning)  # not "bodies"
    return any(word.span.start < verb or says_where(words, word) for word in unknown)


def _as_an_order(scan: Scan) -> tuple[Fact, ...]:
    """A model with its options, in words that are all known."""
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
    """What stands beside an empty box is not asked for. A box that we cannot tell the words of stays, as a doubt."""
    boxes = list(BOX.finditer(scan.text))
    if not boxes:
        return
    lead, tail = scan.text[: boxes[0].start()].rstrip(), scan.text[boxes[-1].end() :]
    if (not lead or lead.endswith(":")) and re.search(r"\w", tail):
        entries = pairwise([*(box.start() for box in boxes), len(scan.text)])
    elif not re.search(r"\w", tail):
        entries = pairwise([lead[:-1].rfind(":") + 1, *(box.end() for box in boxes)])
    else:
        return
    for box, entry in zip(boxes, entries, strict=True):
        scan.take(Span(*entry) if box[0] in EMPTY_BOXES else Span(*box.span()))


def _take_codes_and_tags(scan: Scan) -> None:
    catalog = scan.catalog
    for start, end in find_part_numbers(catalog, scan.text):
        scan.add([Fact("code", scan.text[start:end], Span(_label_before(scan, start, "code"), end))])
    for match in re.finditer(r"[A-Z0-9.]+(?:-[A-Z0-9.]+){2,}", scan.left):
        if is_of_catalog(catalog, code := match[0].rstrip(".")):
            scan.add([Fact("code", code, Span(_label_before(scan, match.start(), "code"), match.end()))])
    for match in TAG.finditer(scan.left):
        start, letters = _label_before(scan, match.start(), "tag"), re.findall(r"[A-Z]+", match[0])[0]
        is_sure = start < match.start() or has(evidence_of(catalog).words(letters), "regulator")
        is_a_word = terms_of(catalog, match[0])[0].meaning or scan.grammar.words(letters)[0].concepts
        is_a_reference = has(scan.before(Span(*match.span()))[-2:], "enquiry")
        figures = find_figures(catalog, scan.left[match.start() : match.end() + 12])
        is_a_figure = any(each.kind and each.span.start < len(match[0]) for each in figures)  # "P-4 bar"
        if not is_a_figure and (is_sure or ("-" in match[0] and not is_a_word and not is_a_reference)):
            scan.add([Fact("tag", match[0], Span(start, match.end()), is_inferred=not is_sure)])


def _label_before(scan: Scan, start: int, field: str) -> int:
    """Where words such as "P/N" or "tag no." begin, if they stand before it."""
    for word in list(re.finditer(r"[^\s,;(]+", scan.left[:start]))[-3:]:
        words = scan.left[word.start() : start].rstrip(" :=#")
        header = None if re.search(rf"[\d,;{TAKEN}]", words) else matcher_of(scan.catalog).spellings.header(words)
        if header and header.field == field and (field == "code" or not header.is_ambiguous):
            return word.start()
    return start


def _take_denial_of(scan: Scan, span: Span) -> bool:
    """Straight before it, or as the last word of its clause: "not sour", "Sour service: no", "H2S free"."""
    before, after = scan.before(span)[-4:], scan.after(span)
    lead = [word for word in before if not is_harmless(word) and not word.means("hazard")][-1:]
    rest = [word for word in after if not is_harmless(word) and not word.means("hazard")]
    denials = [word for word in lead if is_denial(scan, word)]
    denials += [word for word in rest if len(rest) == 1 and (is_denial(scan, word) or word.text == "free")]
    if len(denials) != 1 or sum(is_denial(scan, word) for word in scan.words(scan.clause_at(span.start))) > 1:
        return False
    scan.take(span)
    scan.denials.append(denials[0].span)
    return True


def _take_hazards(scan: Scan) -> tuple[str, ...]:
    named = [word.span for word in scan.words() if word.means("hazard")]
    stated = [span for span in named if not _take_denial_of(scan, span)]
    scan.take(*stated, *scan.denials)
    return tuple(map(scan.typed, stated))


def _take_fluids(scan: Scan) -> tuple[str, ...]:
    """It gives back those that the catalog has no figures for. "Steam boiler" names no medium."""
    media, others = fluid_names(scan.catalog), []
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
    """As in "hydrogen chloride", "nitrogen plant" and "generatori di vapore"."""
    before, after = scan.before(fluid)[-2:], scan.after(fluid)[:1]
    if len(before) == 2 and before[0].means("setting") and before[1].means("of"):
        return True
    if not after or after[0].text.isdecimal() or scan.text.startswith(" (", fluid.end):
        return False
    is_an_option = any(term.meaning for term in terms_of(scan.catalog, after[0].text))
    return not (is_harmless(after[0]) or is_an_option) or after[0].means("setting")


def _is_a_name(typed: str) -> bool:
    """ "NG" is a gas, but "He" starts a sentence and "CO" ends a firm's name."""
    return len(typed) > 2 or (typed.isupper() and typed != "CO")


def _take_approvals(scan: Scan) -> None:
    approvals = vocabulary_of(scan.catalog).approvals
    for span, word in phrases(scan.left, approvals, accept=lambda typed: len(typed) > 4 or typed.isupper()):
        if not _take_denial_of(scan, span):
            scan.add([Fact(approvals[word], YES, span)])
    scan.take(*scan.denials)

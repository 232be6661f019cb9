"""How many regulators a sentence asks for: "2 off", "three (3) regulators", "qty 2", "need 2 of them"."""

import re

from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.sentences.facts import Fact, Scan
from configurator.reading.meaning.words import Span, has, phrases, terms_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

_COUNT = re.compile(
    r"(?<![\w,/\"#-])(?<!\d\.)(?P<times>x(?=\d))?"
    r"(?:(?P<digits>\d{1,4})(?P<x>x\b)?|(?P<word>[^\W\d]{3,7})(?: \((?P<again>\d{1,3})\))?)(?![\w\"#/%-]|[.,]\d)"
)
_TIMES = re.compile(r"(?i) ?[x×](?![a-z]| ?\d+ ?%)")


def take_counts(scan: Scan) -> None:
    vocabulary = vocabulary_of(scan.catalog)
    options = [term.span for term in terms_of(scan.catalog, scan.left) if term.meaning and term.meaning.values]
    for match in _COUNT.finditer(scan.left):
        span = Span(*match.span())
        number = int(match["digits"]) if match["digits"] else vocabulary.counts.get(key(match["word"]))
        if not number or int(match["again"] or number) != number or any(map(span.overlaps, options)):
            continue
        after = scan.after(span)
        is_spare = bool(after) and vocabulary.is_word("spare", after[0].text)
        if is_spare and all(is_harmless(word) and word.text not in ("set", "sets") for word in after[1:2]):
            scan.add([Fact("quantity", f"+{number}", span, is_clear=False)])
        elif whole := _labelled(scan, span) or _counting(scan, span, match):
            scan.add([Fact("quantity", str(number), whole)])


def _labelled(scan: Scan, span: Span) -> Span | None:
    """From "Quantity" to "pcs"."""
    labels = [word for word in evidence_of(scan.catalog).words(scan.left) if word.span.overlaps(scan.room_before(span))]
    label = next((word.span for word in labels[-3:] if word.means("quantity")), None)
    if label is None or not all(is_harmless(word) for word in scan.before(span) if word.span.start >= label.end):
        return None
    return Span(label.start, next((word.span.end for word in scan.after(span)[:1] if word.means("pieces")), span.end))


def _counting(scan: Scan, span: Span, match: re.Match[str]) -> Span | None:
    """The number with the words that make it a count, if it is one."""
    before, after = scan.before(span), scan.after(span)
    last, following = before[-1:], after[:1]
    is_wanted = has(last, "wanting") and not (match["word"] and last[0].text in ("n", "no"))
    is_asked_for = is_wanted and len(last[0].text) > 2
    numbers_a_thing = match["digits"] and (has(last, "item", "setting", "enquiry") or not all(map(is_harmless, last)))
    start = last[0].span.start if is_wanted else span.start
    if times := _TIMES.match(scan.left, span.end):
        return Span(start, times.end())
    for word in following:
        if (word.means("pieces") and not word.means("denial")) or (match["digits"] and word.text in ("no", "nos")):
            return Span(start, word.span.end)
    numbers_a_paper = has(before[-2:], "enquiry") and not has(last, "place")  # "Enquiry no. 88: regulators"
    may_count = (is_wanted or not numbers_a_thing) and not numbers_a_paper
    if match["times"] or match["x"] or match["again"] or (may_count and _counts_products(scan, span)):
        return Span(start, span.end)
    if has(following, "of_them") and (is_asked_for or (following[0].text != "of" and not numbers_a_thing)):
        return Span(start, following[0].span.end)
    stands_alone = not re.search(r"\w", scan.text[span.end : scan.clause_at(span.end).end])
    return Span(start, span.end) if is_asked_for and stands_alone else None


def _counts_products(scan: Scan, span: Span) -> bool:
    """Only a few words of an order stand between it and a product."""
    is_in_brackets = span.start > 1 and scan.text[span.start - 1] == "("  # "pricing on (2) regulators"
    if scan.text[span.end + is_in_brackets :].lstrip().startswith((":", "-", ".", ")")):
        return False
    terms = [term for term in terms_of(scan.catalog, scan.left) if term.meaning]
    known = [*(term.span for term in terms), *(fluid for fluid, _ in phrases(scan.left, fluid_names(scan.catalog)))]
    products = [term.span for term in terms if term.meaning and "family" in term.meaning.values]
    is_a_word = scan.typed(span).isalpha()
    unknown = 0 if is_a_word else 1  # "two identical regulators", but not "4 inch regulators"
    for word in scan.after(span)[:7]:
        if word.means("regulator", "product") or any(map(word.span.overlaps, products)):
            return True
        unknown += not (is_harmless(word) or any(map(word.span.overlaps, known)))
        leads_elsewhere = word.means("place", "and") and word.text != "of"
        if unknown > 1 or leads_elsewhere or (word.means("setting") and not is_a_word):
            return False
    return False

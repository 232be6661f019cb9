"""Reads how many regulators a sentence asks for: "2 off", "three (3) regulators", "qty 2", "need 2 of them"."""

import re
from collections.abc import Sequence

from configurator.reading.meaning.grammar import is_harmless
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.sentences.facts import Fact, Scan
from configurator.reading.meaning.words import Span, Word, has, terms_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

# "2", "2x", "x2", "three" or "three (3)", but no part of "1.5", '2"', "150#" or "PCV-2". Any short word matches.
_COUNT = re.compile(
    r"(?<![\w,/\"#-])(?<!\d\.)(?P<times>x(?=\d))?"
    r"(?:(?P<digits>\d{1,4})(?P<x>x\b)?|(?P<word>[^\W\d]{3,7})(?: \((?P<again>\d{1,3})\))?)(?![\w\"#/%-]|[.,]\d)"
)
_TIMES = re.compile(r"(?i) ?[x×](?![a-z]| ?\d+ ?%)")  # the "x" of "2 x DN50", but not of "2 x 100 %"
_MOST_WORDS_TO_PRODUCT = 7


def take_counts(scan: Scan) -> None:
    options = [term.span for term in terms_of(scan.catalog, scan.left) if term.meaning and term.meaning.values]
    for match in _COUNT.finditer(scan.left):
        span = Span(*match.span())
        number = _number(scan, match)
        if not number or any(map(span.overlaps, options)):  # the 50 of "DN 50"
            continue
        if _counts_spares(scan, span):
            scan.add([Fact("quantity", f"+{number}", span, is_clear=False)])
        elif phrase := _labelled_count(scan, span) or _unlabelled_count(scan, span, match):
            scan.add([Fact("quantity", str(number), phrase)])


def _number(scan: Scan, match: re.Match[str]) -> int | None:
    if match["digits"]:
        return int(match["digits"])
    number = vocabulary_of(scan.catalog).counts.get(key(match["word"]))
    contradicts_itself = match["again"] and int(match["again"]) != number  # "three (4)"
    return None if contradicts_itself else number


def _counts_spares(scan: Scan, number: Span) -> bool:
    """Tells "1 spare" or "1 spare regulator" from "1 spare diaphragm" and "1 spare set"."""
    after = scan.after(number)
    if not after or not vocabulary_of(scan.catalog).is_word("spare", after[0].text):
        return False
    return all(is_harmless(word) and word.text not in ("set", "sets") for word in after[1:2])


def _labelled_count(scan: Scan, number: Span) -> Span | None:
    """Returns the whole of a phrase such as "Quantity: 2 pcs", if the number has that label."""
    room = scan.room_before(number)
    before = [word for word in evidence_of(scan.catalog).words(scan.left) if word.span.overlaps(room)]
    label = next((word.span for word in before[-3:] if word.means("quantity")), None)
    if label is None or not all(is_harmless(word) for word in scan.before(number) if word.span.start >= label.end):
        return None
    following = scan.after(number)[:1]
    return Span(label.start, following[0].span.end if has(following, "pieces") else number.end)


def _unlabelled_count(scan: Scan, number: Span, match: re.Match[str]) -> Span | None:
    """Returns the number with the words that make it a count, or None if it counts no regulators."""
    before = scan.before(number)
    previous, following = before[-1:], scan.after(number)[:1]
    is_wanted = _asks_for_a_number(previous, is_spelled_out=bool(match["word"]))
    follows_a_verb = is_wanted and len(previous[0].text) > 2
    start = previous[0].span.start if is_wanted else number.start

    if end := _end_of_counting_word(scan, number, match):
        return Span(start, end)
    if match["times"] or match["x"] or match["again"]:
        return Span(start, number.end)
    numbers_a_thing = match["digits"] and _names_a_thing(previous)
    numbers_a_paper = has(before[-2:], "enquiry") and not has(previous, "place")  # "Enquiry no. 88: regulators"
    if (is_wanted or not numbers_a_thing) and not numbers_a_paper and _counts_products(scan, number):
        return Span(start, number.end)
    # "2 of them", "2 required". A bare "of" needs the verb, or "2 of 3" would count.
    if has(following, "of_them") and (follows_a_verb or (following[0].text != "of" and not numbers_a_thing)):
        return Span(start, following[0].span.end)
    ends_its_clause = not re.search(r"\w", scan.text[number.end : scan.clause_at(number.end).end])
    return Span(start, number.end) if follows_a_verb and ends_its_clause else None  # "We need 2."


def _end_of_counting_word(scan: Scan, number: Span, match: re.Match[str]) -> int | None:
    """Returns where the "x", "pcs" or "nos" after the number ends, if it has one."""
    if times := _TIMES.match(scan.left, number.end):
        return times.end()
    for word in scan.after(number)[:1]:
        if (word.means("pieces") and not word.means("denial")) or (match["digits"] and word.text in ("no", "nos")):
            return word.span.end
    return None


def _asks_for_a_number(previous: Sequence[Word], is_spelled_out: bool) -> bool:
    """Recognises the first word of "need 2" and of the Italian "n. 2". In "no two", the "no" is a denial."""
    return has(previous, "wanting") and not (is_spelled_out and previous[0].text in ("n", "no"))


def _names_a_thing(words: Sequence[Word]) -> bool:
    """Tells whether a number after these words only numbers something, as in "item 2" or "boiler 3"."""
    return has(words, "item", "setting", "enquiry") or not all(map(is_harmless, words))


def _counts_products(scan: Scan, number: Span) -> bool:
    """Tells whether a regulator follows the number, with only words of an order between: "2 DN50 gas regulators"."""
    is_in_brackets = number.start > 1 and scan.text[number.start - 1] == "("  # "pricing on (2) regulators"
    rest = scan.text[number.end + 1 :] if is_in_brackets else scan.text[number.end :]
    if rest.lstrip().startswith((":", "-", ".", ")")):
        return False  # it numbers the entry of a list
    terms = terms_of(scan.catalog, scan.left)
    families = [term.span for term in terms if term.meaning and "family" in term.meaning.values]
    known = [*(term.span for term in terms if term.meaning), *scan.fluids()]
    is_spelled_out = scan.typed(number).isalpha()
    unknown_allowed = 1 if is_spelled_out else 0  # "two identical regulators", but not "4 inch regulators"
    for word in scan.after(number)[:_MOST_WORDS_TO_PRODUCT]:
        if word.means("regulator", "product") or any(map(word.span.overlaps, families)):
            return True
        if not is_harmless(word) and not any(map(word.span.overlaps, known)):
            unknown_allowed -= 1
        if unknown_allowed < 0 or _leads_elsewhere(word, is_spelled_out):
            return False
    return False


def _leads_elsewhere(word: Word, is_spelled_out: bool) -> bool:
    """Tells whether the word parts a number from a later "regulators", as in "2 for the ..." or "2 boiler ..."."""
    return (word.means("place", "and") and word.text != "of") or (word.means("setting") and not is_spelled_out)

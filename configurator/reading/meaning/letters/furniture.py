"""Recognises a letter's furniture, the text that asks nothing: greetings, addresses, disclaimers and page numbers."""

import re
from collections.abc import Sequence

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.sentences.facts import DATE
from configurator.reading.meaning.sentences.reader import facts_in, read_sentence
from configurator.reading.meaning.words import Word, has, words_of

# An e-mail or web address, or a telephone number: "+44 113 496 0000", "(713) 555-0100", "0113 496 0000", "Tel: 5".
CONTACT = re.compile(
    r"\S@\S+\.\w|www\.|https?:|\+\d[\d ()./-]{7,}|\(\d{3}\) ?\d{3}[- ]\d{4}"
    r"|(?<![\d/-])0\d{1,4}(?:[ .]\d{2,6}){1,4}(?<=[\d .]{9})|(?i:\bt[eé]l|phone|fax|mob)\w*\W+\d"
)
# A postcode or a street: "LS1 4AP", ", TX 77002", "69007 Lyon", "12 Mill Lane".
_ADDRESS = re.compile(
    r"\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|, [A-Z]{2} \d{5}\b"
    r"|(?<!\w )\b\d{5} [A-ZÀ-Ý][a-zà-ÿ]|^\d{1,5},? [A-Z][a-z]+ [A-Z]"
)
# "Page 2 of 3", "Blatt 2"
_PAGE = re.compile(
    r"(?i)\b(?:page|sheet|p[aá]g\w*|seite|blatt|hoja|foglio|folio)\.? ?:? ?\d+(?: ?(?:/|of|de|di|von|sur) ?\d+|$)"
)
_REVISION = re.compile(r"(?i)\brev\.? ?\w\b|\b(?:rev\.?|issue) ?\d|^\d$")  # "Rev. B", "Issue 2", "0"
# "14 March 2026" or "March 14, 2026", perhaps after a `lead` such as "Date: " or "Lyon, le ".
_DAY = re.compile(
    r"(?P<lead>[^\W\d]+(?: [^\W\d]+)?(?:,| ?:)? (?:le |den |a |lì? )?)?"
    rf"(?:{DATE.pattern}|\d\d?(?:st|nd|rd|th|er|\.)? (?:de )?[^\W\d]+\.? (?:de )?\d{{4}}|[A-Z][a-z]+ \d\d?, \d{{4}})\.?"
)
_LONGEST_CLOSING = 12  # words


def is_a_sentence(catalog: Catalog, text: str) -> bool:
    """Tells a sentence from a title, a name or an address. It has a verb or a pronoun, or ends with a full stop."""
    words = grammar_of(catalog).words(text)
    has_verb = any(word.means("speech", "obligation", "changing") and not word.text.isupper() for word in words)
    may_end_one = len(words) > 1 and len(words[-1].text) > 2 and not words[-1].means("company")
    return has_verb or (may_end_one and text.endswith((".", "!", "?")))


def states_something(catalog: Catalog, text: str) -> bool:
    """Tells whether the text has a hazard, a figure or an option. An option among contact details does not count."""
    sentence = read_sentence(catalog, text)
    facts = (fact for fact in sentence.facts if fact.field not in ("tag", "medium", "quantity"))
    return bool(sentence.hazards) or any(fact.kind or not CONTACT.search(text) for fact in facts)


def is_a_disclaimer(catalog: Catalog, text: str) -> bool:
    return grammar_of(catalog).says(text, "disclaimer") and not states_something(catalog, text)


def is_a_closing(catalog: Catalog, text: str) -> bool:
    """Tells whether the text only closes a message, as "Kind regards" does. "Thanks, and make it DN80" does not."""
    grammar = grammar_of(catalog)
    if not grammar.says(text, "closing"):
        return text.strip() == "--"
    is_short = len(words_of(text)) <= _LONGEST_CLOSING or grammar.says(text, "greeting")
    return is_short and not grammar.topic_in(text) and not read_sentence(catalog, text).facts


def _is_mostly_known(words: Sequence[Word]) -> bool:
    return bool(words[0].concepts) and sum(not word.concepts for word in words) < 3


def is_furniture(catalog: Catalog, text: str) -> bool:
    words = grammar_of(catalog).words(text)
    if not words or is_a_disclaimer(catalog, text):
        return True
    if states_something(catalog, text):
        return False
    if _frames_the_letter(catalog, text, words):
        return True
    if not _says_who(catalog, text, words):
        return False
    return not _is_a_commercial_term(catalog, text, words) and not is_a_sentence(catalog, text)


def _frames_the_letter(catalog: Catalog, text: str, words: Sequence[Word]) -> bool:
    """Recognises a page number, the letter's date, a heading such as "General notes", a greeting or a closing."""
    day = _DAY.fullmatch(text)
    is_a_bare_day = day is not None and not grammar_of(catalog).topic_in(day["lead"] or "")
    is_the_date = is_a_bare_day and not is_a_sentence(catalog, text.rstrip("."))
    is_a_section = all(word.means("section") for word in words) and text[0].isupper()
    greets = words[0].means("greeting") and len(words) <= 7 and not has(words, "speech")
    closes = is_a_closing(catalog, text) and (" / " in text or _is_mostly_known(words))  # a slash parts two languages
    return bool(_PAGE.search(text)) or is_the_date or is_a_section or greets or closes


def _says_who(catalog: Catalog, text: str, words: Sequence[Word]) -> bool:
    """Recognises "Approved: J. Smith", "Senior Buyer", an address, a firm's name or a revision."""
    opening = words[:2] if words[0].text.isdecimal() else words[:1]
    is_signed = has(opening, "approval") and (":" in text or len(words) <= 6)
    is_a_post = len(words) <= 5 and has(words, "role") and not re.search(r"[:\d]", text) and not facts_in(catalog, text)
    is_an_address = CONTACT.search(text) or _ADDRESS.search(text) or has(words[1:], "company")
    return bool(is_signed or is_a_post or is_an_address or _REVISION.search(text))


def _is_a_commercial_term(catalog: Catalog, text: str, words: Sequence[Word]) -> bool:
    """Tells "Delivery: 12 Mill Lane, Leeds", which is a requirement, from an address that only says who writes."""
    grammar = grammar_of(catalog)
    is_a_letterhead = CONTACT.search(text) and has(words, "company")
    return not is_a_letterhead and any(grammar.topic_of(word) in grammar.commercial for word in words[:2])

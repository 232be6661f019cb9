"""Words that we do not know matter where a sentence demands something, or states a fact of the duty."""

from collections.abc import Iterator

from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import blanked, terms_of, words_of
from configurator.reading.meaning.mentions import TAG, Mention
from configurator.reading.meaning.scanning import Scan

_PLAIN_KINDS = (
    "verbs",
    "topics",
    "filler",
    "courtesy",
    "linking",
    "every",
    "with",
    "and",
    "nor",
    "small_words",
    "regulator",
    "yes",
)


def unknown_demands(scan: Scan) -> Iterator[Mention]:
    """It comes last, when all that we know has been taken from the sentence."""
    is_a_statement = bool(scan.spans("verbs")) and scan.register != "name"
    if not scan.is_commercial and (_is_a_caveat(scan) or _demands_more(scan, is_a_statement)):
        yield Mention("requirement")
    elif scan.register == "letter" and (is_a_statement or scan.spans("doubt")) and _says_more(scan, 0):
        yield from (Mention("tag", value=tag) for tag in TAG.findall(scan.rest) if "-" in tag)


def _is_a_caveat(scan: Scan) -> bool:
    """Such as "Existing valves" or "Alternative"."""
    words = words_of(scan.plain)
    is_short = scan.register in ("remark", "letter") and 0 < len(words) <= 5
    return is_short and len(words[0]) > 3 and words[0] in scan.words["doubt"]


def _demands_more(scan: Scan, is_a_statement: bool) -> bool:
    is_remark = scan.register == "remark"
    is_about_duty = (is_a_statement or is_remark) and bool(scan.spans("topics"))
    if (scan.obliges or is_about_duty) and _says_more(scan, 0):
        return True
    return is_remark and any(_says_more(scan, lead.end) for lead in scan.spans("with")[:1])


def _says_more(scan: Scan, start: int) -> bool:
    known = [span for kind in ("obligation", "denial", "regulator") for span in scan.spans(kind)]
    rest = TAG.sub("", blanked(scan.rest, known)[start:])
    unknown = (term.text for term in terms_of(scan.catalog, rest) if term.meaning is None and term.text.isalpha())
    headers = headers_of(scan.catalog)
    return any(not any(w in scan.words[kind] for kind in _PLAIN_KINDS) and not headers.read(w) for w in unknown)

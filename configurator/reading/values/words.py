"""Reduces text to what matters for recognising it, so that case, accents, spaces and punctuation do not count."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache

from configurator.language.text import Text, TwoWordings, sentences

_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-"),
        **dict.fromkeys("“”„″", '"'),
        **dict.fromkeys("‘’′´`", "'"),
        **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"),
        **dict.fromkeys("º˚", "°"),
        "½": " 1/2",
        "¼": " 1/4",
        "¾": " 3/4",
        "⅜": " 3/8",
        "\u2044": "/",
    }
)
# A number ("50", "0,5", "3/4"), a run of letters, or a sign with a meaning. "DN50, 600#" is DN | 50 | , | 600 | #.
TOKEN = re.compile(r"\d+(?:[.,]\d{1,2}(?![\d\"/])|\.\d+|,\d{1,2}(?=\")|/[2348](?!\d))?|[^\W\d_]+|[\"#+&,;✓✔]")
_WORD_OR_FIGURE = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+")
LONGEST_QUOTE = 60


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Gives the text in lower case, with no accents, one kind of dash, quote and space, and ³ as 3.

    >>> fold("Débit  2½” m³/h")
    'debit 2 1/2" m3/h'
    """
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.translate(_LOOK_ALIKES))
        text = "".join(symbol for symbol in decomposed if not unicodedata.combining(symbol))
    return " ".join(text.casefold().replace("''", '"').split())


def key_of(parts: Iterable[str]) -> str:
    """Joins tokens into a `key`. Only two numbers keep a space between them."""
    joined = ""
    for part in parts:
        if joined[-1:].isdigit() and part[0].isdigit():
            joined += " "
        joined += part
    return joined.replace(",", ".") if len(joined) > 1 else joined


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """Gives the form in which a spelling is looked up.

    >>> key("SB/82"), key("sb 82"), key("1 1/2"), key("11/2")
    ('sb82', 'sb82', '1 1/2', '11/2')
    """
    return key_of(TOKEN.findall(fold(text))) or fold(text)


def whole_words(text: str) -> str:
    """Puts each word or figure between two spaces, so that `in` finds only a whole phrase.

    >>> whole_words("Certificat EN10204-3.1, signé")
    ' certificat en 10204 3.1 signe '
    """
    return f" {' '.join(_WORD_OR_FIGURE.findall(fold(text)))} "


def phrases_in(text: str, phrases: Iterable[str]) -> list[str]:
    """Gives the phrases that the text has as whole words. Of two spellings of one phrase, it gives the first."""
    words = whole_words(text)
    present: dict[str, str] = {}
    for phrase in phrases:
        if whole_words(phrase) in words:
            present.setdefault(whole_words(phrase), phrase)
    return list(present.values())


def unit_key(text: str) -> str:
    """Gives the form in which a unit is looked up. Unlike `key`, it keeps slashes.

    >>> unit_key("bar (g)"), unit_key("Nm³/h")
    ('barg', 'nm3/h')
    """
    return re.sub(r"[\s.()\[\]^_*]", "", fold(text))


def quoted(text: object) -> str:
    """Shortens a text to fit in a message."""
    shown = " ".join(str(text).split())
    return shown if len(shown) <= LONGEST_QUOTE else shown[: LONGEST_QUOTE - 1] + "…"


def nearest(typed: str, spellings: dict[str, str], cutoff: float = 0.75) -> str | None:
    """Gives the meaning of the spelling that is most like what was typed. One with the very same letters goes first."""
    typed = typed[:LONGEST_QUOTE]

    def likeness(spelling: str) -> tuple[bool, float, list[bool]]:
        is_swap = sorted(spelling) == sorted(typed)
        same_start = [a == b for a, b in zip(spelling, typed, strict=False)]
        return is_swap, SequenceMatcher(None, spelling, typed).ratio(), same_start

    near = get_close_matches(typed, spellings, n=10, cutoff=cutoff)
    return spellings[max(near, key=likeness)] if near else None


def with_hint(message: Text, name: Text | str | None, seller_only: bool = False) -> Text:
    """Adds "Did you mean ...?". A hint that names one of our fields is `seller_only`: it tells the customer nothing."""
    if not name:
        return message
    hint = Text("Did you mean {{ name }}?", name=name)
    return sentences(message, TwoWordings(hint, "") if seller_only else hint)

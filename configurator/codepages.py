"""Tells whether text that was read as Windows-1252 was written in it, and if not, in what.

Almost any bytes decode as Windows-1252, so the test is for spellings that no Western language has.
The Russian "Газ" comes out as "Ãàç", and the Polish "przepływ" as "przep³yw".
"""

import re
from typing import NamedTuple

UNKNOWN = "\ufffd"
SAMPLE = 200_000  # characters of distinct words
MOST_CANDIDATES = 3
_NEARLY_AS_GOOD = 0.75  # of the best encoding's fit

_UPPER, _LOWER = "À-ÖØ-ÞŠŽŒŸ", "ß-öø-ÿšžœ"
_ACCENTED = f"[{_UPPER}{_LOWER}]"
_LETTER = f"[A-Za-z{_UPPER}{_LOWER}]"
_RARE = "[ƒˆ˜¤¨¯¸¬¦‰¢¥¶]"
_WORD = re.compile(r"[^ \t\r\n,;|]+")
_ALONE = f"(?<!{_LETTER})"  # at the start of a word
_END = f"(?!{_LETTER})"


class _Misspelling(NamedTuple):
    """A pattern that no Western word has. The tests hold it against both examples."""

    pattern: str
    finds: str  # as it comes out in Windows-1252
    spares: str  # a sound word that is like it


MISSPELLINGS = (
    # Another alphabet: words and tags with no plain letter, and signs among the letters.
    _Misspelling(f"{_ACCENTED}{{3}}", finds="Ãàç", spares="größe"),
    _Misspelling(f"{_ALONE}(?![çÇ][àÀ]|þ[úóá]){_ACCENTED}{{2}}{_END}", finds="Äó", spares="çà"),
    _Misspelling(f"{_ALONE}(?![Øøà]){_ACCENTED}-?[0-9]", finds="Ð-1", spares="Ø50"),
    _Misspelling(f"{_ALONE}[ÂÃÆÇÊËÌÎÏÐÑÒÕÙÛÜÝÞ]{_END}", finds="Ð", spares="À"),
    _Misspelling(f"{_ACCENTED}{_RARE}|[a-z]{_RARE}{_LETTER}", finds="å¸", spares="500¥"),
    _Misspelling(f"{_RARE}{_LETTER}{{2}}|[ƒˆ]{_LETTER}", finds="ƒK", spares="¥500"),
    _Misspelling("[¡¿][¢-©¬-¿]", finds="¡£", spares="¿Qué"),
    _Misspelling(f"{_ACCENTED}[±µ¹¼½¾§©÷]{_ACCENTED}", finds="î÷í", spares="2÷5"),
    _Misspelling(f"[±µ¹²³¼½¾§©][{_UPPER}](?<!Ø){_END}", finds="±Ç", spares="½Ø"),
    # Central European and Turkish letters, which come out as signs or as the wrong accents.
    _Misspelling("[A-Za-z](?<![mMtn])³[a-z]|(?<![a-z0-9])³[a-z]{2}", finds="przep³yw", spares="m³h"),
    _Misspelling("[a-z][¹¿¾][a-z]", finds="ci¹g", spares="¾in"),
    _Misspelling("[A-Z][£¥][A-Z]|£[a-z]{3}", finds="PRZEP£YW", spares="£500"),
    _Misspelling("[a-z]œ(?![uitds])|Œ[rlwc]", finds="ciœnienie", spares="cœur"),
    _Misspelling("[ìù][a-z]", finds="prùtok", spares="où"),
    _Misspelling("[a-z]õ(?!e)", finds="csõ", spares="pressões"),
    _Misspelling("[a-z]{2}º[a-z]{2}", finds="ieºire", spares="nº"),
    _Misspelling("[a-z]ê$(?<!c.)(?<!qu.)", finds="proszê", spares="você"),
    # The Western letters of DOS and of the Macintosh.
    _Misspelling(f"{_LETTER}[‚„‡†¡]{_LETTER}|[a-z][‚Ž]$", finds="d‚bit", spares="„Regler"),
    _Misspelling(f"[a-z](?!Ø)[{_UPPER}](?:[a-z]|$)", finds="dŽbit", spares="RohrØ"),
    _Misspelling("[a-z]—n$|[a-z]”[a-zá]{2}", finds="presi—n", spares="gas—and"),
    _Misspelling("(?<![A-Za-z])[ø¡][CF](?![A-Za-zÀ-ÿ])", finds="15øC", spares="¡Cuidado"),
    _Misspelling("m[üý]/", finds="mü/h", spares="müssen"),
)
_IMPLAUSIBLE = re.compile("|".join([UNKNOWN, *(misspelling.pattern for misspelling in MISSPELLINGS)]))
# Turkish "ışğ" come out as "ýþð", and Czech "řč" as "øè". The rest of the file tells which language it is.
_ICELANDIC_OR_TURKISH, _ICELANDIC_ONLY = re.compile("[ýþðÝÞÐ]"), re.compile("[áéíóúæÁÉÍÓÚÆ]")
_NORDIC_OR_CZECH, _CZECH_ONLY = re.compile("[a-zA-Z][øè][a-zí]"), re.compile("[ýšž]|ní\\b")
# Any character beyond ASCII. The group catches those that are safe to keep, since no letter of another code page
# could stand there: the signs of "15 °C", "m³", "2”" and "± 5".
_DOUBTFUL = re.compile(
    r"((?<![^\x00-\x7f])(?:°(?=[CFK]\b)|(?<=[0-9Nn])°|(?<=m)[²³](?![a-z])"
    r"|(?<=[0-9])[”’\xa0]|(?<![A-Za-z])[–±](?=[ 0-9]))(?![^\x00-\x7f]))|[^\x00-\x7f]"
)

# For each encoding, the characters beyond ASCII that its languages use most.
_WESTERN = "[éèêàçùüäößñóáíúìòÉÄÖÜ°²³]"
_LATIN = {
    "cp1250": "[ąćęłńóśżźčěřšůžőűăşţáíéýúöüŁŚŻČŘŠŽ°]",
    "cp1254": "[çğıöşüÇĞİÖŞÜ°³]",
    "cp1257": "[āčēėęģīįķļņšūųžõäöüą°³]",
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}
_CYRILLIC = "(?i)[оеаинтсрвлкмдпугзя]"
_OTHER_ALPHABETS = {
    "cp1251": _CYRILLIC,
    "cp1253": "(?i)[αοιετνσςηυρπκμλάέίόήύ]",
    "cp866": _CYRILLIC,
    "koi8-r": _CYRILLIC,
}
_DOUBLE_BYTE = {"cp932": range(0x81, 0x98), "gbk": range(0xA1, 0xD8)}  # first bytes of the everyday characters


def foreign_words(text: str) -> tuple[set[str], int]:
    """Returns the words that no Western language would spell so, and how many words have more than ASCII."""
    words = {word for word in set(_WORD.findall(text)) if not word.isascii()}
    foreign = set(filter(_IMPLAUSIBLE.search, words))
    together = " ".join(words)
    if not _ICELANDIC_ONLY.search(together):
        foreign.update(filter(_ICELANDIC_OR_TURKISH.search, words))
    if _CZECH_ONLY.search(together):
        foreign.update(filter(_NORDIC_OR_CZECH.search, words))
    return foreign, len(words)


def masked(text: str, only: set[str] | None = None) -> str:
    """Puts U+FFFD for each character that depends on the code page, throughout or in the given words.

    >>> masked("Äó 50, 15 °C") == "\ufffd\ufffd 50, 15 °C"
    True
    """
    if only is not None:
        return _WORD.sub(lambda word: masked(word[0]) if word[0] in only else word[0], text)
    return _DOUBTFUL.sub(lambda match: match[1] or UNKNOWN, text)


def likely_encodings(data: bytes) -> list[str]:
    """Returns the encodings that fit, the best first. They are only suggested, since a short file fits several."""
    words = dict.fromkeys(word for word in re.split(rb"[\s,;]+", data) if not word.isascii())
    sample = b" ".join(words)
    if sum(map(len, words)) > SAMPLE:
        sample = sample[:SAMPLE].rpartition(b" ")[0]  # between words, so that no character is cut in two
    fits = {encoding: _fit(sample, encoding) for encoding in (*_OTHER_ALPHABETS, *_LATIN, *_DOUBLE_BYTE)}
    ranked = sorted(fits, key=lambda encoding: -fits[encoding])[:MOST_CANDIDATES]
    return [encoding for encoding in ranked if fits[encoding] >= _NEARLY_AS_GOOD * fits[ranked[0]]]


def is_double_byte(encoding: str) -> bool:
    return encoding in _DOUBLE_BYTE


def _fit(sample: bytes, encoding: str) -> float:
    """Returns the share of the characters beyond ASCII that are common in the encoding's languages."""
    try:
        text = sample.decode(encoding)
    except UnicodeDecodeError:
        return 0
    beyond_ascii = sum(not character.isascii() for character in text) or 1
    if encoding in _LATIN:
        text = re.sub(r"[^\x00-\x7f]{3,}", "", text)  # three accents in a row are another alphabet
        return len(re.findall(_LATIN[encoding], text)) / beyond_ascii
    # A letter of another script seldom stands inside a Latin word.
    text = re.sub(r"(?<=[A-Za-z])[^\x00-\x7f]{1,2}|[^\x00-\x7f](?=[a-z])", "", text)
    if encoding in _OTHER_ALPHABETS:
        text = re.sub(r"[а-яα-ω][А-ЯΑ-Ω]+", "", text)  # the wrong Cyrillic page swaps capitals and small letters
        return len(re.findall(_OTHER_ALPHABETS[encoding], text)) / beyond_ascii
    return sum(character.encode(encoding, "replace")[0] in _DOUBLE_BYTE[encoding] for character in text) / beyond_ascii

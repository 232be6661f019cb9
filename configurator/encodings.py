"""Bytes to text: by byte-order mark, then the pattern of NULs, then strict UTF-8, then cp1252.

Statistical guessing is avoided: on short files it turns m³ into other letters.
"""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text, listed

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
# An accented Latin letter, or a sign such as °, as UTF-8 writes it.
_UTF8_ACCENT = re.compile(b"[\xc2\xc3][\x80-\xbf]")
# "surrogateescape" turns each byte that is no UTF-8 into U+DC00 plus its value. This reads those as cp1252.
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_NOT_FOR_FILES = ("idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape")
_SAMPLE = 4096  # how much of a file's start is searched for NULs and control characters
_SUPERSETS = {"gb2312": "gb18030", "shift_jis": "cp932"}  # what Windows writes under those names
_FEW = 0.1  # up to this share, odd characters are slips in a file, and no sign of another encoding


class DecodedText(NamedTuple):
    text: str
    doubt: Text | None = None


def decode_text(data: bytes) -> str:
    """Decodes one of the user's own files. They have nowhere to show a doubt, so an undefined byte is refused."""
    text, _ = _first_that_fits(data, "strict")
    return text


def decode(data: bytes, encoding: str | None = None) -> DecodedText:
    """Decodes a customer's file. Where its encoding is in doubt, U+FFFD stands for each letter that could be wrong."""
    if encoding is not None:
        return DecodedText(_as_given(data, encoding))
    text, encoding = _first_that_fits(data, "replace")
    return _checked(text, data) if encoding == "cp1252" else DecodedText(text)


def decode_declared(data: bytes, charset: str | None) -> DecodedText:
    """Decodes text that names its charset. Programs name UTF-8 and cp1252 carelessly, so the bytes decide those."""
    with suppress(InputError, LookupError, ValueError):
        name = codecs.lookup(charset or "ascii").name
        if name not in ("ascii", "iso8859-1", "cp1252", "utf-8") and not data.startswith(codecs.BOM_UTF8):
            return decode(data, _SUPERSETS.get(name, name))
    return decode(data)


def _first_that_fits(data: bytes, errors: str) -> tuple[str, str]:
    """Returns the text and its encoding. `errors` says what becomes of the five bytes that cp1252 leaves undefined."""
    for encoding in _candidates(data):
        try:
            text = _trimmed(_western(data, errors) if encoding == "cp1252" else data.decode(encoding))
        except UnicodeDecodeError:
            continue
        if not _CONTROL.search(text, 0, _SAMPLE):
            return text, encoding
    raise InputError(Text("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8."))


def _trimmed(text: str) -> str:
    """Drops a byte-order mark, and the NULs or the Ctrl-Z with which old programs end a file."""
    return text.lstrip("\ufeff").rstrip("\x00\x1a")


def _western(data: bytes, errors: str) -> str:
    if _UTF8_ACCENT.search(data):
        # UTF-8 that an older editor added to.
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    return data.decode("cp1252", errors)


def _as_given(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in _NOT_FOR_FILES:
            raise LookupError(encoding)
        "a".encode(encoding)  # refuses base64 and its like, even for an empty file
    except (LookupError, ValueError):
        raise InputError(
            Text("“{{ name }}” is not the name of a text encoding, such as utf-8 or cp1251.", name=encoding)
        ) from None
    try:
        text = _trimmed(data.decode(encoding))
        text.encode()  # UTF-7 lets halves of characters through
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
    else:
        control = _CONTROL.search(text, 0, _SAMPLE)
        if not control:
            return text
        line = text.count("\n", 0, control.start()) + 1
    raise InputError(Text("Line {{ line }} is not text in {{ encoding }}.", line=str(line), encoding=encoding))


def _checked(text: str, data: bytes) -> DecodedText:
    """Checks text that was read as cp1252 for signs of another code page, and masks what depends on it."""
    from configurator import codepages  # its patterns are slow to compile, and UTF-8 needs none

    foreign, word_count = codepages.foreign_words(text)
    if not foreign:
        return DecodedText(text)
    as_utf8 = data.decode("utf-8", "replace")
    beyond_ascii = len(as_utf8) - len(as_utf8.encode("ascii", "ignore"))
    if as_utf8.count(codepages.UNKNOWN) <= _FEW * beyond_ascii:  # UTF-8 with a few damaged bytes
        likely = ["utf-8"]
        text = _trimmed(as_utf8)
    elif len(foreign) <= _FEW * word_count:  # Western text with a few foreign names
        likely = list(dict.fromkeys(["cp1252", *codepages.likely_encodings(data)]))
        text = codepages.masked(text, foreign)
    else:
        likely = codepages.likely_encodings(data)
        # The second byte of a Japanese or Chinese character may look like a letter or a separator.
        encoding = likely[0] if codepages.is_double_byte(likely[0]) else "cp1252"
        text = codepages.masked(_trimmed(data.decode(encoding, "replace")))
    doubt = Text(
        "Some characters could not be read, and are shown as �. Save the file as UTF-8.", encodings=listed(likely)
    )
    return DecodedText(text, doubt)


def _candidates(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    # In UTF-16, every other byte of Latin text is a NUL.
    head = data[:_SAMPLE]
    if head[1::2].count(0) > len(head) / 8:
        return ["utf-16-le"]
    if head[::2].count(0) > len(head) / 8:
        return ["utf-16-be"]
    return ["utf-8", "cp1252"]

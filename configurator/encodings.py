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
_UTF8_ACCENT = re.compile(b"[\xc2\xc3][\x80-\xbf]")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_NOT_FOR_FILES = ("idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape")
_FEW = 0.1  # up to this share, odd characters are slips in a file, and no sign of another encoding


class DecodedText(NamedTuple):
    text: str
    doubt: Text | None = None


def decode_text(data: bytes) -> str:
    """For the user's own files, which have nowhere to show a doubt."""
    return _first_that_fits(data, "strict")[0]


def decode(data: bytes, encoding: str | None = None) -> DecodedText:
    """A customer's file. Where its encoding is in doubt, U+FFFD stands for each letter that could be wrong."""
    if encoding is not None:
        return DecodedText(_as_given(data, encoding))
    text, encoding = _first_that_fits(data, "replace")
    return _checked(text, data) if encoding == "cp1252" else DecodedText(text)


def decode_declared(data: bytes, charset: str | None) -> DecodedText:
    """Programs label UTF-8 and Windows-1252 carelessly, so those two are told from the bytes."""
    with suppress(InputError, LookupError, ValueError):
        name = codecs.lookup(charset or "ascii").name
        if name not in ("ascii", "iso8859-1", "cp1252", "utf-8") and not data.startswith(codecs.BOM_UTF8):
            return decode(data, {"gb2312": "gb18030", "shift_jis": "cp932"}.get(name, name))
    return decode(data)


def _first_that_fits(data: bytes, undefined: str) -> tuple[str, str]:
    for encoding in _candidates(data):
        try:
            text = _trimmed(_western(data, undefined) if encoding == "cp1252" else data.decode(encoding))
        except UnicodeDecodeError:
            continue
        if not _CONTROL.search(text, 0, 4096):
            return text, encoding
    raise InputError(Text("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8."))


def _trimmed(text: str) -> str:
    return text.lstrip("\ufeff").rstrip("\x00\x1a")


def _western(data: bytes, undefined: str) -> str:
    if _UTF8_ACCENT.search(data):
        # UTF-8 that an older editor added to.
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    return data.decode("cp1252", undefined)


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
        if not (control := _CONTROL.search(text, 0, 4096)):
            return text
        line = text.count("\n", 0, control.start()) + 1
    raise InputError(Text("Line {{ line }} is not text in {{ encoding }}.", line=str(line), encoding=encoding))


def _checked(text: str, data: bytes) -> DecodedText:
    from configurator import codepages  # its patterns are slow to compile, and UTF-8 needs none

    foreign, words = codepages.foreign_words(text)
    if not foreign:
        return DecodedText(text)
    as_utf8 = data.decode("utf-8", "replace")
    if as_utf8.count(codepages.UNKNOWN) <= _FEW * (len(as_utf8) - len(as_utf8.encode("ascii", "ignore"))):
        text, likely = _trimmed(as_utf8), ["utf-8"]
    elif len(foreign) <= _FEW * words:
        text, likely = (
            codepages.masked(text, foreign),
            list(dict.fromkeys(["cp1252", *codepages.likely_encodings(data)])),
        )
    else:
        likely = codepages.likely_encodings(data)
        # The second byte of a Japanese or Chinese character may look like a letter or a separator.
        text = codepages.masked(
            _trimmed(data.decode(likely[0] if codepages.is_double_byte(likely[0]) else "cp1252", "replace"))
        )
    return DecodedText(
        text,
        Text(
            "Some characters could not be read, and are shown as �. Save the file as UTF-8.",
            encodings=listed(likely),
        ),
    )


def _candidates(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    head = data[:4096]
    if head[1::2].count(0) > len(head) / 8:
        return ["utf-16-le"]
    if head[::2].count(0) > len(head) / 8:
        return ["utf-16-be"]
    return ["utf-8", "cp1252"]

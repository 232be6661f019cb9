"""Bytes to text: by byte-order mark, then the pattern of NULs, then strict UTF-8, then cp1252.

Statistical guessing is avoided: on short files it turns m³ into other letters.
"""

import codecs
import re

from configurator.errors import InputError
from configurator.language.text import Text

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


def decode_text(data: bytes) -> str:
    for encoding in _candidates(data):
        try:
            text = _decoded(data, encoding).lstrip("\ufeff").rstrip("\x00\x1a")
        except UnicodeDecodeError:
            continue
        if not _CONTROL.search(text, 0, 4096):
            return text
    raise InputError(Text("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8."))


def _decoded(data: bytes, encoding: str) -> str:
    if encoding == "cp1252" and _UTF8_ACCENT.search(data):
        # UTF-8 that an older editor added to.
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    return data.decode(encoding)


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

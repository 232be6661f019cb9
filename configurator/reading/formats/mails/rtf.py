"""The RTF in which Outlook stores a message's body. Most often it only wraps the HTML that was received."""

import re
import struct
import zlib
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from configurator.reading.formats.archive import too_large_unpacked
from configurator.reading.formats.limits import MOST_BYTES

_DICTIONARY = (
    rb"{\rtf1\ansi\mac\deff0\deftab720{\fonttbl;}{\f0\fnil \froman \fswiss \fmodern \fscript \fdecor MS Sans Serif"
    rb"SymbolArialTimes New RomanCourier{\colortbl\red0\green0\blue0"
    + b"\r\n"
    + rb"\par \pard\plain\f0\fs20\b\i\u\tab\tx"
)
_WINDOW = 4096
_TOKEN = re.compile(rb"\\([a-zA-Z]+)(-?\d+)? ?|\\'([0-9a-fA-F]{2})|(\\.|[{}])|([^\\{}\r\n]+)", re.DOTALL)
_FONT = re.compile(rb"\\f(\d+)[^;{}]{0,80}?\\fcharset(\d+)")
_CODE_PAGES = {128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255, 178: 1256}
_CODE_PAGES |= {186: 1257, 204: 1251, 222: 874, 238: 1250}  # by a font's character set
_NOT_TEXT = {"\\*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "object"}
_SIGNS = dict.fromkeys(("par", "line", "row", "\\\n", "\\\r"), "\n") | dict.fromkeys(("enspace", "emspace"), " ")
_SIGNS |= {"tab": "\t", "cell": "\t", "\\\\": "\\", "\\{": "{", "\\}": "}", "\\~": "\xa0", "\\_": "-", "bullet": "•"}
_SIGNS |= {"endash": "–", "emdash": "—", "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"}


class RtfBody(NamedTuple):
    text: str
    is_html: bool
    loses_meaning: bool  # it had a table, struck-out text or a raised mark on a figure


@dataclass
class _Group:
    """What holds until the closing brace."""

    codec: str
    is_text: bool = True
    is_hidden: bool = False
    is_rtf_only: bool = False
    fallback_length: int = 1  # of what follows a Unicode character, for older programs


def decompressed(data: bytes) -> bytes:
    """MS-OXRTFCP: each bit of a flag byte announces a literal byte, or a copy from the last 4,096."""
    length, size, method, checksum = struct.unpack_from("<II4sI", data)
    packed = data[16 : length + 4]
    if method == b"MELA":
        return data[16:]
    if zlib.crc32(packed, 0xFFFFFFFF) ^ 0xFFFFFFFF != checksum:
        raise ValueError("wrong checksum of the text")
    if size > MOST_BYTES:
        raise too_large_unpacked()
    text, stream = bytearray(_WINDOW) + _DICTIONARY, iter(packed)
    start = len(text)
    for flags in stream:
        for bit in range(8):
            if not flags >> bit & 1:
                text.append(next(stream))
                continue
            offset, count = divmod(next(stream) << 8 | next(stream), 16)
            back = (len(text) - offset) % _WINDOW
            if not back:
                return bytes(text[start:])
            for _ in range(count + 2):
                text.append(text[-back])
        if len(text) > start + size:
            break
    raise ValueError("the text has no end mark")


def read_rtf(rtf: bytes) -> RtfBody:
    """MS-OXRTFEX: the HTML is the text with the `htmltag` groups, and without what `htmlrtf` switches off."""
    declared = re.search(rb"\\ansicpg([1-9]\d*)", rtf[:200])
    usual = f"cp{int(declared[1]) if declared else 1252}"
    fonts = {int(font): f"cp{page}" for font, charset in _FONT.findall(rtf) if (page := _CODE_PAGES.get(int(charset)))}
    groups, loses_meaning, to_skip = [_Group(usual)], False, 0
    pieces: list[tuple[str, bytes]] = []  # each with its codec, since a character may span two
    for word, figure, code, symbol, text in (token.groups(b"") for token in _TOKEN.finditer(rtf.rstrip(b"\0"))):
        control, number, group = (word or symbol).decode("latin-1"), int(figure or 1), groups[-1]
        codec, text = group.codec, text or bytes.fromhex(code.decode())
        text, to_skip = text[to_skip:], max(to_skip - len(text), 0) if text else 0
        if control == "{":
            groups.append(replace(group))
        elif control == "}":
            groups.pop()
        elif control in _NOT_TEXT:
            group.is_text = False
        elif control == "htmltag":
            groups[-1] = _Group(usual, fallback_length=group.fallback_length)
        elif control == "htmlrtf":
            group.is_rtf_only = bool(number)
        elif control in ("v", "plain"):
            group.is_hidden = control == "v" and bool(number)
        elif control == "f":
            group.codec = fonts.get(number, usual)
        elif control == "uc":
            group.fallback_length = number
        elif control == "u":
            codec, text, to_skip = "utf-16-le", struct.pack("<H", number % 65536), group.fallback_length
        elif control in _SIGNS:
            codec, text = "utf-8", _SIGNS[control].encode()
        if group.is_text and not group.is_hidden and not group.is_rtf_only:
            is_a_mark = control in ("super", "up") and pieces and pieces[-1][1][-1:].isdigit()
            loses_meaning |= bool(number and (is_a_mark or control in ("cell", "strike", "striked", "deleted")))
            pieces += [(codec, text)] if text else []
    runs = groupby(pieces, lambda piece: piece[0])
    whole = "".join(b"".join(text for _, text in run).decode(codec, "replace") for codec, run in runs)
    is_html = rb"\fromhtml" in rtf[:200]
    return RtfBody(whole, is_html, loses_meaning and not is_html)

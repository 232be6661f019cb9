"""Reads the RTF in which Outlook stores a message's body. Most often it only wraps the HTML that was received."""

import re
import struct
import zlib
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from configurator.reading.formats.archive import too_large_unpacked
from configurator.reading.formats.limits import MOST_BYTES

# The compression starts as if this text had just been written, so that common words can be copied from it.
_DICTIONARY = (
    rb"{\rtf1\ansi\mac\deff0\deftab720{\fonttbl;}{\f0\fnil \froman \fswiss \fmodern \fscript \fdecor MS Sans Serif"
    rb"SymbolArialTimes New RomanCourier{\colortbl\red0\green0\blue0"
    + b"\r\n"
    + rb"\par \pard\plain\f0\fs20\b\i\u\tab\tx"
)
_WINDOW = 4096
_HEADER_BYTES = 16
_UNCOMPRESSED = b"MELA"
# A control word with its number (\f1), a byte in hexadecimal (\'e4), a control symbol or a brace, or plain text.
_TOKEN = re.compile(rb"\\([a-zA-Z]+)(-?\d+)? ?|\\'([0-9a-fA-F]{2})|(\\.|[{}])|([^\\{}\r\n]+)", re.DOTALL)
_FONT = re.compile(rb"\\f(\d+)[^;{}]{0,80}?\\fcharset(\d+)")  # \f1\fswiss\fcharset204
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
    is_rtf_only: bool = False  # it is no part of the wrapped HTML
    fallback_length: int = 1  # of what follows a Unicode character, for older programs

    @property
    def is_shown(self) -> bool:
        return self.is_text and not self.is_hidden and not self.is_rtf_only


class _Piece(NamedTuple):
    codec: str
    data: bytes


def decompressed(data: bytes) -> bytes:
    """Unpacks MS-OXRTFCP. Each bit of a flag byte announces a literal byte, or a copy from the last 4,096."""
    length, size, method, checksum = struct.unpack_from("<II4sI", data)
    packed = data[_HEADER_BYTES : length + 4]  # the length leaves out its own four bytes
    if method == _UNCOMPRESSED:
        return data[_HEADER_BYTES:]
    if zlib.crc32(packed, 0xFFFFFFFF) ^ 0xFFFFFFFF != checksum:  # this CRC lacks zlib's two inversions
        raise ValueError("wrong checksum of the text")
    if size > MOST_BYTES:
        raise too_large_unpacked()
    text = bytearray(_WINDOW) + _DICTIONARY
    stream = iter(packed)
    start = len(text)
    for flags in stream:
        for bit in range(8):
            if not flags >> bit & 1:
                text.append(next(stream))
                continue
            offset, count = divmod(next(stream) << 8 | next(stream), 16)  # 12 bits and 4 bits
            back = (len(text) - offset) % _WINDOW
            if back == 0:  # a copy from the very place being written marks the end
                return bytes(text[start:])
            for _ in range(count + 2):
                text.append(text[-back])
        if len(text) > start + size:
            break
    raise ValueError("the text has no end mark")


def read_rtf(rtf: bytes) -> RtfBody:
    """Returns the text, or the HTML that it wraps (MS-OXRTFEX)."""
    reader = _Reader(rtf)
    for token in _TOKEN.finditer(rtf.rstrip(b"\0")):
        word, number, hexadecimal, symbol, text = token.groups(b"")
        if word or symbol:
            reader.control((word or symbol).decode("latin-1"), int(number or 1))
        else:
            reader.text(text or bytes.fromhex(hexadecimal.decode()))
    is_html = rb"\fromhtml" in rtf[:200]
    return RtfBody(reader.decoded(), is_html, reader.loses_meaning and not is_html)


class _Reader:
    def __init__(self, rtf: bytes) -> None:
        declared = re.search(rb"\\ansicpg([1-9]\d*)", rtf[:200])
        self.usual_codec = f"cp{int(declared[1]) if declared else 1252}"
        charsets = ((int(font), int(charset)) for font, charset in _FONT.findall(rtf))
        self.font_codecs = {font: f"cp{_CODE_PAGES[charset]}" for font, charset in charsets if charset in _CODE_PAGES}
        self.groups = [_Group(self.usual_codec)]
        self.pieces: list[_Piece] = []
        self.loses_meaning = False
        self.to_skip = 0  # the bytes that remain of a Unicode character's fallback

    def text(self, data: bytes) -> None:
        self._write(self.groups[-1].codec, data[self.to_skip :])
        self.to_skip = max(self.to_skip - len(data), 0)

    def control(self, name: str, number: int) -> None:
        """A control word with no number has the number 1, and 0 switches it off."""
        group = self.groups[-1]
        self.to_skip = 0
        if name == "u":
            self._write("utf-16-le", struct.pack("<H", number % 65536))  # it is written as a signed number
            self.to_skip = group.fallback_length
        elif name in _SIGNS:
            self._write("utf-8", _SIGNS[name].encode())
        else:
            self._change_group(name, number)
        if number and group.is_shown and self._has_no_plain_form(name):
            self.loses_meaning = True

    def decoded(self) -> str:
        """Pieces are joined before they are decoded, since a character may span two."""
        runs = groupby(self.pieces, lambda piece: piece.codec)
        return "".join(b"".join(piece.data for piece in run).decode(codec, "replace") for codec, run in runs)

    def _change_group(self, name: str, number: int) -> None:
        group = self.groups[-1]
        if name == "{":
            self.groups.append(replace(group))
        elif name == "}":
            self.groups.pop()
        elif name in _NOT_TEXT:
            group.is_text = False
        elif name == "htmltag":  # a piece of the wrapped HTML, which counts whatever stands around it
            self.groups[-1] = _Group(self.usual_codec, fallback_length=group.fallback_length)
        elif name == "htmlrtf":
            group.is_rtf_only = bool(number)
        elif name in ("v", "plain"):  # \v hides text, and \plain resets the font
            group.is_hidden = name == "v" and bool(number)
        elif name == "f":
            group.codec = self.font_codecs.get(number, self.usual_codec)
        elif name == "uc":
            group.fallback_length = number

    def _has_no_plain_form(self, name: str) -> bool:
        if name in ("super", "up"):
            return bool(self.pieces) and self.pieces[-1].data[-1:].isdigit()
        return name in ("cell", "strike", "striked", "deleted")

    def _write(self, codec: str, data: bytes) -> None:
        if data and self.groups[-1].is_shown:
            self.pieces.append(_Piece(codec, data))

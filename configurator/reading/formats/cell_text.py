"""What a workbook's cell, comment or page header shows. Its text comes in runs, each with its own font."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from configurator.reading.formats.raised import raised
from configurator.reading.formats.symbols import in_font

_INVISIBLE = "\u200b\u2060\ufeff"
# Excel puts this notice, in the user's language, before a threaded comment. Its link is the same in all of them.
_THREAD_NOTICE = re.compile(r"\[[^\]\n]+\]\s[^\0]{0,600}?linkid=870924\s+[^\n:]{1,30}:")
# The "Reply:" before each later comment of the thread.
_REPLY_LABEL = re.compile(r"\n[^\n:]{1,30}:\n(?: {4}|\t)")
PAGE_NUMBER = "\0"  # stands for a page's number, or the number of pages
# A font (&"Arial,Bold"), a colour (&KFF0000), a size (&12), a field (&P+1, &[Page]) or a letter (&C).
_HEADER_CODE = re.compile(r'(&"[^"]*"|&K[0-9A-Fa-f]{2}[0-9A-Fa-f+-]{4}|&\d{1,3}|&P[-+]\d+|&\[\w+\]|&.)', re.DOTALL)
# "Page 1 of 3", which spreadsheet programs offer ready-made, and some add unasked.
_PAGE_NUMBERING = re.compile(r"(?:\b(?:p[aá]g\w*\.?|seite) *)?\0(?: *(?:/|[^\W\d]{2,3}) *\0)?", re.IGNORECASE)


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    symbols: str = ""  # its name, if it draws letters as other signs


PLAIN = Font()


class Run(NamedTuple):
    text: str
    font: Font | None = None  # None for the cell's own


class Shown(NamedTuple):
    text: str  # without what is struck out
    struck: str = ""


def tidy(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.strip() if text.isascii() else text.strip().strip(_INVISIBLE).strip()


def shown_text(runs: Iterable[Run], cell_font: Font = PLAIN) -> Shown:
    """Joins runs, and sets those that are struck out aside.

    >>> shown_text([Run("2", Font(is_struck=True)), Run("4"), Run("1", Font(is_raised=True))])
    Shown(text='4¹', struck='2')
    """
    kept: list[str] = []
    struck: list[str] = []
    for font, alike in groupby((run for run in runs if run.text), lambda run: run.font or cell_font):
        text = in_font("".join(run.text for run in alike), font.symbols)
        if font.is_struck and text.strip():
            struck.append(raised(tidy(text)) if font.is_raised else tidy(text))
            # A space that was struck out with a word still parts its neighbours.
            needs_gap = text != text.strip() and kept and not kept[-1][-1:].isspace()
            kept.append(" " if needs_gap else "")
        else:
            kept.append(raised(text) if font.is_raised else text)
    return Shown(tidy("".join(kept)), " ".join(struck))


def comment_text(text: str, author: str = "") -> str:
    """Returns a comment without what the program wrote itself, such as the author's name.

    >>> comment_text("Client:\\nNow 70 barg", "Client")
    'Now 70 barg'
    """
    text = tidy(text)
    if notice := _THREAD_NOTICE.match(text):
        return tidy(_REPLY_LABEL.sub("\n", text[notice.end() :]))
    return tidy(f"{text}\n".removeprefix(f"{author}:\n"))


def header_texts(code: str) -> Iterator[Shown]:
    """Yields the left, centre and right parts of a page header or footer, which Excel opens with &L, &C and &R.

    >>> [part.text for part in header_texts('&L&"Arial,Bold"&12Oil && gas&RPage &P of &N')]
    ['Oil & gas', '']
    """
    runs: list[Run] = []
    font = Font()
    for index, piece in enumerate(_HEADER_CODE.split(f"{code} &L")):  # the added code ends the last part
        if index % 2 == 0:  # text and codes alternate
            runs.append(Run(piece, font))
        elif piece == "&&":
            runs.append(Run("&", font))
        elif piece in ("&L", "&C", "&R"):
            if any(run.text for run in runs):
                yield without_numbering(shown_text(runs))
            runs, font = [], Font()
        elif piece[1] in "PN" or piece.startswith("&[Page"):
            runs.append(Run(PAGE_NUMBER))
        elif piece == "&S":
            font = font._replace(is_struck=not font.is_struck)
        elif piece == "&X":
            font = font._replace(is_raised=not font.is_raised)


def without_numbering(shown: Shown) -> Shown:
    text = _PAGE_NUMBERING.sub("", shown.text).strip()
    return Shown(text if any(map(str.isalnum, text)) else "", shown.struck.replace(PAGE_NUMBER, ""))

"""The text of page headers and footers, which Excel writes with codes such as `&C&"Arial,Bold"&12`."""

import re
from collections.abc import Iterator

from configurator.reading.formats.cell_text import Font, Run, Shown, shown_text

PAGE_NUMBER = "\0"
_CODE = re.compile(r'(&"[^"]*"|&K[0-9A-Fa-f]{2}[0-9A-Fa-f+-]{4}|&\d{1,3}|&P[-+]\d+|&\[\w+\]|&.)', re.DOTALL)
# "Page 1 of 3", which spreadsheet programs offer ready-made, and some add unasked.
_NUMBERING = re.compile(r"(?:\b(?:p[aá]g\w*\.?|seite) *)?\0(?: *(?:/|[^\W\d]{2,3}) *\0)?", re.IGNORECASE)


def header_texts(code: str) -> Iterator[Shown]:
    """The left, centre and right parts.

    >>> [part.text for part in header_texts('&L&"Arial,Bold"&12Oil && gas&RPage &P of &N')]
    ['Oil & gas', '']
    """
    runs: list[Run] = []
    font = Font()
    for at, piece in enumerate(_CODE.split(f"{code} &L")):
        if at % 2 == 0 or piece == "&&":
            runs.append(Run(piece[at % 2 :], font))
        elif piece in ("&L", "&C", "&R"):
            if any(run.text for run in runs):
                yield without_numbering(shown_text(runs))
            runs, font = [], Font()
        elif piece[1] in "PN" or piece.startswith("&[Page"):
            runs.append(Run(PAGE_NUMBER))
        else:
            font = Font(font.is_struck ^ (piece == "&S"), font.is_raised ^ (piece == "&X"))


def without_numbering(shown: Shown) -> Shown:
    text = _NUMBERING.sub("", shown.text).strip()
    return Shown(text if any(map(str.isalnum, text)) else "", shown.struck.replace(PAGE_NUMBER, ""))

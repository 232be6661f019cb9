"""Reads the program's translations straight from the .po files, so that no compiled copy can be stale or missing.

Reading any enquiry needs the labels of every language, and Babel's reader is too slow for that at each start.
"""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

LOCALES = Path(__file__).parent / "locales"

_STRING = r'[ \t]+"(.*)"\n'
_CONTINUED = re.compile(r'"[ \t]*\n[ \t]*"')  # the break in a string that goes on in the next line
# One entry, in four groups. The first and the third may be missing:
#   #, fuzzy
#   msgid "{{ count }} line"
#   msgid_plural "{{ count }} lines"
#   msgstr[0] "{{ count }} ligne", and any further msgstr lines
_ENTRY = re.compile(
    rf"^(#,.*fuzzy.*\n(?:#.*\n)*)?msgid{_STRING}(?:msgid_plural{_STRING})?((?:msgstr.*\n)+)", re.MULTILINE
)
_FORM = re.compile(r'"(.*)"')
_ESCAPE = re.compile(r"\\(.)")
_CONTROLS = {"n": "\n", "r": "\r", "t": "\t"}


class PoMessages(NamedTuple):
    """Translations by their English wording. A text with a count is in `plurals`, under both of its wordings."""

    texts: dict[str, str]
    plurals: dict[str, tuple[str, ...]]
    header: str


def po_path(language: str) -> Path:
    return LOCALES / f"{language}.po"


@cache
def messages_in(language: str) -> PoMessages:
    return parse_po(po_path(language).read_text(encoding="utf-8-sig"))


@cache
def plural_rule(language: str) -> Callable[[int], int]:
    """Returns the function that gives the index of a count's plural form, from the file's Plural-Forms header."""
    from gettext import c2py

    return c2py(re.findall(r"\bplural=([^;\n]+)", messages_in(language).header)[0])


def parse_po(source: str) -> PoMessages:
    """As with gettext, a fuzzy or unfinished entry is left out, and English stands in."""
    texts, plurals = {}, {}
    header = ""
    for fuzzy, one, many, versions in _ENTRY.findall(_CONTINUED.sub("", source + "\n")):
        forms = tuple(map(_unescaped, _FORM.findall(versions)))
        if not one:
            header = forms[0]
        elif fuzzy or not all(forms):
            continue
        elif many:
            plurals[_unescaped(one)] = plurals[_unescaped(many)] = forms
        else:
            texts[_unescaped(one)] = forms[0]
    return PoMessages(texts, plurals, header)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda mark: _CONTROLS.get(mark[1], mark[1]), text) if "\\" in text else text

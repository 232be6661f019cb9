"""Takes footnote marks off values, and finds the notes that they point to.

"4 bar (1)" is the value "4 bar" with the mark "1", which points to a note such as "1) To be confirmed".
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.formats.raised import SUPERSCRIPTS, lowered
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.regions import Note
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of

_STARS = r"\*{1,4}|†{1,2}|‡"
_NUMBERS = r"\d{1,2}(?:\s?[,&]\s?\d{1,2})*"  # "1", "1, 2", "1 & 2"
# A line that gives the text of a note.
_DEFINITION = re.compile(
    r"(?:(?P<word>[^\W\d]+)\.? ?)?"  # perhaps "Note"
    rf"(?:[(\[](?P<bracketed>\d{{1,2}}|[a-z]|{_STARS})[)\]]"  # "(1)", "[a]"
    r"|(?P<number>\d{1,2})(?:[):.,]|\s[-–]|(?=\s+[^\W\d]))"  # "1)", "1:", "1 -", "1 "
    rf"|(?P<stars>{_STARS})"
    r"|(?P<letter>[a-z])\))"  # "a)"
    r"[\s:,;-]*(?P<text>[^\d\s].*|\d.*[^\W\d].*)",  # anything but a bare number
    re.DOTALL,
)
# What may be a mark at the end of a value.
_ENDING = re.compile(
    rf"\s*(?:(?P<raised>⁽[^⁾]*⁾|[{SUPERSCRIPTS}]+(?:,[{SUPERSCRIPTS}]+)*)"  # "⁽¹⁾", "¹,²"
    rf"|\(?(?P<stars>{_STARS})\)?"  # "*", "(*)"
    rf"|[(\[](?:(?P<word>[^\W\d][^\d()]*?)\.? ?)?(?P<numbers>{_NUMBERS}|[a-z])[)\]]"  # "(1)", "(a)", "(note 1, 2)"
    rf"|(?:(?<=\s)|^)(?P<bare_word>(?:[^\W\d]+ )?[^\W\d]+)\.? ?(?P<bare>{_NUMBERS})"  # "see note 2"
    r"|(?<=\s)(?P<open>\d)\))$"  # "1)"
)
_BEFORE_THE_UNIT = re.compile(rf"(?P<marked>.*\d(?:{_STARS}|[{SUPERSCRIPTS}]+|\s?\(\d\)))(?P<unit>\s*[^\W\d].*)")
_MAY_END_IN_A_MARK = re.compile(rf"[*†‡)\]{SUPERSCRIPTS}]$|[a-zE]\.? ?{_NUMBERS}$")  # a quick test before _ENDING
_LONGEST_VALUE = 200  # characters


class _Footnote(NamedTuple):
    note: Note  # it may hold several, one on each line
    text: str


class Footnotes:
    """The notes of one sheet, by their marks. One that a cell points to is no longer a note on the whole sheet."""

    def __init__(self, catalog: Catalog, notes: Iterable[Note]) -> None:
        self.catalog = catalog
        self.notes: dict[str, list[_Footnote]] = {}
        self.cited: set[tuple[Place, ...]] = set()  # the places of the notes that some cell points to
        for note in notes:
            for line in map(str.strip, note.text.split("\n")):
                match = _DEFINITION.fullmatch(lowered(line[:6]) + line[6:])  # its mark may be raised
                if match and (not match["word"] or vocabulary_of(catalog).is_word("note", match["word"])):
                    mark = match["bracketed"] or match["number"] or match["stars"] or match["letter"]
                    self.notes.setdefault(mark, []).append(_Footnote(note, match["text"]))

    def split(self, text: str, is_figure: bool) -> tuple[str, list[str]]:
        """Returns the text without the marks at its end, and those marks. A figure may have one before its unit."""
        marks: list[str] = []
        while len(text) < _LONGEST_VALUE and _MAY_END_IN_A_MARK.search(text):
            ending = self._ending(text)
            last_marks = self._marks(ending, text[: ending.start()], is_figure) if ending else []
            if not ending or not last_marks:
                break
            text = text[: ending.start()]
            marks = last_marks + marks
        inside = _BEFORE_THE_UNIT.fullmatch(text) if is_figure and not marks else None  # "4* bar"
        if inside:
            number, marks = self.split(inside["marked"], is_figure)
            if marks:
                text = f"{number} {inside['unit'].strip()}"
        return text, marks

    def _ending(self, text: str) -> re.Match[str] | None:
        """Finds the longest ending that may be a mark: "see note 2", but not "barg note 2"."""
        starts = (at for at in range(len(text)) if at == 0 or not text[at - 1].isspace() or text[at].isalpha())
        for match in filter(None, (_ENDING.match(text, at) for at in starts)):
            word = match["word"] or match["bare_word"]
            if not word or vocabulary_of(self.catalog).is_word("note", word):
                return match
        return None

    def _marks(self, ending: re.Match[str], before: str, is_figure: bool) -> list[str]:
        """Returns the marks of an ending, or none if it turns out to be part of the value."""
        if ending["stars"]:
            return [ending["stars"]]
        if ending["raised"]:
            return self._raised_marks(ending["raised"], before)
        marks = re.findall(r"\w+", ending["numbers"] or ending["bare"] or ending["open"])
        if ending["word"] or ending["bare_word"]:
            return marks
        if marks[0].isalpha():
            is_part_of_the_unit = before and unit_symbol(self.catalog, _last_unit(before) + ending[0])  # "bar (a)"
            return marks if marks[0] in self.notes and not is_part_of_the_unit else []
        if all(mark in self.notes for mark in marks):
            return marks
        # After a figure, "(1)" is a mark even if its note is missing. "(58)" may be the figure in another unit.
        is_one_digit = len(marks) == 1 and len(marks[0]) == 1
        return marks if is_figure and is_one_digit else []

    def _raised_marks(self, raised: str, before: str) -> list[str]:
        unit = _last_unit(before)
        if raised in "²³" and (before.endswith("m") or (unit and unit_symbol(self.catalog, unit + raised))):
            return []  # "kg/cm²"
        if re.split("[x×]", _last_word(before))[-1] == "10" and lowered(raised) not in self.notes:
            return []  # "5×10³"
        return re.findall(r"\d+|\b[a-z]\b|\*+", lowered(raised)) or [raised]

    def leaves_it_to_us(self, mark: str) -> bool:
        """Tells whether the mark's note says something like "* to be completed by the vendor"."""
        notes = [note for note, text in self.notes.get(mark, ()) if grammar_of(self.catalog).says(text, "vendor")]
        self.cited.update(note.places for note in notes)
        return bool(notes)

    def text_of(self, mark: str, row: int) -> str | None:
        """Returns the nearest note of that mark below the row, or failing that above it, and counts it as cited."""
        if mark not in self.notes:
            return None
        below = (footnote for footnote in self.notes[mark] if footnote.note.places[0][0] > row)
        note, text = next(below, self.notes[mark][-1])
        if "\n" not in note.text.strip():  # the other lines of a longer note must still be read
            self.cited.add(note.places)
        return text


def _last_word(text: str) -> str:
    return "".join(text.split()[-1:])


def _last_unit(text: str) -> str:
    return _last_word(text).lstrip("0123456789.,")

"""Footnote marks, and the notes that they point to."""

import re
from collections.abc import Iterable

from configurator.knowledge.catalog import Catalog
from configurator.reading.formats.raised import SUPERSCRIPTS, lowered
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.regions import Note
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of

_STARS = r"\*{1,4}|†{1,2}|‡"
_DEFINITION = re.compile(
    rf"(?:(?P<word>[^\W\d]+)\.? ?)?(?:[(\[](?P<a>\d{{1,2}}|[a-z]|{_STARS})[)\]]"
    r"|(?P<b>\d{1,2})(?:[):.,]|\s[-–]|(?=\s+[^\W\d]))"
    rf"|(?P<c>{_STARS})|(?P<d>[a-z])\))[\s:,;-]*(?P<text>[^\d\s].*|\d.*[^\W\d].*)",
    re.DOTALL,
)
_ENDING = re.compile(
    rf"\s*(?:(?P<raised>⁽[^⁾]*⁾|[{SUPERSCRIPTS}]+(?:,[{SUPERSCRIPTS}]+)*)|\(?(?P<stars>{_STARS})\)?"
    r"|[(\[](?:(?P<word>[^\W\d][^\d()]*?)\.? ?)?(?P<numbers>\d{1,2}(?:\s?[,&]\s?\d{1,2})*|[a-z])[)\]]"
    r"|(?:(?<=\s)|^)(?P<bare_word>(?:[^\W\d]+ )?[^\W\d]+)\.? ?(?P<bare>\d{1,2}(?:\s?[,&]\s?\d{1,2})*)"
    r"|(?<=\s)(?P<open>\d)\))$"
)
_BEFORE_THE_UNIT = re.compile(rf"(.*\d)({_STARS}|[{SUPERSCRIPTS}]+|\s?\(\d\))(\s*[^\W\d].*)")
_MAY_END_IN_A_MARK = re.compile(rf"[*†‡)\]{SUPERSCRIPTS}]$|[a-zE]\.? ?\d{{1,2}}(?:\s?[,&]\s?\d{{1,2}})*$")


class Footnotes:
    """The notes of one sheet, by their marks. One that a cell points to is no longer a note on the whole sheet."""

    def __init__(self, catalog: Catalog, notes: Iterable[Note]) -> None:
        self.catalog = catalog
        self.notes: dict[str, list[tuple[Note, str]]] = {}
        self.cited: set[tuple[Place, ...]] = set()
        for note in notes:
            for line in note.text.split("\n"):
                match = _DEFINITION.fullmatch(lowered(line.strip()[:6]) + line.strip()[6:])
                if match and (not match["word"] or vocabulary_of(catalog).is_word("note", match["word"])):
                    mark = match["a"] or match["b"] or match["c"] or match["d"]
                    self.notes.setdefault(mark, []).append((note, match["text"]))

    def split(self, text: str, is_figure: bool) -> tuple[str, list[str]]:
        """The text without the marks at its end, and those marks."""
        marks: list[str] = []
        while len(text) < 200 and _MAY_END_IN_A_MARK.search(text) and (match := self._ending(text)):
            found = self._marks(match, text[: match.start()], is_figure)
            if not found:
                break
            text, marks = text[: match.start()], found + marks
        if is_figure and not marks and (inner := _BEFORE_THE_UNIT.fullmatch(text)):
            value, marks = self.split(inner[1] + inner[2], is_figure)
            return (f"{value} {inner[3].strip()}" if marks else text), marks
        return text, marks

    def _ending(self, text: str) -> re.Match[str] | None:
        """The longest that is a mark: "see note 2" and not "barg note 2"."""
        starts = (at for at in range(len(text)) if at == 0 or not text[at - 1].isspace() or text[at].isalpha())
        for match in filter(None, (_ENDING.match(text, at) for at in starts)):
            word = match["word"] or match["bare_word"]
            if not word or vocabulary_of(self.catalog).is_word("note", word):
                return match
        return None

    def _marks(self, match: re.Match[str], before: str, is_figure: bool) -> list[str]:
        if match["stars"]:
            return [match["stars"]]
        last_word = "".join(before.split()[-1:])
        unit = last_word.lstrip("0123456789.,")
        if raised := match["raised"]:
            is_unit = raised in "²³" and ((unit and unit_symbol(self.catalog, unit + raised)) or before.endswith("m"))
            is_power = re.split("[x×]", last_word)[-1] == "10" and lowered(raised) not in self.notes
            return [] if is_unit or is_power else re.findall(r"\d+|\b[a-z]\b|\*+", lowered(raised)) or [raised]
        marks = re.findall(r"\w+", match["numbers"] or match["bare"] or match["open"])
        if match["word"] or match["bare_word"]:
            return marks
        if marks[0].isalpha():
            is_absolute = before and unit_symbol(self.catalog, unit + match[0])  # "bar (a)"
            return marks if marks[0] in self.notes and not is_absolute else []
        is_known = all(mark in self.notes for mark in marks)
        return marks if is_known or (is_figure and len(marks[0]) == 1 and len(marks) == 1) else []

    def leaves_it_to_us(self, mark: str) -> bool:
        """A lone star often means "to be completed by the vendor"."""
        notes = [note for note, text in self.notes.get(mark, ()) if grammar_of(self.catalog).says(text, "vendor")]
        self.cited.update(note.places for note in notes)
        return bool(notes)

    def text_of(self, mark: str, row: int) -> str | None:
        """The nearest note of that mark below the row, or failing that above it."""
        if mark not in self.notes:
            return None
        note, text = next((each for each in self.notes[mark] if each[0].places[0][0] > row), self.notes[mark][-1])
        if "\n" not in note.text.strip():
            self.cited.add(note.places)
        return text

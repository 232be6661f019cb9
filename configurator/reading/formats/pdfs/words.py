"""A PDF's characters gathered into words, phrases and lines. Distances are in points, or in ems of the text's size.

Words follow the order of writing, so two texts that overlap are never shuffled into one number.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from configurator.reading.formats.letter import LetterRun

UNKNOWN = "\ufffd"
FIGURE = re.compile(r"[-+–<>≤≥~]?[0-9][0-9.,' ]*")
_SPACE, _WIDE_GAP = 0.17, 0.8  # ems
_ASCENT, _DESCENT = 0.7, 0.15


class BoundingBox(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def holds(self, other: "BoundingBox") -> bool:
        """The other's centre."""
        return self.left <= other.x < self.right and self.top <= other.y < self.bottom

    def shares_width(self, other: "BoundingBox") -> bool:
        return self.left < other.right and other.left < self.right

    def shares_height(self, other: "BoundingBox") -> bool:
        return self.top < other.bottom and other.top < self.bottom


def around(boxes: Iterable[BoundingBox]) -> BoundingBox:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return BoundingBox(min(lefts), min(tops), max(rights), max(bottoms))


def turned(box: BoundingBox, quarters: int) -> BoundingBox:
    """Clockwise."""
    for _ in range(quarters % 4):
        box = BoundingBox(-box.bottom, box.left, -box.top, box.right)
    return box


@dataclass(slots=True)
class Glyph:
    """It is placed as seen along its own baseline, which `turns` quarters would make level. None is a slant."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    font: str = ""
    turns: int | None = 0
    struck: bool = False
    comment: str = ""

    @property
    def box(self) -> BoundingBox:
        return BoundingBox(
            self.left, self.baseline - _ASCENT * self.size, self.right, self.baseline + _DESCENT * self.size
        )


class PdfWord:
    def __init__(self, glyphs: list[Glyph], order: int, after_space: bool) -> None:
        self.glyphs, self.order, self.after_space = glyphs, order, after_space
        self.main = max(glyphs, key=lambda glyph: (round(glyph.size), glyph.baseline))
        self.text = "".join(glyph.text for glyph in glyphs)
        self.next_in_sentence: PdfWord | None = None
        level = self.main.box._replace(left=glyphs[0].left, right=glyphs[-1].right)
        self.box = turned(level, -(self.main.turns or 0))


class PdfPhrase:
    """Words of one line with no wide gap between them."""

    def __init__(self, words: list[PdfWord]) -> None:
        self.words = words
        self.main = max((word.main for word in words), key=lambda glyph: (round(glyph.size), glyph.baseline))
        self.box = self.main.box._replace(left=words[0].box.left, right=max(word.box.right for word in words))
        self.text = " ".join(word.text for word in words)

    def runs(self) -> list[LetterRun]:
        runs: list[LetterRun] = []
        for number, word in enumerate(self.words):
            before = self.words[number - 1]
            if number and (word.after_space or abs(word.box.left - before.box.right) > _SPACE * self.main.size):
                runs.append(LetterRun(" ", before.glyphs[-1].struck and word.glyphs[0].struck))
            for glyph in word.glyphs:
                is_raised = glyph.turns is not None and self.main.baseline - glyph.baseline > 0.2 * self.main.size
                runs.append(LetterRun(glyph.text, glyph.struck, is_raised, comment=glyph.comment))
        return runs


def strike(glyphs: list[Glyph], rules: list[BoundingBox]) -> list[BoundingBox]:
    """Marks the characters that a line runs through, and returns the other lines."""
    level = sorted((glyph for glyph in glyphs if glyph.turns == 0), key=lambda glyph: glyph.baseline)
    baselines, tallest = [glyph.baseline for glyph in level], max((glyph.size for glyph in level), default=0)
    others = []
    for rule in rules:
        near = level[bisect_left(baselines, rule.y) : bisect_right(baselines, rule.y + 0.55 * min(tallest, 30))]
        crossed = [
            glyph
            for glyph in (near if rule.width > rule.height else ())
            if 0.12 < (glyph.baseline - rule.y) / glyph.size < 0.55
            and rule.left < (glyph.left + glyph.right) / 2 < rule.right
        ]
        for glyph in crossed:
            glyph.struck = True
        if not crossed:
            others.append(rule)
    return others


def words_of(glyphs: list[Glyph]) -> list[PdfWord]:
    groups: list[tuple[list[Glyph], bool]] = []
    spaced = False
    for glyph in glyphs:
        if not glyph.text.strip():
            spaced |= bool(glyph.text)
            continue
        last = groups[-1][0][-1] if groups else None
        if last and last.text == glyph.text and _same_place(last, glyph):
            continue  # printed twice, to look bold
        if last and not spaced and _follows(last, glyph):
            groups[-1][0].append(glyph)
        else:
            groups.append(([glyph], spaced))
        spaced = False
    words: list[PdfWord] = []
    seen: dict[tuple[str, int], list[Glyph]] = {}
    for group, after_space in groups:
        word = PdfWord(group, len(words), after_space)
        alike = seen.setdefault((word.text, round(word.main.baseline / 20)), [])
        if not any(_same_place(other, word.main) for other in alike[-50:]):
            alike.append(word.main)
            words.append(word)
    for before, word in pairwise(words):
        gap = abs(word.box.left - before.box.right) + abs(word.box.y - before.box.y)
        if word.after_space and gap < 0.4 * word.main.size:
            before.next_in_sentence = word
    return words


def _same_place(one: Glyph, other: Glyph) -> bool:
    return abs(one.left - other.left) + abs(one.baseline - other.baseline) < min(0.1 * one.size, one.right - one.left)


def _follows(last: Glyph, glyph: Glyph) -> bool:
    size = max(last.size, glyph.size)
    if last.turns != glyph.turns or glyph.turns is None:
        return last.turns == glyph.turns
    return -0.3 * size < glyph.left - last.right < _SPACE * size and abs(glyph.baseline - last.baseline) < 0.6 * size


def lines_of(words: list[PdfWord]) -> list[list[PdfPhrase]]:
    """Top to bottom. Text that is not level comes last, a line at a time."""
    lines: list[list[PdfWord]] = []
    main = None
    for word in sorted((word for word in words if word.main.turns == 0), key=lambda word: word.main.baseline):
        size = max(word.main.size, main.size) if main else 0
        reach = 0.6 if main and main.size < 0.85 * word.main.size else 0.35  # a raised mark comes before its line
        if not main or word.main.baseline - main.baseline > reach * size:
            lines.append([])
            main = word.main
        lines[-1].append(word)
        main = word.main if word.main.size > main.size else main
    writes_spaces = any(word.after_space for word in words)
    level = [_phrases(sorted(line, key=lambda word: word.box.left), writes_spaces) for line in lines]
    others: dict[tuple[int | None, int], list[PdfWord]] = {}
    for word in (word for word in words if word.main.turns != 0):
        others.setdefault((word.main.turns, round(word.main.baseline) if word.main.turns else 0), []).append(word)
    return level + [[PdfPhrase(line)] for line in others.values()]


def _phrases(line: list[PdfWord], writes_spaces: bool) -> list[PdfPhrase]:
    groups: list[list[PdfWord]] = []
    for word in line:
        group = next((group for group in groups[-3:] if _joins(group[-1], word, writes_spaces)), None)
        if group is None:
            groups.append([word])
        else:
            group.append(word)
    return [PdfPhrase(group) for group in groups]


def _joins(last: PdfWord, word: PdfWord, writes_spaces: bool) -> bool:
    gap = (word.box.left - last.box.right) / max(last.main.size, word.main.size)
    if word.order != last.order + 1:
        return -0.1 < gap < _SPACE
    if writes_spaces and not word.after_space and word.main.size >= 0.85 * last.main.size:
        return -0.3 < gap < _SPACE  # the next cell, however close
    # Figures are grouped with thin spaces, and stand in columns with wider ones.
    between_figures = last.text[-1].isdigit() and word.text[0].isdigit() and "Mono" not in word.main.font
    return -0.3 < gap < (0.65 if between_figures else _WIDE_GAP)


def runs_of_lines(lines: list[list[PdfPhrase]]) -> list[LetterRun]:
    """As the text of one cell. A tag that was wrapped at its hyphen is whole again."""
    runs: list[LetterRun] = []
    for number, line in enumerate(lines):
        if number and not re.search(r"[^\W\d]-$|[^\W\d]/$", lines[number - 1][-1].text):
            runs.append(LetterRun("\n"))
        for place, phrase in enumerate(line):
            runs += [*([LetterRun("\t")] if place else []), *phrase.runs()]
    return runs

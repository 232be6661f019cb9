"""Gathers a PDF's characters into words, phrases and lines. Distances are in points, or in ems of the text's size.

Words follow the order of writing, so two texts that overlap are never shuffled into one number.
Text is "level" if it runs from left to right on the upright page.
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
# In ems: the narrowest gap that parts two words, two figures of one line, and two phrases.
_SPACE, _FIGURE_GAP, _WIDE_GAP = 0.17, 0.65, 0.8
_MOST_OVERLAP = 0.3  # ems, as kerning may cause
_ASCENT, _DESCENT = 0.7, 0.15  # ems above and below the baseline
_LEAST_RISE = 0.2  # ems above the baseline, for a character to count as raised
_LOWEST_STROKE, _HIGHEST_STROKE = 0.12, 0.55  # ems above the baseline. A lower line underlines
_SMALLER = 0.85  # text below this share of its neighbour's size may be a raised mark


class BoundingBox(NamedTuple):
    """A rectangle, measured downwards and to the right. `x` and `y` are its centre."""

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
        """Whether the other's centre lies inside this box."""
        return self.left <= other.x < self.right and self.top <= other.y < self.bottom

    def shares_width(self, other: "BoundingBox") -> bool:
        return self.left < other.right and other.left < self.right

    def shares_height(self, other: "BoundingBox") -> bool:
        return self.top < other.bottom and other.top < self.bottom


def around(boxes: Iterable[BoundingBox]) -> BoundingBox:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return BoundingBox(min(lefts), min(tops), max(rights), max(bottoms))


def turned(box: BoundingBox, quarters: int) -> BoundingBox:
    """Turns a box clockwise about the origin."""
    for _ in range(quarters % 4):
        box = BoundingBox(-box.bottom, box.left, -box.top, box.right)
    return box


@dataclass(slots=True)
class Glyph:
    """One character, placed as if the page were turned to make its baseline level."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    font: str = ""
    turns: int | None = 0  # how many quarter turns that takes, or None for slanted text
    struck: bool = False
    comment: str = ""

    @property
    def box(self) -> BoundingBox:
        return BoundingBox(
            self.left, self.baseline - _ASCENT * self.size, self.right, self.baseline + _DESCENT * self.size
        )


def _main_glyph(glyphs: Iterable[Glyph]) -> Glyph:
    """Returns the largest and lowest glyph, which is no raised mark, and so gives the text's size and baseline."""
    return max(glyphs, key=lambda glyph: (round(glyph.size), glyph.baseline))


class PdfWord:
    def __init__(self, glyphs: list[Glyph], order: int, after_space: bool) -> None:
        self.glyphs = glyphs
        self.order = order  # of writing
        self.after_space = after_space  # a space character was written before it
        self.main = _main_glyph(glyphs)
        self.text = "".join(glyph.text for glyph in glyphs)
        self.next_in_sentence: PdfWord | None = None
        level = self.main.box._replace(left=glyphs[0].left, right=glyphs[-1].right)
        self.box = turned(level, -(self.main.turns or 0))


class PdfPhrase:
    """Words of one line with no wide gap between them."""

    def __init__(self, words: list[PdfWord]) -> None:
        self.words = words
        self.main = _main_glyph(word.main for word in words)
        self.box = self.main.box._replace(left=words[0].box.left, right=max(word.box.right for word in words))
        self.text = " ".join(word.text for word in words)

    def runs(self) -> list[LetterRun]:
        size, baseline = self.main.size, self.main.baseline
        runs: list[LetterRun] = []
        before = None
        for word in self.words:
            if before and (word.after_space or abs(word.box.left - before.box.right) > _SPACE * size):
                runs.append(LetterRun(" ", before.glyphs[-1].struck and word.glyphs[0].struck))
            for glyph in word.glyphs:
                is_raised = glyph.turns is not None and baseline - glyph.baseline > _LEAST_RISE * size
                runs.append(LetterRun(glyph.text, glyph.struck, is_raised, comment=glyph.comment))
            before = word
        return runs


def strike(glyphs: list[Glyph], rules: list[BoundingBox]) -> list[BoundingBox]:
    """Marks the characters that a line runs through, and returns the other lines. A PDF has no struck-out font."""
    level = sorted((glyph for glyph in glyphs if glyph.turns == 0), key=lambda glyph: glyph.baseline)
    baselines = [glyph.baseline for glyph in level]
    tallest = max((glyph.size for glyph in level), default=0)
    reach = _HIGHEST_STROKE * min(tallest, 30)
    others = []
    for rule in rules:
        near = level[bisect_left(baselines, rule.y) : bisect_right(baselines, rule.y + reach)]
        crossed = [glyph for glyph in near if _crosses(rule, glyph)] if rule.width > rule.height else []
        for glyph in crossed:
            glyph.struck = True
        if not crossed:
            others.append(rule)
    return others


def _crosses(rule: BoundingBox, glyph: Glyph) -> bool:
    height = (glyph.baseline - rule.y) / glyph.size
    return _LOWEST_STROKE < height < _HIGHEST_STROKE and rule.left < (glyph.left + glyph.right) / 2 < rule.right


def words_of(glyphs: list[Glyph]) -> list[PdfWord]:
    """Some programs make text bold by printing a character or a word twice. It is kept once."""
    words: list[PdfWord] = []
    seen: dict[tuple[str, int], list[Glyph]] = {}  # by text and rough height
    for group, after_space in _touching_glyphs(glyphs):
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


def _touching_glyphs(glyphs: list[Glyph]) -> list[tuple[list[Glyph], bool]]:
    """Returns the glyphs of each word, and whether a space was written before it. Many PDFs only leave a gap."""
    groups: list[tuple[list[Glyph], bool]] = []
    word: list[Glyph] = []
    after_space = False
    for glyph in glyphs:
        if not glyph.text.strip():
            after_space |= bool(glyph.text)
            continue
        if word and word[-1].text == glyph.text and _same_place(word[-1], glyph):
            continue
        if word and not after_space and _follows(word[-1], glyph):
            word.append(glyph)
        else:
            word = [glyph]
            groups.append((word, after_space))
        after_space = False
    return groups


def _same_place(one: Glyph, other: Glyph) -> bool:
    return abs(one.left - other.left) + abs(one.baseline - other.baseline) < min(0.1 * one.size, one.right - one.left)


def _follows(last: Glyph, glyph: Glyph) -> bool:
    if last.turns != glyph.turns:
        return False
    if glyph.turns is None:
        return True  # slanted text, such as a watermark, is not measured
    size = max(last.size, glyph.size)
    touches = -_MOST_OVERLAP * size < glyph.left - last.right < _SPACE * size
    return touches and abs(glyph.baseline - last.baseline) < 0.6 * size


def lines_of(words: list[PdfWord]) -> list[list[PdfPhrase]]:
    """Returns the lines from top to bottom. Text that is not level comes last, with one phrase to a line."""
    writes_spaces = any(word.after_space for word in words)
    level = [_phrases(sorted(line, key=lambda word: word.box.left), writes_spaces) for line in _level_lines(words)]
    others: dict[tuple[int | None, int], list[PdfWord]] = {}
    for word in words:
        if word.main.turns != 0:
            baseline = 0 if word.main.turns is None else round(word.main.baseline)
            others.setdefault((word.main.turns, baseline), []).append(word)
    return level + [[PdfPhrase(line)] for line in others.values()]


def _level_lines(words: list[PdfWord]) -> list[list[PdfWord]]:
    lines: list[list[PdfWord]] = []
    largest = None  # of the last line
    for word in sorted((word for word in words if word.main.turns == 0), key=lambda word: word.main.baseline):
        if largest is None or _is_a_line_lower(largest, word.main):
            lines.append([])
            largest = word.main
        elif word.main.size > largest.size:
            largest = word.main
        lines[-1].append(word)
    return lines


def _is_a_line_lower(above: Glyph, glyph: Glyph) -> bool:
    reach = 0.6 if above.size < _SMALLER * glyph.size else 0.35  # a raised mark is met before its own line
    return glyph.baseline - above.baseline > reach * max(glyph.size, above.size)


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
    """Whether the word goes on the phrase that ends in `last`."""
    gap = (word.box.left - last.box.right) / max(last.main.size, word.main.size)
    if word.order != last.order + 1:
        return -0.1 < gap < _SPACE  # written apart, so they must touch
    if writes_spaces and not word.after_space and word.main.size >= _SMALLER * last.main.size:
        return -_MOST_OVERLAP < gap < _SPACE  # where spaces are written, a bare gap starts the next cell
    # Figures are grouped with thin spaces, and stand in columns with wider ones.
    between_figures = last.text[-1].isdigit() and word.text[0].isdigit() and "Mono" not in word.main.font
    return -_MOST_OVERLAP < gap < (_FIGURE_GAP if between_figures else _WIDE_GAP)


def runs_of_lines(lines: list[list[PdfPhrase]]) -> list[LetterRun]:
    """Joins lines into the text of one cell. A tag or a unit that was wrapped at its hyphen or slash is whole again."""
    runs: list[LetterRun] = []
    for number, line in enumerate(lines):
        if number and not re.search(r"[^\W\d]-$|[^\W\d]/$", lines[number - 1][-1].text):
            runs.append(LetterRun("\n"))
        for place, phrase in enumerate(line):
            if place:
                runs.append(LetterRun("\t"))
            runs += phrase.runs()
    return runs

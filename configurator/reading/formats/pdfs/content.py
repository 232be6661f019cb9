"""What a PDF page draws, turned upright: characters in the order they were written, straight lines and pictures."""

import re
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import pairwise
from math import hypot
from typing import Any, NamedTuple

from pdfminer.converter import PDFLayoutAnalyzer
from pdfminer.layout import LTChar, LTCurve, LTImage, LTLayoutContainer, LTLine, LTRect
from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdftypes import resolve1, stream_value
from pdfminer.psparser import PSLiteral
from pdfminer.utils import apply_matrix_pt, decode_text

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import too_large_unpacked
from configurator.reading.formats.limits import MOST_UNPACKED_BYTES
from configurator.reading.formats.pdfs.words import UNKNOWN, BoundingBox, Glyph, around, turned
from configurator.reading.formats.symbols import in_font

MOST_CHARACTERS = 1_000_000
MOST_PAGE_CHARACTERS = 40_000
MOST_DRAWING_BYTES = 25_000_000
THICKEST_RULE = 3.0  # points

_FORM_BYTES = 200  # what it costs to start on a stream, however short
_INVISIBLE_TEXT = 3
_BLANKING = ((1,), (1, 1, 1), (0, 0, 0, 0), (0,), (0, 0, 0), (0, 0, 0, 1))  # white and black, as grey, RGB and CMYK
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\xad": "-", "\0": UNKNOWN})
_PACKED = re.compile(rb"(?<!end)stream\r?\n(?=\x78[\x01\x5e\x9c\xda])")


@dataclass
class PageContent:
    glyphs: list[Glyph] = field(default_factory=list)
    rules: list[BoundingBox] = field(default_factory=list)
    pictures: list[BoundingBox] = field(default_factory=list)
    curves: int = 0
    invisible: int = 0  # pieces of text that are not shown, as a scanner lays them over its picture
    painted_over: str = ""
    matrix: Any = None
    turns: int = 0

    def upright(self, corners: Sequence[float]) -> BoundingBox:
        """A rectangle in the page's own coordinates."""
        x0, y0, x1, y1 = corners
        return turned(
            _box(*apply_matrix_pt(self.matrix, (x0, y0)), *apply_matrix_pt(self.matrix, (x1, y1))), self.turns
        )


class _Paint(NamedTuple):
    """The part of the graphics state that pdfminer does not keep."""

    is_opaque: bool = True
    clips: tuple[BoundingBox, ...] = ()


def too_much_drawn() -> InputError:
    return InputError(Text("The PDF holds too much text or drawing. Send only the pages with the regulators."))


def check_streams(data: bytes) -> None:
    """pdfminer unpacks without a bound, and takes what it can of a damaged stream without a word."""
    room = MOST_UNPACKED_BYTES
    for found in () if b"/Encrypt" in data else _PACKED.finditer(data):
        if b"/Image" in data[max(0, found.start() - 500) : found.start()].rpartition(b" obj")[2]:
            continue
        unpacker, at = zlib.decompressobj(-zlib.MAX_WBITS), found.end() + 2
        while not unpacker.eof and at < len(data):
            room -= len(unpacker.decompress(data[at : at + 4096])) + 4096
            at += 4096
            if room < 0:
                raise too_large_unpacked()


class Recorder(PDFLayoutAnalyzer):
    """One for a whole file, whose work it counts."""

    def __init__(self, resources: Any) -> None:
        super().__init__(resources)
        self.content = PageContent()
        self.characters = self.drawn = 0
        self.paint, self.saved_paint = _Paint(), list[_Paint]()

    def read(self, page: Any) -> PageContent:
        self.content = content = PageContent()
        self.paint = _Paint()
        _Interpreter(self.rsrcmgr, self).process_page(page)
        directions = Counter(glyph.turns for glyph in content.glyphs if glyph.turns is not None)
        directions[0] *= 3  # upright headers may have more letters than the figures below them
        content.turns = max(directions, key=directions.__getitem__)
        for glyph in content.glyphs if content.turns else ():
            glyph.turns = None if glyph.turns is None else (glyph.turns - content.turns) % 4
        content.rules = [turned(rule, content.turns) for rule in content.rules]
        return content

    def begin_page(self, page: Any, ctm: Any) -> None:
        super().begin_page(page, ctm)
        self.content.matrix = ctm

    def render_string(self, textstate: Any, *others: Any) -> None:
        self.content.invisible += textstate.render == _INVISIBLE_TEXT
        super().render_string(textstate, *others)

    def handle_undefined_char(self, font: Any, cid: int) -> str:
        return UNKNOWN

    def render_char(self, matrix: Any, font: Any, size: float, scaling: float, rise: float, *others: Any) -> float:
        with self._catching() as caught:
            advance = super().render_char(matrix, font, size, scaling, rise, *others)
        self.characters += 1
        if self.characters > MOST_CHARACTERS or len(self.content.glyphs) > MOST_PAGE_CHARACTERS:
            raise too_much_drawn()
        self.content.glyphs += (
            _glyph(character, size, rise, bool(getattr(font, "unicode_map", None))) for character in caught
        )
        return advance

    def paint_path(self, *arguments: Any) -> None:
        with self._catching() as caught:
            super().paint_path(*arguments)
        for shape in caught:
            self.content.rules += _rules(shape)
            self.content.curves += not isinstance(shape, LTLine | LTRect) and shape.fill
            # Several rectangles in one path may be a frame, with a hole.
            if isinstance(shape, LTRect) and shape.fill and sum(step[0] == "m" for step in arguments[-1]) == 1:
                self._paint_over(_box(*shape.bbox), shape.non_stroking_color)

    def _paint_over(self, box: BoundingBox, colour: Any) -> None:
        """White or black paint hides the text that was written before it."""
        inks = tuple(colour) if isinstance(colour, tuple | list) else (colour,)
        if inks not in _BLANKING or not self.paint.is_opaque or min(box.width, box.height) <= THICKEST_RULE:
            return
        self.drawn += len(self.content.glyphs) // 10
        if self.drawn > MOST_DRAWING_BYTES:
            raise too_much_drawn()
        kept = []
        for glyph in self.content.glyphs:
            place = turned(glyph.box, -(glyph.turns or 0))
            if box.holds(place) and all(clip.holds(place) for clip in self.paint.clips):
                self.content.painted_over += glyph.text
            else:
                kept.append(glyph)
        self.content.painted_over += " " if len(kept) < len(self.content.glyphs) else ""
        self.content.glyphs = kept

    @contextmanager
    def _catching(self) -> Iterator[Any]:
        """pdfminer adds what it makes to `cur_item`. We take each thing at once, since the order of painting counts."""
        around_it, self.cur_item = self.cur_item, LTLayoutContainer((0, 0, 0, 0))
        yield self.cur_item
        self.cur_item = around_it

    def end_figure(self, name: str) -> None:
        self.content.pictures += (_box(*each.bbox) for each in self.cur_item if isinstance(each, LTImage))
        super().end_figure(name)


class _Interpreter(PDFPageInterpreter):
    device: Recorder

    def execute(self, streams: Sequence[object]) -> None:
        self.device.drawn += sum(len(stream_value(stream).get_data()) + _FORM_BYTES for stream in streams)
        if self.device.drawn > MOST_DRAWING_BYTES:
            raise too_much_drawn()
        paint = self.device.paint
        super().execute(streams)
        self.device.paint = paint

    def do_q(self) -> None:
        super().do_q()
        self.device.saved_paint.append(self.device.paint)

    def do_Q(self) -> None:
        super().do_Q()
        self.device.paint = self.device.saved_paint.pop() if self.device.saved_paint else _Paint()

    def do_W(self) -> None:
        steps: list[Any] = self.curpath
        if points := [apply_matrix_pt(self.ctm, step[-2:]) for step in steps if len(step) > 2]:
            clips = (*self.device.paint.clips[-8:], around(_box(*point, *point) for point in points))
            self.device.paint = self.device.paint._replace(clips=clips)

    do_W_a = do_W

    def do_gs(self, name: Any) -> None:
        state = resolve1((resolve1((self.resources or {}).get("ExtGState")) or {}).get(as_text(name))) or {}
        is_blended = as_text(state.get("BM", "Normal")) != "Normal" or as_text(state.get("SMask", "None")) != "None"
        if is_blended or "ca" in state:
            self.device.paint = self.device.paint._replace(is_opaque=not is_blended and resolve1(state["ca"]) == 1)


def _box(x0: float, y0: float, x1: float, y1: float) -> BoundingBox:
    """A PDF measures upwards, and a reader downwards."""
    return BoundingBox(min(x0, x1), -max(y0, y1), max(x0, x1), -min(y0, y1))


def _glyph(character: LTChar, size: float, rise: float, is_mapped: bool) -> Glyph:
    a, b, c, d, *_ = matrix = character.matrix
    along, across = (a * size, b * size), hypot(a, b) or 1
    quarter = (0 if along[0] > 0 else 2) if abs(a) > abs(b) else (1 if along[1] > 0 else 3)
    start, end = apply_matrix_pt(matrix, (0, rise)), apply_matrix_pt(matrix, (character.adv, rise))
    base = turned(_box(*start, *end), quarter)
    text, font = character.get_text().translate(_LIGATURES), str(character.fontname).rpartition("+")[2]
    if "\ue000" <= text <= "\uf8ff" or not is_mapped:  # pdfminer takes a font with no map for one of letters
        known = in_font(text, font.removeprefix("Open"))
        text = UNKNOWN if "\ue000" <= known <= "\uf8ff" else known
    is_slanted = min(abs(a), abs(b)) > 0.1 * across
    height = abs(size * (a * d - b * c)) / across
    return Glyph(text, base.left, base.right, base.bottom, height or 1, font, None if is_slanted else quarter)


def _rules(shape: LTCurve) -> list[BoundingBox]:
    box = _box(*shape.bbox)
    if min(box.width, box.height) <= THICKEST_RULE:
        return [box]
    corners = [*shape.pts, shape.pts[0]] if isinstance(shape, LTRect) else shape.pts
    sides = (_box(*start, *end) for start, end in pairwise(corners))
    return [side for side in sides if shape.stroke and min(side.width, side.height) < 0.5]


def as_text(value: Any) -> str:
    value = resolve1(value)
    value = value.name if isinstance(value, PSLiteral) else value.get_data() if hasattr(value, "get_data") else value
    if isinstance(value, bytes):
        value = value[3:].decode("utf-8", "replace") if value.startswith(b"\xef\xbb\xbf") else decode_text(value)
    return "\n".join(str(value).splitlines()) if isinstance(value, str | int | float) else ""

"""Records what a PDF page draws, turned upright: characters in the order of writing, straight lines and pictures.

pdfminer runs the page's drawing commands, and calls `Recorder` for each character and shape.
"""

import codecs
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
_INVISIBLE_TEXT = 3  # a mode of rendering
_BLOCK = 4096  # bytes that are unpacked at a time
_BLANKING = ((1,), (1, 1, 1), (0, 0, 0, 0), (0,), (0, 0, 0), (0, 0, 0, 1))  # white and black, as grey, RGB and CMYK
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\xad": "-", "\0": UNKNOWN})
_PACKED = re.compile(rb"(?<!end)stream\r?\n(?=\x78[\x01\x5e\x9c\xda])")  # the start of a stream with a zlib header


@dataclass
class PageContent:
    glyphs: list[Glyph] = field(default_factory=list)
    rules: list[BoundingBox] = field(default_factory=list)
    pictures: list[BoundingBox] = field(default_factory=list)
    curves: int = 0  # filled ones, which may be letters drawn as outlines
    invisible: int = 0  # pieces of text that are not shown, as a scanner lays them over its picture
    painted_over: str = ""
    matrix: Any = None  # from the file's coordinates to the page's
    turns: int = 0  # the quarter turns that make most of its text level

    def upright(self, corners: Sequence[float]) -> BoundingBox:
        """Places a rectangle from the file's coordinates on the upright page."""
        x0, y0, x1, y1 = corners
        box = _box(*apply_matrix_pt(self.matrix, (x0, y0)), *apply_matrix_pt(self.matrix, (x1, y1)))
        return turned(box, self.turns)


class _Paint(NamedTuple):
    """The part of the graphics state that pdfminer does not keep."""

    is_opaque: bool = True
    clips: tuple[BoundingBox, ...] = ()


def too_much_drawn() -> InputError:
    return InputError(Text("The PDF holds too much text or drawing. Send only the pages with the regulators."))


def check_streams(data: bytes) -> None:
    """Unpacks each stream on trial. pdfminer has no bound, and silently takes what it can of a damaged stream."""
    if b"/Encrypt" in data:
        return
    room = MOST_UNPACKED_BYTES
    for stream in _PACKED.finditer(data):
        dictionary = data[max(0, stream.start() - 500) : stream.start()].rpartition(b" obj")[2]
        if b"/Image" in dictionary:  # pictures are never unpacked
            continue
        unpacker = zlib.decompressobj(-zlib.MAX_WBITS)
        position = stream.end() + 2  # past the header, so that a wrong checksum is let through
        while not unpacker.eof and position < len(data):
            room -= len(unpacker.decompress(data[position : position + _BLOCK])) + _BLOCK
            position += _BLOCK
            if room < 0:
                raise too_large_unpacked()


class Recorder(PDFLayoutAnalyzer):
    """Records one page at a time. It counts the work for the whole file, and refuses one that takes too much."""

    def __init__(self, resources: Any) -> None:
        super().__init__(resources)
        self.content = PageContent()
        self.characters = self.drawn = 0
        self.paint = _Paint()
        self.saved_paint: list[_Paint] = []

    def read(self, page: Any) -> PageContent:
        self.content = content = PageContent()
        self.paint = _Paint()
        _Interpreter(self.rsrcmgr, self).process_page(page)
        directions = Counter(glyph.turns for glyph in content.glyphs if glyph.turns is not None)
        directions[0] *= 3  # upright headers may have more letters than the figures below them
        content.turns = max(directions, key=directions.__getitem__)
        for glyph in content.glyphs:
            if glyph.turns is not None:
                glyph.turns = (glyph.turns - content.turns) % 4
        content.rules = [turned(rule, content.turns) for rule in content.rules]
        return content

    def begin_page(self, page: Any, ctm: Any) -> None:
        super().begin_page(page, ctm)
        self.content.matrix = ctm

    def render_string(self, textstate: Any, *others: Any) -> None:
        if textstate.render == _INVISIBLE_TEXT:
            self.content.invisible += 1
        super().render_string(textstate, *others)

    def handle_undefined_char(self, font: Any, cid: int) -> str:
        return UNKNOWN

    def render_char(self, matrix: Any, font: Any, size: float, scaling: float, rise: float, *others: Any) -> float:
        with self._catching() as caught:
            advance = super().render_char(matrix, font, size, scaling, rise, *others)
        self.characters += 1
        if self.characters > MOST_CHARACTERS or len(self.content.glyphs) > MOST_PAGE_CHARACTERS:
            raise too_much_drawn()
        is_mapped = bool(getattr(font, "unicode_map", None))
        self.content.glyphs += (_glyph(character, size, rise, is_mapped) for character in caught)
        return advance

    def paint_path(self, *arguments: Any) -> None:
        with self._catching() as caught:
            super().paint_path(*arguments)
        for shape in caught:
            self.content.rules += _rules(shape)
            if shape.fill and not isinstance(shape, LTLine | LTRect):
                self.content.curves += 1
            # Several rectangles in one path may be a frame, with a hole.
            if shape.fill and isinstance(shape, LTRect) and _is_one_shape(path=arguments[-1]):
                self._paint_over(_box(*shape.bbox), shape.non_stroking_color)

    def _paint_over(self, box: BoundingBox, colour: Any) -> None:
        """White or black paint hides the text that was written before it."""
        components = tuple(colour) if isinstance(colour, tuple | list) else (colour,)
        if components not in _BLANKING or not self.paint.is_opaque or min(box.width, box.height) <= THICKEST_RULE:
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
        if len(kept) < len(self.content.glyphs):
            self.content.painted_over += " "
        self.content.glyphs = kept

    @contextmanager
    def _catching(self) -> Iterator[Any]:
        """pdfminer adds what it makes to `cur_item`. We take each thing at once, since the order of painting counts."""
        outer, self.cur_item = self.cur_item, LTLayoutContainer((0, 0, 0, 0))
        yield self.cur_item
        self.cur_item = outer

    def end_figure(self, name: str) -> None:
        self.content.pictures += (_box(*item.bbox) for item in self.cur_item if isinstance(item, LTImage))
        super().end_figure(name)


class _Interpreter(PDFPageInterpreter):
    """Follows the operators that `_Paint` needs: q and Q save and restore it, W clips, and gs sets transparency."""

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


def _is_one_shape(path: Sequence[Any]) -> bool:
    """Each shape of a path starts with the operator "m", for "move to"."""
    return [operator for operator, *_ in path].count("m") == 1


def _box(x0: float, y0: float, x1: float, y1: float) -> BoundingBox:
    """A PDF measures upwards, and a reader downwards."""
    return BoundingBox(min(x0, x1), -max(y0, y1), max(x0, x1), -min(y0, y1))


def _glyph(character: LTChar, size: float, rise: float, is_mapped: bool) -> Glyph:
    """In the character's matrix, (a, b) is the direction of its baseline, and (c, d) that of its upright strokes."""
    a, b, c, d, *_ = matrix = character.matrix
    is_horizontal = abs(a) > abs(b)
    turns = 0 if is_horizontal else 1
    along = a if is_horizontal else b
    if along * size <= 0:  # it runs backwards
        turns += 2
    start, end = apply_matrix_pt(matrix, (0, rise)), apply_matrix_pt(matrix, (character.adv, rise))
    base = turned(_box(*start, *end), turns)
    font = str(character.fontname).rpartition("+")[2]  # an embedded subset is named like "ABCDEF+Arial"
    scale = hypot(a, b) or 1
    is_slanted = min(abs(a), abs(b)) > 0.1 * scale
    height = abs(size * (a * d - b * c)) / scale
    text = _text_of(character, font, is_mapped)
    return Glyph(text, base.left, base.right, base.bottom, height or 1, font, None if is_slanted else turns)


def _text_of(character: LTChar, font: str, is_mapped: bool) -> str:
    """Symbol fonts use Unicode's private area, or have no map to Unicode, and then pdfminer takes them for letters."""
    text = character.get_text().translate(_LIGATURES)
    if is_mapped and not _is_private(text):
        return text
    text = in_font(text, font.removeprefix("Open"))  # LibreOffice's is OpenSymbol
    return UNKNOWN if _is_private(text) else text


def _is_private(text: str) -> bool:
    return "\ue000" <= text <= "\uf8ff"


def _rules(shape: LTCurve) -> list[BoundingBox]:
    """Returns the straight lines of a shape. Many programs draw a line as a thin filled rectangle."""
    box = _box(*shape.bbox)
    if min(box.width, box.height) <= THICKEST_RULE:
        return [box]
    corners = [*shape.pts, shape.pts[0]] if isinstance(shape, LTRect) else shape.pts
    sides = (_box(*start, *end) for start, end in pairwise(corners))
    return [side for side in sides if shape.stroke and min(side.width, side.height) < 0.5]


def as_text(value: Any) -> str:
    """Reads a PDF's name, string, stream or number as text. Anything else is empty."""
    value = resolve1(value)
    if isinstance(value, PSLiteral):
        value = value.name
    elif hasattr(value, "get_data"):
        value = value.get_data()
    if isinstance(value, bytes):
        value = value[3:].decode("utf-8", "replace") if value.startswith(codecs.BOM_UTF8) else decode_text(value)
    return "\n".join(str(value).splitlines()) if isinstance(value, str | int | float) else ""

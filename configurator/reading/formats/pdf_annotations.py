"""What was added to a PDF page afterwards: entries in its form, comments and strokes through its text."""

from typing import Any

from pdfminer.pdftypes import resolve1
from pdfminer.psparser import PSLiteral
from pdfminer.utils import decode_text

from configurator.reading.formats.pdf_ink import Ink, too_much_drawn
from configurator.reading.formats.pdf_words import Box, Glyph, around

MOST_PAGE_ANNOTATIONS = 2_000
_DRAWN = ("Ink", "Line", "Square", "Circle", "Polygon", "PolyLine", "Stamp", "Redact")
_HIDDEN, _PUSH_BUTTON = 1 << 1, 1 << 16

Annotation = dict[str, Any]


def annotations_of(page: Any) -> list[Annotation]:
    listed = resolve1(page.annots) or []
    if len(listed) > MOST_PAGE_ANNOTATIONS:
        raise too_much_drawn()
    return [found for found in map(resolve1, listed) if isinstance(found, dict) and "Rect" in found]


def kind_of(annotation: Annotation) -> str:
    return _text(annotation.get("Subtype"))


def is_drawing(annotation: Annotation) -> bool:
    return kind_of(annotation) in _DRAWN


def annotate(ink: Ink, annotations: list[Annotation]) -> None:
    for annotation in annotations:
        if kind_of(annotation) == "Widget" and not resolve1(annotation.get("F", 0)) & _HIDDEN:
            _write(ink, _entry(annotation), _areas(ink, annotation)[0])
    level = [glyph for glyph in ink.glyphs if glyph.turns == 0 and glyph.text.strip()]
    for annotation in annotations:
        kind, comment = kind_of(annotation), _text(annotation.get("Contents")).strip()
        if kind in ("Widget", "Link", "Popup"):
            continue
        areas = _areas(ink, annotation)
        for glyph in level if kind == "StrikeOut" else ():
            glyph.struck |= any(area.holds(glyph.box) for area in areas)
        if comment and level:
            nearest = min(level, key=lambda glyph: _distance(glyph, areas[0]))
            nearest.comment = f"{nearest.comment}\n{comment}".strip()


def _distance(glyph: Glyph, area: Box) -> float:
    """The row counts for more than the column."""
    return abs(glyph.left - area.x) + 20 * abs(glyph.baseline - glyph.size / 3 - area.y)


def _areas(ink: Ink, annotation: Annotation) -> list[Box]:
    numbers = [resolve1(number) for number in resolve1(annotation.get("QuadPoints")) or ()]
    quads = [numbers[at : at + 8] for at in range(0, min(len(numbers), 800) - 7, 8)]
    areas = [around((ink.upright(quad[:4]), ink.upright(quad[4:]))) for quad in quads]
    return areas or [ink.upright([resolve1(number) for number in resolve1(annotation["Rect"])])]


def _entry(widget: Annotation) -> str:
    if _text(_inherited(widget, "FT")) == "Btn":
        if (_inherited(widget, "Ff") or 0) & _PUSH_BUTTON:
            return ""
        return "☐" if _text(widget.get("AS", _inherited(widget, "V"))) in ("", "Off") else "☒"
    options = [resolve1(option) for option in _inherited(widget, "Opt") or ()]
    shown = {_text(option[0]): _text(option[-1]) for option in options if isinstance(option, list) and option}
    value = _inherited(widget, "V")
    return ", ".join(shown.get(text, text) for text in map(_text, value if isinstance(value, list) else [value]))


def _inherited(field: Any, key: str) -> Any:
    for _ in range(20):
        if not isinstance(field, dict):
            break
        if key in field:
            return resolve1(field[key])
        field = resolve1(field.get("Parent"))
    return None


def _text(value: Any) -> str:
    value = resolve1(value)
    value = value.name if isinstance(value, PSLiteral) else value.get_data() if hasattr(value, "get_data") else value
    if isinstance(value, bytes):
        value = value[3:].decode("utf-8", "replace") if value.startswith(b"\xef\xbb\xbf") else decode_text(value)
    return "\n".join(str(value).splitlines()) if isinstance(value, str | int | float) else ""


def _write(ink: Ink, text: str, box: Box) -> None:
    """As one character, in place of any row of dots or dashes that was printed to write on."""
    if text := " ".join(text.split()):
        ink.glyphs = [glyph for glyph in ink.glyphs if glyph.text not in "_.…" or not box.holds(glyph.box)]
        size = min(10, max(box.height, 4))
        right = min(box.right - 1, box.left + 2 + len(text) * size / 2)
        baseline = min(box.y, box.top + size) + size / 3
        ink.glyphs.append(Glyph(text, box.left + 2, max(right, box.left + 3), baseline, size))

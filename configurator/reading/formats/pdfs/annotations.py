"""What was added to a PDF page afterwards: entries in its form, comments and strokes through its text."""

from typing import Any

from pdfminer.pdftypes import resolve1

from configurator.reading.formats.pdfs.content import PageContent, as_text, too_much_drawn
from configurator.reading.formats.pdfs.words import BoundingBox, Glyph, around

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
    return as_text(annotation.get("Subtype"))


def is_drawing(annotation: Annotation) -> bool:
    return kind_of(annotation) in _DRAWN


def annotate(content: PageContent, annotations: list[Annotation]) -> None:
    for annotation in annotations:
        if kind_of(annotation) == "Widget" and not resolve1(annotation.get("F", 0)) & _HIDDEN:
            _write(content, _entry(annotation), _areas(content, annotation)[0])
    level = [glyph for glyph in content.glyphs if glyph.turns == 0 and glyph.text.strip()]
    for annotation in annotations:
        kind, comment = kind_of(annotation), as_text(annotation.get("Contents")).strip()
        if kind in ("Widget", "Link", "Popup"):
            continue
        areas = _areas(content, annotation)
        for glyph in level if kind == "StrikeOut" else ():
            glyph.struck |= any(area.holds(glyph.box) for area in areas)
        if comment and level:
            nearest = min(level, key=lambda glyph: _distance(glyph, areas[0]))
            nearest.comment = f"{nearest.comment}\n{comment}".strip()


def _distance(glyph: Glyph, area: BoundingBox) -> float:
    """The row counts for more than the column."""
    return abs(glyph.left - area.x) + 20 * abs(glyph.baseline - glyph.size / 3 - area.y)


def _areas(content: PageContent, annotation: Annotation) -> list[BoundingBox]:
    numbers = [resolve1(number) for number in resolve1(annotation.get("QuadPoints")) or ()]
    quads = [numbers[at : at + 8] for at in range(0, min(len(numbers), 800) - 7, 8)]
    areas = [around((content.upright(quad[:4]), content.upright(quad[4:]))) for quad in quads]
    return areas or [content.upright([resolve1(number) for number in resolve1(annotation["Rect"])])]


def _entry(widget: Annotation) -> str:
    if as_text(_inherited(widget, "FT")) == "Btn":
        if (_inherited(widget, "Ff") or 0) & _PUSH_BUTTON:
            return ""
        return "☐" if as_text(widget.get("AS", _inherited(widget, "V"))) in ("", "Off") else "☒"
    options = [resolve1(option) for option in _inherited(widget, "Opt") or ()]
    shown = {as_text(option[0]): as_text(option[-1]) for option in options if isinstance(option, list) and option}
    value = _inherited(widget, "V")
    return ", ".join(shown.get(text, text) for text in map(as_text, value if isinstance(value, list) else [value]))


def _inherited(field: Any, key: str) -> Any:
    for _ in range(20):
        if not isinstance(field, dict):
            break
        if key in field:
            return resolve1(field[key])
        field = resolve1(field.get("Parent"))
    return None


def _write(content: PageContent, text: str, box: BoundingBox) -> None:
    """As one character, in place of any row of dots or dashes that was printed to write on."""
    if text := " ".join(text.split()):
        content.glyphs = [glyph for glyph in content.glyphs if glyph.text not in "_.…" or not box.holds(glyph.box)]
        size = min(10, max(box.height, 4))
        right = min(box.right - 1, box.left + 2 + len(text) * size / 2)
        baseline = min(box.y, box.top + size) + size / 3
        content.glyphs.append(Glyph(text, box.left + 2, max(right, box.left + 3), baseline, size))

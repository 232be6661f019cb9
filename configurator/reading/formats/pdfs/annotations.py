"""Reads what was added to a PDF page afterwards: entries in its form, comments and strokes through its text.

These are no part of what the page draws. Each is a dictionary with a `Rect`, and a form's field is a "Widget".
"""

from typing import Any

from pdfminer.pdftypes import resolve1

from configurator.reading.formats.pdfs.content import PageContent, as_text, too_much_drawn
from configurator.reading.formats.pdfs.words import BoundingBox, Glyph, around

MOST_PAGE_ANNOTATIONS = 2_000
_DRAWN = ("Ink", "Line", "Square", "Circle", "Polygon", "PolyLine", "Stamp", "Redact")
_HIDDEN, _PUSH_BUTTON = 1 << 1, 1 << 16  # flags of an annotation (F) and of a field (Ff)
_MOST_QUADS = 100
_MOST_ANCESTORS = 20

Annotation = dict[str, Any]


def annotations_of(page: Any) -> list[Annotation]:
    listed = resolve1(page.annots) or []
    if len(listed) > MOST_PAGE_ANNOTATIONS:
        raise too_much_drawn()
    return [entry for entry in map(resolve1, listed) if isinstance(entry, dict) and "Rect" in entry]


def kind_of(annotation: Annotation) -> str:
    return as_text(annotation.get("Subtype"))


def is_drawing(annotation: Annotation) -> bool:
    return kind_of(annotation) in _DRAWN


def annotate(content: PageContent, annotations: list[Annotation]) -> None:
    """Writes the form's entries among the page's glyphs, and marks the glyphs that are struck out or commented on."""
    for annotation in annotations:
        if kind_of(annotation) == "Widget" and not resolve1(annotation.get("F", 0)) & _HIDDEN:
            _write_entry(content, _field_text(annotation), _areas(content, annotation)[0])
    level = [glyph for glyph in content.glyphs if glyph.turns == 0 and glyph.text.strip()]
    for annotation in annotations:
        kind = kind_of(annotation)
        comment = as_text(annotation.get("Contents")).strip()
        if kind in ("Widget", "Link", "Popup"):
            continue
        areas = _areas(content, annotation)
        if kind == "StrikeOut":
            for glyph in level:
                glyph.struck |= any(area.holds(glyph.box) for area in areas)
        if comment and level:
            nearest = min(level, key=lambda glyph: _distance(glyph, areas[0]))
            nearest.comment = f"{nearest.comment}\n{comment}".strip()


def _distance(glyph: Glyph, area: BoundingBox) -> float:
    """A comment belongs to the row that it stands beside, so height counts for far more than width."""
    return abs(glyph.left - area.x) + 20 * abs(glyph.baseline - glyph.size / 3 - area.y)


def _areas(content: PageContent, annotation: Annotation) -> list[BoundingBox]:
    """A mark on text has four corners (eight numbers) for each line that it covers. Any other has only its `Rect`."""
    numbers = [resolve1(number) for number in resolve1(annotation.get("QuadPoints")) or ()]
    quads = [numbers[start : start + 8] for start in range(0, min(len(numbers), 8 * _MOST_QUADS) - 7, 8)]
    areas = [around((content.upright(quad[:4]), content.upright(quad[4:]))) for quad in quads]
    return areas or [content.upright([resolve1(number) for number in resolve1(annotation["Rect"])])]


def _field_text(widget: Annotation) -> str:
    """A box is ticked unless its state (AS) is "Off". An option (Opt) may pair a stored value (V) with a shown text."""
    if as_text(_inherited(widget, "FT")) == "Btn":
        if (_inherited(widget, "Ff") or 0) & _PUSH_BUTTON:
            return ""
        return "☐" if as_text(widget.get("AS", _inherited(widget, "V"))) in ("", "Off") else "☒"
    options = [resolve1(option) for option in _inherited(widget, "Opt") or ()]
    shown = {as_text(option[0]): as_text(option[-1]) for option in options if isinstance(option, list) and option}
    value = _inherited(widget, "V")
    chosen = value if isinstance(value, list) else [value]
    return ", ".join(shown.get(text, text) for text in map(as_text, chosen))


def _inherited(field: Any, key: str) -> Any:
    for _ in range(_MOST_ANCESTORS):
        if not isinstance(field, dict):
            break
        if key in field:
            return resolve1(field[key])
        field = resolve1(field.get("Parent"))
    return None


def _write_entry(content: PageContent, text: str, box: BoundingBox) -> None:
    """Adds the text as one glyph, in place of any row of dots or underscores that was printed to write on."""
    if text := " ".join(text.split()):
        content.glyphs = [glyph for glyph in content.glyphs if glyph.text not in "_.…" or not box.holds(glyph.box)]
        size = min(10, max(box.height, 4))
        right = min(box.right - 1, box.left + 2 + len(text) * size / 2)
        baseline = min(box.y, box.top + size) + size / 3
        content.glyphs.append(Glyph(text, box.left + 2, max(right, box.left + 3), baseline, size))

"""Reads what lies over the cells of an XLSX sheet: comments, text boxes, pictures, tick boxes and drop-down lists."""

import re
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element

from configurator.reading.formats.archive import MOST_PIECE_BYTES, Archive, local, xml_pieces
from configurator.reading.formats.cell_text import Font, Run, comment_text, shown_text, tidy
from configurator.reading.formats.sheet import Sheet
from configurator.reading.formats.workbooks.builder import Control, SheetBuilder, tick_box
from configurator.reading.formats.workbooks.xlsx_parts import is_on, place_of, plain_text, rich_text
from configurator.reading.values.cells import exact_text

_OBJECTS = {"image", "oleObject", "package"}
_USUAL_ROW_PIXELS = 20
_CONTROL = re.compile(r"""ObjectType=["'](Checkbox|Radio|Drop|List)""")


class Lists(NamedTuple):
    """Where a drop-down finds its entries: the workbook's sheets, and the ranges that have a name."""

    sheets: dict[str, Sheet]
    names: dict[str, str]


class _Anchor(NamedTuple):
    """The cells in which a control's corners lie, each with how many pixels the corner is into it."""

    left: int
    left_pixels: int
    top: int
    top_pixels: int
    right: int
    right_pixels: int
    bottom: int
    bottom_pixels: int


def read_overlays(archive: Archive, sheet_part: str, sheet: SheetBuilder, lists: Lists) -> None:
    parts: dict[str, list[str]] = {}
    for link in dict.fromkeys(link._replace(id="") for link in archive.relationships(sheet_part)):  # each part once
        if link.part in archive:
            parts.setdefault(link.kind, []).append(link.part)
    for part in parts.get("comments", ()):
        _read_comments(archive, part, sheet)
    for part in parts.get("threadedComment", ()):
        _read_threads(archive, part, sheet)
    for part in parts.get("drawing", ()):
        for name, anchor in xml_pieces(archive.chunks(part), ()):
            if name != "wsDr":  # the root
                _read_shapes(anchor, sheet)
    for part in parts.get("vmlDrawing", ()):
        if archive.size(part) > MOST_PIECE_BYTES:
            sheet.has_unread_controls |= any(_CONTROL.search(chunk.decode("latin-1")) for chunk in archive.chunks(part))
        else:
            _read_controls(b"".join(archive.chunks(part)).decode(errors="replace"), sheet, lists)
        sheet.has_pictures |= bool(archive.related(part, "image"))
    sheet.has_unread_controls |= "control" in parts  # ActiveX, which keeps its value in a binary of its own
    sheet.has_pictures |= not _OBJECTS.isdisjoint(parts)


def _read_controls(drawing: str, sheet: SheetBuilder, lists: Lists) -> None:
    """Every version of Excel writes its form controls in VML. That is seldom well-formed XML, so it is searched."""
    controls = []
    for shape in re.split(r"<\w+:shape\s", drawing):
        kind = _CONTROL.search(shape)
        if not kind or re.search(r"visibility:\s*hidden|:UIObj", shape):  # UIObj marks Excel's own arrows
            continue
        settings = {name: unescape(text).strip() for name, text in re.findall(r"<\w+:(\w+)>([^<]*)", shape)}
        numbers = [int(number) for number in re.findall(r"\d+", settings.get("Anchor", ""))]
        if kind[1] in ("Checkbox", "Radio"):
            text: str | None = tick_box(settings.get("Checked") == "1", _label(shape))
        else:
            entries = [unescape(entry) for entry in re.findall(r":ListItem>([^<]+)</", shape)]
            text = _chosen_entry(settings, entries, lists, sheet.sheet)
        if text is None or len(numbers) != len(_Anchor._fields):
            sheet.has_unread_controls = True
            continue
        anchor = _Anchor(*numbers)
        row = _mostly_in(anchor.top, anchor.bottom, anchor.bottom_pixels, _pixels(shape, "height"))
        column = _mostly_in(anchor.left, anchor.right, anchor.right_pixels, _pixels(shape, "width"))
        controls.append((row, column, (anchor.left, anchor.left_pixels), text))  # within a cell, from left to right
    sheet.controls += [Control(row, column, text) for row, column, _, text in sorted(controls)]


def _label(shape: str) -> str:
    text_box = shape.partition("textbox")[2].partition(">")[2].partition("</div")[0]
    return unescape(re.sub(r"<[^<>]*>", "", text_box))


def _chosen_entry(settings: dict[str, str], entries: list[str], lists: Lists, this_sheet: Sheet) -> str | None:
    """Returns what a list shows, or None where the file does not tell. It stores only the entry's number, from 1."""
    if settings.get("SelType", "Single") != "Single":
        return None
    number = int(settings.get("Sel") or 0)
    if number == 0:
        return ""
    if entries:
        return entries[number - 1] if number <= len(entries) else None
    source = settings.get("FmlaRange", "")  # such as 'My lists'!$A$1:$A$5, or the name of a range
    name, _, cells = lists.names.get(source, source).rpartition("!")
    sheet = lists.sheets.get(name.strip("'").replace("''", "'")) if name else this_sheet
    first = re.match(r"\$?[A-Z]{1,3}\$?\d+(?=:|$)", cells)
    if sheet is None or first is None:
        return None
    row, column = place_of(first[0])
    return exact_text(sheet.cell(row + number - 1, column))


def _pixels(shape: str, measure: str) -> float:
    points = re.search(rf"[;'\"\s]{measure}:\s*([\d.]+)pt", shape)
    return float(points[1]) * 4 / 3 if points else _USUAL_ROW_PIXELS


def _mostly_in(first: int, last: int, pixels_in_last: int, pixels: float) -> int:
    """Returns the row or column of a control, which is placed by eye and often laps over into the next.

    >>> _mostly_in(4, 5, 2, 20), _mostly_in(4, 5, 18, 20), _mostly_in(4, 6, 1, 24)
    (4, 5, 5)
    """
    if last == first + 1:
        return last if 2 * pixels_in_last > pixels else first
    return first + 1 if last == first + 2 and pixels_in_last else first


def _read_comments(archive: Archive, part: str, sheet: SheetBuilder) -> None:
    authors: dict[str, str] = {}
    for name, element in xml_pieces(archive.chunks(part), {"commentList"}):
        if name == "authors":
            authors = {str(index): author.text or "" for index, author in enumerate(element)}
        elif name == "comment":
            text = "".join(plain_text(rich_text(child)) for child in element if local(child.tag) == "text")
            place = place_of(element.attrib["ref"].partition(":")[0])
            sheet.comment(*place, comment_text(text, authors.get(element.get("authorId", ""), "")))


def _read_threads(archive: Archive, part: str, sheet: SheetBuilder) -> None:
    """A thread replaces the copy of it that is kept for older programs."""
    threads: dict[str, list[str]] = {}
    for comment in archive.tree(part).iterfind("threadedComment[@ref]"):
        threads.setdefault(comment.attrib["ref"], []).append(tidy(comment.findtext("text", "")))
    for reference, texts in threads.items():
        sheet.comment(*place_of(reference), "\n".join(filter(None, texts)))


def _read_shapes(element: Element, sheet: SheetBuilder) -> None:
    name = local(element.tag)
    if name in ("pic", "graphicFrame", "blipFill", "contentPart"):
        sheet.has_pictures = True
    elif name == "txBody":
        sheet.add_paragraphs([shown_text(_text_box_runs(element))])
    elif name != "Fallback" and not (name == "sp" and _is_control(element)):  # a fallback repeats a shape
        for child in element:
            _read_shapes(child, sheet)


def _is_control(shape: Element) -> bool:
    """A tick box has a second shape with its label, which would read as a requirement whether ticked or not."""
    parts = {local(part.tag): part for part in shape.iter()}
    return "compatExt" in parts and "cNvPr" in parts and is_on(parts["cNvPr"].get("hidden"))


def _text_box_runs(body: Element) -> Iterator[Run]:
    font = Font()
    for element in body.iter():
        name = local(element.tag)
        if name in ("p", "br"):
            yield Run("\n")
        elif name in ("r", "fld"):
            font = Font()
        elif name == "rPr":
            height = float(element.get("baseline", "0").removesuffix("%"))
            font = Font(element.get("strike", "noStrike") != "noStrike", height > 0)
        elif name == "t":
            yield Run(element.text or "", font)

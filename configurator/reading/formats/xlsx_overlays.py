"""What lies over the cells of an XLSX sheet: comments, text boxes, pictures and tick boxes."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from configurator.reading.formats.archive import Archive, local, xml_pieces
from configurator.reading.formats.cell_text import Font, Run, comment_text, shown_text, tidy
from configurator.reading.formats.workbook_builder import SheetBuilder
from configurator.reading.formats.xlsx_parts import is_on, place_of, plain_text, rich_text

_OBJECTS = {"image", "oleObject", "package", "control"}
_TICK_BOX = re.compile(rb"""ObjectType=["'](?:Checkbox|Radio)""")  # this part is seldom well-formed XML


def read_overlays(archive: Archive, sheet_part: str, sheet: SheetBuilder) -> None:
    parts: dict[str, list[str]] = {}
    for link in dict.fromkeys(link._replace(id="") for link in archive.relationships(sheet_part)):
        if link.part in archive:
            parts.setdefault(link.kind, []).append(link.part)
    for part in parts.get("comments", ()):
        _read_comments(archive, part, sheet)
    for part in parts.get("threadedComment", ()):
        _read_threads(archive, part, sheet)
    for part in parts.get("drawing", ()):
        for name, anchor in xml_pieces(archive.chunks(part), ()):
            if name != "wsDr":
                _read_shapes(anchor, sheet)
    for part in parts.get("vmlDrawing", ()):
        sheet.has_tick_boxes |= any(_TICK_BOX.search(chunk) for chunk in archive.chunks(part))
        sheet.has_pictures |= bool(archive.related(part, "image"))
    sheet.has_pictures |= not _OBJECTS.isdisjoint(parts)


def _read_comments(archive: Archive, part: str, sheet: SheetBuilder) -> None:
    authors: dict[str, str] = {}
    for name, element in xml_pieces(archive.chunks(part), {"commentList"}):
        if name == "authors":
            authors = {str(at): author.text or "" for at, author in enumerate(element)}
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
        sheet.add_paragraphs([shown_text(_runs(element))])
    elif name != "Fallback" and not (name == "sp" and _is_control(element)):
        for child in element:
            _read_shapes(child, sheet)


def _is_control(shape: Element) -> bool:
    """The label of a tick box would read as a requirement, ticked or not."""
    parts = {local(part.tag): part for part in shape.iter()}
    return "compatExt" in parts and "cNvPr" in parts and is_on(parts["cNvPr"].get("hidden"))


def _runs(body: Element) -> Iterator[Run]:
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

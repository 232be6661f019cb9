"""Word documents, read from their XML: python-docx leaves out tracked changes, content controls, notes and boxes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from xml.etree.ElementTree import Element

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, refusing_damage
from configurator.reading.formats.letter import (
    Block,
    LetterRun,
    LetterTable,
    Paragraph,
    TableCell,
    TableRow,
    as_hidden,
    has_content,
    passage_of,
    pictures_note,
    runs_of,
    sheet_of,
)
from configurator.reading.formats.sheet import Document
from configurator.reading.formats.symbols import in_font, numeral

_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_LEAST_RISE = 4  # half points
MOST_STYLE_DEPTH = 20
_NUMERALS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01"}
_BOUND_AS_TEXT = ("text", "dropDownList", "comboBox", "checkbox")
_BUILT_IN_STORES = {
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": "docProps/core.xml",
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}": "docProps/app.xml",
}

Properties = dict[str, dict[str, str]]  # the attributes of each property


def read_docx(data: bytes) -> Document:
    with refusing_damage():
        archive = Archive(data)
        main = archive.main_part()
        body = _as_shown(archive, main).find("body") if main else None
        if main is None or body is None:
            raise InputError(Text("It is not a Word document."))
        return _Reader(archive, main).document(body)


def _as_shown(archive: Archive, part: str) -> Element:
    """A part, with each content control as Word fills it on opening. "Click here to enter text" is no value."""
    tree, stores = archive.tree(part), None
    for control in tree.iter("sdt"):
        settings, text = _properties_of(control.find("sdtPr")), None
        if "dataBinding" in settings and not settings.keys().isdisjoint(_BOUND_AS_TEXT):
            stores = _data_stores(archive) if stores is None else stores
            text = _bound_text(control, settings["dataBinding"], stores)
        if text is None and _is_on(settings, "showingPlcHdr"):
            text = ""
        for number, piece in enumerate(control.iter("t") if text is not None else ()):
            piece.text = "" if number else text
    return tree


def _data_stores(archive: Archive) -> dict[str, Element]:
    """The XML that controls may be bound to, by its id."""
    stores = {name: archive.tree(part) for name, part in _BUILT_IN_STORES.items() if part in archive}
    for part in (name for name in archive.names if re.fullmatch(r"(?i)customXml/item\d*\.xml", name)):
        for about in archive.related(part, "customXmlProps"):
            stores[archive.tree(about).get("itemID", "").upper()] = archive.tree(part)
    return stores


def _bound_text(control: Element, binding: dict[str, str], stores: dict[str, Element]) -> str | None:
    """None where the binding leads nowhere, and Word keeps the control's own text."""
    path, _, attribute = re.sub(r"[\w.-]+:", "", binding.get("xpath", "")).partition("/@")
    own = stores.get(binding.get("storeItemID", "").upper())
    top = Element("")
    top.extend(stores.values() if own is None else [own])
    if not re.fullmatch(r"(?:/[\w.-]+(?:\[[1-9]\d*\])?)+", path) or (node := top.find(f".{path}")) is None:
        return None
    value = node.get(attribute.partition("[")[0]) if attribute else node.text or ""
    if value is not None and (box := control.find("sdtPr/checkbox/checked")) is not None:
        box.set("val", value)
        return "☒" if value in ("1", "true") else "☐"
    entries = (entry for entry in control.iterfind("sdtPr/*/listItem") if value and entry.get("value") == value)
    return next((entry.get("displayText", value) for entry in entries), value)


@dataclass
class _Text:
    """A paragraph while it is read."""

    style: str
    runs: list[LetterRun] = field(default_factory=list)
    boxes: list[Block] = field(default_factory=list)


class _Reader:
    def __init__(self, archive: Archive, main: str) -> None:
        self.archive, self.main = archive, main
        self.styles, self.numbering = _Styles(self.part("styles")), _Numbering(self.part("numbering"))
        self.notes = {
            (note.tag, note.get("id")): note
            for kind in ("footnotes", "endnotes", "comments")
            for note in self.part(kind)
        }
        self.cited: list[tuple[Element, bool]] = []  # each with whether its mark is struck out
        self.fields: list[bool] = []  # for each open field, whether its result has begun
        self.pictures = 0
        self.embedded = 0

    def part(self, kind: str) -> Element:
        names = self.archive.related(self.main, kind)
        return self.archive.tree(names[0]) if names else Element(kind)

    def document(self, body: Element) -> Document:
        blocks = [*self.margins(body, "header"), Paragraph(), *self.blocks(body)]
        for number, (note, struck) in enumerate(self.cited, 1):
            runs = [LetterRun(f"({number}) ", struck), *runs_of(self.blocks(note, struck))]
            blocks.append(Paragraph(runs, apart=number == 1))
        blocks += self.margins(body, "footer")
        doubts = [Text("It holds an embedded file, such as a workbook, which was not read. Send that by itself.")]
        return Document([sheet_of(blocks, "docx")], doubts if self.embedded else [], pictures_note(self.pictures))

    def margins(self, body: Element, kind: str) -> list[Block]:
        """The page headers or footers, each once."""
        used = {reference.get("id") for reference in body.iter(f"{kind}Reference")}
        names = dict.fromkeys(link.part for link in self.archive.relationships(self.main) if link.id in used)
        parts = [self.blocks(_as_shown(self.archive, name)) for name in names]
        distinct = {passage_of(runs_of(blocks)): blocks for blocks in parts}
        return [block for blocks in distinct.values() for block in (Paragraph(), *blocks)]

    def blocks(self, parent: Element, struck: bool = False) -> list[Block]:
        blocks: list[Block] = []
        before: Properties = {}
        for element, deleted in _within(parent, ("p", "tbl", "altChunk"), struck):
            if element.tag == "altChunk":
                self.embedded += 1
            elif element.tag == "tbl":
                blocks.append(self.table(element, deleted))
            else:
                properties = self.styles.of_paragraph(element)
                blocks += self.paragraph(element, properties, _are_apart(before, properties), deleted)
                before = properties
        self.fields.clear()
        return blocks

    def paragraph(self, element: Element, properties: Properties, apart: bool, struck: bool) -> list[Block]:
        text = _Text(_value(element, "pPr/pStyle"))
        self.inline(element, text, struck)
        gone = struck or element.find("pPr/rPr/del") is not None
        if not gone and (mark := self.numbering.next_mark(properties)):
            shown = passage_of(text.runs)
            text.runs.insert(0, LetterRun(mark, struck=bool(shown.struck and not shown.shown)))
            if shown.hidden and not shown.shown:
                text.runs[0] = LetterRun(mark, hidden=True)
        return [Paragraph(text.runs, apart, "tabs" in properties), *text.boxes]

    def inline(self, parent: Element, text: _Text, struck: bool) -> None:
        for element, deleted in _within(parent, ("r", "sdt", "f", "sSup"), struck):
            if element.tag == "r":
                self.run(element, text, deleted)
            elif element.tag == "sdt":
                if element.find("sdtPr/checkbox") is not None:
                    checked = _value(element, "sdtPr/checkbox/checked") in ("1", "true")
                    text.runs.append(LetterRun("☒" if checked else "☐", deleted))
                else:
                    self.inline(element, text, deleted)
            else:  # a fraction or a power in an equation
                for part in element:
                    start = len(text.runs)
                    text.runs += {"num": [LetterRun(" ")], "den": [LetterRun("/", deleted)]}.get(part.tag, [])
                    self.inline(part, text, deleted)
                    if part.tag == "sup":
                        text.runs[start:] = [run._replace(raised=True) for run in text.runs[start:]]

    def run(self, run: Element, text: _Text, struck: bool) -> None:
        properties = self.styles.of_run(run.find("rPr"), text.style)
        rise = properties.get("position", {}).get("val", "")
        marks = LetterRun(
            "",
            struck or _is_on(properties, "strike") or _is_on(properties, "dstrike"),
            properties.get("vertAlign", {}).get("val") == "superscript"
            or (rise.isdigit() and int(rise) >= _LEAST_RISE),
            _is_on(properties, "vanish"),
        )
        for child in run:
            if child.tag in ("t", "delText") and all(self.fields):
                font = properties.get("rFonts", {}).get("ascii", "")
                text.runs.append(marks._replace(text=in_font((child.text or "").replace("\n", " "), font)))
            elif child.tag in _SIGNS:
                text.runs.append(marks._replace(text=_SIGNS[child.tag]))
            elif child.tag == "sym":
                text.runs.append(
                    marks._replace(text=in_font(chr(int(child.get("char", ""), 16)), child.get("font", "")))
                )
            elif child.tag == "fldChar":
                text.runs.append(marks._replace(text=self.field_mark(child)))
            elif child.tag.endswith("Reference"):
                text.runs.append(self.reference(child, marks))
            elif child.tag in ("drawing", "pict", "object", "AlternateContent"):
                self.drawing(child, text, marks.struck)
            elif child.tag == "ruby":
                self.inline(child, text, marks.struck)

    def reference(self, reference: Element, marks: LetterRun) -> LetterRun:
        """To a footnote, an endnote or a comment. Each is read once."""
        note = self.notes.pop((reference.tag.removesuffix("Reference"), reference.get("id")), None)
        if note is None:
            return marks
        if note.tag == "comment":
            return LetterRun("", comment=passage_of(runs_of(self.blocks(note))).shown)
        self.cited.append((note, marks.struck))
        return marks._replace(text=f"({len(self.cited)})", raised=True)

    def field_mark(self, mark: Element) -> str:
        """The boxes and lists of a form keep their state in the mark that opens the field."""
        kind = mark.get("fldCharType")
        if kind == "begin":
            self.fields.append(False)
        elif self.fields:
            self.fields[-1:] = [True] if kind == "separate" else []
        if (box := mark.find("ffData/checkBox")) is not None:
            state = _properties_of(box)
            return "☒" if _is_on(state, "checked" if "checked" in state else "default") else "☐"
        if entries := mark.findall("ffData/ddList/listEntry"):
            chosen = _value(mark, "ffData/ddList/result", _value(mark, "ffData/ddList/default", "0"))
            return entries[int(chosen)].get("val", "")
        return ""

    def drawing(self, drawing: Element, text: _Text, struck: bool) -> None:
        kinds = ("txbxContent", "blip", "imagedata", "OLEObject", "control", "chart", "relIds", "textpath")
        for element, deleted in _within(drawing, kinds, struck):
            if element.tag == "txbxContent":
                text.boxes += [Paragraph(), *self.blocks(element, deleted), Paragraph()]
            elif element.tag == "textpath":  # a watermark
                text.boxes.append(Paragraph([LetterRun(element.get("string", ""), deleted)]))
            elif element.tag in ("OLEObject", "control"):
                self.embedded += 1
            else:
                self.pictures += 1

    def table(self, element: Element, struck: bool) -> LetterTable:
        table = LetterTable()
        above: dict[int, TableCell] = {}
        for source, deleted in _within(element, ("tr",), struck):
            column = max(0, int(_value(source, "trPr/gridBefore", "0")))
            row, reaching = TableRow([TableCell(columns=column)] if column else []), {}
            for part, gone in _within(source, ("tc",), deleted or source.find("trPr/del") is not None):
                layout = _properties_of(part.find("tcPr"))
                blocks = self.blocks(part, gone or "cellDel" in layout)
                cell = TableCell(blocks, max(1, int(_value(part, "tcPr/gridSpan", "1"))))
                if _continues(layout, "vMerge", cell) and column in above and above[column].columns == cell.columns:
                    reaching[column] = above[column]
                    above[column].rows += 1
                elif _continues(layout, "hMerge", cell) and row.cells:
                    row.cells[-1].columns += cell.columns
                else:
                    row.cells.append(cell)
                    reaching[column] = cell
                column += cell.columns
            if _is_on(_properties_of(source.find("trPr")), "hidden"):
                for cell in row.cells:
                    cell.blocks = [as_hidden(cell.blocks)]
            table.rows.append(row)
            above = reaching
        return table


def _within(parent: Element, tags: tuple[str, ...], struck: bool) -> Iterator[tuple[Element, bool]]:
    """The outermost elements of these kinds, through any wrappers, each with whether it was deleted."""
    # Alternatives hold the same thing twice, for new and for old versions of Word.
    for child in parent[:1] if parent.tag == "AlternateContent" else parent:
        if child.tag in tags:
            yield child, struck
        elif not child.tag.endswith("Pr"):
            yield from _within(child, tags, struck or child.tag in ("del", "moveFrom"))


def _continues(layout: Properties, merge: str, cell: TableCell) -> bool:
    return merge in layout and layout[merge].get("val") != "restart" and not has_content(cell.blocks)


def _are_apart(above: Properties, below: Properties) -> bool:
    if all(paragraph.get("numId", {}).get("val", "0") != "0" for paragraph in (above, below)):
        return False
    if _is_on(below, "contextualSpacing") and above.get("pStyle") == below.get("pStyle"):
        return False
    return above.get("spacing", {}).get("after", "0") != "0" or below.get("spacing", {}).get("before", "0") != "0"


# The formatting that a paragraph or a run inherits, and the numbers of lists.


def _value(parent: Element | None, path: str, default: str = "") -> str:
    found = None if parent is None else parent.find(path)
    return default if found is None else found.get("val", default)


def _is_on(properties: Properties, name: str) -> bool:
    return name in properties and properties[name].get("val") not in ("0", "false", "off")


def _properties_of(element: Element | None) -> Properties:
    if element is None:
        return {}
    return {child.tag: child.attrib for child in (*element, *element.iterfind("numPr/*"))}


def _merged(layers: Iterable[Properties]) -> Properties:
    merged: Properties = {}
    for layer in layers:
        for name, attributes in layer.items():
            merged[name] = merged.get(name, {}) | attributes if name == "spacing" else attributes
    return merged


class _Styles:
    def __init__(self, styles: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in styles.iterfind("style")}
        usual = styles.find("style[@type='paragraph'][@default='1']")
        self._usual = "" if usual is None else usual.get("styleId", "")
        self._defaults = _properties_of(styles.find("docDefaults/pPrDefault/pPr"))
        self._inherited = cache(self._inherit)

    def of_paragraph(self, paragraph: Element) -> Properties:
        inherited = self._inherited(_value(paragraph, "pPr/pStyle", self._usual), "pPr")
        return _merged((self._defaults, inherited, _properties_of(paragraph.find("pPr"))))

    def of_run(self, own: Element | None, paragraph_style: str) -> Properties:
        inherited = self._inherited(paragraph_style or self._usual, "rPr")
        return inherited | self._inherited(_value(own, "rStyle"), "rPr") | _properties_of(own)

    def _inherit(self, name: str, kind: str) -> Properties:
        chain: list[Element] = []
        while name in self._styles and len(chain) < MOST_STYLE_DEPTH:
            chain.append(self._styles[name])
            name = _value(chain[-1], "basedOn")
        return _merged(_properties_of(style.find(kind)) for style in reversed(chain))


class _Numbering:
    """Lists that share a definition count on from each other, unless one says that it starts again."""

    def __init__(self, numbering: Element) -> None:
        self._definitions = {found.get("abstractNumId", ""): found for found in numbering.iterfind("abstractNum")}
        self._lists = {found.get("numId", ""): found for found in numbering.iterfind("num")}
        self._counts: dict[str, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def next_mark(self, paragraph: Properties) -> str:
        name, depth = paragraph.get("numId", {}).get("val", ""), int(paragraph.get("ilvl", {}).get("val", 0))
        if name not in self._lists or not 0 <= depth < 9 or (level := self._level(name, depth)) is None:
            return ""
        if _value(level, "numFmt") == "bullet":
            return "- "
        counts = self._counts.setdefault(_value(self._lists[name], "abstractNumId"), {})
        restart = _value(self._lists[name], f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart and (name, depth) not in self._begun:
            counts[depth] = int(restart)
        else:
            counts[depth] = counts.get(depth, int(_value(level, "start", "1")) - 1) + 1
        self._begun.add((name, depth))
        for deeper in range(depth + 1, 9):
            counts.pop(deeper, None)
        mark = _value(level, "lvlText")[:100]
        for outer in range(depth + 1):
            definition = self._level(name, outer)
            count = counts.get(outer, int(_value(definition, "start", "1")))
            mark = mark.replace(f"%{outer + 1}", numeral(count, _NUMERALS.get(_value(definition, "numFmt"), "1")))
        return f"{mark} " if mark and _value(level, "numFmt") != "none" else ""

    def _level(self, name: str, depth: int) -> Element | None:
        own = self._lists[name].find(f"lvlOverride[@ilvl='{depth}']/lvl")
        definition = self._definitions.get(_value(self._lists[name], "abstractNumId"))
        return own if own is not None or definition is None else definition.find(f"lvl[@ilvl='{depth}']")

"""Reads Word documents from their XML, since python-docx leaves out tracked changes, content controls, notes and boxes.

The body is paragraphs (`p`) and tables (`tbl`, `tr`, `tc`). A paragraph is runs (`r`) of text (`t`).
Each keeps its properties in a child whose name ends in `Pr`, such as `pPr`.
"""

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
_LEAST_RISE = 4  # half points, for text that is lifted by hand to count as raised
MOST_STYLE_DEPTH = 20
_LIST_LEVELS = 9
_NUMERALS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01"}
_BOUND_AS_TEXT = ("text", "dropDownList", "comboBox", "checkbox")
_BUILT_IN_STORES = {
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": "docProps/core.xml",
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}": "docProps/app.xml",
}

Properties = dict[str, dict[str, str]]  # the attributes of each property
CellsByColumn = dict[int, TableCell]


def read_docx(data: bytes) -> Document:
    with refusing_damage():
        archive = Archive(data)
        main = archive.main_part()
        body = _as_shown(archive, main).find("body") if main else None
        if main is None or body is None:
            raise InputError(Text("It is not a Word document."))
        return _Reader(archive, main).document(body)


def _as_shown(archive: Archive, part: str) -> Element:
    """Parses a part, and fills each content control (`sdt`) as Word does on opening the file.

    A control that is bound to data shows that data, whatever text it stores. "Click here to enter text" is no value.
    """
    tree = archive.tree(part)
    stores = None
    for control in tree.iter("sdt"):
        settings = _properties_of(control.find("sdtPr"))
        text = None
        if "dataBinding" in settings and not settings.keys().isdisjoint(_BOUND_AS_TEXT):
            if stores is None:
                stores = _data_stores(archive)
            text = _bound_text(control, settings["dataBinding"], stores)
        if text is None and _is_on(settings, "showingPlcHdr"):
            text = ""
        if text is not None:
            for index, piece in enumerate(control.iter("t")):
                piece.text = text if index == 0 else ""
    return tree


def _data_stores(archive: Archive) -> dict[str, Element]:
    """Returns the XML that controls may be bound to, by its id."""
    stores = {name: archive.tree(part) for name, part in _BUILT_IN_STORES.items() if part in archive}
    for part in (name for name in archive.names if re.fullmatch(r"(?i)customXml/item\d*\.xml", name)):
        for about in archive.related(part, "customXmlProps"):
            stores[archive.tree(about).get("itemID", "").upper()] = archive.tree(part)
    return stores


def _bound_text(control: Element, binding: dict[str, str], stores: dict[str, Element]) -> str | None:
    """Returns what a bound control shows. If the binding leads nowhere, Word keeps the control's own text."""
    value = _bound_value(binding, stores)
    if value is None:
        return None
    box = control.find("sdtPr/checkbox/checked")
    if box is not None:
        box.set("val", value)
        return "☒" if value in ("1", "true") else "☐"
    for entry in control.iterfind("sdtPr/*/listItem"):  # a list stores a key, and shows its entry's text
        if value and entry.get("value") == value:
            return entry.get("displayText", value)
    return value


def _bound_value(binding: dict[str, str], stores: dict[str, Element]) -> str | None:
    """Follows a plain XPath such as /ns0:order[1]/ns0:inlet[1]/@unit. If its store is unknown, Word tries them all."""
    path, _, attribute = re.sub(r"[\w.-]+:", "", binding.get("xpath", "")).partition("/@")
    if not re.fullmatch(r"(?:/[\w.-]+(?:\[[1-9]\d*\])?)+", path):
        return None
    store = stores.get(binding.get("storeItemID", "").upper())
    top = Element("")
    top.extend(stores.values() if store is None else [store])
    node = top.find(f".{path}")
    if node is None:
        return None
    return node.get(attribute.partition("[")[0]) if attribute else node.text or ""


@dataclass
class _OpenParagraph:
    """A paragraph while it is read."""

    style: str
    runs: list[LetterRun] = field(default_factory=list)
    boxes: list[Block] = field(default_factory=list)  # the text boxes that are anchored in it


class _Reader:
    def __init__(self, archive: Archive, main: str) -> None:
        self.archive, self.main = archive, main
        self.styles = _Styles(self.part("styles"))
        self.numbering = _Numbering(self.part("numbering"))
        self.notes = {
            (note.tag, note.get("id")): note
            for kind in ("footnotes", "endnotes", "comments")
            for note in self.part(kind)
        }
        self.cited: list[tuple[Element, bool]] = []  # the notes met so far, each with whether its mark is struck out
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
        doubts = []
        if self.embedded:
            doubts = [Text("It holds an embedded file, such as a workbook, which was not read. Send that by itself.")]
        return Document([sheet_of(blocks, "docx")], doubts, pictures_note(self.pictures))

    def margins(self, body: Element, kind: str) -> list[Block]:
        """Returns the page headers or the footers. Each section has its own, so equal ones are given once."""
        used = {reference.get("id") for reference in body.iter(f"{kind}Reference")}
        names = dict.fromkeys(link.part for link in self.archive.relationships(self.main) if link.id in used)
        parts = [self.blocks(_as_shown(self.archive, name)) for name in names]
        distinct = {passage_of(runs_of(blocks)): blocks for blocks in parts}
        return [block for blocks in distinct.values() for block in (Paragraph(), *blocks)]

    def blocks(self, parent: Element, struck: bool = False) -> list[Block]:
        blocks: list[Block] = []
        before: Properties = {}
        for element, deleted in _within(parent, ("p", "tbl", "altChunk"), struck):
            if element.tag == "altChunk":  # another file, which Word merges in on opening
                self.embedded += 1
            elif element.tag == "tbl":
                blocks.append(self.table(element, deleted))
            else:
                properties = self.styles.of_paragraph(element)
                blocks += self.paragraph(element, properties, _has_space_between(before, properties), deleted)
                before = properties
        self.fields.clear()
        return blocks

    def paragraph(self, element: Element, properties: Properties, apart: bool, struck: bool) -> list[Block]:
        text = _OpenParagraph(_value(element, "pPr/pStyle"))
        self.inline(element, text, struck)
        # A list's numbers are not stored, but counted. A deleted paragraph takes none.
        is_deleted = struck or element.find("pPr/rPr/del") is not None
        mark = "" if is_deleted else self.numbering.next_mark(properties)
        if mark:
            text.runs.insert(0, _list_mark_run(mark, text.runs))
        return [Paragraph(text.runs, apart, "tabs" in properties), *text.boxes]

    def inline(self, parent: Element, text: _OpenParagraph, struck: bool) -> None:
        for element, deleted in _within(parent, ("r", "sdt", "f", "sSup"), struck):
            if element.tag == "r":
                self.run(element, text, deleted)
            elif element.tag != "sdt":
                self.equation(element, text, deleted)
            elif element.find("sdtPr/checkbox") is not None:
                checked = _value(element, "sdtPr/checkbox/checked") in ("1", "true")
                text.runs.append(LetterRun("☒" if checked else "☐", deleted))
            else:
                self.inline(element, text, deleted)

    def equation(self, element: Element, text: _OpenParagraph, struck: bool) -> None:
        """Reads a fraction (`f`) or a power (`sSup`), whose digits would otherwise run together."""
        for part in element:
            start = len(text.runs)
            if part.tag == "num":
                text.runs.append(LetterRun(" "))
            elif part.tag == "den":
                text.runs.append(LetterRun("/", struck))
            self.inline(part, text, struck)
            if part.tag == "sup":
                text.runs[start:] = [run._replace(raised=True) for run in text.runs[start:]]

    def run(self, run: Element, text: _OpenParagraph, struck: bool) -> None:
        properties = self.styles.of_run(run.find("rPr"), text.style)
        marks = _marks_of(properties, struck)
        for child in run:
            if child.tag in ("t", "delText") and all(self.fields):
                font = properties.get("rFonts", {}).get("ascii", "")
                text.runs.append(marks._replace(text=in_font((child.text or "").replace("\n", " "), font)))
            elif child.tag in _SIGNS:
                text.runs.append(marks._replace(text=_SIGNS[child.tag]))
            elif child.tag == "sym":
                symbol = chr(int(child.get("char", ""), 16))
                text.runs.append(marks._replace(text=in_font(symbol, child.get("font", ""))))
            elif child.tag == "fldChar":
                text.runs.append(marks._replace(text=self.field_mark(child)))
            elif child.tag.endswith("Reference"):
                text.runs.append(self.reference(child, marks))
            elif child.tag in ("drawing", "pict", "object", "AlternateContent"):
                self.drawing(child, text, marks.struck)
            elif child.tag == "ruby":
                self.inline(child, text, marks.struck)

    def reference(self, reference: Element, marks: LetterRun) -> LetterRun:
        """Returns the mark of a footnote or an endnote, or a run that carries a comment. Each is read once."""
        note = self.notes.pop((reference.tag.removesuffix("Reference"), reference.get("id")), None)
        if note is None:
            return marks
        if note.tag == "comment":
            return LetterRun("", comment=passage_of(runs_of(self.blocks(note))).shown)
        self.cited.append((note, marks.struck))
        return marks._replace(text=f"({len(self.cited)})", raised=True)

    def field_mark(self, mark: Element) -> str:
        """Follows a field, which is: "begin", its instructions, "separate", the result that is shown, and "end".

        The tick boxes and lists of old forms have no result. Their state is in the opening mark, and is returned.
        """
        kind = mark.get("fldCharType")
        if kind == "begin":
            self.fields.append(False)
        elif self.fields and kind == "separate":
            self.fields[-1] = True
        elif self.fields:
            self.fields.pop()
        box = mark.find("ffData/checkBox")
        if box is not None:
            state = _properties_of(box)
            setting = "checked" if "checked" in state else "default"
            return "☒" if _is_on(state, setting) else "☐"
        if entries := mark.findall("ffData/ddList/listEntry"):
            chosen = _value(mark, "ffData/ddList/result", _value(mark, "ffData/ddList/default", "0"))
            return entries[int(chosen)].get("val", "")
        return ""

    def drawing(self, drawing: Element, text: _OpenParagraph, struck: bool) -> None:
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
        above: CellsByColumn = {}
        for source, deleted in _within(element, ("tr",), struck):
            row, above = self.table_row(source, above, deleted or source.find("trPr/del") is not None)
            if _is_on(_properties_of(source.find("trPr")), "hidden"):
                for cell in row.cells:
                    cell.blocks = [as_hidden(cell.blocks)]
            table.rows.append(row)
        return table

    def table_row(self, source: Element, above: CellsByColumn, struck: bool) -> tuple[TableRow, CellsByColumn]:
        """Returns the row, and the cells that the next row may continue.

        Word stores a merged cell as its first cell, followed by empty ones that are marked `vMerge` or `hMerge`.
        """
        row = TableRow()
        column = max(0, int(_value(source, "trPr/gridBefore", "0")))  # a row may skip its first columns
        if column:
            row.cells.append(TableCell(columns=column))
        open_below = {}
        for element, deleted in _within(source, ("tc",), struck):
            properties = _properties_of(element.find("tcPr"))
            blocks = self.blocks(element, deleted or "cellDel" in properties)
            cell = TableCell(blocks, max(1, int(_value(element, "tcPr/gridSpan", "1"))))
            if _continues(properties, "vMerge", cell) and column in above and above[column].columns == cell.columns:
                open_below[column] = above[column]
                above[column].rows += 1
            elif _continues(properties, "hMerge", cell) and row.cells:
                row.cells[-1].columns += cell.columns
            else:
                row.cells.append(cell)
                open_below[column] = cell
            column += cell.columns
        return row, open_below


def _marks_of(properties: Properties, deleted: bool) -> LetterRun:
    """Returns an empty run that is struck out, raised or hidden as the properties say."""
    rise = _setting(properties, "position", "")
    is_raised = _setting(properties, "vertAlign", "") == "superscript" or (rise.isdigit() and int(rise) >= _LEAST_RISE)
    is_struck = deleted or _is_on(properties, "strike") or _is_on(properties, "dstrike")
    return LetterRun("", is_struck, is_raised, _is_on(properties, "vanish"))


def _list_mark_run(mark: str, runs: list[LetterRun]) -> LetterRun:
    """A list's number is hidden or struck out if all its text is."""
    passage = passage_of(runs)
    if passage.shown:
        return LetterRun(mark)
    return LetterRun(mark, hidden=True) if passage.hidden else LetterRun(mark, struck=bool(passage.struck))


def _within(parent: Element, tags: tuple[str, ...], struck: bool) -> Iterator[tuple[Element, bool]]:
    """Yields the outermost elements of these kinds, through any wrappers, each with whether it was deleted."""
    # Alternatives hold the same thing twice, for new and for old versions of Word.
    for child in parent[:1] if parent.tag == "AlternateContent" else parent:
        if child.tag in tags:
            yield child, struck
        elif not child.tag.endswith("Pr"):
            yield from _within(child, tags, struck or child.tag in ("del", "moveFrom"))


def _continues(properties: Properties, merge: str, cell: TableCell) -> bool:
    return merge in properties and properties[merge].get("val") != "restart" and not has_content(cell.blocks)


def _has_space_between(above: Properties, below: Properties) -> bool:
    if _setting(above, "numId", "0") != "0" and _setting(below, "numId", "0") != "0":
        return False  # both are entries of a list
    if _is_on(below, "contextualSpacing") and above.get("pStyle") == below.get("pStyle"):
        return False  # "Don't add space between paragraphs of the same style"
    return above.get("spacing", {}).get("after", "0") != "0" or below.get("spacing", {}).get("before", "0") != "0"


# The formatting that a paragraph or a run inherits, and the numbers of lists.


def _value(parent: Element | None, path: str, default: str = "") -> str:
    element = None if parent is None else parent.find(path)
    return default if element is None else element.get("val", default)


def _setting(properties: Properties, name: str, default: str) -> str:
    return properties.get(name, {}).get("val", default)


def _is_on(properties: Properties, name: str) -> bool:
    """A property with no value is on."""
    return name in properties and properties[name].get("val") not in ("0", "false", "off")


def _properties_of(element: Element | None) -> Properties:
    if element is None:
        return {}
    return {child.tag: child.attrib for child in (*element, *element.iterfind("numPr/*"))}


def _merged(layers: Iterable[Properties]) -> Properties:
    """A later layer replaces a property whole, except that the spaces before and after are inherited one by one."""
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

    def of_run(self, direct: Element | None, paragraph_style: str) -> Properties:
        inherited = self._inherited(paragraph_style or self._usual, "rPr")
        return inherited | self._inherited(_value(direct, "rStyle"), "rPr") | _properties_of(direct)

    def _inherit(self, name: str, kind: str) -> Properties:
        chain: list[Element] = []
        while name in self._styles and len(chain) < MOST_STYLE_DEPTH:
            chain.append(self._styles[name])
            name = _value(chain[-1], "basedOn")
        return _merged(_properties_of(style.find(kind)) for style in reversed(chain))


class _Numbering:
    """Lists that share a definition count on from each other, unless one says that it starts again."""

    def __init__(self, numbering: Element) -> None:
        self._definitions = {entry.get("abstractNumId", ""): entry for entry in numbering.iterfind("abstractNum")}
        self._lists = {entry.get("numId", ""): entry for entry in numbering.iterfind("num")}
        self._counts: dict[str, dict[int, int]] = {}  # by definition and level, the last number given
        self._begun: set[tuple[str, int]] = set()

    def next_mark(self, paragraph: Properties) -> str:
        """Counts the paragraph, and returns its mark, such as "2.a) ". It is empty outside a list."""
        name = _setting(paragraph, "numId", "")
        depth = int(_setting(paragraph, "ilvl", "0"))
        level = self._level(name, depth) if name in self._lists and 0 <= depth < _LIST_LEVELS else None
        if level is None:
            return ""
        if _value(level, "numFmt") == "bullet":
            return "- "
        counts = self._count(name, depth, level)
        mark = _value(level, "lvlText")[:100]  # such as "%1.%2)", with a number for each level
        for outer in range(depth + 1):
            definition = self._level(name, outer)
            count = counts.get(outer, int(_value(definition, "start", "1")))
            mark = mark.replace(f"%{outer + 1}", numeral(count, _NUMERALS.get(_value(definition, "numFmt"), "1")))
        return f"{mark} " if mark and _value(level, "numFmt") != "none" else ""

    def _count(self, name: str, depth: int, level: Element) -> dict[int, int]:
        """Counts one more at this depth, and starts the deeper levels again."""
        counts = self._counts.setdefault(_value(self._lists[name], "abstractNumId"), {})
        restart = _value(self._lists[name], f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart and (name, depth) not in self._begun:
            counts[depth] = int(restart)
        else:
            counts[depth] = counts.get(depth, int(_value(level, "start", "1")) - 1) + 1
        self._begun.add((name, depth))
        for deeper in range(depth + 1, _LIST_LEVELS):
            counts.pop(deeper, None)
        return counts

    def _level(self, name: str, depth: int) -> Element | None:
        override = self._lists[name].find(f"lvlOverride[@ilvl='{depth}']/lvl")
        if override is not None:
            return override
        definition = self._definitions.get(_value(self._lists[name], "abstractNumId"))
        return None if definition is None else definition.find(f"lvl[@ilvl='{depth}']")

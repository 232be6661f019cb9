"""Web pages: ERP exports, workbooks saved as a page, and the bodies of e-mails. Nothing is ever fetched."""

import re
from typing import NamedTuple

from configurator.encodings import decode, decode_declared
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.html_cells import drop_stray_hidden_cells, holds_cells, take_stored_number
from configurator.reading.formats.html_tree import BLOCKS, Element, Page, Style
from configurator.reading.formats.letter import (
    Block,
    Paragraph,
    Run,
    Table,
    TableCell,
    TableRow,
    has_content,
    pictures_note,
    sheet_of,
)
from configurator.reading.formats.sheet import Document
from configurator.reading.formats.symbols import in_font, numeral

_CHARSET = re.compile(rb"""<(?:meta[^<>]{0,200}charset|\?xml[^<>]{0,40}encoding)\s*=\s*["']?([\w.:-]+)""", re.I)
_NOT_TEXT = {"script", "style", "title", "template", "xml", "datalist", "noframes"}
_SPACED = {"p", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "blockquote", "pre", "ul", "ol", "dl", "caption"}


class _Marks(NamedTuple):
    struck: bool = False
    raised: bool = False
    hidden: bool = False
    font: str = ""
    keeps_lines: bool = False


def read_html(data: bytes, encoding: str | None = None) -> Document:
    text, doubt = decode(data, encoding) if encoding is not None else decode_declared(data, _declared(data))
    reader = _Reader(Page(text))
    blocks: list[Block] = []
    reader.children(reader.page.root, _Marks(), blocks)
    if reader.frames and not has_content(blocks):
        raise InputError(Text("This page only points to other files. Save the workbook as XLSX, and send that."))
    doubts = [doubt] if doubt else []
    if reader.frames:
        doubts.append(Text("The page shows other files in frames, which were not read."))
    return Document([sheet_of(blocks, "html")], doubts, pictures_note(reader.pictures))


def _declared(data: bytes) -> str | None:
    """A label that can be read as ASCII is wrong if it says UTF-16."""
    found = _CHARSET.search(data, 0, 8192)
    return found[1].decode() if found and not re.match(rb"(?i)utf-?(16|32)", found[1]) else None


class _Reader:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.pictures = 0
        self.frames = 0
        self.lists: list[tuple[str, int]] = []  # for each open list, its style and last number
        self.item_begins = False  # its mark is written, and waits for its text

    def children(self, element: Element, marks: _Marks, blocks: list[Block]) -> None:
        for child in element.children:
            self.node(child, marks, blocks)

    def node(self, node: Element | str, marks: _Marks, blocks: list[Block]) -> None:
        if isinstance(node, str):
            text = node if marks.keeps_lines else re.sub(r"[ \t\r\n\f]+", " ", node)
            _add(blocks, in_font(text, marks.font), marks)
            self.item_begins &= text.isspace()
            return
        if node.tag in _NOT_TEXT:
            return
        style = self.page.style(node)
        marks = _marked(marks, node, style)
        if node.tag == "table":
            self.table(node, marks, blocks)
        elif node.tag in BLOCKS:
            self.block(node, style, marks, blocks)
        elif "mso-tab-count" in node.attributes.get("style", ""):
            _add(blocks, "\t" * min(_whole(node.attributes["style"].partition("mso-tab-count:")[2], 1), 20), marks)
        elif (shown := self.shown_for(node)) is not None:
            _add(blocks, shown, marks)
        else:
            self.children(node, marks, blocks)

    def shown_for(self, element: Element) -> str | None:
        """What stands for an element that is not its own text."""
        attributes = element.attributes
        self.pictures += element.tag in ("img", "svg", "object", "embed")
        self.frames += element.tag in ("frame", "iframe")
        if element.tag == "input":
            kind = attributes.get("type", "").lower()
            if kind in ("checkbox", "radio"):
                return " ☒ " if "checked" in attributes else " ☐ "
            return "" if kind in ("hidden", "submit", "button", "reset", "password") else attributes.get("value", "")
        if element.tag == "select":
            groups = [element, *(child for child in element.children if isinstance(child, Element))]
            options = [
                configuration
                for group in groups
                for configuration in group.children
                if isinstance(configuration, Element) and configuration.tag == "option"
            ]
            chosen = [option for option in options if "selected" in option.attributes] or options[:1]
            return ", ".join(" ".join(option.text().split()) for option in chosen)
        return "\n" if element.tag == "br" else None

    def block(self, element: Element, style: Style, marks: _Marks, blocks: list[Block]) -> None:
        margin = style.get("margin-bottom", style.get("margin", ""))
        close = re.fullmatch(r"0?\.?0+1?[a-z]*", margin) or (not margin and ".msonormal" in element.names())
        listed = self.lists or "mso-list:" in element.attributes.get("style", "")
        apart = element.tag in _SPACED and not close and not listed
        if not self.item_begins:
            _break(blocks, apart)
        is_list = element.tag in ("ul", "ol")
        if is_list:
            kind = element.attributes.get("type", "1") if element.tag == "ol" else "-"
            self.lists.append((kind, _whole(element.attributes.get("start", ""), 1) - 1))
        if element.tag == "li":
            _add(blocks, self.list_mark(element), marks)
            self.item_begins = True
        self.children(element, marks, blocks)
        if is_list:
            self.lists.pop()
        self.item_begins = False
        _break(blocks, apart)

    def list_mark(self, item: Element) -> str:
        kind, last = self.lists[-1] if self.lists else ("-", 0)
        if kind == "-":
            return "- "
        self.lists[-1] = (kind, _whole(item.attributes.get("value", ""), last + 1))
        return f"{numeral(self.lists[-1][1], kind)}. "

    def table(self, element: Element, marks: _Marks, blocks: list[Block]) -> None:
        """What stands in a table but in no cell comes before it, as in a browser."""
        groups: dict[str, list[TableRow]] = {"thead": [], "tbody": [], "tfoot": []}
        self.rows(element, marks, groups["tbody"], groups, blocks)
        rows = [row for group in groups.values() for row in group if row.cells or row is not group[-1]]
        drop_stray_hidden_cells(rows)
        blocks.append(Table(rows))

    def rows(
        self,
        parent: Element,
        marks: _Marks,
        rows: list[TableRow],
        groups: dict[str, list[TableRow]],
        before: list[Block],
    ) -> None:
        for child in parent.children:
            if isinstance(child, str) or child.tag in _NOT_TEXT or not holds_cells(child):
                if not isinstance(child, str) or child.strip():
                    self.node(child, marks, before)
                continue
            own = _marked(marks, child, self.page.style(child))
            if child.tag == "tr" or (child.tag in ("td", "th") and not rows):
                rows.append(TableRow())
            if child.tag in ("td", "th"):
                self.cell(child, own._replace(hidden=marks.hidden), own.hidden and not marks.hidden, rows[-1])
            elif child.tag in groups:
                group: list[TableRow] = []
                self.rows(child, own, group, groups, before)
                for number, row in enumerate(group):
                    for cell in row.cells:
                        cell.rows = min(cell.rows, len(group) - number)
                groups[child.tag] += group
            else:
                self.rows(child, own, rows, groups, before)

    def cell(self, element: Element, marks: _Marks, hidden: bool, row: TableRow) -> None:
        attributes = element.attributes
        columns, rows = _whole(attributes.get("colspan", ""), 1), _whole(attributes.get("rowspan", ""), 1)
        cell = TableCell([], max(columns, 1), rows or 1_000_000, hidden=hidden)
        self.children(element, marks, cell.blocks)
        row.cells.append(cell)
        if (stored := attributes.get("x:num", attributes.get("sdval"))) is not None:
            take_stored_number(stored, cell, row)


def _marked(marks: _Marks, element: Element, style: Style) -> _Marks:
    tag = element.tag
    font = style.get("font-family", element.attributes.get("face", marks.font))
    return _Marks(
        marks.struck or tag in ("s", "strike", "del") or "line-through" in style.get("text-decoration", ""),
        marks.raised or tag == "sup" or style.get("vertical-align") == "super",
        marks.hidden
        or style.get("display") == "none"
        or style.get("visibility") in ("hidden", "collapse")
        or "hidden" in element.attributes,
        font.partition(",")[0].strip("\"' "),
        marks.keeps_lines or tag in ("pre", "textarea") or style.get("white-space", "").startswith("pre"),
    )


def _add(blocks: list[Block], text: str, marks: _Marks) -> None:
    if not blocks or not isinstance(last := blocks[-1], Paragraph):
        blocks.append(last := Paragraph())
    if last.runs or text.strip(" "):
        last.runs.append(Run(text, marks.struck, marks.raised, marks.hidden))


def _break(blocks: list[Block], apart: bool) -> None:
    """Starts a paragraph, unless one has just begun."""
    if blocks and isinstance(last := blocks[-1], Paragraph):
        if not last.runs:
            last.apart |= apart
            return
        while last.runs and last.runs[-1].text == " ":
            last.runs.pop()
        if last.runs and last.runs[-1].text == "\n":  # a browser shows no line for it
            last.runs.pop()
    blocks.append(Paragraph(apart=apart))


def _whole(text: str, default: int) -> int:
    found = re.match(r"\s*([0-9]{1,7})", text)
    return int(found[1]) if found else default

"""Web pages: ERP exports, workbooks saved as a page, and the bodies of e-mails. Nothing is ever fetched."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from configurator.encodings import decode, decode_declared
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.letter import (
    MOST_COLUMNS,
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
    too_many_columns,
)
from configurator.reading.formats.sheet import Document
from configurator.reading.formats.symbols import in_font, numeral
from configurator.reading.values.cells import Number

MOST_ELEMENTS = 1_500_000
MOST_DEPTH = 150
MOST_RULES_FOR_A_NAME = 50

_BLOCKS = frozenset(
    re.findall(
        r"\w+",
        "address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form "
        "h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table ul",
    )
)
_VOID = {"area", "base", "br", "col", "embed", "frame", "hr", "img", "input", "link", "meta", "source", "wbr"}
_GROUPS = {"thead", "tbody", "tfoot"}
_CELLS = {"td", "th", "caption"}
_TABLE_PARTS = {"table", "tr", "colgroup", *_GROUPS, *_CELLS}
# A tag ends an open one of the first set, unless one of the second set was opened since.
_ENDS: dict[str, tuple[Collection[str], Collection[str]]] = {
    **dict.fromkeys(_BLOCKS, ({"p"}, _TABLE_PARTS)),
    **dict.fromkeys(("td", "th"), (_CELLS, {"table"})),
    **dict.fromkeys(_GROUPS, ({"tr", *_CELLS, *_GROUPS}, {"table"})),
    **dict.fromkeys(("dd", "dt"), ({"dd", "dt"}, {"dl", *_TABLE_PARTS})),
    "tr": ({"tr", *_CELLS}, {"table"}),
    "li": ({"li"}, {"ul", "ol", *_TABLE_PARTS}),
    "option": ({"option"}, {"select"}),
}
_SELECTOR = re.compile(r"([a-z][a-z0-9]*)?((?:[.#][\w-]+)*)")
_PROPERTIES = (
    *("text-decoration", "display", "visibility", "font-family", "margin", "white-space"),
    *("vertical-align", "position", "top", "bottom", "mso-text-raise"),
)
_LEAST_LIFT = {"pt": 2, "px": 3, "em": 0.2, "%": 20}

Style = dict[str, str]
_CHARSET = re.compile(rb"""<(?:meta[^<>]{0,200}charset|\?xml[^<>]{0,40}encoding)\s*=\s*["']?([\w.:-]+)""", re.I)
_NOT_TEXT = {"script", "style", "title", "template", "xml", "datalist", "noframes"}
_SPACED = {"p", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "blockquote", "pre", "ul", "ol", "dl", "caption"}
_FIGURE = re.compile(r"([-+]?[0-9](?:[0-9.,' ]*[0-9])?) ?([^\W\d].*|[°\"#].*)?")


def read_html(data: bytes, encoding: str | None = None) -> Document:
    text, doubt = decode(data, encoding) if encoding is not None else decode_declared(data, _declared(data))
    reader = _Reader(HtmlPage(text))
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


# The tree, with unclosed tags ended where a browser ends them, and each element's style.
# lxml's tree will not do: it drops what follows </html>, and moves a paragraph out of the <s> that strikes it.


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    parent: "Element | None" = None
    children: list["Element | str"] = field(default_factory=list)

    def names(self) -> set[str]:
        """As a selector writes them."""
        classes = self.attributes.get("class", "").lower().split()
        return {self.tag, f"#{self.attributes.get('id', '').lower()}", *(f".{name}" for name in classes)}

    def elements(self) -> Iterator["Element"]:
        return (child for child in self.children if isinstance(child, Element))

    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text() for child in self.children)


class HtmlPage(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.root = Element("", {})
        self._open = [self.root]
        self._size = 0
        self._rules: dict[str, list[tuple[tuple[int, ...], list[set[str]], Style]]] = defaultdict(list)
        # Office's <![if ...]> marks are no HTML, and the parser rescans the rest for each tag that never ends.
        text = re.sub(r"<!\[(?:if|endif)[^<>]*\]>", "", text).replace("<![", "<!x[")
        body, end, tail = text.rpartition(">")
        self.feed(body + end + tail.replace("<", "&lt;"))
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("html", "head", "body", "colgroup"):
            return
        if tag in _ENDS:
            self._end(*_ENDS[tag], outermost=True)
        if tag == "table" and self._open[-1].tag in _TABLE_PARTS - _CELLS:
            self._end({"table"}, ())
        if tag in ("tr", "td", "th") and not any(element.tag == "table" for element in reversed(self._open)):
            self.handle_starttag("table", [])  # a fragment from the clipboard
        element = Element(tag, {name: value or "" for name, value in reversed(attrs)}, self._open[-1])
        self._open[-1].children.append(element)
        # Old pages open a font on each line, and close none.
        if tag not in _VOID and not (tag in ("font", "b", "i", "u", "a") and len(self._open) > MOST_DEPTH // 2):
            self._open.append(element)
        self._size += 1
        if tag in _CELLS and len(self._open[-2].children) > 4 * MOST_COLUMNS and self._open[-2].tag == "tr":
            raise too_many_columns()  # with room for the spaces between its cells
        if self._size > MOST_ELEMENTS or len(self._open) > MOST_DEPTH:
            raise InputError(Text("The page is too large, or nested too deeply. Split it."))

    def handle_endtag(self, tag: str) -> None:
        if tag == "br":
            self.handle_starttag(tag, [])
        elif tag in _TABLE_PARTS:
            self._end({"td", "th"} if tag in ("td", "th") else {tag}, {"table"})
        else:
            self._end({tag}, _TABLE_PARTS)

    def handle_data(self, data: str) -> None:
        if self._open[-1].tag == "style":
            self._add_rules(data)
        self._open[-1].children.append(data)

    def _end(self, tags: Collection[str], barriers: Collection[str], outermost: bool = False) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            tag = self._open[depth].tag
            if tag in tags:
                del self._open[depth:]
                if not outermost:
                    return
            elif tag in barriers:
                return

    def _add_rules(self, css: str) -> None:
        css = re.sub(r"/\*.*?(?:\*/|$)|<!--|-->", "", css.lower(), flags=re.DOTALL)
        depth, selectors = 0, ""
        for text, brace in re.findall(r"([^{}]*)([{}]|$)", css):
            if brace == "{" and not depth:
                selectors = text.rpartition(";")[2]
            elif brace == "}" and depth == 1 and (style := _declarations(text)):  # not those within @media
                for selector in selectors.split(","):
                    self._add_rule(selector.replace(">", " ").split(), style)
            depth = max(0, depth + (1 if brace == "{" else -1))

    def _add_rule(self, steps: list[str], style: Style) -> None:
        if steps and all(map(_SELECTOR.fullmatch, steps)):
            names = [re.findall(r"[.#]?[\w-]+", step) for step in steps if step not in ("html", "body")]
            if names and len(rules := self._rules[names[-1][-1]]) < MOST_RULES_FOR_A_NAME:
                self._size += 1
                weight = (*(" ".join(steps).count(sign) for sign in "#."), len(steps), self._size)
                rules.append((weight, [set(step) for step in names], style))

    def style(self, element: Element) -> Style:
        style: Style = {}
        if self._rules:
            rules = [rule for name in element.names() for rule in self._rules.get(name, ())]
            for _, steps, declared in sorted(rules, key=lambda rule: rule[0]):
                if _matches(element, steps):
                    style |= declared
        if "style" in element.attributes:
            style |= _declarations(element.attributes["style"].lower())
        return style


def _matches(element: Element, steps: list[set[str]]) -> bool:
    *outer, own = steps
    if not own <= element.names():
        return False
    ancestor = element.parent
    while outer and ancestor:
        if outer[-1] <= ancestor.names():
            outer.pop()
        ancestor = ancestor.parent
    return not outer


def _declarations(css: str) -> Style:
    pairs = (declaration.partition(":") for declaration in css.replace("!important", "").split(";"))
    return {
        name.strip().removesuffix("-line"): value.strip()
        for name, _, value in pairs
        if name.strip().startswith(_PROPERTIES)
    }


# From the tree to paragraphs and tables.


class _Marks(NamedTuple):
    struck: bool = False
    raised: bool = False
    hidden: bool = False
    font: str = ""
    keeps_lines: bool = False
    quoted: int = 0


class _Reader:
    def __init__(self, page: HtmlPage) -> None:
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
        elif node.tag in _BLOCKS:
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
            groups = [element, *element.elements()]
            options = [child for group in groups for child in group.elements() if child.tag == "option"]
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
        _drop_stray_hidden_cells(rows)
        blocks.append(LetterTable(rows, marks.quoted))

    def rows(
        self,
        parent: Element,
        marks: _Marks,
        rows: list[TableRow],
        groups: dict[str, list[TableRow]],
        before: list[Block],
    ) -> None:
        for child in parent.children:
            if isinstance(child, str) or child.tag in _NOT_TEXT or not _holds_cells(child):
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
            _take_stored_number(stored, cell, row)


def _marked(marks: _Marks, element: Element, style: Style) -> _Marks:
    tag = element.tag
    font = style.get("font-family", element.attributes.get("face", marks.font))
    return _Marks(
        marks.struck or tag in ("s", "strike", "del") or "line-through" in style.get("text-decoration", ""),
        marks.raised or tag == "sup" or _is_lifted(tag, style),
        marks.hidden
        or style.get("display") == "none"
        or style.get("visibility") in ("hidden", "collapse")
        or "hidden" in element.attributes,
        font.partition(",")[0].strip("\"' "),
        marks.keeps_lines or tag in ("pre", "textarea") or style.get("white-space", "").startswith("pre"),
        marks.quoted + _is_a_quotation(element),
    )


def _is_lifted(tag: str, style: Style) -> bool:
    """Word lifts text by a length, where others say `super`."""
    lengths = [style.get("mso-text-raise", ""), style.get("vertical-align", "")]
    if style.get("position") == "relative" and tag in ("span", "font", "small"):
        lengths += [style.get("bottom", ""), f"-{style.get('top', '')}".replace("--", "")]
    lifts = filter(None, (re.fullmatch(r"(\d*\.?\d+)(pt|px|em|%)", length) for length in lengths))
    return "super" in lengths or any(float(lift[1]) >= _LEAST_LIFT[lift[2]] for lift in lifts)


def _is_a_quotation(element: Element) -> bool:
    """Gmail and Apple Mail indent text with a blockquote that has no border."""
    if element.tag != "blockquote":
        return False
    style = element.attributes.get("style", "").lower().replace(" ", "")
    return "border:none" not in style or "border-left" in style


def _add(blocks: list[Block], text: str, marks: _Marks) -> None:
    if not blocks or not isinstance(last := blocks[-1], Paragraph):
        blocks.append(last := Paragraph())
    if last.runs or text.strip(" "):
        last.runs.append(LetterRun(text, marks.struck, marks.raised, marks.hidden))
        last.quoted = marks.quoted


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


# Cells that are not what they seem: hidden, or with a stored number.


def _holds_cells(element: Element) -> bool:
    if element.tag in ("tr", "td", "th"):
        return True
    return element.tag != "table" and any(map(_holds_cells, element.elements()))


def _drop_stray_hidden_cells(rows: list[TableRow]) -> None:
    """A hidden cell takes no room on the page. It keeps its place only as part of a hidden column."""
    whole = {sum(cell.columns for cell in row.cells) for row in rows}
    if len(whole) <= len({sum(cell.columns for cell in row.cells if not cell.hidden) for row in rows}):
        return
    for row in rows:
        hidden = [cell for cell in row.cells if cell.hidden]
        if shown := [cell for cell in row.cells if not cell.hidden]:
            row.cells = shown
            for cell in hidden:
                shown[0].blocks.append(as_hidden(cell.blocks))


def _take_stored_number(stored: str, cell: TableCell, row: TableRow) -> None:
    """Excel leaves `stored` empty where the text is the number, written with a decimal point."""
    passage = passage_of(runs_of(cell.blocks))
    text = passage.shown or passage.hidden
    try:
        cell.number = _number(float(stored or text), text)
    except ValueError:
        return
    if stored and not cell.number and re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", text):
        row.fault = Text("A cell shows {{ shown }}, but holds {{ stored }}.", shown=text, stored=stored)


def _number(value: float, shown: str) -> Number | None:
    """Only if the cell shows this value, rounded: not a date, a percentage or thousands."""
    figure = _FIGURE.fullmatch(shown)
    if not figure or not math.isfinite(value) or len(figure[1]) > 30:
        return None
    groups = re.findall("[0-9]+", figure[1])
    scales = (1, 10 ** len(groups[-1])) if len(groups) > 1 else (1,)
    agrees = any(abs(abs(value) * scale - int("".join(groups))) <= 0.500001 for scale in scales)
    return Number(value, figure[1], figure[2] or "") if agrees else None

"""Reads web pages: ERP exports, workbooks saved as a page, and the bodies of e-mails. Nothing is ever fetched."""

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
_MOST_TABS = 20
_ALL_ROWS = 1_000_000  # what rowspan="0" means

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
# End tags may be left out. A tag ends an open one of the first set, unless one of the second set was opened since.
_ENDS: dict[str, tuple[Collection[str], Collection[str]]] = {
    **dict.fromkeys(_BLOCKS, ({"p"}, _TABLE_PARTS)),
    **dict.fromkeys(("td", "th"), (_CELLS, {"table"})),
    **dict.fromkeys(_GROUPS, ({"tr", *_CELLS, *_GROUPS}, {"table"})),
    **dict.fromkeys(("dd", "dt"), ({"dd", "dt"}, {"dl", *_TABLE_PARTS})),
    "tr": ({"tr", *_CELLS}, {"table"}),
    "li": ({"li"}, {"ul", "ol", *_TABLE_PARTS}),
    "option": ({"option"}, {"select"}),
}
_SELECTOR = re.compile(r"([a-z][a-z0-9]*)?((?:[.#][\w-]+)*)")  # "td", ".xl65" or "p.note#first"
_PROPERTIES = (
    *("text-decoration", "display", "visibility", "font-family", "margin", "white-space"),
    *("vertical-align", "position", "top", "bottom", "mso-text-raise"),
)
_LEAST_LIFT = {"pt": 2, "px": 3, "em": 0.2, "%": 20}  # for text to count as raised
# <meta charset="utf-8">, <meta content="text/html; charset=utf-8"> or <?xml encoding="utf-8"?>
_CHARSET = re.compile(rb"""<(?:meta[^<>]{0,200}charset|\?xml[^<>]{0,40}encoding)\s*=\s*["']?([\w.:-]+)""", re.I)
_NOT_TEXT = {"script", "style", "title", "template", "xml", "datalist", "noframes"}
_SPACED = {"p", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "blockquote", "pre", "ul", "ol", "dl", "caption"}
_FIGURE_AND_UNIT = re.compile(r"([-+]?[0-9](?:[0-9.,' ]*[0-9])?) ?([^\W\d].*|[°\"#].*)?")  # "1,250.5 Nm3/h"

Style = dict[str, str]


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
    """Returns the charset that the page names. A name that can be read as ASCII is wrong if it says UTF-16."""
    label = _CHARSET.search(data, 0, 8192)
    if label is None or re.match(rb"(?i)utf-?(16|32)", label[1]):
        return None
    return label[1].decode()


# The tree, with unclosed tags ended where a browser ends them, and each element's style.
# lxml's tree will not do: it drops what follows </html>, and moves a paragraph out of the <s> that strikes it.


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    parent: "Element | None" = None
    children: list["Element | str"] = field(default_factory=list)

    def names(self) -> set[str]:
        """Returns its tag, id and classes as a selector writes them: "td", "#total", ".xl65"."""
        classes = self.attributes.get("class", "").lower().split()
        return {self.tag, f"#{self.attributes.get('id', '').lower()}", *(f".{name}" for name in classes)}

    def elements(self) -> Iterator["Element"]:
        return (child for child in self.children if isinstance(child, Element))

    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text() for child in self.children)


class _CssRule(NamedTuple):
    specificity: tuple[int, ...]  # its ids, its classes, its steps, and then its place in the page
    steps: list[set[str]]  # "table td.old" is [{"table"}, {"td", ".old"}]
    style: Style


class HtmlPage(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.root = Element("", {})
        self._open = [self.root]
        self._size = 0
        self._rules: dict[str, list[_CssRule]] = defaultdict(list)  # by the last name in the selector
        # Office's <![if ...]> marks are no HTML, and the parser rescans the rest for each tag that never ends.
        text = re.sub(r"<!\[(?:if|endif)[^<>]*\]>", "", text).replace("<![", "<!x[")
        body, end, tail = text.rpartition(">")
        self.feed(body + end + tail.replace("<", "&lt;"))
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("html", "head", "body", "colgroup"):
            return
        self._supply_missing_tags(tag)
        parent = self._open[-1]
        element = Element(tag, {name: value or "" for name, value in reversed(attrs)}, parent)  # the first one wins
        parent.children.append(element)
        # Old pages open a font on each line, and close none.
        is_never_closed = tag in ("font", "b", "i", "u", "a") and len(self._open) > MOST_DEPTH // 2
        if tag not in _VOID and not is_never_closed:
            self._open.append(element)
        self._size += 1
        if tag in _CELLS and parent.tag == "tr" and len(parent.children) > 4 * MOST_COLUMNS:
            raise too_many_columns()  # with room for the spaces between its cells
        if self._size > MOST_ELEMENTS or len(self._open) > MOST_DEPTH:
            raise InputError(Text("The page is too large, or nested too deeply. Split it."))

    def _supply_missing_tags(self, tag: str) -> None:
        if tag in _ENDS:
            self._end(*_ENDS[tag], outermost=True)
        if tag == "table" and self._open[-1].tag in _TABLE_PARTS - _CELLS:
            self._end({"table"}, ())  # only a cell can hold a table
        if tag in ("tr", "td", "th") and not any(element.tag == "table" for element in reversed(self._open)):
            self.handle_starttag("table", [])  # a fragment from the clipboard

    def handle_endtag(self, tag: str) -> None:
        if tag == "br":  # browsers take </br> for <br>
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
        """Closes the innermost open element with one of these tags, or the outermost. It looks past no barrier."""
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
            elif brace == "}" and depth == 1:  # not those within @media
                style = _declarations(text)
                for selector in selectors.split(","):
                    self._add_rule(selector.replace(">", " ").split(), style)
            depth = max(0, depth + (1 if brace == "{" else -1))

    def _add_rule(self, steps: list[str], style: Style) -> None:
        if not style or not all(map(_SELECTOR.fullmatch, steps)):
            return
        names = [re.findall(r"[.#]?[\w-]+", step) for step in steps if step not in ("html", "body")]
        if not names:
            return
        rules = self._rules[names[-1][-1]]
        if len(rules) < MOST_RULES_FOR_A_NAME:
            self._size += 1
            selector = " ".join(steps)
            specificity = (selector.count("#"), selector.count("."), len(steps), self._size)
            rules.append(_CssRule(specificity, [set(step) for step in names], style))

    def style(self, element: Element) -> Style:
        style: Style = {}
        if self._rules:
            rules = [rule for name in element.names() for rule in self._rules.get(name, ())]
            for rule in sorted(rules, key=lambda rule: rule.specificity):
                if _matches(element, rule.steps):
                    style |= rule.style
        if "style" in element.attributes:
            style |= _declarations(element.attributes["style"].lower())
        return style


def _matches(element: Element, steps: list[set[str]]) -> bool:
    *outer, last = steps
    if not last <= element.names():
        return False
    ancestor = element.parent
    while outer and ancestor:
        if outer[-1] <= ancestor.names():
            outer.pop()
        ancestor = ancestor.parent
    return not outer


def _declarations(css: str) -> Style:
    """Keeps the properties that we use. "text-decoration-line" is stored as "text-decoration"."""
    pairs = (declaration.partition(":") for declaration in css.replace("!important", "").split(";"))
    return {
        name.strip().removesuffix("-line"): value.strip()
        for name, _, value in pairs
        if name.strip().startswith(_PROPERTIES)
    }


# From the tree to paragraphs and tables.


class _Marks(NamedTuple):
    """What an element passes on to the text within it."""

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
            _add_text(blocks, in_font(text, marks.font), marks)
            if not text.isspace():
                self.item_begins = False
            return
        if node.tag in _NOT_TEXT:
            return
        style = self.page.style(node)
        marks = _marked(marks, node, style)
        if node.tag == "table":
            self.table(node, marks, blocks)
        elif node.tag in _BLOCKS:
            self.block(node, style, marks, blocks)
        else:
            self.inline(node, marks, blocks)

    def inline(self, element: Element, marks: _Marks, blocks: list[Block]) -> None:
        style = element.attributes.get("style", "")
        if "mso-tab-count" in style:  # Word writes tabs as spaces, in a span that counts them
            tabs = _leading_integer(style.partition("mso-tab-count:")[2], 1)
            _add_text(blocks, "\t" * min(tabs, _MOST_TABS), marks)
        elif element.tag == "br":
            _add_text(blocks, "\n", marks)
        elif element.tag == "input":
            _add_text(blocks, _input_text(element.attributes), marks)
        elif element.tag == "select":
            _add_text(blocks, _selected_text(element), marks)
        else:
            if element.tag in ("img", "svg", "object", "embed"):
                self.pictures += 1
            elif element.tag in ("frame", "iframe"):
                self.frames += 1
            self.children(element, marks, blocks)

    def block(self, element: Element, style: Style, marks: _Marks, blocks: list[Block]) -> None:
        is_in_list = self.lists or "mso-list:" in element.attributes.get("style", "")  # Word's lists are paragraphs
        apart = element.tag in _SPACED and _has_margin(element, style) and not is_in_list
        if not self.item_begins:
            _start_paragraph(blocks, apart)
        is_list = element.tag in ("ul", "ol")
        if is_list:
            kind = element.attributes.get("type", "1") if element.tag == "ol" else "-"
            self.lists.append((kind, _leading_integer(element.attributes.get("start", ""), 1) - 1))
        if element.tag == "li":
            _add_text(blocks, self.list_mark(element), marks)
            self.item_begins = True
        self.children(element, marks, blocks)
        if is_list:
            self.lists.pop()
        self.item_begins = False
        _start_paragraph(blocks, apart)

    def list_mark(self, item: Element) -> str:
        kind, last = self.lists[-1] if self.lists else ("-", 0)
        if kind == "-":
            return "- "
        number = _leading_integer(item.attributes.get("value", ""), last + 1)
        self.lists[-1] = (kind, number)
        return f"{numeral(number, kind)}. "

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
        """Adds rows to `rows`, or to the group that they stand in. Anything else goes to `before`."""
        for child in parent.children:
            if isinstance(child, str):
                if child.strip():
                    self.node(child, marks, before)
                continue
            if child.tag in _NOT_TEXT or not _holds_cells(child):
                self.node(child, marks, before)
                continue
            inner = _marked(marks, child, self.page.style(child))
            is_cell = child.tag in ("td", "th")
            if child.tag == "tr" or (is_cell and not rows):
                rows.append(TableRow())
            if is_cell:  # one that is hidden by itself keeps its text, as in a hidden column
                self.cell(child, inner._replace(hidden=marks.hidden), inner.hidden and not marks.hidden, rows[-1])
            elif child.tag in groups:
                group: list[TableRow] = []
                self.rows(child, inner, group, groups, before)
                _end_spans_with_group(group)
                groups[child.tag] += group
            else:
                self.rows(child, inner, rows, groups, before)

    def cell(self, element: Element, marks: _Marks, hidden: bool, row: TableRow) -> None:
        attributes = element.attributes
        columns, rows = (
            _leading_integer(attributes.get("colspan", ""), 1),
            _leading_integer(attributes.get("rowspan", ""), 1),
        )
        cell = TableCell([], max(columns, 1), rows or _ALL_ROWS, hidden=hidden)
        self.children(element, marks, cell.blocks)
        row.cells.append(cell)
        stored = attributes.get("x:num", attributes.get("sdval"))  # Excel and LibreOffice keep the unrounded number
        if stored is not None:
            _take_stored_number(stored, cell, row)


def _input_text(attributes: dict[str, str]) -> str:
    kind = attributes.get("type", "").lower()
    if kind in ("checkbox", "radio"):
        return " ☒ " if "checked" in attributes else " ☐ "
    return "" if kind in ("hidden", "submit", "button", "reset", "password") else attributes.get("value", "")


def _selected_text(select: Element) -> str:
    """A list with nothing selected shows its first option."""
    groups = [select, *select.elements()]
    options = [child for group in groups for child in group.elements() if child.tag == "option"]
    chosen = [option for option in options if "selected" in option.attributes] or options[:1]
    return ", ".join(" ".join(option.text().split()) for option in chosen)


def _has_margin(element: Element, style: Style) -> bool:
    """Word writes no margin as ".0001pt", and Outlook's usual paragraph has none."""
    margin = style.get("margin-bottom", style.get("margin", ""))
    if margin:
        return not re.fullmatch(r"0?\.?0+1?[a-z]*", margin)
    return ".msonormal" not in element.names()


def _end_spans_with_group(group: list[TableRow]) -> None:
    for index, row in enumerate(group):
        for cell in row.cells:
            cell.rows = min(cell.rows, len(group) - index)


def _marked(marks: _Marks, element: Element, style: Style) -> _Marks:
    """Adds the element's own marks to those around it."""
    tag = element.tag
    font = style.get("font-family", element.attributes.get("face", marks.font))
    is_styled_away = style.get("display") == "none" or style.get("visibility") in ("hidden", "collapse")
    return _Marks(
        struck=marks.struck or tag in ("s", "strike", "del") or "line-through" in style.get("text-decoration", ""),
        raised=marks.raised or tag == "sup" or _is_lifted(tag, style),
        hidden=marks.hidden or is_styled_away or "hidden" in element.attributes,
        font=font.partition(",")[0].strip("\"' "),
        keeps_lines=marks.keeps_lines or tag in ("pre", "textarea") or style.get("white-space", "").startswith("pre"),
        quoted=marks.quoted + 1 if _is_a_quotation(element) else marks.quoted,
    )


def _is_lifted(tag: str, style: Style) -> bool:
    """Word lifts text by a length, where others say `super`."""
    lengths = [style.get("mso-text-raise", ""), style.get("vertical-align", "")]
    if style.get("position") == "relative" and tag in ("span", "font", "small"):
        lengths += [style.get("bottom", ""), f"-{style.get('top', '')}".replace("--", "")]  # "top: -3pt" lifts by 3pt
    lifts = filter(None, (re.fullmatch(r"(\d*\.?\d+)(pt|px|em|%)", length) for length in lengths))
    return "super" in lengths or any(float(lift[1]) >= _LEAST_LIFT[lift[2]] for lift in lifts)


def _is_a_quotation(element: Element) -> bool:
    """Gmail and Apple Mail indent text with a blockquote that has no border."""
    if element.tag != "blockquote":
        return False
    style = element.attributes.get("style", "").lower().replace(" ", "")
    return "border:none" not in style or "border-left" in style


def _add_text(blocks: list[Block], text: str, marks: _Marks) -> None:
    last = blocks[-1] if blocks else None
    if not isinstance(last, Paragraph):
        last = Paragraph()
        blocks.append(last)
    if last.runs or text.strip(" "):
        last.runs.append(LetterRun(text, marks.struck, marks.raised, marks.hidden))
        last.quoted = marks.quoted


def _start_paragraph(blocks: list[Block], apart: bool) -> None:
    """Starts a paragraph, unless one has just begun."""
    last = blocks[-1] if blocks else None
    if isinstance(last, Paragraph):
        if not last.runs:
            last.apart |= apart
            return
        while last.runs and last.runs[-1].text == " ":
            last.runs.pop()
        if last.runs and last.runs[-1].text == "\n":  # a browser shows no line for it
            last.runs.pop()
    blocks.append(Paragraph(apart=apart))


def _leading_integer(text: str, default: int) -> int:
    digits = re.match(r"\s*([0-9]{1,7})", text)
    return int(digits[1]) if digits else default


# Cells that are not what they seem: hidden, or with a stored number.


def _holds_cells(element: Element) -> bool:
    if element.tag in ("tr", "td", "th"):
        return True
    return element.tag != "table" and any(map(_holds_cells, element.elements()))


def _drop_stray_hidden_cells(rows: list[TableRow]) -> None:
    """A hidden cell takes no room on the page. It keeps its place only as part of a hidden column."""
    full_widths = {sum(cell.columns for cell in row.cells) for row in rows}
    shown_widths = {sum(cell.columns for cell in row.cells if not cell.hidden) for row in rows}
    if len(full_widths) <= len(shown_widths):
        return  # the rows agree at least as well with their hidden cells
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
    """Returns the stored value if the cell shows it, rounded. A date, a percentage or thousands show another figure."""
    figure = _FIGURE_AND_UNIT.fullmatch(shown)
    if not figure or not math.isfinite(value) or len(figure[1]) > 30:
        return None
    # We do not know the decimal mark, so "1,250" may show 1250 or 1.250.
    groups = re.findall("[0-9]+", figure[1])
    scales = (1, 10 ** len(groups[-1])) if len(groups) > 1 else (1,)
    agrees = any(abs(abs(value) * scale - int("".join(groups))) <= 0.500001 for scale in scales)
    return Number(value, figure[1], figure[2] or "") if agrees else None

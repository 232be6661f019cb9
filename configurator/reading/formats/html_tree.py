"""HTML as a tree, with unclosed tags ended where a browser ends them, and each element's style."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from html.parser import HTMLParser

from configurator.errors import InputError
from configurator.language.text import Text

MOST_ELEMENTS = 1_500_000
MOST_DEPTH = 150
MOST_RULES_FOR_A_NAME = 50

BLOCKS = frozenset(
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
    **dict.fromkeys(BLOCKS, ({"p"}, _TABLE_PARTS)),
    **dict.fromkeys(("td", "th"), (_CELLS, {"table"})),
    **dict.fromkeys(_GROUPS, ({"tr", *_CELLS, *_GROUPS}, {"table"})),
    **dict.fromkeys(("dd", "dt"), ({"dd", "dt"}, {"dl", *_TABLE_PARTS})),
    "tr": ({"tr", *_CELLS}, {"table"}),
    "li": ({"li"}, {"ul", "ol", *_TABLE_PARTS}),
    "option": ({"option"}, {"select"}),
}
_SELECTOR = re.compile(r"([a-z][a-z0-9]*)?((?:[.#][\w-]+)*)")
_PROPERTIES = ("text-decoration", "display", "visibility", "vertical-align", "font-family", "margin", "white-space")

Style = dict[str, str]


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

    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text() for child in self.children)


class Page(HTMLParser):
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

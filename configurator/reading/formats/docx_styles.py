"""The formatting that a Word paragraph or run inherits, and the numbers of its lists."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element

from configurator.reading.formats.symbols import numeral

MOST_STYLE_DEPTH = 20
_NUMERALS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01"}

Properties = dict[str, dict[str, str]]  # the attributes of each property


def value(parent: Element | None, path: str, default: str = "") -> str:
    found = None if parent is None else parent.find(path)
    return default if found is None else found.get("val", default)


def is_on(properties: Properties, name: str) -> bool:
    return name in properties and properties[name].get("val") not in ("0", "false", "off")


def properties_of(element: Element | None) -> Properties:
    if element is None:
        return {}
    return {child.tag: child.attrib for child in (*element, *element.iterfind("numPr/*"))}


def _merged(layers: Iterable[Properties]) -> Properties:
    merged: Properties = {}
    for layer in layers:
        for name, attributes in layer.items():
            merged[name] = merged.get(name, {}) | attributes if name == "spacing" else attributes
    return merged


class Styles:
    def __init__(self, styles: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in styles.iterfind("style")}
        usual = styles.find("style[@type='paragraph'][@default='1']")
        self._usual = "" if usual is None else usual.get("styleId", "")
        self._defaults = properties_of(styles.find("docDefaults/pPrDefault/pPr"))
        self._known: dict[tuple[str, str], Properties] = {}

    def of_paragraph(self, paragraph: Element) -> Properties:
        inherited = self._inherited(value(paragraph, "pPr/pStyle", self._usual), "pPr")
        return _merged((self._defaults, inherited, properties_of(paragraph.find("pPr"))))

    def of_run(self, own: Element | None, paragraph_style: str) -> Properties:
        inherited = self._inherited(paragraph_style or self._usual, "rPr")
        return inherited | self._inherited(value(own, "rStyle"), "rPr") | properties_of(own)

    def _inherited(self, name: str, kind: str) -> Properties:
        if (name, kind) not in self._known:
            chain: list[Element] = []
            parent = name
            while parent in self._styles and len(chain) < MOST_STYLE_DEPTH:
                chain.append(self._styles[parent])
                parent = value(chain[-1], "basedOn")
            self._known[name, kind] = _merged(properties_of(style.find(kind)) for style in reversed(chain))
        return self._known[name, kind]


class Numbering:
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
        if value(level, "numFmt") == "bullet":
            return "- "
        counts = self._counts.setdefault(value(self._lists[name], "abstractNumId"), {})
        restart = value(self._lists[name], f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart and (name, depth) not in self._begun:
            counts[depth] = int(restart)
        else:
            counts[depth] = counts.get(depth, int(value(level, "start", "1")) - 1) + 1
        self._begun.add((name, depth))
        for deeper in range(depth + 1, 9):
            counts.pop(deeper, None)
        mark = value(level, "lvlText")[:100]
        for outer in range(depth + 1):
            definition = self._level(name, outer)
            count = counts.get(outer, int(value(definition, "start", "1")))
            mark = mark.replace(f"%{outer + 1}", numeral(count, _NUMERALS.get(value(definition, "numFmt"), "1")))
        return f"{mark} " if mark and value(level, "numFmt") != "none" else ""

    def _level(self, name: str, depth: int) -> Element | None:
        own = self._lists[name].find(f"lvlOverride[@ilvl='{depth}']/lvl")
        definition = self._definitions.get(value(self._lists[name], "abstractNumId"))
        return own if own is not None or definition is None else definition.find(f"lvl[@ilvl='{depth}']")

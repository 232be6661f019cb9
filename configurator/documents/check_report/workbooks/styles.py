"""A workbook's cell styles. A style is its number in the list, and one that is there already is used again.

A solid fill never shows its background colour, and Excel keeps it. So a mark carries there the colour that it
covers, and the fill of one of our own cells carries a sign that it is no mark.
"""

import re
from functools import cache

from configurator.documents.check_report.workbooks.changes import (
    COLOURS,
    MARKS,
    OWN_FILL_SIGN,
    CannotKeepError,
    Look,
    Mark,
)
from configurator.documents.check_report.workbooks.markup import (
    Element,
    children,
    find,
    find_all,
    pattern,
    replaced,
    root_of,
)
from configurator.language.text import Text

_MOST_STYLES = 65_490
_MARK_COLOURS = tuple(f"FF{COLOURS[mark]}" for mark in MARKS)
_NO_COLOUR = {"indexed": "64"}
# In the schema's order, each with the entries that Excel takes for granted.
_LISTS = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": ['<fill><patternFill patternType="none"/></fill>', '<fill><patternFill patternType="gray125"/></fill>'],
    "borders": ["<border/>"],
    "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
}


def _key(entry: Element) -> object:
    return entry.name, frozenset(entry.attributes.items()), entry.content


def _main_colour(fill: Element) -> dict[str, str]:
    shading, colour = find(fill.content, "patternFill"), find(fill.content, "fgColor|color")
    return (
        colour.attributes if colour and not (shading and shading.get("patternType", "none") == "none") else _NO_COLOUR
    )


class Styles:
    def __init__(self, xml: str) -> None:
        self._xml, self._prefix = xml, root_of(xml).prefix
        self._lists = {name: children(found.content) if (found := find(xml, name)) else [] for name in _LISTS}
        self._sizes = {name: len(entries) for name, entries in self._lists.items()}
        for name, entries in self._lists.items():
            entries += map(self._element, _LISTS[name][len(entries) :])
        self._numbers = {
            name: {_key(entry): at for at, entry in reversed(list(enumerate(entries)))}
            for name, entries in self._lists.items()
        }
        self._styles, self._fills = self._lists["cellXfs"], self._lists["fills"]
        marks = {at for at, fill in enumerate(self._fills) if self._is_mark(fill)}
        self.marks = {at for at, style in enumerate(self._styles) if int(style.get("fillId", "0")) in marks}
        self._grown = False
        self.own = cache(self._own)
        self.marked, self.unmarked = cache(self._marked), cache(self._unmarked)

    def _element(self, xml: str) -> Element:
        return children(re.sub("(</?)", rf"\g<1>{self._prefix}", xml))[0]

    def _number(self, name: str, entry: Element) -> int:
        entries = self._lists[name]
        number = self._numbers[name].setdefault(_key(entry), len(entries))
        if number == len(entries):
            entries.append(entry)
            self._grown = True
            if len(entries) > _MOST_STYLES:
                raise CannotKeepError(Text("It has too many cell styles to take any more."))
        return number

    def _style(self, number: int) -> Element:
        style = self._styles[number if number < len(self._styles) else 0]
        # Some writers wrap a style in a choice between their own form and the standard's.
        return style if style.name == "xf" else list(find_all(style.content, "xf"))[-1]

    def _solid(self, colour: dict[str, str], behind: dict[str, str]) -> int:
        colours = f"{Element('fgColor', colour)}{Element('bgColor', behind)}"
        return self._number(
            "fills", self._element(f'<fill><patternFill patternType="solid">{colours}</patternFill></fill>')
        )

    @staticmethod
    def _is_mark(fill: Element) -> bool:
        behind = find(fill.content, "bgColor")
        own = behind is not None and behind.get("rgb") == f"FF{OWN_FILL_SIGN}"
        return _main_colour(fill).get("rgb") in _MARK_COLOURS and not own

    def _own(self, look: Look, like_a_formula: bool) -> int:
        style = self._element(_LISTS["cellXfs"][0]).but(applyAlignment=1, quotePrefix=1 if like_a_formula else None)
        if look in COLOURS:
            fill = self._solid({"rgb": f"FF{COLOURS[look]}"}, {"rgb": f"FF{OWN_FILL_SIGN}"})
            style = style.but(fillId=fill, applyFill=1)
        if look == "head":
            font = self._element('<font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>')
            style = style.but(fontId=self._number("fonts", font), applyFont=1)
        return self._number("cellXfs", style.holding(str(self._element('<alignment vertical="top" wrapText="1"/>'))))

    def _marked(self, number: int, mark: Mark) -> int:
        style = self._style(number)
        covered = _main_colour(self._fills[int(style.get("fillId", "0"))])
        fill = self._solid({"rgb": f"FF{COLOURS[mark]}"}, covered)
        return self._number("cellXfs", style.but(fillId=fill, applyFill=1))

    def _unmarked(self, number: int) -> int:
        if number not in self.marks:
            return number
        style = self._style(number)
        behind = find(self._fills[int(style.get("fillId"))].content, "bgColor")
        # LibreOffice, which writes no applyFill, puts a background colour of its own there.
        covered = behind.attributes if behind and style.is_set("applyFill") else _NO_COLOUR
        if covered.get("rgb") in _MARK_COLOURS:
            covered = _NO_COLOUR
        fills = [at for at, fill in enumerate(self._fills) if _main_colour(fill) == covered]
        for fill in fills:
            for applied in (None, "1", "true", "0", "false"):
                twin = self._numbers["cellXfs"].get(_key(style.but(fillId=fill, applyFill=applied)))
                if twin is not None and (fill != 1 or covered != _NO_COLOUR):
                    return twin
        fill = 0 if covered == _NO_COLOUR else self._solid(covered, _NO_COLOUR)
        return self._number("cellXfs", style.but(fillId=fill))

    def xml(self) -> str | None:
        """None if no style was added."""
        if not self._grown:
            return None
        xml, root = self._xml, root_of(self._xml)
        if not next(find_all(xml, root.name)).content:
            xml = replaced(xml, root.name, root.holding("\n"))
        formats = pattern("numFmts").search(xml)
        end = formats.end() if formats else next(pattern(root.name).finditer(xml)).start(3)
        for name, entries in self._lists.items():
            match = pattern(name).search(xml)
            start, end = match.span() if match else (end, end)
            if len(entries) > self._sizes[name]:
                listing = find(xml, name) or Element(self._prefix + name)
                added = "".join(map(str, entries[self._sizes[name] :]))
                new = str(listing.but(count=len(entries)).holding(listing.content + added))
                xml, end = xml[:start] + new + xml[end:], start + len(new)
        return xml

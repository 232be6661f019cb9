"""A workbook's cell styles. A style is its number in the list, and one that is there already is used again.

A solid fill never shows its background colour, and Excel keeps it. So a mark carries there the colour that it
covers, and the fill of one of our own cells carries a sign that it is no mark.
"""

from copy import deepcopy
from functools import cache

from configurator.documents.check_report.workbooks.changes import (
    COLOURS,
    MARKS,
    OWN_FILL_SIGN,
    CannotKeepError,
    Look,
    Mark,
)
from configurator.documents.check_report.workbooks.markup import Element, add_child, name_of, parsed, update
from configurator.language.text import Text
from configurator.reading.formats.workbooks.xlsx_parts import is_on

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
    return name_of(entry), frozenset(entry.items()), tuple(map(_key, entry))


def _colour(fill: Element, name: str) -> dict[str, str]:
    colour = fill.find(f"*//{{*}}{name}")
    return {} if colour is None else {str(key): str(value) for key, value in colour.items()}


def _main_colour(fill: Element) -> dict[str, str]:
    shading = fill.find("{*}patternFill")
    if shading is not None and shading.get("patternType", "none") == "none":
        return _NO_COLOUR
    return _colour(fill, "fgColor") or _colour(fill, "color") or _NO_COLOUR


def _is_mark(fill: Element) -> bool:
    is_own = _colour(fill, "bgColor").get("rgb") == f"FF{OWN_FILL_SIGN}"
    return _main_colour(fill).get("rgb") in _MARK_COLOURS and not is_own


class MarkStyles:
    """New entries reach the style sheet with `save`."""

    def __init__(self, root: Element) -> None:
        self._root = root
        self._lists = {name: root.findall(f"{{*}}{name}/*") for name in _LISTS}
        for name, entries in self._lists.items():
            entries += map(self._element, _LISTS[name][len(entries) :])
        self._numbers = {
            name: {_key(entry): at for at, entry in reversed(list(enumerate(entries)))}
            for name, entries in self._lists.items()
        }
        self._styles, self._fills = self._lists["cellXfs"], self._lists["fills"]
        marks = {at for at, fill in enumerate(self._fills) if _is_mark(fill)}
        self.marks = {at for at, style in enumerate(self._styles) if int(style.get("fillId", "0")) in marks}
        self._grown = False
        self.own = cache(self._own)
        self.marked, self.unmarked = cache(self._marked), cache(self._unmarked)

    def has_marks(self, rows: Element) -> bool:
        return bool(self.marks) and any(int(cell.get("s", "0")) in self.marks for cell in rows.iter("{*}c"))

    def _element(self, xml: str) -> Element:
        return parsed([f'<list xmlns="{self._root.nsmap[self._root.prefix]}">{xml}</list>'.encode()])[0]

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
        """A copy, which may be changed."""
        style = self._styles[number if number < len(self._styles) else 0]
        # Some writers wrap a style in a choice between their own form and the standard's.
        return deepcopy(list(style.iter("{*}xf"))[-1])

    def _solid(self, colour: dict[str, str], behind: dict[str, str]) -> int:
        fill = self._element('<fill><patternFill patternType="solid"/></fill>')
        add_child(fill[0], "fgColor", **colour)
        add_child(fill[0], "bgColor", **behind)
        return self._number("fills", fill)

    def _own(self, look: Look, like_a_formula: bool) -> int:
        style = update(self._element(_LISTS["cellXfs"][0]), applyAlignment=1, quotePrefix=1 if like_a_formula else None)
        add_child(style, "alignment", vertical="top", wrapText="1")
        if look in COLOURS:
            fill = self._solid({"rgb": f"FF{COLOURS[look]}"}, {"rgb": f"FF{OWN_FILL_SIGN}"})
            update(style, fillId=fill, applyFill=1)
        if look == "head":
            font = self._element('<font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>')
            update(style, fontId=self._number("fonts", font), applyFont=1)
        return self._number("cellXfs", style)

    def _marked(self, number: int, mark: Mark) -> int:
        style = self._style(number)
        covered = _main_colour(self._fills[int(style.get("fillId", "0"))])
        fill = self._solid({"rgb": f"FF{COLOURS[mark]}"}, covered)
        return self._number("cellXfs", update(style, fillId=fill, applyFill=1))

    def _unmarked(self, number: int) -> int:
        if number not in self.marks:
            return number
        style = self._style(number)
        behind = _colour(self._fills[int(style.get("fillId", "0"))], "bgColor")
        # LibreOffice, which writes no applyFill, puts a background colour of its own there.
        covered = behind if behind and is_on(style.get("applyFill")) else _NO_COLOUR
        if covered.get("rgb") in _MARK_COLOURS:
            covered = _NO_COLOUR
        fills = [at for at, fill in enumerate(self._fills) if _main_colour(fill) == covered]
        for fill in fills:
            for applied in (None, "1", "true", "0", "false"):
                twin = self._numbers["cellXfs"].get(_key(update(deepcopy(style), fillId=fill, applyFill=applied)))
                if twin is not None and (fill != 1 or covered != _NO_COLOUR):
                    return twin
        fill = 0 if covered == _NO_COLOUR else self._solid(covered, _NO_COLOUR)
        return self._number("cellXfs", update(style, fillId=fill))

    def save(self) -> None:
        if not self._grown:
            return
        position = len(self._root.findall("{*}numFmts"))  # the one list that comes before these
        for name, entries in self._lists.items():
            listing = self._root.find(f"{{*}}{name}")
            if listing is None:
                listing = add_child(self._root, name)
                self._root.insert(position, listing)
            if len(entries) > len(listing):
                listing.extend(entries[len(listing) :])
                listing.set("count", str(len(entries)))
            position = self._root.index(listing) + 1

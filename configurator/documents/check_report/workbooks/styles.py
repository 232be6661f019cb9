"""Adds our styles to a workbook, and puts marks on the customer's cells or takes them off.

A cell names its style by its index in the list `cellXfs`. A style that is in the list already is used again.

A solid fill has a background colour that never shows, and Excel keeps it on saving. We use it as a memory: a red mark
on a green cell has green there, so the next check can restore the cell. Our own cells have OWN_FILL_SIGN there, which
tells their fill from a mark of the same colour.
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
_NO_FILL, _GREY_PATTERN = 0, 1  # Excel reserves the first two fills
# The lists of a style sheet, in the schema's order, each with the entries that Excel takes for granted.
_LISTS = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": ['<fill><patternFill patternType="none"/></fill>', '<fill><patternFill patternType="gray125"/></fill>'],
    "borders": ["<border/>"],
    "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
}


def _key(entry: Element) -> object:
    """Returns a hashable value that is equal for entries with the same XML."""
    return name_of(entry), frozenset(entry.items()), tuple(map(_key, entry))


def _colour(fill: Element, name: str) -> dict[str, str]:
    colour = fill.find(f"*//{{*}}{name}")
    return {} if colour is None else {str(key): str(value) for key, value in colour.items()}


def _main_colour(fill: Element) -> dict[str, str]:
    """Returns the colour that a fill shows. For a gradient, that is its first."""
    shading = fill.find("{*}patternFill")
    if shading is not None and shading.get("patternType", "none") == "none":
        return _NO_COLOUR
    return _colour(fill, "fgColor") or _colour(fill, "color") or _NO_COLOUR


def _is_mark(fill: Element) -> bool:
    is_own = _colour(fill, "bgColor").get("rgb") == f"FF{OWN_FILL_SIGN}"
    return _main_colour(fill).get("rgb") in _MARK_COLOURS and not is_own


class CellStyles:
    """The style sheet of one workbook. New entries reach its XML only with `save`."""

    def __init__(self, root: Element) -> None:
        self._root = root
        self._lists = {name: root.findall(f"{{*}}{name}/*") for name in _LISTS}
        for name, entries in self._lists.items():
            entries += map(self._element, _LISTS[name][len(entries) :])
        # In reverse, so that the first of several equal entries wins.
        self._indexes = {
            name: {_key(entry): index for index, entry in reversed(list(enumerate(entries)))}
            for name, entries in self._lists.items()
        }
        self._styles, self._fills = self._lists["cellXfs"], self._lists["fills"]
        mark_fills = {index for index, fill in enumerate(self._fills) if _is_mark(fill)}
        self.mark_styles = {
            index for index, style in enumerate(self._styles) if int(style.get("fillId", "0")) in mark_fills
        }
        self._grown = False
        self.for_our_cell = cache(self._for_our_cell)
        self.marked, self.unmarked = cache(self._marked), cache(self._unmarked)

    def has_marks(self, rows: Element) -> bool:
        return bool(self.mark_styles) and any(int(cell.get("s", "0")) in self.mark_styles for cell in rows.iter("{*}c"))

    def _element(self, xml: str) -> Element:
        return parsed([f'<list xmlns="{self._root.nsmap[self._root.prefix]}">{xml}</list>'.encode()])[0]

    def _index_of(self, name: str, entry: Element) -> int:
        """Returns the index of an entry in the list of this name, and appends the entry if it is new."""
        entries = self._lists[name]
        number = self._indexes[name].setdefault(_key(entry), len(entries))
        if number == len(entries):
            entries.append(entry)
            self._grown = True
            if len(entries) > _MOST_STYLES:
                raise CannotKeepError(Text("It has too many cell styles to take any more."))
        return number

    def _copy_of_style(self, number: int) -> Element:
        style = self._styles[number if number < len(self._styles) else 0]
        # Some writers wrap a style in a choice between their own form and the standard's.
        return deepcopy(list(style.iter("{*}xf"))[-1])

    def _solid_fill(self, colour: dict[str, str], behind: dict[str, str]) -> int:
        fill = self._element('<fill><patternFill patternType="solid"/></fill>')
        add_child(fill[0], "fgColor", **colour)
        add_child(fill[0], "bgColor", **behind)
        return self._index_of("fills", fill)

    def _for_our_cell(self, look: Look, like_a_formula: bool) -> int:
        style = update(self._element(_LISTS["cellXfs"][0]), applyAlignment=1, quotePrefix=1 if like_a_formula else None)
        add_child(style, "alignment", vertical="top", wrapText="1")
        if look in COLOURS:
            fill = self._solid_fill({"rgb": f"FF{COLOURS[look]}"}, {"rgb": f"FF{OWN_FILL_SIGN}"})
            update(style, fillId=fill, applyFill=1)
        if look == "head":
            font = self._element('<font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>')
            update(style, fontId=self._index_of("fonts", font), applyFont=1)
        return self._index_of("cellXfs", style)

    def _marked(self, number: int, mark: Mark) -> int:
        """Returns the style that is like style `number`, but has the mark's fill."""
        style = self._copy_of_style(number)
        covered = _main_colour(self._fills[int(style.get("fillId", "0"))])
        fill = self._solid_fill({"rgb": f"FF{COLOURS[mark]}"}, covered)
        return self._index_of("cellXfs", update(style, fillId=fill, applyFill=1))

    def _unmarked(self, number: int) -> int:
        """Returns the style that a cell had before an earlier check marked it."""
        if number not in self.mark_styles:
            return number
        style = self._copy_of_style(number)
        covered = self._colour_under_mark(style)
        original = self._existing_style(style, covered)
        if original is not None:
            return original
        fill = _NO_FILL if covered == _NO_COLOUR else self._solid_fill(covered, _NO_COLOUR)
        return self._index_of("cellXfs", update(style, fillId=fill))

    def _colour_under_mark(self, style: Element) -> dict[str, str]:
        behind = _colour(self._fills[int(style.get("fillId", "0"))], "bgColor")
        # LibreOffice, which writes no applyFill, puts a background colour of its own there.
        if not behind or not is_on(style.get("applyFill")) or behind.get("rgb") in _MARK_COLOURS:
            return _NO_COLOUR
        return behind

    def _existing_style(self, style: Element, colour: dict[str, str]) -> int | None:
        """Finds a style of the workbook that is like this one, but has a fill of this colour."""
        for fill_id, fill in enumerate(self._fills):
            if _main_colour(fill) != colour or (fill_id == _GREY_PATTERN and colour == _NO_COLOUR):
                continue
            for apply_fill in (None, "1", "true", "0", "false"):  # each way in which a writer may spell it
                wanted = update(deepcopy(style), fillId=fill_id, applyFill=apply_fill)
                number = self._indexes["cellXfs"].get(_key(wanted))
                if number is not None:
                    return number
        return None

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

"""What the workbook library does not report: errors, uncalculated formulas, number formats and true extents.

The XML is scanned before the library reads it, so that a sheet too large for memory is refused first.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Merge
from configurator.reading.values.cells import Broken, Cell, Number, text_of

Attributes = dict[str, str]


class Look(NamedTuple):
    """What a number format adds to the meaning of a number."""

    unit: str = ""
    least_digits: int = 0

    def applied(self, cell: Cell) -> Cell:
        if isinstance(cell, bool) or not isinstance(cell, int | float):
            return cell
        value = round(cell * 100, 10) if self.unit == "%" else float(cell)
        return Number(value, text_of(float(value)).zfill(self.least_digits), self.unit.replace("\\%", "%"))


def look_of(number_format: str) -> Look | None:
    """
    >>> look_of('0.0 "mbar"'), look_of("000"), look_of("#,##0.00")
    (Look(unit='mbar', least_digits=0), Look(unit='', least_digits=3), None)
    """
    first = re.sub(r"\[[^\]]*\]|[_*].", "", number_format.split(";")[0])
    if re.fullmatch(r"00+", first):
        return Look(least_digits=len(first))
    if "%" in re.sub(r'"[^"]*"|\\.', "", first):
        return Look("%")
    after = re.fullmatch(r'(?:[#0?.,/ ]+|General)((?:"[^"]*"|\\.|[ /°³²])+)', first)
    unit = re.sub(r'["\\]', "", after[1]).strip() if after else ""
    return Look(unit.replace("%", "\\%")) if re.search(r"[^\W\d]|%", unit) else None


@dataclass
class Marks:
    special: dict[tuple[int, int], Look | Broken] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def reach(self, row: int, column: int) -> None:
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            check_size(self.height, self.height * self.width)


def _scan(
    archive: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook has no DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = (lambda tag: end(tag.rpartition(":")[2])) if end else None
    parser.CharacterDataHandler = text
    with archive.open(part) as stream:
        parser.ParseFile(stream)


def _elements(archive: ZipFile, part: str, *tags: str) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []

    def start(tag: str, attributes: Attributes) -> None:
        if tag in tags:
            found.append((tag, attributes))
            check_size(rows=len(found))

    if part in archive.namelist():
        _scan(archive, part, start)
    return found


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]) - 1, column - 1


def xlsx_marks(archive: ZipFile) -> dict[str, Marks]:
    formats, looks, in_cell_styles = {"9": "0%", "10": "0.00%"}, [], False
    for tag, attributes in _elements(archive, "xl/styles.xml", "numFmt", "cellXfs", "xf", "cellStyles"):
        if tag == "numFmt":
            formats.setdefault(attributes["numFmtId"], attributes["formatCode"])
        elif tag == "xf" and in_cell_styles:
            looks.append(look_of(formats.get(attributes.get("numFmtId", ""), "")))
        else:
            in_cell_styles = tag == "cellXfs"
    by_style = {str(at): look for at, look in enumerate(looks) if look}
    targets = {a["Id"]: a["Target"] for _, a in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")}
    found = {}
    for _, sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        target = next(targets[value] for name, value in sheet.items() if name.endswith(":id"))
        scanner = _XlsxSheet(by_style)
        _scan(
            archive,
            posixpath.normpath(posixpath.join("/xl", target)).lstrip("/"),
            scanner.start,
            scanner.end,
            scanner.text,
        )
        found[sheet["name"]] = scanner.marks
        check_size(cells=sum(marks.height * marks.width for marks in found.values()))
    return found


class _XlsxSheet:
    def __init__(self, looks: dict[str, Look]) -> None:
        self.looks, self.marks = looks, Marks()
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.has_formula = self.in_value = False
        self.value: str | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.row, self.column = _position(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.value, self.has_formula = attributes, None, False
        elif tag in ("v", "is"):
            self.value, self.in_value = "", True
        elif tag == "f":
            self.has_formula = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.marks.merges.append(Merge(*_position(first), *_position(last or first)))
            check_size(cells=8 * len(self.marks.merges))

    def text(self, text: str) -> None:
        if self.in_value and not self.value:
            self.value = text[:40]

    def end(self, tag: str) -> None:
        self.in_value = self.in_value and tag not in ("v", "is")
        if tag != "c" or (self.value is None and not self.has_formula):
            return
        self.marks.reach(self.row, self.column)
        kind, mark = self.cell.get("t"), self.looks.get(self.cell.get("s", ""))
        at = (self.row, self.column)
        if kind == "e":
            self.marks.special[at] = Broken(self.value or "#N/A")
        elif self.has_formula and not self.value and not (kind == "str" and self.value == ""):
            self.marks.special[at] = Broken()
        elif mark:
            self.marks.special[at] = mark


def ods_marks(archive: ZipFile) -> dict[str, Marks]:
    scanner = _OdsBook()
    _scan(archive, "content.xml", scanner.start, scanner.end, scanner.text)
    return scanner.sheets


class _OdsBook:
    _CELLS = ("table-cell", "covered-table-cell")

    def __init__(self) -> None:
        self.sheets: dict[str, Marks] = {}
        self.marks = Marks()
        self.row = self.column = 0
        self.rows_repeated = 1
        self.cell: Attributes = {}
        self.shown = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "table":
            self.marks = self.sheets[attributes.get("table:name", "")] = Marks()
            self.row = 0
        elif tag == "table-row":
            self.column, self.rows_repeated = 0, int(attributes.get("table:number-rows-repeated", 1))
        elif tag in self._CELLS:
            self.cell, self.shown = attributes, ""

    def text(self, text: str) -> None:
        self.shown = (self.shown + text)[:60]

    def end(self, tag: str) -> None:
        if tag == "table-row":
            self.row += self.rows_repeated
        elif tag == "table":
            check_size(cells=sum(marks.height * marks.width for marks in self.sheets.values()))
        elif tag in self._CELLS:
            cell, repeated = self.cell, int(self.cell.get("table:number-columns-repeated", 1))
            if self.shown or "office:value-type" in cell or "table:formula" in cell:
                self.marks.reach(self.row + self.rows_repeated - 1, self.column + repeated - 1)
                down, across = (int(cell.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * across > 1:
                    self.marks.merges.append(
                        Merge(self.row, self.column, self.row + down - 1, self.column + across - 1)
                    )
                if mark := self._mark():
                    for row in range(self.row, self.row + self.rows_repeated):
                        self.marks.special |= {(row, self.column + step): mark for step in range(repeated)}
            self.column += repeated

    def _mark(self) -> Look | Broken | None:
        kind, shown = self.cell.get("office:value-type"), self.shown.strip()
        if self.cell.get("calcext:value-type") == "error":
            return Broken(shown or "#N/A")
        if kind is None and "table:formula" in self.cell and not shown:
            return Broken()
        if kind == "percentage":
            return Look("%")
        if kind == "float" and re.fullmatch(r"0\d+", shown):
            return Look(least_digits=len(shown))
        unit = re.fullmatch(r"[-\d.,\s]+([^\W\d].*|[°%].*)", shown) if kind == "float" else None
        return Look(unit[1].replace("%", "\\%")) if unit and not re.fullmatch(r"E[+-]?\d+", unit[1]) else None

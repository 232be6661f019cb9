"""Reads XLSX and XLSM workbooks, Transitional or Strict.

A cell is `<c r="B2" s="3" t="s"><f>…</f><v>7</v></c>`: its address, style number, type, formula and value.
The type "s" makes the value an index into the workbook's shared strings.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, local, refusing_damage, xml_pieces
from configurator.reading.formats.cell_text import PLAIN, Run, header_texts, tidy
from configurator.reading.formats.limits import MOST_ROWS, check_size
from configurator.reading.formats.sheet import Document, Merge
from configurator.reading.formats.workbooks.builder import SheetBuilder, Style, WorkbookBuilder
from configurator.reading.formats.workbooks.number_formats import DAY_ZERO_1900, DAY_ZERO_1904, iso_moment
from configurator.reading.formats.workbooks.xlsx_overlays import Lists, read_overlays
from configurator.reading.formats.workbooks.xlsx_parts import (
    RichText,
    Styles,
    column_number,
    conditional_style,
    is_on,
    place_of,
    plain_text,
    read_strings,
    read_styles,
    rich_text,
    unescaped,
)
from configurator.reading.values.cells import Broken, Cell

LEAST_VISIBLE_HEIGHT, LEAST_VISIBLE_WIDTH = 1.0, 0.2  # in points, and in characters
_USUAL_PARTS = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
_NO_STYLE = Style()
_LEAST_ROW_BYTES = 30
# Cells and rows that hold only a style are cut before parsing, where no later one counts its place from them.
_EMPTY_CELL = rb'<c r="[A-Z]+\d+" s="\d+"(?: t="n")?(?: ?/>|></c>)'
_EMPTY_CELLS = re.compile(rb"%s(?:%s)*(?=</row>|<c r=)" % (_EMPTY_CELL, _EMPTY_CELL))
_EMPTY_ROW = re.compile(rb'<row r="\d+"(?: (?!hidden="[1t]|ht="0)[\w:]++="[^"<]*+")*+(?: ?/>|></row>)(?=<row r=)')


def read_xlsx(data: bytes) -> Document:
    with refusing_damage():
        archive = Archive(data)
        part = archive.main_part() or "xl/workbook.xml"
        if part.lower().endswith(".bin") or "xl/workbook.bin" in archive:
            raise InputError(Text("It is a binary workbook (XLSB), which cannot be read. Save it as XLSX."))
        root = archive.tree(part) if part in archive else None
        if root is None or root.tag != "workbook":
            raise InputError(Text("It is not an XLSX, XLS or ODS workbook."))
        return _Workbook(archive, part, root).read()


def _was_calculated(root: Element) -> bool:
    """A program that calculates nothing stores 0 for each formula, and asks for a calculation on opening."""
    settings = root.find("calcPr")
    if settings is None:
        return root.find("fileVersion") is not None
    return not is_on(settings.get("fullCalcOnLoad")) and is_on(settings.get("calcCompleted", "1"))


class _Workbook:
    def __init__(self, archive: Archive, part: str, root: Element) -> None:
        self.archive, self.root = archive, root
        self.book = WorkbookBuilder("xlsx")
        self.links = {link.id: link for link in archive.relationships(part)}
        parts = _USUAL_PARTS | {link.kind: link.part for link in self.links.values() if link.part in archive}
        strings, styles = parts["sharedStrings"], parts["styles"]
        self.strings = read_strings(archive, strings, self.book) if strings in archive else []
        self.styles = read_styles(archive, styles, self.book) if styles in archive else Styles({"0": _NO_STYLE}, [])
        self.plain_styles = {number for number, style in self.styles.cells.items() if style.is_plain}
        numbered = enumerate(self.strings[:MOST_ROWS])
        self.plain_strings = {str(index): text for index, text in numbered if text and isinstance(text, str)}
        is_1904 = any(is_on(settings.get("date1904")) for settings in root.iterfind("workbookPr"))
        self.day_zero = DAY_ZERO_1904 if is_1904 else DAY_ZERO_1900
        self.was_calculated = _was_calculated(root)

    def read(self) -> Document:
        sheets = self._read_sheets()
        # Overlays come last, since a drop-down's entries may be on a later sheet.
        names = {name.get("name", ""): name.text or "" for name in self.root.iterfind("definedNames/definedName")}
        lists = Lists({sheet.sheet.name: sheet.sheet for sheet in sheets.values()}, names)
        for part, sheet in sheets.items():
            read_overlays(self.archive, part, sheet, lists)
        for sheet in sheets.values():
            sheet.finish()
        return self.book.document

    def _read_sheets(self) -> dict[str, SheetBuilder]:
        """Returns each sheet by the name of its part."""
        sheets = {}
        seen = set()
        for entry in self.root.iterfind("sheets/sheet"):
            if not entry.get("id"):  # a module of macros
                continue
            link = self.links[entry.attrib["id"]]
            if link.part.lower() in seen:
                raise ValueError("two sheets share one part")
            seen.add(link.part.lower())
            is_hidden = entry.get("state", "visible") != "visible"
            sheet = SheetBuilder(self.book, unescaped(entry.get("name", "")), is_hidden)
            if link.kind == "worksheet":
                self._refuse_far_too_many_rows(link.part)
                self._read_sheet(link.part, sheet)
            if link.kind in ("worksheet", "chartsheet"):
                sheets[link.part] = sheet
        return sheets

    def _refuse_far_too_many_rows(self, part: str) -> None:
        """Counts the rows that end in a value, which is far quicker than parsing them."""
        if self.archive.size(part) < _LEAST_ROW_BYTES * MOST_ROWS:
            return
        blanks = {b"", b"0", *(b"%d" % index for index, text in enumerate(self.strings) if not tidy(plain_text(text)))}
        rows = 0
        for chunk in self.archive.chunks(part):
            for ending in (b"</v></c></row>", b"</t></is></c></row>"):
                values = (row.rpartition(b">")[2].strip() for row in chunk.split(ending)[:-1])
                rows += sum(value not in blanks and value[:1].isalnum() for value in values)
            check_size(rows=rows)

    def _read_sheet(self, part: str, sheet: SheetBuilder) -> None:
        chunks = (_EMPTY_ROW.sub(b"", _EMPTY_CELLS.sub(b"", chunk)) for chunk in self.archive.chunks(part))
        row = -1
        conditional: set[int] = set()
        for name, element in xml_pieces(chunks, {"sheetData", "cols", "mergeCells", "hyperlinks", "dataValidations"}):
            if name == "row":
                row = _row_number(element, row + 1)
                self._read_row(element, row, sheet)
            elif name == "col":
                _read_columns(element, sheet)
            elif name == "mergeCell":
                corner, _, other = element.attrib["ref"].partition(":")
                sheet.merge(Merge(*place_of(corner), *place_of(other or corner)))
            elif name == "headerFooter":
                sheet.add_paragraphs(text for code in _printed_headers(element) for text in header_texts(code))
            elif name == "conditionalFormatting":
                conditional |= {int(rule.attrib["dxfId"]) for rule in element if "dxfId" in rule.attrib}
            elif name == "extLst":  # rules that refer to other sheets stand here, each with its own style
                sheet.conditional += [conditional_style(dxf) for dxf in element.iter() if local(dxf.tag) == "dxf"]
        sheet.conditional += [style for index, style in enumerate(self.styles.conditional) if index in conditional]

    def _read_row(self, element: Element, row: int, sheet: SheetBuilder) -> None:
        plain_styles, plain_strings = self.plain_styles, self.plain_strings
        values: dict[int, Cell] = {}
        column = -1
        for cell in element:
            if cell.tag != "c" and local(cell.tag) != "c":
                continue
            reference = cell.get("r")
            column = column_number(reference.rstrip("0123456789")) if reference else column + 1
            # Nearly every cell is a plain number or a plain shared string, so these are read here, with no call.
            if len(cell) == 1 and cell[0].tag == "v" and cell.get("s", "0") in plain_styles:
                kind = cell.get("t", "n")
                stored = cell[0].text or ""
                if kind == "s" and stored in plain_strings:
                    values[column] = plain_strings[stored]
                    continue
                if kind == "n" and stored.replace(".", "", 1).isdecimal() and len(stored) < 30:
                    values[column] = float(stored)
                    continue
            if len(cell):
                self._read_cell(cell, row, column, sheet, values)
        sheet.put_row(row, values)
        if is_on(element.get("hidden")) or float(element.get("ht") or "inf") < LEAST_VISIBLE_HEIGHT:
            sheet.hide_row(row)

    def _read_cell(self, cell: Element, row: int, column: int, sheet: SheetBuilder, values: dict[int, Cell]) -> None:
        """A value in a plain font joins the row's `values`, and any other goes straight to the sheet."""
        style = self.styles.cells.get(cell.get("s", "0"), _NO_STYLE)
        value = self._value(cell, style)
        if not self.was_calculated and local(cell[0].tag) == "f" and not isinstance(value, Broken):
            sheet.stale.append((row, column))
        if isinstance(value, list):
            sheet.put_text(row, column, value, style)
        elif style.font != PLAIN:
            sheet.put(row, column, value, style.font)
        elif value is not None and value != "":
            values[column] = value

    def _value(self, cell: Element, style: Style) -> Cell | list[Run]:
        stored = None
        has_formula = False
        for child in cell:
            name = child.tag if len(child.tag) < 3 else local(child.tag)  # a short tag has no prefix
            if name == "v":
                stored = child.text or ""
            elif name == "f":
                has_formula = True
            elif name == "is":  # an inline string
                return _text(rich_text(child), style)
        kind = cell.get("t", "n")
        if kind == "e":
            return Broken(stored or "#N/A")
        if has_formula and self._lacks_result(kind, stored):
            return Broken()
        try:
            return self._typed(kind, stored, style) if stored else None
        except (ValueError, IndexError):
            return Broken("#VALUE!")

    def _lacks_result(self, kind: str, stored: str | None) -> bool:
        if stored is None:
            return True
        if stored == "":
            return kind != "str"  # a formula may well give empty text
        return not self.was_calculated and stored in ("0", "0.0") and kind not in ("s", "b")

    def _typed(self, kind: str, stored: str, style: Style) -> Cell | list[Run]:
        if kind == "n":
            return style.format.of_number(float(stored), self.day_zero) if stored.strip() else None
        if kind == "s":
            return Broken("#VALUE!") if stored.startswith("-") else _text(self.strings[int(stored)], style)
        if kind == "d":
            return iso_moment(stored)
        if kind == "b":
            return is_on(stored)
        return _text(tidy(unescaped(stored)), style)


def _row_number(row: Element, following: int) -> int:
    """A row need not give its number. Then its first cell's address does, or it follows the row before."""
    if number := row.get("r"):
        return int(number) - 1
    reference = row[0].get("r") if len(row) else None
    return place_of(reference)[0] if reference else following


def _read_columns(element: Element, sheet: SheetBuilder) -> None:
    if is_on(element.get("hidden")) or float(element.get("width", 1)) < LEAST_VISIBLE_WIDTH:
        first, last = int(element.attrib["min"]), int(element.attrib["max"])
        sheet.hide_columns(max(first - 1, 0), last - first + 1)


def _text(text: RichText, style: Style) -> RichText:
    """Wraps text that its format changes in a run, since only runs are passed through the format."""
    return [Run(text)] if isinstance(text, str) and style.format.changes_text else text


def _printed_headers(element: Element) -> Iterator[str]:
    """`evenHeader` and `firstFooter` stay in the file when they are switched off. The odd ones are always printed."""
    is_used = {"odd": "1", "eve": element.get("differentOddEven"), "fir": element.get("differentFirst")}
    return (unescaped(child.text or "") for child in element if is_on(is_used.get(local(child.tag)[:3])))

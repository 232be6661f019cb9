"""Reads the XML spreadsheet of Excel 2003.

A row, a column or a cell follows the one before it, unless its `Index` says otherwise. Indexes count from 1.
"""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import Attributes, in_chunks, local, refusing_damage, xml_pieces
from configurator.reading.formats.cell_text import Font, Run, comment_text, header_texts
from configurator.reading.formats.sheet import Document, Merge, Place
from configurator.reading.formats.symbols import symbol_font
from configurator.reading.formats.workbooks.builder import MARK_WEIGHT, SheetBuilder, Style, WorkbookBuilder
from configurator.reading.formats.workbooks.number_formats import iso_moment, number_format
from configurator.reading.formats.workbooks.xlsx_parts import is_on
from configurator.reading.values.cells import Broken, Cell

LEAST_VISIBLE_SIZE = 1.0  # in points
_LAST_COLUMN = 1 << 14
# A format may be given by its name in Excel's menu.
_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Fixed", "Standard", "Scientific", "Currency"), "General"),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "yyyy-mm-dd"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "hh:mm"),
    "Euro Currency": "[$€]0.00",
    "Percent": "0.00%",
    "Yes/No": '"Yes";"Yes";"No"',
    "True/False": '"True";"True";"False"',
    "On/Off": '"On";"On";"Off"',
}


def read_spreadsheetml(data: bytes) -> Document:
    with refusing_damage():
        pieces = xml_pieces(in_chunks(data.lstrip(b" \t\r\n")), {"Styles", "Worksheet", "Table"})
        if next(pieces)[0] != "Workbook":
            raise InputError(Text("It is XML, but not an Excel 2003 workbook. Save it as XLSX or CSV."))
        workbook = _Workbook()
        for name, element in pieces:
            workbook.read(name, element)
        workbook.finish_sheet()
        return workbook.book.document


def _attributes(element: Element) -> Attributes:
    return {local(name): value for name, value in element.items()}


def _is_hidden(attributes: Attributes, size: str) -> bool:
    return is_on(attributes.get("Hidden")) or float(attributes.get(size) or "inf") < LEAST_VISIBLE_SIZE


def _runs(element: Element, font: Font | None = None) -> Iterator[Run]:
    """Rich text is written in HTML's tags, such as <S> for struck out and <Sup> for raised."""
    yield Run(element.text or "", font)
    for child in element:
        name = local(child.tag)
        around = font or Font()
        if name != "PhoneticText":
            face = symbol_font(_attributes(child).get("Face", around.symbols))
            yield from _runs(child, Font(around.is_struck or name == "S", around.is_raised or name == "Sup", face))
        yield Run(child.tail or "", font)


class _Workbook:
    def __init__(self) -> None:
        self.book = WorkbookBuilder("spreadsheetml")
        self.styles = {"Default": Style()}
        self.was_calculated = False
        self.sheet: SheetBuilder | None = None
        self.table_style = "Default"
        self.column_styles: dict[int, str] = {}
        self.row = self.column = 0

    def read(self, name: str, element: Element) -> None:
        attributes = _attributes(element)
        if name == "ExcelWorkbook":  # the state of the window, which a spreadsheet program saves
            self.was_calculated = True
        elif name == "Style":
            self._read_style(element, attributes)
        elif name == "Worksheet":
            self.finish_sheet()
            self.sheet = SheetBuilder(self.book, attributes.get("Name", ""))
        elif name == "Table":
            self.table_style = attributes.get("StyleID", "Default")
            self.column_styles = {}
            self.row = self.column = 0
        elif self.sheet and name == "Row":
            self._read_row(element, attributes, self.sheet)
        elif self.sheet and name == "Column":
            self._read_column(attributes, self.sheet)
        elif self.sheet and name == "WorksheetOptions":
            _read_options(element, self.sheet)

    def finish_sheet(self) -> None:
        if self.sheet:
            self.sheet.finish()

    def _read_style(self, element: Element, attributes: Attributes) -> None:
        style = self.styles.get(attributes.get("Parent", ""), self.styles["Default"])
        for child in element:
            name, settings = local(child.tag), _attributes(child)
            if name == "Font":
                is_raised = settings.get("VerticalAlign") == "Superscript"
                font = Font(is_on(settings.get("StrikeThrough")), is_raised, symbol_font(settings.get("FontName", "")))
                style = style._replace(font=font)
            elif name == "NumberFormat":
                code = settings.get("Format", "")
                style = style._replace(format=number_format(_NAMED_FORMATS.get(code, code)))
        self.book.count(MARK_WEIGHT)
        self.styles[attributes.get("ID", "")] = style

    def _read_column(self, attributes: Attributes, sheet: SheetBuilder) -> None:
        first = int(attributes.get("Index", self.column + 1)) - 1
        self.column = min(first + 1 + int(attributes.get("Span", 0)), _LAST_COLUMN)
        if "StyleID" in attributes:
            self.book.count(max(self.column - first, 0))
            self.column_styles |= dict.fromkeys(range(first, self.column), attributes["StyleID"])
        if _is_hidden(attributes, "Width"):
            sheet.hide_columns(first, self.column - first)

    def _read_row(self, element: Element, attributes: Attributes, sheet: SheetBuilder) -> None:
        row = int(attributes.get("Index", self.row + 1)) - 1
        self.row = row + 1 + int(attributes.get("Span", 0))  # `Span` counts the further rows that are like it
        column = 0
        for cell in element:
            settings = _attributes(cell)
            column = int(settings.get("Index", column + 1)) - 1
            across, down = int(settings.get("MergeAcross", 0)), int(settings.get("MergeDown", 0))
            if across or down:
                sheet.merge(Merge(row, column, row + down, column + across))
            inherited = attributes.get("StyleID") or self.column_styles.get(column, self.table_style)
            style = self.styles.get(settings.get("StyleID") or inherited, self.styles["Default"])
            self._read_cell(cell, (row, column), style, "Formula" in settings, sheet)
            column += 1 + across  # the cells under a merge are not written
        if row in sheet.sheet.rows and _is_hidden(attributes, "Height"):
            sheet.hide_row(row)

    def _read_cell(self, cell: Element, place: Place, style: Style, has_formula: bool, sheet: SheetBuilder) -> None:
        parts = {local(child.tag): child for child in cell}
        if "Comment" in parts:
            text = "".join(text for data in parts["Comment"] for text in data.itertext())
            sheet.comment(*place, comment_text(text, _attributes(parts["Comment"]).get("Author", "")))
        data = parts.get("Data")
        if data is None:
            sheet.put(*place, Broken() if has_formula else None, style.font)
            return
        kind = _attributes(data).get("Type", "String")
        if kind == "String":
            sheet.put_text(*place, list(_runs(data)), style)
        else:
            sheet.put(*place, self._value(kind, "".join(data.itertext()).strip(), style, has_formula), style.font)

    def _value(self, kind: str, stored: str, style: Style, has_formula: bool) -> Cell:
        if kind == "Error":
            return Broken(stored or "#N/A")
        if not stored:
            return Broken() if has_formula else None
        if kind == "Boolean":
            return is_on(stored)
        if kind == "DateTime":
            return iso_moment(stored.removeprefix("1899-12-31T"))  # the day of a time alone
        try:
            value = float(stored)
        except ValueError:
            return Broken("#VALUE!")
        if has_formula and value == 0 and not self.was_calculated:
            return Broken()  # a program that calculates nothing stores 0 for each formula
        return style.format.of_number(value)


def _read_options(options: Element, sheet: SheetBuilder) -> None:
    for element in options.iter():
        name = local(element.tag)
        if name == "Visible":
            sheet.sheet.hidden = "Hidden" in (element.text or "")
        elif name in ("Header", "Footer"):
            sheet.add_paragraphs(header_texts(_attributes(element).get("Data", "")))

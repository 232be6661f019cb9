"""Reads OpenDocument spreadsheets (ODS).

Cells have no addresses: they are counted, and equal neighbours are written once with a number of repeats.
A cell has its value in attributes, and the text that it shows in paragraphs.
"""

import datetime
import math
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, has_password, local, refusing_damage, xml_pieces
from configurator.reading.formats.cell_text import (
    PAGE_NUMBER,
    PLAIN,
    Font,
    Run,
    Shown,
    comment_text,
    shown_text,
    tidy,
    without_numbering,
)
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Document, Merge
from configurator.reading.formats.symbols import symbol_font
from configurator.reading.formats.workbooks.builder import Control, SheetBuilder, Style, WorkbookBuilder, tick_box
from configurator.reading.formats.workbooks.number_formats import (
    NumberFormat,
    iso_moment,
    number_format,
    parse_section,
)
from configurator.reading.values.cells import Broken, Cell, conflicting

_GROUPS = {
    f"table-{kind}" for kind in ("header-rows", "rows", "row-group", "header-columns", "columns", "column-group")
}
_CONTAINERS = {"styles", "automatic-styles", "master-styles", "body", "spreadsheet", "table", "shapes", *_GROUPS}
_PARAGRAPHS = ("text:p", "text:h")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_PAGE_FIELDS = {f"text:{name}": "" for name in ("sheet-name", "date", "time", "title", "file-name")} | {
    "text:page-number": PAGE_NUMBER,
    "text:page-count": PAGE_NUMBER,
}
_CONTROLS = {
    f"form:{kind}" for kind in ("checkbox", "radio", "listbox", "combobox", "text", "textarea", "formatted-text")
}
_PICTURES = {"draw:image", "draw:object", "draw:object-ole", "draw:plugin"}
# A library that calculates nothing stores 0, or no value, for each formula.
_CALCULATING_PROGRAMS = re.compile(rb"generator>[^<]*(?:Office|Gnumeric|Calligra)", re.IGNORECASE)
_SIMPLE_ATTRIBUTES = {"table:style-name", "office:value-type", "office:value", "calcext:value-type"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")  # PT1H30M00S
_MOST_SPACES = 8
_MOST_DIGITS = 40
_MOST_ANCESTORS = 20
_STYLE_SETTINGS = (
    "style:text-line-through-style",
    "style:text-line-through-type",
    "style:text-position",
    "style:font-name",
    "fo:font-family",
    "style:row-height",
    "style:column-width",
    "table:display",
    "style:data-style-name",
    "style:master-page-name",
    "style:parent-style-name",
)


def read_ods(data: bytes) -> Document:
    with refusing_damage():
        archive = Archive(data)
        if any(b"encryption-data" in chunk for chunk in _chunks(archive, "META-INF/manifest.xml")):
            raise has_password()
        document = _Workbook(archive).read() if "content.xml" in archive else None
        if document is None or not document.sheets:
            raise InputError(Text("It is not an XLSX, XLS or ODS workbook."))
        return document


def _chunks(archive: Archive, part: str) -> Iterator[bytes]:
    return archive.chunks(part) if part in archive else iter(())


class _Workbook:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.book = WorkbookBuilder("ods")
        self.styles = _Styles()
        self.was_calculated = any(_CALCULATING_PROGRAMS.search(chunk) for chunk in _chunks(archive, "meta.xml"))
        self.page_texts: dict[str, list[Shown]] = {}  # the headers and footers of each page style

    def read(self) -> Document:
        table = None
        parts = [part for part in ("styles.xml", "content.xml") if part in self.archive]
        for part in parts:
            for name, element in xml_pieces(self.archive.chunks(part), _CONTAINERS):
                if name == "table":
                    if table:
                        table.finish()
                    table = _SheetReader(self, element)
                elif table:
                    table.read(name, element)
                elif name == "master-page":
                    self.page_texts[element.get("style:name", "")] = list(self._page_texts(element))
                elif name.endswith("style"):
                    self.book.count(10)
                    self.styles.add(element)
        if table:
            table.finish()
        return self.book.document

    def _page_texts(self, page: Element) -> Iterator[Shown]:
        is_off = {part.tag for part in page if part.get("style:display") == "false"}
        for part in page:
            if is_off.isdisjoint((part.tag, part.tag.rpartition("-")[0])):  # a first page's header needs a header
                for region in [child for child in part if child.tag.startswith("style:region")] or [part]:
                    yield without_numbering(shown_text(self.runs(region, PLAIN, _SPACES | _PAGE_FIELDS)))

    def runs(self, parent: Element, font: Font, replaced: dict[str, str] = _SPACES) -> Iterator[Run]:
        """Yields the text of the paragraphs in an element. `replaced` gives the text that certain tags stand for."""
        for child in parent:
            if child.tag in _PARAGRAPHS:
                yield from self._inline(child, self.styles.font("paragraph", _text_style(child), font), replaced)
                yield Run("\n", PLAIN)
            elif child.tag.startswith("text:list"):
                yield from self.runs(child, font, replaced)

    def _inline(self, element: Element, font: Font, replaced: dict[str, str]) -> Iterator[Run]:
        yield Run(element.text or "", font)
        for child in element:
            if child.tag in replaced:
                yield Run(replaced[child.tag] * min(int(child.get("text:c", 1)), _MOST_SPACES), font)
            elif child.tag.startswith("text:") and child.tag != "text:ruby-text":
                yield from self._inline(child, self.styles.font("text", _text_style(child), font), replaced)
            yield Run(child.tail or "", font)


def _text_style(element: Element) -> str:
    return element.get("text:style-name", "")


def _count(element: Element, name: str) -> int:
    text = element.get(name)
    return max(int(text), 1) if text else 1


class _SheetReader:
    def __init__(self, workbook: _Workbook, element: Element) -> None:
        self.workbook, self.styles = workbook, workbook.styles
        self.style = element.get("table:style-name", "")
        is_hidden = self.styles.setting("table", self.style, "table:display") == "false"
        self.sheet = SheetBuilder(workbook.book, element.get("table:name", ""), is_hidden)
        self.row = 0
        self.column_ends: list[int] = []  # where each run of equal columns ends, with its style below
        self.column_styles: list[str] = []
        self.used_styles: set[str] = set()
        self.controls: dict[str | None, str | None] = {}  # what each shows, until it is found in a cell

    def read(self, name: str, element: Element) -> None:
        if name == "table-row":
            self._read_row(element)
        elif name == "table-column":
            first = self.column_ends[-1] if self.column_ends else 0
            count = _count(element, "table:number-columns-repeated")
            self.workbook.book.count(2)
            self.column_ends.append(first + count)
            self.column_styles.append(element.get("table:default-cell-style-name", ""))
            if self._is_hidden(element, "table-column"):
                self.sheet.hide_columns(first, count)
        elif name == "forms":
            entries = (part for part in element.iter() if part.tag in _CONTROLS)
            self.controls = {part.get("form:id") or part.get("xml:id"): _control_text(part) for part in entries}
        elif element.tag.startswith("draw:"):
            self._read_shape(element)

    def finish(self) -> None:
        page = self.styles.setting("table", self.style, "style:master-page-name")
        self.sheet.add_paragraphs(self.workbook.page_texts.get(page, ()))
        for style in self.used_styles:
            self.sheet.conditional += self.styles.conditional(style)
        self.sheet.has_unread_controls |= bool(self.controls)
        self.sheet.finish()

    def _is_hidden(self, element: Element, family: str) -> bool:
        is_visible = element.get("table:visibility", "visible") == "visible"
        return not is_visible or self.styles.has_no_size(family, element.get("table:style-name", ""))

    def _read_row(self, element: Element) -> None:
        rows = range(self.row, self.row + _count(element, "table:number-rows-repeated"))
        row_style = element.get("table:default-cell-style-name")
        values: dict[int, Cell] = {}
        column = 0
        for cell in element:
            value = self._simple_value(cell, column, row_style) if len(rows) == 1 else None
            if value is not None:
                values[column] = value
                column += 1
                continue
            columns = range(column, column + _count(cell, "table:number-columns-repeated"))
            column = columns.stop
            if len(cell) or "office:value-type" in cell.attrib or "table:formula" in cell.attrib:
                self._read_cell(cell, rows, columns, row_style)
            if "table:number-rows-spanned" in cell.attrib or "table:number-columns-spanned" in cell.attrib:
                self._merge(cell, rows, columns)
        self.sheet.put_row(rows.start, values)
        if rows.start in self.sheet.sheet.rows and self._is_hidden(element, "table-row"):
            for row in rows:
                self.sheet.hide_row(row)
        self.row = rows.stop

    def _merge(self, cell: Element, rows: range, columns: range) -> None:
        down, across = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
        if down > 1 or across > 1:
            for top, left in _places(rows, columns):
                self.sheet.merge(Merge(top, left, top + down - 1, left + across - 1))

    def _simple_value(self, cell: Element, column: int, row_style: str | None) -> Cell:
        """Reads what nearly every cell is: one plain paragraph, of text or of a bare number. Any other gives None."""
        attributes = cell.attrib
        if not _SIMPLE_ATTRIBUTES.issuperset(attributes) or not _is_one_plain_paragraph(cell):
            return None
        style = attributes.get("table:style-name") or row_style
        if not style:
            index = bisect_right(self.column_ends, column)
            style = self.column_styles[index] if index < len(self.column_styles) else ""
        if not self.styles.is_plain(style):
            return None
        kind = attributes.get("calcext:value-type") or attributes.get("office:value-type")
        shown = cell[0].text or ""
        if kind == "string":
            return tidy(shown) or None
        stored = attributes.get("office:value", "")
        return float(stored) if kind == "float" and _is_bare(stored) and _is_bare(shown.replace(",", ".")) else None

    def _read_cell(self, cell: Element, rows: range, columns: range, row_style: str | None) -> None:
        """A cell with no style has its row's, or else its column's. So a repeated one may have several."""
        style = cell.get("table:style-name") or row_style
        while columns:
            index = bisect_right(self.column_ends, columns.start)
            if style or index == len(self.column_ends):
                self._put(cell, style or "", rows, columns)
                return
            alike = columns[: self.column_ends[index] - columns.start]
            self._put(cell, self.column_styles[index], rows, alike)
            columns = columns[len(alike) :]

    def _put(self, cell: Element, style: str, rows: range, columns: range) -> None:
        font = self.styles.font("table-cell", style, PLAIN)
        if font == PLAIN and _is_one_plain_paragraph(cell):
            shown = Shown(tidy(cell[0].text or ""))
            comment = ""
        else:
            shown = shown_text(self.workbook.runs(cell, font))
            comment = self._read_overlays(cell, rows.start, columns.start)
        try:
            value = self._value(cell, style, shown)
        except (ValueError, OverflowError):
            value = Broken("#VALUE!")
        if "table:formula" in cell.attrib and not self.workbook.was_calculated and not isinstance(value, Broken):
            self.sheet.stale.append((rows.start, columns.start))
        is_empty = value is None or (isinstance(value, Shown) and not any(value))
        if is_empty and not comment:
            return
        check_size(len(rows), len(rows) * columns.stop)
        self.used_styles.add(style)
        for row, column in _places(rows, columns):
            if isinstance(value, Shown):
                self.sheet.put_shown(row, column, value)
            else:
                self.sheet.put(row, column, value, font)
            self.sheet.comment(row, column, comment)

    def _read_overlays(self, cell: Element, row: int, column: int) -> str:
        """Reads the controls and shapes that are anchored in a cell, and returns its comment."""
        comment = ""
        for child in cell:
            control = child.get("draw:control")
            if child.tag == "office:annotation":
                author = "".join(part.text or "" for part in child if part.tag == "dc:creator")
                comment = comment_text("".join(run.text for run in self.workbook.runs(child, PLAIN)), author)
            elif control and self.controls.get(control) is not None:
                self.sheet.controls.append(Control(row, column, self.controls.pop(control) or ""))
            elif child.tag.startswith("draw:"):
                self._read_shape(child)
        return comment

    def _value(self, cell: Element, style: str, shown: Shown) -> Cell | Shown:
        """Returns the stored value, or `shown` for a cell that is just its text."""
        kind = cell.get("office:value-type")
        if cell.get("calcext:value-type") == "error":  # LibreOffice's own mark, since the standard has no errors
            return Broken(shown.text or shown.struck or "#N/A")
        if kind in ("float", "percentage", "currency"):
            return self._number(cell, style, shown)
        if kind == "date":
            return iso_moment(cell.get("office:date-value", ""))
        if kind == "time":
            return _duration(cell.get("office:time-value", ""))
        if kind == "boolean":
            return cell.get("office:boolean-value") == "true"
        return shown if any(shown) else self._blank(cell)

    def _number(self, cell: Element, style: str, shown: Shown) -> Cell | Shown:
        stored = cell.get("office:value")
        has_formula = "table:formula" in cell.attrib
        if not stored:
            return Broken() if has_formula else shown
        if has_formula and not self.workbook.was_calculated and float(stored) == 0:
            return Broken()
        is_percentage = cell.get("office:value-type") == "percentage"
        cell_format = self.styles.format(style) or _format_as_shown(shown.text or shown.struck, is_percentage)
        return cell_format.of_number(float(stored))

    def _blank(self, cell: Element) -> Cell:
        """Reads a cell that shows no text. Its format may hide a string, or its formula may have no result yet."""
        if stored := tidy(cell.get("office:string-value", "")):
            return conflicting("", stored) if len(cell) else stored
        has_result = "office:value-type" in cell.attrib or (self.workbook.was_calculated and len(cell) > 0)
        return Broken() if "table:formula" in cell.attrib and not has_result else None

    def _read_shape(self, shape: Element) -> None:
        for part in shape.iter():
            self.sheet.has_pictures |= part.tag in _PICTURES
            if part.tag.startswith("draw:"):
                self.sheet.add_paragraphs([shown_text(self.workbook.runs(part, PLAIN))])


def _control_text(control: Element) -> str | None:
    """Returns what a control shows, or None for a list that takes its entries from cells."""
    if control.tag in ("form:checkbox", "form:radio"):
        is_ticked = control.get("form:current-state") == "checked" or control.get("form:current-selected") == "true"
        return tick_box(is_ticked, control.get("form:label", ""))
    if control.tag != "form:listbox":
        return control.get("form:current-value", "")
    options = [option for option in control if option.tag == "form:option"]
    chosen = [option.get("form:label", "") for option in options if option.get("form:current-selected") == "true"]
    return ", ".join(chosen) if options else None


def _is_one_plain_paragraph(cell: Element) -> bool:
    if len(cell) != 1:
        return False
    paragraph = cell[0]
    return paragraph.tag == "text:p" and not len(paragraph) and not paragraph.keys()


def _is_bare(figure: str) -> bool:
    """Whether it is like "12.5" or "0.5". The leading zeros of "007" mean something."""
    return figure.replace(".", "", 1).isdecimal() and len(figure) < 30 and (figure[0] != "0" or figure[1:2] in ".")


def _places(rows: range, columns: range) -> Iterator[tuple[int, int]]:
    return ((row, column) for row in rows for column in columns)


def _duration(text: str) -> Cell:
    """A time of day is stored as a duration of less than a day."""
    parts = _DURATION.fullmatch(text)
    if not parts:
        raise ValueError(text)
    minus, *amounts = parts.groups()
    days, hours, minutes, seconds = (float(amount or 0) for amount in amounts)
    span = datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    if minus:
        span = -span
    return (datetime.datetime.min + span).time() if span.days == 0 else span


# Styles. Number styles are put into Excel's notation, so that both mean the same.


class _NumberStyle(NamedTuple):
    code: str
    maps: list[tuple[str, str]]  # conditions such as ">=0", each with the style that applies instead


class _Styles:
    def __init__(self) -> None:
        self._settings: dict[tuple[str, str], dict[str, str]] = {}  # by family and name
        self._rules: dict[str, list[str]] = {}  # the styles that conditional formatting may turn each into
        self._number_styles: dict[str, _NumberStyle] = {}
        # Each cell asks for these, and a workbook has few styles.
        self.font, self.format, self.is_plain = cache(self._font), cache(self._format), cache(self._is_plain)

    def add(self, element: Element) -> None:
        name = element.get("style:name", "")
        if element.tag == "style:style":
            settings = {
                key: part.attrib[key] for part in (element, *element) for key in _STYLE_SETTINGS if key in part.attrib
            }
            self._settings[element.get("style:family", ""), name] = settings
            self._rules[name] = [part.get("style:apply-style-name", "") for part in element if part.tag == "style:map"]
        elif element.tag.startswith("number:"):
            maps = [
                (part.get("style:condition", "").removeprefix("value()"), part.get("style:apply-style-name", ""))
                for part in element
                if part.tag == "style:map"
            ]
            self._number_styles[name] = _NumberStyle(_format_code(element), maps)

    def setting(self, family: str, name: str, key: str) -> str:
        """Looks a setting up in the style, and then in its ancestors."""
        for _ in range(_MOST_ANCESTORS):
            settings = self._settings.get((family, name), {})
            if key in settings or "style:parent-style-name" not in settings:
                return settings.get(key, "")
            name = settings["style:parent-style-name"]
        return ""

    def _font(self, family: str, name: str, around: Font) -> Font:
        """What a style does not set is as in the text around it."""
        # LibreOffice may write either of the two alone.
        strokes = {self.setting(family, name, f"style:text-line-through-{key}") for key in ("style", "type")} - {""}
        position = self.setting(family, name, "style:text-position")  # "super 58%", or a height such as "33% 58%"
        face = self.setting(family, name, "style:font-name") or self.setting(family, name, "fo:font-family")
        return Font(
            is_struck="none" not in strokes if strokes else around.is_struck,
            is_raised=bool(re.match(r"super|\+?0*\.?0*[1-9]", position)) if position else around.is_raised,
            symbols=symbol_font(face) if face else around.symbols,
        )

    def _is_plain(self, cell_style: str) -> bool:
        cell_format = self.format(cell_style)
        font = self.font("table-cell", cell_style, PLAIN)
        return font == PLAIN and (not cell_format or cell_format.is_plain) and not self._rules.get(cell_style)

    def conditional(self, cell_style: str) -> list[Style]:
        """Returns the styles that conditional formatting may turn this one into."""
        names = self._rules.get(cell_style, ())
        return [
            Style(self.format(name) or number_format("General"), self.font("table-cell", name, PLAIN)) for name in names
        ]

    def has_no_size(self, family: str, name: str) -> bool:
        size = self.setting(family, name, "style:row-height" if family == "table-row" else "style:column-width")
        return bool(re.fullmatch(r"0(?:\.0*|\.00\d*)?[a-z]+", size))  # "0cm" or "0.002in"

    def _format(self, cell_style: str) -> NumberFormat | None:
        style = self._number_styles.get(self.setting("table-cell", cell_style, "style:data-style-name"))
        if style is None:
            return None
        sections = []
        for condition, name in style.maps[:3]:
            code = self._number_styles[name].code if name in self._number_styles else "General"
            sections.append(parse_section(f"[{condition}]{code}"))
        last = parse_section(style.code)
        return NumberFormat(sections if sections and last.kind == "text" else [*sections, last])


def _format_as_shown(shown: str, is_percentage: bool) -> NumberFormat:
    """Makes a format for a number with no style from its text: "max 4,5 bar" gives `"max "General" bar"`."""
    if is_percentage:
        return number_format("0%")
    parts = re.fullmatch(r"(\D*?)[-−]?(\d(?:[\d.,\s]*\d)?(?:E[-+]?\d+|/\d+)?)(.*)", shown[:200], re.DOTALL)
    if parts is None:
        return number_format("General")
    prefix, figure, suffix = parts.groups()
    placeholders = "0" * len(figure) if re.fullmatch(r"0\d+", figure) else "General"
    return number_format(_escaped(prefix) + placeholders + _escaped(suffix))


def _escaped(text: str) -> str:
    return "".join(f"\\{sign}" for sign in text)


def _format_code(style: Element) -> str:
    kind = local(style.tag)
    return "General" if kind in ("date-style", "time-style", "boolean-style") else "".join(_code_pieces(style, kind))


def _code_pieces(style: Element, kind: str) -> Iterator[str]:
    for part in style:
        name = local(part.tag)
        text = "".join(part.itertext())
        if name == "text" and kind == "percentage-style":
            yield _escaped(text).replace("\\%", "%", 1)  # only this style multiplies by 100
        elif name == "text":
            yield _escaped(text)
        elif name == "currency-symbol":
            yield f"[${text}-0]"
        elif name == "number":
            yield _placeholders(part)
        elif name == "text-properties" and "fo:color" in part.attrib:
            yield "[Red]"
        else:
            yield {"text-content": "@", "fraction": "# ?/?", "scientific-number": "General"}.get(name, "")


def _placeholders(number: Element) -> str:
    """Writes a `number:number` element as Excel would, such as `###0.00`. Its children are texts among the digits."""

    def count(name: str, usual: str = "0") -> int:
        return min(int(number.get(name, usual)), _MOST_DIGITS)

    inserts = {min(int(text.get("number:position", 0)), _MOST_DIGITS): text.text or "" for text in number}
    least = count("number:min-integer-digits")
    least_for_grouping = 4 if number.get("number:grouping") == "true" else 0
    places = range(max(least, least_for_grouping, max(inserts, default=0) + 1))
    whole = "".join(("0" if place < least else "#") + _escaped(inserts.get(place, "")) for place in reversed(places))
    decimals = count("number:min-decimal-places", number.get("number:decimal-places", "0"))
    thousands = round(math.log10(float(number.get("number:display-factor", 1))) / 3)
    return whole + ("." + "0" * decimals if decimals else "") + "," * thousands

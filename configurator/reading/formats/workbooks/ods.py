"""OpenDocument spreadsheets."""

import datetime
import math
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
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
from configurator.reading.formats.workbooks.builder import SheetBuilder, Style, WorkbookBuilder, tick_box
from configurator.reading.formats.workbooks.number_formats import (
    FormatSection,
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
_CALCULATING_PROGRAMS = re.compile(rb"generator>[^<]*(?:Office|Gnumeric|Calligra)", re.IGNORECASE)
_SIMPLE_ATTRIBUTES = {"table:style-name", "office:value-type", "office:value", "calcext:value-type"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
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
        self.archive, self.book, self.styles = archive, WorkbookBuilder("ods"), _Styles()
        self.was_calculated = any(_CALCULATING_PROGRAMS.search(chunk) for chunk in _chunks(archive, "meta.xml"))
        self.page_texts: dict[str, list[Shown]] = {}

    def read(self) -> Document:
        table = None
        for part in ("styles.xml", "content.xml"):
            for name, element in xml_pieces(self.archive.chunks(part), _CONTAINERS) if part in self.archive else ():
                if name == "table":
                    if table:
                        table.finish()
                    table = _Table(self, element)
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
        """The text of the paragraphs in an element."""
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
                yield Run(replaced[child.tag] * min(int(child.get("text:c", 1)), 8), font)
            elif child.tag.startswith("text:") and child.tag != "text:ruby-text":
                yield from self._inline(child, self.styles.font("text", _text_style(child), font), replaced)
            yield Run(child.tail or "", font)


def _text_style(element: Element) -> str:
    return element.get("text:style-name", "")


def _count(element: Element, name: str) -> int:
    return max(int(text), 1) if (text := element.get(name)) else 1


class _Table:
    def __init__(self, workbook: _Workbook, element: Element) -> None:
        self.workbook, self.styles, self.style = workbook, workbook.styles, element.get("table:style-name", "")
        is_hidden = self.styles.setting("table", self.style, "table:display") == "false"
        self.sheet = SheetBuilder(workbook.book, element.get("table:name", ""), is_hidden)
        self.row = 0
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.used_styles: set[str] = set()
        self.controls: dict[str | None, str | None] = {}  # what each shows, until it is found in a cell

    def read(self, name: str, element: Element) -> None:
        if name == "table-row":
            self._read_row(element)
        elif name == "table-column":
            first, count = max(self.column_ends[-1:], default=0), _count(element, "table:number-columns-repeated")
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
        self.sheet.conditional += (each for style in self.used_styles for each in self.styles.conditional(style))
        self.sheet.has_unread_controls |= bool(self.controls)
        self.sheet.finish()

    def _is_hidden(self, element: Element, family: str) -> bool:
        is_visible = element.get("table:visibility", "visible") == "visible"
        return not is_visible or self.styles.has_no_size(family, element.get("table:style-name", ""))

    def _read_row(self, element: Element) -> None:
        rows, column = range(self.row, self.row + _count(element, "table:number-rows-repeated")), 0
        row_style = element.get("table:default-cell-style-name")
        values: dict[int, Cell] = {}
        for cell in element:
            if len(rows) == 1 and (value := self._simple_value(cell, column, row_style)) is not None:
                values[column] = value
                column += 1
                continue
            columns = range(column, column := column + _count(cell, "table:number-columns-repeated"))
            if len(cell) or "office:value-type" in cell.attrib or "table:formula" in cell.attrib:
                self._read_cell(cell, rows, columns, row_style)
            if "table:number-rows-spanned" in cell.attrib or "table:number-columns-spanned" in cell.attrib:
                down, across = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
                for row, left in _places(rows, columns) if down * across > 1 else ():
                    self.sheet.merge(Merge(row, left, row + down - 1, left + across - 1))
        self.sheet.put_row(rows.start, values)
        if rows.start in self.sheet.sheet.rows and self._is_hidden(element, "table-row"):
            for row in rows:
                self.sheet.hide_row(row)
        self.row = rows.stop

    def _simple_value(self, cell: Element, column: int, row_style: str | None) -> Cell:
        """A short cut for what nearly every cell is: one plain paragraph, of text or of a bare number."""
        attributes = cell.attrib
        if len(cell) != 1 or not _SIMPLE_ATTRIBUTES.issuperset(attributes):
            return None
        paragraph = cell[0]
        if paragraph.tag != "text:p" or len(paragraph) or paragraph.keys():
            return None
        style = attributes.get("table:style-name") or row_style
        if not style:
            at = bisect_right(self.column_ends, column)
            style = self.column_styles[at] if at < len(self.column_styles) else ""
        if not self.styles.is_plain(style):
            return None
        kind, shown = attributes.get("calcext:value-type") or attributes.get("office:value-type"), paragraph.text or ""
        if kind == "string":
            return tidy(shown) or None
        stored = attributes.get("office:value", "")
        return float(stored) if kind == "float" and _is_bare(stored) and _is_bare(shown.replace(",", ".")) else None

    def _read_cell(self, cell: Element, rows: range, columns: range, row_style: str | None) -> None:
        own_style = cell.get("table:style-name") or row_style
        while columns:  # a repeated cell may cross columns of several styles
            at = bisect_right(self.column_ends, columns.start)
            is_styled = not own_style and at < len(self.column_ends)
            alike = columns[: self.column_ends[at] - columns.start] if is_styled else columns
            self._put(cell, self.column_styles[at] if is_styled else own_style or "", rows, alike)
            columns = columns[len(alike) :]

    def _put(self, cell: Element, style: str, rows: range, columns: range) -> None:
        font, comment = self.styles.font("table-cell", style, PLAIN), ""
        if len(cell) == 1 and cell[0].tag == "text:p" and not len(cell[0]) and not cell[0].attrib and font == PLAIN:
            shown = Shown(tidy(cell[0].text or ""))
        else:
            shown = shown_text(self.workbook.runs(cell, font))
            for child in cell:
                if child.tag == "office:annotation":
                    author = "".join(part.text or "" for part in child if part.tag == "dc:creator")
                    comment = comment_text("".join(run.text for run in self.workbook.runs(child, PLAIN)), author)
                elif (name := child.get("draw:control")) and self.controls.get(name) is not None:
                    self.sheet.controls.append((rows.start, columns.start, self.controls.pop(name) or ""))
                elif child.tag.startswith("draw:"):
                    self._read_shape(child)
        try:
            value = self._value(cell, style, shown.text or shown.struck)
        except (ValueError, OverflowError):
            value = Broken("#VALUE!")
        is_text = isinstance(value, Shown)
        if "table:formula" in cell.attrib and not self.workbook.was_calculated and not isinstance(value, Broken):
            self.sheet.stale.append((rows.start, columns.start))
        if not comment and (value is None or (is_text and not any(shown))):
            return
        check_size(len(rows), len(rows) * columns.stop)
        self.used_styles.add(style)
        for row, column in _places(rows, columns):
            if isinstance(value, Shown):
                self.sheet.put_shown(row, column, shown)
            else:
                self.sheet.put(row, column, value, font)
            if comment:
                self.sheet.comment(row, column, comment)

    def _value(self, cell: Element, style: str, shown: str) -> Cell | Shown:
        """`Shown` stands for the text of the cell as it is."""
        kind, has_formula = cell.get("office:value-type"), "table:formula" in cell.attrib
        if cell.get("calcext:value-type") == "error":
            return Broken(shown or "#N/A")
        if kind in ("float", "percentage", "currency"):
            stored = cell.get("office:value")
            if not stored or (has_formula and not self.workbook.was_calculated and float(stored) == 0):
                return Broken() if has_formula else Shown(shown)
            number_format = self.styles.format(style) or _format_as_shown(shown, kind == "percentage")
            return number_format.of_number(float(stored))
        if kind == "date":
            return iso_moment(cell.get("office:date-value", ""))
        if kind == "time":
            return _duration(cell.get("office:time-value", ""))
        if kind == "boolean":
            return cell.get("office:boolean-value") == "true"
        if not shown and (stored := tidy(cell.get("office:string-value", ""))):
            return conflicting("", stored) if len(cell) else stored
        is_calculated = kind is not None or shown or (self.workbook.was_calculated and len(cell))
        return Broken() if has_formula and not is_calculated else Shown(shown)

    def _read_shape(self, shape: Element) -> None:
        for part in shape.iter():
            self.sheet.has_pictures |= part.tag in _PICTURES
            if part.tag.startswith("draw:"):
                self.sheet.add_paragraphs([shown_text(self.workbook.runs(part, PLAIN))])


def _control_text(control: Element) -> str | None:
    """None for a list that takes its entries from cells."""
    if control.tag in ("form:checkbox", "form:radio"):
        is_ticked = control.get("form:current-state") == "checked" or control.get("form:current-selected") == "true"
        return tick_box(is_ticked, control.get("form:label", ""))
    if control.tag != "form:listbox":
        return control.get("form:current-value", "")
    options = [option for option in control if option.tag == "form:option"]
    chosen = [option.get("form:label", "") for option in options if option.get("form:current-selected") == "true"]
    return ", ".join(chosen) if options else None


def _is_bare(figure: str) -> bool:
    return figure.replace(".", "", 1).isdecimal() and len(figure) < 30 and (figure[0] != "0" or figure[1:2] in ".")


def _places(rows: range, columns: range) -> Iterator[tuple[int, int]]:
    return ((row, column) for row in rows for column in columns)


def _duration(text: str) -> Cell:
    if not (parts := _DURATION.fullmatch(text)):
        raise ValueError(text)
    days, hours, minutes, seconds = (float(part or 0) for part in parts.groups()[1:])
    span = datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds) * (-1 if parts[1] else 1)
    return (datetime.datetime.min + span).time() if span.days == 0 else span


# Styles. Number styles are put into Excel's notation, so that both mean the same.


class _Styles:
    def __init__(self) -> None:
        self._own: dict[tuple[str, str], dict[str, str]] = {}
        self._rules: dict[str, list[str]] = {}
        self._codes: dict[str, tuple[str, list[tuple[str, str]]]] = {}
        # Each cell asks for these, and a workbook has few styles.
        self.font, self.format, self.is_plain = cache(self._font), cache(self._format), cache(self._is_plain)

    def add(self, element: Element) -> None:
        name = element.get("style:name", "")
        if element.tag == "style:style":
            found = {
                key: part.attrib[key] for part in (element, *element) for key in _STYLE_SETTINGS if key in part.attrib
            }
            self._own[element.get("style:family", ""), name] = found
            self._rules[name] = [part.get("style:apply-style-name", "") for part in element if part.tag == "style:map"]
        elif element.tag.startswith("number:"):
            maps = [
                (part.get("style:condition", "").removeprefix("value()"), part.get("style:apply-style-name", ""))
                for part in element
                if part.tag == "style:map"
            ]
            self._codes[name] = (_format_code(element), maps)

    def setting(self, family: str, name: str, key: str) -> str:
        for _ in range(_MOST_ANCESTORS):
            own = self._own.get((family, name), {})
            if key in own or "style:parent-style-name" not in own:
                return own.get(key, "")
            name = own["style:parent-style-name"]
        return ""

    def _font(self, family: str, name: str, around: Font) -> Font:
        """What a style does not set is as in the text around it."""
        # LibreOffice may write either of the two alone.
        line = {self.setting(family, name, f"style:text-line-through-{each}") for each in ("style", "type")} - {""}
        height = self.setting(family, name, "style:text-position")
        face = self.setting(family, name, "style:font-name") or self.setting(family, name, "fo:font-family")
        return Font(
            "none" not in line if line else around.is_struck,
            bool(re.match(r"super|\+?0*\.?0*[1-9]", height)) if height else around.is_raised,
            symbol_font(face) if face else around.symbols,
        )

    def _is_plain(self, cell_style: str) -> bool:
        own, font = self.format(cell_style), self.font("table-cell", cell_style, PLAIN)
        return font == PLAIN and (not own or own.is_plain) and not self._rules.get(cell_style)

    def conditional(self, cell_style: str) -> list[Style]:
        """The styles that its rules may turn it into."""
        names = self._rules.get(cell_style, ())
        return [Style(self.format(n) or number_format("General"), self.font("table-cell", n, PLAIN)) for n in names]

    def has_no_size(self, family: str, name: str) -> bool:
        size = self.setting(family, name, "style:row-height" if family == "table-row" else "style:column-width")
        return bool(re.fullmatch(r"0(?:\.0*|\.00\d*)?[a-z]+", size))

    def _format(self, cell_style: str) -> NumberFormat | None:
        name = self.setting("table-cell", cell_style, "style:data-style-name")
        if name not in self._codes:
            return None
        code, maps = self._codes[name]
        sections: list[FormatSection] = [
            parse_section(f"[{condition}]{self._codes.get(other, ('General',))[0]}") for condition, other in maps[:3]
        ]
        own = parse_section(code)
        return NumberFormat(sections if sections and own.kind == "text" else [*sections, own])


def _format_as_shown(shown: str, is_percentage: bool) -> NumberFormat:
    """For a number with no style of its own: the format that its text suggests."""
    parts = re.fullmatch(r"(\D*?)[-−]?(\d(?:[\d.,\s]*\d)?(?:E[-+]?\d+|/\d+)?)(.*)", shown[:200], re.DOTALL)
    if is_percentage or parts is None:
        return number_format("0%" if is_percentage else "General")
    figure = "0" * len(parts[2]) if re.fullmatch(r"0\d+", parts[2]) else "General"
    return number_format(_quoted(parts[1]) + figure + _quoted(parts[3]))


def _quoted(text: str) -> str:
    return "".join(f"\\{sign}" for sign in text)


def _format_code(style: Element) -> str:
    kind = local(style.tag)
    return "General" if kind in ("date-style", "time-style", "boolean-style") else "".join(_code_pieces(style, kind))


def _code_pieces(style: Element, kind: str) -> Iterator[str]:
    for part in style:
        name, text = local(part.tag), "".join(part.itertext())
        if name == "text":
            yield _quoted(text).replace("\\%", "%", kind == "percentage-style")
        elif name == "currency-symbol":
            yield f"[${text}-0]"
        elif name == "number":
            yield _digits(part)
        elif name == "text-properties" and "fo:color" in part.attrib:
            yield "[Red]"
        else:
            yield {"text-content": "@", "fraction": "# ?/?", "scientific-number": "General"}.get(name, "")


def _digits(number: Element) -> str:
    def count(name: str, usual: str = "0") -> int:
        return min(int(number.get(name, usual)), _MOST_DIGITS)

    inserts = {min(int(text.get("number:position", 0)), _MOST_DIGITS): text.text or "" for text in number}
    least = count("number:min-integer-digits")
    places = range(max(least, max(inserts, default=0) + 1, 4 * (number.get("number:grouping") == "true")))
    whole = "".join(("0" if at < least else "#") + _quoted(inserts.get(at, "")) for at in reversed(places))
    decimals = count("number:min-decimal-places", number.get("number:decimal-places", "0"))
    thousands = round(math.log10(float(number.get("number:display-factor", 1))) / 3)
    return whole + ("." + "0" * decimals if decimals else "") + "," * thousands

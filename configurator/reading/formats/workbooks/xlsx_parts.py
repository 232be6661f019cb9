"""Reads what the sheets of an XLSX share: styles, strings and the way that cells are named."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from configurator.reading.formats.archive import Archive, local, too_large_unpacked, xml_pieces
from configurator.reading.formats.cell_text import Font, Run, tidy
from configurator.reading.formats.sheet import Place
from configurator.reading.formats.symbols import symbol_font
from configurator.reading.formats.workbooks.builder import MARK_WEIGHT, Style, WorkbookBuilder
from configurator.reading.formats.workbooks.number_formats import BUILT_IN, number_format

MOST_SHARED_TEXT_BYTES = 60_000_000
# Excel writes what XML cannot hold as _x000D_. Half of a surrogate pair is left as it is.
_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")

RichText = str | list[Run]


class Styles(NamedTuple):
    cells: dict[str, Style]  # by the number that a cell gives
    conditional: list[Style]  # by the number that a rule gives


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


@lru_cache(maxsize=1 << 15)
def column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(f"no column is named {letters}")
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def place_of(reference: str) -> Place:
    """Returns the row and the column of an address, counted from 0.

    >>> place_of("AB12")
    (11, 27)
    """
    reference = reference.replace("$", "")
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, column_number(letters)


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def font_of(element: Element) -> Font:
    values = {local(child.tag): child.get("val", "1") for child in element}  # a bare <strike/> is on
    name = values.get("name") or values.get("rFont", "")
    return Font(is_on(values.get("strike")), values.get("vertAlign") == "superscript", symbol_font(name))


def conditional_style(element: Element) -> Style:
    parts = {local(child.tag): child for child in element}
    code = parts["numFmt"].get("formatCode", "") if "numFmt" in parts else ""
    return Style(number_format(code), font_of(parts["font"]) if "font" in parts else Font())


def rich_text(element: Element) -> RichText:
    """Returns a string, or its runs if any has a font. Phonetic runs are a reading aid, and are passed over."""
    if len(element) == 1 and element[0].tag == "t":
        return tidy(unescaped(element[0].text or ""))
    runs = []
    for child in element:
        name = local(child.tag)
        if name == "t":
            runs.append(Run(unescaped(child.text or "")))
        elif name == "r":
            parts = {local(part.tag): part for part in child}
            text = unescaped(parts["t"].text or "") if "t" in parts else ""
            runs.append(Run(text, font_of(parts["rPr"]) if "rPr" in parts else None))
    return runs if any(run.font for run in runs) else tidy("".join(run.text for run in runs))


def plain_text(text: RichText) -> str:
    return text if isinstance(text, str) else "".join(run.text for run in text)


def read_strings(archive: Archive, part: str, book: WorkbookBuilder) -> list[RichText]:
    if archive.size(part) > MOST_SHARED_TEXT_BYTES:
        raise too_large_unpacked()
    strings = []
    for name, element in xml_pieces(archive.chunks(part), ()):
        if name == "si":
            text = rich_text(element)
            strings.append(text)
            if not isinstance(text, str):
                book.count(MARK_WEIGHT // 2 * len(text))
    return strings


def read_styles(archive: Archive, part: str, book: WorkbookBuilder) -> Styles:
    """A cell's style (`xf`) gives its format and its font by number. A conditional style (`dxf`) spells them out."""
    lists = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
    codes = dict(BUILT_IN)
    fonts, cell_styles, conditional = [], [], []
    current_list = ""
    for name, element in xml_pieces(archive.chunks(part), lists):
        book.count(2)
        if name == "AlternateContent" and len(element) and len(element[-1]):  # it counts as its plainest choice
            element = element[-1][0]
            name = local(element.tag)
        if name in lists:
            current_list = name
        elif name == "numFmt":
            codes[int(element.attrib["numFmtId"])] = unescaped(element.get("formatCode", ""))
        elif name == "font":
            fonts.append(font_of(element))
        elif name == "xf" and current_list == "cellXfs":
            cell_styles.append((int(element.get("numFmtId", 0)), int(element.get("fontId", 0))))
        elif name == "dxf":
            conditional.append(conditional_style(element))
    cells = {}
    for index, (format_id, font_id) in enumerate(cell_styles):
        font = fonts[font_id] if font_id < len(fonts) else Font()
        cells[str(index)] = Style(number_format(codes.get(format_id, "")), font)
    return Styles(cells, conditional)

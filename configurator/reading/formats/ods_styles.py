"""The styles of an ODS. Its number styles are put into Excel's notation, so that both mean the same."""

import math
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from configurator.reading.formats.archive import local
from configurator.reading.formats.cell_text import PLAIN, Font
from configurator.reading.formats.number_formats import NumberFormat, Section, number_format, parse_section

_MOST_DIGITS = 40
_MOST_ANCESTORS = 20
_USED = (
    "style:text-line-through-style",
    "style:text-line-through-type",
    "style:text-position",
    "style:row-height",
    "style:column-width",
    "table:display",
    "style:data-style-name",
    "style:master-page-name",
    "style:parent-style-name",
)


class OdsStyles:
    def __init__(self) -> None:
        self._own: dict[tuple[str, str], dict[str, str]] = {}
        self._codes: dict[str, tuple[str, list[tuple[str, str]]]] = {}
        self._fonts: dict[tuple[str, str, Font], Font] = {}
        self._formats: dict[str, NumberFormat | None] = {}
        self._plain: dict[str, bool] = {}

    def add(self, element: Element) -> None:
        name = element.get("style:name", "")
        if element.tag == "style:style":
            found = {key: part.attrib[key] for part in (element, *element) for key in _USED if key in part.attrib}
            self._own[element.get("style:family", ""), name] = found
        elif element.tag.startswith("number:"):
            maps = [
                (part.get("style:condition", "").removeprefix("value()"), part.get("style:apply-style-name", ""))
                for part in element
                if part.tag == "style:map"
            ]
            self._codes[name] = (_code(element), maps)

    def setting(self, family: str, name: str, key: str) -> str:
        for _ in range(_MOST_ANCESTORS):
            own = self._own.get((family, name), {})
            if key in own or "style:parent-style-name" not in own:
                return own.get(key, "")
            name = own["style:parent-style-name"]
        return ""

    def font(self, family: str, name: str, around: Font) -> Font:
        """What a style does not set is as in the text around it."""
        key = (family, name, around)
        if key not in self._fonts:
            # LibreOffice may write either of the two alone.
            line = {self.setting(family, name, f"style:text-line-through-{each}") for each in ("style", "type")} - {""}
            height = self.setting(family, name, "style:text-position")
            self._fonts[key] = Font(
                "none" not in line if line else around.is_struck,
                bool(re.match(r"super|\+?0*\.?0*[1-9]", height)) if height else around.is_raised,
            )
        return self._fonts[key]

    def is_plain(self, cell_style: str) -> bool:
        if cell_style not in self._plain:
            own = self.format(cell_style)
            self._plain[cell_style] = self.font("table-cell", cell_style, PLAIN) == PLAIN and (not own or own.is_plain)
        return self._plain[cell_style]

    def has_no_size(self, family: str, name: str) -> bool:
        size = self.setting(family, name, "style:row-height" if family == "table-row" else "style:column-width")
        return bool(re.fullmatch(r"0(?:\.0*|\.00\d*)?[a-z]+", size))

    def format(self, cell_style: str) -> NumberFormat | None:
        if cell_style not in self._formats:
            self._formats[cell_style] = self._format(self.setting("table-cell", cell_style, "style:data-style-name"))
        return self._formats[cell_style]

    def _format(self, name: str) -> NumberFormat | None:
        if name not in self._codes:
            return None
        code, maps = self._codes[name]
        sections: list[Section] = [
            parse_section(f"[{condition}]{self._codes.get(other, ('General',))[0]}") for condition, other in maps[:3]
        ]
        own = parse_section(code)
        return NumberFormat(sections if sections and own.kind == "text" else [*sections, own])


def format_as_shown(shown: str, is_percentage: bool) -> NumberFormat:
    """For a number with no style of its own: the format that its text suggests."""
    parts = re.fullmatch(r"(\D*?)[-−]?(\d(?:[\d.,\s]*\d)?(?:E[-+]?\d+|/\d+)?)(.*)", shown[:200], re.DOTALL)
    if is_percentage or parts is None:
        return number_format("0%" if is_percentage else "General")
    figure = "0" * len(parts[2]) if re.fullmatch(r"0\d+", parts[2]) else "General"
    return number_format(_quoted(parts[1]) + figure + _quoted(parts[3]))


def _quoted(text: str) -> str:
    return "".join(f"\\{sign}" for sign in text)


def _code(style: Element) -> str:
    kind = local(style.tag)
    return "General" if kind in ("date-style", "time-style", "boolean-style") else "".join(_pieces(style, kind))


def _pieces(style: Element, kind: str) -> Iterator[str]:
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

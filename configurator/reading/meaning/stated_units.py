"""The unit of a bare number whose label has none: "All pressures in psig", or a doubt."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, listed
from configurator.model.finding import Finding, query
from configurator.reading.layout.glossary import CLERICAL
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.ledger import SheetLedger
from configurator.reading.meaning.placeholders import placeholder
from configurator.reading.values.cells import text_of
from configurator.reading.values.duty import base_unit_of, field_kind_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

_WORD = re.compile(r"[^\s,;:=\[\]()]+(?:\([a-z]{1,4}\))?|[,;:=(\[]")
_INTRODUCTIONS = ("in", "en", "and", "et", "und", "are", "(", "[", ":", ",", ";", "=", "/")


class LentUnit(NamedTuple):
    unit: str
    finding: Finding


def stated_units(catalog: Catalog, text: str) -> Iterator[str]:
    """Never after a figure: "Station 300 mbar" states no unit, and neither does "PSI Engineering"."""
    words, typed = vocabulary_of(catalog).words, _WORD.findall(text[:500])
    for before, first, second in zip(typed, typed[1:], [*typed[2:], ""], strict=False):
        if fold(before) in _INTRODUCTIONS or any(key(before) in words[kind] for kind in ("unit", "quantities")):
            longer = unit_symbol(catalog, first + second) if second.isalpha() and len(second) > 1 else None
            symbol = longer or unit_symbol(catalog, first)
            if symbol and (len(first) > 2 or first.startswith("°")):
                yield symbol


def lent_units(catalog: Catalog, ledger: SheetLedger, region: Region, stated: Iterable[str]) -> dict[Label, LentUnit]:
    """If several of one kind are stated, the bare numbers are refused."""
    stated, lent = list(dict.fromkeys(stated)), {}
    figures = [label for label in region.labels if label.header and label.field in kinds_of(catalog).numeric]
    units = {label: label.header.unit for label in figures if label.header and label.header.unit}
    units |= {
        s.label: s.unit for item in islice(region.items, 20) for s in item.slots() if s.unit and s.label in figures
    }
    own = [symbol for unit in units.values() if (symbol := unit_symbol(catalog, unit))]
    for label in (label for label in figures if label.unit_from is None and not (label.header and label.header.unit)):
        name, cells = label.field or "", (ledger.address(label.place),)
        kind = kinds_of(catalog).numeric[name]
        fitting, beside = ([symbol for symbol in symbols if field_kind_of(symbol) == kind] for symbols in (stated, own))
        if not all(map(_is_base, fitting)):
            text = Text(
                "The column “{{ name }}” has no unit, and the text around the table gives {{ units }}.",
                name=cited(label.title),
                units=listed(fitting),
            )
            finding = Finding("doubtful-reading", "note", (name,), text, shared=True, cells=cells)
            lent[label] = LentUnit(" / ".join(fitting), finding)
        elif name in catalog.spec.fields and (doubt := _word_beside(catalog, region, label)):
            lent[label] = LentUnit("", query("doubtful-reading", doubt, (name,), cells, shared=True))
        elif beside and not fitting and not any(_is_base(symbol) or _is_usual(name, symbol) for symbol in beside):
            text = Text(
                "The column “{{ name }}” has no unit, though others have. Its bare numbers are read in {{ unit }}.",
                name=cited(label.title),
                unit=base_unit_of(kind),
            )
            lent[label] = LentUnit("", query("doubtful-reading", text, (name,), cells, shared=True))
    return lent


def _word_beside(catalog: Catalog, region: Region, label: Label) -> Text | None:
    """No list holds every unit of a catalog's own field, so a word that is not understood may be one."""
    unit = catalog.spec.fields[label.field or ""].unit
    unknown = [
        other
        for other in region.labels
        if abs(other.place[1] - label.place[1]) == 1 and (other.header is None or other.field == CLERICAL)
        if other.header is None or other.place[1] > label.place[1]
    ]
    if not (unit and unknown) or region.kind == "records":
        return None
    for slot in (slot for item in region.items for slot in item.slots() if slot.label in unknown):
        word = text_of(slot.cell)
        if any(map(str.isalpha, word)) and not placeholder(catalog, word):
            return Text(
                "The column “{{ name }}” has no unit, and “{{ word }}” stands beside it. "
                "Its bare numbers are read in {{ unit }}.",
                name=cited(label.title),
                word=cited(word),
                unit=unit,
            )
    return None


def _is_usual(field: str, beside: str) -> bool:
    """An inlet in bar often goes with set points in mbar."""
    return field.startswith("inlet") and beside.startswith("mbar")


def _is_base(symbol: str) -> bool:
    """And means the same on a bare number: kg/h would not, on a gas."""
    return UNITS[symbol][1:3] == (1, 0) and UNITS[symbol].kind in ("pressure", "difference", "gas-flow", "temperature")

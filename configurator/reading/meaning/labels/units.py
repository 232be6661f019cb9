"""The unit of a bare number whose label has none: from a column of units, from "All pressures in psig", or a doubt."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, listed
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.reading.layout.glossary import CLERICAL, UNIT, Header
from configurator.reading.layout.regions import Label, Region, Slot
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.ledger import SheetLedger
from configurator.reading.meaning.lines.placeholders import placeholder
from configurator.reading.meaning.words import has
from configurator.reading.values.cells import text_of
from configurator.reading.values.duty import base_unit_of, field_kind_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

_WORD = re.compile(r"[^\s,;:=\[\]()]+(?:\([a-z]{1,4}\))?|[,;:=(\[]")
_SHARE_OR_RATIO = re.compile(r"(?i)[^\W\d]*\s?[%‰]\s?[^\W\d]*|pp[mbt]\w{0,3}|(?!n/a)[^\W\d]+\s?/\s?\w+( \w+)?")
_INTRODUCTIONS = ("in", "en", "and", "et", "und", "are", "(", "[", ":", ",", ";", "=", "/")


class BorrowedUnit(NamedTuple):
    unit: str
    finding: Finding


def attach_units(
    glossary: CatalogGlossary, region: Region, free: Sequence[Label], samples: Mapping[Label, Sequence[Slot]]
) -> None:
    """Ties each column of units to the figures that it serves."""
    if region.kind != "records":
        _name_own_units(glossary, region.labels, free, samples)
    for label in region.labels:
        if label.header and label.field == UNIT:
            _serve(glossary.catalog, label, label.header.unit, region.labels)


def _name_own_units(
    glossary: CatalogGlossary, labels: Sequence[Label], free: Sequence[Label], samples: Mapping[Label, Sequence[Slot]]
) -> None:
    """No list holds every unit of a catalog's own field, so an unnamed column beside one must not be passed over."""
    catalog = glossary.catalog
    for figure, beside in pairwise(sorted(labels, key=lambda label: label.place[1])):
        is_own = figure.header and figure.field in catalog.spec.fields and _kind(catalog, figure)
        if not is_own or beside.header or beside not in free or beside.place[1] != figure.place[1] + 1:
            continue
        texts = [text_of(slot.cell) for slot in samples[beside]]
        is_unit = any(glossary.is_unit(text) or _SHARE_OR_RATIO.fullmatch(text) for text in texts)
        if is_unit or (texts and not beside.title and not figure.unit):
            beside.header = Header(UNIT)._replace(unit=figure.field or "")


def _serve(catalog: Catalog, source: Label, served_name: str, labels: Sequence[Label]) -> None:
    """A column of units serves what its header names, or else the like figures just before or after it."""
    figures = [label for label in labels if label.role == "figure"]
    at = labels.index(source)
    if served_name:
        named = [label for label in figures if served_name in (label.field, without_end(label.field or ""))]
        served = named or [each for each in figures if _kind(catalog, each) == served_name and not each.unit_from]
    else:
        served = _like_figures(catalog, labels[:at][::-1])
        if not served and not any(label.field == "quantity" for label in labels[max(0, at - 1) : at]):
            served = _like_figures(catalog, labels[at + 1 :])
    for label in served:
        label.unit_from = source
    if not served:
        is_of_the_quantity = not served_name and any(label.field == "quantity" for label in labels)
        source.header = Header(CLERICAL) if is_of_the_quantity else None


def _kind(catalog: Catalog, label: Label) -> str | None:
    return kinds_of(catalog).numeric.get(label.field or "")


def _like_figures(catalog: Catalog, labels: Sequence[Label]) -> list[Label]:
    """The first labels, while they hold one kind of figure and have no other unit."""
    found: list[Label] = []
    for label in labels:
        kind = _kind(catalog, label)
        if not kind or (found and (label.unit or kind != _kind(catalog, found[0]))):
            break
        found.append(label)
    return found


def stated_units(catalog: Catalog, text: str) -> Iterator[str]:
    """Never after a figure: "Station 300 mbar" states no unit, and neither does "PSI Engineering"."""
    words, typed = vocabulary_of(catalog).words, _WORD.findall(text[:500])
    for before, first, second in zip(typed, typed[1:], [*typed[2:], ""], strict=False):
        if fold(before) in _INTRODUCTIONS or key(before) in words["unit"] or _names_figures(catalog, before):
            longer = unit_symbol(catalog, first + second) if second.isalpha() and len(second) > 1 else None
            symbol = longer or unit_symbol(catalog, first)
            if symbol and (len(first) > 2 or first.startswith("°")):
                yield symbol


def _names_figures(catalog: Catalog, word: str) -> bool:
    return has(evidence_of(catalog).words(word), "pressure", "flow", "temperature")


def lent_units(
    catalog: Catalog, ledger: SheetLedger, region: Region, stated: Iterable[str]
) -> dict[Label, BorrowedUnit]:
    """If several of one kind are stated, the bare numbers are refused."""
    stated, borrowed_units = list(dict.fromkeys(stated)), {}
    figures = [label for label in region.labels if label.header and label.field in kinds_of(catalog).numeric]
    units = {label: label.unit for label in figures if label.unit}
    units |= {s.label: s.unit for item in region.items[:20] for s in item.slots() if s.unit and s.label in figures}
    own = [symbol for unit in units.values() if (symbol := unit_symbol(catalog, unit))]
    for label in (label for label in figures if label.unit_from is None and not label.unit):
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
            borrowed_units[label] = BorrowedUnit(" / ".join(fitting), finding)
        elif name in catalog.spec.fields and (doubt := _word_beside(catalog, region, label)):
            borrowed_units[label] = BorrowedUnit("", query("doubtful-reading", doubt, (name,), cells, shared=True))
        elif beside and not fitting and not any(_is_base(symbol) or _is_usual(name, symbol) for symbol in beside):
            text = Text(
                "The column “{{ name }}” has no unit, though others have. Its bare numbers are read in {{ unit }}.",
                name=cited(label.title),
                unit=base_unit_of(kind),
            )
            borrowed_units[label] = BorrowedUnit("", query("doubtful-reading", text, (name,), cells, shared=True))
    return borrowed_units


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

"""Finds the unit for bare numbers whose label has none.

It may stand in a column of units, or in a note such as "All pressures in psig". If it is in doubt, a query is raised.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, listed
from configurator.model.address import Address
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
from configurator.reading.values.kinds import base_unit_of, field_kind_of, kinds_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key
from configurator.units import UNITS

# A word, with the "(g)" of "bar(g)" if it has one, or a sign that may introduce a unit.
_WORD = re.compile(r"[^\s,;:=\[\]()]+(?:\([a-z]{1,4}\))?|[,;:=(\[]")
# "vol %", "ppmv", "mg/Nm3", but not "n/a".
_SHARE_OR_RATIO = re.compile(r"(?i)[^\W\d]*\s?[%‰]\s?[^\W\d]*|pp[mbt]\w{0,3}|(?!n/a)[^\W\d]+\s?/\s?\w+( \w+)?")
_INTRODUCTIONS = ("in", "en", "and", "et", "und", "are", "(", "[", ":", ",", ";", "=", "/")


class BorrowedUnit(NamedTuple):
    """The unit for a column's bare numbers, and what each line is told of it. With no unit, the finding is a query."""

    unit: str
    finding: Finding


def attach_units(
    glossary: CatalogGlossary, region: Region, unmapped: Sequence[Label], samples: Mapping[Label, Sequence[Slot]]
) -> None:
    """Ties each column of units to the figures that it serves."""
    if region.kind != "records":
        _find_declared_units(glossary, region.labels, unmapped, samples)
    for label in region.labels:
        if label.header and label.field == UNIT:
            _serve(glossary.catalog, label, label.header.unit, region.labels)


def _find_declared_units(
    glossary: CatalogGlossary,
    labels: Sequence[Label],
    unmapped: Sequence[Label],
    samples: Mapping[Label, Sequence[Slot]],
) -> None:
    """Takes an unknown column just after a declared field, as "mg/Nm3" after "H₂S", for that field's units.

    No list holds every unit of such a field, so a column with no title is taken whatever it holds.
    """
    catalog = glossary.catalog
    for figure, beside in pairwise(sorted(labels, key=lambda label: label.place[1])):
        is_declared = figure.field in catalog.spec.fields and _kind(catalog, figure)
        if not is_declared or beside.header or beside not in unmapped or beside.place[1] != figure.place[1] + 1:
            continue
        texts = [text_of(slot.cell) for slot in samples[beside]]
        is_unit = any(glossary.is_unit(text) or _SHARE_OR_RATIO.fullmatch(text) for text in texts)
        if is_unit or (texts and not beside.title and not figure.unit):
            beside.header = Header(UNIT, unit=figure.field or "")


def _serve(catalog: Catalog, units: Label, served_name: str, labels: Sequence[Label]) -> None:
    """Ties one column of units to its figures. `served_name` is "flow" for "Flow unit", and empty for "Unit"."""
    served = _figures_named(catalog, served_name, labels) if served_name else _figures_beside(catalog, units, labels)
    for label in served:
        label.unit_from = units
    if not served:
        is_of_the_quantity = not served_name and any(label.field == "quantity" for label in labels)  # "pcs"
        units.header = Header(CLERICAL) if is_of_the_quantity else None


def _figures_named(catalog: Catalog, name: str, labels: Sequence[Label]) -> list[Label]:
    """Returns the figures of that field, or failing that those of that kind which have no column of units yet."""
    figures = [label for label in labels if label.role == "figure"]
    of_the_field = [label for label in figures if name in (label.field, without_end(label.field or ""))]
    return of_the_field or [label for label in figures if _kind(catalog, label) == name and not label.unit_from]


def _figures_beside(catalog: Catalog, units: Label, labels: Sequence[Label]) -> list[Label]:
    """Returns the figures just before a column of units, or failing that those just after it."""
    at = labels.index(units)
    before = _like_figures(catalog, labels[:at][::-1])
    follows_the_quantity = at > 0 and labels[at - 1].field == "quantity"
    if before or follows_the_quantity:
        return before
    return _like_figures(catalog, labels[at + 1 :])


def _kind(catalog: Catalog, label: Label) -> str | None:
    return kinds_of(catalog).numeric.get(label.field or "")


def _like_figures(catalog: Catalog, labels: Sequence[Label]) -> list[Label]:
    """Returns the first labels, as long as they hold one kind of figure and have no other unit."""
    found: list[Label] = []
    for label in labels:
        kind = _kind(catalog, label)
        if not kind or (found and (label.unit or kind != _kind(catalog, found[0]))):
            break
        found.append(label)
    return found


def stated_units(catalog: Catalog, text: str) -> Iterator[str]:
    """Yields the units that a note states, as "Pressures in psig, flows in SCFH" does.

    A unit needs a word that introduces it, so neither "Station 300 mbar" nor "PSI Engineering" states one.
    """
    unit_words = vocabulary_of(catalog).words["unit"]
    typed = _WORD.findall(text[:500])
    for before, first, second in zip(typed, typed[1:], [*typed[2:], ""], strict=False):
        if fold(before) in _INTRODUCTIONS or key(before) in unit_words or _names_figures(catalog, before):
            longer = unit_symbol(catalog, first + second) if second.isalpha() and len(second) > 1 else None  # "bar abs"
            symbol = longer or unit_symbol(catalog, first)
            if symbol and (len(first) > 2 or first.startswith("°")):
                yield symbol


def _names_figures(catalog: Catalog, word: str) -> bool:
    return has(evidence_of(catalog).words(word), "pressure", "flow", "temperature")


def lent_units(
    catalog: Catalog, ledger: SheetLedger, region: Region, stated: Iterable[str]
) -> dict[Label, BorrowedUnit]:
    """Returns a unit or a query for each figure's label that has no unit. `stated` are the units in the notes."""
    stated = list(dict.fromkeys(stated))
    figures = [label for label in region.labels if label.field in kinds_of(catalog).numeric]
    in_table = _units_in_table(catalog, region, figures)
    borrowed_units = {}
    for label in figures:
        if label.unit_from is None and not label.unit:
            cells = (ledger.address(label.place),)
            if borrowed := _borrowed_unit(catalog, region, label, cells, stated, in_table):
                borrowed_units[label] = borrowed
    return borrowed_units


def _units_in_table(catalog: Catalog, region: Region, figures: Sequence[Label]) -> list[str]:
    units = {label: label.unit for label in figures if label.unit}
    for item in region.items[:20]:
        units |= {slot.label: slot.unit for slot in item.slots() if slot.unit and slot.label in figures}
    return [symbol for unit in units.values() if (symbol := unit_symbol(catalog, unit))]


def _borrowed_unit(
    catalog: Catalog,
    region: Region,
    label: Label,
    cells: tuple[Address, ...],
    stated: Sequence[str],
    in_table: Sequence[str],
) -> BorrowedUnit | None:
    """Returns None where nothing speaks against the base unit, in which bare numbers are read anyway."""
    field = label.field or ""
    kind = kinds_of(catalog).numeric[field]
    fitting = [symbol for symbol in stated if field_kind_of(symbol) == kind]
    if not all(map(_is_base, fitting)):
        text = Text(
            "The column “{{ name }}” has no unit, and the text around the table gives {{ units }}.",
            name=cited(label.title),
            units=listed(fitting),
        )
        note = Finding("doubtful-reading", "note", (field,), text, shared=True, cells=cells)
        return BorrowedUnit(" / ".join(fitting), note)  # two make "psig / kPa", for which each number is refused
    doubt = _doubt_from_word_beside(catalog, region, label) if field in catalog.spec.fields else None
    if not doubt and not fitting:
        doubt = _doubt_from_other_columns(label, kind, in_table)
    return BorrowedUnit("", query("doubtful-reading", doubt, (field,), cells, shared=True)) if doubt else None


def _doubt_from_other_columns(label: Label, kind: str, in_table: Sequence[str]) -> Text | None:
    """Doubts a bare "Outlet" beside "Inlet (psig)". A bare inlet beside mbar is usual, and is in bar."""
    others = [symbol for symbol in in_table if field_kind_of(symbol) == kind]
    is_the_inlet = (label.field or "").startswith("inlet")
    if not others or any(_is_base(symbol) or (is_the_inlet and symbol.startswith("mbar")) for symbol in others):
        return None
    return Text(
        "The column “{{ name }}” has no unit, though others have. Its bare numbers are read in {{ unit }}.",
        name=cited(label.title),
        unit=base_unit_of(kind),
    )


def _doubt_from_word_beside(catalog: Catalog, region: Region, label: Label) -> Text | None:
    """Doubts a declared field with an unknown word in the next column, since that word may be its unit."""
    unit = catalog.spec.fields[label.field or ""].unit
    unknown = [other for other in region.labels if _may_hold_its_unit(other, label)]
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


def _may_hold_its_unit(other: Label, figure: Label) -> bool:
    """Accepts an unknown column on either side of the figure, and a clerical one just after it."""
    offset = other.place[1] - figure.place[1]
    if other.header is None:
        return abs(offset) == 1
    return other.field == CLERICAL and offset == 1


def _is_base(symbol: str) -> bool:
    """Tells whether a bare number means the same as one in this unit. For kg/h it would not, on a gas."""
    unit = UNITS[symbol]
    return unit.factor == 1 and unit.offset == 0 and unit.kind in ("pressure", "difference", "gas-flow", "temperature")

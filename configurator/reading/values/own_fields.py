"""Reads the duty fields that a user's catalog adds, each with the words, units and limits that it declares."""

import math
import re

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.schemas.duty import FieldSpec
from configurator.language.text import Quantity, Text, listed
from configurator.reading.values.base_units import wrong_unit
from configurator.reading.values.cells import Cell, Entry, Number, text_of
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import (
    NUMBER,
    NumberStyle,
    as_float,
    finite,
    has_a_power,
    not_a_number,
    read_number,
)
from configurator.reading.values.quantities import LONGEST_FIGURE, CellFigure
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted, unit_key
from configurator.units import TOLERANCE, UNITS, Range, Unit

_FIGURE = re.compile(rf"(?P<number>{NUMBER}) ?(?P<unit>[^0-9.,].*)?")  # "1,5 mm"


def own_unit(field: FieldSpec, text: str) -> Unit | None:
    return next((unit for symbol, unit in field.known_units.items() if unit_key(symbol) == unit_key(text)), None)


def own_word(catalog: Catalog, name: str, text: str) -> str | None:
    """Gives the one value of a field of words that the text spells, or None."""
    words = catalog.spec.fields[name].words
    if text in words:
        return text
    meant = {
        value
        for value, about in words.items()
        for spelling in (value, *vocabulary_of(catalog).in_all_languages(about.label or value), *about.spellings)
        if _plain(spelling) == _plain(text)
    }
    return meant.pop() if len(meant) == 1 else None


def _plain(text: str) -> str:
    """Drops the separator in "Zone 1" or "class-a". Signs stay, since A+ is not A."""
    return re.sub(r"(?<=[a-z])[ _-](?=\w)|(?<=\d)[ _-](?=[a-z])", "", fold(text))


def own_figure(catalog: Catalog, entry: Entry, style: NumberStyle, findings: Findings) -> float:
    """Reads a figure in the unit that the field declares. The cell's own unit goes before its header's."""
    field = catalog.spec.fields[entry.field]
    text = text_of(entry.cell)
    figure = _typed_figure(entry.cell, style)
    value = _unit(catalog, field, figure.unit or entry.unit).to_base(finite(figure.value, text[:20]))
    if figure.doubtful:
        message = Text(
            "“{{ text }}” is read as {{ value }}. Check that this is meant.",
            text=quoted(text),
            value=Quantity(value, field.figure_kind),
        )
        findings.ask("doubtful-reading", message, entry.field)
    return value


def _typed_figure(cell: Cell, style: NumberStyle) -> CellFigure:
    """Gives the cell's one figure, with its unit as it was typed."""
    if isinstance(cell, Number):
        return CellFigure(cell.value, cell.unit)
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return CellFigure(as_float(cell), "")
    text = text_of(cell)
    is_plain = isinstance(cell, str) and len(text) <= LONGEST_FIGURE and not has_a_power(text)
    parts = _FIGURE.fullmatch(fold(text)) if is_plain else None
    if not parts:
        raise not_a_number(text)
    # Nothing says how large such a figure is likely to be, so 1.500 is as doubtful as in a flow.
    number, is_doubtful = read_number(parts["number"], style)
    return CellFigure(number, parts["unit"] or "", is_doubtful)


def _unit(catalog: Catalog, field: FieldSpec, text: str) -> Unit:
    if not text:
        return Unit(field.figure_kind)
    if unit := own_unit(field, text):
        return unit
    symbol = unit_symbol(catalog, text)
    if symbol:
        unit = own_unit(field, symbol) or UNITS[symbol]
        if unit.kind == field.figure_kind:
            return unit
    if not field.unit:
        raise wrong_unit(quoted(text))
    message = Text(
        "“{{ text }}” is no unit of this field. Give it in {{ units }}.",
        text=quoted(text),
        units=listed(field.known_units),
    )
    raise InputError(message)


def check_range(field: FieldSpec, value: float) -> None:
    """Refuses a value outside the field's limits. With no `min`, only a pressure or a temperature may be negative."""
    least = -math.inf if field.figure_kind in ("pressure", "temperature") else 0.0
    span = Range(least if field.min is None else field.min, math.inf if field.max is None else field.max)
    shown = Quantity(value, field.figure_kind)
    if value < span.min - TOLERANCE:
        message = Text(
            "{{ value }} is below {{ limit }}, the least that it can be.",
            value=shown,
            limit=shown._replace(value=span.min),
        )
        raise InputError(message)
    if value > span.max + TOLERANCE:
        message = Text(
            "{{ value }} is above {{ limit }}, the most that it can be.",
            value=shown,
            limit=shown._replace(value=span.max),
        )
        raise InputError(message)

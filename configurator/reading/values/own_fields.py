"""The values of the duty fields that a catalog declares."""

import math
import re

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.schemas.duty import FieldSpec
from configurator.language.text import Quantity, Text, listed
from configurator.reading.values.base_units import wrong_unit
from configurator.reading.values.cells import Entry, Number, text_of
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import NUMBER, NumberStyle, finite, read_number
from configurator.reading.values.quantities import LONGEST_FIGURE, unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted, unit_key
from configurator.units import TOLERANCE, UNITS, Range, Unit

_FIGURE = re.compile(rf"(?P<number>{NUMBER}) ?(?P<unit>[^0-9.,].*)?")


def own_unit(field: FieldSpec, text: str) -> Unit | None:
    return next((unit for symbol, unit in field.known_units.items() if unit_key(symbol) == unit_key(text)), None)


def own_word(catalog: Catalog, name: str, text: str) -> str | None:
    """Signs count, since A+ is not A."""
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
    return re.sub(r"(?<=[a-z])[ _-](?=\w)|(?<=\d)[ _-](?=[a-z])", "", fold(text))


def own_figure(catalog: Catalog, entry: Entry, style: NumberStyle, findings: Findings) -> float:
    """In the field's `unit`. The cell's own unit goes before its header's."""
    field, cell, text = catalog.spec.fields[entry.field], entry.cell, text_of(entry.cell)
    is_doubtful, symbol = False, ""
    if isinstance(cell, Number):
        number, symbol = cell.value, cell.unit
    elif isinstance(cell, int | float) and not isinstance(cell, bool):
        number = float(min(max(cell, -1e300), 1e300))
    else:
        # Folding would turn 10³ into 103.
        is_plain = isinstance(cell, str) and len(text) <= LONGEST_FIGURE and not re.search(r"\d[²³¹⁰-⁹]", text)
        if not (parts := _FIGURE.fullmatch(fold(text)) if is_plain else None):
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
        # Nothing says how large such a figure is likely to be, so 1.500 is as doubtful as in a flow.
        (number, is_doubtful), symbol = read_number(parts["number"], style), parts["unit"] or ""
    value = _unit(catalog, field, symbol or entry.unit).to_base(finite(number, text[:20]))
    if is_doubtful:
        message = Text(
            "“{{ text }}” is read as {{ value }}. Check that this is meant.",
            text=quoted(text),
            value=Quantity(value, field.figure_kind),
        )
        findings.ask("doubtful-reading", message, entry.field)
    return value


def _unit(catalog: Catalog, field: FieldSpec, text: str) -> Unit:
    if not text:
        return Unit(field.figure_kind)
    if unit := own_unit(field, text):
        return unit
    symbol = unit_symbol(catalog, text)
    if symbol and (spelled := own_unit(field, symbol) or UNITS[symbol]).kind == field.figure_kind:
        return spelled
    if not field.unit:
        raise wrong_unit(quoted(text))
    message = Text(
        "“{{ text }}” is no unit of this field. Give it in {{ units }}.",
        text=quoted(text),
        units=listed(field.known_units),
    )
    raise InputError(message)


def check_range(field: FieldSpec, value: float) -> None:
    """With no `min`, only a pressure or a temperature may be negative."""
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

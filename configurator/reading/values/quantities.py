"""The figures of a cell, each with its unit."""

import re
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.values.cells import Cell, Number, date_parts, text_of
from configurator.reading.values.compounds import read_compound
from configurator.reading.values.figures import Figure, PlainReader, Typed
from configurator.reading.values.numbers import NumberStyle, finite
from configurator.reading.values.unit_names import known_unit, unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted

__all__ = ["Figure", "Typed", "known_unit", "read_figures", "unit_symbol"]

LONGEST_FIGURE = 100
_PLAIN = re.compile(r"-?[0-9]{1,11}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
_SLASHED_DATE = re.compile(r"([0-2]?\d|3[01])/([0-2]?\d|3[01])/(19|20)\d\d")


def read_figures(catalog: Catalog, cell: Cell, style: NumberStyle, is_flow: bool, header_unit: str) -> Typed:
    if isinstance(cell, Number):
        return Typed((Figure(finite(cell.value, str(cell.value)), known_unit(catalog, cell.unit, is_flow)),))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return Typed((Figure(finite(float(min(max(cell, -1e300), 1e300)), str(cell)[:20]), ""),))
    text = text_of(cell)
    if _PLAIN.fullmatch(text):
        return Typed((Figure(float(text) + 0.0, ""),))
    try:
        if not isinstance(cell, str) or len(text) > LONGEST_FIGURE:
            raise InputError(Text("“{{ text }}” is not a number.", text=quoted(text)))
        return _read_text(catalog, text, style, is_flow, header_unit)
    except InputError:
        if date_parts(cell, vocabulary_of(catalog).months):
            message = Text(
                "The cell holds a date, {{ text }}. Format it as text, and type the figure again.", text=text
            )
            raise InputError(message) from None
        raise


@lru_cache(maxsize=4096)
def _read_text(catalog: Catalog, text: str, style: NumberStyle, is_flow: bool, header_unit: str) -> Typed:
    reader = PlainReader(catalog, style, is_flow, header_unit, text)
    # Folding would turn 10³ into 103.
    if re.search(r"\d[²³¹⁰-⁹]", text) or _SLASHED_DATE.fullmatch(text):
        raise reader.not_a_number()
    return read_compound(reader, fold(text))

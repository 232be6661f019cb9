"""What a title or a footnote says about a whole table, such as "All pressures in psig" or "Fluid: steam"."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, listed
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.reading.files.tables import Table
from configurator.reading.headers import headers_of
from configurator.reading.lines import printable
from configurator.reading.values.cells import text_of
from configurator.reading.values.duty import NUMERIC_KINDS, base_unit_of, field_kind_of
from configurator.reading.values.quantities import unit_symbol
from configurator.reading.values.words import fold, quoted
from configurator.units import UNITS

# Never after a figure: "Station 300 mbar" states no unit, and neither does "PSI Engineering".
_INTRODUCED = re.compile(r"(?:\b(?:in|en|and|et|und) |[(\[] ?|[:,;=] ?| / )(?=([^\s,;:\])]+)( [^\s,;:\])]+)?)")


def _stated(catalog: Catalog, text: str) -> Iterator[str]:
    for first, second in _INTRODUCED.findall(fold(text[:500])):
        symbol = unit_symbol(catalog, first + second) or unit_symbol(catalog, first)
        if symbol and (len(first) > 2 or first.startswith("°")):
            yield symbol


def read_surroundings(catalog: Catalog, table: Table, document: object) -> None:
    rows = [[text for cell in table.rows[at] if (text := text_of(cell))] for at in (*table.above, *table.skipped)]
    if isinstance(document, Mapping) and "lines" in document:
        rows += [[f"{name}: {value}"] for name, value in document.items() if not isinstance(value, Mapping | list)]
    symbols = [symbol for row in rows for symbol in _stated(catalog, ": ".join(row))]
    _apply_units(catalog, table, list(dict.fromkeys(symbols)))
    for row in rows:
        for label, value in pairwise(part.strip() for text in dict.fromkeys(row) for part in text.split(":")):
            header = headers_of(catalog).read(label)
            if header and value and header.field in (*DUTY_FIELDS, *SPAN_FIELDS, *catalog.spec.options):
                table.set_aside[header.field] = quoted(printable(f"{label}: {value}"))


def _apply_units(catalog: Catalog, table: Table, stated: list[str]) -> None:
    """To the columns that have none. If several of one kind are stated, their bare numbers are refused."""
    own = [symbol for column in table.columns if (symbol := unit_symbol(catalog, column.unit))]
    for column in table.columns:
        kind = NUMERIC_KINDS.get(column.field or "")
        if kind is None or column.unit or column.unit_from is not None:
            continue
        fitting, beside = ([symbol for symbol in symbols if field_kind_of(symbol) == kind] for symbols in (stated, own))
        if not all(map(_is_base, fitting)):
            column.unit = " / ".join(fitting)
            column.doubt = Text(
                "The column “{{ name }}” has no unit, and the text around the table gives {{ units }}.",
                name=table.name_of(column),
                units=listed(fitting),
            )
        elif beside and not fitting and not any(_is_base(s) or _is_usual(column.field or "", s) for s in beside):
            column.doubt = Text(
                "The column “{{ name }}” has no unit, though others have. Its bare numbers are read in {{ unit }}.",
                name=table.name_of(column),
                unit=base_unit_of(kind),
            )


def _is_usual(field: str, beside: str) -> bool:
    """An inlet in bar often goes with set points in mbar."""
    return field.startswith("inlet") and beside.startswith("mbar")


def _is_base(symbol: str) -> bool:
    """And means the same on a bare number: kg/h would not, on a gas."""
    return UNITS[symbol][1:] == (1, 0) and UNITS[symbol].kind not in ("mass-flow", "volume-flow")

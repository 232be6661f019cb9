"""A unit as it was typed: its standard symbol, or why it cannot be taken for one."""

import re
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.values.typos import is_unit_slip, meant
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import quoted, unit_key, with_hint
from configurator.units import HEAT_BASIS, UNITS

# The commonest spellings, which spare a plain call the loading of the vocabulary.
_SYMBOLS = {unit_key(symbol): symbol for symbol in UNITS}


def _listed(catalog: Catalog, spelled: str) -> str | None:
    return _SYMBOLS.get(spelled) or vocabulary_of(catalog).units.get(spelled)


@lru_cache(maxsize=4096)
def unit_symbol(catalog: Catalog, text: str) -> str | None:
    spelled = unit_key(text)
    return _listed(catalog, spelled) or _marked_heat(catalog, spelled) if spelled else ""


def _marked_heat(catalog: Catalog, spelled: str) -> str | None:
    """`kW PCS`, `kWh(Hs)/h`, `net Btu/h`."""
    for basis in HEAT_BASIS.values():
        for mark in sorted(mark for mark in vocabulary_of(catalog).words[basis] if mark in spelled):
            if (symbol := f"{_listed(catalog, spelled.replace(mark, '', 1).strip(','))} {basis}") in UNITS:
                return symbol
    return None


def field_unit(catalog: Catalog, text: str, is_flow: bool) -> str | None:
    """As `unit_symbol`, in a field of a line: outside a flow, pounds are a pressure."""
    symbol = unit_symbol(catalog, text)
    if is_flow or symbol not in (None, "lb"):
        return symbol
    spelled = unit_key(text)
    pounds = (word for word in vocabulary_of(catalog).words["pounds"] if spelled.startswith(word))
    word = max(pounds, key=len, default=None)
    return _listed(catalog, "psi" + spelled[len(word) :]) if word else None


def known_unit(catalog: Catalog, text: str, is_flow: bool = True) -> str:
    symbol = field_unit(catalog, text, is_flow) if text else ""
    if symbol is None:
        raise InputError(unknown_unit(catalog, text))
    return symbol


@lru_cache(maxsize=1024)
def unknown_unit(catalog: Catalog, text: str) -> Text:
    spelled = unit_key(text)
    if message := _two_readings(catalog, spelled, quoted(text)):
        return message
    near = meant(spelled, vocabulary_of(catalog).units, is_unit_slip)
    return with_hint(Text("The unit “{{ text }}” is not understood.", text=quoted(text)), near)


def _two_readings(catalog: Catalog, spelled: str, text: str) -> Text | None:
    def is_volume(rest: str) -> bool:
        symbols = filter(None, (_listed(catalog, rest), _listed(catalog, f"s{rest}")))
        return any(UNITS[symbol].kind in ("volume-flow", "gas-flow") for symbol in symbols)

    if spelled.startswith("m"):
        for symbol in filter(None, (_listed(catalog, spelled[1:]), _listed(catalog, f"s{spelled[1:]}"))):
            if f"k{symbol}" in UNITS and f"MM{symbol}" in UNITS:
                return Text(
                    "The M of “{{ text }}” is a thousand to some and a million to others. Write {{ thousand }} or "
                    "{{ million }}.",
                    text=text,
                    thousand=f"k{symbol}",
                    million=f"MM{symbol}",
                )
    marks = vocabulary_of(catalog).words["actual"]
    if is_volume(spelled) or any(is_volume(spelled.replace(mark, "", 1)) for mark in marks if mark in spelled):
        return Text(
            "“{{ text }}” may be an actual flow, at the inlet's pressure or at the outlet's, and these differ many "
            "times over. Give the flow at standard conditions (Sm³/h, Nm³/h, SCFH) or by mass (kg/h).",
            text=text,
        )
    if (hourly := _listed(catalog, f"{spelled}/h")) and UNITS[hourly].kind in HEAT_BASIS:
        return Text(
            "“{{ text }}” may be for an hour or for a day. Write {{ hourly }} or {{ daily }}.",
            text=text,
            hourly=hourly,
            daily=re.sub(r"h$", "d", hourly),
        )
    return None

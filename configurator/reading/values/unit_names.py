"""Finds the standard symbol of a unit as it was typed, or says why it cannot be taken for one."""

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
    """Gives "barg" for "bar (g)". Gives "" for no unit, and None for an unknown one."""
    spelled = unit_key(text)
    if not spelled:
        return ""
    return _listed(catalog, spelled) or _marked_heat(catalog, spelled)


def _marked_heat(catalog: Catalog, spelled: str) -> str | None:
    """Reads a heat input with a mark for net or gross anywhere in it: "kW PCS", "kWh(Hs)/h", "net Btu/h"."""
    for basis in HEAT_BASIS.values():
        for mark in sorted(mark for mark in vocabulary_of(catalog).words[basis] if mark in spelled):
            unmarked = spelled.replace(mark, "", 1).strip(",")
            symbol = f"{_listed(catalog, unmarked)} {basis}"
            if symbol in UNITS:
                return symbol
    return None


def field_unit(catalog: Catalog, text: str, is_flow: bool) -> str | None:
    """Gives the symbol of a unit in a field of a line. Outside a flow, pounds are a pressure: "60 lbs" is 60 psi."""
    symbol = unit_symbol(catalog, text)
    if is_flow or symbol not in (None, "lb"):
        return symbol
    spelled = unit_key(text)
    pounds = (word for word in vocabulary_of(catalog).words["pounds"] if spelled.startswith(word))
    word = max(pounds, key=len, default=None)
    return _listed(catalog, "psi" + spelled[len(word) :]) if word else None


def known_unit(catalog: Catalog, text: str, is_flow: bool = True) -> str:
    """Gives the symbol of a unit in a field of a line, and raises an InputError for an unknown one."""
    symbol = field_unit(catalog, text, is_flow) if text else ""
    if symbol is None:
        raise InputError(unknown_unit(catalog, text))
    return symbol


@lru_cache(maxsize=1024)
def unknown_unit(catalog: Catalog, text: str) -> Text:
    """Words the refusal of a unit: with its two readings if it is ambiguous, or else with a hint."""
    spelled = unit_key(text)
    if message := _two_readings(catalog, spelled, quoted(text)):
        return message
    near = meant(spelled, vocabulary_of(catalog).units, is_unit_slip)
    return with_hint(Text("The unit “{{ text }}” is not understood.", text=quoted(text)), near)


def _as_typed_or_standard(catalog: Catalog, spelled: str) -> list[str]:
    """Gives the symbols of a spelling as it is, and with an S for standard conditions before it."""
    return [symbol for symbol in (_listed(catalog, spelled), _listed(catalog, f"s{spelled}")) if symbol]


def _two_readings(catalog: Catalog, spelled: str, text: str) -> Text | None:
    """Explains the three ambiguous kinds of unit, such as "MSm3/d", "ACFM" and "MMBtu"."""

    def is_volume(spelling: str) -> bool:
        symbols = _as_typed_or_standard(catalog, spelling)
        return any(UNITS[symbol].kind in ("volume-flow", "gas-flow") for symbol in symbols)

    if spelled.startswith("m"):
        for symbol in _as_typed_or_standard(catalog, spelled[1:]):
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
    hourly = _listed(catalog, f"{spelled}/h")
    if hourly and UNITS[hourly].kind in HEAT_BASIS:
        return Text(
            "“{{ text }}” may be for an hour or for a day. Write {{ hourly }} or {{ daily }}.",
            text=text,
            hourly=hourly,
            daily=re.sub(r"h$", "d", hourly),
        )
    return None

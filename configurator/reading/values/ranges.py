"""Reads options whose values are quantities, such as a spring's range or an orifice, typed in any unit.

A line's choice is a value's name only where that name means what was typed in every family. Otherwise it is the
quantity itself, `2-5 psig`, which each family matches against its own values.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.amounts import NUMBER, Amount, read_amount
from configurator.knowledge.catalog import Catalog
from configurator.language.text import PLACEHOLDER, Text, listed
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import read_figures
from configurator.reading.values.unit_names import known_unit, unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold
from configurator.units import UNITS

_FIGURE = rf"(?:\d+,\d+|{NUMBER})"
# Two figures in running text: "2-5", "0,3..1,1", "2 to 5", "2 psi - 5", "1/2-2". No part of a name such as "204/A".
_RANGE = re.compile(
    r"(?<![\w/.,\"])(?:\d/\d{1,2}|\d+(?:[.,]\d+)?) ?(?:[a-z]+ )?(?:-|\.{2,3}|÷|[a-z]{1,5} ) ?\d+(?:[.,]\d+)?(?![\d/\"])"
)
_FIGURE_AND_UNIT = re.compile(rf"({NUMBER}(?: ?- ?{NUMBER})?) ?([^\d\s.,/-].*)?")  # "3/8 in", "1/2-2 psi"
_SAME_AMOUNT = 0.1  # two amounts that miss each other by less are one, in two units


class Ranges(NamedTuple):
    """What `take_ranges` finds in a text."""

    rest: str  # the text without them
    values: list[tuple[str, str]]  # each option with its value
    unknown: list[str]  # quantities that fit several options, or fit one only in another unit


def _typed(catalog: Catalog, text: str, header_unit: str) -> Iterator[Amount]:
    """Gives the amounts that the text may mean: read with a decimal point, and then with a decimal comma."""
    if fraction := _with_fraction(catalog, text, header_unit):
        yield fraction
        return
    for decimal in ".,":
        try:
            figures = read_figures(catalog, text, NumberStyle(decimal), False, header_unit).figures
            symbols = [figure.unit or known_unit(catalog, header_unit) for figure in figures]
        except InputError:
            return
        if len(figures) not in (1, 2) or (any(symbols) and not all(symbols)):
            return
        unit = symbols[-1]  # "500 mbar - 2 bar" is taken in bar
        ends = tuple(_converted(figure.value, symbol, unit) for figure, symbol in zip(figures, symbols, strict=True))
        yield Amount("-".join(f"{end:.10g}" for end in ends), ends, unit)


def _with_fraction(catalog: Catalog, text: str, header_unit: str) -> Amount | None:
    """Reads an amount such as "3/8 in", where the slash makes a fraction and not a range."""
    match = _FIGURE_AND_UNIT.fullmatch(fold(text)) if "/" in text else None
    if not match:
        return None
    amount = read_amount(match[1])
    symbol = unit_symbol(catalog, match[2] or header_unit)
    return amount._replace(symbol=symbol) if amount and symbol is not None else None


def _converted(value: float, symbol: str, to_symbol: str) -> float:
    return value if symbol == to_symbol else UNITS[to_symbol].from_base(UNITS[symbol].to_base(value))


def range_value(catalog: Catalog, name: str, text: str, header_unit: str = "") -> str | None:
    """Gives the choice that a typed quantity makes for the option, or None if the catalog has no such value."""
    offers = catalog.measured[name]
    for asked in map(str, _typed(catalog, text, header_unit)):
        by_offer = [offer.measuring(asked) for offer in offers]
        if value := next((values[0] for values in by_offer if values), None):
            is_universal = all(offer.matching(value) == values for offer, values in zip(offers, by_offer, strict=True))
            return value if is_universal else asked
        if value := _not_offered(catalog, name, asked):
            return value
    return None


def _not_offered(catalog: Catalog, name: str, asked: str) -> str | None:
    """Finds the amount among the values that the catalog lists but no family offers, in the option's unit."""
    spec, wanted = catalog.spec.options[name], read_amount(asked)
    for value in spec.values:
        amount = read_amount(value)
        if not (wanted and amount) or any(offer.matching(value) for offer in catalog.measured[name]):
            continue
        if amount._replace(symbol=amount.symbol or spec.unit or spec.range_in or "").is_meant_by(wanted):
            return value
    return None


def has_a_unit(catalog: Catalog, text: str, header_unit: str = "") -> bool:
    """Says whether the text is an amount with a unit, whose digits alone must not choose: 2-5 psi is not 2-5 bar."""
    return any(amount.symbol for amount in _typed(catalog, text, header_unit))


@lru_cache(maxsize=4096)
def in_family(catalog: Catalog, family: str | None, name: str, choice: str) -> str:
    """Gives the family's own name for a choice such as "2-5 psig", if it has just one. Otherwise the choice stays."""
    option = catalog.families[family].options.get(name) if family in catalog.families else None
    values = option.measuring(choice) if option and choice not in option.values else ()
    return values[0] if len(values) == 1 else choice


@lru_cache(maxsize=256)
def unit_in_doubt(catalog: Catalog, family: str | None, name: str, choice: str) -> Text | None:
    """Words the query about a bare "2-5", where one value is 2-5 bar and another is 2-5 psi."""
    asked = read_amount(choice)
    if not asked or asked.symbol:
        return None
    offers = [
        offer for offer in catalog.measured[name] if not family or offer is catalog.families[family].options.get(name)
    ]
    meant = [offer.amounts[value] for offer in offers for value in offer.matching(choice) if value in offer.amounts]
    if all(amount.miss(meant[0]) < _SAME_AMOUNT for amount in meant):
        return None
    return Text(
        "“{{ text }}” may be {{ values }}. Give its unit.",
        text=choice,
        values=listed(dict.fromkeys(map(str, meant)), " / "),
    )


@lru_cache(maxsize=256)
def _lead(catalog: Catalog, name: str) -> str:
    """Builds a pattern for the words that name the option before its value, such as "orifice: "."""
    specs = (catalog.spec.options[name], *(offer.spec for offer in catalog.measured[name]))
    texts = {text for spec in specs for text in (spec.label, spec.phrase) if text}
    wordings = (wording for text in texts for wording in vocabulary_of(catalog).in_all_languages(text))
    words = {PLACEHOLDER.split(wording)[0] for wording in wordings}
    folded = {fold(word).strip() for word in (*words, name.replace("_", " "))} - {""}
    return rf"\b(?:{'|'.join(map(re.escape, sorted(folded, key=len, reverse=True)))})[ :=]*"


def _named_last(catalog: Catalog, before: str, names: list[str]) -> list[str]:
    """Finds the options whose name ends this text. The longest name counts: "gauge range" is not "range"."""
    leads = {name: re.search(_lead(catalog, name) + "$", before) for name in names}
    starts = {name: lead.start() for name, lead in leads.items() if lead}
    return [name for name, start in starts.items() if start == min(starts.values())]


def _with_unit(catalog: Catalog, folded: str, start: int, stop: int) -> str:
    """Gives the figures from `start` to `stop` with the longest unit that follows them, or "" if none does."""
    tail = re.match(r"[^,;+]{0,25}", folded[stop:])
    stops = [stop + word.end() for word in re.finditer(r"\S+", tail[0] if tail else "")]
    return next((folded[start:end] for end in reversed(stops) if has_a_unit(catalog, folded[start:end])), "")


def take_ranges(catalog: Catalog, folded: str, column: str | None = None) -> Ranges:
    """Takes out of an order in words the quantities that choose an option, such as the "2-5 bar" of "DN25, 2-5 bar".

    `column` is the option whose cell the text is. Matches are taken from the right, so the others stay in place.
    """
    values, unknown = [], []
    ranged = [
        name for name, offers in catalog.measured.items() if not offers or any(offer.has_ranges for offer in offers)
    ]

    def take(text: str, start: int, stop: int, names: list[str]) -> str:
        bare = text[start:stop]
        with_unit = _with_unit(catalog, text, start, stop)
        quantity = with_unit or bare
        fitting = _fitting(catalog, names, quantity)
        if len(fitting) == 1:
            values.append(fitting[0])
        elif fitting or (with_unit and _fitting(catalog, names, bare)):
            unknown.append(quantity)
        else:
            return text
        return f"{text[:start]} {text[start + len(quantity) :]}"

    if_unnamed = [column] if column in ranged else ranged
    for match in reversed(list(_RANGE.finditer(folded))):
        named = _named_last(catalog, folded[: match.start()], ranged)
        folded = take(folded, *match.span(), named or if_unnamed)
    # A single figure may be anything, so it counts only after its option's name.
    for name in catalog.measured.keys() - set(ranged):
        for match in reversed(list(re.finditer(rf"{_lead(catalog, name)}({_FIGURE})", folded))):
            folded = take(folded, *match.span(1), [name])
    return Ranges(folded, values, unknown)


def _fitting(catalog: Catalog, names: list[str], quantity: str) -> list[tuple[str, str]]:
    """Gives each of these options that has the quantity as a value, with that value."""
    return [(name, value) for name in names if (value := range_value(catalog, name, quantity))]

"""Options whose values are quantities, such as a spring's range or an orifice, typed in any unit.

A line's choice is a value's name only where that name means what was typed in every family. Otherwise it is the
quantity itself, `2-5 psig`, which each family matches against its own values.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.amounts import NUMBER, Amount, read_amount
from configurator.knowledge.catalog import Catalog
from configurator.language.text import PLACEHOLDER, Text, listed
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import known_unit, read_figures, unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold
from configurator.units import UNITS

_END = rf"(?:\d+,\d+|{NUMBER})"
_RANGE = re.compile(
    r"(?<![\w/.,\"])(?:\d/\d{1,2}|\d+(?:[.,]\d+)?) ?(?:[a-z]+ )?(?:-|\.{2,3}|÷|[a-z]{1,5} ) ?\d+(?:[.,]\d+)?(?![\d/\"])"
)
_FIGURE_AND_UNIT = re.compile(rf"({NUMBER}(?: ?- ?{NUMBER})?) ?([^\d\s.,/-].*)?")


def _typed(catalog: Catalog, text: str, header_unit: str) -> Iterator[Amount]:
    """Its readings, with a decimal point and with a decimal comma."""
    if "/" in text and (match := _FIGURE_AND_UNIT.fullmatch(fold(text))):
        amount, symbol = read_amount(match[1]), unit_symbol(catalog, match[2] or header_unit)
        if amount and symbol is not None:
            yield amount._replace(symbol=symbol)
            return
    for decimal in ".,":
        try:
            figures = read_figures(catalog, text, NumberStyle(decimal), False, header_unit).figures
            symbols = [figure.unit or known_unit(catalog, header_unit) for figure in figures]
        except InputError:
            return
        if len(figures) not in (1, 2) or (any(symbols) and not all(symbols)):
            return
        ends = tuple(
            figure.value if symbol == symbols[-1] else UNITS[symbols[-1]].from_base(UNITS[symbol].to_base(figure.value))
            for figure, symbol in zip(figures, symbols, strict=True)
        )
        yield Amount("-".join(f"{end:.10g}" for end in ends), ends, symbols[-1])


def range_value(catalog: Catalog, name: str, text: str, header_unit: str = "") -> str | None:
    """The choice that a typed quantity makes, or None if no family has it."""
    offers = catalog.measured[name]
    for asked in map(str, _typed(catalog, text, header_unit)):
        found = [offer.measuring(asked) for offer in offers]
        if value := next((values[0] for values in found if values), None):
            is_plain = all(offer.matching(value) == values for offer, values in zip(offers, found, strict=True))
            return value if is_plain else asked
        if value := _not_offered(catalog, name, asked):
            return value
    return None


def _not_offered(catalog: Catalog, name: str, asked: str) -> str | None:
    """A real value that no family has is in the option's own unit."""
    spec, wanted = catalog.spec.options[name], read_amount(asked)
    for value in spec.values:
        amount = read_amount(value)
        if not (wanted and amount) or any(offer.matching(value) for offer in catalog.measured[name]):
            continue
        if amount._replace(symbol=amount.symbol or spec.unit or spec.range_in or "").is_meant_by(wanted):
            return value
    return None


def has_a_unit(catalog: Catalog, text: str, header_unit: str = "") -> bool:
    """Then it is the value of that quantity or none, whatever value has its digits."""
    return any(amount.symbol for amount in _typed(catalog, text, header_unit))


@lru_cache(maxsize=4096)
def in_family(catalog: Catalog, family: str | None, name: str, choice: str) -> str:
    """The family's own name for a choice, if it has just one."""
    option = catalog.families[family].options.get(name) if family in catalog.families else None
    values = option.measuring(choice) if option and choice not in option.values else ()
    return values[0] if len(values) == 1 else choice


@lru_cache(maxsize=256)
def unit_in_doubt(catalog: Catalog, family: str | None, name: str, choice: str) -> Text | None:
    """Figures with no unit that several values have, each in a unit of its own."""
    if not (asked := read_amount(choice)) or asked.symbol:
        return None
    offers = [
        options
        for options in catalog.measured[name]
        if not family or options is catalog.families[family].options.get(name)
    ]
    meant = [offer.amounts[value] for offer in offers for value in offer.matching(choice) if value in offer.amounts]
    if all(each.miss(meant[0]) < 0.1 for each in meant):
        return None
    return Text(
        "“{{ text }}” may be {{ values }}. Give its unit.",
        text=choice,
        values=listed(dict.fromkeys(map(str, meant)), " / "),
    )


@lru_cache(maxsize=256)
def _lead(catalog: Catalog, name: str) -> str:
    """A pattern for the words that name the option before its value."""
    offers, vocabulary = catalog.measured[name], vocabulary_of(catalog)
    texts = {
        text
        for spec in (catalog.spec.options[name], *(option.spec for option in offers))
        for text in (spec.label, spec.phrase)
    }
    words = {PLACEHOLDER.split(each)[0] for text in texts if text for each in vocabulary.in_all_languages(text)}
    folded = {fold(word).strip() for word in (*words, name.replace("_", " "))} - {""}
    return rf"\b(?:{'|'.join(map(re.escape, sorted(folded, key=len, reverse=True)))})[ :=]*"


def _with_unit(catalog: Catalog, folded: str, start: int, stop: int) -> str:
    """The longest tail that is a unit belongs to the figure, and decides it."""
    tail = re.match(r"[^,;+]{0,25}", folded[stop:])
    stops = [stop + word.end() for word in re.finditer(r"\S+", tail[0] if tail else "")]
    return next((folded[start:end] for end in reversed(stops) if has_a_unit(catalog, folded[start:end])), "")


def take_ranges(
    catalog: Catalog, folded: str, column: str | None = None
) -> tuple[str, list[tuple[str, str]], list[str]]:
    """The text without the quantities that are values of an option, those values, and the quantities that are none."""
    found, unknown = [], []
    ranged = [
        name for name, offers in catalog.measured.items() if not offers or any(options.has_ranges for options in offers)
    ]

    def take(start: int, stop: int, names: list[str]) -> None:
        nonlocal folded
        with_unit = _with_unit(catalog, folded, start, stop)
        text = with_unit or folded[start:stop]
        values = [(name, value) for name in names if (value := range_value(catalog, name, text))]
        if len(values) == 1:
            found.append(values[0])
        elif values or (with_unit and any(range_value(catalog, name, folded[start:stop]) for name in names)):
            unknown.append(text)
        else:
            return
        folded = f"{folded[:start]} {folded[start + len(text) :]}"

    for match in reversed(list(_RANGE.finditer(folded))):
        before = folded[: match.start()]
        leads = {name: m.start() for name in ranged if (m := re.search(_lead(catalog, name) + "$", before))}
        named = [name for name, at in leads.items() if at == min(leads.values())]  # "gauge range" is not "range"
        take(*match.span(), named or ([column] if column in ranged else ranged))
    # A single figure may be anything, so it counts only after its option's name.
    for name in catalog.measured.keys() - set(ranged):
        for match in reversed(list(re.finditer(rf"{_lead(catalog, name)}({_END})", folded))):
            take(*match.span(1), [name])
    return folded, found, unknown

"""The quantity that each value of an option stands for in one family, and in which unit."""

from collections.abc import Iterator

from configurator.knowledge.amounts import PLAIN_NUMBER, Amount, read_amount, read_range, symbol_of
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.schemas.catalog import OptionSpec
from configurator.knowledge.schemas.family import FamilySpec, OfferSpec
from configurator.model.fields import is_fitted
from configurator.units import UNITS

# The relative difference up to which a value's name is taken to mean the range that a figure gives for it. Where no
# unit is stated, a name is no quantity unless it repeats that range.
_NEAR = 0.5
_SAME = 1e-6


def stated_unit(spec: OptionSpec, offer: OfferSpec) -> str | None:
    return offer.unit or spec.unit or spec.range_in


def amounts_of(name: str, spec: OptionSpec, family: FamilySpec) -> dict[str, Amount]:
    """Reads the quantity of each value that has one."""
    offer = family.options[name]
    stated = stated_unit(spec, offer)
    is_ranked = any(about.rank is not None for about in spec.values.values())
    if is_ranked and not (stated or offer.quantities):
        return {}  # a nominal size or a rating is a name, however it is written
    amounts = {value: _amount_of(name, value, stated, family) for value in filter(is_fitted, offer.values)}
    return {value: amount for value, amount in amounts.items() if amount}


def _amount_of(option: str, value: str, stated: str | None, family: FamilySpec) -> Amount | None:
    """A unit comes from the value itself, the offer, the figure that gives the value's range, or the option."""
    offer = family.options[option]
    amount = read_amount(offer.quantities.get(value, value))
    if amount is None:
        return None
    if amount.symbol:
        # Where nothing says that the option is a quantity, 10K is a name.
        is_quantity = stated or offer.quantities or len(amount.ends) == 2 or value.endswith(f" {amount.symbol}")
        return amount if is_quantity else None
    as_stated = amount._replace(symbol=symbol_of(stated or "") or "")
    if offer.unit or value in offer.quantities:
        return as_stated
    return _nearest_reading(as_stated, list(_ranges(option, value, family)), is_stated=bool(stated))


def _nearest_reading(as_stated: Amount, ranges: list[Amount], is_stated: bool) -> Amount | None:
    """A spring `35-80` whose range is 35..80 psig is in psig, even if the option is in barg."""
    if as_stated.symbol:
        ranges = [span for span in ranges if span.kind == as_stated.kind]
    readings = []  # each with its miss. Of two that are equally near, the one in the stated unit wins
    for span in ranges:
        if is_stated:
            readings.append((as_stated.miss(span), 0, as_stated))
        in_its_unit = as_stated._replace(symbol=span.symbol)
        readings.append((span.miss(in_its_unit), 1, in_its_unit))
    if readings:
        miss, _, nearest = min(readings)
        if miss < (_NEAR if is_stated else _SAME):
            return nearest
    return as_stated if is_stated else None


def _ranges(option: str, value: str, family: FamilySpec) -> Iterator[Amount]:
    """Finds the ranges that the figures looked up by this option alone give for a value."""
    for name, figure in family.figures.items():
        if figure.by != [option] or name.endswith("_offset"):
            continue
        for key, cell in (figure.values or {}).items():
            if value in map(str.strip, key.split("|")) and (amount := read_range(str(cell))):
                symbol = amount.symbol or figure.unit
                if symbol in UNITS:
                    yield amount._replace(symbol=symbol)


def fault_in_amounts(name: str, spec: OptionSpec, family: FamilySpec) -> str | None:
    offer = family.options[name]
    for unit in filter(None, (offer.unit, spec.unit)):
        if unit != PLAIN_NUMBER and not symbol_of(unit):
            return f"unknown unit {unit}{suggestion(unit, UNITS)}; a plain number has `unit: {PLAIN_NUMBER}`"
    if not (offer.unit or spec.unit or offer.quantities):
        return None
    amounts = amounts_of(name, spec, family)
    for value in filter(is_fitted, offer.values):
        if value not in amounts and (value in offer.quantities or value[:1].isdigit()):
            return _unreadable(offer, value)
    for value, amount in amounts.items():
        if amount.ends[0] > amount.ends[-1]:
            return f"the range {amount} is reversed"
        first = next(iter(amounts.values()))
        if (amount.kind, len(amount.ends)) != (first.kind, len(first.ends)):
            return f"its values are not of one kind: {first} against {amount} ({value})"
    return None


def _unreadable(offer: OfferSpec, value: str) -> str:
    written = offer.quantities.get(value, value)
    hint = "write a decimal point" if "," in written else "check its unit, or give it under `quantities`"
    return f"`{written}` is not a figure such as `35-80 psig` or `1/4 in`: {hint}"

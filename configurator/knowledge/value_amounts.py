"""The quantity that each value of an option stands for in one family, and in which unit."""

from collections.abc import Iterator

from configurator.knowledge.amounts import PLAIN_NUMBER, Amount, read_amount, symbol_of
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.schemas.catalog import OptionSpec
from configurator.knowledge.schemas.family import FamilySpec, OfferSpec
from configurator.model.fields import is_fitted
from configurator.units import UNITS


def amounts_of(name: str, spec: OptionSpec, family: FamilySpec) -> dict[str, Amount]:
    """A unit comes from the value itself, the offer, the figure that gives the value's range, or the option."""
    offer = family.options[name]
    stated = offer.unit or spec.unit or spec.range_in
    if not (stated or offer.quantities) and any(about.rank is not None for about in spec.values.values()):
        return {}  # a nominal size or a rating is a name, however it is written
    usual, found = symbol_of(stated or "") or "", {}
    for value in filter(is_fitted, offer.values):
        amount = read_amount(offer.quantities.get(value, value))
        if amount and amount.symbol:
            # Where nothing says that the option is a quantity, 10K is a name.
            if stated or offer.quantities or len(amount.ends) == 2 or value.endswith(f" {amount.symbol}"):
                found[value] = amount
        elif amount and (offer.unit or value in offer.quantities):
            found[value] = amount._replace(symbol=usual)
        elif amount:
            # The nearest reading wins: 35-80 beside a range of 35..80 psig is not in the option's barg.
            plain = amount._replace(symbol=usual)
            ranges = [each for each in _ranges(name, value, family) if not usual or each.kind == plain.kind]
            readings = [(plain.miss(each), 0, plain) for each in ranges if stated]
            readings += [(each.miss(own := amount._replace(symbol=each.symbol)), 1, own) for each in ranges]
            miss, _, nearest = min(readings, default=(1.0, 0, plain))
            if miss < (0.5 if stated else 1e-6):
                found[value] = nearest
            elif stated:
                found[value] = plain
    return found


def _ranges(name: str, value: str, family: FamilySpec) -> Iterator[Amount]:
    """What the figures that are looked up by this option alone give for a value."""
    for figure in (figure for called, figure in family.figures.items() if not called.endswith("_offset")):
        for key, cell in (figure.values or {}).items() if figure.by == [name] else ():
            amount = read_amount(str(cell)) if value in map(str.strip, key.split("|")) else None
            if amount and len(amount.ends) == 2 and (symbol := amount.symbol or figure.unit) in UNITS:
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

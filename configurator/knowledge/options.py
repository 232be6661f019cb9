"""An option as one family offers it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from configurator.knowledge.amounts import Amount, read_amount, symbol_of
from configurator.knowledge.schemas.catalog import OptionSpec, ValueSpec
from configurator.knowledge.schemas.family import FamilySpec, OfferSpec
from configurator.knowledge.value_amounts import amounts_of, stated_unit
from configurator.knowledge.value_spellings import Nominal, is_same_decimal, nominal_value, nominals_of
from configurator.language.text import Quantity, Text
from configurator.model.fields import NO, NONE, YES, is_fitted
from configurator.units import Range

_PLAIN_VALUE = ValueSpec.model_construct()
_NEXT_TO = 1e-3  # from a value with no rank to its neighbour in the list
_COMMON_LABELS = {NONE: Text("none"), NO: Text("no"), YES: Text("yes")}


def value_label(spec: OptionSpec, value: str) -> Text | str:
    label = spec.values.get(value, _PLAIN_VALUE).label
    return Text(label) if label else _COMMON_LABELS.get(value, value)


def offered(name: str, spec: OptionSpec, family: FamilySpec, known: list[str]) -> "Option":
    """Makes a family's option. What the family says of its values goes before what the option says in general."""
    offer = family.options[name]
    amounts = amounts_of(name, spec, family)
    nominals = tuple(nominal for nominal in nominals_of(spec) if nominal.rank is not None)
    stands_for = {}
    if nominals:
        for value in dict.fromkeys((*offer.values, *known)):
            if meant := nominal_value(name, nominals, str(amounts.get(value, value))):
                stands_for[value] = meant
    return Option(name, _as_offered(spec, offer, stands_for), offer, known, amounts, nominals, stands_for)


def _as_offered(spec: OptionSpec, offer: OfferSpec, stands_for: Mapping[str, str]) -> OptionSpec:
    values = dict(spec.values)
    for value, meant in stands_for.items():  # NPS2 takes the rank of DN50
        about = values.get(value, _PLAIN_VALUE)
        if about.rank is None:
            values[value] = about.model_copy(update={"rank": spec.values[meant].rank})
    for key, by_value in (("rank", offer.ranks), ("phrase", offer.phrases), ("meaning", offer.meanings)):
        for value, given in by_value.items():
            values[value] = values.get(value, _PLAIN_VALUE).model_copy(update={key: given})
    if values == spec.values and not offer.phrase:
        return spec
    return spec.model_copy(update={"values": values, "phrase": offer.phrase or spec.phrase})


@dataclass(frozen=True, eq=False)
class Option:
    name: str
    spec: OptionSpec
    offer: OfferSpec
    known: list[str]  # the values of every family
    amounts: Mapping[str, Amount] = field(default_factory=dict)  # of the values that are quantities
    nominals: tuple[Nominal, ...] = ()  # the sizes or ratings that the option declares
    stands_for: Mapping[str, str] = field(default_factory=dict)  # which of those each value is

    @property
    def values(self) -> list[str]:
        return self.offer.values

    @property
    def default(self) -> str | None:
        return self.offer.default

    @property
    def label(self) -> Text:
        return Text(self.spec.label)

    @property
    def stated_unit(self) -> str | None:
        return stated_unit(self.spec, self.offer)

    @cached_property
    def unfitted(self) -> str | None:
        """Its `none` or `no`, if it has one."""
        return next((value for value in self.values if not is_fitted(value)), None)

    @cached_property
    def labels(self) -> Mapping[str, Text | str]:
        return {value: self.offer.labels.get(value) or self._label(value) for value in self.values}

    def _label(self, value: str) -> Text | str:
        label, amount = value_label(self.spec, value), self.amounts.get(value)
        if amount is None or self._phrase_has_unit or self.about(value).label:
            return label
        if not self.is_named_by_figures(value):
            return f"{value} ({amount})"
        return f"{value} {amount.symbol}".rstrip() if value[-1].isdigit() else value

    def labels_against(self, choice: str) -> list[Text | str]:
        """Lists the labels to show beside a refused choice. Beside `2-5 psig`, a `2-5` says its unit too."""
        asked = read_amount(choice) if self._phrase_has_unit else None
        if not asked or not asked.symbol:
            return list(self.labels.values())
        return [str(self.amounts[value]) if value in self.amounts else label for value, label in self.labels.items()]

    def is_named_by_figures(self, value: str) -> bool:
        named = read_amount(value)
        return named is not None and named.ends == self.amounts[value].ends

    @cached_property
    def _unit_in_phrase(self) -> str:
        """The `barg` of "range {{ value }} barg"."""
        after = re.search(r"\}\} ?(\S+)$", self.spec.phrase or "")
        is_quantity = self.stated_unit or self.amounts
        return after[1] if after and is_quantity and symbol_of(after[1]) else ""

    @cached_property
    def _phrase_has_unit(self) -> bool:
        """Whether the phrase ends in the unit of every value, and the values are bare figures such as `2-5`."""
        unit = symbol_of(self._unit_in_phrase)
        if not unit:
            return False
        for value in filter(is_fitted, self.values):
            amount = self.amounts.get(value)
            if amount is None or amount.digits != value or amount.symbol != unit:
                return False
        return True

    def us_label(self, value: str) -> str | Quantity | None:
        """Gives the label for a US reader, if it differs: the NPS of a DN, or a range in bar to convert."""
        inches = self.about(value).inches
        if inches and self.labels[value] == value:
            return f"NPS {inches.replace(' ', '-')}"
        amount = self.amounts.get(value)
        if amount and amount.symbol == "barg" and len(amount.ends) == 2:
            return Quantity(Range(*amount.ends), "pressure", "outlet")
        return None

    def phrase(self, value: str, in_us_units: bool = False) -> Text | None:
        """Words a value for a description. One in another unit than the phrase's brings its own."""
        label = self.labels[value]
        if wording := self.about(value).phrase:
            return Text(wording, value=label)
        if not self.spec.phrase:
            return None
        without_unit = self.spec.phrase.removesuffix(self._unit_in_phrase).rstrip()
        if in_us_units and (us_label := self.us_label(value)):
            return Text(without_unit, value=us_label)
        if self._phrase_has_unit:
            return Text(self.spec.phrase, value=label)
        if value in self.amounts and isinstance(label, str):
            named = read_amount(label)
            if named and not named.symbol:
                label = f"{label} {self.amounts[value].symbol}".rstrip()
        return Text(without_unit, value=label) if without_unit else None

    @cached_property
    def has_ranges(self) -> bool:
        return any(len(amount.ends) == 2 for amount in self.amounts.values())

    @cached_property
    def own_range(self) -> bool:
        """Its values are ranges of pressure, and the family itself says in which unit."""
        names_say_unit = all(read_amount(value) == amount for value, amount in self.amounts.items())
        says_unit = self.offer.unit or self.offer.quantities or names_say_unit
        shapes = {(amount.kind, len(amount.ends)) for amount in self.amounts.values()}
        return bool(says_unit) and shapes == {("pressure", 2)}

    def spelled(self, written: str) -> tuple[str, ...]:
        """The family's own names for a size, a rating or a number that it writes in another way."""
        if written in self.values:
            return ()
        if self.nominals:
            meant = self.stands_for.get(written) or nominal_value(self.name, self.nominals, written)
            return tuple(value for value in self.values if meant and self.stands_for.get(value) == meant)
        if self.amounts or not written[-1:].isdigit():
            return ()
        return tuple(value for value in self.values if is_same_decimal(written, value))

    def measuring(self, written: str) -> tuple[str, ...]:
        """The values that are this quantity, in whatever unit or spelling it is written."""
        if spelled := self.spelled(written):
            return spelled
        asked = read_amount(written) if self.amounts else None
        if asked is None:
            return ()
        misses = {
            name: amount.miss(asked) if asked.symbol else 0
            for name, amount in self._amounts_with_misprints.items()
            if amount.is_meant_by(asked)
        }
        least = min(misses.values(), default=0)
        return tuple(self.offer.misprints.get(name, name) for name, miss in misses.items() if miss == least)

    @cached_property
    def _amounts_with_misprints(self) -> Mapping[str, Amount]:
        amounts = dict(self.amounts)
        for printed, value in self.offer.misprints.items():
            if value in self.amounts and (amount := read_amount(printed)):
                amounts[printed] = amount._replace(symbol=self.amounts[value].symbol)
        return amounts

    def about(self, value: str) -> ValueSpec:
        return self.spec.values.get(value, _PLAIN_VALUE)

    def meaning(self, value: str) -> Text | None:
        meaning = self.about(value).meaning
        return Text(meaning) if meaning else None

    @cached_property
    def is_ranked(self) -> bool:
        return all(self.about(value).rank is not None for value in filter(is_fitted, self.values))

    @cached_property
    def _ranks(self) -> Mapping[str, float]:
        """A value with no rank stands just after the one that is listed before it."""
        given = [self.about(value).rank for value in self.values]
        first = next((place for place, rank in enumerate(given) if rank is not None), None)
        if first is None:
            return {value: place for place, value in enumerate(self.values)}
        ranks = {}
        last = (given[first] or 0) - (first + 1) * _NEXT_TO  # so that those before the first rank lead up to it
        for value, rank in zip(self.values, given, strict=True):
            last = last + _NEXT_TO if rank is None else rank
            ranks[value] = last
        return ranks

    def rank(self, value: str) -> float:
        rank = self.about(value).rank
        return self._ranks[value] if rank is None else rank

    @cached_property
    def scale(self) -> Mapping[str, float]:
        """The order in which rules compare values. It has those not offered too, where their place is certain."""
        fitted = [value for value in self.values if is_fitted(value)]
        if self.is_ranked:
            ranks = {value: about.rank for value, about in self.spec.values.items() if about.rank is not None}
        elif self.amounts.keys() == set(fitted) and not any(self.about(value).rank for value in fitted):
            # Ranges are ordered by their upper ends first.
            sizes = {value: list(map(amount.unit.to_base, amount.ends[::-1])) for value, amount in self.amounts.items()}
            ranks = {value: sorted(sizes.values()).index(size) for value, size in sizes.items()}
        else:
            ranks = {value: self._ranks[value] for value in fitted}
        return {self.unfitted: min(ranks.values(), default=0) - 1, **ranks} if self.unfitted else ranks

    def distance(self, old: str, new: str) -> float:
        """Steps from any real value to an offered one. Taking a part away is farthest."""
        if is_fitted(old) and not is_fitted(new):
            return len(self.known)
        start, end = self.about(old).rank, self.about(new).rank
        if start is None or end is None:
            order = self.values if old in self.values else self.known
            return abs(order.index(new) - (order.index(old) if old in order else 0))
        passed = sum(min(start, end) < self.rank(value) < max(start, end) for value in self.values)
        return passed + (1 if end >= start else 1.1)  # between two neighbours, the larger is the safer

    def token(self, value: str) -> str:
        """Its part of an order code."""
        token = self.offer.codes.get(value, self.about(value).code)
        if token is not None:
            return token
        return re.sub(r"[^A-Z0-9.]", "", value.upper()) if is_fitted(value) else ""

    def matching(self, choice: str) -> tuple[str, ...]:
        """The values that a line's choice allows: `yes` is any fitted one, and `no` is `none`."""
        if choice in self.values:
            return (choice,)
        if measured := self.measuring(choice):
            return measured
        if self.unfitted is None:
            return ()
        if choice == YES:
            return tuple(value for value in self.values if is_fitted(value))
        return () if is_fitted(choice) else (self.unfitted,)

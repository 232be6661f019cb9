"""An option as one family offers it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from configurator.knowledge.schema import OfferSpec, OptionSpec, ValueSpec
from configurator.language.text import Text
from configurator.model.fields import NO, NONE, YES, is_fitted

_PLAIN_VALUE = ValueSpec.model_construct()
_COMMON_LABELS = {NONE: Text("none"), NO: Text("no"), YES: Text("yes")}


def value_label(spec: OptionSpec, value: str) -> Text | str:
    label = spec.values.get(value, _PLAIN_VALUE).label
    return Text(label) if label else _COMMON_LABELS.get(value, value)


@dataclass(frozen=True, eq=False)
class Option:
    name: str
    spec: OptionSpec
    offer: OfferSpec
    known: list[str]  # the values of every family

    @property
    def values(self) -> list[str]:
        return self.offer.values

    @property
    def default(self) -> str | None:
        return self.offer.default

    @property
    def label(self) -> Text:
        return Text(self.spec.label)

    @cached_property
    def unfitted(self) -> str | None:
        """Its `none` or `no`, if it has one."""
        return next((value for value in self.values if not is_fitted(value)), None)

    @cached_property
    def labels(self) -> Mapping[str, Text | str]:
        return {value: self.offer.labels.get(value) or value_label(self.spec, value) for value in self.values}

    def about(self, value: str) -> ValueSpec:
        return self.spec.values.get(value, _PLAIN_VALUE)

    def meaning(self, value: str) -> Text | None:
        meaning = self.about(value).meaning
        return Text(meaning) if meaning else None

    def rank(self, value: str) -> float:
        rank = self.about(value).rank
        return self.values.index(value) if rank is None else rank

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
        if self.unfitted is None:
            return ()
        if choice == YES:
            return tuple(value for value in self.values if is_fitted(value))
        return () if is_fitted(choice) else (self.unfitted,)

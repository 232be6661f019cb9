"""One thing to tell the user about a line, and where it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from typing_extensions import TypedDict

from configurator.language.text import ENGLISH, Locale, Text
from configurator.model.address import Address
from configurator.model.fields import NONE, YES, is_fitted

Severity = Literal["error", "warning", "note"]
SEVERITY_LABELS = {"error": Text("Error"), "warning": Text("Warning"), "note": Text("Note")}


class Source(NamedTuple):
    origin: Literal["brochure", "standard", "house", "input"]
    citation: Text


FITTED = "fitted"  # the rule of a note on a device that selection added
FROM_INPUT = Source("input", Text("The line as given"))


class FindingJson(TypedDict):
    rule: str
    severity: Severity
    fields: list[str]
    message: str
    source: str
    origin: str
    cells: list[str]
    query: bool
    serious: bool
    shared: bool
    offer: dict[str, str] | None


@dataclass(frozen=True, slots=True)
class Finding:
    """A `query` is a warning that only the customer can answer. A `serious` one would stop a careful engineer.

    `shared` marks what the file says of all its lines, to be shown once. `offer` is the fields that would
    settle a query, as they would be typed.
    """

    rule: str
    severity: Severity
    fields: tuple[str, ...]
    text: Text
    sources: tuple[Source, ...] = (FROM_INPUT,)
    query: bool = False
    serious: bool = False
    shared: bool = False
    cells: tuple[Address, ...] = ()
    offer: Mapping[str, str] | None = field(default=None, hash=False)
    quoted: str = ""  # the customer's words that were not applied. `fields` are then those that they speak of
    unchecked: tuple[str, ...] = ()  # those of these words that no rule checks, such as NACE
    wants: tuple[tuple[str, str], ...] = ()  # options with their values, if these words ask for nothing else

    @property
    def message(self) -> str:
        return ENGLISH.say(self.text)

    @property
    def source(self) -> str:
        return self.cite(ENGLISH)

    def is_settled_by(self, options: Mapping[str, str]) -> bool:
        """Whether it asks only for options which this whole configuration has. That may hold `family`."""
        return bool(self.wants) and all(_is_as_wanted(options.get(name, NONE), value) for name, value in self.wants)

    def cite(self, locale: Locale) -> str:
        return _cited(self.sources, locale)

    def to_json(self, locale: Locale = ENGLISH, cells: tuple[str, ...] = ()) -> FindingJson:
        return {
            "rule": self.rule,
            "severity": self.severity,
            "fields": list(self.fields),
            "message": locale.say(self.text),
            "source": self.cite(locale),
            "origin": self.sources[0].origin,
            "cells": list(cells),
            "query": self.query,
            "serious": self.serious,
            "shared": self.shared,
            "offer": dict(self.offer) if self.offer else None,
        }


def _is_as_wanted(chosen: str, wanted: str) -> bool:
    if wanted in (YES, NONE):
        return is_fitted(chosen) == (wanted == YES)
    return chosen == wanted


@lru_cache(maxsize=512)
def _cited(sources: tuple[Source, ...], locale: Locale) -> str:
    return "; ".join(dict.fromkeys(locale.say(source.citation) for source in sources))


def query(
    rule: str,
    text: Text,
    fields: tuple[str, ...] = (),
    cells: tuple[Address, ...] = (),
    offer: Mapping[str, str] | None = None,
    shared: bool = False,
) -> Finding:
    return Finding(rule, "warning", fields, text, query=True, serious=True, shared=shared, cells=cells, offer=offer)

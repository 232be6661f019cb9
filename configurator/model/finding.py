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
OPEN_QUERY = "open-query"  # the rule of a query that was stored as a bare text
# The queries that a line raises again whenever it is read, and that are therefore not stored with it.
RAISED_AGAIN = ("remark", "column-not-read", "quantity-zero", "quantity-and-streams")
NOTE_RULES = ("footnote", "comment")  # these quote a note on a cell, and not a request
FROM_INPUT = Source("input", Text("The line as given"))


class FindingJson(TypedDict):
    rule: str
    severity: Severity
    fields: list[str]
    message: str
    customer_message: str | None
    source: str
    origin: str
    cells: list[str]
    query: bool
    serious: bool
    shared: bool
    offer: dict[str, str] | None


@dataclass(frozen=True, slots=True)
class Finding:
    """An error, a warning or a note about a line.

    A `query` is a warning that only the customer can answer, and its `offer` holds the fields that would settle it,
    as they would be typed. A `serious` finding would stop a careful engineer. A `shared` one is what the file says of
    all its lines, and is shown once.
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
    seller_only: bool = False

    @property
    def message(self) -> str:
        return ENGLISH.say(self.text)

    @property
    def source(self) -> str:
        return self.cite(ENGLISH)

    @property
    def words_not_applied(self) -> str:
        """The customer's request, if all that this query says is that it was not applied."""
        return self.quoted if self.query and self.rule not in NOTE_RULES else ""

    def fields_not_met_by(self, options: Mapping[str, str]) -> list[str]:
        """Returns the finding's fields, without the options that already have the value that the customer asks for."""
        asked = {**(self.offer or {}), **dict(self.wants)}
        met = {name for name in asked.keys() & options.keys() if _is_as_wanted(options[name], asked[name])}
        return [name for name in self.fields if name not in met]

    def is_settled_by(self, options: Mapping[str, str]) -> bool:
        """Says whether a whole configuration has all that the finding `wants`. `options` may include `family`."""
        return bool(self.wants) and all(_is_as_wanted(options.get(name, NONE), value) for name, value in self.wants)

    def cite(self, locale: Locale) -> str:
        return _cited(self.sources, locale)

    def to_json(self, locale: Locale = ENGLISH, cells: tuple[str, ...] = ()) -> FindingJson:
        message, for_customer = locale.say(self.text), locale.for_customer(self.text)
        customer_message = message if for_customer is self.text else locale.say(for_customer)
        return {
            "rule": self.rule,
            "severity": self.severity,
            "fields": list(self.fields),
            "message": message,
            "customer_message": None if self.seller_only else customer_message,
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


def open_query(text: str, address: Address | None = None) -> Finding:
    """Rebuilds a query that an earlier reading raised, and that was stored with the line as plain text."""
    return query(OPEN_QUERY, Text("{{ text }}", text=text), cells=(address,) if address else ())

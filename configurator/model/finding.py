"""One thing to tell the user about a line, and where it comes from."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from typing_extensions import TypedDict

from configurator.language.text import ENGLISH, Locale, Text

Severity = Literal["error", "warning", "note"]
SEVERITY_LABELS = {"error": Text("Error"), "warning": Text("Warning"), "note": Text("Note")}


class Source(NamedTuple):
    origin: Literal["brochure", "standard", "house", "input"]
    citation: Text


FROM_INPUT = Source("input", Text("The line as given"))


class FindingJson(TypedDict):
    rule: str
    severity: Severity
    fields: list[str]
    message: str
    source: str
    origin: str
    cells: list[str]


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    severity: Severity
    fields: tuple[str, ...]
    text: Text
    sources: tuple[Source, ...] = (FROM_INPUT,)

    @property
    def message(self) -> str:
        return ENGLISH.say(self.text)

    @property
    def source(self) -> str:
        return self.cite(ENGLISH)

    def cite(self, locale: Locale) -> str:
        return "; ".join(dict.fromkeys(locale.say(source.citation) for source in self.sources))

    def to_json(self, locale: Locale = ENGLISH, cells: tuple[str, ...] = ()) -> FindingJson:
        return {
            "rule": self.rule,
            "severity": self.severity,
            "fields": list(self.fields),
            "message": locale.say(self.text),
            "source": self.cite(locale),
            "origin": self.sources[0].origin,
            "cells": list(cells),
        }

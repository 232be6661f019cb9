"""Queries that were stored as bare sentences, as the releases up to 0.2 stored them all.

Only this module parses a sentence of ours, and only by the frozen wordings in the file beside it.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import correspondence_of
from configurator.knowledge.translations import translations
from configurator.language.text import ENGLISH, PLACEHOLDER, Text, TwoWordings
from configurator.model.finding import NOTE_RULES, Finding
from configurator.model.line import Line
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.reading.values.words import phrases_in
from configurator.yamlfile import parse_yaml


@cache
def _frozen() -> Any:
    path = Path(__file__).with_name("earlier_wordings.yaml")
    return parse_yaml(path.read_text(encoding="utf-8"), path.name)


@cache
def _pattern(wording: str) -> re.Pattern[str]:
    """Compile a wording, with each `{{ slot }}` as a named group."""
    pieces = PLACEHOLDER.split(wording)  # text and slot names by turns
    return re.compile("".join(f"(?P<{piece}>.+?)" if i % 2 else re.escape(piece) for i, piece in enumerate(pieces)))


def _slots(wordings: Iterable[str], sentence: str) -> dict[str, str]:
    """Return the slots' values under the first wording that the sentence has, or nothing if it has none of them."""
    matches = (_pattern(wording).fullmatch(sentence) for wording in wordings)
    return next((match.groupdict() for match in matches if match), {})


def with_data(catalog: Catalog, line: Line, stored: Finding) -> Finding:
    """Recover the quoted words and the customer's wording of a finding that was stored as a bare sentence."""
    message = stored.message
    bare = _without_field_hint(catalog, message)
    finding = replace(stored, text=TwoWordings(stored.text, _for_customer(catalog, bare)))
    for rule in NOTE_RULES:
        if slots := _slots(_frozen()[rule], message):
            return _quoting(catalog, line, replace(finding, rule=rule), slots.get("note", slots["text"]))
    if slots := _slots(_frozen()["not_applied"], bare):
        return _quoting(catalog, line, finding, slots["text"])
    return finding


def _quoting(catalog: Catalog, line: Line, finding: Finding, words: str) -> Finding:
    """Make a finding quote these words. Reading them as a remark on the line tells which fields they speak of."""
    as_remark = read_boxes(catalog, line.fields() | {"notes": words})
    fields = [name for raised in as_remark.findings if raised.quoted for name in raised.fields]
    unchecked = phrases_in(words, _frozen()["not_checked"])
    return replace(finding, quoted=words, fields=tuple(dict.fromkeys(fields)), unchecked=tuple(unchecked))


def _for_customer(catalog: Catalog, message: str) -> str:
    message = message.replace(" (--decimal).", ".")
    for old, new in (_frozen()["comment"] | _frozen()["footnote"] | _frozen()["reworded"]).items():
        if match := _pattern(old).search(message):
            message = message.replace(match[0], ENGLISH.say(Text(new, **match.groupdict())))
    for old, new in correspondence_of(catalog).rephrased.items():
        if message.endswith(old):  # anywhere else, they may be the customer's own words
            message = message.removesuffix(old) + new
    return message


def _without_field_hint(catalog: Catalog, message: str) -> str:
    """Cut a last sentence that tells the seller which field to fill in."""
    head, stop, last = message.rpartition(". ")
    name = _slots(_frozen()["hint"], last).get("name")
    return head + stop.strip() if head and name and name in _field_names(catalog) else message


@lru_cache(maxsize=16)
def _field_names(catalog: Catalog) -> set[str]:
    """Return every name that a hint may give a field: its key, and its label in each language."""
    labels = [label.wording for label in catalog.labels.values()]
    translated = (texts.get(label, label) for texts in translations(catalog).values() for label in labels)
    return {*catalog.labels, *labels, *translated}


def stored_name(finding: Finding) -> str:
    """Return the name under which an answer to a finding is stored, which is its English message.

    A query about the customer's words uses the frozen wording, so that its answer outlives any rewording.
    """
    if words := finding.words_not_applied:
        return ENGLISH.say(Text(_frozen()["not_applied"][0], text=words))
    return finding.message


def is_among(finding: Finding, stored_names: Collection[str]) -> bool:
    """Tell whether a finding is answered. An old query quoted a whole remark, so its answer covers each sentence."""
    if stored_name(finding) in stored_names:
        return True
    remarks = (_slots(_frozen()["not_applied"][:1], name).get("text", "") for name in stored_names)
    sentences = {sentence.rstrip(".;") for remark in remarks for sentence in re.split(r"(?<=[.;?!]) ", remark)}
    return bool(finding.words_not_applied) and finding.words_not_applied.rstrip(".;") in sentences

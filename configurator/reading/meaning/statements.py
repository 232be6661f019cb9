"""What running text says of a station: its streams, noise limit and safety code, and the devices that it declines."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import NONE
from configurator.reading.meaning.located_words import Span, aligned, blanked, phrases, terms_of, words_of
from configurator.reading.values.arrangements import arrangements_of
from configurator.reading.values.noise import noise_words_of
from configurator.reading.values.safety_codes import EDITION, code_names
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

EXTERNAL = "external_protection"
_CLAUSE = re.compile(r"[^,;.()\n]+")
# A clause as a row of letters: Device, Not, by Others, And, noR.
_DECLINES = re.compile(r"ND(?:(?:R|A?N)D)*|D(?:AD)*N")
_LEAVES_TO_OTHERS = re.compile(r"D(?:AD)*O")
_LETTERS = {"by_others": "O", "denial": "N", "nor": "R", "and": "A", "supplied": "", "verbs": "", "small_words": ""}


class Statement(NamedTuple):
    """With no `fields`, it is of the station, but can be read in several ways."""

    span: Span
    fields: dict[str, str]


@lru_cache(maxsize=1024)
def find_statements(catalog: Catalog, text: str) -> tuple[Statement, ...]:
    """A user's older catalog may have an option with the name of one of these fields, and then keeps it."""
    found = [*_declined_devices(catalog, text), *_streams(catalog, text)]
    if any(map(str.isdigit, text)):
        found += [*_noise_limits(catalog, text), *_safety_codes(catalog, text)]
    ours = {*catalog.duty_fields, *protective_devices(catalog)}
    return tuple(each for each in found if each.fields.keys() <= ours)


@lru_cache(maxsize=16)
def protective_devices(catalog: Catalog) -> frozenset[str]:
    options = catalog.spec.options.items()
    return frozenset(
        n
        for n, configuration in options
        if configuration.protective and not configuration.part_of and NONE in catalog.values[n]
    )


def _streams(catalog: Catalog, text: str) -> Iterator[Statement]:
    for span, arrangement in arrangements_of(catalog).find(aligned(text)):
        if arrangement.doubt == "sum" and not _is_about_streams(catalog, text, Span(*span)):
            continue
        is_clear = arrangement.doubt in ("", "sum") and not arrangement.spares
        yield Statement(Span(*span), arrangement.fields if is_clear else {})


def _is_about_streams(catalog: Catalog, text: str, span: Span) -> bool:
    """The "1+2" of "boilers 1+2" is no arrangement."""
    before, after = re.split("[,;(]", text[: span.start])[-1], re.split("[,;)]", text[span.end :])[0]
    words = vocabulary_of(catalog).words
    return (
        not words_of(before)
        or any(phrases(f"{before},{after}", words["arranged"]))
        or any(phrases(after, words["streams"]))
    )


def _noise_limits(catalog: Catalog, text: str) -> Iterator[Statement]:
    folded = aligned(text)
    if "db" in folded and "noise_limit" in catalog.duty_fields:
        for match in noise_words_of(catalog).in_prose.finditer(folded):
            yield Statement(Span(*match.span()), {"noise_limit": text[slice(*match.span("value"))]})


def _safety_codes(catalog: Catalog, text: str) -> Iterator[Statement]:
    """In prose, neither a bare number nor "none" is the name of a code."""
    names = code_names(catalog)
    for span, name in phrases(text, names):
        if names[name] != NONE and not name.isdigit():
            lead = re.search(rf"{vocabulary_of(catalog).pattern('according_to')}\.? $", aligned(text[: span.start]))
            edition = re.match(EDITION, text[span.end :])
            whole = Span(lead.start() if lead else span.start, span.end + (edition.end() if edition else 0))
            yield Statement(whole, {"safety_code": names[name]})


def _declined_devices(catalog: Catalog, text: str) -> Iterator[Statement]:
    """Only from a clause that says nothing else."""
    words = vocabulary_of(catalog).words
    if not any(any(phrases(text, words[kind])) for kind in ("denial", "by_others")):
        return
    for clause in _CLAUSE.finditer(text):
        letters, devices = _spelled_out(catalog, clause[0])
        fields = dict.fromkeys(devices.values(), NONE)
        if _DECLINES.fullmatch(letters):
            yield Statement(Span(*clause.span()), fields)
        elif _LEAVES_TO_OTHERS.fullmatch(letters) and words["stop_valves"].isdisjoint(devices):
            yield Statement(Span(*clause.span()), fields | {EXTERNAL: str(len(fields))})


def _spelled_out(catalog: Catalog, clause: str) -> tuple[str, dict[str, str]]:
    """The clause as letters, with a ? for any other word, and its devices by the `key` of their names."""
    letters, devices, rest = dict[int, str](), dict[str, str](), clause
    for term in terms_of(catalog, clause):
        names = term.meaning.names if term.meaning else []
        if len(names) == 1 and names[0] in protective_devices(catalog):
            letters[term.span.start], devices[key(term.text)] = "D", names[0]
            rest = blanked(rest, [term.span], ",")
    for kind, letter in _LETTERS.items() if devices else ():
        spans = [span for span, _ in phrases(rest, vocabulary_of(catalog).words[kind])]
        letters |= {span.start: letter for span in spans}
        rest = blanked(rest, spans, ",")
    unknown = "?" if words_of(rest) or "?" in rest else ""
    return "".join(letters[at] for at in sorted(letters)) + unknown, devices

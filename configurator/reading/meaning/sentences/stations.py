"""Reads what a sentence says of a station: its streams ("2 x 100 %"), its noise limit and its safety code."""

import re
from collections.abc import Iterator

from configurator.model.fields import NONE
from configurator.reading.meaning.sentences.facts import Fact, Scan
from configurator.reading.meaning.words import Span, aligned, has, phrases, words_of
from configurator.reading.values.stations import EDITION, arrangements_of, code_names, noise_words_of
from configurator.reading.values.vocabulary import vocabulary_of


def take_station(scan: Scan) -> None:
    found = list(_streams(scan))
    if any(map(str.isdigit, scan.left)):
        found += [*_noise_limits(scan), *_safety_codes(scan)]
    # A user's catalog may lack one of these fields, or have an option of that name instead.
    scan.add(fact for fact in found if fact.field in ("quantity", *scan.catalog.duty_fields))
    if any(fact.field in ("streams", "standby") for fact in scan.facts):
        for kind in ("streams", "arranged"):  # words such as "runs" and "in parallel" are then understood
            scan.take(*(span for span, _ in phrases(scan.left, vocabulary_of(scan.catalog).words[kind])))


def _streams(scan: Scan) -> Iterator[Fact]:
    for place, arrangement in arrangements_of(scan.catalog).find(aligned(scan.left)):
        span = Span(*place)
        if arrangement.doubt == "sum" and not _is_about_streams(scan, span):
            continue
        if arrangement.spares:
            yield Fact("quantity", scan.typed(span), span)
        elif arrangement.doubt in ("", "sum") and arrangement.fields:
            # "2 x 50 % boilers" are not our streams.
            is_ours = not has(scan.after(span)[:1], "setting")
            yield from (Fact(name, count, span, is_clear=is_ours) for name, count in arrangement.fields.items())
        else:
            yield Fact("streams", scan.typed(span), span, is_clear=False)


def _is_about_streams(scan: Scan, span: Span) -> bool:
    """Tells "1+1 configuration" from "boilers 1+2". The sum needs a word for streams, or must open its clause."""
    before = re.split("[,;(]", scan.left[: span.start])[-1]
    after = re.split("[,;)]", scan.left[span.end :])[0]
    words = vocabulary_of(scan.catalog).words
    named = phrases(f"{before},{after}", words["arranged"]) + phrases(after, words["streams"])
    return bool(named) or not words_of(before)


def _noise_limits(scan: Scan) -> Iterator[Fact]:
    folded = aligned(scan.left)
    if "db" in folded and "noise_limit" in scan.catalog.duty_fields:
        for match in noise_words_of(scan.catalog).in_prose.finditer(folded):
            yield Fact("noise_limit", scan.typed(Span(*match.span("value"))), Span(*match.span()), kind="noise")


def _safety_codes(scan: Scan) -> Iterator[Fact]:
    """Finds a code such as "EN 12186", and takes with it an "according to" before it and an edition after it."""
    names = code_names(scan.catalog)
    for span, name in phrases(scan.left, names):
        if names[name] == NONE or name.isdigit():
            continue  # "none" or a bare number names a code in a cell, but not in prose
        according_to = vocabulary_of(scan.catalog).pattern("according_to")
        lead = re.search(rf"{according_to}\.? $", aligned(scan.left[: span.start]))
        edition = re.match(EDITION, scan.left[span.end :])
        start = lead.start() if lead else span.start
        end = span.end + edition.end() if edition else span.end
        yield Fact("safety_code", names[name], Span(start, end))

"""Queries about the text that travels with a line: its remarks, its service and its further columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.layout.glossary import STATUS, UNIT
from configurator.reading.meaning.header_hints import nearest_field, with_field_hint
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.mentions import Mention, Register, Sentence
from configurator.reading.meaning.placeholders import placeholder
from configurator.reading.meaning.prose import sentences_of
from configurator.reading.meaning.requirements_met import is_met, offer_of
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.duty import field_kind_of, yes_or_no
from configurator.reading.values.vocabulary import vocabulary_of

_REGISTERS: dict[str, Register] = {"notes": "remark", "service": "service", "tag": "name"}
_BARE_FIGURES = re.compile(r"[-+<>≤≥~±]? ?[\d.,' ]+(?:(?:[-–/÷]|\.\.|to) ?[-+]?[\d.,]+)? ?%?")


class Carried(NamedTuple):
    """A value that no field takes, with its header."""

    title: str
    text: str
    address: Address | None = None
    is_clerical: bool = True  # unless its table showed that a clerical header may be something else


_OF_KIND = {"pressure": ("inlet", "outlet"), "flow": ("flow",), "temperature": ("temperature",)}
_HAZARD = re.compile(
    r"\b(?:NACE|MR ?0175|MR ?0103|ISO 15156|HIC|ATEX|leakage|zone [012]|area class|paint\w*|EN 10204)\b", re.IGNORECASE
)


def hazards_in(text: str) -> tuple[str, ...]:
    return tuple(_HAZARD.findall(text))


def _fields_of(mentions: Iterable[Mention]) -> tuple[str, ...]:
    names: list[str] = []
    for mention in mentions:
        if mention.kind in ("medium", "quantity"):
            names.append(mention.kind)
        elif mention.kind not in ("tag", "requirement"):
            names += [mention.name] if mention.name else _OF_KIND.get(mention.unit_kind, ())
    return tuple(dict.fromkeys(names))


def not_applied(rule: str, unmet: Sequence[tuple[Sentence, list[Mention]]], cells: Iterable[Address | None]) -> Finding:
    words = cited(" ".join(sentence.text for sentence, _ in unmet))
    text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=words)
    asked = tuple(mention for _, mentions in unmet for mention in mentions)
    return replace(
        query(rule, text, _fields_of(asked), tuple(filter(None, cells)), offer_of(asked) or None),
        quoted=words,
        unchecked=hazards_in(words),
        wants=tuple((m.name, m.value) for m in asked) if all(m.kind == "option" for m in asked) else (),
    )


def unmet_in(catalog: Catalog, line: Line, text: str, register: Register) -> list[tuple[Sentence, list[Mention]]]:
    judged = (
        (s, [m for m in s.mentions if not is_met(catalog, line, m)]) for s in sentences_of(catalog, text, register)
    )
    return [(sentence, unmet) for sentence, unmet in judged if unmet]


def remark_queries(
    catalog: Catalog, line: Line, texts: Sequence[Entry], carried: Sequence[Carried]
) -> Iterator[Finding]:
    for entry in {(entry.field, entry.cell): entry for entry in texts}.values():
        text = text_of(entry.cell)
        if (entry.field != "tag" or " " in text or "(" in text) and (
            unmet := unmet_in(catalog, line, text, _REGISTERS[entry.field])
        ):
            yield not_applied("remark", unmet, [entry.address])
    for each in {each[:2]: each for each in carried}.values():
        if finding := _carried_query(catalog, line, each):
            yield finding


def _carried_query(catalog: Catalog, line: Line, carried: Carried) -> Finding | None:
    title, text, address, is_clerical = carried
    is_a_count = text.isdecimal() and not is_clerical and vocabulary_of(catalog).is_word("identifier", title)
    register = None if is_a_count else _register_of(catalog, title)
    if register:
        unmet = unmet_in(catalog, line, text, register)
        return not_applied("remark", unmet, [address]) if unmet else None
    if placeholder(catalog, text) in ("blank", "by_vendor") or (yes_or_no(catalog, text) is False and text != "0"):
        return None
    is_technical, near = _about_title(catalog, title)
    unmet = unmet_in(catalog, line, f"{title}: {text}", "remark")
    if not (is_technical or unmet or _BARE_FIGURES.fullmatch(text) or yes_or_no(catalog, text)):
        return None
    message = Text(
        "“{{ name }}: {{ text }}” has not been applied. Please confirm what is required.",
        name=cited(title),
        text=cited(text),
    )
    offer = offer_of([mention for _, mentions in unmet for mention in mentions]) if not is_technical else {}
    fields = _fields_of(mention for _, mentions in unmet for mention in mentions)
    cells, words = (address,) if address else (), f"{cited(title)}: {cited(text)}"
    finding = query("column-not-read", with_field_hint(catalog, message, near), fields, cells, offer or None)
    return replace(finding, quoted=words, unchecked=hazards_in(words))


@lru_cache(maxsize=1024)
def _register_of(catalog: Catalog, title: str) -> Register | None:
    """None for a header that is not known to be clerical."""
    header = headers_of(catalog).read(title)
    if (
        header is None
        or header.field == UNIT
        or header.role == "figure"
        or (header.role == "choice" and (not header.weak or header.field in catalog.duty_fields))
    ):
        return None
    return "remark" if header.field == STATUS else "name"


@lru_cache(maxsize=1024)
def _about_title(catalog: Catalog, title: str) -> tuple[bool, str | None]:
    """Whether any value below it matters, and the field that it may be a misspelling of."""
    headers = headers_of(catalog)
    header = headers.read(title)
    if header and header.field in catalog.duty_fields and header.weak:
        return not vocabulary_of(catalog).is_word("vague_headers", title), None
    near = None if header else nearest_field(catalog, title)
    unit = headers.unit_in(title)
    is_technical = bool(near or (unit and field_kind_of(unit))) or headers.is_about_the_regulator(title)
    return is_technical or any(
        m.kind == "requirement" for s in sentences_of(catalog, title, "service") for m in s.mentions
    ), near

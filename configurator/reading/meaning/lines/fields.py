"""Reads a line from named fields, as a program, a form or a command line gives them."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text, keyed
from configurator.model.currencies import unmistakable
from configurator.model.fields import FIELD_LABELS, SPAN_FIELDS, UNLISTED_LABELS
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.requirement import REQUIREMENTS
from configurator.ordering.codes import looks_like_code
from configurator.reading.formats.detect import SUFFIXES
from configurator.reading.meaning.labels.hints import nearest_field, with_field_hint
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import QUERIES
from configurator.reading.meaning.lines.line import Carried, Draft
from configurator.reading.meaning.lines.outcomes import read_line
from configurator.reading.meaning.lines.sellers_fields import is_sellers_field
from configurator.reading.values.cells import Cell, Entry, Number, text_of
from configurator.reading.values.findings import UNREADABLE
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.numbers import NumberStyle, usual_decimal_mark
from configurator.reading.values.words import quoted

NESTED_FIELDS = ("cases", "carried", QUERIES, REQUIREMENTS)
_PAIR = re.compile(r"([^=]{1,60})=(.*)", re.DOTALL)  # outlet=4 bar
_MOST_DIGITS = 30  # a longer number is refused, and never written out


def shorthand(catalog: Catalog, text: str) -> Entry:
    """Takes text with no field name as an order code if it looks like one, or else as a description."""
    return Entry("code" if looks_like_code(catalog, text) else "description", text)


def named_entry(catalog: Catalog, name: str, cell: Cell) -> Entry:
    """Finds the field for any of its spellings, such as "Outlet pressure [psig]". A name in doubt is refused."""
    if name in catalog.labels or is_sellers_field(catalog, name):
        return Entry(name, cell)
    matcher = matcher_of(catalog)
    header = matcher.read(name)
    is_of_a_case = header and header.case and matcher.spellings.end_of(header.case) != "normal"
    is_a_guess = any(best.unknown or best.is_default for best in matcher.candidates((name,))[:1])
    if header is None or header.role == "clerical" or is_a_guess or is_of_a_case:
        text = Text("There is no field “{{ name }}”.", name=quoted(printable(name)))
        raise InputError(with_field_hint(catalog, text, nearest_field(catalog, name, 0.75)))
    return Entry(header.field, cell, header.unit, is_loose=header.is_ambiguous)


def read_fields(catalog: Catalog, fields: Mapping[str, object], decimal: str | None = None) -> Line:
    """Reads a line that comes with no file. An unknown name or a nested value makes it unreadable."""
    draft = _draft_of(catalog, fields)
    if decimal:
        return read_line(catalog, draft, NumberStyle(decimal, known_from="user"))
    numeric = kinds_of(catalog).numeric
    figures = (entry.cell for entry in draft.all_entries() if entry.field in numeric and isinstance(entry.cell, str))
    return read_line(catalog, draft, NumberStyle(usual_decimal_mark(figures), known_from="fields"))


def read_boxes(catalog: Catalog, fields: Mapping[str, object]) -> Line:
    """Reads the boxes of a web page. No decimal mark is inferred from them, since we wrote most of their figures."""
    draft = _draft_of(catalog, fields)
    draft.is_settled = True  # what its notes said was applied when its file was read
    return read_line(catalog, draft, NumberStyle())


def _draft_of(catalog: Catalog, fields: Mapping[str, object]) -> Draft:
    draft = Draft()
    for name, value in fields.items():
        try:
            _add_field(catalog, draft, str(name), value)
        except InputError as error:
            draft.found.append(Finding(UNREADABLE, "error", (printable(str(name)),), error.text))
    return draft


def _add_field(catalog: Catalog, draft: Draft, name: str, value: object) -> None:
    if name in catalog.labels or name not in NESTED_FIELDS:
        draft.add(_entry_of(catalog, name, value))
    elif name in (QUERIES, REQUIREMENTS):
        draft.add(Entry(name, query_texts(value)))
    elif name == "carried":
        draft.carried += [Carried(title, text) for title, text in carried_texts(value)]
    else:
        for case, case_fields in named_cases(value):
            for case_field, case_value in case_fields:
                draft.add(_entry_of(catalog, case_field, case_value), case)


def _entry_of(catalog: Catalog, name: str, value: object) -> Entry:
    entry = named_entry(catalog, name, None)
    return entry._replace(cell=plain_cell(entry.field, value))


def query_texts(value: object) -> str:
    """Joins one text or a list of texts into a cell, with a line for each."""
    texts = value if isinstance(value, list | tuple) else [value]
    return "\n".join(text_of(plain_cell(QUERIES, text)) for text in texts)


def carried_texts(value: object) -> list[tuple[str, str]]:
    """Gives the title and the text of each filled value in the field `carried`."""
    if not isinstance(value, Mapping | None):
        raise InputError(Text("The field {{ name }} must hold named fields.", name="carried"))
    texts = ((str(title), text_of(plain_cell("carried", cell))) for title, cell in (value or {}).items())
    return [(title, text) for title, text in texts if text]


def named_cases(value: object) -> list[tuple[str, list[tuple[str, object]]]]:
    """Gives each case's name and its fields. A case with no name, or with one that is taken, goes by its number."""
    cases = [] if value is None or value == "" else value
    if isinstance(cases, str):  # as JSON, in a URL or an argument
        with suppress(ValueError, RecursionError):
            cases = json.loads(cases)
    if not isinstance(cases, list | tuple) or not all(isinstance(case, Mapping) for case in cases):
        raise InputError(Text("The field cases is a list, with the name, inlet, outlet and flow of each case."))
    named: dict[str, list[tuple[str, object]]] = {}
    for number, case in enumerate(cases, 1):
        name = printable(text_of(plain_cell("name", case.get("name")))) or str(number)
        if name in named:
            name = f"{name} ({number})"
        pairs = [*case.items(), *getattr(case, "repeats", ())]  # our parsers keep a key that is given twice
        named[name] = [(str(field), cell) for field, cell in pairs if field != "name"]
    return list(named.items())


def plain_cell(field: str, value: object) -> Cell:
    """Turns a value of JSON, YAML or Python into a cell. The pair [25, 60] becomes the range "25 .. 60"."""
    if isinstance(value, int) and abs(value) >= 10**_MOST_DIGITS:
        return float("inf")
    if value is None or isinstance(value, str | int | float | Number):
        return value
    if isinstance(value, Decimal) and field == "manual_price" and abs(value.adjusted()) < _MOST_DIGITS:
        return unmistakable(value)
    if isinstance(value, list | tuple) and len(value) == 2 and field in SPAN_FIELDS:
        return " .. ".join(map(_end_text, value))
    if isinstance(value, Mapping) and field == "composition":
        return "; ".join(f"{name} {text_of(plain_cell('', share))}" for name, share in value.items())
    if isinstance(value, Mapping | list | tuple | set):
        name = keyed(field, (FIELD_LABELS | UNLISTED_LABELS).get(field, field))
        raise InputError(Text("The field {{ name }} holds a list or a table, not a value.", name=name))
    return str(value)


def _end_text(end: object) -> str:
    """Writes a float with ten decimals, so that 1.125 cannot be taken for 1125."""
    number = end.value if isinstance(end, Number) else end
    return f"{number:.10f}" if isinstance(number, float) else str(number)


def named_file(arguments: Sequence[str]) -> str | None:
    files = [word for word in arguments if _is_file(word)]
    if len(files) > 1:
        raise InputError(f"Give one file at a time, not {' and '.join(files[:2])}.")
    return files[0] if files else None


def _is_file(word: str) -> bool:
    if word == "-" or os.path.exists(word):  # noqa: PTH110 - Path.exists raises on a long description
        return True
    return "=" not in word and word.lower().endswith((*SUFFIXES, ".doc"))


def argument_fields(catalog: Catalog, arguments: Sequence[str]) -> dict[str, str]:
    """Reads a command line's `name=value` pairs. All other words together are one code or description."""
    fields: dict[str, str] = {}
    unnamed: list[str] = []
    for argument in arguments:
        if pair := _PAIR.fullmatch(argument):
            entry = named_entry(catalog, pair[1].strip(), None)
            name = f"{entry.field} [{entry.unit}]" if entry.unit else entry.field
            _refuse_if_given(name, fields)
            fields[name] = pair[2]
        elif fields and not unnamed and _is_a_stray_word(catalog, argument):
            last = next(reversed(fields))
            message = Text(
                '“{{ text }}” has no field name. Put a value with spaces in quotes: "{{ example }}".',
                text=argument,
                example=f"{last}={fields[last]} {argument}",
            )
            raise InputError(message)
        else:
            unnamed.append(argument)
    if not unnamed:
        return fields
    text = " ".join(unnamed)
    name = shorthand(catalog, text).field
    _refuse_if_given(name, fields)
    return {name: text, **fields}


def _is_a_stray_word(catalog: Catalog, argument: str) -> bool:
    """Spots the "psig" of `outlet=60 psig`, which the shell has parted from its figure."""
    return len(argument.split()) == 1 and shorthand(catalog, argument).field != "code"


def _refuse_if_given(name: str, fields: Mapping[str, str]) -> None:
    if name in fields:
        raise InputError(Text("The field {{ name }} is given twice.", name=name))

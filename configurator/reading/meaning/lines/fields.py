"""A line from named fields, as a program, a form or a command line gives them."""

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
from configurator.model.fields import FIELD_LABELS, SPAN_FIELDS, UNLISTED_LABELS
from configurator.model.finding import Finding
from configurator.model.line import Line, price_text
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
_PAIR = re.compile(r"([^=]{1,60})=(.*)", re.DOTALL)


def shorthand(catalog: Catalog, text: str) -> Entry:
    """Text with no field name is a code or a description."""
    return Entry("code" if looks_like_code(catalog, text) else "description", text)


def named_entry(catalog: Catalog, name: str, cell: Cell) -> Entry:
    """A field by any of its spellings, perhaps with a unit."""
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
    """A line that stands alone. An unknown name or a nested value makes it unreadable."""
    draft = _draft_of(catalog, fields)
    entries = (*draft.entries, *(entry for own in draft.cases.values() for entry in own))
    numeric = (each.cell for each in entries if each.field in kinds_of(catalog).numeric and isinstance(each.cell, str))
    return read_line(
        catalog, draft, NumberStyle(decimal or usual_decimal_mark(numeric), known_from="user" if decimal else "fields")
    )


def read_boxes(catalog: Catalog, fields: Mapping[str, object]) -> Line:
    """The fields of a page. One figure says nothing of another's decimal mark, since we wrote most of them."""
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
        entry = named_entry(catalog, name, None)
        draft.add(entry._replace(cell=plain_cell(entry.field, value)))
    elif name in (QUERIES, REQUIREMENTS):
        draft.add(Entry(name, query_texts(value)))
    elif name == "carried":
        draft.carried += [Carried(title, text) for title, text in carried_texts(value)]
    else:
        for case, own in named_cases(value):
            for key, inner in own:
                entry = named_entry(catalog, key, None)
                draft.add(entry._replace(cell=plain_cell(entry.field, inner)), case)


def query_texts(value: object) -> str:
    texts = value if isinstance(value, list | tuple) else [value]
    return "\n".join(text_of(plain_cell(QUERIES, text)) for text in texts)


def carried_texts(value: object) -> list[tuple[str, str]]:
    if not isinstance(value, Mapping | None):
        raise InputError(Text("The field {{ name }} must hold named fields.", name="carried"))
    texts = ((str(title), text_of(plain_cell("carried", cell))) for title, cell in (value or {}).items())
    return [(title, text) for title, text in texts if text]


def named_cases(value: object) -> list[tuple[str, list[tuple[str, object]]]]:
    """The fields of each case. A case with no name, or with one that is taken, goes by its number."""
    cases = [] if value is None or value == "" else value
    if isinstance(cases, str):  # as JSON, in a URL or an argument
        with suppress(ValueError, RecursionError):
            cases = json.loads(cases)
    if not isinstance(cases, list | tuple) or not all(isinstance(case, Mapping) for case in cases):
        raise InputError(Text("The field cases is a list, with the name, inlet, outlet and flow of each case."))
    named: dict[str, list[tuple[str, object]]] = {}
    for number, case in enumerate(cases, 1):
        name = printable(text_of(plain_cell("name", case.get("name")))) or str(number)
        pairs = [*case.items(), *getattr(case, "repeats", ())]
        named[f"{name} ({number})" if name in named else name] = [(str(k), v) for k, v in pairs if k != "name"]
    return list(named.items())


def plain_cell(field: str, value: object) -> Cell:
    """A value of JSON, YAML or Python as a cell. A pair of figures is a range."""
    if value is None or isinstance(value, str | int | float | Number):
        return value if not isinstance(value, int) or abs(value) < 10**30 else float("inf")
    if isinstance(value, Decimal) and field == "manual_price" and abs(value.adjusted()) < 30:
        return price_text(value)
    if isinstance(value, list | tuple) and len(value) == 2 and field in SPAN_FIELDS:
        ends = [end.value if isinstance(end, Number) else end for end in value]
        return " .. ".join(f"{end:.10f}" if isinstance(end, float) else str(end) for end in ends)
    if isinstance(value, Mapping) and field == "composition":
        return "; ".join(f"{name} {text_of(plain_cell('', share))}" for name, share in value.items())
    if isinstance(value, Mapping | list | tuple | set):
        name = keyed(field, (FIELD_LABELS | UNLISTED_LABELS).get(field, field))
        raise InputError(Text("The field {{ name }} holds a list or a table, not a value.", name=name))
    return str(value)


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
    """`name=value` pairs. Other words are a code or a description, quoted or not."""
    fields: dict[str, str] = {}
    loose: list[str] = []
    for argument in arguments:
        if pair := _PAIR.fullmatch(argument):
            entry = named_entry(catalog, pair[1].strip(), None)
            name = f"{entry.field} [{entry.unit}]" if entry.unit else entry.field
            if name in fields:
                raise InputError(Text("The field {{ name }} is given twice.", name=name))
            fields[name] = pair[2]
        elif fields and not loose and len(argument.split()) == 1 and shorthand(catalog, argument).field != "code":
            last = next(reversed(fields))
            message = Text(
                '“{{ text }}” has no field name. Put a value with spaces in quotes: "{{ example }}".',
                text=argument,
                example=f"{last}={fields[last]} {argument}",
            )
            raise InputError(message)
        else:
            loose.append(argument)
    if loose:
        name = shorthand(catalog, " ".join(loose)).field
        if name in fields:
            raise InputError(Text("The field {{ name }} is given twice.", name=name))
        fields = {name: " ".join(loose), **fields}
    return fields

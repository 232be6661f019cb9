"""From typed fields to a Line."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.ordering.codes import looks_like_code
from configurator.reading.headers import headers_of
from configurator.reading.values.cells import Cell, Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.choices import ChoiceReader
from configurator.reading.values.duty import FIELD_ORDER, NUMERIC_KINDS, DutyReader
from configurator.reading.values.findings import UNREADABLE, Findings
from configurator.reading.values.numbers import NUMBER, NumberStyle, habit, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted, with_hint

OWN_TEXT = ("tag", "service", "notes")
MOST_QUANTITY = 1_000_000
_SURELY_A_VALUE = re.compile(r"[0-9]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Position(NamedTuple):
    sheet: str | None = None
    row: int | None = None
    column: int | None = None


_NOWHERE = Position()


def printable(text: str) -> str:
    """Control characters would steer a terminal, and no document can hold them."""
    return _UNPRINTABLE.sub("\ufffd", text)


def is_blank(catalog: Catalog, field: str, cell: Cell) -> bool:
    if not isinstance(cell, str):
        return cell is None
    text = cell.strip()
    if not text or field in OWN_TEXT:
        return not text
    if _SURELY_A_VALUE.search(text) or text in ("yes", "no") or text in catalog.canonical_words:
        return False
    # `#N/A` is a spreadsheet's error, and `?` is no answer.
    return not re.search(r"[#?]", text) and (not fold(text) or vocabulary_of(catalog).is_word("blank", text))


def read_line(
    catalog: Catalog,
    entries: Iterable[Entry],
    style: NumberStyle,
    found: Sequence[Finding] = (),
    place: Position = _NOWHERE,
) -> Line:
    """`found` is what the file's reader has to say."""
    remarks, own, cells = Findings(catalog.labels), dict[str, str](), {}
    for_duty, for_choices, quantities = list[Entry](), list[Entry](), list[Cell]()
    for entry in entries:
        field, cell = entry.field, entry.cell
        if isinstance(cell, str) and not cell.isprintable():
            entry = entry._replace(cell=(cell := printable(cell)))
        blank = is_blank(catalog, field, cell)
        if entry.address and not (blank and field in cells):
            cells[field] = entry.address
        if blank:
            continue
        try:
            refuse_if_broken(cell)
        except InputError as error:
            if field not in OWN_TEXT:
                remarks.refuse(error.text, field)
                continue
            remarks.add("broken-cell", "warning", error.text, field)
        if field in OWN_TEXT:
            own[field] = " / ".join(dict.fromkeys(filter(None, (own.get(field), text_of(cell)))))
        elif field == "quantity":
            quantities.append(cell)
        else:
            (for_duty if field in FIELD_ORDER else for_choices).append(entry)
    duty, choices = DutyReader(catalog, style, remarks), ChoiceReader(catalog, remarks)
    choices.read(for_choices)
    duty.read(for_duty)
    quantity = _quantity(catalog, [*quantities, choices.quantity] if choices.quantity else quantities, style, remarks)
    findings = (*remarks.found, *found)
    return Line(
        family=choices.values.pop("family", None),
        choices={name: choices.values[name] for name in catalog.spec.options if name in choices.values},
        duty={name: duty.duty[name] for name in DUTY_FIELDS if name in duty.duty},
        quantity=quantity,
        discount=float(duty.duty["discount"]) if "discount" in duty.duty else None,
        findings=findings,
        unreadable=any(finding.rule == UNREADABLE for finding in findings),
        stated_by=choices.stated_by | duty.stated_by,
        shorthands=tuple(choices.shorthands),
        overruled=tuple(choices.overruled),
        cells=cells,
        tag=own.get("tag"),
        service=own.get("service"),
        notes=own.get("notes"),
        row=place.row,
        column=place.column,
        sheet=place.sheet,
    )


def _quantity(catalog: Catalog, cells: Sequence[Cell], style: NumberStyle, remarks: Findings) -> int:
    counts = []
    for cell in cells:
        text = text_of(cell.value if isinstance(cell, Number) else cell)
        match = re.fullmatch(rf"({NUMBER}) ?([a-z]*)\.?", fold(text[:40]))
        try:
            is_count = match and (not match[2] or vocabulary_of(catalog).is_word("pieces", match[2]))
            whole = style if isinstance(cell, str) else NumberStyle(".")
            count = read_number(match[1], whole)[0] if match and is_count else -1.0
            if not (0 <= count <= MOST_QUANTITY and count.is_integer()):
                raise InputError(Text("“{{ text }}” is not a whole number up to a million.", text=quoted(text)))
            counts.append(int(count))
        except InputError as error:
            remarks.refuse(error.text, "quantity")
    if len(set(counts)) > 1:
        remarks.twice("quantity", min(counts), max(counts))
    return counts[0] if counts else 1


def shorthand(catalog: Catalog, text: str) -> Entry:
    """Text with no field name is a code or a description."""
    return Entry("code" if looks_like_code(catalog, text) else "description", text)


def named_entry(catalog: Catalog, name: str, cell: Cell) -> Entry:
    """A field by any of its spellings, perhaps with a unit."""
    if name in catalog.labels:
        return Entry(name, cell)
    headers = headers_of(catalog)
    header = headers.read(name)
    if header is None or header.field not in catalog.labels:
        told = Text("There is no field “{{ name }}”.", name=quoted(printable(name)))
        raise InputError(with_hint(told, headers.nearest(name, 0.75)))
    return Entry(header.field, cell, header.unit)


def read_fields(catalog: Catalog, fields: Mapping[str, object], decimal: str | None = None) -> Line:
    """A line that stands alone. An unknown name or a nested value makes it unreadable."""
    entries, remarks = [], Findings(catalog.labels)
    for name, value in fields.items():
        try:
            entry = named_entry(catalog, str(name), None)
            entries.append(entry._replace(cell=plain_cell(entry.field, value)))
        except InputError as error:
            remarks.found.append(Finding(UNREADABLE, "error", (printable(str(name)),), error.text))
    numeric = (entry.cell for entry in entries if entry.field in NUMERIC_KINDS and isinstance(entry.cell, str))
    return read_line(catalog, entries, NumberStyle(decimal or habit(numeric)), remarks.found)


def plain_cell(field: str, value: object) -> Cell:
    """A value of JSON, YAML or Python as a cell. A pair of figures is a range."""
    if value is None or isinstance(value, str | int | float | Number):
        return value if not isinstance(value, int) or abs(value) < 10**30 else float("inf")
    if isinstance(value, list | tuple) and len(value) == 2 and field in SPAN_FIELDS:
        ends = [end.value if isinstance(end, Number) else end for end in value]
        return " .. ".join(f"{end:.10f}" if isinstance(end, float) else str(end) for end in ends)
    if isinstance(value, Mapping | list | tuple | set):
        raise InputError(Text("The field {{ name }} holds a list or a table, not a value.", name=field))
    return str(value)

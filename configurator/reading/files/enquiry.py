"""A customer's file, read whole."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any

from typing_extensions import TypedDict

from configurator.encodings import decode_text
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import ENGLISH, Locale, Text, listed
from configurator.model.address import Address
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.reading.files.columns import ColumnReader
from configurator.reading.files.delimited import read_delimited
from configurator.reading.files.grid import Grid
from configurator.reading.files.lists import list_grid, typed_grid
from configurator.reading.files.records import parse_json, records_grid
from configurator.reading.files.surroundings import read_surroundings
from configurator.reading.files.tables import Table, find_tables, read_table
from configurator.reading.formats.limits import MOST_BYTES, MOST_LINES, too_many_lines
from configurator.reading.lines import printable
from configurator.reading.values.cells import Cell
from configurator.reading.values.numbers import NumberStyle, habit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted, with_hint
from configurator.yamlfile import parse_yaml

WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".json", ".jsonl", ".ndjson", ".yaml", ".yml")
HOW_READ_SHEET = Text("How it was read")
FORM_LISTS_SHEET = "Lists"
FORM_HELP_SHEET = Text("How to fill in")


class ColumnJson(TypedDict):
    sheet: str | None
    header: str
    field: str | None
    unit: str | None


class ReadingJson(TypedDict):
    columns: list[ColumnJson]
    unused_columns: list[str]
    notes: list[str]


@dataclass
class Enquiry:
    """The lines of a file, and how they were read. `document` is the whole of a JSON or YAML file."""

    name: str
    lines: list[Line]
    data: bytes = b""
    grids: list[Grid] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    document: Any = None
    decimal: str | None = None
    edits: dict[Address, Cell] = field(default_factory=dict)

    def reading_json(self, locale: Locale = ENGLISH) -> dict[str, ReadingJson]:
        """The `reading` key of a command's JSON, unless there is nothing to say."""
        if not self.notes and all(table.grid.kind == "records" for table in self.tables):
            return {}
        reading: ReadingJson = {
            "columns": [
                {"sheet": table.grid.name or None, "header": c.title, "field": c.field, "unit": c.unit or None}
                for table in self.tables
                for c in table.columns
                if c.title and not (c.field or "").startswith("(")
            ],
            "unused_columns": [column.title for table in self.tables for column in table.unused()],
            "notes": [locale.say(note) for note in self.notes],
        }
        return {"reading": reading}


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def in_file(name: str, error: InputError) -> InputError:
    return (
        error if str(error).startswith(name) else InputError(Text("{{ name }}: {{ text }}", name=name, text=error.text))
    )


def read_grids(
    catalog: Catalog, data: bytes, name: str, reader: ColumnReader, key: str = "lines"
) -> tuple[list[Grid], Any]:
    """The content decides the format where it can, since files are often misnamed."""
    if len(data) > MOST_BYTES:
        raise InputError(Text("It is larger than {{ limit }} MB. Split it.", limit=MOST_BYTES // 10**6))
    if data.startswith(WORKBOOK_MARKS):
        from configurator.reading.files.workbooks import read_workbook  # loads a native library

        return read_workbook(data), None
    if data.startswith(b"%PDF"):
        raise InputError(Text("A PDF cannot be read. Ask for the spreadsheet, or paste its cells."))
    text, suffix = _unfenced(decode_text(data)), PurePath(name).suffix.lower()
    start = text.lstrip()[:200]
    if not start:
        raise InputError(Text("It is empty."))
    if suffix in (".yaml", ".yml") or (suffix not in SUFFIXES and _looks_like_yaml(start)):
        document = parse_yaml(text, name, repeats_from_depth=1)
    elif (
        suffix in (".json", ".jsonl", ".ndjson")
        or start[0] == "{"
        or (start[0] == "[" and start[1:].lstrip()[:1] in '{"]')
    ):
        document = parse_json(text)
    else:
        return [read_delimited(text, lambda cell: reader.header(cell) is not None)], None
    return [records_grid(catalog, document, key)], document


def _unfenced(text: str) -> str:
    """Without the code fence that comes along when it is copied from a chat. Line numbers stay."""
    if not text.lstrip().startswith("```"):
        return text
    return re.sub(r"(?m)^```\w*(?=\r?$)", "", text)


def _looks_like_yaml(start: str) -> bool:
    first = next((line for line in start.splitlines() if line.strip() and not line.startswith("#")), "")
    name, colon, rest = first.partition(":")
    return first.startswith(("---", "- ")) or bool(
        colon and name.isidentifier() and name.islower() and rest[:1] in ("", " ")
    )


def read_enquiry(
    catalog: Catalog,
    data: bytes,
    name: str,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    most_lines: int = MOST_LINES,
) -> Enquiry:
    reader = ColumnReader(catalog, columns or {})
    try:
        grids, document = read_grids(catalog, data, name, reader)
        enquiry = Enquiry(name, [], data, grids, document=document)
        enquiry.tables = _tables(enquiry, reader, sheet)
        reader.check_mappings_used()
        if sum(len(table.body) for table in enquiry.tables) > most_lines:
            raise too_many_lines(most_lines)
    except InputError as error:
        raise in_file(name, error) from None
    for table in enquiry.tables:
        read_surroundings(catalog, table, document)
    enquiry.decimal = decimal or habit(text for table in enquiry.tables for text in table.numeric_texts())
    enquiry.notes += [note for table in enquiry.tables for note in _notes(table, catalog)]
    return read_tables(catalog, enquiry)


def typed_enquiry(catalog: Catalog, fields: Mapping[str, str], decimal: str | None = None) -> Enquiry:
    """One line of arguments, as a table that a report can give back."""
    grid = typed_grid(catalog, [fields or {"tag": ""}], [1])
    [table] = find_tables(grid, ColumnReader(catalog))
    enquiry = Enquiry("", [], grids=[grid], tables=[table], decimal=decimal or habit(table.numeric_texts()))
    return read_tables(catalog, enquiry)


def read_tables(catalog: Catalog, enquiry: Enquiry) -> Enquiry:
    for table in enquiry.tables:
        table.lines = list(read_table(table, catalog, _style(table, enquiry.decimal, catalog)))
    _flag_duplicate_tags(enquiry.tables)
    enquiry.lines = [line for table in enquiry.tables for line in table.lines]
    return enquiry


def _style(table: Table, mark: str | None, catalog: Catalog) -> NumberStyle:
    """Only a file with our own field names, and no semicolons between them, is surely not continental."""
    if table.grid.dots_are_decimal:
        return NumberStyle(mark, "decimal")
    is_ours = table.grid.separator != ";" and all(c.title in catalog.labels for c in table.columns if c.field)
    return NumberStyle(mark, "likely" if is_ours else "ambiguous")


def _tables(enquiry: Enquiry, reader: ColumnReader, sheet: str | None) -> list[Table]:
    grids = enquiry.grids
    if sheet is not None:
        grids = [grid for grid in grids if fold(grid.name) == fold(sheet)]
        if not grids:
            names = listed(grid.name or "-" for grid in enquiry.grids)
            raise InputError(Text("There is no sheet “{{ name }}”. There are: {{ names }}.", name=sheet, names=names))
    elif len(grids) > 1:
        vocabulary = vocabulary_of(reader.catalog)
        ours = {
            name for text in (HOW_READ_SHEET, FORM_HELP_SHEET) for name in vocabulary.in_all_languages(text.wording)
        }
        grids = [grid for grid in grids if grid.name not in ours]
    tables = []
    for grid in grids:
        if sheet is not None or not grid.hidden:
            found = find_tables(grid, reader)
            if grid.kind != "records" and not any(len(t.heading.fields) > 1 or t.is_surely_data for t in found):
                found = find_tables(listing, reader) if (listing := list_grid(reader.catalog, grid)) else found
            tables += found
    tables = [table for table in tables if table.is_surely_data] or tables
    if not tables:
        raise InputError(
            Text(
                "No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line "
                "below it, or name the columns with --map."
            )
        )
    for grid in grids:
        if (
            all(table.grid.name != grid.name for table in tables)
            and any(map(any, grid.rows))
            and not _is_our_lists(grid)
        ):
            enquiry.notes.append(
                Text("The sheet “{{ name }}” was not read: it is hidden, or holds no table of lines.", name=grid.name)
            )
    return tables


def _is_our_lists(grid: Grid) -> bool:
    return grid.hidden and grid.name == FORM_LISTS_SHEET


def _notes(table: Table, catalog: Catalog) -> Iterator[Text]:
    for column in table.unused():
        yield with_hint(Text("The column “{{ name }}” was not read.", name=table.name_of(column)), column.near)
    by_field = defaultdict(list)
    for column in table.columns:
        if column.field in catalog.labels and any(
            table.cell(at, column.index) not in (None, "") for at in table.body_rows()
        ):
            by_field[column.field or ""].append(quoted(column.title))
    for name, titles in by_field.items():
        if len(titles) > 1:
            yield Text("Several columns give {{ name }}: {{ names }}.", name=catalog.labels[name], names=listed(titles))
    for at in table.skipped:
        first = next(column for column in table.columns if table.cell(at, column.index) not in (None, ""))
        text = quoted(printable(str(table.cell(at, first.index))))
        yield Text(
            "{{ place }} is taken as a heading, a total or a note: “{{ text }}”.",
            place=str(table.address(at, first)),
            text=text,
        )


def _flag_duplicate_tags(tables: list[Table]) -> None:
    places = defaultdict(list)
    for line in (line for table in tables for line in table.lines if line.tag):
        places[fold(line.tag or "")].append(line)
    for table in tables:
        for at, line in enumerate(table.lines):
            if len(twins := places.get(fold(line.tag or ""), [])) > 1:
                other = twins[1] if twins[0] is line else twins[0]
                where = str(other.row) if table.grid.kind == "records" else str(other.cells.get("tag", other.row))
                text = Text("The tag {{ tag }} is also used at {{ place }}.", tag=quoted(line.tag), place=where)
                table.lines[at] = replace(
                    line, findings=(*line.findings, Finding("duplicate-tag", "warning", ("tag",), text))
                )

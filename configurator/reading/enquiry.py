"""Reads a customer's file into an Enquiry: its lines, and the account of how they were read.

`read_enquiry` runs the three stages of reading: `formats`, `layout` and `meaning`.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from json.encoder import encode_basestring_ascii
from typing import Any

from typing_extensions import TypedDict

from configurator.collector import collector_paused
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import ENGLISH, Locale, Text, listed
from configurator.model.line import Line
from configurator.model.requirement import listed_once
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.limits import MOST_LINES
from configurator.reading.formats.sheet import Document, Sheet
from configurator.reading.layout.regions import Layout, Region
from configurator.reading.layout.sheets import lay_out
from configurator.reading.meaning.items.records import lay_out_records
from configurator.reading.meaning.items.sources import line_regions
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.hints import nearest_field, with_field_hint
from configurator.reading.meaning.ledger import Kind, LedgerEntry, SheetLedger, left_out
from configurator.reading.meaning.letters.sender import sender_of
from configurator.reading.meaning.passes import Contents, read_lines, sort_contents
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, phrases_in

HOW_READ_SHEET = Text("How it was read")
AS_RECEIVED_SHEET = Text("As received")
FORM_LISTS_SHEET = "Lists"
FORM_HELP_SHEET = Text("How to fill in")


class ColumnJson(TypedDict):
    sheet: str | None
    header: str
    field: str | None
    unit: str | None


class LedgerJson(TypedDict):
    sheet: str | None
    cell: str
    text: str
    use: Kind
    fields: list[str]
    reason: str | None
    struck: str | None
    comment: str | None
    query: bool


class ListedJson(TypedDict):
    text: str
    cells: list[str]
    lines: list[int]
    topic: str | None


class ReadingJson(TypedDict):
    columns: list[ColumnJson]
    unused_columns: list[str]
    notes: list[str]
    header: dict[str, str]
    requirements: list[ListedJson]
    ledger: list[LedgerJson]


@dataclass
class Enquiry:
    """The lines of a file, and how they were read."""

    name: str
    lines: list[Line]
    contents: Contents
    data: bytes = b""
    ledgers: list[SheetLedger] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    document: Any = None  # the whole of a JSON or YAML file
    lines_as_received: list[Line] | None = None  # once it has been amended
    header: dict[str, str] = field(default_factory=dict)  # its customer, contact and enquiry_reference

    @property
    def sheets(self) -> list[Sheet]:
        return [ledger.sheet for ledger in self.ledgers]

    @property
    def decimal(self) -> str | None:
        return self.contents.decimal

    def ledger(self) -> Iterator[tuple[LedgerEntry, bool]]:
        """Gives each cell that holds something, and whether a query is about it."""
        queries = ((line, finding) for line in self.lines for finding in line.findings if finding.query)
        asked = {cell for line, finding in queries for cell in line.addresses(finding)}
        return ((entry, entry.address in asked) for ledger in self.ledgers for entry in ledger.entries())

    def reading_json(self, locale: Locale = ENGLISH) -> dict[str, ReadingJson]:
        """Gives the `reading` key of a command's JSON. Arguments, JSON and YAML have it only with more to say."""
        reading = self.reading_outline(locale)
        return {"reading": {**reading, "ledger": list(self.ledger_json(locale))}} if reading else {}

    def reading_outline(self, locale: Locale) -> ReadingJson | None:
        """Gives the `reading` JSON with an empty ledger, so that a long file's ledger can be streamed into it."""
        requirements: list[ListedJson] = [
            {"text": text, "cells": [str(cell) for cell in cells if not cell.key], "lines": lines, "topic": topic}
            for (text, topic, cells, _), lines in listed_once(line.requirements for line in self.lines)
        ]
        has_more_to_say = self.notes or self.header or requirements
        if not has_more_to_say and all(sheet.format == "records" and not sheet.paragraphs for sheet in self.sheets):
            return None
        return {
            "columns": [column for region in self.contents.regions for column in _columns_json(self.contents, region)],
            "unused_columns": [label.title for label in self.contents.unused_labels],
            "notes": [locale.say(note) for note in self.notes],
            "header": dict(self.header),
            "requirements": requirements,
            "ledger": [],
        }

    def ledger_json(self, locale: Locale) -> Iterator[LedgerJson]:
        return (_entry_json(entry, is_asked, locale) for entry, is_asked in self.ledger())

    def ledger_rows(self, locale: Locale) -> Iterator[str]:
        """Gives each entry of `ledger_json` as JSON text.

        Encoding a whole entry is slow, and most differ only in cell and text. So the part from "use" on is cached.
        """
        endings: dict[object, str] = {}
        for entry, is_asked in self.ledger():
            address, text, use, struck, comment = entry
            key = (use, struck, comment, is_asked)
            if (ending := endings.get(key)) is None:
                whole = json.dumps(_entry_json(entry, is_asked, locale))
                ending = endings[key] = whole[whole.index(', "use": "') + 2 :]
            sheet = encode_basestring_ascii(address.sheet) if address.sheet else "null"
            yield f'{{"sheet": {sheet}, "cell": "{address.cell}", "text": {encode_basestring_ascii(text)}, {ending}'


def _columns_json(contents: Contents, region: Region) -> Iterator[ColumnJson]:
    """Describes each titled column. A clerical one, such as the item number, is left out unless it went unused."""
    units = {slot.label: slot.unit for item in region.items[:1] for slot in item.slots()}
    for label in region.labels:
        header = label.header
        is_clerical = header is not None and header.role == "clerical"
        if not label.title or (is_clerical and label not in contents.unused_labels):
            continue
        name = header.field if header and header.field in contents.catalog.labels else None
        header_unit = header.unit if header else None
        unit = units.get(label) or header_unit or None
        yield {"sheet": region.sheet.name or None, "header": label.title, "field": name, "unit": unit}


def _entry_json(entry: LedgerEntry, is_asked: bool, locale: Locale) -> LedgerJson:
    return {
        "sheet": entry.address.sheet or None,
        "cell": entry.address.cell,
        "text": entry.text,
        "use": entry.use.kind,
        "fields": list(entry.use.fields),
        "reason": locale.say(entry.use.reason) if entry.use.reason else None,
        "struck": entry.struck or None,
        "comment": entry.comment or None,
        "query": is_asked,
    }


def in_file(name: str, error: InputError) -> InputError:
    """Puts the file's name before the error's message, unless it is there already."""
    named = Text("{{ name }}: {{ text }}", name=name, text=error.text)
    return error if str(error).startswith(name) else InputError(named)


@collector_paused()
def read_enquiry(
    catalog: Catalog,
    data: bytes,
    name: str,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    most_lines: int = MOST_LINES,
    encoding: str | None = None,
    is_order: bool = False,
) -> Enquiry:
    """Reads a file of any format, and raises an InputError if it asks for no regulator.

    `columns` maps the customer's headers to our fields. With `is_order` the file is a purchase order, whose lines
    may have no more than a tag or an item number.
    """
    glossary = CatalogGlossary(catalog, columns)
    try:
        document = read_document(data, name, glossary.count_headers, encoding)
        passed_over = _passed_over(glossary, document, sheet)
        layouts = _layouts(glossary, document, passed_over)
        contents = sort_contents(glossary, layouts, document.doubts, decimal, most_lines)
        glossary.check_mappings_used()
        lines = read_lines(contents)
        if not (is_order and lines):
            _check_for_regulators(document, layouts, contents, lines)
    except InputError as error:
        raise in_file(name, error) from None
    ledgers = _ledgers(document, contents, passed_over)
    header = sender_of(catalog, contents.pages, contents.sources) if document.sheets and lines else {}
    notes = [
        *document.notes,
        *_sheet_notes(contents),
        *(item.note for item in contents.left_out),
        *_unread_column_notes(contents, is_order),
        *_repeated_column_notes(contents),
    ]
    return Enquiry(name, lines, contents, data, ledgers, notes, document.tree, header=header)


def _layouts(glossary: CatalogGlossary, document: Document, passed_over: Mapping[int, Text]) -> list[Layout]:
    if not document.sheets:
        return [lay_out_records(glossary, document.tree)]
    return [lay_out(sheet, glossary) for sheet in document.sheets if id(sheet) not in passed_over]


def _ledgers(document: Document, contents: Contents, passed_over: Mapping[int, Text]) -> list[SheetLedger]:
    """Gives a ledger for each sheet, in the file's order. Every cell of a sheet that was passed over is left out."""
    by_sheet = {id(page.layout.sheet): page.ledger for page in contents.pages}
    if not document.sheets:
        return list(by_sheet.values())
    for sheet in document.sheets:
        if id(sheet) in passed_over:
            ledger = by_sheet[id(sheet)] = SheetLedger(sheet)
            ledger.enter_all(ledger.unclaimed(), left_out(passed_over[id(sheet)]))
    return [by_sheet[id(sheet)] for sheet in document.sheets]


def typed_enquiry(catalog: Catalog, fields: Mapping[str, str], decimal: str | None = None) -> Enquiry:
    """Reads a command line's fields as a table of one row, so that a report can give them back like any file."""
    glossary = CatalogGlossary(catalog)
    record = dict(fields) or {"tag": ""}  # with no fields there is still one line
    contents = sort_contents(glossary, [lay_out_records(glossary, [record])], (), decimal, most_lines=1)
    contents.is_typed = True
    return Enquiry("", read_lines(contents), contents, ledgers=[page.ledger for page in contents.pages])


def our_sheet_names(catalog: Catalog, *names: Text) -> set[str]:
    """Gives these names of the sheets that we add to a workbook, in every language."""
    return {name for text in names for name in vocabulary_of(catalog).in_all_languages(text.wording)}


def _passed_over(glossary: CatalogGlossary, document: Document, chosen: str | None) -> dict[int, Text]:
    """Finds the sheets that are not to be read. Gives the reason for each, by the sheet's `id`."""
    sheets = document.sheets
    if chosen is not None:
        if not any(fold(sheet.name) == fold(chosen) for sheet in sheets):
            names = listed(sheet.name or "-" for sheet in sheets or [Sheet()])
            raise InputError(Text("There is no sheet “{{ name }}”. There are: {{ names }}.", name=chosen, names=names))
        return {id(sheet): Text("another sheet was chosen") for sheet in sheets if fold(sheet.name) != fold(chosen)}
    ours: set[str] = set()
    if len(sheets) > 1:
        ours = our_sheet_names(glossary.catalog, HOW_READ_SHEET, AS_RECEIVED_SHEET, FORM_HELP_SHEET)
    reasons = {}
    for sheet in sheets:
        if sheet.name.rstrip(" 0123456789") in ours or (sheet.hidden and sheet.name == FORM_LISTS_SHEET):
            reasons[id(sheet)] = Text("a sheet of our own")
        elif sheet.hidden:
            reasons[id(sheet)] = Text("the sheet is hidden")
            _report_hidden(glossary, document, sheet)
    return reasons


def _report_hidden(glossary: CatalogGlossary, document: Document, sheet: Sheet) -> None:
    """Most hidden sheets hold the lists behind drop-downs. One that holds duties is asked about."""
    regions = line_regions(glossary.catalog, [lay_out(sheet, glossary)])
    if any(label.field == "outlet" for region in regions for label in region.labels):
        document.doubts.append(
            Text("The hidden sheet “{{ name }}” holds lines, and was not read. Are they to be quoted?", name=sheet.name)
        )
    elif sheet.rows:
        document.notes.append(Text("The hidden sheet “{{ name }}” was not read.", name=sheet.name))


def _sheet_notes(contents: Contents) -> Sequence[Text]:
    with_lines = {part.page for source in contents.sources for part in source.parts}
    return [
        Text(
            "The sheet “{{ name }}” was not read as lines. What it says is held against those of the other sheets.",
            name=page.layout.sheet.name,
        )
        for page in contents.pages
        if page not in with_lines and page.layout.sheet.rows and page.layout.sheet.name
    ]


def _unread_column_notes(contents: Contents, is_order: bool) -> Iterator[Text]:
    """Names each column that was not understood. An order's prices are not named, since the order check reads them."""
    headers = vocabulary_of(contents.catalog).section("price_headers")
    compared_later = [*headers["price"], *headers["amount"], *headers["currency"]] if is_order else []
    for title in dict.fromkeys(label.title for label in contents.unused_labels if label.header is None and label.title):
        if phrases_in(title, compared_later):
            continue
        text = Text("The column “{{ name }}” was not read.", name=cited(title))
        yield with_field_hint(contents.catalog, text, nearest_field(contents.catalog, title))


def _repeated_column_notes(contents: Contents) -> Iterator[Text]:
    field_labels = contents.catalog.labels
    for table in (region for region in contents.regions if region.kind == "table"):
        by_field = defaultdict(list)
        for label in table.labels:
            if label.header and label.field in field_labels and label.field not in ("notes", "service"):
                by_field[label.header.field, label.header.case].append(cited(label.title))
        for (name, _), titles in by_field.items():
            if len(titles) > 1:
                yield Text(
                    "Several columns give {{ name }}: {{ names }}.", name=field_labels[name], names=listed(titles)
                )


def _check_for_regulators(
    document: Document, layouts: Sequence[Layout], contents: Contents, lines: Sequence[Line]
) -> None:
    """Refuses a file in which no line asks for a regulator, with the likeliest reason."""
    is_a_mail = bool(document.sheets) and document.sheets[0].sender is not None
    if is_a_mail and not lines and document.doubts:
        raise InputError(Text("No lines were found in the e-mail. {{ cause }}", cause=document.doubts[0]))
    if not document.sheets and any(label.header for region in contents.regions for label in region.labels):
        return  # JSON or YAML that names our fields is meant for us, whatever it holds
    if not lines and not _has_technical_header(layouts):
        raise InputError(
            Text(
                "No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line "
                "below it."
            )
        )
    if not any(_asks_for_a_regulator(contents.catalog, line) for line in lines):
        raise InputError(
            Text("No lines were found that ask for a regulator: it is a blank form, or lists other things.")
        )


def _has_technical_header(layouts: Sequence[Layout]) -> bool:
    headers = (label.header for layout in layouts for region in layout.regions for label in region.labels)
    return any(header and header.is_technical for header in headers)


def _asks_for_a_regulator(catalog: Catalog, line: Line) -> bool:
    """Says whether the line gives hardware or a duty, or tries to."""
    if line.family or line.choices or line.duty.keys() - {"medium"}:
        return True
    of_any_instrument = {"medium", "quantity", *catalog.measured}  # an index of instruments has a fluid and a range too
    for finding in line.findings:
        is_refused = finding.severity == "error" and not (finding.fields and of_any_instrument >= set(finding.fields))
        is_asked = finding.rule in ("column-not-read", "left-open") or (finding.quoted and finding.fields)
        if is_refused or is_asked:
            return True
    return False

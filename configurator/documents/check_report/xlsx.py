"""Writes the check report as a workbook: the customer's own if it can be kept intact, and otherwise a copy."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from configurator.documents.check_report.how_read import HOW_READ_HEADERS, cell_rows, header_rows
from configurator.documents.check_report.line_verdicts import LineAnswers, listed_rows
from configurator.documents.check_report.listing import Listing, listings
from configurator.documents.check_report.verdict_columns import AnswerLayout, widths_of, write_row
from configurator.documents.check_report.workbooks.changes import (
    CannotKeepError,
    Mark,
    NewSheet,
    SheetChanges,
    WrittenCell,
    strongest_mark,
)
from configurator.documents.check_report.workbooks.fresh import fresh_workbook
from configurator.documents.check_report.workbooks.intact import amended_workbook, filter_ranges
from configurator.documents.requirements import REQUIREMENTS_TITLE
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.address import Address
from configurator.reading.enquiry import AS_RECEIVED_SHEET, HOW_READ_SHEET, Enquiry, our_sheet_names
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.meaning.items.earlier_changes import changes_labels

_LEGEND = Text("Red cells are part of an error, and yellow ones of a warning. Correct the file, and check it again.")
_CHANGES_LEGEND = Text("Blue cells still hold the original value. The accepted change stands beside the line.")
_HOW_READ_WIDTHS = (14, 10, 64, 34, 40)


def checked_xlsx(
    catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale, tell: Callable[[Text], None] | None = None
) -> bytes:
    """Writes the first of these that is possible, each with the sheet "How it was read" at its end:

    1. The customer's own XLSX file, with our answers beside its lines.
    2. A copy of the file's cells, with our answers beside its lines.
    3. A table of the lines and our answers, followed by a copy of the file as it was received.

    If a workbook cannot be kept intact, the last sheet says why, and `tell` is called with the same message.
    """
    our_sheets = our_sheet_names(catalog, HOW_READ_SHEET)
    sheets = [sheet for sheet in enquiry.sheets if sheet.name not in our_sheets]
    is_xlsx = enquiry.data.startswith(b"PK") and all(sheet.format == "xlsx" for sheet in sheets)
    has_cells = all(region.kind in ("table", "form") for region in enquiry.contents.regions)
    changes = _changes(catalog, enquiry, answers, locale) if has_cells else {}
    notes = _notes(enquiry, answers)

    if is_xlsx and has_cells:
        try:
            how_read = _how_read_sheet(catalog, enquiry, answers, notes, locale)
            return amended_workbook(enquiry.data, changes, [how_read], our_sheets)
        except CannotKeepError as error:
            cause: Text | None = error.text
    else:
        cause = _why_not_intact(sheets, is_xlsx)
    if cause:
        message = Text(
            "The workbook could not be kept intact, so this is a fresh copy of its cells. {{ cause }}", cause=cause
        )
        notes.insert(0, message)
        if tell:
            tell(message)

    how_read = _how_read_sheet(catalog, enquiry, answers, notes, locale)
    # A copy of the cells would not carry a doubt about the file, nor a fault of a row.
    copy_would_hide_a_doubt = enquiry.contents.doubts or any(sheet.faults for sheet in sheets)
    if has_cells and not copy_would_hide_a_doubt:
        return fresh_workbook(sheets, changes, [how_read], default_name=locale.say(Text("Lines")))
    lines, lines_changes = _sheet_of_lines(catalog, enquiry, answers, locale)
    copies, marks = _as_received(sheets, answers, locale)
    return fresh_workbook([lines, *copies], {lines.name: lines_changes, **marks}, [how_read], default_name=lines.name)


def _why_not_intact(sheets: Sequence[Sheet], is_xlsx: bool) -> Text | None:
    """A file that is no workbook, such as a CSV file or a letter, needs no excuse."""
    if is_xlsx:
        return Text("Its lines are sentences.")
    if sheets[0].format in ("xls", "ods", "spreadsheetml"):
        return Text("It is not an XLSX file.")
    return None


def _notes(enquiry: Enquiry, answers: LineAnswers) -> list[object]:
    notes: list[object] = [*enquiry.notes, *(text for _, text in answers.shared), _LEGEND]
    if any(answer.amendment.changes for answer in answers.lines):
        notes.append(_CHANGES_LEGEND)
    return notes


def _how_read_sheet(
    catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, notes: Sequence[object], locale: Locale
) -> NewSheet:
    rows = [[WrittenCell(None), WrittenCell(None), WrittenCell(locale.say(note))] for note in notes]
    rows.append([])
    rows += _requirements(answers, locale)
    rows.append([WrittenCell(locale.say(header), "head") for header in HOW_READ_HEADERS])
    for texts in (*header_rows(catalog, enquiry, locale), *cell_rows(catalog, enquiry, locale)):
        rows.append([WrittenCell(text or None) for text in texts])
    return NewSheet(locale.say(HOW_READ_SHEET), rows, _HOW_READ_WIDTHS)


def _as_received(
    sheets: Sequence[Sheet], answers: LineAnswers, locale: Locale
) -> tuple[list[Sheet], dict[str, SheetChanges]]:
    """Returns the customer's sheets, renamed "As received", and the marks on each."""
    if sheets[0].format == "records":  # YAML or JSON, which has no cells to show
        return [], {}
    marks = _marks(answers)
    title = locale.say(AS_RECEIVED_SHEET)
    copies, changes = [], {}
    for number, sheet in enumerate(sheets, 1):
        name = title if number == 1 else f"{title} {number}"
        copies.append(replace(sheet, name=name))
        changes[name] = SheetChanges(marks=marks[sheet.name])
    return copies, changes


def _requirements(answers: LineAnswers, locale: Locale) -> list[list[WrittenCell]]:
    if not answers.requirements:
        return []
    head = [
        WrittenCell(None, "head"),
        WrittenCell(None, "head"),
        WrittenCell(locale.say(REQUIREMENTS_TITLE), "head"),
    ]
    rows = (
        [WrittenCell(None), WrittenCell(row.label, "warning" if row.is_unread else "text"), WrittenCell(row.text)]
        for row in answers.requirements
    )
    return [head, *rows, []]


def _marks(answers: LineAnswers) -> defaultdict[str, dict[Place, Mark]]:
    """Returns the strongest mark that any line gives each cell, by the name of the sheet."""
    marks = defaultdict[str, dict[Place, Mark]](dict)
    for answer in answers.lines:
        for address, mark in answer.marks.items():
            on_sheet = marks[address.sheet]
            place = (address.row - 1, address.column - 1)
            on_sheet[place] = strongest_mark((on_sheet.get(place, mark), mark))
    return marks


def _sheet_of_lines(
    catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale
) -> tuple[Sheet, SheetChanges]:
    """Returns a sheet that lists the lines as plain tables, and the changes that put our answers beside them."""
    sheet = Sheet(locale.say(Text("Lines")))
    changes = SheetChanges()
    our_columns = len(answers.headers)
    tables = listings(catalog, enquiry, locale)
    origins = _origins(tables)
    for row, (texts, answer) in enumerate(listed_rows(tables, answers, locale)):
        first_of_ours = len(texts) - our_columns
        sheet.rows[row] = [text or None for text in texts[:first_of_ours]]
        columns = range(first_of_ours, len(texts))
        if answer:
            write_row(changes, row, columns, texts[first_of_ours:], answer.look)
            changed = {cell for remark in answer.remarks for cell in remark.cells}
            for column, origin in enumerate(next(origins)):
                if origin in changed:
                    changes.marks[row, column] = "changed"
        else:
            changes.cells |= {(row, column): WrittenCell(text, "head") for column, text in enumerate(texts)}
            changes.widths |= widths_of(columns)
    return sheet, changes


def _origins(tables: Sequence[Listing]) -> Iterator[list[Address | None]]:
    """Yields, for each row but the headers, where its cells stand in the customer's file."""
    for table in tables:
        for rows in table.lines:
            for row in rows:
                yield [row[column].address if column in row else None for column in table.columns]


def _changes(catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale) -> dict[str, SheetChanges]:
    """Returns our answers and marks as changes to the customer's sheets, by the name of the sheet."""
    contents = enquiry.contents
    changes: dict[str, SheetChanges] = defaultdict(SheetChanges)
    filters = filter_ranges(enquiry.data, {region.sheet.name for region in contents.regions if region.kind == "table"})
    layouts = {}  # by the id of the sheet
    for region in contents.regions:
        sheet = region.sheet
        layouts[id(sheet)] = AnswerLayout(sheet, changes[sheet.name], locale, filters.get(sheet.name, ()))

    lines = zip(contents.sources, answers.lines, strict=True)
    parts = [(part, answer) for source, answer in lines for part in source.parts]
    with_changes = {part.region for part, answer in parts if answer.remarks}
    for region, earlier in contents.earlier_answers.items():
        layouts[id(region.sheet)].add_region(region, earlier, changes_labels(catalog, earlier), region in with_changes)
    for part, answer in parts:
        layouts[id(part.region.sheet)].answer(part, answer)
    for item in contents.left_out:
        if item.region:
            for row in item.rows:
                layouts[id(item.region.sheet)].leave_out(item.region, row, item.reason)
    for name, marks in _marks(answers).items():
        changes[name].marks |= marks
    return changes

"""The customer's own workbook, with our answers beside its lines."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

from configurator.documents.check_report.how_read import HOW_READ_HEADERS, cell_rows, header_rows
from configurator.documents.check_report.line_verdicts import LineAnswers, listed_rows
from configurator.documents.check_report.listing import listings
from configurator.documents.check_report.verdict_columns import Margins, widths_of, write_row
from configurator.documents.check_report.workbooks.changes import (
    CannotKeepError,
    Mark,
    NewSheet,
    SheetChanges,
    WrittenMarks,
    weightiest,
)
from configurator.documents.check_report.workbooks.fresh import fresh_workbook
from configurator.documents.check_report.workbooks.intact import amended_workbook, filter_ranges
from configurator.documents.requirements import REQUIREMENTS_TITLE
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.reading.enquiry import AS_RECEIVED_SHEET, HOW_READ_SHEET, Enquiry, our_sheet_names
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.meaning.items.earlier_changes import changes_labels

_LEGEND = Text("Red cells are part of an error, and yellow ones of a warning. Correct the file, and check it again.")
_CHANGES_LEGEND = Text("Blue cells still hold the original value. The accepted change stands beside the line.")


def checked_xlsx(
    catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale, tell: Callable[[Text], None] | None = None
) -> bytes:
    """`tell` hears why a workbook could not be kept intact, as the last sheet does."""
    contents, notes = enquiry.contents, [*enquiry.notes, *(text for _, text in answers.shared), _LEGEND]
    notes += [_CHANGES_LEGEND] * any(answer.amendment.changes for answer in answers.lines)
    ours = our_sheet_names(catalog, HOW_READ_SHEET)
    sheets = [sheet for sheet in enquiry.sheets if sheet.name not in ours]
    is_workbook = enquiry.data.startswith(b"PK") and all(sheet.format == "xlsx" for sheet in sheets)
    has_cells = all(region.kind in ("table", "form") for region in contents.regions)
    changes = _changes(catalog, enquiry, answers, locale) if has_cells else {}

    def explained() -> NewSheet:
        rows = [*header_rows(catalog, enquiry, locale), *cell_rows(catalog, enquiry, locale)]
        return NewSheet(
            locale.say(HOW_READ_SHEET),
            [
                *([WrittenMarks(None), WrittenMarks(None), WrittenMarks(locale.say(note))] for note in notes),
                [],
                *_requirements(answers, locale),
                [WrittenMarks(locale.say(label), "head") for label in HOW_READ_HEADERS],
                *([WrittenMarks(text or None) for text in row] for row in rows),
            ],
            (14, 10, 64, 34, 40),
        )

    try:
        if is_workbook and has_cells:
            return amended_workbook(enquiry.data, changes, [explained()], ours)
        cause = Text("Its lines are sentences.") if is_workbook else None
        if cause is None and sheets[0].format in ("xls", "ods", "spreadsheetml"):
            cause = Text("It is not an XLSX file.")
    except CannotKeepError as error:
        cause = error.text
    if cause:
        message = Text(
            "The workbook could not be kept intact, so this is a fresh copy of its cells. {{ cause }}", cause=cause
        )
        notes.insert(0, message)
        if tell:
            tell(message)
    # A copy of the cells would not carry a doubt about the file, nor a fault of a row.
    if has_cells and not contents.doubts and not any(sheet.faults for sheet in sheets):
        return fresh_workbook(sheets, changes, [explained()], default_name=locale.say(Text("Lines")))
    received = [] if sheets[0].format == "records" else sheets
    names = [
        f"{locale.say(AS_RECEIVED_SHEET)} {at}" if at > 1 else locale.say(AS_RECEIVED_SHEET)
        for at in range(1, len(received) + 1)
    ]
    copies = [replace(sheet, name=name) for sheet, name in zip(received, names, strict=True)]
    lines, written = _listed(catalog, enquiry, answers, locale)
    marks = _marks(answers)
    marked = {name: SheetChanges(marks=marks[sheet.name]) for sheet, name in zip(received, names, strict=True)}
    return fresh_workbook([lines, *copies], {lines.name: written, **marked}, [explained()], default_name=lines.name)


def _requirements(answers: LineAnswers, locale: Locale) -> list[list[WrittenMarks]]:
    if not answers.requirements:
        return []
    head = [
        WrittenMarks(None, "head"),
        WrittenMarks(None, "head"),
        WrittenMarks(locale.say(REQUIREMENTS_TITLE), "head"),
    ]
    rows = (
        [WrittenMarks(None), WrittenMarks(row.label, "warning" if row.is_unread else "text"), WrittenMarks(row.text)]
        for row in answers.requirements
    )
    return [head, *rows, []]


def _marks(answers: LineAnswers) -> defaultdict[str, dict[Place, Mark]]:
    """By the name of the sheet."""
    marks = defaultdict[str, dict[Place, Mark]](dict)
    for address, mark in (each for answer in answers.lines for each in answer.marks.items()):
        own, place = marks[address.sheet], (address.row - 1, address.column - 1)
        own[place] = weightiest((own.get(place, mark), mark))
    return marks


def _listed(catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale) -> tuple[Sheet, SheetChanges]:
    sheet, changes, headers = Sheet(locale.say(Text("Lines"))), SheetChanges(), answers.headers
    tables = listings(catalog, enquiry, locale)
    addresses = iter(
        [[own[c].address if c in own else None for c in t.columns] for t in tables for rows in t.lines for own in rows]
    )
    for row, (texts, answer) in enumerate(listed_rows(tables, answers, locale)):
        first = len(texts) - len(headers)
        sheet.rows[row] = [text or None for text in texts[:first]]
        columns = range(first, len(texts))
        if answer:
            write_row(changes, row, columns, texts[first:], answer.look)
            changed = {cell for remark in answer.remarks for cell in remark.cells}
            changes.marks |= {(row, at): "changed" for at, cell in enumerate(next(addresses)) if cell in changed}
        else:
            changes.cells |= {(row, column): WrittenMarks(text, "head") for column, text in enumerate(texts)}
            changes.widths |= widths_of(columns)
    return sheet, changes


def _changes(catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale) -> dict[str, SheetChanges]:
    changes: dict[str, SheetChanges] = defaultdict(SheetChanges)
    lines = list(zip(enquiry.contents.sources, answers.lines, strict=True))
    with_changes = {part.region for source, answer in lines if answer.remarks for part in source.parts}
    regions = enquiry.contents.regions
    filters = filter_ranges(enquiry.data, {region.sheet.name for region in regions if region.kind == "table"})
    margins = {
        id(sheet): Margins(sheet, changes[sheet.name], locale, filters.get(sheet.name, ()))
        for sheet in (region.sheet for region in regions)
    }
    for region, earlier in enquiry.contents.earlier_answers.items():
        margins[id(region.sheet)].add(region, earlier, changes_labels(catalog, earlier), region in with_changes)
    for source, answer in lines:
        for part in source.parts:
            margins[id(part.region.sheet)].answer(part, answer)
    for region, row, reason in (
        (e.region, row, e.reason) for e in enquiry.contents.left_out if e.region for row in e.rows
    ):
        margins[id(region.sheet)].leave_out(region, row, reason)
    for name, marks in _marks(answers).items():
        changes[name].marks |= marks
    return changes

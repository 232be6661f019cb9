"""The customer's own workbook, with our answers beside its lines."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from configurator.documents.check_report.answers import Answer, Answers, listed_rows
from configurator.documents.check_report.how_read import HOW_READ_HEADERS, cell_rows, header_rows
from configurator.documents.check_report.listing import listings
from configurator.documents.check_report.workbooks.changes import (
    CannotKeepError,
    Look,
    Mark,
    NewSheet,
    SheetChanges,
    Written,
)
from configurator.documents.check_report.workbooks.fresh import fresh_workbook
from configurator.documents.check_report.workbooks.intact import amended_workbook
from configurator.documents.status import State
from configurator.documents.workbook import lines_needed, row_height
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.reading.enquiry import AS_RECEIVED_SHEET, HOW_READ_SHEET, Enquiry, our_sheet_names
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.layout.regions import Region
from configurator.reading.meaning.headers import ANSWER_HEADERS
from configurator.reading.meaning.ledger import KIND_LABELS
from configurator.reading.meaning.sources import Part, Source
from configurator.reading.values.cells import Cell, exact_text
from configurator.reading.values.duty import NUMERIC_KINDS

_LOOKS: dict[State, Look] = {
    "ready": "ready",
    "open": "warning",
    "incomplete": "warning",
    "invalid": "error",
    "unreadable": "error",
}
_ANSWER_WIDTHS = (12, 36, 72, 36)
_FORM_WIDTH = 48
_LEGEND = Text("Red cells are part of an error, and yellow ones of a warning. Correct the file, and check it again.")


def checked_xlsx(
    catalog: Catalog, enquiry: Enquiry, answers: Answers, locale: Locale, tell: Callable[[Text], None] | None = None
) -> bytes:
    """`tell` hears why a workbook could not be kept intact, as the last sheet does."""
    interpreter, notes = enquiry.interpreter, [*enquiry.notes, *(text for _, text in answers.shared), _LEGEND]
    ours = our_sheet_names(catalog, HOW_READ_SHEET)
    sheets = [sheet for sheet in enquiry.sheets if sheet.name not in ours]
    is_workbook = enquiry.data.startswith(b"PK") and all(sheet.format == "xlsx" for sheet in sheets)
    has_cells = all(region.kind in ("table", "form") for region in interpreter.regions)
    changes = _changes(enquiry, answers, locale) if has_cells else {}

    def explained() -> NewSheet:
        rows = [*header_rows(catalog, enquiry, locale), *cell_rows(catalog, enquiry, locale)]
        return NewSheet(
            locale.say(HOW_READ_SHEET),
            [
                *([Written(None), Written(None), Written(locale.say(note))] for note in notes),
                [],
                [Written(locale.say(label), "head") for label in HOW_READ_HEADERS],
                *([Written(text or None) for text in row] for row in rows),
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
        told = Text(
            "The workbook could not be kept intact, so this is a fresh copy of its cells. {{ cause }}", cause=cause
        )
        notes.insert(0, told)
        if tell:
            tell(told)
    # A copy of the cells would not carry a doubt about the file, nor a fault of a row.
    if has_cells and not interpreter.doubts and not any(sheet.faults for sheet in sheets):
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


def _marks(answers: Answers) -> defaultdict[str, dict[Place, Mark]]:
    """By the name of the sheet. An error outweighs a warning."""
    marks = defaultdict[str, dict[Place, Mark]](dict)
    for address, mark in (each for answer in answers.lines for each in answer.marks.items()):
        own, place = marks[address.sheet], (address.row - 1, address.column - 1)
        own[place] = min(own.get(place, mark), mark)
    return marks


def _listed(catalog: Catalog, enquiry: Enquiry, answers: Answers, locale: Locale) -> tuple[Sheet, SheetChanges]:
    sheet, changes = Sheet(locale.say(Text("Lines"))), SheetChanges()
    for row, (texts, answer) in enumerate(listed_rows(listings(catalog, enquiry, locale), answers, locale)):
        first = len(texts) - len(ANSWER_HEADERS)
        sheet.rows[row] = [text or None for text in texts[:first]]
        columns = range(first, len(texts))
        if answer:
            _write_row(changes, row, columns, answer)
        else:
            changes.cells |= {(row, column): Written(text, "head") for column, text in enumerate(texts)}
            changes.widths |= dict(zip(columns, _ANSWER_WIDTHS, strict=True))
    return sheet, changes


def _write_row(changes: SheetChanges, row: int, columns: Sequence[int], answer: Answer) -> None:
    _write(changes, [(row, column) for column in columns], answer)
    # Not every spreadsheet fits a row to its text when the file is opened.
    changes.heights[row] = row_height(max(map(lines_needed, answer.texts, _ANSWER_WIDTHS)))


def _write(changes: SheetChanges, places: Sequence[Place], answer: Answer) -> None:
    for at, (place, text) in enumerate(zip(places, answer.texts, strict=True)):
        changes.cells[place] = Written(text or None, "text" if at else _LOOKS[answer.state])


def _changes(enquiry: Enquiry, answers: Answers, locale: Locale) -> dict[str, SheetChanges]:
    changes: dict[str, SheetChanges] = defaultdict(SheetChanges)
    margins = {
        id(sheet): _Margins(sheet, changes[sheet.name], locale)
        for sheet in (r.sheet for r in enquiry.interpreter.regions)
    }
    for region in enquiry.interpreter.regions:
        margins[id(region.sheet)].add(region)
    for source, answer in zip(enquiry.interpreter.sources, answers.lines, strict=True):
        for part in source.parts:
            margins[id(part.region.sheet)].answer(part, answer)
        for name, cell in source.changes.items():
            margins[id(source.parts[0].region.sheet)].edit(source, name, cell, changes)
    for region, row, reason in enquiry.interpreter.rows_left_out:
        margins[id(region.sheet)].leave_out(region, row, reason)
    for name, marks in _marks(answers).items():
        changes[name].marks |= marks
    return changes


class _Margins:
    """The room beside a sheet's tables and below its forms. An earlier check's answers are written over."""

    def __init__(self, sheet: Sheet, changes: SheetChanges, locale: Locale) -> None:
        self.sheet, self.changes, self.locale = sheet, changes, locale
        places = [(row, column) for row in sheet.rows for column, _ in sheet.filled(row)]
        places += [
            *sheet.struck,
            *sheet.comments,
            *((m.bottom, m.right) for m in sheet.merges if m.right - m.left < 200 and m.bottom - m.top < 5000),
        ]
        self.right = max(column for _, column in places) + 1
        self.bottom = max(row for row, _ in places) + 2
        self.forms: list[Region] = []
        self.next_free: dict[Region, int] = {}
        self.titled: dict[tuple[Region, str], int] = {}

    def add(self, region: Region) -> None:
        earlier = [label.place for label in region.labels if label.field == ANSWER]
        if region.kind == "form":
            self.forms.append(region)
        if len(earlier) == len(ANSWER_HEADERS):
            for (row, column), label in zip(earlier, ANSWER_HEADERS, strict=True):
                self.titled[region, label.wording] = column if region.kind == "table" else row
                self.changes.cells[row, column] = Written(self.locale.say(label), "head")
                # A line that was withdrawn since must not keep its old answer.
                stale = [(r, column) for r in region.span if r > row] if region.kind == "table" else []
                self.changes.cells |= {place: Written(None) for place in stale if self.sheet.cell(*place)}

    def _is_beside(self, region: Region) -> bool:
        """Of forms that stand one below the other, each has its answers on its right."""
        return len(self.forms) > 1 and len(region.items) == 1

    def _label_column(self, region: Region) -> int:
        earlier = [label.place[1] for label in region.labels if label.field == ANSWER]
        technical = (label.place[1] for label in region.labels if label.header and label.header.role != "aid")
        return earlier[0] if earlier else self.right + 1 if self._is_beside(region) else min(technical, default=0)

    def _place_of(self, region: Region, key: str, title: str) -> int:
        """The column of a table, or the row of a form, that has this title. It is added if there is none."""
        if (region, key) not in self.titled:
            if region.kind == "table":
                at = self.next_free.get(region, self.right)
                self.changes.cells[region.span.start, at] = Written(title, "head")
                self.changes.widths[at] = 16
            else:
                at = self.next_free.get(region, region.span.start) if self._is_beside(region) else self.bottom
                self.bottom += not self._is_beside(region)
                self.changes.cells[at, self._label_column(region)] = Written(title, "head")
                self.changes.widths[self._label_column(region)] = 16
            self.titled[region, key], self.next_free[region] = at, at + 1
        return self.titled[region, key]

    def _value_column(self, part: Part) -> int:
        label = self._label_column(part.region)
        beside = (slot.place[1] for slot in part.item.slots() if slot.label.place[1] == label and slot.place[1] > label)
        return min(part.item.columns, default=None) or min(beside, default=label + 1)

    def _answer_places(self, region: Region) -> list[int]:
        places = [self._place_of(region, label.wording, self.locale.say(label)) for label in ANSWER_HEADERS]
        if region.kind == "table":
            self.changes.widths |= dict(zip(places, _ANSWER_WIDTHS, strict=True))
        return places

    def leave_out(self, table: Region, row: int, reason: Text) -> None:
        verdict, _, findings, _ = self._answer_places(table)
        self.changes.cells[row, verdict] = Written(self.locale.say(KIND_LABELS["left-out"]))
        self.changes.cells[row, findings] = Written(self.locale.say(reason))

    def answer(self, part: Part, answer: Answer) -> None:
        region, changes = part.region, self.changes
        places = self._answer_places(region)
        if region.kind == "table":
            _write_row(changes, part.item.rows[0], places, answer)
            return
        column = self._value_column(part)
        _write(changes, [(row, column) for row in places], answer)
        changes.widths[column] = _FORM_WIDTH
        for row, text in zip(places, answer.texts, strict=True):
            changes.heights[row] = max(changes.heights.get(row, 0), row_height(lines_needed(text, _FORM_WIDTH)))

    def edit(self, source: Source, name: str, cell: Cell, changes: dict[str, SheetChanges]) -> None:
        """In the field's own cells. Typed text has its own unit, and so cannot go under a header with another."""
        written = Written(exact_text(cell) or None, "edit")
        is_bare = isinstance(cell, str) and name in NUMERIC_KINDS
        places: list[tuple[Part, Place]] = []
        for part in source.parts:
            slots = [slot for slot in part.item.slots() if slot.label.field == name]
            if part.region.kind == "table":
                has_units = any(slot.unit for slot in part.item.slots())
                labels = [each for each in part.region.labels if each.header and each.field == name]
                labels = [
                    e for e in labels if e.header and not (is_bare and (e.header.unit or e.unit_from or has_units))
                ]
                places += [(part, (row, label.place[1])) for label in labels for row in part.item.rows]
            else:
                own = min(part.item.columns, default=None)
                places += [(part, (s.place[0], max(own or 0, s.place[1]))) for s in slots if s.place != s.label.place]
                for slot in (slot for slot in slots if slot.place == slot.label.place):
                    text = str(part.region.sheet.cell(*slot.place)).replace(str(slot.cell), exact_text(cell) or "-", 1)
                    changes[part.region.sheet.name].cells[slot.place] = Written(text, "edit")
                    cell = None if not places else cell
        for part, place in places:
            changes[part.region.sheet.name].cells[place] = written
        if not places and cell is not None:
            part = source.parts[0]
            at = self._place_of(part.region, name, name)
            is_table = part.region.kind == "table"
            for place in [(row, at) for row in part.item.rows] if is_table else [(at, self._value_column(part))]:
                self.changes.cells[place] = written

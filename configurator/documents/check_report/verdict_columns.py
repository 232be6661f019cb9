"""Finds room for our answers on a customer's sheet, without writing over any cell of the customer's.

A table has a line in each row, and gets new columns on its right. A form has its labels down the side and a line in
each column, and gets new rows below it. In a file that was checked before, the earlier answers are written over.
"""

from collections.abc import Sequence

from configurator.documents.check_report.line_verdicts import Answer
from configurator.documents.check_report.workbooks.changes import Look, SheetChanges, WrittenCell
from configurator.documents.workbook import lines_needed, row_height
from configurator.language.text import Locale, Text
from configurator.reading.formats.sheet import Merge, Place, Sheet
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.items.sources import SourcePart
from configurator.reading.meaning.labels.spellings import ANSWER_HEADERS, CHANGES_HEADER
from configurator.reading.meaning.ledger import KIND_LABELS

# Changes, verdict, code, findings and fixes. The changes may be absent, so our columns are counted from the last.
_WIDTHS = (48, 14, 36, 72, 36)
_FORM_WIDTH = 48
_TITLE_WIDTH = 16
# A merged area beyond this size is decoration, such as a banner across the whole sheet, and is not content.
_WIDEST_MERGE = 200
_TALLEST_MERGE = 5000


def widths_of(columns: Sequence[int]) -> dict[int, float]:
    return dict(zip(columns, _WIDTHS[-len(columns) :], strict=True))


def write_row(changes: SheetChanges, row: int, columns: Sequence[int], texts: Sequence[str], look: Look) -> None:
    _write(changes, [(row, column) for column in columns], texts, look)
    # Not every spreadsheet fits a row to its text when the file is opened.
    changes.heights[row] = row_height(max(map(lines_needed, texts, widths_of(columns).values())))


def _write(changes: SheetChanges, places: Sequence[Place], texts: Sequence[str], verdict_look: Look) -> None:
    changes_look: Look = "changed" if texts[0].strip("-") else "text"
    looks: tuple[Look, ...] = (changes_look, verdict_look, "text", "text", "text")
    for place, text, look in zip(places, texts, looks[-len(places) :], strict=True):
        changes.cells[place] = WrittenCell(text or None, look)


def _used_places(sheet: Sheet) -> list[Place]:
    places = [(row, column) for row in sheet.rows for column, _ in sheet.filled(row)]
    places += [*sheet.struck, *sheet.comments]
    for area in sheet.merges:
        if area.right - area.left < _WIDEST_MERGE and area.bottom - area.top < _TALLEST_MERGE:
            places.append((area.bottom, area.right))
    return places


def _column_of(label: Label) -> int:
    _, column = label.place
    return column


def _overlap(one: Merge, other: Merge) -> bool:
    share_rows = one.top <= other.bottom and other.top <= one.bottom
    return share_rows and one.left <= other.right and other.left <= one.right


class AnswerLayout:
    """Places our answers on one sheet, and records them in `changes`.

    Call `add_region` for each table and form, and then `answer` for each line. A "position" is a column of a table or
    a row of a form. `filters` are the ranges of the sheet's AutoFilter and Excel tables.
    """

    def __init__(self, sheet: Sheet, changes: SheetChanges, locale: Locale, filters: Sequence[Merge]) -> None:
        self.sheet, self.changes, self.locale, self.filters = sheet, changes, locale, filters
        used = _used_places(sheet)
        self.first_free_column = max(column for _, column in used) + 1
        self.first_free_row = max(row for row, _ in used) + 2  # after a blank one
        self.forms: list[Region] = []
        self.headers: dict[Region, tuple[Text, ...]] = {}
        self.label_columns: dict[Region, int] = {}
        self.filter_of: dict[Region, Merge] = {}
        self.next_position: dict[Region, int] = {}
        self.positions: dict[tuple[Region, str], int] = {}  # by the English wording of our header

    def add_region(
        self, region: Region, answer_labels: Sequence[Label], changes_labels: Sequence[Label], has_changes: bool
    ) -> None:
        """Decides which of our headers a table or form gets.

        `answer_labels` are its labels that read like ours, and `changes_labels` those of them that read like our
        header of changes. They count as an earlier check's only if all of ANSWER_HEADERS are there.
        """
        if region.kind == "form":
            self.forms.append(region)
        earlier = self._our_places([label for label in answer_labels if label not in changes_labels])
        if len(earlier) == len(ANSWER_HEADERS):
            headers = list(zip(earlier, ANSWER_HEADERS, strict=True))
            if changes_labels:
                headers.append((changes_labels[-1].place, CHANGES_HEADER))
                has_changes = True
            self._reuse_headers(region, headers)
        self.headers[region] = (CHANGES_HEADER, *ANSWER_HEADERS) if has_changes else ANSWER_HEADERS
        if region.kind == "table":
            self._adjoin_filter(region)

    def _reuse_headers(self, region: Region, headers: Sequence[tuple[Place, Text]]) -> None:
        """Takes over the columns or rows that an earlier check added."""
        for (row, column), header in headers:
            self.positions[region, header.wording] = column if region.kind == "table" else row
            self.changes.cells[row, column] = WrittenCell(self.locale.say(header), "head")
            if region.kind == "table":
                self._clear_below(region, row, column)
        if region.kind == "form":
            rows, columns = zip(*(place for place, _ in headers), strict=True)
            self.label_columns[region] = columns[0]
            self.next_position[region] = max(rows) + 1

    def _clear_below(self, table: Region, header_row: int, column: int) -> None:
        """Empties an earlier check's column, so that a line that was withdrawn since does not keep its answer."""
        for row in table.span:
            if row > header_row and self.sheet.cell(row, column):
                self.changes.cells[row, column] = WrittenCell(None)

    def _our_places(self, labels: Sequence[Label]) -> list[Place]:
        """Tells our headers from a customer's own "Findings" column: ours stand together, in their order."""
        titles = [self.locale.say(header) for header in ANSWER_HEADERS]
        for start in reversed(range(len(labels))):
            run = labels[start : start + len(titles)]
            if [label.title for label in run] == titles:
                return [label.place for label in run]
        return [label.place for label in labels]

    def _adjoin_filter(self, table: Region) -> None:
        """A filter can take in only the columns next to it, so ours start there if there is room."""
        columns = [_column_of(label) for label in table.labels]
        lines = Merge(table.span.start, min(columns), table.span[-1], max(columns))
        area = next((area for area in self.filters if _overlap(area, lines)), None)
        if area is None:
            return
        self.filter_of[table] = area
        missing = len([header for header in self.headers[table] if (table, header.wording) not in self.positions])
        room = Merge(min(area.top, lines.top), area.right + 1, max(area.bottom, lines.bottom), area.right + missing)
        if missing and lines.right < room.left < self.first_free_column and self._is_free(room):
            self.next_position[table] = room.left

    def _is_free(self, room: Merge) -> bool:
        """A hidden column is not free, since writing in it would show what it hides in other rows."""
        sheet, columns = self.sheet, range(room.left, room.right + 1)
        if sheet.hidden_columns.intersection(columns):
            return False
        if any(_overlap(room, area) for area in [*sheet.merges, *self.filters]):
            return False
        places = [(row, column) for row in sheet.rows for column in columns if sheet.cell(row, column) is not None]
        places += [*sheet.struck, *sheet.comments]
        return not any(room.top <= row <= room.bottom and column in columns for row, column in places)

    def _header_row(self, table: Region) -> int:
        """Returns the row for our titles. Where a header has several rows, that is the one that its filter uses."""
        area = self.filter_of.get(table)
        if area and table.items:
            first_line_row, _ = table.items[0].place
            if table.span.start < area.top < first_line_row:
                return area.top
        return table.span.start

    def _has_answers_beside(self, region: Region) -> bool:
        """Forms that stand one below the other have no room below, so each has its answers on its right."""
        return len(self.forms) > 1 and len(region.items) == 1

    def _label_column(self, form: Region) -> int:
        """Returns the column for the titles of our rows in a form."""
        if form in self.label_columns:
            return self.label_columns[form]
        for label in form.labels:
            if label.field == ANSWER:
                return _column_of(label)
        if self._has_answers_beside(form):
            return self.first_free_column + 1
        technical = (label for label in form.labels if label.header and label.header.role != "clerical")
        return min(map(_column_of, technical), default=0)

    def _position_of(self, region: Region, header: Text) -> int:
        """Returns the column of a table, or the row of a form, that has this header. It is added if there is none."""
        if (region, header.wording) not in self.positions:
            title = WrittenCell(self.locale.say(header), "head")
            position = self._add_column(region, title) if region.kind == "table" else self._add_row(region, title)
            self.positions[region, header.wording] = position
            self.next_position[region] = position + 1
        return self.positions[region, header.wording]

    def _add_column(self, table: Region, title: WrittenCell) -> int:
        column = self.next_position.get(table, self.first_free_column)
        self.changes.cells[self._header_row(table), column] = title
        self.changes.widths[column] = _TITLE_WIDTH
        return column

    def _add_row(self, form: Region, title: WrittenCell) -> int:
        if self._has_answers_beside(form):
            row = self.next_position.get(form, form.span.start)
        else:
            row = self.first_free_row
            self.first_free_row += 1
        column = self._label_column(form)
        self.changes.cells[row, column] = title
        self.changes.widths[column] = _TITLE_WIDTH
        return row

    def _value_column(self, part: SourcePart) -> int:
        """Returns the column of a form in which this line's values stand."""
        if first_column := min(part.item.columns, default=None):
            return first_column
        label_column = self._label_column(part.region)
        places = (slot.place for slot in part.item.slots() if _column_of(slot.label) == label_column)
        return min((column for _, column in places if column > label_column), default=label_column + 1)

    def _answer_positions(self, region: Region) -> list[int]:
        positions = [self._position_of(region, header) for header in self.headers[region]]
        if region.kind == "table":
            self.changes.widths |= widths_of(positions)
        if region in self.filter_of:
            self.changes.filtered.setdefault(self.filter_of[region], set()).update(positions)
        return positions

    def leave_out(self, table: Region, row: int, reason: Text) -> None:
        """Says beside a row of a table why it was not read as a line."""
        *_, verdict, _, findings, _ = self._answer_positions(table)
        self.changes.cells[row, verdict] = WrittenCell(self.locale.say(KIND_LABELS["left-out"]))
        self.changes.cells[row, findings] = WrittenCell(self.locale.say(reason))

    def answer(self, part: SourcePart, answer: Answer) -> None:
        region, changes = part.region, self.changes
        positions = self._answer_positions(region)
        texts = (answer.changes(with_cells=True), *answer.texts)[-len(positions) :]
        if region.kind == "table":
            write_row(changes, part.item.rows[0], positions, texts, answer.look)
            return
        column = self._value_column(part)
        if len(region.items) == 1:
            # A label with nothing after it may be read again as a remark of the customer's.
            texts = tuple(text or "-" for text in texts)
        _write(changes, [(row, column) for row in positions], texts, answer.look)
        changes.widths[column] = _FORM_WIDTH
        for row, text in zip(positions, texts, strict=True):
            changes.heights[row] = max(changes.heights.get(row, 0), row_height(lines_needed(text, _FORM_WIDTH)))

"""Where our answers go on a customer's sheet. No cell of the customer's is written."""

from collections.abc import Sequence

from configurator.documents.check_report.line_verdicts import Answer
from configurator.documents.check_report.workbooks.changes import Look, SheetChanges, WrittenMarks
from configurator.documents.workbook import lines_needed, row_height
from configurator.language.text import Locale, Text
from configurator.reading.formats.sheet import Merge, Place, Sheet
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.items.sources import SourcePart
from configurator.reading.meaning.labels.spellings import ANSWER_HEADERS, CHANGES_HEADER
from configurator.reading.meaning.ledger import KIND_LABELS

# The changes come first, if there are any, and so our columns are counted from the last.
_WIDTHS = (48, 14, 36, 72, 36)
_FORM_WIDTH = 48


def widths_of(columns: Sequence[int]) -> dict[int, float]:
    return dict(zip(columns, _WIDTHS[-len(columns) :], strict=True))


def write_row(changes: SheetChanges, row: int, columns: Sequence[int], texts: Sequence[str], look: Look) -> None:
    _write(changes, [(row, column) for column in columns], texts, look)
    # Not every spreadsheet fits a row to its text when the file is opened.
    changes.heights[row] = row_height(max(map(lines_needed, texts, widths_of(columns).values())))


def _write(changes: SheetChanges, places: Sequence[Place], texts: Sequence[str], look: Look) -> None:
    looks: tuple[Look, ...] = ("changed" if texts[0].strip("-") else "text", look, "text", "text", "text")
    for place, text, own in zip(places, texts, looks[-len(places) :], strict=True):
        changes.cells[place] = WrittenMarks(text or None, own)


def _overlap(one: Merge, other: Merge) -> bool:
    share_rows = one.top <= other.bottom and other.top <= one.bottom
    return share_rows and one.left <= other.right and other.left <= one.right


class Margins:
    """The room beside a sheet's tables and below its forms. An earlier check's answers are written over.

    `filters` are the ranges of the sheet's AutoFilter and Excel tables.
    """

    def __init__(self, sheet: Sheet, changes: SheetChanges, locale: Locale, filters: Sequence[Merge]) -> None:
        self.sheet, self.changes, self.locale, self.filters = sheet, changes, locale, filters
        places = [(row, column) for row in sheet.rows for column, _ in sheet.filled(row)]
        places += [
            *sheet.struck,
            *sheet.comments,
            *((m.bottom, m.right) for m in sheet.merges if m.right - m.left < 200 and m.bottom - m.top < 5000),
        ]
        self.right = max(column for _, column in places) + 1
        self.bottom = max(row for row, _ in places) + 2
        self.forms: list[Region] = []
        self.headers: dict[Region, tuple[Text, ...]] = {}
        self.label_columns: dict[Region, int] = {}
        self.filter_of: dict[Region, Merge] = {}
        self.next_free: dict[Region, int] = {}
        self.titled: dict[tuple[Region, str], int] = {}

    def add(self, region: Region, labels: Sequence[Label], of_changes: Sequence[Label], has_changes: bool) -> None:
        """`labels` are an earlier check's. Those `of_changes` may be the customer's, unless the others are there."""
        earlier = self._own_places([label for label in labels if label not in of_changes])
        if region.kind == "form":
            self.forms.append(region)
        if len(earlier) == len(ANSWER_HEADERS):
            own = [*zip(earlier, ANSWER_HEADERS, strict=True), *((e.place, CHANGES_HEADER) for e in of_changes[-1:])]
            has_changes |= bool(of_changes)
            for (row, column), label in own:
                self.titled[region, label.wording] = column if region.kind == "table" else row
                self.changes.cells[row, column] = WrittenMarks(self.locale.say(label), "head")
                # A line that was withdrawn since must not keep its old answer.
                stale = [(r, column) for r in region.span if r > row] if region.kind == "table" else []
                self.changes.cells |= {place: WrittenMarks(None) for place in stale if self.sheet.cell(*place)}
            if region.kind == "form":
                self.label_columns[region] = earlier[0][1]
                self.next_free[region] = max(row for (row, _), _ in own) + 1
        self.headers[region] = (CHANGES_HEADER, *ANSWER_HEADERS) if has_changes else ANSWER_HEADERS
        if region.kind == "table":
            self._adjoin_filter(region)

    def _own_places(self, labels: Sequence[Label]) -> list[Place]:
        """A customer's own "Findings" is read like ours, which are then known by standing in their order."""
        titles = [self.locale.say(header) for header in ANSWER_HEADERS]
        for start in reversed(range(len(labels))):
            run = labels[start : start + len(titles)]
            if [label.title for label in run] == titles:
                return [label.place for label in run]
        return [label.place for label in labels]

    def _adjoin_filter(self, table: Region) -> None:
        """A filter can take in only the columns next to it, so ours start there if there is room."""
        columns = [label.place[1] for label in table.labels]
        lines = Merge(table.span.start, min(columns), table.span[-1], max(columns))
        area = next((area for area in self.filters if _overlap(area, lines)), None)
        if area is None:
            return
        self.filter_of[table] = area
        missing = sum((table, label.wording) not in self.titled for label in self.headers[table])
        room = Merge(min(area.top, lines.top), area.right + 1, max(area.bottom, lines.bottom), area.right + missing)
        if missing and lines.right < room.left < self.right and self._is_free(room):
            self.next_free[table] = room.left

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
        """Of a header in several rows, a filter has one, and an Excel table needs our titles in that one."""
        area = self.filter_of.get(table)
        if area and table.items and table.span.start < area.top < table.items[0].place[0]:
            return area.top
        return table.span.start

    def _is_beside(self, region: Region) -> bool:
        """Of forms that stand one below the other, each has its answers on its right."""
        return len(self.forms) > 1 and len(region.items) == 1

    def _label_column(self, region: Region) -> int:
        if region in self.label_columns:
            return self.label_columns[region]
        earlier = [label.place[1] for label in region.labels if label.field == ANSWER]
        technical = (label.place[1] for label in region.labels if label.header and label.header.role != "clerical")
        return earlier[0] if earlier else self.right + 1 if self._is_beside(region) else min(technical, default=0)

    def _place_of(self, region: Region, key: str, title: str) -> int:
        """The column of a table, or the row of a form, that has this title. It is added if there is none."""
        if (region, key) not in self.titled:
            if region.kind == "table":
                at = self.next_free.get(region, self.right)
                self.changes.cells[self._header_row(region), at] = WrittenMarks(title, "head")
                self.changes.widths[at] = 16
            else:
                at = self.next_free.get(region, region.span.start) if self._is_beside(region) else self.bottom
                self.bottom += not self._is_beside(region)
                self.changes.cells[at, self._label_column(region)] = WrittenMarks(title, "head")
                self.changes.widths[self._label_column(region)] = 16
            self.titled[region, key], self.next_free[region] = at, at + 1
        return self.titled[region, key]

    def _value_column(self, part: SourcePart) -> int:
        label = self._label_column(part.region)
        beside = (slot.place[1] for slot in part.item.slots() if slot.label.place[1] == label and slot.place[1] > label)
        return min(part.item.columns, default=None) or min(beside, default=label + 1)

    def _answer_places(self, region: Region) -> list[int]:
        places = [self._place_of(region, label.wording, self.locale.say(label)) for label in self.headers[region]]
        if region.kind == "table":
            self.changes.widths |= widths_of(places)
        if region in self.filter_of:
            self.changes.filtered.setdefault(self.filter_of[region], set()).update(places)
        return places

    def leave_out(self, table: Region, row: int, reason: Text) -> None:
        *_, verdict, _, findings, _ = self._answer_places(table)
        self.changes.cells[row, verdict] = WrittenMarks(self.locale.say(KIND_LABELS["left-out"]))
        self.changes.cells[row, findings] = WrittenMarks(self.locale.say(reason))

    def answer(self, part: SourcePart, answer: Answer) -> None:
        region, changes = part.region, self.changes
        places = self._answer_places(region)
        texts = (answer.changes(with_cells=True), *answer.texts)[-len(places) :]
        if region.kind == "table":
            write_row(changes, part.item.rows[0], places, texts, answer.look)
            return
        column = self._value_column(part)
        if len(region.items) == 1:
            # A label with nothing after it may be read again as a remark of the customer's.
            texts = tuple(text or "-" for text in texts)
        _write(changes, [(row, column) for row in places], texts, answer.look)
        changes.widths[column] = _FORM_WIDTH
        for row, text in zip(places, texts, strict=True):
            changes.heights[row] = max(changes.heights.get(row, 0), row_height(lines_needed(text, _FORM_WIDTH)))

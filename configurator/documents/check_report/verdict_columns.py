"""Where our answers go on a customer's sheet. No cell of the customer's is written."""

from collections.abc import Sequence

from configurator.documents.check_report.line_verdicts import Answer
from configurator.documents.check_report.workbooks.changes import Look, SheetChanges, Written
from configurator.documents.workbook import lines_needed, row_height
from configurator.language.text import Locale, Text
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.layout.regions import Label, Region
from configurator.reading.meaning.items.sources import Part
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
        changes.cells[place] = Written(text or None, own)


class Margins:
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
        self.headers: dict[Region, tuple[Text, ...]] = {}
        self.label_columns: dict[Region, int] = {}
        self.next_free: dict[Region, int] = {}
        self.titled: dict[tuple[Region, str], int] = {}

    def add(self, region: Region, labels: Sequence[Label], of_changes: Sequence[Label], has_changes: bool) -> None:
        """`labels` are an earlier check's. Those `of_changes` may be the customer's, unless the others are there."""
        earlier = [label.place for label in labels if label not in of_changes]
        if region.kind == "form":
            self.forms.append(region)
        if len(earlier) == len(ANSWER_HEADERS):
            own = [*zip(earlier, ANSWER_HEADERS, strict=True), *((e.place, CHANGES_HEADER) for e in of_changes[-1:])]
            has_changes |= bool(of_changes)
            for (row, column), label in own:
                self.titled[region, label.wording] = column if region.kind == "table" else row
                self.changes.cells[row, column] = Written(self.locale.say(label), "head")
                # A line that was withdrawn since must not keep its old answer.
                stale = [(r, column) for r in region.span if r > row] if region.kind == "table" else []
                self.changes.cells |= {place: Written(None) for place in stale if self.sheet.cell(*place)}
            if region.kind == "form":
                self.label_columns[region] = earlier[0][1]
                self.next_free[region] = max(row for (row, _), _ in own) + 1
        self.headers[region] = (CHANGES_HEADER, *ANSWER_HEADERS) if has_changes else ANSWER_HEADERS

    def _is_beside(self, region: Region) -> bool:
        """Of forms that stand one below the other, each has its answers on its right."""
        return len(self.forms) > 1 and len(region.items) == 1

    def _label_column(self, region: Region) -> int:
        if region in self.label_columns:
            return self.label_columns[region]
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
        places = [self._place_of(region, label.wording, self.locale.say(label)) for label in self.headers[region]]
        if region.kind == "table":
            self.changes.widths |= widths_of(places)
        return places

    def leave_out(self, table: Region, row: int, reason: Text) -> None:
        *_, verdict, _, findings, _ = self._answer_places(table)
        self.changes.cells[row, verdict] = Written(self.locale.say(KIND_LABELS["left-out"]))
        self.changes.cells[row, findings] = Written(self.locale.say(reason))

    def answer(self, part: Part, answer: Answer) -> None:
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

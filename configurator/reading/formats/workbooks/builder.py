"""Gathers what a workbook's reader finds into sparse sheets, and refuses one that grows too large for memory."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from configurator.language.text import Text
from configurator.model.address import Address
from configurator.reading.formats.cell_text import PLAIN, Font, Run, Shown, shown_text
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Document, Merge, Place, Sheet
from configurator.reading.formats.workbooks.number_formats import NumberFormat, number_format
from configurator.reading.values.cells import Broken, Cell, Number, text_of
from configurator.reading.values.words import quoted

# The memory that these take, counted in plain cells.
FORMATTED_WEIGHT, MARK_WEIGHT, SHEET_WEIGHT = 3, 8, 100
BYTES_PER_CELL = 32
MOST_VALUES_NAMED = 5
_ROWS_OF_A_SHEET = 1 << 20


class Style(NamedTuple):
    format: NumberFormat = number_format("General")
    font: Font = PLAIN

    @property
    def is_plain(self) -> bool:
        return self.font == PLAIN and self.format.is_plain


def tick_box(is_ticked: bool, label: str) -> str:
    return f"{'☒' if is_ticked else '☐'} {' '.join(label.split())}".strip()


def _first_few(texts: Sequence[str]) -> str:
    return ", ".join(texts[:MOST_VALUES_NAMED]) + (", …" if len(texts) > MOST_VALUES_NAMED else "")


class Control(NamedTuple):
    """A tick box or a list that lies over a cell."""

    row: int
    column: int
    text: str


class WorkbookBuilder:
    """Holds the finished sheets, and counts the memory that they all take."""

    def __init__(self, format_name: str) -> None:
        self.format_name = format_name
        self.document = Document([])
        self._rows = self._cells = 0

    def count(self, cells: int, rows: int = 0) -> None:
        self._rows += rows
        self._cells += cells
        check_size(self._rows, self._cells)


class SheetBuilder:
    """Takes cells and marks in any order. `finish` tidies the sheet, and adds it to the workbook."""

    def __init__(self, book: WorkbookBuilder, name: str, is_hidden: bool = False) -> None:
        book.count(SHEET_WEIGHT)
        self.book = book
        self.sheet = Sheet(name, hidden=is_hidden, format=book.format_name)
        self.has_pictures = self.has_unread_controls = False
        self.controls: list[Control] = []
        self.conditional: list[Style] = []  # those that a rule may give to a cell
        self.stale: list[Place] = []  # formulas that will be calculated anew when the file is opened
        self._hidden_columns: list[range] = []
        self._paragraphs: dict[Shown, None] = {}  # an ordered set

    def put(self, row: int, column: int, value: Cell, font: Font = PLAIN) -> None:
        """Stores one value. Text must be stripped already."""
        if value is None or value == "":
            return
        if font != PLAIN:
            self.put_shown(row, column, shown_text([Run(text_of(value), font)]))
            return
        cells = self._row(row)
        added = column + 1 - len(cells)
        self.book.count(max(added, 0) + (FORMATTED_WEIGHT if isinstance(value, Number | Broken) else 0))
        if added == 1:
            cells.append(value)
        elif column >= 0:
            cells += [None] * added
            cells[column] = value
        else:
            raise ValueError("a cell lies outside the sheet")

    def put_row(self, row: int, values: dict[int, Cell]) -> None:
        """Stores a row's values by column, faster than `put`. They must be in a plain font, and none may be empty."""
        if not values:
            return
        cells = self._row(row)
        if cells:
            values = dict(enumerate(cells)) | values
        width = max(values) + 1
        kinds = list(map(type, values.values()))
        self.book.count(width - len(cells) + FORMATTED_WEIGHT * (kinds.count(Number) + kinds.count(Broken)))
        cells[:] = map(values.get, range(width))

    def put_text(self, row: int, column: int, runs: Sequence[Run], style: Style) -> None:
        shown = shown_text(runs, style.font)
        self.put_shown(row, column, Shown("", shown.struck))
        if shown.text:
            self.book.count(len(shown.text) // BYTES_PER_CELL)  # a copy, of a string that many cells may share
            self.put(row, column, style.format.of_text(shown.text))

    def put_shown(self, row: int, column: int, shown: Shown) -> None:
        self.book.count((len(shown.text) + len(shown.struck)) // BYTES_PER_CELL)
        self.put(row, column, shown.text)
        if shown.struck:
            self._mark(row, column)
            self.sheet.struck[row, column] = shown.struck

    def comment(self, row: int, column: int, text: str) -> None:
        if text:
            self._mark(row, column)
            self.sheet.comments[row, column] = text

    def merge(self, merge: Merge) -> None:
        if merge.bottom > merge.top or merge.right > merge.left:
            self.book.count(MARK_WEIGHT)
            self.sheet.merges.append(merge)

    def hide_row(self, row: int) -> None:
        self.sheet.hidden_rows.add(row)
        if len(self.sheet.hidden_rows) > _ROWS_OF_A_SHEET:
            raise ValueError("it has more rows than a sheet can")

    def hide_columns(self, first: int, count: int) -> None:
        self.book.count(MARK_WEIGHT)
        self._hidden_columns.append(range(first, first + count))

    def add_paragraphs(self, paragraphs: Iterable[Shown]) -> None:
        """Adds text from outside the cells: a text box, or a page's header or footer. It goes below the last row."""
        for paragraph in paragraphs:
            if any(paragraph):
                self.book.count(MARK_WEIGHT)
                self._paragraphs[paragraph] = None

    def finish(self) -> None:
        sheet, document = self.sheet, self.book.document
        self._lay_controls_over_cells()
        sheet.rows = dict(sorted(sheet.rows.items()))
        self._clear_under_merges()
        last = max(sheet.rows, default=-2)
        sheet.merges = [merge._replace(bottom=min(merge.bottom, last)) for merge in sheet.merges if merge.top <= last]
        self._mark_hidden()
        for row, paragraph in enumerate(self._paragraphs, last + 2):
            self.put_shown(row, 0, paragraph)
            sheet.paragraphs.add(row)
        if self.has_pictures:
            document.notes.append(
                Text("A picture, chart or embedded object on the sheet “{{ sheet }}” was not read.", sheet=sheet.name)
            )
        if sheet.hidden:
            document.notes += self._doubts(sheet.name)
        else:
            document.doubts += self._doubts(sheet.name)
        document.sheets.append(sheet)

    def _mark_hidden(self) -> None:
        """Marks only rows and columns in use, since a file often hides all the rest of the sheet."""
        sheet = self.sheet
        sheet.hidden_rows &= sheet.rows.keys()
        marked = (column + 1 for _, column in (*sheet.struck, *sheet.comments))
        width = max([0, *map(len, sheet.rows.values()), *marked])
        for columns in self._hidden_columns:
            sheet.hidden_columns.update(range(columns.start, min(columns.stop, width)))

    def _doubts(self, name: str) -> Iterator[Text]:
        """Yields what only the spreadsheet program can tell, since we work out no formula."""
        if self.has_unread_controls:
            yield Text("Tick boxes or lists on the sheet “{{ sheet }}” were not read. Look at them.", sheet=name)
        if self.stale:
            cells = [str(Address("", row + 1, column + 1)) for row, column in self.stale[: MOST_VALUES_NAMED + 1]]
            yield Text(
                "The results of formulas on the sheet “{{ sheet }}” may be out of date: {{ cells }}. Open the file, "
                "and save it again.",
                sheet=name,
                cells=_first_few(cells),
            )
        if any(style.format.of_number(1234.0) != 1234 for style in self.conditional):  # any figure would do
            yield Text(
                "Conditional formatting on the sheet “{{ sheet }}” can change the unit or figure that a cell shows. "
                "It was not applied.",
                sheet=name,
            )
        if any(style.font.is_struck for style in self.conditional):
            yield Text(
                "Conditional formatting on the sheet “{{ sheet }}” can strike out cells. It was not applied.",
                sheet=name,
            )

    def _lay_controls_over_cells(self) -> None:
        """A list hides its cell. A box hides only the TRUE or FALSE that it writes, since text there is its label."""
        by_place: dict[Place, list[str]] = {}
        for row, column, text in self.controls:
            self.book.count(MARK_WEIGHT + len(self.sheet.merges) // 100)
            by_place.setdefault(self._top_left(row, column), []).append(text)
        for place, texts in by_place.items():
            under = self.sheet.cell(*place)
            if under is not None and not isinstance(under, bool) and texts[0].startswith(("☒", "☐")):
                # With several boxes and one text, we cannot tell which words belong to which.
                self.has_unread_controls |= len(texts) > 1
                has_own_label = len(texts[0]) > 1
                texts.insert(0 if has_own_label else 1, text_of(under))
            self.put(*place, " ".join(texts).strip())

    def _top_left(self, row: int, column: int) -> Place:
        for merge in self.sheet.merges:
            if merge.top <= row <= merge.bottom and merge.left <= column <= merge.right:
                return merge.top, merge.left
        return row, column

    def _row(self, row: int) -> list[Cell]:
        cells = self.sheet.rows.get(row)
        if cells is None:
            if row < 0:
                raise ValueError("a cell lies outside the sheet")
            self.book.count(0, rows=1)
            cells = self.sheet.rows[row] = []
        return cells

    def _mark(self, row: int, column: int) -> None:
        """Keeps the row of a comment or of struck-out text, even if it has no value."""
        check_size(cells=column)
        self.book.count(MARK_WEIGHT)
        self._row(row)

    def _clear_under_merges(self) -> None:
        """A file may keep values under a merged cell, where nobody sees them. They are left out, with a note."""
        sheet = self.sheet
        rows = list(sheet.rows)
        covered: dict[Place, Cell] = {}
        cleared_rows = set()
        visited = 0
        for merge in sheet.merges:
            top_left = sheet.cell(merge.top, merge.left)
            for row in rows[bisect_left(rows, merge.top) : bisect_right(rows, merge.bottom)]:
                cells = sheet.rows[row]
                first = merge.left + 1 if row == merge.top else merge.left
                columns = range(first, min(merge.right + 1, len(cells)))
                visited += 1 + len(columns)
                check_size(cells=visited)  # merges may overlap without end
                for column in columns:
                    if cells[column] is not None and cells[column] != top_left:
                        covered[row, column] = cells[column]
                    cells[column] = None
                    cleared_rows.add(row)
        self._trim(cleared_rows)
        if covered:
            self._note_covered(covered)

    def _trim(self, rows: set[int]) -> None:
        sheet = self.sheet
        marked = {row for row, _ in (*sheet.struck, *sheet.comments)}
        for row in rows:
            cells = sheet.rows[row]
            while cells and cells[-1] is None:
                cells.pop()
            if not cells and row not in marked:
                del sheet.rows[row]

    def _note_covered(self, covered: dict[Place, Cell]) -> None:
        named = [
            f"{Address('', row + 1, column + 1)} “{quoted(text_of(covered[row, column]))}”"
            for row, column in sorted(covered)[: MOST_VALUES_NAMED + 1]
        ]
        self.book.document.notes.append(
            Text(
                "Values that lie hidden under merged cells on the sheet “{{ sheet }}” were left out: {{ values }}.",
                sheet=self.sheet.name,
                values=_first_few(named),
            )
        )

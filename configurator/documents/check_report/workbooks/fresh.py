"""A new workbook with the sheets of any file, each cell at its own address, and our changes in it."""

import contextlib
import datetime
import math
from collections.abc import Mapping, Sequence
from typing import Any

from xlsxwriter.exceptions import OverlappingRange

from configurator.documents.check_report.workbooks.changes import (
    COLOURS,
    OWN_FILL_SIGN,
    CannotKeepError,
    NewSheet,
    SheetChanges,
)
from configurator.documents.check_report.workbooks.copied import StoredCell, stored, stored_text
from configurator.documents.check_report.workbooks.legal import (
    WIDEST_COLUMN,
    check_changes,
    check_room,
    is_like_a_formula,
    legal_name,
    legal_text,
    legal_value,
)
from configurator.documents.check_report.workbooks.merges import split_merges
from configurator.documents.check_report.workbooks.places import area_size, places_in
from configurator.documents.workbook import HIGHEST_ROW, Book, lines_needed, row_height
from configurator.errors import InputError
from configurator.reading.formats.sheet import Merge, Place, Sheet
from configurator.reading.values.cells import Broken, Cell, exact_text, text_of

_NARROWEST, _WIDEST, _PARAGRAPH_WIDTH, _PAGE_WIDTH = 9, 32, 60, 100
_PRINTED_WIDTH = 190  # characters on a page, at about 8 points
_MARGIN = 0.4  # inches
_LARGEST_MERGE = 20_000  # cells


def fresh_workbook(
    sheets: Sequence[Sheet],
    changes: Mapping[str, SheetChanges],
    added: Sequence[NewSheet],
    *,
    default_name: str = "Sheet",
) -> bytes:
    """`changes` go by each sheet's own name. Raises `InputError` if a cell would be outside a worksheet."""
    book, waiting = Book(), dict(changes)
    copies = [(sheet, waiting.pop(sheet.name, SheetChanges())) for sheet in sheets]
    copies += [(Sheet(new.name), new.as_changes()) for new in added]
    shown = next((at for at, (sheet, _) in enumerate(copies) if not sheet.hidden), 0)
    for at, (sheet, sheet_changes) in enumerate(copies):
        page = book.book.add_worksheet(legal_name(sheet.name, book.book.sheetnames, default_name))
        page.set_landscape()
        page.set_margins(left=_MARGIN, right=_MARGIN)
        if at == shown:
            page.activate()
            page.set_first_sheet()
        elif sheet.hidden:
            page.hide()
        try:
            _Copy(book, page, sheet, sheet_changes).write()
        except CannotKeepError as error:
            raise InputError(error.text) from None
    return book.close()


class _Copy:
    def __init__(self, book: Book, page: Any, sheet: Sheet, changes: SheetChanges) -> None:
        self._book, self._page, self._sheet, self._changes = book, page, sheet, changes
        self._cells: dict[Place, Cell] = {(row, at): cell for row in sheet.rows for at, cell in sheet.filled(row)}
        self._struck = dict(sheet.struck)
        check_changes(changes)
        places = [*self._cells, *sheet.struck, *sheet.comments]
        check_room((row for row, _ in places), (column for _, column in places))
        merges = _clipped(sheet.merges, [*places, *changes.cells])
        undone, self._marks = split_merges(merges, changes)
        self._merges = [area for area in merges if area not in undone]
        for area in undone:
            corner, *others = places_in(area)
            self._cells.update(dict.fromkeys(others, self._cells.get(corner)))
            if corner in self._struck:
                self._struck.update(dict.fromkeys(others, self._struck[corner]))
        # A short paragraph runs on over the empty cells beside it, and any other is wrapped.
        answered = {row for row, _ in changes.cells}
        texts = {row: text_of(sheet.cell(row, 0)) for row in sheet.paragraphs - answered}
        self._running = {row for row, text in texts.items() if len(text) <= _PAGE_WIDTH and "\n" not in text}

    def write(self) -> None:
        for area in self._merges:
            with contextlib.suppress(OverlappingRange):  # Excel would call the file damaged
                self._page.merge_range(*area, "", self._book.style())
        for place in sorted({*self._cells, *self._struck, *self._marks, *self._changes.cells}):
            self._write_cell(place)
        for place, comment in self._sheet.comments.items():
            self._page.write_comment(*place, legal_text(comment))
        self._set_sizes()

    def _shown(self, place: Place) -> str:
        return f"{self._struck.get(place, '')} {text_of(self._cells.get(place))}".strip()

    def _set_sizes(self) -> None:
        sheet, changes = self._sheet, self._changes
        spans = {(area.top, area.left): area for area in self._merges}
        texts = {place: self._shown(place) for place in {*self._cells, *self._struck} if place[0] not in self._running}
        widths: dict[int, float] = dict.fromkeys(sheet.hidden_columns, _NARROWEST)
        for (row, column), text in texts.items():
            if (row, column) not in spans or spans[row, column].right == column:
                widest = _PARAGRAPH_WIDTH if row in sheet.paragraphs else _WIDEST
                widths[column] = max(widths.get(column, _NARROWEST), min(len(text) * 1.1 + 2, widest))
        for column, least in changes.widths.items():
            widths[column] = min(max(widths.get(column, 1), least), WIDEST_COLUMN)
        for column, width in widths.items():
            hidden = column in sheet.hidden_columns and column not in changes.widths
            self._page.set_column(column, column, width, None, {"hidden": hidden})
        self._fit_pages(widths)
        heights = dict(changes.heights)
        for (row, column), text in texts.items():
            # Not every spreadsheet fits a row to its text when the file is opened.
            area = spans.get((row, column))
            room = sum(widths.get(at, _NARROWEST) for at in range(column, area.right + 1)) if area else widths[column]
            if (lines := lines_needed(text, room) / (area.bottom - row + 1 if area else 1)) > 1:
                heights[row] = max(heights.get(row, 0), row_height(lines))
        for row in {*heights, *sheet.hidden_rows}:
            height = min(max(heights[row], row_height(1)), HIGHEST_ROW) if row in heights else None
            self._page.set_row(row, height, None, {"hidden": row in sheet.hidden_rows})

    def _fit_pages(self, widths: Mapping[int, float]) -> None:
        """A wide sheet goes on further pages, each with the first column, before its print becomes too small."""
        pages = math.ceil(sum(widths.values()) / _PRINTED_WIDTH) or 1
        self._page.fit_to_pages(pages, 0)
        if pages > 1:
            self._page.repeat_columns(0)

    def _write_cell(self, place: Place) -> None:
        written, struck = self._changes.cells.get(place), self._struck.get(place)
        look: dict[str, object] = {"text_wrap": False} if place[0] in self._running else {}
        if written is None:
            content = stored_text(self._shown_exactly(place)) if struck else stored(self._cells.get(place))
        else:
            content, struck = StoredCell(legal_value(written.value)), None
            look["quote_prefix"] = is_like_a_formula(content.value)
            if written.look == "head":
                look |= {"bold": True, "font_color": "white"}
            if written.look in COLOURS:
                # xlsxwriter swaps the two colours of a solid fill.
                look |= {"pattern": 1, "bg_color": f"#{COLOURS[written.look]}", "fg_color": f"#{OWN_FILL_SIGN}"}
        if mark := self._marks.get(place):
            look.pop("fg_color", None)
            look["bg_color"] = f"#{COLOURS[mark]}"
        value, cut = content.value, len(legal_text(struck or ""))
        if struck and not str(value)[cut:]:
            look["font_strikeout"] = True
        style = self._book.style("text", num_format=content.number_format, **look)
        if struck and isinstance(value, str) and value[cut:]:
            self._page.write_rich_string(*place, self._book.style(font_strikeout=True), value[:cut], value[cut:], style)
        else:
            self._write_value(place, value, style)

    def _shown_exactly(self, place: Place) -> str:
        return " ".join(filter(None, (self._struck[place], exact_text(self._cells.get(place)))))

    def _write_value(self, place: Place, value: Cell, style: Any) -> None:
        if isinstance(value, Broken):
            self._page.write_formula(*place, f"={value.text or 'NA()'}", style, value.text)
        elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            self._page.write_datetime(*place, value, style)
        elif not isinstance(value, str):
            self._page.write(*place, value, style)
        elif value.startswith("<r>"):  # older releases of xlsxwriter take this for their own markup
            self._page.write_rich_string(*place, value[:1], self._book.style(), value[1:], style)
        else:
            self._page.write_string(*place, value, style)


def _clipped(merges: Sequence[Merge], places: Sequence[Place]) -> list[Merge]:
    """xlsxwriter writes each cell of a merged area, so a vast one ends where the cells do."""
    bottom, right = (max((place[axis] for place in places), default=0) for axis in (0, 1))
    clipped = (
        area._replace(bottom=min(area.bottom, bottom), right=min(area.right, right))
        if area_size(area) > _LARGEST_MERGE
        else area
        for area in merges
    )
    return [area for area in clipped if area.top <= area.bottom and area.left <= area.right and area_size(area) > 1]

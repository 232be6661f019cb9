"""Builds a new workbook from the sheets of any file, with each cell at its old address and our changes on top."""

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
    Look,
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
from configurator.documents.check_report.workbooks.places import area_size, places_in, split_merges
from configurator.documents.workbook import CHARACTER_WIDTH, HIGHEST_ROW, Book, lines_needed, row_height
from configurator.errors import InputError
from configurator.reading.formats.sheet import Merge, Place, Sheet
from configurator.reading.values.cells import Broken, Cell, exact_text, text_of

# Widths are in characters.
_NARROWEST = 9
_WIDEST = 32
_PARAGRAPH_WIDTH = 60
_PAGE_WIDTH = 100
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
    """Copies `sheets` with their `changes`, which go by sheet name, and appends the `added` sheets.

    Raises `InputError` if a cell would be outside a worksheet.
    """
    book = Book()
    unused_changes = dict(changes)
    copies = [(sheet, unused_changes.pop(sheet.name, SheetChanges())) for sheet in sheets]
    copies += [(Sheet(new.name), new.as_changes()) for new in added]
    first_visible = next((index for index, (sheet, _) in enumerate(copies) if not sheet.hidden), 0)
    for index, (sheet, sheet_changes) in enumerate(copies):
        page = book.book.add_worksheet(legal_name(sheet.name, book.book.sheetnames, default_name))
        page.set_landscape()
        page.set_margins(left=_MARGIN, right=_MARGIN)
        if index == first_visible:
            page.activate()
            page.set_first_sheet()
        elif sheet.hidden:
            page.hide()
        try:
            _SheetCopy(book, page, sheet, sheet_changes).write()
        except CannotKeepError as error:
            raise InputError(error.text) from None
    return book.close()


class _SheetCopy:
    """Writes one sheet, with its changes, into an xlsxwriter worksheet."""

    def __init__(self, book: Book, page: Any, sheet: Sheet, changes: SheetChanges) -> None:
        self._book, self._page, self._sheet, self._changes = book, page, sheet, changes
        self._cells: dict[Place, Cell] = {
            (row, column): cell for row in sheet.rows for column, cell in sheet.filled(row)
        }
        self._struck = dict(sheet.struck)
        check_changes(changes)
        places = [*self._cells, *sheet.struck, *sheet.comments]
        check_room((row for row, _ in places), (column for _, column in places))
        merges = _clipped(sheet.merges, [*places, *changes.cells])
        undone, self._marks = split_merges(merges, changes)
        self._merges = [area for area in merges if area not in undone]
        for area in undone:
            self._fill_from_corner(area)
        # A short paragraph runs on over the empty cells beside it, and any other is wrapped.
        answered = {row for row, _ in changes.cells}
        texts = {row: text_of(sheet.cell(row, 0)) for row in sheet.paragraphs - answered}
        self._unwrapped_rows = {row for row, text in texts.items() if len(text) <= _PAGE_WIDTH and "\n" not in text}

    def _fill_from_corner(self, area: Merge) -> None:
        """Gives every cell of a merged area that comes apart the value that the whole area showed."""
        corner, *others = places_in(area)
        self._cells.update(dict.fromkeys(others, self._cells.get(corner)))
        if corner in self._struck:
            self._struck.update(dict.fromkeys(others, self._struck[corner]))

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
        merge_at = {(area.top, area.left): area for area in self._merges}
        places = {*self._cells, *self._struck}
        texts = {(row, column): self._shown((row, column)) for row, column in places if row not in self._unwrapped_rows}
        widths = self._set_widths(texts, merge_at)
        self._fit_pages(widths)
        self._set_heights(texts, merge_at, widths)

    def _set_widths(self, texts: Mapping[Place, str], merge_at: Mapping[Place, Merge]) -> dict[int, float]:
        """Fits each column to its longest text, up to a limit, and returns the widths."""
        sheet, changes = self._sheet, self._changes
        widths: dict[int, float] = dict.fromkeys(sheet.hidden_columns, _NARROWEST)
        for (row, column), text in texts.items():
            area = merge_at.get((row, column))
            if area is None or area.right == column:
                widest = _PARAGRAPH_WIDTH if row in sheet.paragraphs else _WIDEST
                needed = min(len(text) * CHARACTER_WIDTH + 2, widest)
                widths[column] = max(widths.get(column, _NARROWEST), needed)
        for column, least in changes.widths.items():
            widths[column] = min(max(widths.get(column, 1), least), WIDEST_COLUMN)
        for column, width in widths.items():
            hidden = column in sheet.hidden_columns and column not in changes.widths
            self._page.set_column(column, column, width, None, {"hidden": hidden})
        return widths

    def _set_heights(
        self, texts: Mapping[Place, str], merge_at: Mapping[Place, Merge], widths: Mapping[int, float]
    ) -> None:
        """Fits each row to its text, since not every spreadsheet does so when it opens the file."""
        heights = dict(self._changes.heights)
        for (row, column), text in texts.items():
            if area := merge_at.get((row, column)):
                width = sum(widths.get(spanned, _NARROWEST) for spanned in range(column, area.right + 1))
                lines = lines_needed(text, width) / (area.bottom - row + 1)
            else:
                lines = lines_needed(text, widths[column])
            if lines > 1:
                heights[row] = max(heights.get(row, 0), row_height(lines))
        for row in {*heights, *self._sheet.hidden_rows}:
            height = min(max(heights[row], row_height(1)), HIGHEST_ROW) if row in heights else None
            self._page.set_row(row, height, None, {"hidden": row in self._sheet.hidden_rows})

    def _fit_pages(self, widths: Mapping[int, float]) -> None:
        """A wide sheet goes on further pages, each with the first column, before its print becomes too small."""
        pages = math.ceil(sum(widths.values()) / _PRINTED_WIDTH) or 1
        self._page.fit_to_pages(pages, 0)
        if pages > 1:
            self._page.repeat_columns(0)

    def _write_cell(self, place: Place) -> None:
        row, _ = place
        properties: dict[str, object] = {"text_wrap": False} if row in self._unwrapped_rows else {}
        struck = ""
        if written := self._changes.cells.get(place):
            content = StoredCell(legal_value(written.value))
            properties["quote_prefix"] = is_like_a_formula(content.value)
            properties |= _format_properties(written.look)
        elif self._struck.get(place):
            struck = self._struck[place]
            content = stored_text(self._shown_exactly(place))
        else:
            content = stored(self._cells.get(place))
        if mark := self._marks.get(place):
            properties.pop("fg_color", None)
            properties["bg_color"] = f"#{COLOURS[mark]}"

        # A cell's struck-out words come first, and any that still hold follow them.
        value = content.value
        struck_length = len(legal_text(struck))
        if struck and len(str(value)) <= struck_length:
            properties["font_strikeout"] = True
        style = self._book.style("text", num_format=content.number_format, **properties)
        if struck and isinstance(value, str) and len(value) > struck_length:
            strikeout = self._book.style(font_strikeout=True)
            self._page.write_rich_string(*place, strikeout, value[:struck_length], value[struck_length:], style)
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


def _format_properties(look: Look) -> dict[str, object]:
    properties: dict[str, object] = {}
    if look == "head":
        properties |= {"bold": True, "font_color": "white"}
    if look in COLOURS:
        # xlsxwriter swaps the two colours of a solid fill.
        properties |= {"pattern": 1, "bg_color": f"#{COLOURS[look]}", "fg_color": f"#{OWN_FILL_SIGN}"}
    return properties


def _clipped(merges: Sequence[Merge], places: Sequence[Place]) -> list[Merge]:
    """Cuts a vast merged area off where the sheet's cells end, since xlsxwriter writes every cell of it."""
    bottom = max((row for row, _ in places), default=0)
    right = max((column for _, column in places), default=0)
    clipped = []
    for area in merges:
        if area_size(area) > _LARGEST_MERGE:
            area = area._replace(bottom=min(area.bottom, bottom), right=min(area.right, right))
        if area.top <= area.bottom and area.left <= area.right and area_size(area) > 1:
            clipped.append(area)
    return clipped

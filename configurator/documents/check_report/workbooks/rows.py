"""Applies changes to a sheet's rows as they stream by. A row or a cell that need not change stays as it was."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import deepcopy

from configurator.documents.check_report.workbooks.changes import Mark, SheetChanges, WrittenMarks
from configurator.documents.check_report.workbooks.columns import columns_of, sheet_defaults
from configurator.documents.check_report.workbooks.formulas import Formulas, drop_formula
from configurator.documents.check_report.workbooks.legal import is_like_a_formula, legal_value
from configurator.documents.check_report.workbooks.markup import (
    Element,
    add_child,
    escaped,
    new_batch,
    required,
    update,
)
from configurator.documents.check_report.workbooks.places import places_in, reference_to
from configurator.documents.check_report.workbooks.styles import MarkStyles
from configurator.documents.workbook import HIGHEST_ROW
from configurator.reading.formats.sheet import Merge, Place
from configurator.reading.formats.workbooks.xlsx import LEAST_VISIBLE_HEIGHT
from configurator.reading.formats.workbooks.xlsx_parts import column_number, is_on, place_of

_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NEW_ROWS_IN_A_BATCH = 1000


def _row_number(row: Element, previous: int) -> int:
    """A row need not state its number, nor a cell its address. Each then follows the one before."""
    number = previous + 1
    if stated := row.get("r"):
        number = int(stated) - 1
    elif len(row) and (reference := row[0].get("r")):
        number = place_of(reference)[0]
    if number <= previous:
        raise ValueError("its rows are out of order")
    return number


def _cells_by_column(row: Element) -> dict[int, Element]:
    cells, previous = {}, -1
    for cell in row.iterchildren("{*}c"):
        column = previous + 1
        if reference := cell.get("r"):
            column = column_number(reference.rstrip("0123456789"))
        if column <= previous:
            raise ValueError("its cells are out of order")
        cells[column], previous = cell, column
    return cells


class SheetRows:
    """`sheet` is all but the rows. Each cell of an `undone` merged area gets the value of its corner."""

    def __init__(
        self,
        sheet: Element,
        styles: MarkStyles,
        changes: SheetChanges,
        undone: Iterable[Merge],
        marks: Mapping[Place, Mark],
    ) -> None:
        self._styles, self._changes, self._marks = styles, changes, marks
        self._sheet_data = required(sheet, "sheetData")
        self._columns, self._defaults = columns_of(sheet), sheet_defaults(sheet)
        self._corners = {place: (area.top, area.left) for area in undone for place in places_in(area)}
        self._corner_cells: dict[Place, Element] = {}
        self.formulas = Formulas({*changes.cells, *(at for at, corner in self._corners.items() if at != corner)})
        self.places = {*changes.cells, *marks, *self._corners}
        self._wanted: dict[int, set[int]] = defaultdict(set, {row: set() for row in changes.heights})
        for row, column in self.places:
            self._wanted[row].add(column)

    def amended(self, batches: Iterable[Element]) -> Iterator[Element]:
        waiting, number = sorted(self._wanted, reverse=True), -1
        for batch in batches:
            may_change = self._styles.has_marks(batch) or batch.find(".//{*}f") is not None
            # Some sheets have a million styled rows below their lines, and those are not gone through one by one.
            last = int(batch[-1].get("r", "0")) - 1 if len(batch) else -1
            if last > number and not may_change and not (waiting and waiting[-1] <= last):
                number = last
                yield batch
                continue
            for row in list(batch):
                number = _row_number(row, number)
                while waiting and waiting[-1] <= number:
                    if (missing := waiting.pop()) < number:
                        row.addprevious(self._new_row(batch, missing))
                if may_change or number in self._wanted:
                    self._amend_row(row, number)
            yield batch
        while waiting:
            batch = new_batch(self._sheet_data)
            while waiting and len(batch) < _NEW_ROWS_IN_A_BATCH:
                self._new_row(batch, waiting.pop())
            yield batch

    def _new_row(self, batch: Element, number: int) -> Element:
        row = add_child(batch, "row", r=str(number + 1))
        if is_on(self._defaults.get("zeroHeight")):
            row.set("hidden", "1")
        self._amend_row(row, number)
        return row

    def _amend_row(self, row: Element, number: int) -> None:
        cells, wanted = _cells_by_column(row), self._wanted.get(number, set())
        self._add_cells(row, number, cells, wanted - cells.keys())
        for column in sorted(wanted):
            if self._corners.get((number, column)) == (number, column):
                self._corner_cells[number, column] = drop_formula(deepcopy(cells[column]))
        formulas = {formula.getparent(): formula for formula in row.iter("{*}f")}
        for column, cell in cells.items():
            if cell in formulas:
                self.formulas.mend(cell, formulas[cell], (number, column))
            if column in wanted or self._styles.marks:
                self._amend_cell(cell, (number, column))
        if wanted and (spans := [int(edge) for edge in row.get("spans", "").replace(":", " ").split()]):
            row.set("spans", f"{min(*spans, min(cells) + 1)}:{max(*spans, max(cells) + 1)}")
        if number in self._wanted:
            row.set("r", str(number + 1))
            self._heighten(row, number)

    def _add_cells(self, row: Element, number: int, cells: dict[int, Element], columns: Collection[int]) -> None:
        """An empty cell shows the style of its row or column, so a new one starts with that."""
        old_columns, old_children = list(cells), list(row)
        for column in sorted(columns):
            cell = cells[column] = add_child(row, "c", r=reference_to(number, column))
            style = row.get("s") if is_on(row.get("customFormat")) else self._columns[column].get("style")
            if style and style != "0":
                cell.set("s", style)
            if (at := bisect(old_columns, column)) < len(old_children):
                old_children[at].addprevious(cell)

    def _heighten(self, row: Element, number: int) -> None:
        """A row that fitted itself to its text still does, and one of almost no height is hidden."""
        least = min(self._changes.heights.get(number, 0), HIGHEST_ROW)
        height = float(row.get("ht") or float(self._defaults.get("defaultRowHeight", "0")) or 15)
        if LEAST_VISIBLE_HEIGHT <= height < least:
            row.set("ht", str(least))
            if is_on(self._defaults.get("customHeight")):
                row.set("customHeight", "1")

    def _amend_cell(self, cell: Element, place: Place) -> None:
        if written := self._changes.cells.get(place):
            self._write(cell, written, place)
        elif (corner := self._corners.get(place, place)) != place:
            copy = deepcopy(self._corner_cells[corner])
            cell.clear()
            cell.attrib.update(copy.attrib)
            cell.set("r", reference_to(*place))
            cell.extend(copy)
        old = int(cell.get("s", "0"))
        style = self._styles.unmarked(old)
        if mark := self._marks.get(place):
            style = self._styles.marked(style, mark)
        if style != old:
            update(cell, s=style or None)

    def _write(self, cell: Element, written: WrittenMarks, place: Place) -> None:
        value = legal_value(written.value)
        cell.clear()
        cell.set("r", reference_to(*place))
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            text = add_child(add_child(cell, "is"), "t")
            text.set(_XML_SPACE, "preserve")
            text.text = escaped(value)
        elif value is not None:
            add_child(cell, "v").text = repr(float(value)).removesuffix(".0")
        cell.set("s", str(self._styles.own(written.look, is_like_a_formula(value))))

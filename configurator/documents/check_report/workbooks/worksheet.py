"""Applies our changes to the XML of one sheet. A row or a cell that need not change stays as it was.

The sheet is read twice and never held whole: first for what surrounds its rows, since the merged areas come after
them, and then for the rows, which are rewritten as they stream by.
"""

import itertools
from bisect import bisect
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import deepcopy

from configurator.documents.check_report.workbooks.changes import Mark, SheetChanges, WrittenCell
from configurator.documents.check_report.workbooks.filters import extend_filter
from configurator.documents.check_report.workbooks.legal import (
    COLUMNS,
    WIDEST_COLUMN,
    check_changes,
    is_like_a_formula,
    legal_value,
)
from configurator.documents.check_report.workbooks.markup import (
    Element,
    XmlStream,
    add_child,
    escaped,
    new_batch,
    remove,
    required,
    serialized_sheet,
    update,
)
from configurator.documents.check_report.workbooks.package import Package
from configurator.documents.check_report.workbooks.places import (
    Places,
    area_of,
    places_in,
    range_of,
    reference_to,
    split_merges,
)
from configurator.documents.check_report.workbooks.styles import CellStyles
from configurator.documents.workbook import HIGHEST_ROW, LINE_HEIGHT
from configurator.reading.formats.sheet import Merge, Place
from configurator.reading.formats.workbooks.xlsx import LEAST_VISIBLE_HEIGHT
from configurator.reading.formats.workbooks.xlsx_parts import column_number, is_on, place_of

_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NEW_ROWS_IN_A_BATCH = 1000
_PADDING = 1.15  # characters, which a column has beyond the sheet's base width


def amend_sheet(
    package: Package, part: str, styles: CellStyles, changes: SheetChanges, filter_name: Element | None = None
) -> bool:
    """Applies the changes to the sheet in `part`, and returns whether that removed a formula.

    `filter_name` is the workbook's hidden name for the sheet's AutoFilter.
    """
    check_changes(changes)
    stream = XmlStream(package.chunks(part))
    # A list, since the stream must run to its end before it has a root.
    marks_by_batch = [styles.has_marks(batch) for batch in stream.batches()]
    if not any(marks_by_batch) and changes == SheetChanges():
        return False
    sheet = stream.root
    merges = [area_of(merge.get("ref", "")) for merge in sheet.iterfind("{*}mergeCells/{*}mergeCell")]
    undone, marks = split_merges(merges, changes)
    rows = _SheetRows(sheet, styles, changes, undone, marks)
    _widen_columns(sheet, changes.widths)
    _extend_dimension(sheet, rows.places)
    _unmerge(sheet, undone)
    extend_filter(sheet, filter_name, changes)
    package.put(part, serialized_sheet(sheet, rows.amended(XmlStream(package.chunks(part)).batches())))
    return rows.formulas.removed


def _extend_dimension(sheet: Element, places: Collection[Place]) -> None:
    """Extends the range that the sheet declares as used over the cells that we write."""
    dimension = sheet.find("{*}dimension")
    if dimension is None or not places:
        return
    old = range_of(dimension.get("ref"))
    if old is None:
        remove(dimension)  # it is optional
        return
    rows, columns = zip(*places, (old.top, old.left), (old.bottom, old.right), strict=True)
    dimension.set("ref", f"{reference_to(max(min(rows), 0), min(columns))}:{reference_to(max(rows), max(columns))}")


def _unmerge(sheet: Element, undone: Collection[Merge]) -> None:
    merges = sheet.find("{*}mergeCells")
    if merges is None or not undone:
        return
    for merge in list(merges):
        if range_of(merge.get("ref")) in undone:
            remove(merge)
    merges.set("count", str(len(merges)))
    if len(merges) == 0:
        remove(merges)  # Excel calls an empty list damaged


def _row_number(row: Element, previous: int) -> int:
    """Returns a row's index. A row that states no number, itself or in its first cell, follows the previous one."""
    number = previous + 1
    if stated := row.get("r"):
        number = int(stated) - 1
    elif len(row) and row[0].get("r"):
        number, _ = place_of(row[0].get("r", ""))
    if number <= previous:
        raise ValueError("its rows are out of order")
    return number


def _cells_by_column(row: Element) -> dict[int, Element]:
    cells = {}
    previous = -1
    for cell in row.iterchildren("{*}c"):
        column = previous + 1
        if reference := cell.get("r"):
            column = column_number(reference.rstrip("0123456789"))
        if column <= previous:
            raise ValueError("its cells are out of order")
        cells[column] = cell
        previous = column
    return cells


def _extend_spans(row: Element, columns: Collection[int]) -> None:
    """A row may state the columns that it uses, as in spans="1:6". If it does, they must take in our cells."""
    edges = [int(edge) for edge in row.get("spans", "").replace(":", " ").split()]
    if edges:
        row.set("spans", f"{min(*edges, min(columns) + 1)}:{max(*edges, max(columns) + 1)}")


def _drop_formula(cell: Element) -> Element:
    """Removes a cell's formula. The cell keeps the value that was last calculated."""
    for formula in cell.findall("{*}f"):
        cell.remove(formula)
    return update(cell, cm=None)


class _Formulas:
    """Keeps a sheet's other formulas working when one is written over. Cells must come in the sheet's order."""

    def __init__(self, written: Collection[Place]) -> None:
        self._written = written
        self._places = Places(written)
        # The text and the cell of each shared formula whose first cell was written over, by its group.
        self._orphaned: dict[str, tuple[str, str]] = {}
        self.removed = False

    def mend(self, cell: Element, formula: Element, place: Place) -> None:
        kind, group, reference = formula.get("t"), formula.get("si", ""), formula.get("ref")
        if place in self._written:
            self.removed = True
            if kind == "shared" and formula.text:
                self._orphaned[group] = formula.text, reference_to(*place)
        elif kind in ("array", "dataTable") and reference and self._places.within(area_of(reference)):
            # Excel would fill the whole area again, over what was written.
            self.removed = True
            _drop_formula(cell)
        elif kind == "shared" and group in self._orphaned:
            from openpyxl.formula.translate import Translator

            # Only the first cell of a shared formula has its text, and that cell is gone.
            text, origin = self._orphaned[group]
            formula.text = Translator(f"={text}", origin).translate_formula(reference_to(*place))[1:]
            update(formula, t=None, si=None, ref=None)


class _SheetRows:
    """Rewrites the rows of one sheet.

    `sheet` is its XML without the rows. `undone` are the merged areas that come apart: each of their cells gets the
    value of the area's top left corner.
    """

    def __init__(
        self,
        sheet: Element,
        styles: CellStyles,
        changes: SheetChanges,
        undone: Iterable[Merge],
        marks: Mapping[Place, Mark],
    ) -> None:
        self._styles, self._changes, self._marks = styles, changes, marks
        self._sheet_data = required(sheet, "sheetData")
        self._columns, self._defaults = _columns_of(sheet), _sheet_defaults(sheet)
        self._corners = {place: (area.top, area.left) for area in undone for place in places_in(area)}
        self._corner_cells: dict[Place, Element] = {}
        filled_from_corner = (place for place, corner in self._corners.items() if place != corner)
        self.formulas = _Formulas({*changes.cells, *filled_from_corner})
        self.places = {*changes.cells, *marks, *self._corners}
        self._columns_to_change: dict[int, set[int]] = defaultdict(set, {row: set() for row in changes.heights})
        for row, column in self.places:
            self._columns_to_change[row].add(column)

    def amended(self, batches: Iterable[Element]) -> Iterator[Element]:
        """Yields each batch of rows with the changes made. A row that the sheet lacks is inserted in its place."""
        pending = deque(sorted(self._columns_to_change))
        number = -1
        for batch in batches:
            has_marks_or_formulas = self._styles.has_marks(batch) or batch.find(".//{*}f") is not None
            last = int(batch[-1].get("r", "0")) - 1 if len(batch) else -1
            has_changes = bool(pending) and pending[0] <= last
            if last > number and not has_marks_or_formulas and not has_changes:
                # Some sheets have a million styled rows below their lines, too many to go through one by one.
                number = last
            else:
                number = self._amend_batch(batch, number, pending, every_row=has_marks_or_formulas)
            yield batch
        while pending:
            batch = new_batch(self._sheet_data)
            while pending and len(batch) < _NEW_ROWS_IN_A_BATCH:
                self._new_row(batch, pending.popleft())
            yield batch

    def _amend_batch(self, batch: Element, number: int, pending: deque[int], every_row: bool) -> int:
        """Amends the rows that follow row `number`, takes them off `pending`, and returns the number of the last."""
        for row in list(batch):
            number = _row_number(row, number)
            while pending and pending[0] <= number:
                wanted = pending.popleft()
                if wanted < number:
                    row.addprevious(self._new_row(batch, wanted))
            if every_row or number in self._columns_to_change:
                self._amend_row(row, number)
        return number

    def _new_row(self, batch: Element, number: int) -> Element:
        row = add_child(batch, "row", r=str(number + 1))
        if is_on(self._defaults.get("zeroHeight")):
            row.set("hidden", "1")
        self._amend_row(row, number)
        return row

    def _amend_row(self, row: Element, number: int) -> None:
        cells = _cells_by_column(row)
        wanted = self._columns_to_change.get(number, set())
        self._add_cells(row, number, cells, wanted - cells.keys())
        for column in sorted(wanted):
            if self._corners.get((number, column)) == (number, column):
                self._corner_cells[number, column] = _drop_formula(deepcopy(cells[column]))
        formulas = {formula.getparent(): formula for formula in row.iter("{*}f")}
        for column, cell in cells.items():
            if cell in formulas:
                self.formulas.mend(cell, formulas[cell], (number, column))
            if column in wanted or self._styles.mark_styles:
                self._amend_cell(cell, (number, column))
        if wanted:
            _extend_spans(row, cells)
        if number in self._columns_to_change:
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
            position = bisect(old_columns, column)
            if position < len(old_children):
                old_children[position].addprevious(cell)

    def _heighten(self, row: Element, number: int) -> None:
        """Makes a row high enough for our text. A row of almost no height counts as hidden, and stays so."""
        least = min(self._changes.heights.get(number, 0), HIGHEST_ROW)
        if stated := row.get("ht"):
            height = float(stated)
        else:
            height = float(self._defaults.get("defaultRowHeight", "0")) or LINE_HEIGHT
        if LEAST_VISIBLE_HEIGHT <= height < least:
            row.set("ht", str(least))
            if is_on(self._defaults.get("customHeight")):
                row.set("customHeight", "1")

    def _amend_cell(self, cell: Element, place: Place) -> None:
        if written := self._changes.cells.get(place):
            self._write(cell, written, place)
        elif self._corners.get(place, place) != place:
            copy = deepcopy(self._corner_cells[self._corners[place]])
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

    def _write(self, cell: Element, written: WrittenCell, place: Place) -> None:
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
        cell.set("s", str(self._styles.for_our_cell(written.look, is_like_a_formula(value))))


def _sheet_defaults(sheet: Element) -> dict[str, str]:
    """Returns the attributes that give the sheet's default column width and row height."""
    return {str(name): str(value) for element in sheet.iterfind("{*}sheetFormatPr") for name, value in element.items()}


def _columns_of(sheet: Element) -> list[dict[str, str]]:
    """Returns the attributes of each column, by its index. Where ranges overlap, the later one holds."""
    columns: list[dict[str, str]] = [{}] * COLUMNS
    for span in sheet.iterfind("{*}cols/{*}col"):
        attributes = {str(name): str(value) for name, value in span.items()}
        first, last = max(int(attributes["min"]), 1) - 1, min(int(attributes["max"]), COLUMNS)
        columns[first:last] = [attributes] * (last - first)
    return columns


def _widen_columns(sheet: Element, widths: Mapping[int, float]) -> None:
    """Unhides these columns, and makes each at least as wide as `widths` says."""
    if not widths:
        return
    columns, defaults = _columns_of(sheet), _sheet_defaults(sheet)
    default_width = defaults.get("defaultColWidth") or float(defaults.get("baseColWidth", "8")) + _PADDING
    for column, least in widths.items():
        kept = {name: value for name, value in columns[column].items() if name not in ("hidden", "bestFit")}
        width = min(max(float(kept.get("width", default_width)), least), WIDEST_COLUMN)
        columns[column] = kept | {"width": f"{width:.15g}", "customWidth": "1"}
    _store_columns(sheet, columns)


def _store_columns(sheet: Element, columns: list[dict[str, str]]) -> None:
    """Replaces the sheet's list of columns. Neighbours with the same attributes become one range."""
    for old in sheet.findall("{*}cols"):
        sheet.remove(old)
    spans = add_child(sheet, "cols")
    required(sheet, "sheetData").addprevious(spans)
    first = 1
    for attributes, run in itertools.groupby(columns):
        count = len(list(run))
        if attributes:
            update(add_child(spans, "col", **attributes), min=first, max=first + count - 1)
        first += count

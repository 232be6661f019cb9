"""Extends a sheet's AutoFilter and its Excel tables over our columns, so that a sort keeps each line whole."""

from collections.abc import Collection

from xlsxwriter.utility import xl_range_abs

from configurator.documents.check_report.workbooks.changes import CannotKeepError, SheetChanges
from configurator.documents.check_report.workbooks.markup import Element, add_child, escaped, required
from configurator.documents.check_report.workbooks.places import area_of, range_of, reference_to
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge
from configurator.reading.formats.workbooks.xlsx_parts import unescaped


def extend_filter(sheet: Element, name: Element | None, changes: SheetChanges) -> None:
    """Extends the sheet's AutoFilter, and the hidden `name` that repeats its range, as in `Lines!$A$1:$F$9`."""
    area = filter_range(sheet)
    if area is None or area not in changes.filtered:
        return
    right = _last_column(area, changes.filtered[area])
    _extend_ranges(sheet, area, right)
    if name is not None and name.text:
        sheet_name, mark, reference = name.text.rpartition("!")
        name.text = sheet_name + mark + _extended(reference, area, right)


def filter_range(sheet: Element) -> Merge | None:
    auto_filter = sheet.find("{*}autoFilter")
    return None if auto_filter is None else range_of(auto_filter.get("ref"))


def extend_table(table: Element, changes: SheetChanges) -> list[str]:
    """Extends an Excel table over our columns. Returns the headers that it had before and has no longer.

    A table repeats its headers in a part of its own. Excel calls the file damaged if they differ from the cells, or if
    two differ only in case. So a header of ours that the customer uses too gets a space at its end, in `changes`.
    """
    if table.get("headerRowCount") == "0":
        return []
    area = area_of(table.get("ref", ""))
    column_list = required(table, "tableColumns")
    old_names = {column: unescaped(entry.get("name", "")) for column, entry in enumerate(column_list, area.left)}
    our_columns = _our_columns(area, old_names, changes)
    is_filled_by_query = table.get("tableType", "worksheet") != "worksheet"  # the query lists the columns too
    if not our_columns or is_filled_by_query:
        return []

    right = _last_column(area, our_columns)
    entries = dict(enumerate(column_list, area.left))
    for column in range(area.right + 1, right + 1):
        next_id = max(int(entry.get("id", "0")) for entry in column_list) + 1
        entries[column] = add_child(column_list, "tableColumn", id=str(next_id))
    taken = {name.lower() for column, name in old_names.items() if column not in our_columns}
    for column in sorted(our_columns & entries.keys()):
        header = changes.cells[area.top, column]
        name = _unique_name(str(header.value), taken)
        taken.add(name.lower())
        entries[column].set("name", escaped(name))
        changes.cells[area.top, column] = header._replace(value=name)
    column_list.set("count", str(len(column_list)))
    table.set("ref", _extended(table.get("ref", ""), area, right))
    _extend_ranges(table, area, right)
    return [name for name in old_names.values() if name.lower() not in taken]


def _our_columns(area: Merge, old_names: dict[int, str], changes: SheetChanges) -> set[int]:
    """Returns the columns that we add to a table. Raises if the changes would rename any other of its columns."""
    written = {column: cell.value for (row, column), cell in changes.cells.items() if row == area.top}
    ours = {column for column in changes.filtered.get(area, ()) if written.get(column)}
    for column, name in old_names.items():
        if column in written and column not in ours and written[column] != name:
            raise CannotKeepError(Text("A header of one of its Excel tables would change."))
    return ours


def _unique_name(name: str, taken: Collection[str]) -> str:
    while name.lower() in taken:
        name += " "
    return name


def _last_column(area: Merge, our_columns: Collection[int]) -> int:
    """A range grows only over columns that adjoin it, since a sort would move whatever stands in a gap.

    >>> _last_column(area_of("A1:C9"), {3, 4, 6})
    4
    """
    right = area.right
    while right + 1 in our_columns:
        right += 1
    return right


def _extended(reference: str, area: Merge, right: int) -> str:
    """Moves the right edge of a reference, if it belongs to the filter over `area`.

    A filter's sort range and its hidden name have the filter's columns, though not always its rows.
    """
    old = range_of(reference)
    if not old:
        return reference
    has_same_columns = (old.left, old.right) == (area.left, area.right)
    starts_in_filter = area.top <= old.top <= area.bottom + 1
    if not (has_same_columns and starts_in_filter):
        return reference
    if "$" in reference:
        return str(xl_range_abs(old.top, old.left, old.bottom, right))
    return f"{reference_to(old.top, old.left)}:{reference_to(old.bottom, right)}"


def _extend_ranges(parent: Element, area: Merge, right: int) -> None:
    for path in ("{*}autoFilter", "{*}autoFilter/{*}sortState", "{*}sortState"):
        for element in parent.iterfind(path):
            element.set("ref", _extended(element.get("ref", ""), area, right))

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
    """Excel repeats the range of a sheet's AutoFilter in a hidden `name`, as in `Lines!$A$1:$F$9`."""
    area = filter_range(sheet)
    if area is None or area not in changes.filtered:
        return
    right = _last_column(area, changes.filtered[area])
    _extend_ranges(sheet, area, right)
    if name is not None and name.text:
        sheet_name, mark, reference = name.text.rpartition("!")
        name.text = sheet_name + mark + _extended(reference, area, right)


def filter_range(sheet: Element) -> Merge | None:
    found = sheet.find("{*}autoFilter")
    return None if found is None else range_of(found.get("ref"))


def extend_table(table: Element, changes: SheetChanges) -> list[str]:
    """Gives the names that its columns no longer have.

    A table repeats its headers in a part of its own. Excel calls the file damaged if they differ from the cells, or if
    two are alike in any case. So a header of ours that the customer uses too gets a space at its end, in `changes`.
    """
    if table.get("headerRowCount") == "0":
        return []
    area, listing = area_of(table.get("ref", "")), required(table, "tableColumns")
    columns = dict(enumerate(listing, area.left))
    names = {at: unescaped(column.get("name", "")) for at, column in columns.items()}
    headers = {at: cell for (row, at), cell in changes.cells.items() if row == area.top}
    own = {at for at in changes.filtered.get(area, ()) if at in headers and headers[at].value}
    if any(headers[at].value != name for at, name in names.items() if at in headers and at not in own):
        raise CannotKeepError(Text("A header of one of its Excel tables would change."))
    # The columns of a table that a query fills are listed in the query too.
    if not own or table.get("tableType", "worksheet") != "worksheet":
        return []

    right = _last_column(area, own)
    for at in range(area.right + 1, right + 1):
        number = max(int(column.get("id", "0")) for column in listing) + 1
        columns[at] = add_child(listing, "tableColumn", id=str(number))
    taken = {name.lower() for at, name in names.items() if at not in own}
    for at in sorted(own & columns.keys()):
        name = str(headers[at].value)
        while name.lower() in taken:
            name += " "
        taken.add(name.lower())
        columns[at].set("name", escaped(name))
        changes.cells[area.top, at] = headers[at]._replace(value=name)
    listing.set("count", str(len(listing)))
    table.set("ref", _extended(table.get("ref", ""), area, right))
    _extend_ranges(table, area, right)
    return [name for name in names.values() if name.lower() not in taken]


def _last_column(area: Merge, own: Collection[int]) -> int:
    """A range grows only over columns that adjoin it, since a sort would move whatever stands in a gap.

    >>> _last_column(area_of("A1:C9"), {3, 4, 6})
    4
    """
    right = area.right
    while right + 1 in own:
        right += 1
    return right


def _extended(reference: str, area: Merge, right: int) -> str:
    """A filter's sort and its hidden name have its columns, though not always its rows."""
    old = range_of(reference)
    if not old or (old.left, old.right) != (area.left, area.right) or not area.top <= old.top <= area.bottom + 1:
        return reference
    if "$" in reference:
        return str(xl_range_abs(old.top, old.left, old.bottom, right))
    return f"{reference_to(old.top, old.left)}:{reference_to(old.bottom, right)}"


def _extend_ranges(parent: Element, area: Merge, right: int) -> None:
    for path in ("{*}autoFilter", "{*}autoFilter/{*}sortState", "{*}sortState"):
        for element in parent.iterfind(path):
            element.set("ref", _extended(element.get("ref", ""), area, right))

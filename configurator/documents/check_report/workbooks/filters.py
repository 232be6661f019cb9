"""Extends a sheet's AutoFilter and its Excel tables over our columns, so that a sort keeps each line whole."""

from collections.abc import Collection

from xlsxwriter.utility import xl_range_abs

from configurator.documents.check_report.workbooks.changes import CannotKeepError, SheetChanges
from configurator.documents.check_report.workbooks.markup import (
    Element,
    decoded,
    element_of,
    encoded,
    find_all,
    pattern,
    replaced,
)
from configurator.documents.check_report.workbooks.places import area_of, reference_to
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge


def range_of(reference: str) -> Merge | None:
    """None for whole rows or columns, such as A:F, and for #REF!. They are left as they are."""
    try:
        return area_of(reference)
    except ValueError:
        return None


def last_column(area: Merge, own: Collection[int]) -> int:
    """A range grows only over columns that adjoin it, since a sort would move whatever stands in a gap.

    >>> last_column(area_of("A1:C9"), {3, 4, 6})
    4
    """
    right = area.right
    while right + 1 in own:
        right += 1
    return right


def extended(reference: str, area: Merge, right: int) -> str:
    """A filter's sort and its hidden name have its columns, though not always its rows."""
    old = range_of(reference)
    if not old or (old.left, old.right) != (area.left, area.right) or not area.top <= old.top <= area.bottom + 1:
        return reference
    if "$" in reference:
        return str(xl_range_abs(old.top, old.left, old.bottom, right))
    return f"{reference_to(old.top, old.left)}:{reference_to(old.bottom, right)}"


def extend_ranges(xml: str, area: Merge, right: int) -> str:
    for name in ("table", "autoFilter", "sortState"):
        if match := pattern(name).search(xml):
            old = element_of(match)
            xml = replaced(xml, name, old.but(ref=extended(old.get("ref"), area, right)))
    return xml


def extend_table(xml: str, changes: SheetChanges) -> tuple[str, list[str]]:
    """Gives the table, and the names that its columns no longer have.

    A table repeats its headers in a part of its own. Excel calls the file damaged if they differ from the cells, or if
    two are alike in any case. So a header of ours that the customer uses too gets a space at its end, in `changes`.
    """
    table, listing = next(find_all(xml, "table")), next(find_all(xml, "tableColumns"))
    area = area_of(table.get("ref"))
    if table.get("headerRowCount") == "0":
        return xml, []
    columns = dict(enumerate(find_all(listing.content, "tableColumn"), area.left))
    names = {at: decoded(column.get("name")) for at, column in columns.items()}
    headers = {at: cell for (row, at), cell in changes.cells.items() if row == area.top}
    own = {at for at in changes.filtered.get(area, ()) if at in headers and headers[at].value}
    if any(headers[at].value != name for at, name in names.items() if at in headers and at not in own):
        raise CannotKeepError(Text("A header of one of its Excel tables would change."))
    if not own or table.get("tableType", "worksheet") != "worksheet":
        return xml, []
    right = last_column(area, own)
    taken = {name.lower() for at, name in names.items() if at not in own}
    for at in sorted(own.intersection(range(area.left, right + 1))):
        name = str(headers[at].value)
        while name.lower() in taken:
            name += " "
        taken.add(name.lower())
        changes.cells[area.top, at] = headers[at]._replace(value=name)
        number = max(int(column.get("id")) for column in columns.values()) + 1
        columns[at] = columns.get(at, Element(f"{table.prefix}tableColumn", {"id": str(number)})).but(
            name=encoded(name)
        )
    xml = replaced(xml, "tableColumns", listing.but(count=len(columns)).holding("".join(map(str, columns.values()))))
    return extend_ranges(xml, area, right), [name for name in names.values() if name.lower() not in taken]

"""Changes one sheet. It is read twice and never held whole, since its merged areas come after its rows."""

from collections.abc import Collection

from configurator.documents.check_report.workbooks.changes import SheetChanges
from configurator.documents.check_report.workbooks.columns import widen_columns
from configurator.documents.check_report.workbooks.filters import extend_filter
from configurator.documents.check_report.workbooks.legal import check_changes
from configurator.documents.check_report.workbooks.markup import Element, XmlStream, remove, serialized_sheet
from configurator.documents.check_report.workbooks.merges import split_merges
from configurator.documents.check_report.workbooks.package import Package
from configurator.documents.check_report.workbooks.places import area_of, range_of, reference_to
from configurator.documents.check_report.workbooks.rows import SheetRows
from configurator.documents.check_report.workbooks.styles import MarkStyles
from configurator.reading.formats.sheet import Merge, Place


def amend_sheet(
    package: Package, part: str, styles: MarkStyles, changes: SheetChanges, filter_name: Element | None = None
) -> bool:
    """True if a formula was taken away. `filter_name` is the workbook's name for the sheet's AutoFilter."""
    check_changes(changes)
    stream = XmlStream(package.chunks(part))
    marked_batches = sum(map(styles.has_marks, stream.batches()))
    if not marked_batches and changes == SheetChanges():
        return False
    sheet = stream.root
    merges = [area_of(merge.get("ref", "")) for merge in sheet.iterfind("{*}mergeCells/{*}mergeCell")]
    undone, marks = split_merges(merges, changes)
    rows = SheetRows(sheet, styles, changes, undone, marks)
    widen_columns(sheet, changes.widths)
    _extend_dimension(sheet, rows.places)
    _unmerge(sheet, undone)
    extend_filter(sheet, filter_name, changes)
    package.put(part, serialized_sheet(sheet, rows.amended(XmlStream(package.chunks(part)).batches())))
    return rows.formulas.removed


def _extend_dimension(sheet: Element, places: Collection[Place]) -> None:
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

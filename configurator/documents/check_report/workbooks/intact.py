"""Gives back a customer's own XLSX file with our changes in it, and nothing else changed."""

import itertools
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial

from configurator.documents.check_report.workbooks.changes import CannotKeepError, NewSheet, SheetChanges
from configurator.documents.check_report.workbooks.filters import extend_table, range_of
from configurator.documents.check_report.workbooks.legal import check_changes, legal_name
from configurator.documents.check_report.workbooks.markup import DECLARATION, pattern, root_of
from configurator.documents.check_report.workbooks.package import Package
from configurator.documents.check_report.workbooks.styles import Styles
from configurator.documents.check_report.workbooks.tabs import Tabs, refers_to
from configurator.documents.check_report.workbooks.worksheet import AmendedSheet, filter_of
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge


def filter_ranges(data: bytes, sheets: Collection[str]) -> dict[str, list[Merge]]:
    """The ranges of the Excel tables and the AutoFilter of each of these sheets."""
    try:
        package = Package(data)
        parts = {link.id: link.part for link in package.links}
        links, ranges = Tabs(package.text(package.workbook)).links(), {}
        for name in sheets:
            part = parts[links[name]]
            found = [range_of(root_of(package.text(t)).get("ref")) for t in package.archive.related(part, "table")]
            ranges[name] = [area for area in [*found, filter_of(package.pieces(part))] if area]
    except Exception:  # such a file gets a fresh copy, which has no filters, and `amended_workbook` says why
        return {}
    return ranges


def amended_workbook(
    data: bytes, changes: Mapping[str, SheetChanges], added: Sequence[NewSheet], dropped: Collection[str]
) -> bytes:
    """Marks that an earlier check left are taken off every sheet. Raises no error but `CannotKeepError`."""
    if not data.startswith(b"PK"):
        raise CannotKeepError(Text("It is not an XLSX workbook."))
    try:
        return _amended(Package(data), changes, added, dropped)
    except CannotKeepError:
        raise
    except InputError as error:
        raise CannotKeepError(error.text) from error
    except Exception as error:  # a damaged file can fail in any way
        cause = str(error)[:100] or type(error).__name__
        raise CannotKeepError(Text("It is not built in the usual way.", cause=cause)) from error


def _amended(
    package: Package, changes: Mapping[str, SheetChanges], added: Sequence[NewSheet], dropped: Collection[str]
) -> bytes:
    tabs = Tabs(package.text(package.workbook))
    gone = {name: link for name, link in tabs.links().items() if name in dropped}
    tabs.drop(gone)
    for link in gone.values():
        package.remove(link)
    worksheets = {link.id: link.part for link in package.links if link.kind == "worksheet"}
    parts = {name: worksheets[link] for name, link in tabs.links().items() if link in worksheets}
    if missing := changes.keys() - parts.keys() - gone.keys():
        raise ValueError(f"it has no sheet {min(missing)}")

    styles_part = next(iter(package.archive.related(package.workbook, "styles")), None)
    blank = f'{DECLARATION}<styleSheet xmlns="{package.namespace}"/>'
    styles = Styles(package.text(styles_part) if styles_part else blank)
    for name in changes.keys() & parts.keys():
        _extend_tables(package, parts[name], changes[name], parts.values())
    lost_formulas = [
        _amend(package, tabs, name, part, styles, changes.get(name, SheetChanges()))
        for name, part in parts.items()
        if name in changes or styles.marks
    ]
    for new in added:
        _add(package, tabs, styles, new)
    if xml := styles.xml():
        if styles_part:
            package.put(styles_part, xml)
        else:
            package.add("styles", "styles", xml)

    package.put(package.workbook, tabs.xml())
    if gone or any(lost_formulas):
        # Excel makes the chain again, but calls a file damaged if it lists a formula that is not there.
        for chain in [link for link in package.links if link.kind == "calcChain"]:
            package.remove(chain.id)
    if lost := gone.keys() - tabs.links().keys():
        _forget(package, lost, parts.values())
    return package.saved()


def _amend(package: Package, tabs: Tabs, name: str, part: str, styles: Styles, changes: SheetChanges) -> bool:
    """True if a formula was taken away."""
    check_changes(changes)
    sheet = AmendedSheet(partial(package.pieces, part), styles, changes)
    if sheet.extended:
        tabs.extend_filter(name, *sheet.extended)
    if sheet.differs:
        package.put(part, sheet.pieces())
    return sheet.rows.formulas.removed


def _add(package: Package, tabs: Tabs, styles: Styles, new: NewSheet) -> None:
    changes = new.as_changes()
    check_changes(changes)
    blank = (
        f'{DECLARATION}<worksheet xmlns="{package.namespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        '<dimension ref="A1"/><sheetData/><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'
    )
    link = package.add("worksheets/sheet", "worksheet", AmendedSheet(lambda: [blank], styles, changes).pieces())
    tabs.add(legal_name(new.name, tabs.links()), link, package.link_namespace)


def _extend_tables(package: Package, part: str, changes: SheetChanges, sheets: Iterable[str]) -> None:
    lost: list[str] = []
    for table in package.archive.related(part, "table") if changes.cells else ():
        xml, names = extend_table(package.text(table), changes)
        package.put(table, xml)
        lost += names
    # Formulas call a table's columns by their headers, and a check in another language changes ours.
    for xml in itertools.chain(*map(package.pieces, [package.workbook, *sheets])) if lost else ():
        if any(f"[{name}]" in xml or f"[@{name}]" in xml for name in lost):
            raise CannotKeepError(Text("A header of one of its Excel tables would change."))


def _forget(package: Package, sheets: Collection[str], others: Iterable[str]) -> None:
    """For sheets that were dropped, and not added again under the same name."""
    for xml in itertools.chain([package.text(package.workbook)], *map(package.pieces, others)):
        if any(refers_to(xml, sheet) for sheet in sheets):
            raise CannotKeepError(Text("One of its formulas refers to a sheet that an earlier check added."))
    for summary in package.archive.related("", "extended-properties"):
        package.put(summary, pattern("HeadingPairs|TitlesOfParts").sub("", package.text(summary)))

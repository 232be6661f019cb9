"""Gives back a customer's own XLSX file with our changes in it, and nothing else changed."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from configurator.documents.check_report.workbooks.changes import CannotKeepError, NewSheet, SheetChanges
from configurator.documents.check_report.workbooks.filters import extend_table, filter_range
from configurator.documents.check_report.workbooks.legal import legal_name
from configurator.documents.check_report.workbooks.markup import XmlStream, parsed, remove
from configurator.documents.check_report.workbooks.package import Package
from configurator.documents.check_report.workbooks.places import range_of
from configurator.documents.check_report.workbooks.styles import CellStyles
from configurator.documents.check_report.workbooks.tabs import Tabs
from configurator.documents.check_report.workbooks.worksheet import amend_sheet
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge

_FORMULAS = ("{*}f", "{*}formula", "{*}formula1", "{*}formula2", "{*}definedName", "{*}calculatedColumnFormula")


def filter_ranges(data: bytes, sheets: Collection[str]) -> dict[str, list[Merge]]:
    """Returns the ranges of the Excel tables and the AutoFilter on each of these sheets."""
    try:
        package = Package(data)
        parts = _worksheets(package, Tabs(package.tree(package.workbook)))
        ranges = {}
        for name in sheets:
            tables = package.archive.related(parts[name], "table")
            areas = [range_of(package.tree(table).get("ref")) for table in tables]
            areas.append(filter_range(parsed(package.chunks(parts[name]))))
            ranges[name] = [area for area in areas if area]
    except Exception:  # such a file gets a fresh copy, which has no filters, and `amended_workbook` says why
        return {}
    return ranges


def amended_workbook(
    data: bytes, changes: Mapping[str, SheetChanges], added: Sequence[NewSheet], dropped: Collection[str]
) -> bytes:
    """Applies `changes`, which go by sheet name, removes the `dropped` sheets and appends the `added` ones.

    Marks that an earlier check left are taken off every sheet. Raises no error but `CannotKeepError`.
    """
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
    tabs = Tabs(package.tree(package.workbook))
    gone = _drop_sheets(package, tabs, dropped)
    parts = _worksheets(package, tabs)
    if missing := changes.keys() - parts.keys() - gone:
        raise ValueError(f"it has no sheet {min(missing)}")

    styles = CellStyles(package.tree(_styles_part(package)))
    lost_formulas = False
    lost_headers = []
    for name, part in parts.items():
        sheet_changes = changes.get(name, SheetChanges())
        if sheet_changes.cells:
            for table in package.archive.related(part, "table"):
                lost_headers += extend_table(package.tree(table), sheet_changes)
        if name in changes or styles.mark_styles:
            lost_formulas |= amend_sheet(package, part, styles, sheet_changes, tabs.filter_name(name))
    for new in added:
        _add_sheet(package, tabs, styles, new)
    styles.save()
    tabs.renumber()

    if gone or lost_formulas:
        _drop_calculation_chain(package)
    if lost_headers:
        _check_headers_unused(lost_headers, _formulas(package, parts.values()))
    if lost_sheets := gone - tabs.links().keys():
        _check_sheets_unused(lost_sheets, _formulas(package, parts.values()))
        _drop_list_of_sheets(package)
    return package.saved()


def _drop_sheets(package: Package, tabs: Tabs, names: Collection[str]) -> set[str]:
    """Removes the sheets with these names, and returns the names of those that were there."""
    links = {name: link for name, link in tabs.links().items() if name in names}
    tabs.drop(links)
    for link in links.values():
        package.remove(link)
    return set(links)


def _drop_calculation_chain(package: Package) -> None:
    """Excel rebuilds a missing chain, but calls the file damaged if the chain lists a formula that is gone."""
    for chain in [link for link in package.links if link.kind == "calcChain"]:
        package.remove(chain.id)


def _worksheets(package: Package, tabs: Tabs) -> dict[str, str]:
    """Maps the name of each worksheet to its part."""
    parts = {link.id: link.part for link in package.links if link.kind == "worksheet"}
    return {name: parts[link] for name, link in tabs.links().items() if link in parts}


def _styles_part(package: Package) -> str:
    if parts := package.archive.related(package.workbook, "styles"):
        return parts[0]
    return package.add("styles", "styles", f'<styleSheet xmlns="{package.namespace}"/>').part


def _add_sheet(package: Package, tabs: Tabs, styles: CellStyles, new: NewSheet) -> None:
    blank = (
        f'<worksheet xmlns="{package.namespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        '<dimension ref="A1"/><sheetData/><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'
    )
    link = package.add("worksheets/sheet", "worksheet", blank)
    amend_sheet(package, link.part, styles, new.as_changes())
    tabs.add(legal_name(new.name, tabs.links()), link.id, package.link_namespace)


def _formulas(package: Package, sheets: Iterable[str]) -> Iterator[str]:
    """Yields every formula: those of names, cells, conditional formats, validations and tables."""
    trees = [package.tree(package.workbook)]
    for part in sheets:
        stream = XmlStream(package.chunks(part))
        for batch in stream.batches():
            yield from (formula.text or "" for formula in batch.iter("{*}f"))
        trees += [stream.root, *map(package.tree, package.archive.related(part, "table"))]
    for tree in trees:
        yield from (formula.text or "" for formula in tree.iter(*_FORMULAS))


def _check_headers_unused(headers: Collection[str], formulas: Iterable[str]) -> None:
    """Formulas call a table's columns by their headers, and a check in another language changes ours."""
    if any(f"[{header}]" in formula for formula in formulas for header in headers):
        raise CannotKeepError(Text("A header of one of its Excel tables would change."))


def _check_sheets_unused(sheets: Collection[str], formulas: Iterable[str]) -> None:
    """Raises if a formula refers to one of these sheets, as in `'How it was read'!A1` or `Lines!A1`."""
    names = "|".join(re.escape(sheet.replace("'", "''")) for sheet in sheets)
    if any(re.search(rf"'({names})'!|(?<![\w.])({names})!", formula) for formula in formulas):
        raise CannotKeepError(Text("One of its formulas refers to a sheet that an earlier check added."))


def _drop_list_of_sheets(package: Package) -> None:
    """Removes the optional list of sheet names from the file's properties, since it is out of date."""
    for part in package.archive.related("", "extended-properties"):
        for listing in list(package.tree(part).iter("{*}HeadingPairs", "{*}TitlesOfParts")):
            remove(listing)

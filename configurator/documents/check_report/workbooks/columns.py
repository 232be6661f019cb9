"""A sheet's column widths and styles, which are stored as ranges."""

import itertools
from collections.abc import Mapping

from configurator.documents.check_report.workbooks.legal import COLUMNS, WIDEST_COLUMN
from configurator.documents.check_report.workbooks.markup import Element, add_child, required, update


def sheet_defaults(sheet: Element) -> dict[str, str]:
    """The usual width of a column and height of a row."""
    return {str(name): str(value) for found in sheet.iterfind("{*}sheetFormatPr") for name, value in found.items()}


def columns_of(sheet: Element) -> list[dict[str, str]]:
    """The attributes of each column. Where ranges overlap, the later one holds."""
    columns: list[dict[str, str]] = [{}] * COLUMNS
    for span in sheet.iterfind("{*}cols/{*}col"):
        attributes = {str(name): str(value) for name, value in span.items()}
        first, last = max(int(attributes["min"]), 1) - 1, min(int(attributes["max"]), COLUMNS)
        columns[first:last] = [attributes] * (last - first)
    return columns


def widen_columns(sheet: Element, widths: Mapping[int, float]) -> None:
    """Shows these columns, at least this wide."""
    if not widths:
        return
    columns, defaults = columns_of(sheet), sheet_defaults(sheet)
    usual = defaults.get("defaultColWidth") or float(defaults.get("baseColWidth", "8")) + 1.15
    for column, least in widths.items():
        kept = {name: value for name, value in columns[column].items() if name not in ("hidden", "bestFit")}
        width = min(max(float(kept.get("width", usual)), least), WIDEST_COLUMN)
        columns[column] = kept | {"width": f"{width:.15g}", "customWidth": "1"}
    for old in sheet.findall("{*}cols"):
        sheet.remove(old)
    spans, first = add_child(sheet, "cols"), 1
    required(sheet, "sheetData").addprevious(spans)
    for attributes, run in itertools.groupby(columns):
        count = len(list(run))
        if attributes:
            update(add_child(spans, "col", **attributes), min=first, max=first + count - 1)
        first += count

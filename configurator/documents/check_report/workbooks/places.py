"""Cell references, such as B3 and B3:D4."""

from xlsxwriter.utility import xl_col_to_name

from configurator.reading.formats.sheet import Merge, Place
from configurator.reading.formats.workbooks.xlsx_parts import place_of


def area_of(reference: str) -> Merge:
    """
    >>> area_of("B3:AA4")
    Merge(top=2, left=1, bottom=3, right=26)
    """
    rows, columns = zip(*map(place_of, reference.split(":")), strict=True)
    return Merge(min(rows), min(columns), max(rows), max(columns))


def range_of(reference: str | None) -> Merge | None:
    """None for whole rows or columns, such as A:F, and for #REF!."""
    try:
        return area_of(reference or "")
    except ValueError:
        return None


def reference_to(row: int, column: int) -> str:
    return f"{xl_col_to_name(column)}{row + 1}"


def area_size(area: Merge) -> int:
    return (area.bottom - area.top + 1) * (area.right - area.left + 1)


def places_in(area: Merge) -> list[Place]:
    return [(row, column) for row in range(area.top, area.bottom + 1) for column in range(area.left, area.right + 1)]

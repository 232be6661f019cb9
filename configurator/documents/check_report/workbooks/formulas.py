"""Keeps a sheet's other formulas sound when one is written over. Cells must come in the sheet's order."""

from collections.abc import Collection
from html import escape, unescape

from configurator.documents.check_report.workbooks.markup import Element, find, replaced
from configurator.documents.check_report.workbooks.merges import Places
from configurator.documents.check_report.workbooks.places import area_of, reference_to
from configurator.reading.formats.sheet import Place


def stored_value(cell: Element) -> Element:
    """The cell without its formula."""
    return cell.but(cm=None).holding(replaced(cell.content, "f", ""))


class Formulas:
    def __init__(self, written: Collection[Place]) -> None:
        self._written, self._places = written, Places(written)
        self._orphaned: dict[str, tuple[str, str]] = {}
        self.removed = False

    def concern(self, xml: str) -> bool:
        """Whether cells that are not themselves written may have to change."""
        return bool(self._written) and (
            "array" in xml or "dataTable" in xml or (bool(self._orphaned) and "shared" in xml)
        )

    def mended(self, cell: Element, place: Place) -> Element:
        formula = find(cell.content, "f")
        if formula is None:
            return cell
        kind, group = formula.get("t"), formula.get("si")
        if place in self._written:
            self.removed = True
            if kind == "shared" and formula.content:
                self._orphaned[group] = unescape(formula.content), reference_to(*place)
        elif kind in ("array", "dataTable") and formula.get("ref") and self._places.within(area_of(formula.get("ref"))):
            # Excel would fill the whole area again, over what was written.
            self.removed = True
            return stored_value(cell)
        elif kind == "shared" and group in self._orphaned:
            from openpyxl.formula.translate import Translator

            text, origin = self._orphaned[group]
            own = Translator(f"={text}", origin).translate_formula(reference_to(*place))[1:]
            formula = formula.but(t=None, si=None, ref=None).holding(escape(own, quote=False))
            return cell.holding(replaced(cell.content, "f", formula))
        return cell

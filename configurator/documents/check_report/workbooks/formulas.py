"""Keeps a sheet's other formulas sound when one is written over. Cells must come in the sheet's order."""

from collections.abc import Collection

from configurator.documents.check_report.workbooks.markup import Element, update
from configurator.documents.check_report.workbooks.merges import Places
from configurator.documents.check_report.workbooks.places import area_of, reference_to
from configurator.reading.formats.sheet import Place


def drop_formula(cell: Element) -> Element:
    """The cell keeps the value that was last calculated."""
    for formula in cell.findall("{*}f"):
        cell.remove(formula)
    return update(cell, cm=None)


class Formulas:
    def __init__(self, written: Collection[Place]) -> None:
        self._written, self._places = written, Places(written)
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
            drop_formula(cell)
        elif kind == "shared" and group in self._orphaned:
            from openpyxl.formula.translate import Translator

            # Only the first cell of a shared formula has its text, and that cell is gone.
            text, origin = self._orphaned[group]
            formula.text = Translator(f"={text}", origin).translate_formula(reference_to(*place))[1:]
            update(formula, t=None, si=None, ref=None)

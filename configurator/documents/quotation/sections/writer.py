"""Turning figures and texts into the rows of one sheet, in its language and units."""

import math

from configurator.documents.quotation.sections.citations import Citations
from configurator.documents.quotation.view import Remark, Row
from configurator.language.text import Locale, Quantity, Text
from configurator.model.finding import Source
from configurator.units import Range


def rounded_down(limit: Quantity) -> Text:
    """A capacity or a rating, shown so that it never promises more than there is."""
    return Text("{{ capacity }}", capacity=limit)


class Writer:
    """`is_full` is for the seller's review. `overflow` collects what goes to the appendix."""

    def __init__(self, locale: Locale, is_full: bool, citations: Citations) -> None:
        self.locale, self.is_full, self.cite = locale, is_full, citations.cite
        self.overflow: list[Row] = []

    def say(self, what: object, digits: int | None = None) -> str:
        return self.locale.say(what if self.is_full else self.locale.for_customer(what), digits)

    def row(self, label: object, value: object, remark: object = None, *sources: Source, digits: int | None = 5) -> Row:
        """With no `digits`, a typed figure stays whole, and any other has the precision that it deserves."""
        row = Row(self.say(label), self.say(value, digits), self.say(remark), self.cite(*sources))
        return self._with_figure(row, value) if isinstance(value, Quantity) else row

    def limit_row(self, label: object, limit: Quantity, remark: object = None, *sources: Source) -> Row:
        return self._with_figure(self.row(label, rounded_down(limit), remark, *sources), limit)

    def note(self, text: object, *sources: Source) -> Remark:
        return Remark(self.say(text), self.cite(*sources))

    def _with_figure(self, row: Row, quantity: Quantity) -> Row:
        """Read back from the text, so that a spreadsheet's cell holds the very figure that is printed."""
        if not isinstance(quantity.value, Range) and math.isfinite(quantity.value):
            locale = self.locale
            row.unit = locale.unit(quantity.kind, quantity.like)
            written = row.value.removesuffix(row.unit)
            row.figure = float(written.replace(locale.group_mark, "").replace(locale.decimal_mark, "."))
        return row

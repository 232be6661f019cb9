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
    """`is_full` is for the engineering record. `overflow` collects what goes to the appendix."""

    def __init__(self, locale: Locale, is_full: bool) -> None:
        self.locale, self.say, self.is_full = locale, locale.say, is_full
        self.citations = Citations(locale, by_document=not is_full)
        self.cite = self.citations.cite
        self.overflow: list[Row] = []

    def row(self, label: object, value: object, remark: object = None, *sources: Source, digits: int = 5) -> Row:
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

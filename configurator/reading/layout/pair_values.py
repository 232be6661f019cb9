"""The cells after a label, sorted into units, ends, values, and what follows them."""

from configurator.reading.layout.glossary import ANSWER, UNIT, Glossary
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.labelled import Cells, Pair, Value, labelled_values
from configurator.reading.values.cells import text_of


class ValueSorter:
    """It adds the values to the pair. `heads` are those of the form's columns, and `guides` its other cells."""

    def __init__(self, grid: Grid, glossary: Glossary, heads: dict[int, str], pair: Pair, cells: Cells) -> None:
        self.grid, self.glossary, self.heads, self.pair, self.cells = grid, glossary, heads, pair, cells
        self.guides: Cells = []
        header = pair.label.header
        self._field, self._role = (header.field, header.role) if header else ("", "")
        self._unit = self._end = ""

    def sort(self) -> Cells:
        """Returns the cells from the next label on."""
        pair = self.pair
        for at, (column, cell) in enumerate(self.cells):
            text, head, place = text_of(cell), self.heads.get(column, ""), self.grid.anchor(pair.row, column)
            named = self.glossary.header(head) if head else None
            under = named.field if named else ""
            if self._take_unit(column, text, under):
                self.guides.append((column, cell))
            elif under == "notes" and self._field != ANSWER:
                pair.values.append(Value(column, place, cell, head=head))
            elif self._take_end(at, text) or self._is_a_joint(at):
                self.guides.append((column, cell))
            elif pair.values and not head and self._starts_another(at):
                return self.cells[at:]
            else:
                pair.values.append(Value(column, place, cell, self._unit, self._end or head))
        return []

    def _take_unit(self, column: int, text: str, under: str) -> bool:
        """A unit, the word "Unit" that heads its column, or the "pcs" of a quantity."""
        glossary, values, has_company = self.glossary, self.pair.values, len(self.cells) > 1
        takes_unit = self._role in ("", "figure") or (self._role == "choice" and len(text) > 1)
        is_under_units = under == UNIT and has_company and self._role == "figure"
        if is_under_units or (takes_unit and glossary.is_unit(text)):
            unit = "" if glossary.is_word("unit", text) else text.strip("-–[] ")
            for value in values if not self._unit else ():
                value.unit = value.unit or unit
            self._unit = unit if not values or self._unit else self._unit
            return True
        if glossary.is_word("unit", text) and not values and has_company:
            self.heads[column] = text
            return True
        return self._field == "quantity" and has_company and glossary.is_word("pieces", text)

    def _take_end(self, at: int, text: str) -> bool:
        is_an_end = self._role == "figure" and self.glossary.is_end(text)
        if is_an_end and not self._ends_last_value(at):
            self._end = text
        return is_an_end

    def _is_a_joint(self, at: int) -> bool:
        cell = self.cells[at][1]
        return is_dashes(cell) or text_of(cell) == ":" or (bool(self.pair.values) and self._joins_figures(at))

    def _ends_last_value(self, at: int) -> bool:
        """In "25 | min | 60 | max" the word follows its figure."""
        if not self.pair.values or self.pair.values[-1].head:
            return False
        self.pair.values[-1].head = text_of(self.cells[at][1])
        return True

    def _joins_figures(self, at: int) -> bool:
        text = text_of(self.cells[at][1])
        is_joint = text in ("/", "..", "÷", "~") or self.glossary.is_word("range_to", text)
        return (
            is_joint
            and at + 1 < len(self.cells)
            and bool(self.pair.label.header and self.pair.label.header.role == "figure")
        )

    def _starts_another(self, at: int) -> bool:
        cell, header = self.cells[at][1], self.pair.label.header
        if not is_wordy(cell) or self.grid.anchor(self.pair.row, self.cells[at][0]) == self.pair.values[-1].place:
            return False
        if header and header.field == ANSWER:
            return False
        text = text_of(cell)
        if text.endswith(":") or labelled_values(text, self.glossary)[0]:
            return True
        if header and header.is_technical and self.glossary.fits(header, cell):
            return False
        return len(text) > 2 and at + 1 < len(self.cells) and self.glossary.header(text) is not None

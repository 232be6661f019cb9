"""Finds the labels that have their values beside them, as in a data sheet or a title block.

        |                | Unit | Min | Max      a row of heads, which names the columns below it
PROCESS | Inlet pressure | barg | 4   | 7        a section, a label, and the cells that give its values
"""

from collections.abc import Mapping, Sequence

from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, CLERICAL, PRESSURE_MARK, UNIT, Glossary, Header
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.label_columns import RUNNING_NUMBER, LabelColumns
from configurator.reading.layout.labelled import Cells, Pair, Value, labelled_values
from configurator.reading.layout.regions import Label, Layout, Note
from configurator.reading.values.cells import Cell, exact_text, text_of

_MOST_WORDS_IN_A_NAME = 4
_PAIRS_LOOKED_BACK = 9


class PairFinder:
    """Reads a form row by row. Whatever is no label or value goes to the layout, as structure or as a note.

    In a column of labels, any text is a label. Elsewhere a label must be known.
    """

    def __init__(self, grid: Grid, glossary: Glossary, layout: Layout, rows: Sequence[int]) -> None:
        self.grid, self.glossary, self.layout, self.rows = grid, glossary, layout, rows
        self.pairs: list[Pair] = []
        self.heads: dict[int, str] = {}  # by column
        self.head_rows: list[Pair] = []  # those that name their columns in words that we do not know
        self.sections: dict[int, tuple[str, ...]] = {}  # by block, the name of the section being read
        self.bare_labels: list[Note] = []  # unknown ones with no value
        self.columns = LabelColumns(grid, glossary, rows)

    def find(self) -> list[Pair]:
        for row in self.rows:
            shown = self.grid.shown(row)
            if self._is_title_row(shown):
                self._read_free_cells(row, list(shown.items()))
                continue
            numbering = self.columns.numbering & shown.keys()
            numbers = [column for column in numbering if RUNNING_NUMBER.fullmatch(text_of(shown[column]))]
            self.layout.structure += [(row, column) for column in numbers]
            cells = [(column, cell) for column, cell in shown.items() if column not in numbers]
            for start, part in self.columns.blocks(row, cells).items():
                self._read_block(row, start, part, is_numbered=bool(numbers))
        # Where known labels are left blank too, an unknown one with no value is a blank entry, and no remark.
        has_blanks = any(not pair.values and pair.label.is_technical for pair in self.pairs)
        for note in self.bare_labels:
            if has_blanks:
                self.layout.structure += note.places
            else:
                self.layout.notes.append(note)
        return self.pairs

    def _is_title_row(self, cells: Mapping[int, Cell]) -> bool:
        """Whether the row is of a title block ("Project | ..."), which keeps to no column of the form below it."""
        first, *others = (self.glossary.header(text_of(cell).rstrip(": ")) for cell in cells.values())
        starts_further_left = bool(self.columns.starts) and min(cells) < self.columns.starts[0]
        if not (starts_further_left and first and first.field == CLERICAL):
            return False
        known = filter(None, others)
        return not any(header.is_technical or (header.field == "tag" and not header.is_ambiguous) for header in known)

    def _read_block(self, row: int, start: int | None, cells: Cells, is_numbered: bool) -> None:
        if start is None:
            self._read_free_cells(row, cells)
            return
        left, labels, values = self._split_at_labels(row, start, cells)
        if left and values and not labels:
            if not self._take_heads(row, labels, values):
                self._read_free_cells(row, cells)
            elif not self._take_section(row, left):
                self._read_free_cells(row, left)
            return
        if left and self._take_section(row, left):
            self.sections[start] = _distinct_texts(left)
        elif left:
            self._read_free_cells(row, left)
        if not self._take_heads(row, labels, values):
            self._read_pair(row, start, labels, values, is_numbered)

    def _split_at_labels(self, row: int, start: int, cells: Cells) -> tuple[Cells, Cells, Cells]:
        """Returns the cells left of the block's columns of labels, those in them, and those right of them."""
        end = self.columns.last_of(start)
        left, labels, values = [], [], []
        for column, cell in cells:
            _, written_in = self.grid.anchor(row, column)
            if written_in < start:
                left.append((column, cell))
            elif written_in <= end:
                labels.append((column, cell))
            else:
                values.append((column, cell))
        return left, labels, values

    def _read_pair(self, row: int, start: int, labels: Cells, values: Cells, is_numbered: bool) -> None:
        """Reads a label alone, a label with its values, or more values of the label above."""
        if not values:
            self._read_bare(row, start, labels, is_numbered)
            return
        texts = _distinct_texts(labels)
        above = None if labels else self._pair_above(start, row)
        if labels and all(is_wordy(cell) for _, cell in labels) and not _has_labelled_value(texts[-1], self.glossary):
            self._mark_structure(row, labels)
            header = self.glossary.header(*texts)
            if header and header.field == CLERICAL and not self.pairs:
                self.sections.pop(start, None)  # what stands above a title block is the sheet's title
            parts = (*self.sections.get(start, ()), *texts)
            last_column, _ = labels[-1]
            self._read_values(self._add_pair(parts, texts, self.grid.anchor(row, last_column), row, start), values)
        elif above and (not above.values or self.glossary.is_end(_first_text(values))):
            self._read_values(self._add_pair(above.parts, (above.label.title,), above.label.place, row, start), values)
        else:
            self._read_free_cells(row, labels + values)

    def _take_section(self, row: int, cells: Cells) -> bool:
        """Takes a short name left of the labels for that of a section. Returns whether it was one."""
        for _, cell in cells:
            text = text_of(cell)
            if not is_wordy(cell) or len(text.split()) > _MOST_WORDS_IN_A_NAME or ":" in text:
                return False
        self._record_section(self._written_places(row, cells))
        return True

    def _record_section(self, places: Sequence[Place]) -> None:
        """An unknown name is kept as a note, in case it says more."""
        for place in places:
            if self.glossary.header(self.grid.text(*place)):
                self.layout.structure.append(place)
            else:
                self.layout.notes.append(self.grid.note([place]))

    def _written_places(self, row: int, cells: Cells) -> list[Place]:
        return [(row, column) for column, _ in cells if self.grid.anchor(row, column) == (row, column)]

    def _mark_structure(self, row: int, cells: Cells) -> None:
        self.layout.structure += self._written_places(row, cells)

    def _pair_above(self, block: int, row: int) -> Pair | None:
        latest = reversed(self.pairs[-_PAIRS_LOOKED_BACK:])
        return next((pair for pair in latest if (pair.block, pair.row) == (block, row - 1)), None)

    def _add_pair(self, parts: Sequence[str], label_texts: Sequence[str], place: Place, row: int, block: int) -> Pair:
        """Adds a pair with no values yet. Its title has the section's name only where that changes a known label."""
        parts = tuple(part.rstrip(": ") for part in parts)
        without_section = parts[-len(label_texts) :]
        header = self.glossary.header(*parts)
        section_adds_nothing = header is not None and header == self.glossary.header(*without_section)
        shows_section = not section_adds_nothing and self.glossary.header(*label_texts)
        title = " ".join(parts if shows_section else without_section)
        self.pairs.append(Pair(Label(title, place, header, is_in_levels=True, parts=parts), parts, row, block=block))
        return self.pairs[-1]

    def _read_bare(self, row: int, start: int, labels: Cells, is_numbered: bool) -> None:
        """Reads a label with no value: a blank entry, the name of a section, or a remark."""
        places = self._written_places(row, labels)
        if not places:
            return
        note = self.grid.note(places)
        header = self.glossary.header(note.text.rstrip(": "))
        is_name = _is_short_name(note.text)
        _, last_column = places[-1]
        is_merged_across = self.grid.anchor(row, last_column + 1) == places[-1]
        is_set_as_title = is_merged_across or note.text.isupper()
        opens_section = is_set_as_title if header else is_name
        if opens_section and start == self.columns.starts[0]:
            self.sections[start] = (note.text,)
        if header:
            self.layout.structure += places
            if not is_set_as_title:
                self._add_pair((note.text,), (note.text,), places[-1], row, start)
        elif is_name and (is_numbered or note.text.endswith(":")):
            self.layout.structure += places
        elif is_name and self.pairs:
            self.bare_labels.append(note)
        else:
            self._read_free_cells(row, labels)

    def _take_heads(self, row: int, labels: Cells, cells: Cells) -> bool:
        """Takes a row such as "Process data | Units | Min | Max" for the heads of the columns below, if it is one."""
        texts = {column: text_of(cell) for column, cell in cells}
        header = self.glossary.header(*(text_of(cell).rstrip(": ") for _, cell in labels)) if labels else None
        known = {column: text for column, text in texts.items() if self._is_head(text)}
        names_cases = bool(header and header.field == CASE and len(set(texts.values())) > 1)
        if not names_cases and _is_an_entry(header):
            # Beside one of the form's own labels, only "Min | Max" and the like may head the next row.
            if len(known) < max(2, len(texts)):
                return False
            (first_column, _), (last_column, label) = labels[0], labels[-1]
            self._add_pair((text_of(label),), ("",), self.grid.anchor(row, last_column), row, first_column)
        elif not names_cases and not self._may_head(row, labels, cells, known):
            return False
        self._mark_structure(row, cells)
        self._record_section(self._written_places(row, labels))
        self._set_heads(row, texts, known, names_cases)
        return True

    def _set_heads(self, row: int, texts: dict[int, str], known: Mapping[int, str], names_cases: bool) -> None:
        """The heads of the blocks further left stay in force."""
        first_column = next(iter(texts))
        self.heads = {column: text for column, text in self.heads.items() if column < first_column - 1} | texts
        unknown = [
            Value(column, self.grid.anchor(row, column), texts[column]) for column in texts if column not in known
        ]
        if unknown:
            label = Label("", unknown[0].place, Header(CASE) if names_cases else None)
            self.head_rows.append(Pair(label, (), row, unknown))

    def _may_head(self, row: int, labels: Cells, cells: Cells, known: Mapping[int, str]) -> bool:
        if not all(is_wordy(cell) or self.glossary.is_case(text_of(cell)) for _, cell in cells):
            return False
        if known:
            return len(cells) > 1 or not labels
        # Unknown words are heads if they have no label, and each has a value below it.
        below = self.grid.shown(row + 1)
        return not labels and len(self._written_places(row, cells)) > 1 and all(column in below for column, _ in cells)

    def _is_head(self, text: str) -> bool:
        glossary = self.glossary
        header = glossary.header(text)
        if header and header.field in (UNIT, "notes"):
            return True
        return glossary.is_case(text) or glossary.is_word("value", text) or glossary.is_word("design", text)

    def _read_values(self, pair: Pair, cells: Cells) -> None:
        sorter = ValueSorter(self.grid, self.glossary, self.heads, pair, cells)
        rest = sorter.sort()
        self._mark_structure(pair.row, sorter.structure)
        self._read_free_cells(pair.row, rest)

    def _read_free_cells(self, row: int, cells: Cells) -> None:
        """Reads cells outside any column of labels: "Fluid: NG" in one cell, "Fluid | NG" in two, or a note."""
        grid, glossary = self.grid, self.glossary
        cells = [(column, cell) for column, cell in cells if grid.anchor(row, column) == (row, column)]
        unread: list[Place] = []
        while cells:
            column, cell = cells.pop(0)
            text = text_of(cell)
            header = glossary.header(text.rstrip(": ")) if is_wordy(cell) else None
            if is_wordy(cell) and self._take_labelled_text(row, column, text):
                if cells and glossary.is_unit(_first_text(cells)):
                    self.pairs[-1].values[0].unit = _first_text(cells)
                    self._mark_structure(row, [cells.pop(0)])
            elif header and cells and header.field not in (UNIT, CASE):
                self._mark_structure(row, [(column, cell)])
                self._read_values(self._add_pair((text,), (text,), (row, column), row, column), cells)
                break
            else:
                unread.append((row, column))
        if unread:
            self.layout.notes.append(grid.note(unread))

    def _take_labelled_text(self, row: int, column: int, text: str) -> bool:
        entries, rest = labelled_values(text, self.glossary)
        if not entries:
            return False
        place = (row, column)
        for title, header, value in entries:
            label = Label(title, place, header, parts=(title,))
            self.pairs.append(Pair(label, (title,), row, [Value(column, place, value)], column))
        self.layout.notes += [Note(piece, (place,)) for piece in rest]
        return True


def _distinct_texts(cells: Cells) -> tuple[str, ...]:
    return tuple(dict.fromkeys(text_of(cell) for _, cell in cells))


def _first_text(cells: Cells) -> str:
    _, cell = cells[0]
    return text_of(cell)


def _has_labelled_value(text: str, glossary: Glossary) -> bool:
    entries, _ = labelled_values(text, glossary)
    return bool(entries)


def _is_short_name(text: str) -> bool:
    return len(text.split()) <= _MOST_WORDS_IN_A_NAME and not any(map(str.isdigit, text)) and ":" not in text[:-1]


def _is_an_entry(header: Header | None) -> bool:
    """Whether the label surely asks for a value. "Description" may as well head the column of labels."""
    return bool(header and header.role != "clerical" and not header.is_ambiguous and header.field != "description")


class ValueSorter:
    """Sorts the cells after one label. Of "barg | min | 4 | max | 7", the figures go to the pair as its values."""

    def __init__(self, grid: Grid, glossary: Glossary, heads: dict[int, str], pair: Pair, cells: Cells) -> None:
        self.grid, self.glossary, self.heads, self.pair, self.cells = grid, glossary, heads, pair, cells
        self.structure: Cells = []  # the units, ends and joints
        header = pair.label.header
        self._field = pair.label.field
        self._role = header.role if header else ""
        self._unit = self._end = ""  # those that hold for the values to come

    def sort(self) -> Cells:
        """Returns the cells from the next label on."""
        pair = self.pair
        for index, (column, cell) in enumerate(self.cells):
            text = text_of(cell)
            place = self.grid.anchor(pair.row, column)
            head = self.heads.get(column, "")
            column_header = self.glossary.header(head) if head else None
            column_field = column_header.field if column_header else ""
            is_last = index + 1 == len(self.cells)
            if self._take_unit(column, text, column_field):
                self.structure.append((column, cell))
            elif column_field == "notes" and self._field != ANSWER:
                pair.values.append(Value(column, place, cell, head=head))
            elif self._take_end(text) or self._is_a_joint(cell, is_last):
                self.structure.append((column, cell))
            elif pair.values and not head and self._is_next_label(cell, place, is_last):
                return self.cells[index:]
            else:
                pair.values.append(Value(column, place, cell, self._unit, self._end or head))
        return []

    def _take_unit(self, column: int, text: str, column_field: str) -> bool:
        """Takes a unit, a mark such as "abs", the word "Unit" that heads its column, or the "pcs" of a quantity."""
        glossary, values = self.glossary, self.pair.values
        if self._role == "figure" and PRESSURE_MARK.fullmatch(text) and (self._unit or values):
            self._add_pressure_mark(text)
            return True
        if self._is_unit(text, column_field):
            self._set_unit("" if glossary.is_word("unit", text) else text.strip("-–[] "))
            return True
        if len(self.cells) == 1:
            return False
        if glossary.is_word("unit", text) and not values:
            self.heads[column] = text
            return True
        return self._field == "quantity" and glossary.is_word("pieces", text)

    def _is_unit(self, text: str, column_field: str) -> bool:
        if column_field == UNIT and self._role == "figure" and len(self.cells) > 1:
            return True  # even an unknown one, which is then refused
        takes_unit = self._role in ("", "figure") or (self._role == "choice" and len(text) > 1)
        return takes_unit and self.glossary.is_unit(text)

    def _add_pressure_mark(self, mark: str) -> None:
        for value in self.pair.values:
            value.cell = f"{exact_text(value.cell)} {value.unit} {mark}"
            value.unit = ""
        if self._unit:
            self._unit = f"{self._unit} {mark}"

    def _set_unit(self, unit: str) -> None:
        """Units stand after their figures, as in "4 | barg", unless the first stood before its own."""
        if self.pair.values and not self._unit:
            for value in self.pair.values:
                value.unit = value.unit or unit
        else:
            self._unit = unit

    def _take_end(self, text: str) -> bool:
        """Takes a "min" or a "max", which stands before its figure or, as in "25 | min | 60 | max", after it."""
        if self._role != "figure" or not self.glossary.is_end(text):
            return False
        values = self.pair.values
        if values and not values[-1].head:
            values[-1].head = text
        else:
            self._end = text
        return True

    def _is_a_joint(self, cell: Cell, is_last: bool) -> bool:
        """Whether the cell is only punctuation, or the "to" between two figures."""
        text = text_of(cell)
        if is_dashes(cell) or text == ":":
            return True
        if self._role != "figure" or not self.pair.values or is_last:
            return False
        return text in ("/", "..", "÷", "~") or self.glossary.is_word("range_to", text)

    def _is_next_label(self, cell: Cell, place: Place, is_last: bool) -> bool:
        if not is_wordy(cell) or place == self.pair.values[-1].place or self._field == ANSWER:
            return False
        text = text_of(cell)
        if text.endswith(":") or _has_labelled_value(text, self.glossary):
            return True
        header = self.pair.label.header
        if header and header.is_technical and self.glossary.fits(header, cell):
            return False
        return len(text) > 2 and not is_last and self.glossary.header(text) is not None

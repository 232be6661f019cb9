"""Labels with their values beside them, as in a data sheet or a title block."""

from collections.abc import Mapping, Sequence

from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, CLERICAL, PRESSURE_MARK, UNIT, Glossary, Header
from configurator.reading.layout.grid import Grid, is_dashes, is_wordy
from configurator.reading.layout.label_columns import RUNNING_NUMBER, LabelColumns
from configurator.reading.layout.labelled import Cells, Pair, Value, labelled_values
from configurator.reading.layout.regions import Label, Layout, Note
from configurator.reading.values.cells import Cell, exact_text, text_of


class PairFinder:
    """A column with several known labels starts a block. Elsewhere a label must be known, or end in a colon."""

    def __init__(self, grid: Grid, glossary: Glossary, layout: Layout, rows: Sequence[int]) -> None:
        self.grid, self.glossary, self.layout, self.rows = grid, glossary, layout, rows
        self.pairs: list[Pair] = []
        self.heads: dict[int, str] = {}
        self.head_rows: list[Pair] = []  # those that name their columns in words that we do not know
        self.sections: dict[int, tuple[str, ...]] = {}
        self.bare_labels: list[Note] = []
        self.columns = LabelColumns(grid, glossary, rows)

    def find(self) -> list[Pair]:
        for row in self.rows:
            shown = self.grid.shown(row)
            if self._is_title_row(shown):
                self._read_loose(row, list(shown.items()))
                continue
            numbers = [
                at for at in self.columns.numbering & shown.keys() if RUNNING_NUMBER.fullmatch(text_of(shown[at]))
            ]
            self.layout.structure += [(row, column) for column in numbers]
            cells = [(column, cell) for column, cell in shown.items() if column not in numbers]
            for start, part in self.columns.blocks(row, cells):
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
        """A title block keeps to no column of the form below it."""
        first, *others = (self.glossary.header(text_of(cell).rstrip(": ")) for cell in cells.values())
        is_left = bool(self.columns.starts) and min(cells) < self.columns.starts[0]
        is_of_the_form = any(h and (h.is_technical or (h.field == "tag" and not h.is_ambiguous)) for h in others)
        return is_left and bool(first and first.field == CLERICAL) and not is_of_the_form

    def _read_block(self, row: int, start: int | None, cells: Cells, is_numbered: bool) -> None:
        grid = self.grid
        if start is None:
            self._read_loose(row, cells)
            return
        end = self.columns.last_of(start)
        left = [(column, cell) for column, cell in cells if grid.anchor(row, column)[1] < start]
        named = [(column, cell) for column, cell in cells if start <= grid.anchor(row, column)[1] <= end]
        values = [(column, cell) for column, cell in cells if grid.anchor(row, column)[1] > end]
        if left and (named or not values) and not self._is_section(row, left):
            self._read_loose(row, left)
        elif left and not named and values:
            if not self._take_heads(row, named, values):
                self._read_loose(row, cells)
            elif not self._is_section(row, left):
                self._read_loose(row, left)
            return
        elif left:
            self.sections[start] = tuple(dict.fromkeys(text_of(cell) for _, cell in left))
        if not self._take_heads(row, named, values):
            self._read_pair(row, start, named, values, is_numbered)

    def _read_pair(self, row: int, start: int, named: Cells, values: Cells, is_numbered: bool) -> None:
        """A label with its values, a label alone, or more values of the label above."""
        grid, glossary = self.grid, self.glossary
        texts = tuple(dict.fromkeys(text_of(cell) for _, cell in named))
        if not values:
            self._read_bare(row, start, named, is_numbered)
        elif named and all(is_wordy(cell) for _, cell in named) and not labelled_values(texts[-1], glossary)[0]:
            self._guide(row, named)
            if (own := glossary.header(*texts)) and own.field == CLERICAL and not self.pairs:
                self.sections.pop(start, None)  # what stands above a title block is the sheet's title
            parts = (*self.sections.get(start, ()), *texts)
            self._read_values(self._pair(parts, texts, grid.anchor(row, named[-1][0]), row, start), values)
        elif not named and (last := self._last_in(start, row)) and (not last.values or self._starts_with_end(values)):
            self._read_values(self._pair(last.parts, (last.label.title,), last.label.place, row, start), values)
        else:
            self._read_loose(row, named + values)

    def _is_section(self, row: int, cells: Cells) -> bool:
        """A short name left of the labels. It is read as a note as well, in case it says more."""
        if any(not is_wordy(cell) or len(text_of(cell).split()) > 4 or ":" in text_of(cell) for _, cell in cells):
            return False
        self._name_section(self._own(row, cells))
        return True

    def _name_section(self, places: Sequence[Place]) -> None:
        for place in places:
            if self.glossary.header(self.grid.text(*place)):
                self.layout.structure.append(place)
            else:
                self.layout.notes.append(self.grid.note([place]))

    def _own(self, row: int, cells: Cells) -> list[Place]:
        return [(row, column) for column, _ in cells if self.grid.anchor(row, column) == (row, column)]

    def _guide(self, row: int, cells: Cells) -> None:
        self.layout.structure += self._own(row, cells)

    def _last_in(self, block: int, row: int) -> Pair | None:
        return next((pair for pair in reversed(self.pairs[-9:]) if (pair.block, pair.row) == (block, row - 1)), None)

    def _starts_with_end(self, cells: Cells) -> bool:
        return self.glossary.is_end(text_of(cells[0][1]))

    def _pair(self, parts: Sequence[str], own: Sequence[str], place: Place, row: int, block: int) -> Pair:
        parts = tuple(part.rstrip(": ") for part in parts)
        header = self.glossary.header(*parts)
        is_plain = header is not None and header == self.glossary.header(*parts[-len(own) :])
        title = " ".join(parts[-len(own) :] if is_plain or not self.glossary.header(*own) else parts)
        self.pairs.append(Pair(Label(title, place, header, is_in_levels=True, parts=parts), parts, row, block=block))
        return self.pairs[-1]

    def _read_bare(self, row: int, start: int, named: Cells, is_numbered: bool) -> None:
        """Labels with no value: a blank entry, the name of a section, or a remark."""
        places = self._own(row, named)
        if not places:
            return
        note = self.grid.note(places)
        header = self.glossary.header(note.text.rstrip(": "))
        is_name = len(note.text.split()) <= 4 and not any(map(str.isdigit, note.text)) and ":" not in note.text[:-1]
        is_wide = self.grid.anchor(row, places[-1][1] + 1) == places[-1]
        if (is_name or header) and start == self.columns.starts[0] and (is_wide or note.text.isupper() or not header):
            self.sections[start] = (note.text,)
        if header:
            self.layout.structure += places
            if not is_wide and not note.text.isupper():
                self._pair((note.text,), (note.text,), places[-1], row, start)
        elif is_name and (is_numbered or note.text.endswith(":")):
            self.layout.structure += places
        elif is_name and self.pairs:
            self.bare_labels.append(note)
        else:
            self._read_loose(row, named)

    def _take_heads(self, row: int, named: Cells, cells: Cells) -> bool:
        """A row such as "Process data | Units | Min | Max" heads the columns below it."""
        glossary = self.glossary
        texts = {column: text_of(cell) for column, cell in cells}
        own = glossary.header(*(text_of(cell).rstrip(": ") for _, cell in named)) if named else None
        known = {column: text for column, text in texts.items() if self._is_head(text)}
        is_cases = bool(own and own.field == CASE and len(set(texts.values())) > 1)
        is_an_entry = own and own.role != "clerical" and not own.is_ambiguous and own.field != "description"
        if is_an_entry and not is_cases:
            # The label is one of the form's own, so only "Min | Max" and the like may head the next row.
            if len(known) < max(2, len(texts)):
                return False
            self._pair((text_of(named[-1][1]),), ("",), self.grid.anchor(row, named[-1][0]), row, named[0][0])
        elif not is_cases and not self._may_head(row, named, cells, known):
            return False
        self.heads = {column: text for column, text in self.heads.items() if column < cells[0][0] - 1} | texts
        self._guide(row, cells)
        self._name_section(self._own(row, named))
        unknown = [Value(at, self.grid.anchor(row, at), text) for at, text in texts.items() if at not in known]
        if unknown:
            label = Label("", unknown[0].place, Header(CASE) if is_cases else None)
            self.head_rows.append(Pair(label, (), row, unknown))
        return True

    def _may_head(self, row: int, named: Cells, cells: Cells, known: Mapping[int, str]) -> bool:
        if not all(is_wordy(cell) or self.glossary.is_case(text_of(cell)) for _, cell in cells):
            return False
        if known:
            return len(cells) > 1 or not named
        below = self.grid.shown(row + 1)
        return not named and len(self._own(row, cells)) > 1 and all(column in below for column, _ in cells)

    def _is_head(self, text: str) -> bool:
        header = self.glossary.header(text)
        is_named = bool(header and header.field in (UNIT, "notes"))
        return (
            is_named or self.glossary.is_case(text) or any(self.glossary.is_word(k, text) for k in ("value", "design"))
        )

    def _read_values(self, pair: Pair, cells: Cells) -> None:
        sorter = ValueSorter(self.grid, self.glossary, self.heads, pair, cells)
        rest = sorter.sort()
        self._guide(pair.row, sorter.guides)
        self._read_loose(pair.row, rest)

    def _read_loose(self, row: int, cells: Cells) -> None:
        """Cells outside any column of labels."""
        grid, glossary, waiting = self.grid, self.glossary, list[Place]()
        cells = [(column, cell) for column, cell in cells if grid.anchor(row, column) == (row, column)]
        while cells:
            (column, cell), *cells = cells
            text = text_of(cell)
            found, rest = labelled_values(text, glossary) if is_wordy(cell) else ([], [])
            header = glossary.header(text.rstrip(": ")) if is_wordy(cell) else None
            if found:
                for title, header, value in found:
                    label = Label(title, (row, column), header, parts=(title,))
                    self.pairs.append(Pair(label, (title,), row, [Value(column, (row, column), value)], column))
                self.layout.notes += [Note(piece, ((row, column),)) for piece in rest]
                if cells and glossary.is_unit(text_of(cells[0][1])):
                    self.pairs[-1].values[0].unit = text_of(cells[0][1])
                    self._guide(row, [cells.pop(0)])
            elif header and cells and header.field not in (UNIT, CASE):
                self._guide(row, [(column, cell)])
                self._read_values(self._pair((text,), (text,), (row, column), row, column), cells)
                break
            else:
                waiting.append((row, column))
        if waiting:
            self.layout.notes.append(grid.note(waiting))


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
        if self._role == "figure" and PRESSURE_MARK.fullmatch(text) and (self._unit or values):
            for value in values:
                value.cell, value.unit = f"{exact_text(value.cell)} {value.unit} {text}", ""
            self._unit = f"{self._unit} {text}" if self._unit else ""
            return True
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
        return is_joint and at + 1 < len(self.cells) and self._role == "figure"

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

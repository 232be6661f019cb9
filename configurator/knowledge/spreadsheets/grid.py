"""A sheet laid out as makers print their tables: keys down the left, keys across the top, and blocks under titles."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from pathlib import Path
from typing import NamedTuple

from configurator.errors import CatalogError, InputError
from configurator.knowledge.schemas.common import SKIPPED, SpreadsheetSpec
from configurator.knowledge.spreadsheets.cells import PRESSURES, is_dashed
from configurator.knowledge.spreadsheets.printed_units import FIGURES, UnitCheck
from configurator.model.address import Address
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.sheet import Sheet
from configurator.reading.values.cells import Cell, text_of
from configurator.yamlfile import Place

# What a cell stands for under one name: several values for "DN25 and DN50", and none if it is no such key.
KeyReader = Callable[[str, Cell], Sequence[str]]
Keys = dict[str, Sequence[str]]
# A heading such as `3/4 and 1 in`, of which one word alone would lose a value.
_SEVERAL_NUMBERS = re.compile(r"\d\S* .*[a-z,&].* \d")
# A number, perhaps with a note as in `1,670 (44.8)`, or a tick.
_FIGURE = re.compile(r"[\d.,' ]+(?:[(*].*)?|[xX✓✔•●]")

_DITTO = ('"', "〃", "''")


class GridEntry(NamedTuple):
    """`cells` is one cell, the two ends of a range, or nothing in a bare list of combinations."""

    keys: Mapping[str, Sequence[str]]
    cells: tuple[Cell, ...]
    place: Place


@lru_cache(maxsize=8)
def _sheets(data: bytes, name: str) -> list[Sheet]:
    # With no headers to go by, the separator of a CSV file is the one that gives the most cells.
    return read_document(data, name, len).sheets


def open_sheet(spec: SpreadsheetSpec, named_at: Place) -> tuple[Path, Sheet]:
    folder = Path(named_at.file).parent
    path = folder / spec.file
    if Path(spec.file).is_absolute() or ".." in Path(spec.file).parts:
        raise CatalogError(f"{named_at}: {spec.file} must be in this file's folder, or below it")
    try:
        sheets = _sheets(path.read_bytes(), path.name)
    except OSError as error:
        raise CatalogError(f"{named_at}: {path}: {error.strerror}") from None
    except InputError as error:
        raise CatalogError(f"{path}: {error}") from None
    named = sheets
    if spec.sheet is not None:
        named = [sheet for sheet in sheets if sheet.name.strip().lower() == spec.sheet.strip().lower()]
    if len(named) != 1:
        names = ", ".join(filter(None, (sheet.name for sheet in sheets))) or "none by name"
        raise CatalogError(f"{named_at}: give the `sheet` of {spec.file} that holds the table. It has: {names}")
    return path, named[0]


def _column_number(letters: str) -> int:
    """
    >>> _column_number("A"), _column_number("AB")
    (0, 27)
    """
    return reduce(lambda number, letter: 26 * number + ord(letter) - ord("A") + 1, letters, 0) - 1


class PrintedTable:
    """Reads a table in which each row is a title, a heading, a line of figures or a remark.

    Capacities in SCFH                  a title
    Outlet   Inlet   1/8"   1/4"        a heading, for `across: [orifice]`
    5 psig   10      350    1100        a line, for `down: [outlet, inlet]`
             25      820    2500        a line that repeats the outlet
    * at 20 % droop                     a remark
    """

    def __init__(self, spec: SpreadsheetSpec, path: Path, sheet: Sheet, read_key: KeyReader) -> None:
        self._spec, self._path, self.sheet, self._read_key = spec, path, sheet, read_key
        filled = [column for row in sheet.rows for column, _ in sheet.filled(row)] or [0]
        top, left, bottom, right = 0, min(filled), max(sheet.rows, default=0), max(filled)
        if corners := re.findall(r"([A-Z]+)(\d+)", spec.cells or ""):
            (left, top), (right, bottom) = ((_column_number(letters), int(row) - 1) for letters, row in corners)
        self._rows = range(top, min(bottom, max(sheet.rows, default=0)) + 1)
        self._key_columns = {left + offset: name for offset, name in enumerate(spec.down) if name != SKIPPED}
        self._figure_columns = range(left + len(spec.down), min(right, max(filled)) + 1)
        self._all_columns = range(left, self._figure_columns.stop)
        self._anchors = {
            (row, column): (merge.top, merge.left)
            for merge in sheet.merges
            for row in range(merge.top, min(merge.bottom + 1, self._rows.stop))
            for column in range(merge.left, min(merge.right + 1, self._all_columns.stop))
        }

    def place(self, row: int, column: int) -> Place:
        cell = str(Address("", row + 1, column + 1))
        return Place(str(self._path), row + 1, f"{self.sheet.name}!{cell}" if self.sheet.name else cell)

    def _cell(self, row: int, column: int) -> Cell:
        if (row, column) in self.sheet.struck:
            raise CatalogError(f"{self.place(row, column)}: it has struck-out text. Delete that, or make it plain")
        return self.shown_at(row, column)

    def shown_at(self, row: int, column: int) -> Cell:
        """A merged cell shows in every place that it covers."""
        return self.sheet.cell(*self._anchors.get((row, column), (row, column)))

    def entries(self, units: Mapping[str, str]) -> Iterator[GridEntry]:
        """Reads the table from the top. `units` are those that the catalog gives for the keys, and for the FIGURES."""
        spec = self._spec
        sheet_keys: Keys = {
            name: self._key(name, value, self._rows.start, self._all_columns.start) for name, value in spec.for_.items()
        }
        keys = dict(sheet_keys)
        headings: dict[str, dict[int, Sequence[str]]] = {}
        unit_check = UnitCheck(self, units)
        above: list[int] = []  # the rows since the last line of figures
        has_figures = False
        for row in self._rows:
            filled = [column for column in self._all_columns if self.sheet.cell(row, column) is not None]
            if spec.blocks and len(filled) == 1 and (title := self._in_words(spec.blocks, self._cell(row, filled[0]))):
                keys = sheet_keys | {spec.blocks: title}
                above.append(row)
                unit_check.add_heading(row)
            elif filled and self._is_a_line(row, filled, follows_a_line=has_figures and not above):
                if above or not has_figures:
                    headings |= self._headings(above, row, headings)
                if not has_figures:
                    columns = self._named_columns(above)
                unit_check.check_line(row, self._key_columns | dict.fromkeys(columns, FIGURES))
                keys = keys | self._keys_of(row, keys)
                yield from self._entries_of(row, keys, headings, columns)
                above = []
                has_figures = True
            else:
                above.append(row)
                is_remark = has_figures and len(filled) <= 1
                if not is_remark:
                    unit_check.add_heading(row)
        if not has_figures:
            wanted = f"{', '.join(spec.down)}. If the sheet has its own words for the values, give them in `names`"
            raise CatalogError(f"{self.place(self._rows.start, self._all_columns.start)}: no row starts with: {wanted}")
        self._refuse_figures(above)

    def _in_words(self, name: str, cell: Cell) -> Sequence[str]:
        """The longest run of its words that names a value, as in "Table 3: 1/4 in orifice"."""
        words = re.sub(r"(?i)\btable \d+", "", text_of(cell)).replace(":", " ").split()[:30]
        for length in range(len(words), 0, -1):
            runs = (" ".join(words[start : start + length]).strip(",;()") for start in range(len(words) - length + 1))
            meanings = {tuple(values) for run in runs if (values := self._read_key(name, run))}
            if meanings:
                return meanings.pop() if len(meanings) == 1 else ()
        return ()

    def _is_a_line(self, row: int, filled: Sequence[int], follows_a_line: bool) -> bool:
        """Straight below a line, a row with figures is one too, so that a mistyped key is not taken for a heading."""
        column, name = list(self._key_columns.items())[-1]
        if self._read_key(name, self._cell(row, column)) and (len(filled) > 1 or len(self._all_columns) == 1):
            return True
        return (
            follows_a_line and self._has_figures(row) and (column not in filled or _has_digit(self._cell(row, column)))
        )

    def _has_figures(self, row: int) -> bool:
        """Half its cells or more are numbers or ticks. Those of a title or a remark are words."""
        cells = [self.sheet.cell(row, column) for column in self._figure_columns or self._key_columns]
        texts = [text_of(cell) for cell in cells if cell is not None and not is_dashed(cell)]
        figures = [text for text in texts if _FIGURE.fullmatch(text)]
        return bool(figures) and 2 * len(figures) >= len(texts)

    def _refuse_figures(self, rows: Sequence[int]) -> None:
        """A row of figures among the headings or remarks is a line with a faulty key, and must not be dropped."""
        for row in filter(self._has_figures, rows):
            column, name = list(self._key_columns.items())[-1]
            self._key(name, self._cell(row, column), row, column)

    def _key(self, name: str, cell: Cell, row: int, column: int) -> Sequence[str]:
        if values := self._read_key(name, cell):
            return values
        cause = "it is empty" if cell is None else f"`{text_of(cell)}` is no value of it. `names` can say what it means"
        raise CatalogError(f"{self.place(row, column)}: {name} is expected here, but {cause}")

    def _keys_of(self, row: int, earlier: Keys) -> Keys:
        """An empty key repeats the one above it, but the last key is on every line."""
        if self._spec.blocks and self._spec.blocks not in earlier:
            raise CatalogError(
                f"{self.place(row, self._all_columns.start)}: no title above it names a {self._spec.blocks}"
            )
        keys = {}
        last = max(self._key_columns)
        for column, name in self._key_columns.items():
            cell = self._cell(row, column)
            is_repeat = cell is None or text_of(cell) in _DITTO
            if column == last or name not in earlier or not is_repeat:
                keys[name] = self._key(name, cell, row, column)
        return keys

    def _headings(
        self, above: Sequence[int], first: int, earlier: Mapping[str, object]
    ) -> dict[str, dict[int, Sequence[str]]]:
        """Reads the headings upwards from the `first` line. A row with no value, such as of units, is passed over."""
        headings = {}
        others = [row for row in above if row in self.sheet.rows]
        limit = first
        for name in reversed(self._spec.across):
            naming = [row for row in others if row < limit and self._names_values(name, row)]
            if naming:
                limit = naming[-1]
                others.remove(limit)
                is_lowest = name == self._spec.across[-1] and not self._spec.column
                headings[name] = self._heading(name, limit, is_lowest)
            elif name not in earlier:
                cause = f"no row above it gives the {name} of each column. `names` can say what its words mean"
                raise CatalogError(f"{self.place(first, self._figure_columns.start)}: {cause}")
        self._refuse_figures(others)
        return headings

    def _names_values(self, name: str, row: int) -> bool:
        cells = (self.sheet.cell(row, column) for column in self._figure_columns)
        return any(self._heads(name, cell) for cell in cells if cell is not None)

    def _heads(self, name: str, cell: Cell) -> Sequence[str]:
        """A value may stand beside a word, as in `3/4" body`. A pressure may not, since the word may be its unit."""
        if values := self._read_key(name, cell):
            return values
        text = text_of(cell)
        is_one_figure = _has_digit(cell) and len(text.split()) <= 4 and not _SEVERAL_NUMBERS.search(text)
        return self._in_words(name, cell) if is_one_figure and name not in PRESSURES else ()

    def _heading(self, name: str, row: int, is_lowest: bool) -> dict[int, Sequence[str]]:
        """Above another heading, one stands for the columns to its right too."""
        by_column: dict[int, Sequence[str]] = {}
        for column in self._figure_columns:
            cell = self._cell(row, column)
            if cell is not None:
                by_column[column] = self._heads(name, cell) or self._key(name, cell, row, column)
            elif not is_lowest and column - 1 in by_column:
                by_column[column] = by_column[column - 1]
        return by_column

    def _named_columns(self, above: Sequence[int]) -> list[int]:
        """Finds the columns that `column` names by heading or letter, or else takes all that follow the keys."""
        columns = []
        for wanted in self._spec.named_columns:
            titled = [
                column
                for column in self._figure_columns
                if any(_plain(self._cell(row, column)) == _plain(wanted) for row in above)
            ]
            if titled and self._spec.across:
                return titled
            if len(titled) == 1:
                columns.append(titled[0])
            elif not titled and re.fullmatch("[A-Z]{1,2}", wanted):
                columns.append(_column_number(wanted))
            else:
                place = self.place(self._rows.start, self._all_columns.start)
                cause = f"{len(titled)} columns are headed `{wanted}`. Give its heading or its letter"
                raise CatalogError(f"{place}: {cause}")
        return columns or list(self._figure_columns)

    def _entries_of(
        self, row: int, keys: Keys, headings: Mapping[str, Mapping[int, Sequence[str]]], columns: Sequence[int]
    ) -> Iterator[GridEntry]:
        if not headings:
            cells = tuple(self._cell(row, column) for column in columns)
            yield GridEntry(keys, cells, self.place(row, columns[0] if columns else 0))
            return
        for column in (column for column in columns if self._cell(row, column) is not None):
            for name in (name for name, heading in headings.items() if column not in heading):
                raise CatalogError(
                    f"{self.place(row, column)}: no heading above it gives its {name}. `cells` can leave it out"
                )
            across = {name: heading[column] for name, heading in headings.items()}
            yield GridEntry(keys | across, (self._cell(row, column),), self.place(row, column))


def _has_digit(cell: Cell) -> bool:
    return any(map(str.isdigit, text_of(cell)))


def _plain(cell: Cell) -> str:
    return " ".join(text_of(cell).lower().rstrip("*†").split())

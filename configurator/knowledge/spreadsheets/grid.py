"""A sheet laid out as makers print their tables: keys down the left, keys across the top, and blocks under titles."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from pathlib import Path
from typing import NamedTuple

from configurator.errors import CatalogError, InputError
from configurator.knowledge.schemas.common import SKIPPED, SpreadsheetSpec
from configurator.knowledge.spreadsheets.cells import PRESSURES, is_dashed
from configurator.knowledge.spreadsheets.printed_units import is_same_unit, printed_units
from configurator.model.address import Address
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.sheet import Sheet
from configurator.reading.values.cells import Cell, text_of
from configurator.units import UNITS
from configurator.yamlfile import Place

# What a cell stands for under one name: several values for "DN25 and DN50", and none if it is no such key.
KeyReader = Callable[[str, Cell], Sequence[str]]
Keys = dict[str, Sequence[str]]
_SEVERAL_NUMBERS = re.compile(r"\d\S* .*[a-z,&].* \d")
_FIGURE = re.compile(r"[\d.,' ]+(?:[(*].*)?|[xX✓✔•●]")
# It ends in a letter before any bracket: "2 psig" does, and "1670 (44.8)" does not.
_HAS_A_UNIT = re.compile(r"^[^(\[]*[A-Za-z]\.?\s*(?:$|[(\[*])")
FIGURES = ""  # among the names of the keys, it stands for the columns of figures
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
    found = [each for each in sheets if spec.sheet is None or each.name.strip().lower() == spec.sheet.strip().lower()]
    if len(found) != 1:
        names = ", ".join(filter(None, (each.name for each in sheets))) or "none by name"
        raise CatalogError(f"{named_at}: give the `sheet` of {spec.file} that holds the table. It has: {names}")
    return path, found[0]


def _column_number(letters: str) -> int:
    """
    >>> _column_number("A"), _column_number("AB")
    (0, 27)
    """
    return reduce(lambda number, letter: 26 * number + ord(letter) - 64, letters, 0) - 1


class PrintedTable:
    """A row is a title, a heading, a line of figures or a remark. A remark has no figures."""

    def __init__(self, spec: SpreadsheetSpec, path: Path, sheet: Sheet, read_key: KeyReader) -> None:
        self._spec, self._path, self._sheet, self._read_key = spec, path, sheet, read_key
        filled = [column for row in sheet.rows for column, _ in sheet.filled(row)] or [0]
        top, left, bottom, right = 0, min(filled), max(sheet.rows, default=0), max(filled)
        if corners := re.findall(r"([A-Z]+)(\d+)", spec.cells or ""):
            (left, top), (right, bottom) = ((_column_number(letters), int(row) - 1) for letters, row in corners)
        self._rows = range(top, min(bottom, max(sheet.rows, default=0)) + 1)
        self._key_columns = {left + at: name for at, name in enumerate(spec.down) if name != SKIPPED}
        self._columns = range(left + len(spec.down), min(right, max(filled)) + 1)
        self._whole = range(left, self._columns.stop)
        self._anchors = {
            (row, column): (merge.top, merge.left)
            for merge in sheet.merges
            for row in range(merge.top, min(merge.bottom + 1, self._rows.stop))
            for column in range(merge.left, min(merge.right + 1, self._whole.stop))
        }

    def place(self, row: int, column: int) -> Place:
        cell = str(Address("", row + 1, column + 1))
        return Place(str(self._path), row + 1, f"{self._sheet.name}!{cell}" if self._sheet.name else cell)

    def _cell(self, row: int, column: int) -> Cell:
        if (row, column) in self._sheet.struck:
            raise CatalogError(f"{self.place(row, column)}: it has struck-out text. Delete that, or make it plain")
        return self.shown_at(row, column)

    def shown_at(self, row: int, column: int) -> Cell:
        """A merged cell shows in every place that it covers."""
        return self._sheet.cell(*self._anchors.get((row, column), (row, column)))

    def entries(self, units: Mapping[str, str]) -> Iterator[GridEntry]:
        """Reads the table from the top. `units` are those that the catalog gives for the keys, and for the FIGURES."""
        spec = self._spec
        sheet_keys: Keys = {
            name: self._key(name, value, self._rows.start, self._whole.start) for name, value in spec.for_.items()
        }
        keys = dict(sheet_keys)
        headings: dict[str, dict[int, Sequence[str]]] = {}
        unit_check = _UnitCheck(self, self._sheet, units)
        above: list[int] = []  # the rows since the last line of figures
        has_figures = False
        for row in self._rows:
            filled = [column for column in self._whole if self._sheet.cell(row, column) is not None]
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
                keys |= self._keys_of(row, keys)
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
            raise CatalogError(f"{self.place(self._rows.start, self._whole.start)}: no row starts with: {wanted}")
        self._refuse_figures(above)

    def _in_words(self, name: str, cell: Cell) -> Sequence[str]:
        """The longest run of its words that names a value, as in "Table 3: 1/4 in orifice"."""
        words = re.sub(r"(?i)\btable \d+", "", text_of(cell)).replace(":", " ").split()[:30]
        for length in range(len(words), 0, -1):
            runs = (" ".join(words[at : at + length]).strip(",;()") for at in range(len(words) - length + 1))
            found = {tuple(values) for run in runs if (values := self._read_key(name, run))}
            if found:
                return found.pop() if len(found) == 1 else ()
        return ()

    def _is_a_line(self, row: int, own: Sequence[int], follows_a_line: bool) -> bool:
        """Straight below a line, a row with figures is one too, so that a mistyped key is not taken for a heading."""
        column, name = list(self._key_columns.items())[-1]
        if self._read_key(name, self._cell(row, column)) and (len(own) > 1 or len(self._whole) == 1):
            return True
        return follows_a_line and self._has_figures(row) and (column not in own or _has_digit(self._cell(row, column)))

    def _has_figures(self, row: int) -> bool:
        """Half its cells or more are numbers or ticks. Those of a title or a remark are words."""
        cells = [self._sheet.cell(row, column) for column in self._columns or self._key_columns]
        texts = [text_of(cell) for cell in cells if cell is not None and not is_dashed(cell)]
        figures = [text for text in texts if _FIGURE.fullmatch(text)]
        return bool(figures) and 2 * len(figures) >= len(texts)

    def _refuse_figures(self, rows: Sequence[int]) -> None:
        for row in filter(self._has_figures, rows):
            column, name = list(self._key_columns.items())[-1]
            self._key(name, self._cell(row, column), row, column)

    def _key(self, name: str, cell: Cell, row: int, column: int) -> Sequence[str]:
        if values := self._read_key(name, cell):
            return values
        found = "it is empty" if cell is None else f"`{text_of(cell)}` is no value of it. `names` can say what it means"
        raise CatalogError(f"{self.place(row, column)}: {name} is expected here, but {found}")

    def _keys_of(self, row: int, earlier: Keys) -> Keys:
        """An empty key repeats the one above it, but the last key is on every line."""
        if self._spec.blocks and self._spec.blocks not in earlier:
            raise CatalogError(f"{self.place(row, self._whole.start)}: no title above it names a {self._spec.blocks}")
        keys, last = {}, max(self._key_columns)
        for column, name in self._key_columns.items():
            cell = self._cell(row, column)
            if column == last or name not in earlier or (cell is not None and text_of(cell) not in _DITTO):
                keys[name] = self._key(name, cell, row, column)
        return keys

    def _headings(
        self, above: Sequence[int], first: int, earlier: Mapping[str, object]
    ) -> dict[str, dict[int, Sequence[str]]]:
        """From the figures upwards. A row that names no value, such as one of units, is passed over."""
        found, others, limit = {}, [row for row in above if row in self._sheet.rows], first
        for name in reversed(self._spec.across):
            naming = [row for row in others if row < limit and self._names_values(name, row)]
            if naming:
                limit = naming[-1]
                others.remove(limit)
                is_lowest = name == self._spec.across[-1] and not self._spec.column
                found[name] = self._heading(name, limit, is_lowest)
            elif name not in earlier:
                cause = f"no row above it gives the {name} of each column. `names` can say what its words mean"
                raise CatalogError(f"{self.place(first, self._columns.start)}: {cause}")
        self._refuse_figures(others)
        return found

    def _names_values(self, name: str, row: int) -> bool:
        cells = (self._sheet.cell(row, column) for column in self._columns)
        return any(self._heads(name, cell) for cell in cells if cell is not None)

    def _heads(self, name: str, cell: Cell) -> Sequence[str]:
        """A value may stand beside a word, as in `3/4" body`. A pressure may not, since the word may be its unit."""
        is_short = name not in PRESSURES and _has_digit(cell) and len(text_of(cell).split()) <= 4
        return self._read_key(name, cell) or (
            self._in_words(name, cell) if is_short and not _SEVERAL_NUMBERS.search(text_of(cell)) else ()
        )

    def _heading(self, name: str, row: int, is_lowest: bool) -> dict[int, Sequence[str]]:
        """Above another heading, one stands for the columns to its right too."""
        found: dict[int, Sequence[str]] = {}
        for column in self._columns:
            if (cell := self._cell(row, column)) is not None:
                found[column] = self._heads(name, cell) or self._key(name, cell, row, column)
            elif not is_lowest and column - 1 in found:
                found[column] = found[column - 1]
        return found

    def _named_columns(self, above: Sequence[int]) -> list[int]:
        """Those of `column`, or else all that follow the keys."""
        found = []
        for wanted in self._spec.named_columns:
            titled = [
                column
                for column in self._columns
                if any(_plain(self._cell(row, column)) == _plain(wanted) for row in above)
            ]
            if titled and self._spec.across:
                return titled
            if len(titled) != 1 and not (re.fullmatch("[A-Z]{1,2}", wanted) and not titled):
                place = self.place(self._rows.start, self._whole.start)
                raise CatalogError(
                    f"{place}: {len(titled)} columns are headed `{wanted}`. Give its heading or its letter"
                )
            found.append(titled[0] if titled else _column_number(wanted))
        return found or list(self._columns)

    def _entries_of(
        self, row: int, keys: Keys, headings: Mapping[str, Mapping[int, Sequence[str]]], columns: Sequence[int]
    ) -> Iterator[GridEntry]:
        if not headings:
            yield GridEntry(keys, tuple(self._cell(row, each) for each in columns), self.place(row, [*columns, 0][0]))
            return
        for column in (column for column in columns if self._cell(row, column) is not None):
            for name in (name for name, heading in headings.items() if column not in heading):
                raise CatalogError(
                    f"{self.place(row, column)}: no heading above it gives its {name}. `cells` can leave it out"
                )
            across = {name: heading[column] for name, heading in headings.items()}
            yield GridEntry(keys | across, (self._cell(row, column),), self.place(row, column))


class _UnitCheck:
    """Refuses a bare number whose heading prints another unit than the catalog reads it in.

    A column is checked at its first bare number in each block. A block that prints no unit has that of the one before.
    """

    def __init__(self, table: PrintedTable, sheet: Sheet, units: Mapping[str, str]) -> None:
        self._table, self._sheet, self._units = table, sheet, units
        self._blocks: list[list[int]] = []  # the rows of each block's titles and headings
        self._checked_columns: set[int] = set()
        self._is_in_headings = False

    def add_heading(self, row: int) -> None:
        if not self._is_in_headings:
            self._blocks.append([])
            self._checked_columns.clear()
        self._blocks[-1].append(row)
        self._is_in_headings = True

    def check_line(self, row: int, columns: Mapping[int, str]) -> None:
        """`columns` says what each column holds: a key, or FIGURES."""
        self._is_in_headings = False
        for column, name in columns.items():
            if column in self._checked_columns or self._units.get(name) not in UNITS:
                continue
            if _is_bare_number(self._table.shown_at(row, column)):
                self._checked_columns.add(column)
                self._check(self._units[name], self._headings_over(column, with_titles=name == FIGURES))

    def _headings_over(self, column: int, with_titles: bool) -> Iterator[tuple[int, int]]:
        """Gives their rows and columns, the nearest first."""
        for rows in reversed(self._blocks):
            for row in reversed(rows):
                yield row, column
            if with_titles:
                for row in rows:
                    filled = [place for place, _ in self._sheet.filled(row)]
                    if len(filled) == 1:
                        yield row, filled[0]

    def _check(self, given: str, headings: Iterator[tuple[int, int]]) -> None:
        """The first heading that prints a unit of the same kind decides."""
        for row, column in headings:
            printed = printed_units(text_of(self._table.shown_at(row, column)), given)
            if any(is_same_unit(UNITS[symbol], UNITS[given]) for symbol in printed):
                return
            if printed:
                place = self._table.place(row, column)
                raise CatalogError(f"{place}: it says {printed[0]}, but the catalog reads {given}")


def _has_digit(cell: Cell) -> bool:
    return any(map(str.isdigit, text_of(cell)))


def _is_bare_number(cell: Cell) -> bool:
    return _has_digit(cell) and not _HAS_A_UNIT.search(text_of(cell))


def _plain(cell: Cell) -> str:
    return " ".join(text_of(cell).lower().rstrip("*†").split())

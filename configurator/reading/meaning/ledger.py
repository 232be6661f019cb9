"""Records what became of each cell of a file, so that nothing a customer wrote is dropped unseen.

Queries, the checked workbook and the web pages all show this record.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.language.text import Text
from configurator.model.address import Address
from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.meaning.labels.spellings import SOME_LIMIT
from configurator.reading.values.cells import Cell, text_of

Kind = Literal["applied", "carried", "structure", "left-out"]
KIND_LABELS: dict[Kind, Text] = {
    "applied": Text("applied"),
    "carried": Text("carried as text"),
    "structure": Text("structure"),
    "left-out": Text("left out"),
}


class Use(NamedTuple):
    """What was done with a cell: it was applied to `fields`, carried as text, taken as structure, or left out."""

    kind: Kind
    fields: tuple[str, ...] = ()
    reason: Text | None = None


CARRIED, STRUCTURE = Use("carried"), Use("structure")
TOTAL = Use("structure", reason=Text("a total"))
PASSED_OVER = Use("structure", reason=Text("it asks nothing"))
LISTED = Use("carried", reason=Text("listed as a requirement"))
STRUCK = Use("left-out", reason=Text("struck out"))


class LedgerEntry(NamedTuple):
    address: Address
    text: str
    use: Use
    struck: str = ""
    comment: str = ""


@lru_cache(maxsize=256)
def applied(field: str) -> Use:
    """Gives the use of a cell that filled this field. A service and notes are only carried."""
    if field in ("service", "notes"):
        return Use("carried", (field,))
    return Use("applied", ("inlet_max" if field == SOME_LIMIT else field,))


def left_out(reason: Text) -> Use:
    return Use("left-out", reason=reason)


class SheetLedger:
    """The use of each cell of one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._uses: dict[int, dict[int, Use]] = {}

    def address(self, place: Place) -> Address:
        """Gives the cell's address, counted from 1. In JSON or YAML it has the key too, which heads the column."""
        row, column = place
        key = ""
        if self.sheet.format == "records":
            key = text_of(self.sheet.cell(0, column)) or "?"
        return Address(self.sheet.name, row + 1, column + 1, key)

    def enter(self, place: Place, use: Use) -> None:
        """Replaces the cell's use. An applied cell stays applied and gains the new fields, unless it is left out."""
        row, column = place
        uses = self._uses.setdefault(row, {})
        earlier = uses.get(column)
        if earlier and earlier.kind == "applied" and earlier is not use and use.kind != "left-out":
            use = earlier._replace(fields=tuple(dict.fromkeys(earlier.fields + use.fields)))
        uses[column] = use

    def enter_all(self, places: Iterable[Place], use: Use) -> None:
        for place in places:
            self.enter(place, use)

    def unclaimed(self) -> list[Place]:
        """Lists the filled cells that have no use yet."""
        places = []
        for row in self.sheet.rows:
            uses = self._uses.get(row, {})
            places += [(row, column) for column, _ in self.sheet.filled(row) if column not in uses]
        return places

    def entries(self) -> Iterator[LedgerEntry]:
        """Gives an entry for each cell that holds a value, struck-out text or a comment."""
        sheet = self.sheet
        marked: dict[int, set[int]] = defaultdict(set)  # by row, the columns that are struck or commented
        for row, column in (*sheet.struck, *sheet.comments):
            marked[row].add(column)
        for row in sorted(sheet.rows.keys() | marked.keys()):
            if row in marked:
                yield from self._marked_entries(row, marked[row])
                continue
            uses = self._uses.get(row, {})
            for column, cell in sheet.filled(row):
                yield LedgerEntry(self.address((row, column)), text_of(cell), uses[column])

    def _marked_entries(self, row: int, marked_columns: set[int]) -> Iterator[LedgerEntry]:
        cells: dict[int, Cell] = {**dict.fromkeys(marked_columns), **dict(self.sheet.filled(row))}
        for column in sorted(cells):
            place, cell = (row, column), cells[column]
            struck, comment = self.sheet.struck.get(place, ""), self.sheet.comments.get(place, "")
            if cell is not None:
                use = self._uses[row][column]
            elif struck:
                use = STRUCK
            else:
                use = CARRIED
            yield LedgerEntry(self.address(place), text_of(cell), use, struck, comment)

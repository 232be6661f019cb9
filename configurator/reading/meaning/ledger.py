"""What became of each cell of a file. Queries, the checked workbook and the pages are views of it."""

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
    if field in ("service", "notes"):
        return Use("carried", (field,))
    return Use("applied", ("inlet_max" if field == SOME_LIMIT else field,))


def left_out(reason: Text) -> Use:
    return Use("left-out", reason=reason)


class SheetLedger:
    """A cell has one use. A later one replaces an earlier, except that applied fields add up."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._uses: dict[int, dict[int, Use]] = {}

    def address(self, place: Place) -> Address:
        row, column = place
        key = text_of(self.sheet.cell(0, column)) or "?" if self.sheet.format == "records" else ""
        return Address(self.sheet.name, row + 1, column + 1, key)

    def enter(self, place: Place, use: Use) -> None:
        uses = self._uses.setdefault(place[0], {})
        earlier = uses.get(place[1])
        if earlier and earlier.kind == "applied" and earlier is not use and use.kind != "left-out":
            use = earlier._replace(fields=tuple(dict.fromkeys(earlier.fields + use.fields)))
        uses[place[1]] = use

    def enter_all(self, places: Iterable[Place], use: Use) -> None:
        for place in places:
            self.enter(place, use)

    def unclaimed(self) -> list[Place]:
        none: dict[int, Use] = {}
        rows = ((row, self._uses.get(row, none)) for row in self.sheet.rows)
        return [(row, column) for row, uses in rows for column, _ in self.sheet.filled(row) if column not in uses]

    def entries(self) -> Iterator[LedgerEntry]:
        """Gives one for each cell that holds a value, struck-out text or a comment."""
        sheet, marked = self.sheet, defaultdict[int, set[int]](set)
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

"""The parts that a sheet is cut into."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.reading.formats.sheet import Place, Sheet
from configurator.reading.layout.glossary import Header, Role
from configurator.reading.values.cells import Cell


@dataclass(eq=False)
class Label:
    """The header of a column, or the label of a form's entry. With no `header`, it is not understood."""

    title: str
    place: Place
    header: Header | None
    is_in_levels: bool = False  # its "min" or "max" stands in a cell of its own
    unit_from: "Label | None" = None  # the column that gives its unit, row by row
    parts: tuple[str, ...] = ()  # its words, after the names of its groups. With none, its header is final

    @property
    def field(self) -> str | None:
        return self.header.field if self.header else None

    @property
    def unit(self) -> str:
        return self.header.unit if self.header else ""

    @property
    def role(self) -> Role:
        return self.header.role if self.header else "clerical"

    @property
    def is_technical(self) -> bool:
        return self.role in ("figure", "choice")

    @property
    def is_the_tag(self) -> bool:
        """Whether it is the tag itself. An item number only stands in for one."""
        return self.header is not None and self.header.field == "tag" and not self.header.is_ambiguous


class Slot(NamedTuple):
    """One value with its label. `place` is where it is written, which for a merged cell is its top left."""

    label: Label
    place: Place
    cell: Cell
    unit: str = ""
    case: str = ""


class Note(NamedTuple):
    """Text with no label. It may run over several cells of a row."""

    text: str
    places: tuple[Place, ...]


@dataclass(eq=False)
class LayoutItem:
    """What may become one line: rows of a table, or a form's values for one tag."""

    place: Place
    notes: list[Note] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)  # those that belong to no other item
    columns: list[int] = field(default_factory=list)  # those that belong to no other item
    written: list[Slot] = field(default_factory=list)  # its values, unless a table makes them on demand
    number: int = 0  # its line or its place in the list, in a file that has no rows
    is_saved: bool = False  # we wrote it, as a line of a quotation or of a report
    spread: list[Place] = field(default_factory=list)  # the paragraphs that a sentence runs over

    def slots(self) -> Iterator[Slot]:
        return iter(self.written)


@dataclass(eq=False)
class Region:
    """A table, a form or the like, with its items. The values of a `title` hold for all lines."""

    kind: Literal["table", "form", "passage", "records", "title"]
    sheet: Sheet
    labels: list[Label]
    items: list[LayoutItem]
    span: range  # the rows from its first label to its last value


def title_region(sheet: Sheet, slots: list[Slot]) -> Region:
    span = range(slots[0].place[0], slots[-1].place[0] + 1)
    return Region("title", sheet, [slot.label for slot in slots], [LayoutItem(slots[0].place, written=slots)], span)


class Passage(NamedTuple):
    """Lines of text that follow one another. `marker` is the number or bullet that opens it."""

    lines: Sequence[Note]
    marker: str = ""


@dataclass
class Layout:
    """All that was found on one sheet."""

    sheet: Sheet
    regions: list[Region] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    structure: list[Place] = field(default_factory=list)  # what only guides the reader: headers, units, numbering
    totals: list[Place] = field(default_factory=list)

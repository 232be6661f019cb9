"""The prepared view of a quotation. Every format prints these same strings, so they cannot disagree.

Users' templates read these attributes by name, so none may be renamed.
"""

import math
from dataclasses import dataclass, field, replace

MOST_ABREAST = 6  # columns of values in one table
_LONGEST_IN_FOOTER = 50  # characters


@dataclass
class Row:
    """A label with its value, such as "Inlet pressure" and "25 barg"."""

    label: str
    value: str
    remark: str = ""
    source: str = ""  # numbers in the sheet's list of sources, such as "1,3"
    figure: float | None = None  # `value` as a number and a unit, for a spreadsheet's cells
    unit: str = ""
    number: int = 0  # of the row on its sheet
    cells: list[str] = field(default_factory=list)  # `value` split up, under its section's `columns`


@dataclass
class Remark:
    """A note or an alert. `is_pressing` marks an error or an open point."""

    text: str
    source: str = ""
    label: str = ""
    is_pressing: bool = False
    cells: list[str] = field(default_factory=list)  # `text` split up, under its section's `columns`


@dataclass
class Table:
    """Each of the `lines` has one of its `cells` under each of `head`."""

    head: list[str]
    lines: list[Remark]
    has_labels: bool = False

    @property
    def lengths(self) -> list[int]:
        """The length of the longest text in each column."""
        columns = zip(self.head, *(line.cells for line in self.lines), strict=True)
        return [max(map(len, column)) for column in columns]


@dataclass
class Section:
    """A titled block of rows and notes.

    With `columns`, those rows and notes that have `cells` form a table. Each also has its content as one text, so a
    template that ignores `columns` loses nothing.
    """

    title: str
    rows: list[Row] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    is_leading: bool = False  # on the cover, it stands above the prices

    @property
    def plain_rows(self) -> list[Row]:
        return [row for row in self.rows if not (self.columns and row.cells)]

    @property
    def plain_notes(self) -> list[Remark]:
        return [note for note in self.notes if not (self.columns and note.cells)]

    @property
    def tables(self) -> list[Table]:
        return self.tables_within(MOST_ABREAST)

    def tables_within(self, most_abreast: int) -> list[Table]:
        """Lays out the rows and the notes that have cells as tables."""
        if not self.columns:
            return []
        tables = []
        if rows := [row for row in self.rows if row.cells]:
            tables += self._tables_of_rows(rows, most_abreast)
        if notes := [note for note in self.notes if note.cells]:
            count = max(len(self.columns), *(len(note.cells) for note in notes))
            lines = [replace(note, cells=_padded(note.cells, count)) for note in notes]
            tables.append(Table(_padded(self.columns, count), lines))
        return tables

    def _tables_of_rows(self, rows: list[Row], most_abreast: int) -> list[Table]:
        """Shares many columns out evenly: eight, with room for six, become two tables of four."""
        count = max(len(row.cells) for row in rows)
        label_title = " ".join(self.columns[:-count])
        titles = _padded(self.columns[-count:], count)
        abreast = math.ceil(count / math.ceil(count / most_abreast))
        tables = []
        for start in range(0, count, abreast):
            part = slice(start, start + abreast)
            lines = [Remark(row.value, row.source, cells=[row.label, *_padded(row.cells, count)[part]]) for row in rows]
            tables.append(Table([label_title, *titles[part]], lines, has_labels=True))
        return tables


def _padded(cells: list[str], count: int) -> list[str]:
    return [*cells, *[""] * (count - len(cells))]


@dataclass
class Drawing:
    """An SVG drawing, with a `caption` that says the same in words. A plot also has its figures, for Excel."""

    title: str
    svg: str
    caption: str
    curve: list[tuple[float, float]] = field(default_factory=list)
    point: tuple[float, float] | None = None
    axes: tuple[str, str] = ("", "")
    cases: dict[int, tuple[float, float]] = field(default_factory=dict)  # the point of each, by its number


@dataclass
class SpecSheet:
    number: int
    tag: str
    title: str
    identity: list[Row]
    code: str = ""
    designation: str = ""  # the maker's part number, or else our code
    designation_title: str = ""
    designation_note: str = ""
    segments: list[Row] = field(default_factory=list)
    description: str = ""
    alerts: list[Remark] = field(default_factory=list)
    sections: dict[str, Section] = field(default_factory=dict)
    drawings: dict[str, Drawing] = field(default_factory=dict)
    sources: list[Remark] = field(default_factory=list)


@dataclass
class Cell:
    text: str
    figure: float | None = None


@dataclass
class StationHead:
    """What stands above the first item of a station."""

    title: str
    text: str
    drawing: Drawing | None = None


@dataclass
class CoverItem:
    """A row of the cover's table: a regulator, or an extra such as freight."""

    number: int
    tag: str
    code: str
    description: str
    flag: str  # `status`, `remarks`, `lead_time` and `breakdown` in one text
    quantity: float  # only an extra's can be a fraction
    prices: list[Cell]
    state: str  # a `status.State`, which decides the colour
    status: str  # the verdict in words
    remarks: str
    station_head: StationHead | None = None
    in_station: bool = False
    lead_time: str = ""
    breakdown: list[Row] = field(default_factory=list)
    is_alternative: bool = False
    is_extra: bool = False
    duty: str = ""

    @property
    def standing(self) -> str:
        return " · ".join(filter(None, (self.status, self.remarks)))


@dataclass
class View:
    language: str
    paper: str
    title: str
    watermark: str
    logo: str
    seller: str
    details: list[Row]
    columns: list[str]
    items: list[CoverItem]
    totals: list[Row]
    money_places: int
    notes: list[Section]
    sheets: list[SpecSheet]
    appendix: Section
    words: dict[str, str]
    signature: list[str] = field(default_factory=list)  # the caption of each place to sign
    is_full: bool = False  # the seller's review, and not the buyer's offer

    @property
    def footer(self) -> str:
        """The title, the reference and the revision, for the foot of every page."""
        parts = [self.title]
        for name in ("reference", "revision"):
            text = " ".join(self.words.get(name, "").split())
            if len(text) > _LONGEST_IN_FOOTER:
                text = f"{text[: _LONGEST_IN_FOOTER - 1]}…"
            if text:
                parts.append(text)
        return " · ".join(parts)

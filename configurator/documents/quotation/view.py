"""The prepared view of a quotation. Every format prints these same strings, so they cannot disagree."""

import math
from dataclasses import dataclass, field, replace

MOST_ABREAST = 6


@dataclass
class Row:
    """`figure` and `unit` are `value` again, for a spreadsheet's cells. `source` is a number in the sheet's list."""

    label: str
    value: str
    remark: str = ""
    source: str = ""
    figure: float | None = None
    unit: str = ""
    number: int = 0
    cells: list[str] = field(default_factory=list)  # `value` again, under its section's `columns`


@dataclass
class Remark:
    """`is_pressing` marks an error or an open point."""

    text: str
    source: str = ""
    label: str = ""
    is_pressing: bool = False
    cells: list[str] = field(default_factory=list)  # `text` again, under its section's `columns`


@dataclass
class Table:
    """Each of the `lines` has one of its `cells` under each of `head`."""

    head: list[str]
    lines: list[Remark]
    has_labels: bool = False

    @property
    def lengths(self) -> list[int]:
        """Of the longest text in each column."""
        columns = zip(self.head, *(line.cells for line in self.lines), strict=True)
        return [max(map(len, column)) for column in columns]


@dataclass
class Section:
    """A template that knows nothing of `columns` still prints all of it."""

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
        """The rows and notes that have cells. Rows with many columns continue in further tables."""
        if not self.columns:
            return []
        tables = []
        if rows := [row for row in self.rows if row.cells]:
            count = max(len(row.cells) for row in rows)
            corner, names = self.columns[:-count], _padded(self.columns[-count:], count)
            step = math.ceil(count / math.ceil(count / most_abreast))
            for start in range(0, count, step):
                part = slice(start, start + step)
                lines = [
                    Remark(row.value, row.source, cells=[row.label, *_padded(row.cells, count)[part]]) for row in rows
                ]
                tables.append(Table([" ".join(corner), *names[part]], lines, has_labels=True))
        if notes := [note for note in self.notes if note.cells]:
            count = max(len(self.columns), *(len(note.cells) for note in notes))
            lines = [replace(note, cells=_padded(note.cells, count)) for note in notes]
            tables.append(Table(_padded(self.columns, count), lines))
        return tables


def _padded(cells: list[str], count: int) -> list[str]:
    return [*cells, *[""] * (count - len(cells))]


@dataclass
class Drawing:
    """`caption` says in words what the SVG shows."""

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
    """`flag` is `status`, `remarks`, `lead_time` and `breakdown` in one. `state` is as `status.state` gives it."""

    number: int
    tag: str
    code: str
    description: str
    flag: str
    quantity: float  # whole, but for an extra
    prices: list[Cell]
    state: str
    status: str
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
        """What every page says of the document."""
        own = (" ".join(self.words.get(name, "").split()) for name in ("reference", "revision"))
        return " · ".join([self.title, *(text if len(text) <= 50 else f"{text[:49]}…" for text in own if text)])

"""The prepared view of a quotation. Every format prints these same strings, so they cannot disagree."""

from dataclasses import dataclass, field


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
class Section:
    """A template that knows nothing of `columns` still prints all of it."""

    title: str
    rows: list[Row] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)


@dataclass
class Drawing:
    """`caption` says in words what the SVG shows."""

    title: str
    svg: str
    caption: str
    curve: list[tuple[float, float]] = field(default_factory=list)
    point: tuple[float, float] | None = None
    axes: tuple[str, str] = ("", "")


@dataclass
class Sheet:
    number: int
    tag: str
    title: str
    identity: list[Row]
    code: str = ""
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
    """`flag` is `status` and `remarks` in one. `state` is as `status.state` gives it."""

    number: int
    tag: str
    code: str
    description: str
    flag: str
    quantity: int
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
    sheets: list[Sheet]
    appendix: Section
    words: dict[str, str]
    signature: list[str] = field(default_factory=list)  # the caption of each place to sign

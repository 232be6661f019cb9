"""The JSON that the commands print and the HTTP API answers with. Numbers are unrounded, in base units."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from configurator.model.finding import FindingJson


class SizingJson(TypedDict):
    coefficient: float
    capacity: float
    load: float
    velocity: float | None
    symbol: str
    base_coefficient: float
    required_coefficient: float
    printed_formula_coefficient: float | None
    regime: Literal["critical", "subcritical", "tabulated"]
    factors: dict[str, float]
    table_unit: str | None
    figures: dict[str, float]


class CaseJson(TypedDict):
    name: str
    duty: dict[str, str | float | bool]
    load: float | None
    capacity: float | None
    velocity: float | None
    governing: bool
    sizing: SizingJson | None


class DeratingJson(TypedDict):
    option: str
    factor: float
    coefficient: float


class SetPointJson(TypedDict):
    value: float
    proposed: bool


class RepairJson(TypedDict):
    changes: dict[str, str | float | bool | None]
    message: str
    removes_protection: bool


class RequirementJson(TypedDict):
    text: str
    topic: str | None
    answer: NotRequired[str]


class ResultJson(TypedDict):
    tag: str | None
    row: int | None
    column: int | None
    sheet: str | None
    quantity: int
    service: str | None
    notes: str | None
    carried: dict[str, str]
    requirements: list[RequirementJson]
    station_link: str | None
    verdict: Literal["valid", "incomplete", "invalid", "unreadable"]
    ready: bool
    family: str | None
    code: str | None
    part_number: str | None
    description: str | None
    options: dict[str, str]
    filled: list[str]
    forced: list[str]
    open: dict[str, list[str]]
    unchecked: list[str]
    unchecked_needs: dict[str, list[str]]
    duty: dict[str, str | float | bool]
    units: dict[str, str]
    assumed: dict[str, str | float | bool]
    derating: list[DeratingJson]
    sizing: SizingJson | None
    cases: list[CaseJson]
    set_points: dict[str, SetPointJson]
    engineering: dict[str, float | str]
    findings: list[FindingJson]
    repairs: list[RepairJson]


class RejectionJson(TypedDict):
    family: str
    findings: list[FindingJson]


class StationJson(TypedDict):
    kind: str
    lines: list[ResultJson]
    message: str


class SelectionJson(TypedDict):
    tag: str | None
    row: int | None
    candidates: list[ResultJson]
    rejected: list[RejectionJson]
    why_first: str | None
    next_size_up: ResultJson | None
    findings: list[FindingJson]
    stations: list[StationJson]


class OptionsJson(TypedDict):
    family: str | None
    count: int
    possible: dict[str, list[str]]
    excluded: dict[str, dict[str, list[FindingJson]]]
    because: dict[str, dict[str, list[str]]]
    findings: list[FindingJson]

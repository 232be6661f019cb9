"""What the program answers: a `Result` for a line that is validated, and a `Selection` for a duty."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.language.own_units import in_system
from configurator.language.text import ENGLISH, Locale, Quantity, Text
from configurator.model import json_shapes as shapes
from configurator.model.fields import DUTY_FIELDS, Duty, DutyField, DutyValue
from configurator.model.finding import Finding, Source
from configurator.model.line import CASE_FIELDS, Line
from configurator.model.station_link import StationKind
from configurator.units import Range

Verdict = Literal["valid", "incomplete", "invalid", "unreadable"]
VERDICT_LABELS = {
    "valid": Text("valid"),
    "incomplete": Text("incomplete"),
    "invalid": Text("invalid"),
    "unreadable": Text("unreadable"),
}


class Derating(NamedTuple):
    option: str
    value: str
    factor: float
    coefficient: float  # after this step
    source: Source


class Step(NamedTuple):
    """One line of a hand calculation. The formula's `{name}` slots are in `figures`."""

    symbol: str
    formula: str
    figures: Mapping[str, float]
    value: float
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Sizing:
    """The capacity at one duty. `load` is the share that the highest flow takes, and `working` the calculation."""

    symbol: str
    base_coefficient: float
    coefficient: float
    required_coefficient: float
    capacity: float
    load: float
    critical: bool
    working: tuple[Step, ...]
    velocity: float | None = None
    printed_formula_coefficient: float | None = None
    factors: Mapping[str, float] = field(default_factory=dict)  # the maker's, such as C1 or xT
    table_unit: str | None = None  # set where the "coefficient" is a flow read from a table

    @property
    def label(self) -> Text | str:
        return Text("Table figure") if self.table_unit else self.symbol

    @property
    def _regime(self) -> Literal["critical", "subcritical", "tabulated"]:
        if self.table_unit:
            return "tabulated"
        return "critical" if self.critical else "subcritical"

    def to_json(self) -> shapes.SizingJson:
        return {
            "coefficient": self.coefficient,
            "capacity": self.capacity,
            "load": self.load,
            "velocity": self.velocity,
            "symbol": self.symbol,
            "base_coefficient": self.base_coefficient,
            "required_coefficient": self.required_coefficient,
            "printed_formula_coefficient": self.printed_formula_coefficient,
            "regime": self._regime,
            "factors": dict(self.factors),
            "table_unit": self.table_unit,
            "figures": {name: value for step in self.working for name, value in step.figures.items()},
        }


class CaseResult(NamedTuple):
    """One operating case, with its whole duty. Of the cases that are sized, the one with the highest load governs."""

    name: str
    duty: Duty
    sizing: Sizing | None = None
    governing: bool = False

    def to_json(self) -> shapes.CaseJson:
        sizing = self.sizing
        return {
            "name": self.name,
            "duty": {name: value for name, value in self.duty.items() if name in CASE_FIELDS},
            "load": sizing.load if sizing else None,
            "capacity": sizing.capacity if sizing else None,
            "velocity": sizing.velocity if sizing else None,
            "governing": self.governing,
            "sizing": sizing.to_json() if sizing else None,
        }


class SetPoint(NamedTuple):
    """`value` is None where it is not given and there is no outlet to propose it from."""

    field: str
    name: Text
    value: float | None
    proposed: bool
    device_range: Range | None


class Unchecked(NamedTuple):
    """A rule that could not be checked without the fields in `needs`. With none, a figure or a property is unknown."""

    rule: str
    title: Text | str
    needs: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Repair:
    """Changes of fields that make a line valid. A value of None means: leave this field out."""

    changes: Mapping[str, DutyValue | None]
    text: Text
    removes_protection: bool = False

    def to_json(self, locale: Locale = ENGLISH) -> shapes.RepairJson:
        message = locale.say(self.text)
        return {"changes": dict(self.changes), "message": message, "removes_protection": self.removes_protection}


@dataclass(frozen=True, slots=True)
class Result:
    """The verdict on one line, with its configuration and all that was worked out for it.

    `filled` names every option that the line did not settle itself, and `forced` those of them that took the only
    value left. With `cases`, `duty` is their envelope and `sizing` is the governing case's.
    """

    line: Line
    verdict: Verdict
    family: str | None
    duty: Duty
    flow_kind: str = "gas-flow"
    options: Mapping[str, str] = field(default_factory=dict)
    code: str | None = None
    describe: Callable[[Locale], str] | None = None
    filled: tuple[str, ...] = ()
    forced: tuple[str, ...] = ()
    open: Mapping[str, list[str]] = field(default_factory=dict)
    unchecked: tuple[Unchecked, ...] = ()
    assumed: Duty = field(default_factory=dict)
    derating: tuple[Derating, ...] = ()
    sizing: Sizing | None = None
    set_points: tuple[SetPoint, ...] = ()
    engineering: Mapping[str, Quantity | Text] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()
    repairs: tuple[Repair, ...] = ()
    limits_checked: bool = False  # both the capacity and the pressure rating
    cases: tuple[CaseResult, ...] = ()
    duty_fields: Mapping[str, DutyField] = field(default_factory=lambda: DUTY_FIELDS, repr=False, compare=False)
    part_number: str | None = None  # the maker's own

    @property
    def is_valid(self) -> bool:
        """Having a `code` is not the same: a valid line has none if its family's codes are withheld."""
        return self.verdict == "valid"

    @property
    def designation(self) -> str | None:
        """What it is ordered by: the maker's part number, or else our code."""
        return self.part_number or self.code

    @property
    def hardware(self) -> str | None:
        """A text that tells this valid configuration from every other, with or without a code."""
        return self.code or self.part_number or self.description

    @property
    def governing_case(self) -> CaseResult | None:
        return next((case for case in self.cases if case.governing), None)

    @property
    def sizing_duty(self) -> Duty:
        """The duty that `sizing` was worked for: the governing case's, or else the line's own."""
        return (self.governing_case or self.line).duty

    @property
    def ready(self) -> bool:
        """Whether the line can be offered as it stands."""
        return self.verdict == "valid" and self.limits_checked and not any(f.serious for f in self.findings)

    @property
    def tag(self) -> str | None:
        return self.line.tag

    @property
    def description(self) -> str | None:
        return self.describe(ENGLISH) if self.describe else None

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "warning"]

    def kind_of(self, name: str) -> str:
        kind = self.duty_fields[name].kind
        return self.flow_kind if kind == "flow" else kind

    def _base_units(self) -> dict[str, str]:
        return {name: unit for name in self.duty if (unit := in_system(self.kind_of(name), "metric").symbol)}

    def to_json(self, locale: Locale = ENGLISH) -> shapes.ResultJson:
        line = self.line
        return {
            "tag": line.tag,
            "row": line.row,
            "column": line.column,
            "sheet": line.sheet,
            "quantity": line.quantity,
            "service": line.service,
            "notes": line.notes,
            "carried": dict(line.carried),
            "requirements": [requirement.to_json() for requirement in line.requirements],
            "station_link": str(line.station) if line.station else None,
            "verdict": self.verdict,
            "ready": self.ready,
            "family": self.family,
            "code": self.code,
            "part_number": self.part_number,
            "description": self.describe(locale) if self.describe else None,
            "options": dict(self.options),
            "filled": list(self.filled),
            "forced": list(self.forced),
            "open": dict(self.open),
            "unchecked": [entry.rule for entry in self.unchecked],
            "unchecked_needs": {entry.rule: list(entry.needs) for entry in self.unchecked},
            "duty": dict(self.duty),
            "units": self._base_units(),
            "assumed": dict(self.assumed),
            "derating": [
                {"option": step.option, "factor": step.factor, "coefficient": step.coefficient}
                for step in self.derating
            ],
            "sizing": self.sizing.to_json() if self.sizing else None,
            "cases": [case.to_json() for case in self.cases],
            "set_points": {
                point.field: {"value": point.value, "proposed": point.proposed}
                for point in self.set_points
                if point.value is not None
            },
            "engineering": _plain_figures(self.engineering),
            "findings": [finding.to_json(locale, line.cell_names(finding)) for finding in self.findings],
            "repairs": [repair.to_json(locale) for repair in self.repairs],
        }


class Rejection(NamedTuple):
    family: str
    findings: tuple[Finding, ...]


@dataclass(frozen=True, slots=True)
class Station:
    """Several regulators for one duty. `lines` are in flow order, and `text` says why they are arranged so."""

    kind: StationKind
    lines: tuple[Result, ...]
    text: Text

    @property
    def ready(self) -> bool:
        return all(line.ready for line in self.lines)

    def to_json(self, locale: Locale = ENGLISH) -> shapes.StationJson:
        lines = [line.to_json(locale) for line in self.lines]
        return {"kind": self.kind, "lines": lines, "message": locale.say(self.text)}


@dataclass(frozen=True, slots=True)
class Selection:
    """`candidates` are best first. `findings` are about the line itself."""

    line: Line
    candidates: tuple[Result, ...] = ()
    rejected: tuple[Rejection, ...] = ()
    why_first: Text | None = None
    next_size_up: Result | None = None
    findings: tuple[Finding, ...] = ()
    stations: tuple[Station, ...] = ()

    def to_json(self, locale: Locale = ENGLISH) -> shapes.SelectionJson:
        return {
            "tag": self.line.tag,
            "row": self.line.row,
            "candidates": [candidate.to_json(locale) for candidate in self.candidates],
            "rejected": [
                {"family": family, "findings": [finding.to_json(locale) for finding in findings]}
                for family, findings in self.rejected
            ],
            "why_first": locale.say(self.why_first) or None,
            "next_size_up": self.next_size_up.to_json(locale) if self.next_size_up else None,
            "findings": [finding.to_json(locale) for finding in self.findings],
            "stations": [station.to_json(locale) for station in self.stations],
        }


def _plain_figures(figures: Mapping[str, Quantity | Text]) -> dict[str, float | str]:
    """Keeps the words and the single numbers, and leaves out a range."""
    plain: dict[str, float | str] = {}
    for name, figure in figures.items():
        if isinstance(figure, Text):
            plain[name] = figure.wording
        elif isinstance(figure.value, float):
            plain[name] = figure.value
    return plain

"""One regulator that someone wants, read into base units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from types import MappingProxyType
from typing import Any, NamedTuple

from configurator.model.address import Address
from configurator.model.currencies import unmistakable
from configurator.model.fields import YES, Duty, without_end
from configurator.model.finding import Finding
from configurator.model.requirement import Requirement
from configurator.model.station_link import STATION_LINK, StationLink
from configurator.units import Unit

MOST_ITEMS = 2_000  # lines of one quotation
CASE_FIELDS = ("inlet_min", "inlet_max", "outlet", "flow_min", "flow_max", "temperature_min", "temperature_max")


class Case(NamedTuple):
    """One operating case. `duty` has only the case's own inlet, outlet, flow and temperature."""

    name: str
    duty: Duty
    cells: Mapping[str, Address] = MappingProxyType({})

    def address(self, name: str) -> Address | None:
        """Returns the cell of a field. One cell may give both ends, as `inlet` does for `inlet_min`."""
        return self.cells.get(name) or self.cells.get(without_end(name))


class Overruled(NamedTuple):
    """A column that contradicts the line's code or description: `field` gave the option `name` this `value`."""

    field: str
    name: str
    value: str


@dataclass(frozen=True, slots=True)
class Line:
    """The options and the duty that are asked for, with where in the file they were read.

    `choices` maps an option to its value, or to `yes` for any value but `none`.

    `findings` are what reading had to say. `stated_by` names the field that a value came from, where
    that is another one: `size` from `code`, `inlet_min` from `inlet`. `shorthands` are the fields that
    state several options at once: a code, a description, or a cell such as `SB/82 103M`.

    With `cases`, of which there are then at least two, `duty` is their envelope. `cases_may_be_ends` says that
    they were headed minimum and maximum, and may instead be the ends of each quantity by itself.
    `carried` is the customer's clerical data, by its header. `station` ties it to the other lines of a station.
    """

    family: str | None = None
    choices: Mapping[str, str] = field(default_factory=dict)
    duty: Duty = field(default_factory=dict)
    tag: str | None = None
    quantity: int = 1
    discount: float | None = None  # per cent
    service: str | None = None
    notes: str | None = None
    findings: tuple[Finding, ...] = ()
    unreadable: bool = False
    stated_by: Mapping[str, str] = field(default_factory=dict)
    shorthands: tuple[str, ...] = ()
    overruled: tuple[Overruled, ...] = ()
    row: int | None = None
    column: int | None = None  # on a data sheet with a column for each line
    sheet: str | None = None
    cells: Mapping[str, Address] = field(default_factory=dict)
    cases: tuple[Case, ...] = ()
    cases_may_be_ends: bool = False
    carried: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict, compare=False)  # the unit that each duty field came in
    # What each unit of flow is worth for this line's fluid, which a heat input or a mass flow of gas depends on.
    flow_units: Mapping[str, Unit] = field(default_factory=dict, compare=False)
    manual_price: Decimal | None = None
    lead_time: str | None = None
    is_alternative: bool = False  # priced, but not totalled
    station: StationLink | None = None
    requirements: tuple[Requirement, ...] = ()  # its own, and those of its file that concern it
    dismissed: tuple[Requirement, ...] = ()  # by the seller. They are stored with the line, so that this can be undone

    def address(self, name: str) -> Address | None:
        return self.cells.get(name) or self.cells.get(self.stated_by.get(name, ""))

    def addresses(self, finding: Finding) -> list[Address]:
        """Returns the cells that a finding is about: its own, or else those that its fields were read from."""
        if finding.cells:
            return list(finding.cells)
        return list(dict.fromkeys(filter(None, map(self.address, finding.fields))))

    def cell_names(self, finding: Finding) -> tuple[str, ...]:
        """Names the cells of a finding, such as `B7`. A file with keys, such as JSON, has none."""
        return tuple(str(address) for address in self.addresses(finding) if not address.key)

    def fields(self) -> dict[str, Any]:
        """Returns the line as plain fields in base units. Reading them gives the same line again."""
        commercial = {
            "tag": self.tag,
            "quantity": self.quantity,
            "discount": self.discount,
            "service": self.service,
            "notes": self.notes,
            "manual_price": None if self.manual_price is None else unmistakable(self.manual_price),
            "lead_time": self.lead_time,
            "alternative": YES if self.is_alternative else None,
            STATION_LINK: str(self.station) if self.station else None,
        }
        values: dict[str, Any] = {**commercial, "family": self.family, **self.choices, **self.duty}
        if self.cases:
            values |= dict.fromkeys(CASE_FIELDS)
            values["cases"] = [{"name": case.name, **case.duty} for case in self.cases]
        return {name: value for name, value in values.items() if value is not None}

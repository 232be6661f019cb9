"""One regulator that someone wants, read into base units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.model.fields import Duty, DutyValue
from configurator.model.finding import Finding


class Address(NamedTuple):
    """A cell of a customer's table, counted from 1."""

    sheet: str
    row: int
    column: int
    key: str = ""  # stands in for the cell in a file that has keys, not columns

    def __str__(self) -> str:
        if self.key:
            return self.key
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.sheet}!{letters}{self.row}" if self.sheet else f"{letters}{self.row}"


class Overruled(NamedTuple):
    """`field` gave `name` this value, against the line's code or description."""

    field: str
    name: str
    value: str


@dataclass(frozen=True, slots=True)
class Line:
    """`choices` maps an option to its value, or to `yes` for any value but `none`.

    `findings` are what reading had to say. `stated_by` names the field that a value came from, where
    that is another one: `size` from `code`, `inlet_min` from `inlet`. `shorthands` are the fields that
    state several options at once: a code, a description, or a cell such as `SB/82 103M`.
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

    def addresses(self, fields: Iterable[str]) -> list[Address]:
        """The cells that these fields were read from."""
        found = (self.cells.get(name) or self.cells.get(self.stated_by.get(name, "")) for name in fields)
        return list(dict.fromkeys(address for address in found if address))

    def cell_names(self, fields: Iterable[str]) -> tuple[str, ...]:
        """Empty for a file with keys, where the row and the field say it all."""
        if not self.cells or next(iter(self.cells.values())).key:
            return ()
        return tuple(map(str, self.addresses(fields)))

    def fields(self) -> dict[str, DutyValue]:
        """The line as plain fields in base units. Reading them gives the same line again."""
        own = {
            "tag": self.tag,
            "quantity": self.quantity,
            "discount": self.discount,
            "service": self.service,
            "notes": self.notes,
        }
        every = {**own, "family": self.family, **self.choices, **self.duty}
        return {name: value for name, value in every.items() if value is not None}

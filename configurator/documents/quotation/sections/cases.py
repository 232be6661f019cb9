"""The spec sheet's table of a line's operating cases, with a column for each."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.documents.cases import case_span
from configurator.documents.quotation.sections.limits import ALLOWABLE, Limits, at_inlet
from configurator.documents.quotation.sections.writer import Writer, rounded_down
from configurator.documents.quotation.view import MOST_ABREAST, Row, Section
from configurator.knowledge.family import Family
from configurator.language.text import Quantity, Text
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS
from configurator.model.result import Result

MOST_ON_A_SHEET = 12
LONGEST_NAME = 24
NO_FIGURE = "–"
TITLE = Text("Operating cases")
_DUTY = {
    SPAN_FIELDS["inlet"]: ("inlet_min", "inlet_max"),
    DUTY_FIELDS["outlet"].label: ("outlet",),
    SPAN_FIELDS["flow"]: ("flow_min", "flow_max"),
    SPAN_FIELDS["temperature"]: ("temperature_min", "temperature_max"),
}


class Figures(NamedTuple):
    """One row of the table: a quantity, and its value in each case."""

    label: str
    cells: list[str]


def case_table(writer: Writer, family: Family | None, result: Result, item_number: int) -> Section:
    """Makes the table. If there are too many cases, it has the most heavily loaded, and the appendix has all."""
    figures = list(_figures(writer, family, result))
    names = [_name(case.name, number) for number, case in enumerate(result.cases, 1)]
    shown = _most_loaded(result)
    section = Section(writer.say(TITLE), columns=[names[index] for index in shown])
    for label, all_cells in figures:
        cells = [all_cells[index] for index in shown]
        section.rows.append(Row(label, _joined(writer, section.columns, cells), cells=cells))
    if len(shown) < len(names):
        writer.overflow.append(Row(f"{item_number} · {section.title}", _as_text(writer, names, figures)))
        message = Text(
            "These are the most heavily loaded of {{ count }} cases. The appendix has all.", count=len(names)
        )
        section.notes.append(writer.note(message))
    if case := result.governing_case:
        message = Text("The sizing is that of the governing case: {{ name }}.", name=names[result.cases.index(case)])
        section.notes.append(writer.note(message))
    return section


def _most_loaded(result: Result) -> list[int]:
    """Returns the indexes of the cases that the sheet has room for, in their own order."""
    loads = [case.sizing.load if case.sizing else 0 for case in result.cases]
    heaviest_first = sorted(range(len(loads)), key=lambda index: -loads[index])
    return sorted(heaviest_first[:MOST_ON_A_SHEET])


def _as_text(writer: Writer, names: Sequence[str], figures: Sequence[Figures]) -> str:
    labels = [row.label for row in figures]
    lines = []
    for index, name in enumerate(names):
        cells = [row.cells[index] for row in figures]
        lines.append(f"{name} · {_joined(writer, labels, cells)}")
    return "\n".join(lines)


def _name(name: str, number: int) -> str:
    """Puts the case's number on the plot before its name. That also tells apart names that were cut short."""
    name = " ".join(name.split())
    brief = name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 1]}…"
    return f"({number}) {brief}".strip()


def _joined(writer: Writer, names: Sequence[str], cells: Sequence[str]) -> str:
    pairs = (Text("{{ name }}: {{ text }}", name=name, text=cell) for name, cell in zip(names, cells, strict=True))
    return "; ".join(map(writer.say, pairs))


def _figures(writer: Writer, family: Family | None, result: Result) -> Iterator[Figures]:
    rows = [*_duty_rows(result), *_allowable_row(family, result), *_sizing_rows(result)]
    for label, values in rows:
        if any(values):
            yield Figures(writer.say(label), [writer.say(value) or NO_FIGURE for value in values])


def _duty_rows(result: Result) -> Iterator[tuple[Text, Sequence[object]]]:
    """With many cases room is short, so what they all share is left to the process data."""
    for label, fields in _DUTY.items():
        values = [case_span(case, result, *fields) for case in result.cases]
        if len(result.cases) <= MOST_ABREAST or len(set(values)) > 1:
            yield label, values


def _allowable_row(family: Family | None, result: Result) -> Iterator[tuple[Text, Sequence[object]]]:
    """Yields the allowable pressure if it differs between the cases, as it may with their temperatures."""
    if not (family and result.is_valid):
        return
    limits = [Limits(family, result.options, case.duty).allowable() for case in result.cases]
    pressures = [limit.value if limit else None for limit in limits]
    if len(set(pressures)) > 1:
        yield ALLOWABLE, [None if pressure is None else rounded_down(at_inlet(pressure)) for pressure in pressures]


def _sizing_rows(result: Result) -> Iterator[tuple[Text, Sequence[object]]]:
    capacities, loads, velocities = [], [], []
    for case in result.cases:
        sizing = case.sizing
        capacities.append(rounded_down(Quantity(sizing.capacity, result.flow_kind, "flow_max")) if sizing else None)
        loads.append(Quantity(100 * sizing.load, "percent") if sizing else None)
        velocities.append(Quantity(sizing.velocity, "velocity") if sizing and sizing.velocity is not None else None)
    yield Text("Capacity"), capacities
    yield Text("Load"), loads
    yield Text("Outlet flange velocity"), velocities

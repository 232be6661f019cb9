"""A line's operating cases, side by side."""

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
    """One quantity, in each case."""

    label: str
    cells: list[str]


def case_table(writer: Writer, family: Family | None, result: Result, number: int) -> Section:
    """`number` is the item's, for the appendix."""
    figures = list(_figures(writer, family, result))
    names = [_name(case.name, at) for at, case in enumerate(result.cases, 1)]
    loads = [case.sizing.load if case.sizing else 0 for case in result.cases]
    shown = sorted(sorted(range(len(names)), key=lambda at: -loads[at])[:MOST_ON_A_SHEET])
    section = Section(writer.say(TITLE), columns=[names[at] for at in shown])
    for label, cells in figures:
        own = [cells[at] for at in shown]
        section.rows.append(Row(label, _joined(writer, section.columns, own), cells=own))
    if len(shown) < len(names):
        labels = [label for label, _ in figures]
        whole = (f"{name} · {_joined(writer, labels, [f.cells[at] for f in figures])}" for at, name in enumerate(names))
        writer.overflow.append(Row(f"{number} · {section.title}", "\n".join(whole)))
        message = Text(
            "These are the most heavily loaded of {{ count }} cases. The appendix has all.", count=len(names)
        )
        section.notes.append(writer.note(message))
    if case := result.governing_case:
        message = Text("The sizing is that of the governing case: {{ name }}.", name=names[result.cases.index(case)])
        section.notes.append(writer.note(message))
    return section


def _name(name: str, number: int) -> str:
    """With its number on the plot, which also tells apart names that were cut short."""
    name = " ".join(name.split())
    brief = name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 1]}…"
    return f"({number}) {brief}".strip()


def _joined(writer: Writer, names: Sequence[str], cells: Sequence[str]) -> str:
    pairs = (Text("{{ name }}: {{ text }}", name=name, text=cell) for name, cell in zip(names, cells, strict=True))
    return "; ".join(map(writer.say, pairs))


def _figures(writer: Writer, family: Family | None, result: Result) -> Iterator[Figures]:
    sized = [case.sizing for case in result.cases]
    table: dict[Text, Sequence[object]] = {
        label: [case_span(case, result, *names) for case in result.cases] for label, names in _DUTY.items()
    }
    if len(result.cases) > MOST_ABREAST:
        # Room is short, and the process data give what all cases share.
        table = {label: values for label, values in table.items() if len(set(values)) > 1}
    if family and result.is_valid:
        limits = [Limits(family, result.options, case.duty).allowable() for case in result.cases]
        if len({limit and limit.value for limit in limits}) > 1:
            table[ALLOWABLE] = [limit and rounded_down(at_inlet(limit.value)) for limit in limits]
    table[Text("Capacity")] = [s and rounded_down(Quantity(s.capacity, result.flow_kind, "flow_max")) for s in sized]
    table[Text("Load")] = [s and Quantity(100 * s.load, "percent") for s in sized]
    table[Text("Outlet flange velocity")] = [
        Quantity(s.velocity, "velocity") if s and s.velocity is not None else None for s in sized
    ]
    for label, values in table.items():
        if any(values):
            yield Figures(writer.say(label), [writer.say(value) or NO_FIGURE for value in values])

"""Slips in a table: a figure far from its neighbours, or a flow that falls as the inlet rises."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import locate
from configurator.sizing.tables import FALL, hole_flow
from configurator.yamlfile import Place

FAR = 2.5  # times. A lost or a doubled digit is about ten
STEEP_FALL = 0.9


class Slip(NamedTuple):
    message: str
    is_sure: bool


class _Cell(NamedTuple):
    """One flow of a table. `scale` is what a plain hole would pass at its pressures, up to a constant."""

    flow: float
    scale: float
    name: str
    place: Place


def table_slips(family: Family) -> Iterator[Slip]:
    sizing = family.names.sizing
    if not isinstance(sizing, TableCapacity):
        return
    for build, table in sizing.tables.items():
        cells = {}
        for (inlet, outlet), flow in sorted(table.flows.items()):
            *_, row, column = path = sizing.paths[build, inlet, outlet]
            name = f"{flow:g} for {', '.join([*build, f'inlet {row}', f'outlet {column}'])}"
            place = locate(family.tree, ("families", family.id, "sizing", "table", "flows", *path))
            cells[inlet, outlet] = _Cell(flow, hole_flow(inlet, outlet.min), name, place)
        for outlet in table.outlets:
            yield from _of_column([cell for (_, key), cell in cells.items() if key == outlet])
        for inlet in table.inlets:
            yield from _spikes([cell for (key, _), cell in cells.items() if key == inlet])


def _spikes(cells: Sequence[_Cell]) -> Iterator[Slip]:
    """Finds a figure far from both its neighbours, as in 350, 8200, 1600."""
    for before, cell, after in zip(cells, cells[1:], cells[2:], strict=False):
        low, high = sorted((before.flow, after.flow))
        if low / FAR < cell.flow < high * FAR:
            continue
        # In 100, 300, 30 the middle one may be sound, and the last have lost a digit.
        follows_the_pressure = cell.flow * before.scale < FAR * before.flow * cell.scale
        if cell.flow > high and follows_the_pressure and after is cells[-1]:
            yield _far(after, f"the one before it, {cell.flow:g}")
        else:
            yield _far(cell, f"its neighbours, {before.flow:g} and {after.flow:g}")


def _far(cell: _Cell, others: str) -> Slip:
    return Slip(f"{cell.place}: {cell.name} is far from {others}", is_sure=True)


def _of_column(cells: Sequence[_Cell]) -> Iterator[Slip]:
    """Checks one outlet's cells, by rising inlet. An end has one neighbour, so there the pressures set the limit."""
    if spikes := list(_spikes(cells)):
        yield from spikes
        return
    for lower, higher in pairwise(cells):
        if higher.flow < lower.flow / FAR:
            suspect, neighbour = (lower, higher) if lower is cells[0] else (higher, lower)
            yield _far(suspect, f"the next, {neighbour.flow:g}")
        elif higher.flow < lower.flow * FALL:
            message = f"{higher.name} falls from {lower.flow:g} ({lower.place.cell or f'line {lower.place.line}'})"
            yield Slip(f"{higher.place}: {message} as the inlet rises", is_sure=higher.flow < lower.flow * STEEP_FALL)
        elif higher.flow / higher.scale > 2 * FAR * lower.flow / lower.scale:
            yield _far(higher, f"{lower.flow:g} at the inlet before it: more than that rise in pressure gives")
        elif higher.flow / higher.scale > FAR * lower.flow / lower.scale:
            yield Slip(f"{higher.place}: {higher.name} rises steeply from {lower.flow:g}", is_sure=False)


def coefficient_slips(family: Family) -> Iterator[Slip]:
    """A larger size passes no less."""
    name = family.spec.sizing.coefficient if family.spec.sizing else None
    spec = family.spec.figures.get(name or "")
    if not (name and spec and spec.by and len(spec.by) == 1):
        return
    option = family.options[spec.by[0]]
    if not (option.is_ranked or option.amounts):
        return
    figures = []
    for value in sorted(option.values, key=lambda value: option.scale.get(value, 0)):
        if published := family.figure(name, {option.name: value}, family.facts({})):
            coefficient, _ = published
            if isinstance(coefficient.value, float):
                figures.append((value, coefficient.value))
    for (smaller, low), (larger, high) in pairwise(figures):
        if high < low * FALL:
            message = f"{name} falls from {low:g} for {smaller} to {high:g} for {larger}"
            yield Slip(f"{family.place('figures', name, 'values', larger)}: {message}", is_sure=False)

"""A maker's capacity table, read on the safe side and never beyond its figures."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Literal

from configurator.sizing.fluids import UnknownError
from configurator.units import ATMOSPHERE, TOLERANCE, Range

STEEP_RISE = 1.25
FALL = 0.95  # makers round, and their tables level off unevenly
Cells = Mapping[tuple[float, Range], float | None]


class NoFigureError(UnknownError):
    """The `inlet` or the `outlet` is outside `span`. Or a cell is `blank`, and `span` has the inlets that are not."""

    def __init__(self, cause: Literal["inlet", "outlet", "blank"], span: Range | None) -> None:
        super().__init__(cause)
        self.cause, self.span = cause, span


def hole_flow(inlet: float, outlet: float) -> float:
    """What the flow through a plain hole is in proportion to."""
    upstream, downstream = inlet + ATMOSPHERE, outlet + ATMOSPHERE
    return upstream / 2 if upstream >= 2 * downstream else math.sqrt(downstream * max(upstream - downstream, 0))


class CapacityTable:
    """Flows in any one unit, by inlet and by outlet or range of outlets, in barg. None is not allowed.

    A cell that is left out is not tabulated: each outlet has its own rows, and is read between those.
    """

    def __init__(self, cells: Cells, is_as_printed: bool = False) -> None:
        self.flows = {place: flow for place, flow in cells.items() if flow is not None}
        self.inlets = sorted({inlet for inlet, _ in cells})
        self.outlets = sorted({outlet for _, outlet in cells})
        self._rows = {outlet: sorted(inlet for inlet, column in cells if column == outlet) for outlet in self.outlets}
        # Peaks are likely slips, and too high, so they count as not tabulated until the author vouches for them.
        self.peaks = [] if is_as_printed else [place for outlet in self.outlets for place in self._peaks(outlet)]
        for inlet, outlet in self.peaks:
            self._rows[outlet].remove(inlet)
        # A row or a column of dashes between others stays, so that nothing is read across it.
        inlets, outlets = zip(*self.flows, strict=True)
        self.inlet_span = Range(min(inlets), max(inlets))
        self.outlet_span = Range(min(outlet.min for outlet in outlets), max(outlet.max for outlet in outlets))

    def _peaks(self, outlet: Range) -> Iterator[tuple[float, Range]]:
        """Finds a cell like the 2800 of 350, 2800, 1600: above the next, and risen faster than the pressure."""
        rows = self._rows[outlet]
        for index in range(1, len(rows) - 1):
            before, flow, after = (self.flows.get((row, outlet)) for row in rows[index - 1 : index + 2])
            if not (before and flow and after and before <= after < flow * FALL):
                continue
            if flow * hole_flow(rows[index - 1], outlet.min) > STEEP_RISE * before * hole_flow(rows[index], outlet.min):
                yield rows[index], outlet

    @property
    def bulk(self) -> float:
        """The most flow for each bar absolute of inlet, which orders builds as a coefficient would."""
        return max(flow / (inlet + ATMOSPHERE) for (inlet, _), flow in self.flows.items())

    def check_inlets(self, inlets: Range) -> None:
        if inlets.min < self.inlet_span.min - TOLERANCE or inlets.max > self.inlet_span.max + TOLERANCE:
            raise NoFigureError("inlet", self.inlet_span)

    def _columns(self, outlet: float) -> list[Range]:
        if not self.outlet_span.min - TOLERANCE <= outlet <= self.outlet_span.max + TOLERANCE:
            raise NoFigureError("outlet", self.outlet_span)
        if covering := [
            column for column in self.outlets if column.min - TOLERANCE <= outlet <= column.max + TOLERANCE
        ]:
            return covering
        below = max((column for column in self.outlets if column.max < outlet), key=lambda column: column.max)
        return [below, next(column for column in self.outlets if column.min > outlet)]

    def flow(self, inlets: Range, outlet: float, straight: bool = False) -> float:
        """The least figure of the cells around the duty, over all its `inlets`. Pressures are in barg.

        With `straight`, the flow between two rows is Q1 + (Q2 − Q1) · (P − P1) / (P2 − P1).

        >>> table = CapacityTable({(1, Range(0.02, 0.02)): 10, (3, Range(0.02, 0.02)): 30})
        >>> table.flow(Range(2, 3), 0.02), table.flow(Range(2, 3), 0.02, straight=True)
        (10, 20.0)
        """
        self.check_inlets(inlets)
        columns = self._columns(outlet)
        runs = [self._nearest_run(column, inlets.min) for column in columns]
        low, high = max(run.min for run in runs), min(run.max for run in runs)
        if inlets.min < low - TOLERANCE or inlets.max > high + TOLERANCE:
            raise NoFigureError("blank", Range(low, high) if low <= high else None)
        return min(self._flow_in(column, inlets, straight) for column in columns)

    def _flow_in(self, column: Range, inlets: Range, straight: bool) -> float:
        """From the row at or below the lowest inlet to the row at or above the highest."""
        tabulated = self._rows[column]
        rows = tabulated[
            bisect_right(tabulated, inlets.min + TOLERANCE) - 1 : bisect_left(tabulated, inlets.max - TOLERANCE) + 1
        ]
        flows = [self.flows[row, column] for row in rows]
        if not straight or len(rows) == 1:
            return min(flows)

        def between(index: int, inlet: float) -> float:
            share = min(1.0, max(0.0, (inlet - rows[index]) / (rows[index + 1] - rows[index])))
            return flows[index] + (flows[index + 1] - flows[index]) * share

        return min(between(0, inlets.min), *flows[1:-1], between(len(rows) - 2, inlets.max))

    def _nearest_run(self, column: Range, inlet: float) -> Range:
        """The unbroken run of figures that has this inlet, or is nearest to it. With no figure, it is reversed."""
        groups = groupby(self._rows[column], key=lambda row: (row, column) in self.flows)
        filled = [list(rows) for is_filled, rows in groups if is_filled]
        runs = [Range(rows[0], rows[-1]) for rows in filled]
        return min(runs, key=lambda run: max(run.min - inlet, inlet - run.max), default=Range(math.inf, -math.inf))

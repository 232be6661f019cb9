"""Sizing by a maker's capacity table. The figure that is read off takes the place of a coefficient."""

import re
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from configurator.knowledge.capacities.capacity import Capacity, conditions
from configurator.knowledge.capacities.reference_gas import reference_gas
from configurator.knowledge.facts import Facts
from configurator.knowledge.figures import NOT_PUBLISHED, alternatives, read_literal
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.rule_language.expressions import Compiler, ExpressionError
from configurator.knowledge.rule_language.terms import Term, depending_on
from configurator.knowledge.rule_language.unpublished import UnpublishedError
from configurator.knowledge.schemas.family import CapacityTableSpec
from configurator.language.text import Quantity, Text
from configurator.model.fields import Configuration
from configurator.sizing.fluids import UnknownError
from configurator.sizing.tables import CapacityTable, NoFigureError
from configurator.sizing.working import Working
from configurator.units import ATMOSPHERE, UNITS, Range

NOT_ALLOWED = "-"
_DASHES = re.compile(rf"[-–— ]+|~|null|{NOT_PUBLISHED}")  # as text: a bare ~ is None, and so not tabulated
Build = tuple[str, ...]
Paths = dict[tuple[Build, float, Range], tuple[str, ...]]  # where each cell is written, down to its row and column


class _Cell(NamedTuple):
    flow: float | None  # None where it is not allowed
    row: str  # as it is written
    column: str


class TableCapacity(Capacity):
    symbol = "Qt"

    def _compile(self, compiler: Compiler) -> Term:
        self._refuse_keys_but("table", "reference")
        spec = self.spec.table
        if spec is None or self.spec.reference is None:
            raise ExpressionError("the method table needs a `table`, and the `reference` gas that it is for")
        self._reference = reference_gas(self.spec)
        self.unit = self.spec.reference.flow
        self._is_straight = spec.between_inlets == "straight"
        for name in set(spec.by) - self._options.keys():
            raise ExpressionError(f"the table is by {name}, which is not an option{suggestion(name, self._options)}")
        self.paths: Paths = {}
        self.tables = _tables(spec, compiler, self.paths)
        self.base = self._figure
        self.scope = tuple(spec.by)
        return depending_on(spec.by, inputs=["inlet_min", "outlet"], asked_about=["inlet_max"])

    def _terms(self, compiler: Compiler, bare: Term) -> dict[str, Term]:
        """A table is measured at some droop, so it does not say what passes wide open."""
        unknown = compiler.unknown("flow")
        wide_open = ("wide_open_flow", "bare_wide_open_flow", "bare_flow_at_mop")
        return super()._terms(compiler, bare) | dict.fromkeys(wide_open, unknown)

    def _table(self, options: Configuration) -> CapacityTable | None:
        return self.tables.get(tuple(options[name] for name in self.scope))

    def _figure(self, options: Configuration, facts: Facts) -> float:
        return self._read(options, facts, facts["inlet_min"])

    def look_up(self, options: Configuration, facts: Facts) -> float:
        """Raises UnpublishedError outside the table. Either end of the inlet is enough to prove that."""
        return self._read(options, facts, facts["lowest_inlet"])

    def _read(self, options: Configuration, facts: Facts, lowest: float) -> float:
        table = self._table(options)
        inlets = Range(lowest, max(lowest, facts["highest_inlet"]))
        if table is None:
            raise UnpublishedError(Text("The capacity table has no figures for this build."))
        try:
            table.check_inlets(inlets)
            return table.flow(inlets, facts["outlet"], self._is_straight)
        except NoFigureError as error:
            raise UnpublishedError(_why_not(error, inlets, facts)) from None

    def working(self, options: Configuration, facts: Facts, *corner: str) -> Working:
        if facts["phase"] != "gas":
            raise UnknownError("phase")
        return self._reference.applied(1.0, False, "{Qt}", {}, conditions(facts))

    def capacity(self, options: Configuration, facts: Facts) -> float:
        return self.coefficient(options, facts) * self.working(options, facts).flow_per_coefficient

    def _bulk(self, options: Configuration) -> float:
        table = self._table(options)
        return table.bulk if table else 0.0

    def corners(self, options: Configuration) -> list[float]:
        table = self._table(options)
        return table.inlets if table else []


def _why_not(error: NoFigureError, inlets: Range, facts: Facts) -> Text:
    inlet = _shown(inlets, "inlet_min")
    span = None
    if error.span:
        span = _shown(error.span, "outlet" if error.cause == "outlet" else "inlet_min")
    if error.cause == "inlet":
        return Text("The capacity table covers an inlet of {{ span }} only, not {{ inlet }}.", span=span, inlet=inlet)
    outlet = Quantity(facts["outlet"], "pressure", "outlet")
    if error.cause == "outlet":
        return Text(
            "The capacity table covers an outlet of {{ span }} only, not {{ outlet }}.", span=span, outlet=outlet
        )
    if span is None:
        return Text("The capacity table is blank at or beside an outlet of {{ outlet }}.", outlet=outlet)
    return Text(
        "For an outlet of {{ outlet }}, the capacity table covers an inlet of {{ span }}. "
        "It is blank at or beside {{ inlet }}.",
        outlet=outlet,
        span=span,
        inlet=inlet,
    )


def _shown(pressures: Range, field: str) -> Quantity:
    return Quantity(pressures.min if pressures.min == pressures.max else pressures, "pressure", field)


def _tables(spec: CapacityTableSpec, compiler: Compiler, paths: Paths) -> dict[tuple[str, ...], CapacityTable]:
    for unit in (spec.inlet_unit, spec.outlet_unit):
        if unit not in UNITS or UNITS[unit].kind not in ("pressure", "difference"):
            raise ExpressionError(f"{unit} is not a gauge or absolute pressure, such as psig, barg or inH2Og")
    tables = {}
    seen = set()
    for build, keys, rows in _builds(spec.flows, spec.by, compiler):
        try:
            if build in seen:
                raise ExpressionError("it is given twice")
            seen.add(build)
            cells = _cells(rows, spec)
        except ExpressionError as error:
            which = f"the table for {', '.join(build)}" if build else "the table"
            raise ExpressionError(f"{which}: {error}") from None
        for (inlet, outlet), cell in cells.items():
            paths[build, inlet, outlet] = (*keys, cell.row, cell.column)
        flows = {pressures: cell.flow for pressures, cell in cells.items()}
        if any(flow is not None for flow in flows.values()):
            tables[build] = CapacityTable(flows, bool(spec.as_printed))
    return tables


def _builds(node: Any, by: list[str], compiler: Compiler) -> Iterator[tuple[Build, tuple[str, ...], Any]]:
    """Each build, the keys that lead to it, and its rows."""
    if not by:
        yield (), (), node
        return
    if not isinstance(node, dict):
        raise ExpressionError(f"the table has `{node}` where values of {by[0]} are expected")
    known = compiler.names.known_words(by[0]) or ()
    for key, inner in node.items():
        for value in set(alternatives(key)).difference(known):
            raise ExpressionError(f"the table's {value} is not a value of {by[0]}{suggestion(value, known)}")
        for value, (rest, keys, rows) in product(alternatives(key), _builds(inner, by[1:], compiler)):
            yield (value, *rest), (key, *keys), rows


def _cells(rows: Any, spec: CapacityTableSpec) -> dict[tuple[float, Range], _Cell]:
    """Reads one build's rows, by inlet and outlet."""
    if isinstance(rows, str) and _DASHES.fullmatch(rows):
        return {}
    if not isinstance(rows, dict):
        raise ExpressionError("it needs a row for each inlet, such as `10: [450, 400]`")
    cells = {}
    for key, row in rows.items():
        inlet, highest = _pressures(key, spec.inlet_unit)
        if inlet != highest:
            raise ExpressionError(f"a row is for one inlet, not {key}")
        for column, written in _by_outlet(key, row, spec.outlets):
            if written is None:
                continue
            outlet = _pressures(column, spec.outlet_unit)
            if (inlet, outlet) in cells:
                raise ExpressionError(f"the inlet {key} with the outlet {column} is given twice")
            flow = _flow(written, key)
            if flow and outlet.min >= inlet:
                raise ExpressionError(f"the row {key} has a flow for the outlet {column}, which is not below it")
            cells[inlet, outlet] = _Cell(flow, key, column)
    return cells


def _by_outlet(key: str, row: Any, outlets: list[str]) -> list[tuple[str, Any]]:
    """A row is a mapping by outlet, a list along `outlets`, or the flow for the only outlet."""
    if isinstance(row, dict):
        return list(row.items())
    flows = row if isinstance(row, list) else [row]
    if len(flows) != len(outlets):
        raise ExpressionError(
            f"the row {key} has {len(flows)} figures for {len(outlets)} `outlets`. "
            'Write ~ where it has no figure, "-" where it is not allowed, and no comma in a number'
        )
    return list(zip(outlets, flows, strict=True))


def _pressures(text: str, unit: str) -> Range:
    value, kind = read_literal(text, unit)
    if isinstance(value, str) or kind not in ("pressure", "difference"):  # with no mark, it is gauge
        raise ExpressionError(f"{text} is not a gauge or absolute pressure, such as 2 psig")
    span = value if isinstance(value, Range) else Range(value, value)
    if span.min <= -ATMOSPHERE:
        raise ExpressionError(f"{text} is not above a vacuum")
    return span


def _flow(cell: Any, row: str) -> float | None:
    if isinstance(cell, str) and _DASHES.fullmatch(cell):
        return None
    flow, kind = read_literal(cell, None) if cell else (None, "")
    if not isinstance(flow, float) or kind != "number" or flow <= 0:
        raise ExpressionError(
            f'the row {row} has `{cell}`: a cell is a number above 0 with no unit, or "-" if not allowed'
        )
    return flow

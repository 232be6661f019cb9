"""Converts the figures of one field to its base unit, and refuses those that are impossible or contradict each other.

The base units are barg, °C and, for a gas, Sm³/h. A flow in kg/h or kW needs the line's fluid to be converted.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge import mixtures
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import SPAN_FIELDS, DutyValue
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.findings import Findings
from configurator.reading.values.fluid import FLUID_FIELDS, Fluid
from configurator.reading.values.kinds import ends_of, field_kind_of, kinds_of
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import CellFigure, TypedCell, read_figures
from configurator.reading.values.unit_names import known_unit
from configurator.reading.values.words import fold, quoted
from configurator.units import (
    AIR_DENSITY,
    ATMOSPHERE,
    FLOW_KIND,
    HEAT_BASIS,
    NORMAL_PER_STANDARD,
    SHOWN_IN,
    UNITS,
    WATER_DENSITY,
    Unit,
    tidy,
)

# By the kind of unit and the phase, the density that a relative density is relative to.
_DENSITIES = {("gas-density", "gas"): AIR_DENSITY, ("density", "liquid"): WATER_DENSITY}
# By the kind of field: the test of a possible value, and the message for any other.
_POSSIBLE: dict[str, tuple[Callable[[float], bool], Text]] = {
    "pressure": (lambda value: value > -ATMOSPHERE, Text("{{ value }} is below a vacuum.")),
    "temperature": (lambda value: value > -273, Text("{{ value }} is below absolute zero.")),
    "percent": (lambda value: 0 <= value <= 100, Text("{{ value }} is not between 0 and 100 %.")),
    "flow": (lambda value: value >= 0, Text("A flow cannot be negative: {{ value }}.")),
    "molar-mass": (lambda value: 2 <= value <= 500, Text("{{ value }} is not a molar mass.")),
    "noise": (lambda value: 20 <= value <= 160, Text("{{ value }} is not a sound pressure level.")),
    "number": (lambda value: 0.001 <= value <= 25, Text("{{ value }} is not a density relative to air or water.")),
}
ASSUMED_GAS = "assumed-gas"
MJ_PER_KWH = 3.6
OTHER_GAS = 0.05  # a density this far from the medium's own is that of a gas with another heating value
_LARGE_FLOW = 1e9  # so that the factor which it gives keeps all its digits
# How far the two figures of "4 bar (60 psi)" may differ, as shares of the first.
ROUGH_FACTOR = 0.01  # for a rough conversion factor
FIRST_ROUNDING = 0.04  # at most, for the rounding of the first figure
SECOND_ROUNDING = 0.1  # at most, for that of the second


class Remark(NamedTuple):
    """An assumption that was made in converting a flow."""

    rule: str
    text: Text
    is_query: bool


def wrong_unit(symbol: str) -> InputError:
    return InputError(Text("{{ unit }} is the wrong kind of unit here.", unit=symbol))


class FigureReader:
    """Reads the numeric fields of one line, and keeps the units that they came in."""

    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings, fluid: Fluid) -> None:
        self.catalog, self.style, self.findings, self._fluid = catalog, style, findings, fluid
        self._kinds = kinds_of(catalog).every
        self._remarked: set[str] = set()  # the rules of the remarks that the line has already
        self.units: dict[str, str] = {}  # by field, the symbol that it first came in
        self.flow_units: dict[str, Unit] = {}  # by symbol, with the factor for this line's fluid

    def shown(self, name: str, value: DutyValue) -> object:
        if not isinstance(value, float):
            return value
        kind = self._kinds[name]
        return Quantity(value, FLOW_KIND[self._fluid.medium.phase] if kind == "flow" else kind)

    def values(self, entry: Entry, kind: str) -> Iterator[tuple[str, float]]:
        """Gives each field that the cell fills, with its value: `inlet_min` and `inlet_max` for "25..60"."""
        field, text = entry.field, quoted(entry.cell)
        takes_a_range = field in SPAN_FIELDS
        typed = read_figures(self.catalog, entry.cell, self.style, kind == "flow", entry.unit)
        if typed.may_be_range and takes_a_range:
            raise InputError(Text("“{{ text }}” could be a fraction or a range. Write 0.5 or 1..2.", text=text))
        if typed.medium:
            self._fluid.require(typed.medium)
        values = [self._in_base_unit(entry, kind, figure) for figure in typed.figures]
        names_another_end = not field.endswith(typed.end)  # "max. 60" fits `inlet_max`, but not `outlet`
        if not takes_a_range and (len(values) > 1 or names_another_end):
            raise InputError(Text("“{{ text }}” is a range, and one figure is needed.", text=text))
        if typed.restated:
            self._check_restated(entry, kind, typed)
        if typed.normal:
            self._check_normal(entry, kind, typed.normal, values)
        if takes_a_range:
            yield from self._ends(entry, kind, typed, values)
        else:
            self._keep_unit(field, entry, typed.figures[0])
            yield field, values[0]

    def _ends(self, entry: Entry, kind: str, typed: TypedCell, values: list[float]) -> Iterator[tuple[str, float]]:
        """Gives the two ends of a range. A lone figure is both, except that a flow or a design temperature is one."""
        figures = list(typed.figures)
        if values[0] > values[-1] and typed.joint:
            self._check_downwards(entry, kind, typed.joint)
            values.reverse()
            figures.reverse()
        only_end = typed.end
        if len(values) == 1 and not only_end and entry.field in ("flow", "design_temperature"):
            only_end = "min" if values[0] < 0 else "max"
        for end, index in (("min", 0), ("max", -1)):
            if only_end in ("", end):
                self._keep_unit(f"{entry.field}_{end}", entry, figures[index])
                yield f"{entry.field}_{end}", values[index]

    def _keep_unit(self, name: str, entry: Entry, figure: CellFigure) -> None:
        """Records the customer's unit, so that our answers can be given in it."""
        kind, phase = self._kinds[name], self._fluid.medium.phase
        if kind not in ("pressure", "temperature", "flow"):
            return
        symbol = figure.unit or known_unit(self.catalog, entry.unit, kind == "flow")
        if not symbol:
            symbol = SHOWN_IN[FLOW_KIND[phase] if kind == "flow" else kind]["metric"]
        elif (UNITS[symbol].kind, phase) == ("volume-flow", "gas"):
            symbol = f"N{symbol}"  # plain m³/h of gas was taken as Nm³/h
        self.units.setdefault(name, symbol)
        if kind == "flow" and not needs_fluid(symbol, phase):
            self.flow_units[symbol] = Unit(FLOW_KIND[phase], UNITS[symbol].factor)
        elif kind == "flow" and self._fluid.is_known:
            with suppress(LookupError):  # the line is refused already, for the missing density
                self.flow_units[symbol] = unit_for(symbol, self.catalog.facts(self._fluid.duty))

    def _check_restated(self, entry: Entry, kind: str, typed: TypedCell) -> None:
        """Refuses "4 bar (90 psi)", whose two figures should be one."""

        def in_base_unit(figure: CellFigure) -> float:
            value, _ = self._converted(entry, kind, figure)
            return value

        for figure, restated in zip(typed.figures, typed.restated, strict=False):
            if not _agree(figure, restated, in_base_unit, kind):
                message = Text(
                    "“{{ text }}” gives two figures that differ, {{ first }} and {{ second }}.",
                    text=quoted(entry.cell),
                    first=self.shown(entry.field, in_base_unit(figure)),
                    second=self.shown(entry.field, in_base_unit(restated)),
                )
                raise InputError(message)

    def _check_normal(self, entry: Entry, kind: str, figure: CellFigure, values: list[float]) -> None:
        """The 45 of "25/45/60" fills no field, so it must lie within the range that is checked."""
        normal = self._in_base_unit(entry, kind, figure)
        shown = self.shown(entry.field, normal)
        lowest = min(values) if len(values) > 1 else 0
        if not lowest <= normal <= max(values):
            raise InputError(Text("The normal figure, {{ value }}, is not between the others.", value=shown))
        message = Text("The normal figure, {{ value }}, lies within the range that is checked.", value=shown)
        self.findings.add("normal-figure", "note", message, entry.field)

    def _check_downwards(self, entry: Entry, kind: str, joint: str) -> None:
        """Doubts a range that falls: "60-20 °C" may mean 60 and -20, and "16/4 bar" an inlet and an outlet."""
        text = text_of(entry.cell)
        if kind == "temperature" and joint == "-" and not re.fullmatch(r"[^+].* - .*", fold(text)):
            message = Text(
                "In “{{ text }}” the dash may be a minus sign. Write the lower figure first.", text=quoted(text)
            )
            raise InputError(message)
        if kind == "pressure" and joint == "/":
            message = Text("“{{ text }}” is read as a range, but may be an inlet and an outlet.", text=quoted(text))
            self.findings.ask("doubtful-reading", message, entry.field)

    def _converted(self, entry: Entry, kind: str, figure: CellFigure) -> tuple[float, list[Remark]]:
        """Gives the figure in its base unit, and what was assumed on the way. A bare figure is in that unit already."""
        symbol = figure.unit or known_unit(self.catalog, entry.unit, kind == "flow")
        if not symbol:
            return figure.value, []
        unit = UNITS[symbol]
        if kind == "number" and (unit.kind, self._fluid.medium.phase) in _DENSITIES:
            return tidy(unit.to_base(figure.value) / _DENSITIES[unit.kind, self._fluid.medium.phase]), []
        if field_kind_of(symbol) != kind:
            raise wrong_unit(symbol)
        if symbol.startswith("MW") and re.search(r"(?<![A-Za-z])mW", f"{text_of(entry.cell)} {entry.unit}"):
            raise InputError(Text("mW is a milliwatt. For a megawatt, write MW."))
        if kind == "flow" and self._fluid.is_known and needs_fluid(symbol, self._fluid.medium.phase):
            return self._flow_of_the_fluid(figure.value, symbol)
        return unit.to_base(figure.value), []

    def _flow_of_the_fluid(self, figure: float, symbol: str) -> tuple[float, list[Remark]]:
        try:
            value, remarks = _converted_flow(figure, symbol, self.catalog.facts(self._fluid.duty))
        except LookupError:
            return figure, []  # the line is refused already, for the missing density
        if UNITS[symbol].kind == "mass-flow" and self._fluid.duty.keys().isdisjoint(FLUID_FIELDS):
            text = Text(
                "The flow is in {{ unit }} and no fluid is named, so it is taken as {{ medium }}. Which fluid is it?",
                unit=symbol,
                medium=Text(self._fluid.medium.label),
            )
            remarks.append(Remark(ASSUMED_GAS, text, is_query=True))
        return value, remarks

    def _report_once(self, remark: Remark, field: str) -> None:
        if remark.rule in self._remarked:
            return
        self._remarked.add(remark.rule)
        fields = ("medium",) if remark.rule == ASSUMED_GAS else (field, *ends_of(field)[1:])
        if remark.is_query:
            self.findings.ask(remark.rule, remark.text, *fields)
        else:
            self.findings.add(remark.rule, "note", remark.text, *fields)

    def _in_base_unit(self, entry: Entry, kind: str, figure: CellFigure) -> float:
        """Converts a figure, refuses it if it is impossible, and queries it if it is doubtful."""
        value, remarks = self._converted(entry, kind, figure)
        for remark in remarks:
            self._report_once(remark, entry.field)
        is_possible, refusal = _POSSIBLE[kind]
        if not is_possible(value):
            message = Text(refusal.wording, value=self.shown(entry.field, value))
            cause = self._fluid.likely_cause(entry.field, value)
            raise InputError(sentences(message, cause) if cause else message)
        is_bare_share = kind == "percent" and not (figure.unit or entry.unit) and 0 < value < 1  # 0.2 may be 20 %
        if figure.doubtful or is_bare_share or self._hides_absolute(entry, figure):
            text = Text(
                "“{{ text }}” is read as {{ value }}. Check that this is meant.",
                text=quoted(text_of(entry.cell)),
                value=self.shown(entry.field, value),
            )
            self.findings.ask("doubtful-reading", text, entry.field)
        return value

    def _hides_absolute(self, entry: Entry, figure: CellFigure) -> bool:
        """Spots a cell in plain "bar", which is read as gauge, under a header that says absolute."""
        if not (figure.unit and entry.unit) or UNITS[figure.unit].kind != "difference":
            return False
        try:
            return UNITS[known_unit(self.catalog, entry.unit) or "bar"].offset != 0
        except InputError:
            return False


def needs_fluid(symbol: str, phase: str) -> bool:
    """Says whether this unit of flow converts only with the fluid's properties, as kg/h of a gas does."""
    return (UNITS[symbol].kind, phase) not in ((FLOW_KIND[phase], phase), ("liquid-flow", "liquid"))


def unit_for(symbol: str, facts: Facts) -> Unit:
    """Gives a unit such as kg/h or kW the factor that converts it to this fluid's base unit of flow."""
    return Unit(FLOW_KIND[facts["phase"]], _converted_flow(_LARGE_FLOW, symbol, facts)[0] / _LARGE_FLOW)


def _converted_flow(figure: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
    """Converts a flow by plain volume, by mass or by heat. Raises a LookupError if the density is missing."""
    unit, phase = UNITS[symbol], facts["phase"]
    value = unit.to_base(figure)
    if (unit.kind, phase) == ("volume-flow", "gas"):
        text = Text(
            "A flow of gas in plain {{ unit }} is taken at normal conditions (Nm³), the larger need.", unit=symbol
        )
        return tidy(value / NORMAL_PER_STANDARD), [Remark("bare-volume-flow", text, is_query=True)]
    if unit.kind == "mass-flow":
        return tidy(value / facts["density"] / (AIR_DENSITY if phase == "gas" else WATER_DENSITY)), []
    if unit.kind in HEAT_BASIS:
        return _from_heat(value, symbol, facts)
    raise InputError(
        Text("{{ unit }} is not a unit for a flow of {{ medium }}.", unit=symbol, medium=Text(facts.medium.label))
    )


def _from_heat(kilowatts: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
    """Gives the flow in Sm³/h that carries this heat input."""
    basis, medium = HEAT_BASIS[UNITS[symbol].kind], facts.medium
    try:
        heat = mixtures.heating_value(facts["fractions"], basis, facts.assumed.components)
    except LookupError:
        heat = 0
    if not heat:
        text = Text(
            "No heating value is known for {{ medium }}, so {{ unit }} gives no flow. Give the flow by volume or by "
            "mass, or the composition of a fuel gas.",
            medium=Text(medium.label),
            unit=symbol,
        )
        raise InputError(text)
    figures = {"unit": symbol, "value": Quantity(round(heat, 2))}
    if basis == "net":
        text = Text("A heat input in {{ unit }} is taken at the net heating value, {{ value }} MJ/Sm³.", **figures)
    else:
        text = Text("A heat input in {{ unit }} is taken at the gross heating value, {{ value }} MJ/Sm³.", **figures)
    remarks = [Remark("heat-input", text, is_query=False)]
    assumed_density = mixtures.relative_density(facts["fractions"], facts.assumed.components)
    if abs(float(facts.get("relative_density", assumed_density)) / assumed_density - 1) > OTHER_GAS:
        text = Text(
            "The heating value is that of a gas of relative density {{ value }}, and this gas differs. Give its "
            "composition, or the flow by volume.",
            value=Quantity(round(assumed_density, 2)),
        )
        remarks.append(Remark("heating-value-assumed", text, is_query=True))
    return tidy(kilowatts * MJ_PER_KWH / heat), remarks


def _agree(first: CellFigure, second: CellFigure, in_base_unit: Callable[[CellFigure], float], kind: str) -> bool:
    """Says whether two figures differ by no more than their rounding: 4 bar is 60 psi, but never 65.

    The first figure is the one that is taken, so its rounding may hide less than the second's.
    """

    def rounding(figure: CellFigure) -> float:
        """Gives half a step of the figure's last digit, in the base unit."""
        places = max(0, -int(Decimal(repr(figure.value)).normalize().as_tuple().exponent))
        return abs(in_base_unit(figure._replace(value=figure.value + 0.5 / 10**places)) - in_base_unit(figure))

    gap = abs(in_base_unit(first) - in_base_unit(second))
    size = abs(in_base_unit(first))
    if kind == "temperature":
        return gap <= rounding(first) + rounding(second)
    hidden = max(min(rounding(first), FIRST_ROUNDING * size), min(rounding(second), SECOND_ROUNDING * size))
    return gap <= hidden + ROUGH_FACTOR * size + 1e-9

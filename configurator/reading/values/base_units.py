"""The figures of one field, in its base unit."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal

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
from configurator.reading.values.quantities import CellFigure, TypedCell, known_unit, read_figures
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

_DENSITIES = {("gas-density", "gas"): AIR_DENSITY, ("density", "liquid"): WATER_DENSITY}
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
# A finding's rule, its text, and whether it is a query.
Remark = tuple[str, Text, bool]
# Shares of the figure: a rough conversion factor, and the most that the rounding of each may hide.
ROUGH_FACTOR = 0.01
FIRST_ROUNDING = 0.04
SECOND_ROUNDING = 0.1


def wrong_unit(symbol: str) -> InputError:
    return InputError(Text("{{ unit }} is the wrong kind of unit here.", unit=symbol))


class FigureReader:
    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings, fluid: Fluid) -> None:
        self.catalog, self.style, self.findings, self._fluid = catalog, style, findings, fluid
        self._kinds = kinds_of(catalog).every
        self._remarked: set[str] = set()
        self.units: dict[str, str] = {}  # by field, the one that it first came in
        self.flow_units: dict[str, Unit] = {}

    def shown(self, name: str, value: DutyValue) -> object:
        if not isinstance(value, float):
            return value
        kind = self._kinds[name]
        return Quantity(value, FLOW_KIND[self._fluid.medium.phase] if kind == "flow" else kind)

    def values(self, entry: Entry, kind: str) -> Iterator[tuple[str, float]]:
        field, text = entry.field, quoted(entry.cell)
        typed = read_figures(self.catalog, entry.cell, self.style, kind == "flow", entry.unit)
        if typed.may_be_range and field in SPAN_FIELDS:
            raise InputError(Text("“{{ text }}” could be a fraction or a range. Write 0.5 or 1..2.", text=text))
        if typed.medium:
            self._fluid.require(typed.medium)
        values = [self._in_base_unit(entry, kind, figure) for figure in typed.figures]
        if field not in SPAN_FIELDS and (len(values) > 1 or (typed.end and not field.endswith(typed.end))):
            raise InputError(Text("“{{ text }}” is a range, and one figure is needed.", text=text))
        self._check_the_rest(entry, kind, typed, values)
        if field not in SPAN_FIELDS:
            self._keep_unit(field, entry, typed.figures[0])
            yield field, values[0]
            return
        figures = list(typed.figures)
        if values[0] > values[-1] and typed.joint:
            self._check_downwards(entry, kind, typed.joint)
            values.reverse()
            figures.reverse()
        only = typed.end
        if len(values) == 1 and not only and field in ("flow", "design_temperature"):
            only = "min" if values[0] < 0 else "max"
        for end, at in (("min", 0), ("max", -1)):
            if only in ("", end):
                self._keep_unit(f"{field}_{end}", entry, figures[at])
                yield f"{field}_{end}", values[at]

    def _keep_unit(self, name: str, entry: Entry, figure: CellFigure) -> None:
        kind, phase = self._kinds[name], self._fluid.medium.phase
        if kind not in ("pressure", "temperature", "flow"):
            return
        symbol = figure.unit or known_unit(self.catalog, entry.unit, kind == "flow")
        if not symbol:
            symbol = SHOWN_IN[FLOW_KIND[phase] if kind == "flow" else kind]["metric"]
        elif (UNITS[symbol].kind, phase) == ("volume-flow", "gas"):
            symbol = f"N{symbol}"  # as it was taken
        self.units.setdefault(name, symbol)
        if kind == "flow" and not needs_fluid(symbol, phase):
            self.flow_units[symbol] = Unit(FLOW_KIND[phase], UNITS[symbol].factor)
        elif kind == "flow" and self._fluid.is_known:
            with suppress(LookupError):  # the line is refused already, for the missing density
                self.flow_units[symbol] = unit_for(symbol, self.catalog.facts(self._fluid.duty))

    def _check_the_rest(self, entry: Entry, kind: str, typed: TypedCell, values: list[float]) -> None:
        """The figures that give no value of their own must agree with those that do."""
        for figure, again in zip(typed.figures, typed.restated, strict=False):
            if not _agree(figure, again, lambda each: self._converted(entry, kind, each, quietly=True), kind):
                message = Text(
                    "“{{ text }}” gives two figures that differ, {{ first }} and {{ second }}.",
                    text=quoted(entry.cell),
                    first=self.shown(entry.field, self._converted(entry, kind, figure, quietly=True)),
                    second=self.shown(entry.field, self._converted(entry, kind, again, quietly=True)),
                )
                raise InputError(message)
        if typed.normal:
            normal = self._in_base_unit(entry, kind, typed.normal)
            shown = self.shown(entry.field, normal)
            if not (min(values) if len(values) > 1 else 0) <= normal <= max(values):
                raise InputError(Text("The normal figure, {{ value }}, is not between the others.", value=shown))
            message = Text("The normal figure, {{ value }}, lies within the range that is checked.", value=shown)
            self.findings.add("normal-figure", "note", message, entry.field)

    def _check_downwards(self, entry: Entry, kind: str, joint: str) -> None:
        text = text_of(entry.cell)
        if kind == "temperature" and joint == "-" and not re.fullmatch(r"[^+].* - .*", fold(text)):
            message = Text(
                "In “{{ text }}” the dash may be a minus sign. Write the lower figure first.", text=quoted(text)
            )
            raise InputError(message)
        if kind == "pressure" and joint == "/":
            message = Text("“{{ text }}” is read as a range, but may be an inlet and an outlet.", text=quoted(text))
            self.findings.ask("doubtful-reading", message, entry.field)

    def _converted(self, entry: Entry, kind: str, figure: CellFigure, quietly: bool = False) -> float:
        symbol = figure.unit or known_unit(self.catalog, entry.unit, kind == "flow")
        if not symbol:
            return figure.value
        unit = UNITS[symbol]
        if kind == "number" and (reference := _DENSITIES.get((unit.kind, self._fluid.medium.phase))):
            return tidy(unit.to_base(figure.value) / reference)
        if field_kind_of(symbol) != kind:
            raise wrong_unit(symbol)
        if symbol.startswith("MW") and re.search(r"(?<![A-Za-z])mW", f"{text_of(entry.cell)} {entry.unit}"):
            raise InputError(Text("mW is a milliwatt. For a megawatt, write MW."))
        if kind != "flow" or not self._fluid.is_known or not needs_fluid(symbol, self._fluid.medium.phase):
            return unit.to_base(figure.value)
        try:
            value, remarks = _converted_flow(figure.value, symbol, self.catalog.facts(self._fluid.duty))
        except LookupError:
            return figure.value  # the line is refused already, for the missing density
        if UNITS[symbol].kind == "mass-flow" and self._fluid.duty.keys().isdisjoint(FLUID_FIELDS):
            text = Text(
                "The flow is in {{ unit }} and no fluid is named, so it is taken as {{ medium }}. Which fluid is it?",
                unit=symbol,
                medium=Text(self._fluid.medium.label),
            )
            remarks.append((ASSUMED_GAS, text, True))
        for rule, text, is_query in () if quietly else remarks:
            if rule not in self._remarked:
                self._remarked.add(rule)
                fields = ("medium",) if rule == ASSUMED_GAS else (entry.field, *ends_of(entry.field)[1:])
                if is_query:
                    self.findings.ask(rule, text, *fields)
                else:
                    self.findings.add(rule, "note", text, *fields)
        return value

    def _in_base_unit(self, entry: Entry, kind: str, figure: CellFigure) -> float:
        value = self._converted(entry, kind, figure)
        is_possible, otherwise = _POSSIBLE[kind]
        if not is_possible(value):
            message = Text(otherwise.wording, value=self.shown(entry.field, value))
            cause = self._fluid.likely_cause(entry.field, value)
            raise InputError(sentences(message, cause) if cause else message)
        is_bare_share = kind == "percent" and not (figure.unit or entry.unit) and 0 < value < 1
        if figure.doubtful or is_bare_share or self._hides_absolute(entry, figure):
            text = Text(
                "“{{ text }}” is read as {{ value }}. Check that this is meant.",
                text=quoted(text_of(entry.cell)),
                value=self.shown(entry.field, value),
            )
            self.findings.ask("doubtful-reading", text, entry.field)
        return value

    def _hides_absolute(self, entry: Entry, figure: CellFigure) -> bool:
        """A cell in plain `bar`, under a header that says absolute."""
        if not (figure.unit and entry.unit) or UNITS[figure.unit].kind != "difference":
            return False
        try:
            return UNITS[known_unit(self.catalog, entry.unit) or "bar"].offset != 0
        except InputError:
            return False


def needs_fluid(symbol: str, phase: str) -> bool:
    return (UNITS[symbol].kind, phase) not in ((FLOW_KIND[phase], phase), ("liquid-flow", "liquid"))


def unit_for(symbol: str, facts: Facts) -> Unit:
    """One that `needs_fluid`, as a unit of this fluid's flow."""
    return Unit(FLOW_KIND[facts["phase"]], _converted_flow(_LARGE_FLOW, symbol, facts)[0] / _LARGE_FLOW)


def _converted_flow(figure: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
    """For a unit that `needs_fluid`. Raises a LookupError if the density is missing."""
    unit, phase = UNITS[symbol], facts["phase"]
    value = unit.to_base(figure)
    if (unit.kind, phase) == ("volume-flow", "gas"):
        text = Text(
            "A flow of gas in plain {{ unit }} is taken at normal conditions (Nm³), the larger need.", unit=symbol
        )
        return tidy(value / NORMAL_PER_STANDARD), [("bare-volume-flow", text, True)]
    if unit.kind == "mass-flow":
        return tidy(value / facts["density"] / (AIR_DENSITY if phase == "gas" else WATER_DENSITY)), []
    if unit.kind in HEAT_BASIS:
        return _from_heat(value, symbol, facts)
    raise InputError(
        Text("{{ unit }} is not a unit for a flow of {{ medium }}.", unit=symbol, medium=Text(facts.medium.label))
    )


def _from_heat(kilowatts: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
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
    text = (
        Text("A heat input in {{ unit }} is taken at the net heating value, {{ value }} MJ/Sm³.", **figures)
        if basis == "net"
        else Text("A heat input in {{ unit }} is taken at the gross heating value, {{ value }} MJ/Sm³.", **figures)
    )
    remarks: list[Remark] = [("heat-input", text, False)]
    own = mixtures.relative_density(facts["fractions"], facts.assumed.components)
    if abs(float(facts.get("relative_density", own)) / own - 1) > OTHER_GAS:
        text = Text(
            "The heating value is that of a gas of relative density {{ value }}, and this gas differs. Give its "
            "composition, or the flow by volume.",
            value=Quantity(round(own, 2)),
        )
        remarks.append(("heating-value-assumed", text, True))
    return tidy(kilowatts * MJ_PER_KWH / heat), remarks


def _agree(first: CellFigure, second: CellFigure, in_base_unit: Callable[[CellFigure], float], kind: str) -> bool:
    """The first figure is the one that is taken, so it may hide less: 4 bar is 60 psi, but never 65."""

    def rounding(figure: CellFigure) -> float:
        places = max(0, -int(Decimal(repr(figure.value)).normalize().as_tuple().exponent))
        return abs(in_base_unit(figure._replace(value=figure.value + 0.5 / 10**places)) - in_base_unit(figure))

    gap, size = abs(in_base_unit(first) - in_base_unit(second)), abs(in_base_unit(first))
    if kind == "temperature":
        return gap <= rounding(first) + rounding(second)
    hidden = max(min(rounding(first), FIRST_ROUNDING * size), min(rounding(second), SECOND_ROUNDING * size))
    return gap <= hidden + ROUGH_FACTOR * size + 1e-9

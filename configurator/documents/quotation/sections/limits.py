"""The spec sheet's rows for the pressure and the temperatures that one particular build is good for."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.documents.quotation.sections.writer import Writer, rounded_down
from configurator.documents.quotation.view import Row
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.missing_figures import why_missing
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.text import Quantity, Text, TwoWordings, listed
from configurator.model.fields import SPAN_FIELDS, Configuration, Duty
from configurator.model.finding import Source
from configurator.units import TOLERANCE, Range

ALLOWABLE = Text("Allowable pressure (PS)")
HEADLINE = "design_pressure"  # the figure for a family's strongest build, which this one may not reach
_RATINGS = ("rating", "body_pressure")


class Limit(NamedTuple):
    value: float
    source: Source


class RangeLimit(NamedTuple):
    range: Range
    source: Source


class Limits:
    """Reads a build's limits from the same catalog figures that the rules check the duty against."""

    def __init__(self, family: Family, options: Configuration, duty: Duty) -> None:
        self._family, self._options, self._duty = family, options, duty
        self._facts = family.facts(duty).at_design(holds_curves=False)
        self._is_steam = self._facts["phase"] == "steam"

    def _range(self, name: str, facts: Facts | None = None) -> RangeLimit | None:
        figure = self._family.figure(name, self._options, facts or self._facts)
        if figure is None:
            return None
        quantity, source = figure
        value = quantity.value
        return RangeLimit(value if isinstance(value, Range) else Range(value, value), source)

    def _maximum(self, name: str, facts: Facts | None = None) -> Limit | None:
        limit = self._range(name, facts)
        return Limit(limit.range.max, limit.source) if limit else None

    def allowable(self, facts: Facts | None = None) -> Limit | None:
        """Returns the least of the ratings and the family's limit, or None if any of its ratings is unknown."""
        ratings = [self._maximum(name, facts) for name in _RATINGS if self._family.names.has(name)]
        if not ratings or None in ratings:
            return None
        of_the_family = self._maximum(HEADLINE, facts) or self._maximum("inlet_range", facts)
        return min(filter(None, (*ratings, of_the_family)), key=lambda limit: limit.value)

    def _rated_at(self) -> float | None:
        """Returns the temperature at which the pressure is rated. That of flanges takes the ambient into account."""
        flanges = self._maximum("rating_temperature") if self._family.names.has("rating") else None
        if flanges:
            return flanges.value
        try:
            return float(self._facts["sizing_temperature"])
        except UNKNOWN:  # saturated steam at an unknown pressure
            return None

    def _fluid_range(self) -> RangeLimit | None:
        rated = self._range("fluid_temperature")
        in_service = self._maximum("steam_temperature" if self._is_steam else "service_temperature")
        if rated and in_service and in_service.value < rated.range.max:
            return RangeLimit(Range(rated.range.min, in_service.value), in_service.source)
        return rated

    def rows(self, writer: Writer) -> list[Row]:
        return [*self._pressure_rows(writer), *self._temperature_rows(writer)]

    def _pressure_rows(self, writer: Writer) -> Iterator[Row]:
        allowable = self.allowable()
        temperature = self._rated_at()
        remarks = [] if temperature is None else [Text("at {{ temperature }}", temperature=_degrees(temperature))]
        if allowable is None:
            missing = why_missing(self._family, self._options, *_RATINGS)
            yield writer.row(ALLOWABLE, Text("not known") if temperature is None else missing, listed(remarks))
        else:
            remarks += self._when_warmest(allowable)
            yield writer.limit_row(ALLOWABLE, at_inlet(allowable.value), listed(remarks, "; "), allowable.source)
        working = self._maximum("steam_pressure" if self._is_steam else "service_pressure") or self._maximum(
            "inlet_range"
        )
        if working and (allowable is None or working.value < allowable.value - TOLERANCE):
            is_negotiable = not self._is_steam and self._family.names.has("service_pressure")
            remark = (
                TwoWordings(Text("above this, ask the maker"), Text("higher on request")) if is_negotiable else None
            )
            yield writer.limit_row(Text("Highest inlet in service"), at_inlet(working.value), remark, working.source)

    def _when_warmest(self, allowable: Limit) -> Iterator[Text]:
        """Gives the lower pressure at the top of the temperature range, so that nobody takes one figure for all."""
        temperatures = self._range("usual_temperature") or self._fluid_range()
        if not temperatures:
            return
        warmest = temperatures.range.max
        derated = self.allowable(self._family.facts({**self._duty, "temperature_max": warmest}))
        if derated and derated.value < allowable.value - TOLERANCE:
            pressure = rounded_down(at_inlet(derated.value))
            yield Text("{{ pressure }} at {{ temperature }}", pressure=pressure, temperature=_degrees(warmest))

    def _temperature_rows(self, writer: Writer) -> Iterator[Row]:
        label = Text("Temperature range")
        fluid = self._fluid_range()
        ambient = self._range("ambient_temperature")
        if usual := self._range("usual_temperature"):
            remark = TwoWordings(
                Text("outside {{ range }}, ask the maker", range=_degrees(usual.range)),
                Text("outside {{ range }}, subject to confirmation", range=_degrees(usual.range)),
            )
            yield writer.row(label, why_missing(self._family, self._options, "fluid_temperature"), remark, usual.source)
        elif fluid is None:
            yield writer.row(label, why_missing(self._family, self._options, "fluid_temperature"))
        elif ambient and ambient.range == fluid.range:
            yield writer.row(label, _degrees(fluid.range), Text("fluid and ambient"), fluid.source, ambient.source)
        else:
            yield writer.row(label, _degrees(fluid.range), Text("fluid"), fluid.source)
            if ambient:
                yield writer.row(SPAN_FIELDS["ambient"], _degrees(ambient.range, "ambient_max"), None, ambient.source)


def at_inlet(pressure: float | Range) -> Quantity:
    """Shows a pressure in the unit that the customer used for the inlet."""
    return Quantity(pressure, "pressure", "inlet_max")


def _degrees(value: float | Range, like: str = "temperature_max") -> Quantity:
    return Quantity(value, "temperature", like)

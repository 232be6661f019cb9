"""The pressure and the temperatures that this very build is good for."""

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
HEADLINE = "design_pressure"  # a family's best build, which says nothing of this one
_RATINGS = ("rating", "body_pressure")


class Limit(NamedTuple):
    value: float
    source: Source


class Limits:
    """Read from the same figures as the rules hold the duty against."""

    def __init__(self, family: Family, options: Configuration, duty: Duty) -> None:
        self._family, self._options, self._duty = family, options, duty
        self._facts = family.facts(duty).at_design(holds_curves=False)
        self._is_steam = self._facts["phase"] == "steam"

    def _span(self, name: str, facts: Facts | None = None) -> tuple[Range, Source] | None:
        found = self._family.figure(name, self._options, facts or self._facts)
        if found is None:
            return None
        value = found[0].value
        return value if isinstance(value, Range) else Range(value, value), found[1]

    def _top(self, name: str, facts: Facts | None = None) -> Limit | None:
        found = self._span(name, facts)
        return Limit(found[0].max, found[1]) if found else None

    def allowable(self, facts: Facts | None = None) -> Limit | None:
        """The least of the ratings and the family's limit. Without every rating that it has, it is not known."""
        ratings = [self._top(name, facts) for name in _RATINGS if self._family.names.has(name)]
        if not ratings or None in ratings:
            return None
        of_the_family = self._top(HEADLINE, facts) or self._top("inlet_range", facts)
        return min(filter(None, (*ratings, of_the_family)), key=lambda limit: limit.value)

    def _rated_at(self) -> float | None:
        """Flanges count the ambient too."""
        if self._family.names.has("rating") and (flanges := self._top("rating_temperature")):
            return flanges.value
        try:
            return float(self._facts["sizing_temperature"])
        except UNKNOWN:  # saturated steam at an unknown pressure
            return None

    def _fluid_range(self) -> tuple[Range, Source] | None:
        rated = self._span("fluid_temperature")
        in_service = self._top("steam_temperature" if self._is_steam else "service_temperature")
        if rated and in_service and in_service.value < rated[0].max:
            return Range(rated[0].min, in_service.value), in_service.source
        return rated

    def rows(self, writer: Writer) -> list[Row]:
        return [*self._pressure_rows(writer), *self._temperature_rows(writer)]

    def _pressure_rows(self, writer: Writer) -> Iterator[Row]:
        allowable, temperature = self.allowable(), self._rated_at()
        remarks = [] if temperature is None else [Text("at {{ temperature }}", temperature=_degrees(temperature))]
        if allowable is None:
            missing = why_missing(self._family, self._options, *_RATINGS)
            yield writer.row(ALLOWABLE, Text("not known") if temperature is None else missing, listed(remarks))
        else:
            remarks += self._when_warmest(allowable)
            yield writer.limit_row(ALLOWABLE, at_inlet(allowable.value), listed(remarks, "; "), allowable.source)
        working = self._top("steam_pressure" if self._is_steam else "service_pressure") or self._top("inlet_range")
        if working and (allowable is None or working.value < allowable.value - TOLERANCE):
            is_soft = not self._is_steam and self._family.names.has("service_pressure")
            remark = TwoWordings(Text("above this, ask the maker"), Text("higher on request")) if is_soft else None
            yield writer.limit_row(Text("Highest inlet in service"), at_inlet(working.value), remark, working.source)

    def _when_warmest(self, allowable: Limit) -> Iterator[Text]:
        """So that the pressure is not taken to hold over the whole temperature range."""
        if span := self._span("usual_temperature") or self._fluid_range():
            warmest = self.allowable(self._family.facts({**self._duty, "temperature_max": span[0].max}))
            if warmest and warmest.value < allowable.value - TOLERANCE:
                pressure = rounded_down(at_inlet(warmest.value))
                yield Text("{{ pressure }} at {{ temperature }}", pressure=pressure, temperature=_degrees(span[0].max))

    def _temperature_rows(self, writer: Writer) -> Iterator[Row]:
        label, fluid, ambient = Text("Temperature range"), self._fluid_range(), self._span("ambient_temperature")
        if usual := self._span("usual_temperature"):
            remark = TwoWordings(
                Text("outside {{ range }}, ask the maker", range=_degrees(usual[0])),
                Text("outside {{ range }}, subject to confirmation", range=_degrees(usual[0])),
            )
            yield writer.row(label, why_missing(self._family, self._options, "fluid_temperature"), remark, usual[1])
        elif fluid is None:
            yield writer.row(label, why_missing(self._family, self._options, "fluid_temperature"))
        elif ambient and ambient[0] == fluid[0]:
            yield writer.row(label, _degrees(fluid[0]), Text("fluid and ambient"), fluid[1], ambient[1])
        else:
            yield writer.row(label, _degrees(fluid[0]), Text("fluid"), fluid[1])
            if ambient:
                yield writer.row(SPAN_FIELDS["ambient"], _degrees(ambient[0], "ambient_max"), None, ambient[1])


def at_inlet(pressure: float | Range) -> Quantity:
    return Quantity(pressure, "pressure", "inlet_max")


def _degrees(value: float | Range, like: str = "temperature_max") -> Quantity:
    return Quantity(value, "temperature", like)

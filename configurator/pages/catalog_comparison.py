"""Compares the families for the Catalog page: their sizes, capacities, devices and pressure ranges."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator import api
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import is_fitted
from configurator.pages.completing import completed
from configurator.solving.constraints import few_combinations
from configurator.units import Range


class PressureBar(NamedTuple):
    """`start` and `end` are shares of the chart's width. `about` names a figure that is not the usual one."""

    text: str
    about: str
    start: float
    end: float


class ComparedFamily(NamedTuple):
    family: Family
    sizes: str
    inlet: PressureBar | None
    outlet: PressureBar | None
    flows: str
    duty: str
    devices: str


class Comparison(NamedTuple):
    """`ticks` are the chart's pressures, each with its share of the width."""

    rows: list[ComparedFamily]
    ticks: list[tuple[str, float]]


class _Pressures(NamedTuple):
    span: Range
    label: str  # empty for the usual figure


class _Capacity(NamedTuple):
    flow: float
    flow_kind: str
    conditions: Text


class _LogScale:
    """The chart's axis, in whole decades. It is logarithmic, or a range in millibars could not be seen."""

    def __init__(self, pressures: Iterable[float], locale: Locale) -> None:
        shown = [locale.convert(pressure, "pressure") for pressure in pressures if pressure > 0]
        self._locale = locale
        self._lowest = math.floor(math.log10(min(shown, default=1)))
        self._decades = max(math.ceil(math.log10(max(shown, default=10))) - self._lowest, 1)

    def _share(self, pressure: float) -> float:
        if pressure <= 0:
            return 0
        return (math.log10(self._locale.convert(pressure, "pressure")) - self._lowest) / self._decades

    def ticks(self) -> list[tuple[str, float]]:
        steps = range(self._decades + 1)
        return [(self._locale.number(10.0 ** (self._lowest + step), 3), step / self._decades) for step in steps]

    def bar(self, pressures: _Pressures | None) -> PressureBar | None:
        if pressures is None:
            return None
        span, label = pressures
        limit = Text("up to {{ limit }}", limit=Quantity(span.max, "pressure"))
        text = self._locale.say(Quantity(span, "pressure") if span.min > 0 else limit)
        about = self._locale.translate(label) if label else ""
        return PressureBar(text, about, self._share(span.min), self._share(span.max))


@lru_cache(maxsize=16)
def comparison(catalog: Catalog, locale: Locale) -> Comparison:
    families = list(catalog.families.values())
    inlets = [_pressures(family, catalog.spec.comparison.inlet) for family in families]
    outlets = [_pressures(family, catalog.spec.comparison.outlet) for family in families]
    scale = _LogScale((end for pressures in (*inlets, *outlets) if pressures for end in pressures.span), locale)
    rows = []
    for family, inlet, outlet in zip(families, inlets, outlets, strict=True):
        sizes, devices = _sizes(family, locale), _devices(family, locale)
        flows, duty = _flows(catalog, family, locale)
        rows.append(ComparedFamily(family, sizes, scale.bar(inlet), scale.bar(outlet), flows, duty, devices))
    return Comparison(rows, scale.ticks())


def _pressures(family: Family, figures: Sequence[str]) -> _Pressures | None:
    """Return the span, over all builds, of the first of these figures that the family has."""
    for name in figures:
        figure = family.names.figure(name) if name in family.spec.figures else None
        if not figure:
            continue
        scope = tuple(option for option in family.options if option in figure.term.options)
        ends: list[float] = []
        for _, options in few_combinations(family, scope):
            if published := family.figure(name, options, family.facts({})):
                quantity, _source = published
                # A single pressure is an upper limit.
                ends += quantity.value if isinstance(quantity.value, Range) else (0, quantity.value)
        if ends:
            label = "" if name == figures[0] else family.catalog.figure_labels.get(name, "")
            return _Pressures(Range(min(ends), max(ends)), label)
    return None


def _size_option(family: Family) -> str | None:
    name = family.names.sizing.size_option if family.names.sizing else None
    return name if name in family.options else None


def _sizes(family: Family, locale: Locale) -> str:
    name = _size_option(family)
    return locale.say(listed(family.options[name].labels.values())) if name else ""


def _flows(catalog: Catalog, family: Family, locale: Locale) -> tuple[str, str]:
    """Word the capacities of the smallest and largest size at the first catalog duty that it can do, and that duty."""
    for duty in catalog.spec.comparison.duties:
        if capacities := list(_capacities(catalog, family, duty)):
            flows = [capacity.flow for capacity in capacities]
            span = Range(min(flows), max(flows))
            figure = Quantity(span if span.min < span.max else span.min, capacities[0].flow_kind)
            # A figure in this slot is rounded down.
            return locale.say(Text("{{ capacity }}", capacity=figure)), locale.say(capacities[0].conditions)
    return "", ""


def _capacities(catalog: Catalog, family: Family, duty: dict[str, str]) -> Iterator[_Capacity]:
    name = _size_option(family)
    sizes = [{name: value} for value in family.options[name].values] if name else [{}]
    for size in sizes:
        result = completed(catalog, api.read_line({"family": family.id, **duty, **size}, catalog=catalog))
        if result.is_valid and result.sizing:
            inlet, outlet = (Quantity(float(result.duty[end]), "pressure") for end in ("inlet_min", "outlet"))
            medium = catalog.value_label("medium", str(result.duty["medium"]))
            conditions = Text("{{ medium }}, {{ inlet }} to {{ outlet }}", medium=medium, inlet=inlet, outlet=outlet)
            yield _Capacity(result.sizing.capacity, result.flow_kind, conditions)


def _devices(family: Family, locale: Locale) -> str:
    offered = (family.options.get(stage.option or "") for stage in family.catalog.flow_order)
    return locale.say(listed(option.label for option in offered if option and any(map(is_fitted, option.values))))

"""The families side by side: what each comes in, what it passes, and the pressures that it spans."""

import math
from collections.abc import Iterator, Sequence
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


@lru_cache(maxsize=16)
def comparison(catalog: Catalog, locale: Locale) -> Comparison:
    """The chart is logarithmic, or a range in millibars could not be seen."""
    families, names = catalog.families.values(), catalog.spec.comparison
    ranges = {each: (_pressures(each, names.inlet), _pressures(each, names.outlet)) for each in families}
    ends = [
        locale.convert(end, "pressure")
        for both in ranges.values()
        for each in both
        if each
        for end in each[0]
        if end > 0
    ]
    lowest, highest = math.floor(math.log10(min(ends, default=1))), math.ceil(math.log10(max(ends, default=10)))
    decades = max(highest - lowest, 1)

    def place(pressure: float) -> float:
        return (math.log10(locale.convert(pressure, "pressure")) - lowest) / decades if pressure > 0 else 0

    def span(found: tuple[Range, str] | None) -> PressureBar | None:
        if found is None:
            return None
        pressures, label = found
        limit = Text("up to {{ limit }}", limit=Quantity(pressures.max, "pressure"))
        text = locale.say(Quantity(pressures, "pressure") if pressures.min > 0 else limit)
        return PressureBar(text, label and locale.translate(label), place(pressures.min), place(pressures.max))

    rows = [
        ComparedFamily(
            each,
            _sizes(each, locale),
            span(inlet),
            span(outlet),
            *_flows(catalog, each, locale),
            _devices(each, locale),
        )
        for each, (inlet, outlet) in ranges.items()
    ]
    return Comparison(rows, [(locale.number(10.0 ** (lowest + at), 3), at / decades) for at in range(decades + 1)])


def _pressures(family: Family, figures: Sequence[str]) -> tuple[Range, str] | None:
    """Over all builds, of the first of these figures that the family has. A single pressure is an upper limit."""
    for name in figures:
        figure = family.names.figure(name) if name in family.spec.figures else None
        scope = tuple(option for option in family.options if figure and option in figure.term.options)
        found = (family.figure(name, options, family.facts({})) for _, options in few_combinations(family, scope))
        values = [each[0].value for each in found if each] if figure else []
        if ends := [end for value in values for end in (value if isinstance(value, Range) else (0, value))]:
            return Range(min(ends), max(ends)), "" if name == figures[0] else family.catalog.figure_labels.get(name, "")
    return None


def _size_option(family: Family) -> str | None:
    name = family.names.sizing.size_option if family.names.sizing else None
    return name if name in family.options else None


def _sizes(family: Family, locale: Locale) -> str:
    name = _size_option(family)
    return locale.say(listed(family.options[name].labels.values())) if name else ""


def _flows(catalog: Catalog, family: Family, locale: Locale) -> tuple[str, str]:
    """From the smallest size to the largest, at the first of the catalog's duties that the family can do."""
    for duty in catalog.spec.comparison.duties:
        if found := list(_capacities(catalog, family, duty)):
            flows, kind, conditions = [each[0] for each in found], found[0][1], found[0][2]
            both = Range(min(flows), max(flows))
            return locale.say(
                Text("{{ capacity }}", capacity=Quantity(both if both.min < both.max else both.min, kind))
            ), locale.say(conditions)
    return "", ""


def _capacities(catalog: Catalog, family: Family, duty: dict[str, str]) -> Iterator[tuple[float, str, Text]]:
    name = _size_option(family)
    for size in [{name: value} for value in family.options[name].values] if name else [{}]:
        result = completed(catalog, api.read_line({"family": family.id, **duty, **size}, catalog=catalog))
        if result.is_valid and result.sizing:
            inlet, outlet = (Quantity(float(result.duty[end]), "pressure") for end in ("inlet_min", "outlet"))
            medium = catalog.value_label("medium", str(result.duty["medium"]))
            conditions = Text("{{ medium }}, {{ inlet }} to {{ outlet }}", medium=medium, inlet=inlet, outlet=outlet)
            yield result.sizing.capacity, result.flow_kind, conditions


def _devices(family: Family, locale: Locale) -> str:
    offered = (family.options.get(stage.option or "") for stage in family.catalog.flow_order)
    return locale.say(listed(option.label for option in offered if option and any(map(is_fitted, option.values))))

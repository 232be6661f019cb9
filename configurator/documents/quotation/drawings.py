"""The three drawings of a spec sheet, as SVG that reads in grey. Their look is in templates/drawings."""

import math
from collections.abc import Sequence

from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.family import Family
from configurator.language.text import Locale, Quantity, Text
from configurator.model.fields import is_fitted
from configurator.model.result import Result

PLOT_POINTS = 80


def _ticks(top: float) -> list[float]:
    """Round steps from zero to at least `top`."""
    scale = 10 ** math.floor(math.log10(top / 5))
    step = next(scale * times for times in (1, 2, 2.5, 5, 10) if scale * times * 5 >= top)
    return [step * count for count in range(math.ceil(top / step - 1e-9) + 1)]


def capacity_plot(family: Family, result: Result, locale: Locale, templates: Templates) -> Drawing | None:
    sizing, method = result.sizing, family.names.sizing
    if sizing is None or method is None or not sizing.capacity:
        return None
    duty, kind = result.sizing_duty, result.flow_kind
    low, outlet = float(duty["inlet_min"]), float(duty["outlet"])
    flow = family.facts(duty)["flow_max"]  # one regulator's, where streams share it
    high = float(duty.get("inlet_max", low))
    last = high if high > low * 1.15 else low * 1.15
    # Squared steps follow the steep start. The duty's own inlet is one of the points.
    inlets = sorted({low, *(outlet + (last - outlet) * (step / PLOT_POINTS) ** 2 for step in range(PLOT_POINTS + 1))})
    fixed = {**duty, "temperature_max": family.facts(duty)["sizing_temperature"]}
    capacities = [method.capacity(result.options, family.facts({**fixed, "inlet_min": inlet})) for inlet in inlets]
    curve = [(locale.convert(x, "pressure"), locale.convert(y, kind)) for x, y in zip(inlets, capacities, strict=True)]
    point = (locale.convert(low, "pressure"), locale.convert(flow, kind))
    across, up = _ticks(curve[-1][0]), _ticks(max(y for _, y in curve))

    def at(x: float, y: float) -> tuple[float, float]:
        return round(x / across[-1], 4), round(y / up[-1], 4)

    axes = (
        f"{locale.translate('Inlet pressure')}, {locale.unit('pressure')}",
        f"{locale.translate('Capacity')}, {locale.unit(kind)}",
    )
    caption = locale.translate(
        "Duty {{ flow }} at {{ inlet }}; capacity {{ capacity }}; margin {{ margin }}.",
        flow=Quantity(flow, kind),
        inlet=Quantity(low, "pressure"),
        capacity=Quantity(sizing.capacity, kind),
        margin=Quantity(round(100 - 100 * sizing.load, 1), "percent"),
    )
    svg = templates.render(
        "drawings/capacity.svg.j2",
        curve=[at(*each) for each in curve],
        duty=at(*point),
        limit=at(point[0], locale.convert(sizing.capacity, kind)),
        highest=at(locale.convert(high, "pressure"), 0)[0],
        across=[(at(tick, 0)[0], locale.number(tick)) for tick in across],
        up=[(at(0, tick)[1], locale.number(tick)) for tick in up],
        axes=axes,
        legend=[locale.translate("Capacity"), locale.translate("Duty"), locale.translate("Inlet range")],
        caption=caption,
    )
    return Drawing(locale.translate("Capacity against inlet pressure"), svg, caption, curve, point, axes)


def ladder(result: Result, locale: Locale, templates: Templates) -> Drawing | None:
    """On a logarithmic scale, since one switch may span a factor of forty."""
    points = [point for point in reversed(result.set_points) if point.value or point.device_range]
    ends = [end for point in points for end in (*(point.device_range or ()), point.value) if end and 0 < end < math.inf]
    if not ends:
        return None
    low, high = math.log(min(ends) / 1.15), math.log(max(ends) * 1.15)

    def at(value: float) -> float:
        return round(min(1, max(0, (math.log(max(value, 1e-9)) - low) / (high - low))), 4)

    def shown(value: float) -> str:
        return locale.number(locale.convert(value, "pressure")) if math.isfinite(value) else "?"

    rungs = [
        {
            "name": locale.say(point.name),
            "range": [(at(end), shown(end)) for end in point.device_range or ()],
            "at": None if point.value is None else at(point.value),
            "value": "" if point.value is None else shown(point.value),
            "proposed": point.proposed,
        }
        for point in points
    ]
    caption = " < ".join(
        f"{locale.say(point.name)} {locale.quantity(Quantity(point.value, 'pressure')) if point.value else ''}".strip()
        for point in reversed(points)
    )
    legend = [locale.translate("given"), locale.translate("proposed"), locale.translate("device range")]
    scale = locale.translate("{{ unit }}, logarithmic scale", unit=locale.unit("pressure"))
    svg = templates.render("drawings/ladder.svg.j2", rungs=rungs, legend=legend, scale=scale, caption=caption)
    return Drawing(locale.translate("Set-point ladder"), svg, caption)


def devices_of(family: Family, result: Result, locale: Locale) -> list[dict[str, str]]:
    """In flow order."""
    options = result.options

    def named(names: Sequence[str]) -> str:
        return " · ".join(
            locale.say(family.options[n].labels[options[n]]) for n in names if is_fitted(options.get(n, "none"))
        )

    return [
        {
            "symbol": stage.symbol,
            "name": locale.say(family.options[stage.option].label) if stage.option else locale.translate("Regulator"),
            "model": named([stage.option]) if stage.option else family.name,
            "control": named(stage.controlled_by),
        }
        for stage in family.catalog.flow_order
        if stage.option is None or is_fitted(options.get(stage.option, "none"))
    ]


def schematic(family: Family, result: Result, locale: Locale, templates: Templates) -> Drawing:
    devices = devices_of(family, result, locale)
    ends = [locale.say(Text("Inlet")), locale.say(Text("Outlet"))]
    caption = " → ".join([ends[0], *(f"{device['name']} {device['model']}" for device in devices), ends[1]])
    svg = templates.render("drawings/schematic.svg.j2", devices=devices, ends=ends, caption=caption)
    return Drawing(locale.translate("Devices in flow order"), svg, caption)

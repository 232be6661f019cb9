"""The drawings of a spec sheet, as SVG that reads in grey. Their look is in templates/drawings."""

import math
from collections.abc import Sequence

from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import Configuration, is_fitted
from configurator.model.result import Result

MOST_PICTURES = 3
PICTURE_HEIGHT = 130  # of a drawing 340 wide
PLOT_POINTS = 80
LABEL_ROOM = (0.06, 0.08)  # as shares of the axes


def _ticks(top: float) -> list[float]:
    """Round steps from zero to at least `top`."""
    scale = 10 ** math.floor(math.log10(top / 5))
    step = next(scale * times for times in (1, 2, 2.5, 5, 10) if scale * times * 5 >= top)
    return [step * count for count in range(math.ceil(top / step - 1e-9) + 1)]


def _case_points(family: Family, result: Result) -> dict[int, tuple[float, float]]:
    """By the case's number, its lowest inlet and one regulator's flow."""
    return {
        number: (float(case.duty["inlet_min"]), family.facts(case.duty)["flow_max"])
        for number, case in enumerate(result.cases, 1)
        if case.sizing
    }


def _labels(places: dict[int, tuple[float, float]]) -> list[tuple[tuple[float, float], str]]:
    """Points too close for a number each share one label."""
    groups: dict[tuple[float, float], list[str]] = {}
    for number, (x, y) in places.items():
        near = (place for place in groups if abs(place[0] - x) < LABEL_ROOM[0] and abs(place[1] - y) < LABEL_ROOM[1])
        groups.setdefault(next(near, (x, y)), []).append(str(number))
    return [(place, ",".join(numbers[:3]) + "…" * (len(numbers) > 3)) for place, numbers in groups.items()]


def _run_around(inlet: float, capacities: dict[float, float | None]) -> dict[float, float]:
    """The points from one gap to the next, so that no line is drawn where a table has no figure."""
    run: dict[float, float] = {}
    for x, capacity in capacities.items():
        if capacity is not None:
            run[x] = capacity
        elif x > inlet:
            break
        else:
            run.clear()
    return run


def capacity_plot(family: Family, result: Result, locale: Locale, templates: Templates) -> Drawing | None:
    """With operating cases, each is a point, and the curve is that of the governing one."""
    sizing, method = result.sizing, family.names.sizing
    if sizing is None or method is None or not sizing.capacity:
        return None
    duty, kind, cases = result.sizing_duty, result.flow_kind, _case_points(family, result)
    low, outlet = float(duty["inlet_min"]), float(duty["outlet"])
    flow = family.facts(duty)["flow_max"]  # one regulator's, where streams share it
    given = [low, *(float(result.duty[name]) for name in ("inlet_min", "inlet_max") if name in result.duty)]
    last = max(*given, low * 1.15)
    # Squared steps follow the steep start. The duty's own inlet is one of the points.
    inlets = sorted({low, *(outlet + (last - outlet) * (step / PLOT_POINTS) ** 2 for step in range(PLOT_POINTS + 1))})
    fixed = {**duty, "temperature_max": family.facts(duty)["sizing_temperature"]}

    def shown(inlet: float, flow: float) -> tuple[float, float]:
        return locale.convert(inlet, "pressure", "inlet_min"), locale.convert(flow, kind, "flow_max")

    def capacity_at(inlet: float) -> float | None:
        try:
            return method.capacity(result.options, family.facts({**fixed, "inlet_min": inlet, "inlet_max": inlet}))
        except UNKNOWN:
            return None

    beside = {x + side for x in method.corners(result.options) for side in (-1e-6, 0, 1e-6) if x + side <= last}
    known = _run_around(low, {x: capacity_at(x) for x in sorted({*inlets, *beside})})
    curve = [shown(*point) for point in known.items()]
    highest_flow = max(y for _, y in (*curve, *(shown(*point) for point in cases.values())))
    across, up = _ticks(shown(last, 0)[0]), _ticks(highest_flow)

    def at(x: float, y: float) -> tuple[float, float]:
        return round(x / across[-1], 4), round(y / up[-1], 4)

    axes = (
        f"{locale.translate('Inlet pressure')}, {locale.unit('pressure', 'inlet_min')}",
        f"{locale.translate('Capacity')}, {locale.unit(kind, 'flow_max')}",
    )
    caption = locale.translate(
        "Duty {{ flow }} at {{ inlet }}; capacity {{ capacity }}; margin {{ margin }}.",
        flow=Quantity(flow, kind, "flow_max"),
        inlet=Quantity(low, "pressure", "inlet_min"),
        capacity=Quantity(sizing.capacity, kind, "flow_max"),
        margin=Quantity(round(100 - 100 * sizing.load, 1), "percent"),
    )
    if governing := result.governing_case:
        message = Text(
            "The points are the cases, and the curve is for case {{ number }}.",
            number=result.cases.index(governing) + 1,
        )
        caption = f"{locale.say(message)} {caption}"
    places = {number: at(*shown(*point)) for number, point in cases.items()}
    svg = templates.render(
        "drawings/capacity.svg.j2",
        curve=[at(*each) for each in curve],
        duty=at(*shown(low, flow)),
        cases=list(places.values()),
        labels=_labels(places),
        limit=at(*shown(low, sizing.capacity)),
        lowest=at(*shown(min(given), 0))[0],
        highest=at(*shown(max(given), 0))[0],
        across=[(at(tick, 0)[0], locale.number(tick)) for tick in across],
        up=[(at(0, tick)[1], locale.number(tick)) for tick in up],
        axes=axes,
        legend=[locale.translate("Capacity"), locale.translate("Duty"), locale.translate("Inlet range")],
        caption=caption,
    )
    title = locale.translate("Capacity against inlet pressure")
    return Drawing(title, svg, caption, curve, shown(low, flow), axes, {n: shown(*point) for n, point in cases.items()})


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
        return locale.number(locale.convert(value, "pressure", "outlet")) if math.isfinite(value) else "?"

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
        locale.say(
            listed((point.name, Quantity(point.value, "pressure", "outlet")), " ") if point.value else point.name
        )
        for point in reversed(points)
    )
    legend = [locale.translate("given"), locale.translate("proposed"), locale.translate("device range")]
    scale = locale.translate("{{ unit }}, logarithmic scale", unit=locale.unit("pressure", "outlet"))
    svg = templates.render("drawings/ladder.svg.j2", rungs=rungs, legend=legend, scale=scale, caption=caption)
    return Drawing(locale.translate("Set-point ladder"), svg, caption)


def pictures(
    catalog: Catalog, family: Family, options: Configuration, locale: Locale, templates: Templates
) -> Drawing | None:
    """The family's, and those of the chosen values. They share one row, so that the sheet keeps its two pages."""
    own = catalog.pictures[family.id]
    shown = [each for each in own if not each.option or options.get(each.option) in each.values][:MOST_PICTURES]
    if not shown:
        return None
    named = [(each.pixels.uri, locale.say(each.caption(family, options))) for each in shown]
    tallest = max(340 / len(shown) * each.pixels.height / each.pixels.width for each in shown)
    height, caption = round(min(tallest, PICTURE_HEIGHT)), "; ".join(name for _, name in named)
    svg = templates.render("drawings/pictures.svg.j2", pictures=named, height=height, caption=caption)
    return Drawing(locale.translate("Illustration"), svg, caption)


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

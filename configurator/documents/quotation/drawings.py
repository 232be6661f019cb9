"""Works out the drawings of a spec sheet. The SVG templates in templates/drawings give them their look.

A position that goes to a template is a share of its axis, from 0 to 1.
"""

import math
from collections.abc import Sequence

from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.capacities.capacity import Capacity
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import Configuration, is_fitted
from configurator.model.result import Result, SetPoint, Sizing

MOST_PICTURES = 3
DRAWING_WIDTH = 340
PICTURE_HEIGHT = 130
PLOT_POINTS = 80
AXIS_MARGIN = 1.15  # an axis runs this much beyond the figure that it must show
LABEL_WIDTH, LABEL_HEIGHT = 0.06, 0.08  # as shares of the axes
MOST_IN_A_LABEL = 3  # case numbers

Point = tuple[float, float]


def _ticks(top: float) -> list[float]:
    """Returns round steps from zero to at least `top`, such as 0, 20, 40, 60, 80 for 73."""
    scale = 10 ** math.floor(math.log10(top / 5))
    step = next(scale * times for times in (1, 2, 2.5, 5, 10) if scale * times * 5 >= top)
    return [step * count for count in range(math.ceil(top / step - 1e-9) + 1)]


def _case_points(family: Family, result: Result) -> dict[int, Point]:
    """Returns the lowest inlet pressure and one regulator's flow of each case that was sized, by its number."""
    return {
        number: (float(case.duty["inlet_min"]), family.facts(case.duty)["flow_max"])
        for number, case in enumerate(result.cases, 1)
        if case.sizing
    }


def _labels(positions: dict[int, Point]) -> list[tuple[Point, str]]:
    """Labels the cases with their numbers. Points that are too close for a label each share one, as in "1,2"."""
    groups: dict[Point, list[str]] = {}
    for number, position in positions.items():
        anchor = next((other for other in groups if _are_close(other, position)), position)
        groups.setdefault(anchor, []).append(str(number))
    labels = []
    for anchor, numbers in groups.items():
        label = ",".join(numbers[:MOST_IN_A_LABEL])
        labels.append((anchor, f"{label}…" if len(numbers) > MOST_IN_A_LABEL else label))
    return labels


def _are_close(one: Point, other: Point) -> bool:
    (x, y), (other_x, other_y) = one, other
    return abs(x - other_x) < LABEL_WIDTH and abs(y - other_y) < LABEL_HEIGHT


def _run_around(inlet: float, capacities: dict[float, float | None]) -> dict[float, float]:
    """Keeps the unbroken run of capacities around this inlet, so that no line crosses a gap in the maker's table."""
    run: dict[float, float] = {}
    for pressure, capacity in capacities.items():
        if capacity is not None:
            run[pressure] = capacity
        elif pressure > inlet:
            break
        else:
            run.clear()
    return run


def _capacity_curve(family: Family, method: Capacity, result: Result, last_inlet: float) -> dict[float, float]:
    """Returns the capacity by inlet pressure, from the outlet pressure up to `last_inlet`."""
    duty = result.sizing_duty
    duty_inlet, outlet = float(duty["inlet_min"]), float(duty["outlet"])
    # Squared steps follow the curve's steep start.
    inlets = {outlet + (last_inlet - outlet) * (step / PLOT_POINTS) ** 2 for step in range(PLOT_POINTS + 1)}
    inlets.add(duty_inlet)
    # A table's capacity may jump at a corner, so the curve gets a point on each side of it.
    for corner in method.corners(result.options):
        inlets.update(inlet for inlet in (corner - 1e-6, corner, corner + 1e-6) if inlet <= last_inlet)
    fixed_duty = {**duty, "temperature_max": family.facts(duty)["sizing_temperature"]}

    def capacity_at(inlet: float) -> float | None:
        try:
            return method.capacity(result.options, family.facts({**fixed_duty, "inlet_min": inlet, "inlet_max": inlet}))
        except UNKNOWN:
            return None

    return _run_around(duty_inlet, {inlet: capacity_at(inlet) for inlet in sorted(inlets)})


def _capacity_caption(result: Result, sizing: Sizing, inlet: float, flow: float, locale: Locale) -> str:
    caption = locale.translate(
        "Duty {{ flow }} at {{ inlet }}; capacity {{ capacity }}; margin {{ margin }}.",
        flow=Quantity(flow, result.flow_kind, "flow_max"),
        inlet=Quantity(inlet, "pressure", "inlet_min"),
        capacity=Quantity(sizing.capacity, result.flow_kind, "flow_max"),
        margin=Quantity(round(100 - 100 * sizing.load, 1), "percent"),
    )
    if governing := result.governing_case:
        number = result.cases.index(governing) + 1
        message = Text("The points are the cases, and the curve is for case {{ number }}.", number=number)
        return f"{locale.say(message)} {caption}"
    return caption


def capacity_plot(family: Family, result: Result, locale: Locale, templates: Templates) -> Drawing | None:
    """Plots capacity against inlet pressure. Each operating case is a point, and the curve is the governing one's."""
    sizing, method = result.sizing, family.names.sizing
    if sizing is None or method is None or not sizing.capacity:
        return None
    inlet = float(result.sizing_duty["inlet_min"])
    flow = family.facts(result.sizing_duty)["flow_max"]  # one regulator's, where streams share it
    inlet_range = [inlet, *(float(result.duty[name]) for name in ("inlet_min", "inlet_max") if name in result.duty)]
    last_inlet = max(*inlet_range, inlet * AXIS_MARGIN)

    def converted(pressure: float, flow: float) -> Point:
        return locale.convert(pressure, "pressure", "inlet_min"), locale.convert(flow, result.flow_kind, "flow_max")

    curve = [converted(*point) for point in _capacity_curve(family, method, result, last_inlet).items()]
    cases = {number: converted(*point) for number, point in _case_points(family, result).items()}
    x_ticks = _ticks(locale.convert(last_inlet, "pressure", "inlet_min"))
    y_ticks = _ticks(max(y for _, y in (*curve, *cases.values())))

    def position(x: float, y: float) -> Point:
        return round(x / x_ticks[-1], 4), round(y / y_ticks[-1], 4)

    axes = (
        f"{locale.translate('Inlet pressure')}, {locale.unit('pressure', 'inlet_min')}",
        f"{locale.translate('Capacity')}, {locale.unit(result.flow_kind, 'flow_max')}",
    )
    caption = _capacity_caption(result, sizing, inlet, flow, locale)
    case_positions = {number: position(*point) for number, point in cases.items()}
    lowest, _ = position(*converted(min(inlet_range), 0))
    highest, _ = position(*converted(max(inlet_range), 0))
    svg = templates.render(
        "drawings/capacity.svg.j2",
        curve=[position(*point) for point in curve],
        duty=position(*converted(inlet, flow)),
        cases=list(case_positions.values()),
        labels=_labels(case_positions),
        limit=position(*converted(inlet, sizing.capacity)),
        lowest=lowest,
        highest=highest,
        across=_axis(x_ticks, locale),
        up=_axis(y_ticks, locale),
        axes=axes,
        legend=[locale.translate("Capacity"), locale.translate("Duty"), locale.translate("Inlet range")],
        caption=caption,
    )
    title = locale.translate("Capacity against inlet pressure")
    return Drawing(title, svg, caption, curve, converted(inlet, flow), axes, cases)


def _axis(ticks: list[float], locale: Locale) -> list[tuple[float, str]]:
    """Returns the position and the label of each tick."""
    return [(round(tick / ticks[-1], 4), locale.number(tick)) for tick in ticks]


def ladder(result: Result, locale: Locale, templates: Templates) -> Drawing | None:
    """Draws the set points and their devices' ranges. The scale is logarithmic, since a range may span 1 to 40."""
    points = [point for point in reversed(result.set_points) if point.value or point.device_range]
    pressures = _plottable_pressures(points)
    if not pressures:
        return None
    low = math.log(min(pressures) / AXIS_MARGIN)
    high = math.log(max(pressures) * AXIS_MARGIN)

    def position(value: float) -> float:
        share = (math.log(max(value, 1e-9)) - low) / (high - low)
        return round(min(1, max(0, share)), 4)

    def shown(value: float) -> str:
        return locale.number(locale.convert(value, "pressure", "outlet")) if math.isfinite(value) else "?"

    rungs = [
        {
            "name": locale.say(point.name),
            "range": [(position(end), shown(end)) for end in point.device_range or ()],
            "at": None if point.value is None else position(point.value),
            "value": "" if point.value is None else shown(point.value),
            "proposed": point.proposed,
        }
        for point in points
    ]
    caption = " < ".join(_set_point_text(point, locale) for point in reversed(points))
    legend = [locale.translate("given"), locale.translate("proposed"), locale.translate("device range")]
    scale = locale.translate("{{ unit }}, logarithmic scale", unit=locale.unit("pressure", "outlet"))
    svg = templates.render("drawings/ladder.svg.j2", rungs=rungs, legend=legend, scale=scale, caption=caption)
    return Drawing(locale.translate("Set-point ladder"), svg, caption)


def _plottable_pressures(points: Sequence[SetPoint]) -> list[float]:
    """Returns those set points and ends of ranges that a logarithmic scale can show."""
    pressures = (pressure for point in points for pressure in (*(point.device_range or ()), point.value))
    return [pressure for pressure in pressures if pressure and 0 < pressure < math.inf]


def _set_point_text(point: SetPoint, locale: Locale) -> str:
    if not point.value:
        return locale.say(point.name)
    return locale.say(listed((point.name, Quantity(point.value, "pressure", "outlet")), " "))


def pictures(
    catalog: Catalog, family: Family, options: Configuration, locale: Locale, templates: Templates
) -> Drawing | None:
    """Puts the pictures of the family and of its chosen options in one row, so that the sheet keeps to two pages."""
    of_family = catalog.pictures[family.id]
    fitting = [picture for picture in of_family if not picture.option or options.get(picture.option) in picture.values]
    shown = fitting[:MOST_PICTURES]
    if not shown:
        return None
    named = [(picture.pixels.uri, locale.say(picture.caption(family, options))) for picture in shown]
    tallest = max(DRAWING_WIDTH / len(shown) * picture.pixels.height / picture.pixels.width for picture in shown)
    height = round(min(tallest, PICTURE_HEIGHT))
    caption = "; ".join(name for _, name in named)
    svg = templates.render("drawings/pictures.svg.j2", pictures=named, height=height, caption=caption)
    return Drawing(locale.translate("Illustration"), svg, caption)


def devices_of(family: Family, result: Result, locale: Locale) -> list[dict[str, str]]:
    """Lists the fitted devices in the order in which the fluid passes them."""
    options = result.options

    def named(names: Sequence[str]) -> str:
        fitted = (name for name in names if is_fitted(options.get(name, "none")))
        return " · ".join(locale.say(family.options[name].labels[options[name]]) for name in fitted)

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

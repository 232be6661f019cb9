"""The spec sheet's process data and set points."""

from collections.abc import Iterator

from configurator.documents.cases import duty_value
from configurator.documents.quotation.sections.writer import Writer, rounded_down
from configurator.documents.quotation.view import Section
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.missing_figures import why_missing
from configurator.language.own_units import SIZED_FLOW
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import SPAN_FIELDS
from configurator.model.line_units import set_point_like
from configurator.model.result import Result, SetPoint
from configurator.quoting.quotation import Item
from configurator.units import TOLERANCE

ASSUMED = Text("assumed")


def process_data(writer: Writer, catalog: Catalog, item: Item) -> Section:
    result = item.result
    known = {**result.assumed, **result.duty}
    in_set_points = {point.field for point in result.set_points} - {"outlet"}
    rows = []
    for name, field in catalog.spec.duty_fields.items():
        if name not in known or name in in_set_points:
            continue
        label = field.label
        span, _, end = name.rpartition("_")
        # A minimum that equals its maximum takes one row: "Inlet pressure", and not "min." and "max.".
        ends_are_equal = span in SPAN_FIELDS and known.get(f"{span}_min") == known.get(f"{span}_max")
        if isinstance(known[name], float) and ends_are_equal:
            if end == "max":
                continue
            label = SPAN_FIELDS[span]
        value = duty_value(catalog, result, name, known[name])
        if name in result.assumed:
            remark: Text | None = ASSUMED
        elif item.is_proposed(name):
            remark = Text("set for the station")
        else:
            remark = _as_sized(writer, value)
        rows.append(writer.row(label, value, remark, digits=None))
    return Section(writer.say(Text("Process data")), rows)


def _as_sized(writer: Writer, shown: object) -> Text | None:
    """Gives the volume flow that a heat input or a mass flow of gas stands for."""
    if not (isinstance(shown, Quantity) and shown.like.startswith("flow")):
        return None
    sized = shown._replace(like=SIZED_FLOW)
    is_converted = writer.locale.unit(sized.kind, SIZED_FLOW) != writer.locale.unit(shown.kind, shown.like)
    return Text("sized as {{ flow }}", flow=sized) if is_converted else None


def _range_figures(family: Family, set_point: str) -> list[str]:
    """Names the catalog's figures that could give this set point's range."""
    devices = [rung.device for rung in family.ladder.rungs if rung.set_point == set_point and rung.device]
    return [f"{name}_{end}" for name in (set_point, *devices) for end in ("range", "offset")]


def set_points(writer: Writer, family: Family, result: Result, allowable: float | None) -> Section:
    """Lists each set point with its device's range. `allowable` is the highest pressure that this build holds."""
    ladder_source = family.names.source(family.ladder.source, {})
    rows = []
    for point in result.set_points:
        label = family.catalog.duty_fields[point.field].label
        like = set_point_like(result.line, point.field)
        value = Text("not given") if point.value is None else Quantity(point.value, "pressure", like)
        remarks = listed(_set_point_remarks(family, result, point, allowable), "; ")
        sources = [ladder_source] if point.proposed else []
        rows.append(writer.row(label, value, remarks, *sources, digits=None))
    return Section(writer.say(Text("Set points")), rows)


def _set_point_remarks(family: Family, result: Result, point: SetPoint, allowable: float | None) -> Iterator[Text]:
    if point.proposed:
        yield Text("proposed")
    if not point.device_range:
        missing = why_missing(family, result.options, *_range_figures(family, point.field))
        yield Text("range {{ range }}", range=missing)
        return
    yield Text("range {{ range }}", range=Quantity(point.device_range, "pressure", "outlet"))
    if allowable is not None and point.device_range.max > allowable + TOLERANCE:
        yield Text("this build holds {{ limit }}", limit=rounded_down(Quantity(allowable, "pressure", "outlet")))

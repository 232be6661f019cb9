"""What the regulator is asked to do, and what it is set to."""

from configurator.documents.quotation.sections.writer import Writer, rounded_down
from configurator.documents.quotation.view import Section
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.missing_figures import why_missing
from configurator.language.own_units import SIZED_FLOW
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import SPAN_FIELDS
from configurator.model.line_units import set_point_like
from configurator.model.result import Result
from configurator.quoting.quotation import Item
from configurator.units import TOLERANCE

ASSUMED = Text("assumed")


def process_data(writer: Writer, catalog: Catalog, item: Item) -> Section:
    result = item.result
    rows, known = [], {**result.assumed, **result.duty}
    set_points = {point.field for point in result.set_points} - {"outlet"}
    for name, field in catalog.spec.duty_fields.items():
        if name not in known or name in set_points:
            continue
        value, label, (span, _, end) = known[name], field.label, name.rpartition("_")
        shown: object = catalog.value_label(name, value) if isinstance(value, str) else value
        if isinstance(value, float):
            shown = Quantity(value, result.kind_of(name), name)
            if span in SPAN_FIELDS and known.get(f"{span}_min") == known.get(f"{span}_max"):
                if end == "max":
                    continue
                label = SPAN_FIELDS[span]
        remark = Text("set for the station") if item.is_proposed(name) else _as_sized(writer, shown)
        rows.append(writer.row(label, shown, ASSUMED if name in result.assumed else remark, digits=None))
    return Section(writer.say(Text("Process data")), rows)


def _as_sized(writer: Writer, shown: object) -> Text | None:
    """The volume flow that a heat input or a mass flow of gas stands for."""
    if not (isinstance(shown, Quantity) and shown.like.startswith("flow")):
        return None
    sized = shown._replace(like=SIZED_FLOW)
    is_converted = writer.locale.unit(sized.kind, SIZED_FLOW) != writer.locale.unit(shown.kind, shown.like)
    return Text("sized as {{ flow }}", flow=sized) if is_converted else None


def _range_figures(family: Family, set_point: str) -> list[str]:
    devices = [rung.device for rung in family.ladder.rungs if rung.set_point == set_point and rung.device]
    return [f"{name}_{end}" for name in (set_point, *devices) for end in ("range", "offset")]


def set_points(writer: Writer, family: Family, result: Result, allowable: float | None) -> Section:
    """A device's range may reach past `allowable`, the most that this build holds."""
    rows, ladder = [], family.names.source(family.ladder.source, {})
    for point in result.set_points:
        reach = point.device_range
        span = (
            Quantity(reach, "pressure", "outlet")
            if reach
            else why_missing(family, result.options, *_range_figures(family, point.field))
        )
        origin = Text("proposed") if point.proposed else None
        remarks = [*filter(None, [origin]), Text("range {{ range }}", range=span)]
        if reach and allowable is not None and reach.max > allowable + TOLERANCE:
            limit = rounded_down(Quantity(allowable, "pressure", "outlet"))
            remarks.append(Text("this build holds {{ limit }}", limit=limit))
        like = set_point_like(result.line, point.field)
        value = Text("not given") if point.value is None else Quantity(point.value, "pressure", like)
        sources = [ladder] if point.proposed else []
        rows.append(
            writer.row(
                family.catalog.duty_fields[point.field].label, value, listed(remarks, "; "), *sources, digits=None
            )
        )
    return Section(writer.say(Text("Set points")), rows)
